# Strength and layout of concrete frames. Their bars and ties are in detailing.yaml.
facts:
  frame.prestressed:
    title: {en: The lateral frames have prestressed members, id: Portal penahan lateral memiliki komponen prategang}
    type: boolean
    axes: [direction]
    formula: true if if_unknown(prestress.strand_count > 0, false) else unknown()
    examples:
      - {given: {prestress.strand_count: 1}, value: true}
      - {given: {prestress.strand_count: 0}, value: unknown}
      - {value: unknown}
  frame.shear_strength:
    title: {en: Shear strength of the frame member weakest in shear, id: Kuat geser komponen portal yang paling kritis terhadap geser}
    symbol: Vn
    unit: kN
    positive: true
    plausible: [10 kN, 8000 kN]
    axes: [direction, story]
  frame.hinging_shear:
    title: {en: Shear in that member at its end moment strengths, id: Geser komponen tersebut saat kuat lentur kedua ujungnya tercapai}
    symbol: Ve
    unit: kN
    positive: true
    plausible: [10 kN, 8000 kN]
    axes: [direction, story]
  story.shortest_column_ratio:
    title: {en: Least clear height over depth of any column, id: Rasio tinggi bersih terhadap tebal kolom yang terkecil}
    help:
      en: Take the height left free by spandrels, landings and part-height walls.
      id: Ambil tinggi yang bebas dari balok tepi, bordes dan dinding yang tidak penuh.
    positive: true
    plausible: [0.5, 30]
    axes: [direction, story]
  story.typical_column_ratio:
    title: {en: Height over depth of the typical column, id: Rasio tinggi terhadap tebal kolom tipikal}
    positive: true
    plausible: [1.7, 30]
    axes: [direction, story]
  column.beam_offset:
    title: {en: Largest offset of a girder's axis from the column's, id: Eksentrisitas terbesar sumbu balok terhadap sumbu kolom}
    symbol: e
    unit: mm
    plausible: [0 mm, 1000 mm]
    axes: [column]

quantities:
  tier1.columns_present:
    title: {en: No story is without columns or frames, id: Tidak ada tingkat tanpa kolom atau portal}
    clause: 4.4.3.2
    evidence: corroborated
    type: boolean
    fixed: true
    formula: if_unknown(story.column_area != 0 and story.column_count != 0 and story.frame_count != 0, true)
    examples:
      - {given: {story.frame_count: 0}, value: false}
      - {given: {story.column_area: 0 m2}, value: false}
      - {given: {story: {column_area: 1 m2, column_count: 4}}, value: true}
      - {given: {story.column_count: 0}, value: false}

