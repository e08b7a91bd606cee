# Tier 2 and Tier 3 share one analysis. Values vary along `evaluation_tier` only where their levels or procedures differ.
with: [asce41-17]
defaults: {clause: ASCE 41-17 5.2.1 and 7.5.2, evidence: recalled, fixed: true}

axes:
  evaluation_tier:
    title: {en: Tier, id: Tier}
    labels: [tier2, tier3]
    choices:
      tier2: {en: Tier 2, id: Tier 2}
      tier3: {en: Tier 3, id: Tier 3}
  gravity_case:
    title: {en: Gravity combination, id: Kombinasi gravitasi}
    labels: [heavy, light]
    choices:
      heavy: {en: "1.1 (D + 0.25 L)", id: "1,1 (D + 0,25 L)"}
      light: {en: "0.9 D", id: "0,9 D"}

tables:
  layout.level_rank:
    title: {en: Place of a level in the tables of m, id: Urutan level kinerja pada tabel m}
    help:
      en: Damage Control and Limited Safety lie halfway between their neighbours.
      id: Damage Control dan Limited Safety berada di tengah antara dua level yang mengapitnya.
    by: [level]
    rows: {IO: 1, DC: 1.5, LS: 2, LtdS: 2.5, CP: 3}
  layout.delivery_table:
    title: {en: Largest force-delivery factor J, id: Faktor penyaluran gaya J terbesar}
    clause: ASCE 41-17 7.5.2.1.2
    evidence: corroborated
    by: [seismicity]
    rows:
      high: 2
      moderate: 1.5
      low, very_low: 1

functions:
  layout.concurrent_force:
    title: {en: Force from one direction with 30% of the other, id: Gaya dari satu arah ditambah 30% arah lainnya}
    help:
      en: It is applied to every building.
      id: Diterapkan pada semua bangunan.
    clause: ASCE 41-17 7.2.5.1
    arguments: {force: kN}
    unit: kN
    formula: force + 0.3 * at(force, direction="y" if direction == "x" else "x")
    examples:
      - {with: {force: 100 kN}, value: 130 kN}
  layout.concurrent_moment:
    title: {en: Moment from one direction with 30% of the other, id: Momen dari satu arah ditambah 30% arah lainnya}
    clause: ASCE 41-17 7.2.5.1
    arguments: {moment: kN*m}
    unit: kN*m
    formula: layout.concurrent_force(moment / m) * m
    examples:
      - {with: {moment: 100 kN*m}, value: 130 kN*m}
  layout.delivery_factor:
    title: {en: Force-delivery factor, id: Faktor penyaluran gaya}
    help:
      en: It is 1 above Life Safety, and never more than the DCR of the members that deliver the force.
      id: Nilainya 1 di atas Life Safety, dan tidak pernah melebihi DCR komponen yang menyalurkan gaya.
    symbol: J
    clause: ASCE 41-17 7.5.2.1.2
    arguments: {path_ratio: 1}
    formula: 1 if frame.level in ("IO", "DC") else clip(path_ratio, 1, layout.delivery_table(tier1.seismicity))
    examples:
      - {given: &facts {building.risk_category: IV, site: {sds: 0.9, sd1: 0.6}}, with: {path_ratio: 1.6}, at: {hazard: BSE-2E}, value: 1.6}
      - {given: *facts, with: {path_ratio: 3}, at: {hazard: BSE-2E}, value: 2}
      - {given: *facts, with: {path_ratio: 0.5}, at: {hazard: BSE-2E}, value: 1}
      - {given: *facts, with: {path_ratio: 3}, at: {hazard: BSE-1E}, value: 1}
      - {given: {building.risk_category: IV, site: {sds: 0.9, sd1: 0.6}, tier3: {procedure: LDP, objective: DC}}, with: {path_ratio: 3}, at: {hazard: BSE-1E, evaluation_tier: tier3}, value: 1}
  layout.acceptance_ratio:
    title: {en: Demand over capacity, id: Kebutuhan dibagi kapasitas}
    help:
      en: A ratio of 99 stands for a member with no strength left.
      id: Rasio 99 berarti komponen tidak lagi memiliki kekuatan.
    clause: ASCE 41-17 Eq. 7-36 and 7-37
    arguments: {overload: 1, m_factor: 1}
    formula: clip(overload / (m_factor * layout.knowledge_factor), 0, 99) if applicable(frame.level) else na
    examples:
      - {given: *facts, with: {overload: 3, m_factor: 2}, value: 2}
      - {given: *facts, with: {overload: 500, m_factor: 2}, value: 99}
  layout.is_failure:
    title: {en: The demand is above the capacity, id: Kebutuhan melebihi kapasitas}
    clause: ASCE 41-17 Eq. 7-36 and 7-37
    arguments: {ratio: 1}
    type: boolean
    formula: ratio > 1
    examples:
      - {with: {ratio: 1}, value: false}
      - {with: {ratio: 1.01}, value: true}
  layout.worse_ratio:
    title: {en: The worse of two ratios, id: Rasio terburuk dari dua nilai}
    help:
      en: A failure stands while the other ratio is unknown. A pass does not.
      id: Kegagalan tetap berlaku meskipun rasio lainnya belum diketahui. Kelulusan tidak.
    clause: Kokoh
    evidence: corroborated
    arguments: {one: 1, other: 1}
    cases:
      - when: layout.is_failure(max(if_unknown(one, 0), if_unknown(other, 0)))
        then: max(if_unknown(one, 0), if_unknown(other, 0))
      - otherwise: max(one, other)
    examples:
      - {with: {one: 0.5, other: 0.7}, value: 0.7}
      - {with: {one: 1.2, other: 0.7}, value: 1.2}
  layout.shown_ratio:
    title: {en: The ratio that results show, id: Rasio yang ditampilkan pada hasil}
    clause: Kokoh
    evidence: corroborated
    arguments: {ratio: 1}
    formula: na if frame.push_stands_in else at(ratio, evaluation_tier="tier3" if frame.linear_tier3 else "tier2")
    examples:
      - {with: {ratio: 0.5}, value: 0.5}

