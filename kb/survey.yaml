# What the survey of the building found. Only the damage and the test results change a verdict.
facts:
  building.description:
    title: {en: Description, id: Deskripsi bangunan}
    help:
      en: A few sentences on its use, its structure and what has been altered.
      id: Beberapa kalimat tentang fungsi, struktur, dan perubahan yang pernah dilakukan.
    type: text
    informative: true
  building.photograph:
    title: {en: Photograph of the building, id: Foto bangunan}
    help: {en: A JPEG or PNG in the building file's folder., id: Berkas JPEG atau PNG di folder berkas bangunan.}
    type: file
    informative: true
  building.damage:
    title: {en: Worst existing damage to the structure, id: Kerusakan struktur terberat yang ada}
    help:
      en: >-
        Slight is hairline cracks or damaged finishes. Moderate is open or diagonal cracks, spalling, rust or rot in
        members that carry load. Severe is crushed concrete, bars that have buckled or rusted through, or a lean.
      id: >-
        Ringan berarti retak rambut atau kerusakan finishing. Sedang berarti retak terbuka atau diagonal, selimut
        terkelupas, karat, atau lapuk pada komponen pemikul beban. Berat berarti beton hancur, tulangan tertekuk atau
        habis berkarat, atau bangunan miring.
    choices:
      undamaged: {en: No damage, id: Tidak rusak, also: [none, tidak ada]}
      slight: {en: Slight, id: Rusak ringan, also: [ringan, light, minor]}
      moderate: {en: Moderate, id: Rusak sedang, also: [sedang]}
      severe: {en: Severe, id: Rusak berat, also: [berat, heavy]}
    informative: true
  building.damage_notes:
    title: {en: What is damaged and where, id: Jenis dan letak kerusakan}
    type: text
    informative: true
  building.damage_photograph:
    title: {en: Photograph of the damage, id: Foto kerusakan}
    type: file
    informative: true
  concrete.test_mean:
    title: {en: Mean cylinder strength from cores, id: Kuat tekan silinder rata-rata dari uji beton inti}
    symbol: f'c,mean
    unit: MPa
    positive: true
    plausible: [7 MPa, 90 MPa]
  concrete.test_deviation:
    title: {en: Standard deviation of the cores, id: Simpangan baku uji beton inti}
    symbol: σc
    unit: MPa
    plausible: [0.3 MPa, 15 MPa]
  rebar.test_mean:
    title: {en: Mean yield strength of the tested bars, id: Kuat leleh rata-rata dari uji tarik tulangan}
    symbol: fy,mean
    unit: MPa
    positive: true
    plausible: [200 MPa, 830 MPa]
  rebar.test_deviation:
    title: {en: Standard deviation of the tested bars, id: Simpangan baku uji tarik tulangan}
    symbol: σy
    unit: MPa
    plausible: [2 MPa, 120 MPa]
