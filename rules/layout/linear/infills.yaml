# Acceptance of each infill panel, by FEMA 356. It is deformation-controlled in its plane and force-controlled across it.
with: [asce41-17]
defaults: {clause: FEMA 356 7.5.2 and 7.5.3, evidence: recalled, fixed: true}

facts:
  panel.face_capacity:
    title: {en: Lower-bound pressure that the panel resists across its plane, id: Tekanan batas bawah yang ditahan dinding tegak lurus bidangnya}
    help:
      en: Give it from your own calculation where tie columns, anchors or an overlay hold the panel.
      id: Isi dari perhitungan sendiri bila dinding ditahan kolom praktis, angkur, atau lapisan perkuatan.
    unit: kPa
    positive: true
    plausible: [0.1 kPa, 30 kPa]
    axes: [panel]

tables:
  layout.infill_m_table:
    title: {en: m of infill in its plane, id: Nilai m dinding pengisi sebidang}
    clause: FEMA 356 Table 7-8
    by: [level, frame, length over height]
    columns: [0.5, 1, 2]
    rows:
      IO: {weak: [1, 1, 1], even: [1.5, 1.2, 1], strong: [1.5, 1.2, 1]}
      LS: {weak: [4, 3.5, 3], even: [6, 5.2, 4.5], strong: [8, 7, 6]}
  layout.infill_slenderness_table:
    title:
      en: Height over thickness under which infill needs no check across its plane
      id: Rasio tinggi terhadap tebal yang membebaskan dinding pengisi dari pemeriksaan tegak lurus bidang
    help:
      en: The columns 1, 2 and 3 are Immediate Occupancy, Life Safety and Collapse Prevention.
      id: Kolom 1, 2, dan 3 adalah Immediate Occupancy, Life Safety, dan Collapse Prevention.
    clause: FEMA 356 Table 7-10
    by: [seismicity, level]
    columns: [1, 2, 3]
    rows:
      low, very_low: [14, 15, 16]
      moderate: [13, 14, 15]
      high: [8, 9, 10]

