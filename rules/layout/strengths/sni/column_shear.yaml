# The design shear strength of the columns of a special frame, against their capacity shear.
with: [sni2847-2019]
defaults: {clause: SNI 2847:2019 18.7.6, evidence: recalled, fixed: true}

functions:
  layout.design_column_ties:
    title: {en: Nominal shear that a column's ties carry at a spacing, id: Geser nominal yang dipikul sengkang kolom pada suatu spasi}
    arguments: {spacing: mm}
    unit: kN
    formula: >-
      at(at(layout.design_tie_shear(column.tie_area, spacing, column.web_width, column.design_depth),
      column=placed_column.mark), section_axis=placed_column.facing_axis)
    examples:
      - given:
          standards: &standards [sni1726-2019, sni2847-2019]
          site: &site {sds: 0.5}
          sni2847.special_frame: true
          concrete: &concrete {fc: 20 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 280 MPa}
          frame: &frame {self_weight: false, joint_offsets: false}
          stories: &one [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: &k1 [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]
          beams: &b1 [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 5}, y: {1: 0}}, columns: [{mark: K1, at: A1-B1}], beams: [{mark: B1, at: A1-B1, dead_load: 20 kN/m, live_load: 10 kN/m}]}
        with: {spacing: 100 mm}
        at: {placed_column: A1 (1), direction: x}
        value: 110.18 kN

