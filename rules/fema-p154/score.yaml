# The score. Where the type differs between x and y, each is scored and the lower governs.
defaults: {clause: "FEMA P-154 (2015), Level 1 forms", evidence: corroborated, fixed: true}

quantities:
  rvs.scored:
    title: {en: The form can score the building, id: Bangunan dapat diberi skor dengan formulir}
    help: {en: "It has no column for some types, and none for soil F.", id: Formulir tidak memuat beberapa tipe bangunan dan tanah F.}
    type: boolean
    formula:
      - all(rvs.type != "other", over=direction)
      - rvs.soil != "F"
    examples:
      - {given: {building.type: C1}, value: true}
      - {given: {building.type: {x: C1, y: other}}, value: false}
      - {given: {building.type: C1, site.class: F}, value: false}
  rvs.basic_score:
    title: {en: Basic score, id: Skor dasar}
    applies: rvs.scored
    formula: rvs.entry(rvs.region, "basic") / 10
    examples:
      - given: &frame
          building: {type: C1, story_count: 5}
          site: {ss: 0.799, s1: 0.390, class: E}
          rvs: {era: between, vertical_irregularity: none, plan_irregularity: true}
        value: 1.7
      - {given: &special {building.type: C1, site.class: F}, value: n/a}
  rvs.vertical_modifier:
    title: {en: Vertical irregularity, id: Ketidakberaturan vertikal}
    signed: true
    applies: rvs.scored
    formula: rvs.for_vertical(rvs.region) / 10
    examples:
      - given: &walls
          building: {type: C2, story_count: 3}
          site: {ss: 1.189, s1: 0.515, class: D}
          rvs: {era: post_benchmark, vertical_irregularity: moderate, plan_irregularity: false}
        value: -0.6
      - {given: *special, value: n/a}
  rvs.plan_modifier:
    title: {en: Plan irregularity, id: Ketidakberaturan denah}
    signed: true
    applies: rvs.scored
    formula: rvs.for_plan(rvs.region) / 10
    examples:
      - {given: *frame, value: -0.7}
      - {given: *special, value: n/a}
  rvs.era_modifier:
    title: {en: Pre-code or post-benchmark, id: Sebelum peraturan gempa atau sejak tahun acuan}
    signed: true
    applies: rvs.scored
    formula: rvs.for_era(rvs.region) / 10
    examples:
      - {given: *walls, value: 2.1}
      - {given: *special, value: n/a}
  rvs.soil_modifier:
    title: {en: Soil, id: Jenis tanah}
    signed: true
    applies: rvs.scored
    formula: rvs.for_soil(rvs.region) / 10
    examples:
      - {given: *frame, value: -0.6}
      - {given: *special, value: n/a}
  rvs.minimum_score:
    title: {en: Minimum score, id: Skor minimum}
    applies: rvs.scored
    formula: rvs.entry(rvs.region, "minimum") / 10
    examples:
      - {given: *frame, value: 0.3}
      - {given: *special, value: n/a}
  rvs.tenths:
    title: {en: Basic score and modifiers in tenths, id: Skor dasar dan pengubahnya dalam persepuluhan}
    signed: true
    applies: rvs.scored
    formula: >-
      rvs.entry(rvs.region, "basic") + rvs.for_vertical(rvs.region) + rvs.for_plan(rvs.region) + rvs.for_era(rvs.region)
      + rvs.for_soil(rvs.region)
    examples:
      - {given: *frame, value: 4}
      - {given: *special, value: n/a}
  rvs.score:
    title: {en: Final Level 1 score, id: Skor akhir Level 1}
    symbol: SL1
    help:
      en: Higher is better. A score of 2 stands for about a 1% chance of collapse in the maximum considered earthquake.
      id: Makin tinggi makin baik. Skor 2 setara dengan peluang runtuh sekitar 1% pada gempa maksimum yang dipertimbangkan.
    fixed: false
    max: 10
    plausible: [0.2, 9.5]
    tolerance: 0.1 %
    applies: rvs.scored
    formula: min(max(rvs.tenths, rvs.entry(rvs.region, "minimum")), over=direction) / 10
    examples:
      - {given: *frame, value: 0.4}
      - {given: *walls, value: 3.5}
      - given:  # the sum is -0.3
          building: {type: C3, story_count: 2}
          site: {ss: 0.859, s1: 0.428, class: E}
          rvs: {era: pre_code, vertical_irregularity: severe, plan_irregularity: true}
        value: 0.3
      - given: {building.type: {x: C2, y: C1}, rvs: {region: high, era: between, vertical_irregularity: none, plan_irregularity: false}}
        value: 1.5
      - {given: *special, value: n/a}
  rvs.lowest_score:
    title: {en: Lowest score that the missing facts allow, id: Skor terendah yang mungkin dengan data yang belum ada}
    clause: Kokoh
    applies: all(rvs.type != "other", over=direction)
    cases:
      - when: known(given(rvs.score))
        then: given(rvs.score)
      - when: known(rvs.region)
        then: min(rvs.lowest_in(rvs.region), over=direction)
      - otherwise: min(rvs.lowest_anywhere, over=direction)
    examples:
      - {given: *walls, value: 3.5}
      - {given: {building.type: C1, rvs.score: 1.2}, value: 1.2}
      - {given: {building.type: W1}, value: 0.7}
      - {given: {building.type: mixed}, value: n/a}
  rvs.lowest_anywhere:
    title: {en: Lowest score on any of the five forms, id: Skor terendah dari kelima formulir}
    clause: Kokoh
    formula: >-
      min(rvs.lowest_in("very_high"), rvs.lowest_in("high"), rvs.lowest_in("moderately_high"), rvs.lowest_in("moderate"), rvs.lowest_in("low"))
    examples:
      - {given: {building.type: C2, site.class: D, rvs: {era: between, vertical_irregularity: none, plan_irregularity: false}}, value: 1.2}
  rvs.highest_score:
    title: {en: Highest score that the missing answers allow, id: Skor tertinggi yang mungkin dengan jawaban yang belum ada}
    clause: Kokoh
    applies: rvs.type != "other"
    formula: >-
      max(rvs.entry(rvs.region, "minimum"), rvs.entry(rvs.region, "basic") + rvs.for_best_answers(rvs.region) + rvs.for_soil(rvs.region)) / 10
    examples:
      - {given: *walls, value: 3.5}
      - {given: {building.type: C1, rvs.region: high}, value: 3.4}
      - {given: {building.type: C3, rvs: {region: high, vertical_irregularity: severe, plan_irregularity: true}}, value: 0.3}
      - {given: {building.type: other}, value: n/a}
