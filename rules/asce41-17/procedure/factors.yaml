# The factors of the quick checks, by performance level. Limited Safety takes the mean of LS and CP.
facts:
  masonry.reinforced:
    title: {en: The masonry is reinforced, id: Pasangan bata bertulang}
    help:
      en: Where some of the resisting walls or infill panels are unreinforced, answer no.
      id: Bila sebagian dinding penahan atau dinding pengisi tidak bertulang, jawab tidak.
    type: boolean
    axes: [direction]
    formula: true if building.type in ("RM1", "RM2") else false if building.type in ("URM", "URMa") else unknown()
    examples:
      - {given: {building.type: {x: RM1, y: URM}}, value: {x: true, y: false}}
      - {given: {building.type: C3}, value: unknown}

tables:
  tier1.factor_table:
    title: {en: Factors of the quick checks, id: Faktor quick check}
    clause: 4.4.3, Tables 4-8 and 4-9
    evidence: corroborated
    by: [check, performance level]
    rows:
      column: {CP: 2.0, LS: 1.5, IO: 1.0}
      wall: {CP: 4.5, LS: 3.0, IO: 1.5}
      unreinforced wall: {CP: 1.75, LS: 1.25, IO: 1.0}
      stocky brace: {CP: 7.0, LS: 4.5, IO: 2.0}
      thin brace: {CP: 3.5, LS: 2.5, IO: 1.25}
      precast joint: {CP: 2.5, LS: 1.5, IO: 1.0}
      steel flexure: {CP: 9.0, LS: 6.0, IO: 2.5}
      overturning: {CP: 2.5, LS: 1.5, IO: 1.0}
      anchor: {CP: 1.0, LS: 1.3, IO: 1.8}

functions:
  tier1.factor:
    title: {en: Factor at the performance level, id: Faktor pada level kinerja}
    clause: Table 2-2, footnotes
    evidence: recalled
    arguments: {check: text}
    formula: >-
      (tier1.factor_table(check, "LS") + tier1.factor_table(check, "CP")) / 2 if tier1.structural_level == "LtdS"
      else tier1.factor_table(check, tier1.structural_level)
    examples:
      - {given: {tier1.structural_level: LtdS}, with: {check: wall}, value: 3.75}
      - {given: {tier1.structural_level: LS}, with: {check: wall}, value: 3.0}

quantities:
  tier1.column_ms:
    title: {en: System factor for column shear, id: Faktor sistem untuk geser kolom}
    symbol: Ms
    clause: 4.4.3.2
    evidence: recalled
    positive: true
    formula: tier1.factor("column")
    examples:
      - {given: {building.risk_category: IV}, value: {BSE-1E: 1.0, BSE-2E: 1.5}}
      - {given: {building.risk_category: III}, at: {hazard: BSE-2E}, value: 1.75}
      - {given: {building.risk_category: II}, at: {hazard: BSE-2E}, value: 2.0}
      - {given: {building.risk_category: II}, at: {hazard: BSE-1E}, value: n/a}
  tier1.wall_ms:
    title: {en: System factor for wall shear, id: Faktor sistem untuk geser dinding}
    symbol: Ms
    clause: 4.4.3.3, Table 4-8
    evidence: recalled
    positive: true
    cases:
      - when:
          any:
            - building.type in ("URM", "URMa")
            - building.type in ("C3", "C3a", "S5", "S5a", "RM1", "RM2", "mixed", "other") and not tier1.reinforced_masonry
        then: tier1.factor("unreinforced wall")
      - otherwise: tier1.factor("wall")
    examples:
      - {given: {building.type: C2, building.risk_category: IV}, value: {BSE-1E: 1.5, BSE-2E: 3.0}}
      - {given: {building.type: W2, tier1.structural_level: CP}, value: 4.5}
      - {given: {building.type: URM, building.risk_category: IV}, value: {BSE-1E: 1.0, BSE-2E: 1.25}}
      - {given: {building.type: C3, masonry.reinforced: false, tier1.structural_level: CP}, value: 1.75}
      - {given: {building.type: S5, masonry.reinforced: false, tier1.structural_level: LtdS}, value: 1.5}
      - {given: {building.type: C3, masonry.reinforced: true, tier1.structural_level: CP}, value: 4.5}
      - {given: {building.type: C3, tier1.structural_level: CP}, value: unknown}
  tier1.overturning_ms:
    title: {en: System factor for overturning, id: Faktor sistem untuk guling}
    symbol: Ms
    clause: 4.4.3.6
    evidence: recalled
    positive: true
    formula: tier1.factor("overturning")
    examples:
      - {given: {building.risk_category: IV}, value: {BSE-1E: 1.0, BSE-2E: 1.5}}
      - {given: {tier1.structural_level: LtdS}, value: 2.0}
      - {given: {tier1.structural_level: CP}, value: 2.5}
  tier1.anchor_psi:
    title: {en: Factor on the wall anchor force, id: Faktor gaya angkur dinding}
    help:
      en: Taking the mean for Limited Safety, as for Ms, is an inference.
      id: Pemakaian nilai rata-rata untuk Limited Safety, seperti pada Ms, merupakan tafsiran.
    symbol: ψ
    clause: 4.4.3.7
    evidence: unsure
    positive: true
    formula: tier1.factor("anchor")
    examples:
      - {given: {building.risk_category: IV}, value: {BSE-1E: 1.8, BSE-2E: 1.3}}
      - {given: {tier1.structural_level: LtdS}, value: 1.15}
      - {given: {tier1.structural_level: CP}, value: 1.0}
