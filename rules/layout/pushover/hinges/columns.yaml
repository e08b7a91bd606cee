# The hinges of each column: in flexure at both ends, and in shear.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 Table 10-8, evidence: corroborated, fixed: true}

functions:
  layout.column_developed_loss:
    title: {en: "a of each column, were its bars developed", id: Nilai a tiap kolom bila tulangannya tersalur penuh}
    arguments: {axial: 1}
    formula: layout.developed_loss(axial, placed_column.hinge_ties, placed_column.shear_index, placed_column.round_hooped)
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
        with: {axial: 0.2}
        value: 0.028719
  layout.column_loss:
    title: {en: a of each column, id: Nilai a tiap kolom}
    symbol: a
    arguments: {axial: 1}
    formula: 0 if placed_column.brittle else min(layout.column_developed_loss(axial), placed_column.splice_loss)
    examples:
      - {given: *box, with: {axial: 0.2}, value: 0.028719}
      - {given: {<<: *box, columns: [{<<: *column, lap_length: 300 mm}]}, with: {axial: 0.2}, value: 0.025}
      - {given: {<<: *box, columns: [{<<: *column, ties: D6-400}]}, with: {axial: 0.2}, value: 0}
  layout.column_developed_failure:
    title: {en: "b of each column, were its bars developed", id: Nilai b tiap kolom bila tulangannya tersalur penuh}
    arguments: {axial: 1}
    formula: >-
      layout.developed_failure(axial, placed_column.confinement, layout.column_developed_loss(axial),
      placed_column.round_hooped)
    examples:
      - {given: *box, with: {axial: 0.2}, value: 0.046691}
  layout.column_failure:
    title: {en: b of each column, id: Nilai b tiap kolom}
    symbol: b
    arguments: {axial: 1}
    cases:
      - when: placed_column.brittle
        then: 0
      - when: placed_column.short_splice
        then: min(layout.column_developed_failure(axial), layout.spliced_failure(axial, placed_column.hinge_ties, layout.column_loss(axial)))
      - otherwise: layout.column_developed_failure(axial)
    examples:
      - {given: *box, with: {axial: 0.2}, value: 0.046691}
      - {given: {<<: *box, columns: [{<<: *column, lap_length: 300 mm}]}, with: {axial: 0.2}, value: 0.042124}
  layout.column_residual:
    title: {en: c of each column, id: Nilai c tiap kolom}
    symbol: c
    arguments: {axial: 1}
    formula: >-
      min(layout.developed_residual(axial), layout.spliced_residual(placed_column.hinge_ties) if
      placed_column.short_splice else na)
    examples:
      - {given: *box, with: {axial: 0.2}, value: 0.16}
  layout.column_yield:
    title: {en: Yield moment of each column, id: Momen leleh tiap kolom}
    clause: ASCE 41-17 10.3.3
    arguments: {axial: kN, along_x: kN*m, along_y: kN*m}
    unit: kN*m
    cases:
      - when: placed_column.moment_given
        then: layout.column_moment("expected", axial, along_x, along_y)
      - otherwise: moment_strength(placed_column.hinge_section, axial, along_x, along_y).moment
    examples:
      - {given: *box, with: {axial: 100 kN, along_x: 1 kN*m, along_y: 0 kN*m}, value: 200 kN*m}

