# The words in which clauses and worked formulas are shown.
clause_words:
  id:
    {Table: Tabel, Tables: Tabel, Figure: Gambar, Eq.: Pers., Eqs.: Pers., Chapter: Bab, and: dan, to: sampai,
     footnotes: catatan kaki, Statics: Statika, Kinematics: Kinematika,
     Geometry: Geometri, Structural analysis: Analisis struktur,
     Mechanics: Mekanika, Structural mechanics: Mekanika struktur, Structural dynamics: Dinamika struktur,
     site classification: klasifikasi situs, dual systems: sistem ganda, design spectrum: spektrum desain,
     table of systems: tabel sistem, table of risk categories: tabel kategori risiko}

formula_words:              # functions, their arguments and labels, as a worked formula shows them
  id:
    {all: semua, any: ada, applicable: berlaku, known: diketahui, unknown: tak_diketahui, first: pertama,
     if_unknown: bila_tak_diketahui, given: diisi,
     otherwise: jika_tidak, count: cacah, mean: rerata, clip: batasi, interpolate: interpolasi, converge: iterasi,
     capacity_curve: kurva_kapasitas, modal_peaks: puncak_ragam, history_peaks: puncak_riwayat,
     record_spectrum: spektrum_rekaman, shear: geser, drift: simpangan, displacement: perpindahan,
     drift_ratio: rasio_simpangan, stiffness: kekakuan, strength: kuat, force: gaya, width: lebar, depth: tinggi,
     period: periode, ratio: rasio, share: porsi, limit: batas, trial: coba, end: ujung, along: sejajar,
     across: melintang, leg_spacing: jarak_kaki, shear_over_weight: geser_per_berat, check: pemeriksaan,
     form: formulir, role: fungsi, ductility: daktilitas, beam: balok, column: kolom, wall: dinding, brace: bresing,
     stocky_brace: bresing_kompak, thin_brace: bresing_tipis, compact: kompak, high: tinggi, moderate: sedang,
     above: di atas, action: aksi, adjacent: bersebelahan, after: sesudah, alignment: kesegarisan, alike: serupa,
     along_x: searah x, along_y: searah y, anchor: angkur, answered: dijawab, area: luas, at_wall: pada dinding,
     axial: aksial, back: mundur, bar: batang, bars: tulangan, basis: dasar, beam_after: balok sesudahnya,
     beam_before: balok sebelumnya, beam_slip: gelincir balok, before: sebelum, below: di bawah,
     better_side: sisi terbaik, between_columns: di antara kolom, blows: pukulan, brace_cosines: kosinus bresing,
     brace_shortening: perpendekan bresing, brace_stretch: perpanjangan bresing, brittle: getas,
     brittle_close: getas rapat, brittle_wide: getas renggang, buckling: tekuk, building: bangunan,
     by_facts: menurut data, capacity: kapasitas, ceil: bulatkan ke atas, centre_drift: simpangan pusat massa,
     collapse: runtuh, column_moment: momen kolom, column_shear_overrun: kelebihan geser kolom,
     column_short_shear: geser kolom pendek, compression: tekan, condition: kondisi, confinement: kekangan,
     conforming: sesuai, cosine: kosinus, curve_fall: penurunan kurva, curve_point: titik kurva,
     curve_secant: sekan kurva, dead: mati, demand: kebutuhan, derived_moment: momen hitungan,
     down_columns: menyusuri kolom, earthquake: gempa, effect: pengaruh, elastic: elastik, embedment: penanaman,
     end_direction: arah akhir, end_hazard: bahaya seismik akhir, end_push: dorongan akhir, ending: akhir,
     expected: diharapkan, exterior: luar, facade_opening: bukaan fasad, factored_materials: material terfaktor,
     facts_status: status menurut data, failed: gagal, failure: kegagalan, fall: penurunan, feature: ciri,
     figure: nilai, figures: nilai, first_order_stiffness: kekakuan orde pertama, flange: sayap,
     flexure_tied: lentur bersengkang, flexure_tied_loaded: lentur bersengkang beraksial tinggi,
     flexure_untied: lentur kurang sengkang, floor: bulatkan ke bawah, forward: maju, frame: rangka, gain: pembesaran,
     geometry: geometri, greatest: terbesar, greatest_known: terbesar yang diketahui, heavy: berat, height: tinggi,
     hinges: sendi, hogging: momen negatif, holds: berlaku, hooped: terkekang,
     hooped_heavy_high: terkekang berat tinggi, hooped_heavy_low: terkekang berat rendah,
     hooped_light_high: terkekang ringan tinggi, hooped_light_low: terkekang ringan rendah, if_applicable: bila berlaku,
     in_plane: sebidang, inelastic: inelastik, infill_after: pengisi sesudahnya, infill_before: pengisi sebelumnya,
     infill_grazes: pengisi menyinggung, infill_lines: as dinding pengisi, infill_opening: bukaan pengisi,
     infill_stops: pengisi terputus, interior: dalam, is_first: yang pertama, kind: jenis, knee: sudut, lap: lewatan,
     largest_opening: bukaan terbesar, last: terakhir, law: kurva, laws: kurva, least: terkecil,
     least_arm: lengan terkecil, least_known: terkecil yang diketahui, least_width: lebar terkecil, life_safety: LS,
     light: ringan, live: hidup, load: beban, long: panjang, loss: kegagalan, loss_direction: arah kegagalan,
     loss_hazard: bahaya seismik kegagalan, loss_push: dorongan kegagalan, low: rendah, lower_bound: batas bawah,
     m_factor: faktor m, meets_column: bertemu kolom, member: komponen, met: terpenuhi, middle: tengah,
     mixed_tied: campuran bersengkang, mixed_untied: campuran kurang sengkang, moment: momen, most: terbanyak,
     neck: penyempitan, needed: diperlukan, nonconforming: tak sesuai, nonstructural: nonstruktural, occupancy: hunian,
     of_bars: tulangan, of_beam: balok, of_column: kolom, offset: pergeseran, one: satu, open: terbuka,
     origin: titik awal, other: lainnya, out_of_plane: luar bidang, overhang: kantilever, overload: kelebihan beban,
     overturning: guling, own: sendiri, part: bagian, participation: partisipasi, parts: bagian,
     path_ratio: rasio lintasan, period_grid: deret periode, place: letak, plain: polos,
     plain_heavy_high: tak terkekang berat tinggi, plain_heavy_low: tak terkekang berat rendah,
     plain_light_high: tak terkekang ringan tinggi, plain_light_low: tak terkekang ringan rendah, plastic: plastis,
     precast joint: sambungan pracetak, printed: tercantum, probable: maksimum yang mungkin, projection: tonjolan,
     pulled: tertarik, pushed: tertekan, radius: jari-jari, rank: urutan, reach: jangkauan, record_peak: puncak rekaman,
     rise: kenaikan, root: akar, round: bulat, row_status: status, run: dorongan, safety: keselamatan,
     sagging: momen positif, sanity: masukan, scope: lingkup, section: penampang, sets: kelompok, shape: bentuk,
     shapes: bentuk, shear_close: geser rapat, shear_heavy: geser berat, shear_light: geser ringan,
     shear_modes: ragam model geser, shear_span: bentang geser, shear_tied: geser bersengkang,
     shear_untied: geser kurang sengkang, shear_wide: geser renggang, short: pendek, shortest: terpendek, side: sisi,
     sign: tanda, size: ukuran, skew_gain: pembesaran arah miring, slips: gelincir, soft_story: tingkat lunak,
     spacing: spasi, span_ratio: rasio bentang, specified: disyaratkan, splice_tied: lewatan bersengkang,
     splice_tied_loaded: lewatan bersengkang beraksial tinggi, splice_untied: lewatan kurang sengkang,
     spliced: disambung, stated: dinyatakan, steel: baja, steel flexure: lentur baja, step: langkah,
     stocky brace: bresing kompak, story: tingkat, strength_x: kuat x, strength_y: kuat y, stress: tegangan,
     strongest_axial: aksial pada momen terbesar, sway: goyangan, tally: jumlah pernyataan, tension: tarik,
     thickness: tebal, thin brace: bresing tipis, three: tiga, tied: bersengkang, ties: sengkang, transfers: penyaluran,
     two: dua, unreinforced: tanpa tulangan, untied: kurang sengkang, use: fungsi, verdict: status, vertical: vertikal,
     wall_lines: as dinding, wall_opening: bukaan dinding, wall_slip: gelincir dinding, wall_width: lebar dinding,
     weak_story: tingkat lemah, weights: berat, whole: keseluruhan, with: dengan, without: tanpa,
     worse_side: sisi terburuk, worst: terburuk}

