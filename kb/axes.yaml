# A value's axes keep this order, and a list runs along the last one.
axes:
  hazard:
    title: {en: Hazard, id: Bahaya seismik}
    labels: [BSE-1E, BSE-2E]
    optional: [BSE-1N, BSE-2N]
  record:
    title: {en: Record, id: Rekaman}
    help:
      en: One row for each ground motion. Its files must be in the building's folder.
      id: Satu baris untuk setiap gerak tanah. Berkasnya harus ada di folder bangunan.
    table: records
    most: 100
  direction: {title: {en: Direction, id: Arah}, labels: [x, y]}
  curve: {title: {en: Curve, id: Kurva}, ragged: true, most: 50}
  line:
    title: {en: Line of resistance, id: Garis penahan}
    help:
      en: With flexible diaphragms, one row for each line of walls or frames.
      id: Untuk diafragma fleksibel, satu baris untuk setiap garis dinding atau rangka.
    table: lines
    most: 2000
  column: {title: {en: Column, id: Kolom}, table: columns, most: 2000}
  beam: {title: {en: Beam, id: Balok}, table: beams, most: 2000}
  wall: {title: {en: Wall, id: Dinding}, table: walls, most: 2000}
  action:
    title: {en: Action, id: Aksi}
    help:
      en: For Tier 3, one row for each force or deformation of a member, at one hazard.
      id: Untuk Tier 3, satu baris untuk setiap gaya atau deformasi komponen, pada satu level bahaya seismik.
    table: actions
    most: 20000
  layer: {title: {en: Soil layer, id: Lapisan tanah}, table: layers, numbered: true, most: 500}
  mode: {title: {en: Mode, id: Ragam}, numbered: true, ragged: true, most: 1000}
  story: {title: {en: Story, id: Tingkat}, table: stories, numbered: true, most: 200}
  point: {title: {en: Point, id: Titik}, numbered: true, ragged: true, most: 5000}
  step: {title: {en: Step, id: Langkah}, numbered: true, ragged: true, most: 5000}
