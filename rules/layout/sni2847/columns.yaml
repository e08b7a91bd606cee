# The design strength of each column against its factored forces.
with: [sni1726, sni2847-2019]
defaults: {clause: "SNI 2847:2019 10.5, 22.4 and 22.5", evidence: recalled, fixed: true}

functions:
  layout.greatest_of_columns:
    title: {en: Greatest ratio among the members of each mark, id: Rasio terbesar di antara komponen tiap tipe}
    arguments: {ratio: 1}
    formula: max(ratio if placed_column.mark == column else na, over=placed_column)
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
        with: {ratio: 2}
        value: 2

quantities:
  column.design_shear_ties:
    title: {en: Nominal shear of its ties at their widest spacing, id: Geser nominal sengkang pada spasi terbesarnya}
    unit: kN
    formula: layout.counted_ties(column.tie_area, column.widest_spacing, column.web_width, column.design_depth)
    examples:
      - {given: *box, value: 97.93 kN, within: 1.2 kN}
  column.design_section:
    title: {en: Section with its bars and φ, id: Penampang beserta tulangan dan φ}
    type: model
    formula: >-
      column_section(layout.design_law_of(column.grade), column.width, column.depth, column.circular, column.bar_area,
      column.bars_along_x, column.bars_along_y, at(column.bar_edge, strength_basis="specified")).section
    examples:
      - {given: {<<: *box, rebar: {}}, value: unknown}
  placed_column.design_section:
    title: {en: Section with its bars and φ, id: Penampang beserta tulangan dan φ}
    type: model
    formula: at(column.design_section, column=placed_column.mark)
    examples:
      - {given: {<<: *box, rebar: {}}, value: unknown}
  placed_column.design_moment_strength:
    title: {en: Design moment strength under that axial force, id: Kuat momen desain pada gaya aksial itu}
    symbol: φMn
    unit: kN*m
    formula: >-
      moment_strength(placed_column.design_section, placed_column.factored_axial, at(placed_column.factored_moment,
      section_axis="x"), at(placed_column.factored_moment, section_axis="y")).moment
    examples:
      - {given: *box, at: {placed_column: A1 (1), design_case: lifted, direction: x}, value: 243.7 kN*m, within: 4.9 kN*m}
  placed_column.bar_ratio:
    title: {en: "Ratio under bending about both axes, from its bars", id: "Rasio lentur dua arah, menurut tulangannya"}
    formula: >-
      layout.worst_case(sqrt(sum(placed_column.factored_moment ** 2, over=section_axis)) /
      max(placed_column.design_moment_strength, N * m))
    examples:
      - {given: *box, value: 0.991, within: 0.02}
  placed_column.given_ratio:
    title: {en: "The same, from a strength that its mark gives", id: "Rasio yang sama, menurut kuat momen masukan tipenya"}
    applies: any(known(placed_column.given_moment), over=section_axis)
    formula: >-
      layout.worst_case(sqrt(sum(layout.given_ratio(placed_column.factored_moment, placed_column.given_moment) ** 2,
      over=section_axis)))
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, columns: [{<<: *k1, yield_moment: 100 kN*m}]}, value: 3.24, within: 0.039}
  placed_column.design_axial_strength:
    title: {en: Design strength in compression, id: Kuat tekan desain}
    symbol: φPn,max
    unit: kN
    formula: 0.8 * axial_strength(placed_column.design_section).compression
    examples:
      - {given: *box, value: 3035 kN}
  placed_column.design_axial_ratio:
    title: {en: Ratio under axial force, id: Rasio gaya aksial}
    formula: >-
      layout.worst_case(max(placed_column.factored_axial / placed_column.design_axial_strength,
      -placed_column.factored_axial / axial_strength(placed_column.design_section).tension))
    examples:
      - {given: *box, value: 0.08429, within: 0.001}
  placed_column.design_flexure_ratio:
    title: {en: Ratio under axial force with bending, id: Rasio gaya aksial dan lentur}
    formula: layout.worst_of(placed_column.bar_ratio, placed_column.given_ratio, placed_column.design_axial_ratio)
    examples:
      - {given: *box, value: 0.991, within: 0.02}
  placed_column.design_shear_strength:
    title: {en: Design shear strength under its least compression, id: Kuat geser desain pada gaya tekan terkecilnya}
    symbol: φVn
    unit: kN
    formula: >-
      0.75 * (layout.axial_gain(placed_column.least_stress) * at(column.unloaded_shear, column=placed_column.mark) +
      at(column.design_shear_ties, column=placed_column.mark))
    examples:
      - {given: *box, value: 160.8 kN, within: 1.9 kN}
  placed_column.design_shear_ratio:
    title: {en: Ratio in shear, id: Rasio geser}
    formula: max(placed_column.factored_shear / max(placed_column.design_shear_strength, N), over=section_axis)
    examples:
      - {given: *box, value: 0.4868, within: 0.0058}
  placed_column.design_ratio:
    title: {en: "Governing ratio of factored force to design strength, SNI 2847", id: "Rasio gaya terfaktor terhadap kuat desain yang menentukan, SNI 2847"}
    listed: true
    formula: layout.worst_of(placed_column.design_flexure_ratio, placed_column.design_shear_ratio, 0)
    examples:
      - {given: *box, value: 0.991, within: 0.02}
  placed_column.design_action:
    title: {en: "Governing action, SNI 2847", id: "Aksi yang menentukan, SNI 2847"}
    listed: true
    applies: placed_column.design_ratio >= 0
    choices:
      flexure: {en: Axial force and flexure, id: Aksial dan lentur}
      shear: {en: Shear, id: Geser}
    formula: >-
      "shear" if if_unknown(placed_column.design_shear_ratio >= placed_column.design_ratio, false) else "flexure"
    examples:
      - {given: *box, value: flexure}
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm, yield_moment: 900 kN*m}]}, value: unknown}
  sni2847.column_design_ratio:
    title: {en: Greatest ratio of the mark, id: Rasio terbesar pada tipe ini}
    formula: >-
      layout.governing(layout.greatest_of_columns(if_unknown(placed_column.design_ratio, 0)),
      layout.greatest_of_columns(placed_column.design_ratio))
    examples:
      - {given: *box, value: 0.991, within: 0.02}

