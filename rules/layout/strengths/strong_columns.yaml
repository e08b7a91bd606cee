# Columns against beams at each joint, as the frame sways each way. The worst joint of a mark stands for it.
defaults: {clause: "SNI 2847:2019 18.7.3.2; ASCE 41-17 A.3.1.4.7", evidence: recalled, fixed: true}

facts:
  frame.roof_joints_exempt:
    title: {en: A lightly loaded column that ends at a joint may be weaker than its beams, id: Kolom berbeban ringan yang berakhir di sambungan boleh lebih lemah dari baloknya}
    help:
      en: ACI 318-19 allows this under a tenth of Ag f'c. No such exception is known in the standards that are applied here.
      id: ACI 318-19 mengizinkannya di bawah sepersepuluh Ag f'c. Pengecualian ini tidak diketahui ada pada standar yang dipakai di sini.
    type: boolean
    default: false

functions:
  layout.least_of_columns:
    title: {en: Least margin among the columns of each mark, id: Margin terkecil di antara kolom tiap tipe}
    help:
      en: One that is under the limit stands even where others are unknown.
      id: Margin di bawah batas tetap berlaku walaupun yang lain tidak diketahui.
    arguments: {margin: 1, limit: 1}
    formula: >-
      layout.settled(min(if_unknown(margin, inf) if placed_column.is_mark else na, over=placed_column), min(margin if
      placed_column.is_mark else na, over=placed_column), limit)
    examples:
      - given: &case
          concrete: &concrete {fc: 20 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 280 MPa}
          frame: &frame {self_weight: false, joint_offsets: false}
          stories: &two [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: &k1 [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]
          beams: &b1 [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm}]
          layout: &layout {grid (m): &grid {x: {A: 0, B: 5, C: 10}, y: {1: 0, 2: 5, 3: 10}}, columns: &all_k1 [{mark: K1, at: "A1:C3"}], beams: &all_b1 [{mark: B1, at: "A1:C3"}], slabs: &slabs [{at: "A1:C3"}], loads: [{at: "A1:C3", dead_load: 200 kN, live_load: 80 kN}]}
        with: {margin: 2, limit: 1}
        value: 2
  layout.settled:
    title: {en: "The least known margin if it fails, else the least of all", id: "Margin terkecil yang diketahui bila gagal, bila tidak margin terkecil dari semuanya"}
    arguments: {least_known: 1, least: 1, limit: 1}
    formula: least_known if least_known < limit else least
    examples:
      - {with: {least_known: 0.9, least: 0.5, limit: 1}, value: 0.9}
      - {with: {least_known: 1, least: 0.5, limit: 1}, value: 0.5}
  layout.of_worst_column:
    title: {en: Figure of the column with the mark's least margin, id: Nilai pada kolom dengan margin terkecil tipenya}
    arguments: {figure: 1, margin: 1, least: 1}
    formula: max(figure if placed_column.is_mark and if_unknown(margin, inf) == least else na, over=placed_column)
    examples:
      - {given: *case, with: {figure: 7, margin: 2, least: 2}, value: 7}
      - {given: *case, with: {figure: 7, margin: 3, least: 2}, value: n/a}
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}, {name: K2, size: 300x400 mm}]
          beams: *b1
          layout: *layout
        with: {figure: 7, margin: 2, least: 2}
        at: {column: K2}
        value: n/a

