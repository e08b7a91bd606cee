with: [sni1726]
defaults: {clause: Kokoh, evidence: corroborated}

replace:
  code.under_sni:
    formula: true
    examples:
      - {value: true}
