when_given: [concrete.test_mean, rebar.test_mean]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

checks:
  sanity.cores:
    title: {en: Cores against the stated strength, id: Beton inti terhadap mutu yang diisikan}
    statement:
      en: The mean of the cores, less one standard deviation, reaches the stated strength.
      id: Rata-rata uji beton inti dikurangi satu simpangan baku mencapai kekuatan yang diisikan.
    applies: known(concrete.test_mean) and known(concrete.fc)
    complies: concrete.test_mean - if_unknown(concrete.test_deviation, 0 * MPa) >= concrete.fc
    doubts: [{concrete.fc: "max(concrete.test_mean - if_unknown(concrete.test_deviation, 0 * MPa), 1 * MPa)"}]
    remedy:
      en: Give the mean less one standard deviation as the strength, in place of the grade on the drawings.
      id: Isikan rata-rata dikurangi satu simpangan baku sebagai kekuatannya, menggantikan mutu pada gambar.
    examples:
      - {given: {concrete.fc: 20 MPa, concrete.test_mean: 20 MPa}, status: C}
      - {given: {concrete.fc: 20 MPa, concrete.test_mean: 19.9 MPa}, status: NC}
      - {given: {concrete.fc: 20 MPa, concrete: {test_mean: 24 MPa, test_deviation: 4 MPa}}, status: C}
      - {given: {concrete.fc: 20 MPa, concrete: {test_mean: 24 MPa, test_deviation: 5 MPa}}, status: NC}
      - {given: {concrete.fc: 20 MPa}, status: N/A}
      - {given: {concrete.test_mean: 20 MPa}, status: N/A}

  sanity.tested_bars:
    title: {en: Tested bars against the stated strength, id: Uji tarik tulangan terhadap mutu yang diisikan}
    statement:
      en: The mean of the tested bars, less one standard deviation, reaches the stated strength.
      id: Rata-rata uji tarik tulangan dikurangi satu simpangan baku mencapai kekuatan yang diisikan.
    applies: known(rebar.test_mean) and known(rebar.fy)
    complies: rebar.test_mean - if_unknown(rebar.test_deviation, 0 * MPa) >= rebar.fy
    doubts: [{rebar.fy: "max(rebar.test_mean - if_unknown(rebar.test_deviation, 0 * MPa), 1 * MPa)"}]
    remedy:
      en: Give the mean less one standard deviation as the strength, in place of the grade on the drawings.
      id: Isikan rata-rata dikurangi satu simpangan baku sebagai kekuatannya, menggantikan mutu pada gambar.
    examples:
      - {given: {rebar.fy: 400 MPa, rebar.test_mean: 400 MPa}, status: C}
      - {given: {rebar.fy: 400 MPa, rebar.test_mean: 399 MPa}, status: NC}
      - {given: {rebar.fy: 400 MPa, rebar: {test_mean: 430 MPa, test_deviation: 30 MPa}}, status: C}
      - {given: {rebar.fy: 400 MPa, rebar: {test_mean: 430 MPa, test_deviation: 31 MPa}}, status: NC}
      - {given: {rebar.fy: 400 MPa}, status: N/A}
      - {given: {rebar.test_mean: 400 MPa}, status: N/A}
