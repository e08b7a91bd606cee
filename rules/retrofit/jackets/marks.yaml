# A jacketed column has a mark of its own. These rules fill in its schedule, so that every rule on a mark judges the jacket.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

quantities:
  column.jacket_anchored:
    title: {en: The jacket's bars run down into the foundation, id: Tulangan jaket menerus sampai terangkur di fondasi}
    type: boolean
    applies: known(column.jacket)
    formula: >-
      at(measure.anchored, measure=column.jacket) and all(known(measure_rows(layout.placement).anchored_jacket) if placed_column.is_mark else na,
      over=placed_column)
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
        at: {column: K1+J1}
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
        at: {column: K1+J1}
        value: false
      - given: &floating
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_3 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa, stories: 2}]
        at: {column: K1+J1}
        value: false
  column.jacket_width:
    title: {en: "Side along x, with the jacket", id: "Sisi arah x, dengan jaket"}
    unit: mm
    supplies: [column.width]
    applies: known(column.jacket)
    formula: core.width + 2 * at(measure.thickness, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 600 mm}
  column.jacket_depth:
    title: {en: "Side along y, with the jacket", id: "Sisi arah y, dengan jaket"}
    unit: mm
    supplies: [column.depth]
    applies: known(column.jacket)
    formula: core.depth + 2 * at(measure.thickness, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 600 mm}
  column.jacket_cover:
    title: {en: Cover of the jacket, id: Selimut jaket}
    unit: mm
    supplies: [column.cover, column.least_cover]
    applies: known(column.jacket)
    formula: at(if_unknown(measure.cover, new_materials.cover), measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 40 mm}
  column.jacket_hook_angle:
    title: {en: Bend of the jacket's hooks, id: Sudut kait sengkang jaket}
    unit: deg
    supplies: [column.hook_angle]
    applies: known(column.jacket)
    formula: at(if_unknown(measure.hook_angle, new_materials.hook_angle), measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 135 deg}
  column.jacket_hook_length:
    title: {en: Tail of a standard seismic hook, id: Panjang ekor kait seismik standar}
    clause: ACI 318-14 25.3.2
    evidence: recalled
    unit: mm
    supplies: [column.hook_length]
    applies: known(column.jacket)
    formula: max(6 * column.tie_diameter, 75 * mm)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 75 mm}
  column.jacket_unspliced:
    title: {en: The jacket's bars have no laps, id: Tulangan jaket tanpa lewatan}
    type: boolean
    supplies: [column.couplers]
    applies: known(column.jacket) and column.jacket_anchored
    formula: new_materials.bars_continuous
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: true}
      - {given: *loose, at: {column: K1+J1}, value: n/a}
  column.jacket_lap:
    title: {en: Lap length of the jacket's bars, id: Panjang lewatan tulangan jaket}
    help: {en: It is unknown while it is not said that the bars are continuous., id: Nilainya tidak diketahui selama tulangan belum dinyatakan menerus.}
    unit: mm
    supplies: [column.lap_length]
    applies: known(column.jacket) and column.jacket_anchored and not new_materials.bars_continuous
    formula: given(column.lap_length)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: n/a}
      - {given: {<<: *jacketed, new_materials: {bars_continuous: false}}, at: {column: K1+J1}, value: unknown}
  column.jacket_joint_spacing:
    title: {en: Spacing of the jacket's ties in the joints, id: Spasi sengkang jaket di dalam hubungan balok-kolom}
    unit: mm
    supplies: [column.joint_spacing]
    applies: known(column.jacket) and column.jacket_anchored and not known(given(column.joint_tied))
    formula: column.end_spacing if new_materials.ties_through_joints else at(measure.joint_spacing, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 100 mm}
      - {given: *loose, at: {column: K1+J1}, value: n/a}
  column.jacket_plain_bars:
    title: {en: The jacket's bars are plain, id: Tulangan jaket polos}
    type: boolean
    supplies: [column.plain_bars]
    applies: known(column.jacket) and column.jacket_anchored
    formula: at(if_unknown(measure.plain_bars, false), measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: false}
  column.jacket_plain_ties:
    title: {en: The jacket's ties are plain, id: Sengkang jaket polos}
    type: boolean
    supplies: [column.plain_ties]
    applies: known(column.jacket)
    formula: at(if_unknown(measure.plain_ties, false), measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: false}
  column.jacket_steel_ratio:
    title: {en: Steel ratio at the ends of the jacketed column, id: Rasio tulangan di ujung kolom berjaket}
    supplies: [column.steel_ratio]
    applies: known(column.jacket)
    formula: (column.bar_area + core.bar_area) / column.area if column.jacket_anchored else core.bar_area / core.area
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 0.016432}
      - {given: *loose, at: {column: K1+J1}, value: 0.015708}
  column.jacket_edge:
    title: {en: Distance from the face to the jacket's bars, id: Jarak sisi ke pusat tulangan jaket}
    unit: mm
    applies: known(column.jacket)
    formula: column.cover + column.tie_diameter + at(measure.largest_bar, measure=column.jacket) / 2
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 59.5 mm}
  column.jacket_bar_gap:
    title: {en: Clear distance between the jacket's bars, id: Jarak bersih antartulangan jaket}
    unit: mm
    applies: known(column.jacket)
    formula: >-
      (column.width + column.depth - 4 * column.jacket_edge) * (pi / 2 if column.circular else 2) / at(measure.bar_count, measure=column.jacket) -
      at(measure.largest_bar, measure=column.jacket)
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 141.33 mm}
  column.jacket_room:
    title: {en: Room between the new bars and the old face, id: Ruang antara tulangan baru dan permukaan lama}
    unit: mm
    signed: true
    applies: known(column.jacket)
    formula: at(measure.thickness - measure.largest_bar / 2, measure=column.jacket) - column.jacket_edge
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 31 mm}

checks:
  retrofit.bars_fit:
    title: {en: Bars of a jacket against its size, id: Tulangan jaket terhadap ukurannya}
    category: sanity
    shown: [NC]
    statement:
      en: >-
        The cover, ties and bars fit in the jacket's thickness, and the bars are 40 mm and 1.5 diameters apart.
      id: >-
        Selimut, sengkang, dan tulangan muat dalam tebal jaket, dan jarak bersih tulangan paling sedikit 40 mm dan 1,5 diameter.
    applies: known(column.jacket_bar_gap)
    complies:
      - if_applicable(column.jacket_room >= 0)
      - if_applicable(column.jacket_bar_gap >= max(40 * mm, 1.5 * at(measure.largest_bar, measure=column.jacket)))
    doubts:
      - measure.thickness
    remedy: {en: "Thicken the jacket, or use fewer or smaller bars.", id: "Tebalkan jaket, atau pakai tulangan yang lebih sedikit atau lebih kecil."}
    examples:
      - {given: *jacketed, at: {column: K1+J1}, status: C}
      - given: &thin
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_4 [{built: true, kind: jacket, at: A1, thickness: 60 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        at: {column: K1+J1}
        status: NC
      - given: &crowded
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_5 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 36D19, ties: D10-100, fc: 30 MPa}]
        at: {column: K1+J1}
        status: NC
  retrofit.jackets_founded:
    title: {en: Jackets down to the foundation, id: Jaket menerus sampai fondasi}
    category: sanity
    shown: [NC]
    statement:
      en: >-
        A jacket whose bars pass through the floors stands on jackets all the way down. If not, it earns no moment strength, and a pass must also
        hold with that strength, which may leave a weak story below.
      id: >-
        Jaket yang tulangannya menembus pelat menerus sampai fondasi. Bila tidak, kuat momennya tidak dihitung, dan hasil lolos harus tetap berlaku
        dengan kuat momen itu, yang dapat menimbulkan tingkat lemah di bawahnya.
    applies: known(column.jacket) and at(measure.anchored, measure=column.jacket)
    complies: column.jacket_anchored
    doubts:
      - {column.jacket_anchored: true}
    remedy:
      en: >-
        Jacket the stories below too, or leave a gap at the ends and write `anchored: false`.
      id: >-
        Beri jaket juga pada tingkat di bawahnya, atau sisakan celah di ujungnya dan tulis `anchored: false`.
    examples:
      - {given: *jacketed, at: {column: K1+J1}, status: C}
      - {given: *floating, at: {column: K1+J1}, status: NC}
      - {given: *loose, at: {column: K1+J1}, status: N/A}
