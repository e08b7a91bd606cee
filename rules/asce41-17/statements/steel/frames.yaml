# Steel moment frames: their stresses and members.
defaults: {evidence: recalled}

facts:
  frame.strong_column_share:
    title: {en: Share of the joints with a strong column and weak beams, id: Proporsi sambungan dengan kolom kuat balok lemah}
    help: {en: In the frame line where it is least., id: Pada garis portal dengan nilai terkecil.}
    max: 1
    plausible: any
    axes: [direction, story]
  beam_hole.present:
    title: {en: A frame beam has holes in its web, id: Ada balok portal yang badannya berlubang}
    type: boolean
    axes: [direction, story]
    formula: true if known(beam_hole.size) else unknown()
    examples:
      - {given: {beam_hole.size: 100 mm}, value: true}
      - {value: unknown}
  beam_hole.size:
    title: {en: Size of the hole, id: Ukuran lubang}
    help: {en: Of the hole that is largest for its beam., id: Dari lubang terbesar relatif terhadap baloknya.}
    unit: mm
    positive: true
    plausible: [25 mm, 1000 mm]
    axes: [direction, story]
  beam_hole.beam_depth:
    title: {en: Depth of the beam with that hole, id: Tinggi balok yang berlubang itu}
    unit: mm
    positive: true
    plausible: [150 mm, 1400 mm]
    axes: [direction, story]
  beam_hole.end_distance:
    title: {en: Distance from the nearer beam end to the edge of a hole, id: Jarak ujung balok terdekat ke tepi lubang}
    help:
      en: Of the hole that is nearest an end, for its span.
      id: Dari lubang yang terdekat ke ujung, relatif terhadap bentangnya.
    unit: m
    plausible: [0 m, 15 m]
    axes: [direction, story]
  beam_hole.beam_span:
    title: {en: Span of the beam with that hole, id: Bentang balok yang berlubang itu}
    unit: m
    positive: true
    plausible: [2 m, 30 m]
    axes: [direction, story]

quantities:
  tier1.dual_overturning_stress:
    title: {en: Overturning stress in the braced frames of a dual system, id: Tegangan guling pada rangka bresing sistem ganda}
    help:
      en: The base shear is shared among the braced and wall lines, not among the backup frames.
      id: Geser dasar dibagi ke garis bresing dan dinding, bukan ke rangka cadangan.
    symbol: pot,br
    clause: 4.4.3.6, Eq. 4-11
    unit: MPa
    evidence: unsure
    applies: building.type == "S4" and tier1.has_braces
    formula: tier1.overturning_stress * at(story.frame_count / brace.line_count, story=1)
    examples:
      - given:
          building: {type: S4, dual_system: braces}
          tier1.overturning_stress: 30 MPa
          brace.line_count: 2
          stories: [{frame_count: 4}]
        value: 60 MPa
      - {given: {building.type: S2}, value: n/a}
      - {given: {building: {type: S4, dual_system: walls}}, value: n/a}

