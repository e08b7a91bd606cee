# What an engineer writes under `retrofit`. The pack `retrofit` has the rules, and loads only where there are rows.

axes:
  measure:
    title: {en: Retrofit measures, id: Tindakan perkuatan}
    table: retrofit
    numbered: true
    most: 5000

facts:
  measure.round:
    title: {en: Round, id: Tahap}
    help: {en: The step of the plan in which the measure is added; 1 if left out., id: Tahap rencana saat tindakan ini ditambahkan; 1 bila kosong.}
    type: count
    min: 1
    max: 1000
    plausible: any
    informative: true
    axes: [measure]
  measure.built:
    title: {en: Already built, id: Sudah dilaksanakan}
    type: boolean
    axes: [measure]
  measure.kind:
    title: {en: Kind of measure, id: Jenis tindakan}
    choices:
      jacket: {en: Concrete jacket, id: Jaket beton, also: [jacketing, jaket]}
      frp: {en: FRP wrap, id: Lilitan FRP}
      wall: {en: New concrete wall, id: Dinding geser baru, also: [dinding]}
      remove_infill: {en: Remove infill, id: Bongkar dinding pengisi}
      separate_infill: {en: Part infill from the frame, id: Pisahkan dinding pengisi dari rangka}
    axes: [measure]
  measure.member:
    title: {en: Member, id: Komponen}
    choices:
      column: {en: Column, id: Kolom, also: [columns]}
      beam: {en: Beam, id: Balok, also: [beams]}
      wall: {en: Wall, id: Dinding, also: [walls]}
      infill: {en: Infill, id: Dinding pengisi}
    informative: true
    axes: [measure]
  measure.at:
    title: {en: Where, id: Letak}
    help:
      en: >-
        Points for columns (A1, A1:D4) and lines for the rest (A1-D1), as in the layout.
      id: >-
        Titik untuk kolom (A1, A1:D4) dan garis untuk lainnya (A1-D1), seperti pada denah.
    type: text
    informative: true
    axes: [measure]
  measure.stories:
    title: {en: Stories, id: Tingkat}
    help:
      en: >-
        A number, a span such as 1-2, or a list. Left out, it is all of them.
      id: >-
        Nomor, rentang seperti 1-2, atau daftar. Bila kosong, berarti semua tingkat.
    type: text
    informative: true
    axes: [measure]
  measure.thickness:
    title: {en: Thickness of the jacket on each face, id: Tebal jaket pada tiap sisi}
    unit: mm
    positive: true
    plausible: [50 mm, 300 mm]
    axes: [measure]
  measure.bars:
    title: {en: Bars of the jacket, id: Tulangan jaket}
    help: {en: Such as 12D19., id: Misalnya 12D19.}
    type: text
    notation: bars
    fills: {count: measure.bar_count, smallest: measure.bar_diameter, largest: measure.largest_bar, area: measure.bar_area, signed_plain: measure.plain_bars}
    axes: [measure]
  measure.ties:
    title: {en: Ties of the jacket, id: Sengkang jaket}
    help: {en: Such as D10-100., id: Misalnya D10-100.}
    type: text
    notation: ties
    fills: {legs: measure.tie_legs, diameter: measure.tie_diameter, end_spacing: measure.end_spacing, mid_spacing: measure.mid_spacing, signed_plain: measure.plain_ties}
    axes: [measure]
  measure.wrap:
    title: {en: Form of the wrap, id: Bentuk lilitan}
    choices:
      full: {en: Full wrap, id: Lilitan penuh, also: [penuh]}
      u: {en: U-wrap, id: Lilitan U}
      sides: {en: Two sides, id: Dua sisi}
    axes: [measure]
  measure.plies:
    title: {en: Plies, id: Jumlah lapis}
    type: count
    min: 1
    plausible: [1, 10]
    axes: [measure]
  measure.mark:
    title: {en: Mark of the new wall, id: Tipe dinding baru}
    help: {en: A name from the table `walls`., id: Nama dari tabel `walls`.}
    type: text
    informative: true
    axes: [measure]
  measure.anchored:
    title: {en: The jacket's bars pass through the floors and into the foundation, id: Tulangan jaket menembus pelat lantai dan terangkur ke fondasi}
    help:
      en: >-
        If not, the jacket stops short of the floor and the beams, with a gap, and adds no moment strength.
      id: >-
        Bila tidak, jaket berhenti dengan celah sebelum pelat dan balok, dan tidak menambah kuat momen.
    type: boolean
    default: true
    axes: [measure]
  measure.joint_ties:
    title: {en: Ties of the jacket inside the joints, id: Sengkang jaket di dalam hubungan balok-kolom}
    help: {en: "Such as D10-100, or none.", id: "Misalnya D10-100, atau tidak ada."}
    type: text
    notation: optional_ties
    fills: {present: measure.joint_tied, spacing: measure.joint_spacing}
    axes: [measure]
  measure.end_zone:
    title: {en: Length of each closely tied end, id: Panjang daerah sengkang rapat di tiap ujung}
    unit: mm
    positive: true
    plausible: any
    informative: true
    axes: [measure]
  measure.strip_width:
    title: {en: Width of the FRP strips, id: Lebar pita FRP}
    help: {en: Leave it out for a continuous sheet., id: Kosongkan untuk lembaran menerus.}
    unit: mm
    positive: true
    plausible: [25 mm, 1300 mm]
    axes: [measure]
  measure.strip_spacing:
    title: {en: "Spacing of the FRP strips, centre to centre", id: "Spasi pita FRP, dari as ke as"}
    unit: mm
    positive: true
    plausible: [25 mm, 2000 mm]
    axes: [measure]
