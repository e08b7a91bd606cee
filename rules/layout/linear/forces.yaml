# The earthquake on each frame, by the linear static and the linear dynamic procedure.
with: [asce41-17]
defaults: {clause: ASCE 41-17 7.4.1.3, evidence: recalled, fixed: true}

tables:
  layout.c1c2_table:
    title: {en: Modification factors C1 C2, id: Faktor modifikasi C1 C2}
    clause: ASCE 41-17 Table 7-3
    by: [period, largest m]
    columns: [0, 2, 6]
    between: step
    rows:
      short: [1.1, 1.4, 1.8]
      middle: [1.0, 1.1, 1.2]
      long: [1.0, 1.0, 1.1]

quantities:
  frame.has_infill:
    title: {en: Some infill stiffens the frame, id: Ada dinding pengisi yang memperkaku rangka}
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: otherwise(any(placed_infill.rigidity > 0, over=placed_infill), false)
    examples:
      - given: &case_1
          {building: &building {risk_category: IV, type: C3}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: {sxs: 1.2, sx1: 1.2},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}]}
        at: &here {hazard: BSE-2E, direction: x, infill_state: infilled}
        value: true
      - given: &case_2
          {building: &building_2 {risk_category: IV, type: C1}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]}}
        at: *here
        value: false
  frame.judged_model:
    title: {en: The frames that are judged, id: Rangka yang dinilai}
    type: model
    clause: Kokoh
    evidence: corroborated
    formula: frame.model if frame.has_infill else at(frame.model, infill_state="bare")
    examples:
      - {value: unknown}
  frame.judged_periods:
    title: {en: Periods of the frames that are judged, id: Periode rangka yang dinilai}
    unit: s
    clause: ASCE 41-17 7.4.1.2.1
    formula: frame_modes(frame.judged_model).period
    examples:
      - {given: *case_2, at: &here_2 {hazard: BSE-2E, direction: x, infill_state: infilled, mode: 1}, value: 0.63992 s}
  frame.judged_masses:
    title: {en: Participating masses of the frames that are judged, id: Partisipasi massa rangka yang dinilai}
    clause: ASCE 41-17 7.4.2.2.3
    formula: frame_modes(frame.judged_model).mass_ratio
    examples:
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: [{name: K, size: 300x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: *beams, layout: *layout_2}
        at: *here_2
        value: 1
  frame.fundamental_period:
    title: {en: Period of the mode with the most mass, id: Periode ragam dengan massa terbesar}
    symbol: T
    unit: s
    clause: ASCE 41-17 7.4.1.2.1
    fixed: false
    plausible: [0.02 s, 10 s]
    axes: [direction]
    formula: min(frame.judged_periods if frame.judged_masses >= max(frame.judged_masses, over=mode) else na, over=mode)
    examples:
      - {given: *case_2, at: *here, value: 0.63992 s}
  frame.largest_m:
    title: {en: Largest m of the primary members, id: Nilai m terbesar komponen primer}
    help:
      en: Each m is taken before the earthquake lowers it, and an unknown m as large. Both raise the force.
      id: >-
        Tiap m diambil sebelum diturunkan oleh gaya gempa, dan m yang belum diketahui dianggap besar. Keduanya
        memperbesar gaya.
    applies: applicable(frame.level)
    symbol: mmax
    clause: ASCE 41-17 Table 7-3
    formula: >-
      max(max(placed_column.greatest_m, over=placed_column), max(placed_beam.greatest_m, over=placed_beam),
      max(placed_wall.greatest_m, over=placed_wall), frame.largest_panel_m)
    examples:
      - {given: *case_2, at: *here, value: 6}
      - given:
          {building: &building_3 {risk_category: II, type: C1}, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 7
      - given: &case_5
          {building: *building_3, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: {procedure: NDP, knowledge: comprehensive}, columns: *columns, beams: *beams, layout: *layout_2}
        at: &here_3 {hazard: BSE-1E, direction: x, infill_state: infilled}
        value: n/a
  frame.largest_panel_m:
    title: {en: Largest m of the infill and the braces, id: Nilai m terbesar dinding pengisi dan bresing}
    clause: ASCE 41-17 Table 7-3
    formula: >-
      max(1, max(placed_brace.m_factor, over=placed_brace), max(placed_infill.m_factor if placed_infill.share > 0 and
      infill_state == "infilled" else na, over=placed_infill) if frame.has_infill else na)
    examples:
      - {given: *case_1, at: *here, value: 6.3529}
      - {given: *case_2, at: *here, value: 1}
      - {given: *case_1, at: {hazard: BSE-2E, direction: x, infill_state: bare}, value: 1}
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: [A1-B1, A2-B2]}]},
           infills: *infills}
        at: {hazard: BSE-2E, direction: y, infill_state: infilled}
        value: 1
  frame.c1c2:
    title: {en: Modification factors for inelastic displacement, id: Faktor modifikasi perpindahan inelastis}
    symbol: C1C2
    clause: ASCE 41-17 Table 7-3
    formula: >-
      layout.c1c2_table("short" if frame.fundamental_period <= 0.3 * s else "middle" if frame.fundamental_period <= 1.0
      * s else "long", frame.largest_m)
    examples:
      - {given: *case_2, at: *here, value: 1.2}
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 0.3, sx1: 0.3}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here_3
        value: 1.1
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 0.3 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1.8
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 0.31 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1.2
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: &frame_4 {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 1 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1.2
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: &frame_5 {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 1.04 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1.1
  frame.cm:
    title: {en: Effective mass factor, id: Faktor massa efektif}
    symbol: Cm
    clause: ASCE 41-17 Table 7-4
    cases:
      - when: tier1.story_count <= 2 or frame.fundamental_period > 1.0 * s
        then: 1.0
      - when: if_unknown(building.type == "C1", false) and not frame.has_infill
        then: 0.9
      - when: if_unknown(building.type == "C2", false) and not frame.has_infill
        then: 0.8
      - otherwise: 1.0
    examples:
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame_6 {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 0.5 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: &stories_3 [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}, {height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: *frame_4, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 0.9
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories_3,
           frame: *frame_5, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1
      - given:
          {building: &building_4 {risk_category: IV, type: C2}, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: *stories_3, frame: *frame_6, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 0.8
      - given:
          {building: *building, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories_3,
           frame: *frame_6, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories_3,
           frame: *frame_6, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, infills: *infills}
        at: *here
        value: 1
      - given:
          {building: *building_4, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories_3,
           frame: *frame_6, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, infills: *infills}
        at: *here
        value: 1
  frame.fundamental_sa:
    title: {en: Spectral acceleration at that period, id: Percepatan spektral pada periode itu}
    help:
      en: The rising branch of the spectrum serves only the higher modes.
      id: Cabang naik spektrum hanya dipakai untuk ragam tinggi.
    symbol: Sa
    unit: g
    clause: ASCE 41-17 2.4.1.7
    formula: hazard.spectrum(max(frame.fundamental_period, hazard.ts))
    examples:
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 0.05 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1.2 g
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 2 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 0.6 g
  frame.pseudo_force:
    title: {en: Pseudo seismic force, id: Gaya gempa pseudo}
    symbol: V
    unit: kN
    clause: ASCE 41-17 Eq. 7-21
    evidence: corroborated
    formula: frame.c1c2 * frame.cm * frame.fundamental_sa * building.weight
    examples:
      - {given: *case_2, at: *here, value: 2304 kN}
  frame.pseudo_pattern:
    title: {en: Weight times a power of the height, id: Berat dikali pangkat tinggi}
    unit: kN
    clause: ASCE 41-17 Eq. 7-25
    evidence: corroborated
    formula: story.weight * (story.elevation / m) ** interpolate(frame.fundamental_period, 0.5 * s, 1, 2.5 * s, 2)
    examples:
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 0.4 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 6400 kN
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 1.5 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 12800 kN
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0, fundamental_period: 2.4 s},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 23886 kN
  frame.pseudo_floor_force:
    title: {en: Pseudo seismic force on each floor, id: Gaya gempa pseudo pada tiap lantai}
    symbol: Fx
    unit: kN
    clause: ASCE 41-17 Eq. 7-24
    evidence: corroborated
    formula: frame.pseudo_force * frame.pseudo_pattern / sum(frame.pseudo_pattern, over=story)
    examples:
      - {given: *case_2, at: *here, value: 2304 kN}
  frame.modal_sa:
    title: {en: Spectral acceleration of each mode, id: Percepatan spektral tiap ragam}
    applies: applicable(frame.level)
    unit: g
    clause: ASCE 41-17 2.4.1.7 and 7.4.2.2.3
    formula: >-
      hazard.spectrum(frame.judged_periods if frame.judged_periods < frame.fundamental_period else
      max(frame.judged_periods, hazard.ts))
    examples:
      - {given: *case_2, at: *here_2, value: 1.2 g}
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here_2
        value: 1.2 g
      - {given: *case_5, at: *here_3, value: n/a}
  frame.trial_sway:
    title: {en: The frame before torsion is amplified, id: Rangka sebelum torsi diperbesar}
    type: model
    clause: ASCE 41-17 7.2.3.2
    cases:
      - when: frame.linear_static
        then: static_sway(frame.judged_model, frame.pseudo_floor_force / frame.c1c2, frame.accidental_arm).sway
      - otherwise: spectrum_sway(frame.judged_model, frame.modal_sa, gravity, frame.damping, frame.accidental_arm).sway
    examples:
      - {value: unknown}
  frame.displacement_multiplier:
    title: {en: Largest over mean displacement of a floor, id: Perpindahan terbesar dibagi rata-rata pada lantai}
    symbol: η
    clause: ASCE 41-17 7.2.3.2.2
    formula: story_results(frame.trial_sway).displacement_ratio
    examples:
      - given: &case_25
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: &frame_12 {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0.5},
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 1.5
        within: 0.01
  frame.torsion_amplifier:
    title: {en: Factor on the accidental torsion, id: Faktor pembesaran torsi tak terduga}
    symbol: Ax
    clause: ASCE 41-17 7.2.3.2.2
    formula: clip((frame.displacement_multiplier / 1.2) ** 2, 1, 3)
    examples:
      - {given: *case_25, at: *here, value: 1.5625, within: 0.01}
      - {given: *case_2, at: *here, value: 1, within: 0.01}
      - given:
          {building: *building_2, site: *site, hazard: {sxs: 1.2, sx1: 1.2}, concrete: *concrete, rebar: *rebar,
           stories: [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m, mass_centre: {x: 3 m, y: 9 m}}], frame: *frame_12,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2}
        at: *here
        value: 3
  frame.linear_sway:
    title: {en: "The frame under the earthquake, before C1 C2", id: "Rangka akibat gempa, sebelum C1 C2"}
    type: model
    clause: ASCE 41-17 7.4.1 and 7.4.2
    cases:
      - when: frame.linear_static
        then: >-
          static_sway(frame.judged_model, frame.pseudo_floor_force / frame.c1c2, frame.torsion_amplifier *
          frame.accidental_arm).sway
      - otherwise: >-
          spectrum_sway(frame.judged_model, frame.modal_sa, gravity, frame.damping, frame.torsion_amplifier *
          frame.accidental_arm).sway
    examples:
      - {value: unknown}
  frame.deformation_scale:
    title: {en: "Factor on the sway, for deformation-controlled actions", id: "Faktor pada goyangan, untuk aksi terkontrol deformasi"}
    clause: ASCE 41-17 Eq. 7-34
    formula: frame.c1c2 * frame.primary_scale
    examples:
      - {given: *case_2, at: *here, value: 1.2}
  frame.elastic_scale:
    title: {en: "Factor on the sway, for force-controlled actions before J", id: "Faktor pada goyangan, untuk aksi terkontrol gaya sebelum J"}
    clause: ASCE 41-17 Eq. 7-35
    formula: frame.level_factor * frame.primary_scale
    examples:
      - {given: *case_2, at: *here, value: 1.3}
  frame.face_acceleration:
    title: {en: Force across a wall over its weight, id: Gaya tegak lurus dinding dibagi beratnya}
    help:
      en: The factors for the levels are the larger of two readings.
      id: Faktor tiap level diambil yang lebih besar dari dua tafsiran.
    unit: g
    clause: ASCE 41-17 7.2.11.2
    evidence: unsure
    formula: interpolate(frame.level_rank, 1, 2.0, 2, 1.3, 3, 1.0) * max(0.4 * hazard.sxs, 0.1)
    examples:
      - {given: {building.risk_category: IV, site: {sds: 0.9, sd1: 0.6}, hazard.sxs: 1}, at: {hazard: BSE-1E}, value: 0.8}
      - {given: {building.risk_category: IV, site: {sds: 0.9, sd1: 0.6}, hazard.sxs: 0.1}, at: {hazard: BSE-2E}, value: 0.13}
      - {given: {building.risk_category: II, hazard.sxs: 1}, at: {hazard: BSE-2E}, value: 0.4}
      - {given: {building.risk_category: III, hazard.sxs: 1}, at: {hazard: BSE-2E}, value: 0.46}
      - {given: {building.risk_category: III, hazard.sxs: 1, tier3.procedure: LDP}, at: {hazard: BSE-1E}, value: 0.66}
