# Whether Tiers 1 and 2 may be used at all (3.4), and what the screening concludes.
facts:
  building.base_isolation:
    title: {en: The building is base isolated, id: Bangunan memakai isolasi dasar}
    type: boolean
    default: false
  building.dampers:
    title: {en: The building has seismic dampers, id: Bangunan memakai peredam gempa}
    type: boolean
    default: false

tables:
  tier1.story_limit_table:
    title: {en: Most stories for Tiers 1 and 2, id: Jumlah tingkat maksimum untuk Tier 1 dan 2}
    help: {en: "N/A is no limit, and 0 is not permitted.", id: "N/A berarti tanpa batas, dan 0 berarti tidak diizinkan."}
    clause: Table 3-4
    evidence: corroborated
    by: [building type, checklists, seismicity]
    rows:
      W1:
        CP: {very_low: n/a, low: n/a, moderate: 4, high: 4}
        IO: {very_low: n/a, low: 4, moderate: 4, high: 4}
      W1a, W2, CFS1, CFS2:
        CP: {very_low: n/a, low: n/a, moderate: 6, high: 6}
        IO: {very_low: n/a, low: 6, moderate: 6, high: 4}
      S1, S1a, S4, C1, C2, C2a:
        CP: {very_low: n/a, low: n/a, moderate: 12, high: 8}
        IO: {very_low: n/a, low: 12, moderate: 8, high: 6}
      S2, S2a, RM1, RM2:
        CP: {very_low: n/a, low: n/a, moderate: 8, high: 8}
        IO: {very_low: n/a, low: 8, moderate: 8, high: 6}
      S3:
        CP: {very_low: n/a, low: 1, moderate: 1, high: 1}
        IO: {very_low: 1, low: 1, moderate: 1, high: 1}
      S5, S5a, C3, C3a:
        CP: {very_low: n/a, low: n/a, moderate: 12, high: 8}
        IO: {very_low: n/a, low: 12, moderate: 8, high: 4}
      PC1, PC1a:
        CP: {very_low: n/a, low: 3, moderate: 2, high: 2}
        IO: {very_low: n/a, low: 2, moderate: 2, high: 2}
      PC2, PC2a:
        CP: {very_low: n/a, low: n/a, moderate: 6, high: 4}
        IO: {very_low: n/a, low: 6, moderate: 0, high: 0}
      URM, URMa:
        CP: {very_low: n/a, low: 6, moderate: 6, high: 4}
        IO: {very_low: n/a, low: 4, moderate: 0, high: 0}
      S6, mixed, other:
        CP: {very_low: 0, low: 0, moderate: 0, high: 0}
        IO: {very_low: 0, low: 0, moderate: 0, high: 0}

