# Parts of a layout that the frame or the checks of its members do not wholly cover.
defaults: {clause: Kokoh, evidence: unsure}

checks:
  layout.landings_judged:
    title: {en: Landing beams, id: Balok bordes}
    statement:
      en: >-
        The beams between floors have been checked by other means, and so have the columns under the hinges that these beams can
        form. The frame holds them as elastic, and does not judge them.
      id: >-
        Balok di antara lantai telah diperiksa dengan cara lain, demikian pula kolom terhadap sendi plastis yang dapat terbentuk
        pada balok itu. Model rangka menganggapnya elastis dan tidak menilainya.
    applies: known(count(landing_row))
    needs_note: true
    shown: [C, NC, U]
    remedy:
      en: Check them by hand or in the model, and answer with a note. Or separate the stair from the frame.
      id: Periksa secara manual atau pada model, lalu jawab dengan catatan. Atau pisahkan tangga dari rangka.
    examples:
      - given: &frame
          concrete.fc: 25 MPa
          stories: [{height: 4 m}, {height: 3 m}]
          columns: [{name: K1, size: 400x400 mm}]
          beams: [{name: B1, size: 300x600 mm}]
          layout: &plan
            grid (m): {x: {A: 0, B: 6, C: 12}, y: {1: 0, 2: 5}}
            columns: [&all {mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
        status: N/A
      - {given: {<<: *frame, layout: {<<: *plan, landings: [{mark: B1, at: A1-B1, height: 2 m}]}}, status: U}
  layout.one_base:
    title: {en: Supports at several levels, id: Tumpuan pada beberapa elevasi}
    statement:
      en: No support stands above the base. One that does takes shear past the stories under it, which flatters their stiffness and drift.
      id: Tidak ada tumpuan di atas dasar. Tumpuan seperti itu menyalurkan geser tanpa melalui tingkat di bawahnya, sehingga kekakuan dan simpangannya tampak lebih baik.
    category: sanity
    applies: known(count(support_row))
    complies: detail_counts(layout.placement).raised_supports == 0
    doubts: [frame.building]
    shown: [NC]
    remedy:
      en: Take the highest supports as the base, or give the results of another program.
      id: Ambil tumpuan tertinggi sebagai dasar, atau isi hasil dari program lain.
    examples:
      - {given: *frame, status: N/A}
      - {given: {<<: *frame, layout: {<<: *plan, supports: [{at: A1, holds: pinned}]}}, status: C}
      - given: {<<: *frame, layout: {<<: *plan, columns: [*all, {mark: K1, at: C1, stories: 2}], supports: [{at: C1, stories: 2, holds: fixed}]}}
        status: NC
  layout.whole_building:
    title: {en: A plane frame taken for the building, id: Portal bidang yang dianggap seluruh bangunan}
    statement:
      en: The model is not a plane frame, which shows neither the other direction nor torsion.
      id: Model bukan portal bidang, yang tidak menunjukkan arah lainnya maupun torsi.
    category: sanity
    applies: known(modelled.program)
    complies: not known(modelled.plane)
    doubts: [layout.shapes]
    shown: [NC]
    remedy: {en: Model the building in three dimensions., id: Modelkan bangunan secara tiga dimensi.}
    examples:
      - {given: {modelled: {program: ETABS, plane: x}}, status: NC}
      - {given: {modelled: {program: ETABS}}, status: C}
      - {status: N/A}
