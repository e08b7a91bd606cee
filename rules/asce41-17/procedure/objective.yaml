# The basic performance objective for existing buildings, as Tier 1 evaluates it.
tables:
  tier1.structural_level_table:
    title: {en: Structural levels that Tier 1 evaluates, id: Level kinerja struktural yang dievaluasi Tier 1}
    clause: Table 2-2
    evidence: corroborated
    by: [risk category, hazard]
    choices: [CP, LtdS, LS, IO]
    rows:
      I, II: {BSE-1E: n/a, BSE-2E: CP}
      III: {BSE-1E: n/a, BSE-2E: LtdS}
      IV: {BSE-1E: IO, BSE-2E: LS}
  tier1.nonstructural_level_table:
    title: {en: Nonstructural levels, id: Level kinerja nonstruktural}
    clause: Table 2-1
    evidence: corroborated
    by: [risk category, hazard]
    choices: [HR, LS, PR]
    rows:
      I, II: {BSE-1E: LS, BSE-2E: HR}
      III, IV: {BSE-1E: PR, BSE-2E: HR}

quantities:
  tier1.structural_level:
    title: {en: Structural performance level, id: Level kinerja struktural}
    help:
      en: It picks the Ms factors. Categories I to III have no structural pass at BSE-1E.
      id: Menentukan faktor Ms. Kategori I sampai III tidak dievaluasi secara struktural pada BSE-1E.
    clause: Table 2-2
    evidence: corroborated
    choices:
      CP: {en: Collapse Prevention, id: Collapse Prevention}
      LtdS: {en: Limited Safety, id: Limited Safety}
      LS: {en: Life Safety, id: Life Safety}
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
    applies: hazard in ("BSE-1E", "BSE-2E")
    formula: tier1.structural_level_table(building.risk_category, hazard)
    examples:
      - {given: {building.risk_category: IV}, value: {BSE-1E: IO, BSE-2E: LS}}
      - {given: {building.risk_category: III}, at: {hazard: BSE-2E}, value: LtdS}
      - {given: {building.risk_category: I}, at: {hazard: BSE-2E}, value: CP}
      - {given: {building.risk_category: II}, at: {hazard: BSE-1E}, value: n/a}
      - {given: {building.risk_category: IV, hazard.ss: {BSE-2N: 1}}, at: {hazard: BSE-2N}, value: n/a}
  tier1.checklist_level:
    title: {en: Set of structural checklists, id: Kelompok checklist struktural}
    help:
      en: Only CP and IO checklists exist. The levels between them use the CP lists with their own Ms.
      id: Hanya ada checklist CP dan IO. Tingkat di antaranya memakai daftar CP dengan Ms masing-masing.
    clause: Table 2-2, Table 4-6
    evidence: recalled
    fixed: true
    choices:
      CP: {en: Collapse Prevention, id: Collapse Prevention}
      IO: {en: Immediate Occupancy, id: Immediate Occupancy}
    applies: applicable(tier1.structural_level)
    formula: >-
      "IO" if tier1.structural_level == "IO" else "CP"
    examples:
      - {given: {building.risk_category: IV}, value: {BSE-1E: IO, BSE-2E: CP}}
      - {given: {building.risk_category: III}, at: {hazard: BSE-2E}, value: CP}
      - {given: {building.risk_category: III}, at: {hazard: BSE-1E}, value: n/a}
  tier1.nonstructural_level:
    title: {en: Nonstructural performance level, id: Level kinerja nonstruktural}
    clause: Table 2-1
    evidence: corroborated
    choices:
      HR: {en: Hazards Reduced, id: Hazards Reduced}
      LS: {en: Life Safety, id: Life Safety}
      PR: {en: Position Retention, id: Position Retention}
    applies: hazard in ("BSE-1E", "BSE-2E")
    formula: tier1.nonstructural_level_table(building.risk_category, hazard)
    examples:
      - {given: {building.risk_category: II}, value: {BSE-1E: LS, BSE-2E: HR}}
      - {given: {building.risk_category: III}, value: {BSE-1E: PR, BSE-2E: HR}}
      - {given: {building.risk_category: IV}, value: {BSE-1E: PR, BSE-2E: HR}}
      - {given: {building.risk_category: IV, hazard.ss: {BSE-2N: 1}}, at: {hazard: BSE-2N}, value: n/a}
