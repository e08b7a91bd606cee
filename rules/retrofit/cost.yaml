# The cost of the planned measures: by the user's unit rates, and by relative weights.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

tables:
  retrofit.weight_table:
    title: {en: Relative weights of the work, id: Bobot relatif pekerjaan}
    help:
      en: For 1 m³ of concrete, 1 kg of bars, and 1 m² of a ply of FRP or of infill. They are a rough guess, and no prices.
      id: Untuk 1 m³ beton, 1 kg tulangan, dan 1 m² satu lapis FRP atau dinding pengisi. Ini perkiraan kasar, bukan harga.
    by: [work]
    rows: {concrete: 1, steel: 0.005, frp: 0.3, remove_infill: 0.1, separate_infill: 0.08}

functions:
  retrofit.priced:
    title: {en: An amount times its rate; no amount needs no rate, id: Volume dikali harganya; tanpa volume harga tidak diperlukan}
    arguments: {amount: 1, rate: 1}
    formula: amount * rate if if_unknown(amount > 0, true) else 0
    examples:
      - {with: {amount: 0.5, rate: 3}, value: 1.5}
      - {with: {amount: 0, rate: 3}, value: 0}
  retrofit.row_cost:
    title: {en: Cost of a row at given rates, id: Biaya satu baris menurut harga yang diberikan}
    arguments: {concrete: 1, steel: 1, frp: 1, infill: 1}
    formula: >-
      retrofit.priced(measure.concrete / m ** 3, concrete) + retrofit.priced(measure.steel / kg, steel) +
      retrofit.priced(measure.frp_area / m ** 2, frp) + retrofit.priced(measure.infill_area / m ** 2, infill)
    examples:
      # The panel is 5.6 m by 3.5 m clear.
      - given: &cleared
          concrete: {fc: 25 MPa}
          rebar: {fy: 400 MPa, fyt: 400 MPa}
          stories: [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, cover: 30 mm}]
          beams: [{name: B1, size: 300x500 mm}]
          infills: [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            slabs: [{at: "A1:B2"}]
            infills: [{mark: P1, at: A1-B1}]
          retrofit: [{built: true, kind: remove_infill, at: A1-B1}]
        with: {concrete: 1, steel: 1, frp: 1, infill: 2}
        value: 39.2

quantities:
  retrofit.has_rates:
    title: {en: The file gives unit rates, id: Berkas memuat harga satuan}
    type: boolean
    formula:
      any:
        - known(unit_rates.concrete)
        - known(unit_rates.steel)
        - known(unit_rates.frp)
        - known(unit_rates.remove_infill)
        - known(unit_rates.separate_infill)
    examples:
      - {given: *cleared, value: false}
      - {given: {<<: *cleared, unit_rates.frp: 900}, value: true}
  measure.cost:
    title: {en: Cost of the row by the unit rates, id: Biaya baris menurut harga satuan}
    applies: known(measure.kind) and retrofit.has_rates
    formula: >-
      retrofit.row_cost(unit_rates.concrete, unit_rates.steel, unit_rates.frp,
      unit_rates.separate_infill if measure.kind == "separate_infill" else unit_rates.remove_infill)
    examples:
      - {given: {<<: *cleared, unit_rates: {remove_infill: 10, separate_infill: 20}}, value: 196}
      - given: {<<: *cleared, unit_rates: {remove_infill: 10, separate_infill: 20}, retrofit: [{built: true, kind: separate_infill, at: A1-B1}]}
        value: 392
      - {given: {<<: *cleared, unit_rates.frp: 900}, value: unknown}
      - {given: *cleared, value: n/a}
  measure.relative_cost:
    title: {en: Relative cost of the row, id: Biaya relatif baris}
    applies: known(measure.kind)
    formula: >-
      retrofit.row_cost(retrofit.weight_table("concrete"), retrofit.weight_table("steel"), retrofit.weight_table("frp"),
      retrofit.infill_weight)
    examples:
      - {given: *cleared, value: 1.96}
  retrofit.infill_weight:
    title: {en: Relative weight of the work on the row's infill, id: Bobot relatif pekerjaan dinding pengisi pada baris}
    applies: known(measure.kind)
    formula: retrofit.weight_table("separate_infill" if measure.kind == "separate_infill" else "remove_infill")
    examples:
      - {given: *cleared, value: 0.1}
      - {given: {<<: *cleared, retrofit: [{built: true, kind: separate_infill, at: A1-B1}]}, value: 0.08}
  retrofit.cost:
    title: {en: Cost of the plan by the unit rates, id: Biaya rencana menurut harga satuan}
    help:
      en: The cost is of the measures alone. It leaves out foundations, finishes, services and lost use.
      id: Biaya ini hanya untuk perkuatannya, tanpa fondasi, finishing, utilitas, dan kerugian karena bangunan tidak terpakai.
    applies: retrofit.in_force and retrofit.has_rates
    formula: sum(measure.cost if measure.planned else 0, over=measure)
    examples:
      - {given: {<<: *cleared, unit_rates.remove_infill: 10}, value: 0}
      - {given: *cleared, value: n/a}
  retrofit.relative_cost:
    title: {en: "Relative cost of the plan, in m³ of concrete", id: "Biaya relatif rencana, setara m³ beton"}
    help:
      en: >-
        This is no price. By Kokoh's rough weights, 1 m³ of concrete counts as 1, 1 kg of bars as 0.005, 1 m² of a ply of FRP
        as 0.3, and 1 m² of infill as 0.1 if removed or 0.08 if parted. Foundations and finishes are left out. Give
        unit_rates for a cost.
      id: >-
        Ini bukan harga. Menurut bobot kasar Kokoh, 1 m³ beton bernilai 1, 1 kg tulangan 0,005, 1 m² satu lapis FRP 0,3, dan
        1 m² dinding pengisi 0,1 bila dibongkar atau 0,08 bila dipisahkan. Fondasi dan finishing tidak dihitung. Isi
        unit_rates untuk memperoleh biaya.
    applies: retrofit.in_force
    formula: sum(measure.relative_cost if measure.planned else 0, over=measure)
    examples:
      - {given: *cleared, value: 0}
