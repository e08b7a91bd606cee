# The materials of one row of `retrofit`, in place of those under `new_materials`.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  measure.fc:
    title: {en: Cylinder strength of the new concrete, id: Kuat tekan silinder beton baru}
    unit: MPa
    positive: true
    plausible: [17 MPa, 70 MPa]
    notation: concrete_grade
    fills: {cube: measure.cube_strength}
    axes: [measure]
  measure.cube_strength:
    title: {en: Cube strength of the new concrete, id: Kuat tekan kubus beton baru}
    unit: MPa
    positive: true
    plausible: [20 MPa, 85 MPa]
    axes: [measure]
  measure.fy:
    title: {en: Yield strength of the new bars, id: Kuat leleh tulangan baru}
    unit: MPa
    positive: true
    plausible: [235 MPa, 550 MPa]
    notation: steel_grade
    fills: {strength: measure.fy}
    axes: [measure]
  measure.fyt:
    title: {en: Yield strength of the new ties, id: Kuat leleh sengkang baru}
    unit: MPa
    positive: true
    plausible: [235 MPa, 550 MPa]
    notation: steel_grade
    fills: {strength: measure.fyt}
    axes: [measure]
  measure.cover:
    title: {en: Clear cover to the jacket's ties, id: Selimut bersih sengkang jaket}
    unit: mm
    positive: true
    plausible: [15 mm, 75 mm]
    axes: [measure]
  measure.hook_angle:
    title: {en: Bend of the hooks of the jacket's ties, id: Sudut kait sengkang jaket}
    unit: deg
    plausible: [90 deg, 180 deg]
    axes: [measure]
  measure.fibre:
    title: {en: Fibre of the FRP, id: Serat FRP}
    choices:
      carbon: {en: Carbon, id: Karbon, also: [cfrp]}
      glass: {en: Glass, id: Kaca, also: [gfrp]}
      aramid: {en: Aramid, id: Aramid, also: [afrp]}
    axes: [measure]
  measure.ply_thickness:
    title: {en: Design thickness of one ply, id: Tebal desain satu lapis}
    unit: mm
    positive: true
    plausible: [0.08 mm, 1.5 mm]
    axes: [measure]
  measure.frp_modulus:
    title: {en: "Tensile modulus of the FRP, on that thickness", id: "Modulus tarik FRP, terhadap tebal tersebut"}
    unit: MPa
    positive: true
    plausible: [15000 MPa, 650000 MPa]
    axes: [measure]
  measure.rupture_strain:
    title: {en: The maker's rupture strain of the FRP, id: Regangan putus FRP menurut pabrik}
    positive: true
    plausible: [0.003, 0.05]
    axes: [measure]
  measure.exposure:
    title: {en: Exposure of the FRP, id: Paparan FRP}
    choices:
      interior: {en: Interior, id: Dalam ruangan}
      exterior: {en: Exterior, id: Luar ruangan}
      aggressive: {en: Aggressive, id: Agresif}
    axes: [measure]
  measure.corner_radius:
    title: {en: Radius to which corners are ground, id: Jari-jari pembulatan sudut}
    unit: mm
    plausible: [5 mm, 75 mm]
    axes: [measure]
  measure.face_capacity:
    title: {en: Load across a parted panel that it and its bracing carry, id: Beban tegak lurus bidang yang mampu dipikul dinding terpisah beserta pengakunya}
    unit: kPa
    positive: true
    plausible: [0.3 kPa, 15 kPa]
    axes: [measure]
