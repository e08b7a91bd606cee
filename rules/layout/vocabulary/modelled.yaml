# What another program's model says of the structure. An evaluation uses the factors of its standard instead.
when_given: [modelled.program]
defaults: {clause: ETABS model, evidence: corroborated}

facts:
  modelled.program:
    title: {en: Program that the model comes from, id: Program asal model}
    help:
      en: "With it, the frame is also analysed as that model has it."
      id: "Bila diisi, rangka juga dianalisis sesuai model tersebut."
    type: text
  modelled.mass.self_weight:
    title: {en: Factor on the own weight in the mass source, id: Faktor berat sendiri dalam mass source}
    plausible: [0, 2]
  modelled.mass.dead:
    title: {en: Factor on the further dead load in the mass source, id: Faktor beban mati tambahan dalam mass source}
    plausible: [0, 2]
  modelled.mass.live:
    title: {en: Factor on the live load in the mass source, id: Faktor beban hidup dalam mass source}
    plausible: [0, 2]
  modelled.p_delta.self_weight:
    title: {en: Factor on the own weight in P-delta, id: Faktor berat sendiri dalam P-delta}
    plausible: [0, 2]
  modelled.p_delta.dead:
    title: {en: Factor on the further dead load in P-delta, id: Faktor beban mati tambahan dalam P-delta}
    plausible: [0, 2]
  modelled.p_delta.live:
    title: {en: Factor on the live load in P-delta, id: Faktor beban hidup dalam P-delta}
    plausible: [0, 2]
  modelled.element_mass:
    title: {en: The mass source includes the members' own mass, id: Mass source mencakup massa elemen}
    type: boolean
  modelled.plane:
    title: {en: The model is a plane frame along, id: Model berupa portal bidang searah}
    choices: [x, y]
  modelled.mesh:
    title: {en: Largest side of a slab element, id: Sisi terbesar elemen pelat}
    unit: m
    min: 0.1 m
    plausible: [0.1 m, 10 m]
    tolerance: any
    formula: 1.25 * m
    examples:
      - {value: 1.25 m}
  story.rigid_diaphragm:
    title: {en: The model has a rigid diaphragm on the floor, id: Model memakai diafragma kaku pada lantai ini}
    type: boolean
    axes: [story]
  property.modulus:
    title: {en: Elastic modulus, id: Modulus elastisitas}
    unit: MPa
    positive: true
    plausible: [500 MPa, 220000 MPa]
    axes: [property]
    default: concrete.modulus
    examples:
      - {given: {concrete.fc: 25 MPa}, value: 23500 MPa}
  property.poisson:
    title: {en: Poisson's ratio, id: Rasio Poisson}
    max: 0.5
    plausible: [0, 0.4]
    axes: [property]
    default: concrete.poisson
    examples:
      - {value: 0.2}
  property.unit_weight:
    title: {en: Unit weight, id: Berat jenis}
    unit: kN/m3
    plausible: [0 kN/m3, 80 kN/m3]
    axes: [property]
    default: concrete.unit_weight
    examples:
      - {value: 24 kN/m3}
  property.area:
    title: {en: Factor on the area, id: Faktor luas}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.shear:
    title: {en: Factor on the shear areas, id: Faktor luas geser}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.torsion:
    title: {en: Factor on the torsion constant, id: Faktor konstanta torsi}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.major:
    title: {en: Factor on the inertia I33, id: Faktor inersia I33}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.minor:
    title: {en: Factor on the inertia I22, id: Faktor inersia I22}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.weight:
    title: {en: Factor on the own weight, id: Faktor berat sendiri}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.mass:
    title: {en: Factor on the own mass, id: Faktor massa sendiri}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.in_plane:
    title: {en: Factor on a slab's or wall's stiffness in its plane, id: Faktor kekakuan sebidang pelat atau dinding}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.in_plane_shear:
    title: {en: Factor on a slab's or wall's shear stiffness in its plane, id: Faktor kekakuan geser sebidang pelat atau dinding}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.bending:
    title: {en: Factor on a slab's or wall's bending out of its plane, id: Faktor lentur tegak lurus bidang pelat atau dinding}
    plausible: any
    axes: [property]
    tolerance: any
    formula: 1
    examples:
      - {value: 1}
  property.rigid_zone:
    title: {en: Rigid-zone factor, id: Faktor zona kaku}
    max: 1
    plausible: [0, 1]
    axes: [property]
    tolerance: any
    formula: 0
    examples:
      - {value: 0}
  column_row.property:
    title: {en: Property in the model, id: Properti pada model}
    help:
      en: "A name from `layout.properties`."
      id: "Nama dari `layout.properties`."
    type: text
    axes: [column_row]
  beam_row.property:
    title: {en: Property in the model, id: Properti pada model}
    help:
      en: "A name from `layout.properties`."
      id: "Nama dari `layout.properties`."
    type: text
    axes: [beam_row]
  wall_row.property:
    title: {en: Property in the model, id: Properti pada model}
    help:
      en: "A name from `layout.properties`."
      id: "Nama dari `layout.properties`."
    type: text
    axes: [wall_row]
  slab_row.property:
    title: {en: Property in the model, id: Properti pada model}
    help:
      en: "A name from `layout.properties`."
      id: "Nama dari `layout.properties`."
    type: text
    informative: true
    axes: [slab_row]
  landing_row.property:
    title: {en: Property in the model, id: Properti pada model}
    help:
      en: "A name from `layout.properties`."
      id: "Nama dari `layout.properties`."
    type: text
    informative: true
    axes: [landing_row]
  beam_row.mass_load:
    title: {en: Its loads in the model's mass source, id: Bebannya dalam mass source model}
    unit: kN/m
    plausible: [0 kN/m, 250 kN/m]
    axes: [beam_row]
  beam_row.p_delta_load:
    title: {en: Its loads in the model's P-delta, id: Bebannya dalam P-delta model}
    unit: kN/m
    plausible: [0 kN/m, 250 kN/m]
    axes: [beam_row]
  landing_row.mass_load:
    title: {en: Its loads in the model's mass source, id: Bebannya dalam mass source model}
    unit: kN/m
    plausible: [0 kN/m, 250 kN/m]
    axes: [landing_row]
  landing_row.p_delta_load:
    title: {en: Its loads in the model's P-delta, id: Bebannya dalam P-delta model}
    unit: kN/m
    plausible: [0 kN/m, 250 kN/m]
    axes: [landing_row]
  line_load_row.mass_load:
    title: {en: Its loads in the model's mass source, id: Bebannya dalam mass source model}
    unit: kN/m
    plausible: [0 kN/m, 250 kN/m]
    axes: [line_load_row]
  line_load_row.p_delta_load:
    title: {en: Its loads in the model's P-delta, id: Bebannya dalam P-delta model}
    unit: kN/m
    plausible: [0 kN/m, 250 kN/m]
    axes: [line_load_row]
  slab_row.mass_load:
    title: {en: Its loads in the model's mass source, id: Bebannya dalam mass source model}
    unit: kPa
    plausible: [0 kPa, 40 kPa]
    axes: [slab_row]
  slab_row.p_delta_load:
    title: {en: Its loads in the model's P-delta, id: Bebannya dalam P-delta model}
    unit: kPa
    plausible: [0 kPa, 40 kPa]
    axes: [slab_row]
  load_row.mass_load:
    title: {en: Its loads in the model's mass source, id: Bebannya dalam mass source model}
    unit: kN
    plausible: [0 kN, 6000 kN]
    axes: [load_row]
  load_row.p_delta_load:
    title: {en: Its loads in the model's P-delta, id: Bebannya dalam P-delta model}
    unit: kN
    plausible: [0 kN, 6000 kN]
    axes: [load_row]
