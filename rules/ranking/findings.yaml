# What the screening found, and what it left open. No standard prescribes any of this.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

quantities:
  ranking.cleared:
    title: {en: A higher tier clears the structure, id: Tier yang lebih tinggi menyatakan struktur memenuhi}
    type: boolean
    formula: if_unknown(conclusion.structure_cleared, false)
    examples:
      - {value: false}
  ranking.lifted:
    title: {en: Deficiencies of Tier 1 that a higher tier has cleared, id: Defisiensi Tier 1 yang ditiadakan tier yang lebih tinggi}
    help:
      en: A pass in Tier 2 is set against the statements that are unknown first.
      id: Hasil memenuhi di Tier 2 lebih dahulu diperhitungkan terhadap pernyataan yang belum diketahui.
    type: count
    formula: tally("tier1", "NC") if ranking.cleared else clip(tally("tier2", "C") - tally("tier1", "U"), 0, tally("tier1", "NC"))
    examples:
      - {value: 0}
  ranking.failed:
    title: {en: Structural statements not met, id: Pernyataan struktural yang tidak memenuhi}
    help:
      en: >-
        Every NC of the listed standards, but for the nonstructural ones, the rapid screening and the checks on the input.
        A deficiency that Tier 2 confirms so counts twice, and one that it clears does not count.
      id: >-
        Semua NC dari standar yang dipakai, selain yang nonstruktural, rapid screening, dan pemeriksaan data masukan.
        Defisiensi yang dipastikan Tier 2 terhitung dua kali, dan yang ditiadakannya tidak dihitung.
    type: count
    formula: >-
      tally("*", "NC") - tally("nonstructural", "NC") - tally("sanity", "NC") - tally("scope", "NC") - tally("rvs", "NC")
      - ranking.lifted - (tally("tier2", "NC") if ranking.cleared else 0)
    examples:
      - {value: 0}
  ranking.open:
    title: {en: Structural statements unknown, id: Pernyataan struktural yang belum diketahui}
    type: count
    formula: >-
      tally("*", "U") - tally("nonstructural", "U") - tally("sanity", "U") - tally("rvs", "U")
      - (tally("tier1", "U") + tally("tier2", "U") if ranking.cleared else 0)
    examples:
      - {given: {building.typical_stories: true}, value: 1}
  ranking.met:
    title: {en: Structural statements met, id: Pernyataan struktural yang memenuhi}
    type: count
    formula: tally("*", "C") - tally("nonstructural", "C") - tally("sanity", "C") - tally("scope", "C") - tally("rvs", "C")
    examples:
      - {value: 0}
  ranking.unscreened:
    title: {en: The screening cannot speak for the building, id: Screening belum dapat mewakili bangunan}
    help:
      en: Nothing was judged, or the checklists are not all chosen, or Tier 1 does not cover the building. Typical story values alone do not make it so.
      id: Belum ada yang dinilai, checklist belum semuanya terpilih, atau Tier 1 tidak mencakup bangunan ini. Nilai tingkat tipikal saja tidak menyebabkannya.
    type: boolean
    formula:
      any:
        - ranking.failed + ranking.met - tally("condition", "NC") - tally("condition", "C") == 0
        - ranking.beyond_tier1 and not ranking.cleared
        - cases:
            - when: if_unknown(building.typical_stories, false) and not known(scope.typical_stories)
              then: tally("scope", "U") + tally("scope", "NC") > 1
            - otherwise: tally("scope", "U") + tally("scope", "NC") > 0
    examples:
      - {value: true}
      - given:
          standards: [asce41-17, ranking]
          building: {type: C2, risk_category: II, story_count: 1, typical_stories: true}
          site: {sds: 0.1, sd1: 0.05}
          answers: {tier1.load_path: C}
        value: false
      - given:
          standards: [asce41-17, ranking]
          building: {type: C2, risk_category: II, story_count: 1, typical_stories: true}
          site: {sds: 0.1, sd1: 0.05}
          answers: {tier1.load_path: C, scope.typical_stories: NC}
        value: true
      - given:
          standards: [asce41-17, ranking]
          building: {type: C2, risk_category: II, story_count: 2}
          site: {sds: 0.1, sd1: 0.05}
          stories: [{height: 3 m}]
          answers: {tier1.load_path: C}
        value: true
      - given:
          standards: [asce41-17, ranking]
          building: {type: C2, risk_category: II, story_count: 2, typical_stories: true}
          site: {sds: 0.1, sd1: 0.05}
          stories: [{height: 3 m}]
          answers: {tier1.load_path: C}
        value: true
  ranking.unknown_share:
    title: {en: Unknown share of the structural statements, id: Bagian pernyataan struktural yang belum diketahui}
    help:
      en: It is 1 where the screening cannot speak for the building. It is taken of at least 8 statements, so that an unknown never weighs more than a failure.
      id: Bernilai 1 bila screening belum dapat mewakili bangunan. Dihitung dari sedikitnya 8 pernyataan, agar satu yang belum diketahui tidak pernah lebih berat daripada satu kegagalan.
    formula: 1 if ranking.unscreened else ranking.open / max(ranking.open + ranking.failed + ranking.met, 8)
    examples:
      - {value: 1}
      - given:  # Table 17-1 has two statements, and one is open
          standards: [asce41-17, ranking]
          building: {type: C2, risk_category: II, story_count: 1}
          site: {sds: 0.1, sd1: 0.05}
          answers: {tier1.load_path: C}
        value: 0.125
  ranking.nonstructural_share:
    title: {en: Unknown share of the nonstructural statements, id: Bagian pernyataan nonstruktural yang belum diketahui}
    cases:
      - when: tally("scope.checklists", "U") > 0
        then: 1
      - otherwise: tally("nonstructural", "U") / max(tally("nonstructural", "U") + tally("nonstructural", "NC") + tally("nonstructural", "C"), 5)
    examples:
      - {value: 0}
      - {given: {standards: [asce41-17, ranking]}, value: 1}
  ranking.nonstructural_points:
    title: {en: Points for nonstructural statements, id: Poin untuk pernyataan nonstruktural}
    help:
      en: 0.2 for each that is not met, and up to 1 for the share that is unknown.
      id: 0,2 untuk tiap pernyataan yang tidak memenuhi, dan paling banyak 1 untuk bagian yang belum diketahui.
    formula: 0.2 * tally("nonstructural", "NC") + ranking.nonstructural_share
    examples:
      - {value: 0}
      - given:  # of the two statements on chimneys one fails and one is open: 0.2 + 1 / 5
          standards: [asce41-17, ranking]
          building: {type: W1, risk_category: II}
          site: {sds: 1, sd1: 0.5}
          answers:
            tier1.unreinforced_chimneys: NC
            tier1.life_safety_systems: &none {status: N/A, note: There is none.}
            tier1.hazardous_materials: *none
            tier1.partitions: *none
            tier1.ceilings: *none
            tier1.light_fixtures: *none
            tier1.cladding_and_glazing: *none
            tier1.masonry_veneer: *none
            tier1.parapets_and_appendages: *none
            tier1.stairs: *none
            tier1.contents: *none
            tier1.mechanical_and_electrical: *none
            tier1.piping: *none
            tier1.ducts: *none
            tier1.elevators: *none
        value: 0.4