quantities:
  tier1.story_limit:
    title: {en: Most stories for Tiers 1 and 2, id: Jumlah tingkat maksimum untuk Tier 1 dan 2}
    clause: Table 3-4
    evidence: corroborated
    type: count
    fixed: true
    formula: tier1.story_limit_table(building.type, tier1.checklist_level, tier1.seismicity)
    examples:
      - {given: {building: {type: C2, risk_category: IV}, tier1.seismicity: high}, value: {BSE-1E: 6, BSE-2E: 8}}
      - {given: {building: {type: URM, risk_category: IV}, tier1.seismicity: moderate}, value: {BSE-1E: 0, BSE-2E: 6}}
      - {given: {building: {type: C1, risk_category: II}, tier1.seismicity: low}, value: n/a}
  tier1.within_story_limit:
    title: {en: Within the story limit in every pass and direction, id: Memenuhi batas jumlah tingkat pada semua evaluasi dan arah}
    clause: 3.4.1, Table 3-4
    evidence: recalled
    type: boolean
    fixed: true
    formula: >-
      all(not applicable(tier1.story_limit) or (tier1.story_limit > 0 and tier1.story_count <= tier1.story_limit),
      over=(hazard, direction))
    examples:
      - {given: {building: {type: C2, risk_category: IV, story_count: 6}, tier1.seismicity: high}, value: true}
      - {given: {building: {type: C2, risk_category: IV, story_count: 7}, tier1.seismicity: high}, value: false}
      - {given: {building: {type: {x: C2, y: C3}, risk_category: IV, story_count: 5}, tier1.seismicity: high}, value: false}
      - {given: {building: {type: C2, risk_category: II, story_count: 40}, tier1.seismicity: low}, value: true}
      - {given: {building: {type: C2, risk_category: IV}, tier1.seismicity: high}, value: unknown}
  tier1.recommendation_reason:
    title: {en: Reason for the recommendation, id: Alasan rekomendasi}
    clause: 3.3, 3.4, 4.1
    evidence: recalled
    fixed: true
    choices:
      devices:
        en: Tiers 1 and 2 do not cover a building with base isolation or dampers.
        id: Tier 1 dan 2 tidak mencakup bangunan dengan isolasi dasar atau peredam.
      plate_walls:
        en: Steel plate shear walls (S6) have no checklist, and Tiers 1 and 2 are not permitted for them.
        id: Dinding geser pelat baja (S6) tidak memiliki checklist, dan Tier 1 dan 2 tidak diizinkan untuknya.
      uncommon_type:
        en: Tiers 1 and 2 cover only the common building types, and this building is none of them.
        id: Tier 1 dan 2 hanya mencakup tipe bangunan umum, dan bangunan ini bukan salah satunya.
      mixed_systems:
        en: Several systems share one direction. Tier 3 is needed, unless the engineer decides that 3.4.1.2 allows each system to be screened as its own type.
        id: Beberapa sistem bekerja pada satu arah. Tier 3 diperlukan, kecuali insinyur memutuskan bahwa 3.4.1.2 mengizinkan tiap sistem di-screening menurut tipenya sendiri.
      type_not_permitted:
        en: Table 3-4 does not permit Tiers 1 and 2 for this building type at this seismicity and performance level.
        id: Tabel 3-4 tidak mengizinkan Tier 1 dan 2 untuk tipe bangunan ini pada tingkat kegempaan dan kinerja ini.
      too_many_stories:
        en: The building has more stories than Table 3-4 allows for Tiers 1 and 2.
        id: Jumlah tingkat bangunan melebihi batas Tabel 3-4 untuk Tier 1 dan 2.
      deficiencies_limit_open:
        en: The screening found potential deficiencies. Tier 2 can examine them only if the building is within the limits of Table 3-4, which the facts given do not yet show.
        id: Screening menemukan potensi defisiensi. Tier 2 hanya dapat dipakai bila bangunan memenuhi batas Tabel 3-4, yang belum dapat dipastikan dari data yang ada.
      structural_deficiencies:
        en: The screening found potential structural deficiencies, and the building is within the limits for a Tier 2 evaluation of each.
        id: Screening menemukan potensi defisiensi struktural, yang untuk bangunan ini boleh diperiksa satu per satu dengan Tier 2.
      nonstructural_deficiencies:
        en: The screening found potential nonstructural deficiencies, each of which needs further evaluation or a remedy.
        id: Screening menemukan potensi defisiensi nonstruktural, yang masing-masing perlu dievaluasi lebih lanjut atau diperbaiki.
      scope_open:
        en: Too little is known to choose every checklist and to confirm that Tier 1 may be used for the whole building.
        id: Data belum cukup untuk memilih semua checklist dan memastikan bahwa Tier 1 boleh dipakai untuk seluruh bangunan.
      open_items:
        en: Some statements of the Tier 1 checklists are still unknown, and an unknown is not a pass.
        id: Sebagian pernyataan dalam checklist Tier 1 belum diketahui, dan yang belum diketahui tidak berarti memenuhi.
      other_deficiencies:
        en: The Tier 1 checklists are met, but a screening does not clear a building that fails other checks.
        id: Checklist Tier 1 terpenuhi, tetapi screening tidak meloloskan bangunan yang gagal pada pemeriksaan lain.
      input_in_doubt:
        en: The Tier 1 checklists are met, but a screening does not clear a building while its input is in doubt.
        id: Checklist Tier 1 terpenuhi, tetapi screening tidak meloloskan bangunan selama data masukannya diragukan.
      compliant:
        en: Every statement of the required Tier 1 checklists is compliant or does not apply.
        id: Semua pernyataan dalam checklist Tier 1 yang disyaratkan memenuhi atau tidak berlaku.
    # if_unknown(..., false) passes over an open condition; scope_open then keeps the building from ending as compliant.
    cases:
      - when: if_unknown(building.base_isolation or building.dampers, false)
        then: '"devices"'
      - when: if_unknown(any(building.type == "S6", over=direction), false)
        then: '"plate_walls"'
      - when: if_unknown(any(building.type == "other", over=direction), false)
        then: '"uncommon_type"'
      - when: if_unknown(any(building.type == "mixed", over=direction), false)
        then: '"mixed_systems"'
      - when: if_unknown(any(tier1.story_limit == 0, over=(hazard, direction)), false)
        then: '"type_not_permitted"'
      - when: if_unknown(not tier1.within_story_limit, false)
        then: '"too_many_stories"'
      - when: tally("tier1", "NC") > 0 and not known(tier1.within_story_limit)
        then: '"deficiencies_limit_open"'
      - when: tally("tier1", "NC") > 0
        then: '"structural_deficiencies"'
      - when: tally("nonstructural", "NC") > 0
        then: '"nonstructural_deficiencies"'
      - when: tally("scope", "U") + tally("scope", "NC") > 0 or not known(tier1.within_story_limit)
        then: '"scope_open"'
      - when: tally("tier1", "U") + tally("nonstructural", "U") > 0
        then: '"open_items"'
      - when: tally("*", "NC") > tally("sanity", "NC")
        then: '"other_deficiencies"'
      - when: tally("sanity", "NC") + tally("sanity", "U") > 0
        then: '"input_in_doubt"'
      - otherwise: '"compliant"'
    examples:
      - {value: scope_open}
      - {given: {building.base_isolation: true}, value: devices}
      - {given: {building.dampers: true}, value: devices}
      - {given: {building.type: {x: C2, y: S6}}, value: plate_walls}
      - {given: {building.type: other}, value: uncommon_type}
      - {given: {building.type: mixed}, value: mixed_systems}
      - {given: {building: {type: URM, risk_category: IV}, tier1.seismicity: high}, value: type_not_permitted}
      - {given: {building: {type: C2, risk_category: IV, story_count: 7}, tier1.seismicity: high}, value: too_many_stories}
      - {given: {building: {type: C2, risk_category: IV, story_count: 6}, tier1.seismicity: high}, value: open_items}
      - given: {building: {type: C2, risk_category: IV, story_count: 6}, tier1.seismicity: high, answers: {tier1.load_path: NC}}
        value: structural_deficiencies
      - given: {building: {type: C2, risk_category: IV}, tier1.seismicity: high, answers: {tier1.load_path: NC}}
        value: deficiencies_limit_open
  tier1.recommendation:
    title: {en: Recommendation of the Tier 1 screening, id: Rekomendasi screening Tier 1}
    clause: 3.3, 3.4, 4.1
    evidence: recalled
    fixed: true
    choices:
      none: {en: The Tier 1 screening asks for nothing more, id: Screening Tier 1 tidak meminta tindak lanjut}
      complete_survey: {en: Complete the survey, id: Lengkapi survei}
      tier2: {en: Tier 2 evaluation of the deficiencies, id: Evaluasi Tier 2 atas defisiensi}
      tier3: {en: Tier 3 systematic evaluation, id: Evaluasi sistematis Tier 3}
    cases:
      - when: tier1.recommendation_reason == "compliant"
        then: '"none"'
      - when: tier1.recommendation_reason in ("scope_open", "open_items", "input_in_doubt")
        then: '"complete_survey"'
      - when: tier1.recommendation_reason in ("structural_deficiencies", "nonstructural_deficiencies", "deficiencies_limit_open", "other_deficiencies")
        then: '"tier2"'
      - otherwise: '"tier3"'
    examples:
      - {value: complete_survey}
      - {given: {building.type: mixed}, value: tier3}
      - given: {building: {type: C2, risk_category: IV, story_count: 6}, tier1.seismicity: high, answers: {tier1.load_path: NC}}
        value: tier2
      - given: {building: {type: C2, risk_category: IV, story_count: 7}, tier1.seismicity: high, answers: {tier1.load_path: NC}}
        value: tier3

