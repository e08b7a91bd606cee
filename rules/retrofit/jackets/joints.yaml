# An anchored jacket takes in the joint at its top. Any other leaves the joint as it was.
defaults: {clause: ASCE 41-17 Eq. 10-4, evidence: unsure, fixed: true}

quantities:
  placed_column.joint_jacketed:
    title: {en: The jacket takes in the joint, id: Jaket mencakup hubungan balok-kolom}
    type: boolean
    applies: known(placed_column.jacket)
    formula: at(column.jacket_anchored, column=placed_column.mark)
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
        at: {placed_column: A1 (1)}
        value: true
      - given: &loose
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa, anchored: false}]
        at: {placed_column: A1 (1)}
        value: false
  placed_column.old_joint_depth:
    title: {en: Depth of the old joint, id: Kedalaman hubungan balok-kolom lama}
    unit: mm
    supplies: [placed_column.joint_depth]
    applies: known(placed_column.jacket) and not placed_column.joint_jacketed and placed_column.has_joint
    cases:
      - when: placed_column.circular
        then: at(sqrt(core.area), column=placed_column.mark)
      - when: placed_column.alignment >= 0.5
        then: at(core.width, column=placed_column.mark)
      - otherwise: at(core.depth, column=placed_column.mark)
    examples:
      - {given: *loose, at: {placed_column: A1 (1), direction: x}, value: 400 mm}
  placed_column.old_joint_width:
    title: {en: Width of the old joint, id: Lebar hubungan balok-kolom lama}
    unit: mm
    supplies: [placed_column.centred_width]
    applies: known(placed_column.jacket) and not placed_column.joint_jacketed
    formula: at(core.area, column=placed_column.mark) / placed_column.joint_depth - 2 * at(column.joint_offset, column=placed_column.mark)
    examples:
      - {given: *loose, at: {placed_column: A1 (1), direction: x}, value: 400 mm}
  placed_column.old_joint_conforming:
    title: {en: The old joint has conforming hoops, id: Hubungan balok-kolom lama bersengkang memadai}
    type: boolean
    supplies: [placed_column.joint_conforming]
    applies: known(placed_column.jacket) and not placed_column.joint_jacketed
    formula: at(column.joint_tied and column.joint_spacing <= min(core.width, core.depth) / 2, column=placed_column.mark)
    examples:
      - {given: *loose, at: {placed_column: A1 (1)}, value: false}
  placed_column.jacket_joint_strength:
    title: {en: Shear strength of the jacketed joint, id: Kuat geser hubungan balok-kolom berjaket}
    unit: kN
    supplies: [placed_column.joint_strength]
    applies: known(placed_column.jacket) and placed_column.joint_jacketed
    formula: retrofit.jacket_shear_factor * 0.083 * placed_column.joint_factor * placed_column.root_strength * placed_column.joint_area
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1), direction: x, strength_basis: lower_bound}, value: 1700.8 kN}
