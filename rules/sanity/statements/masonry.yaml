# Masonry that is called reinforced, against its steel and the building type.
with: [asce41-17]
when_given: [masonry]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

checks:
  sanity.masonry_steel:
    title: {en: Reinforced masonry has its bars, id: Pasangan bertulang memiliki tulangan}
    statement:
      en: Masonry that is called reinforced has steel ratios of at least 0.0003 vertically and 0.0001 horizontally, with bars under 3 m apart.
      id: Pasangan yang disebut bertulang memiliki rasio tulangan paling sedikit 0,0003 arah vertikal dan 0,0001 arah horizontal, dengan spasi kurang dari 3 m.
    applies: masonry.reinforced
    complies:
      - masonry.vertical_ratio >= 0.0003
      - masonry.horizontal_ratio >= 0.0001
      - masonry.bar_spacing < 3 * m
    doubts: [masonry.reinforced]
    remedy:
      en: Give the bars, or screen the masonry as unreinforced. Tie columns and ring beams do not make it reinforced.
      id: Isikan tulangannya, atau evaluasi sebagai pasangan tanpa tulangan. Kolom praktis dan balok ring tidak menjadikannya pasangan bertulang.
    examples:
      - {given: {masonry: {reinforced: true, vertical_ratio: 0.0003, horizontal_ratio: 0.0001, bar_spacing: 2.9 m}}, status: C}
      - {given: {masonry: {reinforced: true, vertical_ratio: 0.00029}}, status: NC}
      - {given: {masonry: {reinforced: true, horizontal_ratio: 0.000099}}, status: NC}
      - {given: {masonry: {reinforced: true, bar_spacing: 3 m}}, status: NC}
      - {given: {masonry: {reinforced: false, vertical_ratio: 0}}, status: N/A}
  sanity.masonry_type:
    title: {en: The building type agrees with the masonry, id: Tipe bangunan sesuai dengan pasangannya}
    statement:
      en: A building of type RM1 or RM2 has reinforced masonry.
      id: Bangunan tipe RM1 atau RM2 memakai pasangan bertulang.
    evidence: corroborated
    applies: building.type in ("RM1", "RM2")
    complies: tier1.reinforced_masonry
    doubts:
      - building.type: '"URM" if building.type == "RM1" else "URMa"'
    remedy: {en: Choose type URM or URMa for walls without bars., id: Pilih tipe URM atau URMa untuk dinding tanpa tulangan.}
    examples:
      - {given: {building.type: RM2}, status: C}
      - {given: {building.type: RM2, masonry.reinforced: false}, status: NC}
      - {given: {building.type: RM1, masonry.vertical_ratio: 0}, status: NC}
      - {given: {building.type: C3, masonry.reinforced: false}, status: N/A}
