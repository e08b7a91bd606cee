# Where higher modes matter, the linear dynamic procedure must pass as well, with its m-factors raised by a third.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 7.3.2.1, evidence: recalled, fixed: true}

quantities:
  frame.first_mode_shear:
    title: {en: Story shear from the first mode alone, id: Geser tingkat akibat ragam pertama saja}
    unit: kN
    formula: >-
      story_results(spectrum_sway(frame.model, hazard.steepest_spectrum(frame.periods) * first_modes(frame.model).is_first,
      gravity, frame.damping, frame.accidental_arm).sway).shear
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
        value: 960 kN
        within: 9.6 kN
  frame.higher_mode_ratio:
    title: {en: Story shear from all modes over that from the first, id: Geser tingkat akibat semua ragam dibagi akibat ragam pertama}
    applies: applicable(frame.push_rank)
    formula: >-
      max(story_results(spectrum_sway(frame.model, hazard.steepest_spectrum(frame.periods), gravity, frame.damping,
      frame.accidental_arm).sway).shear / max(frame.first_mode_shear, N), over=(story, infill_state))
    examples:
      - {given: &case_1 {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400,
          400]}}}}, value: n/a}
      - {given: *box, value: 1}
  frame.m_gain:
    title: {en: Factor on m in the linear procedure beside a pushover, id: Faktor pada m dalam prosedur linear pendamping beban dorong}
    formula: 1.33
    examples:
      - {value: 1.33}
  placed_column.beside_ratio:
    title: {en: Ratio in the linear procedure beside the pushover, id: Rasio dalam prosedur linear pendamping beban dorong}
    formula: >-
      max(placed_column.flexure_ratio / (1 if placed_column.brittle else frame.m_gain), placed_column.shear_ratio,
      placed_column.axial_ratio, placed_column.joint_ratio)
    examples:
      - {given: {<<: *box, columns: [{name: K1, size: 400x400 mm}]}, value: unknown}
      # With few ties it gains nothing: 48 kN m one way and 30% of it the other, over 0.8 x 20 kN m.
      - {given: {<<: *box, hazard: {sxs: 0.05, sx1: 0.05}, columns: [{<<: *column, ties: D6-400, yield_moment: 20 kN*m}]},
          at: {hazard: BSE-2E, evaluation_tier: tier3}, value: 3.132, within: 0.04}
  placed_beam.beside_ratio:
    title: {en: Ratio in the linear procedure beside the pushover, id: Rasio dalam prosedur linear pendamping beban dorong}
    formula: >-
      max(max(placed_beam.hogging_ratio, placed_beam.sagging_ratio) / frame.m_gain, placed_beam.shear_ratio,
      placed_beam.gravity_ratio)
    examples:
      - {given: {<<: *box, beams: [{name: B1, size: 300x600 mm}]}, value: unknown}
  placed_wall.beside_ratio:
    title: {en: Ratio in the linear procedure beside the pushover, id: Rasio dalam prosedur linear pendamping beban dorong}
    formula: >-
      max(placed_wall.flexure_ratio / frame.m_gain, placed_wall.shear_ratio / (1 if placed_wall.brittle else frame.m_gain),
      placed_wall.axial_ratio, placed_wall.face_ratio)
    examples:
      - {given: *box, value: n/a}
      # With few bars its shear gains nothing: 1.3 x 956 kN over (0.25 x 4.47 + 0.335) MPa x 0.6 m2.
      - {given: &walled {<<: *box, building.risk_category: IV, hazard: {sxs: 1, sx1: 1}, walls: [{name: W1, thickness: 200 mm,
          vertical: 2D10-200, horizontal: D8-300, yield_moment: 9000 kN*m, weak_yield_moment: 150 kN*m}],
          layout: &core {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W1,
          at: &sides [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: *sides, dead_load: 200 kN}]}}, at: {hazard: BSE-1E,
          evaluation_tier: tier3}, value: 1.425, within: 0.025}
  placed_brace.beside_ratio:
    title: {en: Ratio in the linear procedure beside the pushover, id: Rasio dalam prosedur linear pendamping beban dorong}
    formula: placed_brace.tier_ratio / (frame.m_gain if placed_brace.m_factor > 1 else 1)
    examples:
      - {given: {<<: *box, braces: [{name: D1, area: 1000 mm2, modulus: 200000 MPa}], layout: {<<: *plan, braces: [{mark: D1,
          at: A1-B1}]}}, value: unknown}
      # The columns shorten 0.527 mm under 1.1 x 480 kN, which puts 2.63 kN in each of the crossed braces.
      - {given: &braced {<<: *box, hazard: &still {sxs: 0.00001, sx1: 0.00001}, braces: [&brace {name: D1, area: 1000 mm2,
          modulus: 200000 MPa, compression_strength: 2.68 kN, tension_strength: 300 kN}], layout: {<<: *plan,
          braces: [{mark: D1, at: [A1-B1, B1-A1, A2-B2, B2-A2]}]}}, value: 0.981, within: 0.005}
      - {given: {<<: *braced, braces: [{<<: *brace, m_factor: 1.02}]}, value: 0.723, within: 0.005}
  frame.linear_beside_passes:
    title: {en: The linear dynamic procedure beside the pushover passes, id: Prosedur dinamik linear pendamping beban dorong lolos}
    type: boolean
    formula:
      - all(at(placed_column.beside_ratio, evaluation_tier="tier3") <= 1, over=placed_column)
      - all(at(placed_beam.beside_ratio, evaluation_tier="tier3") <= 1, over=placed_beam)
      - all(at(placed_wall.beside_ratio, evaluation_tier="tier3") <= 1, over=placed_wall)
      - all(at(placed_infill.shear_ratio, evaluation_tier="tier3") <= frame.m_gain, over=placed_infill)
      - all(at(placed_brace.beside_ratio, evaluation_tier="tier3") <= 1, over=placed_brace)
    examples:
      - {given: {<<: *box, hazard: {sxs: 0.05, sx1: 0.05}}, value: true}
      - {given: {<<: *box, hazard: {sxs: 2, sx1: 2}}, value: false}
      # A column bears 2946 kN, against 1.1 times its load.
      - {given: {<<: *box, hazard: *still, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 2625 kN}]}}, value: true}
      - {given: {<<: *box, hazard: *still, layout: {<<: *plan, loads: [{at: "A1:B2", dead_load: 2732 kN}]}}, value: false}
      # 1.1 x 10 kN/m leaves 198 - 92.8 = 105.2 kN m in the span.
      - {given: &spanning {<<: *box, hazard: *still, beams: [{<<: *beam, sagging_moment: 107.5 kN*m}], layout: {<<: *plan,
          beams: [{mark: B1, at: "A1:B2", dead_load: 10 kN/m}]}}, value: true}
      - {given: {<<: *spanning, beams: [{<<: *beam, sagging_moment: 103 kN*m}]}, value: false}
      # A wall bears 0.35 x 11,102 = 3886 kN, against 1.1 times its two loads.
      - {given: {<<: *walled, hazard: *still, layout: {<<: *core, loads: [{at: *sides, dead_load: 1731 kN}]}}, value: true}
      - {given: {<<: *walled, hazard: *still, layout: {<<: *core, loads: [{at: *sides, dead_load: 1802 kN}]}}, value: false}
      - {given: *braced, value: true}
      - {given: {<<: *braced, braces: [{<<: *brace, compression_strength: 2.58 kN}]}, value: false}
      # The frame passes, but each panel bears under 1 kN and takes about half of 96 kN.
      - {given: {<<: *box, hazard: {sxs: 0.05, sx1: 0.05}, infills: [{name: P1, thickness: 110 mm, weight: 0.01 kPa,
          shear_strength: 0.0005 MPa}], layout: {<<: *plan, infills: [{mark: P1, at: [A1-B1, A2-B2]}]}},
          at: {hazard: BSE-1E}, value: false}
  frame.higher_modes_allow:
    title: {en: "Higher modes are slight, or the linear procedure passes too", id: "Ragam tinggi tidak berarti, atau prosedur linear juga lolos"}
    type: boolean
    supplies: [pushover.higher_modes]
    applies: frame.push_stands_in
    formula: all(all(frame.higher_mode_ratio <= 1.3, over=direction) or frame.linear_beside_passes if applicable(frame.push_rank) else na, over=hazard)
    examples:
      - {given: *case_1, value: n/a}
      - {given: {<<: *box, hazard: {sxs: 2, sx1: 2}}, value: true}
      - {given: &case_2 {<<: *box, stories: [{height: 2 m, weight: 800 kN, gyration_radius: 4 m}, {height: 6 m, weight: 960 kN,
          gyration_radius: 4 m}], columns: [{<<: *column, inertia_factor: 0.2, yield_moment: 10 kN*m}], hazard: {sxs: 2,
          sx1: 0.6}}, value: false}
      # Modes of 1.30 s and 0.156 s hold 72.7% and 27.3% of the mass, so the ratio is 1.273 and then 1.327.
      - {given: &slight {<<: *case_2, stories: [{height: 2 m, weight: 400 kN, gyration_radius: 4 m}, {height: 6 m,
          weight: 960 kN, gyration_radius: 4 m}], hazard: {sxs: 2, sx1: 1.24}}, value: true}
      - {given: &marked {<<: *slight, hazard: {sxs: 2, sx1: 1.12}}, value: false}

