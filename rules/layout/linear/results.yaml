# The results of the linear procedure, from the worse frame, where the file has none of its own.
with: [asce41-17]
when_given: [tier3.procedure]
defaults: {clause: ASCE 41-17 7.4, evidence: recalled, fixed: true}

quantities:
  frame.linear_given:
    title: {en: The file has linear results of its own, id: Berkas memuat hasil analisis linear sendiri}
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula:
      any:
        - any(known(given(linear.base_shear)) or known(given(linear.displacement)), over=(hazard, direction, story))
        - any(known(given(linear.drift_ratio)) or known(given(linear.story_shear)), over=(hazard, direction, story))
        - any(known(given(linear.column_shear)) or known(given(linear.wall_shear)), over=(hazard, direction, story))
        - any(known(given(linear.torsion_ratio)) or known(given(linear.displacement_ratio)), over=(hazard, direction, story))
    examples:
      - {given: &facts {linear.base_shear: 100 kN, tier3.procedure: LDP}, value: true}
      - {given: &facts_2 {tier3.procedure: LDP}, value: false}
  frame.fills_linear:
    title: {en: The frame gives the linear results, id: Hasil analisis linear berasal dari model rangka}
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: frame.linear_tier3 and not frame.linear_given
    examples:
      - {given: *facts, value: false}
      - {given: *facts_2, value: true}
      - {given: {tier3.procedure: NDP}, value: false}
  frame.screens_linear:
    title: {en: The linear results are screened by drift and mean stress, id: Hasil linear di-screening dengan simpangan dan tegangan rata-rata}
    help:
      en: Those rough checks step aside where every member is judged.
      id: Pemeriksaan kasar itu tidak dipakai bila setiap komponen dinilai.
    type: boolean
    clause: Kokoh
    evidence: corroborated
    supplies: [linear.screened]
    formula: frame.linear_given
    examples:
      - {given: *facts, value: true}
      - {given: *facts_2, value: false}
  frame.concrete_only:
    title: {en: Columns and concrete walls carry all the shear, id: Kolom dan dinding beton memikul seluruh geser}
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: not frame.has_infill and not otherwise(any(placed_brace.rigidity > 0, over=placed_brace), false)
    examples:
      - given: &case_1
          {building: &building {risk_category: IV, type: C1}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: {sxs: 1.2, sx1: 1.2},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled}
        value: true
      - given: &case_2
          {building: {risk_category: IV, type: C3}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.6, sx1: 0.6}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], braces: [{mark: X, at: [A1-B1, B1-A1, A2-B2, B2-A2, A1-A2, A2-A1, B1-B2, B2-B1]}]},
           braces: [{name: X, area: 1000 mm2, modulus: 200000 MPa, compression_strength: 400 kN, tension_strength: 500 kN}]}
        at: *here
        value: false
  frame.linear_base_shear:
    title: {en: Base shear, id: Geser dasar}
    applies: frame.fills_linear
    supplies: [linear.base_shear]
    unit: kN
    formula: max(at(frame.c1c2 * at(story_results(frame.linear_sway).shear, story=1), evaluation_tier="tier3"), over=infill_state)
    examples:
      - {given: *case_1, at: *here, value: 2304 kN}
      - given: &case_4
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: NDP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: n/a
  frame.linear_story_shear:
    title: {en: Story shear, id: Geser tingkat}
    applies: frame.fills_linear
    supplies: [linear.story_shear]
    unit: kN
    formula: max(at(frame.c1c2 * story_results(frame.linear_sway).shear, evaluation_tier="tier3"), over=infill_state)
    examples:
      - {given: *case_1, at: *here, value: 2304 kN}
      - {given: *case_4, at: *here, value: n/a}
  frame.linear_column_shear:
    title: {en: Shear in all columns, id: Geser pada seluruh kolom}
    applies: frame.fills_linear and frame.concrete_only
    supplies: [linear.column_shear]
    unit: kN
    formula: max(at(frame.deformation_scale * shear_shares(frame.linear_sway).column, evaluation_tier="tier3"), over=infill_state)
    examples:
      - {given: *case_1, at: *here, value: 2304 kN}
      - {given: *case_4, at: *here, value: n/a}
      - {given: *case_2, at: *here, value: n/a}
  frame.linear_wall_shear:
    title: {en: Shear in all concrete walls, id: Geser pada seluruh dinding beton}
    applies: frame.fills_linear and frame.concrete_only
    supplies: [linear.wall_shear]
    unit: kN
    formula: max(at(frame.deformation_scale * shear_shares(frame.linear_sway).wall, evaluation_tier="tier3"), over=infill_state)
    examples:
      - given:
          {building: {risk_category: IV, type: C2}, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3,
           walls: [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]}}
        at: *here
        value: 3360 kN
      - {given: *case_4, at: *here, value: n/a}
      - {given: *case_2, at: *here, value: n/a}
  frame.linear_displacement:
    title: {en: Displacement of the centre of mass, id: Perpindahan pusat massa}
    applies: frame.fills_linear
    supplies: [linear.displacement]
    unit: mm
    formula: >-
      max(at(frame.deformation_scale * story_results(frame.linear_sway).displacement, evaluation_tier="tier3"),
      over=infill_state)
    examples:
      - {given: *case_1, at: *here, value: 146.48 mm}
      - {given: *case_4, at: *here, value: n/a}
  frame.linear_drift_ratio:
    title: {en: Drift ratio at the centre of mass, id: Rasio simpangan di pusat massa}
    applies: frame.fills_linear
    supplies: [linear.drift_ratio]
    formula: >-
      max(at(frame.deformation_scale * story_results(frame.linear_sway).drift / story.height, evaluation_tier="tier3"),
      over=infill_state)
    examples:
      - {given: *case_1, at: *here, value: 0.036619}
      - {given: *case_4, at: *here, value: n/a}
  frame.linear_torsion_ratio:
    title: {en: Largest over mean story drift, id: Simpangan tingkat terbesar dibagi rata-rata}
    applies: frame.fills_linear
    supplies: [linear.torsion_ratio]
    formula: max(at(story_results(frame.linear_sway).torsion_ratio, evaluation_tier="tier3"), over=infill_state)
    examples:
      - given: &case_6
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0.5},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: 1.7812
        within: 0.01
      - {given: *case_4, at: *here, value: n/a}
  frame.linear_displacement_ratio:
    title: {en: Largest over mean floor displacement, id: Perpindahan lantai terbesar dibagi rata-rata}
    applies: frame.fills_linear
    supplies: [linear.displacement_ratio]
    formula: max(at(story_results(frame.linear_sway).displacement_ratio, evaluation_tier="tier3"), over=infill_state)
    examples:
      - {given: *case_6, at: *here, value: 1.7812, within: 0.01}
      - {given: *case_4, at: *here, value: n/a}
