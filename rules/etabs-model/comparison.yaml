# ETABS's own results, where they are imported too, beside those of the frame as modelled.
when_given: [modelled.program]
defaults: {clause: Structural analysis, evidence: corroborated, fixed: true}

quantities:
  etabs.period:
    title: {en: Period from ETABS, id: Periode dari ETABS}
    unit: s
    applies: known(given(modal.period))
    formula: given(modal.period)
    examples:
      # One story of 100 t on four fixed-ended columns: k = 4 x 12 E I / h^3 = 75,852 kN/m, so T = 0.2281 s.
      - given: &box
          stories: [{height: 3 m}]
          concrete: {fc: 25 MPa}
          columns: [{name: K1, size: 400x400 mm}]
          beams: [{name: B1, size: 300x600 mm}]
          modelled: {program: ETABS, mass: {self_weight: 0, dead: 1}}
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            properties: [{name: C, modulus: 20000 MPa, area: 10000, shear: 10000}, {name: B, major: 100000, shear: 100000}]
            columns: [{mark: K1, at: "A1:B2", property: C}]
            beams: [{mark: B1, at: "A1:B2", property: B}]
            loads: [{at: "A1:B2", dead_load: 245.166 kN}]
        value: n/a
      - {given: &with_modes {<<: *box, modal.period: [0.25 s]}, at: {mode: 1}, value: 0.25 s}
  etabs.own_first_period:
    title: {en: "First period, as modelled", id: "Periode pertama, sesuai model"}
    unit: s
    formula: max(modelled.period, over=mode)
    examples:
      - {given: *box, value: 0.2281 s, within: 0.001 s}
  etabs.period_ratio:
    title: {en: Kokoh's period over ETABS's, id: Periode Kokoh dibagi periode ETABS}
    formula: modelled.period / etabs.period
    examples:
      - {given: *with_modes, at: {mode: 1}, value: 0.9126, within: 0.5 %}
  etabs.story_weight:
    title: {en: Weight from ETABS, id: Berat dari ETABS}
    unit: kN
    applies: known(given(story.weight)) or known(given(story.mass))
    formula: first(given(story.weight), given(story.mass) * gravity)
    examples:
      - {given: &with_weight {<<: *box, story.weight: 1000 kN}, value: 1000 kN}
      - {given: {<<: *box, story.mass: 100000 kg}, value: 980.7 kN}
      - {given: *box, value: n/a}
  etabs.total_weight:
    title: {en: Total weight from ETABS, id: Berat total dari ETABS}
    unit: kN
    formula: sum(etabs.story_weight, over=story)
    examples:
      - {given: *with_weight, value: 1000 kN}
  etabs.own_total_weight:
    title: {en: Total weight of those stories in Kokoh, id: Berat total tingkat-tingkat itu dalam Kokoh}
    unit: kN
    formula: sum(modelled.story_weight if known(etabs.story_weight) else na, over=story)
    examples:
      - {given: *with_weight, value: 980.7 kN}
  etabs.story_shear:
    title: {en: Design story shear from ETABS, id: Geser tingkat desain dari ETABS}
    unit: kN
    cases:
      - {when: known(given(design.story_shear)), then: given(design.story_shear)}
      - {when: story == 1 and known(given(design.base_shear)), then: given(design.base_shear)}
      - {otherwise: na}
    examples:
      - {given: &with_shear {<<: *box, design.story_shear: 200 kN}, value: 200 kN}
      - {given: &with_base {<<: *box, design.base_shear: 90 kN, etabs.seismic_coefficient: 0.1}, value: 90 kN}
      - {given: *box, value: n/a}
      - {given: &two {<<: *with_base, stories: [{height: 3 m}, {height: 3 m}]}, at: {story: 2}, value: n/a}
  etabs.height_share:
    title: {en: A floor's part in the model's static pattern, id: Porsi lantai dalam pola statik model}
    unit: kN
    applies: known(etabs.seismic_coefficient)
    formula: modelled.story_weight * (story.elevation / m) ** if_unknown(etabs.height_exponent, 1)
    examples:
      - {given: *with_base, value: 2942 kN}
      - {given: {<<: *with_base, etabs.height_exponent: 2}, value: 8826 kN}
      - {given: *box, value: n/a}
  etabs.own_story_shear:
    title: {en: Story shear in Kokoh from the model's coefficient, id: Geser tingkat dalam Kokoh dari koefisien model}
    unit: kN
    applies: applicable(etabs.height_share)
    formula: >-
      etabs.seismic_coefficient * sum(modelled.story_weight, over=story)
      * cumsum(etabs.height_share, over=story, reverse=true) / sum(etabs.height_share, over=story)
    examples:
      - {given: *with_base, value: 98.07 kN}
      - {given: *box, value: n/a}
  etabs.drift_ratio:
    title: {en: Design drift ratio from ETABS, id: Rasio simpangan desain dari ETABS}
    unit: "%"
    cases:
      - {when: known(given(design.drift_ratio)), then: given(design.drift_ratio)}
      - when: known(given(design.displacement))
        then: abs(given(design.displacement) - otherwise(shift(given(design.displacement), story=-1), 0)) / story.height
      - {otherwise: na}
    examples:
      - {given: &with_drift {<<: *with_shear, design.drift_ratio: 0.001}, value: 0.1 %}
      - {given: {<<: *box, design.displacement: 6 mm}, value: 0.2 %}
      - {given: *box, value: n/a}
  etabs.applied_shear:
    title: {en: Story shear under which Kokoh works out its drift, id: Geser tingkat untuk menghitung simpangan dalam Kokoh}
    unit: kN
    formula: etabs.story_shear if all(known(etabs.story_shear), over=story) else otherwise(etabs.own_story_shear, 0)
    examples:
      - {given: *with_shear, value: 200 kN}
      - {given: {<<: *box, etabs.seismic_coefficient: 0.1}, value: 98.07 kN}
      - {given: *box, value: 0 kN}
  etabs.own_drift_ratio:
    title: {en: Drift ratio in Kokoh as modelled, id: Rasio simpangan dalam Kokoh sesuai model}
    help:
      en: The largest of any column or wall, with no eccentricity, under ETABS's story shears, or else under the model's coefficient.
      id: Yang terbesar pada kolom atau dinding, tanpa eksentrisitas, akibat geser tingkat dari ETABS, atau bila tidak ada, akibat koefisien model.
    unit: "%"
    applies: known(etabs.drift_ratio) and etabs.applied_shear > 0
    formula: abs(model_drifts(modelled.modes, etabs.applied_shear - otherwise(shift(etabs.applied_shear, story=1), 0)).drift) / story.height
    examples:
      - {given: *with_drift, value: 0.08789 %, within: 0.5 %}
      - {given: *with_shear, value: n/a}
      - {given: {<<: *box, design.drift_ratio: 0.001}, value: n/a}
  etabs.linear_shear:
    title: {en: Unreduced story shear from ETABS, id: Geser tingkat tanpa reduksi dari ETABS}
    unit: kN
    applies: known(given(linear.story_shear))
    formula: given(linear.story_shear)
    examples:
      - {given: &linear {<<: *box, linear: {story_shear: 2000 kN, drift_ratio: 0.01}}, value: 2000 kN}
      - {given: *box, value: n/a}
  etabs.linear_drift_ratio:
    title: {en: Unreduced drift ratio from ETABS, id: Rasio simpangan tanpa reduksi dari ETABS}
    unit: "%"
    applies: known(given(linear.drift_ratio)) or known(given(linear.displacement))
    formula: linear.drift_ratio
    examples:
      - {given: *linear, value: 1 %}
      - {given: *box, value: n/a}
  etabs.linear_force:
    title: {en: Floor force from those shears, id: Gaya lantai dari geser tersebut}
    unit: kN
    formula: otherwise(etabs.linear_shear, 0) - otherwise(shift(etabs.linear_shear, story=1), 0)
    examples:
      - {given: *linear, value: 2000 kN}
  etabs.own_linear_drift_ratio:
    title: {en: Drift ratio in Kokoh under those shears, id: Rasio simpangan dalam Kokoh akibat geser tersebut}
    unit: "%"
    applies: all(known(etabs.linear_shear), over=story)
    formula: abs(model_drifts(modelled.modes, etabs.linear_force).drift) / story.height
    examples:
      - {given: *linear, value: 0.8789 %, within: 0.5 %}
      - {given: *box, value: n/a}

checks:
  etabs.results_of_this_model:
    title: {en: Imported results against this model, id: Hasil yang diimpor terhadap model ini}
    statement:
      en: ETABS's first period is within 15% of the one that Kokoh finds for the model.
      id: Periode pertama dari ETABS berselisih paling besar 15% dari yang dihitung Kokoh untuk model ini.
    clause: Kokoh
    evidence: unsure
    category: sanity
    applies: known(at(etabs.period_ratio, mode=1)) and not etabs.frame_changed
    complies: 0.85 <= at(etabs.period_ratio, mode=1) <= 1.15
    doubts: [modal.period, design.period, design.displacement, design.drift_ratio, linear.displacement, linear.drift_ratio]
    shown: [NC]
    remedy:
      en: Export the model and its results from the same run, and import both again.
      id: Ekspor model dan hasilnya dari analisis yang sama, lalu impor ulang keduanya.
    examples:
      - {given: {<<: *box, modal.period: [0.265 s]}, status: C}
      - {given: {<<: *box, modal.period: [0.271 s]}, status: NC}
      - {given: {<<: *box, modal.period: [0.2 s]}, status: C}
      - {given: {<<: *box, modal.period: [0.196 s]}, status: NC}
      - {given: {<<: *with_modes, left_out: [{kind: springs}]}, status: N/A}
      - {given: *box, status: N/A}

notes:
  etabs.period_to_compare:
    title: {en: The period to compare with ETABS, id: Periode untuk dibandingkan dengan ETABS}
    level: finding
    when: known(etabs.own_first_period) and not any(known(given(modal.period)), over=mode)
    text:
      en: As modelled, the first period is {etabs.own_first_period}. See that ETABS gives about the same.
      id: Sesuai model, periode pertama adalah {etabs.own_first_period}. Pastikan ETABS memberi nilai yang hampir sama.
    examples:
      - {given: *box, value: true}
      - {given: *with_modes, value: false}
  etabs.periods_compared:
    title: {en: Periods in ETABS and in Kokoh, id: Periode dalam ETABS dan Kokoh}
    level: finding
    when: known(etabs.period_ratio) and mode <= 3
    text:
      en: "Period of mode {mode}: ETABS {etabs.period}, Kokoh as modelled {modelled.period}."
      id: "Periode ragam {mode}: ETABS {etabs.period}, Kokoh sesuai model {modelled.period}."
    examples:
      - {given: *with_modes, value: true}
      - {given: *two, value: false}
      - {given: *box, value: false}
  etabs.weights_compared:
    title: {en: Weight in ETABS and in Kokoh, id: Berat dalam ETABS dan Kokoh}
    level: finding
    when: known(etabs.own_total_weight)
    text:
      en: "Weight: ETABS {etabs.total_weight}, Kokoh as modelled {etabs.own_total_weight}."
      id: "Berat: ETABS {etabs.total_weight}, Kokoh sesuai model {etabs.own_total_weight}."
    examples:
      - {given: *with_weight, value: true}
      - {given: *box, value: false}
  etabs.shears_compared:
    title: {en: Base shear in ETABS and in Kokoh, id: Geser dasar dalam ETABS dan Kokoh}
    level: finding
    when: story == 1 and known(etabs.story_shear * etabs.own_story_shear)
    text:
      en: "Base shear along {direction}: ETABS {etabs.story_shear}, Kokoh from the model's coefficient {etabs.own_story_shear}."
      id: "Geser dasar arah {direction}: ETABS {etabs.story_shear}, Kokoh dari koefisien model {etabs.own_story_shear}."
    examples:
      - {given: *with_base, value: true}
      - {given: *with_shear, value: false}
  etabs.drifts_compared:
    title: {en: Drift in ETABS and in Kokoh, id: Simpangan dalam ETABS dan Kokoh}
    level: finding
    when: known(etabs.own_drift_ratio) and etabs.drift_ratio == max(etabs.drift_ratio, over=story)
    text:
      en: "Largest drift along {direction}, in story {story}: ETABS {etabs.drift_ratio}, Kokoh as modelled {etabs.own_drift_ratio}."
      id: "Simpangan terbesar arah {direction}, pada tingkat {story}: ETABS {etabs.drift_ratio}, Kokoh sesuai model {etabs.own_drift_ratio}."
    examples:
      - {given: *with_drift, value: true}
      - {given: {<<: *box, design.drift_ratio: 0.001}, value: false}
      - {given: *with_shear, value: false}
