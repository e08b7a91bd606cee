# The knowledge factor of a column or wall, which is higher where a retrofit makes it new.
with: [asce41-17]
defaults: {evidence: corroborated}

quantities:
  placed_column.knowledge_gain:
    title: {en: The column's knowledge factor over the building's, id: Faktor pengetahuan kolom dibagi faktor pengetahuan bangunan}
    clause: Kokoh
    fixed: true
    axes: [placed_column]
    formula: 1
    examples:
      - {given: {tier3.knowledge: minimum}, value: 1}
  placed_wall.knowledge_gain:
    title: {en: The wall's knowledge factor over the building's, id: Faktor pengetahuan dinding dibagi faktor pengetahuan bangunan}
    clause: Kokoh
    fixed: true
    axes: [placed_wall]
    formula: 1
    examples:
      - {given: {tier3.knowledge: minimum}, value: 1}

functions:
  layout.column_ratio:
    title: {en: Acceptance ratio of an action in a column, id: Rasio penerimaan suatu aksi pada kolom}
    clause: ASCE 41-17 7.5.2.2
    evidence: corroborated
    arguments: {overload: 1, m_factor: 1}
    formula: layout.acceptance_ratio(overload, m_factor * placed_column.knowledge_gain)
    examples:
      - {given: {building.risk_category: II}, at: {hazard: BSE-2E}, with: {overload: 3, m_factor: 2}, value: 2}
  layout.column_push_ratio:
    title: {en: Acceptance ratio of a pushed column, id: Rasio penerimaan kolom pada pushover}
    clause: ASCE 41-17 7.5.3.2
    evidence: corroborated
    arguments: {demand: 1, capacity: 1}
    formula: layout.push_ratio(demand, capacity * placed_column.knowledge_gain)
    examples:
      - {given: {tier3.knowledge: minimum}, with: {demand: 3, capacity: 2}, value: 2}
  layout.wall_ratio:
    title: {en: Acceptance ratio of an action in a wall, id: Rasio penerimaan suatu aksi pada dinding}
    clause: ASCE 41-17 7.5.2.2
    evidence: corroborated
    arguments: {overload: 1, m_factor: 1}
    formula: layout.acceptance_ratio(overload, m_factor * placed_wall.knowledge_gain)
    examples:
      - {given: {building.risk_category: II}, at: {hazard: BSE-2E}, with: {overload: 3, m_factor: 2}, value: 2}
  layout.wall_push_ratio:
    title: {en: Acceptance ratio of a pushed wall, id: Rasio penerimaan dinding pada pushover}
    clause: ASCE 41-17 7.5.3.2
    evidence: corroborated
    arguments: {demand: 1, capacity: 1}
    formula: layout.push_ratio(demand, capacity * placed_wall.knowledge_gain)
    examples:
      - {given: {tier3.knowledge: minimum}, with: {demand: 3, capacity: 2}, value: 2}
