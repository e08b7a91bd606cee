# FRP does not yield, so shear that relies on it is force-controlled. A wall that does better by yielding is judged without it.
with: [asce41-17]
defaults: {clause: ACI 440.2R-17 13.2, evidence: unsure, fixed: true}

quantities:
  placed_wall.wrap_helps:
    title: {en: The wall does better with its FRP than by yielding in shear, id: Dinding lebih baik dengan FRP daripada dengan leleh geser}
    type: boolean
    applies: known(placed_wall.wrap)
    formula:
      - placed_wall.wrap_counts
      - >-
        retrofit.wall_shear_at(frame.elastic_scale / placed_wall.delivery_factor) / at(placed_wall.shear_strength, section_axis="x",
        strength_basis="lower_bound") < retrofit.wall_shear_at(frame.deformation_scale) / placed_wall.yielding_capacity
    examples:
      - given: &thin
          building: {risk_category: II, type: C2}
          site: {class: D, sds: 0.9, sd1: 0.6}
          hazard: {sxs: 0.5, sx1: 0.5}
          stories: [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: {fc: 25 MPa}
          rebar: {fy: 400 MPa, fyt: 260 MPa}
          columns: [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          walls: [{name: W1, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], walls: [{mark: W1, at: [A1-A2, B1-B2]}]}
          new_materials: {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167}
          retrofit: [{built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 1}]
        at: &here {placed_wall: A1-A2 (1), hazard: BSE-2E, evaluation_tier: tier2}
        value: false
      - {given: {<<: *thin, concrete: {fc: 16 MPa}}, at: *here, value: false}
  placed_wall.yielding_capacity:
    title: {en: "Expected shear strength without the FRP, times m", id: "Kuat geser perkiraan tanpa FRP, dikali m"}
    unit: kN
    applies: known(placed_wall.wrap)
    formula: placed_wall.ductile_shear_m * at(placed_wall.bare_shear, strength_basis="expected")
    examples:
      - {given: *thin, at: *here, value: 8421.6 kN}
  placed_wall.wrapped_brittle:
    title: {en: Shear in the wrapped wall is force-controlled, id: Geser pada dinding ber-FRP dikendalikan gaya}
    type: boolean
    supplies: [placed_wall.brittle]
    applies: known(placed_wall.wrap) and placed_wall.wrap_helps
    formula: true
    examples:
      - {given: *thin, at: *here, value: n/a}
  placed_wall.bare_dcr:
    title: {en: "Shear over the strength without the FRP, of a wall that yields", id: "Geser dibagi kuat geser tanpa FRP, pada dinding yang leleh"}
    supplies: [placed_wall.shear_dcr]
    applies: known(placed_wall.wrap) and not placed_wall.brittle
    formula: placed_wall.shear_demand / at(placed_wall.bare_shear, strength_basis="expected")
    examples:
      - {given: *thin, at: {placed_wall: B1-B2 (1)}, value: n/a}

functions:
  retrofit.wall_shear_at:
    title: {en: "Greatest shear in a wall's plane, with a factor on the sway", id: "Geser sebidang terbesar pada dinding, dengan faktor pada goyangan"}
    arguments: {scale: 1}
    unit: kN
    formula: >-
      max(at(placed_wall.load_shear, section_axis="x") + layout.concurrent_force(scale * at(placed_wall.quake_shear, section_axis="x")),
      over=(direction, infill_state))
    examples:
      - {given: *thin, at: *here, with: {scale: 0}, within: 0.1 kN, value: 0 kN}
