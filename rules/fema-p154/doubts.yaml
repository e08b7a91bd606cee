# The answers of the rapid screening against the year and the height.
defaults: {clause: Kokoh, evidence: unsure, fixed: true, shown: [NC]}

quantities:
  rvs.earliest_code:
    title: {en: Earliest year for a building under any seismic code, id: Tahun paling awal untuk bangunan dengan peraturan gempa}
    help: {en: Where the country is unknown it is 1941., id: Bila negara tidak diketahui dipakai 1941.}
    type: count
    formula: if_unknown(code.year_table(code.country, "first"), 1941)
    examples:
      - {given: {building.country: Indonesia}, value: 1970}
      - {value: 1941}
  rvs.earliest_benchmark:
    title: {en: Earliest year for a post-benchmark building, id: Tahun paling awal untuk bangunan sejak tahun acuan}
    help:
      en: The given year, or the country's. In the United States, and where the country is unknown, it is 1976 for light wood and else 1993.
      id: Tahun yang diisikan, atau tahun negaranya. Di Amerika Serikat, dan bila negara tidak diketahui, 1976 untuk kayu ringan dan 1993 untuk lainnya.
    type: count
    cases:
      - when: known(given(code.benchmark_year)) or if_unknown(code.country != "US", false)
        then: code.benchmark_year
      - when: if_unknown(all(rvs.type in ("W1", "W2"), over=direction), false)
        then: 1976
      - otherwise: 1993
    examples:
      - {given: {code.benchmark_year: 2013}, value: 2013}
      - {given: {building.country: Indonesia}, value: 2003}
      - {given: {building.country: US, building.type: W2}, value: 1976}
      - {given: {building.type: C1}, value: 1993}

checks:
  sanity.rapid_era:
    title: {en: Era against the year built, id: Era peraturan terhadap tahun dibangun}
    statement:
      en: A post-benchmark building is no older than the benchmark code, and any building older than the first seismic code is pre-code.
      id: Bangunan sejak tahun acuan tidak lebih tua daripada peraturan acuannya, dan bangunan yang lebih tua daripada peraturan gempa pertama tergolong pre_code.
    applies: known(building.year_built) and known(rvs.era)
    complies:
      - rvs.era != "post_benchmark" or building.year_built >= rvs.earliest_benchmark
      - rvs.era == "pre_code" or building.year_built >= rvs.earliest_code
    doubts: [{rvs.era: '"between" if if_unknown(building.year_built >= rvs.earliest_code, false) else "pre_code"'}]
    remedy:
      en: Mend the era or the year. If the building was designed or retrofitted to a later code, answer C with a note.
      id: Perbaiki era atau tahunnya. Bila bangunan didesain atau diperkuat menurut peraturan yang lebih baru, jawab C dengan catatan.
    examples:
      - {given: {building.year_built: 2003, building.country: ID, rvs.era: post_benchmark}, status: C}
      - {given: {building.year_built: 2002, building.country: ID, rvs.era: post_benchmark}, status: NC}
      - {given: {building.year_built: 1970, building.country: ID, rvs.era: between}, status: C}
      - {given: {building.year_built: 1969, building.country: ID, rvs.era: between}, status: NC}
      - {given: {building.year_built: 1900, rvs.era: pre_code}, status: C}
      - {given: {rvs.era: post_benchmark}, status: N/A}
      - {given: {building.year_built: 1900}, status: N/A}
  sanity.rapid_tall_type:
    title: {en: A low-rise type with over three stories on soft soil, id: Tipe bangunan rendah dengan lebih dari tiga tingkat di tanah lunak}
    statement:
      en: The form has no soil modifier for S3, PC1 or MH above three stories, so the score would leave the soft soil out.
      id: Formulir tidak memuat pengubah tanah untuk S3, PC1, atau MH di atas tiga tingkat, sehingga skornya mengabaikan tanah lunak.
    applies: rvs.soil == "E" and any(rvs.type in ("S3", "PC1", "MH"), over=direction)
    complies: building.story_count <= 3
    doubts: [{building.story_count: 3}]
    remedy: {en: Check the type and the number of stories., id: Periksa tipe bangunan dan jumlah tingkatnya.}
    examples:
      - {given: {building: {type: PC1a, story_count: 4}, site.class: E}, status: NC}
      - {given: {building: {type: PC1a, story_count: 3}, site.class: E}, status: C}
      - {given: {building: {type: PC1a, story_count: 4}, site.class: D}, status: N/A}
      - {given: {building: {type: C1, story_count: 4}, site.class: E}, status: N/A}

notes:
  rvs.pre_code_but_recent:
    title: {en: A recent building is scored as pre-code, id: Bangunan baru diberi skor sebagai pre_code}
    when: rvs.era == "pre_code" and building.year_built >= rvs.earliest_benchmark
    text:
      en: The building is scored as pre-code although it is newer than the benchmark code. That is right only if no code was followed.
      id: Bangunan diberi skor sebagai pre_code padahal lebih baru daripada peraturan acuan. Hal itu benar hanya bila dibangun tanpa mengikuti peraturan.
    examples:
      - {given: {building.year_built: 2020, rvs.era: pre_code}, value: true}
      - {given: {building.year_built: 1960, rvs.era: pre_code}, value: false}
      - {given: {building.year_built: 2020, rvs.era: between}, value: false}
