when_given: [linear]
defaults: {clause: FEMA 356 Table C1-3, evidence: recalled}

quantities:
  linear.screened:
    title: {en: The results are screened by drift and mean stress, id: Hasil di-screening dengan simpangan dan tegangan rata-rata}
    clause: Kokoh
    evidence: corroborated
    type: boolean
    fixed: true
    formula: true
    examples:
      - {value: true}

  linear.edge_factor:
    title: {en: Drift at the edge over the drift given, id: Simpangan di tepi dibagi simpangan yang diisi}
    help:
      en: Drift ratios from the model are taken to be the largest of the floor. Displacements are taken to be those of its centre.
      id: Rasio simpangan dari model dianggap sebagai yang terbesar pada lantai itu. Perpindahan dianggap sebagai perpindahan pusat lantai.
    clause: Kinematics
    evidence: corroborated
    fixed: true
    cases:
      - when: known(given(linear.drift_ratio))
        then: 1
      - otherwise: max(1, first(linear.torsion_ratio, linear.displacement_ratio, design.torsion_ratio))
    examples:
      - {given: {linear: {drift_ratio: 0.004, torsion_ratio: 1.3}}, value: 1}
      - {given: {linear: {displacement: 4 mm, torsion_ratio: 1.3}}, value: 1.3}
      - {given: {linear: {displacement: 4 mm, torsion_ratio: 0.9}}, value: 1}
      - {given: {linear.displacement: 4 mm}, value: unknown}

  linear.edge_drift_ratio:
    title: {en: Largest drift ratio of the story, id: Rasio simpangan terbesar pada tingkat}
    help:
      en: While the torsion is unknown this is a lower bound, which can fail, and passes only with room to double.
      id: Selama torsi belum diketahui, nilai ini adalah batas bawah, yang bisa gagal dan hanya lolos bila dua kalinya pun memenuhi.
    symbol: θ
    clause: Kinematics
    evidence: corroborated
    fixed: true
    formula: linear.drift_ratio * if_unknown(linear.edge_factor, 1)
    examples:
      - {given: {stories: [{height: 4 m}], linear: {displacement: 16 mm, torsion_ratio: 1.5}}, value: 0.006}
      - {given: {stories: [{height: 4 m}], linear.displacement: 16 mm}, value: 0.004}

  linear.drift_bound:
    title: {en: Most that the story's edge could drift, id: Batas atas rasio simpangan di tepi tingkat}
    help:
      en: Where both edges of a floor move the same way, neither moves more than twice the average.
      id: Bila kedua tepi lantai bergerak searah, tidak ada tepi yang bergerak lebih dari dua kali rata-ratanya.
    clause: Kinematics
    evidence: corroborated
    fixed: true
    formula: linear.drift_ratio * if_unknown(linear.edge_factor, 2)
    examples:
      - {given: {stories: [{height: 4 m}], linear.displacement: 16 mm}, value: 0.008}
  linear.level:
    title: {en: Level by the largest story drift, id: Level kinerja menurut simpangan antar tingkat terbesar}
    fixed: true
    conclusion: true
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      LS: {en: Life Safety, id: Life Safety}
      CP: {en: Collapse Prevention, id: Collapse Prevention}
      beyond: {en: Beyond Collapse Prevention, id: Melampaui Collapse Prevention}
    cases:
      - when: fema356.level_at(max(linear.edge_drift_ratio, over=story)) == "beyond"
        then: '"beyond"'
      - when:
          - otherwise(scope.stories, true)
          - fema356.level_at(max(linear.edge_drift_ratio, over=story)) == fema356.level_at(max(linear.drift_bound, over=story))
        then: fema356.level_at(max(linear.edge_drift_ratio, over=story))
      - otherwise: unknown()
    examples:
      - {given: {building.type: C2, stories: [{height: 3 m}, {height: 3 m}], linear.drift_ratio: [0.004, 0.006]}, value: LS}
      - {given: {building: {type: C2, story_count: 2}, stories: [{height: 3 m}], linear.drift_ratio: [0.004]}, value: unknown}
      - {given: {building: {type: C2, story_count: 2}, stories: [{height: 3 m}], linear.drift_ratio: [0.021]}, value: beyond}
      - {given: {building.type: C2, stories: [{height: 4 m}], linear.displacement: {x: [10 mm], y: [11 mm]}}, value: {x: IO, y: unknown}}

checks:
  linear.drift:
    title: {en: Story drift of the linear model, id: Simpangan antar tingkat model linear}
    statement:
      en: Under unreduced forces, no story drifts more than FEMA 356 finds typical of the system at the level sought.
      id: Akibat gaya tak tereduksi, simpangan tiap tingkat tidak melebihi nilai tipikal FEMA 356 untuk sistem dan level kinerja yang disasar.
    applies: linear.screened and applicable(tier3.objective)
    needs:
      - scope.stories
      - linear.drift_bound <= analysis.drift_limit or applicable(linear.edge_factor)
    complies: linear.edge_drift_ratio <= analysis.drift_limit
    remedy:
      en: Stiffen the stories that drift most, with walls or bracing, or judge their members by a Tier 3 analysis.
      id: Perkaku tingkat dengan simpangan terbesar memakai dinding atau bresing, atau evaluasi komponennya dengan analisis Tier 3.
    examples:
      - {given: {building.type: C2, tier3.objective: IO, linear.drift_ratio: 0.005}, status: C}
      - {given: {building.type: C2, tier3.objective: IO, linear.drift_ratio: 0.0051}, status: NC}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.02}, status: C}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.0201}, status: NC}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: {x: 0.001}}, status: U}
      - {given: {building.type: mixed, tier3.objective: LS, linear.drift_ratio: 0.001}, status: U}
      - {given: {building: {type: C1, story_count: 2}, stories: [{height: 4 m}], tier3.objective: LS, linear.drift_ratio: 0.001}, status: U}
      - {given: {building.type: C1, stories: [{height: 4 m}], tier3.objective: LS, linear.displacement: 40 mm}, status: C}
      - {given: {building.type: C1, stories: [{height: 4 m}], tier3.objective: LS, linear.displacement: 41 mm}, status: U}
      - {given: {building.type: C1, stories: [{height: 4 m}], tier3.objective: LS, linear: {displacement: 60 mm, torsion_ratio: 1.3}}, status: C}
      - {given: {building.type: C1, stories: [{height: 4 m}], tier3.objective: LS, linear: {displacement: 60 mm, torsion_ratio: 1.4}}, status: NC}
      - {given: {tier3.objective: {BSE-2E: LS}}, at: {hazard: BSE-1E}, status: N/A}

