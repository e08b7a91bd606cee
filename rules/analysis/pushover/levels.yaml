# Of the curves of a direction, the worst governs.
when_given: [pushover]
defaults: {clause: FEMA 356 Table C1-3, evidence: recalled}

functions:
  pushover.for_each_curve:
    title: {en: A figure that every curve must have, id: Nilai yang harus dimiliki setiap kurva}
    help:
      en: A curve that lacks the figure leaves it unknown, so that it cannot drop out of the worst case.
      id: Kurva yang tidak memiliki nilai ini membuatnya tidak diketahui, agar tidak terlewat dari kasus terburuk.
    clause: Kokoh
    evidence: corroborated
    arguments: {figure: 1}
    formula: otherwise(figure, unknown()) if known(figure) or applicable(pushover.end) else na
    examples:
      - {with: {figure: 0.01}, value: 0.01}

  pushover.largest:
    title: {en: Largest of the curves, id: Nilai terbesar dari semua kurva}
    clause: Kokoh
    evidence: corroborated
    arguments: {figure: 1}
    formula: max(pushover.for_each_curve(figure), over=curve)
    examples:
      - {given: {pushover.period: {x: {plus: 1 s}}}, with: {figure: 0.01}, value: 0.01}

  pushover.smallest:
    title: {en: Smallest of the curves, id: Nilai terkecil dari semua kurva}
    clause: Kokoh
    evidence: corroborated
    arguments: {figure: 1}
    formula: min(pushover.for_each_curve(figure), over=curve)
    examples:
      - {given: {pushover.period: {x: {plus: 1 s}}}, with: {figure: 0.01}, value: 0.01}

quantities:
  pushover.drifts_fall_short:
    title: {en: The story drifts belong to an earlier step, id: Simpangan antar tingkat berasal dari langkah sebelum target}
    help:
      en: They add up to less than 90% of the target displacement.
      id: Jumlahnya kurang dari 90% target perpindahan.
    clause: Kokoh
    evidence: unsure
    type: boolean
    fixed: true
    applies: known(sum(pushover.story_drift_ratio * story.height, over=story)) and known(pushover.target)
    formula: sum(0 if scope.penthouse else pushover.story_drift_ratio * story.height, over=story) < 0.9 * pushover.target
    examples:
      - {given: {stories: [{height: 5 m}, {height: 5 m}], pushover: {target: 0.1 m, story_drift_ratio: 0.009}}, value: false}
      - {given: {stories: [{height: 5 m}, {height: 5 m}], pushover: {target: 0.1 m, story_drift_ratio: 0.0089}}, value: true}
      - {given: {stories: [{height: 5 m}], pushover.target: 0.1 m}, value: n/a}
      - {given: {stories: [{height: 5 m}], pushover.story_drift_ratio: 0.01}, value: n/a}

  pushover.roof_drift_level:
    title: {en: Indicative FEMA 356 level by roof drift, id: Level kinerja indikatif FEMA 356 menurut simpangan atap}
    help:
      en: The limits are for story drift, and the worst story drifts more than the roof. A level that the hinges deny is lowered.
      id: >-
        Batasnya berlaku untuk simpangan antar tingkat, dan tingkat terburuk bersimpangan lebih besar daripada atap.
        Level yang digugurkan oleh sendi plastis diturunkan.
    fixed: true
    conclusion: true
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      LS: {en: Life Safety, id: Life Safety}
      CP: {en: Collapse Prevention, id: Collapse Prevention}
      beyond: {en: Beyond Collapse Prevention, id: Melampaui Collapse Prevention}
    formula: fema356.lower_level(fema356.level_at(pushover.largest(pushover.drift_ratio)), otherwise(pushover.hinge_level, "IO"))
    examples:
      - {given: {building: {type: C1, height: 10 m}, pushover.target: 0.1 m}, value: IO}
      - {given: {building: {type: C1, height: 10 m}, pushover.target: {x: {plus: 0.1 m, minus: 0.15 m}}}, at: {direction: x}, value: LS}
      - given: {building: {type: C1, height: 10 m}, pushover: {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_beyond_cp: [0, 1]}}
        value: beyond

  pushover.level:
    title: {en: Level by the story drifts and hinges at the target, id: Level kinerja menurut simpangan antar tingkat dan sendi plastis pada target}
    help:
      en: Some story drifts at least as much as the roof, so the roof drift can lower the level but never prove it.
      id: Selalu ada tingkat yang simpangannya tidak kurang dari simpangan atap, sehingga simpangan atap dapat menurunkan level tetapi tidak membuktikannya.
    fixed: true
    conclusion: true
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      LS: {en: Life Safety, id: Life Safety}
      CP: {en: Collapse Prevention, id: Collapse Prevention}
      beyond: {en: Beyond Collapse Prevention, id: Melampaui Collapse Prevention}
      unsupported:
        en: "Unsupported: the curve stops short of the target, or loses too much strength"
        id: "Tidak didukung data: kurva berhenti sebelum target, atau kekuatannya turun terlalu banyak"
    cases:
      - when: any(pushover.target > pushover.end, over=curve)
        then: '"unsupported"'
      - when: if_unknown(pushover.roof_drift_level == "beyond", false)
        then: '"beyond"'
      - when: if_unknown(any(not pushover.residual_strength or not pushover.stability, over=curve), false)
        then: '"unsupported"'
      - when: any(pushover.drifts_fall_short == true, over=curve) or not otherwise(scope.stories, true)
        then: unknown()
      - otherwise: fema356.lower_level(fema356.level_at(max(pushover.largest(pushover.story_drift_ratio), over=story)), pushover.roof_drift_level)
    examples:
      - given:
          building.type: C1
          stories: [{height: 4 m}, {height: 4 m}]
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m, story_drift_ratio: [0.025, 0.005]}
        value: CP
      - given:
          building.type: C1
          stories: [{height: 4 m}, {height: 4 m}]
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m}
        value: unknown
      - given:
          building.type: C1
          stories: [{height: 4 m}, {height: 4 m}]
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.33 m}
        value: beyond
      - given: {pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.41 m}}
        value: unsupported
      - given:
          building.type: C1
          stories: [{height: 4 m}, {height: 4 m}]
          pushover:
            {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.06 m, story_drift_ratio: 0.008,
             hinges_ls_to_cp: [0, 0, 1], hinges_beyond_cp: [0, 0, 0]}
        value: CP
      - given:
          building.type: C1
          stories: [{height: 4 m}, {height: 4 m}]
          pushover: {displacement: [0 m, 0.02 m, 0.03 m, 0.4 m], shear: [0 kN, 100 kN, 50 kN, 50 kN], target: 0.06 m, story_drift_ratio: 0.008}
        value: unsupported
      - given:
          building: {type: C1, story_count: 3, height: 12 m}
          stories: [{height: 4 m}, {height: 4 m}]
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.06 m, story_drift_ratio: 0.008}
        value: unknown

