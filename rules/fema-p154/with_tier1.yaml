# What the rapid screening and Tier 1 take from each other. Only the hazards of the ground, which both read from maps and
# soil reports, can give Tier 1 a C. A building that looks regular still needs Tier 1's calculations.
with: [asce41-17]
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

replace:
  rvs.liquefaction:
    formula: true if known(given(ground.liquefiable_depth)) else given(ground.liquefiable)
    examples:
      - {given: {ground.liquefiable: false}, value: false}
      - {given: {ground.liquefiable_depth: 3 m}, value: true}
      - {value: unknown}
  rvs.vertical_irregularity:
    formula: >-
      "severe" if rvs.severe_by_tier1 else unknown()
    examples:
      - {given: {answers: {tier1.soft_story: NC}}, value: severe}
      - {given: {answers: {tier1.soft_story: C}}, value: unknown}
  rvs.plan_irregularity:
    formula: true if rvs.torsion_by_tier1 else unknown()
    examples:
      - {given: {answers: {tier1.torsion: NC}}, value: true}
      - {given: {answers: {tier1.torsion: C}}, value: unknown}

quantities:
  rvs.liquefiable_ground:
    title: {en: The screening found ground that may liquefy, id: Screening menemukan tanah berpotensi likuefaksi}
    type: boolean
    supplies: [ground.liquefiable]
    formula: known(ground.liquefiable_depth) or rvs.liquefaction
    examples:
      - {given: {rvs.liquefaction: no}, value: false}
      - {given: {rvs.liquefaction: no, ground.liquefiable_depth: 3 m}, value: true}
  rvs.clear_of_landslides:
    title: {en: The screening found no landslide hazard, id: Screening tidak menemukan bahaya longsor}
    type: boolean
    supplies: [tier1.slope_failure]
    formula: not rvs.landslide
    examples:
      - {given: {rvs.landslide: yes}, value: false}
  rvs.clear_of_faults:
    title: {en: The screening found no fault at the site, id: Screening tidak menemukan sesar di lokasi}
    type: boolean
    supplies: [tier1.fault_rupture]
    formula: not rvs.fault_rupture
    examples:
      - {given: {rvs.fault_rupture: yes}, value: false}
  rvs.severe_by_tier1:
    title: {en: "Tier 1 found a weak story, a soft story or captive columns", id: "Tier 1 menemukan tingkat lemah, tingkat lunak, atau kolom pendek"}
    type: boolean
    formula:
      any:
        - if_unknown(any(not tier1.soft_story, over=(direction, story)), false)
        - if_unknown(any(not tier1.weak_story, over=(direction, story)), false)
        - tally("tier1.captive_columns", "NC") > 0
    examples:
      - {given: {stories: [{stiffness: 60 kN/mm}, {stiffness: 100 kN/mm}]}, value: true}
      - {given: {answers: {tier1.weak_story: NC}}, value: true}
      - {value: false}
  rvs.torsion_by_tier1:
    title: {en: Tier 1 found torsion, id: Tier 1 menemukan torsi}
    type: boolean
    formula: if_unknown(any(not tier1.torsion, over=(direction, story)), false)
    examples:
      - {given: {answers: {tier1.torsion: NC}}, value: true}
      - {value: false}