quantities:
  placed_column.bay_shear:
    title: {en: Shear that it gives to each bay beside it, id: Geser yang disumbangkannya pada tiap bentang di sampingnya}
    applies: frame.has_infill
    unit: kN
    formula: >-
      at(min(placed_column.sway_shear, 2 * placed_column.sway_moment / placed_column.clear_height),
      strength_basis="expected") / max(placed_column.joint_beams, 1)
    examples:
      - given: &case_1
          {building: &building {risk_category: IV, type: C3}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: {sxs: 1.2, sx1: 1.2},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}
        value: 176.47 kN
      - given:
          {building: {risk_category: IV, type: C1}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: n/a
      # With no beam along x it hinges over the whole 4 m.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: &no_beam {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: [A1-A2, B1-B2]}], infills: [{mark: P, at: A1-B1}]},
           infills: *infills}
        at: *here
        value: 150 kN
  placed_infill.end_shear:
    title: {en: Shear that the columns at its ends give to the bay, id: Geser yang disumbangkan kolom di kedua ujungnya pada bentang}
    unit: kN
    formula: >-
      if_unknown(at(placed_column.bay_shear, placed_column=infill_ends(layout.shapes).first), 0) +
      if_unknown(at(placed_column.bay_shear, placed_column=infill_ends(layout.shapes).last), 0)
    examples:
      # Two columns, each 2 x 300 kN m over 3.4 m.
      - {given: *case_1, at: {direction: x, placed_infill: A1-B1 (1)}, value: 352.94 kN}
  placed_infill.frame_strength:
    title: {en: Shear strength of the bare bay, id: Kuat geser bentang tanpa dinding pengisi}
    unit: kN
    formula: >-
      sum(placed_infill.share * placed_infill.end_shear, over=direction)
    examples:
      - {given: *case_1, at: &here_2 {hazard: BSE-2E, direction: x, infill_state: infilled, placed_infill: A1-B1 (1), section_axis: x, gravity_case: heavy}, value: 352.94 kN}
  placed_infill.frame_class:
    title: {en: "Strength of the bay beside the panel's", id: Kekuatan bentang dibandingkan dinding pengisi}
    choices:
      weak: {en: Weaker, id: Lebih lemah}
      even: {en: About equal, id: Hampir sama}
      strong: {en: Stronger, id: Lebih kuat}
    cases:
      - when: placed_infill.frame_strength < 0.7 * at(placed_infill.shear_strength, strength_basis="expected")
        then: >-
          "weak"
      - when: placed_infill.frame_strength < 1.3 * at(placed_infill.shear_strength, strength_basis="expected")
        then: >-
          "even"
      - otherwise: >-
          "strong"
    examples:
      - {given: *case_1, at: *here_2, value: strong}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.14 MPa}]}
        at: *here_2
        value: strong
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.147 MPa}]}
        at: *here_2
        value: strong
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.152 MPa}]}
        at: *here_2
        value: even
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.27 MPa}]}
        at: *here_2
        value: even
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, shear_strength: 0.283 MPa}]}
        at: *here_2
        value: weak
  placed_infill.aspect:
    title: {en: Length over height, id: Panjang dibagi tinggi}
    formula: placed_infill.clear_length / placed_infill.height
    examples:
      - {given: *case_1, at: *here_2, value: 1.6471}
  placed_infill.m_factor:
    title: {en: m for shear, id: Nilai m untuk geser}
    help:
      en: >-
        At Collapse Prevention the panel may be lost, as the bare frame is judged too. Limited Safety takes the m of
        Life Safety.
      id: >-
        Pada Collapse Prevention dinding boleh hancur, karena rangka terbuka juga dinilai. Limited Safety
        memakai m Life Safety.
    applies: placed_infill.rigidity > 0 and frame.level != "CP"
    symbol: m
    evidence: unsure
    formula: >-
      interpolate(frame.level_rank, 1, layout.infill_m_table("IO", placed_infill.frame_class, placed_infill.aspect), 2,
      layout.infill_m_table("LS", placed_infill.frame_class, placed_infill.aspect))
    examples:
      - {given: *case_1, at: *here_2, value: 6.3529}
      - given: &case_8
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, infills: *infills}
        at: &here_3 {hazard: BSE-1E, direction: x, infill_state: infilled, placed_infill: A1-B1 (1), section_axis: x, gravity_case: heavy}
        value: 1.0706
      - given: &case_9
          {building: &building_3 {risk_category: II, type: C3}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, infills: *infills}
        at: *here_2
        value: n/a
      - given: &case_10
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", opening: 70 %}]},
           infills: *infills}
        at: *here_2
        value: n/a
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: LDP, knowledge: comprehensive, objective: DC}, columns: *columns, beams: *beams, layout: *layout,
           infills: *infills}
        at: {hazard: BSE-2E, direction: x, infill_state: infilled, placed_infill: A1-B1 (1), section_axis: x, gravity_case: heavy, evaluation_tier: tier3}
        value: 3.7118
  placed_infill.quake_shear:
    title: {en: Shear from the sway, id: Geser akibat goyangan}
    unit: kN
    formula: from_sway(frame.linear_sway).infill_shear
    examples:
      - {given: *case_1, at: *here_2, value: 824.13 kN}
  placed_infill.shear_demand:
    title: {en: Shear from the earthquake, id: Geser akibat gempa}
    symbol: VUD
    unit: kN
    clause: ASCE 41-17 Eq. 7-34
    formula: max(layout.concurrent_force(frame.deformation_scale * placed_infill.quake_shear), over=(direction, infill_state))
    examples:
      - {given: *case_1, at: *here_2, value: 1483.4 kN}
  placed_infill.shear_dcr:
    title: {en: Shear over strength, id: Geser dibagi kekuatan}
    applies: placed_infill.rigidity > 0
    symbol: DCR
    clause: ASCE 41-17 Eq. 7-16
    formula: placed_infill.shear_demand / at(placed_infill.shear_strength, strength_basis="expected")
    examples:
      - {given: *case_1, at: *here_2, value: 5.8219}
      - {given: *case_10, at: *here_2, value: n/a}
  placed_infill.shear_ratio:
    title: {en: Ratio in shear, id: Rasio geser}
    evidence: unsure
    formula: layout.acceptance_ratio(placed_infill.shear_dcr, placed_infill.m_factor)
    examples:
      - {given: *case_1, at: *here_2, value: 0.91642}
      - {given: *case_9, at: *here_2, value: n/a}
  placed_infill.thrust:
    title: {en: "Its thrust on a column, as force-controlled", id: "Dorongannya pada kolom, sebagai aksi terkontrol gaya"}
    applies: placed_infill.rigidity > 0
    unit: kN
    formula: >-
      min(max(layout.concurrent_force(frame.elastic_scale * placed_infill.quake_shear), over=(direction, infill_state)),
      at(placed_infill.shear_strength, strength_basis="expected"))
    examples:
      - {given: *case_1, at: *here_2, value: 254.8 kN}
      - {given: *case_8, at: *here_3, value: 178.56 kN}
      - {given: *case_10, at: *here_2, value: n/a}
  placed_infill.contact:
    title: {en: Length of column on which its strut bears, id: Panjang kolom yang ditumpu strutnya}
    applies: placed_infill.rigidity > 0
    unit: m
    formula: placed_infill.strut_width * placed_infill.diagonal / placed_infill.clear_length
    examples:
      - {given: *case_1, at: *here_2, value: 0.77702 m}
      - {given: *case_10, at: *here_2, value: n/a}
  placed_infill.face_demand:
    title: {en: Pressure across its plane, id: Tekanan tegak lurus bidangnya}
    unit: kPa
    clause: ASCE 41-17 7.2.11.2
    evidence: unsure
    formula: frame.face_acceleration * at(panel.weight, panel=placed_infill.mark)
    examples:
      - {given: *case_1, at: *here_2, value: 3.12 kPa}
  placed_infill.slenderness_ratio:
    title: {en: "Height over thickness, against its limit", id: "Rasio tinggi terhadap tebal, dibagi batasnya"}
    formula: placed_infill.height_ratio / layout.infill_slenderness_table(tier1.seismicity, frame.level_rank)
    examples:
      - {given: *case_1, at: *here_2, value: 1.5111}
  placed_infill.held:
    title: {en: The frame holds it on all sides, id: Rangka menahannya pada semua sisi}
    type: boolean
    formula: >-
      placed_infill.framed and placed_infill.under_beam and not placed_infill.partial and at(panel.tight,
      panel=placed_infill.mark)
    examples:
      - {given: *case_1, at: *here_2, value: true}
      - given: &case_12
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_4 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", height: 2 m}]},
           infills: *infills}
        at: *here_2
        value: false
      - given: &case_13
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: false}]}
        at: *here_2
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *no_beam, infills: *infills}
        at: *here_2
        value: false
      # No column stands at M1.
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, M: 3, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: [A1, B1, A2, B2]}], beams: [{mark: B, at: "A1:B2"}], infills: [{mark: P, at: A1-M1}]},
           infills: *infills}
        at: {placed_infill: A1-M1 (1)}
        value: false
  placed_infill.face_ratio:
    title: {en: Ratio across its plane, id: Rasio tegak lurus bidang}
    help:
      en: >-
        A slender panel passes only by arching, or by a capacity that is given. With neither, its ratio is its
        slenderness over the limit.
      id: >-
        Dinding langsing hanya lolos melalui aksi busur atau kapasitas yang diisi. Tanpa keduanya, rasionya adalah
        kelangsingan dibagi batasnya.
    evidence: unsure
    cases:
      - when: >-
          known(at(panel.face_capacity, panel=placed_infill.mark)) or placed_infill.slenderness_ratio <= 1 and not
          placed_infill.held
        then: layout.acceptance_ratio(placed_infill.face_demand / at(panel.face_capacity, panel=placed_infill.mark), 1)
      - when: placed_infill.arches
        then: >-
          min(placed_infill.slenderness_ratio, layout.acceptance_ratio(placed_infill.face_demand /
          max(placed_infill.face_strength, Pa), 1))
      - otherwise: placed_infill.slenderness_ratio
    examples:
      - {given: *case_1, at: *here_2, value: 0.59693}
      - given: &case_14
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: &tier3_3 {procedure: NDP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout, infills: *infills}
        at: *here_3
        value: n/a
      - {given: *case_13, at: *here_2, value: 1.5111}
      - {given: *case_12, at: *here_2, value: unknown}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_4,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, face_capacity: 6.24 kPa}]}
        at: *here_2
        value: 0.5
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 370 mm, weight: 5 kPa, modulus: 3000 MPa, tight: false}]}
        at: *here_2
        value: 1.021
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 385 mm, weight: 5 kPa, modulus: 3000 MPa, tight: false}]}
        at: *here_2
        value: unknown
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_3, columns: *columns, beams: *beams, layout: *layout_4, infills: *infills}
        at: *here_3
        value: n/a
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 400 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, strength: 0.1 MPa}]}
        at: *here_2
        value: 0.94444
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3_3, columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa}]}
        at: *here_3
        value: n/a
  placed_infill.tier_ratio:
    title: {en: "Worst ratio of its actions, in each tier", id: "Rasio terburuk aksinya, pada tiap tier"}
    clause: ASCE 41-17 7.5.2.2
    formula: layout.worse_ratio(placed_infill.shear_ratio, placed_infill.face_ratio)
    examples:
      - {given: *case_1, at: *here_2, value: 0.91642}
  placed_infill.ratio:
    title: {en: Governing ratio of demand to capacity, id: Rasio kebutuhan terhadap kapasitas yang menentukan}
    listed: true
    clause: ASCE 41-17 7.5.2.2
    evidence: unsure
    formula: layout.shown_ratio(placed_infill.tier_ratio)
    examples:
      - {given: *case_1, at: *here_2, value: 0.91642}
  placed_infill.governing_action:
    title: {en: Governing action, id: Aksi yang menentukan}
    applies: placed_infill.ratio >= 0
    listed: true
    clause: ASCE 41-17 7.5.2.2
    choices:
      shear: {en: Shear, id: Geser}
      face: {en: Out of plane, id: Tegak lurus bidang}
    cases:
      - when: if_unknown(layout.shown_ratio(placed_infill.shear_ratio) == placed_infill.ratio, false)
        then: >-
          "shear"
      - otherwise: >-
          "face"
    examples:
      - {given: *case_1, at: *here_2, value: shear}
      - {given: *case_8, at: *here_3, value: shear}
      - {given: *case_14, at: *here_3, value: n/a}
