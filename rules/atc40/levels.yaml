defaults: {clause: Table 11-2, evidence: recalled}

functions:
  atc40.level_at:
    title: {en: ATC-40 level at a total drift ratio, id: Level kinerja ATC-40 pada suatu rasio simpangan total}
    help:
      en: >-
        By total drift, Damage Control ends where Life Safety does, at 2%. Past it, the limit of Structural Stability
        needs the shear over the gravity load.
      id: >-
        Menurut simpangan total, Damage Control berakhir pada batas Life Safety, yaitu 2%. Di atasnya, batas
        Structural Stability memerlukan rasio geser terhadap beban gravitasi.
    arguments: {drift: 1, shear_over_weight: 1}
    choices: &levels
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      DC: {en: Damage Control, id: Damage Control}
      LS: {en: Life Safety, id: Life Safety}
      SS: {en: Structural Stability, id: Structural Stability}
      beyond: {en: Beyond Structural Stability, id: Melampaui Structural Stability}
    cases:
      - when: drift <= 0.01
        then: '"IO"'
      - when: drift <= 0.02
        then: '"DC"'
      - when: drift <= 0.33 * otherwise(shear_over_weight, unknown())
        then: '"SS"'
      - otherwise: '"beyond"'
    examples:
      - {with: {drift: 0.01, shear_over_weight: 0.1}, value: IO}
      - {with: {drift: 0.0101, shear_over_weight: 0.1}, value: DC}
      - {with: {drift: 0.02, shear_over_weight: 0.1}, value: DC}
      - {with: {drift: 0.0201, shear_over_weight: 0.1}, value: SS}
      - {with: {drift: 0.033, shear_over_weight: 0.1}, value: SS}
      - {with: {drift: 0.0331, shear_over_weight: 0.1}, value: beyond}

  atc40.inelastic_within:
    title: {en: The inelastic drift is within a limit, id: Simpangan inelastik tidak melebihi suatu batas}
    help:
      en: It is a part of the total drift, so a small total needs no yield point.
      id: Simpangan inelastik adalah bagian dari simpangan total, sehingga simpangan total yang kecil tidak memerlukan titik leleh.
    arguments: {drift: 1, inelastic: 1, limit: 1}
    type: boolean
    formula: drift <= limit or otherwise(inelastic, unknown()) <= limit
    examples:
      - {with: {drift: 0.01, inelastic: 0.005, limit: 0.005}, value: true}
      - {with: {drift: 0.01, inelastic: 0.0051, limit: 0.005}, value: false}

  atc40.level_by_both_drifts:
    title: {en: ATC-40 level by total and inelastic drift, id: Level kinerja ATC-40 menurut simpangan total dan inelastik}
    help:
      en: Inelastic drift is the part beyond the effective yield point. Life Safety and Structural Stability set no limit on it.
      id: Simpangan inelastik adalah bagian setelah titik leleh efektif. Life Safety dan Structural Stability tidak membatasinya.
    arguments: {drift: 1, inelastic: 1, shear_over_weight: 1}
    choices: *levels
    cases:
      - when: atc40.level_at(drift, shear_over_weight) in ("SS", "beyond")
        then: atc40.level_at(drift, shear_over_weight)
      - when: atc40.level_at(drift, shear_over_weight) == "IO" and atc40.inelastic_within(drift, inelastic, 0.005)
        then: '"IO"'
      - when: atc40.inelastic_within(drift, inelastic, 0.015)
        then: '"DC"'
      - otherwise: '"LS"'
    examples:
      - {with: {drift: 0.01, inelastic: 0.005, shear_over_weight: 0.1}, value: IO}
      - {with: {drift: 0.01, inelastic: 0.0051, shear_over_weight: 0.1}, value: DC}
      - {with: {drift: 0.0101, inelastic: 0.001, shear_over_weight: 0.1}, value: DC}
      - {with: {drift: 0.02, inelastic: 0.015, shear_over_weight: 0.1}, value: DC}
      - {with: {drift: 0.02, inelastic: 0.0151, shear_over_weight: 0.1}, value: LS}
      - {with: {drift: 0.0201, inelastic: 0.001, shear_over_weight: 0.1}, value: SS}
