# How the members of the layout feed the acceptance of Tier 3.
with: [asce41-17]
when_given: [tier3.procedure]
defaults: {clause: ASCE 41-17 7.5.2.2, evidence: recalled, fixed: true}

quantities:
  frame.members_pass:
    title: {en: Every member passes the linear procedure, id: Semua komponen lolos prosedur linear}
    type: boolean
    applies: frame.linear_tier3
    formula:
      - all(placed_column.ratio <= 1, over=placed_column)
      - all(placed_beam.ratio <= 1, over=placed_beam)
      - all(placed_wall.ratio <= 1, over=placed_wall)
      - all(placed_infill.ratio <= 1, over=placed_infill)
      - all(placed_brace.ratio <= 1, over=placed_brace)
    examples:
      - given: &case_1
          {building: &building {risk_category: IV, type: C1}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: &hazard {sxs: 0.05, sx1: 0.05},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled}
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
      - given: &case_3
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: NDP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: n/a
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8359}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8031}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: &hazard_2 {sxs: 0.02, sx1: 0.02}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: *frame, tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.2365}, columns: *columns, beams: *beams,
           layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: *hazard_2, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.2272}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: &building_2 {risk_category: IV, type: C2}, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.3642},
           walls: &walls [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: &layout_2 {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]}}
        at: *here
        value: true
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.3499}, walls: *walls, layout: *layout_2}
        at: *here
        value: false
      - given:
          {building: &building_3 {risk_category: IV, type: C3}, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8291},
           columns: *columns, beams: *beams,
           layout: &layout_3 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, face_capacity: 0.8 kPa}]}
        at: *here
        value: true
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.7966}, columns: *columns, beams: *beams,
           layout: *layout_3, infills: *infills}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.5485}, columns: *columns, beams: *beams,
           layout: &layout_4 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], braces: [{mark: X, at: [A1-B1, B1-A1, A2-B2, B2-A2, A1-A2, A2-A1, B1-B2, B2-B1]}]},
           braces: &braces [{name: X, area: 1000 mm2, modulus: 200000 MPa, compression_strength: 400 kN, tension_strength: 500 kN}]}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.527}, columns: *columns, beams: *beams,
           layout: *layout_4, braces: *braces}
        at: *here
        value: false
      - given: &case_14
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, objective: {BSE-2E: LS}}, columns: *columns, beams: *beams, layout: *layout}
        at: &here_2 {hazard: BSE-1E, direction: x, infill_state: infilled, evaluation_tier: tier3}
        value: n/a
      # No member has a ratio at a hazard that the objective leaves out.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, objective: {BSE-2E: LS}}, columns: *columns, beams: *beams, layout: *layout}
        at: {hazard: BSE-1E}
        value: n/a
  frame.members_pass_nonlinear:
    title: {en: Every member passes a nonlinear procedure, id: Semua komponen lolos prosedur nonlinear}
    type: boolean
    clause: ASCE 41-17 7.5.3.2
    formula: na
    examples:
      - {value: n/a}
  frame.nonlinear_permitted:
    title: {en: The nonlinear procedure may be used, id: Prosedur nonlinear boleh dipakai}
    type: boolean
    clause: ASCE 41-17 7.3.2
    formula: na
    examples:
      - {value: n/a}
  frame.procedure_permitted:
    title: {en: The procedure chosen may be used, id: Prosedur yang dipilih boleh dipakai}
    type: boolean
    supplies: [tier3.analysis_permitted]
    clause: ASCE 41-17 7.3
    applies: if_unknown(applicable(frame.linear_permitted if frame.linear_tier3 else frame.nonlinear_permitted), true)
    formula:
      - frame.linear_permitted if frame.linear_tier3 else frame.nonlinear_permitted
      - if_applicable(tier3.model_limits)
      - if_applicable(linear.findings_placed)
    examples:
      - {given: *case_1, at: *here, value: true}
      - given: &case_15
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}, {name: G, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m, secondary: true}],
           beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}, {mark: G, at: A1}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: false
      - {given: *case_3, at: *here, value: n/a}
  frame.members_accepted:
    title: {en: Every member passes the procedure chosen, id: Semua komponen lolos prosedur yang dipilih}
    type: boolean
    supplies: [tier3.members_accepted]
    cases:
      - when: not if_unknown(otherwise(layout.landings_judged, true), false)
        then: layout.landings_judged if (frame.members_pass if frame.linear_tier3 else frame.members_pass_nonlinear) else false
      - when: frame.linear_tier3
        then: frame.members_pass
      - otherwise: frame.members_pass_nonlinear
    examples:
      - {given: *case_1, at: *here, value: true}
      - {given: *case_3, at: *here, value: n/a}
  frame.linear_permitted:
    title: {en: The linear procedure may be used, id: Prosedur linear boleh dipakai}
    type: boolean
    applies: frame.linear_tier3 and applicable(tier3.objective)
    clause: ASCE 41-17 7.3.1
    formula:
      - at(frame.analysis_holds, evaluation_tier="tier3")
      - if_applicable(tier3.linear_limits)
      - if_applicable(tier3.static_limits)
    examples:
      - {given: *case_1, at: *here, value: true}
      - {given: *case_15, at: *here, value: false}
      - {given: *case_3, at: *here, value: n/a}
      - {given: *case_14, at: *here_2, value: n/a}
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}, {name: G, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 195 kN*m}],
           beams: [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 3000 kN*m, sagging_moment: 3000 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}, {mark: G, at: A1-B1}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]},
           answers: {tier1.vertical_irregularities: C}}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LSP, knowledge: comprehensive}, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}, {mark: B, at: A1-B2}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: false
