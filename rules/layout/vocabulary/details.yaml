# Landings, loads on part of a beam, supports, and the rarer keys of the other rows.

facts:
  column_row.pinned:
    title: {en: Pinned ends, id: Ujung bersendi}
    help:
      en: The ends of each column of the row that carry no bending moment.
      id: Ujung tiap kolom pada baris ini yang tidak memikul momen lentur.
    choices:
      start: {en: Foot, id: Bawah}
      end: {en: Head, id: Atas}
      both: {en: Both, id: Keduanya}
    informative: true
    axes: [column_row]
  slab_row.self_weight:
    title: {en: Own weight of a ribbed slab or deck, id: Berat sendiri pelat berusuk atau dek}
    help:
      en: It takes the place of the thickness times the unit weight. The thickness is then that of the topping.
      id: Nilai ini menggantikan tebal dikali berat jenis. Tebal pelat lalu berarti tebal lapisan atasnya.
    unit: kPa
    plausible: [0 kPa, 15 kPa]
    axes: [slab_row]
  slab_row.span:
    title: {en: "Direction of a one-way span, anticlockwise from x", id: "Arah bentang pelat satu arah, berlawanan jarum jam dari x"}
    unit: deg
    signed: true
    plausible: [-360 deg, 360 deg]
    axes: [slab_row]
  landing_row.mark:
    title: {en: Mark, id: Tipe}
    help:
      en: A name from the schedule of beams.
      id: Nama dari daftar tipe balok.
    type: text
    axes: [landing_row]
  landing_row.at:
    title: {en: Where, id: Letak}
    help:
      en: "Its two ends, as in A1-B1."
      id: "Kedua ujungnya, misalnya A1-B1."
    type: text
    informative: true
    axes: [landing_row]
  landing_row.stories:
    title: {en: Stories, id: Tingkat}
    help:
      en: "A number, a span such as 2-3, or a list, counted from 1 at the bottom. Left out, it is all of them."
      id: "Nomor, rentang seperti 2-3, atau daftar, dihitung dari 1 di bawah. Bila kosong, berarti semua tingkat."
    type: text
    informative: true
    axes: [landing_row]
  landing_row.height:
    title: {en: Height above the foot of its story, id: Tinggi di atas dasar tingkatnya}
    unit: m
    plausible: [0 m, 15 m]
    axes: [landing_row]
  landing_row.end_height:
    title: {en: "Height of the second end, where it slopes", id: "Tinggi ujung kedua, bila miring"}
    unit: m
    plausible: [0 m, 15 m]
    axes: [landing_row]
  landing_row.pinned:
    title: {en: Pinned ends, id: Ujung bersendi}
    choices:
      start: {en: Start, id: Awal}
      end: {en: End, id: Akhir}
      both: {en: Both, id: Keduanya}
    informative: true
    axes: [landing_row]
  landing_row.dead_load:
    title: {en: Dead load on the landing beam, id: Beban mati pada balok bordes}
    unit: kN/m
    plausible: [0 kN/m, 150 kN/m]
    axes: [landing_row]
  landing_row.live_load:
    title: {en: Live load on the landing beam, id: Beban hidup pada balok bordes}
    unit: kN/m
    plausible: [0 kN/m, 100 kN/m]
    axes: [landing_row]
  line_load_row.at:
    title: {en: Where, id: Letak}
    help:
      en: "Two points on one straight run of beams, as in A1-B1."
      id: "Dua titik pada satu deret balok lurus, misalnya A1-B1."
    type: text
    informative: true
    axes: [line_load_row]
  line_load_row.stories:
    title: {en: Stories, id: Tingkat}
    help:
      en: "A number, a span such as 2-3, or a list, counted from 1 at the bottom. Left out, it is all of them."
      id: "Nomor, rentang seperti 2-3, atau daftar, dihitung dari 1 di bawah. Bila kosong, berarti semua tingkat."
    type: text
    informative: true
    axes: [line_load_row]
  line_load_row.start:
    title: {en: "Start of the load, from the first point", id: "Awal beban, dari titik pertama"}
    unit: m
    plausible: [0 m, 200 m]
    axes: [line_load_row]
  line_load_row.end:
    title: {en: "End of the load, from the first point", id: "Akhir beban, dari titik pertama"}
    unit: m
    plausible: [0 m, 200 m]
    axes: [line_load_row]
  line_load_row.start_share:
    title: {en: Share of the load at its start, id: Porsi beban di awalnya}
    plausible: [0, 1]
    axes: [line_load_row]
  line_load_row.end_share:
    title: {en: Share of the load at its end, id: Porsi beban di akhirnya}
    plausible: [0, 1]
    axes: [line_load_row]
  line_load_row.dead_load:
    title: {en: Dead load along the line, id: Beban mati sepanjang garis}
    unit: kN/m
    plausible: [0 kN/m, 150 kN/m]
    axes: [line_load_row]
  line_load_row.live_load:
    title: {en: Live load along the line, id: Beban hidup sepanjang garis}
    unit: kN/m
    plausible: [0 kN/m, 100 kN/m]
    axes: [line_load_row]
  support_row.at:
    title: {en: Where, id: Letak}
    help:
      en: "A point (A1), a line (A1-D1), a rectangle (A1:D4), or a list of them."
      id: "Titik (A1), garis (A1-D1), persegi panjang (A1:D4), atau daftarnya."
    type: text
    informative: true
    axes: [support_row]
  support_row.stories:
    title: {en: Story at whose foot it is, id: Tingkat yang ditumpunya}
    help:
      en: "Left out, it is the first story."
      id: "Bila kosong, berarti tingkat pertama."
    type: text
    informative: true
    axes: [support_row]
  support_row.holds:
    title: {en: What it holds, id: Jenis tumpuan}
    help:
      en: "fixed, pinned, or some of x y z rx ry rz."
      id: "fixed (jepit), pinned (sendi), atau sebagian dari x y z rx ry rz."
    type: text
    informative: true
    axes: [support_row]
  column.fc:
    title: {en: "Concrete strength, where it is not the building's", id: "Mutu beton, bila berbeda dari mutu bangunan"}
    unit: MPa
    positive: true
    plausible: [7 MPa, 90 MPa]
    axes: [column]
  beam.fc:
    title: {en: "Concrete strength, where it is not the building's", id: "Mutu beton, bila berbeda dari mutu bangunan"}
    unit: MPa
    positive: true
    plausible: [7 MPa, 90 MPa]
    axes: [beam]
  wall.fc:
    title: {en: "Concrete strength, where it is not the building's", id: "Mutu beton, bila berbeda dari mutu bangunan"}
    unit: MPa
    positive: true
    plausible: [7 MPa, 90 MPa]
    axes: [wall]
