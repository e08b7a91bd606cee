# The shear that the beams of a special frame must carry once their ends have hinged.
with: [sni2847-2019]
defaults: {clause: SNI 2847:2019 18.6.5, evidence: recalled, fixed: true}

functions:
  layout.design_tie_shear:
    title: {en: Nominal shear that ties or stirrups carry, id: Geser nominal yang dipikul sengkang}
    clause: SNI 2847:2019 22.5.1.2 and 22.5.10.5
    arguments: {area: mm2, spacing: mm, width: mm, depth: mm}
    unit: kN
    formula: >-
      depth * min(area * min(rebar.fyt, 420 * MPa) / spacing, 0.66 * at(concrete.root_strength, strength_basis="specified") * width)
    examples:
      - given: {concrete: &concrete {fc: 20 MPa}, rebar: {fy: 400 MPa, fyt: 500 MPa}}
        with: {area: 200 mm2, spacing: 200 mm, width: 250 mm, depth: 400 mm}
        value: 168 kN
      - {given: {concrete: *concrete, rebar: &rebar {fy: 400 MPa, fyt: 280 MPa}}, with: {area: 200 mm2, spacing: 50 mm, width: 250 mm, depth: 400 mm}, value: 295.16 kN}
  layout.design_stirrup_shear:
    title: {en: Nominal shear that a beam's stirrups carry at a spacing, id: Geser nominal yang dipikul sengkang balok pada suatu spasi}
    arguments: {spacing: mm}
    unit: kN
    formula: >-
      at(layout.design_tie_shear(beam.stirrup_area, spacing, beam.width, beam.effective_depth), beam=placed_beam.mark)
    examples:
      - given: &case
          standards: &standards [sni1726-2019, sni2847-2019]
          site: &site {sds: 0.5}
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: &frame {self_weight: false, joint_offsets: false}
          stories: &one [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 0 kPa, live_load: 0 kPa}]
          columns: &k1 [{name: K1, size: 300x400 mm, bars: 8D19, ties: D10-100/150, cover: 30 mm, lap_length: 1500 mm}]
          beams: &b1 [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm}]
          layout: &layout {grid (m): &bay {x: {A: 0, B: 5}, y: {1: 0}}, columns: [{mark: K1, at: A1-B1}], beams: &beams [{mark: B1, at: A1-B1, dead_load: 20 kN/m, live_load: 10 kN/m}]}
        with: {spacing: 100 mm}
        value: 198.8 kN

