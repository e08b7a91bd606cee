with: [asce41-17]
when_given: [linear.column_shear]
defaults: {clause: ASCE 41-17 4.4.3.2, evidence: recalled}

quantities:
  linear.column_stress:
    title: {en: Column shear stress from the model, id: Tegangan geser kolom dari model}
    symbol: v
    unit: MPa
    applies: linear.column_shear > 0
    formula: linear.column_shear / (tier1.column_ms * story.column_area)
    examples:
      - {given: {linear.column_shear: 3000 kN, tier1.column_ms: 1.5, story.column_area: 4 m2}, value: 0.5 MPa}
      - {given: {linear.column_shear: 0 kN}, value: n/a}

checks:
  linear.column_check:
    title: {en: Column shear stress from the model, id: Tegangan geser kolom dari model}
    statement:
      en: >-
        The model's shear in the concrete columns, over Ms and their area, is under the Tier 1 limit.
        This stands beside the Tier 1 quick check and does not settle it.
      id: >-
        Geser kolom beton dari model, dibagi Ms dan luasnya, lebih kecil dari batas Tier 1.
        Hasil ini mendampingi quick check Tier 1 dan tidak menggantikannya.
    applies: >-
      linear.screened and applicable(tier1.column_ms)
      and building.type in ("C1", "C2", "C2a", "C3", "C3a", "PC1", "PC1a", "PC2", "PC2a")
    needs: [scope.stories]
    complies: linear.column_stress < tier1.column_shear_limit
    solve: [story.column_area]
    remedy: {en: "Jacket the columns, or add walls that relieve them.", id: "Perbesar kolom dengan selubung, atau tambahkan dinding yang mengurangi bebannya."}
    examples:
      - {given: {building.type: C1, tier1.column_ms: 1, linear.column_stress: 119 psi, concrete.fc: 3600 psi}, status: C}
      - {given: {building.type: C1, tier1.column_ms: 1, linear.column_stress: 120 psi, concrete.fc: 3600 psi}, status: NC}
      - {given: {building.type: C1, tier1.column_ms: 1, linear.column_shear: 10 kN, concrete.fc: 3600 psi}, status: U}
      - {given: {building.type: S1, tier1.column_ms: 1, linear.column_stress: 120 psi}, status: N/A}
      - given: {building: {type: C1, story_count: 2}, stories: [{height: 4 m}], tier1.column_ms: 1, linear.column_stress: 50 psi, concrete.fc: 3600 psi}
        status: U
      - given: {building: {type: C1, risk_category: II}, linear.column_stress: 120 psi, concrete.fc: 3600 psi}
        at: {hazard: BSE-1E}
        status: N/A