quantities:
  column.developed_section:
    title: {en: Its section with every bar developed, id: Penampangnya bila semua tulangan tersalur penuh}
    type: model
    clause: ASCE 41-17 10.3.3
    formula: >-
      column_section(layout.graded_law(rebar.strength, column.grade), column.width, column.depth, column.circular, column.bar_area,
      column.bars_along_x, column.bars_along_y, column.bar_edge).section
    examples:
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}]}, value: unknown}
  placed_column.hinge_section:
    title: {en: The section that yields, id: Penampang yang leleh}
    help:
      en: With no lap length the bars are taken as developed, so that there is a curve. The column itself stays U.
      id: Tanpa panjang lewatan, tulangan dianggap tersalur penuh agar kurva tetap ada. Kolomnya sendiri tetap U.
    type: model
    clause: ASCE 41-17 10.3.3
    formula: >-
      at(if_unknown(column.section, column.developed_section), strength_basis="expected", column=placed_column.mark)
    examples:
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}]}, value: unknown}
  placed_column.service_moment:
    title: {en: Yield moment under gravity's load, id: Momen leleh pada beban gravitasi}
    unit: kN*m
    clause: ASCE 41-17 10.3.3
    formula: layout.column_yield(placed_column.service_axial, kN * m if section_axis == "x" else 0, 0 if section_axis == "x" else kN * m)
    examples:
      - {given: *box, value: 200 kN*m}
  placed_column.gross_strength:
    title: {en: Area times the expected strength of the concrete, id: Luas dikali kuat beton ekspektasi}
    symbol: Ag f'cE
    unit: kN
    formula: placed_column.area * at(placed_column.concrete_strength, strength_basis="expected")
    examples:
      - {given: *box, value: 4800 kN}
  placed_column.service_index:
    title: {en: Compression from gravity over Ag f'cE, id: Gaya tekan gravitasi dibagi Ag f'cE}
    formula: placed_column.service_axial / placed_column.gross_strength
    examples:
      - {given: *box, value: 0.1}
  placed_column.hinge_ties:
    title: {en: Ratio of the ties that counts in a hinge, id: Rasio sengkang yang diperhitungkan pada sendi}
    symbol: ρt
    formula: min(placed_column.counted_ties, 0.0175)
    examples:
      - {given: *box, value: 0.003927}
      - {given: {<<: *box, columns: [{<<: *column, ties: 4D16-50}]}, value: 0.0175}
  placed_column.confinement:
    title: {en: Ratio of the ties times their strength over the concrete's, id: Rasio sengkang dikali kuatnya dibagi kuat beton}
    formula: placed_column.hinge_ties * at(rebar.tie_strength / concrete.strength, strength_basis="expected")
    examples:
      - {given: *box, value: 0.06545}
  placed_column.round_hooped:
    title: {en: It is round and has seismic hoops, id: Kolom bulat dengan sengkang gempa}
    type: boolean
    formula: placed_column.circular and placed_column.ties_anchored
    examples:
      - {given: *box, value: false}
      - {given: {<<: *box, columns: [{<<: *column, size: D400 mm, hook_angle: 90 deg}]}, value: false}
      - {given: {<<: *box, columns: [{<<: *column, size: D400 mm}]}, value: true}
  placed_column.splice_loss:
    title: {en: a of its short splice, id: Nilai a lewatan pendeknya}
    applies: placed_column.short_splice
    formula: >-
      layout.spliced_loss(placed_column.hinge_ties, placed_column.steel_ratio * at(rebar.strength / rebar.tie_strength,
      strength_basis="expected"), placed_column.lap_sets)
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, columns: [{<<: *column, lap_length: 500 mm, ties: D10-200}]}, value: 0.015625}
  placed_column.lap_sets:
    title: {en: Lap length over the spacing of the ties, id: Panjang lewatan dibagi spasi sengkang}
    formula: at(column.lap_length / column.widest_spacing, column=placed_column.mark)
    examples:
      - {given: *box, value: 12}
  placed_column.level_axial:
    title: {en: Axial forces at which its backbone is worked out, id: Gaya aksial tempat kurva sendinya dihitung}
    unit: kN
    formula: layout.level_axial(axial_strength(placed_column.hinge_section).tension, placed_column.gross_strength)
    examples:
      - {given: *box, at: {axial_level: t50}, value: -628.32 kN}
  placed_column.level_moment:
    title: {en: Yield moment at each axial force, id: Momen leleh pada tiap gaya aksial}
    unit: kN*m
    clause: ASCE 41-17 10.3.3
    formula: >-
      layout.column_yield(placed_column.level_axial, kN * m if section_axis == "x" else 0, 0 if
      section_axis == "x" else kN * m)
    examples:
      - {given: *box, value: 200 kN*m}
  placed_column.level_loss:
    title: {en: a at each axial force, id: Nilai a pada tiap gaya aksial}
    formula: layout.column_loss(layout.axial_share(axial_level))
    examples:
      - {given: *box, at: {axial_level: n20}, value: 0.028719}
  placed_column.level_failure:
    title: {en: b at each axial force, id: Nilai b pada tiap gaya aksial}
    formula: layout.column_failure(layout.axial_share(axial_level))
    examples:
      - {given: *box, at: {axial_level: n20}, value: 0.046691}
  placed_column.level_residual:
    title: {en: c at each axial force, id: Nilai c pada tiap gaya aksial}
    formula: layout.column_residual(layout.axial_share(axial_level))
    examples:
      - {given: *box, at: {axial_level: n20}, value: 0.16}
  placed_column.diagonal_moment:
    title: {en: Strength with both moments in proportion to their strengths, id: Kekuatan bila kedua momen sebanding dengan kekuatannya}
    unit: kN*m
    clause: ASCE 41-17 10.3.3
    formula: >-
      layout.column_yield(placed_column.service_axial, at(placed_column.service_moment, section_axis="x"),
      at(placed_column.service_moment, section_axis="y"))
    examples:
      - {given: *box, value: 200 kN*m}
  placed_column.hinge_exponent:
    title: {en: Exponent of the interaction of its moments, id: Eksponen interaksi momennya}
    clause: ASCE 41-17 10.3.3
    formula: >-
      layout.interaction_exponent(placed_column.diagonal_moment / max(sqrt(sum(placed_column.service_moment ** 2,
      over=section_axis)), N * m))
    examples:
      - {given: *box, value: 2}
      # By the stress block under 480 kN, the bars give 249 kN m about an axis and 224 kN m about a diagonal.
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-100, cover: 40 mm,
          lap_length: 1200 mm}]}, value: 1.52, within: 0.1}
  placed_column.short_shear_strength:
    title: {en: Shear strength of the part above a low panel, id: Kuat geser bagian di atas dinding pengisi yang rendah}
    unit: kN
    clause: ASCE 41-17 Eq. 10-3
    formula: >-
      layout.column_shear("expected", placed_column.service_axial, placed_column.shear_span *
      placed_column.own_free_height / placed_column.own_clear_height, 1)
    examples:
      - {given: *box, value: 378.19 kN}
  placed_column.level_peak:
    title: {en: Peak over yield moment at each axial force, id: Momen puncak dibagi momen leleh pada tiap gaya aksial}
    formula: layout.hinge_peak(placed_column.level_loss, placed_column.short_splice)
    examples:
      - {given: *box, at: {axial_level: n10}, value: 1.1}
      - {given: {<<: *box, columns: [{<<: *column, lap_length: 300 mm}]}, at: {axial_level: n10}, value: 1}
  placed_column.flexure_law:
    title: {en: Backbone in flexure, id: Kurva sendi lentur}
    type: model
    cases:
      - when: frame.strength_loss
        then: >-
          hardening_law(placed_column.level_moment, placed_column.level_peak, placed_column.level_loss,
          placed_column.level_failure, placed_column.level_residual).law
      - otherwise: plastic_law(placed_column.level_moment).law
    examples:
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}]}, value: unknown}
  placed_column.shear_law:
    title: {en: Backbone in shear, id: Kurva sendi geser}
    help:
      en: It falls to its residual strength as soon as it reaches VCol0E, and fails at a slip of b times its height.
      id: Kekuatannya turun ke kekuatan sisa begitu mencapai VCol0E, dan runtuh pada geseran sebesar b dikali tingginya.
    type: model
    evidence: unsure
    applies: frame.strength_loss
    formula: >-
      plateau_law(at(placed_column.shear_strength, strength_basis="expected"), 0,
      layout.column_failure(placed_column.service_index), layout.column_residual(placed_column.service_index)).law
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}], frame: {<<: *options, strength_loss: true}}, value: unknown}
  placed_column.short_shear_law:
    title: {en: Backbone in shear above a low panel, id: Kurva sendi geser di atas dinding pengisi yang rendah}
    type: model
    evidence: unsure
    applies: frame.strength_loss
    formula: >-
      plateau_law(placed_column.short_shear_strength, 0, layout.column_failure(placed_column.service_index),
      layout.column_residual(placed_column.service_index)).law
    examples:
      - {given: *box, value: n/a}
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}], frame: {<<: *options, strength_loss: true}}, value: unknown}
  frame.column_laws:
    title: {en: The hinges of the columns, id: Sendi plastis kolom}
    type: model
    formula: >-
      column_laws(placed_column.level_axial, placed_column.flexure_law, placed_column.hinge_exponent,
      placed_column.shear_law, placed_column.short_shear_law).laws
    examples:
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}]}, value: unknown}
