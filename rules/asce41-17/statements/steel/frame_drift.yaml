# Steel moment frames: the quick check on drift.
defaults: {evidence: recalled}

functions:
  tier1.frame_drift_limit:
    title: {en: Limit on the drift ratio of steel frames, id: Batas rasio simpangan rangka baja}
    clause: Tables 17-8, 17-9
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    arguments: {form: text}
    formula: 0.030 if form == "CP" else 0.015
    examples:
      - {with: {form: CP}, value: 0.030}
      - {with: {form: IO}, value: 0.015}
  tier1.backup_drift_limit:
    title: {en: Limit on the drift ratio of backup frames, id: Batas rasio simpangan rangka cadangan}
    clause: Tables 17-14, 17-15
    arguments: {form: text}
    formula: 0.025 if form == "CP" else 0.015
    examples:
      - {with: {form: CP}, value: 0.025}
      - {with: {form: IO}, value: 0.015}

checks:
  tier1.drift:
    title: {en: Drift of the steel frames, id: Simpangan rangka baja}
    statement:
      en: The quick-check drift ratio of the moment frames is under 0.030 (CP) or 0.015 (IO).
      id: Rasio simpangan rangka momen menurut quick check kurang dari 0,030 (CP) atau 0,015 (IO).
    clause: Tables 17-8, 17-9; A.3.1.3.1
    evidence: corroborated
    source: github.com/hardikyp/BigBuild2026 (nate/asce41_tier1_app_newmaybe.py), which names no edition
    parameters: {form: [CP, IO]}
    applies: tier1.has_steel_frames and not tier1.penthouse
    needs: [scope.stories]
    complies:
      - if_applicable(tier1.frame_drift < tier1.frame_drift_limit(form))
      - if_applicable(tier1.mean_frame_drift < tier1.frame_drift_limit(form))
      - if_applicable(all(tier1.line_frame_drift < tier1.frame_drift_limit(form), over=line))
    tier2: 5.5.2.1.2
    solve: [story.column_inertia, story.beam_inertia]
    remedy: {en: "Stiffen the frames, or add braces or walls.", id: "Perkaku portal, atau tambahkan bresing atau dinding geser."}
    examples:
      - {given: {building.type: S1, tier1.frame_drift: 0.029}, with: {form: CP}, status: C}
      - {given: {building.type: S1, tier1.frame_drift: 0.030}, with: {form: CP}, status: NC}
      - {given: {building.type: S1, tier1.frame_drift: 0.031}, with: {form: CP}, status: NC}
      - {given: {building.type: S1, tier1.frame_drift: 0.014}, with: {form: IO}, status: C}
      - {given: {building.type: S1, tier1.frame_drift: 0.015}, with: {form: IO}, status: NC}
      - {given: {building.type: S1, tier1.frame_drift: 0.016}, with: {form: IO}, status: NC}
      - {given: {building.type: S1a, tier1.mean_frame_drift: 0.01}, with: {form: CP}, status: U}
      - {given: {building.type: S1a, tier1.mean_frame_drift: 0.04}, with: {form: CP}, status: NC}
      - given:
          building.type: S1a
          tier1.story_shear: 600 kN
          tier1.racking_stiffness: 6000 kN
          stories: [{floor_area: 100 m2, frame_count: 2, frame_column_count: 10}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, column_count: 7}, {name: B, direction: x, story: 1, tributary_area: 50 m2, column_count: 3}]
        with: {form: CP}
        at: {direction: x}
        status: C
      - given:
          building.type: S1a
          tier1.story_shear: 600 kN
          tier1.racking_stiffness: 6000 kN
          stories: [{floor_area: 100 m2, frame_count: 2, frame_column_count: 10}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, column_count: 7}, {name: B, direction: x, story: 1, tributary_area: 50 m2, column_count: 2}]
        with: {form: CP}
        at: {direction: x}
        status: NC
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.029}
        with: {form: CP}
        status: C
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.030}
        with: {form: CP}
        status: NC
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.029}
        with: {form: CP}
        status: C
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.030}
        with: {form: CP}
        status: NC
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.014}
        with: {form: IO}
        status: C
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.015}
        with: {form: IO}
        status: NC
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.014}
        with: {form: IO}
        status: C
      - given: {building.type: S1a, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.015}
        with: {form: IO}
        status: NC
      - {given: {building.type: S1, tier1.frame_drift: 0.029, stories: [{height: 3 m}], building.story_count: 9}, with: {form: CP}, status: U}
      - given: {building.type: S1, tier1.frame_drift: 0.03, stories: [{height: 3 m}, {penthouse: true}]}
        with: {form: CP}
        at: {story: 2}
        status: N/A
      - {given: {building.type: C1, tier1.frame_drift: 0.04}, with: {form: CP}, status: N/A}
  tier1.backup_drift:
    title: {en: Drift of the backup frames, id: Simpangan rangka cadangan}
    statement:
      en: Alone under 25% of the column shear, the moment frames have a drift ratio under 0.025 (CP) or 0.015 (IO).
      id: Bila bekerja sendiri dengan 25% geser kolom, rasio simpangan rangka momen kurang dari 0,025 (CP) atau 0,015 (IO).
    clause: Tables 17-14, 17-15; A.3.1.3.1
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    parameters: {form: [CP, IO]}
    applies: tier1.has_steel_frames and not tier1.penthouse
    needs: [scope.stories]
    complies:
      - if_applicable(tier1.frame_drift < tier1.backup_drift_limit(form))
      - if_applicable(tier1.mean_frame_drift < tier1.backup_drift_limit(form))
      - if_applicable(all(tier1.line_frame_drift < tier1.backup_drift_limit(form), over=line))
    tier2: 5.5.2.1.2
    solve: [story.column_inertia, story.beam_inertia]
    remedy:
      en: Stiffen the backup frames, or strengthen the primary system.
      id: Perkaku rangka cadangan, atau perkuat sistem utama.
    examples:
      - {given: {building.type: S4, tier1.frame_drift: 0.024}, with: {form: CP}, status: C}
      - {given: {building.type: S4, tier1.frame_drift: 0.025}, with: {form: CP}, status: NC}
      - {given: {building.type: S4, tier1.frame_drift: 0.026}, with: {form: CP}, status: NC}
      - {given: {building.type: S4, tier1.frame_drift: 0.014}, with: {form: IO}, status: C}
      - {given: {building.type: S4, tier1.frame_drift: 0.015}, with: {form: IO}, status: NC}
      - {given: {building.type: S4, tier1.frame_drift: 0.016}, with: {form: IO}, status: NC}
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.024}
        with: {form: CP}
        status: C
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.025}
        with: {form: CP}
        status: NC
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.024}
        with: {form: CP}
        status: C
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.025}
        with: {form: CP}
        status: NC
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.014}
        with: {form: IO}
        status: C
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.line_frame_drift: 0.01, tier1.mean_frame_drift: 0.015}
        with: {form: IO}
        status: NC
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.014}
        with: {form: IO}
        status: C
      - given: {building.type: S4, tier1.flexible_diaphragm: true, lines: [{name: A}], tier1.frame_drift: 0.01, tier1.mean_frame_drift: 0.01, tier1.line_frame_drift: 0.015}
        with: {form: IO}
        status: NC
      - {given: {building.type: S4, tier1.frame_drift: 0.024, stories: [{height: 3 m}], building.story_count: 9}, with: {form: CP}, status: U}
      - given: {building.type: S4, tier1.frame_drift: 0.025, stories: [{height: 3 m}, {penthouse: true}]}
        with: {form: CP}
        at: {story: 2}
        status: N/A
      - {given: {building.type: C1, tier1.frame_drift: 0.04}, with: {form: CP}, status: N/A}
