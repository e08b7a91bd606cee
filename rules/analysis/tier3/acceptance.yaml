when_given: [action, tier3.knowledge, tier3.knowledge_factor, tier3.procedure]
defaults: {clause: ASCE 41-17 7.5.2.2 and 7.5.3.2, evidence: recalled}

quantities:
  tier3.action_level:
    title: {en: Level sought at the hazard of the action, id: Level kinerja yang disasar pada level bahaya seismik aksi}
    clause: ASCE 41-17 2.2
    evidence: corroborated
    fixed: true
    choices:
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
      DC: {en: Damage Control, id: Damage Control}
      LS: {en: Life Safety, id: Life Safety}
      LtdS: {en: Limited Safety, id: Limited Safety}
      CP: {en: Collapse Prevention, id: Collapse Prevention}
    formula: at(tier3.objective, hazard=action.hazard)
    examples:
      - {given: {tier3.objective: {BSE-1E: IO, BSE-2E: LS}, actions: [{name: B1, hazard: BSE-2E}]}, value: LS}
      - {given: {tier3.objective: {BSE-1E: IO}, actions: [{name: B1, hazard: BSE-2E}]}, value: n/a}

  tier3.demand_factor:
    title: {en: Factor on the demand, id: Faktor pengali kebutuhan}
    help:
      en: >-
        A nonlinear procedure amplifies a force-controlled action: by 1.3 if it is critical, and by 1.3 at any level
        above Collapse Prevention, but by 1.5 at most. The gravity part of the demand is amplified too, which errs high.
        Give 1 where the demands already hold the factor.
      id: >-
        Prosedur nonlinear memperbesar aksi terkontrol gaya: 1,3 kali bila aksinya kritis dan 1,3 kali pada level di atas
        Collapse Prevention, tetapi paling besar 1,5. Bagian gravitasi ikut diperbesar, sehingga hasilnya lebih aman.
        Isi 1 bila kebutuhan sudah memuat faktor ini.
    symbol: γχ
    clause: ASCE 41-17 7.5.3.2.3
    min: 1
    axes: [action]
    cases:
      - when: action.control == "force" and tier3.procedure in ("NSP", "NDP")
        then: min((1.3 if action.critical else 1.0) * (1.0 if tier3.action_level == "CP" else 1.3), 1.5)
      - otherwise: 1
    plausible: [1, 2]
    tolerance: any
    examples:
      - {given: {actions: [{name: B1, control: deformation}]}, value: 1}
      - {given: {tier3.procedure: LDP, actions: [{name: C1, control: force}]}, value: 1}
      - {given: {tier3: {procedure: NSP, objective: CP}, actions: [{name: C1, hazard: BSE-2E, control: force}]}, value: 1.3}
      - {given: {tier3: {procedure: NSP, objective: LS}, actions: [{name: C1, hazard: BSE-2E, control: force}]}, value: 1.5}
      - given: {tier3: {procedure: NDP, objective: CP}, actions: [{name: C1, hazard: BSE-2E, control: force, critical: false}]}
        value: 1
      - given: {tier3: {procedure: NDP, objective: LS}, actions: [{name: C1, hazard: BSE-2E, control: force, critical: false}]}
        value: 1.3

  tier3.capacity_factor:
    title: {en: Factor on the capacity, id: Faktor pengali kapasitas}
    symbol: m
    clause: ASCE 41-17 7.5.2.2.1
    fixed: true
    cases:
      - when: known(action.m_factor) and action.control == "deformation" and tier3.procedure in ("LSP", "LDP")
        then: action.m_factor
      - otherwise: 1
    examples:
      - {given: {tier3.procedure: LSP, actions: [{name: B1, m_factor: 3, control: deformation}]}, value: 3}
      - {given: {tier3.procedure: NSP, actions: [{name: B1, m_factor: 3, control: deformation}]}, value: 1}
      - {given: {tier3.procedure: LSP, actions: [{name: C1, m_factor: 3, control: force}]}, value: 1}
      - {given: {tier3.procedure: LSP, actions: [{name: B1, control: deformation}]}, value: 1}

  tier3.ratio:
    title: {en: Demand over capacity, id: Rasio kebutuhan terhadap kapasitas}
    symbol: DCR
    fixed: true
    formula: tier3.demand_factor * (action.demand / action.capacity) / (tier3.capacity_factor * tier3.knowledge_factor)
    examples:
      - {given: {tier3.knowledge_factor: 0.75, actions: [{name: B1, demand: 0.015, capacity: 0.025}]}, value: 0.8}
      - given:
          tier3: {knowledge_factor: 1, procedure: LSP}
          actions: [{name: B1, demand: 600 kN*m, capacity: 250 kN*m, m_factor: 3, control: deformation}]
        value: 0.8

  tier3.action_count:
    title: {en: Number of actions at the hazard, id: Jumlah aksi pada level bahaya seismik}
    clause: Kokoh
    evidence: corroborated
    type: count
    fixed: true
    applies: applicable(tier3.objective)
    formula: count(action.hazard == hazard, over=action)
    examples:
      - given: {tier3.objective: LS, actions: [{name: B1, hazard: BSE-2E}, {name: B2, hazard: BSE-2E}]}
        value: {BSE-1E: 0, BSE-2E: 2}
      - {given: {tier3.objective: {BSE-2E: LS}, actions: [{name: B1, hazard: BSE-2E}]}, at: {hazard: BSE-1E}, value: n/a}

  tier3.every_hazard_has_actions:
    title: {en: Every hazard of the objective has actions, id: Setiap level bahaya seismik dalam sasaran kinerja memiliki aksi}
    clause: Kokoh
    evidence: corroborated
    type: boolean
    fixed: true
    formula: tier3.members_judged or all(tier3.action_count > 0, over=hazard)
    examples:
      - {given: {tier3.objective: LS, actions: [{name: B1, hazard: BSE-2E}]}, value: false}
      - {given: {tier3.objective: {BSE-2E: LS}, actions: [{name: B1, hazard: BSE-2E}]}, value: true}

  tier3.governing_ratio:
    title: {en: Largest demand over capacity at the hazard, id: Rasio kebutuhan terhadap kapasitas terbesar pada level bahaya seismik}
    fixed: true
    formula: max(tier3.ratio if action.hazard == hazard else na, over=action)
    examples:
      - given:
          tier3.knowledge_factor: 1
          actions:
            - {name: B1, hazard: BSE-1E, demand: 0.002, capacity: 0.005}
            - {name: B2, hazard: BSE-2E, demand: 0.012, capacity: 0.02}
            - {name: B3, hazard: BSE-2E, demand: 0.018, capacity: 0.02}
        value: {BSE-1E: 0.4, BSE-2E: 0.9}

  tier3.action_accepted:
    title: {en: The action is within its capacity, id: Aksi tidak melebihi kapasitasnya}
    type: boolean
    fixed: true
    cases:
      - when: applicable(tier3.action_level)
        then:
          - tier3.ratio <= 1
          # Fails an action that no knowledge factor could save.
          - action.demand / action.capacity / tier3.capacity_factor <= 1
      - otherwise: na
    examples:
      - given: {tier3: {knowledge_factor: 0.75, objective: CP}, actions: [{name: B1, hazard: BSE-2E, demand: 0.015, capacity: 0.02}]}
        value: true
      - given: {tier3: {knowledge_factor: 0.75, objective: CP}, actions: [{name: B1, hazard: BSE-2E, demand: 0.0151, capacity: 0.02}]}
        value: false
      - given: {tier3: {knowledge_factor: 1, objective: CP}, actions: [{name: B1, hazard: BSE-2E, demand: 0.02, capacity: 0.02}]}
        value: true
      - given: {tier3.objective: CP, actions: [{name: B1, hazard: BSE-2E, demand: 0.0205, capacity: 0.02}]}
        value: false

