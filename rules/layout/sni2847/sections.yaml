# What columns, beams and walls share: the factor by strain, slenderness, and the ties that count.
with: [sni1726, sni2847-2019]
defaults: {clause: "SNI 2847:2019 21.2 and 22.4", evidence: recalled, fixed: true}

functions:
  layout.design_law_of:
    title: {en: "Specified materials of a mark, with φ", id: "Mutu bahan rencana suatu tipe, dengan φ"}
    arguments: {grade: 1}
    type: model
    clause: SNI 2847:2019 Table 21.2.2
    formula: >-
      factored_materials(at(layout.graded_law(rebar.design_yield, grade), strength_basis="specified"), sni2847.brittle_phi,
      sni2847.ductile_phi, sni2847.ductile_strain).law
    examples:
      - {with: {grade: 1}, value: unknown}
  layout.magnified_moment:
    title: {en: Moment with the effect of slenderness, id: Momen dengan pengaruh kelangsingan}
    help:
      en: The member is taken not to be in single curvature. A slender one also takes the least eccentricity.
      id: Komponen dianggap tidak melengkung tunggal. Komponen langsing juga memikul eksentrisitas minimum.
    arguments: {moment: kN*m, axial: kN, buckling: kN, least_arm: mm}
    unit: kN*m
    clause: SNI 2847:2019 6.6.4.5
    formula: max(moment, max(0.6 * moment, axial * least_arm) / max(1 - axial / (0.75 * buckling), 0.01))
    examples:
      - given: &box
          building.risk_category: II
          site: {class: SD, sds: 0.9, sd1: 0.6, s1: 0.4, tl: 20 s}
          sni.system: rc_ordinary_moment_frame
          sni.analysis_method: static
          concrete: {fc: 25 MPa}
          rebar: {fy: 400 MPa, fyt: 280 MPa}
          frame: {self_weight: false, joint_offsets: false, shear_deformation: false, p_delta: false}
          stories: [{height: 4 m}]
          columns: [&k1 {name: K1, size: 400x400 mm, bars: 8D32, ties: D10-100/150, cover: 40 mm, torsion_factor: 0}]
          beams: [&b1 {name: B1, size: 300x500 mm, top: 4D19, bottom: 3D19, stirrups: D10-100/200, cover: 40 mm, torsion_factor: 0}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2", dead_load: 20 kN/m, live_load: 10 kN/m}]
        with: {moment: 100 kN*m, axial: 100 kN, buckling: 1000 kN, least_arm: 0 mm}
        value: 100 kN*m
      - {given: *box, with: {moment: 100 kN*m, axial: 375 kN, buckling: 1000 kN, least_arm: 0 mm}, value: 120 kN*m}
      - {given: *box, with: {moment: 0 kN*m, axial: 800 kN, buckling: 1000 kN, least_arm: 20 mm}, value: 1600 kN*m}
  layout.buckling_load:
    title: {en: Buckling load between floors, id: Beban tekuk di antara lantai}
    help:
      en: All the load is taken as sustained.
      id: Seluruh beban dianggap beban tetap.
    arguments: {area: mm2, radius: mm, height: m}
    unit: kN
    clause: SNI 2847:2019 6.6.4.4
    formula: pi ** 2 * 0.2 * concrete.modulus * area * (radius / height) ** 2
    examples:
      - {given: *box, with: {area: 100000 mm2, radius: 100 mm, height: 4 m}, value: 2899 kN}
  layout.least_arm:
    title: {en: Least eccentricity of a slender member, id: Eksentrisitas minimum komponen langsing}
    arguments: {side: mm, radius: mm, height: m}
    unit: mm
    clause: SNI 2847:2019 6.2.5 and 6.6.4.5.4
    formula: 15 * mm + 0.03 * side if height / radius > 34 else 0
    examples:
      - {given: *box, with: {side: 300 mm, radius: 100 mm, height: 3.4 m}, value: 0 mm}
      - {given: *box, with: {side: 300 mm, radius: 100 mm, height: 3.5 m}, value: 24 mm}
  layout.counted_ties:
    title: {en: Nominal shear of ties that are close enough to count, id: Geser nominal sengkang yang cukup rapat untuk diperhitungkan}
    arguments: {area: mm2, spacing: mm, width: mm, depth: mm}
    unit: kN
    clause: SNI 2847:2019 9.7.6.2.2 and 10.7.6.5.2
    formula: layout.design_tie_shear(area, spacing, width, depth) if spacing <= depth / 2 else 0
    examples:
      - {given: *box, with: {area: 200 mm2, spacing: 200 mm, width: 250 mm, depth: 400 mm}, value: 112 kN}
      - {given: *box, with: {area: 200 mm2, spacing: 205 mm, width: 250 mm, depth: 400 mm}, value: 0 kN}
  layout.axial_gain:
    title: {en: Factor on the concrete's shear for the axial stress, id: Faktor geser beton akibat tegangan aksial}
    arguments: {stress: MPa}
    clause: SNI 2847:2019 22.5.6 and 22.5.7
    formula: max(0, 1 + stress / ((14 if stress > 0 else 3.5) * MPa))
    examples:
      - {given: *box, with: {stress: 7 MPa}, value: 1.5, within: 0.001}
      - {given: *box, with: {stress: -1.75 MPa}, value: 0.5, within: 0.006}
  layout.given_ratio:
    title: {en: Moment over the most that a given strength allows, id: Momen dibagi kuat desain terbesar dari kuat momen masukan}
    help:
      en: A given strength can fail a member. Only its bars can pass it, since they decide φ.
      id: Kuat momen masukan dapat menggagalkan komponen. Hanya tulangannya yang dapat meloloskannya, karena menentukan φ.
    arguments: {moment: kN*m, stated: kN*m}
    evidence: unsure
    formula: >-
      moment / max(sni2847.ductile_phi * layout.given_moment_share("specified") * stated, N * m) if known(stated) else
      0
    examples:
      - {given: *box, with: {moment: 36 kN*m, stated: 100 kN*m}, value: 0.5, within: 0.006}

quantities:
  sni2847.brittle_phi:
    title: {en: Strength factor of a compression-controlled section, id: Faktor reduksi penampang terkendali tekan}
    help:
      en: Spirals earn no higher factor than ties.
      id: Tulangan spiral tidak diberi faktor yang lebih besar daripada sengkang.
    symbol: φ
    formula: 0.65
    examples:
      - {value: 0.65}
  sni2847.ductile_phi:
    title: {en: Strength factor of a tension-controlled section, id: Faktor reduksi penampang terkendali tarik}
    symbol: φ
    formula: 0.9
    examples:
      - {value: 0.9}
  sni2847.ductile_strain:
    title: {en: Strain from which a section is tension-controlled, id: Regangan batas penampang terkendali tarik}
    symbol: εt
    formula: 0.005
    examples:
      - {value: 0.005}
  rebar.design_yield:
    title: {en: Yield strength that design may count on, id: Kuat leleh yang boleh dipakai dalam desain}
    symbol: fy
    unit: MPa
    clause: SNI 2847:2019 Table 20.2.2.4a
    formula: min(at(rebar.strength, strength_basis="specified"), 550 * MPa)
    examples:
      - {given: {rebar.fy: 600 MPa}, value: 550 MPa}
  layout.design_law:
    title: {en: "Specified materials, with φ by the strain of the farthest bar", id: "Mutu bahan rencana, dengan φ menurut regangan tulangan terjauh"}
    type: model
    clause: SNI 2847:2019 Table 21.2.2
    formula: >-
      factored_materials(at(layout.bar_law(rebar.design_yield), strength_basis="specified"), sni2847.brittle_phi,
      sni2847.ductile_phi, sni2847.ductile_strain).law
    examples:
      - {given: {<<: *box, rebar: {}}, value: unknown}
