# New materials. A row of `retrofit` can give its own, under the same keys.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  new_materials.fc:
    title: {en: Cylinder strength of the new concrete, id: Kuat tekan silinder beton baru}
    unit: MPa
    positive: true
    plausible: [17 MPa, 70 MPa]
    notation: concrete_grade
    fills: {cube: new_materials.cube_strength}
    default: max(25 * MPa, if_unknown(concrete.fc, 0))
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
    default: 420 * MPa
  new_materials.fyt:
    title: {en: Yield strength of the new ties, id: Kuat leleh sengkang baru}
    unit: MPa
    positive: true
    plausible: [235 MPa, 550 MPa]
    notation: steel_grade
    fills: {strength: new_materials.fyt}
    default: 280 * MPa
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
    default: 135 * deg
  new_materials.fibre:
    title: {en: Fibre of the FRP, id: Serat FRP}
    choices:
      carbon: {en: Carbon, id: Karbon, also: [cfrp]}
      glass: {en: Glass, id: Kaca, also: [gfrp]}
      aramid: {en: Aramid, id: Aramid, also: [afrp]}
  new_materials.ply_thickness:
    title: {en: Design thickness of one ply, id: Tebal desain satu lapis}
    unit: mm
    positive: true
    plausible: [0.08 mm, 1.5 mm]
  new_materials.frp_modulus:
    title: {en: "Tensile modulus of the FRP, on that thickness", id: "Modulus tarik FRP, terhadap tebal tersebut"}
    unit: MPa
    positive: true
    plausible: [15000 MPa, 650000 MPa]
  new_materials.rupture_strain:
    title: {en: The maker's rupture strain of the FRP, id: Regangan putus FRP menurut pabrik}
    positive: true
    plausible: [0.003, 0.05]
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
    type: boolean
    default: true
  new_materials.ties_through_joints:
    title: {en: A jacket's end ties go on through the joints, id: Sengkang tumpuan jaket diteruskan di dalam hubungan balok-kolom}
    type: boolean
    default: true
  new_materials.steel_allowance:
    title: {en: "Further steel for laps, hooks and dowels", id: "Tambahan baja untuk lewatan, kait, dan angkur"}
    unit: "%"
    plausible: [0 %, 60 %]
    default: 0.2
