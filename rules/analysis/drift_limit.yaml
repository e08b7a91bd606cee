when_given: [linear, pushover]

quantities:
  analysis.drift_limit:
    title: {en: Story drift ratio of the objective, id: Batas rasio simpangan menurut sasaran kinerja}
    help:
      en: Damage Control and Limited Safety lie halfway between their neighbours.
      id: Damage Control dan Limited Safety berada di tengah antara dua level yang mengapitnya.
    symbol: θmax
    clause: FEMA 356 Table C1-3; ASCE 41-17 2.3.1
    evidence: recalled
    positive: true
    max: 1
    cases:
      - when: tier3.objective == "DC"
        then: (fema356.drift_at("IO") + fema356.drift_at("LS")) / 2
      - when: tier3.objective == "LtdS"
        then: (fema356.drift_at("LS") + fema356.drift_at("CP")) / 2
      - otherwise: fema356.drift_at(tier3.objective)
    plausible: [0.0005, 0.06]
    examples:
      - {given: {building.type: C2, tier3.objective: IO}, value: 0.005}
      - {given: {building.type: C2, tier3.objective: DC}, value: 0.0075}
      - {given: {building.type: C1, tier3.objective: LS}, value: 0.02}
      - {given: {building.type: C1, tier3.objective: LtdS}, value: 0.03}
      - {given: {building.type: S1, tier3.objective: CP}, value: 0.05}
      - {given: {tier3.objective: {BSE-2E: LS}}, at: {hazard: BSE-1E}, value: n/a}
