# The backbones and limits of beams, joints, walls and infill. Rotations are plastic and in rad; drifts are total.
with: [asce41-17]
defaults: {evidence: corroborated}

tables:
  layout.beam_hinge_table:
    title: {en: Hinge of a beam, id: Sendi plastis balok}
    clause: ASCE 41-17 Table 10-7
    by: [condition, figure]
    columns: [a, b, c, IO, LS, CP]
    rows:
      hooped_light_low: [0.025, 0.05, 0.2, 0.010, 0.025, 0.05]
      hooped_light_high: [0.02, 0.04, 0.2, 0.005, 0.02, 0.04]
      hooped_heavy_low: [0.02, 0.03, 0.2, 0.005, 0.02, 0.03]
      hooped_heavy_high: [0.015, 0.02, 0.2, 0.005, 0.015, 0.02]
      plain_light_low: [0.02, 0.03, 0.2, 0.005, 0.02, 0.03]
      plain_light_high: [0.01, 0.015, 0.2, 0.0015, 0.01, 0.015]
      plain_heavy_low: [0.01, 0.015, 0.2, 0.005, 0.01, 0.015]
      plain_heavy_high: [0.005, 0.01, 0.2, 0.0015, 0.005, 0.01]
      shear_close: [0.003, 0.02, 0.2, 0.0015, 0.01, 0.02]
      shear_wide: [0.003, 0.01, 0.2, 0.0015, 0.005, 0.01]
      embedment: [0.015, 0.03, 0.2, 0.01, 0.02, 0.03]
  layout.joint_hinge_table:
    title: {en: Shear angle of a joint, id: Sudut geser hubungan balok-kolom}
    clause: ASCE 41-17 Table 10-11
    by: [class, conforming, axial force, shear, figure]
    columns: [a, b, c, IO, LS, CP]
    rows:
      interior:
        true:
          light: {low: [0.015, 0.03, 0.2, 0, 0.02, 0.03], high: [0.015, 0.03, 0.2, 0, 0.015, 0.02]}
          heavy: {low: [0.015, 0.025, 0.2, 0, 0.015, 0.025], high: [0.015, 0.02, 0.2, 0, 0.015, 0.02]}
        false:
          light: {low: [0.005, 0.02, 0.2, 0, 0.015, 0.02], high: [0.005, 0.015, 0.2, 0, 0.01, 0.015]}
          heavy:
            low, high: [0.005, 0.015, 0.2, 0, 0.01, 0.015]
      exterior, knee:
        true:
          light, heavy: {low: [0.01, 0.02, 0.2, 0, 0.015, 0.02], high: [0.01, 0.015, 0.2, 0, 0.01, 0.015]}
        false:
          light:
            low, high: [0.005, 0.01, 0.2, 0, 0.0075, 0.01]
          heavy:
            low, high: [0, 0.0075, 0, 0, 0.005, 0.0075]
  layout.wall_hinge_table:
    title: {en: Hinge of a wall, id: Sendi plastis dinding}
    clause: ASCE 41-17 Tables 10-19 and 10-20
    by: [condition, figure]
    columns: [a, b, c, IO, LS, CP]
    rows:
      hooped_light_low: [0.015, 0.020, 0.75, 0.005, 0.015, 0.020]
      hooped_light_high: [0.010, 0.015, 0.40, 0.004, 0.010, 0.015]
      hooped_heavy_low: [0.009, 0.012, 0.60, 0.003, 0.009, 0.012]
      hooped_heavy_high: [0.005, 0.010, 0.30, 0.0015, 0.005, 0.010]
      plain_light_low: [0.008, 0.015, 0.60, 0.002, 0.008, 0.015]
      plain_light_high: [0.006, 0.010, 0.30, 0.002, 0.006, 0.010]
      plain_heavy_low: [0.003, 0.005, 0.25, 0.001, 0.003, 0.005]
      plain_heavy_high: [0.002, 0.004, 0.20, 0.001, 0.002, 0.004]
      shear_light: [0.010, 0.020, 0.2, 0.004, 0.015, 0.020]
      shear_heavy: [0.0075, 0.010, 0, 0.004, 0.0075, 0.010]
  layout.infill_drift_table:
    title: {en: Drift of infill at its loss of strength and at Life Safety, id: Simpangan dinding pengisi saat kehilangan kekuatan dan pada Life Safety}
    clause: FEMA 356 Table 7-9
    evidence: recalled
    by: [figure, frame, length over height]
    columns: [0.5, 1, 2]
    rows:
      loss: {weak: [0.005, 0.004, 0.003], even: [0.010, 0.008, 0.006], strong: [0.015, 0.012, 0.009]}
      LS: {weak: [0.004, 0.003, 0.002], even: [0.008, 0.006, 0.004], strong: [0.011, 0.009, 0.007]}

