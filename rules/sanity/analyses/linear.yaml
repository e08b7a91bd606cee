when_given: [linear]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

checks:
  sanity.linear_hazard_order:
    title: {en: Linear drifts at BSE-1E against BSE-2E, id: Simpangan linear pada BSE-1E terhadap BSE-2E}
    statement:
      en: No story drifts more at BSE-1E than at the rarer BSE-2E, within 5%.
      id: Tidak ada tingkat yang simpangannya pada BSE-1E melebihi simpangan pada BSE-2E yang lebih jarang, dengan toleransi 5%.
    complies: at(linear.drift_ratio, hazard="BSE-1E") <= 1.05 * at(linear.drift_ratio, hazard="BSE-2E")
    doubts: [linear.drift_ratio]
    remedy: {en: Check that the results of the two hazards are not swapped., id: Pastikan hasil kedua level bahaya seismik tidak tertukar.}
    examples:
      - {given: {linear.drift_ratio: {BSE-1E: 0.0104, BSE-2E: 0.01}}, status: C}
      - {given: {linear.drift_ratio: {BSE-1E: 0.0106, BSE-2E: 0.01}}, status: NC}

  sanity.linear_base_shear:
    title: {en: Base shear of the linear model against its lowest story, id: Geser dasar model linear terhadap geser tingkat terbawah}
    statement:
      en: The shear in the lowest story is within 20% of the base shear.
      id: Geser tingkat terbawah berselisih paling banyak 20% dari geser dasar.
    complies: abs(at(linear.story_shear, story=1) / linear.base_shear - 1) <= 0.2
    doubts: [linear.base_shear, linear.story_shear, linear.column_shear, linear.wall_shear]
    remedy:
      en: Take both from the same load case, and list the stories from the bottom up.
      id: Ambil keduanya dari kasus beban yang sama, dan isikan tingkat dari bawah ke atas.
    examples:
      - {given: {stories: [{height: 4 m}], linear: {base_shear: 1000 kN, story_shear: {x: [800 kN], y: [1200 kN]}}}, status: C}
      - {given: {stories: [{height: 4 m}], linear: {base_shear: 1000 kN, story_shear: [795 kN]}}, status: NC}

  sanity.linear_shear_order:
    title: {en: Order of story shears under unreduced forces, id: Urutan geser tingkat akibat gaya tanpa reduksi}
    statement:
      en: The top story carries no more shear than the lowest one.
      id: Geser tingkat teratas tidak melebihi geser tingkat terbawah.
    complies: at(linear.story_shear, story=-1) <= at(linear.story_shear, story=1)
    doubts: [linear.story_shear, linear.column_shear, linear.wall_shear]
    remedy:
      en: List story shears, not floor forces, from the bottom up.
      id: Isikan geser tingkat, bukan gaya lantai, dari bawah ke atas.
    examples:
      - {given: {stories: [{height: 5 m}, {height: 5 m}], linear.story_shear: [500 kN, 500 kN]}, status: C}
      - {given: {stories: [{height: 5 m}, {height: 5 m}], linear.story_shear: [500 kN, 510 kN]}, status: NC}

  sanity.linear_least_drift:
    title: {en: Plausible smallness of the linear drifts, id: Kewajaran kecilnya simpangan linear}
    statement:
      en: Under unreduced forces, some story drifts by at least 1/100,000 of its height.
      id: Akibat gaya tanpa reduksi, ada tingkat yang bersimpangan sedikitnya 1/100.000 tingginya.
    complies: max(given(linear.drift_ratio), over=story) >= 0.00001
    doubts: [linear.drift_ratio]
    remedy:
      en: Check the scale factor of the load case, and that a ratio was not marked as a percentage.
      id: Periksa faktor skala kasus beban, dan pastikan rasio tidak ditandai sebagai persen.
    examples:
      - {given: {stories: [{height: 4 m}], linear.drift_ratio: [0.00001]}, status: C}
      - {given: {stories: [{height: 4 m}], linear.drift_ratio: [0.0000099]}, status: NC}

  sanity.linear_member_shears:
    title: {en: Shears in the columns and walls against the story shear, id: Geser kolom dan dinding terhadap geser tingkat}
    statement:
      en: In a concrete frame or wall building, the columns and walls together carry at least 90% of the story shear.
      id: Pada bangunan rangka atau dinding beton, kolom dan dinding bersama-sama memikul sedikitnya 90% geser tingkat.
    applies: building.type in ("C1", "C2", "C2a", "PC1", "PC1a", "PC2", "PC2a")
    complies: linear.column_shear + linear.wall_shear >= 0.9 * linear.story_shear
    doubts:
      - linear.column_shear: max(0 * kN, linear.story_shear - linear.wall_shear)
      - linear.wall_shear: max(0 * kN, linear.story_shear - linear.column_shear)
    remedy:
      en: Add up every column and every wall of the story, in one unit.
      id: Jumlahkan semua kolom dan semua dinding pada tingkat itu, dalam satuan yang sama.
    examples:
      - {given: {building.type: C2, linear: {story_shear: 1000 kN, column_shear: 200 kN, wall_shear: 700 kN}}, status: C}
      - {given: {building.type: C2, linear: {story_shear: 1000 kN, column_shear: 190 kN, wall_shear: 700 kN}}, status: NC}
      - {given: {building.type: S2, linear: {story_shear: 1000 kN, column_shear: 190 kN, wall_shear: 0 kN}}, status: N/A}
