# The m-factors of concrete members, as functions of plain figures.
with: [asce41-17]
defaults: {clause: "ASCE 41-17 Tables 10-10a, 10-13, 10-21 and 10-22", evidence: recalled, fixed: true}

tables:
  layout.column_m_table:
    title: {en: m of columns, id: Nilai m kolom}
    help:
      en: The columns 1, 2 and 3 are Immediate Occupancy, Life Safety and Collapse Prevention.
      id: Kolom 1, 2, dan 3 adalah Immediate Occupancy, Life Safety, dan Collapse Prevention.
    clause: ASCE 41-17 Table 10-10a
    evidence: corroborated
    by: [condition, role, level]
    columns: [1, 2, 3]
    rows:
      flexure_tied: {primary: [1.7, 3.4, 4.2], secondary: [1.7, 6.8, 8.9]}
      flexure_untied: {primary: [1.5, 2.6, 3.2], secondary: [1.5, 2.6, 3.2]}
      mixed_tied: {primary: [1.5, 2.7, 3.3], secondary: [1.5, 6.8, 8.9]}
      mixed_untied: {primary: [1.3, 1.9, 2.3], secondary: [1.3, 1.9, 2.3]}
      shear_tied: {primary: [1.3, 1.8, 2.2], secondary: [1.3, 6.8, 8.9]}
      shear_untied: {primary: [1.1, 1.0, 1.1], secondary: [1.1, 1.7, 2.1]}
      flexure_tied_loaded: {primary: [1.2, 1.4, 1.7], secondary: [1.2, 1.4, 1.7]}
      brittle: {primary: [1, 1, 1], secondary: [1, 1, 1]}
      splice_tied: {primary: [1, 1.7, 2], secondary: [1, 5.3, 6.8]}
      splice_untied: {primary: [1, 1, 1], secondary: [1, 1.4, 1.6]}
      splice_tied_loaded: {primary: [1, 1, 1], secondary: [1, 2.8, 3.5]}
  layout.beam_m_table:
    title: {en: m of beams, id: Nilai m balok}
    help:
      en: The columns 1, 2 and 3 are Immediate Occupancy, Life Safety and Collapse Prevention.
      id: Kolom 1, 2, dan 3 adalah Immediate Occupancy, Life Safety, dan Collapse Prevention.
    clause: ASCE 41-17 Table 10-13
    evidence: corroborated
    by: [condition, role, level]
    columns: [1, 2, 3]
    rows:
      hooped_light_low: {primary: [3, 6, 7], secondary: [3, 6, 10]}
      hooped_light_high: {primary: [2, 3, 4], secondary: [2, 3, 5]}
      hooped_heavy_low: {primary: [2, 3, 4], secondary: [2, 3, 5]}
      hooped_heavy_high: {primary: [2, 2, 3], secondary: [2, 2, 4]}
      plain_light_low: {primary: [2, 3, 4], secondary: [2, 3, 5]}
      plain_light_high: {primary: [1.25, 2, 3], secondary: [1.25, 2, 4]}
      plain_heavy_low: {primary: [2, 3, 3], secondary: [2, 3, 4]}
      plain_heavy_high: {primary: [1.25, 2, 2], secondary: [1.25, 2, 3]}
      brittle_close: {primary: [1.25, 1.5, 1.75], secondary: [1.25, 3, 4]}
      brittle_wide: {primary: [1.25, 1.5, 1.75], secondary: [1.25, 2, 3]}
      embedment: {primary: [2, 2, 3], secondary: [2, 3, 4]}
  layout.wall_m_table:
    title: {en: m of walls, id: Nilai m dinding}
    help:
      en: The columns 1, 2 and 3 are Immediate Occupancy, Life Safety and Collapse Prevention.
      id: Kolom 1, 2, dan 3 adalah Immediate Occupancy, Life Safety, dan Collapse Prevention.
    clause: ASCE 41-17 Tables 10-21 and 10-22
    evidence: recalled
    by: [condition, role, level]
    columns: [1, 2, 3]
    rows:
      hooped_light_low: {primary: [2, 4, 6], secondary: [2, 6, 8]}
      hooped_light_high: {primary: [2, 3, 4], secondary: [2, 4, 6]}
      hooped_heavy_low: {primary: [1.5, 3, 4], secondary: [1.5, 4, 6]}
      hooped_heavy_high: {primary: [1.25, 2, 2.5], secondary: [1.25, 2.5, 4]}
      plain_light_low: {primary: [2, 2.5, 4], secondary: [2, 4, 6]}
      plain_light_high: {primary: [1.5, 2, 2.5], secondary: [1.5, 2.5, 4]}
      plain_heavy_low: {primary: [1.25, 1.5, 2], secondary: [1.25, 2, 3]}
      plain_heavy_high: {primary: [1.25, 1.5, 1.75], secondary: [1.25, 1.75, 2]}
      shear_light: {primary: [2, 2.5, 3], secondary: [2, 4.5, 6]}
      shear_heavy: {primary: [1.5, 2, 3], secondary: [1.5, 3, 4]}

