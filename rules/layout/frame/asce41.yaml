# The frame with the rigidities of ASCE 41-17.
with: [asce41-17]
defaults: {clause: Structural analysis, evidence: corroborated, fixed: true}

quantities:
  frame.live_share:
    title: {en: Share of the live load present in an earthquake, id: Porsi beban hidup yang bekerja saat gempa}
    clause: ASCE 41-17 7.2.2
    evidence: recalled
    formula: 0.25
    examples:
      - {value: 0.25}
  placed_column.gravity_axial:
    title: {en: Compression from gravity in an earthquake, id: Gaya tekan gravitasi saat gempa}
    symbol: NUG
    clause: ASCE 41-17 7.2.2, Eq. 7-3
    evidence: recalled
    unit: kN
    formula: placed_column.dead_axial + frame.live_share * placed_column.live_axial
    examples:
      - given: &box
          concrete.fc: 20 MPa
          building.risk_category: II
          site: {class: D, sds: 0.9, sd1: 0.6}
          hazard: {sxs: 0.9, sx1: 0.6}
          stories: [{height: 4 m, weight: 600 kN, gyration_radius: 6 m}]
          story.mass_centre (m): {x: 10, y: 6}
          concrete.modulus: 25000 MPa
          columns: [{name: K1, size: 300x300 mm, torsion_factor: 0}]
          beams: [{name: B1, size: 300x600 mm, inertia_factor: 1000}]
          frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false}
          layout: &plan
            grid (m): {x: {A: 0, B: 20}, y: {1: 0, 2: 12}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            loads: [{at: "A1:B2", dead_load: 150 kN, live_load: 40 kN}]
        value: 160 kN
  placed_column.table_factor:
    title: {en: Share of the gross inertia by the standard, id: Faktor inersia bruto menurut standar}
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: interpolate(placed_column.gravity_axial / (placed_column.area * 1.5 * concrete.fc * placed_column.grade), 0.1, 0.3, 0.5, 0.7)
    examples:
      - {given: *box, value: 0.3}
      - {given: {<<: *box, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 810 kN}]}}, value: 0.5}
      - {given: {<<: *box, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 1500 kN}]}}, value: 0.7}
  placed_column.inertia_factor:
    title: {en: Share of its gross inertia, id: Faktor inersia brutonya}
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: if_unknown(at(column.inertia_factor, column=placed_column.mark), placed_column.table_factor)
    examples:
      - {given: *box, value: 0.3}
      - {given: {<<: *box, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 810 kN}]}}, value: 0.5}
      - {given: {<<: *box, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 1500 kN}]}}, value: 0.7}
      - {given: {<<: *box, columns: [{name: K1, size: 300x300 mm, inertia_factor: 1}]}, value: 1}
  placed_beam.table_factor:
    title: {en: Share of the gross inertia by the standard, id: Faktor inersia bruto menurut standar}
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: 0.3 * layout.flange_gain(placed_beam.overhang / placed_beam.width, placed_beam.slab_share)
    examples:
      - {given: *box, value: 0.3}
  placed_beam.inertia_factor:
    title: {en: Share of its web's gross inertia, id: Faktor inersia bruto badannya}
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: if_unknown(at(beam.inertia_factor, beam=placed_beam.mark), placed_beam.table_factor)
    examples:
      - {given: *box, value: 1000}
      - {given: {<<: *box, beams: [{name: B1, size: 300x600 mm}]}, value: 0.3}
  placed_wall.inertia_factor:
    title: {en: Share of its gross inertia, id: Faktor inersia brutonya}
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: if_unknown(at(wall.inertia_factor, wall=placed_wall.mark), placed_wall.table_factor)
    examples:
      - given: &walls_alone
          <<: *box
          walls: [{name: W1, thickness: 200 mm}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            walls: [{mark: W1, at: [A1-A2, B1-B2]}]
            loads: [{at: "A1:B2", dead_load: 150 kN, live_load: 40 kN}]
        value: 0.35
      - {given: {<<: *walls_alone, walls: [{name: W1, thickness: 200 mm, inertia_factor: 1}]}, value: 1}
  placed_wall.table_factor:
    title: {en: Share of the gross inertia by the standard, id: Faktor inersia bruto menurut standar}
    clause: ASCE 41-17 Table 10-5
    evidence: recalled
    formula: 0.35
    examples:
      - {given: *walls_alone, value: 0.35}
  frame.p_delta_share:
    title: {en: Share of the live load in P-delta, id: Porsi beban hidup dalam P-delta}
    clause: ASCE 41-17 7.2.2 and 7.2.6
    evidence: recalled
    formula: frame.live_share if frame.p_delta else na
    examples:
      - {value: 0.25}
      - {given: {frame.p_delta: false}, value: n/a}
  frame.model:
    title: {en: The frame, id: Model rangka}
    type: model
    formula: >-
      building_frame(frame.building, placed_column.inertia_factor, placed_beam.inertia_factor,
      placed_wall.inertia_factor, placed_infill.strut, frame.rigid_share, frame.p_delta_share).frame
    examples:
      - {given: {<<: *box, columns: [{name: K1}]}, value: unknown}
  frame.sway:
    title: {en: The frame under each hazard's spectrum, id: Rangka di bawah spektrum tiap bahaya}
    type: model
    formula: spectrum_sway(frame.model, hazard.spectrum(frame.periods), gravity, frame.damping, frame.accidental_arm).sway
    examples:
      - {given: {<<: *box, columns: [{name: K1}]}, value: unknown}
  frame.story_shear:
    title: {en: Story shear under the unreduced spectrum, id: Geser tingkat akibat spektrum tanpa reduksi}
    clause: ASCE 41-17 7.4.2.2.3
    evidence: recalled
    unit: kN
    formula: at(story_results(frame.sway).shear, infill_state="infilled")
    examples:
      - {given: *box, at: {hazard: BSE-2E}, value: 451.4 kN, within: 5 kN}
