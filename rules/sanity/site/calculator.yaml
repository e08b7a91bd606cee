# What a hazard calculator printed, against what follows from the building's own site.
with: [asce7-16]
when_given: [calculator]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

functions:
  sanity.as_printed:
    title: {en: A printed figure agrees with the recomputed one, id: Angka tercetak sesuai dengan hasil hitung ulang}
    help:
      en: >-
        Within 1%, or the rounding of two decimals. Kokoh's figure may be higher on class B and on soil that was not
        investigated, for which it takes stricter coefficients.
      id: >-
        Dalam 1%, atau pembulatan dua desimal. Angka Kokoh boleh lebih besar pada kelas SB dan pada tanah yang tidak
        diselidiki, yang koefisiennya diambil lebih ketat.
    arguments: {printed: 1, own: 1}
    type: boolean
    cases:
      - when: not known(printed)
        then: true
      - when: if_unknown(site.class == "B" or not known(given(site.class)), false) and own > printed
        then: true
      - otherwise: abs(printed - own) <= max(0.01 * own, 0.006)
    examples:
      - {given: {site.class: D}, with: {printed: 1.0098, own: 1}, value: true}
      - {given: {site.class: D}, with: {printed: 1.0102, own: 1}, value: false}
      - {given: {site.class: D}, with: {printed: 0.1941, own: 0.2}, value: true}
      - {given: {site.class: D}, with: {printed: 0.1939, own: 0.2}, value: false}
      - {given: {site.class: B}, with: {printed: 0.9, own: 1}, value: true}
      - {given: {site.class: B}, with: {printed: 1.1, own: 1}, value: false}

quantities:
  sanity.calculator_is_here:
    title: {en: The calculator was asked about this place, id: Aplikasi ditanya untuk lokasi ini}
    type: boolean
    fixed: true
    formula: abs(calculator.latitude - site.latitude) <= 0.02 and abs(calculator.longitude - site.longitude) <= 0.02
    examples:
      - {given: {calculator: &point {latitude: -6.2, longitude: 106.8}, site: {latitude: -6.2195, longitude: 106.8195}}, value: true}
      - {given: {calculator: *point, site: {latitude: -6.2205, longitude: 106.8}}, value: false}
      - {given: {calculator: *point, site: {latitude: -6.2, longitude: 106.8205}}, value: false}
  sanity.calculator_has_class:
    title: {en: The calculator took this site class, id: Aplikasi memakai kelas situs ini}
    type: boolean
    fixed: true
    formula: calculator.class == site.class
    examples:
      - {given: {calculator.class: SD, site.class: D}, value: true}
      - {given: {calculator.class: SD, site.class: E}, value: false}

