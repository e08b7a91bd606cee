# New materials. A row of `retrofit` can give its own, under the same keys.
# A default is what a plan specifies. What is built is a fact, so there is none while a built row lacks the figure.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  new_materials.fc:
    title: {en: Cylinder strength of the new concrete, id: Kuat tekan silinder beton baru}
    unit: MPa
    positive: true
    plausible: [17 MPa, 70 MPa]
    notation: concrete_grade
    fills: {cube: new_materials.cube_strength}
    default: max(25 * MPa, if_unknown(concrete.fc, 0)) if layout.only_plan_lacks(known(measure.fc) or known(measure.cube_strength)) else unknown()
  new_materials.cube_strength:
    title: {en: Cube strength of the new concrete, id: Kuat tekan kubus beton baru}
    unit: MPa
    positive: true
    plausible: [20 MPa, 85 MPa]
  new_materials.fy:
    title: {en: Yield strength of the new bars, id: Kuat leleh tulangan baru}
    unit: MPa
    positive: true
    plausible: [235 MPa, 550 MPa]
    notation: steel_grade
    fills: {strength: new_materials.fy}
    default: 420 * MPa if layout.only_plan_lacks(known(measure.fy)) else unknown()
  new_materials.fyt:
    title: {en: Yield strength of the new ties, id: Kuat leleh sengkang baru}
    unit: MPa
    positive: true
    plausible: [235 MPa, 550 MPa]
    notation: steel_grade
    fills: {strength: new_materials.fyt}
    default: 280 * MPa if layout.only_plan_lacks(known(measure.fyt)) else unknown()
  new_materials.cover:
    title: {en: Clear cover to the jacket's ties, id: Selimut bersih sengkang jaket}
    unit: mm
    positive: true
    plausible: [15 mm, 75 mm]
    default: 40 * mm
  new_materials.hook_angle:
    title: {en: Bend of the hooks of the jacket's ties, id: Sudut kait sengkang jaket}
    unit: deg
    plausible: [90 deg, 180 deg]
    default: 135 * deg if layout.only_plan_lacks(known(measure.hook_angle) or measure.kind == "wall") else unknown()
  new_materials.fibre:
    title: {en: Fibre of the FRP, id: Serat FRP}
    choices:
      carbon: {en: Carbon, id: Karbon, also: [cfrp]}
      glass: {en: Glass, id: Kaca, also: [gfrp]}
      aramid: {en: Aramid, id: Aramid, also: [afrp]}
    default: >-
      "carbon" if layout.ordinary_sheet else unknown()
  new_materials.ply_thickness:
    title: {en: Design thickness of one ply, id: Tebal desain satu lapis}
    unit: mm
    positive: true
    plausible: [0.08 mm, 1.5 mm]
    default: 0.165 * mm if layout.ordinary_sheet else unknown()
  new_materials.frp_modulus:
    title: {en: "Tensile modulus of the FRP, on that thickness", id: "Modulus tarik FRP, terhadap tebal tersebut"}
    unit: MPa
    positive: true
    plausible: [15000 MPa, 650000 MPa]
    default: 230000 * MPa if layout.ordinary_sheet else unknown()
  new_materials.rupture_strain:
    title: {en: The maker's rupture strain of the FRP, id: Regangan putus FRP menurut pabrik}
    positive: true
    plausible: [0.003, 0.05]
    default: 0.015 if layout.ordinary_sheet else unknown()
  new_materials.exposure:
    title: {en: Exposure of the FRP, id: Paparan FRP}
    choices:
      interior: {en: Interior, id: Dalam ruangan}
      exterior: {en: Exterior, id: Luar ruangan}
      aggressive: {en: Aggressive, id: Agresif}
    default: >-
      "exterior"
  new_materials.corner_radius:
    title: {en: Radius to which corners are ground, id: Jari-jari pembulatan sudut}
    unit: mm
    plausible: [5 mm, 75 mm]
    default: 13 * mm
  new_materials.face_capacity:
    title: {en: Load across a parted panel that it and its bracing carry, id: Beban tegak lurus bidang yang mampu dipikul dinding terpisah beserta pengakunya}
    unit: kPa
    positive: true
    plausible: [0.3 kPa, 15 kPa]
  new_materials.concrete_factor:
    title: {en: Expected over specified strength of the new concrete, id: Rasio kuat perkiraan terhadap kuat tekan beton baru yang disyaratkan}
    help:
      en: >-
        Less than the 1.5 of old concrete, which has gained strength with age.
      id: >-
        Lebih kecil dari 1,5 untuk beton lama, yang kekuatannya bertambah seiring umur.
    plausible: [1, 1.5]
    positive: true
    default: 1.3
  new_materials.steel_factor:
    title: {en: Expected over specified strength of the new bars, id: Rasio kuat perkiraan terhadap kuat leleh tulangan baru yang disyaratkan}
    plausible: [1, 1.3]
    positive: true
    default: 1.25
  new_materials.knowledge_factor:
    title: {en: Knowledge factor of new work, id: Faktor pengetahuan pekerjaan baru}
    clause: ASCE 41-17 6.2.4
    evidence: recalled
    positive: true
    max: 1
    plausible: [0.75, 1]
    default: 1
  new_materials.bars_continuous:
    title: {en: A jacket's bars are continuous or joined by couplers, id: Tulangan jaket menerus atau disambung dengan kopler}
    help: {en: Full tension laps in the middle half of a story count too., id: Lewatan tarik penuh di setengah tengah tinggi tingkat juga termasuk.}
    type: boolean
    default: true if layout.only_plan_lacks(measure.kind == "wall" or not measure.anchored) else unknown()
  new_materials.ties_through_joints:
    title: {en: A jacket's end ties go on through the joints, id: Sengkang tumpuan jaket diteruskan di dalam hubungan balok-kolom}
    type: boolean
    default: true if layout.only_plan_lacks(known(measure.joint_tied) or measure.kind == "wall" or not measure.anchored) else unknown()
  new_materials.steel_allowance:
    title: {en: "Further steel for laps, hooks and dowels", id: "Tambahan baja untuk lewatan, kait, dan angkur"}
    unit: "%"
    plausible: [0 %, 60 %]
    default: 0.2

functions:
  layout.only_plan_lacks:
    title: {en: "A planned jacket or wall lacks a figure of its own, and no built one does", id: "Jaket atau dinding rencana belum memiliki nilainya sendiri, sedangkan yang sudah dilaksanakan memilikinya"}
    type: boolean
    arguments: {has_own: boolean}
    formula:
      - if_unknown(any(known(measure.kind) and measure.kind in ("jacket", "wall") and not has_own, over=measure), false)
      - not if_unknown(any(if_unknown(measure.built, false) and measure.kind in ("jacket", "wall") and not has_own, over=measure), false)
    examples:
      - given: &built
          stories: [{height: 4 m}]
          columns: [{name: K1, size: 400x400 mm}]
          layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}]}
          retrofit: [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100}]
        with: {has_own: false}
        value: false
      - {given: *built, with: {has_own: true}, value: false}
      - {with: {has_own: false}, value: false}

quantities:
  measure.lacks_sheet:
    title: {en: The row does not describe its FRP in full, id: Baris belum menjelaskan FRP-nya secara lengkap}
    type: boolean
    fixed: true
    applies: known(measure.plies)
    formula: not (known(measure.fibre) and known(measure.ply_thickness) and known(measure.frp_modulus) and known(measure.rupture_strain))
    examples:
      - {given: &wrapped {<<: *built, retrofit: [{built: true, kind: frp, member: column, at: A1, wrap: full, plies: 2}]}, value: true}
      - {given: *built, value: n/a}
  measure.has_product:
    title: {en: The FRP is a certain product, id: FRP berupa produk tertentu}
    help: {en: "It is built, or the row gives a part of its data.", id: "FRP sudah dipasang, atau baris memuat sebagian datanya."}
    type: boolean
    fixed: true
    applies: known(measure.plies)
    formula: >-
      if_unknown(measure.built, false) or if_unknown(measure.fibre != "carbon", false) or known(measure.ply_thickness) or
      known(measure.frp_modulus) or known(measure.rupture_strain)
    examples:
      - {given: *wrapped, value: true}
  layout.ordinary_sheet:
    title: {en: The plan specifies an ordinary carbon sheet, id: Rencana mensyaratkan lembaran karbon biasa}
    help:
      en: A product's figures belong together, so the defaults never fill the gaps in a product that is partly described.
      id: Data suatu produk saling terkait, sehingga nilai bawaan tidak dipakai untuk melengkapi produk yang baru dijelaskan sebagian.
    type: boolean
    fixed: true
    formula:
      - if_unknown(any(measure.lacks_sheet, over=measure), false)
      - not if_unknown(any(measure.lacks_sheet and measure.has_product, over=measure), false)
      - if_unknown(given(new_materials.fibre) == "carbon", true)
      - not (known(given(new_materials.ply_thickness)) or known(given(new_materials.frp_modulus)) or known(given(new_materials.rupture_strain)))
    examples:
      - {given: *wrapped, value: false}
      - {given: *built, value: false}
