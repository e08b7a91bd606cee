# The rows of a form for this building, in tenths. They take the region as an argument, so that an unknown one can be bounded.
defaults: {clause: "FEMA P-154 (2015), Level 1 forms", evidence: corroborated}

functions:
  rvs.entry:
    title: {en: Entry of a form in tenths, id: Angka formulir dalam persepuluhan}
    help: {en: A modifier that does not apply to the type adds nothing., id: Pengubah yang tidak berlaku untuk tipe itu bernilai nol.}
    arguments: {region: text, row: text}
    formula: otherwise(rvs.form_table(region, row, rvs.type), 0)
    examples:
      - {given: {building.type: C1}, with: {region: high, row: basic}, value: 15}
      - {given: {building.type: C3}, with: {region: high, row: post_benchmark}, value: 0}
  rvs.for_vertical:
    title: {en: Tenths for vertical irregularity, id: Persepuluhan untuk ketidakberaturan vertikal}
    arguments: {region: text}
    cases:
      - when: rvs.vertical_irregularity == "severe"
        then: rvs.entry(region, "severe")
      - when: rvs.vertical_irregularity == "moderate"
        then: rvs.entry(region, "moderate")
      - otherwise: 0
    examples:
      - {given: {building.type: C1, rvs.vertical_irregularity: severe}, with: {region: high}, value: -9}
      - {given: {building.type: C1, rvs.vertical_irregularity: moderate}, with: {region: high}, value: -5}
      - {given: {building.type: C1, rvs.vertical_irregularity: none}, with: {region: high}, value: 0}
  rvs.for_plan:
    title: {en: Tenths for plan irregularity, id: Persepuluhan untuk ketidakberaturan denah}
    arguments: {region: text}
    formula: rvs.entry(region, "plan") if rvs.plan_irregularity else 0
    examples:
      - {given: {building.type: C1, rvs.plan_irregularity: true}, with: {region: high}, value: -6}
      - {given: {building.type: C1, rvs.plan_irregularity: false}, with: {region: high}, value: 0}
  rvs.for_era:
    title: {en: Tenths for the era, id: Persepuluhan untuk era peraturan}
    arguments: {region: text}
    cases:
      - when: rvs.era == "pre_code"
        then: rvs.entry(region, "pre_code")
      - when: rvs.era == "post_benchmark"
        then: rvs.entry(region, "post_benchmark")
      - otherwise: 0
    examples:
      - {given: {building.type: C1, rvs.era: pre_code}, with: {region: high}, value: -4}
      - {given: {building.type: C1, rvs.era: between}, with: {region: high}, value: 0}
      - {given: {building.type: C1, rvs.era: post_benchmark}, with: {region: high}, value: 19}
      - {given: {building.type: C1}, with: {region: high}, value: unknown}
      - {given: {building.type: URM}, with: {region: high}, value: 0}
  rvs.for_soil:
    title: {en: Tenths for the soil, id: Persepuluhan untuk jenis tanah}
    arguments: {region: text}
    cases:
      - when: rvs.soil in ("A", "B")
        then: rvs.entry(region, "rock")
      - when: rvs.soil == "E"
        then: rvs.entry(region, "soft_low") if building.story_count <= 3 else rvs.entry(region, "soft_tall")
      - otherwise: 0
    examples:
      - {given: {building.type: C1, site.class: B}, with: {region: high}, value: 4}
      - {given: {building.type: C1, site.class: C}, with: {region: high}, value: 0}
      - {given: {building: {type: C3, story_count: 3}, site.class: E}, with: {region: high}, value: -2}
      - {given: {building: {type: C3, story_count: 4}, site.class: E}, with: {region: high}, value: -3}
  rvs.for_worst_soil:
    title: {en: Tenths for the worst that the soil can be, id: Persepuluhan untuk kemungkinan tanah terburuk}
    arguments: {region: text}
    clause: Kokoh
    cases:
      - when: if_unknown(first(given(rvs.soil), site.class) != "F", false) and not rvs.soil_assumed and known(rvs.for_soil(region))
        then: rvs.for_soil(region)
      - when: known(building.story_count <= 3)
        then: min(0, rvs.entry(region, "soft_low") if building.story_count <= 3 else rvs.entry(region, "soft_tall"))
      - otherwise: min(0, rvs.entry(region, "soft_low"), rvs.entry(region, "soft_tall"))
    examples:
      - {given: {building.type: C3, site.class: B}, with: {region: high}, value: 3}
      - {given: {building: {type: C3, story_count: 3}}, with: {region: high}, value: -2}
      - {given: {building: {type: C3, story_count: 4}, site.class: F}, with: {region: high}, value: -3}
      - {given: {building: {type: W1, story_count: 1}}, with: {region: high}, value: 0}
      - {given: {building: {type: C3, story_count: 4}, site: {class: D, class_assumed: true}}, with: {region: high}, value: -3}
      - {given: {building.type: C3, site.class: E}, with: {region: high}, value: -3}
  rvs.lowest_in:
    title: {en: Lowest score that a region's form can give, id: Skor terendah yang mungkin pada formulir suatu wilayah}
    arguments: {region: text}
    clause: Kokoh
    formula: max(rvs.entry(region, "minimum"), rvs.entry(region, "basic") + rvs.for_worst_answers(region) + rvs.for_worst_soil(region)) / 10
    examples:
      - {given: {building.type: W1, site.class: D, rvs: {era: between, vertical_irregularity: none}}, with: {region: high}, value: 2.5}
      - {given: {building.type: W1, site.class: D}, with: {region: high}, value: 1.1}
  rvs.for_worst_answers:
    title: {en: Tenths with each missing answer at its worst, id: Persepuluhan dengan tiap jawaban kosong dianggap terburuk}
    arguments: {region: text}
    clause: Kokoh
    formula: >-
      if_unknown(rvs.for_vertical(region), rvs.entry(region, "severe")) + if_unknown(rvs.for_plan(region), rvs.entry(region, "plan"))
      + if_unknown(rvs.for_era(region), rvs.entry(region, "pre_code"))
    examples:
      - {given: {building.type: C1}, with: {region: high}, value: -19}
      - {given: {building.type: C1, rvs: {era: between, vertical_irregularity: moderate, plan_irregularity: false}}, with: {region: high}, value: -5}
  rvs.for_best_answers:
    title: {en: Tenths with each missing answer at its best, id: Persepuluhan dengan tiap jawaban kosong dianggap terbaik}
    arguments: {region: text}
    clause: Kokoh
    formula: >-
      if_unknown(rvs.for_vertical(region), 0) + if_unknown(rvs.for_plan(region), 0)
      + if_unknown(rvs.for_era(region), rvs.entry(region, "post_benchmark"))
    examples:
      - {given: {building.type: C1}, with: {region: high}, value: 19}
      - {given: {building.type: C1, rvs: {era: pre_code, plan_irregularity: true}}, with: {region: high}, value: -10}
