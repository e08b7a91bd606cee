# Quick checks 4.4.3.2 and 4.4.3.3.
quantities:
  tier1.column_stress:
    title: {en: Average shear stress in the columns, id: Tegangan geser rata-rata kolom}
    symbol: v
    clause: 4.4.3.2, Eq. 4-7
    evidence: corroborated
    unit: MPa
    applies: building.type in ("C1", "C2", "C2a", "C3", "C3a", "PC2", "PC2a")
    formula: >-
      story.column_count / (story.column_count - story.frame_count) * tier1.story_shear / (tier1.column_ms * story.column_area)
      if story.column_count > story.frame_count else unknown()
    examples:
      - given: {building.type: C1, tier1.story_shear: 3000 kN, tier1.column_ms: 2, story: {column_count: 20, frame_count: 4, column_area: 5 m2}}
        value: 0.375 MPa
      - given: {building.type: C1, tier1.story_shear: 3000 kN, tier1.column_ms: 2, story: {column_count: 4, frame_count: 5, column_area: 5 m2}}
        value: unknown
      - {given: {building.type: URM}, value: n/a}
  tier1.line_column_stress:
    title: {en: Shear stress in the columns of the line, id: Tegangan geser kolom pada garis}
    symbol: vline
    clause: 4.4.3.2, Eq. 4-7
    evidence: recalled
    unit: MPa
    applies: building.type in ("C1", "PC2a")
    formula: >-
      line.column_count / max(line.column_count - 1, 0) * tier1.line_shear / (tier1.column_ms * line.column_area)
    examples:
      - given: {building.type: C1, tier1.line_shear: 800 kN, tier1.column_ms: 2, lines: [{name: A, column_count: 5, column_area: 1 m2}]}
        value: 0.5 MPa
      - {given: {building.type: C1}, value: n/a}
      - {given: {building.type: URM, tier1.line_shear: 300 kN}, value: n/a}
      - {given: {building.type: C1, tier1.line_shear: 300 kN, tier1.column_ms: 2, lines: [{name: A, column_count: 1, column_area: 1 m2}]}, value: unknown}
  tier1.column_shear_limit:
    title: {en: Limit on the column shear stress, id: Batas tegangan geser kolom}
    symbol: vmax
    clause: A.3.1.4.1
    evidence: corroborated
    unit: MPa
    formula: max(100 * psi, 2 * sqrt(concrete.fc / psi) * psi)
    examples:
      - {given: {concrete.fc: 1600 psi}, value: 100 psi}
      - {given: {concrete.fc: 3600 psi}, value: 120 psi}
  tier1.wall_stress:
    title: {en: Average shear stress in the walls, id: Tegangan geser rata-rata dinding}
    symbol: v
    clause: 4.4.3.3, Eq. 4-8
    evidence: corroborated
    unit: MPa
    formula: tier1.story_shear / (tier1.wall_ms * story.wall_area)
    examples:
      - {given: {tier1.story_shear: 3000 kN, tier1.wall_ms: 1.5, story.wall_area: 2 m2}, value: 1 MPa}
  tier1.line_wall_stress:
    title: {en: Shear stress in the walls of the line, id: Tegangan geser dinding pada garis}
    symbol: vline
    clause: 4.4.3.3, Eq. 4-8
    evidence: recalled
    unit: MPa
    formula: tier1.line_shear / (tier1.wall_ms * line.wall_area)
    examples:
      - {given: {tier1.line_shear: 900 kN, tier1.wall_ms: 3, lines: [{name: A, wall_area: 0.5 m2}]}, value: 0.6 MPa}
      - {given: {building.type: C2}, value: n/a}
  tier1.wall_shear_limit:
    title: {en: Limit on the concrete wall shear stress, id: Batas tegangan geser dinding beton}
    symbol: vmax
    clause: A.3.2.2.1
    evidence: corroborated
    unit: MPa
    formula: max(100 * psi, 2 * sqrt(concrete.fc / psi) * psi)
    examples:
      - {given: {concrete.fc: 1600 psi}, value: 100 psi}
      - {given: {concrete.fc: 3600 psi}, value: 120 psi}
  tier1.walls_present:
    title: {en: No story or line is without walls, id: Tidak ada tingkat atau garis tanpa dinding}
    help:
      en: A wall area of zero gives no stress to compare, and fails. A missing area leaves the stress unknown.
      id: Luas dinding nol tidak menghasilkan tegangan untuk dibandingkan, dan dinyatakan gagal. Tanpa data luas, tegangan tidak diketahui.
    clause: 4.4.3.3
    evidence: corroborated
    type: boolean
    fixed: true
    formula:
      - if_unknown(story.wall_area != 0, true)
      - if_unknown(line.wall_area != 0 if applicable(tier1.line_share) else true, true)
    examples:
      - {given: {story.wall_area: 0 m2}, value: false}
      - {given: {story.wall_area: 1 m2}, value: true}
      - {given: {tier1.line_share: 0.5, lines: [{name: A, wall_area: 0 m2}]}, value: false}

notes:
  tier1.too_few_columns:
    title: {en: No more columns than frames, id: Jumlah kolom tidak melebihi jumlah portal}
    clause: 4.4.3.2
    evidence: corroborated
    when: not tier1.penthouse and story.column_count <= story.frame_count and story.frame_count > 0
    text:
      en: A story has no more columns than frames, so its column quick check has no result. Count all the columns of the story, and the frames of one direction.
      id: Ada tingkat yang jumlah kolomnya tidak melebihi jumlah portal, sehingga quick check kolomnya tidak dapat dihitung. Hitung semua kolom pada tingkat itu, dan portal pada satu arah saja.
    examples:
      - {given: {story.column_count: 4, story.frame_count: 4}, value: true}
      - {given: {story.column_count: 5, story.frame_count: 4}, value: false}
      - {given: {story: {column_count: 0, frame_count: 0}}, value: false}
      - {given: {stories: [{column_count: 9, frame_count: 3}, {column_count: 2, frame_count: 3, penthouse: true}]}, value: false}