quantities:
  layout.gravity_factor:
    title: {en: Factor on each gravity load, id: Faktor pada tiap beban gravitasi}
    clause: ASCE 41-17 Eq. 7-1 and 7-2
    cases:
      - when: gravity_case == "heavy"
        then: 1.1 * (1 if gravity_load == "dead" else 0.25)
      - otherwise: 0.9 if gravity_load == "dead" else 0
    examples:
      - {at: {gravity_case: heavy, gravity_load: dead}, value: 1.1}
      - {at: {gravity_case: heavy, gravity_load: live}, value: 0.275}
      - {at: {gravity_case: light, gravity_load: dead}, value: 0.9}
      - {at: {gravity_case: light, gravity_load: live}, value: 0}
  frame.linear_tier3:
    title: {en: Tier 3 judges the members by a linear procedure, id: Tier 3 menilai komponen dengan prosedur linear}
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: if_unknown(tier3.procedure in ("LSP", "LDP"), false)
    examples:
      - {given: &facts_3 {tier3.procedure: LSP}, value: true}
      - {given: {tier3.procedure: NDP}, value: false}
  frame.linear_static:
    title: {en: The analysis is the linear static one, id: Analisisnya statik linear}
    help:
      en: Tier 2 always takes the linear dynamic procedure, which no irregularity bars.
      id: Tier 2 selalu memakai prosedur dinamik linear, yang boleh dipakai pada ketidakberaturan apa pun.
    type: boolean
    clause: ASCE 41-17 5.2.4
    formula: evaluation_tier == "tier3" if if_unknown(tier3.procedure == "LSP", false) else false
    examples:
      - {given: *facts_3, at: &here_6 {evaluation_tier: tier3}, value: true}
      - {given: *facts_3, at: {evaluation_tier: tier2}, value: false}
  frame.level:
    title: {en: Level at which the members are judged, id: Level kinerja untuk menilai komponen}
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      DC: {en: Damage Control, id: Damage Control}
      LS: {en: Life Safety, id: Life Safety}
      LtdS: {en: Limited Safety, id: Limited Safety}
      CP: {en: Collapse Prevention, id: Collapse Prevention}
    cases:
      - when: not (frame.linear_tier3 or frame.pushed)
        then: tier1.structural_level
      - when: >-
          if_unknown(all(not applicable(tier1.structural_level) or tier1.structural_level == tier3.objective,
          over=hazard), false)
        then: tier3.objective
      - otherwise: tier3.objective if evaluation_tier == "tier3" else tier1.structural_level
    examples:
      - {given: *facts, at: {hazard: BSE-1E}, value: IO}
      - {given: &facts_5 {building.risk_category: IV, site: {sds: 0.9, sd1: 0.6}, tier3: {procedure: LDP, objective: CP}}, at: *here_6, value: CP}
      - {given: *facts_5, at: {evaluation_tier: tier2, hazard: BSE-2E}, value: LS}
  frame.level_rank:
    title: {en: Place of that level in the tables of m, id: Urutan level itu pada tabel m}
    formula: layout.level_rank(frame.level)
    examples:
      - {given: {building.risk_category: III}, at: {hazard: BSE-2E}, value: 2.5}
  frame.level_factor:
    title: {en: Factor on force-controlled actions, id: Faktor pada aksi terkontrol gaya}
    applies: applicable(frame.level)
    symbol: χ
    clause: ASCE 41-17 Eq. 7-35
    evidence: corroborated
    formula: 1.0 if frame.level == "CP" else 1.3
    examples:
      - {given: *facts, value: 1.3}
      - {given: &facts_7 {building.risk_category: II}, at: {hazard: BSE-2E}, value: 1}
      - {given: *facts_7, at: {hazard: BSE-1E}, value: n/a}
