# Which members pass the linear dynamic procedure at Tier 1's levels. Every story is looked at, not only the deficient one.
with: [asce41-17]
defaults: {clause: ASCE 41-17 5.2.4 and 5.2.5, evidence: recalled, fixed: true}

functions:
  tier2.examines:
    title: {en: Tier 2 examines a statement with this Tier 1 verdict, id: Tier 2 memeriksa pernyataan dengan hasil Tier 1 ini}
    arguments: {verdict: text}
    type: boolean
    clause: ASCE 41-17 5.2.1
    formula: verdict in ("NC", "U") and frame.concrete_system
    examples:
      - {with: {verdict: NC}, value: true}
      - {with: {verdict: U}, value: true}
      - {with: {verdict: C}, value: false}
      - {given: {building.type: S1}, with: {verdict: NC}, value: false}

quantities:
  tier2.permitted:
    title: {en: "Tier 2 is open to this building, and its analysis is valid", id: "Tier 2 boleh dipakai untuk bangunan ini, dan analisisnya sah"}
    type: boolean
    clause: ASCE 41-17 Table 3-4 and 5.2.4
    formula:
      - tier1.within_story_limit
      - frame.model_fits
      - if_applicable(layout.landings_judged)
      - if_applicable(linear.findings_placed)
      - if_applicable(at(frame.analysis_holds, evaluation_tier="tier2"))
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
          {building: {risk_category: IV, type: C1, dampers: true}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete,
           rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}, {name: G, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m, secondary: true}],
           beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}, {mark: G, at: A1}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 1 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
  tier2.may_clear:
    title: {en: Tier 2 may clear a deficiency, id: Tier 2 boleh meniadakan defisiensi}
    type: boolean
    needs: [tier2.permitted]
    clause: ASCE 41-17 5.2.1
    formula: true
    examples:
      - {given: *case_1, at: *here, value: true}
      - {given: *case_2, at: *here, value: unknown}
  tier2.infill_is_placed:
    title: {en: The infill is in the analysis, id: Dinding pengisi dimuat dalam analisis}
    type: boolean
    needs: [frame.has_infill]
    clause: Kokoh
    evidence: corroborated
    formula: true
    examples:
      - given: &case_5
          {building: &building_3 {risk_category: IV, type: C3}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_3 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        at: *here
        value: true
      - {given: *case_1, at: *here, value: unknown}
  tier2.captivity_is_placed:
    title: {en: The short columns are in the analysis, id: Kolom pendek dimuat dalam analisis}
    type: boolean
    needs: [tier2.has_captive_columns]
    clause: Kokoh
    evidence: corroborated
    formula: true
    examples:
      - given: &case_6
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", height: 2 m}]},
           infills: *infills}
        at: *here
        value: true
      - {given: *case_5, at: *here, value: unknown}
  tier2.columns_pass:
    title: {en: The columns pass, id: Kolom memenuhi}
    type: boolean
    formula:
      - all(at(placed_column.flexure_ratio, evaluation_tier="tier2") <= 1, over=placed_column)
      - all(at(placed_column.shear_ratio, evaluation_tier="tier2") <= 1, over=placed_column)
      - all(at(placed_column.axial_ratio, evaluation_tier="tier2") <= 1, over=placed_column)
    examples:
      - given: &case_7
          {building: *building, site: *site, hazard: &hazard {sxs: 0.05, sx1: 0.05}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: true
      - given: &case_8
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.6, sx1: 0.6}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.9296}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.6, sx1: 0.6}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8931}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 3104 kN, live_load: 32 kN}]}}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 3237 kN, live_load: 32 kN}]}}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.3, sx1: 0.3}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-250, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 900 kN*m}],
           beams: *beams, layout: *layout}
        at: *here
        value: false
      # Shear governs, at 0.7934 of the strength.
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.6, sx1: 0.6}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.81},
           columns: &strong_columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, yield_moment: 900 kN*m}],
           beams: *beams, layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.6, sx1: 0.6}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.778}, columns: *strong_columns, beams: *beams, layout: *layout}
        at: *here
        value: false
  tier2.joints_pass:
    title: {en: The joints pass, id: Hubungan balok-kolom memenuhi}
    type: boolean
    formula: all(at(placed_column.joint_ratio, evaluation_tier="tier2") <= 1, over=placed_column)
    examples:
      - {given: *case_7, at: *here, value: true}
      - {given: *case_8, at: *here, value: false}
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8359}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: true
      - given: &case_15
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8031}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
  tier2.beams_pass:
    title: {en: The beams pass, id: Balok memenuhi}
    type: boolean
    formula: all(at(placed_beam.tier_ratio, evaluation_tier="tier2") <= 1, over=placed_beam)
    examples:
      - {given: *case_7, at: *here, value: true}
      - {given: *case_8, at: *here, value: false}
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.3804}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.3655}, columns: *columns, beams: *beams, layout: *layout}
        at: *here
        value: false
  tier2.walls_pass:
    title: {en: The concrete walls pass, id: Dinding beton memenuhi}
    type: boolean
    formula: all(at(placed_wall.tier_ratio, evaluation_tier="tier2") <= 1, over=placed_wall)
    examples:
      - given:
          {building: &building_4 {risk_category: IV, type: C2}, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3,
           walls: &walls [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: &layout_7 {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]}}
        at: *here
        value: true
      - given: &case_19
          {building: *building_4, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout_7}
        at: *here
        value: false
      - given:
          {building: *building_4, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.3642}, walls: *walls, layout: *layout_7}
        at: *here
        value: true
      - given:
          {building: *building_4, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.3499}, walls: *walls, layout: *layout_7}
        at: *here
        value: false
  tier2.faces_pass:
    title: {en: The infill passes across its plane, id: Dinding pengisi memenuhi tegak lurus bidangnya}
    type: boolean
    formula: all(at(placed_infill.face_ratio, evaluation_tier="tier2") <= 1, over=placed_infill)
    examples:
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, infills: *infills}
        at: *here
        value: true
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: false}]}
        at: *here
        value: false
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8291}, columns: *columns, beams: *beams,
           layout: *layout_3,
           infills: &infills_3 [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, face_capacity: 0.8 kPa}]}
        at: *here
        value: true
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.7966}, columns: *columns, beams: *beams,
           layout: *layout_3, infills: *infills_3}
        at: *here
        value: false
  tier2.frames_pass:
    title: {en: "The columns, beams and joints pass", id: "Kolom, balok, dan hubungannya memenuhi"}
    type: boolean
    formula:
      - tier2.columns_pass
      - tier2.beams_pass
      - tier2.joints_pass
    examples:
      - {given: *case_7, at: *here, value: true}
      - {given: *case_8, at: *here, value: false}
      - {given: *case_15, at: *here, value: false}
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.02, sx1: 0.02}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: *frame, tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.2272}, columns: *columns, beams: *beams,
           layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 4000 kN, live_load: 32 kN}]}}
        at: *here
        value: false
  tier2.system_passes:
    title: {en: All that resists the sway passes, id: Seluruh sistem penahan gaya lateral memenuhi}
    type: boolean
    formula:
      - tier2.frames_pass
      - tier2.walls_pass
      - all(at(placed_infill.shear_ratio, evaluation_tier="tier2") <= 1, over=placed_infill)
      - all(at(placed_brace.tier_ratio, evaluation_tier="tier2") <= 1, over=placed_brace)
    examples:
      - {given: *case_7, at: *here, value: true}
      - {given: *case_8, at: *here, value: false}
      - {given: *case_19, at: *here, value: false}
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: &tier3_13 {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.5485}, columns: *columns, beams: *beams,
           layout: &layout_9 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], braces: [{mark: X, at: [A1-B1, B1-A1, A2-B2, B2-A2, A1-A2, A2-A1, B1-B2, B2-B1]}]},
           braces: &braces [{name: X, area: 1000 mm2, modulus: 200000 MPa, compression_strength: 400 kN, tension_strength: 500 kN}]}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: &tier3_14 {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.527}, columns: *columns, beams: *beams,
           layout: *layout_9, braces: *braces}
        at: *here
        value: false
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.00524 MPa}]}
        at: *here
        value: false
      # The infill's ratio is 1.02 above, and 0.98 here.
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.00545 MPa}]}
        at: *here
        value: true
  tier2.story_is_strong:
    title: {en: Tier 1 finds that the story is not weak, id: "Menurut Tier 1, tingkat ini tidak lemah"}
    type: boolean
    clause: ASCE 41-17 5.4.2.1
    formula: if_unknown(otherwise(all(tier1.weak_story, over=direction), true), false)
    examples:
      - {given: *case_1, at: *here, value: true}
      - given: &case_31
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           answers: &answers {tier1.weak_story: {status: NC, note: Seen on site.}}}
        at: *here
        value: false
  tier2.weak_story_elastic:
    title: {en: The members of each weak story pass with m = 1, id: Komponen tiap tingkat lemah memenuhi dengan m = 1}
    type: boolean
    clause: ASCE 41-17 5.4.2.1
    evidence: unsure
    formula:
      - all(na if at(tier2.story_is_strong, story=placed_column.story) else at(placed_column.flexure_dcr, evaluation_tier="tier2") <= layout.knowledge_factor, over=(placed_column, direction, infill_state))
      - all(na if at(tier2.story_is_strong, story=placed_wall.story) else at(placed_wall.larger_dcr, evaluation_tier="tier2") <= layout.knowledge_factor, over=(placed_wall, direction, infill_state))
      - all(na if at(tier2.story_is_strong, story=placed_infill.story) else at(placed_infill.shear_dcr, evaluation_tier="tier2") <= layout.knowledge_factor, over=placed_infill)
      - all(na if at(tier2.story_is_strong, story=placed_brace.story) else at(placed_brace.tier_ratio, evaluation_tier="tier2") * placed_brace.m_factor <= 1, over=placed_brace)
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout, answers: *answers}
        at: *here
        value: true
      - {given: *case_31, at: *here, value: false}
      - given:
          {building: *building_4, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout_7, answers: *answers}
        at: *here
        value: false
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.01 MPa}],
           answers: *answers}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_13, columns: *columns, beams: *beams, layout: *layout_9, braces: *braces, answers: *answers}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.4, sx1: 0.4}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_14, columns: *columns, beams: *beams, layout: *layout_9, braces: *braces, answers: *answers}
        at: *here
        value: false
      # A brace carries 36.01 + 6.99 kN, and its own m does not help it.
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_9,
           braces: [{name: X, area: 1000 mm2, modulus: 200000 MPa, compression_strength: 44 kN, tension_strength: 500 kN, m_factor: 3}],
           answers: *answers}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_9,
           braces: [{name: X, area: 1000 mm2, modulus: 200000 MPa, compression_strength: 42 kN, tension_strength: 500 kN, m_factor: 3}],
           answers: *answers}
        at: *here
        value: false
  tier2.columns_stay_strong:
    title: {en: The columns pass with m at most 2, id: Kolom memenuhi dengan m paling besar 2}
    type: boolean
    clause: ASCE 41-17 5.5.2.1.5
    evidence: unsure
    formula: >-
      all(at(placed_column.flexure_dcr, evaluation_tier="tier2") <= 2 * layout.knowledge_factor, over=(placed_column,
      direction, infill_state))
    examples:
      - {given: *case_7, at: *here, value: true}
      - {given: *case_8, at: *here, value: false}
      - given:
          {building: *building, site: *site, hazard: &hazard_3 {sxs: 0.45, sx1: 0.45}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: *frame, tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.9209}, columns: *columns, beams: *beams,
           layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: *hazard_3, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.8848}, columns: *columns, beams: *beams,
           layout: *layout}
        at: *here
        value: false
  tier2.beams_elastic:
    title: {en: The beams pass with m = 1, id: Balok memenuhi dengan m = 1}
    type: boolean
    clause: ASCE 41-17 5.5.2.3.5
    evidence: unsure
    formula: all(at(placed_beam.flexure_dcr, evaluation_tier="tier2") <= layout.knowledge_factor, over=placed_beam)
    examples:
      - {given: *case_7, at: *here, value: true}
      - {given: *case_8, at: *here, value: false}
  placed_column.captive_ratio:
    title: {en: "Shear that hinges its free height, over its shear strength", id: "Geser pembentuk sendi plastis pada tinggi bebasnya, dibagi kuat gesernya"}
    clause: ASCE 41-17 5.5.2.3.3
    formula: >-
      layout.acceptance_ratio(max(2 * placed_column.hinging_moment / placed_column.own_free_height /
      placed_column.shear_capacity, over=(direction, infill_state, section_axis)), 1)
    examples:
      - {given: *case_1, at: {hazard: BSE-2E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}, value: 0.52911}
  tier2.columns_hinge_first:
    title: {en: Every column can hinge before it fails in shear, id: Semua kolom dapat membentuk sendi plastis sebelum gagal geser}
    type: boolean
    clause: ASCE 41-17 5.5.2.3.3
    formula: all(at(placed_column.captive_ratio, evaluation_tier="tier2") <= 1, over=placed_column)
    examples:
      - {given: *case_7, at: *here, value: true}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-290, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.4372}, columns: *columns, beams: *beams,
           layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, knowledge_factor: 0.4201}, columns: *columns, beams: *beams,
           layout: *layout}
        at: *here
        value: false
  tier2.has_captive_columns:
    title: {en: The layout shows the infill that shortens the columns, id: Denah memuat dinding pengisi yang memendekkan kolom}
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: otherwise(any(placed_column.free_height < placed_column.clear_height, over=(placed_column, direction)), false)
    examples:
      - {given: *case_6, at: *here, value: true}
      - {given: *case_5, at: *here, value: false}
  tier2.separation_needed:
    title: {en: "Separation that both buildings' displacements need", id: Jarak yang dibutuhkan perpindahan kedua bangunan}
    help:
      en: The neighbour is taken to move 3% of the height that the two share.
      id: Bangunan sebelah dianggap berpindah 3% dari tinggi yang berhadapan.
    unit: mm
    clause: ASCE 41-17 5.4.1.2
    formula: sqrt(tier2.greatest_displacement ** 2 + (0.03 * min(building.height, adjacent.height)) ** 2)
    examples:
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, adjacent: {height: 3 m}}
        at: *here
        value: 171.92 mm
  tier2.greatest_displacement:
    title: {en: Greatest displacement of an edge, id: Perpindahan tepi terbesar}
    unit: mm
    clause: ASCE 41-17 5.4.1.2
    formula: >-
      at(max(frame.deformation_scale * story_results(frame.linear_sway).edge_displacement, over=(story, infill_state)),
      evaluation_tier="tier2")
    examples:
      - {given: *case_1, at: *here, value: 146.48 mm}
