# The hinges of each beam, and of the joint on top of each column.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 Table 10-7, evidence: corroborated, fixed: true}

quantities:
  placed_beam.plastic_shear:
    title: {en: Shear from gravity with both ends hinged, id: Geser akibat gravitasi dengan sendi plastis di kedua ujung}
    unit: kN
    formula: >-
      at(placed_beam.support_shear, gravity_load="dead") + frame.live_share * at(placed_beam.support_shear,
      gravity_load="live") + otherwise(at(placed_beam.hinging_shear, strength_basis="expected"), 0)
    examples:
      - given: &box
          concrete: {fc: 20 MPa, modulus: 25000 MPa}
          rebar: {fy: 400 MPa, fyt: 400 MPa}
          building.risk_category: II
          site: {class: D, sds: 0.9, sd1: 0.6}
          hazard: {sxs: 0.5, sx1: 0.5}
          tier3: {procedure: NSP, knowledge: comprehensive}
          stories: [{height: 4 m, weight: 1920 kN, gyration_radius: 4 m}]
          columns:
            - &column {name: K1, size: 400x400 mm, bars: 8D20, ties: D10-100, joint_ties: D10-100, hook_angle: 135 deg,
                cover: 40 mm, lap_length: 1200 mm, yield_moment: 200 kN*m, inertia_factor: 1, torsion_factor: 0}
          beams:
            - &beam {name: B1, size: 300x600 mm, top: 4D20, bottom: 4D20, stirrups: D10-100, hook_angle: 135 deg,
                cover: 40 mm, hogging_moment: 1000 kN*m, sagging_moment: 1000 kN*m, inertia_factor: 1000}
          frame: &options {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false,
            accidental_eccentricity: 0, strength_loss: false}
          layout: &plan
            grid (m): {x: {A: 0, B: 12}, y: {1: 0, 2: 12}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            loads: [{at: "A1:B2", dead_load: 480 kN}]
        value: 172.41 kN
      - {given: &case_1 {<<: *box, layout: {<<: *plan, beams: [{mark: B1, at: "A1:B2", dead_load: 10 kN/m,
          live_load: 8 kN/m}]}}, value: 244.41 kN}
  placed_beam.hinge_hooped:
    title: {en: Its stirrups conform in a hinge, id: Sengkangnya memenuhi syarat daerah sendi plastis}
    type: boolean
    formula:
      - placed_beam.closely_hooped
      - at(placed_beam.stirrup_shear, strength_basis="expected") >= 0.75 * placed_beam.plastic_shear
    examples:
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3214 kN*m, sagging_moment: 3214 kN*m}]}, value: true}
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3345 kN*m, sagging_moment: 3345 kN*m}]}, value: false}
      - {given: {<<: *box, beams: [{<<: *beam, hook_angle: 90 deg}]}, value: false}
  placed_beam.slip_strength:
    title: {en: Shear at which it slips, id: Geser saat mulai tergelincir}
    unit: kN
    formula: at(placed_beam.shear_capacity, strength_basis="expected")
    examples:
      - {given: *box, value: 575 kN, within: 2 kN}
  placed_beam.shear_governs:
    title: {en: It fails in shear before both ends hinge, id: Gagal geser sebelum kedua ujungnya leleh}
    type: boolean
    formula: placed_beam.plastic_shear > placed_beam.slip_strength
    examples:
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3268 kN*m, sagging_moment: 3268 kN*m}]}, value: false}
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3401 kN*m, sagging_moment: 3401 kN*m}]}, value: true}
  placed_beam.shear_hinge:
    title: {en: Backbone and limits in shear, id: Kurva dan batas sendi geser}
    formula: >-
      layout.beam_hinge_table("shear_close", hinge_figure) if placed_beam.stirrup_spacing <= placed_beam.effective_depth /
      2 else layout.beam_hinge_table("shear_wide", hinge_figure)
    examples:
      - {given: {<<: *box, beams: [{<<: *beam, stirrups: D10-270}]}, at: {hinge_figure: b}, value: 0.02}
      - {given: {<<: *box, beams: [{<<: *beam, stirrups: D10-275}]}, at: {hinge_figure: b}, value: 0.01}
  placed_beam.detail_hinge:
    title: {en: What shear or a short splice leaves of a hinge, id: Sisa sendi akibat geser atau lewatan pendek}
    applies: placed_beam.short_splice or placed_beam.shear_governs
    formula: 0 if placed_beam.short_splice and hinge_figure == "c" else placed_beam.shear_hinge
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, beams: [{<<: *beam, lap_length: 300 mm}]}, at: {hinge_figure: c}, value: 0}
      - {given: {<<: *box, beams: [{<<: *beam, lap_length: 300 mm}]}, at: {hinge_figure: a}, value: 0.003}
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3401 kN*m, sagging_moment: 3401 kN*m}]}, at: {hinge_figure: c},
          value: 0.2}
  placed_beam.ductile_hinge:
    title: {en: Backbone and limits were flexure to govern, id: Kurva dan batas bila lentur menentukan}
    formula: >-
      layout.beam_hinge(placed_beam.sagging_balance if bending_sense == "sagging" else placed_beam.hogging_balance,
      placed_beam.hinge_hooped, placed_beam.plastic_index)
    examples:
      - {given: *box, at: {hinge_figure: a}, value: 0.025}
  placed_beam.plastic_index:
    title: {en: Shear stress in a hinge over the root of f'cE in psi, id: Tegangan geser pada sendi dibagi akar f'cE dalam psi}
    formula: layout.shear_index(placed_beam.plastic_shear, placed_beam.width * placed_beam.effective_depth)
    examples:
      - {given: *box, value: 2.3401}
  placed_beam.hinge:
    title: {en: Backbone and limits in flexure, id: Kurva dan batas sendi lentur}
    formula: >-
      min(placed_beam.ductile_hinge, placed_beam.detail_hinge, layout.beam_hinge_table("embedment", hinge_figure) if
      placed_beam.short_embedment and bending_sense == "sagging" else na)
    examples:
      - {given: *box, at: {hinge_figure: a}, value: 0.025}
      - {given: {<<: *box, beams: [{<<: *beam, embedment: 150 mm}]}, at: {hinge_figure: a, bending_sense: sagging}, value: 0.015}
      - {given: {<<: *box, beams: [{<<: *beam, embedment: 150 mm}]}, at: {hinge_figure: a, bending_sense: hogging}, value: 0.025}
  placed_beam.hinge_moment:
    title: {en: Yield moment, id: Momen leleh}
    help:
      en: The slab's bars count in hogging, as stronger beams ask more of the columns and joints.
      id: Tulangan pelat dihitung pada momen negatif, karena balok yang lebih kuat lebih membebani kolom dan hubungan.
    unit: kN*m
    clause: ASCE 41-17 10.3.1.3
    evidence: recalled
    formula: at(placed_beam.sagging_strength if bending_sense == "sagging" else placed_beam.greatest_hogging, strength_basis="expected")
    examples:
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 800 kN*m}]}, at: {bending_sense: hogging}, value: 800 kN*m}
  placed_beam.flexure_law:
    title: {en: Backbone in flexure, id: Kurva sendi lentur}
    type: model
    cases:
      - when: frame.strength_loss
        then: layout.hardening_backbone(placed_beam.hinge_moment, placed_beam.hinge, placed_beam.short_splice)
      - otherwise: plastic_law(placed_beam.hinge_moment).law
    examples:
      - {given: {<<: *box, beams: [{name: B1, size: 300x600 mm}]}, value: unknown}
  placed_beam.may_slip:
    title: {en: Its shear strength is within reach of its hardened hinges, id: Kuat gesernya dapat dicapai oleh sendi yang mengeras}
    type: boolean
    formula:
      - frame.strength_loss
      - 1.1 * placed_beam.plastic_shear > placed_beam.slip_strength
    examples:
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3335 kN*m, sagging_moment: 3335 kN*m}]}, value: false}
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 3088 kN*m, sagging_moment: 3088 kN*m}], frame: {<<: *options,
          strength_loss: true}}, value: true}
      - {given: {<<: *box, beams: [{<<: *beam, hogging_moment: 2977 kN*m, sagging_moment: 2977 kN*m}], frame: {<<: *options,
          strength_loss: true}}, value: false}
  placed_beam.shear_law:
    title: {en: Backbone in shear, id: Kurva sendi geser}
    type: model
    applies: placed_beam.may_slip
    formula: layout.plateau_backbone(placed_beam.slip_strength, placed_beam.shear_hinge)
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, frame: {<<: *options, strength_loss: true}}, value: n/a}
  placed_beam.lever:
    title: {en: Lever arm of its bars, id: Lengan momen tulangannya}
    help:
      en: With no bars it is taken from the depth, and the joint is then U.
      id: Tanpa tulangan, nilainya diambil dari tinggi balok, dan hubungannya berstatus U.
    unit: mm
    clause: ASCE 41-17 10.4.2.3.2
    evidence: recalled
    formula: 0.9 * if_unknown(placed_beam.effective_depth, placed_beam.depth)
    examples:
      - {given: *box, value: 486 mm}
  placed_column.joint_height:
    title: {en: Height between the middles of the columns at its joint, id: Tinggi antara tengah kolom di atas dan di bawah hubungannya}
    applies: applicable(placed_column.above)
    unit: m
    clause: Statics
    formula: at((story.height + shift(story.height, story=1)) / 2, story=placed_column.story)
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, stories: [{height: 4 m, weight: 960 kN, gyration_radius: 4 m}, {height: 3 m, weight: 960 kN,
          gyration_radius: 4 m}]}, at: {placed_column: A1 (1)}, value: 3.5 m}
      # A column that stops below the roof.
      - {given: {<<: *box, stories: [&floor {height: 4 m, weight: 960 kN, gyration_radius: 4 m}, *floor], layout: {<<: *plan,
          columns: [{mark: K1, at: "A1:B2"}, {mark: none, at: B2, stories: 2}]}}, at: {placed_column: B2 (1)}, value: n/a}
  placed_column.joint_overload:
    title: {en: Joint shear from hinged beams over the joint's strength, id: Geser hubungan akibat balok leleh dibagi kekuatannya}
    clause: ASCE 41-17 Table 10-11
    formula: >-
      at(max(placed_column.joint_hinging_shear, over=placed_beam) / max(placed_column.joint_strength, N),
      strength_basis="expected")
    examples:
      - {given: *box, value: 1.0798}
  placed_column.light_joint:
    title: {en: Backbone and limits of its joint under a light load, id: Kurva dan batas hubungannya pada beban aksial kecil}
    clause: ASCE 41-17 Table 10-11
    applies: placed_column.has_joint
    formula: layout.joint_hinge_by_shear(placed_column.joint_class, placed_column.joint_conforming, "light", placed_column.joint_overload)
    examples:
      - {given: *box, at: {hinge_figure: b}, value: 0.02}
  placed_column.heavy_joint:
    title: {en: Backbone and limits of its joint under a heavy load, id: Kurva dan batas hubungannya pada beban aksial besar}
    clause: ASCE 41-17 Table 10-11
    applies: placed_column.has_joint
    formula: layout.joint_hinge_by_shear(placed_column.joint_class, placed_column.joint_conforming, "heavy", placed_column.joint_overload)
    examples:
      - {given: *box, at: {hinge_figure: b}, value: 0.02}
  placed_column.joint_hinge:
    title: {en: Backbone of its joint under gravity's load, id: Kurva hubungannya pada beban gravitasi}
    clause: ASCE 41-17 Table 10-11
    formula: layout.joint_hinge_by_axial(placed_column.service_index, placed_column.light_joint, placed_column.heavy_joint)
    examples:
      - {given: *box, at: {hinge_figure: b}, value: 0.02}
  placed_column.joint_law:
    title: {en: Backbone of its joint, id: Kurva hubungan balok-kolomnya}
    type: model
    clause: ASCE 41-17 Table 10-11
    applies: frame.strength_loss and placed_column.has_joint
    formula: layout.plateau_backbone(max(at(placed_column.joint_strength, strength_basis="expected"), N), placed_column.joint_hinge)
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}], frame: {<<: *options, strength_loss: true}}, value: unknown}
  frame.beam_laws:
    title: {en: The hinges of the beams and joints, id: Sendi plastis balok dan hubungan}
    type: model
    formula: >-
      beam_laws(at(placed_beam.flexure_law, bending_sense="sagging"), at(placed_beam.flexure_law,
      bending_sense="hogging"), placed_beam.shear_law, placed_beam.lever, placed_column.joint_law,
      placed_column.joint_height).laws
    examples:
      - {given: {<<: *box, beams: [{name: B1, size: 300x600 mm}]}, value: unknown}
