when_given: [linear, pushover, action, tier3]

quantities:
  tier3.objective:
    title: {en: Performance objective, id: Sasaran kinerja}
    help:
      en: >-
        The structural level sought at each hazard. Once the owner names a level for any hazard,
        the hazards left out are no part of the objective.
      id: >-
        Level kinerja struktur yang disasar pada tiap level bahaya seismik. Bila pemilik menetapkan level untuk
        suatu level bahaya seismik, level bahaya seismik yang tidak disebut bukan bagian dari sasaran.
    clause: ASCE 41-17 2.2
    evidence: corroborated
    axes: [hazard]
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy, also: [S-1]}
      DC: {en: Damage Control, id: Damage Control, also: [S-2]}
      LS: {en: Life Safety, id: Life Safety, also: [S-3]}
      LtdS: {en: Limited Safety, id: Limited Safety, also: [S-4]}
      CP: {en: Collapse Prevention, id: Collapse Prevention, also: [S-5]}
    cases:
      - when: known(given(tier3.objective))
        then: given(tier3.objective)
      - when: any(known(given(tier3.objective)), over=hazard)
        then: na
      - otherwise: tier3.basic_level(hazard)
    examples:
      - {given: {tier3.objective: {BSE-2E: LS}}, at: {hazard: BSE-2E}, value: LS}
      - {given: {tier3.objective: {BSE-2E: LS}}, at: {hazard: BSE-1E}, value: n/a}
      - {given: {tier3.objective: {BSE-2N: LS}}, at: {hazard: BSE-2E}, value: n/a}
