# A column's row describes the worst joint of its mark.
facts:
  column.joint_beam_bar:
    title: {en: Largest beam bar through the joint, id: Tulangan balok terbesar yang menembus joint}
    help: {en: By default the largest bar of any beam., id: "Jika tidak diisi, tulangan terbesar dari semua balok."}
    symbol: db,beam
    unit: mm
    axes: [direction, column]
    plausible: [8 mm, 60 mm]
    default: max(beam.largest_bar, over=beam)
  column.joint_beam_depth:
    title: {en: Deepest beam at the joint, id: Tinggi balok terbesar pada joint}
    help: {en: By default the deepest of all beams., id: "Jika tidak diisi, balok tertinggi dari semua balok."}
    symbol: h,beam
    unit: mm
    axes: [direction, column]
    plausible: [150 mm, 2500 mm]
    default: max(beam.depth, over=beam)
  column.joint_faces:
    title: {en: Joint faces confined by beams, id: Muka joint yang terkekang balok}
    help:
      en: A beam confines a face if it covers three quarters of its width.
      id: Balok mengekang suatu muka jika menutupi tiga perempat lebarnya.
    axes: [column]
    choices:
      four: {en: All four, id: Keempat muka, also: ["4", empat]}
      three: {en: Three, id: Tiga muka, also: ["3", tiga]}
      opposite: {en: Two opposite, id: Dua muka berlawanan, also: [berlawanan]}
      other: {en: Fewer, id: Lainnya, also: [lainnya]}
    default: '"other"'
  column.joint_area:
    title: {en: Effective area of the joint, id: Luas efektif joint}
    symbol: Aj
    unit: mm2
    positive: true
    axes: [direction, column]
    plausible: [0.01 m2, 6.25 m2]
  column.joint_shear:
    title: {en: Joint shear with the beam bars at 1.25 fy, id: "Geser joint dengan tegangan tulangan balok 1,25 fy"}
    symbol: Vu
    unit: kN
    axes: [direction, column]
    plausible: [30 kN, 30000 kN]

tables:
  sni2847.joint_factor:
    title: {en: Joint shear coefficient, id: Koefisien geser joint}
    clause: Table 18.8.4.1
    evidence: corroborated
    by: [confined faces]
    rows:
      four: 1.7
      three, opposite: 1.2
      other: 1.0

quantities:
  sni2847.joint_side:
    title: {en: Column side along the beams, id: Sisi kolom yang sejajar balok}
    symbol: hc
    clause: 18.8.2
    evidence: corroborated
    unit: mm
    applies: sni2847.special_frame
    formula: column.width if direction == "x" else column.depth
    examples:
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x60 cm}]}, value: {x: 400 mm, y: 600 mm}}
      - {given: {sni2847.special_frame: false}, value: n/a}
  sni2847.joint_strength:
    title: {en: Nominal shear strength of the joint, id: Kuat geser nominal joint}
    symbol: Vn
    clause: Table 18.8.4.1
    evidence: corroborated
    unit: kN
    applies: sni2847.special_frame
    formula: sni2847.joint_factor(column.joint_faces) * sqrt(concrete.fc / MPa) * MPa * column.joint_area
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, joint_area: 0.25 m2, joint_faces: four}]}
        value: 2125 kN
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, joint_area: 0.25 m2, joint_faces: opposite}]}
        value: 1500 kN
      - {given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, joint_area: 0.25 m2}]}, value: 1250 kN}
      - {given: {sni2847.special_frame: false}, value: n/a}

