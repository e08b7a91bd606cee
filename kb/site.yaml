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
    explained: true
    help:
      en: >-
        Ss and S1 for a new building, on rock. They set BSE-2N, and BSE-1N at two thirds of it. For Indonesia, take them from
        the ministry's Desain Spektra Indonesia or RSA program. Kokoh can import its text or address.
      id: >-
        Ss dan S1 untuk bangunan baru, di batuan dasar. Keduanya menentukan BSE-2N, dan BSE-1N sebesar dua pertiganya. Untuk
        Indonesia, ambil dari Desain Spektra Indonesia atau program RSA. Teks atau alamatnya dapat diimpor.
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
      en: A table of mapped values by latitude and longitude, or your copy of the ministry's TABVAL.BIN, in the building file's folder. It fills those that are not given.
      id: Tabel nilai terpetakan menurut lintang dan bujur, atau salinan TABVAL.BIN Kementerian PU, dalam folder berkas bangunan. Nilai yang tidak diberikan diambil darinya.
    type: file
  hazard.ss:
    title: {en: Mapped acceleration of the hazard at short periods, id: Percepatan terpetakan level bahaya seismik pada periode pendek}
    symbol: Ss
    unit: g
    positive: true
    max: 10
    axes: [hazard]
    plausible: [0.002, 4]
    explained: true
    help:
      en: >-
        BSE-1E has a 20% chance of being exceeded in 50 years (225 years), and BSE-2E has 5% (975 years). Give Ss and S1 on
        rock. For Indonesia, read them from the maps in Peta Deagregasi Bahaya Gempa Indonesia (2022): the ministry's
        calculators give neither. For the US, use the USGS service for ASCE 41. Left blank, each level is tried at its cap,
        which comes from SDS and SD1: what passes there is C, and the rest stays U.
      id: >-
        BSE-1E berpeluang 20% terlampaui dalam 50 tahun (225 tahun), dan BSE-2E 5% (975 tahun). Isikan Ss dan S1 di batuan
        dasar. Untuk Indonesia, baca dari peta dalam Peta Deagregasi Bahaya Gempa Indonesia (2022): aplikasi Desain Spektra
        dan RSA tidak memberikannya. Untuk AS, gunakan layanan USGS untuk ASCE 41. Bila dikosongkan, tiap level dicoba pada
        batas atasnya, yang berasal dari SDS dan SD1: yang memenuhi di sana menjadi C, sisanya tetap U.
  hazard.s1:
    title: {en: Mapped acceleration of the hazard at 1 s, id: Percepatan terpetakan level bahaya seismik pada periode 1 detik}
    symbol: S1
    unit: g
    positive: true
    max: 10
    axes: [hazard]
    plausible: [0.001, 1.8]
    help:
      en: From the same maps as the hazard's Ss, for 20% (BSE-1E) and 5% (BSE-2E) in 50 years.
      id: Dari peta yang sama dengan Ss level bahaya seismik, untuk 20% (BSE-1E) dan 5% (BSE-2E) dalam 50 tahun.