checks:
  sanity.calculator_place:
    title: {en: The calculator's coordinates against the building's, id: Koordinat pada aplikasi terhadap koordinat bangunan}
    statement:
      en: The mapped values were looked up within 0.02 degrees, about 2 km, of the building.
      id: Nilai terpetakan diambil dalam jarak 0,02 derajat, sekitar 2 km, dari bangunan.
    applies: not if_unknown(calculator.service == "usgs", false)
    complies: sanity.calculator_is_here
    doubts: [site.ss, site.s1, site.pga]
    remedy:
      en: Look the values up at the building's own coordinates (south is negative), and import them again.
      id: Ambil nilainya pada koordinat bangunan (selatan bernilai negatif), lalu impor kembali.
    examples:
      - {given: {calculator: *point, site: {latitude: -6.2, longitude: 106.8}}, status: C}
      - {given: {calculator: *point, site: {latitude: 6.2, longitude: 106.8}}, status: NC}
      - {given: {calculator.service: usgs}, status: N/A}

  sanity.calculator_class:
    title: {en: The calculator's site class against the building's, id: Kelas situs pada aplikasi terhadap kelas situs bangunan}
    statement: {en: The calculator was run for the building's site class., id: Aplikasi dijalankan untuk kelas situs bangunan ini.}
    applies: not if_unknown(calculator.service == "usgs", false)
    complies: sanity.calculator_has_class
    doubts: [{site.class: calculator.class}]
    remedy:
      en: Correct the site class, or run the calculator for the right one and import it again.
      id: Perbaiki kelas situsnya, atau jalankan aplikasi untuk kelas yang benar lalu impor kembali.
    examples:
      - {given: {calculator.class: SD, site.class: D}, status: C}
      - {given: {calculator.class: SE, site.class: D}, status: NC}
      - {given: {calculator.service: usgs}, status: N/A}

  sanity.calculator_mapped:
    title: {en: The calculator's Ss and S1 against the building's, id: Ss dan S1 dari aplikasi terhadap nilai bangunan}
    statement: {en: The building's Ss and S1 are within 1% of the calculator's., id: Ss dan S1 bangunan berselisih paling besar 1% dari nilai aplikasi.}
    applies: known(calculator.ss) or known(calculator.s1)
    complies:
      - not known(calculator.ss) or abs(calculator.ss - site.ss) <= 0.01 * site.ss
      - not known(calculator.s1) or abs(calculator.s1 - site.s1) <= 0.01 * site.s1
    doubts: [{site.ss: "first(calculator.ss, site.ss)"}, {site.s1: "first(calculator.s1, site.s1)"}]
    remedy: {en: Find out which of the two is for this site., id: Pastikan mana dari keduanya yang berlaku untuk situs ini.}
    examples:
      - {given: {calculator: {ss: 1.0098, s1: 0.5049}, site: {ss: 1, s1: 0.5}}, status: C}
      - {given: {calculator.ss: 1.0102, site: {ss: 1, s1: 0.5}}, status: NC}
      - {given: {calculator.s1: 0.5051, site: {ss: 1, s1: 0.5}}, status: NC}
      - {given: {calculator.class: D}, status: N/A}

  sanity.calculator_short:
    title: {en: "The calculator's Fa, SMS and SDS, recomputed", id: "Hitung ulang Fa, SMS, dan SDS dari aplikasi"}
    statement:
      en: The printed Fa, SMS and SDS follow from Ss and the site class.
      id: Fa, SMS, dan SDS yang tercetak sesuai dengan Ss dan kelas situs.
    applies: (known(calculator.fa) or known(calculator.sms) or known(calculator.sds)) and if_unknown(sanity.calculator_has_class, true)
    complies:
      - sanity.as_printed(calculator.fa, site.fa)
      - sanity.as_printed(calculator.sms, site.fa * site.ss)
      - sanity.as_printed(calculator.sds, site.sds)
    doubts:
      - site.sds: >-
          max(site.sds, first(calculator.sds, 0), 2 / 3 * first(calculator.sms, 0), 2 / 3 * first(calculator.fa * site.ss, 0),
          2 / 3 * first(site.fa * site.ss, 0))
    remedy: &mixed
      en: The figures may be of two sites, classes or editions. Run the calculator again and import its whole text.
      id: Angkanya mungkin berasal dari dua situs, kelas, atau edisi. Jalankan aplikasi lagi dan impor seluruh teksnya.
    examples:
      - {given: {site: &site {class: C, ss: 1, s1: 0.4}, calculator: {fa: 1.2, sms: 1.2, sds: 0.8}}, status: C}
      - {given: {site: *site, calculator.fa: 1.3}, status: NC}
      - {given: {site: *site, calculator.sms: 1.1}, status: NC}
      - {given: {site: *site, calculator.sds: 0.9}, status: NC}
      - {given: {site: *site, calculator: {class: D, sds: 0.9}}, status: N/A}
      - {given: {site: *site, calculator.class: C}, status: N/A}

  sanity.calculator_long:
    title: {en: "The calculator's Fv, SM1 and SD1, recomputed", id: "Hitung ulang Fv, SM1, dan SD1 dari aplikasi"}
    statement:
      en: The printed Fv, SM1 and SD1 follow from S1 and the site class.
      id: Fv, SM1, dan SD1 yang tercetak sesuai dengan S1 dan kelas situs.
    applies: (known(calculator.fv) or known(calculator.sm1) or known(calculator.sd1)) and if_unknown(sanity.calculator_has_class, true)
    complies:
      - sanity.as_printed(calculator.fv, site.fv)
      - sanity.as_printed(calculator.sm1, site.fv * site.s1)
      - sanity.as_printed(calculator.sd1, site.sd1)
    doubts:
      - site.sd1: >-
          max(site.sd1, first(calculator.sd1, 0), 2 / 3 * first(calculator.sm1, 0), 2 / 3 * first(calculator.fv * site.s1, 0),
          2 / 3 * first(site.fv * site.s1, 0))
    remedy: *mixed
    examples:
      - {given: {site: *site, calculator: {fv: 1.5, sm1: 0.6, sd1: 0.4}}, status: C}
      - {given: {site: *site, calculator.fv: 1.4}, status: NC}
      - {given: {site: *site, calculator.sm1: 0.7}, status: NC}
      - {given: {site: *site, calculator.sd1: 0.5}, status: NC}
      - {given: {site: *site, calculator: {class: D, sd1: 0.5}}, status: N/A}
      - {given: {site: *site, calculator.class: C}, status: N/A}

  sanity.calculator_corners:
    title: {en: "The calculator's T0 and Ts, recomputed", id: Hitung ulang T0 dan Ts dari aplikasi}
    statement: {en: The printed T0 and Ts follow from the printed SDS and SD1., id: T0 dan Ts yang tercetak sesuai dengan SDS dan SD1 yang tercetak.}
    shown: [NC]
    complies:
      - not known(calculator.ts) or abs(calculator.ts * calculator.sds / s - calculator.sd1) <= 0.02
      - not known(calculator.t0) or abs(calculator.t0 * calculator.sds / s - 0.2 * calculator.sd1) <= 0.01
    doubts: [site.sds, site.sd1]
    remedy: *mixed
    examples:
      - {given: {calculator: {sds: 1, sd1: 0.5, ts: 0.5195 s, t0: 0.1098 s}}, status: C}
      - {given: {calculator: {sds: 1, sd1: 0.5, ts: 0.5205 s}}, status: NC}
      - {given: {calculator: {sds: 1, sd1: 0.5, t0: 0.1102 s}}, status: NC}
