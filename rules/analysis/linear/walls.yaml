with: [asce41-17]
when_given: [linear.wall_shear]
defaults: {clause: ASCE 41-17 4.4.3.3, evidence: recalled}

quantities:
  linear.wall_stress:
    title: {en: Wall shear stress from the model, id: Tegangan geser dinding dari model}
    symbol: v
    unit: MPa
    applies: linear.wall_shear > 0
    formula: linear.wall_shear / (tier1.wall_ms * story.wall_area)
    examples:
      - {given: {linear.wall_shear: 3000 kN, tier1.wall_ms: 3, story.wall_area: 2 m2}, value: 0.5 MPa}
      - {given: {linear.wall_shear: 0 kN}, value: n/a}

checks:
  linear.wall_check:
    title: {en: Wall shear stress from the model, id: Tegangan geser dinding dari model}
    statement:
      en: >-
        The model's shear in the concrete walls, over Ms and their area, is under the Tier 1 limit.
        This stands beside the Tier 1 quick check and does not settle it.
      id: >-
        Geser dinding beton dari model, dibagi Ms dan luasnya, lebih kecil dari batas Tier 1.
        Hasil ini mendampingi quick check Tier 1 dan tidak menggantikannya.
    applies: linear.screened and applicable(tier1.wall_ms) and building.type in ("C1", "C2", "C2a", "S4", "PC1", "PC1a", "PC2")
    needs: [scope.stories]
    complies: linear.wall_stress < tier1.wall_shear_limit
    solve: [story.wall_area]
    remedy: {en: Add or thicken walls in the weak direction., id: Tambah atau pertebal dinding pada arah yang lemah.}
    examples:
      - {given: {building.type: C2, tier1.wall_ms: 3, linear.wall_stress: 119 psi, concrete.fc: 3600 psi}, status: C}
      - {given: {building.type: C2, tier1.wall_ms: 3, linear.wall_stress: 120 psi, concrete.fc: 3600 psi}, status: NC}
      - {given: {building.type: C2, tier1.wall_ms: 3, linear.wall_shear: 10 kN, story.wall_area: 0 m2, concrete.fc: 3600 psi}, status: U}
      - {given: {building.type: URM, tier1.wall_ms: 1, linear.wall_stress: 50 psi}, status: N/A}
      - given: {building: {type: C2, story_count: 2}, stories: [{height: 4 m}], tier1.wall_ms: 1, linear.wall_stress: 50 psi, concrete.fc: 3600 psi}
        status: U
      - given: {building: {type: C2, risk_category: II}, linear.wall_stress: 120 psi, concrete.fc: 3600 psi}
        at: {hazard: BSE-1E}
        status: N/A
