# The shear strength of each column: under any demand, and under its gravity load.
defaults: {clause: ASCE 41-17 10.3.3, evidence: corroborated, fixed: true}

functions:
  layout.concrete_shear:
    title: {en: Shear that a column's concrete carries, id: Geser yang dipikul beton kolom}
    clause: ASCE 41-17 Eq. 10-3
    arguments: {root: MPa, area: mm2, axial: kN, span_ratio: 1}
    unit: kN
    formula: 0.5 * root / clip(span_ratio, 2, 4) * sqrt(1 + max(axial, 0) / (0.5 * root * area)) * 0.8 * area
    examples:
      - {with: {root: 5 MPa, area: 100000 mm2, axial: 300 kN, span_ratio: 1}, value: 148.32 kN}
      - {with: {root: 5 MPa, area: 100000 mm2, axial: 300 kN, span_ratio: 3}, value: 98.883 kN}
      - {with: {root: 5 MPa, area: 100000 mm2, axial: -100 kN, span_ratio: 5}, value: 50 kN}
  layout.column_shear:
    title: {en: Shear strength of a column, id: Kuat geser kolom}
    clause: ASCE 41-17 Eq. 10-3
    arguments: {basis: text, axial: kN, shear_span: m, ductility: 1}
    unit: kN
    formula: >-
      interpolate(ductility, 2, 1, 6, 0.7) * (at(placed_column.tie_shear, strength_basis=basis) +
      layout.column_concrete_shear(basis, axial, shear_span))
    examples:
      - given: &case
          concrete: &concrete {fc: 20 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 280 MPa}
          frame: &frame {self_weight: false, joint_offsets: false}
          stories: &two [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: &k1 [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]
          beams: &b1 [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm}]
          layout: &layout {grid (m): &grid {x: {A: 0, B: 5, C: 10}, y: {1: 0, 2: 5, 3: 10}}, columns: &all_k1 [{mark: K1, at: "A1:C3"}], beams: &all_b1 [{mark: B1, at: "A1:C3"}], slabs: &slabs [{at: "A1:C3"}], loads: &loads [{at: "A1:C3", dead_load: 200 kN, live_load: 80 kN}]}
        with: {basis: lower_bound, axial: 300 kN, shear_span: 0.72 m, ductility: 4}
        at: {placed_column: A1 (1), section_axis: x}
        value: 148.33 kN
  layout.column_concrete_shear:
    title: {en: Shear that the concrete of each column carries, id: Geser yang dipikul beton tiap kolom}
    clause: ASCE 41-17 Eq. 10-3
    arguments: {basis: text, axial: kN, shear_span: m}
    unit: kN
    formula: >-
      layout.concrete_shear(at(concrete.root_strength, strength_basis=basis) * sqrt(placed_column.grade), placed_column.area, axial, shear_span /
      placed_column.shear_depth)
    examples:
      - {given: *case, with: {basis: lower_bound, axial: 300 kN, shear_span: 0.72 m}, at: {placed_column: A1 (1), section_axis: x}, value: 104.14 kN}

quantities:
  placed_column.ties_anchored:
    title: {en: "Its ties are known to have seismic hooks", id: "Sengkangnya diketahui berkait gempa"}
    type: boolean
    formula: >-
      at(if_unknown(column.hook_angle >= 135 * deg, false), column=placed_column.mark)
    examples:
      - {given: *case, at: {placed_column: A1 (1)}, value: false}
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, hook_angle: 135 deg}]
          beams: *b1
          layout: *layout
        at: {placed_column: A1 (1)}
        value: true
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm, hook_angle: 130 deg}]
          beams: *b1
          layout: *layout
        at: {placed_column: A1 (1)}
        value: false
  placed_column.tie_ratio:
    title: {en: "Tie ratio near its ends", id: "Rasio sengkang di dekat ujungnya"}
    formula: >-
      at(column.tie_area / (column.end_spacing * (column.depth if section_axis == "x" else column.width)),
      column=placed_column.mark)
    examples:
      - {given: *case, at: {placed_column: A1 (1)}, value: {x: 0.003927, y: 0.005236}}
  placed_column.shear_depth:
    title: {en: "Effective depth for shear", id: "Tinggi efektif untuk geser"}
    unit: mm
    formula: >-
      at(column.shear_depth, column=placed_column.mark)
    examples:
      - {given: *case, at: {placed_column: A1 (1)}, value: {x: 240 mm, y: 320 mm}}
  placed_column.tie_shear:
    title: {en: "Shear that its ties carry", id: "Geser yang dipikul sengkangnya"}
    unit: kN
    formula: >-
      at(column.tie_shear, column=placed_column.mark)
    examples:
      - {given: *case, at: {placed_column: A1 (1), strength_basis: lower_bound, section_axis: x}, value: 70.372 kN}
  placed_column.own_clear_height:
    title: {en: "Clear height for sway along each of its axes", id: "Tinggi bersih untuk goyangan pada tiap sumbunya"}
    unit: m
    formula: >-
      at(placed_column.clear_height, direction=placed_column.axis_direction)
    examples:
      - given: &case_2
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: *k1
          beams: *b1
          layout: {grid (m): {x: {A: 0, B: 5}, y: {1: 0}}, columns: [{mark: K1, at: A1-B1}], beams: [{mark: B1, at: A1-B1, dead_load: 20 kN/m, live_load: 10 kN/m}]}
        at: {placed_column: A1 (1)}
        value: {x: 2.5 m, y: 3 m}
  placed_column.own_free_height:
    title: {en: "Height above partial infill for sway along each of its axes", id: "Tinggi di atas dinding pengisi parsial untuk goyangan pada tiap sumbunya"}
    unit: m
    formula: >-
      at(placed_column.free_height, direction=placed_column.axis_direction)
    examples:
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: *loads, infills: [{mark: P1, at: A1-B1, height: 1.5 m}, {mark: P1, at: A2-B2}]}
          infills: [{name: P1, thickness: 150 mm, weight: 0 kPa, tight: true}]
        at: {placed_column: A1 (1)}
        value: {x: 1 m, y: 2.5 m}
  placed_column.held_ends:
    title: {en: "Ends that are held against turning", id: "Jumlah ujung yang tertahan terhadap rotasi"}
    type: count
    formula: >-
      (1 if placed_column.in_frame else 0) + (0 if placed_column.pinned_foot else 1)
    examples:
      - {given: *case_2, at: {placed_column: A1 (1)}, value: {x: 2, y: 1}}
      - given: &case_3 {concrete: *concrete, rebar: *rebar, frame: {self_weight: false, joint_offsets: false, pinned: true}, stories: *two, columns: *k1, beams: *b1, layout: *layout}
        at: {placed_column: A1 (1)}
        value: 1
      - {given: *case_3, at: {placed_column: A1 (2)}, value: 2}
  placed_column.shear_span:
    title: {en: "Moment over shear", id: "Momen dibagi geser"}
    unit: m
    formula: >-
      at(placed_column.clear_height / (2 if placed_column.held_ends == 2 else 1),
      direction=placed_column.axis_direction)
    examples:
      - {given: *case_2, at: {placed_column: A1 (1)}, value: {x: 1.25 m, y: 3 m}}
  placed_column.shear_strength:
    title: {en: "Shear strength at low ductility", id: "Kuat geser pada daktilitas rendah"}
    unit: kN
    formula: >-
      layout.column_shear(strength_basis, placed_column.service_axial, placed_column.shear_span, 0)
    examples:
      - {given: *case, at: {placed_column: A1 (1), strength_basis: expected, section_axis: x}, value: 188.48 kN}
      - {given: *case, at: {placed_column: A1 (1), strength_basis: expected, section_axis: y}, value: 220.22 kN}
  placed_column.hinging_shear:
    title: {en: "Shear with a hinge at each end", id: "Geser saat kedua ujungnya bersendi plastis"}
    unit: kN
    formula: >-
      2 * placed_column.moment_strength / placed_column.own_clear_height
    examples:
      - {given: *case, at: {placed_column: A1 (1), strength_basis: expected, section_axis: x}, value: 124.79 kN, within: 1 kN}
  placed_column.sway_shear:
    title: {en: "Shear strength along the direction", id: "Kuat geser pada arah ini"}
    unit: kN
    formula: >-
      kN * layout.between_axes(at(placed_column.shear_strength, section_axis="x") / kN, at(placed_column.shear_strength,
      section_axis="y") / kN, placed_column.alignment)
    examples:
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: [{mark: K1, at: "A1:C3", angle: 90 deg}], beams: *all_b1, slabs: *slabs, loads: *loads}
        at: {placed_column: A1 (1), strength_basis: expected, direction: x}
        value: 220.22 kN
