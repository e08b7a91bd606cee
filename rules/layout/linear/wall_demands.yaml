# What gravity and the earthquake ask of each concrete wall.
with: [asce41-17]
defaults: {clause: ASCE 41-17 7.5.2.1, evidence: recalled, fixed: true}

quantities:
  placed_wall.load_axial:
    title: {en: Compression from gravity, id: Gaya tekan akibat gravitasi}
    symbol: NG
    unit: kN
    formula: sum(layout.gravity_factor * from_gravity(frame.uncracked).wall_axial, over=gravity_load)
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
        value: 440 kN
  placed_wall.load_moment:
    title: {en: Moment from gravity, id: Momen akibat gravitasi}
    symbol: MG
    unit: kN*m
    formula: >-
      sum(layout.gravity_factor * (from_gravity(frame.uncracked).wall_moment_x if section_axis == "x" else
      from_gravity(frame.uncracked).wall_moment_y), over=gravity_load)
    examples:
      - {given: *case_1, at: *here, value: 0 kN*m, within: 0.001 kN*m}
  placed_wall.load_shear:
    title: {en: Shear from gravity, id: Geser akibat gravitasi}
    symbol: VG
    unit: kN
    formula: >-
      at(sum(layout.gravity_factor * (from_gravity(frame.uncracked).wall_shear_x if section_axis == "x" else
      from_gravity(frame.uncracked).wall_shear_y), over=gravity_load), gravity_case="heavy")
    examples:
      - {given: *case_1, at: *here, value: 0 kN, within: 0.001 kN}
  placed_wall.quake_axial:
    title: {en: Axial force from the sway, id: Gaya aksial akibat goyangan}
    unit: kN
    formula: from_sway(frame.linear_sway).wall_axial
    examples:
      - {given: *case_1, at: *here, value: 0 kN, within: 0.001 kN}
  placed_wall.quake_moment:
    title: {en: Moment from the sway, id: Momen akibat goyangan}
    unit: kN*m
    formula: from_sway(frame.linear_sway).wall_moment_x if section_axis == "x" else from_sway(frame.linear_sway).wall_moment_y
    examples:
      - {given: *case_1, at: *here, value: 4778.8 kN*m}
  placed_wall.quake_shear:
    title: {en: Shear from the sway, id: Geser akibat goyangan}
    unit: kN
    formula: from_sway(frame.linear_sway).wall_shear_x if section_axis == "x" else from_sway(frame.linear_sway).wall_shear_y
    examples:
      - {given: *case_1, at: *here, value: 1194.7 kN}
  placed_wall.axial_demand:
    title: {en: "Compression with the earthquake, as force-controlled", id: "Gaya tekan dengan gempa, sebagai aksi terkontrol gaya"}
    help:
      en: The earthquake pushes with the heavy combination, and pulls with the light one.
      id: Gempa menekan pada kombinasi berat dan menarik pada kombinasi ringan.
    symbol: NUF
    unit: kN
    clause: ASCE 41-17 Eq. 7-35
    formula: >-
      placed_wall.load_axial + layout.concurrent_force(frame.elastic_scale * (placed_wall.quake_axial if gravity_case ==
      "heavy" else -placed_wall.quake_axial) / placed_wall.delivery_factor)
    examples:
      - {given: *case_1, at: *here, value: 440 kN}
  placed_wall.peak_axial:
    title: {en: Greatest compression, id: Gaya tekan terbesar}
    unit: kN
    formula: max(at(placed_wall.axial_demand, gravity_case="heavy"), over=(direction, infill_state))
    examples:
      - {given: *case_1, at: *here, value: 440 kN}
  placed_wall.tension_limit:
    title: {en: Tension that it may carry, id: Gaya tarik yang boleh dipikulnya}
    help:
      en: Tension is taken as force-controlled, against about the lower-bound strength of the bars.
      id: Tarik dianggap terkontrol gaya, dengan kapasitas sekitar kuat batas bawah tulangannya.
    unit: kN
    evidence: unsure
    formula: 0.8 * at(placed_wall.tension_strength, strength_basis="expected")
    examples:
      - {given: *case_1, at: *here, value: 942.48 kN}
  placed_wall.bending_axial:
    title: {en: Axial force at which its moment strength is taken, id: Gaya aksial untuk menghitung kuat momennya}
    help:
      en: Beyond its tension limit it fails in tension anyway.
      id: Di atas batas tariknya, komponen sudah gagal terhadap tarik.
    unit: kN
    evidence: unsure
    formula: if_unknown(max(placed_wall.axial_demand, -placed_wall.tension_limit), placed_wall.axial_demand)
    examples:
      - {given: *case_1, at: *here, value: 440 kN}
  placed_wall.axial_index:
    title: {en: Greatest compression over area and concrete strength, id: Gaya tekan terbesar dibagi luas dan kuat beton}
    symbol: n
    formula: placed_wall.peak_axial / (placed_wall.area * at(placed_wall.concrete_strength, strength_basis="expected"))
    examples:
      - {given: *case_1, at: *here, value: 0.019556}
  placed_wall.delivery_factor:
    title: {en: Force-delivery factor, id: Faktor penyaluran gaya}
    symbol: J
    clause: ASCE 41-17 7.5.2.1.2
    evidence: unsure
    formula: >-
      layout.delivery_factor(if_unknown(at(placed_wall.quake_moment / at(placed_wall.moment_strength,
      strength_basis="expected"), section_axis="x"), 0))
    examples:
      - {given: *case_1, at: *here, value: 2}
      - given: &case_2
          {building: *building, site: *site, hazard: {sxs: 0.2, sx1: 0.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout}
        at: &here_2 {hazard: BSE-1E, direction: x, infill_state: infilled, placed_wall: B1-C1 (1), section_axis: x, gravity_case: heavy}
        value: 1
  placed_wall.moment_demand:
    title: {en: Moment with the earthquake, id: Momen dengan gempa}
    symbol: MUD
    unit: kN*m
    clause: ASCE 41-17 Eq. 7-34
    formula: placed_wall.load_moment + layout.concurrent_moment(frame.deformation_scale * placed_wall.quake_moment)
    examples:
      - {given: *case_1, at: *here, value: 6690.3 kN*m}
  placed_wall.brittle:
    title: {en: Its shear is force-controlled, id: Gesernya terkontrol gaya}
    type: boolean
    clause: ASCE 41-17 10.7.2.4
    formula: >-
      placed_wall.horizontal_ratio < 0.0015 or placed_wall.peak_axial > 0.15 * placed_wall.area * at(placed_wall.concrete_strength,
      strength_basis="lower_bound")
    examples:
      - {given: *case_1, at: *here, value: false}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           walls: [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: D10-260, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: *layout}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           walls: [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: D10-265, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: *layout}
        at: *here
        value: true
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls,
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 1000 kN}]}}
        at: *here
        value: false
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.5, sx1: 1.5}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls,
           layout: {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 1040 kN}]}}
        at: *here
        value: true
  placed_wall.shear_scale:
    title: {en: Factor on its shear from the sway, id: Faktor pada gesernya akibat goyangan}
    clause: ASCE 41-17 Eq. 7-34 and 7-35
    formula: frame.elastic_scale / placed_wall.delivery_factor if placed_wall.brittle else frame.deformation_scale
    examples:
      - {given: *case_1, at: *here, value: 1.4}
  placed_wall.shear_demand:
    title: {en: Shear in its plane with the earthquake, id: Geser sebidang dengan gempa}
    symbol: VU
    unit: kN
    clause: ASCE 41-17 Eq. 7-34 and 7-35
    formula: >-
      at(placed_wall.load_shear, section_axis="x") + layout.concurrent_force(placed_wall.shear_scale *
      at(placed_wall.quake_shear, section_axis="x"))
    examples:
      - {given: *case_1, at: *here, value: 1672.6 kN}
  placed_wall.yielding_shear:
    title: {en: "Shear in its plane, as far as its flexure allows", id: "Geser sebidang, sebatas yang dimungkinkan lenturnya"}
    unit: kN
    clause: ASCE 41-17 Table 10-21
    evidence: unsure
    formula: >-
      max(layout.concurrent_force(frame.deformation_scale * at(placed_wall.quake_shear, section_axis="x") /
      placed_wall.delivery_factor), over=(direction, infill_state))
    examples:
      - {given: *case_1, at: *here, value: 836.28 kN}
  placed_wall.face_moment:
    title: {en: "Moment from its own inertia, across its plane", id: Momen tegak lurus bidang akibat inersianya sendiri}
    unit: kN*m
    clause: ASCE 41-17 7.2.11.2
    evidence: unsure
    formula: frame.face_acceleration * concrete.unit_weight * placed_wall.area * placed_wall.clear_height ** 2 / 8
    examples:
      - {given: *case_1, at: *here, value: 22.464 kN*m}
  placed_wall.hinged_shear:
    title: {en: Shear when it hinges at both ends, id: Geser saat kedua ujungnya menjadi sendi plastis}
    unit: kN
    clause: ASCE 41-17 7.5.2.1.2
    formula: 2 * at(placed_wall.moment_strength, strength_basis="expected") / placed_wall.clear_height
    examples:
      # 2 x 2000 kN m over 4 m.
      - {given: *case_1, at: *here, value: 1000 kN}
  placed_wall.face_shear:
    title: {en: "Shear across its plane, as force-controlled", id: "Geser tegak lurus bidang, sebagai aksi terkontrol gaya"}
    unit: kN
    clause: ASCE 41-17 7.5.2.1.2
    formula: >-
      min(max(placed_wall.load_shear + layout.concurrent_force(frame.elastic_scale * placed_wall.quake_shear),
      over=(direction, infill_state)), placed_wall.hinged_shear)
    examples:
      - {given: *case_1, at: *here, value: 1000 kN}
      - {given: *case_2, at: *here_2, value: 207.08 kN}
