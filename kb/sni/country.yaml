with: [sni1726]
defaults: {clause: Kokoh, evidence: corroborated}

replace:
  site.country:
    tolerance: any
    formula: '"ID"'
    examples:
      - {value: ID}
