# A new wall is judged as any other, with its own concrete and bars.
defaults: {clause: ASCE 41-17 10.7.2.3, evidence: recalled, fixed: true}

quantities:
  placed_wall.new_concrete:
    title: {en: Strength of the new wall's concrete, id: Kuat tekan beton dinding baru}
    unit: MPa
    supplies: [placed_wall.concrete_strength]
    applies: known(placed_wall.new_wall)
    formula: at(measure.concrete_strength, measure=placed_wall.new_wall)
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
        at: {placed_wall: A1-A2 (1), strength_basis: expected}
        value: 39 MPa
  placed_wall.new_root:
    title: {en: Root of that strength, id: Akar kuat tekan tersebut}
    unit: MPa
    supplies: [placed_wall.root_strength]
    applies: known(placed_wall.new_wall)
    formula: sqrt(placed_wall.concrete_strength * MPa)
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}, value: 5.4772 MPa}
  placed_wall.new_modulus:
    title: {en: Modulus of the new wall's concrete, id: Modulus beton dinding baru}
    unit: MPa
    supplies: [placed_wall.modulus]
    applies: known(placed_wall.new_wall)
    formula: at(measure.modulus, measure=placed_wall.new_wall)
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1)}, value: 25743 MPa}
  wall.new_vertical_plain:
    title: {en: The new vertical bars are plain, id: Tulangan vertikal baru polos}
    type: boolean
    supplies: [wall.vertical_plain]
    applies: known(wall.new_wall)
    formula: if_unknown(given(wall.vertical_plain), false)
    examples:
      - {given: *walled, value: false}
  wall.new_horizontal_plain:
    title: {en: The new horizontal bars are plain, id: Tulangan horizontal baru polos}
    type: boolean
    supplies: [wall.horizontal_plain]
    applies: known(wall.new_wall)
    formula: if_unknown(given(wall.horizontal_plain), false)
    examples:
      - {given: *walled, value: false}
  placed_wall.new_web_area:
    title: {en: "Area of the vertical web bars, at the strength of the main bars", id: "Luas tulangan badan vertikal, setara mutu tulangan utama"}
    unit: mm2
    supplies: [placed_wall.web_area]
    applies: known(placed_wall.new_wall)
    formula: placed_wall.area * at(wall.vertical_ratio * (wall.new_plain_share if wall.vertical_plain else 1), wall=placed_wall.mark)
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1)}, value: 6636.6 mm2}
  wall.new_plain_share:
    title: {en: Strength of plain web bars over that of the main bars, id: Rasio kuat leleh tulangan badan polos terhadap tulangan utama}
    applies: known(wall.new_wall)
    formula: at(at(min(measure.tie_strength / measure.bar_strength, 1), measure=wall.new_wall), strength_basis="specified")
    examples:
      - {given: *walled, value: 0.66667}
  placed_wall.new_bars:
    title: {en: Strength of the new wall's bars, id: Kuat leleh tulangan dinding baru}
    unit: MPa
    applies: known(placed_wall.new_wall)
    formula: at(measure.bar_strength, measure=placed_wall.new_wall)
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}, value: 420 MPa}
  placed_wall.new_law:
    title: {en: Materials of the new wall, id: Material dinding baru}
    type: model
    applies: known(placed_wall.new_wall)
    formula: >-
      section_materials(placed_wall.new_concrete, placed_wall.new_bars, rebar.modulus, concrete.crushing_strain, concrete.block_stress,
      layout.block_depth(placed_wall.new_concrete)).law
    examples:
      - given: &jacketed
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        value: n/a
  placed_wall.new_section:
    title: {en: Section of the new wall, id: Penampang dinding baru}
    type: model
    supplies: [placed_wall.section]
    applies: known(placed_wall.new_wall)
    formula: >-
      wall_section(placed_wall.new_law, placed_wall.length, placed_wall.thickness, placed_wall.web_area, placed_wall.curtain_offset,
      placed_wall.boundary_area, placed_wall.boundary_edge).section
    examples:
      - {given: *jacketed, value: n/a}
  placed_wall.web_strength:
    title: {en: Strength of the horizontal bars, id: Kuat leleh tulangan horizontal}
    unit: MPa
    formula: >-
      at(min(measure.bar_strength, measure.tie_strength), measure=placed_wall.new_wall) if known(placed_wall.new_wall) else min(rebar.strength,
      rebar.tie_strength)
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}, value: 280 MPa}
  placed_wall.bare_stress:
    title: {en: Shear stress that the concrete and the bars carry, id: Tegangan geser yang dipikul beton dan tulangan}
    unit: MPa
    applies: known(placed_wall.new_wall) or known(placed_wall.wrap)
    formula: placed_wall.concrete_share * placed_wall.root_strength + placed_wall.horizontal_ratio * placed_wall.web_strength
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}, value: 2.4689 MPa}
  placed_wall.altered_shear_stress:
    title: {en: Shear strength over the area of a new or wrapped wall, id: Kuat geser per luas dinding baru atau ber-FRP}
    unit: MPa
    supplies: [placed_wall.shear_stress_limit]
    applies: known(placed_wall.new_wall) or known(placed_wall.wrap)
    formula: min(0.83 * placed_wall.root_strength, placed_wall.bare_stress + otherwise(placed_wall.wrap_stress, 0))
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}, value: 2.4689 MPa}
      - given: &wrapped_wall
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: *walls
          new_materials: &new_materials {fy: 420 MPa, fyt: 280 MPa, fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit_3 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}, {built: true, kind: frp, member: wall, at: A1-A2, wrap: sides, plies: 2}]
        at: {placed_wall: A1-A2 (1), strength_basis: lower_bound}
        value: 4.0428 MPa
  retrofit.walls_along:
    title: {en: A new wall runs along the direction, id: Ada dinding baru pada arah ini}
    clause: Geometry
    evidence: corroborated
    type: boolean
    formula: retrofit.has_walls and any(known(placed_wall.new_wall) and placed_wall.share > 0, over=placed_wall)
    examples:
      - {given: *walled, value: {x: false, y: true}}

notes:
  retrofit.wall_spans_floor:
    title: {en: Floors that span far to a new wall, id: Lantai yang membentang jauh ke dinding baru}
    clause: Kokoh
    when: retrofit.has_walls and if_unknown(any(retrofit.walls_along and layout.slender_floor and not scope.penthouse, over=(direction, story)), false)
    text:
      en: >-
        Once a direction has a wall, the floors span to the walls and no longer between the frames. A second wall on the far side may make them
        short enough to be taken as rigid.
      id: >-
        Begitu suatu arah memiliki dinding geser, lantai membentang ke dinding dan tidak lagi di antara rangka. Dinding kedua di sisi seberang dapat
        memperpendek bentangnya sehingga lantai boleh dianggap kaku.
    examples:
      - {given: *walled, value: false}
      - given:
          <<: *walled
          layout: {grid (m): {x: {A: 0, B: 8}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
        value: true