quantities:
  column.web_width:
    title: {en: "Width across each axis", id: "Lebar tegak lurus tiap sumbu"}
    unit: mm
    formula: >-
      column.depth if section_axis == "x" else column.width
    examples:
      - {given: &case {concrete: *concrete, rebar: *rebar, columns: *k1}, value: {x: 400 mm, y: 300 mm}}
  column.design_depth:
    title: {en: "Effective depth along each axis", id: "Tinggi efektif pada tiap sumbu"}
    unit: mm
    formula: >-
      0.8 * column.width if column.circular else (column.width if section_axis == "x" else column.depth) -
      at(column.bar_edge, strength_basis="specified")
    examples:
      - {given: *case, value: {x: 250.5 mm, y: 350.5 mm}}
      - given: {concrete: *concrete, rebar: *rebar, columns: [{name: K1, size: Ø400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]}
        value: 320 mm
  column.unloaded_shear:
    title: {en: Nominal shear of its concrete with no axial force, id: Geser nominal betonnya tanpa gaya aksial}
    unit: kN
    formula: 0.17 * at(concrete.root_strength, strength_basis="specified") * column.web_width * column.design_depth
    examples:
      - {given: *case, value: {x: 76.178 kN, y: 79.942 kN}}
  placed_column.facing_axis:
    title: {en: "Its axis nearest to the direction", id: "Sumbunya yang terdekat dengan arah ini"}
    type: text
    formula: >-
      "x" if placed_column.alignment >= 0.5 else "y"
    examples:
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: &two [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: *k1
          beams: *b1
          layout: {grid (m): &grid {x: {A: 0, B: 5, C: 10}, y: {1: 0, 2: 5, 3: 10}}, columns: [{mark: K1, at: "A1:C3", angle: 44 deg}], beams: &all_b1 [{mark: B1, at: "A1:C3"}], slabs: &slabs [{at: "A1:C3"}], loads: &loads [{at: "A1:C3", dead_load: 200 kN, live_load: 80 kN}]}
        at: {placed_column: A1 (1)}
        value: {x: x, y: y}
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: [{mark: K1, at: "A1:C3", angle: 46 deg}], beams: *all_b1, slabs: *slabs, loads: *loads}
        at: {placed_column: A1 (1)}
        value: {x: y, y: x}
  placed_column.axial_gain:
    title: {en: "Gain in its concrete's shear from the axial force", id: "Kenaikan geser beton akibat gaya aksial"}
    formula: >-
      max(0, 1 + placed_column.lowest_axial / (placed_column.area * (14 if placed_column.lowest_axial > 0 else 3.5) * MPa))
    examples:
      - given: &case_2
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: &columns [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, yield_moment: 150 kN*m}]
          beams: &beams [{name: B1, size: 250x500 mm, hogging_moment: 200 kN*m, sagging_moment: 130 kN*m}]
          layout: &layout_2 {grid (m): *grid, columns: &all_k1 [{mark: K1, at: "A1:C3"}], beams: *all_b1, slabs: *slabs, loads: *loads}
        at: {placed_column: B2 (1)}
        value: 1.1905
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *columns
          beams: *beams
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: [{at: "A1:C3", dead_load: 10 kN}]}
        at: {placed_column: A1 (1), direction: x}
        value: 0.77062
  placed_column.nominal_concrete_shear:
    title: {en: "Nominal shear that its concrete carries", id: "Geser nominal yang dipikul betonnya"}
    unit: kN
    formula: >-
      placed_column.axial_gain * at(at(column.unloaded_shear, column=placed_column.mark), section_axis=placed_column.facing_axis)
    examples:
      - {given: *case_2, at: {placed_column: B2 (1), direction: x}, value: 90.689 kN}
  placed_column.hinge_shear_strength:
    title: {en: "Nominal shear strength in its hinges", id: "Kuat geser nominal di daerah sendi plastis"}
    unit: kN
    formula: >-
      layout.design_column_ties(column.end_spacing) + (0 if placed_column.lowest_axial < placed_column.area * concrete.fc /
      20 else placed_column.nominal_concrete_shear)
    examples:
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *columns
          beams: *beams
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: [{at: "A1:C3", dead_load: 77 kN}]}
        at: {placed_column: B2 (1), direction: x}
        value: 191.94 kN
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *columns
          beams: *beams
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: [{at: "A1:C3", dead_load: 73 kN}]}
        at: {placed_column: B2 (1), direction: x}
        value: 110.18 kN
  placed_column.capacity_margin:
    title: {en: "Design shear strength over its capacity shear", id: "Kuat geser desain dibagi geser kapasitasnya"}
    formula: >-
      0.75 * min(placed_column.hinge_shear_strength, placed_column.nominal_concrete_shear +
      layout.design_column_ties(column.mid_spacing)) / placed_column.capacity_shear
    examples:
      - {given: *case_2, at: {placed_column: B2 (1), direction: x}, value: 1.0259}
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *k1
          beams: *b1
          layout: &layout_3 {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: *loads, walls: [{mark: W1, at: A1-B1}]}
          walls: &w1 [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200}]
        at: {placed_column: A1 (1)}
        value: n/a
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: &columns_2 [{name: K1, size: 300x400 mm}]
          beams: *b1
          layout: *layout_3
          walls: *w1
        at: {placed_column: A1 (1)}
        value: n/a
  sni2847.column_shear_margin:
    title: {en: "Least design shear strength over capacity shear of the mark", id: "Kuat geser desain dibagi geser kapasitas yang terkecil pada tipe ini"}
    symbol: φVn/Ve
    applies: sni2847.special_frame
    formula: >-
      layout.least_of_columns(placed_column.capacity_margin, 1)
    examples:
      - given: &case_3
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: &columns_3 [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100, cover: 30 mm, lap_length: 1500 mm, yield_moment: 101.3 kN*m}]
          beams: &beams_2 [{name: B1, size: 250x500 mm, hogging_moment: 150 kN*m, sagging_moment: 0 kN*m}]
          layout: *layout
        at: {direction: x, column: K1}
        value: 1.02
      - given: &case_4
          standards: *standards
          site: *site
          sni2847.special_frame: false
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: *b1
          layout: *layout
        value: n/a
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: &columns_4 [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100, cover: 30 mm, lap_length: 1500 mm, yield_moment: 105.4 kN*m}]
          beams: &beams_3 [{name: B1, size: 250x500 mm, hogging_moment: 300 kN*m, sagging_moment: 300 kN*m}, {name: B2, size: 250x500 mm}]
          layout: &layout_4 {grid (m): *grid, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: A1-B1, dead_load: 20 kN/m}, {mark: B2, at: A2-B2}]}
        at: {direction: x, column: K1}
        value: 0.98
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *columns_3
          beams: *beams_3
          layout: *layout_4
        at: {direction: x, column: K1}
        value: unknown

checks:
  sni2847.column_capacity_shear:
    title: {en: Capacity shear of the columns, id: Geser kapasitas kolom}
    statement:
      en: Each column can carry the shear from its probable end moments, or from those of the beams where they hinge first.
      id: Tiap kolom mampu memikul geser akibat momen ujung maksimum yang mungkin terjadi, atau akibat momen balok bila balok leleh lebih dahulu.
    complies: sni2847.column_shear_margin >= 1
    remedy:
      en: Wrap or jacket the columns, and part them from any infill that shortens them.
      id: Bungkus atau pasang jaket pada kolom, dan pisahkan dari dinding pengisi yang memperpendeknya.
    examples:
      - {given: *case_3, at: {direction: x, column: K1}, status: C}
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *columns_4
          beams: *beams_2
          layout: *layout
        at: {direction: x, column: K1}
        status: NC
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *columns_2
          beams: *b1
          layout: *layout_2
        status: U
      - {given: *case_4, status: N/A}
