# Under a flexible diaphragm each line of resistance takes the shear of its tributary area.
facts:
  diaphragm.light:
    title: {en: "Light diaphragm, such as wood or bare metal deck", id: "Diafragma ringan, seperti kayu atau dek logam tanpa beton"}
    help:
      en: >-
        It follows from diaphragm.material. Without that, a type with stiff diaphragms is taken at its word, except at a
        light roof. For horizontal bracing or another construction, answer no only if it is as stiff as a slab.
      id: >-
        Mengikuti diaphragm.material. Tanpa data itu, tipe berdiafragma kaku dianggap memang demikian, kecuali pada atap
        ringan. Untuk bresing horizontal atau konstruksi lain, jawab tidak hanya bila kekakuannya setara pelat beton.
    type: boolean
    axes: [story]
    cases:
      - when: diaphragm.material in ("horizontal_bracing", "other")
        then: unknown()
      - otherwise: diaphragm.material not in ("concrete", "filled_deck")
    default:
      cases:
        - when: known(diaphragm.material) or tier1.light_roof
          then: unknown()
        - when: if_unknown(all(tier1.flexible_diaphragm_table(building.type), over=direction), false)
          then: unknown()
        - otherwise: false
    examples:
      - {given: {diaphragm.material: bare_deck}, value: true}
      - {given: {diaphragm.material: straight_sheathing}, value: true}
      - {given: {diaphragm.material: filled_deck}, value: false}
      - {given: {building.type: C2}, value: false}
      - {given: {building.type: W2}, value: unknown}
      - {given: {building.type: C2, diaphragm.material: other}, value: unknown}
      - {given: {building.type: S1, diaphragm.material: horizontal_bracing}, value: unknown}
      - {given: {building.type: C2, stories: [{light_roof: true}]}, value: unknown}
  line.direction:
    title: {en: Direction that the line resists, id: Arah gaya yang ditahan garis}
    choices: [x, y]
    axes: [line]
  line.story:
    title: {en: Story of the line, id: Tingkat tempat garis berada}
    help: {en: The lowest story is 1. A line has one row for each story., id: Tingkat terbawah adalah 1. Satu garis ditulis satu baris tiap tingkat.}
    type: count
    positive: true
    axes: [line]
    plausible: [1, 130]
  line.tributary_area:
    title: {en: Tributary floor area, id: Luas lantai tributari}
    symbol: At
    unit: m2
    positive: true
    axes: [line]
    plausible: [2 m2, 20000 m2]
  line.wall_area:
    title: {en: Plan area of the walls in the line, id: Luas penampang dinding pada garis}
    symbol: Aw
    unit: m2
    axes: [line]
    plausible: [0 m2, 80 m2]
  line.column_count:
    title: {en: Number of columns in the line, id: Jumlah kolom pada garis}
    symbol: nc
    type: count
    axes: [line]
    plausible: [0, 60]
  line.column_area:
    title: {en: Plan area of the columns in the line, id: Luas penampang kolom pada garis}
    symbol: Ac
    unit: m2
    axes: [line]
    plausible: [0 m2, 40 m2]

tables:
  tier1.flexible_diaphragm_table:
    title: {en: Building types with flexible diaphragms, id: Tipe bangunan berdiafragma fleksibel}
    clause: Table 3-1
    evidence: recalled
    by: [building type]
    type: boolean
    rows:
      W1, W1a, W2, S1a, S2a, S3, S5a, CFS1, CFS2, C2a, C3a, PC1, RM1, URM: true
      S1, S2, S4, S5, S6, C1, C2, C3, PC1a, PC2, PC2a, RM2, URMa: false
    gap:
      en: This building type does not say whether the diaphragms are flexible.
      id: Tipe bangunan ini tidak menentukan apakah diafragmanya fleksibel.

