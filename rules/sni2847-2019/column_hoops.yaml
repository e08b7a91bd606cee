facts:
  column.axial_load:
    title: {en: Largest factored compression with earthquake, id: Gaya tekan terfaktor terbesar termasuk gempa}
    symbol: Pu
    unit: kN
    axes: [column]
    plausible: [10 kN, 150000 kN]

functions:
  sni2847.pitch_for:
    title: {en: Hoop spacing that a leg spacing allows, id: Spasi sengkang izin menurut jarak antar kaki}
    clause: 18.7.5.3
    evidence: recalled
    arguments: {leg_spacing: mm}
    unit: mm
    formula: clip(100 * mm + (350 * mm - leg_spacing) / 3, 100 * mm, 150 * mm)
    examples:
      - {with: {leg_spacing: 260 mm}, value: 130 mm}
      - {with: {leg_spacing: 500 mm}, value: 100 mm}
      - {with: {leg_spacing: 150 mm}, value: 150 mm}

quantities:
  sni2847.leg_spacing:
    title: {en: Spacing of the hoop legs, id: Jarak antar kaki sengkang}
    help:
      en: The legs are taken as evenly spread along the longer side. In a round column it is the spacing of the bars.
      id: Kaki sengkang dianggap tersebar merata pada sisi terpanjang. Pada kolom bundar dipakai jarak antar tulangan.
    symbol: hx
    clause: 18.7.5.2
    evidence: corroborated
    unit: mm
    positive: true
    plausible: [50 mm, 2500 mm]
    tolerance: any  # legs need not be evenly spread
    applies: sni2847.special_frame
    formula: >-
      (column.long_side - 2 * column.least_cover - column.tie_diameter)
      * (pi / column.bar_count if column.circular else 1 / (column.tie_legs - 1))
    examples:
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x60 cm, ties: 4D10-100, cover: 40 mm}]}, value: 170 mm}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, ties: D10-100}]}, value: 350 mm}
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: Ø50 cm, bars: 8D22, ties: D10-100, cover: 40 mm}]}
        value: 161.0 mm
      - {given: {sni2847.special_frame: false}, value: n/a}
  sni2847.hoop_pitch:
    title: {en: Hoop spacing that the legs allow, id: Spasi sengkang izin menurut jarak kaki}
    symbol: so
    clause: 18.7.5.3
    evidence: recalled
    unit: mm
    applies: sni2847.special_frame
    formula: sni2847.pitch_for(sni2847.leg_spacing)
    examples:
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 60x60 cm, ties: 3D10-100, cover: 40 mm}]}
        value: 131.67 mm
      - {given: {sni2847: {special_frame: false, leg_spacing: 260 mm}, columns: [{name: K1}]}, value: n/a}
  sni2847.heavy_column:
    title: {en: High axial load or concrete strength, id: Gaya aksial atau mutu beton tinggi}
    clause: 18.7.5.2
    evidence: corroborated
    type: boolean
    applies: sni2847.special_frame
    formula: column.axial_load > 0.3 * column.area * concrete.fc or concrete.fc > 70 * MPa
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, size: 40x40 cm, axial_load: 1200 kN}]}
        value: false
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, size: 40x40 cm, axial_load: 1210 kN}]}
        value: true
      - given: {sni2847.special_frame: true, concrete.fc: 70 MPa, columns: [{name: K1, size: 40x40 cm, axial_load: 1200 kN}]}
        value: false
      - {given: {sni2847.special_frame: true, concrete.fc: 71 MPa, columns: [{name: K1, size: 40x40 cm}]}, value: true}
      - {given: {sni2847.special_frame: false}, value: n/a}

