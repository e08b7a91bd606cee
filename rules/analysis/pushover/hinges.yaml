when_given: [pushover.hinges_to_io, pushover.hinges_io_to_ls, pushover.hinges_ls_to_cp, pushover.hinges_beyond_cp]
defaults: {clause: ASCE 41-17 7.5.3.2.2, evidence: recalled}

functions:
  pushover.count_at_target:
    title: {en: Count at the first step that reaches the target, id: Jumlah pada langkah pertama yang mencapai target}
    arguments: {hinges: 1}
    formula: >-
      max(hinges if step == curve_point(pushover.displacement, pushover.shear, pushover.target).step else na,
          over=step)
    examples:
      - given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 70 mm}}
        with: {hinges: 4}
        value: 4

quantities:
  pushover.counts_hinges:
    title: {en: The hinges were counted, id: Jumlah sendi plastis tersedia}
    clause: Kokoh
    evidence: corroborated
    type: boolean
    fixed: true
    formula: >-
      any(known(pushover.hinges_to_io) or known(pushover.hinges_io_to_ls) or known(pushover.hinges_ls_to_cp)
      or known(pushover.hinges_beyond_cp), over=(direction, curve, step))
    examples:
      - {given: {pushover.hinges_beyond_cp: {x: [0, 0, 1]}}, value: true}
      - {given: {pushover.displacement: [0 mm, 20 mm]}, value: false}

  pushover.target_hinges_to_io:
    title: {en: Hinges up to IO at the target, id: Sendi plastis sampai IO pada target}
    type: count
    fixed: true
    formula: pushover.count_at_target(pushover.hinges_to_io)
    examples:
      - given:
          pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 20 mm, hinges_to_io: [9, 8, 5]}
        value: 8

  pushover.target_hinges_io_to_ls:
    title: {en: Hinges between IO and LS at the target, id: Sendi plastis antara IO dan LS pada target}
    type: count
    fixed: true
    formula: pushover.count_at_target(pushover.hinges_io_to_ls)
    examples:
      - given:
          pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 21 mm, hinges_io_to_ls: [0, 1, 4]}
        value: 4

  pushover.target_hinges_ls_to_cp:
    title: {en: Hinges between LS and CP at the target, id: Sendi plastis antara LS dan CP pada target}
    type: count
    fixed: true
    formula: pushover.count_at_target(pushover.hinges_ls_to_cp)
    examples:
      - given:
          pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 21 mm, hinges_ls_to_cp: [0, 1, 4]}
        value: 4

  pushover.target_hinges_beyond_cp:
    title: {en: Hinges beyond CP at the target, id: Sendi plastis melampaui CP pada target}
    type: count
    fixed: true
    formula: pushover.count_at_target(pushover.hinges_beyond_cp)
    examples:
      - given:
          pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 121 mm, hinges_beyond_cp: [0, 1, 4]}
        value: n/a

  pushover.hinges_past_level:
    title: {en: A hinge is past the level sought, id: Ada sendi plastis yang melampaui level yang disasar}
    type: boolean
    fixed: true
    formula:
      any:
        - pushover.for_each_curve(pushover.target_hinges_beyond_cp) > 0
        - pushover.for_each_curve(pushover.target_hinges_ls_to_cp) > 0 and tier3.objective in ("IO", "DC", "LS")
        - pushover.for_each_curve(pushover.target_hinges_io_to_ls) > 0 and tier3.objective == "IO"
    examples:
      - given:
          tier3.objective: IO
          pushover: &within_io
            {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_io_to_ls: [0, 0], hinges_ls_to_cp: [0, 0], hinges_beyond_cp: [0, 0]}
        value: false
      - given:
          tier3.objective: {BSE-1E: IO, BSE-2E: LS}
          pushover: &within_ls
            {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_io_to_ls: [0, 1], hinges_ls_to_cp: [0, 0], hinges_beyond_cp: [0, 0]}
        value: {BSE-1E: true, BSE-2E: false}
      - given:
          tier3.objective: {BSE-1E: LS, BSE-2E: CP}
          pushover: &within_cp
            {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_io_to_ls: [0, 0], hinges_ls_to_cp: [0, 1], hinges_beyond_cp: [0, 0]}
        value: {BSE-1E: true, BSE-2E: false}
      - given:
          pushover: &beyond_cp
            {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_io_to_ls: [0, 0], hinges_ls_to_cp: [0, 0], hinges_beyond_cp: [0, 1]}
        value: true

  pushover.hinge_level:
    title: {en: Level by the hinges at the target, id: Level kinerja menurut sendi plastis pada target}
    help:
      en: One hinge beyond a level denies that level. It does not apply where a curve stops short of the target.
      id: Satu sendi plastis yang melampaui suatu level menggugurkan level itu. Tidak berlaku bila kurva berhenti sebelum target.
    fixed: true
    conclusion: true
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      LS: {en: Life Safety, id: Life Safety}
      CP: {en: Collapse Prevention, id: Collapse Prevention}
      beyond: {en: Beyond Collapse Prevention, id: Melampaui Collapse Prevention}
    applies: pushover.counts_hinges and any(pushover.target <= pushover.end, over=curve)
    cases:
      - when: any(pushover.for_each_curve(pushover.target_hinges_beyond_cp) > 0, over=curve)
        then: '"beyond"'
      - when: any(pushover.for_each_curve(pushover.target_hinges_ls_to_cp) > 0, over=curve)
        then: '"CP"'
      - when: any(pushover.for_each_curve(pushover.target_hinges_io_to_ls) > 0, over=curve)
        then: '"LS"'
      - otherwise: '"IO"'
    examples:
      - given:
          pushover:
            displacement: [0 mm, 20 mm, 40 mm, 60 mm, 80 mm]
            shear: [0 kN, 100 kN, 105 kN, 110 kN, 115 kN]
            hinges_io_to_ls: [0, 0, 1, 0, 0]
            hinges_ls_to_cp: [0, 0, 0, 1, 0]
            hinges_beyond_cp: [0, 0, 0, 0, 1]
            target: {BSE-1E: {x: 20 mm, y: 21 mm}, BSE-2E: {x: 60 mm, y: 61 mm}}
        value: {BSE-1E: {x: IO, y: LS}, BSE-2E: {x: CP, y: beyond}}
      - given: {pushover: {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_beyond_cp: [0, 0]}}
        value: unknown
      - given: {pushover: {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 21 mm, hinges_beyond_cp: [0, 0]}}
        value: n/a
      - {given: {pushover: {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm}}, value: n/a}

