# The frame's curves go through the pushover rules, which give each its target. Curves of the file's own win.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: ASCE 41-17 7.4.3.3, evidence: recalled, fixed: true}

quantities:
  frame.curve_displacement:
    title: {en: Roof displacement of the frame, id: Perpindahan atap rangka}
    unit: m
    supplies: [pushover.displacement]
    applies: frame.push_stands_in
    formula: push_curve(at(frame.push_run, push=curve)).displacement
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
        at: {step: 1}
        value: 0 m
      - {given: &case_1 {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400,
          400]}}}}, value: n/a}
      # A given curve wins even where it bears the name of a push.
      - {given: &namesake {<<: *box, pushover: {displacement (mm): {x: {plus: [0, 10, 50]}}, shear (kN): {x: {plus: [0, 400,
          400]}}}}, value: n/a}
  frame.curve_shear:
    title: {en: Base shear of the frame, id: Geser dasar rangka}
    unit: kN
    supplies: [pushover.shear]
    applies: frame.push_stands_in
    formula: push_curve(at(frame.push_run, push=curve)).shear
    examples:
      - {given: *box, at: {step: 1}, value: 0 kN}
      - {given: *case_1, value: n/a}
      - {given: *namesake, value: n/a}
  frame.curve_period:
    title: {en: Elastic period of the frame, id: Periode elastik rangka}
    unit: s
    supplies: [pushover.period]
    tolerance: 0.2
    applies: frame.push_stands_in
    formula: at(frame.push_period, push=curve)
    examples:
      - {given: *box, value: 0.43958 s, within: 0.0021979 s}
      - {given: *case_1, value: n/a}
      - {given: *namesake, value: n/a}
  frame.push_rank:
    title: {en: "Level sought: 1 for IO, 2 for LS and 3 for CP", id: "Level yang disasar: 1 untuk IO, 2 untuk LS, dan 3 untuk CP"}
    applies: frame.push_stands_in
    formula: layout.level_rank(tier3.objective)
    examples:
      - {given: *box, at: {hazard: BSE-1E}, value: 2}
      - {given: *case_1, value: n/a}
  frame.push_target:
    title: {en: Roof displacement at which the members are judged, id: Perpindahan atap tempat komponen dinilai}
    help:
      en: Where a curve gives no target, the elastic displacement stands in. It can fail a member, but pass none.
      id: Bila kurva tidak menghasilkan target, dipakai perpindahan elastis. Itu dapat menggagalkan komponen, tetapi tidak meloloskannya.
    unit: mm
    applies: applicable(frame.push_rank)
    formula: if_unknown(at(pushover.target, curve=push), layout.target_estimate(frame.push_period, 0))
    examples:
      - {given: *case_1, value: n/a}
      - {given: *box, value: 27.239 mm, within: 0.27239 mm}
  frame.target_reached:
    title: {en: The push reaches its target, id: Dorongan mencapai targetnya}
    type: boolean
    applies: frame.push_stands_in
    formula: otherwise(at(pushover.target, curve=push), unknown()) <= frame.push_end
    examples:
      - {given: *case_1, value: n/a}
      - {given: *box, value: true}
      - {given: {<<: *box, frame: {<<: *options, push_to: 20 mm}}, value: false}
  frame.curve_reached:
    title: {en: The curve reaches its target, id: Kurva mencapai targetnya}
    type: boolean
    formula: at(frame.target_reached, push=curve)
    examples:
      - {given: *box, value: true}
      - {given: {<<: *box, frame: {<<: *options, push_to: 20 mm}}, value: false}
  frame.curve_drift_ratio:
    title: {en: Story drift ratio at the worse edge at the target, id: Rasio simpangan antar tingkat di tepi terburuk pada target}
    supplies: [pushover.story_drift_ratio]
    tolerance: 0.2
    applies: frame.push_stands_in
    needs: [frame.curve_reached]
    formula: push_drifts(at(frame.push_run, push=curve), pushover.target).drift / story.height
    examples:
      - {given: *case_1, value: n/a}
      - {given: *box, value: 0.0068098, within: 6.8098e-05}
      - {given: {<<: *box, frame: {<<: *options, push_to: 20 mm}}, value: unknown}
      - {given: *namesake, value: n/a}
  frame.push_strength:
    title: {en: Greatest base shear of the frame's pushes, id: Geser dasar terbesar dari dorongan rangka}
    unit: kN
    formula: max(push_curve(frame.push_run).peak_shear, over=push)
    examples:
      - {given: *box, value: 400 kN}

checks:
  layout.curves_agree:
    title: {en: The given curves against the frame's, id: Kurva yang diisi terhadap kurva rangka}
    statement:
      en: No given capacity curve is over 30% stronger than the strongest push of the layout's frame.
      id: Tidak ada kurva kapasitas yang diisi yang lebih kuat 30% daripada dorongan terkuat pada rangka dari denah.
    clause: Kokoh
    evidence: unsure
    category: sanity
    shown: [NC]
    applies: not frame.push_stands_in and known(frame.push_strength)
    complies: pushover.peak_shear <= 1.3 * frame.push_strength
    doubts: [pushover.shear]
    remedy:
      en: Check the unit of the curves, and that the pushed model has the members and bars of the layout.
      id: Periksa satuan kurva, dan pastikan model beban dorong memakai komponen dan tulangan sesuai denah.
    examples:
      - {given: {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 510, 510]}}}},
          at: {direction: x}, status: C}
      - {given: {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 530, 530]}}}},
          at: {direction: x}, status: NC}
      - {given: *box, at: {direction: x}, status: N/A}
      - {given: {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400, 400]}}},
          columns: [{name: K1, size: 400x400 mm}]}, at: {direction: x}, status: N/A}
  layout.curves_outlast:
    title: {en: The given curves against the frame's collapse, id: Kurva yang diisi terhadap keruntuhan rangka}
    statement:
      en: The layout's frame does not collapse before the target of a given capacity curve.
      id: Rangka dari denah tidak runtuh sebelum target kurva kapasitas yang diisi.
    clause: Kokoh
    evidence: unsure
    category: sanity
    shown: [NC]
    applies: not frame.push_stands_in and if_unknown(any(frame.push_collapses, over=push) and known(pushover.target), false)
    complies: pushover.target <= min(frame.push_end if frame.push_collapses else na, over=push)
    doubts: [pushover.shear]
    remedy:
      en: Check that the pushed model has P-delta, shear failure and short laps. Leave the curves out to see how the frame fails.
      id: Pastikan model beban dorong memuat P-delta, kegagalan geser, dan lewatan pendek. Hapus kurvanya untuk melihat cara rangka gagal.
    examples:
      # Four columns of 10 kN m bear 20 kN, and P-delta takes 0.48 kN/mm: a fifth of the peak is left at about 33 mm.
      - given: &weak {<<: *box, columns: [{<<: *column, yield_moment: 10 kN*m}], frame: {<<: *options, p_delta: true},
          pushover: {target: 36 mm, displacement (mm): &far {x: {own: [0, 1, 90]}}, shear (kN): &flat {x: {own: [0, 20, 20]}}}}
        at: {direction: x}
        status: NC
      - {given: {<<: *weak, pushover: {target: 30 mm, displacement (mm): *far, shear (kN): *flat}}, at: {direction: x}, status: C}
      - {given: *box, at: {direction: x}, status: N/A}
      - {given: {<<: *weak, pushover: {target: 36 mm}}, at: {direction: x}, status: N/A}
      - {given: {<<: *weak, columns: [{name: K1, size: 400x400 mm}]}, at: {direction: x}, status: N/A}
      - {given: {<<: *weak, pushover: {displacement (mm): *far}}, at: {direction: x}, status: N/A}

replace:
  # The frame's own stiffnesses and period need no comparing, and part where it twists.
  sanity.stiffness_period:
    applies: all(known(story.stiffness), over=story) and (layout.stiffness_given or known(design.period) or not frame.push_stands_in)
    examples:
      - {given: *box, status: N/A}
      # 1000 t on 39,478 kN/m has a period of 1 s.
      - {given: {stories: [{height: 3 m, mass: 1000 tonne, stiffness: 39478 kN/m}], design.period: 0.49 s}, status: NC}
      - {given: {stories: [{height: 3 m, mass: 1000 tonne, stiffness: 39478 kN/m}], design.period: 0.51 s}, status: C}
  # The frame's own period and curve belong together, however much it twists.
  sanity.pushover_period:
    applies: not frame.push_stands_in
    examples:
      - {given: *box, status: N/A}
      # 1000 t on 39,478 kN/m has a period of 1 s.
      - {given: {building.weight: 9806.65 kN, pushover: {ki: 39478 kN/m, period: 0.39 s}}, status: NC}
      - {given: {building.weight: 9806.65 kN, pushover: {ki: 39478 kN/m, period: {x: 0.41 s, y: 1.59 s}}}, status: C}
      - {given: {building.weight: 9806.65 kN, pushover: {ki: 39478 kN/m, period: 1.61 s}}, status: NC}
