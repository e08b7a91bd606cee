# What gravity and the earthquake ask of each column and of the joint at its top.
with: [asce41-17]
defaults: {clause: ASCE 41-17 7.5.2.1, evidence: recalled, fixed: true}

quantities:
  placed_column.load_axial:
    title: {en: Compression from gravity, id: Gaya tekan akibat gravitasi}
    symbol: NG
    unit: kN
    formula: sum(layout.gravity_factor * from_gravity(frame.uncracked).column_axial, over=gravity_load)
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
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}
        value: 462 kN
  placed_column.load_moment:
    title: {en: Moment from gravity, id: Momen akibat gravitasi}
    symbol: MG
    unit: kN*m
    formula: >-
      sum(layout.gravity_factor * (from_gravity(frame.uncracked).column_moment_x if section_axis == "x" else
      from_gravity(frame.uncracked).column_moment_y), over=gravity_load)
    examples:
      - {given: *case_1, at: *here, value: 39.376 kN*m}
  placed_column.load_shear:
    title: {en: Shear from gravity, id: Geser akibat gravitasi}
    symbol: VG
    unit: kN
    formula: >-
      at(sum(layout.gravity_factor * (from_gravity(frame.uncracked).column_shear_x if section_axis == "x" else
      from_gravity(frame.uncracked).column_shear_y), over=gravity_load), gravity_case="heavy")
    examples:
      - {given: *case_1, at: *here, value: 14.766 kN}
  placed_column.quake_axial:
    title: {en: Axial force from the sway, id: Gaya aksial akibat goyangan}
    unit: kN
    formula: from_sway(frame.linear_sway).column_axial
    examples:
      - {given: *case_1, at: *here, value: 291.04 kN}
  placed_column.quake_moment:
    title: {en: Moment from the sway, id: Momen akibat goyangan}
    unit: kN*m
    formula: >-
      (from_sway(frame.linear_sway).column_moment_x if section_axis == "x" else
      from_sway(frame.linear_sway).column_moment_y) + otherwise(placed_column.infill_moment, 0)
    examples:
      - {given: *case_1, at: *here, value: 1046.9 kN*m}
  placed_column.quake_shear:
    title: {en: Shear from the sway, id: Geser akibat goyangan}
    unit: kN
    formula: >-
      (from_sway(frame.linear_sway).column_shear_x if section_axis == "x" else
      from_sway(frame.linear_sway).column_shear_y) + otherwise(placed_column.infill_shear, 0)
    examples:
      - {given: *case_1, at: *here, value: 480 kN}
  placed_column.sway_push:
    title: {en: "Axial force from the sway, as force-controlled", id: "Gaya aksial akibat goyangan, sebagai aksi terkontrol gaya"}
    unit: kN
    clause: ASCE 41-17 Eq. 7-35
    formula: frame.elastic_scale * placed_column.quake_axial / placed_column.delivery_factor
    examples:
      - {given: *case_1, at: *here, value: 189.18 kN}
  placed_column.axial_demand:
    title: {en: "Compression with the earthquake, as force-controlled", id: "Gaya tekan dengan gempa, sebagai aksi terkontrol gaya"}
    help:
      en: The earthquake pushes with the heavy combination, and pulls with the light one.
      id: Gempa menekan pada kombinasi berat dan menarik pada kombinasi ringan.
    symbol: NUF
    unit: kN
    clause: ASCE 41-17 Eq. 7-35
    formula: >-
      placed_column.load_axial + layout.concurrent_force(placed_column.sway_push if gravity_case == "heavy" else
      -placed_column.sway_push - otherwise(placed_column.strut_uplift, 0))
    examples:
      - {given: *case_1, at: *here, value: 707.93 kN}
  placed_column.peak_axial:
    title: {en: Greatest compression, id: Gaya tekan terbesar}
    unit: kN
    formula: max(at(placed_column.axial_demand, gravity_case="heavy"), over=(direction, infill_state))
    examples:
      - {given: *case_1, at: *here, value: 707.93 kN}
  placed_column.tension_limit:
    title: {en: Tension that it may carry, id: Gaya tarik yang boleh dipikulnya}
    help:
      en: Tension is taken as force-controlled, against about the lower-bound strength of the bars.
      id: Tarik dianggap terkontrol gaya, dengan kapasitas sekitar kuat batas bawah tulangannya.
    unit: kN
    evidence: unsure
    formula: 0.8 * at(placed_column.tension_strength, strength_basis="expected")
    examples:
      - {given: *case_1, at: *here, value: 1216.4 kN}
  placed_column.bending_axial:
    title: {en: Axial force at which its moment strength is taken, id: Gaya aksial untuk menghitung kuat momennya}
    help:
      en: Beyond its tension limit it fails in tension anyway.
      id: Di atas batas tariknya, komponen sudah gagal terhadap tarik.
    unit: kN
    evidence: unsure
    formula: if_unknown(max(placed_column.axial_demand, -placed_column.tension_limit), placed_column.axial_demand)
    examples:
      - {given: *case_1, at: *here, value: 707.93 kN}
  placed_column.axial_index:
    title: {en: Greatest compression over area and concrete strength, id: Gaya tekan terbesar dibagi luas dan kuat beton}
    symbol: n
    formula: placed_column.peak_axial / (placed_column.area * at(placed_column.concrete_strength, strength_basis="expected"))
    examples:
      - {given: *case_1, at: *here, value: 0.11799}
  placed_column.hinge_height:
    title: {en: Height between its hinges, id: Tinggi di antara sendi plastisnya}
    unit: m
    formula: >-
      (placed_column.own_free_height if infill_state == "infilled" else placed_column.own_clear_height) if
      frame.has_infill else placed_column.own_free_height
    examples:
      - {given: *case_1, at: *here, value: 3.4 m}
  placed_column.own_overload:
    title: {en: Elastic shear over the shear that hinges it, id: Geser elastis dibagi geser yang membentuk sendi plastisnya}
    formula: >-
      max(placed_column.quake_shear * placed_column.hinge_height / max(2 * placed_column.yielding_moment, N * m),
      over=section_axis)
    examples:
      - {given: *case_1, at: *here, value: 2.72}
  placed_column.beam_overload:
    title: {en: The same for the beams at its top, id: Rasio yang sama untuk balok di puncaknya}
    formula: >-
      min(at(placed_beam.overload, placed_beam=placed_column.beam_before), at(placed_beam.overload,
      placed_beam=placed_column.beam_after))
    examples:
      - {given: *case_1, at: *here, value: 2.587}
  placed_column.delivery_factor:
    title: {en: Force-delivery factor, id: Faktor penyaluran gaya}
    symbol: J
    clause: ASCE 41-17 7.5.2.1.2
    evidence: unsure
    formula: >-
      1 if placed_column.at_wall else layout.delivery_factor(max(if_unknown(placed_column.own_overload, 0),
      if_unknown(placed_column.beam_overload, 0)))
    examples:
      - {given: *case_1, at: *here, value: 2}
      - given: &case_2
          {building: *building, site: *site, hazard: {sxs: 0.3, sx1: 0.3}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout}
        at: &here_2 {hazard: BSE-1E, direction: x, infill_state: infilled, placed_column: A1 (1), section_axis: x, gravity_case: heavy}
        value: 1
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2"}], walls: [{mark: W, at: A1-A2}]},
           walls: [{name: W, thickness: 200 mm}]}
        at: *here
        value: 1
  placed_column.brittle:
    title: {en: Its ties are too few for its flexure to be deformation-controlled, id: Sengkangnya terlalu sedikit sehingga lenturnya tidak terkontrol deformasi}
    type: boolean
    clause: ASCE 41-17 Table 10-10a
    evidence: unsure
    formula: if_unknown(min(placed_column.tie_ratio, over=section_axis) < 0.0005, false)
    examples:
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-280, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 400x400 mm, bars: 8D22, ties: D6-290, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout}
        at: *here
        value: true
  placed_column.moment_demand:
    title: {en: Moment with the earthquake, id: Momen dengan gempa}
    symbol: MUD
    unit: kN*m
    clause: ASCE 41-17 Eq. 7-34
    formula: >-
      placed_column.load_moment + layout.concurrent_moment((frame.elastic_scale if placed_column.brittle else
      frame.deformation_scale) * placed_column.quake_moment)
    examples:
      - {given: *case_1, at: *here, value: 1295.6 kN*m}
  placed_column.hinging_moment:
    title: {en: Greatest moment that it can develop, id: Momen terbesar yang dapat dikembangkannya}
    unit: kN*m
    clause: ASCE 41-17 7.5.2.1.2
    formula: >-
      max(placed_column.yielding_moment, layout.yielding_moment(placed_column.peak_axial, kN * m if section_axis == "x"
      else 0, 0 if section_axis == "x" else kN * m))
    examples:
      - {given: *case_1, at: *here, value: 300 kN*m}
  placed_column.shear_demand:
    title: {en: "Shear with the earthquake, as force-controlled", id: "Geser dengan gempa, sebagai aksi terkontrol gaya"}
    help:
      en: It is the elastic shear with J = 1, or the shear that hinges both ends if that is less.
      id: Diambil geser elastis dengan J = 1, atau geser yang membentuk sendi plastis di kedua ujung bila lebih kecil.
    symbol: VUF
    unit: kN
    clause: ASCE 41-17 7.5.2.1.2
    formula: >-
      min(placed_column.load_shear + layout.concurrent_force(frame.elastic_scale * placed_column.quake_shear), 2 *
      placed_column.hinging_moment / placed_column.hinge_height)
    examples:
      - {given: *case_1, at: *here, value: 176.47 kN}
      - {given: *case_2, at: *here_2, value: 170.77 kN}
  placed_column.strut_thrust:
    title: {en: Thrust of the infill beside it, id: Dorongan dinding pengisi di sampingnya}
    unit: kN
    clause: FEMA 356 7.5.2.2
    formula: >-
      at(max(at(placed_infill.thrust, placed_infill=placed_column.infill_before), at(placed_infill.thrust,
      placed_infill=placed_column.infill_after)), direction=placed_column.axis_direction)
    examples:
      - given: &case_5
          {building: {risk_category: IV, type: C3}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        at: *here
        value: 254.8 kN
  placed_column.strut_contact:
    title: {en: Length of it on which the infill bears, id: Panjang kolom yang ditumpu dinding pengisi}
    unit: m
    clause: FEMA 356 7.5.2.2
    formula: >-
      at(min(at(placed_infill.contact, placed_infill=placed_column.infill_before), at(placed_infill.contact,
      placed_infill=placed_column.infill_after)), direction=placed_column.axis_direction)
    examples:
      - {given: *case_5, at: *here, value: 0.77702 m}
  placed_column.joint_moment:
    title: {en: "Sum of the beams' moments at its joint", id: Jumlah momen balok pada hubungannya}
    unit: kN*m
    formula: kN * m * layout.both_ways(placed_beam.joint_hogging / (kN * m), placed_beam.joint_sagging / (kN * m))
    examples:
      - {given: *case_1, at: *here, value: 1174.4 kN*m}
  placed_column.joint_demand:
    title: {en: "Shear in its joint, as force-controlled", id: "Geser pada hubungannya, sebagai aksi terkontrol gaya"}
    help:
      en: It is the shear when the beams yield, scaled down where they stay elastic with J = 1.
      id: Diambil geser saat balok leleh, yang diperkecil bila balok tetap elastis dengan J = 1.
    symbol: Vj
    unit: kN
    clause: ASCE 41-17 7.5.2.1.2 and 10.4.2.4
    formula: >-
      max(layout.joint_demand("expected", placed_column.joint_lap_loss), layout.joint_demand("probable", 1) if
      placed_column.joint_lap_loss > 1 else na)
    examples:
      - {given: *case_1, at: *here, value: 628.32 kN}
      - {given: *case_2, at: *here_2, value: 615.26 kN}
