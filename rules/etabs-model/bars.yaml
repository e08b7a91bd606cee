# A model is not a survey: the bars that it lacks, and bars given for a size that has since changed.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  column.resized_from:
    title: {en: Size before the model changed, id: Ukuran sebelum model berubah}
    type: text
    axes: [column]
  beam.resized_from:
    title: {en: Size before the model changed, id: Ukuran sebelum model berubah}
    type: text
    axes: [beam]
  wall.resized_from:
    title: {en: Size before the model changed, id: Ukuran sebelum model berubah}
    type: text
    axes: [wall]

checks:
  etabs.column_resized:
    title: {en: Bars of a column whose size has changed, id: Tulangan kolom yang ukurannya berubah}
    statement:
      en: The column's size has not changed in the model since its bars were given.
      id: Ukuran kolom dalam model tidak berubah sejak tulangannya diisi.
    category: sanity
    complies: not known(column.resized_from)
    doubts:
      - column.bar_count
      - column.bar_diameter
      - column.bar_area
      - column.end_spacing
      - column.mid_spacing
      - column.tie_diameter
      - column.lap_length
      - column.joint_spacing
      - column.joint_tied
      - column.hook_angle
      - column.yield_moment
    shown: [NC]
    remedy:
      en: Check the bars against the new size, and delete `resized_from` from the mark's row.
      id: Periksa tulangan terhadap ukuran baru, lalu hapus `resized_from` dari baris tipe itu.
    examples:
      - {given: {columns: [{name: M1, size: 40x40 cm, resized_from: 40x50 cm}]}, status: NC}
      - {given: {columns: [{name: M1, size: 40x40 cm}]}, status: C}
  etabs.beam_resized:
    title: {en: Bars of a beam whose size has changed, id: Tulangan balok yang ukurannya berubah}
    statement:
      en: The beam's size has not changed in the model since its bars were given.
      id: Ukuran balok dalam model tidak berubah sejak tulangannya diisi.
    category: sanity
    complies: not known(beam.resized_from)
    doubts:
      - beam.top_count
      - beam.top_area
      - beam.bottom_count
      - beam.bottom_area
      - beam.top_continuous_count
      - beam.bottom_continuous_count
      - beam.end_spacing
      - beam.mid_spacing
      - beam.stirrup_diameter
      - beam.hook_angle
      - beam.lap_distance
      - beam.hogging_moment
      - beam.sagging_moment
    shown: [NC]
    remedy:
      en: Check the bars against the new size, and delete `resized_from` from the mark's row.
      id: Periksa tulangan terhadap ukuran baru, lalu hapus `resized_from` dari baris tipe itu.
    examples:
      - {given: {beams: [{name: M1, size: 30x50 cm, resized_from: 30x60 cm}]}, status: NC}
      - {given: {beams: [{name: M1, size: 30x50 cm}]}, status: C}
  etabs.wall_resized:
    title: {en: Bars of a wall whose size has changed, id: Tulangan dinding yang ukurannya berubah}
    statement:
      en: The wall's size has not changed in the model since its bars were given.
      id: Ukuran dinding dalam model tidak berubah sejak tulangannya diisi.
    category: sanity
    complies: not known(wall.resized_from)
    doubts:
      - wall.vertical_spacing
      - wall.horizontal_spacing
      - wall.vertical_ratio
      - wall.horizontal_ratio
      - wall.boundary_spacing
      - wall.yield_moment
    shown: [NC]
    remedy:
      en: Check the bars against the new size, and delete `resized_from` from the mark's row.
      id: Periksa tulangan terhadap ukuran baru, lalu hapus `resized_from` dari baris tipe itu.
    examples:
      - {given: {walls: [{name: M1, thickness: 200 mm, resized_from: 250 mm}]}, status: NC}
      - {given: {walls: [{name: M1, thickness: 200 mm}]}, status: C}

notes:
  etabs.column_bars_wanted:
    title: {en: The real bars of the columns, id: Tulangan kolom yang sebenarnya}
    when: known(count(column)) and not (known(column.bar_area) and known(column.end_spacing))
    text:
      en: "Give the bars and ties of these columns from the drawings or the site, the most decisive first: {column}."
      id: "Isikan tulangan dan sengkang kolom berikut dari gambar atau lapangan, mulai dari yang paling menentukan: {column}."
    examples:
      - {given: {columns: [{name: M1, size: 40x40 cm, bars: 8D19}]}, value: true}
      - {given: {columns: [{name: M1, size: 40x40 cm, bars: 8D19, ties: D10-150}]}, value: false}
      - {given: {columns: [{name: M1, size: 40x40 cm, ties: D10-150}]}, value: true}
      - {value: false}
  etabs.beam_bars_wanted:
    title: {en: The real bars of the beams, id: Tulangan balok yang sebenarnya}
    when: known(count(beam)) and not (known(beam.top_area) and known(beam.end_spacing))
    text:
      en: "Give the bars and stirrups of these beams from the drawings or the site, the most decisive first: {beam}."
      id: "Isikan tulangan dan sengkang balok berikut dari gambar atau lapangan, mulai dari yang paling menentukan: {beam}."
    examples:
      - {given: {beams: [{name: M1, size: 30x50 cm, top: 5D19}]}, value: true}
      - {given: {beams: [{name: M1, size: 30x50 cm, top: 5D19, stirrups: D10-150}]}, value: false}
      - {given: {beams: [{name: M1, size: 30x50 cm, stirrups: D10-150}]}, value: true}
      - {value: false}
  etabs.wall_bars_wanted:
    title: {en: The real bars of the walls, id: Tulangan dinding yang sebenarnya}
    when: known(count(wall)) and not (known(wall.vertical_ratio) and known(wall.horizontal_ratio))
    text:
      en: "Give the bars of these walls from the drawings or the site, the most decisive first: {wall}."
      id: "Isikan tulangan dinding berikut dari gambar atau lapangan, mulai dari yang paling menentukan: {wall}."
    examples:
      - {given: {walls: [{name: M1, thickness: 200 mm, vertical: D10-200}]}, value: true}
      - {given: {walls: [{name: M1, thickness: 200 mm, vertical: D10-200, horizontal: D10-200}]}, value: false}
      - {given: {walls: [{name: M1, thickness: 200 mm, horizontal: D10-200}]}, value: true}
      - {value: false}