functions:
  layout.column_m_by_ties:
    title: {en: "m of a column between two rows, by its ties", id: "Nilai m kolom di antara dua baris, menurut sengkangnya"}
    arguments: {untied: text, tied: text, most: 1, ties: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    formula: interpolate(ties, 0.0005, layout.column_m_table(untied, role, rank), most, layout.column_m_table(tied, role, rank))
    examples:
      - {with: {untied: mixed_untied, tied: mixed_tied, most: 0.0175, ties: 0.009, role: primary, rank: 2}, value: 2.3}
      - {with: {untied: shear_untied, tied: shear_tied, most: 0.0175, ties: 0.001, role: secondary, rank: 3}, value: 2.3}
  layout.column_m_row:
    title: {en: m of a lightly loaded column with developed bars, id: Nilai m kolom berbeban ringan dengan tulangan tersalurkan}
    arguments: {untied: text, tied: text, ties: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    formula: layout.column_m_by_ties(untied, tied, 0.0175, ties, role, rank)
    examples:
      - {with: {untied: mixed_untied, tied: mixed_tied, ties: 0.009, role: primary, rank: 2}, value: 2.3}
  layout.column_m_light:
    title: {en: m of a column under little axial load, id: Nilai m kolom dengan beban aksial kecil}
    arguments: {ties: 1, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    cases:
      - when: shear <= 0.6
        then: >-
          interpolate(shear, 0.2, layout.column_m_row("flexure_untied", "flexure_tied", ties, role, rank), 0.6,
          layout.column_m_row("mixed_untied", "mixed_tied", ties, role, rank))
      - otherwise: >-
          interpolate(shear, 0.6, layout.column_m_row("mixed_untied", "mixed_tied", ties, role, rank), 1.0,
          layout.column_m_row("shear_untied", "shear_tied", ties, role, rank))
    examples:
      - {with: {ties: 0.0175, shear: 0.4, role: primary, rank: 3}, value: 3.75}
      - {with: {ties: 0.0175, shear: 0.8, role: primary, rank: 3}, value: 2.75}
      - {with: {ties: 0.0175, shear: 0.62, role: primary, rank: 3}, value: 3.245}
      - {with: {ties: 0.0175, shear: 0.58, role: primary, rank: 3}, value: 3.345}
  layout.column_m_loaded:
    title: {en: m of a column under great axial load, id: Nilai m kolom dengan beban aksial besar}
    arguments: {ties: 1, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    formula: >-
      interpolate(shear, 0.2, interpolate(ties, 0.0005, 1, 0.0175, layout.column_m_table("flexure_tied_loaded", role,
      rank)), 0.6, 1)
    examples:
      - {with: {ties: 0.009, shear: 0.4, role: primary, rank: 3}, value: 1.175}
      - {with: {ties: 0.001, shear: 0.2, role: primary, rank: 3}, value: 1.0206}
      - {with: {ties: 0.0175, shear: 0.25, role: primary, rank: 3}, value: 1.6125}
      - {with: {ties: 0.0005, shear: 0.2, role: primary, rank: 3}, value: 1, within: 0.0002}
      - {with: {ties: 0.0022, shear: 0.2, role: primary, rank: 3}, value: 1.07, within: 0.0002}
  layout.column_m_developed:
    title: {en: m of a column whose bars are developed, id: Nilai m kolom yang tulangannya tersalurkan}
    help:
      en: The rows are interpolated, which is stricter than reading them as bands. Round columns take the same table.
      id: Baris tabel diinterpolasi, yang lebih ketat daripada membacanya sebagai rentang. Kolom bulat memakai tabel yang sama.
    arguments: {axial: 1, ties: 1, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    evidence: unsure
    formula: >-
      interpolate(axial, 0.1, layout.column_m_light(ties, shear, role, rank), 0.7, layout.column_m_loaded(ties, shear,
      role, rank))
    examples:
      - {with: {axial: 0.2, ties: 0.0016755, shear: 0.638, role: primary, rank: 1}, value: 1.246}
      - {with: {axial: 0.2, ties: 0.0016755, shear: 0.638, role: primary, rank: 2}, value: 1.724}
      - {with: {axial: 0.2, ties: 0.0016755, shear: 0.638, role: primary, rank: 3}, value: 2.046}
  layout.column_m_spliced:
    title: {en: m of a column with short laps, id: Nilai m kolom dengan sambungan lewatan pendek}
    arguments: {axial: 1, ties: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-10a
    formula: >-
      interpolate(axial, 0.1, layout.column_m_by_ties("splice_untied", "splice_tied", 0.0075, ties, role, rank), 0.7,
      layout.column_m_by_ties("brittle", "splice_tied_loaded", 0.0075, ties, role, rank))
    examples:
      - {with: {axial: 0.4, ties: 0.004, role: secondary, rank: 3}, value: 3.225}
      - {with: {axial: 0.1, ties: 0.0075, role: primary, rank: 2}, value: 1.7}
  layout.beam_m_by_shear:
    title: {en: "m of a beam between two rows, by its shear", id: "Nilai m balok di antara dua baris, menurut gesernya"}
    arguments: {low: text, high: text, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-13
    evidence: corroborated
    formula: interpolate(shear, 3, layout.beam_m_table(low, role, rank), 6, layout.beam_m_table(high, role, rank))
    examples:
      - {with: {low: plain_light_low, high: plain_light_high, shear: 4.5, role: primary, rank: 3}, value: 3.5}
  layout.beam_m:
    title: {en: m of a beam in flexure, id: Nilai m balok terhadap lentur}
    arguments: {steel: 1, hooped: boolean, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-13
    evidence: corroborated
    cases:
      - when: hooped
        then: >-
          interpolate(steel, 0, layout.beam_m_by_shear("hooped_light_low", "hooped_light_high", shear, role, rank), 0.5,
          layout.beam_m_by_shear("hooped_heavy_low", "hooped_heavy_high", shear, role, rank))
      - otherwise: >-
          interpolate(steel, 0, layout.beam_m_by_shear("plain_light_low", "plain_light_high", shear, role, rank), 0.5,
          layout.beam_m_by_shear("plain_heavy_low", "plain_heavy_high", shear, role, rank))
    examples:
      - {with: {steel: 0, hooped: true, shear: 4.5, role: primary, rank: 1}, value: 2.5}
      - {with: {steel: 0, hooped: true, shear: 4.5, role: primary, rank: 2}, value: 4.5}
      - {with: {steel: 0, hooped: true, shear: 4.5, role: primary, rank: 3}, value: 5.5}
      - {with: {steel: 0, hooped: true, shear: 4.5, role: primary, rank: 1.5}, value: 3.5}
      - {with: {steel: 0.25, hooped: true, shear: 3, role: primary, rank: 2}, value: 4.5}
      - {with: {steel: 0.25, hooped: false, shear: 3, role: primary, rank: 3}, value: 3.5}
      - {with: {steel: 0, hooped: true, shear: 3, role: secondary, rank: 2.5}, value: 8}
  layout.wall_m_by_shear:
    title: {en: "m of a wall between two rows, by its shear", id: "Nilai m dinding di antara dua baris, menurut gesernya"}
    arguments: {low: text, high: text, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-21
    formula: interpolate(shear, 4, layout.wall_m_table(low, role, rank), 6, layout.wall_m_table(high, role, rank))
    examples:
      - {with: {low: hooped_light_low, high: hooped_light_high, shear: 5, role: primary, rank: 3}, value: 5}
  layout.wall_m:
    title: {en: m of a wall in flexure, id: Nilai m dinding terhadap lentur}
    arguments: {axial: 1, tied: boolean, shear: 1, role: text, rank: 1}
    clause: ASCE 41-17 Table 10-21
    cases:
      - when: tied
        then: >-
          interpolate(axial, 0.1, layout.wall_m_by_shear("hooped_light_low", "hooped_light_high", shear, role,
          rank), 0.25, layout.wall_m_by_shear("hooped_heavy_low", "hooped_heavy_high", shear, role, rank))
      - otherwise: >-
          interpolate(axial, 0.1, layout.wall_m_by_shear("plain_light_low", "plain_light_high", shear, role, rank),
          0.25, layout.wall_m_by_shear("plain_heavy_low", "plain_heavy_high", shear, role, rank))
    examples:
      - {with: {axial: 0.175, tied: true, shear: 4, role: primary, rank: 3}, value: 5}
      - {with: {axial: 0.175, tied: false, shear: 4, role: primary, rank: 3}, value: 3}
      - {with: {axial: 0.1, tied: false, shear: 6, role: secondary, rank: 3}, value: 4}
  layout.shear_index:
    title: {en: "Shear stress over the root of the concrete strength, in psi", id: "Tegangan geser dibagi akar kuat beton, dalam psi"}
    arguments: {force: kN, area: mm2}
    clause: ASCE 41-17 Table 10-13
    evidence: corroborated
    formula: force / (area * sqrt(at(concrete.strength, strength_basis="expected") * psi))
    examples:
      - {given: {concrete.fc: 2400 psi}, with: {force: 41.369 kN, area: 100000 mm2}, value: 1}
