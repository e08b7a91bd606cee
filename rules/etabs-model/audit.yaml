# The usual mistakes of a model. An evaluation weighs and cracks the frame itself, so most of them
# put only ETABS's own results in doubt.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  etabs.added_dead:
    title: {en: Dead load in the model besides self-weight, id: Beban mati dalam model selain berat sendiri}
    unit: kN
    plausible: any
  etabs.added_dead_in_mass:
    title: {en: The part of that load in the mass source, id: Bagian beban itu yang masuk sumber massa}
    unit: kN
    plausible: any
  etabs.other_load:
    title: {en: Downward load that is neither dead nor live, id: Beban ke bawah yang bukan beban mati maupun hidup}
    unit: kN
    plausible: any
  etabs.wall_like_load:
    title:
      en: Largest dead load on a null line, or on part of a beam
      id: Beban mati terbesar pada null line, atau pada sebagian balok
    unit: kN/m
    plausible: any

quantities:
  etabs.self_weight_count:
    title: {en: Times that the mass source counts self-weight, id: Berapa kali sumber massa menghitung berat sendiri}
    fixed: true
    formula: if_unknown(modelled.mass.self_weight, 0) + (1 if modelled.element_mass else 0)
    examples:
      - {given: &twice {modelled: {mass: {self_weight: 1}, element_mass: true}}, value: 2}
      - {given: &once {modelled: {mass: {self_weight: 1}, element_mass: false}}, value: 1}
      - {given: {modelled.element_mass: false}, value: 0}
  etabs.has_results:
    title: {en: ETABS's results are given, id: Hasil ETABS tersedia}
    type: boolean
    fixed: true
    formula:
      any:
        - any(known(given(modal.period)), over=mode)
        - any(known(given(design.period)) or known(given(design.base_shear)), over=direction)
        - any(known(given(design.story_shear)), over=(direction, story))
        - any(known(given(linear.base_shear)) or known(given(linear.story_shear)), over=(hazard, direction, story))
        - any(known(given(design.drift_ratio)) or known(given(design.displacement)), over=(direction, story))
        - any(known(given(linear.drift_ratio)) or known(given(linear.displacement)), over=(hazard, direction, story))
    examples:
      - {given: {modal.period: [0.5 s]}, value: true}
      - {given: {stories: [{height: 3 m}], design.drift_ratio: 0.002}, value: true}
      - {given: {stories: [{height: 3 m}], linear.displacement: 20 mm}, value: true}
      - {given: {stories: [{height: 3 m}]}, value: false}

checks:
  etabs.finishes_in_mass:
    title: {en: Finishes and walls missing from the mass source, id: Beban finishing dan dinding tidak masuk sumber massa}
    statement:
      en: The model's mass source takes at least 95% of the dead load that is added to its self-weight.
      id: Sumber massa model mengambil paling sedikit 95% beban mati tambahan.
    category: sanity
    applies: known(etabs.added_dead)
    complies: etabs.added_dead_in_mass >= 0.95 * etabs.added_dead
    doubts: &results
      - modal.period: unknown() if etabs.has_results else modal.period
      - design.period: unknown() if etabs.has_results else design.period
      - design.base_shear: unknown() if etabs.has_results else design.base_shear
      - design.story_shear: unknown() if etabs.has_results else design.story_shear
      - design.displacement: unknown() if etabs.has_results else design.displacement
      - design.drift_ratio: unknown() if etabs.has_results else design.drift_ratio
      - linear.base_shear: unknown() if etabs.has_results else linear.base_shear
      - linear.story_shear: unknown() if etabs.has_results else linear.story_shear
      - linear.displacement: unknown() if etabs.has_results else linear.displacement
      - linear.drift_ratio: unknown() if etabs.has_results else linear.drift_ratio
    shown: [NC]
    remedy:
      en: Add the superimposed dead patterns to the mass source in ETABS, run it, and import the model and its results again.
      id: Tambahkan pola beban mati tambahan ke sumber massa di ETABS, jalankan, lalu impor ulang model dan hasilnya.
    examples:
      - {given: {etabs: {added_dead: 1000 kN, added_dead_in_mass: 950 kN}}, status: C}
      - {given: {etabs: {added_dead: 1000 kN, added_dead_in_mass: 940 kN}}, status: NC}
      - {status: N/A}
  etabs.self_weight_once:
    title: {en: Self-weight in the mass source, id: Berat sendiri dalam sumber massa}
    statement:
      en: The mass of the elements and the self-weight in the patterns add up to the structure's weight, within 10%.
      id: Massa elemen dan berat sendiri dalam pola beban berjumlah sama dengan berat struktur, dengan selisih paling besar 10%.
    category: sanity
    applies: known(modelled.element_mass)
    complies: abs(etabs.self_weight_count - 1) <= 0.1
    doubts: *results
    shown: [NC]
    remedy:
      en: >-
        Take self-weight from the elements or from one pattern, not from both. If it is typed in as a load, take it out of
        the layout's loads, or an evaluation counts it twice.
      id: >-
        Ambil berat sendiri dari elemen atau dari satu pola beban, bukan dari keduanya. Bila diketik sebagai beban, keluarkan dari
        beban pada denah agar evaluasi tidak menghitungnya dua kali.
    examples:
      - {given: *twice, status: NC}
      - {given: *once, status: C}
      - {given: {modelled: {mass: {self_weight: 1.1}, element_mass: false}}, status: C}
      - {given: {modelled: {mass: {self_weight: 0.9}, element_mass: false}}, status: C}
      - {given: {modelled: {mass: {self_weight: 0.897}, element_mass: false}}, status: NC}
      - {status: N/A}
  etabs.floors_finished:
    title: {en: Floors with no finishes, id: Lantai tanpa beban finishing}
    statement:
      en: The slabs, or the beams, carry some dead load besides their own weight.
      id: Pelat, atau balok, memikul beban mati selain berat sendirinya.
    category: sanity
    applies: known(etabs.added_dead)
    complies:
      any:
        - etabs.added_dead > 0
        - if_unknown(any(story.superimposed_load > 0, over=story), false)
    doubts: [layout.weights]
    shown: [NC]
    remedy:
      en: Give each story's `superimposed_load`, for its screed, tiles, ceiling and services.
      id: Isikan `superimposed_load` tiap tingkat, untuk spesi, penutup lantai, plafon, dan instalasi.
    examples:
      - {given: {etabs.added_dead: 0 kN, stories: [{superimposed_load: 0 kPa}]}, status: NC}
      - {given: {etabs.added_dead: 0 kN, stories: [{superimposed_load: 1 kPa}]}, status: C}
      - {given: {etabs.added_dead: 10 kN}, status: C}
      - {status: N/A}
  etabs.loads_typed:
    title: {en: Load type of the permanent loads, id: Tipe beban untuk beban tetap}
    statement:
      en: Patterns that are neither dead nor live, which an evaluation leaves out, weigh at most 5% of the added dead load.
      id: Pola beban yang bukan mati maupun hidup, yang tidak dipakai dalam evaluasi, paling besar 5% dari beban mati tambahan.
    category: sanity
    applies: known(etabs.other_load)
    complies: etabs.other_load <= 0.05 * etabs.added_dead
    doubts: [layout.weights]
    shown: [NC]
    remedy:
      en: If they are finishes or walls, give them the type Super Dead in ETABS and import again. If not, answer C with a note.
      id: Bila itu beban finishing atau dinding, ubah tipenya menjadi Super Dead di ETABS lalu impor ulang. Bila bukan, jawab C dengan catatan.
    examples:
      - {given: {etabs: {added_dead: 1000 kN, other_load: 50 kN}}, status: C}
      - {given: {etabs: {added_dead: 1000 kN, other_load: 51 kN}}, status: NC}
      - {status: N/A}
  etabs.infill_modelled:
    title: {en: Infill missing from an infilled building, id: Dinding pengisi bangunan belum ditempatkan}
    statement:
      en: A building of type C3, or whose model has line loads of 2 kN/m that may be brick walls, has infill in its layout.
      id: Bangunan tipe C3, atau yang modelnya memuat beban garis 2 kN/m yang mungkin dinding bata, memuat dinding pengisi pada denahnya.
    category: sanity
    applies:
      any:
        - if_unknown(any(building.type in ("C3", "C3a"), over=direction), false)
        - if_unknown(etabs.wall_like_load >= 2 * kN / m, false)
    complies: known(count(placed_infill))
    doubts: [layout.infill_shown]
    shown: [NC]
    remedy:
      en: Place the brick walls under `infills`, and take their weight off the beams. If there are none, answer C with a note.
      id: Tempatkan dinding bata pada `infills`, dan keluarkan beratnya dari beban balok. Bila tidak ada, jawab C dengan catatan.
    examples:
      - given: &frame
          stories: [{height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: [{name: K1, size: 400x400 mm}]
          beams: [{name: B1, size: 300x600 mm}]
          layout: &plan
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2"}]
            slabs: [{at: "A1:B2"}]
        status: N/A
      - {given: {<<: *frame, building.type: C3}, status: NC}
      - {given: {<<: *frame, etabs.wall_like_load: 2 kN/m}, status: NC}
      - {given: {<<: *frame, etabs.wall_like_load: 1.95 kN/m}, status: N/A}
      - given: &infilled
          <<: *frame
          building.type: C3
          infills: [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          layout: {<<: *plan, infills: [{mark: P1, at: A1-B1}]}
        status: C
  etabs.results_without_infill:
    title: {en: ETABS's results without the infill, id: Hasil ETABS tanpa dinding pengisi}
    statement:
      en: No results are given from a bare model of a building that has infill.
      id: Tidak ada hasil dari model tanpa dinding pengisi untuk bangunan yang berdinding pengisi.
    category: sanity
    applies: known(count(placed_infill))
    complies: not etabs.has_results
    doubts: *results
    shown: [NC]
    remedy:
      en: Infill shortens the periods and can make a story soft. Remove the imported results, so that Kokoh's frame is used, or answer C with a note.
      id: Dinding pengisi memperpendek periode dan dapat menimbulkan tingkat lunak. Hapus hasil impor agar model rangka Kokoh dipakai, atau jawab C dengan catatan.
    examples:
      - {given: {<<: *infilled, modal.period: [0.5 s]}, status: NC}
      - {given: *infilled, status: C}
      - {given: {<<: *frame, modal.period: [0.5 s]}, status: N/A}
  etabs.sections_cracked:
    title: {en: Uncracked sections in the model, id: Penampang utuh (tidak retak) dalam model}
    statement:
      en: In the model the columns, the beams and the walls each keep on average at most 90% of their gross stiffness.
      id: Dalam model, kolom, balok, dan dinding masing-masing rata-rata memakai paling besar 90% kekakuan brutonya.
    category: sanity
    applies: known(modelled.program)
    complies:
      - {when: known(count(placed_column)), then: modelled.column_factor <= 0.9}
      - {when: known(count(placed_beam)), then: modelled.beam_factor <= 0.9}
      - {when: known(count(placed_wall)), then: modelled.wall_factor <= 0.9}
    doubts: *results
    shown: [NC]
    remedy:
      en: Uncracked sections understate the drifts. Set the standard's modifiers in ETABS, run it, and import again.
      id: Penampang utuh membuat simpangan terlalu kecil. Isikan modifier sesuai standar di ETABS, jalankan, lalu impor ulang.
    examples:
      - {given: {<<: *frame, modelled.program: ETABS}, status: NC}
      - {given: *frame, status: N/A}
      - given: &cracked
          <<: *frame
          modelled.program: ETABS
          walls: [{name: W1, thickness: 200 mm}]
          layout: &factored
            <<: *plan
            properties: [{name: P, major: 0.9, minor: 0.9, in_plane: 0.9}, {name: Q, major: 0.92, minor: 0.92, in_plane: 0.92}]
            columns: [{mark: K1, at: "A1:B2", property: P}]
            beams: [{mark: B1, at: "A1:B2", property: P}]
            walls: [{mark: W1, at: A1-B1, property: P}]
        status: C
      - {given: {<<: *cracked, layout: {<<: *factored, columns: [{mark: K1, at: "A1:B2", property: Q}]}}, status: NC}
      - {given: {<<: *cracked, layout: {<<: *factored, beams: [{mark: B1, at: "A1:B2", property: Q}]}}, status: NC}
      - {given: {<<: *cracked, layout: {<<: *factored, walls: [{mark: W1, at: A1-B1, property: Q}]}}, status: NC}