checks:
  sanity.rapid_vertical:
    title: {en: Vertical irregularity against Tier 1, id: Ketidakberaturan vertikal terhadap Tier 1}
    statement:
      en: A weak story, a soft story or captive columns in Tier 1 are a severe irregularity. A system that is not continuous is at least a moderate one.
      id: Tingkat lemah, tingkat lunak, atau kolom pendek di Tier 1 adalah ketidakberaturan berat. Sistem yang tidak menerus sedikitnya ketidakberaturan sedang.
    shown: [NC]
    applies: known(given(rvs.vertical_irregularity))
    cases:
      - when: rvs.severe_by_tier1
        then: rvs.vertical_irregularity == "severe"
      - otherwise: rvs.vertical_irregularity != "none" or tally("tier1.vertical_irregularities", "NC") == 0
    doubts: [{rvs.vertical_irregularity: '"severe"'}]
    remedy: &mend {en: Mend the answer of the rapid screening., id: Perbaiki jawaban rapid screening.}
    examples:
      - {given: {rvs.vertical_irregularity: moderate, answers: {tier1.soft_story: NC}}, status: NC}
      - {given: {rvs.vertical_irregularity: severe, answers: {tier1.soft_story: NC}}, status: C}
      - given: {building: &ordinary {type: C1, risk_category: II}, site.sds: 1, rvs.vertical_irregularity: none, answers: {tier1.vertical_irregularities: NC}}
        status: NC
      - {given: {rvs.vertical_irregularity: none}, status: C}
      - {status: N/A}
  sanity.rapid_plan:
    title: {en: Plan irregularity against Tier 1, id: Ketidakberaturan denah terhadap Tier 1}
    statement: {en: Torsion in Tier 1 is a plan irregularity., id: Torsi di Tier 1 adalah ketidakberaturan denah.}
    shown: [NC]
    applies: rvs.torsion_by_tier1
    complies: rvs.plan_irregularity
    doubts: [{rvs.plan_irregularity: true}]
    remedy: *mend
    examples:
      - {given: {rvs.plan_irregularity: no, answers: {tier1.torsion: NC}}, status: NC}
      - {given: {rvs.plan_irregularity: no}, status: N/A}
  sanity.rapid_hazards:
    title: {en: Other hazards against Tier 1, id: Bahaya lain terhadap Tier 1}
    statement:
      en: A neighbour that is too close in Tier 1, or a hazard of the ground, is among the other hazards of the rapid screening.
      id: Bangunan sebelah yang terlalu dekat di Tier 1, atau bahaya dari tanah, termasuk bahaya lain pada rapid screening.
    shown: [NC]
    complies:
      - rvs.pounding or tally("tier1.adjacent_buildings", "NC") == 0
      - rvs.liquefaction or tally("tier1.liquefaction", "NC") == 0
      - rvs.landslide or tally("tier1.slope_failure", "NC") == 0
      - rvs.fault_rupture or tally("tier1.fault_rupture", "NC") == 0
    doubts: [{rvs.other_hazards: true}]
    remedy: *mend
    examples:
      - {given: {building: *ordinary, site.sds: 1, rvs.pounding: no, answers: {tier1.adjacent_buildings: NC}}, status: NC}
      - {given: {building: *ordinary, site.sds: 1, rvs.liquefaction: no, answers: {tier1.liquefaction: NC}}, status: NC}
      - {given: {building: *ordinary, site.sds: 1, rvs.landslide: no, answers: {tier1.slope_failure: NC}}, status: NC}
      - {given: {building: *ordinary, site.sds: 1, rvs.fault_rupture: no, answers: {tier1.fault_rupture: NC}}, status: NC}
      - {given: {building: *ordinary, site.sds: 1, rvs.pounding: yes, answers: {tier1.adjacent_buildings: NC}}, status: C}

notes:
  rvs.not_found_by_tier1:
    title: {en: Tier 1 passes what the rapid screening saw, id: Tier 1 meloloskan temuan rapid screening}
    when:
      any:
        - if_unknown(rvs.pounding, false) and tally("tier1.adjacent_buildings", "C") + tally("tier1.adjacent_buildings", "N/A") > 0
        - - if_unknown(rvs.vertical_irregularity == "severe", false)
          - not rvs.severe_by_tier1
          - tally("tier1.soft_story", "C") + tally("tier1.weak_story", "C") + tally("tier1.vertical_irregularities", "C") == 3
    text:
      en: The rapid screening saw pounding or a severe vertical irregularity, and the Tier 1 statements on it pass. Check that they describe what was seen.
      id: Rapid screening melihat potensi benturan atau ketidakberaturan vertikal berat, tetapi pernyataan Tier 1 tentang hal itu memenuhi. Periksa apakah datanya sesuai dengan yang terlihat.
    examples:
      - {given: {building: *ordinary, site.sds: 1, rvs.pounding: yes, answers: {tier1.adjacent_buildings: N/A}}, value: true}
      - given:
          building: *ordinary
          site.sds: 1
          rvs.vertical_irregularity: severe
          answers: {tier1.soft_story: C, tier1.weak_story: C, tier1.vertical_irregularities: C}
        value: true
      - {given: {building: *ordinary, site.sds: 1, rvs: {pounding: yes, vertical_irregularity: severe}}, value: false}