checks:
  sni2847.column_design_strength:
    title: {en: Design strength of the columns, id: Kuat desain kolom}
    statement:
      en: Each column can carry its factored axial force with bending about both axes, and its factored shear.
      id: Tiap kolom mampu memikul gaya aksial terfaktor bersama lentur dua arah, serta geser terfaktornya.
    needs:
      - frame.carries_weight
      - layout.landings_judged
      - not if_unknown(column.short_splice, false)
      - not if_unknown(given(column.axial_load) > 1.1 * layout.column_axial_load, false)
    complies: sni2847.column_design_ratio <= 1
    remedy:
      en: Jacket the columns, or add walls that take the earthquake from them.
      id: Pasang jaket beton pada kolom, atau tambahkan dinding geser yang mengambil alih gaya gempa.
    examples:
      - {given: *box, status: C}
      - {given: {<<: *box, columns: [*k1, {name: X1}]}, at: {column: X1}, status: N/A}
      - {given: {<<: *box, columns: [{<<: *k1, bars: 8D16}]}, status: NC}
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm, yield_moment: 900 kN*m}]}, status: U}
      - {given: {<<: *box, design.period: 0.4 s}, status: U}
      - {given: {<<: *box, sni.r: 8, stories: [{height: 4 m, weight: 540 kN}]}, status: U}
      - {given: {<<: *box, columns: [{<<: *k1, yield_moment: 318 kN*m}]}, status: NC}
      - {given: {<<: *box, columns: [{<<: *k1, lap_length: 300 mm}]}, status: U}
      - {given: {<<: *box, columns: [{<<: *k1, axial_load: 276 kN}]}, status: C}
      - {given: {<<: *box, columns: [{<<: *k1, axial_load: 287 kN}]}, status: U}
