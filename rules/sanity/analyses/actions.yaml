when_given: [action]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

checks:
  sanity.action_ratio:
    title: {en: Demands against capacities, id: Kebutuhan terhadap kapasitas}
    statement:
      en: At each hazard that has actions, some demand is at least 1% of its capacity.
      id: Pada tiap level bahaya seismik yang memiliki aksi, ada kebutuhan yang sedikitnya 1% dari kapasitasnya.
    complies: max(action.demand / action.capacity if action.hazard == hazard else na, over=action) >= 0.01
    doubts: [action.demand, action.capacity]
    remedy: {en: Give demands and capacities in the same unit., id: Isikan kebutuhan dan kapasitas dalam satuan yang sama.}
    examples:
      - {given: {actions: [{name: C1, hazard: BSE-2E, demand: 1 kN, capacity: 100 kN}]}, status: C}
      - {given: {actions: [{name: C1, hazard: BSE-2E, demand: 0.99 kN, capacity: 100 kN}]}, status: NC}
