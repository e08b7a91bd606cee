# `kokoh batch` orders buildings by ranking.score and labels them with ranking.priority.
# A missing hazard or risk category counts as the worst that it could be.
defaults: {clause: Kokoh, evidence: unsure, fixed: true}

facts:
  ranking.worst_ratio:
    title: {en: Highest ratio of demand to limit, id: Rasio tertinggi kebutuhan terhadap batas}
    help:
      en: Among the statements that are not met. The batch takes it from the result.
      id: Di antara pernyataan yang tidak memenuhi. Nilainya diambil dari hasil.
    plausible: any

tables:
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
    formula: 100 * ranking.shaking * ranking.consequence * ranking.vulnerability * (1 - 0.9 ** ranking.points)
    examples:
      # Nothing is known: 8 points, and 1 - 0.9^8 = 0.56953.
      - {value: 56.953}
      # 0.6 for the category; 0.5 for the age, 0.5 for the height and 0.75 for the type.
      - {given: {building: {type: C2, year_built: 2020, story_count: 2, risk_category: II}}, value: 6.4072}
  ranking.priority:
    title: {en: Priority, id: Prioritas}
    help:
      en: >-
        High is a failed Tier 3, or a structural deficiency with a score of 10 or more. A building with any unknown, or with doubtful input,
        is never Low. Nor is one of category IV that has had only a rapid screening.
      id: >-
        Tinggi berarti Tier 3 tidak memenuhi, atau ada defisiensi struktural dengan skor 10 atau lebih. Bangunan yang masih memiliki hal yang belum
        diketahui atau data yang meragukan tidak pernah Rendah. Begitu pula bangunan kategori IV yang baru melalui rapid screening.
    choices:
      high: {en: High, id: Tinggi}
      medium: {en: Medium, id: Sedang}
      survey: {en: Survey needed, id: Perlu survei}
      low: {en: Low, id: Rendah}
    cases:
      - when: conclusion.members_fail or ranking.failed + tally("rvs", "NC") > 0 and ranking.score >= 10
        then: '"high"'
      - when: ranking.failed + tally("rvs", "NC") + tally("nonstructural", "NC") > 0
        then: '"medium"'
      - when: ranking.points == 0 or conclusion.rapid == "met" and conclusion.recommendation == "checks_met"
        then: '"low"'
      - otherwise: '"survey"'
    examples:
      - {value: survey}
      - given:  # 1 + 8 + 1 points, and sqrt(0.3 / 2) * 0.4 * (1 - 0.9^10) = 0.1009
          standards: [asce41-17, ranking]
          building.risk_category: I
          site: {sds: 0.3, sd1: 0.3}
          answers: {tier1.load_path: NC}
        value: high
      - given:
          standards: [asce41-17, ranking]
          building.risk_category: I
          site: {sds: 0.29, sd1: 0.3}
          answers: {tier1.load_path: NC}
        value: medium
  ranking.points:
    title: {en: Points, id: Poin}
    help:
      en: >-
        The structural and nonstructural points. They are at least 1 where a rapid screening has not passed, and at least 0.5 where
        the input is doubted.
      id: >-
        Poin struktural dan nonstruktural. Paling sedikit 1 bila rapid screening belum lolos, dan paling sedikit 0,5 bila data masukan
        diragukan.
    formula: >-
      max(ranking.structural_points + ranking.nonstructural_points, tally("rvs", "NC") + tally("rvs", "U"),
      0.5 if tally("sanity", "NC") > 0 else 0)
    examples:
      - {value: 8}
      - {given: {building.story_count: 1, stories: [{height: 3 m}, {height: 3 m}]}, value: 8}
  ranking.structural_points:
    title: {en: Points for the structure, id: Poin untuk struktur}
    help:
      en: >-
        1 for each statement not met, up to 3 for how far the worst ratio exceeds 1, and the points for what is unknown.
        A failed Tier 3 adds 8. Where a higher tier clears the structure, only what it does not speak for is left.
      id: >-
        1 untuk tiap pernyataan yang tidak memenuhi, paling banyak 3 untuk kelebihan rasio terburuk di atas 1, dan poin untuk yang belum diketahui.
        Tier 3 yang tidak memenuhi menambah 8. Bila tier yang lebih tinggi menyatakan struktur memenuhi, hanya hal di luar cakupannya yang tersisa.
    formula: >-
      ranking.failed + (0 if ranking.cleared and ranking.failed == 0 else if_unknown(clip(ranking.worst_ratio - 1, 0, 3), 0))
      + ranking.unknown_share * ranking.expected_points + ranking.retrofit_points
    examples:
      - {value: 8}
      - {given: {ranking.worst_ratio: 1.5}, value: 8.5}
      - {given: {ranking.worst_ratio: 9}, value: 11}
  ranking.retrofit_points:
    title: {en: Points for a failed Tier 3, id: Poin untuk Tier 3 yang tidak memenuhi}
    formula: 8 if conclusion.members_fail else 0
    examples:
      - {value: 0}
      - {given: {tier3.objective: LS, actions: [{name: B1, hazard: BSE-2E, demand: 0.03, capacity: 0.02}]}, value: 8}
  ranking.expected_points:
    title: {en: Points of a structure that is not yet evaluated, id: Poin struktur yang belum dievaluasi}
    help:
      en: >-
        8 with no rapid screening. With one, 7 less the lowest rapid score that the answers allow, and 1 more unless every other hazard
        is ruled out. A score over 2 counts as 2, since the excess is mostly for the building's age, which has its own weight.
        It is 1 where the screening passes and nothing more is called for.
      id: >-
        8 tanpa rapid screening. Dengan rapid screening, 7 dikurangi skor terendah yang mungkin menurut jawabannya, ditambah 1 kecuali
        semua bahaya lain dipastikan tidak ada. Skor di atas 2 dihitung 2, karena kelebihannya terutama berasal dari umur, yang sudah berbobot sendiri.
        Bernilai 1 bila rapid screening lolos dan tidak ada tindak lanjut yang diperlukan.
    formula: 8
    examples:
      - {value: 8}
  ranking.shaking:
    title: {en: Weight of the shaking, id: Bobot guncangan}
    help:
      en: The root of the design acceleration over 2 g, from 0.1 to 1. It is 1 where the hazard is unknown.
      id: Akar dari percepatan desain dibagi 2 g, dari 0,1 sampai 1. Bernilai 1 bila bahaya seismik tidak diketahui.
    formula: if_unknown(clip(sqrt(ranking.acceleration / 2), 0.1, 1), 1)
    examples:
      - {value: 1}
      - {given: {standards: [asce7-16, ranking], site.sds: 0.01}, value: 0.1}
      - {given: {standards: [asce7-16, ranking], site.sds: 0.5}, value: 0.5}
      - {given: {standards: [asce7-16, ranking], site.sds: 2.5}, value: 1}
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
