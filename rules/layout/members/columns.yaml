# Each column of the layout: its mark's section, and its heights.
defaults: {clause: Geometry, evidence: corroborated, fixed: true}

quantities:
  placed_column.row:
    title: {en: Row of the layout, id: Baris pada denah}
    type: count
    formula: placed(layout.placement).column_row
    examples:
      - given: &frame
          stories: &two [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, &floor {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: &k1 [{name: K1, size: 400x500 mm}]
          beams: &b1 [{name: B1, size: 300x600 mm}]
          layout:
            grid (m): &grid {x: {A: 0, B: 6, C: 10}, y: {1: 0, 2: 5, 3: 8}}
            columns: &all_k1 [{mark: K1, at: "A1:C3"}]
            beams: &all_b1 [{mark: B1, at: "A1:C3"}]
            slabs: &all_slabs [{at: "A1:C3"}]
        at: {placed_column: A1 (2)}
        value: 1
  placed_column.story:
    title: {en: Story, id: Tingkat}
    type: count
    formula: placed(layout.placement).column_story
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: 2}
  placed_column.mark:
    title: {en: Mark, id: Tipe}
    type: text
    formula: at(column_row.mark, column_row=placed_column.row)
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: K1}
  placed_column.width:
    title: {en: "Side along x, before it is turned", id: "Sisi arah x, sebelum diputar"}
    unit: mm
    formula: at(column.width, column=placed_column.mark)
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: 400 mm}
  placed_column.depth:
    title: {en: "Side along y, before it is turned", id: "Sisi arah y, sebelum diputar"}
    unit: mm
    formula: at(column.depth, column=placed_column.mark)
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: 500 mm}
  placed_column.circular:
    title: {en: Round section, id: Penampang bulat}
    type: boolean
    formula: at(column.circular, column=placed_column.mark)
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: false}
  placed_column.area:
    title: {en: Gross area, id: Luas bruto}
    unit: mm2
    formula: at(column.area, column=placed_column.mark)
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: 0.2 m2}
  placed_column.angle:
    title: {en: Turn of the section, id: Putaran penampang}
    unit: deg
    formula: if_unknown(at(column_row.angle, column_row=placed_column.row), 0)
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: 0 deg}
      - given: &turned
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: [{mark: K1, at: "A1:C3", angle: 90 deg}], beams: *all_b1, slabs: *all_slabs}
        at: {placed_column: A1 (1)}
        value: 90 deg
  placed_column.side:
    title: {en: Side along the direction, id: Sisi pada arah ini}
    unit: mm
    formula: column_figures(layout.shapes).side
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: {x: 400 mm, y: 500 mm}}
      - {given: *turned, at: {placed_column: A1 (1)}, value: {x: 500 mm, y: 400 mm}}
  placed_column.clear_height:
    title: {en: Clear height under the beams in the direction, id: Tinggi bersih di bawah balok pada arah ini}
    unit: m
    formula: column_figures(layout.shapes).clear_height
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: 2.4 m}
  placed_column.free_height:
    title: {en: Clear height that partial infill or a landing leaves, id: Tinggi bersih yang disisakan dinding pengisi parsial atau bordes}
    unit: m
    formula: column_figures(layout.shapes).free_height
    examples:
      - given: &infilled
          stories: *two
          columns: *k1
          beams: *b1
          building.type: C3
          concrete.modulus: 25000 MPa
          infills: &p1 [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          layout:
            grid (m): *grid
            columns: *all_k1
            beams: *all_b1
            slabs: *all_slabs
            infills: [{mark: P1, at: A1-C1}, {mark: P1, at: A3-B3, opening: 25 %}, {mark: P1, at: A1-A2, height: 1.4 m}]
        at: {placed_column: A1 (1)}
        value: {x: 3.4 m, y: 2 m}
  placed_column.in_frame:
    title: {en: A beam meets it in the direction, id: Ada balok yang merangka pada arah ini}
    type: boolean
    formula: column_figures(layout.shapes).in_frame
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: true}
  placed_column.reaches_base:
    title: {en: It goes down to the base, id: Menerus sampai dasar}
    type: boolean
    formula: column_figures(layout.shapes).reaches_base
    examples:
      - {given: *frame, at: {placed_column: A1 (2)}, value: true}
      - given: &planted
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: [{mark: K1, at: "A1:C3"}, {mark: none, at: B2, stories: 1}], beams: *all_b1, slabs: *all_slabs}
        at: {placed_column: B2 (2)}
        value: false
