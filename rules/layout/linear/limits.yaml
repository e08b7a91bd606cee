# Where a linear procedure may not be used for Tier 3.
with: [asce41-17]
when_given: [tier3.procedure]
defaults: {clause: ASCE 41-17 7.3.1.1, evidence: recalled, fixed: true}

functions:
  layout.past_linear_limit:
    title: {en: A DCR is above the lesser of 3 and m, id: DCR melebihi nilai terkecil dari 3 dan m}
    arguments: {dcr: 1, m_factor: 1}
    type: boolean
    formula: dcr > min(3, m_factor)
    examples:
      - {with: {dcr: 3, m_factor: 6}, value: false}
      - {with: {dcr: 3.1, m_factor: 6}, value: true}
      - {with: {dcr: 2.1, m_factor: 2}, value: true}
  layout.no_weak_story:
    title: {en: "A story's mean DCR is at most 1.25 times its neighbour's", id: "DCR rata-rata tingkat paling besar 1,25 kali tingkat di sebelahnya"}
    arguments: {own: 1, adjacent: 1}
    type: boolean
    formula: own <= 1.25 * adjacent
    examples:
      - {with: {own: 2.5, adjacent: 2}, value: true}
      - {with: {own: 2.55, adjacent: 2}, value: false}
  layout.no_setback:
    title: {en: A story is at most 1.4 times as wide as its neighbour, id: "Lebar tingkat paling besar 1,4 kali tingkat di sebelahnya"}
    arguments: {own: m, adjacent: m}
    type: boolean
    clause: ASCE 41-17 7.3.1.2
    formula: own <= 1.4 * adjacent
    examples:
      - {with: {own: 14 m, adjacent: 10 m}, value: true}
      - {with: {own: 14.2 m, adjacent: 10 m}, value: false}
  layout.no_drift_jump:
    title: {en: A story drifts at most 1.5 times as much as its neighbour, id: "Simpangan tingkat paling besar 1,5 kali tingkat di sebelahnya"}
    arguments: {own: 1, adjacent: 1}
    type: boolean
    clause: ASCE 41-17 7.3.1.2
    formula: own <= 1.5 * adjacent
    examples:
      - {with: {own: 0.015, adjacent: 0.01}, value: true}
      - {with: {own: 0.0152, adjacent: 0.01}, value: false}
  layout.along_an_axis:
    title: {en: A member runs within about 6 degrees of x or y, id: Komponen menyimpang paling besar sekitar 6 derajat dari x atau y}
    arguments: {share: 1}
    type: boolean
    clause: Kokoh
    evidence: unsure
    formula: share >= 0.99
    examples:
      - {with: {share: 0.99}, value: true}
      - {with: {share: 0.98}, value: false}

