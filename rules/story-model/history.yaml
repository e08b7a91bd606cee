# A linear time history: the engineer's results, or else the story model under the listed records.
when_given: [record, history]
defaults: {clause: Structural dynamics, evidence: corroborated}

facts:
  model.damping:
    title: {en: Damping of every mode in the time history, id: Redaman tiap ragam pada riwayat waktu}
    symbol: ζ
    unit: "%"
    max: 0.3
    default: 0.05
    plausible: [0.005, 0.2]
  history.yield_displacement:
    title: {en: Roof displacement at effective yield, id: Perpindahan atap pada leleh efektif}
    help:
      en: A linear analysis has no yield point, and ATC-40's limits on inelastic drift need one. A pushover gives it as Δy.
      id: Analisis linear tidak memiliki titik leleh, padahal batas simpangan inelastik ATC-40 memerlukannya. Analisis beban dorong memberikannya sebagai Δy.
    symbol: Δy
    unit: mm
    axes: [direction]
    positive: true
    plausible: [0.5 mm, 3 m]
    tolerance: any
    clause: ATC-40, Table 11-2
    evidence: unsure
    formula: first(min(pushover.dy, over=(hazard, curve)), history.estimated_yield)
    examples:
      - {given: {pushover: {vy: 100 kN, ke: 5000 kN/m}}, value: 20 mm}

quantities:
  history.has_records:
    title: {en: Record files are listed, id: Berkas rekaman dicantumkan}
    type: boolean
    fixed: true
    formula: any(known(record.x) or known(record.y), over=record)
    examples:
      - {given: {records: [{name: A, x: step.csv}]}, value: true}
      - {value: false}
  history.result_given:
    title: {en: The building file gives a result of a time history, id: Berkas bangunan memuat hasil riwayat waktu}
    clause: Kokoh
    type: boolean
    fixed: true
    formula:
      any:
        - known(given(history.displacement))
        - known(given(history.drift_ratio))
        - known(given(history.story_shear))
        - known(given(history.base_shear))
        - known(history.max_design_drift)
        - known(history.max_roof_displacement)
    examples:
      - {given: {history.base_shear: 300 kN}, value: true}
      - {given: {records: [{name: A, x: step.csv}]}, value: false}
  history.modelled:
    title: {en: The time history is that of the story model, id: Riwayat waktu berasal dari model tingkat}
    help:
      en: Only where the building file gives no results of its own, so that two analyses are never mixed.
      id: Hanya bila berkas bangunan tidak memuat hasil sendiri, agar dua analisis tidak tercampur.
    type: boolean
    fixed: true
    formula:
      - history.has_records
      - not any(history.result_given, over=(record, direction, story))
    examples:
      - {given: {records: [{name: A, x: step.csv}]}, value: true}
      - {given: {records: [{name: A, x: step.csv}], history.max_design_drift: 30 mm}, value: false}
      - {given: {records: [{name: A}]}, value: false}
  history.roof_story:
    title: {en: Story under the main roof, id: Tingkat di bawah atap utama}
    type: count
    positive: true
    formula: scope.roof_story
    examples:
      - {given: {stories: [{height: 4 m}, {height: 3 m, penthouse: true}]}, value: 1}
  history.roof_displacement:
    title: {en: Largest elastic roof displacement of any record, id: Perpindahan atap elastik terbesar dari semua rekaman}
    symbol: δe
    unit: mm
    fixed: true
    formula: max(first(history.max_roof_displacement, at(history.displacement, story=history.roof_story)), over=record)
    examples:
      - given: {stories: [{height: 4 m}, {height: 4 m}], history.displacement (mm): {A: [10, 25], B: [12, 20]}}
        value: 25 mm
  history.roof_drift_ratio:
    title: {en: Roof drift ratio, id: Rasio simpangan atap}
    symbol: δ/H
    clause: ATC-40, 11.3.3
    evidence: recalled
    axes: [direction]
    formula: history.amplification * history.roof_displacement / first(at(story.elevation, story=history.roof_story), building.roof_height)
    plausible: [0.00001, 0.1]
    examples:
      - {given: {building.height: 16 m, history: {amplification: 4, max_roof_displacement: 40 mm}}, value: 0.01}
  history.inelastic_drift_ratio:
    title: {en: Inelastic roof drift ratio, id: Rasio simpangan atap inelastik}
    symbol: (δ − Δy)/H
    clause: ATC-40, Table 11-2
    evidence: recalled
    fixed: true
    formula: max(0, history.roof_drift_ratio - history.yield_displacement / building.roof_height)
    examples:
      - {given: {building.height: 10 m, history: {roof_drift_ratio: 0.009, yield_displacement: {x: 20 mm, y: 100 mm}}}, value: {x: 0.007, y: 0}}
  history.drift_level:
    title: {en: Level that the roof drift does not rule out, id: Level kinerja tertinggi yang mungkin menurut simpangan atap}
    help:
      en: V/P is the least peak base shear of the records over the seismic weight.
      id: V/P adalah geser dasar puncak terkecil dari semua rekaman dibagi berat seismik.
    clause: ATC-40, Table 11-2
    evidence: recalled
    fixed: true
    conclusion: true
    choices: &levels
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      DC: {en: Damage Control, id: Damage Control}
      LS: {en: Life Safety, id: Life Safety}
      SS: {en: Structural Stability, id: Structural Stability}
      beyond: {en: Beyond Structural Stability, id: Melampaui Structural Stability}
    formula: >-
      atc40.level_by_both_drifts(history.roof_drift_ratio, history.inelastic_drift_ratio,
      min(history.base_shear, over=record) / building.weight)
    examples:
      - {given: {history.roof_drift_ratio: 0.005}, value: IO}
      - {given: {history.roof_drift_ratio: 0.01}, value: unknown}
      - {given: {building.height: 10 m, history: {roof_drift_ratio: 0.01, yield_displacement: {x: 50 mm, y: 49 mm}}}, value: {x: IO, y: DC}}
      - {given: {building.height: 10 m, history: {roof_drift_ratio: 0.02, yield_displacement: {x: 50 mm, y: 49 mm}}}, value: {x: DC, y: LS}}
      - {given: {history.roof_drift_ratio: 0.021}, value: unknown}
      - {given: {history: {roof_drift_ratio: 0.033, base_shear: 100 kN}, building.weight: 1000 kN}, value: SS}
      - {given: {history: {roof_drift_ratio: 0.034, base_shear: 100 kN}, building.weight: 1000 kN}, value: beyond}
  history.level:
    title: {en: Performance level by roof drift, id: Level kinerja menurut simpangan atap}
    help:
      en: Records that are too weak, or a model of part of the building, prove no level.
      id: Rekaman yang terlalu lemah, atau model yang hanya memuat sebagian bangunan, tidak membuktikan level kinerja apa pun.
    clause: ATC-40, Table 11-2
    evidence: recalled
    choices: *levels
    conclusion: true
    fixed: true
    cases:
      - when: history.drift_level == "beyond"
        then: '"beyond"'
      - when: history.records_suffice and otherwise(scope.stories, true)
        then: history.drift_level
      - otherwise: unknown()
    examples:
      - {given: {history.roof_drift_ratio: 0.005}, value: IO}
      - {given: {history: {roof_drift_ratio: 0.005, lowest_ratio: 0.5}}, value: unknown}
      - {given: {history.roof_drift_ratio: 0.005, building.story_count: 2, stories: [{height: 4 m}]}, value: unknown}
      - {given: {history: {roof_drift_ratio: 0.034, base_shear: 100 kN, lowest_ratio: 0.5}, building.weight: 1000 kN}, value: beyond}

