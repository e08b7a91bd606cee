# The old column inside a jacket. The reader copies these facts from its mark; nobody writes them.
defaults: {clause: ASCE 41-17 10.3.5, evidence: recalled, fixed: true}

facts:
  core.width:
    title: {en: Side of the old column along x, id: Sisi kolom lama arah x}
    unit: mm
    plausible: [100 mm, 2500 mm]
    axes: [column]
  core.depth:
    title: {en: Side of the old column along y, id: Sisi kolom lama arah y}
    unit: mm
    plausible: [100 mm, 2500 mm]
    axes: [column]
  core.bar_count:
    title: {en: Number of the old bars, id: Jumlah tulangan lama}
    type: count
    plausible: [4, 100]
    axes: [column]
  core.bar_area:
    title: {en: Area of the old bars, id: Luas tulangan lama}
    unit: mm2
    plausible: [100 mm2, 100000 mm2]
    axes: [column]
  core.largest_bar:
    title: {en: Largest old bar, id: Tulangan lama terbesar}
    unit: mm
    plausible: [6 mm, 60 mm]
    axes: [column]
  core.plain_bars:
    title: {en: The old bars are plain, id: Tulangan lama polos}
    type: boolean
    axes: [column]
  core.bars_along_x:
    title: {en: Old bars in each face along x, id: Jumlah tulangan lama tiap sisi sejajar x}
    type: count
    plausible: [2, 30]
    axes: [column]
  core.bars_along_y:
    title: {en: Old bars in each face along y, id: Jumlah tulangan lama tiap sisi sejajar y}
    type: count
    plausible: [2, 30]
    axes: [column]
  core.tie_diameter:
    title: {en: Old tie bar, id: Diameter sengkang lama}
    unit: mm
    plausible: [4 mm, 25 mm]
    axes: [column]
  core.cover:
    title: {en: Cover of the old column, id: Selimut kolom lama}
    unit: mm
    plausible: [10 mm, 100 mm]
    default: 50 * mm
    axes: [column]
  core.lap_length:
    title: {en: Lap length of the old bars, id: Panjang lewatan tulangan lama}
    unit: mm
    plausible: [100 mm, 4000 mm]
    axes: [column]
  core.development_length:
    title: {en: Given development length of the old bars, id: Panjang penyaluran tulangan lama yang diberikan}
    unit: mm
    plausible: [200 mm, 5000 mm]
    axes: [column]
  core.couplers:
    title: {en: The old bars are joined by couplers, id: Tulangan lama disambung dengan kopler}
    type: boolean
    default: false
    axes: [column]

functions:
  retrofit.bars_in_face:
    title: {en: "Bars in one face, where they are spread evenly", id: "Jumlah tulangan pada satu sisi, bila disebar merata"}
    clause: Geometry
    evidence: corroborated
    arguments: {bars: 1, own: mm, other: mm}
    formula: 1 + max(1, min(floor(bars / 2) - 1, floor(floor(bars / 2) * own / (own + other) + 0.5)))
    examples:
      - {with: {bars: 12, own: 600 mm, other: 600 mm}, value: 4}
      - {with: {bars: 10, own: 300 mm, other: 600 mm}, value: 3}