checks:
  scope.story_limit:
    title: {en: Story limit of Tier 1, id: Batas jumlah tingkat Tier 1}
    statement:
      en: Enough is known to compare the number of stories with the limit for Tiers 1 and 2.
      id: Data cukup untuk membandingkan jumlah tingkat dengan batas untuk Tier 1 dan 2.
    clause: Table 3-4
    evidence: corroborated
    shown: [U]
    complies: applicable(tier1.within_story_limit)
    remedy: {en: Give the missing facts., id: Lengkapi data yang belum ada.}
    examples:
      - {given: {building: {type: C2, risk_category: IV}, tier1.seismicity: high}, status: U}
      - {given: {building: {type: C2, risk_category: IV, story_count: 3}, tier1.seismicity: high}, status: C}

notes:
  tier1.devices_assumed_absent:
    title: {en: No isolators or dampers assumed, id: Dianggap tanpa isolator dan peredam}
    clause: Table 3-4
    evidence: corroborated
    when: tier1.recommendation == "none" and not (known(given(building.base_isolation)) and known(given(building.dampers)))
    text:
      en: The screening ends here only if the building has no base isolation and no dampers, which was assumed. Confirm it with building.base_isolation and building.dampers.
      id: Screening selesai di sini hanya bila bangunan tidak memakai isolasi dasar maupun peredam, dan hal itu baru diasumsikan. Pastikan dengan mengisi building.base_isolation dan building.dampers.
    examples:
      - {given: {building.type: C2}, value: false}
