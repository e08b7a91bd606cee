# The story shear that the moment frames of a dual system can resist alone.
with: [sni1726, sni2847-2019]
defaults: {clause: "SNI 1726:2019 7.2.5.1", evidence: unsure, fixed: true}

functions:
  layout.design_sway_moment:
    title: {en: Design moment strength of a column along each direction, id: Kuat momen desain kolom pada tiap arah}
    arguments: {axial: kN}
    unit: kN*m
    formula: >-
      moment_strength(placed_column.design_section, axial, sqrt(placed_column.alignment), sqrt(1 -
      placed_column.alignment)).moment
    examples:
      - given: &box
          building.risk_category: II
          site: {class: SD, sds: 0.9, sd1: 0.6, s1: 0.4, tl: 20 s}
          sni.system: rc_ordinary_moment_frame
          sni.analysis_method: static
          concrete: {fc: 25 MPa}
          rebar: {fy: 400 MPa, fyt: 280 MPa}
          frame: {self_weight: false, joint_offsets: false, shear_deformation: false, p_delta: false}
          stories: [{height: 4 m}]
          columns: [&k1 {name: K1, size: 400x400 mm, bars: 8D32, ties: D10-100/150, cover: 40 mm, torsion_factor: 0}]
          beams: [&b1 {name: B1, size: 300x500 mm, top: 4D19, bottom: 3D19, stirrups: D10-100/200, cover: 40 mm, torsion_factor: 0}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2", dead_load: 20 kN/m, live_load: 10 kN/m}]
        with: {axial: 0 kN}
        value: 312.3 kN*m
        within: 3.7 kN*m

quantities:
  placed_column.frame_moment:
    title: {en: Least design moment strength over its range of axial force, id: Kuat momen desain terkecil pada rentang gaya aksialnya}
    unit: kN*m
    applies: sni.dual_system and layout.forces_supplied
    formula: >-
      min(layout.design_sway_moment(placed_column.least_stress * placed_column.area),
      layout.design_sway_moment(placed_column.seismic_axial))
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, sni.dual_system: true}, value: 305.6 kN*m, within: 3.7 kN*m}
      - {given: {<<: *box, sni.dual_system: true, design.period: 0.4 s}, value: n/a}
  placed_beam.spare_moment:
    title: {en: Design strength that gravity leaves for the sway, id: Kuat desain yang tersisa dari gravitasi untuk goyangan}
    unit: kN*m
    cases:
      - when: placed_beam.framed_ends < 2
        then: 0
      - when: sway_way == "forward"
        then: max(placed_beam.design_hogging - max(at(placed_beam.gravity_hogging, design_case="pressed"), over=beam_end), 0)
      - otherwise: placed_beam.design_sagging
    examples:
      - {given: *box, at: {sway_way: forward}, value: 89.9 kN*m, within: 1.1 kN*m}
      - {given: *box, at: {sway_way: back}, value: 126.6 kN*m, within: 1.5 kN*m}
      - {given: {<<: *box, layout: {grid (m): {x: {A: 0, B: 6, C: 8}, y: {1: 0, 2: 6}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: ["A1:B2", B1-C1], dead_load: 20 kN/m}]}}, at: {placed_beam: B1-C1 (1)}, value: 0 kN*m}
  placed_column.spare_beam_moments:
    title: {en: The same for the beams at its top together, id: Jumlah kuat sisa balok di puncaknya}
    unit: kN*m
    formula: >-
      kN * m * layout.at_joint(placed_beam.spare_moment / (kN * m), at(placed_beam.spare_moment, sway_way="back" if
      sway_way == "forward" else "forward") / (kN * m))
    examples:
      - {given: *box, at: {placed_column: B1 (1), direction: x, sway_way: forward}, value: 89.9 kN*m, within: 1.1 kN*m}
  placed_column.top_share:
    title: {en: Share of the columns' strength that those beams can bring, id: Porsi kuat kolom yang dapat ditimbulkan balok itu}
    formula: >-
      min(1, placed_column.spare_beam_moments / max(placed_column.frame_moment +
      otherwise(at(placed_column.frame_moment, placed_column=placed_column.above), 0), N * m))
    examples:
      - {given: {<<: *box, sni.dual_system: true}, at: {placed_column: B1 (1), direction: x, sway_way: forward}, value: 0.2942, within: 0.0035}
      - {given: {<<: *box, sni.dual_system: true, columns: [{<<: *k1, bars: 4D13}]}, at: {placed_column: B1 (1), direction: x, sway_way: forward}, value: 1}
  placed_column.foot_share:
    title: {en: The same at its foot, id: Porsi yang sama di kakinya}
    cases:
      - {when: placed_column.pinned_foot, then: 0}
      - {when: placed_column.story == 1, then: 1}
      - otherwise: otherwise(at(placed_column.top_share, placed_column=placed_column.below), 0)
    examples:
      - {given: *box, value: 1}
  placed_column.hinged_shear:
    title: {en: Shear when its ends or its beams reach their design strength, id: Geser saat ujungnya atau baloknya mencapai kuat desain}
    unit: kN
    formula: >-
      (placed_column.top_share + placed_column.foot_share) * placed_column.frame_moment / at(story.height,
      story=placed_column.story)
    examples:
      - {given: {<<: *box, sni.dual_system: true}, at: {placed_column: B1 (1), direction: x, sway_way: forward}, value: 98.88 kN, within: 1.2 kN}
  placed_column.frame_share:
    title: {en: Shear that it can resist in a moment frame, id: Geser yang mampu dipikulnya dalam rangka momen}
    unit: kN
    applies: placed_column.in_moment_frame and not placed_column.at_wall
    formula: >-
      min(placed_column.hinged_shear, at(placed_column.design_shear_strength, section_axis=placed_column.facing_axis))
    examples:
      - {given: {<<: *box, sni.dual_system: true}, at: {placed_column: B1 (1), direction: x, sway_way: forward}, value: 98.88 kN, within: 1.2 kN}
      - {given: {<<: *box, sni.dual_system: true, layout: {grid (m): &grid {x: {A: 0, B: 6, C: 8}, y: {1: 0, 2: 6}}, columns: [{mark: K1, at: ["A1:B2", C1]}], beams: &loaded [{mark: B1, at: "A1:B2", dead_load: 20 kN/m}]}}, at: {placed_column: C1 (1)}, value: n/a}
      - {given: {<<: *box, sni.dual_system: true, walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, torsion_factor: 0}], layout: {grid (m): *grid, columns: [{mark: K1, at: "A1:B2"}], beams: *loaded, walls: [{mark: W1, at: A1-A2}]}}, at: {placed_column: A1 (1), direction: x}, value: n/a}
  layout.frame_strength:
    title: {en: Design strength of the story's moment frames, id: Kuat desain rangka momen pada tingkat}
    help:
      en: Columns at the ends of walls are not counted.
      id: Kolom di ujung dinding tidak diperhitungkan.
    unit: kN
    applies: sni.dual_system and layout.forces_supplied
    supplies: [sni.frame_strength]
    tolerance: 25 %
    formula: >-
      min(otherwise(sum(placed_column.frame_share if placed_column.story == story else na, over=placed_column), 0),
      over=sway_way)
    examples:
      - {given: {<<: *box, sni.dual_system: true}, value: 413.9 kN, within: 5 kN}
      - {given: *box, value: n/a}
      - {given: {<<: *box, sni.dual_system: true, design.period: 0.4 s}, value: n/a}