checks:
  tier1.steel_axial:
    title: {en: Axial stress in the steel columns, id: Tegangan aksial kolom baja}
    statement:
      en: >-
        In columns that resist overturning, either the gravity stress is under 0.10 Fy or the quick-check overturning
        stress is under 0.30 Fy.
      id: >-
        Pada kolom penahan guling, tegangan gravitasi kurang dari 0,10 Fy, atau tegangan guling menurut quick check
        kurang dari 0,30 Fy.
    clause: Tables 17-8 to 17-11, 17-14, 17-15; A.3.1.3.2
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    needs: [scope.stories]
    complies:
      any:
        - frame.gravity_stress < 0.10 * steel.fy
        - all:
            - if_applicable(tier1.overturning_stress < 0.30 * steel.fy)
            - if_applicable(tier1.dual_overturning_stress < 0.30 * steel.fy)
    tier2: 5.5.2.1.3
    remedy:
      en: Plate or encase the end columns, or add frames to share the overturning.
      id: Perkuat kolom ujung dengan pelat atau selubung, atau tambahkan portal untuk berbagi guling.
    examples:
      - {given: {building.type: S1, steel.fy: 250 MPa, tier1.overturning_stress: 90 MPa, frame.gravity_stress: 24 MPa}, status: C}
      - {given: {building.type: S1, steel.fy: 250 MPa, tier1.overturning_stress: 90 MPa, frame.gravity_stress: 25 MPa}, status: NC}
      - {given: {building.type: S1, steel.fy: 250 MPa, tier1.overturning_stress: 90 MPa, frame.gravity_stress: 26 MPa}, status: NC}
      - {given: {building.type: S1, steel.fy: 250 MPa, frame.gravity_stress: 40 MPa, tier1.overturning_stress: 74 MPa}, status: C}
      - {given: {building.type: S1, steel.fy: 250 MPa, frame.gravity_stress: 40 MPa, tier1.overturning_stress: 75 MPa}, status: NC}
      - {given: {building.type: S1, steel.fy: 250 MPa, frame.gravity_stress: 40 MPa, tier1.overturning_stress: 76 MPa}, status: NC}
      - {given: {building.type: S1, steel.fy: 250 MPa, frame.gravity_stress: 40 MPa}, status: U}
      - given: {steel.fy: 250 MPa, frame.gravity_stress: 40 MPa, tier1.overturning_stress: 40 MPa, tier1.dual_overturning_stress: 80 MPa}
        status: NC
      - given: {steel.fy: 250 MPa, frame.gravity_stress: 40 MPa, tier1.overturning_stress: 40 MPa, tier1.dual_overturning_stress: 74 MPa}
        status: C
      - given: {steel.fy: 250 MPa, frame.gravity_stress: 40 MPa, tier1.overturning_stress: 40 MPa, tier1.dual_overturning_stress: 75 MPa}
        status: NC
      - given: {building.type: S1, steel.fy: 250 MPa, tier1.overturning_stress: 90 MPa, frame.gravity_stress: 24 MPa, stories: [{height: 3 m}], building.story_count: 9}
        status: U
  tier1.flexural_stress:
    title: {en: Flexural stress in the steel frames, id: Tegangan lentur rangka baja}
    statement:
      en: >-
        The quick-check flexural stress is under Fy in the frame beams and columns. In S1 and S1a the columns are excused
        where the strong-column statement is met.
      id: >-
        Tegangan lentur balok dan kolom portal menurut quick check kurang dari Fy. Pada S1 dan S1a kolom
        dikecualikan bila pernyataan kolom kuat terpenuhi.
    help:
      en: >-
        Ms presumes members that meet the compactness and column axial stress statements, so this one fails with them,
        even at a seismicity that does not list them.
      id: >-
        Ms mengandaikan komponen yang memenuhi pernyataan kekompakan dan tegangan aksial kolom, sehingga pernyataan ini
        ikut gagal bersamanya, juga pada kegempaan yang tidak mencantumkannya.
    clause: Tables 17-8, 17-9, 17-13; A.3.1.3.3
    applies: tier1.has_steel_frames and not tier1.penthouse
    needs: [scope.stories, tier1.lines_complete]
    complies:
      - otherwise(tier1.beam_flexural_stress < steel.fy, unknown())
      - if_applicable(all(tier1.line_beam_flexural_stress < steel.fy, over=line))
      - any:
          - all:
              - otherwise(tier1.column_flexural_stress < steel.fy, unknown())
              - if_applicable(all(tier1.line_column_flexural_stress < steel.fy, over=line))
          - building.type in ("S1", "S1a") and otherwise(tier1.steel_strong_column, false)
      - tier1.steel_axial
      - if_applicable(all(tier1.frame_compact, over=steel_section))
    tier2: 5.5.2.1.2
    remedy:
      en: Strengthen the frames, or add braces or walls.
      id: Perkuat portal, atau tambahkan bresing atau dinding geser.
    examples:
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 249 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C}
        status: C
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 250 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C}
        status: NC
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 251 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C}
        status: NC
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 249 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C, tier1.steel_strong_column: NC}
        status: C
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 250 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C, tier1.steel_strong_column: NC}
        status: NC
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 251 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C, tier1.steel_strong_column: C}
        status: C
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 251 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C, tier1.steel_strong_column: {status: N/A, note: A roof joint only.}}
        status: NC
      - given:
          building.type: S1a
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C}
        status: U
      - given:
          building.type: S1a
          tier1.beam_flexural_stress: 251 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: C, tier1.steel_axial: C}
        status: NC
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.frame_compact: NC, tier1.steel_axial: C}
        status: NC
      - given:
          building.type: S1
          tier1.beam_flexural_stress: 100 MPa
          tier1.column_flexural_stress: 100 MPa
          steel.fy: 250 MPa
          answers: {tier1.steel_axial: C}
        status: U
      - {given: {building.type: S3, building.metal_system: braces}, status: N/A}
      - {given: {building.type: S1a, lines: [{name: A}], steel.fy: 250 MPa, tier1.line_beam_flexural_stress: 250 MPa}, status: NC}
      - given: {building.type: S1a, lines: [{name: A}], steel.fy: 250 MPa, frame.strong_column_share: 0, tier1.line_column_flexural_stress: 250 MPa}
        status: NC
      - given: {building.type: S1, tier1.beam_flexural_stress: 249 MPa, tier1.column_flexural_stress: 100 MPa, steel.fy: 250 MPa, answers: {tier1.frame_compact: C, tier1.steel_axial: C}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - given: {building.type: S1a, lines: [{name: A}], steel.fy: 250 MPa, tier1.line_beam_flexural_stress: 250 MPa, stories: [{height: 3 m}, {penthouse: true}]}
        at: {story: 2}
        status: N/A
      - {given: {building.type: S1, answers: {tier1.steel_axial: NC}}, status: NC}
      - given: {building: {type: S3, metal_system: both}, steel.fy: 250 MPa, frame.strong_column_share: 1, tier1.column_flexural_stress: 251 MPa}
        status: NC
      - given:
          building.type: S1a
          lines: [{name: A}]
          steel.fy: 250 MPa
          frame.strong_column_share: 1
          tier1: {beam_flexural_stress: 100 MPa, line_beam_flexural_stress: 100 MPa}
          answers: {tier1.frame_compact: C, tier1.steel_axial: C}
        status: U
  tier1.steel_strong_column:
    title: {en: Strong steel columns, id: Kolom baja kuat balok lemah}
    statement:
      en: In every story of every frame line, over half the joints have columns stronger than their beams.
      id: >-
        Pada setiap tingkat di setiap garis portal, lebih dari separuh sambungan memiliki kolom yang lebih kuat daripada
        baloknya.
    clause: Tables 17-8, 17-9, 17-14, 17-15; A.3.1.3.7
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    applies: tier1.has_steel_frames
    needs: [scope.stories]
    complies: frame.strong_column_share > 0.50
    tier2: 5.5.2.1.5
    remedy:
      en: Plate the columns, or add braces or walls.
      id: Perkuat kolom dengan pelat, atau tambahkan bresing atau dinding geser.
    examples:
      - {given: {building.type: S1, frame.strong_column_share: 0.51}, status: C}
      - {given: {building.type: S1, frame.strong_column_share: 0.50}, status: NC}
      - {given: {building.type: S1, frame.strong_column_share: 0.49}, status: NC}
      - {given: {building.type: S1, frame.strong_column_share: 0.51, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {building: {type: S3, metal_system: braces}}, status: N/A}
  tier1.beam_penetrations:
    title: {en: Holes in beam webs, id: Lubang pada badan balok}
    statement:
      en: Every hole in the web of a frame beam is under a quarter of its depth, and lies in the middle half of its span.
      id: Setiap lubang pada badan balok portal kurang dari seperempat tinggi balok, dan berada di separuh tengah bentang.
    clause: Tables 17-9, 17-13, 17-15; A.3.1.3.9
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    applies: tier1.has_steel_frames and (beam_hole.present or not scope.stories)
    needs: [scope.stories]
    complies: beam_hole.size < beam_hole.beam_depth / 4 and beam_hole.end_distance >= beam_hole.beam_span / 4
    tier2: 5.5.2.2.5
    remedy: {en: Reinforce or close the holes., id: Perkuat atau tutup lubang.}
    examples:
      - given: {building.type: S1, beam_hole: {present: true, size: 99 mm, beam_depth: 400 mm, end_distance: 3 m, beam_span: 8 m}}
        status: C
      - given: {building.type: S1, beam_hole: {present: true, size: 100 mm, beam_depth: 400 mm, end_distance: 3 m, beam_span: 8 m}}
        status: NC
      - given: {building.type: S1, beam_hole: {present: true, size: 101 mm, beam_depth: 400 mm, end_distance: 3 m, beam_span: 8 m}}
        status: NC
      - given: {building.type: S1, beam_hole: {present: true, size: 50 mm, beam_depth: 400 mm, end_distance: 2.1 m, beam_span: 8 m}}
        status: C
      - given: {building.type: S1, beam_hole: {present: true, size: 50 mm, beam_depth: 400 mm, end_distance: 2 m, beam_span: 8 m}}
        status: C
      - given: {building.type: S1, beam_hole: {present: true, size: 50 mm, beam_depth: 400 mm, end_distance: 1.9 m, beam_span: 8 m}}
        status: NC
      - {given: {building.type: S1, beam_hole.present: false}, status: N/A}
      - given: {building.type: S1, beam_hole: {present: true, size: 99 mm, beam_depth: 400 mm, end_distance: 3 m, beam_span: 8 m}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building: {type: S3, metal_system: braces}}, status: N/A}
      - {given: {building.type: S1, beam_hole: {present: true, end_distance: 1.99 m, beam_span: 8 m}}, status: NC}
  tier1.joint_bracing:
    title: {en: Bracing of the frame joints, id: Pengaku lateral sambungan portal}
    statement:
      en: Every beam-column joint is held against moving out of the plane of its frame.
      id: Setiap sambungan balok-kolom ditahan terhadap gerakan ke luar bidang portal.
    clause: Tables 17-9, 17-13, 17-15; A.3.1.3.11
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    applies: tier1.has_steel_frames
    tier2: 5.5.2.2.7
    remedy: {en: Brace the joints to the floor framing., id: Ikat sambungan ke rangka lantai.}
    examples:
      - {given: {building.type: S1}, status: U}
      - {given: {building.type: S1}, answer: C, status: C}
      - {given: {building.type: S3, building.metal_system: braces}, status: N/A}
  tier1.bottom_flange_bracing:
    title: {en: Bracing of the bottom flanges, id: Pengaku lateral sayap bawah}
    statement:
      en: The frame beams have their bottom flanges held sideways.
      id: Sayap bawah balok portal ditahan ke arah samping.
    clause: Tables 17-9, 17-13, 17-15; A.3.1.3.12
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    applies: tier1.has_steel_frames
    tier2: 5.5.2.2.8
    remedy: {en: Add fly braces to the bottom flanges., id: Pasang pengaku lateral pada sayap bawah.}
    examples:
      - {given: {building.type: S1}, status: U}
      - {given: {building.type: S1}, answer: C, status: C}
      - {given: {building.type: S3, building.metal_system: braces}, status: N/A}
