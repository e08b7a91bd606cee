# The layout with its sizes, and what each floor weighs.
defaults: {clause: Geometry, evidence: corroborated, fixed: true}

quantities:
  layout.placement:
    title: {en: The rows of the layout, id: Baris-baris denah}
    type: model
    formula: unknown()
    examples:
      - {given: {}, value: unknown}
  layout.shapes:
    title: {en: The layout with its sizes, id: Denah beserta ukurannya}
    type: model
    formula: >-
      with_sizes(layout.placement, layout.grid.x, layout.grid.y, layout.points if known(count(named_point)) else na,
      story.height, placed_column.width, placed_column.depth, placed_column.circular, placed_column.angle,
      placed_beam.width, placed_beam.depth, placed_wall.thickness, placed_slab.thickness,
      placed_infill.given_height, layout.landing_rows, placed_slab.span).shapes
    examples:
      - given: &unsized
          stories: &two [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, &floor {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: [{name: K1}]
          beams: &b1 [{name: B1, size: 300x600 mm}]
          layout:
            grid (m): &grid {x: {A: 0, B: 6, C: 10}, y: {1: 0, 2: 5, 3: 8}}
            columns: &all_k1 [{mark: K1, at: "A1:C3"}]
            beams: &all_b1 [{mark: B1, at: "A1:C3"}]
            slabs: &all_slabs [{at: "A1:C3"}]
        value: unknown
  layout.weights:
    title: {en: The weights of the members and loads, id: Berat komponen dan beban}
    type: model
    formula: >-
      weigh(layout.shapes, concrete.unit_weight if frame.self_weight else 0, placed_slab.further_load,
      placed_slab.live_load, placed_beam.dead_load, placed_beam.live_load, placed_load.dead_load,
      placed_load.live_load, placed_infill.weight, layout.further_loads).weights
    examples:
      - {given: *unsized, value: unknown}
  layout.live_fraction:
    title: {en: Share of the live load in the seismic weight, id: Porsi beban hidup dalam berat seismik}
    formula: story.live_fraction if known(story.live_fraction) else 0
    examples:
      - given: &stored
          stories: [{height: 3 m, use: heavy_storage}]
          columns: &k1 [{name: K1, size: 400x500 mm}]
          beams: *b1
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *all_slabs}
        value: 0.25
      - given: &no_use
          stories: [{height: 3 m}]
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *all_slabs}
        value: 0
  placed_slab.stored_share:
    title: {en: "Share of its live load that counts as stored goods, beyond its story's", id: "Porsi beban hidupnya yang dihitung sebagai barang gudang, di atas porsi tingkatnya"}
    help:
      en: A slab whose row gives a live load over 4.79 kPa is taken as a store, unless its story gives a live_fraction.
      id: Pelat yang barisnya memberi beban hidup di atas 4,79 kPa dianggap gudang, kecuali live_fraction tingkatnya diisi.
    clause: SNI 1726:2019 7.7.2
    cases:
      - when: at(known(given(story.live_fraction)), story=placed_slab.story)
        then: 0
      - when: if_unknown(at(slab_row.live_load, slab_row=placed_slab.row), 0) > 4.79 * kPa
        then: layout.store_fraction - at(layout.live_fraction, story=placed_slab.story)
      - otherwise: 0
    examples:
      - given: &archive
          stories: *two
          columns: *k1
          beams: *b1
          layout: &with_archive {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: [{at: "A1:C3", live_load: 4.8 kPa}]}
        value: 0.25
      - {given: {<<: *archive, story.live_fraction: 0.1}, value: 0}
      - {given: {<<: *archive, story.use: light_storage}, value: 0}
      - {given: {<<: *archive, layout: {<<: *with_archive, slabs: [{at: "A1:C3", live_load: 4.79 kPa}]}}, value: 0}
  placed_slab.further_weight:
    title: {en: Seismic weight of its partitions and stored goods, id: Berat seismik partisi dan barang gudangnya}
    unit: kPa
    formula: placed_slab.partition_load + placed_slab.stored_share * placed_slab.live_load
    examples:
      - {given: *archive, value: 1.68 kPa}
  layout.floor_weight:
    title: {en: "Seismic weight of the floor, from the layout", id: "Berat seismik lantai, dari denah"}
    help:
      en: >-
        Its slabs, beams and loads, and half of the columns, walls and infill above and below it.
      id: >-
        Pelat, balok, dan bebannya, serta separuh kolom, dinding, dan dinding pengisi di atas dan di bawahnya.
    unit: kN
    formula: floor_masses(layout.weights, placed_slab.further_weight, layout.live_fraction).weight
    examples:
      - given: &frame
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *all_slabs}
        value: [646.304 kN, 560.864 kN]
      - given: &loaded
          stories: *two
          columns: *k1
          beams: *b1
          frame: &plain {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false}
          layout:
            grid (m): *grid
            columns: *all_k1
            beams: *all_b1
            loads: &two_loads [{at: A1, dead_load: 100 kN}, {at: C1, dead_load: 300 kN, live_load: 40 kN}]
        value: 400 kN
  layout.story_weight:
    title: {en: "Seismic weight, unless the mass is given", id: "Berat seismik, kecuali massanya diisi"}
    unit: kN
    supplies: [story.weight]
    tolerance: 10 %
    applies: not known(given(story.mass))
    formula: modelled.story_weight if frame.as_modelled else layout.floor_weight
    examples:
      - {given: *loaded, value: 400 kN}
      - given: &mass_close
          stories: [{height: 3 m, mass: 44867.0 kg}]
          columns: *k1
          beams: *b1
          frame: *plain
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, loads: *two_loads}
        value: n/a
  layout.live_weight:
    title: {en: "Live load on the floor, from the layout", id: "Beban hidup pada lantai, dari denah"}
    unit: kN
    supplies: [story.live_weight]
    tolerance: 10 %
    formula: floor_masses(layout.weights, placed_slab.further_weight, layout.live_fraction).live
    examples:
      - {given: *frame, value: 160 kN}
  layout.mass_centre:
    title: {en: "Centre of mass, from the layout", id: "Pusat massa, dari denah"}
    unit: m
    supplies: [story.mass_centre]
    formula: floor_masses(layout.weights, placed_slab.further_weight, layout.live_fraction).centre
    examples:
      - {given: *loaded, value: {x: 7.5 m, y: 0 m}}
  layout.gyration_radius:
    title: {en: "Radius of gyration, from the layout", id: "Jari-jari girasi, dari denah"}
    unit: m
    supplies: [story.gyration_radius]
    tolerance: 10 %
    formula: floor_masses(layout.weights, placed_slab.further_weight, layout.live_fraction).gyration_radius
    examples:
      - {given: *loaded, value: 4.3301 m}
