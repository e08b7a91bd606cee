# FRP does not yield, so shear that relies on it is force-controlled.
with: [asce41-17]
defaults: {clause: ACI 440.2R-17 13.2, evidence: unsure, fixed: true}

quantities:
  placed_wall.wrapped_brittle:
    title: {en: Shear in the wrapped wall is force-controlled, id: Geser pada dinding ber-FRP dikendalikan gaya}
    type: boolean
    supplies: [placed_wall.brittle]
    applies: known(placed_wall.wrap) and placed_wall.wrap_counts
    formula: true
    examples:
      - given: &wrapped_wall
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: &new_materials {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}, {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 2}]
        at: {placed_wall: A1-A2 (1)}
        value: true
      - given: &walled
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: *walls
          retrofit: &retrofit_2 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}]
        at: {placed_wall: A1-A2 (1)}
        value: n/a