checks:
  tier1.column_shear:
    title: {en: Column shear stress, id: Tegangan geser kolom}
    statement:
      en: The quick-check shear stress in the concrete columns is under the greater of 100 psi (0.69 MPa) and 2√f'c psi (0.166√f'c MPa).
      id: Tegangan geser quick check pada kolom beton kurang dari yang terbesar antara 100 psi (0,69 MPa) dan 2√f'c psi (0,166√f'c MPa).
    clause: Tables 17-22, 17-23, 17-32 and 17-33; A.3.1.4.1
    evidence: corroborated
    applies: not tier1.penthouse
    needs: [scope.stories, tier1.lines_complete]
    cases:
      - when: tier1.columns_present
        then:
          - if_applicable(tier1.column_stress < tier1.column_shear_limit)
          - if_applicable(tier1.line_column_stress < tier1.column_shear_limit)
      - otherwise: false
    tier2: 5.5.2.1.4
    solve: [story.column_area]
    remedy: {en: "Add shear walls or bracing, or jacket the columns.", id: "Tambahkan dinding geser atau bresing, atau pasang jaket (jacketing) pada kolom."}
    examples:
      - {given: {building.type: C1, tier1.column_stress: 119 psi, concrete.fc: 3600 psi}, status: C}
      - {given: {building.type: C1, tier1.column_stress: 120 psi, concrete.fc: 3600 psi}, status: NC}
      - {given: {building.type: C1, tier1.column_stress: 99 psi, concrete.fc: 1600 psi}, status: C}
      - {given: {building.type: C1, tier1.column_stress: 100 psi, concrete.fc: 1600 psi}, status: NC}
      - {given: {building.type: C1, tier1.flexible_diaphragm: true, tier1.column_stress: 50 psi, concrete.fc: 3600 psi}, status: U}
      - {given: {building.type: C1, story.column_area: 0 m2}, status: NC}
      - given: {building.type: C1, tier1.flexible_diaphragm: true, concrete.fc: 3600 psi, tier1.column_stress: 50 psi, tier1.lines_complete: true, tier1.line_column_stress: 119 psi}
        status: C
      - given: {building.type: C1, tier1.flexible_diaphragm: true, concrete.fc: 3600 psi, tier1.column_stress: 50 psi, tier1.lines_complete: true, tier1.line_column_stress: 120 psi}
        status: NC
      - given: {building.type: C1, tier1.column_stress: 99 psi, concrete.fc: 1600 psi, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building.type: C1, story.column_area: 0 m2, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
      - {given: {building.type: C1, tier1.flexible_diaphragm: true, concrete.fc: 3600 psi, tier1.column_stress: 50 psi, tier1.line_column_stress: 50 psi}, status: U}
  tier1.column_axial:
    title: {en: Column axial stress, id: Tegangan aksial kolom}
    statement:
      en: In the columns that resist overturning, the gravity stress is under 0.20 f'c (0.13 f'c for IO), or the quick-check overturning stress is under 0.30 f'c.
      id: Pada kolom penahan guling, tegangan gravitasi kurang dari 0,20 f'c (0,13 f'c untuk IO), atau tegangan guling quick check kurang dari 0,30 f'c.
    clause: Tables 17-22 and 17-23; A.3.1.4.2
    evidence: corroborated
    parameters: {form: [CP, IO]}
    needs: [scope.stories]
    complies:
      any:
        - frame.gravity_stress < (0.13 if form == "IO" else 0.20) * concrete.fc
        - tier1.overturning_stress < 0.30 * concrete.fc
    tier2: 5.5.2.1.3
    remedy: {en: "Jacket the end columns, or add walls to take the overturning.", id: "Pasang jaket pada kolom ujung, atau tambahkan dinding untuk memikul guling."}
    examples:
      - {given: {concrete.fc: 20 MPa, frame.gravity_stress: 3.9 MPa}, with: {form: CP}, status: C}
      - {given: {concrete.fc: 20 MPa, frame.gravity_stress: 4 MPa, tier1.overturning_stress: 6 MPa}, with: {form: CP}, status: NC}
      - {given: {concrete.fc: 20 MPa, frame.gravity_stress: 2.5 MPa}, with: {form: IO}, status: C}
      - {given: {concrete.fc: 20 MPa, frame.gravity_stress: 2.6 MPa, tier1.overturning_stress: 6 MPa}, with: {form: IO}, status: NC}
      - {given: {concrete.fc: 20 MPa, tier1.overturning_stress: 5.9 MPa}, with: {form: IO}, status: C}
      - {given: {concrete.fc: 20 MPa, tier1.overturning_stress: 6 MPa}, with: {form: IO}, status: U}
      - given: {concrete.fc: 20 MPa, frame.gravity_stress: 3.9 MPa, stories: [{height: 3 m}], building.story_count: 9}
        with: {form: CP}
        status: U
  tier1.flat_slab_frames:
    title: {en: Flat slab frames, id: Portal pelat datar}
    statement:
      en: The lateral system is not a frame of columns and a slab without beams.
      id: Sistem penahan lateral bukan portal yang terdiri dari kolom dan pelat tanpa balok.
    clause: Tables 17-22 and 17-23; A.3.1.4.3
    evidence: corroborated
    tier2: 5.5.2.3.1
    remedy: {en: Add shear walls or bracing., id: Tambahkan dinding geser atau bresing.}
    examples:
      - {status: U}
      - {answer: C, status: C}
  tier1.prestressed_frames:
    title: {en: Prestressed frame members, id: Komponen portal prategang}
    statement:
      en: Where hinges may form in the lateral frames, the average prestress is at most the lesser of 700 psi (4.8 MPa) and f'c/6.
      id: Di daerah sendi plastis portal penahan lateral, prategang rata-rata paling besar sama dengan yang terkecil antara 700 psi (4,8 MPa) dan f'c/6.
    clause: Tables 17-22, 17-23, 17-32 and 17-33; A.3.1.4.4
    evidence: corroborated
    may_be_absent: not known(frame.prestressed)
    applies: if_unknown(frame.prestressed, true)
    complies: tier1.prestress <= 700 * psi and tier1.prestress <= concrete.fc / 6
    tier2: 5.5.2.3.2
    remedy: {en: Add walls or bracing so that the frames need not yield., id: Tambahkan dinding atau bresing agar portal tidak perlu leleh.}
    examples:
      - {given: {tier1.prestress: 700 psi, concrete.fc: 6000 psi}, status: C}
      - {given: {tier1.prestress: 701 psi}, status: NC}
      - {given: {tier1.prestress: 500 psi, concrete.fc: 3000 psi}, status: C}
      - {given: {tier1.prestress: 501 psi, concrete.fc: 3000 psi}, status: NC}
      - {given: {frame.prestressed: false}, status: N/A}
  tier1.captive_columns:
    title: {en: Captive columns, id: Kolom pendek}
    statement:
      en: The height over depth of every column is at least 50% (75% for IO) of that of the typical column of its story.
      id: Rasio tinggi terhadap tebal setiap kolom paling sedikit 50% (75% untuk IO) dari rasio kolom tipikal pada tingkatnya.
    clause: Tables 17-22, 17-23, 17-32 and 17-33; A.3.1.4.5
    evidence: recalled
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    parameters: {form: [CP, IO]}
    needs: [scope.stories]
    complies: story.shortest_column_ratio >= (0.75 if form == "IO" else 0.50) * story.typical_column_ratio
    tier2: 5.5.2.3.3
    remedy:
      en: Separate the column from what restrains it, or jacket it for shear.
      id: Pisahkan kolom dari bagian yang mengekangnya, atau pasang jaket untuk menahan geser.
    examples:
      - {given: {story: {shortest_column_ratio: 4, typical_column_ratio: 8}}, with: {form: CP}, status: C}
      - {given: {story: {shortest_column_ratio: 3.9, typical_column_ratio: 8}}, with: {form: CP}, status: NC}
      - {given: {story: {shortest_column_ratio: 6, typical_column_ratio: 8}}, with: {form: IO}, status: C}
      - {given: {story: {shortest_column_ratio: 5.9, typical_column_ratio: 8}}, with: {form: IO}, status: NC}
      - given: {story: {shortest_column_ratio: 4, typical_column_ratio: 8}, stories: [{height: 3 m}], building.story_count: 9}
        with: {form: CP}
        status: U
  tier1.no_shear_failures:
    title: {en: No shear failures, id: Tidak ada kegagalan geser}
    statement:
      en: Each frame member is strong enough in shear to reach the moment strengths at its ends.
      id: Kuat geser tiap komponen portal cukup untuk mencapai kuat lentur di kedua ujungnya.
    clause: Tables 17-22 and 17-23; A.3.1.4.6
    evidence: corroborated
    needs: [scope.stories]
    complies: frame.shear_strength >= frame.hinging_shear
    tier2: 5.5.2.3.4
    remedy: {en: "Wrap the members in fibre, steel or concrete.", id: "Selubungi komponen dengan serat, baja atau beton."}
    examples:
      - {given: {frame: {shear_strength: 200 kN, hinging_shear: 200 kN}}, status: C}
      - {given: {frame: {shear_strength: 199 kN, hinging_shear: 200 kN}}, status: NC}
      - {given: {frame: {shear_strength: 200 kN, hinging_shear: 200 kN}, stories: [{height: 3 m}], building.story_count: 9}, status: U}
  tier1.strong_column:
    title: {en: "Strong column, weak beam", id: Kolom kuat balok lemah}
    statement:
      en: At each joint the moment strengths of the columns add up to at least 1.2 times those of the beams.
      id: Pada tiap hubungan balok-kolom, jumlah kuat lentur kolom paling sedikit 1,2 kali jumlah kuat lentur balok.
    clause: Tables 17-22 and 17-23; A.3.1.4.7
    evidence: corroborated
    needs: [scope.columns]
    complies: column.joint_column_moments >= 1.2 * column.joint_beam_moments
    tier2: 5.5.2.1.5
    remedy: {en: "Jacket the columns, or add shear walls.", id: "Pasang jaket pada kolom, atau tambahkan dinding geser."}
    examples:
      - {given: {columns: [{name: K1, joint_column_moments: 600 kNm, joint_beam_moments: 500 kNm}]}, status: C}
      - {given: {columns: [{name: K1, joint_column_moments: 599 kNm, joint_beam_moments: 500 kNm}]}, status: NC}
      - given: {columns: [{name: K1, joint_column_moments: 600 kNm, joint_beam_moments: 500 kNm, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}]}
        status: U
  tier1.joint_eccentricity:
    title: {en: Joint eccentricity, id: Eksentrisitas hubungan balok-kolom}
    statement:
      en: The axis of a girder is offset from that of its column by at most 20% of the column's shorter side.
      id: Sumbu balok bergeser dari sumbu kolom paling banyak 20% sisi terpendek kolom.
    clause: Table 17-23; A.3.1.4.14
    evidence: corroborated
    needs: [scope.columns]
    complies: column.beam_offset <= 0.20 * column.least_side
    tier2: 5.5.2.3.9
    remedy: {en: "Enlarge the joint, or add walls to lower its demand.", id: "Perbesar hubungan balok-kolom, atau tambahkan dinding untuk mengurangi bebannya."}
    examples:
      - {given: {columns: [{name: K1, size: 40x60 cm, beam_offset: 80 mm}]}, status: C}
      - {given: {columns: [{name: K1, size: 40x60 cm, beam_offset: 81 mm}]}, status: NC}
      - {given: {columns: [{name: K1, size: 40x60 cm, beam_offset: 80 mm, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}]}, status: U}
