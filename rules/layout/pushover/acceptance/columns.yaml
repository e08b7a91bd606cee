# Each column and the joint on top of it, at the target of every push.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 7.5.3.2, evidence: recalled, fixed: true}

quantities:
  placed_column.push_axial:
    title: {en: Greatest compression up to the target, id: Gaya tekan terbesar sampai target}
    symbol: NUD
    unit: kN
    formula: layout.concurrent_axial(placed_column.service_axial, push_demands(frame.push_run, frame.push_target).column_compression)
    examples:
      - given: &box
          concrete: {fc: 20 MPa, modulus: 25000 MPa}
          rebar: {fy: 400 MPa, fyt: 400 MPa}
          building.risk_category: II
          site: {class: D, sds: 0.9, sd1: 0.6}
          hazard: {sxs: 0.5, sx1: 0.5}
          tier3: {procedure: NSP, knowledge: comprehensive}
          stories: [{height: 4 m, weight: 1920 kN, gyration_radius: 4 m}]
          columns:
            - &column {name: K1, size: 400x400 mm, bars: 8D20, ties: D10-100, joint_ties: D10-100, hook_angle: 135 deg,
                cover: 40 mm, lap_length: 1200 mm, yield_moment: 200 kN*m, inertia_factor: 1, torsion_factor: 0}
          beams:
            - &beam {name: B1, size: 300x600 mm, top: 4D20, bottom: 4D20, stirrups: D10-100, hook_angle: 135 deg,
                cover: 40 mm, hogging_moment: 1000 kN*m, sagging_moment: 1000 kN*m, inertia_factor: 1000}
          frame: &options {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false,
            accidental_eccentricity: 0, strength_loss: false}
          layout: &plan
            grid (m): {x: {A: 0, B: 12}, y: {1: 0, 2: 12}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            loads: [{at: "A1:B2", dead_load: 480 kN}]
        value: 523.33 kN
        within: 1.57 kN
  placed_column.push_index:
    title: {en: That compression over Ag f'cE, id: Gaya tekan itu dibagi Ag f'cE}
    symbol: n
    formula: placed_column.push_axial / placed_column.gross_strength
    examples:
      - {given: *box, value: 0.10903, within: 0.00032708}
  placed_column.push_rotation:
    title: {en: Plastic rotation at the target, id: Rotasi plastis pada target}
    formula: push_demands(frame.push_run, frame.push_target).column_rotation
    examples:
      - {given: *box, value: 0.0043098, within: 8.6196e-05}
  placed_column.table_limit:
    title: {en: Plastic rotation that the table allows, id: Rotasi plastis yang diizinkan tabel}
    clause: ASCE 41-17 Table 10-8
    evidence: corroborated
    formula: >-
      layout.column_limit(layout.column_loss(placed_column.push_index), layout.column_failure(max(placed_column.push_index,
      0.1)), placed_column.short_splice, frame.push_rank)
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 0.030299, within: 9.0898e-05}
      - {given: {<<: *box, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 200 kN}]}}, at: {hazard: BSE-1E}, value: 0.03118}
  placed_column.rotation_limit:
    title: {en: Plastic rotation that it may reach, id: Rotasi plastis yang diizinkan}
    formula: layout.modelled_limit(placed_column.table_limit, layout.column_loss(placed_column.push_index))
    examples:
      - {given: *box, at: {hazard: BSE-2E}, value: 0.032631, within: 9.7893e-05}
  placed_column.push_moment:
    title: {en: "Greatest moment, as force-controlled", id: "Momen terbesar, sebagai aksi terkontrol gaya"}
    applies: placed_column.brittle
    unit: kN*m
    formula: m * layout.factored_force(0 * kN, push_demands(frame.push_run, frame.push_target).column_moment / m, frame.push_rank)
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, columns: [{<<: *column, ties: D6-400}]}, at: {hazard: BSE-1E}, value: 300 kN*m, within: 3 kN*m}
  placed_column.push_flexure_ratio:
    title: {en: Ratio in flexure at the target, id: Rasio lentur pada target}
    help:
      en: With a ratio of ties under 0.0005 it is force-controlled.
      id: Dengan rasio sengkang di bawah 0,0005, lenturnya terkontrol gaya.
    cases:
      - when: placed_column.brittle
        then: >-
          max(layout.column_push_ratio(placed_column.push_moment / (kN * m), at(placed_column.moment_strength,
          strength_basis="lower_bound") / (kN * m)), over=section_axis)
      - otherwise: layout.column_push_ratio(placed_column.push_rotation, placed_column.rotation_limit)
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 0.14224, within: 0.0028448}
      - {given: {<<: *box, columns: [{<<: *column, ties: D6-400}]}, at: {hazard: BSE-1E}, value: 1.875, within: 0.01875}
  placed_column.push_shear:
    title: {en: Greatest shear up to the target, id: Geser terbesar sampai target}
    unit: kN
    formula: push_demands(frame.push_run, frame.push_target).column_shear
    examples:
      # 2 M / h
      - {given: *box, at: {direction: x, section_axis: x}, value: 100 kN, within: 0.5 kN}
  placed_column.push_shear_use:
    title: {en: Greatest shear over its expected strength, id: Geser terbesar dibagi kuat geser ekspektasi}
    clause: ASCE 41-17 Eq. 10-3
    formula: >-
      max(placed_column.push_shear / at(placed_column.shear_strength, strength_basis="expected"),
      push_demands(frame.push_run, frame.push_target).column_short_shear / placed_column.short_shear_strength)
    examples:
      - {given: *box, value: 0.26442, within: 0.0026442}
  placed_column.push_frame_ratio:
    title: {en: Ratio in shear from the frame, id: Rasio geser akibat rangka}
    help:
      en: A column that reaches its shear strength fails. Its ratio is then the target over the displacement at which it did.
      id: Kolom yang mencapai kuat gesernya gagal. Rasionya adalah target dibagi perpindahan saat hal itu terjadi.
    evidence: unsure
    formula: >-
      layout.column_push_ratio(max(max(placed_column.push_shear_use, over=section_axis), push_demands(frame.push_run,
      frame.push_target).column_shear_overrun), 1)
    examples:
      - {given: *box, value: 0.26442, within: 0.0026442}
      - {given: &case_1 {<<: *box, columns: [{<<: *column, ties: D10-320, yield_moment: 400 kN*m, size: 400x400 mm}],
          beams: [{<<: *beam, size: 300x1200 mm, inertia_factor: 125}], frame: {<<: *options, strength_loss: true},
          pushover.target: 20 mm}, value: 1.5766, within: 0.015766}
  placed_column.push_thrust:
    title: {en: Thrust of the infill beside it, id: Dorongan dinding pengisi di sampingnya}
    unit: kN
    clause: FEMA 356 7.5.2.2
    formula: >-
      at(max(at(placed_infill.push_shear, placed_infill=placed_column.infill_before), at(placed_infill.push_shear,
      placed_infill=placed_column.infill_after)), direction=placed_column.axis_direction)
    examples:
      - {given: &case_2 {<<: *box, infills: [{name: P1, thickness: 110 mm, weight: 0.01 kPa}], pushover.target: 20 mm,
          layout: {<<: *plan, infills: [{mark: P1, at: [A1-B1, A2-B2]}]}}, at: {section_axis: x}, value: 232.23 kN}
  placed_column.push_strut_shear:
    title: {en: "That thrust, as far as its flexure allows", id: "Dorongan itu, sebatas yang dimungkinkan lenturnya"}
    unit: kN
    clause: FEMA 356 7.5.2.2
    applies: applicable(placed_column.strut_contact)
    formula: min(placed_column.push_thrust, 2 * max(placed_column.level_moment, over=axial_level) / placed_column.strut_contact)
    examples:
      - {given: *case_2, at: {section_axis: x}, value: 232.23 kN}
      - {given: *box, value: n/a}
      - {given: {<<: *box, infills: [{name: P1, thickness: 110 mm, weight: 0.01 kPa}], pushover.target: 20 mm,
          layout: {<<: *plan, infills: [{mark: P1, at: [A1-B1, A2-B2]}]}, columns: [{<<: *column, yield_moment: 100 kN*m}]},
          at: {section_axis: x}, value: 136.96 kN, within: 1.3696 kN}
  placed_column.yield_rotation:
    title: {en: Chord rotation at which it yields, id: Rotasi tali busur saat leleh}
    help:
      en: Only its own bending counts, which overstates its ductility and so errs on the safe side.
      id: Hanya lenturnya sendiri yang dihitung, sehingga daktilitasnya lebih besar dan hasilnya di sisi aman.
    clause: Kokoh
    evidence: unsure
    formula: >-
      placed_column.service_moment * placed_column.shear_span * placed_column.own_free_height /
      placed_column.own_clear_height / (3 * placed_column.bending_rigidity)
    examples:
      # M L / (3 EI), with L half of the clear 3.4 m.
      - {given: *box, value: 0.002125}
  placed_column.bending_rigidity:
    title: {en: Effective rigidity in bending, id: Kekakuan lentur efektif}
    symbol: EI
    unit: kN*m2
    clause: ASCE 41-17 Table 10-5
    formula: >-
      placed_column.modulus * placed_column.inertia_factor * placed_column.area * (placed_column.width if section_axis == "x"
      else placed_column.depth) ** 2 / (16 if placed_column.circular else 12)
    examples:
      - {given: {<<: *box, columns: [{<<: *column, size: 600x400 mm}]}, at: {section_axis: x}, value: 180000 kN*m2}
      - {given: {<<: *box, columns: [{<<: *column, size: D400 mm}]}, value: 31416 kN*m2}
  placed_column.infilled_ductility:
    title: {en: Ductility at the target in the infilled frame, id: Daktilitas pada target dalam rangka berdinding pengisi}
    clause: ASCE 41-17 Eq. 10-3
    evidence: unsure
    applies: applicable(placed_column.strut_contact)
    formula: >-
      1 + push_demands(frame.push_run, frame.push_target if frame.push_state == "infilled" else 0 *
      frame.push_target).column_rotation / placed_column.yield_rotation
    examples:
      # It yields at M h^2 / (6 EI) = 10 mm. The other 25.5 mm over 4 m are three times its rotation at yield.
      - {given: &bent {<<: *case_2, pushover.target: 35.5 mm}, at: {section_axis: x}, value: 4, within: 0.03}
      - {given: *box, value: n/a}
  placed_column.push_strut_resistance:
    title: {en: "Shear strength where the infill bears, at that ductility", id: "Kuat geser di tumpuan dinding pengisi, pada daktilitas itu"}
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: layout.strut_shear(placed_column.infilled_ductility)
    examples:
      # The ties bear 201.1 kN, and the concrete 186.4 kN at M/Vd = 2.28 under 432 kN. A ductility of 4 leaves 85%.
      - {given: *bent, at: {section_axis: x}, value: 329.3 kN, within: 1 kN}
  placed_column.push_shear_ratio:
    title: {en: Ratio in shear at the target, id: Rasio geser pada target}
    formula: >-
      layout.worse_ratio(placed_column.push_frame_ratio, max(layout.column_push_ratio(placed_column.push_strut_shear / kN,
      placed_column.push_strut_resistance / kN), over=section_axis))
    examples:
      # 232.23 kN over 329.3 kN.
      - {given: *bent, value: 0.7052, within: 0.003}
      - {given: *box, value: 0.26442, within: 0.0026442}
  placed_column.push_compression_ratio:
    title: {en: Ratio in compression at the target, id: Rasio tekan pada target}
    formula: >-
      layout.column_push_ratio(layout.factored_force(placed_column.service_axial, placed_column.push_axial, frame.push_rank) / kN,
      at(placed_column.compression_strength, strength_basis="lower_bound") / kN)
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 0.18499, within: 0.0018499}
  placed_column.push_tension_ratio:
    title: {en: Ratio in tension at the target, id: Rasio tarik pada target}
    evidence: unsure
    formula: >-
      layout.column_push_ratio(layout.concurrent_axial(0 * kN, push_demands(frame.push_run, frame.push_target).column_tension) /
      kN, placed_column.tension_limit / kN)
    examples:
      - {given: *box, value: 0}
  placed_column.joint_angle_limit:
    title: {en: Plastic shear angle that its joint may reach, id: Sudut geser plastis yang diizinkan pada hubungannya}
    clause: ASCE 41-17 Table 10-11
    formula: >-
      layout.joint_hinge_by_axial(placed_column.push_index, layout.hinge_limit(placed_column.light_joint, frame.push_rank),
      layout.hinge_limit(placed_column.heavy_joint, frame.push_rank))
    examples:
      - {given: *box, value: 0.01}
  placed_column.push_joint_use:
    title: {en: Joint shear over its expected strength, id: Geser hubungan dibagi kuat ekspektasinya}
    formula: >-
      push_demands(frame.push_run, frame.push_target).joint_shear / max(at(placed_column.joint_strength,
      strength_basis="expected"), N) if placed_column.has_joint else na
    examples:
      - {given: *box, value: 0.7072, within: 0.007072}
  placed_column.push_joint_ratio:
    title: {en: Ratio of its joint at the target, id: Rasio hubungannya pada target}
    formula: >-
      max(layout.yielding_ratio(push_demands(frame.push_run, frame.push_target).joint_angle, placed_column.joint_angle_limit,
      placed_column.push_joint_use), over=direction)
    examples:
      - {given: *box, value: 0.7072, within: 0.007072}
  placed_column.push_axial_ratio:
    title: {en: Ratio of its axial force at the target, id: Rasio gaya aksialnya pada target}
    formula: layout.worse_ratio(placed_column.push_compression_ratio, placed_column.push_tension_ratio)
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 0.18499, within: 0.0018499}
  placed_column.push_sway_ratio:
    title: {en: Ratio in flexure or shear at the target, id: Rasio lentur atau geser pada target}
    formula: layout.worse_ratio(placed_column.push_flexure_ratio, placed_column.push_shear_ratio)
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 0.26442, within: 0.0026442}
  placed_column.push_ratio:
    title: {en: Governing ratio at the target, id: Rasio yang menentukan pada target}
    evidence: unsure
    supplies: [placed_column.ratio]
    applies: applicable(frame.push_rank)
    formula: >-
      layout.earned(layout.worse_ratio(placed_column.push_sway_ratio, layout.worse_ratio(placed_column.push_axial_ratio,
      placed_column.push_joint_ratio)))
    examples:
      - {given: *box, value: 0.7072, within: 0.007072}
      - {given: {<<: *box, frame: {<<: *options, push_to: 20 mm}}, value: unknown}
      - {given: &case_3 {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400,
          400]}}}}, value: n/a}
  placed_column.push_action:
    title: {en: Governing action at the target, id: Aksi yang menentukan pada target}
    supplies: [placed_column.governing_action]
    applies: frame.push_stands_in
    choices: [flexure, shear, compression, tension, joint]
    cases:
      - {when: "layout.governs(placed_column.push_flexure_ratio, placed_column.push_ratio)", then: '"flexure"'}
      - {when: "layout.governs(placed_column.push_shear_ratio, placed_column.push_ratio)", then: '"shear"'}
      - {when: "layout.governs(placed_column.push_compression_ratio, placed_column.push_ratio)", then: '"compression"'}
      - {when: "layout.governs(placed_column.push_tension_ratio, placed_column.push_ratio)", then: '"tension"'}
      - {otherwise: '"joint"'}
    examples:
      - {given: *box, value: joint}
      - {given: *case_1, value: shear}
      - {given: *case_3, value: n/a}
