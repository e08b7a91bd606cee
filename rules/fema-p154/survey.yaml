# What the screener records, besides the type, the stories and the site.
defaults: {clause: "FEMA P-154 (2015), Level 1 forms", evidence: recalled}

facts:
  rvs.era:
    title: {en: Era of the design, id: Era peraturan desain}
    help:
      en: >-
        This answer often decides the screening, so Kokoh never takes it from the year. Choose post_benchmark only where the building
        was designed and built to a modern seismic code, with ductile details.
      id: >-
        Jawaban ini sering menentukan hasil, sehingga Kokoh tidak pernah mengambilnya dari tahun. Pilih post_benchmark hanya bila bangunan
        didesain dan dibangun menurut peraturan gempa modern, dengan detail daktail.
    choices:
      pre_code: {en: Before seismic codes were enforced, id: Sebelum peraturan gempa diberlakukan, also: [pre-code]}
      between: {en: Between the first code and the benchmark, id: Antara peraturan pertama dan tahun acuan}
      post_benchmark: {en: From the benchmark year on, id: Sejak tahun acuan (benchmark), also: [post-benchmark]}
  rvs.vertical_irregularity:
    title: {en: Vertical irregularity seen, id: Ketidakberaturan vertikal yang terlihat}
    help:
      en: >-
        Give the worst. Severe: a weak or soft story, short columns, or an out-of-plane setback. Moderate: a sloping site,
        an in-plane setback, or split levels.
      id: >-
        Isikan yang terburuk. Berat: tingkat lemah atau lunak, kolom pendek, atau pergeseran tegak lurus bidang. Sedang: lahan miring,
        pergeseran sebidang, atau lantai split level.
    choices:
      none: {en: None, id: Tidak ada, also: ["no", tidak]}
      moderate: {en: Moderate, id: Sedang}
      severe: {en: Severe, id: Berat}
    formula: unknown()
    examples:
      - {value: unknown}
  rvs.plan_irregularity:
    title: {en: Plan irregularity seen, id: Ketidakberaturan denah yang terlihat}
    help:
      en: Torsion, walls or frames that are not parallel, a wing over 6 m long, a floor opening over half the width, or beams that miss the columns.
      id: Torsi, dinding atau portal yang tidak sejajar, sayap lebih dari 6 m, bukaan lantai lebih dari setengah lebarnya, atau balok yang tidak segaris dengan kolom.
    type: boolean
    formula: unknown()
    examples:
      - {value: unknown}
  rvs.soil:
    title: {en: Soil type on the form, id: Jenis tanah pada formulir}
    help:
      en: It is the site class. The form takes D where that is unknown.
      id: Sama dengan kelas situs. Formulir memakai D bila kelas situs tidak diketahui.
    choices: [A, B, C, D, E, F]
    evidence: corroborated
    formula: site.class
    default: '"D"'
    examples:
      - {given: {site.class: SE}, value: E}
      - {value: D}
  rvs.liquefaction:
    title: {en: The ground may liquefy, id: Tanah berpotensi likuefaksi}
    help: &from_maps
      en: Take it from a hazard map or a soil report. Leave it blank where you do not know.
      id: Ambil dari peta bahaya atau laporan penyelidikan tanah. Kosongkan bila tidak diketahui.
    type: boolean
    formula: unknown()
    examples:
      - {value: unknown}
  rvs.landslide:
    title: {en: A landslide or rockfall could reach the site, id: Lokasi berpotensi terkena longsor atau jatuhan batu}
    help: *from_maps
    type: boolean
  rvs.fault_rupture:
    title: {en: A fault could break the ground at the site, id: Sesar berpotensi merobek permukaan tanah di lokasi}
    help: *from_maps
    type: boolean
  rvs.pounding:
    title: {en: It could pound against a neighbour, id: Berpotensi berbenturan dengan bangunan sebelah}
    help:
      en: >-
        The gap for each story of the lower building is under 50 mm in the Very High region, 38 mm in High, 25 mm in Moderately High,
        or 13 mm elsewhere.
      id: >-
        Celah untuk tiap tingkat bangunan yang lebih rendah kurang dari 50 mm di wilayah Sangat Tinggi, 38 mm di Tinggi, 25 mm di Agak Tinggi,
        atau 13 mm di wilayah lain.
    type: boolean
  rvs.falling_hazard:
    title: {en: Parts of a taller neighbour could fall on it, id: Berpotensi tertimpa bagian bangunan sebelah yang lebih tinggi}
    type: boolean
  rvs.damage:
    title: {en: The structure is seriously damaged or decayed, id: Struktur rusak atau lapuk secara berarti}
    type: boolean
    formula: building.damage in ("moderate", "severe")
    examples:
      - {given: {building.damage: slight}, value: false}
      - {given: {building.damage: moderate}, value: true}
      - {value: unknown}