functions:
  layout.beam_hinge_by_shear:
    title: {en: Hinge of a beam between two shear stresses, id: Sendi plastis balok di antara dua tegangan geser}
    clause: ASCE 41-17 Table 10-7
    arguments: {low: text, high: text, shear: 1}
    formula: interpolate(shear, 3, layout.beam_hinge_table(low, hinge_figure), 6, layout.beam_hinge_table(high, hinge_figure))
    examples:
      - {with: {low: hooped_light_low, high: hooped_light_high, shear: 4.5}, at: {hinge_figure: a}, value: 0.0225}
  layout.beam_hinge_by_steel:
    title: {en: Hinge of a beam between two amounts of steel, id: Sendi plastis balok di antara dua rasio tulangan}
    clause: ASCE 41-17 Table 10-7
    arguments: {steel: 1, light: 1, heavy: 1}
    formula: interpolate(steel, 0, light, 0.5, heavy)
    examples:
      - {with: {steel: 0.25, light: 0.02, heavy: 0.01}, value: 0.015}
  layout.beam_hinge:
    title: {en: Hinge of a beam that yields in flexure, id: Sendi plastis balok yang leleh lentur}
    clause: ASCE 41-17 Table 10-7
    arguments: {steel: 1, hooped: boolean, shear: 1}
    cases:
      - when: hooped
        then: >-
          layout.beam_hinge_by_steel(steel, layout.beam_hinge_by_shear("hooped_light_low", "hooped_light_high", shear),
          layout.beam_hinge_by_shear("hooped_heavy_low", "hooped_heavy_high", shear))
      - otherwise: >-
          layout.beam_hinge_by_steel(steel, layout.beam_hinge_by_shear("plain_light_low", "plain_light_high", shear),
          layout.beam_hinge_by_shear("plain_heavy_low", "plain_heavy_high", shear))
    examples:
      - {with: {steel: 0.25, hooped: true, shear: 4.5}, at: {hinge_figure: b}, value: 0.035}
      - {with: {steel: 0.5, hooped: false, shear: 6}, at: {hinge_figure: LS}, value: 0.005}
  layout.joint_hinge_by_shear:
    title: {en: Shear angle of a joint between two shears, id: Sudut geser hubungan di antara dua rasio geser}
    clause: ASCE 41-17 Table 10-11
    arguments: {kind: text, conforming: boolean, load: text, shear: 1}
    formula: >-
      interpolate(shear, 1.2, layout.joint_hinge_table(kind, conforming, load, "low", hinge_figure), 1.5,
      layout.joint_hinge_table(kind, conforming, load, "high", hinge_figure))
    examples:
      - {with: {kind: interior, conforming: true, load: light, shear: 1.35}, at: {hinge_figure: CP}, value: 0.025}
      - {with: {kind: knee, conforming: false, load: heavy, shear: 1}, at: {hinge_figure: LS}, value: 0.005}
  layout.joint_hinge_by_axial:
    title: {en: Shear angle of a joint between two axial forces, id: Sudut geser hubungan di antara dua gaya aksial}
    clause: ASCE 41-17 Table 10-11
    arguments: {axial: 1, light: 1, heavy: 1}
    formula: interpolate(axial, 0.1, light, 0.4, heavy)
    examples:
      - {with: {axial: 0.25, light: 0.02, heavy: 0.01}, value: 0.015}
  layout.wall_hinge_by_shear:
    title: {en: Hinge of a wall between two shear stresses, id: Sendi plastis dinding di antara dua tegangan geser}
    clause: ASCE 41-17 Table 10-19
    arguments: {low: text, high: text, shear: 1}
    formula: interpolate(shear, 4, layout.wall_hinge_table(low, hinge_figure), 6, layout.wall_hinge_table(high, hinge_figure))
    examples:
      - {with: {low: hooped_light_low, high: hooped_light_high, shear: 5}, at: {hinge_figure: a}, value: 0.0125}
  layout.wall_hinge_by_axial:
    title: {en: Hinge of a wall between two axial forces, id: Sendi plastis dinding di antara dua gaya aksial}
    clause: ASCE 41-17 Table 10-19
    arguments: {axial: 1, light: 1, heavy: 1}
    formula: interpolate(axial, 0.1, light, 0.25, heavy)
    examples:
      - {with: {axial: 0.175, light: 0.02, heavy: 0.01}, value: 0.015}
  layout.wall_hinge:
    title: {en: Hinge of a wall that yields in flexure, id: Sendi plastis dinding yang leleh lentur}
    clause: ASCE 41-17 Table 10-19
    arguments: {axial: 1, hooped: boolean, shear: 1}
    cases:
      - when: hooped
        then: >-
          layout.wall_hinge_by_axial(axial, layout.wall_hinge_by_shear("hooped_light_low", "hooped_light_high", shear),
          layout.wall_hinge_by_shear("hooped_heavy_low", "hooped_heavy_high", shear))
      - otherwise: >-
          layout.wall_hinge_by_axial(axial, layout.wall_hinge_by_shear("plain_light_low", "plain_light_high", shear),
          layout.wall_hinge_by_shear("plain_heavy_low", "plain_heavy_high", shear))
    examples:
      - {with: {axial: 0.1, hooped: true, shear: 4}, at: {hinge_figure: c}, value: 0.75}
      - {with: {axial: 0.25, hooped: false, shear: 5}, at: {hinge_figure: CP}, value: 0.0045}
  layout.wall_shear_hinge:
    title: {en: Drifts of a wall that yields in shear, id: Simpangan dinding yang leleh geser}
    clause: ASCE 41-17 Table 10-20
    arguments: {axial: 1}
    formula: layout.wall_hinge_table("shear_light" if axial <= 0.05 else "shear_heavy", hinge_figure)
    examples:
      - {with: {axial: 0.05}, at: {hinge_figure: LS}, value: 0.015}
      - {with: {axial: 0.051}, at: {hinge_figure: LS}, value: 0.0075}
  layout.infill_limit:
    title: {en: Drift that infill may reach, id: Simpangan yang diizinkan pada dinding pengisi}
    help:
      en: At Collapse Prevention the panel may be lost, as the bare frame is pushed too.
      id: Pada Collapse Prevention dinding boleh hancur, karena rangka terbuka juga didorong.
    clause: FEMA 356 Tables 7-9 and C1-3
    evidence: unsure
    arguments: {life_safety: 1, rank: 1}
    formula: interpolate(rank, 1, 0.001, 2, life_safety) if rank < 3 else na
    examples:
      - {with: {life_safety: 0.004, rank: 1.5}, value: 0.0025}
      - {with: {life_safety: 0.004, rank: 2.9}, value: 0.004}
      - {with: {life_safety: 0.004, rank: 3}, value: n/a}
