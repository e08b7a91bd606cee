# The stiffness factors of the model, to set beside those of a standard.
when_given: [modelled.program]
defaults: {clause: ETABS model, evidence: corroborated, fixed: true}

quantities:
  placed_column.modelled_factor:
    title: {en: Share of its gross inertia in the model, id: Faktor inersia brutonya pada model}
    formula: if_unknown(at((property.major + property.minor) / 2, property=at(column_row.property, column_row=placed_column.row)), 1)
    examples:
      - given: &model
          concrete.fc: 25 MPa
          stories: [{height: 4 m, weight: 600 kN}]
          columns: [&k1 {name: K1, size: 400x400 mm}]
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
      - {given: &gross {<<: *model, layout: {<<: *plan, properties: [{name: C}, {name: B}, {name: W}]}}, value: 1}
  modelled.column_factor:
    title: {en: Mean share of the columns' gross inertia in the model, id: Rata-rata faktor inersia bruto kolom pada model}
    formula: mean(placed_column.modelled_factor, over=placed_column)
    examples:
      - {given: *model, value: 0.7}
  placed_beam.modelled_factor:
    title: {en: Share of its gross inertia in the model, id: Faktor inersia brutonya pada model}
    formula: if_unknown(at(property.major, property=at(beam_row.property, beam_row=placed_beam.row)), 1)
    examples:
      - {given: *model, value: 0.35}
      - {given: *gross, value: 1}
  modelled.beam_factor:
    title: {en: Mean share of the beams' gross inertia in the model, id: Rata-rata faktor inersia bruto balok pada model}
    formula: mean(placed_beam.modelled_factor, over=placed_beam)
    examples:
      - {given: *model, value: 0.35}
  placed_wall.modelled_factor:
    title: {en: Share of its gross inertia in the model, id: Faktor inersia brutonya pada model}
    formula: if_unknown(at(property.in_plane, property=at(wall_row.property, wall_row=placed_wall.row)), 1)
    examples:
      - {given: *model, value: 0.35}
      - {given: *gross, value: 1}
  modelled.wall_factor:
    title: {en: Mean share of the walls' gross inertia in the model, id: Rata-rata faktor inersia bruto dinding pada model}
    formula: mean(placed_wall.modelled_factor, over=placed_wall)
    examples:
      - {given: *model, value: 0.35}
  modelled.rigid_zone:
    title: {en: Mean rigid-zone factor of the beams in the model, id: Rata-rata faktor zona kaku balok pada model}
    formula: mean(if_unknown(at(property.rigid_zone, property=at(beam_row.property, beam_row=placed_beam.row)), 0), over=placed_beam)
    examples:
      - {given: *model, value: 0.5}
      - {given: *gross, value: 0}

notes:
  modelled.rigid_zones_differ:
    title: {en: The model's rigid zones are not used, id: Zona kaku pada model tidak dipakai}
    level: finding
    when: not frame.as_modelled and abs(modelled.rigid_zone - frame.rigid_share) > 0.05
    text:
      en: The model has a rigid-zone factor of {modelled.rigid_zone} on average. The evaluation takes {frame.rigid_share}.
      id: Faktor zona kaku pada model rata-rata {modelled.rigid_zone}. Evaluasi memakai {frame.rigid_share}.
    examples:
      - {given: {<<: *gross, standards: [sni1726-2019]}, value: true}
      - {given: {<<: *model, standards: [sni1726-2019]}, value: false}
      - {given: *gross, value: false}