checks:
  tier3.acceptance:
    title: {en: Acceptance of the member actions, id: Penerimaan aksi komponen}
    statement:
      en: Every hazard of the objective has actions, and none of them has a demand above its capacity.
      id: Setiap level bahaya seismik dalam sasaran kinerja memiliki aksi, dan tidak ada aksi yang kebutuhannya melebihi kapasitas.
    needs:
      - tier3.every_hazard_has_actions
      - tier3.procedure_holds
    cases:
      - when: tier3.members_judged
        then:
          - if_applicable(all(tier3.members_accepted, over=hazard))
          - when: known(count(action))
            then: if_applicable(all(tier3.action_accepted, over=action))
      - otherwise: tier3.action_accepted
    remedy:
      en: Strengthen or confine the members whose ratio is above 1, or lower their demand by stiffening the building.
      id: Perkuat atau kekang komponen yang rasionya di atas 1, atau kurangi kebutuhannya dengan memperkaku bangunan.
    examples:
      - given:
          tier3: {knowledge_factor: 0.75, objective: {BSE-2E: CP}}
          actions: [{name: B1, hazard: BSE-2E, demand: 0.015, capacity: 0.02}]
        status: C
      - given:
          tier3: {knowledge_factor: 0.75, objective: {BSE-2E: CP}}
          actions: [{name: B1, hazard: BSE-2E, demand: 0.0151, capacity: 0.02}]
        status: NC
      - given:
          tier3: {knowledge_factor: 1, objective: {BSE-1E: LS, BSE-2E: CP}}
          actions: [{name: B1, hazard: BSE-2E, demand: 0.015, capacity: 0.02}]
        status: U
      - given:
          tier3.objective: {BSE-1E: LS, BSE-2E: CP}
          actions: [{name: B1, hazard: BSE-2E, demand: 0.021, capacity: 0.02}]
        status: NC
      - {given: {tier3: {knowledge_factor: 1, objective: LS}}, status: U}
      - given:
          tier3: {knowledge_factor: 1, procedure: NSP, objective: {BSE-2E: CP}}
          actions: [{name: C1, hazard: BSE-2E, control: force, demand: 90 kN, capacity: 100 kN}]
        status: NC
      - given:
          tier3: {knowledge_factor: 1, procedure: LSP, objective: {BSE-2E: CP}}
          actions: [{name: C1, hazard: BSE-2E, control: force, demand: 200 kN, capacity: 100 kN, m_factor: 3}]
        status: NC
      - given:
          tier3: {knowledge_factor: 1, objective: {BSE-2E: CP}}
          actions: [{name: B1, hazard: BSE-2E, demand: 0.02, capacity: 0.02}]
        status: C

