# The design strength of each beam against its factored forces.
with: [sni1726, sni2847-2019]
defaults: {clause: "SNI 2847:2019 9.5, 22.3 and 22.5", evidence: recalled, fixed: true}

facts:
  beam.span_bottom:
    title: {en: Bottom bars in the span, id: Tulangan bawah lapangan}
    help: {en: Such as 5D19., id: Misalnya 5D19.}
    type: text
    axes: [beam]
    notation: bars
    fills: {area: beam.span_bottom_area}
  beam.span_bottom_area:
    title: {en: Area of the bottom bars in the span, id: Luas tulangan bawah lapangan}
    unit: mm2
    axes: [beam]
    plausible: [50 mm2, 30000 mm2]
    default: if_unknown(beam.bottom_continuous_area, beam.bottom_area)

functions:
  layout.greatest_of_beams:
    title: {en: Greatest ratio among the members of each mark, id: Rasio terbesar di antara komponen tiap tipe}
    arguments: {ratio: 1}
    formula: max(ratio if placed_beam.mark == beam else na, over=placed_beam)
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
  layout.design_beam_moment:
    title: {en: Design moment strength of a beam, id: Kuat momen desain balok}
    arguments: {flange: mm, pulled: mm2, pushed: mm2, reach: mm}
    unit: kN*m
    formula: >-
      beam_strength(layout.design_law, placed_beam.width, placed_beam.depth, flange, placed_beam.slab_thickness,
      pulled, reach, pushed, placed_beam.depth - reach).moment
    examples:
      - {given: *box, with: {flange: 0 mm, pulled: 1000 mm2, pushed: 0 mm2, reach: 440 mm}, value: 147.1 kN*m, within: 1.8 kN*m}
  layout.design_beam_shear:
    title: {en: Design shear strength of a beam at a spacing, id: Kuat geser desain balok pada suatu spasi}
    arguments: {spacing: mm}
    unit: kN
    formula: >-
      0.75 * (placed_beam.nominal_concrete_shear + at(layout.counted_ties(beam.stirrup_area, spacing, beam.width,
      beam.effective_depth), beam=placed_beam.mark))
    examples:
      - {given: *box, with: {spacing: 100 mm}, value: 229.6 kN, within: 2.8 kN}

