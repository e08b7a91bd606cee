# With no deviation the mean stands in for the lower bound. What fails at the mean fails, and nothing passes on it.
with: [layout]
when_given: [concrete.test_mean, rebar.test_mean]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

checks:
  sanity.core_scatter:
    title: {en: Scatter of the cores, id: Sebaran hasil uji beton inti}
    statement:
      en: The standard deviation is given with the mean, as the lower bound needs both.
      id: Simpangan baku diisikan bersama rata-ratanya, karena batas bawah memerlukan keduanya.
    applies: known(concrete.test_mean)
    complies: known(concrete.test_deviation)
    doubts: [concrete.lower_bound]
    remedy:
      en: Give the standard deviation of the cores.
      id: Isikan simpangan baku uji beton inti.
    examples:
      - {given: {concrete.test_mean: 20 MPa}, status: NC}
      - {given: {concrete: {test_mean: 20 MPa, test_deviation: 2 MPa}}, status: C}
      - {given: {concrete.test_deviation: 2 MPa}, status: N/A}

  sanity.bar_scatter:
    title: {en: Scatter of the tested bars, id: Sebaran hasil uji tarik tulangan}
    statement:
      en: The standard deviation is given with the mean, as the lower bound needs both.
      id: Simpangan baku diisikan bersama rata-ratanya, karena batas bawah memerlukan keduanya.
    applies: known(rebar.test_mean)
    complies: known(rebar.test_deviation)
    doubts: [rebar.lower_bound]
    remedy:
      en: Give the standard deviation of the tested bars.
      id: Isikan simpangan baku uji tarik tulangan.
    examples:
      - {given: {rebar.test_mean: 400 MPa}, status: NC}
      - {given: {rebar: {test_mean: 400 MPa, test_deviation: 20 MPa}}, status: C}
      - {given: {rebar.test_deviation: 20 MPa}, status: N/A}