quantities:
  core.area:
    title: {en: Area of the old column, id: Luas kolom lama}
    unit: mm2
    applies: known(column.jacket)
    formula: core.width * core.depth * (pi / 4 if column.circular else 1)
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
        value: 0.16 m2
  core.face_bars:
    title: {en: "Old bars in each face along x, as taken", id: "Jumlah tulangan lama tiap sisi sejajar x, yang dipakai"}
    type: count
    applies: known(column.jacket)
    formula: >-
      if_unknown(core.bars_along_x, if_unknown(floor(core.bar_count / 2) + 2 - core.bars_along_y, retrofit.bars_in_face(core.bar_count,
      core.width, core.depth)))
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 3}
  core.side_bars:
    title: {en: "Old bars in each face along y, as taken", id: "Jumlah tulangan lama tiap sisi sejajar y, yang dipakai"}
    type: count
    applies: known(column.jacket)
    formula: floor(core.bar_count / 2) + 2 - core.face_bars
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 3}
  core.needed_lap:
    title: {en: Development length of the old bars, id: Panjang penyaluran tulangan lama}
    unit: mm
    applies: known(column.jacket)
    formula: if_unknown(core.development_length, layout.development_length(core.largest_bar, if_unknown(rebar.plain, false) or core.plain_bars))
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 941.18 mm}
  core.short_splice:
    title: {en: The old laps are too short, id: Lewatan lama terlalu pendek}
    type: boolean
    applies: known(column.jacket)
    formula: not core.couplers and core.lap_length < core.needed_lap
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: false}
      - given: &lapped
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: &columns_2 [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 400 mm}]
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: *retrofit
        at: {column: K1+J1}
        value: true
  core.bar_stress:
    title: {en: Stress that the old bars reach, id: Tegangan yang dicapai tulangan lama}
    help:
      en: >-
        Under a jacket with anchored bars, old bars with short laps count for nothing, as they slip first.
      id: >-
        Di dalam jaket yang tulangannya terangkur, tulangan lama dengan lewatan pendek tidak dihitung karena tergelincir lebih dahulu.
    unit: MPa
    applies: known(column.jacket)
    cases:
      - when: not core.short_splice or strength_basis == "probable"
        then: rebar.strength
      - when: column.jacket_anchored
        then: 0
      - otherwise: layout.bar_stress(layout.lap_stress(core.lap_length, core.needed_lap))
    examples:
      - {given: *jacketed, at: {column: K1+J1, strength_basis: expected}, value: 500 MPa}
      - {given: *lapped, at: {column: K1+J1, strength_basis: expected}, value: 0 MPa}
      - {given: *lapped, at: {column: K1+J1, strength_basis: probable}, value: 500 MPa}
  core.bar_edge:
    title: {en: Distance from the old face to the old bars, id: Jarak sisi lama ke pusat tulangan lama}
    unit: mm
    applies: known(column.jacket)
    formula: core.cover + core.tie_diameter + core.largest_bar / 2
    examples:
      - {given: *jacketed, at: {column: K1+J1}, value: 50 mm}
  core.section:
    title: {en: The old section with its bars, id: Penampang lama beserta tulangannya}
    type: model
    applies: known(column.jacket)
    formula: >-
      column_section(layout.graded_law(core.bar_stress, column.grade), core.width, core.depth, column.circular, core.bar_area, core.face_bars,
      core.side_bars, core.bar_edge).section
    examples:
      - {given: *jacketed, at: {column: K1}, value: n/a}
  core.developed_section:
    title: {en: "The old section, with its bars at yield", id: "Penampang lama, dengan tulangan mencapai leleh"}
    type: model
    applies: known(column.jacket)
    formula: >-
      column_section(layout.graded_law(rebar.strength, column.grade), core.width, core.depth, column.circular, core.bar_area, core.face_bars,
      core.side_bars, core.bar_edge).section
    examples:
      - {given: *jacketed, at: {column: K1}, value: n/a}

checks:
  retrofit.old_laps:
    title: {en: Short laps under a jacket, id: Lewatan pendek di dalam jaket}
    category: sanity
    shown: [NC]
    statement:
      en: >-
        The old bars in a jacket have full laps. If not, they are left out of its strength, and a pass must also hold with them yielding, which
        draws more shear.
      id: >-
        Tulangan lama di dalam jaket memiliki lewatan penuh. Bila tidak, tulangan itu tidak dihitung dalam kekuatan, dan hasil lolos harus tetap
        berlaku bila tulangan itu leleh, yang menarik geser lebih besar.
    applies: known(column.jacket) and column.jacket_anchored and known(core.short_splice)
    complies: not core.short_splice
    doubts:
      - {core.short_splice: false}
    remedy:
      en: >-
        Check the shear in the jacketed columns with the old bars yielding.
      id: >-
        Periksa geser kolom berjaket dengan tulangan lama mencapai leleh.
    examples:
      - {given: *jacketed, at: {column: K1+J1}, status: C}
      - {given: *lapped, at: {column: K1+J1}, status: NC}
