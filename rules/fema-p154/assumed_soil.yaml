# Under SNI 1726, soil that was not investigated is class E already.
without: [sni1726-2019]
defaults: {clause: Kokoh, evidence: recalled}

replace:
  rvs.soil_assumed:
    formula: if_unknown(given(site.class_assumed), false)
    examples:
      - {given: {site: {class: D, class_assumed: true}}, value: true}
      - {given: {site.class: D}, value: false}
