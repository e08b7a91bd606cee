# The headline of every page and command. It takes in every check that was evaluated, under whichever packs.
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

quantities:
  conclusion.failed:
    title: {en: Statements that the building fails, id: Jumlah pernyataan yang tidak dipenuhi bangunan}
    help:
      en: Checks on the input, and on whether its tables are complete, are no deficiencies.
      id: Pemeriksaan data masukan dan kelengkapan tabelnya bukan defisiensi.
    type: count
    formula: tally("*", "NC") - tally("sanity", "NC") - tally("scope", "NC")
    examples:
      - {given: {modal.mass_ratio: [0.8, 0.8]}, value: 0}
      - {given: {tier3: {knowledge: minimum, procedure: NSP, objective: IO}}, value: 2}
  conclusion.screening:
    title: {en: What the Tier 1 screening itself asks for, id: Tindak lanjut menurut screening Tier 1 saja}
    choices: [none, complete_survey, tier2, tier3]
    formula: na
    examples:
      - {value: n/a}
  conclusion.members_fail:
    title: {en: A detailed analysis finds members past their limits, id: Analisis rinci menemukan komponen yang melampaui batasnya}
    type: boolean
    formula: tally("tier3.acceptance", "NC") + tally("pushover.hinges", "NC") > 0
    examples:
      - given: {tier3.objective: LS, actions: [{name: B1, hazard: BSE-2E, demand: 0.03, capacity: 0.02}]}
        value: true
      - given: {pushover: {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 20 mm, hinges_beyond_cp: [0, 1]}}
        value: true
      - {given: {tier3: {knowledge: minimum, procedure: NSP}}, value: false}
      - {given: {pushover: {displacement: [0 mm, 20 mm], shear: [0 kN, 100 kN], target: 21 mm}}, value: false}
  conclusion.objective_covers_screening:
    title: {en: The objective asks no less than Tier 1 does, id: Sasaran kinerja tidak lebih rendah daripada tuntutan Tier 1}
    type: boolean
    formula: false
    examples:
      - {given: {tier3.objective: {BSE-1E: CP}, building.risk_category: IV}, value: false}
  conclusion.structure_cleared:
    title: {en: A higher tier clears the structure, id: Tier yang lebih tinggi menyatakan struktur memenuhi}
    help:
      en: Tier 3 does so only with a layout, as a list of actions may leave some out.
      id: Tier 3 hanya dapat menyatakannya dengan denah, karena daftar aksi bisa saja tidak lengkap.
    type: boolean
    cases:
      - when: conclusion.tier3 == "met"
        then: tier3.members_judged and conclusion.objective_covers_screening or conclusion.tier2 == "met" and conclusion.screening != "tier3"
      - otherwise: conclusion.tier2 == "met" and conclusion.screening != "tier3"
    examples:
      - {value: false}
  conclusion.open:
    title: {en: Statements that are still open, id: Jumlah pernyataan yang belum terjawab}
    type: count
    formula: >-
      tally("*", "U") + tally("scope", "NC") - (tally("tier1", "U") + tally("tier2", "U") if conclusion.structure_cleared else 0)
    examples:
      - {given: {tier3: {knowledge: usual, objective: LS}}, value: 1}
  conclusion.recommendation:
    title: {en: Recommendation, id: Rekomendasi}
    help:
      en: Only the tiers of ASCE 41 can end an evaluation. Under other standards the best result is that every check is met.
      id: Hanya tahapan ASCE 41 yang dapat mengakhiri evaluasi. Menurut standar lain, hasil terbaiknya adalah semua pemeriksaan memenuhi.
    choices:
      none: {en: No further evaluation is needed, id: Tidak perlu evaluasi lanjutan}
      checks_met: {en: Keep this record; every check made is met, id: Simpan hasil ini; semua pemeriksaan yang dilakukan memenuhi}
      objective_met: {en: The structure meets its objective by Tier 2 or Tier 3, id: Struktur memenuhi sasaran kinerjanya menurut Tier 2 atau Tier 3}
      complete_survey: {en: Complete the survey, id: Lengkapi survei}
      check_input: {en: Check the input that is in doubt, id: Periksa data masukan yang diragukan}
      resolve: {en: Resolve the deficiencies found, id: Tindak lanjuti defisiensi yang ditemukan}
      tier1: {en: "Detailed evaluation, starting with Tier 1", id: "Evaluasi rinci, dimulai dari Tier 1"}
      tier2: {en: Tier 2 evaluation of the deficiencies, id: Evaluasi Tier 2 atas defisiensi}
      tier3: {en: Tier 3 systematic evaluation, id: Evaluasi sistematis Tier 3}
      retrofit: {en: "Retrofit: the building misses its performance objective", id: "Perkuat bangunan: sasaran kinerjanya tidak tercapai"}
    cases:
      - when: conclusion.members_fail
        then: '"retrofit"'
      - when: conclusion.structure_cleared and tally("nonstructural", "NC") > 0
        then: '"tier2"'
      - when: not conclusion.structure_cleared and conclusion.tier2 == "failed"
        then: '"tier3"'
      - when: not conclusion.structure_cleared and conclusion.screening in ("tier2", "tier3")
        then: conclusion.screening
      - when: conclusion.rapid == "failed"
        then: '"tier1"'
      - when:
          any:
            - conclusion.tier3 == "failed"
            - conclusion.analyses == "failed"
            - conclusion.sni == "failed"
            - conclusion.other_rules == "failed"
            - conclusion.rapid == "superseded"
            - conclusion.condition == "failed"
        then: '"resolve"'
      - when: conclusion.input == "doubted"
        then: '"check_input"'
      - when: conclusion.rapid == "essential"
        then: '"tier1"'
      - when: conclusion.open > 0 or conclusion.screening == "complete_survey" and not conclusion.structure_cleared
        then: '"complete_survey"'
      - when: conclusion.screening == "none"
        then: '"none"'
      - when: conclusion.structure_cleared
        then: '"objective_met"'
      - when: tally("*", "C") > tally("sanity", "C") + tally("scope", "C")
        then: '"checks_met"'
      - otherwise: '"complete_survey"'
    examples:
      - {value: complete_survey}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.01}, value: checks_met}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: {x: 0.01}}, value: complete_survey}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.01, modal.mass_ratio: [0.8, 0.8]}, value: check_input}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.03}, value: resolve}
      - {given: {building: {type: C1, damage: severe}, tier3.objective: LS, linear.drift_ratio: 0.01}, value: resolve}
      - {given: {tier3.objective: LS, actions: [{name: B1, hazard: BSE-2E, demand: 0.03, capacity: 0.02}]}, value: retrofit}
