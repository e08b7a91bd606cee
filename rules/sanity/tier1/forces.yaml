with: [asce41-17]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

quantities:
  sanity.model_shear:
    title: {en: Base shear of the engineer's model, id: Geser dasar dari model analisis}
    symbol: Vmodel
    evidence: corroborated
    unit: kN
    fixed: true
    applies: (known(linear.base_shear) or known(at(linear.story_shear, story=1))) and linear.screened
    formula: first(linear.base_shear, at(linear.story_shear, story=1))
    examples:
      - {given: {linear.base_shear: 900 kN}, value: 900 kN}
      - given:
          stories: [{height: 5 m}, {height: 5 m}]
          linear.column_shear: [200 kN, 100 kN]
          linear.wall_shear: [700 kN, 300 kN]
        value: 900 kN
      - {given: {building.type: C2}, value: n/a}

checks:
  sanity.analysis_shear:
    title: {en: The model's base shear against the pseudo force, id: Geser dasar model terhadap gaya gempa pseudo}
    statement:
      en: >-
        Under unreduced forces, the base shear of the model is at least 75% of Sa times W (the pseudo force without its
        factor C), and at most three times the pseudo force.
      id: >-
        Akibat gaya tanpa reduksi, geser dasar model paling sedikit 75% dari Sa kali W (gaya gempa pseudo tanpa faktor C),
        dan paling besar tiga kali gaya gempa pseudo.
    complies: 0.75 * tier1.base_shear / tier1.c <= sanity.model_shear <= 3 * tier1.base_shear
    doubts: [linear.base_shear, linear.story_shear, linear.column_shear, linear.wall_shear, linear.displacement, linear.drift_ratio]
    remedy:
      en: >-
        Check the mass source, the scale factor, the number of modes and the period. Results reduced by R belong under
        design.
      id: >-
        Periksa sumber massa, faktor skala, jumlah ragam, dan periode. Hasil yang direduksi dengan R diisikan pada
        design.
    examples:
      - {given: {tier1.base_shear: 1200 kN, tier1.c: 1.2, linear.base_shear: 749 kN}, status: NC}
      - {given: {tier1.base_shear: 1200 kN, tier1.c: 1.2, linear.base_shear: 750 kN}, status: C}
      - {given: {tier1.base_shear: 1200 kN, tier1.c: 1.2, linear.base_shear: 3600 kN}, status: C}
      - {given: {tier1.base_shear: 1200 kN, tier1.c: 1.2, linear.base_shear: 3610 kN}, status: NC}
      - {given: {tier1.base_shear: 1200 kN}, status: N/A}

  sanity.given_period:
    title: {en: Given Tier 1 period against the derived one, id: Nilai periode Tier 1 isian terhadap hasil hitungan}
    statement:
      en: The given Tier 1 period is 0.5 to 1.5 times the one that the other inputs give.
      id: Nilai periode Tier 1 yang diisikan berada antara 0,5 dan 1,5 kali hasil hitungan data lainnya.
    applies: known(given(tier1.period))
    complies: 0.5 <= tier1.period / derived(tier1.period) <= 1.5
    doubts: [{tier1.period: derived(tier1.period)}]
    remedy:
      en: Confirm where the figure comes from, or leave it out so that it is derived.
      id: Pastikan asal angka tersebut, atau kosongkan agar dihitung.
    examples:
      - {given: {building.type: C2, building.height: 81 ft, tier1.period: 0.26 s}, status: NC}
      - {given: {building.type: C2, building.height: 81 ft, tier1.period: 0.27 s}, status: C}
      - {given: {building.type: C2, building.height: 81 ft, tier1.period: 0.81 s}, status: C}
      - {given: {building.type: C2, building.height: 81 ft, tier1.period: 0.82 s}, status: NC}
      - {given: {building.type: C2, building.height: 81 ft}, status: N/A}

  sanity.given_base_shear:
    title: {en: Given pseudo force against the derived one, id: Nilai gaya gempa pseudo isian terhadap hasil hitungan}
    statement:
      en: The given pseudo force is within 10% of the one that the other inputs give.
      id: Nilai gaya gempa pseudo yang diisikan berselisih paling besar 10% dari hasil hitungan data lainnya.
    applies: known(given(tier1.base_shear))
    complies: 0.9 <= tier1.base_shear / derived(tier1.base_shear) <= 1.1
    doubts: [{tier1.base_shear: derived(tier1.base_shear)}]
    remedy:
      en: Confirm where the figure comes from, or leave it out so that it is derived.
      id: Pastikan asal angka tersebut, atau kosongkan agar dihitung.
    examples:
      - {given: {tier1.c: 1, tier1.sa: 0.5, building.weight: 2000 kN, tier1.base_shear: 899 kN}, status: NC}
      - {given: {tier1.c: 1, tier1.sa: 0.5, building.weight: 2000 kN, tier1.base_shear: 900 kN}, status: C}
      - {given: {tier1.c: 1, tier1.sa: 0.5, building.weight: 2000 kN, tier1.base_shear: 1100 kN}, status: C}
      - {given: {tier1.c: 1, tier1.sa: 0.5, building.weight: 2000 kN, tier1.base_shear: 1101 kN}, status: NC}
      - {given: {building.weight: 2000 kN}, status: N/A}
