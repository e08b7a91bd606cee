defaults:
  evidence: recalled
  seen_for: ASCE 41-23
  source: github.com/hardikyp/BigBuild2026 (src)
  category: nonstructural
  may_be_absent: true
  group: tier1.life_safety_systems

groups:
  tier1.life_safety_systems:
    title: {en: Life safety systems, id: Sistem life safety}

checks:
  tier1.fire_piping:
    title: {en: Fire suppression piping, id: Pipa pemadam kebakaran}
    statement:
      en: Fire suppression pipes have the bracing and anchors that NFPA 13 asks for.
      id: Pipa pemadam kebakaran memiliki pengaku dan angkur sesuai NFPA 13.
    clause: Table 17-38; A.7.13.1
    tier2: 13.7.4
    remedy: {en: Brace and anchor the pipes to NFPA 13., id: Pasang pengaku dan angkur pipa sesuai NFPA 13.}
    examples: [{status: U}, {answer: C, status: C}, {answer: NC, status: NC}]

  tier1.fire_pipe_couplings:
    title: {en: Fire pipe couplings, id: Kopling pipa pemadam}
    statement:
      en: The couplings of fire suppression pipes can flex as NFPA 13 asks.
      id: Kopling pipa pemadam kebakaran bersifat fleksibel sesuai NFPA 13.
    clause: Table 17-38; A.7.13.2
    tier2: 13.7.4
    remedy: {en: Fit flexible couplings., id: Pasang kopling fleksibel.}
    examples: [{status: U}, {answer: C, status: C}, {answer: NC, status: NC}]

  tier1.emergency_power:
    title: {en: Emergency power, id: Daya darurat}
    statement:
      en: Generators, batteries and control gear that serve life safety systems cannot slide or topple.
      id: Genset, baterai, dan panel kendali yang melayani sistem life safety tidak dapat bergeser atau terguling.
    clause: Table 17-38; A.7.12.1
    tier2: 13.7.7
    remedy: {en: Anchor or brace each unit to the structure., id: Angkurkan atau beri pengaku setiap unit ke struktur.}
    examples: [{status: U}, {answer: C, status: C}, {answer: NC, status: NC}]

  tier1.stair_and_smoke_ducts:
    title: {en: Stair and smoke ducts, id: Saluran udara tangga dan asap}
    statement:
      en: Ducts that pressurise stairs or control smoke have bracing, and can flex where they cross a seismic joint.
      id: Saluran penekan udara tangga dan pengendali asap berpengaku, serta fleksibel di tempat melintasi dilatasi.
    clause: Table 17-38; A.7.14.1
    tier2: 13.7.6
    remedy:
      en: Brace the ducts and fit flexible sections at joints.
      id: Beri pengaku pada saluran dan pasang sambungan fleksibel di dilatasi.
    examples: [{status: U}, {answer: C, status: C}, {answer: NC, status: NC}]

  tier1.sprinkler_ceiling_clearance:
    title: {en: Sprinkler clearance in ceilings, id: Celah sprinkler pada plafon}
    statement:
      en: Sprinklers pass through panel ceilings with the gap that NFPA 13 asks for.
      id: Sprinkler menembus plafon panel dengan celah sesuai NFPA 13.
    clause: Table 17-38; A.7.13.3
    tier2: 13.7.4
    remedy:
      en: Enlarge the holes or fit flexible sprinkler drops.
      id: Perbesar lubang atau pasang pipa sprinkler fleksibel.
    examples: [{status: U}, {answer: C, status: C}, {answer: NC, status: NC}]

  tier1.emergency_lighting:
    title: {en: Emergency lighting, id: Lampu darurat}
    statement:
      en: Emergency lights, those on escape routes included, are held in place.
      id: Lampu darurat, termasuk pada jalur evakuasi, tertahan di tempatnya.
    clause: Table 17-38; A.7.3.1
    tier2: 13.7.9
    remedy: {en: Anchor or brace the lights., id: Angkurkan atau beri pengaku pada lampu.}
    examples: [{status: U}, {answer: C, status: C}, {answer: NC, status: NC}]
