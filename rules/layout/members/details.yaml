# Landings, loads on part of a beam, pinned columns, and slabs that are ribbed or span one way.
defaults: {clause: Geometry, evidence: corroborated, fixed: true}

quantities:
  layout.landing_rows:
    title: {en: The landings with their sizes, id: Balok bordes beserta ukurannya}
    type: model
    applies: known(count(landing_row))
    formula: >-
      landing_rows(at(beam.width, beam=landing_row.mark), at(beam.depth, beam=landing_row.mark), landing_row.height,
      if_unknown(landing_row.end_height, landing_row.height)).rows
    examples:
      - given: &frame
          stories: [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: [{name: K1, size: 400x500 mm}]
          beams: [{name: B1, size: 300x600 mm}]
          layout: &plan
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            slabs: [{at: "A1:B2"}]
        value: n/a
  line_load_row.reach:
    title: {en: End that the row gives, id: Akhir menurut barisnya}
    unit: m
    formula: line_load_row.end if known(line_load_row.end) else na
    examples:
      - {given: *frame, value: n/a}
  layout.part_loads:
    title: {en: The line loads on each beam, id: Beban garis pada tiap balok}
    type: model
    applies: known(count(line_load_row))
    formula: >-
      part_loads(layout.shapes, if_unknown(line_load_row.start, 0), line_load_row.reach,
      if_unknown(line_load_row.start_share, 1), if_unknown(line_load_row.end_share, 1)).parts
    examples:
      - {given: *frame, value: n/a}
      - {given: {<<: *frame, layout: {<<: *plan, line_loads: [{at: A1-B1, end: 7 m, dead_load: 1 kN/m}]}}, value: unknown}
  landing_row.load:
    title: {en: Load along it, id: Beban di sepanjangnya}
    unit: kN/m
    applies: known(count(landing_row))
    formula: if_unknown(landing_row.dead_load if gravity_load == "dead" else landing_row.live_load, 0)
    examples:
      - {given: {<<: *frame, layout: {<<: *plan, landings: [{mark: B1, height: 2 m, at: A1-B1, live_load: 2 kN/m}]}}, value: {dead: 0 kN/m, live: 2 kN/m}}
      - {given: *frame, value: n/a}
  line_load_row.load:
    title: {en: Load along it, id: Beban di sepanjangnya}
    unit: kN/m
    applies: known(count(line_load_row))
    formula: if_unknown(line_load_row.dead_load if gravity_load == "dead" else line_load_row.live_load, 0)
    examples:
      - {given: {<<: *frame, layout: {<<: *plan, line_loads: [{at: A1-B1, live_load: 2 kN/m}]}}, value: {dead: 0 kN/m, live: 2 kN/m}}
      - {given: *frame, value: n/a}
  layout.further_loads:
    title: {en: The loads on landings and lines, id: Beban pada balok bordes dan beban garis}
    type: model
    applies: known(count(landing_row)) or known(count(line_load_row))
    formula: >-
      further_loads(landing_row.load, layout.part_loads, line_load_row.load).loads
    examples:
      - {given: *frame, value: n/a}
  placed_column.pinned_head:
    title: {en: Its head carries no moment, id: Ujung atasnya tidak memikul momen}
    type: boolean
    formula: column_figures(layout.shapes).pinned_head
    examples:
      - {given: *frame, value: false}
      - {given: &hinged {<<: *frame, layout: {<<: *plan, columns: [{mark: K1, at: "A1:B2", pinned: end}]}}, value: true}
  placed_column.pinned_foot:
    title: {en: Its foot carries no moment in the direction, id: Ujung bawahnya tidak memikul momen pada arah ini}
    type: boolean
    formula: otherwise(column_figures(layout.shapes).pinned_foot, frame.pinned)
    examples:
      - {given: *hinged, value: false}
      - {given: {<<: *frame, frame.pinned: true}, value: true}
      - {given: {<<: *frame, layout: {<<: *plan, columns: [{mark: K1, at: "A1:B2", pinned: start}]}}, value: true}
      - {given: {<<: *frame, layout: {<<: *plan, supports: [{at: "A1:B2", holds: x y z rx}]}}, value: {x: true, y: false}}
  placed_slab.span:
    title: {en: Direction of its one-way span, id: Arah bentang satu arahnya}
    unit: deg
    formula: at(slab_row.span if known(slab_row.span) else na, slab_row=placed_slab.row)
    examples:
      - {given: *frame, value: n/a}
      - given: &ribbed {<<: *frame, layout: {<<: *plan, slabs: [{at: "A1:B2", span: 90 deg, self_weight: 3 kPa}]}}
        value: 90 deg
  placed_slab.given_weight:
    title: {en: Own weight that its row gives, id: Berat sendiri menurut barisnya}
    unit: kPa
    formula: at(slab_row.self_weight if known(slab_row.self_weight) else na, slab_row=placed_slab.row)
    examples:
      - {given: *frame, value: n/a}
      - {given: *ribbed, value: 3 kPa}
  placed_slab.further_load:
    title: {en: Dead load besides its thickness of concrete, id: Beban mati di luar tebal betonnya}
    unit: kPa
    formula: >-
      placed_slab.superimposed_load + (otherwise(placed_slab.given_weight - placed_slab.thickness * concrete.unit_weight, 0)
      if frame.self_weight else 0)
    examples:
      - {given: *frame, value: 1 kPa}
      - {given: *ribbed, value: 1.6 kPa}
      - {given: {<<: *ribbed, frame.self_weight: false}, value: 1 kPa}
