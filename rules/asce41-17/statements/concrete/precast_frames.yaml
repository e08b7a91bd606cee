# Precast frames and their bearings. Where joints differ, each fact describes the weakest for its demand.
defaults:
  evidence: recalled
  seen_for: ASCE 41-23
  source: github.com/hardikyp/BigBuild2026 (src)

facts:
  precast_joint.moment_strength:
    title: {en: Flexural strength of a girder joint, id: Kuat lentur sambungan balok}
    unit: kN*m
    plausible: [0 kN*m, 10000 kN*m]
    axes: [direction, story]
  precast_joint.shear_strength:
    title:
      en: Shear strength of a girder joint, beyond its gravity shear
      id: Kuat geser sambungan balok, di luar geser gravitasinya
    unit: kN
    plausible: [0 kN, 5000 kN]
    axes: [direction, story]
  precast_tie.joint_strength:
    title: {en: "Strength of a joint in a chord, tie or collector", id: "Kekuatan sambungan pada kord, pengikat atau kolektor"}
    unit: kN
    plausible: [0 kN, 10000 kN]
    axes: [direction, story]
  precast_tie.member_strength:
    title: {en: Strength of the member that it joins, id: Kekuatan komponen yang disambungnya}
    unit: kN
    positive: true
    plausible: [20 kN, 10000 kN]
    axes: [direction, story]
  girder_seat.on_walls:
    title: {en: Girders bear on walls or pilasters, id: Ada balok induk yang bertumpu pada dinding atau pilaster}
    type: boolean
    axes: [direction, story]
    formula: true if if_unknown(girder_seat.tie_count > 0, false) else unknown()
    examples:
      - {given: {girder_seat.tie_count: 1}, value: true}
      - {value: unknown}
  girder_seat.tie_count:
    title:
      en: Fewest ties round the anchor bolts of a girder seat
      id: Jumlah sengkang tersedikit di sekeliling baut angkur tumpuan balok
    type: count
    plausible: [0, 9]
    axes: [direction, story]
  girder_seat.anchor_strength:
    title:
      en: Strength of a separate, stiff wall anchor at the girder
      id: Kekuatan angkur dinding tersendiri yang kaku pada balok
    help: {en: Zero where there is none., id: Nol bila tidak ada.}
    unit: kN
    plausible: [0 kN, 500 kN]
    axes: [direction, story]
  corbel.present:
    title: {en: Frame girders bear on corbels, id: Ada balok portal yang bertumpu pada korbel}
    type: boolean
    axes: [direction, story]
    formula: true if if_unknown(corbel.bearing_length > 0, false) else unknown()
    examples:
      - {given: {corbel.bearing_length: 60 mm}, value: true}
      - {value: unknown}
  corbel.bearing_length:
    title: {en: Shortest bearing length on a corbel, id: Panjang tumpuan terpendek pada korbel}
    unit: mm
    plausible: [0 mm, 500 mm]
    axes: [direction, story]

