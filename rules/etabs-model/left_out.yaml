# What the import left out, and the verdicts that wait for the engineer because of it.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

quantities:
  omission.effect:
    title: {en: What it could change, id: Yang dapat berubah karenanya}
    choices:
      none: {en: No verdict, id: Tidak ada status}
      frame: {en: What rests on the frame, id: Yang bergantung pada model rangka}
      layout: {en: What rests on the frame or the take-off, id: Yang bergantung pada model rangka atau volume}
    formula: etabs.effect_table(omission.kind)
    examples:
      - {given: &steel {left_out: [{kind: steel}]}, value: layout}
      - {given: &springs {left_out: [{kind: springs}]}, value: frame}
      - {given: &hinges {left_out: [{kind: hinges}]}, value: none}
  etabs.frame_changed:
    title: {en: Something that the frame needs was left out, id: Ada bagian model rangka yang tidak diambil}
    type: boolean
    formula:
      - known(count(omission))
      - any(omission.effect != "none", over=omission)
    examples:
      - {given: *springs, value: true}
      - {given: *hinges, value: false}
      - {value: false}
  etabs.frame_stands_for_model:
    title: {en: The frame can stand for the model, id: Model rangka dapat mewakili model ETABS}
    type: boolean
    supplies: [frame.complete]
    formula: not etabs.frame_changed or otherwise(etabs.frame_whole, true)
    examples:
      - {given: *hinges, value: true}
      - {given: *springs, value: unknown}
      - given: &confirmed {<<: *steel, answers: {etabs.frame_whole: {status: C, note: The steel is a light canopy.}}}
        value: true

checks:
  etabs.frame_whole:
    title: {en: What the import left out of the model, id: Bagian model yang tidak ikut diimpor}
    statement:
      en: What the import left out or simplified does not change how the building resists an earthquake.
      id: Bagian yang tidak diambil atau disederhanakan saat impor tidak mengubah cara bangunan menahan gempa.
    category: scope
    consequence: consequence.evaluation
    needs_note: true
    applies: etabs.frame_changed
    shown: [C, NC, U]
    remedy:
      en: Import ETABS's own results, or answer C with a note that says why each item of `left_out` does not matter.
      id: Impor hasil ETABS, atau jawab C dengan catatan mengapa tiap butir `left_out` tidak berpengaruh.
    examples:
      - {given: *springs, status: U}
      - {given: *hinges, status: N/A}
  etabs.layout_whole:
    title: {en: Structure missing from the layout, id: Bagian struktur yang tidak ada pada denah}
    statement:
      en: The import left out no member that the take-off would count.
      id: Impor tidak meninggalkan komponen yang semestinya dihitung dalam volume.
    category: sanity
    applies:
      - known(count(omission))
      - any(omission.effect == "layout", over=omission)
    complies: if_unknown(otherwise(etabs.frame_whole, true), false)
    doubts: [layout.shapes]
    shown: [NC]
    remedy:
      en: If the items of `left_out` do not matter, answer etabs.frame_whole with C and a note that says why.
      id: Bila butir-butir `left_out` tidak berpengaruh, jawab etabs.frame_whole dengan C disertai catatan alasannya.
    examples:
      - {given: *steel, status: NC}
      - {given: *confirmed, status: C}
      - {given: *springs, status: N/A}
      - {status: N/A}

notes:
  etabs.decisive_omission:
    title: {en: "Left out of the model, and could change a verdict", id: "Tidak diambil dari model, dan dapat mengubah status"}
    when: known(omission.effect) and omission.effect != "none"
    text:
      en: "{omission.kind}: {omission.objects}. What rests on the frame is U until etabs.frame_whole is answered."
      id: "{omission.kind}: {omission.objects}. Yang bergantung pada model rangka berstatus U sampai etabs.frame_whole dijawab."
    examples:
      - {given: *springs, value: true}
      - {given: *hinges, value: false}
      - {value: false}
  etabs.harmless_omission:
    title: {en: Left out of the model or simplified, id: Tidak diambil dari model atau disederhanakan}
    level: finding
    when: omission.effect == "none"
    text:
      en: "{omission.kind}: {omission.objects}."
      id: "{omission.kind}: {omission.objects}."
    examples:
      - {given: *springs, value: false}
      - {given: *hinges, value: true}
