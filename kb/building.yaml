facts:
  building.risk_category:
    title: {en: Risk category, id: Kategori risiko}
    help:
      en: A hospital with surgery or an emergency unit is IV.
      id: Rumah sakit dengan fasilitas bedah atau unit gawat darurat termasuk IV.
    choices:
      I: {en: I, id: I, also: ["1"]}
      II: {en: II, id: II, also: ["2"]}
      III: {en: III, id: III, also: ["3"]}
      IV: {en: IV, id: IV, also: ["4"]}
    tolerance: any
  building.year_built:
    title: {en: Year built, id: Tahun dibangun}
    type: count
    min: 1000
    max: 2200
    plausible: [1600, 2100]
  building.design_code:
    title: {en: Code that it was designed to, id: Peraturan yang dipakai dalam desain}
    type: text
    informative: true
  building.address:
    title: {en: Address, id: Alamat}
    type: text
    informative: true
  building.story_count:
    title: {en: Number of stories, id: Jumlah tingkat}
    symbol: n
    type: count
    positive: true
    max: 200
    plausible: [1, 130]
    tolerance: any
    formula: count(story)
    examples:
      - {given: {stories: [{height: 3 m}, {height: 3 m}]}, value: 2}
      - {value: unknown}
  building.height:
    title: {en: Height from the base to the roof, id: Tinggi dari dasar sampai atap}
    symbol: hn
    unit: m
    positive: true
    plausible: [1.8 m, 650 m]
    tolerance: any
    formula: sum(story.height, over=story)
    examples:
      - {given: {stories: [{height: 4 m}, {height: 3.5 m}]}, value: 7.5 m}
  building.weight:
    title: {en: Effective seismic weight, id: Berat seismik efektif}
    symbol: W
    unit: kN
    positive: true
    plausible: [10 kN, 10000000 kN]
    tolerance: any
    formula: sum(story.weight, over=story)
    examples:
      - {given: {stories: [{weight: 400 kN}, {weight: 250 kN}]}, value: 650 kN}
  building.length:
    title: {en: Plan dimension along the direction, id: Ukuran denah searah sumbu}
    unit: m
    positive: true
    axes: [direction]
    plausible: [2 m, 500 m]

checks:
  scope.checklists:
    title: {en: Choice of checklists, id: Pemilihan checklist}
    statement:
      en: Enough is known about the building to choose every checklist that applies.
      id: Data bangunan cukup untuk memilih semua checklist yang berlaku.
    remedy: {en: Give the missing facts., id: Lengkapi data yang belum ada.}
    clause: Kokoh
    evidence: corroborated
    needs_note: true
    shown: []  # the engine adds its row, where a checklist is undecided
    examples:
      - {status: U}
