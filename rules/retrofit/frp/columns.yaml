# A full wrap adds to a column's shear and axial strength. It adds no stiffness, moment strength or rotation limit.
defaults: {clause: ACI 440.2R-17 11.4 and 12, evidence: recalled, fixed: true}

quantities:
  placed_column.wrap_stiffness:
    title: {en: Stiffness of the plies together, id: Kekakuan seluruh lapis}
    unit: kN/m
    applies: known(placed_column.wrap)
    formula: at(measure.stiffness, measure=placed_column.wrap)
    examples:
      - given: &wrapped_column
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          new_materials: &new_materials {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit [{built: true, kind: frp, member: column, at: A1, wrap: full, plies: 2}]
        at: {placed_column: A1 (1)}
        value: 75900 kN/m
  placed_column.wrap_radius:
    title: {en: Radius of the corners under the wrap, id: Jari-jari sudut di bawah lilitan}
    unit: mm
    applies: known(placed_column.wrap)
    formula: at(measure.corner_rounding, measure=placed_column.wrap)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: 25 mm}
  placed_column.full_tie_shear:
    title: {en: Shear in the ties at their closer spacing, id: Geser pada sengkang dengan spasi yang lebih rapat}
    unit: kN
    applies: known(placed_column.wrap)
    formula: at(column.tie_area * otherwise(column.jacket_tie_strength, rebar.tie_strength) * column.shear_depth / column.end_spacing, column=placed_column.mark)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), strength_basis: lower_bound, section_axis: x}, value: 65.345 kN}
  placed_column.bare_compression:
    title: {en: Axial strength without the FRP, id: Kuat aksial tanpa FRP}
    unit: kN
    applies: known(placed_column.wrap)
    formula: at(0.8 * axial_strength(column.section).compression, column=placed_column.mark)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 3481.5 kN}
  placed_column.wrap_counts:
    title: {en: The FRP is within its limits of use, id: FRP berada dalam batas penggunaannya}
    clause: ACI 440.2R-17 1.2, 9.2 and 11.4
    type: boolean
    listed: true
    applies: known(placed_column.wrap)
    formula:
      - at(measure.wrap, measure=placed_column.wrap) == "full" and not placed_column.at_wall
      - at(measure.strip_gap, measure=placed_column.wrap) <= min(placed_column.shear_depth, over=section_axis) / 4
      - placed_column.circular or at(measure.corner_rounding, measure=placed_column.wrap) >= 13 * mm
      - 1.1 * placed_column.dead_axial + 0.75 * placed_column.live_axial <= 0.65 * at(placed_column.bare_compression, strength_basis="specified")
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: true}
      - given: &open_column
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_2 [{built: true, kind: frp, member: column, at: A1, wrap: u, plies: 2}]
        at: {placed_column: A1 (1)}
        value: false
  placed_column.wrap_room:
    title: {en: Shear that the section can take besides that of the ties, id: Geser yang masih dapat dipikul penampang di luar sengkang}
    unit: kN
    applies: known(placed_column.wrap)
    formula: max(0, 0.66 * placed_column.root_strength * 0.8 * placed_column.area - placed_column.full_tie_shear)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), strength_basis: lower_bound, section_axis: x}, value: 357.05 kN}
  placed_column.sheet_shear:
    title: {en: Shear that the wrap could carry, id: Geser yang mampu dipikul lilitan}
    unit: kN
    applies: known(placed_column.wrap)
    formula: >-
      (pi / 4 if placed_column.circular else 1) * retrofit.closed_shear(placed_column.wrap_stiffness, at(measure.design_strain,
      measure=placed_column.wrap), placed_column.shear_depth)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), section_axis: x}, value: 184.59 kN}
  placed_column.wrap_shear:
    title: {en: Shear that the FRP adds, id: Geser yang ditambahkan FRP}
    symbol: ψf Vf
    unit: kN
    applies: known(placed_column.wrap)
    formula: min(at(measure.coverage, measure=placed_column.wrap) * placed_column.sheet_shear, 0.95 * placed_column.wrap_room) if placed_column.wrap_counts else 0
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), strength_basis: lower_bound, section_axis: x}, value: 184.59 kN}
      - {given: *open_column, at: {placed_column: A1 (1), strength_basis: lower_bound, section_axis: x}, value: 0 kN}
  placed_column.wrapped_tie_shear:
    title: {en: Shear that the ties and the FRP carry, id: Geser yang dipikul sengkang dan FRP}
    unit: kN
    supplies: [placed_column.tie_shear]
    applies: known(placed_column.wrap)
    formula: at(column.tie_shear, column=placed_column.mark) + placed_column.wrap_shear
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), strength_basis: lower_bound, section_axis: x}, value: 249.93 kN}
  placed_column.side_ratio:
    title: {en: Shorter side over the longer, id: Rasio sisi pendek terhadap sisi panjang}
    applies: known(placed_column.wrap)
    formula: at(column.least_side / column.long_side, column=placed_column.mark)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: 1}
  placed_column.wrap_confines:
    title: {en: The wrap can confine the section, id: Lilitan dapat mengekang penampang}
    help:
      en: >-
        It must be a continuous sheet. A rectangle is at most 900 mm deep, and at most 1.5 times as deep as it is wide.
      id: >-
        Lilitan harus berupa lembaran menerus. Sisi penampang persegi paling besar 900 mm, dan paling besar 1,5 kali sisi pendeknya.
    type: boolean
    applies: known(placed_column.wrap)
    formula:
      - placed_column.wrap_counts and at(measure.strip_gap, measure=placed_column.wrap) == 0
      - placed_column.circular or 1.5 * placed_column.side_ratio >= 1 and at(column.long_side, column=placed_column.mark) <= 900 * mm
      - not known(placed_column.jacket) or placed_column.joint_jacketed
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: true}
      - {given: *open_column, at: {placed_column: A1 (1)}, value: false}
  placed_column.wrap_strain:
    title: {en: Strain in the wrap of a column that also bends, id: Regangan lilitan pada kolom yang juga memikul lentur}
    applies: known(placed_column.wrap)
    formula: min(0.004, 0.55 * at(measure.design_strain, measure=placed_column.wrap))
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: 0.004}
  placed_column.wrap_pressure:
    title: {en: Confining pressure, id: Tekanan kekang}
    symbol: fl
    unit: MPa
    applies: known(placed_column.wrap)
    formula: >-
      retrofit.confining_pressure(placed_column.wrap_stiffness, placed_column.wrap_strain, placed_column.width if placed_column.circular else
      sqrt(placed_column.width ** 2 + placed_column.depth ** 2))
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: 1.0734 MPa}
  placed_column.confined_share:
    title: {en: Share of the section that is confined, id: Bagian penampang yang terkekang}
    applies: known(placed_column.wrap)
    cases:
      - when: placed_column.circular
        then: 1
      - otherwise: >-
          retrofit.confined_share(at(column.least_side, column=placed_column.mark), at(column.long_side, column=placed_column.mark),
          placed_column.wrap_radius, placed_column.steel_ratio)
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: 0.4814}
  placed_column.crushing_strain:
    title: {en: Ultimate strain of the confined concrete, id: Regangan ultimit beton terkekang}
    applies: known(placed_column.wrap)
    formula: >-
      retrofit.confined_strain(placed_column.confined_share / sqrt(placed_column.side_ratio), placed_column.wrap_pressure /
      placed_column.concrete_strength, placed_column.wrap_strain)
    examples:
      - given: &thick_wrap
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_3 [{built: true, kind: frp, member: column, at: A1, wrap: full, plies: 4}]
        at: {placed_column: A1 (1), strength_basis: lower_bound}
        value: 0.0043553
  placed_column.confined_gain:
    title: {en: Rise in the strength of the concrete, id: Kenaikan kuat tekan beton}
    help: {en: It is cut back in proportion where the ultimate strain would pass 0.01., id: "Dikurangi sebanding bila regangan ultimit melampaui 0,01."}
    unit: MPa
    applies: known(placed_column.wrap)
    cases:
      - when: placed_column.wrap_confines
        then: min(1, 0.01 / placed_column.crushing_strain) * (placed_column.confined_strength - placed_column.concrete_strength)
      - otherwise: 0
    examples:
      - {given: *wrapped_column, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 0 MPa}
      - {given: *thick_wrap, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 3.2399 MPa}
  placed_column.confined_strength:
    title: {en: Strength of the confined concrete, id: Kuat tekan beton terkekang}
    symbol: f'cc
    unit: MPa
    applies: known(placed_column.wrap)
    formula: >-
      retrofit.confined_strength(placed_column.concrete_strength, placed_column.confined_share * placed_column.side_ratio ** 2,
      placed_column.wrap_pressure)
    examples:
      - {given: *thick_wrap, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 28.24 MPa}
  placed_column.wrapped_compression:
    title: {en: Axial strength with the FRP, id: Kuat aksial dengan FRP}
    unit: kN
    supplies: [placed_column.compression_strength]
    applies: known(placed_column.wrap)
    formula: placed_column.bare_compression + 0.8 * concrete.block_stress * placed_column.confined_gain * placed_column.area * (1 - placed_column.steel_ratio)
    examples:
      - {given: *thick_wrap, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 3828.5 kN}

