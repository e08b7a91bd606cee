# Which measure each member carries. A figure is the number of a row of `retrofit`.
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

axes:
  placed_removal:
    title: {en: Removed infill, id: Dinding pengisi yang dibongkar}
    placed: true
    most: 20000

quantities:
  placed_column.jacket:
    title: {en: Row of its jacket, id: Baris jaketnya}
    type: count
    formula: measure_rows(layout.placement).jacket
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
        value: 1
  placed_column.wrap:
    title: {en: Row of its FRP, id: Baris FRP-nya}
    type: count
    formula: measure_rows(layout.placement).column_wrap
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
        at: {placed_column: A1 (1)}
        value: 1
  placed_beam.wrap:
    title: {en: Row of its FRP, id: Baris FRP-nya}
    type: count
    formula: measure_rows(layout.placement).beam_wrap
    examples:
      - given: &wrapped_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_3 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        at: {placed_beam: A1-B1 (1)}
        value: 1
  placed_wall.wrap:
    title: {en: Row of its FRP, id: Baris FRP-nya}
    type: count
    formula: measure_rows(layout.placement).wall_wrap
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
          retrofit: &retrofit_4 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}, {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 2}]
        at: {placed_wall: A1-A2 (1)}
        value: 2
  placed_wall.new_wall:
    title: {en: Row that adds it, id: Baris yang menambahkannya}
    type: count
    formula: measure_rows(layout.placement).new_wall
    examples:
      - given: &walled
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: *walls
          new_materials: *as_built
          retrofit: &retrofit_5 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}]
        at: {placed_wall: A1-A2 (1)}
        value: 1
  placed_infill.parting:
    title: {en: Row that parts it from the frame, id: Baris yang memisahkannya dari rangka}
    type: count
    formula: measure_rows(layout.placement).parting
    examples:
      - given: &parted
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], infills: [{mark: P1, at: A1-B1}]}
          infills: &infills [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          retrofit: &retrofit_6 [{built: true, kind: separate_infill, at: A1-B1, face_capacity: 4 kPa}]
        at: {placed_infill: A1-B1 (1)}
        value: 1
  column.jacket:
    title: {en: First row that makes this jacketed mark, id: Baris pertama yang membentuk tipe berjaket ini}
    type: count
    formula: min(placed_column.jacket if placed_column.is_mark else na, over=placed_column)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 1}
      - {given: *jacketed, at: {column: K1}, value: n/a}
  wall.new_wall:
    title: {en: First row that adds a wall of this mark, id: Baris pertama yang menambahkan dinding tipe ini}
    type: count
    applies: known(count(placed_wall))
    formula: min(placed_wall.new_wall if placed_wall.is_mark else na, over=placed_wall)
    examples:
      - {given: *walled, value: 1}
  placed_column.measure:
    title: {en: Retrofit measure, id: Tindakan perkuatan}
    listed: true
    choices:
      jacket: {en: Concrete jacket, id: Jaket beton}
      frp: {en: FRP wrap, id: Lilitan FRP}
      jacket_frp: {en: Jacket and FRP, id: Jaket dan FRP}
    cases:
      - when: known(placed_column.jacket)
        then: >-
          "jacket_frp" if known(placed_column.wrap) else "jacket"
      - otherwise: >-
          "frp" if known(placed_column.wrap) else na
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: jacket}
      - {given: *wrapped_column, at: {placed_column: A1 (1)}, value: frp}
      - {given: *jacketed, at: {placed_column: B1 (1)}, value: n/a}
  placed_beam.measure:
    title: {en: Retrofit measure, id: Tindakan perkuatan}
    listed: true
    choices:
      frp: {en: FRP wrap, id: Lilitan FRP}
    applies: known(placed_beam.wrap)
    formula: >-
      "frp"
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: frp}
  placed_wall.measure:
    title: {en: Retrofit measure, id: Tindakan perkuatan}
    listed: true
    choices:
      wall: {en: New wall, id: Dinding baru}
      frp: {en: FRP wrap, id: Lilitan FRP}
      wall_frp: {en: New wall with FRP, id: Dinding baru dengan FRP}
    cases:
      - when: known(placed_wall.new_wall)
        then: >-
          "wall_frp" if known(placed_wall.wrap) else "wall"
      - otherwise: >-
          "frp" if known(placed_wall.wrap) else na
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1)}, value: wall}
      - {given: *wrapped_wall, at: {placed_wall: A1-A2 (1)}, value: wall_frp}
  placed_infill.measure:
    title: {en: Retrofit measure, id: Tindakan perkuatan}
    listed: true
    choices:
      separate_infill: {en: Parted from the frame, id: Dipisahkan dari rangka}
    applies: known(placed_infill.parting)
    formula: >-
      "separate_infill"
    examples:
      - {given: *parted, at: {placed_infill: A1-B1 (1)}, value: separate_infill}
  placed_removal.row:
    title: {en: Row that removes it, id: Baris yang membongkarnya}
    type: count
    listed: true
    applies: known(count(placed_removal))
    formula: removed_panels(layout.shapes).measure
    examples:
      - given: &cleared
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout_2
          infills: *infills
          retrofit: &retrofit_7 [{built: true, kind: remove_infill, at: A1-B1}]
        value: 1
  retrofit.has_jackets:
    title: {en: Some columns are jacketed, id: Ada kolom yang diberi jaket}
    type: boolean
    formula: if_unknown(any(known(placed_column.jacket), over=placed_column), false)
    examples:
      - {given: *jacketed, value: true}
      - given: &planned
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          retrofit: &retrofit_8 [{round: 1, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        value: false
  retrofit.has_walls:
    title: {en: There are new walls, id: Ada dinding baru}
    type: boolean
    formula: if_unknown(any(known(placed_wall.new_wall), over=placed_wall), false)
    examples:
      - {given: *walled, value: true}
      - {given: *planned, value: false}
  retrofit.has_frp:
    title: {en: Some members are wrapped in FRP, id: Ada komponen yang dililit FRP}
    type: boolean
    formula: if_unknown(any(known(measure.plies), over=measure), false)
    examples:
      - {given: *wrapped_beam, value: true}
      - {given: *planned, value: false}
