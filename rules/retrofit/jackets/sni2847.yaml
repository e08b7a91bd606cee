# The detailing and capacity checks of SNI 2847, with the jacket's own materials.
with: [sni2847-2019]
defaults: {clause: "SNI 2847:2019 18.7.5.4 and 22.5", evidence: recalled, fixed: true}

quantities:
  column.jacket_fyt:
    title: {en: Design strength of the jacket's ties, id: Kuat leleh desain sengkang jaket}
    unit: MPa
    applies: known(column.jacket)
    formula: min(at(column.jacket_tie_strength, strength_basis="specified"), 420 * MPa)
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
        value: 280 MPa
  column.jacket_grade_ratio:
    title: {en: Strength of the jacket's concrete over that of its ties, id: Rasio kuat tekan beton jaket terhadap kuat leleh sengkangnya}
    applies: known(column.jacket)
    formula: at(measure.specified_concrete, measure=column.jacket) / column.jacket_fyt
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 0.10714}
  column.jacket_hoops_for_core:
    title: {en: Hoop area for the loss of the cover, id: Luas sengkang untuk lepasnya selimut}
    unit: mm2
    supplies: [sni2847.hoop_area_for_core]
    applies: known(column.jacket) and sni2847.special_frame
    formula: (0.45 / 2 if column.circular else 0.3) * (column.area / sni2847.core_area - 1) * column.end_spacing * sni2847.core_side * column.jacket_grade_ratio
    examples:
      - given: &special
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: *retrofit
          sni.system: &sni_system rc_special_moment_frame
        at: {column: K1+J1}
        value: 553.85 mm2
  column.jacket_least_hoops:
    title: {en: Least hoop area, id: Luas sengkang minimum}
    unit: mm2
    supplies: [sni2847.least_hoop_area]
    applies: known(column.jacket) and sni2847.special_frame
    formula: (0.12 / 2 if column.circular else 0.09) * column.end_spacing * sni2847.core_side * column.jacket_grade_ratio
    examples:
      - {given: *special, at: {column: K1+J1}, value: 501.43 mm2}
  column.jacket_hoops_for_load:
    title: {en: Hoop area for a heavy axial load, id: Luas sengkang untuk beban aksial besar}
    unit: mm2
    supplies: [sni2847.hoop_area_for_load]
    applies: known(column.jacket) and sni2847.special_frame
    formula: >-
      sni2847.load_coefficient * sni2847.strength_factor * column.axial_load / (column.jacket_fyt * sni2847.core_area) * column.end_spacing *
      sni2847.core_side
    examples:
      - {given: *special, at: {column: K1}, value: n/a}
  column.jacket_unloaded_shear:
    title: {en: Shear that the concrete carries with no axial force, id: Geser yang dipikul beton tanpa gaya aksial}
    unit: kN
    supplies: [column.unloaded_shear]
    applies: known(column.jacket)
    formula: retrofit.jacket_shear_factor * 0.17 * at(column.jacket_root, strength_basis="specified") * column.web_width * column.design_depth
    examples:
      - {given: *jacketed, at: {column: K1+J1, section_axis: x}, value: 261.51 kN}
  placed_column.jacket_design_joint:
    title: {en: Nominal strength of the jacketed joint, id: Kuat nominal hubungan balok-kolom berjaket}
    clause: SNI 2847:2019 18.8.4
    unit: kN
    supplies: [placed_column.design_joint_strength]
    applies: known(placed_column.jacket) and placed_column.joint_jacketed
    formula: >-
      retrofit.jacket_shear_factor * sni2847.joint_factor(placed_column.joint_faces) * at(placed_column.root_strength, strength_basis="specified")
      * placed_column.joint_area
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1), direction: x}, value: 1707.6 kN}

functions:
  retrofit.jacket_ties:
    title: {en: Nominal shear that the jacket's ties carry, id: Geser nominal yang dipikul sengkang jaket}
    arguments: {spacing: mm}
    unit: kN
    formula: >-
      retrofit.jacket_shear_factor * column.design_depth * min(column.tie_area * column.jacket_fyt / spacing, 0.66 * at(column.jacket_root,
      strength_basis="specified") * column.web_width)
    examples:
      - {given: *jacketed, at: {column: K1+J1, section_axis: x}, with: {spacing: 100 mm}, value: 213.95 kN}
  retrofit.column_ties:
    title: {en: Nominal shear that a mark's ties carry, id: Geser nominal yang dipikul sengkang suatu tipe}
    arguments: {spacing: mm}
    unit: kN
    formula: retrofit.jacket_ties(spacing) if known(column.jacket) else layout.design_tie_shear(column.tie_area, spacing, column.web_width, column.design_depth)
    examples:
      - {given: *jacketed, at: {column: K1, section_axis: x}, with: {spacing: 200 mm}, value: 71.471 kN}

replace:
  layout.design_column_ties:
    formula: >-
      at(at(retrofit.column_ties(spacing), column=placed_column.mark) + otherwise(at(placed_column.wrap_shear, strength_basis="specified"), 0),
      section_axis=placed_column.facing_axis)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1), direction: x}, with: {spacing: 100 mm}, value: 213.95 kN}

checks:
  retrofit.new_bar_yield:
    title: {en: Grade of the new bars, id: Mutu tulangan baru}
    clause: SNI 2847:2019 20.2.2.4
    consequence: consequence.materials
    category: sni2847
    shown: [C, NC, U]
    statement:
      en: >-
        In a special frame or wall, the new bars and ties yield at 420 MPa at most.
      id: >-
        Pada rangka atau dinding khusus, kuat leleh tulangan dan sengkang baru paling tinggi 420 MPa.
    applies: (retrofit.has_jackets or retrofit.has_walls) and (sni2847.special_frame or any(sni2847.special_wall, over=direction))
    complies: at(max(max(measure.bar_strength, measure.tie_strength), over=measure), strength_basis="specified") <= 420 * MPa
    remedy: {en: Specify BjTS 420., id: Gunakan BjTS 420.}
    examples:
      - {given: *special, status: C}
      - given: &strong_bars
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa, fy: 520 MPa}]
          sni.system: *sni_system
        status: NC
