# The grade of a new wall's web bars.
with: [sni2847-2019]
defaults: {clause: "SNI 2847:2019 18.10.4", evidence: recalled, fixed: true}

quantities:
  wall.new_web_yield:
    title: {en: Yield strength of the new web bars, id: Kuat leleh tulangan badan baru}
    unit: MPa
    supplies: [wall.web_yield]
    applies: known(wall.new_wall)
    formula: at(at(min(measure.bar_strength, measure.tie_strength), measure=wall.new_wall), strength_basis="specified")
    examples:
      - given: &walled
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: &as_built {fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, hook_angle: 135 deg, bars_continuous: true, ties_through_joints: true}
          retrofit: &retrofit [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}]
        value: 280 MPa

replace:
  sanity.web_grade:
    applies: not known(wall.new_wall)
