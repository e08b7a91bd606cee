# The design strengths of SNI 2847 for members that carry a measure.
with: [sni1726, sni2847-2019]
defaults: {clause: "SNI 2847:2019 21.2 and 22.5", evidence: recalled, fixed: true}

quantities:
  column.jacket_design_section:
    title: {en: "The jacketed section, with its strength reduction", id: "Penampang berjaket, dengan faktor reduksi kekuatan"}
    type: model
    supplies: [column.design_section]
    applies: known(column.jacket)
    formula: factored_section(at(column.section, strength_basis="specified"), sni2847.brittle_phi, sni2847.ductile_phi, sni2847.ductile_strain).section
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
        at: {column: K1}
        value: n/a
  column.jacket_design_ties:
    title: {en: "Shear in the jacket's ties, where they are close enough to count", id: "Geser pada sengkang jaket, bila cukup rapat untuk dihitung"}
    unit: kN
    supplies: [column.design_shear_ties]
    applies: known(column.jacket)
    formula: retrofit.jacket_ties(column.widest_spacing) if column.widest_spacing <= column.design_depth / 2 else 0
    examples:
      - {given: *jacketed, at: {column: K1+J1, section_axis: x}, value: 213.95 kN}
  placed_column.frp_shear:
    title: {en: "Shear that the FRP adds, with specified strengths", id: "Geser yang ditambahkan FRP, dengan mutu yang disyaratkan"}
    unit: kN
    formula: at(placed_column.wrap_shear, strength_basis="specified")
    examples:
      - given: &wrapped_column
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: &new_materials {fy: 420 MPa, fyt: 280 MPa, fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit_2 [{built: true, kind: frp, member: column, at: A1, wrap: full, plies: 2}]
        at: {placed_column: A1 (1), section_axis: x}
        value: 184.59 kN
  placed_column.wrapped_design_shear:
    title: {en: Design shear strength with the FRP, id: Kuat geser desain dengan FRP}
    clause: ACI 440.2R-17 11.3
    unit: kN
    supplies: [placed_column.design_shear_strength]
    applies: known(placed_column.wrap)
    formula: >-
      0.75 * (layout.axial_gain(placed_column.least_stress) * at(column.unloaded_shear, column=placed_column.mark) + at(column.design_shear_ties,
      column=placed_column.mark) + placed_column.frp_shear)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: n/a}
  placed_wall.new_design_section:
    title: {en: "The new wall, with its strength reduction", id: "Dinding baru, dengan faktor reduksi kekuatan"}
    type: model
    supplies: [placed_wall.design_section]
    applies: known(placed_wall.new_wall)
    formula: factored_section(at(placed_wall.section, strength_basis="specified"), sni2847.brittle_phi, sni2847.ductile_phi, sni2847.ductile_strain).section
    examples:
      - {given: *jacketed, value: n/a}
  placed_wall.wrapped_web_stress:
    title: {en: Shear stress that the bars and the FRP carry, id: Tegangan geser yang dipikul tulangan dan FRP}
    clause: ACI 440.2R-17 13.7.3
    unit: MPa
    supplies: [placed_wall.design_web_stress]
    applies: known(placed_wall.wrap)
    formula: at(wall.horizontal_ratio * min(wall.web_yield, 420 * MPa), wall=placed_wall.mark) + placed_wall.wrap_stress
    examples:
      - given: &wrapped_wall
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: *new_materials
          retrofit: &retrofit_3 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}, {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 2}]
        at: {placed_wall: A1-A2 (1)}
        value: 2.6735 MPa

replace:
  layout.design_beam_shear:
    formula: >-
      0.75 * (placed_beam.nominal_concrete_shear + at(layout.counted_ties(beam.stirrup_area, spacing, beam.width, beam.effective_depth),
      beam=placed_beam.mark) + placed_beam.design_wrap_shear)
    examples:
      - given: &wrapped_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_4 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        at: {placed_beam: A1-B1 (1)}
        with: {spacing: 200 mm}
        value: 232.79 kN
