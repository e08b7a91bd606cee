# The design strength of each wall against its factored forces.
with: [sni1726, sni2847-2019]
defaults: {clause: "SNI 2847:2019 11.5 and 18.10", evidence: recalled, fixed: true}

functions:
  layout.greatest_of_walls:
    title: {en: Greatest ratio among the members of each mark, id: Rasio terbesar di antara komponen tiap tipe}
    arguments: {ratio: 1}
    formula: max(ratio if placed_wall.mark == wall else na, over=placed_wall)
    examples:
      - given: &walled
          building.risk_category: II
          site: {class: SD, sds: 0.9, sd1: 0.6, s1: 0.4, tl: 20 s}
          sni.system: rc_special_wall
          sni.analysis_method: static
          concrete: {fc: 25 MPa}
          rebar: {fy: 400 MPa, fyt: 280 MPa}
          frame: {self_weight: false, joint_offsets: false, shear_deformation: false, p_delta: false}
          stories: [{height: 4 m}]
          walls: [&w1 {name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, torsion_factor: 0}]
          layout:
            grid (m): {x: {A: 0, B: 2, C: 6, D: 8}, y: {1: 0, 2: 2, 3: 6, 4: 8}}
            walls: [{mark: W1, at: [B1-C1, B4-C4, A2-A3, D2-D3]}]
            loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 300 kN, live_load: 100 kN}]
        with: {ratio: 2}
        value: 2

quantities:
  placed_wall.design_web_stress:
    title: {en: Nominal shear stress that its web bars carry, id: Tegangan geser nominal yang dipikul tulangan badannya}
    unit: MPa
    formula: at(wall.horizontal_ratio * min(wall.web_yield, 420 * MPa), wall=placed_wall.mark)
    examples:
      - {given: *walled, value: 1.1 MPa, within: 0.013 MPa}
      - {given: {<<: *walled, walls: [{<<: *w1, web_yield: 500 MPa}]}, value: 1.649 MPa, within: 0.02 MPa}
  placed_wall.design_section:
    title: {en: Section with its bars and φ, id: Penampang beserta tulangan dan φ}
    type: model
    formula: >-
      wall_section(layout.design_law_of(placed_wall.grade), placed_wall.length, placed_wall.thickness, placed_wall.web_area,
      placed_wall.curtain_offset, placed_wall.boundary_area, placed_wall.boundary_edge).section
    examples:
      - {given: {<<: *walled, rebar: {}}, value: unknown}
  placed_wall.design_moment_strength:
    title: {en: Design moment strength under that axial force, id: Kuat momen desain pada gaya aksial itu}
    symbol: φMn
    unit: kN*m
    formula: >-
      moment_strength(placed_wall.design_section, placed_wall.factored_axial, at(placed_wall.factored_moment,
      section_axis="x"), at(placed_wall.factored_moment, section_axis="y")).moment
    examples:
      - {given: *walled, at: {placed_wall: B1-C1 (1), design_case: lifted, direction: x}, value: 2799.8 kN*m, within: 56 kN*m}
  placed_wall.bar_ratio:
    title: {en: "Ratio under bending about both axes, from its bars", id: "Rasio lentur dua arah, menurut tulangannya"}
    formula: >-
      layout.worst_case(sqrt(sum(placed_wall.factored_moment ** 2, over=section_axis)) /
      max(placed_wall.design_moment_strength, N * m))
    examples:
      - {given: *walled, value: 0.3561, within: 0.0071}
  placed_wall.given_ratio:
    title: {en: "The same, from a strength that its mark gives", id: "Rasio yang sama, menurut kuat momen masukan tipenya"}
    applies: any(known(placed_wall.given_moment), over=section_axis)
    formula: >-
      layout.worst_case(sqrt(sum(layout.given_ratio(placed_wall.factored_moment, placed_wall.given_moment) ** 2,
      over=section_axis)))
    examples:
      - {given: *walled, value: n/a}
      - {given: {<<: *walled, walls: [{<<: *w1, yield_moment: 1000 kN*m}]}, value: 1.385, within: 0.017}
  placed_wall.design_axial_strength:
    title: {en: Design strength in compression, id: Kuat tekan desain}
    symbol: φPn,max
    unit: kN
    formula: 0.8 * axial_strength(placed_wall.design_section).compression
    examples:
      - {given: *walled, value: 9459 kN}
  placed_wall.design_axial_ratio:
    title: {en: Ratio under axial force, id: Rasio gaya aksial}
    formula: >-
      layout.worst_case(max(placed_wall.factored_axial / placed_wall.design_axial_strength,
      -placed_wall.factored_axial / axial_strength(placed_wall.design_section).tension))
    examples:
      - {given: *walled, value: 0.11, within: 0.0013}
  placed_wall.design_flexure_ratio:
    title: {en: Ratio under axial force with bending, id: Rasio gaya aksial dan lentur}
    formula: layout.worst_of(placed_wall.bar_ratio, placed_wall.given_ratio, placed_wall.design_axial_ratio)
    examples:
      - {given: *walled, value: 0.3561, within: 0.0071}
  placed_wall.design_concrete_share:
    title: {en: Share of the concrete in its design shear strength, id: Koefisien sumbangan beton pada kuat geser desainnya}
    help:
      en: Net tension lowers it.
      id: Nilainya berkurang bila dinding mengalami tarik.
    formula: >-
      (placed_wall.concrete_share if sni2847.special_wall else 0.17) *
      min(layout.axial_gain(placed_wall.least_stress), 1)
    examples:
      - {given: *walled, value: 0.25, within: 0.003}
      - {given: {<<: *walled, sni2847.special_wall: false}, value: 0.17, within: 0.002}
  placed_wall.design_shear_stress:
    title: {en: Nominal shear stress in its plane, id: Tegangan geser nominal sebidang}
    unit: MPa
    formula: >-
      at(min(placed_wall.design_concrete_share * placed_wall.root_strength + placed_wall.design_web_stress, 0.83 *
      placed_wall.root_strength), strength_basis="specified")
    examples:
      - {given: *walled, value: 2.35 MPa, within: 0.028 MPa}
      - {given: {<<: *walled, walls: [{<<: *w1, horizontal: 2D19-100}]}, value: 4.15 MPa, within: 0.05 MPa}
  placed_wall.design_shear_strength:
    title: {en: Design shear strength, id: Kuat geser desain}
    help:
      en: A wall that is not special counts four fifths of its length.
      id: Pada dinding yang bukan dinding khusus, diperhitungkan empat perlima panjangnya.
    symbol: φVn
    unit: kN
    cases:
      - when: section_axis == "y"
        then: 0.75 * at(placed_wall.shear_strength, strength_basis="specified") * min(layout.axial_gain(placed_wall.least_stress), 1)
      - when: sni2847.special_wall
        then: sni2847.wall_phi * placed_wall.design_shear_stress * placed_wall.area
      - otherwise: 0.75 * placed_wall.design_shear_stress * 0.8 * placed_wall.area
    examples:
      - {given: *walled, value: {x: 1127.8 kN, y: 382.5 kN}}
      - {given: {<<: *walled, sni2847.special_wall: false}, at: {section_axis: x}, value: 935.8 kN, within: 11 kN}
  placed_wall.design_shear_ratio:
    title: {en: Ratio in shear, id: Rasio geser}
    formula: max(placed_wall.factored_shear / max(placed_wall.design_shear_strength, N), over=section_axis)
    examples:
      - {given: *walled, value: 0.221, within: 0.0027}
  placed_wall.design_ratio:
    title: {en: "Governing ratio of factored force to design strength, SNI 2847", id: "Rasio gaya terfaktor terhadap kuat desain yang menentukan, SNI 2847"}
    listed: true
    formula: layout.worst_of(placed_wall.design_flexure_ratio, placed_wall.design_shear_ratio, 0)
    examples:
      - {given: *walled, value: 0.3561, within: 0.0071}
  placed_wall.design_action:
    title: {en: "Governing action, SNI 2847", id: "Aksi yang menentukan, SNI 2847"}
    listed: true
    applies: placed_wall.design_ratio >= 0
    choices:
      flexure: {en: Axial force and flexure, id: Aksial dan lentur}
      shear: {en: Shear, id: Geser}
    formula: >-
      "shear" if if_unknown(placed_wall.design_shear_ratio >= placed_wall.design_ratio, false) else "flexure"
    examples:
      - {given: *walled, value: flexure}
      - {given: {<<: *walled, walls: [{name: W1, thickness: 200 mm}]}, value: unknown}
  sni2847.wall_design_ratio:
    title: {en: Greatest ratio of the mark, id: Rasio terbesar pada tipe ini}
    formula: >-
      layout.governing(layout.greatest_of_walls(if_unknown(placed_wall.design_ratio, 0)),
      layout.greatest_of_walls(placed_wall.design_ratio))
    examples:
      - {given: *walled, value: 0.3561, within: 0.0071}

