# Acceptance of each column. Flexure is deformation-controlled; shear, compression and the joint are force-controlled.
with: [asce41-17]
defaults: {clause: ASCE 41-17 7.5.2.2 and 10.4.2.4, evidence: recalled, fixed: true}

functions:
  layout.placed_column_m:
    title: {en: m of each column under an axial load, id: Nilai m tiap kolom pada suatu beban aksial}
    arguments: {axial: 1, ties: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    evidence: unsure
    formula: >-
      min(layout.column_m_developed(axial, ties, placed_column.shear_index, role, rank), layout.column_m_spliced(axial,
      ties, role, rank) if placed_column.short_splice else na)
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
        with: {axial: 0.2, ties: 0.0058905, role: primary, rank: 2}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled, placed_column: A1 (1)}
        value: 2.3457
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 400 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        with: {axial: 0.1, ties: 0.0075, role: primary, rank: 2}
        at: *here
        value: 1.7
  layout.strut_shear:
    title: {en: "Lower-bound shear strength where the infill bears, at a ductility", id: "Kuat geser batas bawah di tumpuan dinding pengisi, pada suatu daktilitas"}
    arguments: {ductility: 1}
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: >-
      layout.column_shear("lower_bound", at(placed_column.load_axial, gravity_case="light"), placed_column.strut_contact
      / 2, ductility)
    examples:
      - given: &case_9
          {building: &building_3 {risk_category: IV, type: C3}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        with: {ductility: 4}
        at: &across {placed_column: A1 (1), section_axis: x}
        value: 443.82 kN
      # The strut bears on 1.052 m of a slender column, so M/Vd is 2.19.
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 6 m, weight: 1600 kN, gyration_radius: 2 m}], frame: *frame, tier3: *tier3,
           columns: [{name: K, size: 300x300 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout_2, infills: [{name: P, thickness: 100 mm, weight: 2 kPa, modulus: 1000 MPa}]}
        with: {ductility: 0}
        at: *across
        value: 358.61 kN

quantities:
  placed_column.counted_ties:
    title: {en: Tie ratio that counts for m, id: Rasio sengkang yang diperhitungkan untuk m}
    symbol: ρt
    clause: ASCE 41-17 Table 10-10a
    formula: min(min(placed_column.tie_ratio, over=section_axis), na if placed_column.ties_anchored else 0.0075)
    examples:
      - {given: *case_1, at: &here_2 {hazard: BSE-2E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}, value: 0.0058905}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 4D13-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 90 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        at: *here_2
        value: 0.0075
  placed_column.shear_index:
    title: {en: Shear that hinges it over its shear strength, id: Geser pembentuk sendi plastis dibagi kuat gesernya}
    symbol: VyE/VCol0E
    clause: ASCE 41-17 Table 10-10a
    formula: >-
      max(2 * placed_column.yielding_moment / (placed_column.own_free_height * at(placed_column.shear_strength,
      strength_basis="expected")), over=section_axis)
    examples:
      - {given: *case_1, at: *here_2, value: 0.34567}
  placed_column.greatest_m:
    title: {en: m before the earthquake adds compression, id: Nilai m sebelum gempa menambah gaya tekan}
    applies: placed_column.role == "primary"
    clause: ASCE 41-17 Table 7-3
    formula: >-
      if_unknown(layout.placed_column_m(placed_column.service_axial / placed_column.gross_strength, placed_column.counted_ties, "primary", frame.level_rank), 4.2)
    examples:
      - {given: *case_1, at: *here_2, value: 2.5988}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m, secondary: true}],
           beams: *beams, layout: *layout}
        at: *here_2
        value: n/a
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        at: *here_2
        value: 4.2
  placed_column.table_m:
    title: {en: m at the level sought, id: Nilai m pada level yang disasar}
    clause: ASCE 41-17 Table 10-10a
    evidence: unsure
    formula: layout.placed_column_m(placed_column.axial_index, placed_column.counted_ties, placed_column.role, frame.level_rank)
    examples:
      - {given: *case_1, at: *here_2, value: 2.5532}
  placed_column.m_factor:
    title: {en: m for flexure, id: Nilai m untuk lentur}
    help:
      en: A level above Life Safety never takes a larger m than Life Safety does.
      id: Level di atas Life Safety tidak pernah memakai m yang lebih besar daripada Life Safety.
    symbol: m
    clause: ASCE 41-17 Table 10-10a
    evidence: unsure
    cases:
      - when: placed_column.brittle
        then: 1
      - when: frame.level in ("IO", "DC")
        then: >-
          min(placed_column.table_m, layout.placed_column_m(placed_column.axial_index, placed_column.counted_ties,
          placed_column.role, 2))
      - otherwise: placed_column.table_m
    examples:
      - {given: *case_1, at: *here_2, value: 2.5532}
      - given: &case_6
          {building: *building, site: *site, hazard: {sxs: 0.3, sx1: 0.3}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: &here_3 {hazard: BSE-1E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}
        value: 1.4906
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-290, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        at: *here_2
        value: 1
      # Shear governs and the ties are the fewest allowed: the table has 1.1 at Immediate Occupancy, but 1.0 at Life Safety.
      - given:
          {building: *building, site: *site, hazard: {sxs: 0.05, sx1: 0.05}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-280, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, yield_moment: 900 kN*m}],
           beams: *beams, layout: *layout}
        at: *here_3
        value: 1.0002
  placed_column.flexure_basis:
    title: {en: Strength by which its flexure is judged, id: Kekuatan untuk menilai lenturnya}
    choices:
      expected: {en: expected strength, id: kekuatan yang diharapkan}
      lower_bound: {en: lower-bound strength, id: kekuatan batas bawah}
    formula: '"lower_bound" if placed_column.brittle else "expected"'
    examples:
      - {given: *case_1, at: *here_2, value: expected}
      # Ties of 57 mm2 at 400 mm in a width of 400 mm are 0.035%.
      - given: {<<: *case_1, columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-400}]}
        at: *here_2
        value: lower_bound
  placed_column.moment_capacity:
    title: {en: Moment strength under that axial force, id: Kuat momen pada gaya aksial itu}
    symbol: MCE
    unit: kN*m
    formula: >-
      layout.column_moment(placed_column.flexure_basis, placed_column.bending_axial,
      at(placed_column.moment_demand, section_axis="x"), at(placed_column.moment_demand, section_axis="y"))
    examples:
      - {given: *case_1, at: *here_2, value: 300 kN*m}
  placed_column.flexure_dcr:
    title: {en: Resultant moment over strength, id: Resultan momen dibagi kekuatan}
    symbol: DCR
    clause: ASCE 41-17 Eq. 7-16
    formula: >-
      max(sqrt(sum(placed_column.moment_demand ** 2, over=section_axis)) / max(placed_column.moment_capacity, N * m),
      over=gravity_case)
    examples:
      - {given: *case_1, at: *here_2, value: 4.5362}
  placed_column.flexure_ratio:
    title: {en: Ratio in flexure, id: Rasio lentur}
    evidence: unsure
    formula: layout.column_ratio(max(placed_column.flexure_dcr, over=(direction, infill_state)), placed_column.m_factor)
    examples:
      - {given: *case_1, at: *here_2, value: 1.7766}
  placed_column.shear_axial:
    title: {en: Compression that helps it in shear, id: Gaya tekan yang membantu kuat gesernya}
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: at(placed_column.load_axial if placed_column.axial_demand > 0 else 0, gravity_case="light")
    examples:
      - {given: *case_1, at: *here_2, value: 360 kN}
      - given: &case_8
          {building: &building_2 {risk_category: II, type: C1}, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: *here_2
        value: 0 kN
        within: 0.001 kN
  placed_column.shear_capacity:
    title: {en: Lower-bound shear strength at its ductility, id: Kuat geser batas bawah pada daktilitasnya}
    symbol: VCL
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: layout.column_shear("lower_bound", placed_column.shear_axial, placed_column.shear_span, placed_column.flexure_dcr)
    examples:
      - {given: *case_1, at: *here_2, value: 333.52 kN}
      - {given: *case_8, at: *here_2, value: 267.12 kN}
  placed_column.frame_shear_ratio:
    title: {en: Ratio in shear from the sway, id: Rasio geser akibat goyangan}
    evidence: unsure
    formula: >-
      layout.column_ratio(max(placed_column.shear_demand / placed_column.shear_capacity, over=(direction,
      infill_state, section_axis)), 1)
    examples:
      - {given: *case_1, at: *here_2, value: 0.52911}
  placed_column.strut_capacity:
    title: {en: Lower-bound shear strength where the infill bears, id: Kuat geser batas bawah di tumpuan dinding pengisi}
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: layout.strut_shear(0)
    examples:
      - {given: *case_9, at: *here_2, value: 522.14 kN}
      - {given: *case_1, at: *here_2, value: n/a}
  placed_column.strut_resistance:
    title: {en: That strength at its ductility in the infilled frame, id: Kekuatan itu pada daktilitasnya dalam rangka berdinding pengisi}
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: layout.strut_shear(max(at(placed_column.flexure_dcr, infill_state="infilled"), over=direction))
    examples:
      - {given: *case_9, at: *here_2, value: 522.14 kN}
      # A moment of 329.57 kN m is a DCR of 3.296, which leaves 90.3%.
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, yield_moment: 100 kN*m}],
           beams: *beams, layout: *layout_2, infills: *infills}
        at: *here_2
        value: 471.4 kN
  placed_column.strut_ratio:
    title: {en: "Ratio in shear from the infill's thrust", id: Rasio geser akibat dorongan dinding pengisi}
    clause: FEMA 356 7.5.2.2
    formula: >-
      layout.column_ratio(max(min(placed_column.strut_thrust, 2 * placed_column.hinging_moment /
      placed_column.strut_contact) / placed_column.strut_resistance, over=section_axis), 1)
    examples:
      - {given: *case_9, at: *here_2, value: 0.48799}
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 50 kN*m}],
           beams: *beams, layout: *layout_2, infills: *infills}
        at: *here_2
        value: 0.35212
  placed_column.shear_ratio:
    title: {en: Ratio in shear, id: Rasio geser}
    evidence: unsure
    formula: layout.worse_ratio(placed_column.frame_shear_ratio, placed_column.strut_ratio)
    examples:
      - {given: *case_1, at: *here_2, value: 0.52911}
  placed_column.compression_ratio:
    title: {en: Ratio in compression, id: Rasio tekan}
    formula: >-
      layout.column_ratio(placed_column.peak_axial / at(placed_column.compression_strength,
      strength_basis="lower_bound"), 1)
    examples:
      - {given: *case_1, at: *here_2, value: 0.19441}
  placed_column.tension_ratio:
    title: {en: Ratio in tension, id: Rasio tarik}
    evidence: unsure
    formula: >-
      layout.column_ratio(max(-placed_column.axial_demand, over=(direction, infill_state, gravity_case)) /
      placed_column.tension_limit, 1)
    examples:
      - {given: *case_1, at: *here_2, value: 0, within: 0.001}
      - {given: *case_8, at: *here_2, value: 0.87044}
  placed_column.joint_ratio:
    title: {en: Ratio in joint shear, id: Rasio geser hubungan balok-kolom}
    help:
      en: The joints of secondary members are taken as force-controlled too.
      id: Hubungan komponen sekunder juga dianggap terkontrol gaya.
    formula: >-
      layout.column_ratio(max(placed_column.joint_demand / max(at(placed_column.joint_strength,
      strength_basis="lower_bound"), N), over=direction), 1)
    examples:
      - {given: *case_1, at: *here_2, value: 1.1828}
  placed_column.axial_ratio:
    title: {en: Ratio under axial force, id: Rasio gaya aksial}
    formula: layout.worse_ratio(placed_column.compression_ratio, placed_column.tension_ratio)
    examples:
      - {given: *case_1, at: *here_2, value: 0.19441}
  placed_column.tier_ratio:
    title: {en: "Worst ratio of its actions, in each tier", id: "Rasio terburuk aksinya, pada tiap tier"}
    clause: ASCE 41-17 7.5.2.2
    formula: >-
      layout.worse_ratio(layout.worse_ratio(placed_column.flexure_ratio, placed_column.shear_ratio),
      layout.worse_ratio(placed_column.axial_ratio, placed_column.joint_ratio))
    examples:
      - {given: *case_1, at: *here_2, value: 1.7766}
  placed_column.ratio:
    title: {en: Governing ratio of demand to capacity, id: Rasio kebutuhan terhadap kapasitas yang menentukan}
    listed: true
    clause: ASCE 41-17 7.5.2.2
    evidence: unsure
    formula: layout.shown_ratio(placed_column.tier_ratio)
    examples:
      - {given: *case_1, at: *here_2, value: 1.7766}
  placed_column.governing_action:
    title: {en: Governing action, id: Aksi yang menentukan}
    applies: placed_column.ratio >= 0
    listed: true
    clause: ASCE 41-17 7.5.2.2
    choices:
      flexure: {en: Flexure, id: Lentur}
      shear: {en: Shear, id: Geser}
      compression: {en: Compression, id: Tekan}
      tension: {en: Tension, id: Tarik}
      joint: {en: Joint shear, id: Geser hubungan balok-kolom}
    cases:
      - when: if_unknown(layout.shown_ratio(placed_column.flexure_ratio) == placed_column.ratio, false)
        then: >-
          "flexure"
      - when: if_unknown(layout.shown_ratio(placed_column.shear_ratio) == placed_column.ratio, false)
        then: >-
          "shear"
      - when: if_unknown(layout.shown_ratio(placed_column.compression_ratio) == placed_column.ratio, false)
        then: >-
          "compression"
      - when: if_unknown(layout.shown_ratio(placed_column.tension_ratio) == placed_column.ratio, false)
        then: >-
          "tension"
      - otherwise: >-
          "joint"
    examples:
      - {given: *case_1, at: *here_2, value: flexure}
      - {given: *case_6, at: *here_3, value: joint}
      - {given: *case_8, at: *here_2, value: flexure}
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: NDP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout}
        at: *here_3
        value: n/a
