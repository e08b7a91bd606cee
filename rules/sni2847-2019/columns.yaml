defaults: {axes: [column]}

facts:
  column.spiral:
    title: {en: The ties are a continuous spiral, id: Sengkang berupa spiral menerus}
    type: boolean
    default: false
  column.lap_centred:
    title: {en: The laps lie in the middle half of the height, id: Sambungan lewatan berada di setengah tinggi bagian tengah}
    type: boolean
  column.tension_lap:
    title: {en: The laps are long enough for tension, id: Panjang lewatan memenuhi syarat sambungan tarik}
    type: boolean

checks:
  sni2847.column_size:
    title: {en: Column size, id: Dimensi kolom}
    statement:
      en: A column's shorter side is at least 300 mm, and at least 0.4 of its longer side.
      id: Sisi terpendek kolom paling sedikit 300 mm dan paling sedikit 0,4 kali sisi terpanjangnya.
    clause: 18.7.2.1
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.columns]
    complies:
      - column.width >= 300 * mm
      - column.depth >= 300 * mm
      - column.least_side >= 0.4 * column.long_side
    remedy: {en: Enlarge the columns with concrete jackets., id: Perbesar kolom dengan jaket beton.}
    examples:
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 30x75 cm}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 30x80 cm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 29x40 cm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, width: 250 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, width: 400 mm}]}, status: U}
      - {given: {sni2847.special_frame: false, columns: [{name: K1, size: 25x25 cm}]}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, size: 40x40 cm}]}
        status: U
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x30 cm}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x29 cm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 30x76 cm}]}, status: NC}
  sni2847.column_ratio:
    title: {en: Column steel ratio, id: Rasio tulangan kolom}
    statement:
      en: Longitudinal bars make up 1% to 6% of a column's section, and a round column has at least six.
      id: Luas tulangan memanjang 1% sampai 6% dari penampang kolom, dan kolom bundar memiliki paling sedikit enam batang.
    clause: 18.7.4.1; 18.7.4.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.columns]
    complies:
      - column.steel_ratio >= 0.01
      - column.steel_ratio <= 0.06
      - {when: column.circular, then: column.bar_count >= 6}
    remedy: {en: Jacket the columns to add bars or concrete., id: Pasang jaket pada kolom untuk menambah tulangan atau beton.}
    examples:
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 20D22}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bar_area: 1600 mm2}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bar_area: 9600 mm2}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 4D22}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 20D25}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: Ø40 cm, bars: 6D22}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: Ø40 cm, bars: 5D22}]}, status: NC}
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, size: Ø40 cm, bars: 6D22}]}
        status: U
  sni2847.column_deformed:
    title: {en: Deformed bars in columns, id: Tulangan ulir pada kolom}
    statement:
      en: Column bars and ties are deformed. Only a spiral may be plain.
      id: Tulangan memanjang dan sengkang kolom berupa tulangan ulir. Hanya spiral yang boleh polos.
    help:
      en: Ø and P are read as plain. Where a drawing uses Ø for deformed bars, write D.
      id: Ø dan P dibaca sebagai tulangan polos. Jika gambar memakai Ø untuk tulangan ulir, tulis D.
    clause: 18.2.6; 20.2.2
    evidence: recalled
    applies: sni2847.frame or known(count(column))
    needs: [scope.columns]
    complies: not column.plain_bars and (not column.plain_ties or column.spiral)
    remedy:
      en: Allow for the weaker bond of plain bars, and confine the laps and ends.
      id: Perhitungkan lekatan tulangan polos yang lebih lemah, dan kekang daerah sambungan serta ujung kolom.
    examples:
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 8D22, ties: D10-100}]}, status: C}
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 8D22, ties: Ø10-75, spiral: true}]}, status: C}
      - {given: {sni2847.frame: true, columns: [{name: K1, ties: Ø10-100}]}, status: NC}
      - {given: {sni2847.frame: true, columns: [{name: K1, bars: 8Ø19, ties: D10-100}]}, status: NC}
      - {given: {sni2847.frame: false}, status: N/A}
      - given: {sni2847.frame: true, columns: [{name: K1, from_story: 2, bars: 8D22, ties: D10-100}]}
        status: U
  sni2847.column_laps:
    title: {en: Laps of column bars, id: Sambungan lewatan tulangan kolom}
    statement:
      en: Column bars are lapped only in the middle half of the height, as tension laps, inside hoops as close as the ends need.
      id: Tulangan kolom disambung lewatan hanya di setengah tinggi bagian tengah, sebagai sambungan tarik, dengan sengkang serapat syarat daerah ujung.
    clause: 18.7.4.3
    evidence: recalled
    applies: sni2847.special_frame and (not column.couplers or not scope.columns)
    needs: [scope.columns]
    complies:
      - column.lap_centred
      - column.tension_lap
      - column.lap_spacing <= column.least_side / 4
      - column.lap_spacing <= 6 * column.bar_diameter
      - column.lap_spacing <= sni2847.hoop_pitch
      - column.lap_spacing <= 150 * mm
    remedy: {en: Confine the laps with steel or fibre jackets., id: Kekang daerah sambungan dengan selubung baja atau FRP.}
    examples:
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D22, ties: 3D10-100, lap_centred: true, tension_lap: true}]}
        status: C
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D22, ties: 3D10-100/110, lap_centred: true, tension_lap: true}]}
        status: NC
      - {given: {sni2847.special_frame: true, columns: [{name: K1, lap_centred: false}]}, status: NC}
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D22, ties: 3D10-100, lap_centred: true}]}
        status: U
      - {given: {sni2847.special_frame: true, columns: [{name: K1, couplers: true}]}, status: N/A}
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, size: 40x40 cm, bars: 8D22, ties: 3D10-100, lap_centred: true, tension_lap: true}]}
        status: U
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, lap_spacing: 102 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D16, lap_spacing: 96 mm}]}, status: U}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D16, lap_spacing: 98 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, sni2847.hoop_pitch: 110 mm, columns: [{name: K1, lap_spacing: 115 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, lap_spacing: 150 mm}]}, status: U}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, lap_spacing: 152 mm}]}, status: NC}
