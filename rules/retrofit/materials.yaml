# The concrete and bars of each row: its own, or else those under `new_materials`.
defaults: {clause: ASCE 41-17 10.2.2.1, evidence: recalled, fixed: true}

quantities:
  measure.specified_concrete:
    title: {en: Specified strength of the new concrete, id: Kuat tekan beton baru yang disyaratkan}
    unit: MPa
    applies: if_unknown(measure.kind in ("jacket", "wall"), false)
    cases:
      - when: known(measure.fc) or known(measure.cube_strength)
        then: first(measure.fc, 0.83 * measure.cube_strength)
      - otherwise: if_unknown(0.83 * new_materials.cube_strength, new_materials.fc)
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
        value: 30 MPa
      - given: &graded
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: K-400}]
        value: 32.558 MPa
      - given: &usual
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_3 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100}]
        value: 25 MPa
  measure.concrete_strength:
    title: {en: Strength of the new concrete, id: Kuat tekan beton baru}
    unit: MPa
    applies: if_unknown(measure.kind in ("jacket", "wall"), false)
    formula: measure.specified_concrete * (new_materials.concrete_factor if strength_basis == "expected" else 1)
    examples:
      - {given: *jacketed, value: {expected: 39 MPa, lower_bound: 30 MPa, specified: 30 MPa, probable: 30 MPa}}
  measure.bar_strength:
    title: {en: Strength of the new bars, id: Kuat leleh tulangan baru}
    unit: MPa
    applies: if_unknown(measure.kind in ("jacket", "wall"), false)
    formula: >-
      if_unknown(measure.fy, new_materials.fy) * (new_materials.steel_factor if strength_basis == "expected" else 1.25 if strength_basis ==
      "probable" else 1)
    examples:
      - {given: *jacketed, value: {expected: 525 MPa, lower_bound: 420 MPa, specified: 420 MPa, probable: 525 MPa}}
  measure.tie_strength:
    title: {en: Strength of the new ties, id: Kuat leleh sengkang baru}
    unit: MPa
    applies: if_unknown(measure.kind in ("jacket", "wall"), false)
    formula: if_unknown(measure.fyt, new_materials.fyt) * (new_materials.steel_factor if strength_basis == "expected" else 1)
    examples:
      - {given: *jacketed, value: {expected: 350 MPa, lower_bound: 280 MPa, specified: 280 MPa, probable: 280 MPa}}
  measure.modulus:
    title: {en: Elastic modulus of the new concrete, id: Modulus elastisitas beton baru}
    unit: MPa
    clause: ACI 318-14 19.2.2.1
    formula: 4700 * sqrt(measure.specified_concrete * MPa)
    examples:
      - {given: *jacketed, value: 25743 MPa}

checks:
  retrofit.new_concrete:
    title: {en: New concrete against the old, id: Beton baru terhadap beton lama}
    clause: Kokoh
    evidence: unsure
    category: sanity
    shown: [NC]
    statement:
      en: >-
        The new concrete is at least as strong as the old, whose strength some limits use for the whole building.
      id: >-
        Beton baru paling sedikit sama kuat dengan beton lama, yang kekuatannya dipakai beberapa batas untuk seluruh bangunan.
    applies: (retrofit.has_jackets or retrofit.has_walls) and known(concrete.fc)
    complies: min(measure.specified_concrete, over=measure) >= concrete.fc
    doubts:
      - {concrete.fc: "min(measure.specified_concrete, over=measure)"}
    remedy: {en: Specify stronger new concrete., id: Tentukan mutu beton baru yang lebih tinggi.}
    examples:
      - {given: *jacketed, status: C}
      - given: &weak
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_4 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 20 MPa}]
        status: NC
