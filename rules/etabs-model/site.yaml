# The model's earthquake against the site, within bounds that hold for any concrete system.
with: [asce7-16]
defaults: {clause: ASCE 7-16 12.8, evidence: recalled}

tables:
  etabs.importance_table:
    title: {en: Importance factor by risk category, id: Faktor keutamaan menurut kategori risiko}
    clause: ASCE 7-16 Table 1.5-2
    by: [risk category]
    rows: {"I, II": 1, III: 1.25, IV: 1.5}

quantities:
  etabs.elastic_plateau:
    title: {en: Peak of the site's spectrum times the importance factor, id: Puncak spektrum situs dikali faktor keutamaan}
    unit: g
    fixed: true
    formula: site.sds * if_unknown(etabs.importance_table(building.risk_category), 1)
    examples:
      - {given: {site.sds: 0.8, building.risk_category: IV}, value: 1.2}
      - {given: {site.sds: 0.8}, value: 0.8}
  etabs.least_coefficient:
    title: {en: Least base shear coefficient that the site allows, id: Koefisien gaya geser dasar terkecil yang mungkin di situs ini}
    help:
      en: With R = 8, at the longest period that the code allows a concrete frame of this height.
      id: Dengan R = 8, pada periode terpanjang yang diizinkan untuk rangka beton setinggi ini.
    fixed: true
    formula: >-
      etabs.elastic_plateau / 8
      * min(1, site.sd1 / site.sds / (1.7 * 0.0466 * (max(story.elevation, over=story) / m) ** 0.9))
    examples:
      - {given: &low {site: {sds: 0.8, sd1: 0.5}, stories: [{height: 4 m}]}, value: 0.1}
      - {given: {site: {sds: 0.8, sd1: 0.5}, stories: [{height: 15 m}, {height: 15 m}]}, value: 0.03695}

checks:
  etabs.coefficient_fits_site:
    title: {en: The model's seismic coefficient against the site, id: Koefisien gempa model terhadap situs}
    statement:
      en: The coefficient is at least 90% of the least that the site allows, and no more than 110% of the unreduced peak.
      id: Koefisien paling sedikit 90% dari nilai terkecil yang mungkin di situs ini, dan paling besar 110% dari puncak tanpa reduksi.
    category: sanity
    applies: known(etabs.seismic_coefficient) and known(etabs.least_coefficient)
    complies: 0.9 * etabs.least_coefficient <= etabs.seismic_coefficient <= 1.1 * etabs.elastic_plateau
    doubts: &forces [design.base_shear, design.story_shear, design.displacement, design.drift_ratio]
    shown: [NC]
    remedy: &again
      en: Work the earthquake out for this site, system and risk category, run ETABS, and import again.
      id: Hitung ulang beban gempa untuk situs, sistem, dan kategori risiko ini, jalankan ETABS, lalu impor ulang.
    examples:
      - {given: {<<: *low, etabs.seismic_coefficient: 0.089}, status: NC}
      - {given: {<<: *low, etabs.seismic_coefficient: 0.09}, status: C}
      - {given: {<<: *low, etabs.seismic_coefficient: 0.88}, status: C}
      - {given: {<<: *low, etabs.seismic_coefficient: 0.89}, status: NC}
      - {given: *low, status: N/A}
      - {given: {etabs.seismic_coefficient: 0.1}, status: N/A}
  etabs.spectrum_fits_site:
    title: {en: The model's spectrum against the site, id: Spektrum model terhadap situs}
    statement:
      en: The scaled spectrum's peak is at least 90% of the site's, times the importance factor, over R = 8.
      id: Puncak spektrum setelah diskalakan paling sedikit 90% dari puncak spektrum situs, dikali faktor keutamaan, dibagi R = 8.
    category: sanity
    applies: known(etabs.spectrum_peak) and known(site.sds)
    complies: etabs.spectrum_peak >= 0.9 * etabs.elastic_plateau / 8
    doubts: *forces
    shown: [NC]
    remedy:
      en: Check the function, and that its scale factor holds g in the model's units. Then run ETABS, and import again.
      id: Periksa fungsinya, dan pastikan faktor skalanya memuat g dalam satuan model. Lalu jalankan ETABS dan impor ulang.
    examples:
      - {given: {<<: *low, etabs.spectrum_peak: 0.089}, status: NC}
      - {given: {<<: *low, etabs.spectrum_peak: 0.09}, status: C}
      - {given: *low, status: N/A}
      - {given: {etabs.spectrum_peak: 0.1}, status: N/A}
  etabs.map_fits_site:
    title: {en: The model's Ss and S1 against the site's, id: Ss dan S1 model terhadap nilai situs}
    statement:
      en: Each is within 10% of the site's.
      id: Masing-masing berselisih paling besar 10% dari nilai situs.
    clause: Kokoh
    category: sanity
    applies: known(etabs.ss * site.ss) or known(etabs.s1 * site.s1)
    complies:
      - if_unknown(abs(etabs.ss - site.ss) <= 0.1 * site.ss, true)
      - if_unknown(abs(etabs.s1 - site.s1) <= 0.1 * site.s1, true)
    doubts: *forces
    shown: [NC]
    remedy: *again
    examples:
      - {given: {site: &mapped {ss: 1, s1: 0.5}, etabs: {ss: 0.9, s1: 0.55}}, status: C}
      - {given: {site: *mapped, etabs.ss: 0.897}, status: NC}
      - {given: {site: *mapped, etabs.s1: 0.552}, status: NC}
      - {given: {site: *mapped}, status: N/A}
