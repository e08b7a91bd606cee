# Horizontal FRP on both faces of a wall. Whatever its form, it counts as bonded to two sides.
defaults: {clause: ACI 440.2R-17 13.7.3, evidence: recalled, fixed: true}

quantities:
  placed_wall.bonded_concrete:
    title: {en: Strength of the concrete under the FRP, id: Kuat tekan beton di bawah FRP}
    unit: MPa
    applies: known(placed_wall.wrap)
    formula: at(placed_wall.concrete_strength, strength_basis="specified")
    examples:
      - given: &wrapped_wall
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: &new_materials {fy: 420 MPa, fyt: 280 MPa, fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}, {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 2}]
        at: {placed_wall: A1-A2 (1)}
        value: 30 MPa
  placed_wall.wrap_counts:
    title: {en: The FRP is within its limits of use, id: FRP berada dalam batas penggunaannya}
    type: boolean
    listed: true
    applies: known(placed_wall.wrap)
    formula:
      - placed_wall.bonded_concrete >= 17 * MPa
      - at(if_unknown(measure.strip_spacing, 0), measure=placed_wall.wrap) <= min(placed_wall.length / 5, 3 * placed_wall.thickness, 450 * mm)
    examples:
      - {given: *wrapped_wall, at: {placed_wall: A1-A2 (1)}, value: true}
  placed_wall.sheet_shear:
    title: {en: Shear that continuous sheets would carry, id: Geser yang dipikul lembaran menerus}
    unit: kN
    applies: known(placed_wall.wrap)
    formula: >-
      retrofit.bonded_shear(at(measure.stiffness, measure=placed_wall.wrap), at(measure.design_strain, measure=placed_wall.wrap),
      placed_wall.bonded_concrete, 0.8 * placed_wall.length, 2)
    examples:
      - {given: *wrapped_wall, at: {placed_wall: A1-A2 (1)}, value: 1851.7 kN}
  placed_wall.wrap_stress:
    title: {en: Shear stress that the FRP adds, id: Tegangan geser yang ditambahkan FRP}
    unit: MPa
    applies: known(placed_wall.wrap)
    formula: >-
      at(measure.coverage, measure=placed_wall.wrap) * retrofit.bonded_factor * placed_wall.sheet_shear / placed_wall.area if
      placed_wall.wrap_counts else 0
    examples:
      - {given: *wrapped_wall, at: {placed_wall: A1-A2 (1)}, value: 1.5739 MPa}
  placed_wall.bare_shear:
    title: {en: Shear strength without the FRP, id: Kuat geser tanpa FRP}
    clause: ASCE 41-17 10.7.2.3
    unit: kN
    applies: known(placed_wall.wrap)
    formula: placed_wall.area * min(0.83 * placed_wall.root_strength, placed_wall.bare_stress)
    examples:
      - {given: *wrapped_wall, at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}, value: 2468.9 kN}

checks:
  retrofit.wall_wraps:
    title: {en: Limits of use of FRP on walls, id: Batas penggunaan FRP pada dinding}
    consequence: consequence.evaluation
    clause: ACI 440.2R-17 1.2, 9.2 and 11.4
    category: retrofit
    shown: [C, NC, U]
    statement:
      en: >-
        The FRP is bonded to concrete of 17 MPa or more, and strips are spaced as a wall's bars may be. Otherwise the FRP earns nothing.
      id: >-
        FRP direkatkan pada beton 17 MPa atau lebih, dan spasi pitanya memenuhi batas spasi tulangan dinding. Bila tidak, FRP tidak dihitung.
    applies: retrofit.has_frp
    complies: all(placed_wall.wrap_counts, over=placed_wall)
    remedy:
      en: >-
        This FRP earns nothing. Change it, or use a concrete jacket or a new wall.
      id: >-
        FRP ini tidak dihitung. Ubah FRP-nya, atau gunakan jaket beton atau dinding baru.
    examples:
      - {given: *wrapped_wall, status: C}
