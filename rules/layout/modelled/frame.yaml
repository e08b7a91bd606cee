# The frame as the model has it. No verdict rests on it.
when_given: [modelled.program]
defaults: {clause: ETABS model, evidence: corroborated, fixed: true}

quantities:
  modelled.properties:
    title: {en: The model's properties, id: Properti pada model}
    type: model
    applies: known(count(property))
    formula: >-
      property_table(property.modulus, property.poisson, property.unit_weight, property.rigid_zone, property.area,
      property.shear, property.torsion, property.major, property.minor, property.weight, property.mass, property.in_plane,
      property.in_plane_shear, property.bending).table
    examples:
      - {value: n/a}
  modelled.elements:
    title: {en: The joints and elements of the model, id: Titik dan elemen pada model}
    type: model
    applies: known(modelled.program)
    formula: >-
      model_mesh(layout.shapes, modelled.properties, concrete.modulus, concrete.poisson, concrete.unit_weight, modelled.mesh,
      placed_slab.given_weight, layout.part_loads).mesh
    examples:
      - {value: n/a}
  modelled.story_weight:
    title: {en: "Weight of the floor, as modelled", id: "Berat lantai, sesuai model"}
    help:
      en: What the model's mass source holds. A beam weighs over its clear length, and slabs overlap beams and columns.
      id: Isi mass source pada model. Balok ditimbang sepanjang bentang bersihnya, dan pelat bertumpang tindih dengan balok dan kolom.
    unit: kN
    formula: model_weights(modelled.elements, at(modelled.loads, load_use="mass")).weight
    examples:
      # Columns 4 x 0.16 x 2 m, beams 4 x 0.18 x 5.6 m and the slab 36 x 0.1 m, at 24 kN/m3; and 36 x 1.5 kPa.
      - given:
          modelled: {program: ETABS, mass: {self_weight: 1, dead: 1, live: 0.25}}
          concrete.modulus: 25000 MPa
          stories: [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: &k1 [{name: K1, size: 400x400 mm}]
          beams: &b1 [{name: B1, size: 300x600 mm}]
          layout:
            grid (m): &grid {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            slabs: [{at: "A1:B2"}]
        value: 267.888 kN
  modelled.story_mass:
    title: {en: "Mass of the floor, as modelled", id: "Massa lantai, sesuai model"}
    unit: kg
    formula: modelled.story_weight / gravity
    examples:
      - given: &posts
          modelled: {program: ETABS, mass: {dead: 1}, plane: x}
          concrete.modulus: 25000 MPa
          stories: [{height: 4 m}]
          columns: *k1
          layout:
            grid (m): *grid
            properties: [{name: C, major: 0.5, shear: 0}]
            columns: [{mark: K1, at: "A1:B2", property: C}]
            loads: [{at: "A1:B2", dead_load: 98.0665 kN}]
        value: 40000 kg
  modelled.modes:
    title: {en: The modes of the frame as modelled, id: Ragam getar rangka sesuai model}
    type: model
    formula: >-
      model_modes(modelled.elements, modelled.loads, gravity, if_unknown(story.rigid_diaphragm, true), frame.pinned,
      modelled.plane if known(modelled.plane) else na, placed_brace.rigidity).modes
    examples:
      - {value: n/a}
  modelled.period:
    title: {en: "Period, as modelled", id: "Periode, sesuai model"}
    symbol: T
    unit: s
    formula: mode_figures(modelled.modes).period
    examples:
      # A post has 3 EI / h3 = 1250 kN/m, under 10 t.
      - {given: *posts, value: 0.56199 s}
  modelled.mass_ratio:
    title: {en: "Participating mass, as modelled", id: "Partisipasi massa, sesuai model"}
    formula: mode_figures(modelled.modes).mass_ratio
    examples:
      - {given: *posts, value: {x: 1, y: 0}}
