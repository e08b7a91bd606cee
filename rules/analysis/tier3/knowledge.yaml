when_given: [action, tier3.knowledge, tier3.knowledge_factor, tier3.procedure]
defaults: {clause: "ASCE 41-17 6.2.4, Table 6-1", evidence: recalled}

facts:
  tier3.knowledge:
    title: {en: Level of knowledge, id: Tingkat pengetahuan}
    choices:
      minimum: {en: "Minimum: no material tests", id: "Minimum: tanpa uji material"}
      usual: {en: "Usual: the usual programme of tests", id: "Biasa: program pengujian biasa", also: [biasa]}
      comprehensive: {en: "Comprehensive: the full programme of tests", id: "Komprehensif: program pengujian lengkap", also: [komprehensif]}
  tier3.strengths_from_drawings:
    title: {en: Material strengths come from design drawings, id: Mutu material diambil dari gambar rencana}
    type: boolean
    default: false
  tier3.procedure:
    title: {en: Analysis procedure, id: Prosedur analisis}
    choices:
      LSP: {en: Linear static, id: Statik linear}
      LDP: {en: Linear dynamic, id: Dinamik linear}
      NSP: {en: Nonlinear static, id: Statik nonlinear, also: [pushover]}
      NDP: {en: Nonlinear dynamic, id: Dinamik nonlinear}

quantities:
  tier3.knowledge_factor:
    title: {en: Knowledge factor, id: Faktor pengetahuan}
    help:
      en: Sources leave open when usual knowledge takes 0.75. Here it does so where Immediate Occupancy is sought.
      id: Sumber tidak memastikan kapan tingkat pengetahuan biasa memakai 0,75. Di sini nilai itu dipakai bila sasarannya Immediate Occupancy.
    symbol: κ
    evidence: unsure
    positive: true
    max: 1
    axes: [action]
    cases:
      - when: tier3.knowledge == "comprehensive"
        then: 1.0
      - when: tier3.knowledge == "usual"
        then: 0.75 if any(tier3.objective == "IO", over=hazard) else 1.0
      - when: tier3.strengths_from_drawings
        then: 0.9
      - otherwise: 0.75
    plausible: [0.5, 1]
    examples:
      - {given: {tier3.knowledge: minimum}, value: 0.75}
      - {given: {tier3.knowledge: minimum, tier3.strengths_from_drawings: true}, value: 0.9}
      - {given: {tier3.knowledge: usual, tier3.objective: LS}, value: 1.0}
      - {given: {tier3.knowledge: usual, tier3.objective: {BSE-1E: IO, BSE-2E: LS}}, value: 0.75}
      - {given: {tier3.knowledge: comprehensive}, value: 1.0}

  tier3.permitted_procedures:
    title: {en: Procedures that the knowledge permits, id: Prosedur yang diizinkan oleh tingkat pengetahuan}
    fixed: true
    choices:
      linear: {en: Linear static and linear dynamic, id: Statik linear dan dinamik linear}
      all: {en: Linear and nonlinear, id: Linear dan nonlinear}
    formula: >-
      "linear" if tier3.knowledge == "minimum" else "all"
    examples:
      - {given: {tier3.knowledge: minimum}, value: linear}
      - {given: {tier3.knowledge: usual}, value: all}

checks:
  tier3.procedure_permitted:
    title: {en: Knowledge for the procedure, id: Pengetahuan untuk prosedur analisis}
    statement:
      en: A nonlinear analysis rests on usual or comprehensive knowledge of the building.
      id: Analisis nonlinear didasarkan pada tingkat pengetahuan biasa atau komprehensif.
    complies: tier3.permitted_procedures == "all" or tier3.procedure in ("LSP", "LDP")
    remedy: {en: "Test the materials, or use a linear procedure.", id: "Lakukan uji material, atau gunakan prosedur linear."}
    examples:
      - {given: {tier3.knowledge: minimum, tier3.procedure: LDP}, status: C}
      - {given: {tier3.knowledge: minimum, tier3.procedure: NSP}, status: NC}
      - {given: {tier3.knowledge: minimum}, status: U}
      - {given: {tier3.knowledge: usual}, status: C}

  tier3.level_permitted:
    title: {en: Knowledge for the objective, id: Pengetahuan untuk sasaran kinerja}
    statement:
      en: Minimum knowledge is used for nothing above Life Safety, and usual knowledge for nothing above Damage Control.
      id: Pengetahuan minimum dipakai paling tinggi untuk Life Safety, dan pengetahuan biasa paling tinggi untuk Damage Control.
    complies: >-
      all(tier3.knowledge == "comprehensive" or tier3.objective in ("LS", "LtdS", "CP")
          or tier3.knowledge == "usual" and tier3.objective == "DC"
          if applicable(tier3.objective) else na, over=hazard)
    remedy: {en: Widen the programme of tests and inspections., id: Perluas program pengujian dan pemeriksaan.}
    examples:
      - {given: {tier3.knowledge: minimum, tier3.objective: LS}, status: C}
      - {given: {tier3.knowledge: minimum, tier3.objective: DC}, status: NC}
      - {given: {tier3.knowledge: usual, tier3.objective: {BSE-1E: DC}}, status: C}
      - {given: {tier3.knowledge: usual, tier3.objective: {BSE-1E: IO, BSE-2E: LS}}, status: NC}
      - {given: {tier3.knowledge: comprehensive, tier3.objective: IO}, status: C}
