facts:
  site.class:
    title: {en: Site class, id: Kelas situs}
    choices:
      A: {en: Hard rock, id: Batuan keras, id_label: SA}
      B: {en: Rock, id: Batuan, id_label: SB}
      C: {en: Very dense soil or soft rock, id: Tanah keras, id_label: SC}
      D: {en: Stiff soil, id: Tanah sedang, id_label: SD}
      E: {en: Soft soil, id: Tanah lunak, id_label: SE}
      F: {en: Soil that needs its own study, id: Tanah khusus, id_label: SF}
  site.ss:
    title: {en: Mapped MCER acceleration at short periods, id: Percepatan MCER terpetakan pada periode pendek}
    symbol: Ss
    unit: g
    positive: true
    max: 10
    plausible: [0.005, 4]
  site.s1:
    title: {en: Mapped MCER acceleration at 1 s, id: Percepatan MCER terpetakan pada periode 1 detik}
    symbol: S1
    unit: g
    positive: true
    max: 10
    plausible: [0.002, 1.8]
  site.pga:
    title: {en: Mapped peak ground acceleration, id: Percepatan tanah puncak terpetakan}
    symbol: PGA
    unit: g
    max: 10
    plausible: [0.002, 1.8]
  site.tl:
    title: {en: Long-period transition, id: Transisi periode panjang}
    symbol: TL
    unit: s
    positive: true
    plausible: [3 s, 20 s]
  site.latitude:
    title: {en: Latitude in degrees, id: Lintang dalam derajat}
    signed: true
    min: -90
    max: 90
    informative: true
    plausible: [-90, 90]
  site.longitude:
    title: {en: Longitude in degrees, id: Bujur dalam derajat}
    signed: true
    min: -180
    max: 180
    informative: true
    plausible: [-180, 180]
  site.grid:
    title: {en: Hazard grid file, id: Berkas grid bahaya seismik}
    help:
      en: A table of mapped values by latitude and longitude, in the building file's folder. It fills those that are not given.
      id: Tabel nilai terpetakan menurut lintang dan bujur, dalam folder berkas bangunan. Nilai yang tidak diberikan diambil darinya.
    type: file
  hazard.ss:
    title: {en: Mapped acceleration of the hazard at short periods, id: Percepatan terpetakan level bahaya seismik pada periode pendek}
    symbol: Ss
    unit: g
    positive: true
    max: 10
    axes: [hazard]
    plausible: [0.002, 4]
  hazard.s1:
    title: {en: Mapped acceleration of the hazard at 1 s, id: Percepatan terpetakan level bahaya seismik pada periode 1 detik}
    symbol: S1
    unit: g
    positive: true
    max: 10
    axes: [hazard]
    plausible: [0.001, 1.8]
