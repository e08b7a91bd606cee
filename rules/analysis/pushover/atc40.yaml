# Of the curves of a direction, the worst governs.
when_given: [pushover]
defaults: {clause: ATC-40 Table 11-2, evidence: recalled, fixed: true}

quantities:
  pushover.inelastic_drift_ratio:
    title: {en: Inelastic roof drift ratio at the target, id: Rasio simpangan atap inelastik pada target}
    help:
      en: The part beyond the effective yield point. A curve with no yield point is elastic as far as it goes.
      id: Bagian setelah titik leleh efektif. Kurva tanpa titik leleh dianggap elastik sampai ujungnya.
    symbol: (δt − Δy)/hn
    formula: max(0 * m, pushover.target - otherwise(pushover.dy, pushover.end)) / building.roof_height if applicable(pushover.target) else na
    examples:
      - {given: {building.height: 10 m, pushover: {target: 90 mm, vy: 100 kN, ke: 5000 kN/m}}, value: 0.007}
      - {given: {building.height: 10 m, pushover: {displacement: [0 mm, 20 mm, 40 mm], shear: [0 kN, 100 kN, 200 kN], target: 30 mm}}, value: 0}
      - {given: {building.height: 10 m, pushover: {displacement: [0 mm, 20 mm, 40 mm], shear: [0 kN, 100 kN, 200 kN], target: 70 mm}}, value: 0.003}

  pushover.atc40_drift_level:
    title: {en: ATC-40 level by the drifts alone, id: Level kinerja ATC-40 menurut simpangan saja}
    help:
      en: The largest roof drifts of the curves are set against their smallest shear at the target.
      id: Simpangan atap terbesar dari semua kurva dibandingkan dengan geser terkecilnya pada target.
    conclusion: true
    choices: &levels
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      DC: {en: Damage Control, id: Damage Control}
      LS: {en: Life Safety, id: Life Safety}
      SS: {en: Structural Stability, id: Structural Stability}
      beyond: {en: Beyond Structural Stability, id: Melampaui Structural Stability}
    formula: >-
      atc40.level_by_both_drifts(pushover.largest(pushover.drift_ratio), pushover.largest(pushover.inelastic_drift_ratio),
      pushover.smallest(pushover.target_shear / building.weight))
    examples:
      - {given: {building.height: 10 m, pushover.target: 50 mm}, value: IO}
      - {given: {building.height: 10 m, pushover.target: 60 mm}, value: unknown}
      - {given: {building.height: 10 m, pushover.target: 0.15 m}, value: DC}
      - {given: {building.height: 10 m, pushover.target: 0.25 m}, value: unknown}
      # The curve yields at 20 mm.
      - given:
          building: {height: 10 m, weight: 1000 kN}
          pushover:
            displacement: [0 m, 0.02 m, 0.4 m]
            shear: [0 kN, 100 kN, 100 kN]
            target: {BSE-1E: {x: 69 mm, y: 90 mm}, BSE-2E: {x: 180 mm, y: 250 mm}}
        value: {BSE-1E: {x: IO, y: DC}, BSE-2E: {x: LS, y: SS}}

  pushover.atc40_level:
    title: {en: Indicative ATC-40 level by roof drift, id: Level kinerja indikatif ATC-40 menurut simpangan atap}
    help:
      en: By total and inelastic drift. A level that the hinges deny is lowered.
      id: Menurut simpangan total dan inelastik. Level yang digugurkan oleh sendi plastis diturunkan.
    conclusion: true
    choices: *levels
    cases:
      - when: pushover.hinge_level == "beyond" or pushover.atc40_drift_level == "beyond"
        then: '"beyond"'
      - when: pushover.hinge_level == "CP"
        then: '"SS"'
      - when: pushover.hinge_level == "LS" and pushover.atc40_drift_level == "IO"
        then: '"DC"'
      - otherwise: pushover.atc40_drift_level
    examples:
      - {given: {building.height: 10 m, pushover.target: 50 mm}, value: IO}
      - given:
          building.height: 10 m
          pushover:
            displacement: [0 mm, 10 mm, 20 mm, 30 mm, 40 mm]
            shear: [0 kN, 100 kN, 105 kN, 110 kN, 115 kN]
            hinges_io_to_ls: [0, 0, 1, 0, 0]
            hinges_ls_to_cp: [0, 0, 0, 1, 0]
            hinges_beyond_cp: [0, 0, 0, 0, 1]
            target: {BSE-1E: {x: 10 mm, y: 20 mm}, BSE-2E: {x: 30 mm, y: 40 mm}}
        value: {BSE-1E: {x: IO, y: DC}, BSE-2E: {x: SS, y: beyond}}
      - given:
          building.height: 10 m
          pushover:
            {displacement: [0 m, 0.02 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 180 mm,
             hinges_io_to_ls: [0, 0, 1], hinges_ls_to_cp: [0, 0, 0], hinges_beyond_cp: [0, 0, 0]}
        value: LS
