defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

quantities:
  conclusion.rapid:
    title: {en: Result of the rapid screening, id: Hasil rapid screening}
    choices:
      met:
        en: The rapid screening calls for no detailed evaluation. It speaks only of collapse, and only from what a walk round the building shows.
        id: Rapid screening tidak menuntut evaluasi rinci. Hasil ini hanya menyangkut keruntuhan, dan hanya berdasarkan pengamatan visual.
      open:
        en: The rapid screening is not complete.
        id: Rapid screening belum lengkap.
      essential:
        en: The building is of risk category IV and must stay in use. No rapid score can show Immediate Occupancy, so it needs Tier 1 whatever it scores.
        id: Bangunan ini berkategori risiko IV dan harus tetap berfungsi. Skor rapid screening tidak dapat menunjukkan Immediate Occupancy, sehingga Tier 1 tetap diperlukan berapa pun skornya.
      superseded:
        en: The rapid screening calls for a detailed evaluation, and one has been made. If it covers what the screening saw, answer rvs.detailed_evaluation with a note.
        id: Rapid screening menuntut evaluasi rinci, dan evaluasi itu sudah dilakukan. Bila temuannya sudah tercakup, jawab rvs.detailed_evaluation dengan catatan.
      failed:
        en: The rapid screening calls for a detailed evaluation.
        id: Rapid screening menuntut evaluasi rinci.
    applies: tally("rvs", "NC") + tally("rvs", "U") + tally("rvs", "C") > 0
    cases:
      - when: tally("rvs", "NC") > 0
        then: >-
          "superseded" if conclusion.structure_cleared or conclusion.screening == "none" else "failed"
      - when: not applicable(conclusion.screening) and not conclusion.structure_cleared and if_unknown(building.risk_category == "IV", false)
        then: '"essential"'
      - when: tally("rvs", "U") > 0
        then: '"open"'
      - otherwise: '"met"'
    examples:
      - {value: n/a}
      - {given: {standards: [fema-p154]}, value: open}
      - {given: {standards: [fema-p154], rvs.pounding: yes}, value: failed}
      - {given: {standards: [fema-p154], building.risk_category: IV}, value: essential}
      - {given: {standards: [fema-p154], answers: {rvs.detailed_evaluation: {status: C, note: Evaluated in 2020.}}}, value: met}
