# The strengths of concrete and bars, on each basis that a standard asks for.
defaults: {clause: ASCE 41-17 10.2.2.3 and Table 10-1, evidence: corroborated}

axes:
  strength_basis:
    title: {en: Basis of strength, id: Dasar kekuatan}
    labels: [expected, lower_bound, specified, probable]
  section_axis:
    title: {en: Axis of the section, id: Sumbu penampang}
    labels: [x, y]

tables:
  layout.given_moment_share:
    title: {en: Share of a given moment strength on each basis, id: Porsi kuat momen masukan pada tiap dasar kekuatan}
    help:
      en: A moment strength that a mark gives is an expected strength.
      id: Kuat momen yang diberikan pada suatu tipe adalah kekuatan yang diharapkan.
    by: [basis]
    rows: {"expected, probable": 1, "lower_bound, specified": 0.8}

quantities:
  concrete.tested:
    title: {en: The concrete was tested, id: Beton telah diuji}
    type: boolean
    fixed: true
    formula: known(concrete.test_mean) or known(concrete.test_deviation)
    examples:
      - {given: &case {concrete: {fc: 20 MPa, test_mean: 22 MPa, test_deviation: 4 MPa}}, value: true}
      - {given: &case_2 {concrete: {fc: 20 MPa}, rebar: {fy: 400 MPa, fyt: 280 MPa}}, value: false}
  rebar.tested:
    title: {en: The bars were tested, id: Tulangan telah diuji}
    type: boolean
    fixed: true
    formula: known(rebar.test_mean) or known(rebar.test_deviation)
    examples:
      - {given: &case_3 {rebar: {fy: 400 MPa, test_mean: 450 MPa, test_deviation: 30 MPa}}, value: true}
      - {given: *case_2, value: false}
  concrete.lower_bound:
    title: {en: Lower-bound strength of the concrete, id: Kuat tekan batas bawah beton}
    symbol: f'cL
    unit: MPa
    fixed: true
    cases:
      - {when: not concrete.tested, then: concrete.fc}
      - {when: not known(concrete.test_deviation), then: concrete.test_mean}      # in doubt, so only a failure stands
      - {when: concrete.test_mean > concrete.test_deviation, then: concrete.test_mean - concrete.test_deviation}
      - {otherwise: unknown()}
    examples:
      - {given: *case, value: 18 MPa}
      - {given: *case_2, value: 20 MPa}
      - {given: {concrete: {fc: 20 MPa, test_mean: 22 MPa}}, value: 22 MPa}
      - {given: {concrete: {fc: 20 MPa, test_deviation: 2 MPa}}, value: unknown}
  rebar.lower_bound:
    title: {en: Lower-bound yield strength of the bars, id: Kuat leleh batas bawah tulangan}
    symbol: fyL
    unit: MPa
    fixed: true
    cases:
      - {when: not rebar.tested, then: rebar.fy}
      - {when: not known(rebar.test_deviation), then: rebar.test_mean}      # in doubt, so only a failure stands
      - {when: rebar.test_mean > rebar.test_deviation, then: rebar.test_mean - rebar.test_deviation}
      - {otherwise: unknown()}
    examples:
      - {given: *case_3, value: 420 MPa}
      - {given: *case_2, value: 400 MPa}
  concrete.strength:
    title: {en: Strength of the concrete, id: Kuat tekan beton}
    help:
      en: Where tests give less than was specified, their lower bound takes its place.
      id: Bila hasil uji lebih rendah dari mutu yang disyaratkan, batas bawah hasil uji yang dipakai.
    unit: MPa
    fixed: true
    cases:
      - when: strength_basis == "expected"
        then: concrete.test_mean if concrete.tested else 1.5 * concrete.fc
      - when: strength_basis == "lower_bound"
        then: concrete.lower_bound
      - otherwise: min(concrete.fc, concrete.lower_bound)
    examples:
      - {given: *case_2, value: {expected: 30 MPa, lower_bound: 20 MPa, specified: 20 MPa, probable: 20 MPa}}
      - {given: *case, value: {expected: 22 MPa, lower_bound: 18 MPa, specified: 18 MPa, probable: 18 MPa}}
  rebar.strength:
    title: {en: Yield strength of the bars, id: Kuat leleh tulangan}
    unit: MPa
    fixed: true
    cases:
      - when: strength_basis == "expected"
        then: rebar.test_mean if rebar.tested else 1.25 * rebar.fy
      - when: strength_basis == "lower_bound"
        then: rebar.lower_bound
      - when: strength_basis == "specified"
        then: min(rebar.fy, rebar.lower_bound)
      - otherwise: 1.25 * max(rebar.fy, rebar.lower_bound)
    examples:
      - {given: *case_2, value: {expected: 500 MPa, lower_bound: 400 MPa, specified: 400 MPa, probable: 500 MPa}}
      - {given: *case_3, value: {expected: 450 MPa, lower_bound: 420 MPa, specified: 400 MPa, probable: 525 MPa}}
  rebar.tie_strength:
    title: {en: Yield strength of the ties, id: Kuat leleh sengkang}
    unit: MPa
    fixed: true
    formula: 1.25 * rebar.fyt if strength_basis == "expected" else rebar.fyt
    examples:
      - {given: *case_2, value: {expected: 350 MPa, lower_bound: 280 MPa, specified: 280 MPa, probable: 280 MPa}}
  concrete.root_strength:
    title: {en: Root of the concrete's strength, id: Akar kuat tekan beton}
    help:
      en: Concrete under 21.5 kN/m3 is taken as lightweight, and counts for three quarters.
      id: Beton di bawah 21,5 kN/m3 dianggap beton ringan, dan diperhitungkan tiga perempatnya.
    symbol: λ√f'c
    clause: ASCE 41-17 10.4.2.3
    evidence: recalled
    unit: MPa
    fixed: true
    formula: (0.75 if concrete.unit_weight < 21.5 * kN / (m * m * m) else 1) * sqrt(concrete.strength * MPa)
    examples:
      - {given: {concrete: {fc: 16 MPa, unit_weight: 21.5 kN/m3}}, at: {strength_basis: lower_bound}, value: 4 MPa}
      - {given: {concrete: {fc: 16 MPa, unit_weight: 21.4 kN/m3}}, at: {strength_basis: lower_bound}, value: 3 MPa}
  rebar.modulus:
    title: {en: Elastic modulus of the bars, id: Modulus elastisitas tulangan}
    symbol: Es
    clause: ACI 318-14 20.2.2.2
    unit: MPa
    fixed: true
    formula: 200000 * MPa
    examples:
      - {value: 200000 MPa}
  concrete.crushing_strain:
    title: {en: Strain at which the concrete crushes, id: Regangan hancur beton}
    symbol: εcu
    clause: ACI 318-14 22.2.2.1
    fixed: true
    formula: 0.003
    examples:
      - {value: 0.003}
  concrete.block_stress:
    title: {en: Stress in the block over the concrete's strength, id: Tegangan blok terhadap kuat tekan beton}
    clause: ACI 318-14 22.2.2.4.1
    fixed: true
    formula: 0.85
    examples:
      - {value: 0.85}
  concrete.block_depth:
    title: {en: Depth of the stress block over that of the neutral axis, id: Tinggi blok tegangan terhadap kedalaman garis netral}
    symbol: β1
    clause: ACI 318-14 Table 22.2.2.4.3
    fixed: true
    formula: layout.block_depth(concrete.strength)
    examples:
      - {given: {concrete: {fc: 28 MPa}}, value: {expected: 0.75, lower_bound: 0.85, specified: 0.85, probable: 0.85}}

functions:
  layout.bar_law:
    title: {en: Concrete with bars that reach a stress, id: Beton dengan tulangan yang mencapai suatu tegangan}
    arguments: {stress: MPa}
    type: model
    formula: layout.graded_law(stress, 1)
    examples:
      - {with: {stress: 400 MPa}, value: unknown}
  layout.development_length:
    title: {en: Length that develops a straight bar in tension, id: Panjang penyaluran tarik batang lurus}
    help:
      en: Bars are taken to be well spaced and covered. A plain bar needs twice the length.
      id: Jarak dan selimut tulangan dianggap cukup. Tulangan polos memerlukan dua kali panjang ini.
    clause: ASCE 41-17 10.3.5; ACI 318-14 Table 25.4.2.2
    evidence: recalled
    arguments: {bar: mm, plain: boolean}
    unit: mm
    formula: >-
      (2 if plain else 1) * max(300 * mm, bar * rebar.lower_bound / ((2.1 if bar < 20 * mm else 1.7) *
      at(concrete.root_strength, strength_basis="lower_bound")))
    examples:
      - {given: *case_2, with: {bar: 19.5 mm, plain: false}, value: 830.54 mm}
      - {given: *case_2, with: {bar: 20 mm, plain: true}, value: 2104.5 mm}
      - {given: *case_2, with: {bar: 6 mm, plain: false}, value: 300 mm}
  layout.lap_stress:
    title: {en: Stress that a lap can develop, id: Tegangan yang dapat disalurkan sambungan lewatan}
    clause: ASCE 41-17 Eq. 10-1a
    evidence: recalled
    arguments: {lap: mm, needed: mm}
    unit: MPa
    formula: 1.25 * (lap / needed) ** (2 / 3) * rebar.lower_bound
    examples:
      - {given: *case_2, with: {lap: 400 mm, needed: 720 mm}, value: 337.9 MPa}
  layout.bar_stress:
    title: {en: Stress that the bars reach, id: Tegangan yang dicapai tulangan}
    help:
      en: A design to SNI checks laps apart, so only the expected and lower-bound strengths are reduced.
      id: Desain menurut SNI memeriksa lewatan secara terpisah, sehingga hanya kekuatan yang diharapkan dan batas bawah yang direduksi.
    clause: ASCE 41-17 10.3.5
    evidence: recalled
    arguments: {limit: MPa}
    unit: MPa
    formula: min(rebar.strength, limit) if strength_basis in ("expected", "lower_bound") else rebar.strength
    examples:
      - {given: *case_2, with: {limit: 450 MPa}, value: {expected: 450 MPa, lower_bound: 400 MPa, specified: 400 MPa, probable: 500 MPa}}
  layout.between_axes:
    title: {en: Strength between the two axes of a section, id: Kekuatan di antara kedua sumbu penampang}
    help:
      en: The two strengths are the half-axes of an ellipse. The share is the squared cosine of the angle from the first.
      id: Kedua kekuatan adalah setengah sumbu elips. Porsinya adalah kuadrat kosinus sudut dari sumbu pertama.
    clause: Kokoh
    evidence: unsure
    arguments: {along: 1, across: 1, share: 1}
    cases:
      - {when: share >= 1, then: along}
      - {when: 1 - share >= 1, then: across}
      - {when: along * across == 0, then: 0}
      - {otherwise: 1 / sqrt(share / along ** 2 + (1 - share) / across ** 2)}
    examples:
      - {with: {along: 3, across: 4, share: 1}, value: 3}
      - {with: {along: 3, across: 4, share: 0}, value: 4}
      - {with: {along: 0, across: 4, share: 0.5}, value: 0}
      - {with: {along: 3, across: 4, share: 0.96}, value: 3.0266}
      - {with: {along: 3, across: 4, share: 0.04}, value: 3.9392}
      - {with: {along: 0, across: 4, share: 1}, value: 0}
      - {with: {along: 3, across: 0, share: 1}, value: 3}
      - {with: {along: 0, across: 4, share: 0}, value: 4}
