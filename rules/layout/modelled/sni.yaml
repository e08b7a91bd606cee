# Where the evaluation to SNI takes other stiffness factors than the model.
with: [sni1726]
when_given: [modelled.program]
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

quantities:
  modelled.sni_column_factor:
    title: {en: Mean share of the columns' gross inertia to SNI, id: Rata-rata faktor inersia bruto kolom menurut SNI}
    formula: mean(placed_column.design_factor, over=placed_column)
    examples:
      - given: &model
          standards: [sni1726-2019]
          concrete.fc: 25 MPa
          stories: [{height: 4 m, weight: 600 kN}]
          columns: [{name: K1, size: 400x400 mm}]
          beams: [{name: B1, size: 300x600 mm}]
          walls: [{name: W1, thickness: 200 mm}]
          modelled: {program: ETABS, mass: {self_weight: 1}}
          layout: &plan
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            properties: [{name: C, major: 0.7, minor: 0.7}, {name: B, major: 0.35, rigid_zone: 0.5}, {name: W, in_plane: 0.35}]
            columns: [{mark: K1, at: "A1:B2", property: C}]
            beams: [{mark: B1, at: "A1:B2", property: B}]
            walls: [{mark: W1, at: [A1-B1, A2-B2], property: W}]
        value: 0.7
  modelled.sni_beam_factor:
    title: {en: Mean share of the beams' gross inertia to SNI, id: Rata-rata faktor inersia bruto balok menurut SNI}
    formula: mean(placed_beam.design_factor, over=placed_beam)
    examples:
      - {given: *model, value: 0.35}
  modelled.sni_wall_factor:
    title: {en: Mean share of the walls' gross inertia to SNI, id: Rata-rata faktor inersia bruto dinding menurut SNI}
    formula: mean(placed_wall.design_factor, over=placed_wall)
    examples:
      - {given: *model, value: 0.35}

notes:
  modelled.sni_columns_differ:
    title: {en: The stiffness of the columns differs from the model's (SNI), id: Kekakuan kolom berbeda dari model (SNI)}
    level: finding
    when: any(abs(placed_column.design_factor / placed_column.modelled_factor - 1) > 0.02, over=placed_column)
    text:
      en: >-
        The model gives the columns a stiffness factor of {modelled.column_factor} on average. The evaluation to SNI
        takes {modelled.sni_column_factor}, so its periods and drifts are not the model's.
      id: >-
        Faktor kekakuan kolom pada model rata-rata {modelled.column_factor}. Evaluasi menurut SNI memakai
        {modelled.sni_column_factor}, sehingga periode dan simpangannya berbeda dari model.
    examples:
      - {given: &gross {<<: *model, layout: {<<: *plan, properties: [{name: C}, {name: B}, {name: W}]}}, value: true}
      - {given: *model, value: false}
  modelled.sni_beams_differ:
    title: {en: The stiffness of the beams differs from the model's (SNI), id: Kekakuan balok berbeda dari model (SNI)}
    level: finding
    when:
      - known(count(placed_beam))
      - any(abs(placed_beam.design_factor / placed_beam.modelled_factor - 1) > 0.02, over=placed_beam)
    text:
      en: >-
        The model gives the beams a stiffness factor of {modelled.beam_factor} on average. The evaluation to SNI
        takes {modelled.sni_beam_factor}, with the slab as a flange, so its periods and drifts are not the model's.
      id: >-
        Faktor kekakuan balok pada model rata-rata {modelled.beam_factor}. Evaluasi menurut SNI memakai
        {modelled.sni_beam_factor}, dengan pelat sebagai sayap, sehingga periode dan simpangannya berbeda dari model.
    examples:
      - {given: *gross, value: true}
      - {given: *model, value: false}
  modelled.sni_walls_differ:
    title: {en: The stiffness of the walls differs from the model's (SNI), id: Kekakuan dinding berbeda dari model (SNI)}
    level: finding
    when:
      - known(count(placed_wall))
      - any(abs(placed_wall.design_factor / placed_wall.modelled_factor - 1) > 0.02, over=placed_wall)
    text:
      en: >-
        The model gives the walls a stiffness factor of {modelled.wall_factor} on average. The evaluation to SNI
        takes {modelled.sni_wall_factor}, so its periods and drifts are not the model's.
      id: >-
        Faktor kekakuan dinding pada model rata-rata {modelled.wall_factor}. Evaluasi menurut SNI memakai
        {modelled.sni_wall_factor}, sehingga periode dan simpangannya berbeda dari model.
    examples:
      - {given: *gross, value: true}
      - {given: *model, value: false}
