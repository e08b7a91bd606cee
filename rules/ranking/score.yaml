# `kokoh batch` orders buildings by ranking.score and labels them with ranking.priority.
# A missing type, year, hazard or risk category counts as the worst that it could be.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

facts:
  ranking.worst_ratio:
    title: {en: Highest ratio of demand to limit, id: Rasio tertinggi kebutuhan terhadap batas}
    help:
      en: Among the statements that are not met. The batch takes it from the result.
      id: Di antara pernyataan yang tidak memenuhi. Nilainya diambil dari hasil.
    plausible: any

tables:
  ranking.type_table:
    title: {en: Points for the building type, id: Poin untuk tipe bangunan}
    by: [building type]
    rows:
      W1, W1a, W2, CFS1, CFS2, S3: 0
      S1, S1a, S2, S2a, S4, S6, C2, C2a, RM1, RM2: 0.5
      C1, S5, S5a, PC1, PC1a: 1
      C3, C3a, PC2, PC2a, mixed: 1.5
      URM, URMa, other: 2
  ranking.risk_table:
    title: {en: Weight of the risk category, id: Bobot kategori risiko}
    by: [risk category]
    rows: {I: 0.4, II: 0.6, III: 0.8, IV: 1}

quantities:
  ranking.score:
    title: {en: Score, id: Skor}
    help:
      en: From 0 to 100, the highest first. It is 0 only where nothing failed and nothing is unknown. It is no probability of damage.
      id: Dari 0 sampai 100, yang tertinggi didahulukan. Bernilai 0 hanya bila tidak ada yang gagal dan tidak ada yang belum diketahui. Ini bukan peluang kerusakan.
    formula: 100 * ranking.shaking * ranking.consequence * (1 - 0.9 ** ranking.points)
    examples:
      # Nothing is known: 8 points, and 1 - 0.9^8 = 0.56953.
      - {value: 56.953}
      # 4.5 points, and 0.6 * (1 - 0.9^4.5) = 0.22654.
      - {given: {building: {type: C2, year_built: 2020, risk_category: II}}, value: 22.654}
  ranking.priority:
    title: {en: Priority, id: Prioritas}
    help:
      en: High is a structural deficiency with a score of 40 or more. A building with any unknown, or with doubtful input, is never Low.
      id: Tinggi berarti ada defisiensi struktural dengan skor 40 atau lebih. Bangunan yang masih memiliki hal yang belum diketahui atau data yang meragukan tidak pernah Rendah.
    choices:
      high: {en: High, id: Tinggi}
      medium: {en: Medium, id: Sedang}
      survey: {en: Survey needed, id: Perlu survei}
      low: {en: Low, id: Rendah}
    cases:
      - when: ranking.failed > 0 and ranking.score >= 40
        then: '"high"'
      - when: ranking.failed + tally("nonstructural", "NC") > 0
        then: '"medium"'
      - when: ranking.points > 0
        then: '"survey"'
      - otherwise: '"low"'
    examples:
      - {value: survey}
      - given:  # 1 + 8 + 1 points, and 0.62 * (1 - 0.9^10) = 0.404
          standards: [asce41-17, ranking]
          building.risk_category: IV
          site: {sds: 0.62, sd1: 0.3}
          answers: {tier1.load_path: NC}
        value: high
      - given:
          standards: [asce41-17, ranking]
          building.risk_category: IV
          site: {sds: 0.61, sd1: 0.3}
          answers: {tier1.load_path: NC}
        value: medium
  ranking.points:
    title: {en: Points, id: Poin}
    help:
      en: 1 for each structural statement not met, up to 3 for how far the worst ratio exceeds 1, the points for what is unknown, the nonstructural points, and 0.5 where the input is doubted.
      id: 1 untuk tiap pernyataan struktural yang tidak memenuhi, paling banyak 3 untuk kelebihan rasio terburuk di atas 1, poin untuk yang belum diketahui, poin nonstruktural, dan 0,5 bila data masukan diragukan.
    formula: >-
      ranking.failed + if_unknown(clip(ranking.worst_ratio - 1, 0, 3), 0)
      + ranking.unknown_share * ranking.expected_points + ranking.nonstructural_points
      + (0.5 if tally("sanity", "NC") > 0 else 0)
    examples:
      - {value: 8}
      - {given: {ranking.worst_ratio: 1.5}, value: 8.5}
      - {given: {ranking.worst_ratio: 9}, value: 11}
      - {given: {building.story_count: 1, stories: [{height: 3 m}, {height: 3 m}]}, value: 8.5}
  ranking.expected_points:
    title: {en: Points of a building that is wholly unknown, id: Poin bangunan yang sama sekali belum diketahui}
    help:
      en: 4, up to 2 for its type, and 2 if it was built before 2003 or 1 if before 2013. An unknown type or year counts as the worst.
      id: 4, paling banyak 2 untuk tipenya, dan 2 bila dibangun sebelum 2003 atau 1 bila sebelum 2013. Tipe atau tahun yang tidak diketahui dihitung sebagai yang terburuk.
    formula: >-
      4 + max(if_unknown(ranking.type_table(building.type), 2), over=direction)
      + (2 if if_unknown(building.year_built < 2003, true) else 1 if if_unknown(building.year_built < 2013, true) else 0)
    examples:
      - {given: {building: {type: W1, year_built: 2013}}, value: 4}
      - {given: {building: {type: W1, year_built: 2012}}, value: 5}
      - {given: {building: {type: {x: W1, y: C3}, year_built: 2003}}, value: 6.5}
      - {given: {building: {type: {x: W1}, year_built: 2002}}, value: 8}
      - {given: {building: {type: W1, year_built: 2005..2010}}, value: 5}
  ranking.shaking:
    title: {en: Weight of the shaking, id: Bobot guncangan}
    help:
      en: The design acceleration over 1 g, from 0.1 to 1. It is 1 where the hazard is unknown.
      id: Percepatan desain dibagi 1 g, dari 0,1 sampai 1. Bernilai 1 bila bahaya seismik tidak diketahui.
    formula: if_unknown(clip(ranking.acceleration, 0.1, 1), 1)
    examples:
      - {value: 1}
      - {given: {standards: [asce7-16, ranking], site.sds: 0.05}, value: 0.1}
      - {given: {standards: [asce7-16, ranking], site.sds: 1.5}, value: 1}
  ranking.consequence:
    title: {en: Weight of the consequences, id: Bobot akibat}
    help:
      en: From 0.4 for risk category I to 1 for IV. It is 1 where the category is unknown.
      id: Dari 0,4 untuk kategori risiko I sampai 1 untuk IV. Bernilai 1 bila kategorinya tidak diketahui.
    formula: if_unknown(ranking.risk_table(building.risk_category), 1)
    examples:
      - {given: {building.risk_category: III}, value: 0.8}
      - {value: 1}
  ranking.acceleration:
    title: {en: Design acceleration at short periods, id: Percepatan desain pada periode pendek}
    unit: g
    formula: unknown()
    examples:
      - {value: unknown}
  ranking.beyond_tier1:
    title: {en: Tier 1 does not cover the building, id: Tier 1 tidak mencakup bangunan ini}
    type: boolean
    formula: false
    examples:
      - {value: false}
