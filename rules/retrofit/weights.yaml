# The weight that the measures add, and what a plan makes of the weights and the type that the file gives for today.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

facts:
  today.weight:
    title: {en: Given weight of the floor as it stands, id: Berat lantai eksisting yang diberikan}
    unit: kN
    plausible: [10 kN, 500000 kN]
    axes: [story]
  today.mass:
    title: {en: Given mass of the floor as it stands, id: Massa lantai eksisting yang diberikan}
    unit: kg
    plausible: [1000 kg, 50000000 kg]
    axes: [story]
  today.total_weight:
    title: {en: Given weight of the building as it stands, id: Berat bangunan eksisting yang diberikan}
    unit: kN
    plausible: [10 kN, 5000000 kN]
  today.type:
    title: {en: Type of the building as it stands, id: Tipe bangunan eksisting}
    choices: [C1, C2, C2a, C3, C3a]
    axes: [direction]

quantities:
  placed_removal.weight:
    title: {en: Weight of the removed panel, id: Berat dinding yang dibongkar}
    unit: kN
    applies: known(count(placed_removal))
    formula: placed_removal.area * at(panel.weight, panel=at(infill_row.mark, infill_row=removed_panels(layout.shapes).row))
    examples:
      - given: &cleared
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], infills: [{mark: P1, at: A1-B1}]}
          infills: &infills [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          retrofit: &retrofit [{built: true, kind: remove_infill, at: A1-B1}]
        at: {placed_removal: A1-B1 (1)}
        value: 39.2 kN
  retrofit.story_wall_volume:
    title: {en: Concrete in the new walls of the story, id: Beton dinding baru pada tingkat ini}
    unit: m3
    applies: retrofit.in_force
    formula: >-
      otherwise(sum(placed_wall.new_volume if placed_wall.story == story and known(placed_wall.new_wall) and at(measure.planned,
      measure=placed_wall.new_wall) else na, over=placed_wall), 0)
    examples:
      - given: &walled
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: &as_built {fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, hook_angle: 135 deg, bars_continuous: true, ties_through_joints: true}
          retrofit: &retrofit_2 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}]
        value: [0 m3, 0 m3]
  retrofit.story_concrete:
    title: {en: Planned concrete in the story, id: Beton rencana pada tingkat ini}
    unit: m3
    applies: retrofit.in_force
    formula: >-
      otherwise(sum(placed_column.new_concrete if placed_column.story == story and placed_column.jacket_planned else na,
      over=placed_column), 0) + retrofit.story_wall_volume
    examples:
      - given: &jacketed
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout_2
          new_materials: *as_built
          retrofit: &retrofit_3 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        value: [0 m3, 0 m3]
  placed_column.jacket_planned:
    title: {en: The column's jacket is yet to be built, id: Jaket kolom belum dilaksanakan}
    type: boolean
    applies: retrofit.in_force
    formula: known(placed_column.jacket) and at(measure.planned, measure=placed_column.jacket)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (1)}, value: false}
  placed_removal.planned:
    title: {en: The panel is yet to be removed, id: Dinding belum dibongkar}
    type: boolean
    applies: known(count(placed_removal))
    formula: at(measure.planned, measure=placed_removal.row)
    examples:
      - {given: *cleared, at: {placed_removal: A1-B1 (1)}, value: false}
  retrofit.story_gain:
    title: {en: Weight that the planned measures add to the story, id: Berat yang ditambahkan tindakan rencana pada tingkat ini}
    help: {en: What is built is part of today's weight., id: Yang sudah dilaksanakan termasuk dalam berat eksisting.}
    unit: kN
    signed: true
    applies: retrofit.in_force
    formula: concrete.unit_weight * retrofit.story_concrete - retrofit.story_removal
    examples:
      - {given: *jacketed, value: [0 kN, 0 kN]}
  retrofit.story_removal:
    title: {en: Weight of the infill that the plan takes out of the story, id: Berat dinding pengisi yang rencananya dibongkar pada tingkat ini}
    unit: kN
    formula: >-
      otherwise(sum(placed_removal.weight if removed_panels(layout.shapes).story == story and placed_removal.planned
      else na, over=placed_removal), 0) if known(count(placed_removal)) else 0
    examples:
      - {given: *cleared, value: [0 kN, 0 kN]}
  retrofit.added_weight:
    title: {en: Weight that the planned measures add to the building, id: Berat yang ditambahkan tindakan rencana pada bangunan}
    unit: kN
    signed: true
    formula: sum(retrofit.story_gain, over=story)
    examples:
      - {given: *jacketed, value: 0 kN}
  retrofit.carried_weight:
    title: {en: "Given weight of the floor, with what the measures add", id: "Berat lantai yang diberikan, ditambah berat tindakan"}
    unit: kN
    applies: known(today.weight) or known(today.mass)
    formula: if_unknown(today.weight, today.mass * gravity) + (retrofit.story_gain + otherwise(shift(retrofit.story_gain, story=1), 0)) / 2
    examples:
      - given: &walled_today
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout_2
          walls: *walls
          new_materials: *as_built
          retrofit: *retrofit_2
          today: &today {type: C1, weight: [1000 kN, 1000 kN]}
        value: [1000 kN, 1000 kN]
  retrofit.floor_weight:
    title: {en: Weight of the floor in the planned round, id: Berat lantai pada tahap rencana}
    help:
      en: >-
        A given weight may hold loads that the layout lacks, so the greater of the two counts.
      id: >-
        Berat yang diberikan dapat memuat beban yang tidak ada pada denah, sehingga yang lebih besar yang dipakai.
    unit: kN
    supplies: [layout.story_weight]
    applies: known(today.weight) or known(today.mass)
    formula: max(retrofit.carried_weight, layout.floor_weight)
    examples:
      - {given: *walled_today, value: [1000 kN, 1000 kN]}
      - {given: *walled, value: n/a}
  retrofit.total_weight:
    title: {en: Weight of the building in the planned round, id: Berat bangunan pada tahap rencana}
    unit: kN
    supplies: [building.weight]
    applies: known(today.total_weight)
    formula: max(today.total_weight + retrofit.added_weight - at(retrofit.story_gain, story=1) / 2, sum(story.weight, over=story))
    examples:
      - given: &weighed
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout_2
          new_materials: *as_built
          retrofit: *retrofit_3
          today: &today_2 {total_weight: 2000 kN}
        value: 2000 kN
      - {given: *walled, value: n/a}
  panel.removed:
    title: {en: Some infill of this mark is removed, id: Ada dinding pengisi tipe ini yang dibongkar}
    type: boolean
    formula: known(count(placed_removal)) and any(at(infill_row.mark, infill_row=removed_panels(layout.shapes).row) == panel, over=placed_removal)
    examples:
      - {given: *cleared, value: true}
      - given: &parted
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          infills: *infills
          retrofit: &retrofit_4 [{built: true, kind: separate_infill, at: A1-B1, face_capacity: 4 kPa}]
        value: false
  retrofit.infill_altered:
    title: {en: Some infill is removed or parted, id: Ada dinding pengisi yang dibongkar atau dipisahkan}
    type: boolean
    formula: known(count(placed_removal)) or if_unknown(any(known(placed_infill.parting), over=placed_infill), false)
    examples:
      - {given: *cleared, value: true}
      - {given: *parted, value: true}
      - {given: *walled, value: false}
  retrofit.building_type:
    title: {en: Type of the building in the planned round, id: Tipe bangunan pada tahap rencana}
    clause: ASCE 41-17 Table 3-1
    choices: [C1, C2, C2a, C3, C3a]
    supplies: [building.type]
    applies: known(today.type)
    cases:
      - when: retrofit.walls_along
        then: >-
          "C2a" if today.type in ("C2a", "C3a") else "C2"
      - when: today.type == "C3" and retrofit.infill_altered and all(layout.infill_area == 0, over=story)
        then: >-
          "C1"
      - otherwise: today.type
    examples:
      - {given: *walled_today, value: {x: C1, y: C2}}
      - given: &cleared_today
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          infills: *infills
          retrofit: *retrofit
          today: &today_3 {type: C3}
        value: C1

replace:
  layout.infills_placed:
    applies: known(count(panel)) and not panel.removed
    examples:
      - {given: *cleared, status: N/A}
      - {given: *parted, status: C}
      - given: &spare
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout_2
          new_materials: *as_built
          retrofit: *retrofit_3
          infills: *infills
        status: NC

notes:
  retrofit.type_changes:
    title: {en: The plan changes the building type, id: Rencana mengubah tipe bangunan}
    when: known(today.type) and building.type != today.type
    text:
      en: >-
        The measures change the building type, and so the checklists: to C2 along a new wall, and to C1 where no infill resists any more.
      id: >-
        Tindakan perkuatan mengubah tipe bangunan, dan karena itu checklist-nya: menjadi C2 searah dinding baru, dan C1 bila tidak ada lagi dinding
        pengisi yang menahan.
    examples:
      - {given: *walled_today, value: true}
      - {given: *walled, value: false}
