# Old and new act as one section. Where the jacket's bars are not anchored, the ends and the joints are the old ones.
defaults: {clause: EN 1998-3 A.4.2.2, evidence: unsure, fixed: true}

quantities:
  retrofit.jacket_shear_factor:
    title: {en: Share of the shear strength of a section cast in one, id: Bagian kuat geser terhadap penampang monolit}
    evidence: corroborated
    formula: 0.9
    examples:
      - {given: {}, value: 0.9}
  column.jacket_share:
    title: {en: The jacket's share of the section, id: Bagian jaket pada luas penampang}
    applies: known(column.jacket)
    formula: 1 - core.area / column.area
    examples:
      - given: &jacketed
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          new_materials: &as_built {fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, hook_angle: 135 deg, bars_continuous: true, ties_through_joints: true}
          retrofit: &retrofit [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        at: {column: K1+J1}
        value: 0.55556
  column.mean_concrete:
    title: {en: "Strength of the two concretes, weighted by area", id: "Kuat tekan kedua beton, dirata-rata menurut luas"}
    unit: MPa
    applies: known(column.jacket)
    formula: column.jacket_share * at(measure.concrete_strength, measure=column.jacket) + (1 - column.jacket_share) * column.grade * concrete.strength
    examples:
      - {given: *jacketed, at: {column: K1+J1, strength_basis: lower_bound}, value: 27.778 MPa}
      - {given: *jacketed, at: {column: K1+J1, strength_basis: expected}, value: 38.333 MPa}
  column.jacket_root:
    title: {en: Root of the weighted strength, id: Akar kuat tekan rata-rata}
    unit: MPa
    applies: known(column.jacket)
    formula: concrete.root_strength * sqrt(column.mean_concrete / concrete.strength)
    examples:
      - {given: *jacketed, at: {column: K1+J1, strength_basis: lower_bound}, value: 5.2705 MPa}
  column.jacket_bar_strength:
    title: {en: Strength of the jacket's bars, id: Kuat leleh tulangan jaket}
    unit: MPa
    applies: known(column.jacket)
    formula: at(measure.bar_strength, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1, strength_basis: lower_bound}, value: 420 MPa}
  column.jacket_tie_strength:
    title: {en: Strength of the jacket's ties, id: Kuat leleh sengkang jaket}
    unit: MPa
    applies: known(column.jacket)
    formula: at(measure.tie_strength, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1, strength_basis: lower_bound}, value: 280 MPa}
  column.jacket_face_bars:
    title: {en: Bars in each face of the jacket along x, id: Jumlah tulangan jaket tiap sisi sejajar x}
    type: count
    applies: known(column.jacket)
    formula: retrofit.bars_in_face(at(measure.bar_count, measure=column.jacket), column.width, column.depth)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 4}
  column.jacket_bar_area:
    title: {en: Area of the jacket's bars, id: Luas tulangan jaket}
    unit: mm2
    applies: known(column.jacket)
    formula: at(measure.bar_area, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 3402.3 mm2}
  column.jacket_law:
    title: {en: Materials of the jacketed section, id: Material penampang berjaket}
    type: model
    applies: known(column.jacket)
    formula: >-
      section_materials(column.mean_concrete, column.jacket_bar_strength, rebar.modulus, concrete.crushing_strain, concrete.block_stress,
      layout.block_depth(column.mean_concrete)).law
    examples:
      - {given: *jacketed, at: {column: K1}, value: n/a}
  column.jacket_ring:
    title: {en: The whole section with the new bars alone, id: Penampang utuh dengan tulangan baru saja}
    type: model
    applies: known(column.jacket)
    formula: >-
      column_section(column.jacket_law, column.width, column.depth, column.circular, column.jacket_bar_area, column.jacket_face_bars,
      column.jacket_side_bars, column.jacket_edge).section
    examples:
      - {given: *jacketed, at: {column: K1}, value: n/a}
  column.jacket_side_bars:
    title: {en: Bars in each face of the jacket along y, id: Jumlah tulangan jaket tiap sisi sejajar y}
    type: count
    applies: known(column.jacket)
    formula: floor(at(measure.bar_count, measure=column.jacket) / 2) + 2 - column.jacket_face_bars
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 4}
  column.jacketed_section:
    title: {en: Section at the ends of the jacketed column, id: Penampang di ujung kolom berjaket}
    type: model
    supplies: [column.section]
    applies: known(column.jacket)
    formula: jacketed_section(column.jacket_ring, core.section).section if column.jacket_anchored else core.section
    examples:
      - {given: *jacketed, at: {column: K1}, value: n/a}
  column.jacket_tie_shear:
    title: {en: Shear that the jacket's ties carry, id: Geser yang dipikul sengkang jaket}
    help: {en: The old ties are not counted., id: Sengkang lama tidak dihitung.}
    unit: kN
    supplies: [column.tie_shear]
    applies: known(column.jacket)
    formula: >-
      retrofit.jacket_shear_factor * interpolate(column.widest_spacing / column.shear_depth, 0.75, 1, 1, 0) * column.tie_area *
      column.jacket_tie_strength * column.shear_depth / column.widest_spacing
    examples:
      - {given: *jacketed, at: {column: K1+J1, strength_basis: lower_bound, section_axis: x}, value: 190 kN}
  placed_column.root_strength:
    title: {en: Root of the strength of the column's concrete, id: Akar kuat tekan beton kolom}
    unit: MPa
    formula: otherwise(at(column.jacket_root, column=placed_column.mark), concrete.root_strength * sqrt(placed_column.grade))
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 5.2705 MPa}
      - {given: *jacketed, at: {placed_column: B1 (1), strength_basis: lower_bound}, value: 5 MPa}
  placed_column.jacket_concrete:
    title: {en: Mean stress on the whole section at which its ends crush, id: Tegangan rata-rata penampang utuh saat ujungnya hancur}
    unit: MPa
    supplies: [placed_column.concrete_strength]
    applies: known(placed_column.jacket)
    formula: at(column.mean_concrete if column.jacket_anchored else (1 - column.jacket_share) * column.grade * concrete.strength, column=placed_column.mark)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1), strength_basis: lower_bound}, value: 27.778 MPa}
      - given: &loose
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa, anchored: false}]
        at: {placed_column: A1 (1), strength_basis: lower_bound}
        value: 11.111 MPa
  placed_column.jacket_modulus:
    title: {en: "Modulus of the two concretes, weighted by area", id: "Modulus kedua beton, dirata-rata menurut luas"}
    unit: MPa
    supplies: [placed_column.modulus]
    applies: known(placed_column.jacket)
    formula: >-
      at(column.jacket_share * at(measure.modulus, measure=column.jacket) + (1 - column.jacket_share) * concrete.modulus * sqrt(column.grade),
      column=placed_column.mark)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 24746 MPa}
  placed_column.shear_factor:
    title: {en: Share of the shear strength that counts, id: Bagian kuat geser yang dihitung}
    formula: retrofit.jacket_shear_factor if known(placed_column.jacket) else 1
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 0.9}
      - {given: *jacketed, at: {placed_column: B1 (1)}, value: 1}

replace:
  layout.column_concrete_shear:
    formula: >-
      placed_column.shear_factor * layout.concrete_shear(at(placed_column.root_strength, strength_basis=basis), placed_column.area, axial,
      shear_span / placed_column.shear_depth)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1), section_axis: x}, with: {basis: lower_bound, axial: 0 kN, shear_span: 2 m}, value: 170.76 kN}
      - {given: *jacketed, at: {placed_column: B1 (1), section_axis: x}, with: {basis: lower_bound, axial: 0 kN, shear_span: 2 m}, value: 80 kN}