checks:
  retrofit.column_wraps:
    title: {en: Limits of use of FRP on columns, id: Batas penggunaan FRP pada kolom}
    consequence: consequence.evaluation
    clause: ACI 440.2R-17 1.2, 9.2 and 11.4
    category: retrofit
    shown: [C, NC, U]
    statement:
      en: >-
        The wrap closes round the column, with no concrete wall in its way. Strips are at most d/4 apart, corners are rounded to 13 mm, and the
        column carries 1.1 D + 0.75 L without the FRP. Otherwise the FRP earns nothing.
      id: >-
        Lilitan menutup keliling kolom, tanpa terhalang dinding beton. Celah pita paling besar d/4, sudut dibulatkan 13 mm, dan kolom memikul 1,1 D
        + 0,75 L tanpa FRP. Bila tidak, FRP tidak dihitung.
    applies: retrofit.has_frp
    complies: all(placed_column.wrap_counts, over=placed_column)
    remedy:
      en: >-
        This FRP earns nothing. Change it, or use a concrete jacket or a new wall.
      id: >-
        FRP ini tidak dihitung. Ubah FRP-nya, atau gunakan jaket beton atau dinding baru.
    examples:
      - {given: *wrapped_column, status: C}
      - {given: *open_column, status: NC}

notes:
  retrofit.wrap_does_not_confine:
    title: {en: FRP that adds shear strength alone, id: FRP yang hanya menambah kuat geser}
    when: >-
      retrofit.has_frp and if_unknown(any(placed_column.wrap_counts and at(placed_column.confined_gain, strength_basis="lower_bound") == 0,
      over=placed_column), false)
    text:
      en: >-
        Some column wraps earn no confinement, only shear strength. Confinement needs a continuous sheet, a pressure of 8% of f'c, and sides of at
        most 900 mm and 1.5 to 1.
      id: >-
        Sebagian lilitan kolom tidak dihitung sebagai kekangan, hanya sebagai kuat geser. Kekangan memerlukan lembaran menerus, tekanan 8% f'c,
        serta sisi paling besar 900 mm dengan rasio paling besar 1,5.
    examples:
      - {given: *wrapped_column, value: true}
      - {given: *thick_wrap, value: false}
