# What `kokoh retrofit` may choose from. These are usual sizes, and no standard's. An overlay can replace them.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  retrofit_search.avoid:
    title: {en: Places where no work may be done, id: Tempat yang tidak boleh dikerjakan}
    help:
      en: Points, lines and rectangles of the grid, each with its stories in brackets if not all, such as B2:C3 (1).
      id: Titik, garis, dan persegi pada grid, dengan tingkatnya dalam kurung bila tidak semua, misalnya B2:C3 (1).
    type: text
    informative: true
  retrofit_search.without:
    title: {en: Kinds of measure that are ruled out, id: Jenis perkuatan yang tidak boleh dipakai}
    help:
      en: Any of jacket, frp, wall, remove_infill and separate_infill.
      id: Pilih dari jacket, frp, wall, remove_infill, dan separate_infill.
    type: text
    informative: true
  retrofit_search.favour_outside:
    title: {en: Work on outside members is favoured, id: Pekerjaan pada komponen luar diutamakan}
    type: boolean
    default: false
    informative: true
  retrofit_search.inside_factor:
    title: {en: How many times inside work counts where outside work is favoured, id: Faktor pengali pekerjaan di dalam bila pekerjaan luar diutamakan}
    min: 1
    plausible: any
    default: 3
    informative: true
  retrofit_search.most_sizes:
    title: {en: "Most sizes of jacket, and of new wall", id: Jumlah ukuran jaket dan dinding baru yang terbanyak}
    type: count
    min: 1
    plausible: any
    default: 2
    informative: true
  retrofit_search.effort:
    title: {en: "Effort of the search, where 1 is usual", id: "Upaya pencarian, biasanya 1"}
    positive: true
    max: 1000
    plausible: any
    default: 1
    informative: true
  retrofit_search.note:
    title: {en: What the search said of its proposal, id: Keterangan pencarian tentang usulannya}
    type: text
    informative: true

tables:
  # In each table of sizes the rows count from 1, the lightest.
  retrofit_search.jackets:
    title: {en: Jackets that the search may use, id: Jaket yang dapat dipilih pencarian}
    type: text
    by: [size, key]
    columns: [thickness, bars, ties]
    rows:
      1: [75 mm, 8D16, D10-100]
      2: [100 mm, 12D19, D10-100]
      3: [125 mm, 16D22, D13-100]
      4: [175 mm, 20D25, 4D13-100]
  retrofit_search.walls:
    title: {en: Walls that the search may use, id: Dinding yang dapat dipilih pencarian}
    type: text
    by: [size, key]
    columns: [name, thickness, vertical, horizontal, boundary_bars, boundary_ties]
    rows:
      1: [RW150, 150 mm, 2D10-200, 2D10-200, 4D16, D10-100]
      2: [RW200, 200 mm, 2D13-200, 2D13-200, 6D19, D10-100]
      3: [RW300, 300 mm, 2D16-150, 2D16-150, 10D22, D13-100]
  retrofit_search.wraps:
    title: {en: FRP wraps that the search may use, id: Lilitan FRP yang dapat dipilih pencarian}
    help:
      en: Each is its form and its plies.
      id: Masing-masing berisi bentuk dan jumlah lapisnya.
    type: text
    by: [size, member]
    columns: [column, beam, wall]
    rows:
      1: [full 1, u 1, sides 1]
      2: [full 2, u 2, sides 2]
      3: [full 4, u 4, sides 4]
  retrofit_search.products:
    title: {en: Products that the search specifies where the file names none, id: Produk yang disyaratkan pencarian bila berkas tidak menyebutnya}
    help:
      en: A plain carbon sheet, and the pressure that the bracing of a parted panel must bear. They are written on each row.
      id: Lembar karbon biasa, dan tekanan yang harus ditahan penopang panel yang dipisahkan. Nilainya ditulis pada tiap baris.
    type: text
    by: [kind, key]
    rows:
      frp: {fibre: carbon, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.015}
      separate_infill: {face_capacity: 5 kPa}
  retrofit_search.remedies:
    title: {en: "What the search tries on a failing member, the cheapest first", id: "Yang dicoba pencarian pada komponen yang gagal, dari yang termurah"}
    help:
      en: Here `wall` is a heavier new wall. For any other failure the search stiffens the building.
      id: Di sini `wall` berarti dinding baru yang lebih besar. Untuk kegagalan lain, pencarian memperkaku bangunan.
    type: text
    by: [member, governing action]
    rows:
      column: {shear: frp jacket, flexure: jacket, compression: jacket, tension: jacket, joint: jacket}
      beam: {shear: frp}
      wall: {shear: wall frp, flexure: wall, compression: wall, tension: wall, face: wall}
      infill: {shear: separate_infill remove_infill, face: separate_infill remove_infill}
  retrofit_search.own_faults:
    title: {en: Failures that the search mends before any other, id: Kegagalan yang lebih dahulu diatasi pencarian}
    help:
      en: A stiffer building would not mend them.
      id: Bangunan yang lebih kaku tidak akan mengatasinya.
    type: text
    by: [member]
    rows: {infill: face}