quantities:
  placed_beam.frame_shear:
    title: {en: "Shear from its hinges, if both of its ends are held", id: "Geser akibat sendi plastisnya, bila kedua ujungnya tertahan"}
    unit: kN
    formula: >-
      otherwise(at(placed_beam.hinging_shear, strength_basis="specified"), 0) if placed_beam.hinges_in_sway else 0
    examples:
      - given: &case_2
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *two
          columns: *k1
          beams: &beams [{name: B1, size: 250x500 mm, hogging_moment: 200 kN*m, sagging_moment: 100 kN*m}]
          layout: *layout
        at: {placed_beam: A2-B2 (1)}
        value: 51.064 kN
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: &one [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: *k1
          beams: *b1
          layout: {grid (m): &bay {x: {A: 0, B: 5}, y: {1: 0}}, columns: [{mark: K1, at: A1}], beams: &beams_2 [{mark: B1, at: A1-B1, dead_load: 20 kN/m, live_load: 10 kN/m}]}
        at: {placed_beam: A1-B1 (1)}
        value: 0 kN
  placed_column.beam_push:
    title: {en: "Force that its hinging beams put on it, as the frame sways forward", id: "Gaya dari baloknya yang bersendi plastis, saat rangka bergoyang maju"}
    unit: kN
    signed: true
    formula: >-
      0 if placed_column.at_wall else kN * layout.at_joint(placed_beam.frame_shear / kN, -placed_beam.frame_shear / kN)
    examples:
      - {given: *case_2, at: {placed_column: A1 (1), direction: x}, value: -51.064 kN}
      - {given: *case_2, at: {placed_column: B2 (1)}, value: 0 kN}
  placed_column.summed_push:
    title: {en: Sum of those forces on it and on the columns above, id: Jumlah gaya tersebut padanya dan pada kolom di atasnya}
    help:
      en: A beam of unknown strength leaves unknown only the columns that carry it.
      id: Balok yang kekuatannya tidak diketahui hanya memengaruhi kolom yang memikulnya.
    unit: kN
    signed: true
    cases:
      - when: down_columns(layout.shapes, 0 if known(placed_column.beam_push) else kN).total == 0
        then: down_columns(layout.shapes, if_unknown(placed_column.beam_push, 0)).total
      - otherwise: down_columns(layout.shapes, placed_column.beam_push).total
    examples:
      - {given: *case_2, at: {placed_column: A1 (1), direction: x}, value: -102.13 kN}
      - given: &case_3
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: [{name: K1, size: 300x400 mm, yield_moment: 100 kN*m}]
          beams: &beams_3 [{name: B1, size: 250x500 mm, hogging_moment: 100 kN*m, sagging_moment: 100 kN*m}, {name: B2, size: 250x500 mm}]
          layout: &layout_2 {grid (m): *grid, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: A1-B1, dead_load: 20 kN/m}, {mark: B2, at: A2-B2}]}
        at: {placed_column: A1 (1), direction: x}
        value: -34.043 kN
      - {given: *case_3, at: {placed_column: A2 (1), direction: x}, value: unknown}
  placed_column.hinging_axial:
    title: {en: "Compression from the hinging of all beams above", id: "Gaya tekan akibat sendi plastis semua balok di atasnya"}
    unit: kN
    signed: true
    formula: >-
      (1 if sway_way == "forward" else -1) * placed_column.summed_push
    examples:
      - {given: *case_2, at: {placed_column: A1 (1), direction: x}, value: {forward: -102.13 kN, back: 102.13 kN}}
  placed_column.least_axial:
    title: {en: "Least compression as the frame sways", id: "Gaya tekan terkecil saat rangka bergoyang"}
    unit: kN
    signed: true
    formula: >-
      (0.9 - layout.vertical_effect) * placed_column.dead_axial + min(placed_column.hinging_axial, 0)
    examples:
      - given: &case_4 {standards: [asce41-17], concrete: *concrete, rebar: *rebar, frame: *frame, stories: *two, columns: *k1, beams: *beams, layout: *layout}
        at: {placed_column: A1 (1), direction: x}
        value: {forward: 257.87 kN, back: 360 kN}
  placed_column.greatest_axial:
    title: {en: "Greatest compression as the frame sways", id: "Gaya tekan terbesar saat rangka bergoyang"}
    unit: kN
    signed: true
    formula: >-
      (1.2 + layout.vertical_effect) * placed_column.dead_axial + placed_column.live_axial +
      max(placed_column.hinging_axial, 0)
    examples:
      - {given: *case_4, at: {placed_column: A1 (1), direction: x}, value: {forward: 640 kN, back: 742.13 kN}}
  placed_column.least_moment:
    title: {en: "Moment strength under the least favourable axial force", id: "Kuat momen pada gaya aksial yang paling merugikan"}
    unit: kN*m
    formula: >-
      min(layout.column_sway_moment("specified", placed_column.least_axial), layout.column_sway_moment("specified",
      placed_column.greatest_axial))
    examples:
      - {given: *case_4, at: {placed_column: A1 (1), direction: x}, value: {forward: 118.27 kN*m, back: 123.06 kN*m}, within: 1 kN*m}
  placed_column.swayed_beam_moments:
    title: {en: "Sum of the beam strengths at its joint, each way", id: "Jumlah kuat momen balok pada sambungannya, ke tiap arah"}
    unit: kN*m
    applies: placed_column.has_joint
    formula: >-
      kN * m * layout.at_joint(placed_beam.leading_moment / (kN * m), at(placed_beam.leading_moment, sway_way="back" if
      sway_way == "forward" else "forward") / (kN * m))
    examples:
      - {given: *case_2, at: {placed_column: A1 (1), direction: x}, value: {forward: 80 kN*m, back: 160 kN*m}}
      - given:
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: *b1
          layout: &layout_3 {grid (m): *bay, columns: [{mark: K1, at: A1-B1}], beams: *beams_2}
        at: {placed_column: A1 (1), direction: y}
        value: n/a
  placed_beam.leading_moment:
    title: {en: "Strength at its far end, each way", id: "Kuat momen di ujung jauhnya, ke tiap arah"}
    unit: kN*m
    formula: >-
      at(placed_beam.greatest_hogging if sway_way == "forward" else placed_beam.sagging_strength,
      strength_basis="specified")
    examples:
      - {given: *case_2, at: {placed_beam: A2-B2 (1)}, value: {forward: 160 kN*m, back: 80 kN*m}}
  placed_column.joint_exempt:
    title: {en: "Its joint need not have strong columns", id: "Sambungannya tidak harus berkolom kuat"}
    type: boolean
    formula: >-
      frame.roof_joints_exempt and not applicable(placed_column.above) and all(placed_column.greatest_axial < 0.1 *
      placed_column.area * concrete.fc, over=sway_way)
    examples:
      - given: &case_5
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: &frame_2 {self_weight: false, joint_offsets: false, roof_joints_exempt: true}
          stories: *two
          columns: *k1
          beams: *b1
          layout: &layout_4 {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: [{at: "A1:C3", dead_load: 195 kN}]}
        at: {placed_column: B2 (2)}
        value: true
      - given:
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: *frame_2
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: [{at: "A1:C3", dead_load: 205 kN}]}
        at: {placed_column: B2 (2)}
        value: false
      - given:
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: *frame_2
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): *grid, columns: *all_k1, beams: *all_b1, slabs: *slabs, loads: [{at: "A1:C3", dead_load: 50 kN}]}
        at: {placed_column: B2 (1)}
        value: false
      - given:
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: {self_weight: false, joint_offsets: false, roof_joints_exempt: false}
          stories: *two
          columns: *k1
          beams: *b1
          layout: *layout_4
        at: {placed_column: B2 (2)}
        value: false
  placed_column.column_margin:
    title: {en: "Column strengths over beam strengths at its joint", id: "Kuat momen kolom dibagi kuat momen balok pada sambungannya"}
    applies: not placed_column.joint_exempt and (not placed_column.pinned_head or placed_column.moment_above > 0)
    formula: >-
      ((0 if placed_column.pinned_head else placed_column.least_moment) + placed_column.moment_above) /
      placed_column.swayed_beam_moments
    examples:
      - {given: *case_4, at: {placed_column: B2 (1), direction: x}, value: 0.98992, within: 0.01}
      - {given: *case_5, at: {placed_column: B2 (2)}, value: n/a}
      - given: {standards: [asce41-17], concrete: *concrete, rebar: *rebar, frame: *frame, stories: *one, columns: *k1, beams: *b1, layout: *layout_3}
        at: {placed_column: A1 (1), direction: y}
        value: n/a
      - given:
          standards: [sni1726-2019, sni2847-2019]
          site: {sds: 0.5}
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: [{name: K1, size: 300x400 mm}]
          beams: [{name: B1, size: 250x500 mm}]
          layout: *layout_3
        at: {placed_column: A1 (1), direction: y}
        value: n/a
  layout.column_margin:
    title: {en: "Column strengths over beam strengths at the mark's worst joint", id: "Kuat momen kolom dibagi kuat momen balok pada sambungan terburuk tipe ini"}
    formula: >-
      layout.least_of_columns(min(placed_column.column_margin, over=sway_way), 1.2)
    examples:
      - {given: *case_4, at: {direction: x, column: K1}, value: 0.47716, within: 0.005}
      - given:
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: [{name: K1, size: 300x400 mm, yield_moment: 118 kN*m}]
          beams: *beams_3
          layout: *layout_2
        at: {direction: x, column: K1}
        value: 1.18
      - given:
          standards: [asce41-17]
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: [{name: K1, size: 300x400 mm, yield_moment: 122 kN*m}]
          beams: *beams_3
          layout: *layout_2
        at: {direction: x, column: K1}
        value: unknown
  layout.joint_beam_moments:
    title: {en: "Sum of the beam strengths at the mark's worst joint", id: "Jumlah kuat momen balok pada sambungan terburuk tipe ini"}
    unit: kN*m
    supplies: [column.joint_beam_moments]
    tolerance: 10 %
    formula: >-
      kN * m * max(layout.of_worst_column(placed_column.swayed_beam_moments / (kN * m), placed_column.column_margin,
      layout.column_margin), over=sway_way)
    examples:
      - {given: *case_4, at: {direction: x, column: K1}, value: 240 kN*m}
  layout.joint_column_moments:
    title: {en: "Sum of the column strengths at the mark's worst joint", id: "Jumlah kuat momen kolom pada sambungan terburuk tipe ini"}
    unit: kN*m
    supplies: [column.joint_column_moments]
    tolerance: 10 %
    formula: >-
      layout.column_margin * layout.joint_beam_moments
    examples:
      - {given: *case_4, at: {direction: x, column: K1}, value: 114.52 kN*m, within: 1 kN*m}
  placed_column.moment_above:
    title: {en: Least strength that the column on it brings to its joint, id: Kuat momen terkecil kolom di atasnya pada sambungannya}
    unit: kN*m
    formula: otherwise(at(0 if placed_column.pinned_foot else placed_column.least_moment, placed_column=placed_column.above), 0)
    examples:
      - given: &stacked
          concrete.fc: 25 MPa
          stories: [{height: 3 m, weight: 100 kN}, {height: 3 m, weight: 100 kN}]
          columns: [{name: K1, size: 400x400 mm, yield_moment: 200 kN*m}]
          beams: [{name: B1, size: 300x600 mm}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            columns: [{mark: K1, at: "A1:B2"}, {mark: K1, at: A1, stories: 2, pinned: start}]
            beams: [{mark: B1, at: "A1:B2"}]
        at: {placed_column: A1 (1)}
        value: 0 kN*m
