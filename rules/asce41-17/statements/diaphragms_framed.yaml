# Diaphragms of steel, wood, precast and masonry buildings. Each fact describes the worst case of its floor.
defaults: {evidence: recalled}

facts:
  diaphragm.frame_opening:
    title: {en: Length of the openings beside a frame, id: Panjang bukaan di samping portal}
    unit: m
    plausible: [0 m, 100 m]
    axes: [direction, story]
  diaphragm.frame_length:
    title: {en: Length of the frame beside those openings, id: Panjang portal di samping bukaan tersebut}
    unit: m
    positive: true
    plausible: [2 m, 200 m]
    axes: [direction, story]
  diaphragm.precast:
    title: {en: The diaphragm is of precast concrete units, id: Diafragma tersusun dari komponen beton pracetak}
    type: boolean
    axes: [story]
    formula: unknown() if diaphragm.material in ("concrete", "other") else false
    examples:
      - {given: {diaphragm.material: bare_deck}, value: false}
      - {given: {diaphragm.material: concrete}, value: unknown}
  topping.continuous:
    title: {en: A continuous reinforced topping joins the units, id: Lapisan penutup bertulang yang menerus menyatukan komponen}
    type: boolean
    axes: [story]
  topping.thickness:
    title: {en: Thickness of the topping, id: Tebal lapisan penutup}
    unit: mm
    plausible: [0 mm, 200 mm]
    axes: [story]
  topping.doweled:
    title: {en: The topping is doweled into the walls or frames, id: Lapisan penutup distek ke dinding atau portal}
    type: boolean
    axes: [direction, story]
  topping.dowel_strength:
    title: {en: Shear strength of the topping's dowels, id: Kuat geser stek lapisan penutup}
    unit: kN
    plausible: [0 kN, 100000 kN]
    axes: [direction, story]
  topping.support_strength:
    title: {en: Shear strength of the doweled wall or frame, id: Kuat geser dinding atau portal yang distek}
    unit: kN
    positive: true
    plausible: [5 kN, 200000 kN]
    axes: [direction, story]
  topping.shear_strength:
    title: {en: Shear strength of the topping at the dowels, id: Kuat geser lapisan penutup pada stek}
    unit: kN
    positive: true
    plausible: [30 kN, 100000 kN]
    axes: [direction, story]

quantities:
  tier1.flexible_reinforced_masonry:
    title: {en: Reinforced masonry under a flexible diaphragm, id: Pasangan bertulang dengan diafragma fleksibel}
    help:
      en: "Its CP checklist asks about diaphragm openings twice: once for stiff diaphragms and once for flexible ones."
      id: "Checklist CP-nya menanyakan bukaan diafragma dua kali: untuk diafragma kaku dan untuk diafragma fleksibel."
    clause: Table 17-34
    type: boolean
    fixed: true
    formula: if_unknown(building.type in ("RM1", "RM2") and tier1.flexible_diaphragm, false)
    examples:
      - {given: {building.type: {x: RM1, y: RM2}}, value: {x: true, y: false}}
      - {given: {building.type: URM}, value: false}

checks:
  tier1.roof_chords:
    title: {en: Continuity of the roof chords, id: Kemenerusan kord atap}
    statement:
      en: The chords run unbroken, even where the roof changes level.
      id: Kord atap menerus, juga di tempat elevasi atap berubah.
    clause: Tables 17-4 to 17-7, 17-18 to 17-21; A.4.1.3
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    tier2: 5.6.1.1
    remedy: {en: Strap the chords across each break., id: Sambung kord dengan pelat strip pada setiap titik putus.}
    examples:
      - {status: U}
      - {answer: C, status: C}
  tier1.openings_at_frames:
    title: {en: Openings at frames, id: Bukaan di samping portal}
    statement:
      en: Diaphragm openings beside a moment or braced frame take up less than 25% (CP) or 15% (IO) of its length.
      id: Bukaan diafragma di samping rangka momen atau rangka bresing kurang dari 25% (CP) atau 15% (IO) panjang rangka.
    clause: Tables 17-8 to 17-11, 17-14, 17-15, 17-17; A.4.1.5
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    parameters: {form: [CP, IO]}
    may_be_absent: not known(diaphragm.frame_opening)
    needs: [scope.stories]
    complies: diaphragm.frame_opening == 0 or diaphragm.frame_opening < (0.25 if form == "CP" else 0.15) * diaphragm.frame_length
    tier2: 5.6.1.3
    remedy: {en: Add collectors that drag the force into the frame., id: Tambahkan kolektor yang menyalurkan gaya ke portal.}
    examples:
      - {given: {diaphragm: {frame_length: 20 m, frame_opening: 4.9 m}}, with: {form: CP}, status: C}
      - {given: {diaphragm: {frame_length: 20 m, frame_opening: 5 m}}, with: {form: CP}, status: NC}
      - {given: {diaphragm: {frame_length: 20 m, frame_opening: 5.1 m}}, with: {form: CP}, status: NC}
      - {given: {diaphragm: {frame_length: 20 m, frame_opening: 2.9 m}}, with: {form: IO}, status: C}
      - {given: {diaphragm: {frame_length: 20 m, frame_opening: 3 m}}, with: {form: IO}, status: NC}
      - {given: {diaphragm: {frame_length: 20 m, frame_opening: 3.1 m}}, with: {form: IO}, status: NC}
      - {given: {diaphragm.frame_opening: 0 m}, with: {form: IO}, status: C}
      - {given: {diaphragm.frame_opening: 0 m, stories: [{height: 3 m}], building.story_count: 9}, with: {form: IO}, status: U}
  tier1.openings_at_walls_flexible:
    title: {en: "Openings at shear walls, flexible diaphragms", id: "Bukaan di samping dinding geser, diafragma fleksibel"}
    statement:
      en: In a flexible diaphragm, openings beside a shear wall take up less than 25% of its length.
      id: Pada diafragma fleksibel, bukaan di samping dinding geser kurang dari 25% panjang dinding.
    clause: Table 17-34; A.4.1.4
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    may_be_absent: not known(diaphragm.wall_opening)
    applies: tier1.flexible_diaphragm or not scope.stories
    needs: [scope.stories]
    complies: diaphragm.wall_opening == 0 or diaphragm.wall_opening < 0.25 * diaphragm.wall_length
    tier2: 5.6.1.3
    remedy: {en: Add collectors that drag the force into the wall., id: Tambahkan kolektor yang menyalurkan gaya ke dinding.}
    examples:
      - {given: {building.type: RM1, diaphragm: {wall_length: 20 m, wall_opening: 4.9 m}}, status: C}
      - {given: {building.type: RM1, diaphragm: {wall_length: 20 m, wall_opening: 5 m}}, status: NC}
      - {given: {building.type: RM1, diaphragm: {wall_length: 20 m, wall_opening: 5.1 m}}, status: NC}
      - {given: {building.type: RM2}, status: N/A}
      - given: {building.type: RM1, diaphragm: {wall_length: 20 m, wall_opening: 4.9 m}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
  tier1.openings_at_masonry_flexible:
    title:
      en: Openings at exterior masonry walls, flexible diaphragms
      id: Bukaan di samping dinding pasangan luar, diafragma fleksibel
    statement:
      en: In a flexible diaphragm, an opening beside an exterior masonry wall is no longer than 8 ft (2.4 m).
      id: Pada diafragma fleksibel, panjang bukaan di samping dinding pasangan luar tidak lebih dari 8 ft (2,4 m).
    clause: Table 17-34; A.4.1.6
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    may_be_absent: not known(diaphragm.masonry_opening)
    applies: tier1.flexible_diaphragm or not scope.stories
    needs: [scope.stories]
    complies: diaphragm.masonry_opening <= 8 * ft
    tier2: 5.6.1.3
    remedy: {en: Span the opening with a girt that holds the wall., id: Pasang balok penahan dinding sepanjang bukaan.}
    examples:
      - {given: {building.type: RM1, diaphragm.masonry_opening: 7.9 ft}, status: C}
      - {given: {building.type: RM1, diaphragm.masonry_opening: 8 ft}, status: C}
      - {given: {building.type: RM1, diaphragm.masonry_opening: 8.1 ft}, status: NC}
      - {given: {building.type: RM2}, status: N/A}
      - {given: {building.type: RM1, diaphragm.masonry_opening: 8 ft, stories: [{height: 3 m}], building.story_count: 9}, status: U}
  tier1.topping_slab:
    title: {en: Topping slab, id: Lapisan penutup pelat pracetak}
    statement:
      en: >-
        A continuous reinforced topping joins the precast floor and roof units. In precast building types it is at least 2
        in (51 mm) thick.
      id: >-
        Lapisan penutup bertulang yang menerus menyatukan komponen lantai dan atap pracetak. Pada tipe bangunan pracetak,
        tebalnya paling sedikit 2 in (51 mm).
    clause: Tables 17-28 to 17-35; A.4.5.1
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    applies: diaphragm.precast or not scope.stories
    needs: [scope.stories]
    complies: topping.continuous and (building.type in ("RM1", "RM2") or topping.thickness >= 2 * inch)
    tier2: 5.6.4
    remedy:
      en: Cast a reinforced topping, or tie the units with plates or fibre.
      id: Cor lapisan penutup bertulang, atau ikat komponen dengan pelat baja atau serat.
    examples:
      - {given: {building.type: PC2, diaphragm.precast: true, topping: {continuous: true, thickness: 52 mm}}, status: C}
      - {given: {building.type: PC2, diaphragm.precast: true, topping: {continuous: true, thickness: 50.8 mm}}, status: C}
      - {given: {building.type: PC2, diaphragm.precast: true, topping: {continuous: true, thickness: 50 mm}}, status: NC}
      - {given: {building.type: RM2, diaphragm.precast: true, topping.continuous: true}, status: C}
      - {given: {building.type: RM2, diaphragm.precast: true, topping.continuous: false}, status: NC}
      - {given: {diaphragm.precast: false}, status: N/A}
      - given: {building.type: RM2, diaphragm.precast: true, topping.continuous: true, stories: [{height: 3 m}], building.story_count: 9}
        status: U
  tier1.topping_dowels:
    title: {en: Dowels of the topping slab, id: Stek lapisan penutup}
    statement:
      en: >-
        The topping is doweled into the walls or frames. For IO, and always in type PC2a, the dowels are as strong as the
        weakest of wall, frame and slab.
      id: >-
        Lapisan penutup distek ke dinding atau portal. Untuk IO, dan selalu pada tipe PC2a, stek sekuat yang terlemah di
        antara dinding, portal dan pelat.
    help:
      en: The IO checklist for reinforced masonry asks only for the dowels.
      id: Checklist IO untuk pasangan bertulang hanya mensyaratkan adanya stek.
    clause: Tables 17-28 to 17-35; A.5.2.3
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    parameters: {form: [CP, IO]}
    applies: diaphragm.precast or not scope.stories
    needs: [scope.stories]
    complies:
      - topping.doweled
      - when: form == "IO"
        then:
          any:
            - topping.dowel_strength >= topping.support_strength
            - topping.dowel_strength >= topping.shear_strength
    tier2: 5.7.2
    remedy: {en: Add dowels or bolted angles., id: Tambahkan stek atau siku berbaut.}
    examples:
      - {given: {diaphragm.precast: true, topping.doweled: true}, with: {form: CP}, status: C}
      - {given: {diaphragm.precast: true, topping.doweled: false}, with: {form: CP}, status: NC}
      - given: {diaphragm.precast: true, topping: {doweled: true, support_strength: 300 kN, shear_strength: 400 kN, dowel_strength: 301 kN}}
        with: {form: IO}
        status: C
      - given: {diaphragm.precast: true, topping: {doweled: true, support_strength: 300 kN, shear_strength: 400 kN, dowel_strength: 300 kN}}
        with: {form: IO}
        status: C
      - given: {diaphragm.precast: true, topping: {doweled: true, support_strength: 300 kN, shear_strength: 400 kN, dowel_strength: 299 kN}}
        with: {form: IO}
        status: NC
      - given: {diaphragm.precast: true, topping: {doweled: true, support_strength: 400 kN, shear_strength: 300 kN, dowel_strength: 300 kN}}
        with: {form: IO}
        status: C
      - {given: {diaphragm.precast: true, topping.doweled: true, stories: [{height: 3 m}], building.story_count: 9}, with: {form: CP}, status: U}
      - {given: {diaphragm.precast: false}, with: {form: CP}, status: N/A}
