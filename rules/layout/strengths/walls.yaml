# The strength of each concrete wall, whose own x lies along its length, and of each brace.
defaults: {clause: ASCE 41-17 10.7.2.3, evidence: recalled, fixed: true}

facts:
  wall.boundary_length:
    title: {en: Length of wall over which the bars of each end are spread, id: Panjang dinding tempat tulangan tiap ujung disebar}
    help:
      en: If it is not given, a fifth of the wall's length is taken.
      id: Bila tidak diberikan, dipakai seperlima panjang dinding.
    unit: mm
    positive: true
    plausible: [100 mm, 4000 mm]
    axes: [wall]
  wall.boundary_confined:
    title: {en: The ends have at least three quarters of the hoops that a special wall needs, id: Ujung dinding memiliki sedikitnya tiga perempat sengkang pengekang dinding khusus}
    type: boolean
    axes: [wall]
    default: false

functions:
  layout.wall_moment:
    title: {en: Moment strength of a wall, id: Kuat momen dinding}
    help:
      en: It is that of the resultant of the moments in its plane and out of it. A strength that the mark gives wins.
      id: Kekuatan ini untuk resultan momen sebidang dan tegak lurus bidang. Kekuatan yang diberikan pada tipenya diutamakan.
    arguments: {basis: text, axial: kN, along_x: kN*m, along_y: kN*m}
    unit: kN*m
    cases:
      - when: known(at(placed_wall.given_moment, section_axis="x")) and along_y == 0 or known(at(placed_wall.given_moment, section_axis="y")) and along_x == 0 and along_y != 0
        then: layout.given_moment_share(basis) * at(placed_wall.given_moment, section_axis="x" if along_y == 0 else "y")
      - when: any(known(placed_wall.given_moment), over=section_axis) and along_x != 0 and along_y != 0
        then: >-
          layout.given_moment(basis, at(placed_wall.given_moment, section_axis="x"), at(placed_wall.given_moment,
          section_axis="y"), along_x, along_y)
      - otherwise: moment_strength(at(placed_wall.section, strength_basis=basis), axial, along_x, along_y).moment
    examples:
      - given: &case
          concrete: &concrete {fc: 20 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 280 MPa}
          frame: &frame {self_weight: false, joint_offsets: false}
          stories: &one [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, boundary_bars: 6D19}]
          layout: &layout {grid (m): &bay {x: {A: 0, B: 5}, y: {1: 0}}, walls: [{mark: W1, at: A1-B1}], loads: [{at: A1-B1, dead_load: 200 kN, live_load: 80 kN}]}
        with: {basis: lower_bound, axial: 500 kN, along_x: 1 kN*m, along_y: 0 kN*m}
        value: 7311.1 kN*m
        within: 70 kN*m
      - given: &case_2
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 4000 kN*m}]
          layout: *layout
        with: {basis: lower_bound, axial: 500 kN, along_x: 1 kN*m, along_y: 0 kN*m}
        value: 3200 kN*m
        within: 30 kN*m
      - {given: *case_2, with: {basis: lower_bound, axial: 500 kN, along_x: 0 kN*m, along_y: 1 kN*m}, value: 181.85 kN*m, within: 2 kN*m}
      - given: &case_3
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, weak_yield_moment: 100 kN*m}]
          layout: *layout
        with: {basis: lower_bound, axial: 500 kN, along_x: 0 kN*m, along_y: 1 kN*m}
        value: 80 kN*m
        within: 0.8 kN*m
      - {given: *case_3, with: {basis: lower_bound, axial: 500 kN, along_x: 1 kN*m, along_y: 0 kN*m}, value: 4624.6 kN*m, within: 50 kN*m}
      - {given: *case_3, with: {basis: lower_bound, axial: 500 kN, along_x: 0 kN*m, along_y: 0 kN*m}, value: 4624.6 kN*m, within: 50 kN*m}
      - given: &case_4
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: [{name: W1, thickness: 200 mm, yield_moment: 4000 kN*m, weak_yield_moment: 100 kN*m}]
          layout: *layout
        with: {basis: lower_bound, axial: 500 kN, along_x: 40 kN*m, along_y: 1 kN*m}
        value: 2263.4 kN*m
        within: 20 kN*m
      - {given: *case_2, with: {basis: lower_bound, axial: 500 kN, along_x: 40 kN*m, along_y: 1 kN*m}, value: unknown}
      - {given: *case_3, with: {basis: lower_bound, axial: 500 kN, along_x: 40 kN*m, along_y: 1 kN*m}, value: unknown}
      - given: &case_5
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: &w1 [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200}]
          layout: *layout
        with: {basis: lower_bound, axial: 500 kN, along_x: 0 kN*m, along_y: 1 kN*m}
        value: 181.85 kN*m
        within: 2 kN*m
      - {given: *case_5, with: {basis: lower_bound, axial: 500 kN, along_x: 100000 kN*m, along_y: 1 kN*m}, value: 4624.6 kN*m, within: 50 kN*m}