notes:
  history.model_incomplete:
    title: {en: The records could not be run, id: Rekaman tidak dapat dijalankan}
    when: history.modelled and not model.runs
    text:
      en: Records are listed, but the story model needs the weight and stiffness of every story, or the member sizes and counts.
      id: Rekaman sudah dicantumkan, tetapi model tingkat memerlukan berat dan kekakuan setiap tingkat, atau ukuran dan jumlah komponen.
    examples:
      - {given: {records: [{name: A, x: step.csv}], stories: [{weight: 100 kN}]}, value: true}
      - {given: {records: [{name: A, x: step.csv}], stories: [{weight: 100 kN, stiffness: 1000 kN/m}]}, value: false}
      - {given: {history.max_design_drift: 30 mm, stories: [{weight: 100 kN}]}, value: false}

# In the examples, a sudden 0.1 g on 100 kN moves a spring of 1000 kN/m by 1.8545 × 10 mm.
replace:
  history.displacement:
    formula: >-
      history_peaks(story.mass, model.stiffness, record.x if direction == "x" else record.y, model.damping).displacement
      * record.scale * history.reduction if history.modelled else unknown()
    examples:
      - given:
          records: [{name: A, x: step.csv, y: step.csv, scale: 2}]
          stories: [{weight: 100 kN, stiffness: 1000 kN/m}]
          history.reduction: 0.25
        value: 9.272 mm
  history.story_shear:
    formula: >-
      history_peaks(story.mass, model.stiffness, record.x if direction == "x" else record.y, model.damping).shear
      * record.scale * history.reduction if history.modelled else unknown()
    examples:
      - given:
          records: [{name: A, x: step.csv, y: step.csv, scale: 1}]
          stories: [{weight: 100 kN, stiffness: 1000 kN/m}]
          history.reduction: 1
        value: 18.545 kN
  history.drift_ratio:
    formula: history.story_shear / (model.stiffness * story.height) if history.modelled else unknown()
    examples:
      - given:
          records: [{name: A, x: step.csv, y: step.csv, scale: 1}]
          stories: [{height: 4 m, weight: 100 kN, stiffness: 1000 kN/m}]
          history.reduction: 1
        value: 0.004636
  history.base_shear:
    formula: at(history.story_shear, story=1)
    examples:
      - {given: {stories: [{height: 4 m}, {height: 4 m}], history.story_shear (kN): {A: [90, 60]}}, value: 90 kN}
