# The formulas of ACI 440.2R. A stiffness is the plies times their thickness and modulus.
defaults: {clause: ACI 440.2R-17 11.4, evidence: recalled, fixed: true}

tables:
  retrofit.exposure_factor:
    title: {en: Environmental reduction factor CE, id: Faktor reduksi lingkungan CE}
    clause: ACI 440.2R-17 Table 9.4
    evidence: corroborated
    by: [exposure, fibre]
    columns: [carbon, glass, aramid]
    rows: {interior: [0.95, 0.75, 0.85], exterior: [0.85, 0.65, 0.75], aggressive: [0.85, 0.50, 0.70]}

functions:
  retrofit.bond_length:
    title: {en: Active bond length Le, id: Panjang lekatan aktif Le}
    evidence: corroborated
    arguments: {stiffness: kN/m}
    unit: mm
    formula: 23300 * mm / (stiffness * mm / N) ** 0.58
    examples:
      - {with: {stiffness: 37565.2 kN/m}, value: 51.8 mm}
  retrofit.bond_factor:
    title: {en: Bond reduction factor κv, id: Faktor reduksi lekatan κv}
    help:
      en: >-
        A U-wrap has one free end on each side, and a sheet on two sides has two.
      id: >-
        Lilitan U memiliki satu ujung bebas di tiap sisi, dan lembaran dua sisi memiliki dua.
    arguments: {stiffness: kN/m, rupture: 1, strength: MPa, depth: mm, free_ends: 1}
    formula: >-
      clip((strength / (27 * MPa)) ** (2 / 3) * (1 - free_ends * retrofit.bond_length(stiffness) / depth) * retrofit.bond_length(stiffness) /
      (11900 * mm * rupture), 0, 0.75)
    examples:
      - {with: {stiffness: 37565.2 kN/m, rupture: 0.01615, strength: 20.7 MPa, depth: 406 mm, free_ends: 1}, within: 0.001, value: 0.197}
      - {with: {stiffness: 37565.2 kN/m, rupture: 0.003, strength: 27 MPa, depth: 406 mm, free_ends: 1}, value: 0.75}
      - {with: {stiffness: 37565.2 kN/m, rupture: 0.01615, strength: 27 MPa, depth: 100 mm, free_ends: 2}, value: 0}
  retrofit.bonded_shear:
    title: {en: "Shear Vf in a continuous sheet that is bonded, not closed", id: "Geser Vf pada lembaran menerus yang direkatkan, tidak tertutup"}
    help:
      en: >-
        Strips 254 mm wide at 304.8 mm carry five sixths of the example, 80.8 kN.
      id: >-
        Pita selebar 254 mm berjarak 304,8 mm memikul lima perenam nilai contoh, yaitu 80,8 kN.
    arguments: {stiffness: kN/m, rupture: 1, strength: MPa, depth: mm, free_ends: 1}
    unit: kN
    formula: 2 * stiffness * depth * min(0.004, retrofit.bond_factor(stiffness, rupture, strength, depth, free_ends) * rupture)
    examples:
      - {with: {stiffness: 37565.2 kN/m, rupture: 0.01615, strength: 20.7 MPa, depth: 406 mm, free_ends: 1}, within: 0.3 kN, value: 96.96 kN}
  retrofit.closed_shear:
    title: {en: Shear ψf Vf in a continuous full wrap, id: Geser ψf Vf pada lilitan penuh yang menerus}
    evidence: corroborated
    arguments: {stiffness: kN/m, rupture: 1, depth: mm}
    unit: kN
    formula: 0.95 * 2 * stiffness * depth * min(0.004, 0.75 * rupture)
    examples:
      - {with: {stiffness: 75900 kN/m, rupture: 0.015865, depth: 340 mm}, value: 196.1 kN}
      - {with: {stiffness: 75900 kN/m, rupture: 0.004, depth: 340 mm}, value: 147.09 kN}
  retrofit.confining_pressure:
    title: {en: Confining pressure fl, id: Tekanan kekang fl}
    clause: ACI 440.2R-17 12.1
    evidence: corroborated
    arguments: {stiffness: kN/m, strain: 1, across: mm}
    unit: MPa
    formula: 2 * stiffness * strain / across
    examples:
      - {with: {stiffness: 75900 kN/m, strain: 0.00872575, across: 565.69 mm}, value: 2.342 MPa}
  retrofit.confined_share:
    title: {en: Share Ae/Ac of a rectangle that is confined, id: Bagian Ae/Ac penampang persegi yang terkekang}
    clause: ACI 440.2R-17 12.1
    arguments: {short: mm, long: mm, radius: mm, steel: 1}
    formula: (1 - (short / long * (long - 2 * radius) ** 2 + long / short * (short - 2 * radius) ** 2) / (3 * short * long) - steel) / (1 - steel)
    examples:
      - {with: {short: 400 mm, long: 400 mm, radius: 25 mm, steel: 0.015708}, value: 0.4814}
  retrofit.confined_strength:
    title: {en: Strength f'cc of confined concrete, id: Kuat tekan beton terkekang f'cc}
    clause: ACI 440.2R-17 12.1
    evidence: corroborated
    arguments: {strength: MPa, shape: 1, pressure: MPa}
    unit: MPa
    formula: strength + (0.95 * 3.3 * shape * pressure if pressure >= 0.08 * strength else 0)
    examples:
      - {with: {strength: 25 MPa, shape: 0.4814, pressure: 2.342 MPa}, value: 28.53 MPa}
      - {with: {strength: 25 MPa, shape: 0.4814, pressure: 1.99 MPa}, value: 25 MPa}
  retrofit.confined_strain:
    title: {en: "Ultimate strain of confined concrete, before its cap", id: "Regangan ultimit beton terkekang, sebelum dibatasi"}
    clause: ACI 440.2R-17 12.1
    arguments: {shape: 1, pressure_ratio: 1, strain: 1}
    formula: 0.002 * (1.5 + 12 * shape * pressure_ratio * (strain / 0.002) ** 0.45)
    examples:
      - {with: {shape: 0.5, pressure_ratio: 0.1, strain: 0.004}, value: 0.0046392}

