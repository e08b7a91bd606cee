# Under SNI 1726 the system is known, and so is the coefficient.
with: [sni1726]
defaults: {clause: Kokoh, evidence: unsure}

checks:
  etabs.coefficient_fits_sni:
    title: {en: The model's seismic coefficient against SNI 1726, id: Koefisien gempa model terhadap SNI 1726}
    statement:
      en: The coefficient is at least 85% of Cs for this site, system and risk category, and at most twice Cs.
      id: Koefisien paling sedikit 85% dari Cs untuk situs, sistem, dan kategori risiko ini, dan paling besar dua kali Cs.
    category: sanity
    applies: known(etabs.seismic_coefficient) and known(sni.cs)
    complies: 0.85 * sni.cs <= etabs.seismic_coefficient <= 2 * sni.cs
    doubts: [design.base_shear, design.story_shear, design.displacement, design.drift_ratio]
    shown: [NC]
    remedy:
      en: Work the earthquake out for this site, system and risk category, run ETABS, and import again.
      id: Hitung ulang beban gempa untuk situs, sistem, dan kategori risiko ini, jalankan ETABS, lalu impor ulang.
    examples:
      - {given: {sni.cs: 0.1, etabs.seismic_coefficient: 0.084}, status: NC}
      - {given: {sni.cs: 0.1, etabs.seismic_coefficient: 0.085}, status: C}
      - {given: {sni.cs: 0.1, etabs.seismic_coefficient: 0.2}, status: C}
      - {given: {sni.cs: 0.1, etabs.seismic_coefficient: 0.201}, status: NC}
      - {given: {sni.cs: 0.1}, status: N/A}
      - {given: {etabs.seismic_coefficient: 0.1}, status: N/A}
