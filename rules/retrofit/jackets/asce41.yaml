# What ASCE 41 asks of a jacketed column besides its strength.
with: [asce41-17]
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

quantities:
  column.jacket_developed:
    title: {en: "The jacketed section, with its old bars at yield", id: "Penampang berjaket, dengan tulangan lama mencapai leleh"}
    type: model
    supplies: [column.developed_section]
    applies: known(column.jacket)
    formula: jacketed_section(column.jacket_ring, core.developed_section).section if column.jacket_anchored else core.developed_section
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
  placed_column.jacket_confinement:
    title: {en: Confinement by the jacket's ties, id: Kekangan oleh sengkang jaket}
    clause: ASCE 41-17 Table 10-8
    supplies: [placed_column.confinement]
    applies: known(placed_column.jacket)
    formula: placed_column.hinge_ties * at(at(column.jacket_tie_strength / column.mean_concrete, strength_basis="expected"), column=placed_column.mark)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 0.023903}
  column.new_share:
    title: {en: Least share of the new work in the strength, id: Bagian terkecil pekerjaan baru dalam kekuatan}
    help: {en: "Of the concrete or of the bars, whichever is less.", id: "Dari beton atau dari tulangan, mana yang lebih kecil."}
    applies: known(column.jacket)
    cases:
      - when: column.jacket_anchored
        then: >-
          min(column.jacket_share, 1 / (1 + core.bar_area * rebar.fy / at(at(measure.bar_area * measure.bar_strength, measure=column.jacket),
          strength_basis="specified")))
      - otherwise: 0
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 0.55556}
      - given: &loose
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa, anchored: false}]
        at: {column: K1+J1}
        value: 0
  placed_column.jacket_knowledge:
    title: {en: Gain from taking the building's knowledge factor on the old part alone, id: Kenaikan karena faktor pengetahuan bangunan hanya dikenakan pada bagian lama}
    clause: ASCE 41-17 6.2.4
    supplies: [placed_column.knowledge_gain]
    applies: known(placed_column.jacket)
    formula: 1 + at(column.new_share, column=placed_column.mark) * (new_materials.knowledge_factor / layout.knowledge_factor - 1)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 1.1852}
  placed_column.end_area:
    title: {en: Area that bears at the ends of the column, id: Luas yang menumpu di ujung kolom}
    unit: mm2
    formula: at(core.area, column=placed_column.mark) if known(placed_column.jacket) and not placed_column.joint_jacketed else placed_column.area
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 0.36 m2}
      - {given: *loose, at: {placed_column: A1 (1)}, value: 0.16 m2}
  placed_column.old_gravity_stress:
    title: {en: Gravity stress on the old section, id: Tegangan gravitasi pada penampang lama}
    unit: MPa
    supplies: [placed_column.gravity_stress]
    applies: known(placed_column.jacket) and not placed_column.joint_jacketed
    formula: (placed_column.dead_axial + placed_column.live_axial) / placed_column.end_area
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: n/a}
  retrofit.end_column_area:
    title: {en: Least area that bears at the end of a frame, id: Luas tumpu terkecil di ujung rangka}
    unit: mm2
    supplies: [layout.end_column_area]
    applies: retrofit.has_jackets
    formula: min(placed_column.end_area if placed_column.story == 1 and moment_frames(layout.shapes).end else na, over=placed_column)
    examples:
      - {given: *loose, value: 0.16 m2}
