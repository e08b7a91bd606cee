# How the building fails, in a sentence: what first loses strength, and which push ends before its target.
with: [asce41-17]
when_given: [tier3.procedure=NSP]
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

quantities:
  frame.loss_hazard:
    title: {en: Hazard of the push that loses strength soonest, id: Bahaya seismik untuk dorongan yang paling awal kehilangan kekuatan}
    type: text
    applies: frame.push_stands_in
    formula: governing_push(frame.push_run, frame.push_target, hazard, direction, push).loss_hazard
    examples:
      - given:
          <<: &box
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
          pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400, 400]}}}
        value: n/a
      - {given: &case_1 {<<: *box, columns: [{<<: *column, ties: D10-320, yield_moment: 400 kN*m, size: 400x400 mm}],
          beams: [{<<: *beam, size: 300x1200 mm, inertia_factor: 125}], frame: {<<: *options, strength_loss: true},
          pushover.target (mm): {BSE-1E: 15, BSE-2E: {x: 16, y: 20}}}, value: BSE-2E}
  frame.loss_direction:
    title: {en: Direction of the push that loses strength soonest, id: Arah dorongan yang paling awal kehilangan kekuatan}
    type: text
    applies: frame.push_stands_in
    formula: governing_push(frame.push_run, frame.push_target, hazard, direction, push).loss_direction
    examples:
      - {given: &case_2 {<<: *box, pushover: {displacement (mm): {x: {own: [0, 10, 50]}}, shear (kN): {x: {own: [0, 400,
          400]}}}}, value: n/a}
      - {given: *case_1, value: y}
  frame.loss_push:
    title: {en: The push that loses strength soonest, id: Dorongan yang paling awal kehilangan kekuatan}
    type: text
    applies: frame.push_stands_in
    formula: governing_push(frame.push_run, frame.push_target, hazard, direction, push).loss_push
    examples:
      - {given: *case_2, value: n/a}
      - {given: *case_1, value: plus}
  frame.loss_target:
    title: {en: Target of the push that loses strength soonest, id: Target dorongan yang paling awal kehilangan kekuatan}
    unit: mm
    formula: at(frame.push_target, hazard=frame.loss_hazard, direction=frame.loss_direction, push=frame.loss_push)
    examples:
      - {given: *case_1, value: 20 mm}
  frame.end_hazard:
    title: {en: Hazard of the push that ends soonest, id: Bahaya seismik untuk dorongan yang paling awal berakhir}
    type: text
    applies: frame.push_stands_in
    formula: governing_push(frame.push_run, frame.push_target, hazard, direction, push).end_hazard
    examples:
      - {given: *case_2, value: n/a}
      - {given: &case_3 {<<: *box, frame: {<<: *options, push_to: 20 mm}, pushover.target (mm): {BSE-1E: 15, BSE-2E: {x: 16,
          y: 30}}}, value: BSE-2E}
  frame.end_direction:
    title: {en: Direction of the push that ends soonest, id: Arah dorongan yang paling awal berakhir}
    type: text
    applies: frame.push_stands_in
    formula: governing_push(frame.push_run, frame.push_target, hazard, direction, push).end_direction
    examples:
      - {given: *case_2, value: n/a}
      - {given: *case_3, value: y}
  frame.end_push:
    title: {en: The push that ends soonest, id: Dorongan yang paling awal berakhir}
    type: text
    applies: frame.push_stands_in
    formula: governing_push(frame.push_run, frame.push_target, hazard, direction, push).end_push
    examples:
      - {given: *case_2, value: n/a}
      - {given: *case_3, value: plus}
  frame.end_target:
    title: {en: Target of the push that ends soonest, id: Target dorongan yang paling awal berakhir}
    unit: mm
    formula: at(frame.push_target, hazard=frame.end_hazard, direction=frame.end_direction, push=frame.end_push)
    examples:
      - {given: *case_3, value: 30 mm}
  frame.push_loss:
    title: {en: Roof displacement at the first loss of strength in each push, id: Perpindahan atap saat kekuatan pertama hilang pada tiap dorongan}
    unit: mm
    listed: true
    formula: first_loss(frame.push_run).roof
    examples:
      - {given: &case_4 {<<: *box, columns: [{<<: *column, ties: D10-320, yield_moment: 400 kN*m, size: 400x400 mm}],
          beams: [{<<: *beam, size: 300x1200 mm, inertia_factor: 125}], frame: {<<: *options, strength_loss: true},
          pushover.target: 20 mm}, value: 12.686 mm, within: 0.12686 mm}
  frame.loss_roof:
    title: {en: Roof displacement at the first loss of strength, id: Perpindahan atap saat kekuatan pertama hilang}
    unit: mm
    formula: at(frame.push_loss, direction=frame.loss_direction, push=frame.loss_push)
    examples:
      - {given: *case_4, value: 12.686 mm, within: 0.12686 mm}
  frame.loss_kind:
    title: {en: What first loses strength, id: Komponen yang pertama kehilangan kekuatan}
    choices:
      column: {en: columns, id: kolom}
      beam: {en: beams, id: balok}
      joint: {en: beam-column joints, id: hubungan balok-kolom}
      wall: {en: walls, id: dinding geser}
      infill: {en: infill panels, id: dinding pengisi}
      brace: {en: braces, id: bresing}
    formula: at(first_loss(frame.push_run).kind, direction=frame.loss_direction, push=frame.loss_push)
    examples:
      - {given: *case_4, value: column}
  frame.loss_action:
    title: {en: How it loses strength, id: Cara kekuatannya hilang}
    choices:
      flexure: {en: flexure, id: lentur}
      shear: {en: shear, id: geser}
      axial: {en: buckling, id: tekuk}
    formula: at(first_loss(frame.push_run).action, direction=frame.loss_direction, push=frame.loss_push)
    examples:
      - {given: *case_4, value: shear}
  frame.loss_story:
    title: {en: Story that first loses strength, id: Tingkat yang pertama kehilangan kekuatan}
    type: count
    formula: at(first_loss(frame.push_run).story, direction=frame.loss_direction, push=frame.loss_push)
    examples:
      - {given: *case_4, value: 1}
  frame.loss_member:
    title: {en: Member that first loses strength, id: Letak komponen yang pertama kehilangan kekuatan}
    type: text
    formula: at(first_loss(frame.push_run).member, direction=frame.loss_direction, push=frame.loss_push)
    examples:
      - {given: *box, value: n/a}
  frame.end_roof:
    title: {en: Roof displacement at the end of the push that ends soonest, id: Perpindahan atap di akhir dorongan yang paling awal berakhir}
    unit: mm
    formula: at(frame.push_end, direction=frame.end_direction, push=frame.end_push)
    examples:
      - {given: {<<: *box, frame: {<<: *options, push_to: 20 mm}}, value: 20 mm}
  frame.end_reason:
    title: {en: Why that push ends, id: Sebab dorongan itu berakhir}
    choices:
      reached: {en: it was asked to go no further, id: dorongan hanya diminta sampai di situ}
      mechanism: {en: the frame collapses as a mechanism, id: rangka runtuh sebagai mekanisme}
      strength_lost: {en: the frame has lost four fifths of its strength, id: rangka kehilangan empat perlima kekuatannya}
      p_delta: {en: P-delta has used up four fifths of the frame's strength, id: P-delta menghabiskan empat perlima kekuatan rangka}
      falls: {en: a part of the frame no longer carries its gravity load, id: sebagian rangka tidak lagi memikul beban gravitasinya}
      gravity: {en: the frame does not carry its gravity load, id: rangka tidak mampu memikul beban gravitasinya}
      snap_back: {en: no equilibrium was found any further out, id: keseimbangan tidak ditemukan pada perpindahan yang lebih besar}
      step_limit: {en: "the solver gave up, which says nothing of the building", id: "perhitungan terhenti, yang tidak menyatakan apa pun tentang bangunan"}
    formula: at(frame.push_ending, direction=frame.end_direction, push=frame.end_push)
    examples:
      - {given: {<<: *box, columns: [{<<: *column, yield_moment: 10 kN*m}], frame: {<<: *options, p_delta: true}}, value: p_delta}

notes:
  frame.fails_before_target:
    title: {en: How the building fails, id: Cara bangunan gagal}
    level: finding
    when: frame.loss_roof < frame.loss_target
    text:
      en: >-
        The {frame.loss_kind} of story {frame.loss_story} start to fail in {frame.loss_action} when the roof has moved
        {frame.loss_roof}, before the {frame.loss_target} that {frame.loss_hazard} demands (first at {frame.loss_member},
        pushed along {frame.loss_direction}, curve {frame.loss_push}).
      id: >-
        Kegagalan {frame.loss_action} pada {frame.loss_kind} tingkat {frame.loss_story} dimulai saat atap berpindah
        {frame.loss_roof}, sebelum {frame.loss_target} yang dituntut {frame.loss_hazard} (pertama di {frame.loss_member},
        dorongan arah {frame.loss_direction}, kurva {frame.loss_push}).
    examples:
      - {given: *case_4, value: true}
      - {given: &case_5 {<<: *box, columns: [{<<: *column, ties: D10-320, yield_moment: 400 kN*m, size: 400x400 mm}],
          beams: [{<<: *beam, size: 300x1200 mm, inertia_factor: 125}], frame: {<<: *options, strength_loss: true},
          pushover.target: 12 mm}, value: false}
  frame.fails_after_target:
    title: {en: How the building fails, id: Cara bangunan gagal}
    level: finding
    when: frame.loss_roof >= frame.loss_target
    text:
      en: >-
        The {frame.loss_kind} of story {frame.loss_story} start to fail in {frame.loss_action} when the roof has moved
        {frame.loss_roof}, beyond the {frame.loss_target} that {frame.loss_hazard} demands (first at {frame.loss_member},
        pushed along {frame.loss_direction}, curve {frame.loss_push}).
      id: >-
        Kegagalan {frame.loss_action} pada {frame.loss_kind} tingkat {frame.loss_story} dimulai saat atap berpindah
        {frame.loss_roof}, melewati {frame.loss_target} yang dituntut {frame.loss_hazard} (pertama di {frame.loss_member},
        dorongan arah {frame.loss_direction}, kurva {frame.loss_push}).
    examples:
      - {given: *case_5, value: true}
      - {given: *case_4, value: false}
  frame.loses_no_strength:
    title: {en: How the building fails, id: Cara bangunan gagal}
    level: finding
    when: frame.strength_loss and otherwise(frame.end_roof >= frame.end_target, false) and not applicable(frame.loss_roof)
    text:
      en: No hinge loses strength in any push, up to and beyond the {frame.loss_target} that {frame.loss_hazard} demands.
      id: Tidak ada sendi yang kehilangan kekuatan pada semua dorongan, sampai melewati {frame.loss_target} yang dituntut {frame.loss_hazard}.
    examples:
      - {given: {<<: *box, frame: {<<: *options, strength_loss: true}}, value: true}
      - {given: *box, value: false}
      - {given: *case_5, value: false}
      - {given: {<<: *case_2, frame: {<<: *options, strength_loss: true}}, value: false}
      - {given: {<<: *box, frame: {<<: *options, strength_loss: true, push_to: 20 mm}}, value: false}
  frame.stops_short:
    title: {en: A push ends before its target, id: Dorongan berakhir sebelum targetnya}
    when: frame.end_roof < frame.end_target
    text:
      en: >-
        The push along {frame.end_direction} (curve {frame.end_push}) ends at {frame.end_roof}, before the
        {frame.end_target} that {frame.end_hazard} demands, because {frame.end_reason}. No member can pass at that hazard.
      id: >-
        Dorongan arah {frame.end_direction} (kurva {frame.end_push}) berakhir pada {frame.end_roof}, sebelum
        {frame.end_target} yang dituntut {frame.end_hazard}, karena {frame.end_reason}. Tidak ada komponen yang dapat lolos
        pada bahaya seismik itu.
    examples:
      - {given: {<<: *box, frame: {<<: *options, push_to: 20 mm}}, value: true}
      - {given: *box, value: false}
