# Where a layout's members join the actions that are listed by hand. The layout supplies these.
when_given: [tier3.procedure]
defaults: {clause: ASCE 41-17 7.5, evidence: recalled, fixed: true}

quantities:
  tier3.members_accepted:
    title: {en: Every member of the layout is accepted, id: Semua komponen pada denah diterima}
    type: boolean
    formula: na
    examples:
      - {value: n/a}
  tier3.analysis_permitted:
    title: {en: The procedure may be used for this building, id: Prosedur ini boleh dipakai untuk bangunan ini}
    clause: ASCE 41-17 7.3
    type: boolean
    formula: na
    examples:
      - {value: n/a}
  tier3.members_judged:
    title: {en: The members of a layout are judged, id: Komponen pada denah dinilai}
    type: boolean
    formula: if_unknown(any(applicable(tier3.members_accepted), over=hazard), true)
    examples:
      - {value: false}
  tier3.procedure_holds:
    title: {en: The procedure may be used at every hazard, id: Prosedur ini boleh dipakai pada semua level bahaya seismik}
    clause: ASCE 41-17 7.3
    type: boolean
    formula: all(tier3.analysis_permitted, over=hazard)
    examples:
      - {value: n/a}
