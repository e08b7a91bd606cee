# The hazard levels against the design values, which cap them and set the level of seismicity.
with: [asce41-17]
when_given: [hazard]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

quantities:
  sanity.sds_implied:
    title: {en: SDS that the hazard implies, id: SDS yang tersirat dari level bahaya seismik}
    help:
      en: The SDS whose cap would just equal SXS, taken before any cap.
      id: SDS yang batasnya tepat sama dengan SXS sebelum dibatasi.
    unit: g
    fixed: true
    applies: hazard in ("BSE-1E", "BSE-2E")
    formula: if_unknown(given(hazard.sxs), site.fa_at(hazard.ss) * hazard.ss) / (1 if hazard == "BSE-1E" else 1.5)
    examples:
      - {given: {hazard.sxs: 0.6}, value: {BSE-1E: 0.6, BSE-2E: 0.4}}
      - {given: {site: {class: A, sds: 0.1}, hazard.ss: 0.75}, value: {BSE-1E: 0.6, BSE-2E: 0.4}}
      - {given: {hazard.sxs: {BSE-2N: 0.6}}, at: {hazard: BSE-2N}, value: n/a}
  sanity.sd1_implied:
    title: {en: SD1 that the hazard implies, id: SD1 yang tersirat dari level bahaya seismik}
    help:
      en: The SD1 whose cap would just equal SX1, taken before any cap.
      id: SD1 yang batasnya tepat sama dengan SX1 sebelum dibatasi.
    unit: g
    fixed: true
    applies: hazard in ("BSE-1E", "BSE-2E")
    formula: if_unknown(given(hazard.sx1), site.fv_at(hazard.s1) * hazard.s1) / (1 if hazard == "BSE-1E" else 1.5)
    examples:
      - {given: {hazard.sx1: 0.6}, value: {BSE-1E: 0.6, BSE-2E: 0.4}}
      - {given: {site: {class: A, sd1: 0.1}, hazard.s1: 0.75}, value: {BSE-1E: 0.6, BSE-2E: 0.4}}
      - {given: {hazard.sx1: {BSE-2N: 0.6}}, at: {hazard: BSE-2N}, value: n/a}

