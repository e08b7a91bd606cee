# A row of the layout places a mark. Each member that it places is a label of a `placed_` axis.

axes:
  x_line:
    title: {en: Grid line along x, id: As arah x}
    most: 200
  y_line:
    title: {en: Grid line along y, id: As arah y}
    most: 200
  named_point:
    title: {en: Point off the grid, id: Titik di luar as}
    most: 2000
  panel:
    title: {en: Infill, id: Dinding pengisi}
    table: infills
    most: 2000
  diagonal:
    title: {en: Brace, id: Bresing}
    table: braces
    most: 2000
  column_row:
    title: {en: Layout of columns, id: Denah kolom}
    table: layout.columns
    numbered: true
    most: 5000
  beam_row:
    title: {en: Layout of beams, id: Denah balok}
    table: layout.beams
    numbered: true
    most: 5000
  wall_row:
    title: {en: Layout of walls, id: Denah dinding}
    table: layout.walls
    numbered: true
    most: 5000
  infill_row:
    title: {en: Layout of infill, id: Denah dinding pengisi}
    table: layout.infills
    numbered: true
    most: 5000
  brace_row:
    title: {en: Layout of braces, id: Denah bresing}
    table: layout.braces
    numbered: true
    most: 5000
  slab_row:
    title: {en: Layout of slabs, id: Denah pelat}
    table: layout.slabs
    numbered: true
    most: 5000
  load_row:
    title: {en: Layout of point loads, id: Denah beban titik}
    table: layout.loads
    numbered: true
    most: 5000
  landing_row:
    title: {en: Layout of landing beams, id: Denah balok bordes}
    table: layout.landings
    numbered: true
    most: 5000
  line_load_row:
    title: {en: Layout of line loads, id: Denah beban garis}
    table: layout.line_loads
    numbered: true
    most: 5000
  support_row:
    title: {en: Layout of supports, id: Denah tumpuan}
    table: layout.supports
    numbered: true
    most: 5000
  property:
    title: {en: Model properties, id: Properti model}
    table: layout.properties
    most: 5000
  placed_column:
    title: {en: Column, id: Kolom}
    placed: true
    most: 20000
  placed_beam:
    title: {en: Beam, id: Balok}
    placed: true
    most: 20000
  placed_wall:
    title: {en: Wall, id: Dinding}
    placed: true
    most: 20000
  placed_infill:
    title: {en: Infill panel, id: Dinding pengisi}
    placed: true
    most: 20000
  placed_brace:
    title: {en: Brace, id: Bresing}
    placed: true
    most: 20000
  placed_slab:
    title: {en: Slab, id: Pelat}
    placed: true
    most: 20000
  placed_load:
    title: {en: Point load, id: Beban titik}
    placed: true
    most: 20000
  infill_state:
    title: {en: Frame, id: Rangka}
    labels: [infilled, bare]
    choices:
      infilled: {en: with infill, id: dengan dinding pengisi}
      bare: {en: without infill, id: tanpa dinding pengisi}
  beam_end:
    title: {en: End of the beam, id: Ujung balok}
    labels: [start, end]
  gravity_load:
    title: {en: Gravity load, id: Beban gravitasi}
    labels: [dead, live]
