# The hazard levels against each other.
with: [asce41-17]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

checks:
  sanity.hazard_order:
    title: {en: BSE-1E against BSE-2E in SXS and SX1, id: BSE-1E terhadap BSE-2E pada SXS dan SX1}
    statement:
      en: Neither SXS nor SX1 is larger at BSE-1E than at the rarer BSE-2E.
      id: Baik SXS maupun SX1 pada BSE-1E tidak lebih besar daripada BSE-2E yang lebih jarang.
    evidence: corroborated
    applies: any(known(given(hazard.sxs)) or known(given(hazard.sx1)), over=hazard)
    complies:
      - at(hazard.sxs, hazard="BSE-1E") <= at(hazard.sxs, hazard="BSE-2E")
      - at(hazard.sx1, hazard="BSE-1E") <= at(hazard.sx1, hazard="BSE-2E")
    doubts: [hazard.sxs, hazard.sx1]
    remedy: {en: Check whether the two hazards were swapped., id: Periksa apakah kedua level bahaya seismik tertukar.}
    examples:
      - {given: {hazard.sx1: {BSE-1E: 0.2, BSE-2E: 0.3}, hazard.sxs: {BSE-1E: 0.5, BSE-2E: 0.6}}, status: C}
      - {given: {hazard.sx1: {BSE-1E: 0.2, BSE-2E: 0.3}, hazard.sxs: {BSE-1E: 0.6, BSE-2E: 0.6}}, status: C}
      - {given: {hazard.sx1: {BSE-1E: 0.2, BSE-2E: 0.3}, hazard.sxs: {BSE-1E: 0.7, BSE-2E: 0.6}}, status: NC}
      - {given: {hazard.sx1: {BSE-1E: 0.3, BSE-2E: 0.2}}, status: NC}
      - {given: {site.class: C, hazard: {ss: 1, s1: 0.4}}, status: N/A}

  sanity.mapped_hazard_order:
    title: {en: BSE-1E against BSE-2E in Ss and S1, id: BSE-1E terhadap BSE-2E pada Ss dan S1}
    statement:
      en: Neither Ss nor S1 is larger at BSE-1E than at the rarer BSE-2E.
      id: Baik Ss maupun S1 pada BSE-1E tidak lebih besar daripada BSE-2E yang lebih jarang.
    evidence: corroborated
    complies:
      - at(hazard.ss, hazard="BSE-1E") <= at(hazard.ss, hazard="BSE-2E")
      - at(hazard.s1, hazard="BSE-1E") <= at(hazard.s1, hazard="BSE-2E")
    doubts: [hazard.ss, hazard.s1]
    remedy: {en: Check whether the two hazards were swapped., id: Periksa apakah kedua level bahaya seismik tertukar.}
    examples:
      - {given: {hazard.s1: {BSE-1E: 0.2, BSE-2E: 0.3}, hazard.ss: {BSE-1E: 0.5, BSE-2E: 0.6}}, status: C}
      - {given: {hazard.s1: {BSE-1E: 0.2, BSE-2E: 0.3}, hazard.ss: {BSE-1E: 0.6, BSE-2E: 0.6}}, status: C}
      - {given: {hazard.s1: {BSE-1E: 0.2, BSE-2E: 0.3}, hazard.ss: {BSE-1E: 0.7, BSE-2E: 0.6}}, status: NC}
      - {given: {hazard.s1: {BSE-1E: 0.3, BSE-2E: 0.2}}, status: NC}

  sanity.given_sxs:
    title: {en: Given SXS against the derived one, id: Nilai SXS isian terhadap hasil hitungan}
    statement:
      en: The given SXS is within 10% of the one that the other inputs give.
      id: Nilai SXS yang diisikan berselisih paling besar 10% dari hasil hitungan data lainnya.
    applies: known(given(hazard.sxs))
    complies: 0.9 <= hazard.sxs / derived(hazard.sxs) <= 1.1
    doubts: [{hazard.sxs: derived(hazard.sxs)}]
    remedy:
      en: Confirm where the figure comes from, or leave it out so that it is derived.
      id: Pastikan asal angka tersebut, atau kosongkan agar dihitung.
    examples:
      - {given: {site.class: A, hazard.ss: 1.25, hazard.sxs: 0.89}, status: NC}
      - {given: {site.class: A, hazard.ss: 1.25, hazard.sxs: 0.9}, status: C}
      - {given: {site.class: A, hazard.ss: 1.25, hazard.sxs: 1.1}, status: C}
      - {given: {site.class: A, hazard.ss: 1.25, hazard.sxs: 1.11}, status: NC}
      - {given: {site.class: A, hazard.ss: 1.25}, status: N/A}

  sanity.given_sx1:
    title: {en: Given SX1 against the derived one, id: Nilai SX1 isian terhadap hasil hitungan}
    statement:
      en: The given SX1 is within 10% of the one that the other inputs give.
      id: Nilai SX1 yang diisikan berselisih paling besar 10% dari hasil hitungan data lainnya.
    applies: known(given(hazard.sx1))
    complies: 0.9 <= hazard.sx1 / derived(hazard.sx1) <= 1.1
    doubts: [{hazard.sx1: derived(hazard.sx1)}]
    remedy:
      en: Confirm where the figure comes from, or leave it out so that it is derived.
      id: Pastikan asal angka tersebut, atau kosongkan agar dihitung.
    examples:
      - {given: {site.class: A, hazard.s1: 0.5, hazard.sx1: 0.35}, status: NC}
      - {given: {site.class: A, hazard.s1: 0.5, hazard.sx1: 0.36}, status: C}
      - {given: {site.class: A, hazard.s1: 0.5, hazard.sx1: 0.44}, status: C}
      - {given: {site.class: A, hazard.s1: 0.5, hazard.sx1: 0.45}, status: NC}
      - {given: {site.class: A, hazard.s1: 0.5}, status: N/A}

  sanity.hazard_step:
    title: {en: BSE-1E is not far under BSE-2E, id: BSE-1E tidak jauh di bawah BSE-2E}
    statement:
      en: SXS and SX1 at BSE-1E are at least 15% of those at BSE-2E.
      id: SXS dan SX1 pada BSE-1E paling sedikit 15% dari nilainya pada BSE-2E.
    shown: [NC]
    applies: hazard == "BSE-1E"
    complies:
      - hazard.sxs >= 0.15 * at(hazard.sxs, hazard="BSE-2E")
      - hazard.sx1 >= 0.15 * at(hazard.sx1, hazard="BSE-2E")
    doubts: [hazard.sxs, hazard.sx1]
    remedy: {en: Look for a slipped decimal mark., id: Periksa tanda desimalnya.}
    examples:
      - {given: {hazard: {sxs: {BSE-1E: 0.15, BSE-2E: 1}, sx1: {BSE-1E: 0.06, BSE-2E: 0.4}}}, status: C}
      - {given: {hazard.sxs: {BSE-1E: 0.149, BSE-2E: 1}}, status: NC}
      - {given: {hazard.sx1: {BSE-1E: 0.059, BSE-2E: 0.4}}, status: NC}
      - {given: {hazard: {sxs: 1, sx1: 0.4}}, at: {hazard: BSE-2E}, status: N/A}

  sanity.hazard_shape:
    title: {en: SX1 against SXS, id: SX1 terhadap SXS}
    statement: {en: "At each hazard, SX1 is 0.12 to 2.5 times SXS.", id: "Pada setiap level bahaya seismik, SX1 bernilai 0,12 sampai 2,5 kali SXS."}
    shown: [NC]
    complies: 0.12 * hazard.sxs <= hazard.sx1 <= 2.5 * hazard.sxs
    doubts: [hazard.sxs, hazard.sx1]
    remedy: {en: Look for a slipped decimal mark., id: Periksa tanda desimalnya.}
    examples:
      - {given: {hazard: {sxs: 1, sx1: 0.119}}, status: NC}
      - {given: {hazard: {sxs: 1, sx1: 0.12}}, status: C}
      - {given: {hazard: {sxs: 0.2, sx1: 0.5}}, status: C}
      - {given: {hazard: {sxs: 0.2, sx1: 0.51}}, status: NC}
