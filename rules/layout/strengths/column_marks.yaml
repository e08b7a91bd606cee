# The section of each column mark: where its bars lie, and what stress they reach.
defaults: {clause: ASCE 41-17 10.3.3, evidence: corroborated}

facts:
  column.bars_along_x:
    title: {en: "Bars in each face that runs along x, corners included", id: "Jumlah tulangan tiap sisi sejajar x, termasuk sudut"}
    help:
      en: By default the bars are spread round the section as evenly as their number allows.
      id: Secara bawaan tulangan disebar di keliling penampang semerata mungkin.
    clause: Kokoh
    type: count
    min: 2
    plausible: [2, 30]
    axes: [column]
    tolerance: any
    formula: floor(column.bar_count / 2) + 2 - given(column.bars_along_y)
    default: >-
      1 + max(1, min(floor(column.bar_count / 2) - 1, floor(floor(column.bar_count / 2) * column.width / (column.width + column.depth) + 0.5)))
    examples:
      - given: &case
          concrete: &concrete {fc: 20 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 280 MPa}
          columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]
        value: 3
      - given: &case_2 {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x600 mm, bars: 10D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]}
        value: 3
      - given: &case_3 {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x600 mm, bars: 4D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]}
        value: 2
      - given: &case_4 {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 12D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, bars_along_y: 6}]}
        value: 2
      - given: &case_5 {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 20D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, bars_along_y: 5}]}
        value: 7
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 40D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, bars_along_y: 10}]}
        value: 12
  column.bars_along_y:
    title: {en: "Bars in each face that runs along y, corners included", id: "Jumlah tulangan tiap sisi sejajar y, termasuk sudut"}
    clause: Kokoh
    type: count
    plausible: [2, 30]
    axes: [column]
    formula: floor(column.bar_count / 2) + 2 - column.bars_along_x
    examples:
      - {given: *case, value: 3}
      - {given: *case_2, value: 4}
      - {given: *case_3, value: 2}
      - {given: *case_4, value: 6}
      - {given: *case_5, value: 5}
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 40D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, bars_along_x: 12}]}
        value: 10
  column.shear_legs:
    title: {en: Tie legs that run along each axis, id: Jumlah kaki sengkang sejajar tiap sumbu}
    positive: true
    plausible: [2, 12]
    tolerance: any
    axes: [section_axis, column]
    formula: column.tie_legs
    examples:
      - {given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: 3D10-100, cover: 30 mm, lap_length: 1500 mm}]}, value: 3}
  column.shear_depth:
    title: {en: Effective depth for shear, id: Tinggi efektif untuk geser}
    symbol: d
    clause: ASCE 41-17 10.4.2.3.1
    evidence: recalled
    unit: mm
    positive: true
    plausible: [50 mm, 3000 mm]
    tolerance: 20 %
    axes: [section_axis, column]
    formula: 0.8 * (column.width if section_axis == "x" else column.depth)
    examples:
      - {given: *case, value: {x: 240 mm, y: 320 mm}}

quantities:
  column.bar_edge:
    title: {en: Distance from a face to the centres of the bars, id: Jarak sisi penampang ke pusat tulangan}
    unit: mm
    fixed: true
    formula: >-
      (column.least_cover if strength_basis == "probable" else column.cover) + column.tie_diameter + column.largest_bar / 2
    examples:
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, lap_length: 1500 mm}]}
        value: {expected: 69.5 mm, lower_bound: 69.5 mm, specified: 69.5 mm, probable: 39.5 mm}
  column.development_length:
    title: {en: Development length of the bars, id: Panjang penyaluran tulangan}
    symbol: ld
    clause: ASCE 41-17 10.3.5
    evidence: recalled
    unit: mm
    positive: true
    plausible: [200 mm, 5000 mm]
    tolerance: any
    formula: layout.development_length(column.largest_bar, column.plain_bars)
    examples:
      - {given: *case, value: 809.24 mm}
  column.short_splice:
    title: {en: The laps are too short to develop the bars, id: Lewatan terlalu pendek untuk menyalurkan tulangan}
    clause: ASCE 41-17 10.3.5
    evidence: recalled
    type: boolean
    fixed: true
    formula: not column.couplers and column.lap_length < column.development_length
    examples:
      - given: &case_6
          concrete: *concrete
          rebar: *rebar
          columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 400 mm, development_length: 720 mm}]
        value: true
      - {given: *case, value: false}
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 400 mm, couplers: true}]}
        value: false
      - {given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm}]}, value: unknown}
  column.bar_stress:
    title: {en: Stress that the bars reach, id: Tegangan yang dicapai tulangan}
    symbol: fs
    clause: ASCE 41-17 Eq. 10-1a
    evidence: recalled
    unit: MPa
    fixed: true
    formula: >-
      layout.bar_stress(layout.lap_stress(column.lap_length, column.development_length) if column.short_splice else inf * MPa)
    examples:
      - {given: *case_6, value: {expected: 337.9 MPa, lower_bound: 337.9 MPa, specified: 400 MPa, probable: 500 MPa}}
      - {given: *case, value: {expected: 500 MPa, lower_bound: 400 MPa, specified: 400 MPa, probable: 500 MPa}}
  column.section:
    title: {en: Section with its bars, id: Penampang beserta tulangannya}
    type: model
    fixed: true
    formula: >-
      column_section(layout.graded_law(column.bar_stress, column.grade), column.width, column.depth, column.circular, column.bar_area, column.bars_along_x,
      column.bars_along_y, column.bar_edge).section
    examples:
      - {given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]}, value: unknown}
  column.tie_area:
    title: {en: Area of the tie legs along each axis, id: Luas kaki sengkang sejajar tiap sumbu}
    symbol: Av
    unit: mm2
    fixed: true
    formula: column.shear_legs * pi / 4 * column.tie_diameter ** 2
    examples:
      - {given: *case, value: 157.08 mm2}
  column.tie_shear:
    title: {en: Shear that the ties carry, id: Geser yang dipikul sengkang}
    help:
      en: The wider of the two spacings counts, as a column has the same shear all the way up.
      id: Spasi yang lebih renggang yang dipakai, karena geser kolom sama di sepanjang tingginya.
    symbol: Vs
    clause: ASCE 41-17 Eq. 10-3
    unit: kN
    fixed: true
    formula: >-
      interpolate(column.widest_spacing / column.shear_depth, 0.75, 1, 1, 0) * column.tie_area * rebar.tie_strength *
      column.shear_depth / column.widest_spacing
    examples:
      - {given: *case, at: {strength_basis: lower_bound, section_axis: x}, value: 70.372 kN}
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-210, cover: 30 mm, lap_length: 1500 mm}]}
        at: {strength_basis: lower_bound, section_axis: x}
        value: 25.133 kN
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-240, cover: 30 mm, lap_length: 1500 mm}]}
        at: {strength_basis: lower_bound, section_axis: x}
        value: 0 kN
  column.widest_spacing:
    title: {en: Widest spacing of the ties, id: Spasi sengkang terenggang}
    unit: mm
    fixed: true
    formula: max(column.end_spacing, column.mid_spacing)
    examples:
      - {given: *case, value: 150 mm}
