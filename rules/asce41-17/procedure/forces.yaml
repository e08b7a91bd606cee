# Section 4.4.2: the pseudo seismic force and its distribution.
facts:
  building.bracing:
    title: {en: Kind of steel bracing, id: Jenis bresing baja}
    axes: [direction]
    choices:
      concentric: {en: Concentric, id: Konsentris}
      eccentric: {en: Eccentric, id: Eksentris}
      buckling_restrained: {en: Buckling-restrained, id: Terkekang terhadap tekuk}
    default: '"concentric"'

tables:
  tier1.c_table:
    title: {en: Modification factor C, id: Faktor modifikasi C}
    clause: Table 4-7
    evidence: corroborated
    by: [building type, stories]
    columns: [1, 2, 3, 4]
    between: step
    rows:
      W1, W1a, W2, CFS1, S1, S3, C1, PC2a: [1.3, 1.1, 1.0, 1.0]
      S2, S4, S5, C2, C3, PC1a, PC2, RM2, URMa, CFS2: [1.4, 1.2, 1.1, 1.0]
      URM, S1a, S2a, S5a, C2a, C3a, PC1, RM1: [1.0, 1.0, 1.0, 1.0]
    gap:
      en: Table 4-7 has no factor for this building type.
      id: Tabel 4-7 tidak memuat faktor untuk tipe bangunan ini.