checks:
  tier1.precast_column_axial:
    title: {en: Axial stress in the precast columns, id: Tegangan aksial kolom pracetak}
    statement:
      en: >-
        In columns that resist overturning, either the gravity stress is under 0.10 f'c or the quick-check overturning
        stress is under 0.30 f'c.
      id: >-
        Pada kolom penahan guling, tegangan gravitasi kurang dari 0,10 f'c, atau tegangan guling menurut quick check
        kurang dari 0,30 f'c.
    clause: Tables 17-32, 17-33; A.3.1.4.2
    needs: [scope.stories]
    complies:
      any:
        - frame.gravity_stress < 0.10 * concrete.fc
        - tier1.overturning_stress < 0.30 * concrete.fc
    tier2: 5.5.2.1.3
    remedy: {en: "Jacket the end columns, or add walls.", id: "Pasang jaket pada kolom ujung, atau tambahkan dinding geser."}
    examples:
      - {given: {concrete.fc: 30 MPa, tier1.overturning_stress: 10 MPa, frame.gravity_stress: 2.9 MPa}, status: C}
      - {given: {concrete.fc: 30 MPa, tier1.overturning_stress: 10 MPa, frame.gravity_stress: 3 MPa}, status: NC}
      - {given: {concrete.fc: 30 MPa, tier1.overturning_stress: 10 MPa, frame.gravity_stress: 3.1 MPa}, status: NC}
      - {given: {concrete.fc: 30 MPa, frame.gravity_stress: 5 MPa, tier1.overturning_stress: 8.9 MPa}, status: C}
      - {given: {concrete.fc: 30 MPa, frame.gravity_stress: 5 MPa, tier1.overturning_stress: 9 MPa}, status: NC}
      - {given: {concrete.fc: 30 MPa, frame.gravity_stress: 5 MPa, tier1.overturning_stress: 9.1 MPa}, status: NC}
      - given: {concrete.fc: 30 MPa, frame.gravity_stress: 5 MPa, tier1.overturning_stress: 8.9 MPa, stories: [{height: 3 m}], building.story_count: 9}
        status: U
  tier1.precast_connection_check:
    title: {en: Strength of the precast frame joints, id: Kekuatan sambungan rangka pracetak}
    statement:
      en: The girder joints resist the quick-check moment and its shear.
      id: Sambungan balok mampu menahan momen menurut quick check beserta gesernya.
    clause: Tables 17-32, 17-33; A.3.1.5.1
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies:
      - if_applicable(precast_joint.moment_strength >= tier1.precast_joint_moment)
      - if_applicable(precast_joint.shear_strength >= tier1.precast_joint_shear)
    tier2: 5.5.2.4
    remedy: {en: "Strengthen the joints, or add walls.", id: "Perkuat sambungan, atau tambahkan dinding geser."}
    examples:
      - given:
          building.type: PC2a
          tier1.precast_joint_moment: 100 kN*m
          story.beam_span: 8 m
          precast_joint: {moment_strength: 101 kN*m, shear_strength: 50 kN}
        status: C
      - given:
          building.type: PC2a
          tier1.precast_joint_moment: 100 kN*m
          story.beam_span: 8 m
          precast_joint: {moment_strength: 100 kN*m, shear_strength: 50 kN}
        status: C
      - given:
          building.type: PC2a
          tier1.precast_joint_moment: 100 kN*m
          story.beam_span: 8 m
          precast_joint: {moment_strength: 99 kN*m, shear_strength: 50 kN}
        status: NC
      - given:
          building.type: PC2a
          tier1.precast_joint_moment: 100 kN*m
          story.beam_span: 8 m
          precast_joint: {moment_strength: 200 kN*m, shear_strength: 26 kN}
        status: C
      - given:
          building.type: PC2a
          tier1.precast_joint_moment: 100 kN*m
          story.beam_span: 8 m
          precast_joint: {moment_strength: 200 kN*m, shear_strength: 25 kN}
        status: C
      - given:
          building.type: PC2a
          tier1.precast_joint_moment: 100 kN*m
          story.beam_span: 8 m
          precast_joint: {moment_strength: 200 kN*m, shear_strength: 24 kN}
        status: NC
      - given: {building.type: PC2a, tier1.precast_joint_moment: 100 kN*m, story.beam_span: 8 m, precast_joint: {moment_strength: 101 kN*m, shear_strength: 50 kN}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - given: {building.type: PC2a, tier1.precast_joint_moment: 100 kN*m, story.beam_span: 8 m, precast_joint: {moment_strength: 99 kN*m, shear_strength: 50 kN}, stories: [{height: 3 m}, {penthouse: true}]}
        at: {story: 2}
        status: N/A
  tier1.precast_frames:
    title: {en: Role of the precast frames, id: Peran rangka pracetak}
    statement:
      en: Where there are shear walls, the precast frames are not relied on as primary lateral elements.
      id: Bila ada dinding geser, rangka pracetak tidak diandalkan sebagai elemen lateral utama.
    clause: Tables 17-30, 17-31; A.3.1.5.2
    tier2: 5.5.2.4, 5.5.2.5.1, 5.5.2.5.2
    remedy:
      en: Add walls until they take all the lateral force.
      id: Tambahkan dinding geser hingga memikul seluruh gaya lateral.
    examples:
      - {status: U}
      - {answer: C, status: C}
  tier1.precast_connections:
    title: {en: "Joints in chords, ties and collectors", id: "Sambungan kord, pengikat dan kolektor"}
    statement:
      en: Joints in precast chords, ties and collectors are as strong as the members that they join.
      id: Sambungan pada kord, pengikat dan kolektor pracetak sekuat komponen yang disambungnya.
    clause: Tables 17-30, 17-31; A.3.1.5.3
    may_be_absent: not known(precast_tie.joint_strength)
    needs: [scope.stories]
    complies: precast_tie.joint_strength >= precast_tie.member_strength
    tier2: 5.6.1.1
    remedy: {en: Add steel plates across the joints., id: Tambahkan pelat baja pada sambungan.}
    examples:
      - {given: {precast_tie: {member_strength: 200 kN, joint_strength: 201 kN}}, status: C}
      - {given: {precast_tie: {member_strength: 200 kN, joint_strength: 200 kN}}, status: C}
      - {given: {precast_tie: {member_strength: 200 kN, joint_strength: 199 kN}}, status: NC}
      - {given: {precast_tie: {member_strength: 200 kN, joint_strength: 201 kN}, stories: [{height: 3 m}], building.story_count: 9}, status: U}
  tier1.girder_ties:
    title: {en: Girder seats, id: Tumpuan balok induk}
    statement:
      en: >-
        Where a girder bears on a wall or pilaster, at least two ties enclose its anchor bolts, or separate stiff wall
        anchors take the quick-check force.
      id: >-
        Pada tumpuan balok induk di dinding atau pilaster, baut angkurnya dilingkupi paling sedikit dua sengkang, atau ada
        angkur dinding tersendiri yang kaku dan mampu menahan gaya quick check.
    clause: Tables 17-28, 17-29, 17-32, 17-33; A.5.4.2
    applies: girder_seat.on_walls or not scope.stories
    needs: [scope.stories]
    complies: girder_seat.tie_count >= 2 or girder_seat.anchor_strength >= tier1.anchor_force
    tier2: 5.7.4.2
    remedy:
      en: Collar the seat, or add stiff wall anchors.
      id: Beri sabuk pengekang pada tumpuan, atau tambahkan angkur dinding yang kaku.
    examples:
      - {given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 3, anchor_strength: 0 kN}}, status: C}
      - {given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 2, anchor_strength: 0 kN}}, status: C}
      - {given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 1, anchor_strength: 0 kN}}, status: NC}
      - {given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 1, anchor_strength: 21 kN}}, status: C}
      - {given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 1, anchor_strength: 20 kN}}, status: C}
      - {given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 1, anchor_strength: 19 kN}}, status: NC}
      - {given: {girder_seat.on_walls: false}, status: N/A}
      - given: {tier1.anchor_force: 20 kN, girder_seat: {on_walls: true, tie_count: 3, anchor_strength: 0 kN}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
  tier1.corbel_bearing:
    title: {en: Bearing on corbels, id: Tumpuan pada korbel}
    statement:
      en: Girders bear on their corbels over more than 3 in (76 mm).
      id: Panjang tumpuan balok pada korbel lebih dari 3 in (76 mm).
    clause: Tables 17-30 to 17-33; A.5.4.3
    applies: corbel.present or not scope.stories
    needs: [scope.stories]
    complies: corbel.bearing_length > 3 * inch
    tier2: 5.7.4.3
    solve: [corbel.bearing_length]
    remedy: {en: Extend the seats., id: Perpanjang tumpuan.}
    examples:
      - {given: {corbel: {present: true, bearing_length: 77 mm}}, status: C}
      - {given: {corbel: {present: true, bearing_length: 76.2 mm}}, status: NC}
      - {given: {corbel: {present: true, bearing_length: 75 mm}}, status: NC}
      - {given: {corbel.present: false}, status: N/A}
      - {given: {corbel: {present: true, bearing_length: 77 mm}, stories: [{height: 3 m}], building.story_count: 9}, status: U}
  tier1.corbel_connections:
    title: {en: Connections at corbels, id: Sambungan pada korbel}
    statement: {en: The girders are not welded to their corbels., id: Balok tidak dilas ke korbelnya.}
    clause: Tables 17-30 to 17-33; A.5.4.4
    applies: corbel.present or not scope.stories
    tier2: 5.7.4.3
    remedy:
      en: Add backup seats, or replace the welds with ductile ties.
      id: Tambahkan tumpuan cadangan, atau ganti las dengan pengikat yang daktail.
    examples:
      - {given: {corbel.present: true}, status: U}
      - {given: {corbel.present: true}, answer: C, status: C}
      - {given: {corbel.present: false}, status: N/A}