quantities:
  retrofit.bonded_factor:
    title: {en: "Reduction ψf of FRP that is bonded, not closed", id: "Faktor reduksi ψf untuk FRP yang direkatkan, tidak tertutup"}
    formula: 0.85
    examples:
      - {given: {}, value: 0.85}
  measure.stiffness:
    title: {en: Stiffness of the plies together, id: Kekakuan seluruh lapis}
    unit: kN/m
    applies: known(measure.wrap)
    cases:
      - when: measure.other_fibre
        then: measure.plies * measure.ply_thickness * measure.frp_modulus
      - otherwise: measure.plies * if_unknown(measure.ply_thickness, new_materials.ply_thickness) * if_unknown(measure.frp_modulus, new_materials.frp_modulus)
    examples:
      - given: &wrapped_beam
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          new_materials: &new_materials {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        value: 75900 kN/m
  measure.other_fibre:
    title: {en: "The row's fibre is not that of `new_materials`, so it takes no figure from there", id: "Serat pada baris berbeda dengan `new_materials`, sehingga nilainya tidak diambil dari sana"}
    clause: Kokoh
    type: boolean
    applies: known(measure.wrap)
    formula: if_unknown(measure.fibre != given(new_materials.fibre), false)
    examples:
      - {given: *wrapped_beam, value: false}
      - {given: {<<: *wrapped_beam, retrofit: [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2, fibre: glass}]}, value: true}
  measure.makers_strain:
    title: {en: The maker's rupture strain, id: Regangan putus menurut produsen}
    applies: known(measure.wrap)
    formula: measure.rupture_strain if measure.other_fibre else if_unknown(measure.rupture_strain, new_materials.rupture_strain)
    examples:
      - {given: *wrapped_beam, value: 0.0167}
  measure.design_strain:
    title: {en: Design rupture strain, id: Regangan putus desain}
    clause: ACI 440.2R-17 9.4
    applies: known(measure.wrap)
    formula: >-
      retrofit.exposure_factor(if_unknown(measure.exposure, new_materials.exposure), if_unknown(measure.fibre, new_materials.fibre)) *
      measure.makers_strain
    examples:
      - {given: *wrapped_beam, value: 0.015865}
  measure.coverage:
    title: {en: Share of the length that the FRP covers, id: Bagian panjang yang tertutup FRP}
    applies: known(measure.wrap)
    formula: min(measure.strip_width / measure.strip_spacing, 1) if known(given(measure.strip_spacing)) else 1
    examples:
      - {given: *wrapped_beam, value: 1}
      - given: &sparse_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_2 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2, strip_width: 100 mm, strip_spacing: 300 mm}]
        value: 0.33333
  measure.strip_gap:
    title: {en: Clear gap between the strips, id: Celah bersih antarpita}
    unit: mm
    applies: known(measure.wrap)
    formula: max(measure.strip_spacing - measure.strip_width, 0) if known(given(measure.strip_spacing)) else 0
    examples:
      - {given: *wrapped_beam, value: 0 mm}
      - {given: *sparse_beam, value: 200 mm}
  measure.corner_rounding:
    title: {en: Radius of the corners under the wrap, id: Jari-jari sudut di bawah lilitan}
    unit: mm
    applies: known(measure.wrap)
    formula: if_unknown(measure.corner_radius, new_materials.corner_radius)
    examples:
      - {given: *wrapped_beam, value: 25 mm}

notes:
  retrofit.sheet_specified:
    title: {en: FRP that names no product, id: FRP tanpa data produk}
    when: retrofit.has_frp and layout.ordinary_sheet
    text:
      en: >-
        The plan names no FRP product, so it specifies an ordinary carbon sheet: {new_materials.ply_thickness} a ply, a modulus of
        {new_materials.frp_modulus} and a rupture strain of {new_materials.rupture_strain}. Give the chosen product under `new_materials`.
      id: >-
        Rencana tidak menyebut produk FRP, sehingga disyaratkan lembaran karbon biasa: {new_materials.ply_thickness} per lapis, modulus
        {new_materials.frp_modulus}, dan regangan putus {new_materials.rupture_strain}. Isikan produk yang dipilih di bawah `new_materials`.
    examples:
      - {given: *wrapped_beam, value: false}