quantities:
  frame.beyond_elastic:
    title: {en: Some DCR is above the lesser of 3 and its m, id: Ada DCR yang melebihi nilai terkecil dari 3 dan m}
    type: boolean
    applies: frame.linear_tier3
    formula:
      any:
        - any(layout.past_linear_limit(placed_column.flexure_dcr, placed_column.m_factor), over=(placed_column, direction, infill_state))
        - any(layout.past_linear_limit(placed_beam.hogging_dcr, placed_beam.hogging_m) or layout.past_linear_limit(placed_beam.sagging_dcr, placed_beam.sagging_m), over=placed_beam)
        - any(layout.past_linear_limit(placed_wall.flexure_dcr, placed_wall.m_factor), over=(placed_wall, direction, infill_state))
        - any(layout.past_linear_limit(placed_wall.shear_dcr, placed_wall.shear_m), over=(placed_wall, direction, infill_state))
        - any(layout.past_linear_limit(placed_infill.shear_dcr, placed_infill.m_factor), over=placed_infill)
        - any(layout.past_linear_limit(placed_brace.tier_ratio * layout.knowledge_factor * placed_brace.m_factor, placed_brace.m_factor), over=placed_brace)
    examples:
      - given:
          {building: &building {risk_category: IV, type: C1}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: {sxs: 0.05, sx1: 0.05},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled}
        value: false
      - given: &case_2
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: true
      - given: &case_3
          {building: &building_2 {risk_category: IV, type: C2}, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3,
           walls: &walls [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: &layout_2 {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]}}
        at: *here
        value: true
      - given: &case_4
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: &tier3_2 {procedure: NDP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: n/a
  placed_column.critical_dcr:
    title: {en: Its critical DCR, id: DCR kritisnya}
    help:
      en: The beams at its top count as part of it.
      id: Balok di puncaknya dianggap bagian dari kolom itu.
    applies: frame.linear_tier3
    formula: >-
      max(placed_column.flexure_dcr, at(placed_beam.flexure_dcr, placed_beam=placed_column.beam_before),
      at(placed_beam.flexure_dcr, placed_beam=placed_column.beam_after))
    examples:
      - {given: *case_2, at: &here_2 {hazard: BSE-2E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}, value: 4.5362}
      - {given: *case_4, at: *here_2, value: n/a}
  placed_wall.critical_dcr:
    title: {en: Its critical DCR, id: DCR kritisnya}
    applies: frame.linear_tier3
    formula: max(placed_wall.flexure_dcr, placed_wall.shear_dcr)
    examples:
      - {given: *case_3, at: &here_3 {hazard: BSE-2E, direction: x, infill_state: infilled, placed_wall: B1-C1 (1), section_axis: x, gravity_case: heavy}, value: 3.3457}
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_2, walls: *walls, layout: *layout_2}
        at: *here_3
        value: n/a
  frame.mean_dcr:
    title: {en: "Mean DCR of the story, weighted by shear", id: "DCR rata-rata tingkat, dibobot dengan geser"}
    applies: frame.linear_tier3
    clause: ASCE 41-17 Eq. 7-17
    formula: >-
      story_ratios(frame.linear_sway, frame.rigidity_centre, placed_column.critical_dcr, placed_wall.critical_dcr,
      placed_infill.shear_dcr).mean
    examples:
      - {given: *case_2, at: *here, value: 4.5362}
      - {given: *case_4, at: *here, value: n/a}
  frame.worse_side_dcr:
    title: {en: Critical DCR on the worse side of the centre of rigidity, id: DCR kritis pada sisi terburuk dari pusat kekakuan}
    applies: frame.linear_tier3
    formula: >-
      story_ratios(frame.linear_sway, frame.rigidity_centre, placed_column.critical_dcr, placed_wall.critical_dcr,
      placed_infill.shear_dcr).worse_side
    examples:
      - {given: *case_2, at: *here, value: 4.5362}
      - {given: *case_4, at: *here, value: n/a}
  frame.better_side_dcr:
    title: {en: Critical DCR on the other side, id: DCR kritis pada sisi lainnya}
    applies: frame.linear_tier3
    formula: >-
      story_ratios(frame.linear_sway, frame.rigidity_centre, placed_column.critical_dcr, placed_wall.critical_dcr,
      placed_infill.shear_dcr).better_side
    examples:
      - {given: *case_2, at: *here, value: 4.5362}
      - {given: *case_4, at: *here, value: n/a}
  frame.even_strength:
    title: {en: "No story is weak, and none is weak in torsion", id: Tidak ada tingkat lemah maupun ketidakberaturan kekuatan torsi}
    type: boolean
    formula:
      - if_applicable(layout.no_weak_story(frame.mean_dcr, min(shift(frame.mean_dcr, story=1), shift(frame.mean_dcr, story=-1))))
      - frame.worse_side_dcr <= 1.5 * frame.better_side_dcr
    examples:
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}, {name: G, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 205 kN*m}],
           beams: &beams_2 [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 3000 kN*m, sagging_moment: 3000 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout_3 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}, {mark: G, at: A1-B1}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: &columns_3 [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}, {name: G, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 195 kN*m}],
           beams: *beams_2, layout: *layout_3}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame_2 {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 0.5 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: {hazard: BSE-2E, direction: x, infill_state: infilled, story: 1}
        value: false
      - {given: *case_2, at: *here, value: true}
  frame.orthogonal:
    title: {en: "Every wall, panel, brace and frame beam runs along x or y", id: "Semua dinding, panel, bresing, dan balok portal searah x atau y"}
    type: boolean
    clause: ASCE 41-17 7.3.1.2
    formula:
      - all(layout.along_an_axis(max(placed_beam.share, over=direction)) or placed_beam.framed_ends < 1, over=placed_beam)
      - all(layout.along_an_axis(max(placed_wall.share, over=direction)), over=placed_wall)
      - all(layout.along_an_axis(max(placed_infill.share, over=direction)), over=placed_infill)
      - all(layout.along_an_axis(max(brace_figures(layout.shapes).share, over=direction)), over=placed_brace)
    examples:
      - {given: *case_2, at: *here, value: true}
      - {given: *case_3, at: *here, value: true}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_4 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}, {mark: B, at: A1-B2}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: false
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls,
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}, {mark: W, at: B2-C3}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]}}
        at: *here
        value: false
      - given:
          {building: {risk_category: IV, type: C3}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}, {mark: P, at: A1-B2}]},
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.6, sx1: 0.6}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], braces: [{mark: X, at: [A1-B1, B1-A1, A2-B2, B2-A2, A1-A2, A2-A1, B1-B2, B2-B1]}, {mark: X, at: A1-B2}]},
           braces: [{name: X, area: 1000 mm2, modulus: 200000 MPa, compression_strength: 400 kN, tension_strength: 500 kN}]}
        at: *here
        value: false
      # A skew beam that meets no column is no part of a frame.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, M: 3, B: 6}, y: {1: 0, 2: 3, 3: 6}}, columns: [{mark: K, at: [A1, B1, A3, B3]}], beams: [{mark: B, at: [A1-B1, A3-B3, A1-A3, B1-B3, A2-M1]}]}}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, M: 3, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: [A1, B1, A2, B2]}], beams: [{mark: B, at: [A1-B1, A2-B2, A1-A2, B1-B2, A2-M1]}]}}
        at: *here
        value: false
  frame.mean_drift_ratio:
    title: {en: Drift ratio at the centre of mass, id: Rasio simpangan di pusat massa}
    applies: frame.linear_tier3 and not scope.penthouse
    clause: ASCE 41-17 7.3.1.2
    formula: at(story_results(frame.linear_sway).drift, evaluation_tier="tier3") / story.height
    examples:
      - {given: *case_2, at: *here, value: 0.030516}
      - {given: *case_4, at: *here, value: n/a}
      - given: &case_13
          {building: {risk_category: IV, type: C1, story_count: 2}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete,
           rebar: *rebar,
           stories: [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m, penthouse: true}],
           frame: *frame_2, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: &here_5 {hazard: BSE-2E, direction: x, infill_state: infilled, story: 2}
        value: n/a
  frame.story_plan_size:
    title: {en: Plan dimension of a story that is no penthouse, id: Ukuran denah tingkat yang bukan rumah atap}
    applies: not scope.penthouse
    unit: m
    clause: ASCE 41-17 7.3.1.2
    formula: layout.plan_size
    examples:
      - {given: *case_2, at: *here, value: 6 m}
      - {given: *case_13, at: *here_5, value: n/a}

