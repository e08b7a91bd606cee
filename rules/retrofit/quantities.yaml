# What the measures take, by row and in total. The totals are of the planned rows, and leave out what is built.
defaults: {clause: Geometry, evidence: corroborated, fixed: true}

quantities:
  retrofit.steel_density:
    title: {en: Density of steel, id: Massa jenis baja}
    unit: kg/m3
    formula: 7850 * kg / m ** 3
    examples:
      - {given: {}, value: 7850 kg/m3}
  placed_column.jacket_length:
    title: {en: "Length of the jacket, with its joint", id: "Panjang jaket, termasuk hubungan balok-kolom"}
    unit: m
    applies: known(placed_column.jacket)
    formula: >-
      at(story.height, story=placed_column.story) if at(measure.anchored, measure=placed_column.jacket) else max(placed_column.clear_height,
      over=direction)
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
        value: 4 m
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
        value: 3.5 m
  placed_column.new_concrete:
    title: {en: Concrete in the jacket, id: Beton pada jaket}
    unit: m3
    applies: known(placed_column.jacket)
    formula: at(column.area - core.area, column=placed_column.mark) * placed_column.jacket_length
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 0.8 m3}
  column.jacket_tie_length:
    title: {en: Length of one set of ties, id: Panjang satu set sengkang}
    unit: mm
    applies: known(column.jacket)
    formula: (column.width + column.depth - 4 * column.cover) * (pi / 2 if column.circular else column.tie_legs)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 2080 mm}
  placed_column.new_steel:
    title: {en: Steel in the jacket, id: Baja pada jaket}
    unit: kg
    applies: known(placed_column.jacket)
    formula: >-
      retrofit.steel_density * placed_column.jacket_length * at(column.jacket_bar_area + pi / 4 * column.tie_diameter ** 2 *
      column.jacket_tie_length / column.end_spacing, column=placed_column.mark)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: 158.13 kg}
  placed_wall.new_volume:
    title: {en: Concrete in the new wall, id: Beton pada dinding baru}
    unit: m3
    applies: known(placed_wall.new_wall)
    formula: placed_wall.area * placed_wall.clear_height
    examples:
      - given: &walled
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: *as_built
          retrofit: &retrofit_3 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}]
        at: {placed_wall: A1-A2 (1)}
        value: 3.5 m3
  placed_wall.new_steel:
    title: {en: Steel in the new wall, id: Baja pada dinding baru}
    unit: kg
    applies: known(placed_wall.new_wall)
    formula: >-
      retrofit.steel_density * placed_wall.clear_height * (placed_wall.area * at(wall.vertical_ratio + wall.horizontal_ratio,
      wall=placed_wall.mark) + 2 * placed_wall.boundary_area)
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1)}, value: 290.24 kg}
  placed_column.wrapped_area:
    title: {en: Surface under the FRP, id: Luas permukaan yang dililit FRP}
    unit: m2
    applies: known(placed_column.wrap)
    formula: (placed_column.width + placed_column.depth) * (pi / 2 if placed_column.circular else 2) * max(placed_column.clear_height, over=direction)
    examples:
      - given: &wrapped_column
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: &new_materials {fy: 420 MPa, fyt: 280 MPa, fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit_4 [{built: true, kind: frp, member: column, at: A1, wrap: full, plies: 2}]
        at: {placed_column: A1 (1)}
        value: 5.6 m2
  placed_beam.wrapped_area:
    title: {en: Surface under the FRP, id: Luas permukaan yang dililit FRP}
    unit: m2
    applies: known(placed_beam.wrap)
    formula: >-
      min(placed_beam.length, placed_beam.clear_span) * (2 * (placed_beam.depth - placed_beam.slab_thickness) + placed_beam.width * (2 -
      placed_beam.free_ends))
    examples:
      - given: &wrapped_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_5 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        at: {placed_beam: A1-B1 (1)}
        value: 6.16 m2
  placed_wall.wrapped_area:
    title: {en: Surface under the FRP, id: Luas permukaan yang dililit FRP}
    unit: m2
    applies: known(placed_wall.wrap)
    formula: 2 * placed_wall.length * placed_wall.clear_height
    examples:
      - given: &wrapped_wall
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: *walls
          new_materials: *new_materials
          retrofit: &retrofit_6 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}, {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 2}]
        at: {placed_wall: A1-A2 (1)}
        value: 35 m2
  placed_removal.height:
    title: {en: Height of the removed panel, id: Tinggi dinding yang dibongkar}
    unit: m
    applies: known(count(placed_removal))
    formula: min(removed_panels(layout.shapes).bay_height, if_unknown(at(infill_row.height, infill_row=removed_panels(layout.shapes).row), inf * m))
    examples:
      - given: &cleared
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], infills: [{mark: P1, at: A1-B1}]}
          infills: &infills [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          retrofit: &retrofit_7 [{built: true, kind: remove_infill, at: A1-B1}]
        at: {placed_removal: A1-B1 (1)}
        value: 3.5 m
  placed_removal.area:
    title: {en: "Face of the removed panel, less its openings", id: "Luas dinding yang dibongkar, dikurangi bukaan"}
    unit: m2
    applies: known(count(placed_removal))
    formula: >-
      removed_panels(layout.shapes).clear_length * placed_removal.height * (1 - if_unknown(at(infill_row.opening,
      infill_row=removed_panels(layout.shapes).row), 0))
    examples:
      - {given: *cleared, at: {placed_removal: A1-B1 (1)}, value: 19.6 m2}
  placed_infill.parted_area:
    title: {en: Face of the parted panel, id: Luas dinding yang dipisahkan}
    unit: m2
    applies: known(placed_infill.parting)
    formula: placed_infill.clear_length * placed_infill.height
    examples:
      - given: &parted
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout_2
          infills: *infills
          retrofit: &retrofit_8 [{built: true, kind: separate_infill, at: A1-B1, face_capacity: 4 kPa}]
        at: {placed_infill: A1-B1 (1)}
        value: 19.6 m2
  measure.concrete:
    title: {en: New concrete, id: Beton baru}
    unit: m3
    applies: known(measure.kind)
    cases:
      - when: measure.kind == "jacket"
        then: otherwise(sum(placed_column.new_concrete if placed_column.jacket == measure else na, over=placed_column), 0)
      - otherwise: otherwise(sum(placed_wall.new_volume if placed_wall.new_wall == measure else na, over=placed_wall), 0)
    examples:
      - {given: *jacketed, value: 1.4 m3}
      - {given: *walled, value: 6 m3}
      - given: &planned
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          retrofit: &retrofit_9 [{round: 1, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        value: n/a
  measure.net_steel:
    title: {en: "New bars and ties, without laps", id: "Tulangan dan sengkang baru, tanpa lewatan"}
    unit: kg
    applies: known(measure.kind)
    cases:
      - when: measure.kind == "jacket"
        then: otherwise(sum(placed_column.new_steel if placed_column.jacket == measure else na, over=placed_column), 0)
      - otherwise: otherwise(sum(placed_wall.new_steel if placed_wall.new_wall == measure else na, over=placed_wall), 0)
    examples:
      - {given: *jacketed, value: 276.73 kg}
  measure.steel:
    title: {en: New steel, id: Baja tulangan baru}
    unit: kg
    applies: known(measure.kind)
    formula: (1 + new_materials.steel_allowance) * measure.net_steel if if_unknown(measure.kind in ("jacket", "wall"), false) else 0
    examples:
      - {given: *jacketed, value: 332.07 kg}
  measure.wrapped_area:
    title: {en: Surface of the wrapped members, id: Luas permukaan komponen yang dililit}
    unit: m2
    applies: known(measure.wrap)
    cases:
      - when: measure.member == "column"
        then: otherwise(sum(placed_column.wrapped_area if placed_column.wrap == measure else na, over=placed_column), 0)
      - when: measure.member == "beam"
        then: otherwise(sum(placed_beam.wrapped_area if placed_beam.wrap == measure else na, over=placed_beam), 0)
      - otherwise: otherwise(sum(placed_wall.wrapped_area if placed_wall.wrap == measure else na, over=placed_wall), 0)
    examples:
      - {given: *wrapped_column, value: 9.6 m2}
  measure.frp_area:
    title: {en: "FRP, counting each ply", id: "Luas FRP, dihitung tiap lapis"}
    unit: m2
    applies: known(measure.kind)
    formula: measure.plies * measure.coverage * measure.wrapped_area if known(measure.wrap) else 0
    examples:
      - {given: *wrapped_column, value: 19.2 m2}
      - {given: *jacketed, value: 0 m2}
  measure.infill_area:
    title: {en: Infill that is removed or parted, id: Luas dinding pengisi yang dibongkar atau dipisahkan}
    unit: m2
    applies: known(measure.kind)
    cases:
      - when: measure.kind == "separate_infill"
        then: otherwise(sum(placed_infill.parted_area if placed_infill.parting == measure else na, over=placed_infill), 0)
      - otherwise: otherwise(sum(placed_removal.area if placed_removal.row == measure else na, over=placed_removal), 0)
    examples:
      - {given: *cleared, value: 33.6 m2}
      - {given: *parted, value: 33.6 m2}
  measure.planned:
    title: {en: "The row is in force, and is not built yet", id: "Baris ini berlaku, dan belum dilaksanakan"}
    type: boolean
    applies: known(measure.kind)
    formula: not if_unknown(measure.built, false)
    examples:
      - {given: *jacketed, value: false}
  retrofit.concrete:
    title: {en: New concrete in the plan, id: Beton baru dalam rencana}
    unit: m3
    applies: retrofit.in_force
    formula: sum(measure.concrete if measure.planned else 0, over=measure)
    examples:
      - {given: *jacketed, value: 0 m3}
      - {given: *planned, value: n/a}
  retrofit.steel:
    title: {en: New steel in the plan, id: Baja tulangan baru dalam rencana}
    unit: kg
    applies: retrofit.in_force
    formula: sum(measure.steel if measure.planned else 0, over=measure)
    examples:
      - {given: *jacketed, value: 0 kg}
      - {given: *planned, value: n/a}
  retrofit.frp_area:
    title: {en: "FRP in the plan, counting each ply", id: "Luas FRP dalam rencana, dihitung tiap lapis"}
    unit: m2
    applies: retrofit.in_force
    formula: sum(measure.frp_area if measure.planned else 0, over=measure)
    examples:
      - {given: *jacketed, value: 0 m2}
      - {given: *planned, value: n/a}
  retrofit.removed_infill:
    title: {en: Infill that the plan removes, id: Dinding pengisi yang dibongkar dalam rencana}
    unit: m2
    applies: retrofit.in_force
    formula: sum(measure.infill_area if measure.planned and measure.kind != "separate_infill" else 0, over=measure)
    examples:
      - {given: *jacketed, value: 0 m2}
      - {given: *planned, value: n/a}
  retrofit.parted_infill:
    title: {en: Infill that the plan parts from the frame, id: Dinding pengisi yang dipisahkan dalam rencana}
    unit: m2
    applies: retrofit.in_force
    formula: sum(measure.infill_area if measure.planned and measure.kind == "separate_infill" else 0, over=measure)
    examples:
      - {given: *jacketed, value: 0 m2}
      - {given: *planned, value: n/a}
  retrofit.in_force:
    title: {en: "Some measure is built, or belongs to the round that is judged", id: "Ada tindakan yang sudah dilaksanakan, atau termasuk tahap yang dinilai"}
    type: boolean
    formula: if_unknown(any(known(measure.kind), over=measure), false)
    examples:
      - {given: *jacketed, value: true}
      - {given: *planned, value: false}