quantities:
  placed_beam.probable_shear:
    title: {en: "Shear from its probable moments", id: "Geser akibat momen maksimum yang mungkin terjadi"}
    unit: kN
    applies: placed_beam.hinges_in_sway
    formula: >-
      at(placed_beam.hinging_shear, strength_basis="probable")
    examples:
      - {given: *case, at: {placed_beam: A1-B1 (1)}, value: 53.664 kN, within: 0.5 kN}
      - given: &case_2
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: *b1
          layout: &layout_2 {grid (m): *bay, columns: [{mark: K1, at: A1}], beams: *beams}
        at: {placed_beam: A1-B1 (1)}
        value: n/a
  placed_beam.capacity_shear:
    title: {en: "Shear from its probable moments and factored gravity", id: "Geser akibat momen maksimum yang mungkin terjadi dan gravitasi terfaktor"}
    unit: kN
    formula: >-
      placed_beam.probable_shear + sum(placed_beam.support_shear * (1.2 + layout.vertical_effect if gravity_load == "dead"
      else 1), over=gravity_load)
    examples:
      - {given: *case, at: {placed_beam: A1-B1 (1)}, value: 143.66 kN, within: 1 kN}
      - given: &case_3
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm, hogging_moment: 332.4 kN*m, sagging_moment: 100 kN*m}]
          layout: *layout
        at: {placed_beam: A1-B1 (1)}
        value: 182 kN
      - {given: *case_2, at: {placed_beam: A1-B1 (1)}, value: n/a}
  placed_beam.nominal_concrete_shear:
    title: {en: "Nominal shear that its concrete carries", id: "Geser nominal yang dipikul betonnya"}
    unit: kN
    formula: >-
      at(at(beam.concrete_shear, strength_basis="specified"), beam=placed_beam.mark)
    examples:
      - {given: *case, at: {placed_beam: A1-B1 (1)}, value: 85.91 kN}
  placed_beam.hinge_shear_strength:
    title: {en: "Nominal shear strength in its hinges", id: "Kuat geser nominal di daerah sendi plastis"}
    unit: kN
    formula: >-
      layout.design_stirrup_shear(beam.end_spacing) + (0 if 2 * placed_beam.probable_shear >= placed_beam.capacity_shear
      else placed_beam.nominal_concrete_shear)
    examples:
      - {given: *case_3, at: {placed_beam: A1-B1 (1)}, value: 198.8 kN}
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm, hogging_moment: 313.6 kN*m, sagging_moment: 100 kN*m}]
          layout: *layout
        at: {placed_beam: A1-B1 (1)}
        value: 284.71 kN
      - {given: *case_2, at: {placed_beam: A1-B1 (1)}, value: n/a}
  placed_beam.capacity_margin:
    title: {en: "Design shear strength over its capacity shear", id: "Kuat geser desain dibagi geser kapasitasnya"}
    formula: >-
      0.75 * min(placed_beam.hinge_shear_strength, placed_beam.nominal_concrete_shear +
      layout.design_stirrup_shear(beam.mid_spacing)) / placed_beam.capacity_shear
    examples:
      - {given: *case, at: {placed_beam: A1-B1 (1)}, value: 0.96742, within: 0.01}
      - {given: *case_2, at: {placed_beam: A1-B1 (1)}, value: n/a}
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: &beams_2 [{name: B1, size: 250x500 mm}]
          layout: *layout_2
        at: {placed_beam: A1-B1 (1)}
        value: n/a
  sni2847.beam_shear_margin:
    title: {en: "Least design shear strength over capacity shear of the mark", id: "Kuat geser desain dibagi geser kapasitas yang terkecil pada tipe ini"}
    symbol: φVn/Ve
    applies: sni2847.special_frame
    formula: >-
      min(placed_beam.capacity_margin if placed_beam.mark == beam else na, over=placed_beam)
    examples:
      - {given: *case, value: 0.96742, within: 0.01}
      - given: &case_4
          standards: *standards
          site: *site
          sni2847.special_frame: false
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: *b1
          layout: *layout
        value: n/a
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          walls: [{name: W1, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200}]
          layout: {grid (m): *bay, walls: [{mark: W1, at: A1-B1}], loads: [{at: A1-B1, dead_load: 200 kN, live_load: 80 kN}]}
        value: n/a

checks:
  sni2847.beam_capacity_shear:
    title: {en: Capacity shear of the beams, id: Geser kapasitas balok}
    statement:
      en: Each beam of the frames can carry the shear from its probable end moments together with factored gravity.
      id: Tiap balok rangka mampu memikul geser akibat momen ujung maksimum yang mungkin terjadi beserta gravitasi terfaktor.
    complies: sni2847.beam_shear_margin >= 1
    remedy:
      en: Wrap or jacket the beams, or add walls or bracing.
      id: Bungkus atau pasang jaket pada balok, atau tambahkan dinding geser atau bresing.
    examples:
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm, hogging_moment: 117.4 kN*m, sagging_moment: 100 kN*m}]
          layout: *layout
        status: C
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: [{name: B1, size: 250x500 mm, top: 4D16, bottom: 2D16, stirrups: D10-100/200, cover: 30 mm, hogging_moment: 143.5 kN*m, sagging_moment: 100 kN*m}]
          layout: *layout
        status: NC
      - given:
          standards: *standards
          site: *site
          sni2847.special_frame: true
          concrete: *concrete
          rebar: *rebar
          frame: *frame
          stories: *one
          columns: *k1
          beams: *beams_2
          layout: *layout
        status: U
      - {given: *case_4, status: N/A}