checks:
  tier3.linear_limits:
    title: {en: Limits on linear procedures, id: Batas pemakaian prosedur linear}
    statement:
      en: No DCR is above the lesser of 3 and its m, or the building has no weak story, torsional weakness or offset.
      id: >-
        Tidak ada DCR di atas nilai terkecil dari 3 dan m, atau bangunan tidak memiliki tingkat lemah, kelemahan torsi,
        maupun pergeseran elemen vertikal.
    evidence: unsure
    applies: frame.linear_tier3 and applicable(tier3.objective)
    shown: [C, NC, U]
    remedy:
      en: Use a nonlinear procedure, or remove the irregularity.
      id: Gunakan prosedur nonlinear, atau hilangkan ketidakberaturannya.
    complies: >-
      not at(frame.beyond_elastic, evaluation_tier="tier3") or all(at(frame.even_strength, evaluation_tier="tier3"),
      over=(direction, story, infill_state)) and tier1.vertical_irregularities
    examples:
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, answers: &answers {tier1.vertical_irregularities: C}}
        at: *here
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns_3, beams: *beams_2, layout: *layout_3, answers: *answers}
        at: *here
        status: NC
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, answers: {tier1.vertical_irregularities: NC}}
        at: *here
        status: NC
      - {given: *case_4, at: *here, status: N/A}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: &tier3_3 {procedure: LDP, knowledge: comprehensive, objective: {BSE-2E: LS}}, columns: *columns, beams: *beams, layout: *layout}
        at: &here_6 {hazard: BSE-1E, direction: x, infill_state: infilled}
        status: N/A
  tier3.static_limits:
    title: {en: Limits on the linear static procedure, id: Batas pemakaian prosedur statik linear}
    statement:
      en: >-
        The period is under 3.5 Ts, and the building is regular in plan size, torsion, stiffness and the direction of
        its members.
      id: Periode kurang dari 3,5 Ts, dan bangunan beraturan dalam ukuran denah, torsi, kekakuan, serta arah komponennya.
    clause: ASCE 41-17 7.3.1.2
    applies: tier3.procedure == "LSP" and applicable(tier3.objective)
    shown: [C, NC, U]
    remedy:
      en: Use the linear dynamic procedure.
      id: Gunakan prosedur dinamik linear.
    complies:
      - otherwise(frame.fundamental_period < 3.5 * hazard.least_ts, unknown())
      - if_applicable(layout.no_setback(frame.story_plan_size, min(shift(frame.story_plan_size, story=1), shift(frame.story_plan_size, story=-1))))
      - otherwise(at(story_results(frame.linear_sway).torsion_ratio, evaluation_tier="tier3") <= 1.5, unknown())
      - if_applicable(layout.no_drift_jump(frame.mean_drift_ratio, min(shift(frame.mean_drift_ratio, story=1), shift(frame.mean_drift_ratio, story=-1))))
      - if_applicable(frame.orthogonal)
    examples:
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 3.4 s},
           tier3: &tier3_4 {procedure: LSP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 3.5 s},
           tier3: *tier3_4, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        status: NC
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0.37},
           tier3: *tier3_4, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0.4},
           tier3: *tier3_4, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        status: NC
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_4, columns: *columns, beams: *beams, layout: *layout_4}
        at: *here
        status: NC
      - {given: *case_2, at: *here, status: N/A}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LSP, knowledge: comprehensive, objective: {BSE-2E: LS}}, columns: *columns, beams: *beams, layout: *layout}
        at: *here_6
        status: N/A
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 6 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 3 m, weight: 400 kN, gyration_radius: 2 m}],
           frame: *frame, tier3: *tier3_4, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        status: NC
      # A setback from 18 m to 6 m. Half the columns take half the shear, so the drifts are alike.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 800 kN, gyration_radius: 2 m}], frame: *frame,
           tier3: *tier3_4, columns: *columns, beams: [{name: B, size: 300x600 mm, inertia_factor: 1000}],
           layout: {grid (m): {x: {A: 0, B: 6, C: 12, D: 18}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:D2", stories: 1}, {mark: K, at: "B1:C2", stories: 2}], beams: [{mark: B, at: "A1:D2", stories: 1}, {mark: B, at: "B1:C2", stories: 2}], loads: [{at: "B1:C2", dead_load: 200 kN}]}}
        at: *here
        status: NC
      # Walls alone, with no beam.
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_4, layout: *layout_2, walls: *walls}
        at: *here
        status: C
  tier3.secondary_limit:
    title: {en: Share of the secondary members, id: Porsi komponen sekunder}
    statement:
      en: In every story the secondary members take at most a quarter of the shear that the primary ones take.
      id: Pada tiap tingkat, komponen sekunder memikul paling banyak seperempat dari geser yang dipikul komponen primer.
    clause: ASCE 41-17 7.2.3.3
    applies: frame.linear_tier3 and frame.has_secondary
    shown: [C, NC, U]
    remedy:
      en: Class more of the members as primary.
      id: Golongkan lebih banyak komponen sebagai primer.
    complies: at(frame.secondary_limit_met, evaluation_tier="tier3")
    examples:
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: &columns_4 [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}, {name: G, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m, secondary: true}],
           beams: *beams,
           layout: &layout_8 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}, {mark: G, at: A1}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        status: NC
      - {given: *case_2, at: *here, status: N/A}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_3, columns: *columns_4, beams: *beams, layout: *layout_8}
        at: *here_6
        status: N/A
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_2, columns: *columns_4, beams: *beams, layout: *layout_8}
        at: *here
        status: N/A
      # Nor does it apply there while the frame cannot be solved.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3_3,
           columns: *columns_4, beams: *beams, layout: *layout_8}
        at: *here_6
        status: N/A
