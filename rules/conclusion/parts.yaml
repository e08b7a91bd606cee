# What each kind of evaluation came to. A part does not apply where nothing of its kind was evaluated.
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

functions:
  conclusion.standing:
    title: {en: How some checks stand, id: Status sekelompok pemeriksaan}
    arguments: {failed: 1, open: 1, met: 1}
    choices: [met, open, failed]
    cases:
      - {when: failed > 0, then: '"failed"'}
      - {when: open > 0, then: '"open"'}
      - {when: met > 0, then: '"met"'}
      - {otherwise: na}
    examples:
      - {with: {failed: 1, open: 1, met: 1}, value: failed}
      - {with: {failed: 0, open: 1, met: 1}, value: open}
      - {with: {failed: 0, open: 0, met: 1}, value: met}
      - {with: {failed: 0, open: 0, met: 0}, value: n/a}

quantities:
  conclusion.screening_failed:
    title: {en: Statements of the Tier 1 screening that fail, id: Jumlah pernyataan screening Tier 1 yang tidak memenuhi}
    type: count
    formula: tally("tier1", "NC") + tally("nonstructural", "NC") if applicable(conclusion.screening) else 0
    examples:
      - {value: 0}
  conclusion.sni:
    title: {en: Result under SNI, id: Hasil menurut SNI}
    choices:
      met:
        en: The building meets every SNI requirement that was checked.
        id: Bangunan memenuhi semua persyaratan SNI yang diperiksa.
      open:
        en: Some SNI requirements cannot be judged yet.
        id: Sebagian persyaratan SNI belum dapat dinilai.
      failed:
        en: The building fails at least one SNI requirement.
        id: Ada persyaratan SNI yang tidak dipenuhi bangunan ini.
    formula: >-
      conclusion.standing(tally("sni", "NC") + tally("sni2847", "NC"), tally("sni", "U") + tally("sni2847", "U"),
      tally("sni", "C") + tally("sni2847", "C"))
    examples:
      - {value: n/a}
  conclusion.tier2:
    title: {en: Result of Tier 2, id: Hasil Tier 2}
    choices:
      met:
        en: Tier 2 clears every structural deficiency of Tier 1. Its rules rest on recall, so verify each clearance.
        id: Tier 2 meniadakan semua defisiensi struktural Tier 1. Aturannya disusun dari ingatan, sehingga tiap hasilnya perlu diverifikasi.
      open:
        en: Tier 2 cannot yet judge every statement that Tier 1 left NC or U.
        id: Tier 2 belum dapat menilai semua pernyataan Tier 1 yang berstatus NC atau U.
      failed:
        en: Tier 2 confirms at least one deficiency of Tier 1.
        id: Tier 2 mengonfirmasi sedikitnya satu defisiensi Tier 1.
    applies: tally("tier2", "NC") + tally("tier2", "U") + tally("tier2", "C") > 0
    formula: >-
      conclusion.standing(tally("tier2", "NC"), tally("tier2", "U") + conclusion.unexamined, tally("tier2", "C"))
    examples:
      - {value: n/a}
  conclusion.unexamined:
    title: {en: Deficiencies of Tier 1 that Tier 2 has not cleared, id: Jumlah defisiensi Tier 1 yang belum ditiadakan Tier 2}
    type: count
    formula: max(0, tally("tier1", "NC") + tally("tier1", "U") - tally("tier2", "C"))
    examples:
      - {value: 0}
  conclusion.tier3:
    title: {en: Result of Tier 3, id: Hasil Tier 3}
    choices:
      met:
        en: The member actions that were judged meet their Tier 3 criteria.
        id: Aksi komponen yang dinilai memenuhi kriteria Tier 3.
      open:
        en: The Tier 3 checks cannot all be judged yet.
        id: Pemeriksaan Tier 3 belum semuanya dapat dinilai.
      failed:
        en: At least one Tier 3 check fails.
        id: Ada pemeriksaan Tier 3 yang tidak memenuhi.
    formula: conclusion.standing(tally("tier3", "NC"), tally("tier3", "U"), tally("tier3", "C"))
    examples:
      - {value: n/a}
      - {given: {tier3: {knowledge: minimum, procedure: NSP}}, value: failed}
      - {given: {tier3.knowledge: usual}, value: open}
  conclusion.analyses_failed:
    title: {en: Checks on the analysis results that fail, id: Jumlah pemeriksaan hasil analisis yang tidak memenuhi}
    type: count
    formula: tally("linear", "NC") + tally("pushover", "NC") + tally("history", "NC")
    examples:
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.03}, value: 1}
  conclusion.analyses:
    title: {en: Result of the analyses, id: Hasil analisis}
    choices:
      met:
        en: The analysis results meet every check on them.
        id: Hasil analisis memenuhi semua pemeriksaannya.
      open:
        en: Some checks on the analysis results cannot be judged yet.
        id: Sebagian pemeriksaan atas hasil analisis belum dapat dinilai.
      failed:
        en: The analysis results fail at least one check.
        id: Ada pemeriksaan atas hasil analisis yang tidak memenuhi.
    cases:
      - when: conclusion.analyses_failed > 0
        then: '"failed"'
      - when: tally("linear", "U") + tally("pushover", "U") + tally("history", "U") > 0
        then: '"open"'
      - when: tally("linear", "C") + tally("pushover", "C") + tally("history", "C") > 0
        then: '"met"'
      - otherwise: na
    examples:
      - {value: n/a}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: {x: 0.01, y: 0.03}}, value: failed}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: {x: 0.01}}, value: open}
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.01}, value: met}
  conclusion.condition:
    title: {en: Result of the survey of damage, id: Hasil survei kerusakan}
    choices:
      failed:
        en: The structure is already damaged, and the calculations take it as sound.
        id: Struktur sudah mengalami kerusakan, sedangkan perhitungan menganggapnya utuh.
    formula: >-
      "failed" if tally("condition", "NC") > 0 else na
    examples:
      - {given: {building.damage: slight}, value: n/a}
      - {given: {building.damage: moderate}, value: failed}
  conclusion.named_failed:
    title: {en: "Failures of the condition, the rapid screening, SNI, Tier 2 and Tier 3", id: "Jumlah yang tidak memenuhi pada kondisi, rapid screening, SNI, Tier 2, dan Tier 3"}
    type: count
    formula: >-
      tally("condition", "NC") + tally("rvs", "NC") + tally("sni", "NC") + tally("sni2847", "NC") + tally("tier2", "NC") + tally("tier3", "NC")
    examples:
      - {value: 0}
      - {given: {building.damage: moderate}, value: 1}
  conclusion.other_rules:
    title: {en: Result under other packs, id: Hasil menurut paket aturan lain}
    help:
      en: Checks in a category that no other part speaks for, such as those of a local amendment.
      id: Pemeriksaan pada kategori yang tidak diwakili bagian lain, misalnya dari peraturan setempat.
    choices:
      failed:
        en: The building fails at least one requirement of another pack.
        id: Ada persyaratan dari paket aturan lain yang tidak dipenuhi bangunan ini.
    cases:
      - when: conclusion.failed > conclusion.screening_failed + conclusion.named_failed + conclusion.analyses_failed
        then: '"failed"'
      - otherwise: na
    examples:
      - {given: {building.type: C1, tier3.objective: LS, linear.drift_ratio: 0.03}, value: n/a}
  conclusion.input:
    title: {en: Result of the checks on the input, id: Hasil pemeriksaan data masukan}
    choices:
      doubted:
        en: Some of the input is in doubt. Nothing that rests on it passes until it is mended, or confirmed with a note.
        id: Sebagian data masukan diragukan. Pernyataan yang bergantung padanya tidak dinyatakan memenuhi sampai data itu diperbaiki, atau dipastikan dengan catatan.
    formula: >-
      "doubted" if tally("sanity", "NC") + tally("sanity", "U") > 0 else na
    examples:
      - {value: n/a}
      - {given: {modal.mass_ratio: [0.8, 0.8]}, value: doubted}
