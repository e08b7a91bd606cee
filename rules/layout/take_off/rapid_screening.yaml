# The answers of the rapid screening against what the layout shows.
with: [fema-p154]
defaults: {clause: Kokoh, evidence: recalled, fixed: true, shown: [NC]}

quantities:
  rvs.severe_in_layout:
    title:
      en: The layout has short columns, infill that stops, or a system that moves to another line
      id: Denah memiliki kolom pendek, dinding pengisi yang terputus, atau sistem yang berpindah garis
    type: boolean
    formula:
      any:
        - if_unknown(any(offsets(layout.shapes).out_of_plane, over=story), false)
        - if_unknown(any(layout.infill_stops, over=direction), false)
        - if_unknown(any(placed_infill.partial and placed_infill.meets_column, over=placed_infill), false)
    examples:
      - given: &frame
          stories: &two [&floor {height: 3.5 m, slab_thickness: 120 mm}, *floor]
          columns: &k1 [{name: K1, size: 400x400 mm}]
          beams: &b1 [{name: B1, size: 300x600 mm}]
          layout:
            grid (m): &grid {x: {A: 0, B: 7, C: 14}, y: {1: 0, 2: 7, 3: 14}}
            columns: &columns [{mark: K1, at: "A1:C3"}]
            beams: &beams [{mark: B1, at: "A1:C3"}]
            slabs: &slabs [{at: "A1:C3"}]
        value: false
      - given:
          stories: *two
          columns: *k1
          beams: *b1
          infills: &p1 [{name: P1, thickness: 110 mm}]
          layout: &parapets {grid (m): *grid, columns: *columns, beams: *beams, slabs: *slabs, infills: [{mark: P1, at: A1-C1, height: 2 m}]}
        value: true

checks:
  sanity.rapid_layout_vertical:
    title: {en: Vertical irregularity against the layout, id: Ketidakberaturan vertikal terhadap denah}
    statement:
      en: Short columns, infill that stops or an out-of-plane setback are a severe irregularity. A setback in the plane is a moderate one.
      id: Kolom pendek, dinding pengisi yang terputus, atau pergeseran tegak lurus bidang adalah ketidakberaturan berat. Pergeseran sebidang adalah ketidakberaturan sedang.
    applies: known(rvs.vertical_irregularity)
    cases:
      - when: rvs.severe_in_layout
        then: rvs.vertical_irregularity == "severe"
      - otherwise: rvs.vertical_irregularity != "none" or not any(offsets(layout.shapes).in_plane, over=story)
    doubts: [{rvs.vertical_irregularity: '"severe" if rvs.severe_in_layout else "moderate"'}]
    remedy: &mend {en: Mend the answer of the rapid screening or the layout., id: Perbaiki jawaban rapid screening atau denahnya.}
    examples:
      - {given: {stories: *two, columns: *k1, beams: *b1, infills: *p1, layout: *parapets, rvs.vertical_irregularity: moderate}, status: NC}
      - {given: {stories: *two, columns: *k1, beams: *b1, infills: *p1, layout: *parapets, rvs.vertical_irregularity: severe}, status: C}
      - {given: *frame, status: N/A}
  sanity.rapid_layout_plan:
    title: {en: Plan irregularity against the layout, id: Ketidakberaturan denah terhadap gambar denah}
    statement:
      en: A floor that reaches over 20 ft (6.1 m) beyond a re-entrant corner, both ways, is a plan irregularity.
      id: Lantai yang menonjol lebih dari 20 ft (6,1 m) dari sudut dalam, pada kedua arah, adalah ketidakberaturan denah.
    applies: any(all(layout.floor_projection > 20 * ft, over=direction), over=story)
    complies: rvs.plan_irregularity
    doubts: [{rvs.plan_irregularity: true}]
    remedy: *mend
    examples:
      - given:
          stories: *two
          columns: *k1
          beams: *b1
          layout:
            grid (m): {x: {A: 0, B: 7, C: 13.2}, y: {1: 0, 2: 7, 3: 13.2}}
            columns: &ell_columns [{mark: K1, at: "A1:C3"}, {mark: none, at: C3}]
            beams: &ell_beams [{mark: B1, at: "A1:C3"}, {mark: none, at: [B3-C3, C2-C3]}]
            slabs: &ell [{at: "A1:C3"}, {mark: none, at: "B2:C3"}]
          rvs.plan_irregularity: no
        status: NC
      - given:
          stories: *two
          columns: *k1
          beams: *b1
          layout: {grid (m): {x: {A: 0, B: 7, C: 13}, y: {1: 0, 2: 7, 3: 14}}, columns: *ell_columns, beams: *ell_beams, slabs: *ell}
          rvs.plan_irregularity: no
        status: N/A
