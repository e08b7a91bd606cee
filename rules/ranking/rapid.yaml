with: [fema-p154]
defaults: {evidence: unsure}

replace:
  ranking.expected_points:
    formula: >-
      1 if conclusion.recommendation == "checks_met" else
      7 - min(if_unknown(rvs.lowest_score, 0), rvs.cut_off) + (0 if if_unknown(not rvs.other_hazards and site.class != "F", false) else 1)
    examples:
      - {value: 8}
      - {given: {building.type: C1, rvs.score: 1.5}, value: 6.5}
      - given:
          building.type: W1
          site.class: D
          rvs: {score: 5, liquefaction: no, landslide: no, fault_rupture: no, pounding: no, falling_hazard: no, damage: no}
        value: 5
  ranking.damaged:
    formula: if_unknown(rvs.damage, false) or if_unknown(building.damage in ("moderate", "severe"), false)
    examples:
      - {given: {rvs.damage: yes}, value: true}
      - {given: {rvs.damage: no, building.damage: severe}, value: true}
      - {value: false}