quantities:
  placed_beam.design_hogging:
    title: {en: Design strength in hogging, id: Kuat momen negatif desain}
    symbol: φMn-
    unit: kN*m
    formula: layout.design_beam_moment(0, placed_beam.top_area, placed_beam.bottom_area, placed_beam.effective_depth)
    examples:
      - {given: *box, value: 165.7 kN*m, within: 2 kN*m}
  placed_beam.design_sagging:
    title: {en: Design strength in sagging near the supports, id: Kuat momen positif desain di tumpuan}
    symbol: φMn+
    unit: kN*m
    formula: >-
      layout.design_beam_moment(placed_beam.width + placed_beam.overhang, placed_beam.bottom_area,
      placed_beam.top_area, placed_beam.effective_depth)
    examples:
      - {given: *box, value: 126.6 kN*m, within: 1.5 kN*m}
  placed_beam.design_span:
    title: {en: Design strength in sagging in the span, id: Kuat momen positif desain di lapangan}
    symbol: φMn+
    unit: kN*m
    formula: >-
      layout.design_beam_moment(placed_beam.width + placed_beam.overhang, at(beam.span_bottom_area,
      beam=placed_beam.mark), 0, placed_beam.effective_depth)
    examples:
      - {given: *box, value: 126.7 kN*m, within: 1.5 kN*m}
      - {given: {<<: *box, beams: [{<<: *b1, span_bottom: 5D19}]}, value: 202.1 kN*m, within: 2.4 kN*m}
  placed_beam.design_hogging_ratio:
    title: {en: Ratio in hogging, id: Rasio momen negatif}
    formula: layout.worst_case(max(placed_beam.factored_hogging, 0) / max(placed_beam.design_hogging, N * m))
    examples:
      - {given: *box, value: 0.9059, within: 0.011}
  placed_beam.design_sagging_ratio:
    title: {en: Ratio in sagging, id: Rasio momen positif}
    formula: >-
      layout.worst_case(max(placed_beam.factored_span / max(placed_beam.design_span, N * m),
      placed_beam.factored_sagging / max(placed_beam.design_sagging, N * m)))
    examples:
      - {given: *box, value: 0.8016, within: 0.0096}
  placed_beam.given_hogging_ratio:
    title: {en: "Ratio in hogging, from a strength that its mark gives", id: "Rasio momen negatif, menurut kuat momen masukan tipenya"}
    formula: >-
      layout.worst_case(layout.given_ratio(placed_beam.factored_hogging, at(beam.hogging_moment,
      beam=placed_beam.mark)))
    examples:
      - {given: {<<: *box, beams: [{<<: *b1, hogging_moment: 100 kN*m}]}, value: 2.085, within: 0.025}
  placed_beam.given_sagging_ratio:
    title: {en: "Ratio in sagging, from a strength that its mark gives", id: "Rasio momen positif, menurut kuat momen masukan tipenya"}
    formula: >-
      layout.worst_case(layout.given_ratio(max(placed_beam.factored_span, placed_beam.factored_sagging),
      at(beam.sagging_moment, beam=placed_beam.mark)))
    examples:
      - {given: {<<: *box, beams: [{<<: *b1, sagging_moment: 100 kN*m}]}, value: 1.411, within: 0.017}
  placed_beam.design_flexure_ratio:
    title: {en: Ratio in flexure, id: Rasio lentur}
    formula: >-
      layout.worst_of(placed_beam.design_hogging_ratio, placed_beam.design_sagging_ratio,
      layout.worst_of(placed_beam.given_hogging_ratio, placed_beam.given_sagging_ratio, 0))
    examples:
      - {given: *box, value: 0.9059, within: 0.011}
  placed_beam.design_shear_ratio:
    title: {en: Ratio in shear, id: Rasio geser}
    formula: >-
      layout.worst_case(max(placed_beam.factored_shear / layout.design_beam_shear(beam.end_spacing),
      placed_beam.factored_mid_shear / layout.design_beam_shear(beam.mid_spacing)))
    examples:
      - {given: *box, value: 0.8613, within: 0.01}
  placed_beam.design_ratio:
    title: {en: "Governing ratio of factored force to design strength, SNI 2847", id: "Rasio gaya terfaktor terhadap kuat desain yang menentukan, SNI 2847"}
    listed: true
    formula: layout.worst_of(placed_beam.design_flexure_ratio, placed_beam.design_shear_ratio, 0)
    examples:
      - {given: *box, value: 0.9059, within: 0.018}
  placed_beam.design_action:
    title: {en: "Governing action, SNI 2847", id: "Aksi yang menentukan, SNI 2847"}
    listed: true
    applies: placed_beam.design_ratio >= 0
    choices:
      flexure: {en: Flexure, id: Lentur}
      shear: {en: Shear, id: Geser}
    formula: >-
      "shear" if if_unknown(placed_beam.design_shear_ratio >= placed_beam.design_ratio, false) else "flexure"
    examples:
      - {given: *box, value: flexure}
      - {given: {<<: *box, beams: [{name: B1, size: 300x500 mm, hogging_moment: 900 kN*m, sagging_moment: 900 kN*m}]}, value: unknown}
  sni2847.beam_design_ratio:
    title: {en: Greatest ratio of the mark, id: Rasio terbesar pada tipe ini}
    formula: >-
      layout.governing(layout.greatest_of_beams(if_unknown(placed_beam.design_ratio, 0)),
      layout.greatest_of_beams(placed_beam.design_ratio))
    examples:
      - {given: *box, value: 0.9059, within: 0.018}

checks:
  sni2847.beam_design_strength:
    title: {en: Design strength of the beams, id: Kuat desain balok}
    statement:
      en: Each beam can carry its factored hogging and sagging moments and its factored shear.
      id: Tiap balok mampu memikul momen negatif, momen positif, dan geser terfaktornya.
    needs:
      - frame.carries_weight
      - layout.landings_judged
      - not if_unknown(beam.short_splice, false)
      - not if_unknown(beam.embedded_stress < rebar.fy, false)
    complies: sni2847.beam_design_ratio <= 1
    remedy:
      en: Strengthen the beams, or add walls that take the earthquake from them.
      id: Perkuat balok, atau tambahkan dinding geser yang mengambil alih gaya gempa.
    examples:
      - {given: *box, status: C}
      - {given: {<<: *box, beams: [*b1, {name: X1}]}, at: {beam: X1}, status: N/A}
      - {given: {<<: *box, beams: [{<<: *b1, top: 3D19}]}, status: NC}
      - {given: {<<: *box, beams: [{name: B1, size: 300x500 mm, hogging_moment: 900 kN*m, sagging_moment: 900 kN*m}]}, status: U}
      - {given: {<<: *box, design.period: 0.4 s}, status: U}
      - {given: {<<: *box, sni.r: 8, stories: [{height: 4 m, weight: 540 kN}]}, status: U}
      - {given: {<<: *box, beams: [{<<: *b1, hogging_moment: 213 kN*m}]}, status: C}
      - {given: {<<: *box, beams: [{<<: *b1, hogging_moment: 204 kN*m}]}, status: NC}
      - {given: {<<: *box, beams: [{<<: *b1, lap_length: 300 mm}]}, status: U}
      - {given: {<<: *box, beams: [{<<: *b1, embedment: 150 mm}]}, status: U}
