# The concrete of each column and wall. It is that of its mark, unless a retrofit supplies another.
defaults: {clause: Kokoh, evidence: corroborated, fixed: true}

quantities:
  placed_column.concrete_strength:
    title: {en: Strength of the column's concrete, id: Kuat tekan beton kolom}
    symbol: f'c
    unit: MPa
    axes: [placed_column]
    formula: concrete.strength * if_unknown(placed_column.grade, 1)
    examples:
      - {given: {concrete.fc: 25 MPa}, at: {strength_basis: expected}, value: 37.5 MPa}
  placed_column.modulus:
    title: {en: Elastic modulus of the column's concrete, id: Modulus elastisitas beton kolom}
    symbol: Ec
    unit: MPa
    axes: [placed_column]
    formula: concrete.modulus * sqrt(if_unknown(placed_column.grade, 1))
    examples:
      - {given: {concrete.fc: 25 MPa}, value: 23500 MPa}
  placed_wall.concrete_strength:
    title: {en: Strength of the wall's concrete, id: Kuat tekan beton dinding}
    symbol: f'c
    unit: MPa
    axes: [placed_wall]
    formula: concrete.strength * if_unknown(placed_wall.grade, 1)
    examples:
      - {given: {concrete.fc: 25 MPa}, at: {strength_basis: expected}, value: 37.5 MPa}
  placed_wall.modulus:
    title: {en: Elastic modulus of the wall's concrete, id: Modulus elastisitas beton dinding}
    symbol: Ec
    unit: MPa
    axes: [placed_wall]
    formula: concrete.modulus * sqrt(if_unknown(placed_wall.grade, 1))
    examples:
      - {given: {concrete.fc: 25 MPa}, value: 23500 MPa}
  placed_wall.root_strength:
    title: {en: Root of the strength of the wall's concrete, id: Akar kuat tekan beton dinding}
    unit: MPa
    axes: [placed_wall]
    formula: concrete.root_strength * sqrt(if_unknown(placed_wall.grade, 1))
    examples:
      - {given: {concrete.fc: 25 MPa}, at: {strength_basis: lower_bound}, value: 5 MPa}