checks:
  sni2847.strong_column:
    title: {en: "Strong column, weak beam", id: Kolom kuat balok lemah}
    statement:
      en: At each joint the columns together are at least 1.2 times as strong in bending as the beams with their slab bars.
      id: Pada tiap joint, jumlah kuat lentur kolom paling sedikit 1,2 kali jumlah kuat lentur balok beserta tulangan pelatnya.
    clause: 18.7.3.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.columns]
    complies: column.joint_column_moments >= 1.2 * column.joint_beam_moments
    remedy: {en: "Strengthen the columns, or add walls or bracing.", id: "Perkuat kolom, atau tambahkan dinding geser atau bresing."}
    examples:
      - given: {sni2847.special_frame: true, columns: [{name: K1, joint_column_moments: 700 kNm, joint_beam_moments: 500 kNm}]}
        status: C
      - given: {sni2847.special_frame: true, columns: [{name: K1, joint_column_moments: 600 kNm, joint_beam_moments: 500 kNm}]}
        status: C
      - given: {sni2847.special_frame: true, columns: [{name: K1, joint_column_moments: 590 kNm, joint_beam_moments: 500 kNm}]}
        status: NC
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 60x60 cm}]}, status: U}
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, joint_column_moments: 700 kNm, joint_beam_moments: 500 kNm}]}
        status: U
  sni2847.joint_depth:
    title: {en: Depth of the joints, id: Tinggi joint}
    statement:
      en: Along each beam, the column measures at least 20 diameters of the beam's largest bar and half the beam's depth.
      id: Sisi kolom yang sejajar balok paling sedikit 20 kali diameter tulangan balok terbesar dan setengah tinggi balok.
    clause: 18.8.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.columns, scope.beams]
    complies: sni2847.joint_side >= 20 * column.joint_beam_bar and sni2847.joint_side >= column.joint_beam_depth / 2
    remedy: &joints
      en: Enlarge or jacket the joints, or add walls or bracing to relieve them.
      id: Perbesar atau pasang jaket pada joint, atau tambahkan dinding geser atau bresing untuk mengurangi gayanya.
    examples:
      - given: {sni2847.special_frame: true, beams: [{name: B1, size: 30x60 cm, top: 4D19, bottom: 2D19}], columns: [{name: K1, size: 40x40 cm}]}
        status: C
      - given: {sni2847.special_frame: true, beams: [{name: B1, size: 30x60 cm, top: 4D22, bottom: 2D19}], columns: [{name: K1, size: 40x60 cm}]}
        status: NC
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, joint_beam_bar: 20 mm, joint_beam_depth: 800 mm}]}
        status: C
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, joint_beam_depth: 810 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm}]}, status: U}
      - {given: {sni2847: {special_frame: false, joint_side: 300 mm}, columns: [{name: K1}]}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, size: 40x40 cm, joint_beam_bar: 20 mm, joint_beam_depth: 800 mm}]}
        status: U
      - given: {building.type: C1, sni2847.special_frame: true, beams: [{name: B1, direction: x, size: 30x60 cm, top: 4D19, bottom: 2D19}], columns: [{name: K1, size: 40x40 cm}]}
        status: U
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 43x43 cm, joint_beam_bar: 22 mm}]}, status: NC}
  sni2847.joint_shear:
    title: {en: Shear in the joints, id: Geser joint}
    statement:
      en: A joint's shear is at most 0.85 Vn, where Vn is 1.7, 1.2 or 1.0 times √f'c Aj, by how many faces the beams confine.
      id: Geser joint paling besar 0,85 Vn, dengan Vn sebesar 1,7, 1,2, atau 1,0 kali √f'c Aj menurut jumlah muka yang terkekang balok.
    clause: 18.8.4.1; 21.2.4.3
    evidence: recalled
    applies: sni2847.special_frame
    needs: [scope.columns]
    complies: column.joint_shear <= 0.85 * sni2847.joint_strength
    remedy: *joints
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, joint_area: 0.2 m2, joint_shear: 800 kN}]}
        status: C
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, joint_area: 0.2 m2, joint_shear: 850 kN}]}
        status: C
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, joint_area: 0.2 m2, joint_shear: 860 kN}]}
        status: NC
      - {given: {sni2847: {special_frame: false, joint_strength: 900 kN}, columns: [{name: K1}]}, status: N/A}
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, columns: [{name: K1, from_story: 2, joint_area: 0.2 m2, joint_shear: 800 kN}]}
        status: U
  sni2847.joint_hoops:
    title: {en: Hoop spacing in the joints, id: Spasi sengkang joint}
    statement:
      en: Hoops run through the joints as closely as the column ends need, or at up to 150 mm where beams confine all four faces.
      id: Sengkang diteruskan di dalam joint serapat syarat ujung kolom, atau berspasi sampai 150 mm jika keempat mukanya terkekang balok.
    clause: 18.8.3
    evidence: recalled
    applies: sni2847.special_frame
    needs: [scope.columns]
    complies:
      - column.joint_tied
      - column.joint_spacing <= 150 * mm
      - any:
          - column.joint_faces == "four"
          - all:
              - column.joint_spacing <= column.least_side / 4
              - column.joint_spacing <= 6 * column.bar_diameter
              - column.joint_spacing <= sni2847.hoop_pitch
    remedy: *joints
    examples:
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D22, ties: D10-100, joint_ties: D10-100}]}
        status: C
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, joint_ties: D10-110}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, joint_ties: D10-150, joint_faces: four}]}, status: C}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, joint_ties: D10-160, joint_faces: four}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, joint_ties: none}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, bars: 8D22, ties: D10-100}]}, status: U}
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {sni2847.special_frame: true, columns: [{name: K1, from_story: 2, joint_ties: D10-150, joint_faces: four}]}
        status: U
      - {given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm, joint_spacing: 102 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D16, joint_spacing: 96 mm}]}, status: U}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, bars: 8D16, joint_spacing: 98 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, sni2847.hoop_pitch: 110 mm, columns: [{name: K1, joint_spacing: 115 mm}]}, status: NC}
      - {given: {sni2847.special_frame: true, columns: [{name: K1, joint_ties: D10-152, joint_faces: four}]}, status: NC}