solver_words:               # what a worked formula calls the solvers of a layout
  - {for: [placed, measure_rows], en: the placing of the members, id: penempatan komponen}
  - {for: [with_sizes], en: the layout at its sizes, id: denah sesuai ukurannya}
  - for: [column_figures, beam_figures, wall_figures, infill_figures, brace_figures, floor_figures, floor_shapes,
          support_figures, moment_frames, typical_column, wall_lines, offsets, column_neighbours, infill_ends, removed_panels]
    en: measuring the layout
    id: pengukuran denah
  - {for: [detail_counts, landing_rows], en: reading the layout, id: pembacaan denah}
  - {for: [further_loads, part_loads, model_loads, model_weights], en: the loads of the model, id: beban model}
  - {for: [property_table, model_mesh], en: the frame as modelled, id: rangka sesuai model}
  - {for: [model_modes, mode_figures], en: the modal analysis of the model, id: analisis ragam model}
  - {for: [weigh], en: the weighing of each member, id: perhitungan berat tiap komponen}
  - {for: [floor_masses], en: adding up each floor, id: penjumlahan tiap lantai}
  - {for: [loaded_building], en: the structure with its loads, id: struktur beserta bebannya}
  - {for: [building_frame], en: a 3D frame with these rigidities, id: rangka 3D dengan kekakuan ini}
  - {for: [gravity_forces, from_gravity], en: the gravity analysis, id: analisis gravitasi}
  - {for: [frame_modes], en: the modal analysis, id: analisis ragam}
  - {for: [frame_stiffness, static_sway], en: the static lateral analysis, id: analisis lateral statik}
  - {for: [spectrum_sway], en: the response spectrum analysis, id: analisis spektrum respons}
  - {for: [story_results, shear_shares, from_sway, story_shear_in, story_ratios], en: the frame's response, id: respons rangka}
  - {for: [section_materials], en: the materials of a section, id: material penampang}
  - {for: [column_section, wall_section, jacketed_section, factored_section], en: a section with its bars, id: penampang beserta tulangannya}
  - {for: [beam_strength, axial_strength, moment_strength], en: the section analysis, id: analisis penampang}
  - {for: [plastic_law, plateau_law, hardening_law, cracking_law], en: a hinge's backbone, id: kurva sendi plastis}
  - {for: [column_laws, wall_laws, beam_laws, bar_laws], en: the hinges of the members, id: sendi plastis komponen}
  - {for: [hinged_building], en: the frame with its hinges, id: rangka beserta sendi plastisnya}
  - {for: [first_modes], en: the first mode, id: ragam pertama}
  - {for: [push_building, push_curve, first_loss, governing_push], en: the pushover, id: analisis pushover}
  - {for: [push_drifts, push_demands], en: the pushover at its target, id: pushover pada targetnya}

output_words:               # their outputs, besides those among the formula words
  id:
    {jacket: jaket, anchored_jacket: jaket terangkur, column_wrap: FRP kolom, beam_wrap: FRP balok, wall_wrap: FRP dinding,
     new_wall: dinding baru, parting: pemisahan, measure: tindakan, row: baris,
     column_axial: gaya aksial kolom, column_moment_x: momen x kolom, column_moment_y: momen y kolom,
     column_shear_x: geser x kolom, column_shear_y: geser y kolom, column_shear: geser kolom, column_rotation: rotasi kolom,
     column_compression: tekan kolom, column_tension: tarik kolom, beam_moment: momen balok, beam_shear: geser balok,
     beam_span_moment: momen lapangan balok, beam_rotation: rotasi balok, wall_axial: gaya aksial dinding,
     wall_moment_x: momen x dinding, wall_moment_y: momen y dinding, wall_shear_x: geser x dinding,
     wall_shear_y: geser y dinding, wall_shear: geser dinding, wall_rotation: rotasi dinding,
     wall_compression: tekan dinding, wall_tension: tarik dinding, infill_shear: geser dinding pengisi,
     infill_drift: simpangan dinding pengisi, brace_axial: gaya aksial bresing, joint_shear: geser hubungan,
     joint_angle: sudut geser hubungan, peak_shear: geser puncak, roof: perpindahan atap, pattern: pola beban,
     weight: berat, live: beban hidup, centre: pusat massa, gyration_radius: jari-jari girasi, size: ukuran, side: sisi,
     length: panjang, height: tinggi, span: bentang, clear_span: bentang bersih, clear_height: tinggi bersih,
     clear_length: panjang bersih, free_height: tinggi bebas, bay_height: tinggi bidang, spacing: jarak,
     slab_thickness: tebal pelat, slab_sides: sisi berpelat, slab_area: luas pelat, open_area: luas bukaan,
     supported_ends: ujung bertumpu, pinned_ends: ujung bersendi,
     framed_ends: ujung terjepit, in_frame: bagian rangka, reaches_base: menerus ke dasar, partial: parsial,
     framed: terbingkai, under_beam: di bawah balok, column_inertia: inersia kolom, mass_ratio: partisipasi massa,
     rigidity_centre: pusat kekakuan, overturning: momen guling, edge_drift: simpangan tepi,
     edge_displacement: perpindahan tepi, torsion_ratio: rasio torsi, displacement_ratio: rasio perpindahan,
     column_dead: gaya mati kolom, column_live: gaya hidup kolom, wall_dead: gaya mati dinding,
     wall_live: gaya hidup dinding, moment: momen, compression: tekan, tension: tarik, frames: jumlah portal,
     lines: jumlah as, bays: jumlah bentang, column_row: baris, beam_row: baris, wall_row: baris, infill_row: baris,
     brace_row: baris, slab_row: baris, load_row: baris, column_story: tingkat, beam_story: tingkat,
     wall_story: tingkat, infill_story: tingkat, brace_story: tingkat, loads: beban, mesh: jaring elemen,
     modes: ragam, pinned_foot: pangkal bersendi, pinned_head: ujung atas bersendi, raised_supports: tumpuan di atas dasar,
     rows: baris, table: tabel, slab_story: tingkat, load_story: tingkat}