checks:
  sni2847.wall_design_strength:
    title: {en: Design strength of the walls, id: Kuat desain dinding}
    statement:
      en: Each wall can carry its factored axial force with bending, and its factored shear, in its plane and across it.
      id: Tiap dinding mampu memikul gaya aksial terfaktor bersama lentur, serta geser terfaktornya, sebidang dan tegak lurus bidang.
    needs:
      - frame.carries_weight
      - not if_unknown(given(wall.axial_load) > 1.1 * layout.wall_axial_load, false)
      - not if_unknown(given(wall.design_moment) > 1.1 * layout.wall_design_moment, false)
      - not if_unknown(given(wall.design_shear) > 1.1 * layout.wall_design_shear, false)
    complies: sni2847.wall_design_ratio <= 1
    remedy:
      en: Thicken the walls and strengthen their ends, or add more.
      id: Pertebal dinding dan perkuat ujungnya, atau tambahkan dinding baru.
    examples:
      - {given: *walled, status: C}
      - {given: {<<: *walled, walls: [*w1, {name: X1}]}, at: {wall: X1}, status: N/A}
      - {given: {<<: *walled, walls: [{<<: *w1, yield_moment: 1000 kN*m}]}, status: NC}
      - {given: {<<: *walled, walls: [{name: W1, thickness: 200 mm}]}, status: U}
      - {given: {<<: *walled, design.period: 0.4 s}, status: U}
      - {given: {<<: *walled, sni.r: 8, stories: [{height: 4 m, weight: 2700 kN}]}, status: U}
      - {given: {<<: *walled, walls: [{<<: *w1, yield_moment: 1413 kN*m}]}, status: C}
      - {given: {<<: *walled, walls: [{<<: *w1, yield_moment: 1357 kN*m}]}, status: NC}
      - {given: {<<: *walled, walls: [{<<: *w1, axial_load: 1110 kN, design_moment: 1077 kN*m, design_shear: 269 kN}]}, status: C}
      - {given: {<<: *walled, walls: [{<<: *w1, axial_load: 1151 kN}]}, status: U}
      - {given: {<<: *walled, walls: [{<<: *w1, design_moment: 1116 kN*m}]}, status: U}
      - {given: {<<: *walled, walls: [{<<: *w1, design_shear: 279 kN}]}, status: U}
