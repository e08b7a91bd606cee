# The answers of the rapid screening against the year, the site and the height.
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
  rvs.most_sds:
    title: {en: Largest SDS in the region, id: SDS terbesar di wilayah itu}
    help: &on_d {en: Soil D is taken where the class gives no coefficient., id: Tanah D dipakai bila kelas situs tidak memberi koefisien.}
    unit: g
    formula: first(2 / 3 * rvs.top("ss") * site.fa_at(rvs.top("ss")), rvs.top("sds"))
    examples:
      - {given: {rvs.region: moderately_high, site.class: C}, value: 0.8}
      - {given: {rvs.region: high}, value: 1.0}
  rvs.most_sd1:
    title: {en: Largest SD1 in the region, id: SD1 terbesar di wilayah itu}
    help: *on_d
    unit: g
    formula: first(2 / 3 * rvs.top("s1") * site.fv_at(rvs.top("s1")), rvs.top("sd1"))
    examples:
      - {given: {rvs.region: moderately_high, site.class: C}, value: 0.4}
      - {given: {rvs.region: high}, value: 0.68}

functions:
  rvs.top:
    title: {en: Acceleration at the top of the building's region, id: Percepatan pada batas atas wilayah bangunan}
    arguments: {acceleration: text}
    unit: g
    formula: rvs.region_table(rvs.region, acceleration)
    examples:
      - {given: {rvs.region: low}, with: {acceleration: ss}, value: 0.25}

checks:
  sanity.rapid_region:
    title: {en: Region against the site's accelerations, id: Wilayah kegempaan terhadap percepatan situs}
    statement:
      en: A region that is given is no lower than Ss, S1, SDS or SD1 implies.
      id: Wilayah yang diisikan tidak lebih rendah daripada yang tersirat dari Ss, S1, SDS, atau SD1.
    applies: known(given(rvs.region)) and not known(derived(rvs.region)) and rvs.region != "very_high"
    complies:
      - if_unknown(not rvs.beyond(rvs.region), true)
      - if_unknown(site.sds <= 1.01 * rvs.most_sds, true)
      - if_unknown(site.sd1 <= 1.01 * rvs.most_sd1, true)
    doubts: [rvs.region]
    remedy: {en: "Give both Ss and S1, and leave the region blank.", id: "Isikan Ss dan S1, lalu kosongkan wilayahnya."}
    examples:
      - {given: {rvs.region: low, site.ss: 1.2}, status: NC}
      - {given: {rvs.region: moderately_high, site.s1: 0.4}, status: NC}
      - {given: {rvs.region: moderately_high, site: {class: C, sds: 0.8, sd1: 0.4}}, status: C}
      - {given: {rvs.region: moderately_high, site: {class: C, sds: 0.81, sd1: 0.4}}, status: NC}
      - {given: {rvs.region: moderately_high, site: {class: C, sds: 0.8, sd1: 0.41}}, status: NC}
      - {given: {rvs.region: high, site.ss: 0.6}, status: C}
      - {given: {rvs.region: very_high, site.sds: 2}, status: N/A}
      - {given: {site: {ss: 1.2, s1: 0.5}}, status: N/A}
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
      - {given: {building.year_built: 1995, site: {latitude: -7.8, longitude: 110.4}, rvs.era: post_benchmark}, status: NC}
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
  sanity.rapid_tall_light:
    title: {en: A light type with over six stories, id: Tipe bangunan ringan dengan lebih dari enam tingkat}
    statement:
      en: Light wood, light metal and manufactured housing score highest, and are not built so tall.
      id: Kayu ringan, baja ringan, dan rumah pabrikan mendapat skor tertinggi, dan tidak dibangun setinggi itu.
    applies: any(rvs.type in ("W1", "W1A", "W2", "S3", "MH"), over=direction)
    complies: building.story_count <= 6
    doubts: [rvs.type]
    remedy: {en: Check the type and the number of stories., id: Periksa tipe bangunan dan jumlah tingkatnya.}
    examples:
      - {given: {building: {type: W1a, story_count: 7}}, status: NC}
      - {given: {building: {type: W1a, story_count: 6}}, status: C}
      - {given: {building: {type: C1, story_count: 7}}, status: N/A}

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
