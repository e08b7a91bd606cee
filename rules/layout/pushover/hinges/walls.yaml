# The hinges of each wall: in flexure at both ends, and in shear in its plane.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 Tables 10-19 and 10-20, evidence: corroborated, fixed: true}

functions:
  layout.wall_is_brittle:
    title: {en: A wall's shear is force-controlled, id: Geser dinding terkontrol gaya}
    type: boolean
    arguments: {bars: 1, stress: MPa}
    formula: bars < 0.0015 or stress > 0.15 * at(concrete.strength, strength_basis="lower_bound")
    examples:
      - {given: {concrete.fc: 20 MPa}, with: {bars: 0.0015, stress: 3 MPa}, value: false}
      - {given: {concrete.fc: 20 MPa}, with: {bars: 0.00149, stress: 1 MPa}, value: true}
      - {given: {concrete.fc: 20 MPa}, with: {bars: 0.002, stress: 3.02 MPa}, value: true}

quantities:
  placed_wall.gross_strength:
    title: {en: Area times the expected strength of the concrete, id: Luas dikali kuat beton ekspektasi}
    symbol: Ag f'cE
    unit: kN
    formula: placed_wall.area * at(placed_wall.concrete_strength, strength_basis="expected")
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
        value: 18000 kN
  placed_wall.level_axial:
    title: {en: Axial forces at which its backbone is worked out, id: Gaya aksial tempat kurva sendinya dihitung}
    unit: kN
    formula: layout.level_axial(at(placed_wall.tension_strength, strength_basis="expected"), placed_wall.gross_strength)
    examples:
      - {given: *box, at: {axial_level: n20}, value: 3600 kN}
  placed_wall.level_moment:
    title: {en: Yield moment at each axial force, id: Momen leleh pada tiap gaya aksial}
    unit: kN*m
    clause: ASCE 41-17 10.7.2.3
    formula: >-
      layout.wall_moment("expected", placed_wall.level_axial, kN * m if section_axis == "x" else 0, 0 if section_axis ==
      "x" else kN * m)
    examples:
      - {given: *box, at: {section_axis: x}, value: 600 kN*m}
  placed_wall.hinging_shear:
    title: {en: Shear as its foot hinges under a uniform load, id: Geser saat kakinya leleh akibat beban merata}
    unit: kN
    clause: ASCE 41-17 10.7.2.4
    evidence: recalled
    formula: at(2 * placed_wall.moment_strength / placed_wall.height, section_axis="x", strength_basis="expected")
    examples:
      - {given: *box, value: 300 kN}
  placed_wall.plastic_shear:
    title: {en: Shear as it yields in flexure or in shear, id: Geser saat leleh lentur atau leleh geser}
    unit: kN
    clause: ASCE 41-17 10.7.2.4
    evidence: recalled
    formula: min(placed_wall.hinging_shear, placed_wall.plane_strength)
    examples:
      - {given: *box, value: 300 kN}
  placed_wall.level_hinge:
    title: {en: Backbone in flexure at each axial force, id: Kurva sendi lentur pada tiap gaya aksial}
    formula: >-
      layout.wall_hinge(layout.axial_share(axial_level), placed_wall.confined,
      layout.shear_index(placed_wall.plastic_shear, placed_wall.area))
    examples:
      - {given: *box, at: {hinge_figure: a, axial_level: n10}, value: 0.008}
  placed_wall.hinge_exponent:
    title: {en: Exponent of the interaction of its moments, id: Eksponen interaksi momennya}
    help:
      en: They lie on an ellipse. Strengths that are given do not interact.
      id: Interaksinya berbentuk elips. Kekuatan yang diisi tidak saling berinteraksi.
    clause: Kokoh
    evidence: unsure
    applies: not any(known(placed_wall.given_moment), over=section_axis)
    formula: 2
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, walls: [{name: W1, thickness: 200 mm}]}, value: 2}
  placed_wall.flexure_law:
    title: {en: Backbone in flexure, id: Kurva sendi lentur}
    type: model
    cases:
      - when: frame.strength_loss
        then: layout.hardening_backbone(placed_wall.level_moment, placed_wall.level_hinge, false)
      - otherwise: plastic_law(placed_wall.level_moment).law
    examples:
      - {given: {<<: *box, walls: [{name: W1, thickness: 200 mm}]}, value: unknown}
  placed_wall.shear_rigidity:
    title: {en: Rigidity in shear, id: Kekakuan geser}
    unit: kN
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: 0.4 * placed_wall.modulus * placed_wall.area
    examples:
      - {given: *box, value: 6e+06 kN}
  placed_wall.plane_strength:
    title: {en: Expected shear strength in its plane, id: Kuat geser ekspektasi sebidang}
    unit: kN
    formula: at(placed_wall.shear_strength, section_axis="x", strength_basis="expected")
    examples:
      - {given: *box, value: 1999.7 kN}
  placed_wall.shear_hinge:
    title: {en: Drifts in shear under gravity's load, id: Simpangan geser pada beban gravitasi}
    help:
      en: A wall whose shear is force-controlled has none.
      id: Dinding yang gesernya terkontrol gaya tidak memilikinya.
    cases:
      - when: layout.wall_is_brittle(placed_wall.horizontal_ratio, placed_wall.service_axial / placed_wall.area)
        then: 0
      - otherwise: layout.wall_shear_hinge(placed_wall.service_axial / placed_wall.gross_strength)
    examples:
      - {given: *box, at: {hinge_figure: a}, value: 0.0075}
      - {given: {<<: *box, walls: [{<<: *wall, horizontal: D8-300}]}, value: 0}
  placed_wall.shear_slip:
    title: {en: Those drifts less the elastic one, id: Simpangan itu dikurangi simpangan elastis}
    formula: max(placed_wall.shear_hinge - placed_wall.plane_strength / placed_wall.shear_rigidity, 0)
    examples:
      - {given: *box, at: {hinge_figure: a}, value: 0.0071667}
  frame.wall_cracking:
    title: {en: Share of its strength at which a wall cracks in shear, id: Porsi kekuatan saat dinding retak geser}
    formula: 0.6
    examples:
      - {value: 0.6}
  placed_wall.shear_law:
    title: {en: Backbone in shear, id: Kurva sendi geser}
    help:
      en: It cracks, and then reaches its strength at the drift that is also its limit for IO.
      id: Dinding retak, lalu mencapai kekuatannya pada simpangan yang juga menjadi batas IO.
    type: model
    applies: frame.strength_loss and section_axis == "x"
    formula: layout.cracking_backbone(placed_wall.plane_strength, placed_wall.shear_slip, placed_wall.shear_hinge)
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, frame: {<<: *options, strength_loss: true}}, at: {section_axis: y}, value: n/a}
  frame.wall_laws:
    title: {en: The hinges of the walls, id: Sendi plastis dinding}
    type: model
    formula: >-
      wall_laws(placed_wall.level_axial, placed_wall.flexure_law, placed_wall.hinge_exponent, placed_wall.shear_law,
      placed_wall.shear_law).laws
    examples:
      - {given: {<<: *box, walls: [{name: W1, thickness: 200 mm}]}, value: unknown}