notes:
  linear.drift_from_displacements:
    title: {en: Drifts from displacements, id: Simpangan dari perpindahan}
    clause: Mechanics
    evidence: corroborated
    when: linear.screened and known(linear.drift_ratio) and not known(given(linear.drift_ratio))
    text:
      en: >-
        Story drifts were taken as differences of floor displacements, times the torsion ratio where it is known. That
        understates them after a response-spectrum analysis. Give the model's own drift ratios if you can.
      id: >-
        Simpangan antar tingkat diambil dari selisih perpindahan lantai, dikalikan rasio torsi bila diketahui. Hasilnya
        terlalu kecil pada analisis spektrum respons. Bila ada, gunakan rasio simpangan dari model.
    examples:
      - {given: {stories: [{height: 3 m}], linear.displacement: [3 mm]}, value: true}
      - {given: {linear.drift_ratio: 0.001}, value: false}
      - {given: {linear.base_shear: 100 kN}, value: false}

  linear.same_at_both_hazards:
    title: {en: One result for two hazards, id: Satu hasil untuk dua level bahaya seismik}
    clause: Kokoh
    evidence: corroborated
    when: all(at(linear.drift_ratio, hazard="BSE-1E") == at(linear.drift_ratio, hazard="BSE-2E"), over=story)
    text:
      en: The linear drifts are the same at BSE-1E and BSE-2E. If they come from one analysis, give them under its hazard alone.
      id: Simpangan linear pada BSE-1E dan BSE-2E sama. Bila berasal dari satu analisis, isikan hanya pada level bahaya seismik analisis itu.
    examples:
      - {given: {stories: [{height: 3 m}], linear.drift_ratio: [0.001]}, value: true}
      - {given: {stories: [{height: 3 m}], linear.drift_ratio: {BSE-1E: [0.001], BSE-2E: [0.002]}}, value: false}

  linear.twists:
    title: {en: Torsion in the linear model, id: Torsi pada model linear}
    level: finding
    clause: ASCE 41-17 7.2.3.2.2
    when: linear.screened and (linear.displacement_ratio > 1.2 or linear.torsion_ratio > 1.2)
    text:
      en: An edge of a floor moves or drifts more than 1.2 times the average. The model must amplify accidental torsion.
      id: Perpindahan atau simpangan tepi lantai melebihi 1,2 kali rata-ratanya. Torsi tak terduga pada model harus diperbesar.
    examples:
      - {given: {linear.displacement_ratio: 1.2, linear.torsion_ratio: 1.2}, value: false}
      - {given: {linear.displacement_ratio: 1.21}, value: true}
      - {given: {linear.torsion_ratio: 1.21}, value: true}
