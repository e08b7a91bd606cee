# Acceptance of each concrete wall. Flexure and most shear are deformation-controlled.
with: [asce41-17]
defaults: {clause: ASCE 41-17 7.5.2.2 and 10.7.2.4, evidence: recalled, fixed: true}

quantities:
  placed_wall.greatest_m:
    title: {en: m before the earthquake lowers it, id: Nilai m sebelum diturunkan oleh gempa}
    applies: placed_wall.role == "primary" and placed_wall.share > 0
    clause: ASCE 41-17 Table 7-3
    formula: layout.wall_m(0, placed_wall.confined, 0, "primary", frame.level_rank)
    examples:
      - given: &case_1
          {building: &building {risk_category: IV, type: C2}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: {sxs: 1.5, sx1: 1.5},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           walls: &walls [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: &layout {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]}}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled, placed_wall: B1-C1 (1), section_axis: x, gravity_case: heavy}
        value: 2.5
      - {given: *case_1, at: {hazard: BSE-2E, direction: y, infill_state: infilled, placed_wall: B1-C1 (1), section_axis: x, gravity_case: heavy}, value: n/a}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           walls: [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m, secondary: true}],
           layout: *layout}
        at: *here
        value: n/a
  placed_wall.m_factor:
    title: {en: m for flexure, id: Nilai m untuk lentur}
    symbol: m
    clause: ASCE 41-17 Table 10-21
    formula: >-
      layout.wall_m(placed_wall.axial_index, placed_wall.confined, layout.shear_index(placed_wall.yielding_shear,
      placed_wall.area), placed_wall.role, frame.level_rank)
    examples:
      - {given: *case_1, at: *here, value: 2.5}
  placed_wall.ductile_shear_m:
    title: {en: m for shear that is deformation-controlled, id: Nilai m untuk geser yang terkontrol deformasi}
    clause: ASCE 41-17 Table 10-22
    formula: layout.wall_m_table("shear_light" if placed_wall.axial_index <= 0.05 else "shear_heavy", placed_wall.role, frame.level_rank)
    examples:
      - {given: *case_1, at: *here, value: 2.5}
  placed_wall.shear_m:
    title: {en: m for shear, id: Nilai m untuk geser}
    symbol: m
    clause: ASCE 41-17 Table 10-22
    formula: 1 if placed_wall.brittle else placed_wall.ductile_shear_m
    examples:
      - {given: *case_1, at: *here, value: 2.5}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls,
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 500 kN}]}}
        at: *here
        value: 2.5
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls,
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 520 kN}]}}
        at: *here
        value: 2
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls,
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 1040 kN}]}}
        at: *here
        value: 1
  placed_wall.moment_capacity:
    title: {en: Moment strength under that axial force, id: Kuat momen pada gaya aksial itu}
    symbol: MCE
    unit: kN*m
    formula: >-
      layout.wall_moment("expected", placed_wall.bending_axial, at(placed_wall.moment_demand, section_axis="x"),
      at(placed_wall.moment_demand, section_axis="y"))
    examples:
      - {given: *case_1, at: *here, value: 1999.7 kN*m}
  placed_wall.flexure_dcr:
    title: {en: Resultant moment over strength, id: Resultan momen dibagi kekuatan}
    symbol: DCR
    clause: ASCE 41-17 Eq. 7-16
    formula: >-
      max(sqrt(sum(placed_wall.moment_demand ** 2, over=section_axis)) / max(placed_wall.moment_capacity, N * m),
      over=gravity_case)
    examples:
      - {given: *case_1, at: *here, value: 3.3457}
  placed_wall.shear_dcr:
    title: {en: Shear over strength, id: Geser dibagi kekuatan}
    symbol: DCR
    clause: ASCE 41-17 Eq. 7-16
    formula: >-
      placed_wall.shear_demand / at(placed_wall.shear_strength, section_axis="x", strength_basis="lower_bound" if
      placed_wall.brittle else "expected")
    examples:
      - {given: *case_1, at: *here, value: 0.79773}
  placed_wall.larger_dcr:
    title: {en: The larger of its DCRs in flexure and shear, id: DCR terbesar antara lentur dan gesernya}
    formula: max(placed_wall.flexure_dcr, placed_wall.shear_dcr)
    examples:
      - {given: *case_1, at: *here, value: 3.3457}
  placed_wall.flexure_ratio:
    title: {en: Ratio in flexure, id: Rasio lentur}
    formula: layout.wall_ratio(max(placed_wall.flexure_dcr, over=(direction, infill_state)), placed_wall.m_factor)
    examples:
      - {given: *case_1, at: *here, value: 1.3383}
  placed_wall.shear_ratio:
    title: {en: Ratio in shear, id: Rasio geser}
    formula: layout.wall_ratio(max(placed_wall.shear_dcr, over=(direction, infill_state)), placed_wall.shear_m)
    examples:
      - {given: *case_1, at: *here, value: 0.31909}
  placed_wall.compression_ratio:
    title: {en: Ratio in compression, id: Rasio tekan}
    help:
      en: Above 35% of its squash load a wall cannot be counted on in an earthquake.
      id: Di atas 35% kuat tekan aksialnya, dinding tidak dapat diandalkan saat gempa.
    formula: layout.wall_ratio(placed_wall.peak_axial / (0.35 * at(placed_wall.squash_load, strength_basis="lower_bound")), 1)
    examples:
      - {given: *case_1, at: *here, value: 0.09215}
  placed_wall.tension_ratio:
    title: {en: Ratio in tension, id: Rasio tarik}
    evidence: unsure
    formula: >-
      layout.wall_ratio(max(-placed_wall.axial_demand, over=(direction, infill_state, gravity_case)) /
      placed_wall.tension_limit, 1)
    examples:
      - {given: *case_1, at: *here, value: 0, within: 0.001}
      # Two walls are the legs of a portal, whose sway lifts one by 619.83 kN: (1.3 x 619.83 - 360) / 942.48.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 2.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, beams: [{name: B, size: 300x600 mm, inertia_factor: 0.5, torsion_factor: 0}],
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 3}}, walls: [{mark: W, at: [A1-A2, B1-B2]}], beams: [{mark: B, at: [A1-B1, A2-B2]}], loads: [{at: "A1:B2", dead_load: 200 kN}]},
           walls: *walls}
        at: {hazard: BSE-1E, placed_wall: A1-A2 (1)}
        value: 0.47299
  placed_wall.face_capacity:
    title: {en: Lower-bound moment strength across its plane, id: Kuat momen batas bawah tegak lurus bidang}
    unit: kN*m
    formula: layout.wall_moment("lower_bound", at(placed_wall.load_axial, gravity_case="light"), 0, kN * m)
    examples:
      - {given: *case_1, at: *here, value: 120 kN*m}
  placed_wall.face_shear_capacity:
    title: {en: Lower-bound shear strength across its plane, id: Kuat geser batas bawah tegak lurus bidang}
    unit: kN
    formula: at(placed_wall.shear_strength, section_axis="y", strength_basis="lower_bound")
    examples:
      # 0.17 x 5 MPa x 3000 mm x 150 mm.
      - {given: *case_1, at: *here, value: 382.5 kN}
  placed_wall.face_ratio:
    title: {en: Ratio across its plane, id: Rasio tegak lurus bidang}
    clause: ASCE 41-17 7.2.11.2
    evidence: unsure
    formula: >-
      layout.wall_ratio(max(placed_wall.face_moment / max(placed_wall.face_capacity, N * m),
      at(placed_wall.face_shear, section_axis="y") / placed_wall.face_shear_capacity), 1)
    examples:
      - {given: *case_1, at: *here, value: 0.1872}
      - given: &case_6
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout}
        at: &here_3 {hazard: BSE-1E, direction: x, infill_state: infilled, placed_wall: B1-C1 (1), section_axis: x, gravity_case: heavy}
        value: 0.048
  placed_wall.axial_ratio:
    title: {en: Ratio under axial force, id: Rasio gaya aksial}
    formula: layout.worse_ratio(placed_wall.compression_ratio, placed_wall.tension_ratio)
    examples:
      - {given: *case_1, at: *here, value: 0.09215}
  placed_wall.tier_ratio:
    title: {en: "Worst ratio of its actions, in each tier", id: "Rasio terburuk aksinya, pada tiap tier"}
    clause: ASCE 41-17 7.5.2.2
    formula: >-
      layout.worse_ratio(layout.worse_ratio(placed_wall.flexure_ratio, placed_wall.shear_ratio),
      layout.worse_ratio(placed_wall.axial_ratio, placed_wall.face_ratio))
    examples:
      - {given: *case_1, at: *here, value: 1.3383}
  placed_wall.ratio:
    title: {en: Governing ratio of demand to capacity, id: Rasio kebutuhan terhadap kapasitas yang menentukan}
    listed: true
    clause: ASCE 41-17 7.5.2.2
    evidence: unsure
    formula: layout.shown_ratio(placed_wall.tier_ratio)
    examples:
      - {given: *case_1, at: *here, value: 1.3383}
  placed_wall.governing_action:
    title: {en: Governing action, id: Aksi yang menentukan}
    applies: placed_wall.ratio >= 0
    listed: true
    clause: ASCE 41-17 7.5.2.2
    choices:
      flexure: {en: Flexure, id: Lentur}
      shear: {en: Shear, id: Geser}
      compression: {en: Compression, id: Tekan}
      tension: {en: Tension, id: Tarik}
      face: {en: Out of plane, id: Tegak lurus bidang}
    cases:
      - when: if_unknown(layout.shown_ratio(placed_wall.flexure_ratio) == placed_wall.ratio, false)
        then: >-
          "flexure"
      - when: if_unknown(layout.shown_ratio(placed_wall.shear_ratio) == placed_wall.ratio, false)
        then: >-
          "shear"
      - when: if_unknown(layout.shown_ratio(placed_wall.compression_ratio) == placed_wall.ratio, false)
        then: >-
          "compression"
      - when: if_unknown(layout.shown_ratio(placed_wall.tension_ratio) == placed_wall.ratio, false)
        then: >-
          "tension"
      - otherwise: >-
          "face"
    examples:
      - {given: *case_1, at: *here, value: flexure}
      - {given: *case_6, at: *here_3, value: flexure}
      - given:
          {building: {risk_category: II, type: C2}, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: {procedure: NDP, knowledge: comprehensive}, walls: *walls, layout: *layout}
        at: *here_3
        value: n/a