notes:
  frame.higher_modes_matter:
    title: {en: Higher modes matter, id: Ragam tinggi berpengaruh}
    level: finding
    when: otherwise(any(frame.higher_mode_ratio > 1.3, over=direction), false) and not frame.linear_beside_passes
    text:
      en: >-
        Higher modes raise a story's shear by over 30%, so the pushover does not stand alone. The linear dynamic
        procedure must pass beside it, with m raised by a third, and it does not. The members' ratios are the pushover's.
      id: >-
        Ragam tinggi menaikkan geser suatu tingkat lebih dari 30%, sehingga analisis beban dorong tidak dapat berdiri
        sendiri. Prosedur dinamik linear harus lolos juga, dengan m dinaikkan sepertiga, dan ternyata tidak lolos. Rasio
        komponen yang ditampilkan berasal dari analisis beban dorong.
    examples:
      - {given: *case_2, value: true}
      - {given: {<<: *case_1, hazard: {sxs: 2, sx1: 2}}, value: false}
      - {given: {<<: *box, hazard: {sxs: 2, sx1: 2}}, value: false}
      - {given: {<<: *box, stories: [{height: 2 m, weight: 800 kN, gyration_radius: 4 m}, {height: 6 m, weight: 960 kN,
          gyration_radius: 4 m}], columns: [{<<: *column, inertia_factor: 0.2, yield_moment: 300 kN*m}], hazard: {sxs: 0.1,
          sx1: 0.03}}, value: false}
      - {given: *slight, value: false}
      - {given: *marked, value: true}