tables:
  rvs.type_table:
    title: {en: Column of the form for each building type, id: Kolom formulir untuk tiap tipe bangunan}
    by: [building type]
    choices: &types [W1, W1A, W2, S1, S2, S3, S4, S5, C1, C2, C3, PC1, PC2, RM1, RM2, URM, MH, other]
    rows:
      W1: W1
      W1a: W1A
      W2: W2
      S1, S1a: S1
      S2, S2a: S2
      S3: S3
      S4: S4
      S5, S5a: S5
      C1: C1
      C2, C2a: C2
      C3, C3a: C3
      PC1, PC1a: PC1
      PC2, PC2a: PC2
      RM1: RM1
      RM2: RM2
      URM, URMa: URM
      S6, CFS1, CFS2, mixed, other: other
  rvs.region_table:
    title: {en: Accelerations at which each region ends, id: Percepatan pada batas atas tiap wilayah}
    help: {en: SDS and SD1 are what Ss and S1 give on soil D., id: SDS dan SD1 adalah hasil Ss dan S1 di tanah D.}
    clause: FEMA P-154 (2015), seismicity regions
    by: [region, acceleration]
    columns: [ss, s1, sds, sd1]
    unit: g
    rows:
      low: [0.25, 0.1, 0.267, 0.16]
      moderate: [0.5, 0.2, 0.467, 0.293]
      moderately_high: [1.0, 0.4, 0.733, 0.507]
      high: [1.5, 0.6, 1.0, 0.68]

functions:
  rvs.beyond:
    title: {en: Ss or S1 lies beyond a region, id: Ss atau S1 melampaui suatu wilayah}
    clause: FEMA P-154 (2015), seismicity regions
    arguments: {region: text}
    type: boolean
    formula: site.ss >= rvs.region_table(region, "ss") or site.s1 >= rvs.region_table(region, "s1")
    examples:
      - {given: {site.ss: 1.5}, with: {region: high}, value: true}
      - {given: {site: {ss: 1.499, s1: 0.599}}, with: {region: high}, value: false}

quantities:
  rvs.soil_assumed:
    title: {en: The site class is only assumed, id: Kelas situs hanya diasumsikan}
    clause: Kokoh
    type: boolean
    fixed: true
    formula: false
    examples:
      - {given: {site.class: D}, value: false}
  rvs.type:
    title: {en: Building type on the form, id: Tipe bangunan pada formulir}
    help:
      en: For manufactured housing, which ASCE 41 has no type for, give MH here.
      id: Untuk rumah pabrikan, yang tidak memiliki tipe di ASCE 41, isikan MH di sini.
    choices: *types
    formula: rvs.type_table(building.type)
    examples:
      - {given: {building.type: {x: C2a, y: W1a}}, value: {x: C2, y: W1A}}
      - {given: {building.type: CFS2}, value: other}
  rvs.region:
    title: {en: Seismicity region, id: Wilayah kegempaan}
    help:
      en: From the mapped Ss and S1 on rock. The one that gives the higher region governs.
      id: Dari Ss dan S1 terpetakan di batuan dasar. Yang memberi wilayah lebih tinggi menentukan.
    clause: FEMA P-154 (2015), seismicity regions
    choices:
      low: {en: Low, id: Rendah}
      moderate: {en: Moderate, id: Sedang}
      moderately_high: {en: Moderately High, id: Agak Tinggi}
      high: {en: High, id: Tinggi}
      very_high: {en: Very High, id: Sangat Tinggi}
    cases:
      - {when: rvs.beyond("high"), then: '"very_high"'}
      - {when: rvs.beyond("moderately_high"), then: '"high"'}
      - {when: rvs.beyond("moderate"), then: '"moderately_high"'}
      - {when: rvs.beyond("low"), then: '"moderate"'}
      - {otherwise: '"low"'}
    examples:
      - {given: {site: {ss: 1.5}}, value: very_high}
      - {given: {site: {ss: 1.2, s1: 0.6}}, value: very_high}
      - {given: {site: {ss: 1.499, s1: 0.599}}, value: high}
      - {given: {site: {ss: 1.0, s1: 0.3}}, value: high}
      - {given: {site: {ss: 0.8, s1: 0.4}}, value: high}
      - {given: {site: {ss: 0.999, s1: 0.399}}, value: moderately_high}
      - {given: {site: {ss: 0.5, s1: 0.15}}, value: moderately_high}
      - {given: {site: {ss: 0.4, s1: 0.2}}, value: moderately_high}
      - {given: {site: {ss: 0.499, s1: 0.199}}, value: moderate}
      - {given: {site: {ss: 0.25, s1: 0.08}}, value: moderate}
      - {given: {site: {ss: 0.2, s1: 0.1}}, value: moderate}
      - {given: {site: {ss: 0.249, s1: 0.099}}, value: low}
      - {given: {site: {ss: 1.2}}, value: unknown}
