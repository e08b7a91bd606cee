# FRP in the capacity shear of a beam.
with: [sni2847-2019]
defaults: {clause: ACI 440.2R-17 11.3, evidence: recalled, fixed: true}

replace:
  layout.design_stirrup_shear:
    formula: at(layout.design_tie_shear(beam.stirrup_area, spacing, beam.width, beam.effective_depth), beam=placed_beam.mark) + placed_beam.design_wrap_shear
    examples:
      - given: &wrapped_beam
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          new_materials: &new_materials {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        at: {placed_beam: A1-B1 (1)}
        with: {spacing: 200 mm}
        value: 198.19 kN
