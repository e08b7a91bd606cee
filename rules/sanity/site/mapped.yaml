when_given: [hazard, site]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

checks:
  sanity.site_accelerations:
    title: {en: Ss against S1, id: Ss terhadap S1}
    statement: {en: The mapped S1 of the site is 8% to 100% of its Ss., id: S1 terpetakan di situs bernilai 8% sampai 100% dari Ss.}
    complies: 0.08 * site.ss <= site.s1 <= site.ss
    doubts: [site.ss, site.s1]
    remedy: {en: "Look for a slipped decimal mark, or for the two swapped.", id: Periksa tanda desimalnya dan apakah keduanya tertukar.}
    examples:
      - {given: {site.ss: 0.6, site.s1: 0.5}, status: C}
      - {given: {site.ss: 0.6, site.s1: 0.6}, status: C}
      - {given: {site.ss: 0.6, site.s1: 0.7}, status: NC}
      - {given: {site.ss: 1, site.s1: 0.08}, status: C}
      - {given: {site.ss: 1, site.s1: 0.079}, status: NC}

  sanity.hazard_accelerations:
    title: {en: Ss against S1 of each hazard, id: Ss terhadap S1 setiap level bahaya seismik}
    statement:
      en: At each hazard, the mapped S1 is 8% to 100% of Ss.
      id: Pada setiap level bahaya seismik, S1 terpetakan bernilai 8% sampai 100% dari Ss.
    complies: 0.08 * hazard.ss <= hazard.s1 <= hazard.ss
    doubts: [hazard.ss, hazard.s1]
    remedy: {en: "Look for a slipped decimal mark, or for the two swapped.", id: Periksa tanda desimalnya dan apakah keduanya tertukar.}
    examples:
      - {given: {hazard.ss: 0.6, hazard.s1: 0.5}, status: C}
      - {given: {hazard.ss: 0.6, hazard.s1: 0.6}, status: C}
      - {given: {hazard.ss: 0.6, hazard.s1: 0.7}, status: NC}
      - {given: {hazard.ss: 1, hazard.s1: 0.08}, status: C}
      - {given: {hazard.ss: 1, hazard.s1: 0.079}, status: NC}

  sanity.peak_acceleration:
    title: {en: PGA against Ss, id: PGA terhadap Ss}
    statement: {en: The mapped PGA is 20% to 100% of Ss., id: PGA terpetakan bernilai 20% sampai 100% dari Ss.}
    shown: [NC]
    complies: 0.2 * site.ss <= site.pga <= site.ss
    doubts: [site.ss, site.pga]
    remedy: {en: "Look for a slipped decimal mark, or for the two swapped.", id: Periksa tanda desimalnya dan apakah keduanya tertukar.}
    examples:
      - {given: {site: {ss: 1, pga: 0.199}}, status: NC}
      - {given: {site: {ss: 1, pga: 0.2}}, status: C}
      - {given: {site: {ss: 1, pga: 1}}, status: C}
      - {given: {site: {ss: 1, pga: 1.01}}, status: NC}