notes:
  tier3.hazard_without_actions:
    title: {en: A hazard with no actions, id: Level bahaya seismik tanpa aksi}
    clause: Kokoh
    evidence: corroborated
    when: tier3.action_count == 0 and not tier3.members_judged
    text:
      en: A hazard of the objective has no actions, so the objective cannot be shown to be met. Add its actions, or state the owner's objective.
      id: Ada level bahaya seismik dalam sasaran kinerja yang tidak memiliki aksi, sehingga sasaran tidak dapat dinyatakan tercapai. Tambahkan aksinya, atau nyatakan sasaran pilihan pemilik.
    examples:
      - {given: {tier3.objective: LS, actions: [{name: B1, hazard: BSE-2E}]}, value: true}
      - {given: {tier3.objective: {BSE-2E: LS}, actions: [{name: B1, hazard: BSE-2E}]}, value: false}

  tier3.action_outside_objective:
    title: {en: Actions outside the objective, id: Aksi di luar sasaran kinerja}
    clause: Kokoh
    evidence: corroborated
    when: not applicable(tier3.action_level)
    text:
      en: Some actions are at a hazard that the objective does not name. Their ratios are shown but not judged.
      id: Ada aksi pada level bahaya seismik yang tidak disebut dalam sasaran kinerja. Rasionya ditampilkan tetapi tidak dinilai.
    examples:
      - {given: {tier3.objective: {BSE-2E: LS}, actions: [{name: B1, hazard: BSE-1E}]}, value: true}
      - {given: {tier3.objective: {BSE-2E: LS}, actions: [{name: B1, hazard: BSE-2E}]}, value: false}