quantities:
  placed_wall.service_axial:
    title: {en: "Compression under which its strengths are taken", id: "Gaya tekan untuk menghitung kekuatannya"}
    unit: kN
    formula: >-
      placed_wall.dead_axial + 0.25 * placed_wall.live_axial
    examples:
      - {given: *case_5, value: 440 kN}
  placed_wall.area:
    title: {en: "Gross area", id: "Luas bruto"}
    unit: mm2
    formula: >-
      placed_wall.length * placed_wall.thickness
    examples:
      - {given: *case_5, value: 1000000 mm2}
  placed_wall.horizontal_ratio:
    title: {en: "Horizontal steel ratio", id: "Rasio tulangan horizontal"}
    formula: >-
      at(wall.horizontal_ratio, wall=placed_wall.mark)
    examples:
      - {given: *case_5, value: 0.003927}
  placed_wall.confined:
    title: {en: "Its ends are confined", id: "Ujungnya terkekang"}
    type: boolean
    formula: >-
      at(wall.boundary_confined, wall=placed_wall.mark)
    examples:
      - {given: *case_5, value: false}
  placed_wall.web_area:
    title: {en: "Area of its vertical web bars, as bars of the main grade", id: "Luas tulangan vertikal badan, setara mutu tulangan utama"}
    unit: mm2
    formula: >-
      placed_wall.area * at(wall.vertical_ratio * (min(rebar.fyt / rebar.fy, 1) if wall.vertical_plain else 1),
      wall=placed_wall.mark)
    examples:
      - {given: *case_5, value: 3927 mm2}
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: &walls [{name: W1, thickness: 200 mm, vertical: 2Ø10-200, horizontal: 2D10-200, vertical_plain: true}]
          layout: *layout
        value: 2748.9 mm2
      - {given: {concrete: *concrete, rebar: {fy: 280 MPa, fyt: 400 MPa}, frame: *frame, stories: *one, walls: *walls, layout: *layout}, value: 3927 mm2}
  placed_wall.boundary_area:
    title: {en: "Area of the further bars at each end", id: "Luas tulangan tambahan di tiap ujung"}
    unit: mm2
    formula: >-
      at(wall.boundary_area if known(wall.boundary_bars) or known(wall.boundary_area) else 0, wall=placed_wall.mark)
    examples:
      - {given: *case_5, value: 0 mm2}
      - {given: *case, value: 1701.2 mm2}
  placed_wall.boundary_edge:
    title: {en: "Distance from an end to the centre of its bars", id: "Jarak ujung dinding ke pusat tulangannya"}
    unit: mm
    formula: >-
      if_unknown(at(wall.boundary_length, wall=placed_wall.mark), placed_wall.length / 5) / 2
    examples:
      - {given: *case_5, value: 500 mm}
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, boundary_length: 400 mm}]
          layout: *layout
        value: 200 mm
  placed_wall.curtain_offset:
    title: {en: "Distance from its middle plane to a curtain of bars", id: "Jarak bidang tengah ke lapis tulangan"}
    unit: mm
    formula: >-
      at(max(wall.thickness / 2 - 50 * mm, 0) if wall.vertical_curtains > 1 else 0, wall=placed_wall.mark)
    examples:
      - {given: *case_5, value: 50 mm}
      - given: {concrete: *concrete, rebar: *rebar, frame: *frame, stories: *one, walls: [{name: W1, thickness: 200 mm, vertical: D10-200, horizontal: 2D10-200}], layout: *layout}
        value: 0 mm
  placed_wall.section:
    title: {en: "Section with its bars", id: "Penampang beserta tulangannya"}
    type: model
    formula: >-
      wall_section(placed_wall.materials, placed_wall.length, placed_wall.thickness, placed_wall.web_area,
      placed_wall.curtain_offset, placed_wall.boundary_area, placed_wall.boundary_edge).section
    examples:
      - {given: *case_4, value: unknown}
  placed_wall.given_moment:
    title: {en: "Moment strength that its mark gives", id: "Kuat momen yang diberikan pada tipenya"}
    unit: kN*m
    formula: >-
      at(wall.yield_moment if section_axis == "x" else wall.weak_yield_moment, wall=placed_wall.mark)
    examples:
      - {given: *case_4, value: {x: 4000 kN*m, y: 100 kN*m}}
  placed_wall.moment_strength:
    title: {en: "Moment strength", id: "Kuat momen"}
    unit: kN*m
    formula: >-
      layout.wall_moment(strength_basis, placed_wall.service_axial, kN * m if section_axis == "x" else 0, 0 if section_axis
      == "x" else kN * m)
    examples:
      - {given: *case_5, at: {strength_basis: expected, section_axis: x}, value: 5493.4 kN*m, within: 50 kN*m}
      - {given: *case_5, at: {strength_basis: expected, section_axis: y}, value: 217.7 kN*m, within: 2 kN*m}
  placed_wall.squash_load:
    title: {en: "Compression that crushes the whole section", id: "Gaya tekan yang menghancurkan seluruh penampang"}
    unit: kN
    formula: >-
      axial_strength(placed_wall.section).compression
    examples:
      - {given: *case_5, at: {strength_basis: lower_bound}, value: 18504 kN}
  placed_wall.compression_strength:
    title: {en: "Strength in compression", id: "Kuat tekan aksial"}
    unit: kN
    formula: >-
      0.8 * placed_wall.squash_load
    examples:
      - {given: *case_5, at: {strength_basis: lower_bound}, value: 14803 kN}
  placed_wall.tension_strength:
    title: {en: "Strength in tension", id: "Kuat tarik aksial"}
    unit: kN
    formula: >-
      axial_strength(placed_wall.section).tension
    examples:
      - {given: *case_5, at: {strength_basis: lower_bound}, value: 1570.8 kN}
  placed_wall.shear_stress_limit:
    title: {en: "Shear stress that it can carry in its plane", id: "Tegangan geser sebidang yang dapat dipikulnya"}
    unit: MPa
    formula: >-
      min(0.83 * placed_wall.root_strength, placed_wall.concrete_share * placed_wall.root_strength +
      placed_wall.horizontal_ratio * min(rebar.strength, rebar.tie_strength))
    examples:
      - {given: *case_5, at: {strength_basis: lower_bound}, value: 2.2176 MPa}
      - given: {concrete: *concrete, rebar: *rebar, frame: *frame, stories: [{height: 8.75 m}], walls: *w1, layout: *layout}
        at: {strength_basis: lower_bound}
        value: 2.0387 MPa
      - given: {concrete: *concrete, rebar: *rebar, frame: *frame, stories: *one, walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D16-100}], layout: *layout}
        at: {strength_basis: lower_bound}
        value: 3.7119 MPa
  placed_wall.concrete_share:
    title: {en: Share of the concrete in its shear strength, id: Koefisien sumbangan beton pada kuat gesernya}
    symbol: αc
    formula: interpolate(placed_wall.height / placed_wall.length, 1.5, 0.25, 2, 0.17)
    examples:
      - given: {concrete: *concrete, rebar: *rebar, frame: *frame, stories: [{height: 8.75 m}], walls: *w1, layout: *layout}
        value: 0.21
  placed_wall.shear_strength:
    title: {en: "Shear strength", id: "Kuat geser"}
    unit: kN
    formula: >-
      placed_wall.shear_stress_limit * placed_wall.area if section_axis == "x" else 0.17 * placed_wall.root_strength *
      placed_wall.length * (placed_wall.thickness / 2 + placed_wall.curtain_offset)
    examples:
      - {given: *case_5, at: {strength_basis: lower_bound}, value: {x: 2217.6 kN, y: 570.2 kN}}
  placed_brace.compression_strength:
    title: {en: "Strength in compression", id: "Kuat tekan aksial"}
    unit: kN
    formula: >-
      at(diagonal.compression_strength, diagonal=placed_brace.mark)
    examples:
      - given: &case_6
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]
          beams: [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm}]
          layout: {grid (m): *bay, columns: [{mark: K1, at: A1-B1}], beams: [{mark: B1, at: A1-B1, dead_load: 20 kN/m, live_load: 10 kN/m}], braces: [{mark: X1, at: A1-B1}]}
          braces: [{name: X1, area: 2000 mm2, modulus: 200000 MPa, compression_strength: 100 kN, tension_strength: 500 kN}]
        value: 100 kN
  placed_brace.tension_strength:
    title: {en: "Strength in tension", id: "Kuat tarik aksial"}
    unit: kN
    formula: >-
      at(diagonal.tension_strength, diagonal=placed_brace.mark)
    examples:
      - {given: *case_6, value: 500 kN}
