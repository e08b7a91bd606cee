# Each concrete wall at the target of every push.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 7.5.3.2 and 10.7.2.4, evidence: recalled, fixed: true}

quantities:
  placed_wall.push_axial:
    title: {en: Greatest compression up to the target, id: Gaya tekan terbesar sampai target}
    unit: kN
    formula: layout.concurrent_axial(placed_wall.service_axial, push_demands(frame.push_run, frame.push_target).wall_compression)
    examples:
      - given: &box
          concrete: {fc: 20 MPa, modulus: 25000 MPa}
          rebar: {fy: 400 MPa, fyt: 400 MPa}
          building.risk_category: II
          site: {class: D, sds: 0.9, sd1: 0.6}
          hazard: {sxs: 0.5, sx1: 0.5}
          tier3: {procedure: NSP, knowledge: comprehensive}
          stories: [{height: 4 m, weight: 1920 kN, gyration_radius: 4 m}]
          walls:
            - &wall {name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 600 kN*m,
                weak_yield_moment: 200 kN*m, inertia_factor: 1}
          frame: &options {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false,
            accidental_eccentricity: 0, strength_loss: false}
          pushover.target: 40 mm
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 3}}
            walls: [{mark: W1, at: [A1-A2, B1-B2]}]
            loads: [{at: "A1:B2", dead_load: 480 kN}]
        value: 960 kN
  placed_wall.push_shear:
    title: {en: Greatest shear up to the target, id: Geser terbesar sampai target}
    unit: kN
    formula: push_demands(frame.push_run, frame.push_target).wall_shear
    examples:
      - {given: *box, at: {section_axis: x}, value: 150 kN}
  placed_wall.push_rotation:
    title: {en: Plastic rotation at the target, id: Rotasi plastis pada target}
    formula: push_demands(frame.push_run, frame.push_target).wall_rotation
    examples:
      - {given: *box, value: 0.0099289, within: 9.9289e-05}
  placed_wall.push_hinge:
    title: {en: Limits in flexure under those forces, id: Batas lentur pada gaya-gaya itu}
    clause: ASCE 41-17 Table 10-19
    formula: >-
      layout.wall_hinge(placed_wall.push_axial / placed_wall.gross_strength, placed_wall.confined,
      layout.shear_index(at(placed_wall.push_shear, section_axis="x"), placed_wall.area))
    examples:
      - {given: *box, at: {hinge_figure: LS}, value: 0.008}
  placed_wall.push_flexure_ratio:
    title: {en: Ratio in flexure at the target, id: Rasio lentur pada target}
    formula: layout.wall_push_ratio(placed_wall.push_rotation, layout.hinge_limit(placed_wall.push_hinge, frame.push_rank))
    examples:
      - {given: *box, value: 1.2411, within: 0.012411}
  placed_wall.push_drift:
    title: {en: Drift in shear at the target, id: Simpangan geser pada target}
    formula: >-
      push_demands(frame.push_run, frame.push_target).wall_slip + at(placed_wall.push_shear, section_axis="x") /
      placed_wall.shear_rigidity
    examples:
      - {given: *box, value: 2.5e-05}
  placed_wall.push_force_ratio:
    title: {en: "Ratio in shear, as force-controlled", id: "Rasio geser, sebagai aksi terkontrol gaya"}
    formula: >-
      layout.wall_push_ratio(layout.factored_force(0 * kN, placed_wall.push_shear, frame.push_rank) / kN,
      at(placed_wall.shear_strength, strength_basis="lower_bound") / kN)
    examples:
      - {given: *box, at: {hazard: BSE-1E, section_axis: x}, value: 0.13947}
  placed_wall.push_shear_ratio:
    title: {en: Ratio in shear at the target, id: Rasio geser pada target}
    cases:
      - when: layout.wall_is_brittle(placed_wall.horizontal_ratio, placed_wall.push_axial / placed_wall.area)
        then: max(at(placed_wall.push_force_ratio, section_axis="x"), placed_wall.push_drift_ratio)
      - when: frame.strength_loss
        then: placed_wall.push_drift_ratio
      - otherwise: layout.wall_push_ratio(at(placed_wall.push_shear, section_axis="x") / kN, placed_wall.plane_strength / kN)
    examples:
      - {given: *box, value: 0.075012}
  placed_wall.push_drift_ratio:
    title: {en: Ratio of its drift in shear, id: Rasio simpangan gesernya}
    clause: ASCE 41-17 Table 10-20
    formula: >-
      layout.wall_push_ratio(placed_wall.push_drift, layout.hinge_limit(layout.wall_shear_hinge(placed_wall.push_axial /
      placed_wall.gross_strength), frame.push_rank))
    examples:
      - {given: *box, value: 0.0033333}
  placed_wall.push_compression_ratio:
    title: {en: Ratio in compression at the target, id: Rasio tekan pada target}
    help:
      en: Above 35% of its squash load a wall cannot be counted on in an earthquake.
      id: Di atas 35% kuat tekan aksialnya, dinding tidak dapat diandalkan saat gempa.
    formula: layout.wall_push_ratio(placed_wall.push_axial / kN, 0.35 * at(placed_wall.squash_load, strength_basis="lower_bound") / kN)
    examples:
      - {given: *box, value: 0.24705, within: 0.0024705}
  placed_wall.push_tension_ratio:
    title: {en: Ratio in tension at the target, id: Rasio tarik pada target}
    evidence: unsure
    formula: >-
      layout.wall_push_ratio(layout.concurrent_axial(0 * kN, push_demands(frame.push_run, frame.push_target).wall_tension) / kN,
      placed_wall.tension_limit / kN)
    examples:
      - {given: *box, value: 0}
  placed_wall.push_face_ratio:
    title: {en: Ratio across its plane at the target, id: Rasio tegak lurus bidang pada target}
    clause: ASCE 41-17 7.2.11.2
    evidence: unsure
    formula: >-
      layout.worse_ratio(at(placed_wall.push_force_ratio, section_axis="y"),
      layout.wall_push_ratio(at(placed_wall.face_moment, evaluation_tier="tier3") / (kN * m), placed_wall.face_capacity / (kN * m)))
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 0.21922, within: 0.0021922}
  placed_wall.push_axial_ratio:
    title: {en: Ratio of its axial force at the target, id: Rasio gaya aksialnya pada target}
    formula: layout.worse_ratio(placed_wall.push_compression_ratio, placed_wall.push_tension_ratio)
    examples:
      - {given: *box, value: 0.24705, within: 0.0024705}
  placed_wall.push_ratio:
    title: {en: Governing ratio at the target, id: Rasio yang menentukan pada target}
    evidence: unsure
    supplies: [placed_wall.ratio]
    applies: applicable(frame.push_rank)
    formula: >-
      layout.earned(layout.worse_ratio(layout.worse_ratio(placed_wall.push_flexure_ratio, placed_wall.push_shear_ratio),
      layout.worse_ratio(placed_wall.push_axial_ratio, placed_wall.push_face_ratio)))
    examples:
      - {given: *box, value: 1.2411, within: 0.012411}
      - {given: &case_1 {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400,
          400]}}}}, value: n/a}
  placed_wall.push_action:
    title: {en: Governing action at the target, id: Aksi yang menentukan pada target}
    supplies: [placed_wall.governing_action]
    applies: frame.push_stands_in
    choices: [flexure, shear, compression, tension, face]
    cases:
      - {when: "layout.governs(placed_wall.push_flexure_ratio, placed_wall.push_ratio)", then: '"flexure"'}
      - {when: "layout.governs(placed_wall.push_shear_ratio, placed_wall.push_ratio)", then: '"shear"'}
      - {when: "layout.governs(placed_wall.push_compression_ratio, placed_wall.push_ratio)", then: '"compression"'}
      - {when: "layout.governs(placed_wall.push_tension_ratio, placed_wall.push_ratio)", then: '"tension"'}
      - {otherwise: '"face"'}
    examples:
      - {given: *box, value: flexure}
      - {given: *case_1, value: n/a}
