# FRP does not yield, so a push credits only its lower-bound strength. A beam that slips has lost it, and keeps its bare limits.
# A wall would give up much ductility in shear, so it is pushed bare unless the FRP lets it hinge, or its shear is force-controlled anyway.
when_given: [tier3.procedure=NSP]
with: [asce41-17]
defaults: {clause: ACI 440.2R-17 13.2, evidence: unsure, fixed: true}

quantities:
  placed_beam.bare_capacity:
    title: {en: Expected shear strength without the FRP, id: Kuat geser perkiraan tanpa FRP}
    unit: kN
    applies: known(placed_beam.wrap)
    formula: at(placed_beam.shear_capacity - placed_beam.wrap_shear, strength_basis="expected")
    examples:
      - given: &wrapped
          building: {risk_category: II, type: C2}
          site: {class: D, sds: 0.9, sd1: 0.6}
          hazard: {sxs: 0.5, sx1: 0.5}
          tier3: {procedure: NSP, knowledge: comprehensive}
          stories: [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: {fc: 25 MPa}
          rebar: {fy: 400 MPa, fyt: 260 MPa}
          columns: [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          walls: [{name: W1, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], walls: [{mark: W1, at: [A1-A2, B1-B2]}]}
          new_materials: {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167}
          retrofit:
            - {built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}
            - {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 1}
        at: &beam {placed_beam: A1-B1 (1)}
        value: 249.73 kN
  placed_beam.wrapped_slip_strength:
    title: {en: Shear at which the wrapped beam slips, id: Geser saat balok ber-FRP mulai tergelincir}
    unit: kN
    supplies: [placed_beam.slip_strength]
    applies: known(placed_beam.wrap)
    formula: max(placed_beam.bare_capacity, layout.knowledge_factor * at(placed_beam.shear_capacity, strength_basis="lower_bound"))
    examples:
      - {given: *wrapped, at: *beam, value: 310.39 kN}
      - {given: {<<: *wrapped, tier3: {procedure: NSP}}, at: *beam, value: 249.73 kN}
  placed_beam.wrapped_shear_law:
    title: {en: "Backbone in shear, which falls to the residual of the bare beam", id: "Kurva sendi geser, yang turun ke kuat sisa balok tanpa FRP"}
    type: model
    supplies: [placed_beam.shear_law]
    applies: known(placed_beam.wrap) and placed_beam.may_slip
    formula: >-
      layout.plateau_backbone(placed_beam.slip_strength, placed_beam.shear_hinge * (placed_beam.bare_capacity / placed_beam.slip_strength if
      hinge_figure == "c" else 1))
    examples:
      - {given: *wrapped, at: *beam, value: n/a}
  placed_wall.wrap_in_push:
    title: {en: The push relies on its FRP, id: Pushover mengandalkan FRP-nya}
    type: boolean
    applies: known(placed_wall.wrap)
    cases:
      - when: not placed_wall.wrap_counts
        then: false
      - when: layout.wall_is_brittle(placed_wall.horizontal_ratio, placed_wall.service_axial / placed_wall.area)
        then: true
      - otherwise: placed_wall.wrapped_hinging_ratio <= 1
    examples:
      - given: &overstrong {<<: *wrapped, walls: [{name: W1, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200, yield_moment: 9000 kN*m}]}
        at: &wall {placed_wall: A1-A2 (1)}
        value: false
      - given: &light_web {<<: *overstrong, walls: [{name: W1, thickness: 200 mm, vertical: 2D13-200, horizontal: D8-250, yield_moment: 9000 kN*m}]}
        at: *wall
        value: true
  placed_wall.wrapped_hinging_ratio:
    title: {en: Ratio of the wrapped wall in shear as its foot hinges, id: Rasio geser dinding ber-FRP saat kakinya leleh}
    applies: known(placed_wall.wrap)
    formula: >-
      layout.wall_push_ratio(layout.factored_force(0 * kN, placed_wall.hinging_shear, 1) / kN, at(placed_wall.shear_strength, section_axis="x",
      strength_basis="lower_bound") / kN)
    examples:
      - {given: *overstrong, at: {placed_wall: B1-B2 (1)}, value: n/a}
  placed_wall.bare_plane_strength:
    title: {en: Shear strength in its plane where the FRP is left out, id: Kuat geser sebidang bila FRP tidak dihitung}
    unit: kN
    supplies: [placed_wall.plane_strength]
    applies: known(placed_wall.wrap) and not placed_wall.wrap_in_push
    formula: at(placed_wall.bare_shear, strength_basis="expected")
    examples:
      - {given: *overstrong, at: *wall, value: 2807.2 kN}
  placed_wall.bare_force_ratio:
    title: {en: Ratio of force-controlled shear where the FRP is left out, id: Rasio geser terkontrol gaya bila FRP tidak dihitung}
    supplies: [placed_wall.push_force_ratio]
    applies: known(placed_wall.wrap) and not placed_wall.wrap_in_push and section_axis == "x"
    formula: >-
      layout.wall_push_ratio(layout.factored_force(0 * kN, placed_wall.push_shear, frame.push_rank) / kN, at(placed_wall.bare_shear,
      strength_basis="lower_bound") / kN)
    examples:
      - {given: *light_web, at: *wall, value: n/a}
  placed_wall.wrapped_shear_hinge:
    title: {en: The wrapped wall has no ductility in shear, id: Dinding ber-FRP tidak daktail terhadap geser}
    supplies: [placed_wall.shear_hinge]
    applies: known(placed_wall.wrap) and placed_wall.wrap_in_push
    formula: 0
    examples:
      - {given: *light_web, at: *wall, value: 0}
      - {given: *overstrong, at: *wall, value: n/a}
  placed_wall.wrapped_push_ratio:
    title: {en: Shear ratio of a wall that needs its FRP, id: Rasio geser dinding yang memerlukan FRP-nya}
    supplies: [placed_wall.push_shear_ratio]
    applies:
      - known(placed_wall.wrap) and placed_wall.wrap_in_push
      - at(placed_wall.push_shear, section_axis="x") > at(placed_wall.bare_shear, strength_basis="expected")
    formula: max(at(placed_wall.push_force_ratio, section_axis="x"), placed_wall.push_drift_ratio)
    examples:
      - {given: *overstrong, at: *wall, value: n/a}

notes:
  retrofit.wrap_left_out:
    title: {en: FRP that the pushover leaves out, id: FRP yang tidak dihitung dalam pushover}
    when: >-
      if_unknown(any(known(placed_wall.wrap) and placed_wall.wrap_counts and not placed_wall.wrap_in_push and placed_wall.hinging_shear >
      placed_wall.plane_strength, over=placed_wall), false)
    text:
      en: >-
        Some wrapped walls would still fail in shear before they hinge, so they are pushed without their FRP. More plies may mend that.
      id: >-
        Sebagian dinding ber-FRP masih gagal geser sebelum leleh lentur, sehingga FRP-nya tidak dihitung dalam pushover. Menambah lapis mungkin
        dapat mengatasinya.
    examples:
      - {given: *overstrong, value: true}
      - {given: *light_web, value: false}
