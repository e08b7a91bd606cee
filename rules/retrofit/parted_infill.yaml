# A parted panel has no strut and holds no column. It cannot arch, so only its bracing holds it across its plane.
with: [asce41-17]
defaults: {clause: ASCE 41-17 13.6.2, evidence: unsure, fixed: true}

quantities:
  placed_infill.braced_capacity:
    title: {en: Load across the panel that it and its bracing carry, id: Beban tegak lurus bidang yang mampu dipikul dinding beserta pengakunya}
    unit: kPa
    applies: known(placed_infill.parting)
    formula: at(if_unknown(measure.face_capacity, new_materials.face_capacity), measure=placed_infill.parting)
    examples:
      - given: &parted
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], infills: [{mark: P1, at: A1-B1}]}
          infills: &infills [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          retrofit: &retrofit [{built: true, kind: separate_infill, at: A1-B1, face_capacity: 4 kPa}]
        at: {placed_infill: A1-B1 (1)}
        value: 4 kPa
  placed_infill.braced_ratio:
    title: {en: Ratio of the parted panel across its plane, id: Rasio dinding terpisah tegak lurus bidangnya}
    supplies: [placed_infill.face_ratio]
    applies: known(placed_infill.parting)
    formula: layout.acceptance_ratio(placed_infill.face_demand / placed_infill.braced_capacity, 1)
    examples:
      - given: &shaken
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          infills: *infills
          retrofit: *retrofit
          building: &building {risk_category: II}
          site: &site {class: D, sds: 1, sd1: 0.6}
          hazard: &hazard {sxs: {BSE-1E: 0.6, BSE-2E: 1}, sx1: {BSE-1E: 0.4, BSE-2E: 0.6}}
        at: {placed_infill: A1-B1 (1), hazard: BSE-2E}
        value: 0.26667