checks:
  pushover.drift:
    title: {en: Story drift at the target, id: Simpangan antar tingkat pada target}
    statement:
      en: At a target that the curve reaches, no story drifts more than FEMA 356 finds typical of the system at the level sought.
      id: Pada target yang dicapai kurva, simpangan tiap tingkat tidak melebihi nilai tipikal FEMA 356 untuk sistem dan level kinerja yang disasar.
    applies: applicable(tier3.objective)
    needs: [scope.stories]
    complies:
      - if_applicable(pushover.for_each_curve(pushover.drift_ratio) <= analysis.drift_limit)
      - if_applicable(pushover.for_each_curve(pushover.story_drift_ratio) <= analysis.drift_limit)
      - if_applicable(unknown() if pushover.target > pushover.end or pushover.drifts_fall_short else na)
    remedy:
      en: Stiffen and strengthen the stories that drift most, so that the target falls and the drift spreads.
      id: Perkaku dan perkuat tingkat dengan simpangan terbesar, agar target mengecil dan simpangan lebih merata.
    examples:
      - given:
          building: {type: C1, height: 8 m}
          tier3.objective: LS
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m, story_drift_ratio: 0.02}
        status: C
      - given:
          building: {type: C1, height: 8 m}
          tier3.objective: LS
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m, story_drift_ratio: 0.0201}
        status: NC
      - given:
          building: {type: C1, height: 8 m}
          tier3.objective: LS
          pushover: {displacement: [0 m, 0.05 m, 0.1 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m, story_drift_ratio: 0.02}
        status: U
      - given:
          building: {type: C1, height: 8 m}
          tier3.objective: LS
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m}
        status: U
      - {given: {building: {type: C1, height: 8 m}, tier3.objective: LS, pushover.target: 0.161 m}, status: NC}
      - given:
          building.type: C1
          stories: [{height: 4 m}, {height: 4 m}]
          tier3.objective: LS
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.12 m, story_drift_ratio: [0.015, 0.003]}
        status: U
      - given:
          building: {type: C1, story_count: 3, height: 12 m}
          stories: [{height: 4 m}, {height: 4 m}]
          tier3.objective: LS
          pushover: {displacement: [0 m, 0.05 m, 0.4 m], shear: [0 kN, 100 kN, 100 kN], target: 0.06 m, story_drift_ratio: 0.008}
        status: U
      - {given: {tier3.objective: {BSE-2E: LS}}, at: {hazard: BSE-1E}, status: N/A}

notes:
  pushover.drifts_from_earlier_step:
    title: {en: Story drifts short of the target, id: Simpangan antar tingkat belum mencapai target}
    clause: Kokoh
    evidence: unsure
    when: pushover.drifts_fall_short
    text:
      en: The given story drifts add up to less than 90% of a target, so they prove no level there. Read them at the step that reaches that target.
      id: Jumlah simpangan antar tingkat yang diisi kurang dari 90% target, sehingga tidak membuktikan level kinerja. Baca simpangan pada langkah yang mencapai target itu.
    examples:
      - {given: {stories: [{height: 5 m}], pushover: {target: 0.1 m, story_drift_ratio: 0.01}}, value: true}
      - {given: {stories: [{height: 5 m}], pushover: {target: 0.1 m, story_drift_ratio: 0.02}}, value: false}