checks:
  sanity.sxs_over_design:
    title: {en: SXS is not above the design value, id: SXS tidak melebihi nilai desain}
    statement:
      en: A given SXS is at most 10% over the level for a new building. One from mapped values is at most twice that level before it is capped.
      id: SXS yang diisikan paling banyak 10% di atas nilai untuk bangunan baru. SXS dari nilai terpetakan paling besar dua kali nilai itu sebelum dibatasi.
    complies: sanity.sds_implied <= (1.1 if known(given(hazard.sxs)) else 2) * site.sds
    doubts: [{site.sds: "max(if_unknown(sanity.sds_implied, 0), over=hazard)"}]
    remedy:
      en: Look for a slipped decimal mark. Too low an SDS lowers the level of seismicity, and drops statements.
      id: Periksa tanda desimalnya. SDS yang terlalu kecil menurunkan tingkat kegempaan, sehingga ada pernyataan yang terlewat.
    examples:
      - {given: {site.sds: 0.5, hazard.sxs: 0.55}, status: C}
      - {given: {site.sds: 0.5, hazard.sxs: 0.56}, status: NC}
      - {given: {site: {class: A, sds: 0.2}, hazard.ss: 0.5}, status: C}
      - {given: {site: {class: A, sds: 0.2}, hazard.ss: 0.51}, status: NC}

  sanity.sxs_under_design:
    title: {en: SXS is not far under the design value, id: SXS tidak jauh di bawah nilai desain}
    statement:
      en: SXS is at least 15% of the level for a new building at BSE-1E, and 30% at BSE-2E.
      id: SXS paling sedikit 15% dari nilai untuk bangunan baru pada BSE-1E, dan 30% pada BSE-2E.
    complies: sanity.sds_implied >= (0.15 if hazard == "BSE-1E" else 0.3) * site.sds
    doubts: [{hazard.sxs: hazard.sxs_cap}]
    remedy: {en: Look for a slipped decimal mark., id: Periksa tanda desimalnya.}
    examples:
      - {given: {site.sds: 1, hazard.sxs: {BSE-1E: 0.15, BSE-2E: 0.45}}, status: C}
      - {given: {site.sds: 1, hazard.sxs: {BSE-1E: 0.149, BSE-2E: 0.45}}, status: NC}
      - {given: {site.sds: 1, hazard.sxs: {BSE-1E: 0.15, BSE-2E: 0.449}}, status: NC}

  sanity.sx1_over_design:
    title: {en: SX1 is not above the design value, id: SX1 tidak melebihi nilai desain}
    statement:
      en: A given SX1 is at most 10% over the level for a new building. One from mapped values is at most twice that level before it is capped.
      id: SX1 yang diisikan paling banyak 10% di atas nilai untuk bangunan baru. SX1 dari nilai terpetakan paling besar dua kali nilai itu sebelum dibatasi.
    complies: sanity.sd1_implied <= (1.1 if known(given(hazard.sx1)) else 2) * site.sd1
    doubts: [{site.sd1: "max(if_unknown(sanity.sd1_implied, 0), over=hazard)"}]
    remedy:
      en: Look for a slipped decimal mark. Too low an SD1 lowers the level of seismicity, and drops statements.
      id: Periksa tanda desimalnya. SD1 yang terlalu kecil menurunkan tingkat kegempaan, sehingga ada pernyataan yang terlewat.
    examples:
      - {given: {site.sd1: 0.5, hazard.sx1: 0.55}, status: C}
      - {given: {site.sd1: 0.5, hazard.sx1: 0.56}, status: NC}
      - {given: {site: {class: A, sd1: 0.2}, hazard.s1: 0.5}, status: C}
      - {given: {site: {class: A, sd1: 0.2}, hazard.s1: 0.51}, status: NC}

  sanity.sx1_under_design:
    title: {en: SX1 is not far under the design value, id: SX1 tidak jauh di bawah nilai desain}
    statement:
      en: SX1 is at least 15% of the level for a new building at BSE-1E, and 30% at BSE-2E.
      id: SX1 paling sedikit 15% dari nilai untuk bangunan baru pada BSE-1E, dan 30% pada BSE-2E.
    complies: sanity.sd1_implied >= (0.15 if hazard == "BSE-1E" else 0.3) * site.sd1
    doubts: [{hazard.sx1: hazard.sx1_cap}]
    remedy: {en: Look for a slipped decimal mark., id: Periksa tanda desimalnya.}
    examples:
      - {given: {site.sd1: 1, hazard.sx1: {BSE-1E: 0.15, BSE-2E: 0.45}}, status: C}
      - {given: {site.sd1: 1, hazard.sx1: {BSE-1E: 0.149, BSE-2E: 0.45}}, status: NC}
      - {given: {site.sd1: 1, hazard.sx1: {BSE-1E: 0.15, BSE-2E: 0.449}}, status: NC}

  sanity.seismicity:
    title: {en: Given level of seismicity against the hazard, id: Tingkat kegempaan isian terhadap level bahaya seismik}
    statement:
      en: A given level of seismicity is no lower than SXS and SX1 imply.
      id: Tingkat kegempaan yang diisikan tidak lebih rendah daripada yang tersirat dari SXS dan SX1.
    applies: known(given(tier1.seismicity)) and not (known(site.sds) and known(site.sd1))
    complies:
      - tier1.from_high or not (sanity.sds_implied >= 0.5 or sanity.sd1_implied >= 0.2)
      - tier1.from_moderate or not (sanity.sds_implied >= 0.33 or sanity.sd1_implied >= 0.133)
      - tier1.from_low or not (sanity.sds_implied >= 0.167 or sanity.sd1_implied >= 0.067)
    doubts: [tier1.seismicity]
    remedy: {en: "Give SDS and SD1, so that the level is derived.", id: Isikan SDS dan SD1 agar tingkatnya dihitung.}
    examples:
      - {given: {tier1.seismicity: high, hazard: {sxs: 1, sx1: 0.6}}, status: C}
      - {given: {tier1.seismicity: moderate, hazard: {sxs: 0.499, sx1: 0.199}}, status: C}
      - {given: {tier1.seismicity: moderate, hazard.sxs: 0.5}, status: NC}
      - {given: {tier1.seismicity: moderate, hazard.sx1: 0.2}, status: NC}
      - {given: {tier1.seismicity: low, hazard: {sxs: 0.329, sx1: 0.132}}, status: C}
      - {given: {tier1.seismicity: low, hazard.sxs: 0.33}, status: NC}
      - {given: {tier1.seismicity: low, hazard.sx1: 0.133}, status: NC}
      - {given: {tier1.seismicity: very_low, hazard: {sxs: 0.166, sx1: 0.066}}, status: C}
      - {given: {tier1.seismicity: very_low, hazard.sxs: 0.167}, status: NC}
      - {given: {tier1.seismicity: very_low, hazard.sx1: 0.067}, status: NC}
      - {given: {tier1.seismicity: low, site.sds: 0.2, hazard.sx1: 0.6}, status: NC}
      - {given: {tier1.seismicity: low, site.sd1: 0.1, hazard.sxs: 0.6}, status: NC}
      - {given: {tier1.seismicity: low, site: {sds: 0.2, sd1: 0.1}, hazard.sxs: 0.6}, status: N/A}
      - {given: {hazard.sxs: 0.6}, status: N/A}
