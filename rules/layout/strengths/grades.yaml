# Marks whose concrete is not the building's.
when_given: [column.fc, beam.fc, wall.fc]
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

functions:
  layout.grade:
    title: {en: A mark's concrete strength over the building's, id: Mutu beton suatu tipe dibagi mutu beton bangunan}
    help:
      en: Where the concrete was tested, no mark is taken as stronger than the tests.
      id: Bila beton telah diuji, tidak ada tipe yang dianggap lebih kuat daripada hasil uji.
    arguments: {own: MPa}
    formula: if_unknown(min(own / concrete.fc, 1 if concrete.tested else inf), 1)
    examples:
      - {given: {concrete.fc: 25 MPa}, with: {own: 30 MPa}, value: 1.2}
      - {given: {concrete: &tested {fc: 25 MPa, test_mean: 28 MPa}}, with: {own: 30 MPa}, value: 1}
      - {given: {concrete: *tested}, with: {own: 20 MPa}, value: 0.8}
      - {with: {own: 20 MPa}, value: 1}
  layout.or_building:
    title: {en: "A concrete strength, or else the building's", id: "Suatu mutu beton, atau mutu beton bangunan bila kosong"}
    arguments: {own: MPa}
    unit: MPa
    formula: if_unknown(own, concrete.fc)
    examples:
      - {with: {own: 30 MPa}, value: 30 MPa}
  layout.graded_law:
    title: {en: A mark's concrete with bars that reach a stress, id: Beton suatu tipe dengan tulangan yang mencapai suatu tegangan}
    arguments: {stress: MPa, grade: 1}
    type: model
    clause: ACI 318-14 Table 22.2.2.4.3
    evidence: recalled
    formula: >-
      section_materials(grade * concrete.strength, stress, rebar.modulus, concrete.crushing_strain, concrete.block_stress,
      layout.block_depth(grade * concrete.strength)).law
    examples:
      - {with: {stress: 400 MPa, grade: 1}, value: unknown}
  layout.block_depth:
    title: {en: Depth of the stress block over that of the neutral axis, id: Tinggi blok tegangan terhadap kedalaman garis netral}
    arguments: {strength: MPa}
    clause: ACI 318-14 Table 22.2.2.4.3
    evidence: recalled
    formula: interpolate(strength / MPa, 28, 0.85, 56, 0.65)
    examples:
      - {with: {strength: 28 MPa}, value: 0.85}
      - {with: {strength: 42 MPa}, value: 0.75}
      - {with: {strength: 56 MPa}, value: 0.65}

quantities:
  column.grade:
    title: &grade {en: Its concrete's strength over the building's, id: Mutu betonnya dibagi mutu beton bangunan}
    formula: layout.grade(column.fc)
    examples:
      - given: &graded
          concrete: {fc: 25 MPa, modulus: 20000 MPa}
          stories: [{height: 4 m}]
          columns: [{name: K1, size: 400x400 mm, fc: 36 MPa}]
          beams: [{name: B1, size: 300x600 mm, fc: 16 MPa}]
          walls: [{name: W1, thickness: 200 mm, fc: 30 MPa}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            walls: [{mark: W1, at: A1-B1}]
        value: 1.44
  placed_column.grade:
    title: *grade
    formula: at(column.grade, column=placed_column.mark)
    examples:
      - {given: *graded, value: 1.44}
  placed_wall.grade:
    title: *grade
    formula: at(layout.grade(wall.fc), wall=placed_wall.mark)
    examples:
      - {given: *graded, value: 1.2}
  placed_wall.materials:
    title: {en: Its concrete and its bars, id: Beton dan tulangannya}
    type: model
    formula: layout.graded_law(rebar.strength, placed_wall.grade)
    examples:
      - {given: *graded, value: unknown}
  placed_beam.modulus:
    title: {en: Elastic modulus of the beam's concrete, id: Modulus elastisitas beton balok}
    symbol: Ec
    unit: MPa
    formula: at(concrete.modulus * sqrt(layout.grade(beam.fc)), beam=placed_beam.mark)
    examples:
      - {given: *graded, value: 16000 MPa}
  layout.highest_fc:
    title: {en: Highest concrete strength of any mark, id: Mutu beton tertinggi dari semua tipe}
    unit: MPa
    formula: >-
      max(if_unknown(max(layout.or_building(column.fc), over=column), 0),
      if_unknown(max(layout.or_building(beam.fc), over=beam), 0),
      if_unknown(max(layout.or_building(wall.fc), over=wall), 0))
    examples:
      - {given: *graded, value: 36 MPa}
  layout.lowest_fc:
    title: {en: Lowest concrete strength of any mark, id: Mutu beton terendah dari semua tipe}
    unit: MPa
    formula: >-
      min(if_unknown(min(layout.or_building(column.fc), over=column), inf),
      if_unknown(min(layout.or_building(beam.fc), over=beam), inf),
      if_unknown(min(layout.or_building(wall.fc), over=wall), inf))
    examples:
      - {given: *graded, value: 16 MPa}

checks:
  layout.no_stronger_marks:
    title: {en: Marks of stronger concrete, id: Tipe dengan mutu beton lebih tinggi}
    statement:
      en: >-
        No mark has stronger concrete than the building. Detailing, joints and beams are checked with the building's strength,
        and stronger concrete needs more ties and more steel.
      id: >-
        Tidak ada tipe dengan mutu beton di atas mutu bangunan. Pendetailan, sambungan, dan balok diperiksa dengan mutu bangunan,
        padahal beton yang lebih kuat memerlukan lebih banyak sengkang dan tulangan.
    category: sanity
    applies: known(concrete.fc)
    complies: layout.highest_fc <= 1.02 * concrete.fc
    doubts: [{concrete.fc: layout.highest_fc}]
    shown: [NC]
    remedy:
      en: Only the passes that the highest grade would lose are withheld. Check those marks by hand, and answer C with a note.
      id: Hanya hasil memenuhi yang gugur pada mutu tertinggi yang ditahan. Periksa tipe itu secara manual, lalu jawab C dengan catatan.
    examples:
      - {given: {<<: *graded, concrete: {fc: 35.2 MPa}}, status: NC}
      - {given: {<<: *graded, concrete: {fc: 35.4 MPa}}, status: C}
      - {status: N/A}
  layout.no_weaker_marks:
    title: {en: Marks of weaker concrete, id: Tipe dengan mutu beton lebih rendah}
    statement:
      en: No mark has weaker concrete than the building, whose strength the quick checks, the joints and the beams take.
      id: Tidak ada tipe dengan mutu beton di bawah mutu bangunan, yang dipakai pada quick check, sambungan, dan balok.
    category: sanity
    applies: known(concrete.fc)
    complies: layout.lowest_fc >= 0.98 * concrete.fc
    doubts: [{concrete.fc: layout.lowest_fc}]
    shown: [NC]
    remedy: {en: Give the lowest grade as concrete.fc., id: Isi concrete.fc dengan mutu terendah.}
    examples:
      - {given: {<<: *graded, concrete: {fc: 16.4 MPa}}, status: NC}
      - {given: {<<: *graded, concrete: {fc: 16.3 MPa}}, status: C}
      - {status: N/A}
