# Each beam at the target of every push.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 7.5.3.2 and Table 10-7, evidence: recalled, fixed: true}

quantities:
  placed_beam.push_rotation:
    title: {en: Plastic rotation at the target, id: Rotasi plastis pada target}
    formula: push_demands(frame.push_run, frame.push_target).beam_rotation
    examples:
      - given:
          <<: &box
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
          beams: [{<<: *beam, hogging_moment: 100 kN*m, sagging_moment: 100 kN*m}]
          pushover.target: 40 mm
        value: 0.01
        within: 0.0001
  placed_beam.rotation_limit:
    title: {en: Plastic rotation that it may reach, id: Rotasi plastis yang diizinkan}
    formula: layout.hinge_limit(placed_beam.hinge, frame.push_rank)
    examples:
      - {given: *box, value: 0.025}
  placed_beam.push_flexure_ratio:
    title: {en: Ratio in flexure at the target, id: Rasio lentur pada target}
    formula: layout.push_ratio(placed_beam.push_rotation, placed_beam.rotation_limit)
    examples:
      - {given: &case_1 {<<: *box, beams: [{<<: *beam, hogging_moment: 100 kN*m, sagging_moment: 100 kN*m}],
          pushover.target: 40 mm}, value: 0.4, within: 0.004}
  placed_beam.push_shear:
    title: {en: Greatest shear up to the target, id: Geser terbesar sampai target}
    unit: kN
    formula: push_demands(frame.push_run, frame.push_target).beam_shear
    examples:
      - {given: *box, value: 33.333 kN, within: 0.33333 kN}
  placed_beam.push_slip:
    title: {en: Slip in shear over half its length, id: Geseran dibagi separuh panjangnya}
    formula: push_demands(frame.push_run, frame.push_target).beam_slip
    examples:
      - {given: *box, value: 0}
  placed_beam.push_shear_ratio:
    title: {en: Ratio in shear at the target, id: Rasio geser pada target}
    formula: >-
      layout.yielding_ratio(placed_beam.push_slip, layout.hinge_limit(placed_beam.shear_hinge, frame.push_rank),
      placed_beam.push_shear / placed_beam.slip_strength)
    examples:
      - {given: *box, value: 0.057975, within: 0.00057975}
  placed_beam.push_span_ratio:
    title: {en: Ratio in its span at the target, id: Rasio di lapangan pada target}
    help:
      en: The model has no hinge in a span, so the moment there must stay under the strength.
      id: Model tidak memiliki sendi di lapangan, sehingga momen di sana harus tetap di bawah kekuatannya.
    evidence: unsure
    formula: >-
      layout.push_ratio(push_demands(frame.push_run, frame.push_target).beam_span_moment / (kN * m),
      at(placed_beam.sagging_strength, strength_basis="expected") / (kN * m))
    examples:
      - {given: &case_2 {<<: *box, layout: {<<: *plan, beams: [{mark: B1, at: "A1:B2", dead_load: 10 kN/m,
          live_load: 8 kN/m}]}}, value: 0.216, within: 0.00216}
  placed_beam.push_end_ratio:
    title: {en: Ratio of its worse hinge at the target, id: Rasio sendi terburuknya pada target}
    formula: max(placed_beam.push_flexure_ratio, over=bending_sense)
    examples:
      - {given: *case_1, value: 0.4, within: 0.004}
  placed_beam.push_ratio:
    title: {en: Governing ratio at the target, id: Rasio yang menentukan pada target}
    evidence: unsure
    supplies: [placed_beam.ratio]
    applies: applicable(frame.push_rank)
    formula: >-
      layout.earned(layout.worse_ratio(placed_beam.push_end_ratio, layout.worse_ratio(placed_beam.push_shear_ratio,
      placed_beam.push_span_ratio)))
    examples:
      - {given: *case_1, value: 0.4, within: 0.004}
      - {given: &case_3 {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400,
          400]}}}}, value: n/a}
  placed_beam.push_action:
    title: {en: Governing action at the target, id: Aksi yang menentukan pada target}
    supplies: [placed_beam.governing_action]
    applies: frame.push_stands_in
    choices: [hogging, sagging, shear, gravity]
    cases:
      - {when: 'layout.governs(at(placed_beam.push_flexure_ratio, bending_sense="hogging"), placed_beam.push_ratio)', then: '"hogging"'}
      - {when: "layout.governs(placed_beam.push_end_ratio, placed_beam.push_ratio)", then: '"sagging"'}
      - {when: "layout.governs(placed_beam.push_shear_ratio, placed_beam.push_ratio)", then: '"shear"'}
      - {otherwise: '"gravity"'}
    examples:
      - {given: *box, value: shear}
      - {given: *case_2, value: gravity}
      - {given: *case_3, value: n/a}