checks:
  sni2847.column_hoops:
    title: {en: Hoop spacing at column ends, id: Spasi sengkang ujung kolom}
    statement:
      en: >-
        At column ends, hoops of a special frame are no further apart than a quarter of the shorter side, 6 db and so
        (100 to 150 mm). In an intermediate frame the limits are half that side, 8 db, 24 dt and 300 mm.
      id: >-
        Di ujung kolom, spasi sengkang SRPMK tidak melebihi seperempat sisi terpendek, 6 db, dan so (100 sampai 150 mm).
        Pada SRPMM batasnya setengah sisi itu, 8 db, 24 dt, dan 300 mm.
    clause: 18.7.5.3; 18.4.3.3
    evidence: recalled
    applies: sni2847.ductile_frame
    needs: [scope.columns]
    cases:
      - when: sni2847.special_frame
        then:
          - column.end_spacing <= column.least_side / 4
          - column.end_spacing <= 6 * column.bar_diameter
          - if_applicable(column.end_spacing <= sni2847.hoop_pitch)
          - column.end_spacing <= 150 * mm
      - otherwise:
          - column.end_spacing <= column.least_side / 2
          - column.end_spacing <= 8 * column.bar_diameter
          - column.end_spacing <= 24 * column.tie_diameter
          - column.end_spacing <= 300 * mm
    solve: [column.end_spacing]
    remedy: &confine
      en: Confine the columns with steel, concrete or fibre jackets.
      id: Kekang kolom dengan selubung baja, beton, atau FRP.
    examples:
      - given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 12D22, ties: 4D10-100/150}]}
        status: C
      - given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 12D22, ties: 4D10-105/150}]}
        status: NC
      - given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, size: 60x60 cm, bars: 12D19, ties: 4D10-114}]}
        status: C
      - given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, size: 60x60 cm, bars: 4D25+8D19, ties: 4D10-115}]}
        status: NC
      - given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, size: 60x60 cm, bars: 12D25, ties: 3D10-130, cover: 40 mm}]}
        status: C
      - given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, size: 60x60 cm, bars: 12D25, ties: 3D10-130}]}
        status: NC
      - {given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-160}]}, status: NC}
      - {given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100}]}, status: U}
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D19, ties: D10-152}]}
        status: C
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D19, ties: D10-155}]}
        status: NC
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 30x40 cm, bars: 8D25, ties: D10-150}]}
        status: C
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 30x40 cm, bars: 8D25, ties: D10-155}]}
        status: NC
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 60x60 cm, bars: 8D25, ties: D8-192}]}
        status: C
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 60x60 cm, bars: 8D25, ties: D8-195}]}
        status: NC
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 80x80 cm, bars: 8D40, ties: D13-300}]}
        status: C
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, size: 80x80 cm, bars: 8D40, ties: D13-305}]}
        status: NC
      - {given: {sni2847.ductile_frame: false}, status: N/A}
      - given: {sni2847.special_frame: false, sni2847.ductile_frame: true, columns: [{name: K1, from_story: 2, size: 60x60 cm, bars: 8D25, ties: D8-192}]}
        status: U
      - {given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, end_spacing: 150 mm}]}, status: U}
      - {given: {sni2847.special_frame: true, sni2847.ductile_frame: true, columns: [{name: K1, end_spacing: 152 mm}]}, status: NC}
  sni2847.column_hoop_zone:
    title: {en: Length of the confined column ends, id: Panjang daerah pengekangan ujung kolom}
    statement:
      en: The end spacing holds over at least the longer side, a sixth of the clear height and 450 mm from each joint.
      id: Spasi sengkang ujung dipasang dari muka joint paling sedikit sepanjang sisi terpanjang, seperenam tinggi bersih, dan 450 mm.
    clause: 18.7.5.1; 18.4.3.3
    evidence: recalled
    applies: sni2847.ductile_frame
    needs: [scope.columns]
    complies:
      any:
        - column.mid_spacing <= column.end_spacing
        - all:
            - column.end_zone >= column.long_side
            - column.end_zone >= column.clear_height / 6
            - column.end_zone >= 450 * mm
    remedy: *confine
    examples:
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100}]}, status: C}
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100/150, size: 40x60 cm, clear_height: 3.6 m, end_zone: 600 mm}]}
        status: C
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100/150, size: 40x60 cm, clear_height: 3.7 m, end_zone: 600 mm}]}
        status: NC
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100/150, size: 40x65 cm, end_zone: 600 mm}]}
        status: NC
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100/150, size: 40x40 cm, clear_height: 2.4 m, end_zone: 450 mm}]}
        status: C
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100/150, end_zone: 440 mm}]}, status: NC}
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100/150}]}, status: U}
      - {given: {sni2847.ductile_frame: false}, status: N/A}
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, from_story: 2, ties: D10-100}]}
        status: U
  sni2847.column_mid_hoops:
    title: {en: Hoop spacing between column ends, id: Spasi sengkang lapangan kolom}
    statement:
      en: Between the confined ends, hoops are no further apart than 6 db and 150 mm.
      id: Di luar daerah ujung, spasi sengkang tidak melebihi 6 db dan 150 mm.
    clause: 18.7.5.5
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.columns]
    complies: column.mid_spacing <= 6 * column.bar_diameter and column.mid_spacing <= 150 * mm
    solve: [column.mid_spacing]
    remedy: {en: Jacket the columns over their full height., id: Pasang jaket pada seluruh tinggi kolom.}
    examples:
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D25, ties: D10-100/150}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D22, ties: D10-100/130}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D22, ties: D10-100/150}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, ties: D10-100/155}]}, status: NC}
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, bars: 8D25, ties: D10-100/150}]}
        status: U
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D22, mid_spacing: 135 mm}]}, status: NC}
  sni2847.column_legs:
    title: {en: Spacing of hoop legs and crossties, id: Jarak kaki sengkang dan ikat silang}
    statement:
      en: >-
        Hoop legs and crossties are at most 350 mm apart. Where Pu is over 0.3 Ag f'c or f'c is over 70 MPa, they are
        at most 200 mm apart, and every bar is held by a hoop corner or a crosstie.
      id: >-
        Jarak kaki sengkang dan ikat silang paling besar 350 mm. Jika Pu melebihi 0,3 Ag f'c atau f'c melebihi 70 MPa,
        jaraknya paling besar 200 mm, dan setiap tulangan ditumpu sudut sengkang atau ikat silang.
    clause: 18.7.5.2(e), (f)
    evidence: recalled
    applies: sni2847.special_frame and (not column.circular or not scope.columns)
    needs: [scope.columns]
    cases:
      - when: sni2847.heavy_column
        then:
          - sni2847.leg_spacing <= 200 * mm
          - column.held_bars >= column.bar_count
      - {otherwise: sni2847.leg_spacing <= 350 * mm}
    remedy: *confine
    examples:
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 49x49 cm, bars: 8D22, ties: 3D10-100, cover: 40 mm}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 50x50 cm, ties: 3D10-100, cover: 40 mm}]}, status: U}
      - given: {sni2847.special_frame: true, sni2847.heavy_column: true, columns: [{name: K1, size: 50x50 cm, ties: 3D10-100, cover: 40 mm}]}
        status: NC
      - given: {sni2847.special_frame: true, sni2847.heavy_column: false, columns: [{name: K1, size: 44x44 cm, ties: D10-100, cover: 40 mm}]}
        status: C
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 45x45 cm, ties: D10-100, cover: 40 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: Ø60 cm}]}, status: N/A}
      - {given: {sni2847: &heavy {special_frame: true, heavy_column: true}, columns: [{name: K1, size: 60x60 cm, bars: 12D22, ties: 4D13-100}]}, status: C}
      - {given: {sni2847: *heavy, columns: [{name: K1, size: 60x60 cm, bars: 16D22, ties: 4D13-100}]}, status: NC}
      - {given: {sni2847: *heavy, columns: [{name: K1, size: 60x60 cm, bars: 16D22, ties: 4D13-100, held_bars: 16}]}, status: C}
      - {given: {sni2847: *heavy, columns: [{name: K1, size: 60x60 cm, ties: 4D13-100}]}, status: U}
      - {given: {sni2847: {special_frame: false, leg_spacing: 400 mm, heavy_column: false}, columns: [{name: K1}]}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, size: 49x49 cm, bars: 8D22, ties: 3D10-100, cover: 40 mm}]}
        status: U
  sni2847.column_tie_size:
    title: {en: Size of column ties, id: Diameter sengkang kolom}
    statement:
      en: Ties are at least 10 mm, and at least 13 mm around bars larger than 32 mm.
      id: Diameter sengkang paling sedikit 10 mm, dan paling sedikit 13 mm untuk tulangan di atas 32 mm.
    clause: 25.7.2.2
    evidence: corroborated
    applies: sni2847.frame or known(count(column))
    needs: [scope.columns]
    cases:
      - {when: column.largest_bar > 32 * mm, then: column.tie_diameter >= 13 * mm}
      - {otherwise: column.tie_diameter >= 10 * mm}
    remedy: *confine
    examples:
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 8D32, ties: D10-100}]}, status: C}
      - {given: {sni2847.frame: true, columns: [{name: K1, ties: Ø8-100}]}, status: NC}
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 4D36+4D25, ties: D10-100}]}, status: NC}
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 8D36, ties: D13-100}]}, status: C}
      - {given: {sni2847.frame: false}, status: N/A}
      - given: {sni2847.frame: true, columns: [{name: K1, from_story: 2, bars: 8D32, ties: D10-100}]}
        status: U
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 8D33, ties: D12.7-100}]}, status: NC}
      - {given: {sni2847.frame: true, columns: [{name: K1, ties: D9.5-100}]}, status: NC}
      - {given: {sni2847.frame: false, columns: [{name: K1, ties: Ø6-300}]}, status: NC}
  sni2847.column_hooks:
    title: {en: Hooks of column hoops, id: Kait sengkang kolom}
    statement:
      en: Column hoops end in hooks of 135 degrees or more, with tails of at least 6 dt and 75 mm.
      id: Sengkang kolom berkait 135 derajat atau lebih, dengan ekor paling sedikit 6 dt dan 75 mm.
    clause: 25.3.2
    evidence: corroborated
    applies: sni2847.ductile_frame and (not column.spiral or not scope.columns)
    needs: [scope.columns]
    complies:
      - column.hook_angle >= 135 * deg
      - column.hook_length >= 6 * column.tie_diameter
      - column.hook_length >= 75 * mm
    remedy: *confine
    examples:
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100, hook_angle: 135 deg, hook_length: 75 mm}]}
        status: C
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D13-100, hook_angle: 135 deg, hook_length: 78 mm}]}
        status: C
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D13-100, hook_angle: 135 deg, hook_length: 75 mm}]}
        status: NC
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, hook_length: 70 mm}]}, status: NC}
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, hook_angle: 90 deg}]}, status: NC}
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, ties: D10-100}]}, status: U}
      - {given: {sni2847.ductile_frame: false}, status: N/A}
      - given: {sni2847.ductile_frame: true, columns: [{name: K1, from_story: 2, ties: D10-100, hook_angle: 135 deg, hook_length: 75 mm}]}
        status: U
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, hook_angle: 134 deg}]}, status: NC}
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, hook_length: 74 mm}]}, status: NC}
      - {given: {sni2847.ductile_frame: true, columns: [{name: K1, spiral: true}]}, status: N/A}
