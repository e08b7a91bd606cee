with: [sni1726-2019]
when_given: [calculator]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

checks:
  sanity.calculator_pga:
    title: {en: "The calculator's PGAM, recomputed", id: Hitung ulang PGAM dari aplikasi}
    statement: {en: The printed PGAM follows from PGA and the site class., id: PGAM yang tercetak sesuai dengan PGA dan kelas situs.}
    applies: known(calculator.pgam) and if_unknown(sanity.calculator_has_class, true)
    complies: sanity.as_printed(calculator.pgam, site.pgam)
    doubts: [site.pga]
    remedy:
      en: The figures may be of two sites, classes or editions. Run the calculator again and import its whole text.
      id: Angkanya mungkin berasal dari dua situs, kelas, atau edisi. Jalankan aplikasi lagi dan impor seluruh teksnya.
    examples:
      - {given: {site: {class: C, pga: 0.4}, calculator.pgam: 0.48}, status: C}
      - {given: {site: {class: C, pga: 0.4}, calculator.pgam: 0.56}, status: NC}
      - {given: {site: {class: C, pga: 0.4}, calculator: {class: E, pgam: 0.56}}, status: N/A}
      - {given: {calculator.class: C}, status: N/A}