quantities:
  tier1.flexible_diaphragm:
    title: {en: Flexible diaphragm, id: Diafragma fleksibel}
    help:
      en: It follows from the building type, and is true in any type for wood or bare metal deck. Give it story by story for a light roof over stiff floors.
      id: Mengikuti tipe bangunan; diafragma kayu atau dek logam tanpa beton selalu dianggap fleksibel. Masukkan per tingkat untuk atap ringan di atas lantai yang kaku.
    clause: Table 3-1
    evidence: recalled
    type: boolean
    axes: [direction, story]
    formula: diaphragm.light or tier1.flexible_diaphragm_table(building.type)
    examples:
      - {given: {building.type: C2, stories: [{height: 3 m}, {height: 3 m}], diaphragm.material: [concrete, bare_deck]}, value: [false, true]}
      - {given: {building.type: RM2, diaphragm.material: straight_sheathing}, value: true}
      - {given: {building.type: {x: C2, y: C2a}}, value: {x: false, y: true}}
      - {given: {building.type: {x: URMa, y: PC1}}, value: {x: false, y: true}}
      - {given: {building.type: mixed}, value: unknown}
  tier1.line_share:
    title: {en: Share of the story shear in the line, id: Bagian geser tingkat pada garis}
    clause: 4.4.2.2
    evidence: recalled
    applies: tier1.flexible_diaphragm and line.direction == direction and line.story == story
    formula: line.tributary_area / story.floor_area
    examples:
      - given: {building.type: C2a, stories: [{floor_area: 200 m2}], lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2}]}
        at: {direction: x}
        value: 0.25
      - {given: {building.type: C2}, value: n/a}
      - {given: {building.type: C2a, stories: [{height: 3 m}, {height: 3 m}], lines: [{name: A, direction: x, story: 1}]}, at: {direction: y, story: 1}, value: n/a}
      - {given: {building.type: C2a, stories: [{height: 3 m}, {height: 3 m}], lines: [{name: A, direction: x, story: 1}]}, at: {direction: x, story: 2}, value: n/a}
  tier1.line_shear:
    title: {en: Shear in the line, id: Geser pada garis}
    symbol: Vline
    clause: 4.4.2.2
    evidence: recalled
    unit: kN
    formula: tier1.story_shear * tier1.line_share
    examples:
      - {given: {tier1.story_shear: 800 kN, tier1.line_share: 0.25}, value: 200 kN}
      - {given: {building.type: C2}, value: n/a}
  tier1.lines_complete:
    title: {en: The lines cover the whole floor area, id: Garis penahan mencakup seluruh luas lantai}
    help:
      en: The tributary areas of each story and direction must add up to the floor area, or a line that is left out could be the one that fails.
      id: Jumlah luas tributari tiap tingkat dan arah harus sama dengan luas lantai, karena garis yang terlewat bisa jadi garis yang gagal.
    clause: 4.4.2.2
    evidence: recalled
    type: boolean
    applies: tier1.flexible_diaphragm
    formula: true if otherwise(sum(tier1.line_share, over=line), 0) >= 1 else unknown()
    examples:
      - given: &two_lines
          building.type: C2a
          stories: [{floor_area: 200 m2}]
          lines:
            - {name: A, direction: x, story: 1, tributary_area: 50 m2}
            - {name: B, direction: x, story: 1, tributary_area: 150 m2}
            - {name: C, direction: y, story: 1, tributary_area: 199 m2}
        at: {direction: x}
        value: true
      - {given: *two_lines, at: {direction: y}, value: unknown}
      - {given: {building.type: C2a}, value: unknown}
      - {given: {building.type: C2}, value: n/a}

notes:
  tier1.light_roof_taken_as_stiff:
    title: {en: A light roof was taken as stiff, id: Atap ringan dianggap kaku}
    clause: Table 3-1
    evidence: recalled
    when: tier1.light_roof and not tier1.flexible_diaphragm
    text:
      en: The light roof was screened as a stiff diaphragm, as the file says, so the statements on flexible diaphragms are N/A. Most light roofs are flexible.
      id: Atap ringan di-screening sebagai diafragma kaku sesuai data, sehingga pernyataan tentang diafragma fleksibel menjadi N/A. Kebanyakan atap ringan bersifat fleksibel.
    examples:
      - {given: {building.type: C2, stories: [{light_roof: true}], diaphragm.light: false}, value: true}
      - {given: {building.type: C2a, stories: [{light_roof: true}]}, value: false}
      - {given: {building.type: C2, stories: [{light_roof: false}]}, value: false}