quantities:
  tier1.story_count:
    title: {en: Number of stories without penthouses, id: Jumlah tingkat tanpa rumah atap}
    help:
      en: Penthouses are taken off only where the count is that of the rows of the story table.
      id: Rumah atap hanya dikurangkan bila jumlah tingkat sama dengan jumlah baris tabel tingkat.
    symbol: n
    clause: Tables 3-4 and 4-7
    evidence: unsure
    type: count
    positive: true
    formula: scope.roof_story if if_unknown(count(story) == building.story_count, false) else building.story_count
    examples:
      - {given: {stories: [{height: 3 m}, {height: 3 m}, {height: 2 m, penthouse: true}]}, value: 2}
      - {given: {building.story_count: 2, stories: [{height: 3 m}, {height: 3 m}, {height: 2 m, penthouse: true}]}, value: 2}
      - {given: {building.story_count: 9}, value: 9}
  tier1.ct:
    title: {en: Period coefficient, id: Koefisien periode}
    symbol: Ct
    clause: 4.4.2.4
    evidence: recalled
    positive: true
    cases:
      - when: building.type in ("S1", "S1a")
        then: 0.035
      - when: building.type == "C1"
        then: 0.018
      - when: building.type in ("S2", "S2a") and building.bracing == "eccentric"
        then: 0.030
      - otherwise: 0.020
    examples:
      - {given: {building.type: {x: S1a, y: C1}}, value: {x: 0.035, y: 0.018}}
      - {given: {building.type: S2, building.bracing: eccentric}, value: 0.030}
      - {given: {building.type: {x: S2, y: C2}}, value: 0.020}
      - {given: {building: {type: C2, bracing: eccentric}}, value: 0.020}
  tier1.beta:
    title: {en: Period exponent, id: Eksponen periode}
    symbol: β
    clause: 4.4.2.4
    evidence: corroborated
    positive: true
    cases:
      - when: building.type in ("S1", "S1a")
        then: 0.80
      - when: building.type == "C1"
        then: 0.90
      - otherwise: 0.75
    examples:
      - {given: {building.type: {x: S1, y: C1}}, value: {x: 0.8, y: 0.9}}
      - {given: {building.type: URM}, value: 0.75}
  tier1.period:
    title: {en: Fundamental period, id: Periode fundamental}
    help:
      en: A period from an eigenvalue analysis, or 0.10 n for a moment frame of up to 12 stories, can be given instead.
      id: Sebagai gantinya dapat dimasukkan periode dari analisis nilai eigen, atau 0,10 n untuk rangka momen sampai 12 tingkat.
    symbol: T
    clause: 4.4.2.4, Eq. 4-4
    evidence: corroborated
    unit: s
    positive: true
    axes: [direction]
    plausible: [0.03 s, 12 s]
    tolerance: any
    formula: tier1.ct * (building.roof_height / ft) ** tier1.beta * s
    examples:
      - {given: {building.type: C2, building.height: 81 ft}, value: 0.54 s}
      - {given: {building.type: S1, building.height: 32 ft}, value: 0.56 s}
      - {given: {building.type: C1, building.height: 100 ft}, value: 1.1357 s}
      - {given: {building.type: C2, stories: [{height: 16 ft}, {height: 10 ft, penthouse: true}]}, value: 0.16 s}
  tier1.sa:
    title: {en: Spectral acceleration, id: Percepatan spektral}
    symbol: Sa
    clause: 4.4.2.3, Eq. 4-3
    evidence: corroborated
    unit: g
    positive: true
    plausible: [0.001, 4.5]
    formula: min(hazard.sx1 * s / tier1.period, hazard.sxs)
    examples:
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6, tier1.period: 0.05 s}, value: 1.0}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6, tier1.period: 1.2 s}, value: 0.5}
  tier1.c:
    title: {en: Modification factor, id: Faktor modifikasi}
    symbol: C
    clause: Table 4-7
    evidence: corroborated
    positive: true
    plausible: [1, 1.4]
    formula: tier1.c_table(building.type, tier1.story_count)
    examples:
      - {given: {building.type: {x: C1, y: C2}, building.story_count: 1}, value: {x: 1.3, y: 1.4}}
      - {given: {building.type: {x: W2, y: URMa}, building.story_count: 2}, value: {x: 1.1, y: 1.2}}
      - {given: {building.type: {x: S1, y: RM2}, building.story_count: 3}, value: {x: 1.0, y: 1.1}}
      - {given: {building.type: C2, building.story_count: 9}, value: 1.0}
      - {given: {building.type: C2a, building.story_count: 1}, value: 1.0}
      - {given: {building.type: S6, building.story_count: 1}, value: unknown}
  tier1.base_shear:
    title: {en: Pseudo seismic force, id: Gaya gempa pseudo}
    symbol: V
    clause: 4.4.2.1, Eq. 4-1
    evidence: corroborated
    unit: kN
    positive: true
    plausible: [1 kN, 10000000 kN]
    formula: tier1.c * tier1.sa * building.weight
    examples:
      - {given: {tier1.c: 1.2, tier1.sa: 0.5, building.weight: 1000 kN}, value: 600 kN}
  tier1.k:
    title: {en: Distribution exponent, id: Eksponen distribusi}
    symbol: k
    clause: 4.4.2.2
    evidence: corroborated
    min: 1
    max: 2
    formula: interpolate(tier1.period, 0.5 * s, 1, 2.5 * s, 2)
    examples:
      - {given: {tier1.period: 0.3 s}, value: 1}
      - {given: {tier1.period: 1.5 s}, value: 1.5}
      - {given: {tier1.period: 3 s}, value: 2}
  tier1.weighted_height:
    title: {en: Weight times height to the power k, id: Berat kali tinggi pangkat k}
    symbol: wx·hx^k
    clause: 4.4.2.2, Eq. 4-2a
    evidence: corroborated
    unit: kN
    fixed: true
    formula: story.weight * (story.elevation / m) ** tier1.k
    examples:
      - {given: {tier1.k: 2, stories: [{height: 3 m, weight: 100 kN}]}, value: 900 kN}
  tier1.story_force:
    title: {en: Force at the floor, id: Gaya pada lantai}
    symbol: Fx
    clause: 4.4.2.2, Eq. 4-2a
    evidence: corroborated
    unit: kN
    formula: tier1.base_shear * tier1.weighted_height / sum(tier1.weighted_height, over=story)
    examples:
      - given: {tier1.base_shear: 500 kN, tier1.k: 2, stories: [{height: 3 m, weight: 100 kN}, {height: 3 m, weight: 100 kN}]}
        value: [100 kN, 400 kN]
  tier1.story_shear:
    title: {en: Story shear, id: Geser tingkat}
    help:
      en: The lowest story carries the whole pseudo force, even where the floor weights are not known.
      id: Tingkat terbawah memikul seluruh gaya gempa pseudo, sekalipun berat tiap lantai tidak diketahui.
    symbol: Vj
    clause: 4.4.2.2, Eq. 4-2b
    evidence: recalled
    unit: kN
    formula: first(cumsum(tier1.story_force, over=story, reverse=true), tier1.base_shear if story == 1 else unknown())
    examples:
      - given: {tier1.base_shear: 300 kN, tier1.k: 1, stories: [{height: 3 m, weight: 100 kN}, {height: 3 m, weight: 100 kN}]}
        value: [300 kN, 200 kN]
      - {given: {tier1.base_shear: 300 kN, stories: [{height: 3 m}, {height: 3 m}]}, at: {story: 1}, value: 300 kN}
      - {given: {tier1.base_shear: 300 kN, stories: [{height: 3 m}, {height: 3 m}]}, at: {story: 2}, value: unknown}
