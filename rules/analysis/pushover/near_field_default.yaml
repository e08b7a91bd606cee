without: [asce41-17]
when_given: [pushover]

quantities:
  pushover.near_field:
    title: {en: Near-field factor, id: Faktor efek dekat sesar}
    help:
      en: Without the hazard levels of ASCE 41, the value for a site near a fault is taken.
      id: Tanpa level bahaya seismik ASCE 41, dipakai nilai untuk situs dekat sesar.
    symbol: λ
    clause: ASCE 41-17 Eq. 7-33
    evidence: corroborated
    max: 1
    applies: any(applicable(pushover.negative_slope), over=(hazard, direction, curve))
    formula: "0.8"
    examples:
      - {given: {pushover.negative_slope: 0.1}, value: 0.8}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 110 kN], target: 70 mm}}, value: n/a}