checks:
  pushover.hinges:
    title: {en: Hinges at the target, id: Sendi plastis pada target}
    statement:
      en: At the step that reaches the target, no hinge is past the level sought.
      id: Pada langkah yang mencapai target, tidak ada sendi plastis yang melampaui level kinerja yang disasar.
    help:
      en: >-
        Damage Control ends halfway between IO and LS, and Limited Safety halfway between LS and CP. The counts cannot
        tell on which side a hinge in that band lies, so answer from the hinge results. A hinge beyond CP fails any objective.
      id: >-
        Damage Control berakhir di tengah antara IO dan LS, dan Limited Safety di tengah antara LS dan CP. Jumlah sendi
        tidak menunjukkan letaknya dalam rentang itu, jadi jawablah dari hasil tiap sendi. Sendi yang melampaui CP gagal pada sasaran apa pun.
    applies: if_unknown(applicable(tier3.objective), true)
    cases:
      - when: pushover.hinges_past_level
        then: false
      - when: tier3.objective == "DC"
        then: unknown() if pushover.for_each_curve(pushover.target_hinges_io_to_ls) > 0 else true
      - when: tier3.objective == "LtdS"
        then: unknown() if pushover.for_each_curve(pushover.target_hinges_ls_to_cp) > 0 else true
      - otherwise: true
    remedy:
      en: Strengthen or confine the members that hinge, or stiffen the building so that the target falls.
      id: Perkuat atau kekang komponen yang mengalami sendi plastis, atau perkaku bangunan agar target mengecil.
    examples:
      - {given: {tier3.objective: IO, pushover: *within_io}, status: C}
      - {given: {tier3.objective: IO, pushover: *within_ls}, status: NC}
      - {given: {tier3.objective: DC, pushover: *within_io}, status: C}
      - {given: {tier3.objective: DC, pushover: *within_ls}, status: U}
      - {given: {tier3.objective: LS, pushover: *within_ls}, status: C}
      - {given: {tier3.objective: LtdS, pushover: *within_ls}, status: C}
      - {given: {tier3.objective: LtdS, pushover: *within_cp}, status: U}
      - {given: {tier3.objective: CP, pushover: *within_cp}, status: C}
      - {given: {pushover: *beyond_cp}, status: NC}
      - {given: {tier3.objective: {BSE-2E: CP}, pushover: *beyond_cp}, at: {hazard: BSE-1E}, status: N/A}

notes:
  pushover.hinges_past_objective:
    title: {en: Hinges past the objective, id: Sendi plastis melampaui sasaran kinerja}
    level: finding
    when: applicable(tier3.objective) and pushover.hinges_past_level
    text:
      en: At the step that reaches a target, some hinges are past the level sought. List their members as Tier 3 actions.
      id: Pada langkah yang mencapai target, ada sendi plastis yang melampaui level yang disasar. Cantumkan komponennya sebagai aksi Tier 3.
    examples:
      - given:
          tier3.objective: LS
          pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 70 mm, hinges_ls_to_cp: [0, 0, 1]}
        value: true
      - given:
          tier3.objective: CP
          pushover:
            {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 70 mm,
             hinges_ls_to_cp: [0, 0, 1], hinges_beyond_cp: [0, 0, 0]}
        value: false
      - given:
          tier3.objective: {BSE-1E: CP}
          pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: {BSE-1E: 20 mm, BSE-2E: 70 mm}, hinges_beyond_cp: [0, 0, 1]}
        value: false
