# The few works into which a report groups the deficiencies. Each consequence names one.
works:
  work.repair:
    title:
      en: Repair the existing damage
      id: Perbaiki kerusakan yang ada
  work.columns:
    title:
      en: Jacket the columns and joints, and free any short columns
      id: Pasang jaket pada kolom dan joint, dan bebaskan kolom pendek bila ada
  work.lateral:
    title:
      en: Add or strengthen shear walls or bracing
      id: Tambah atau perkuat dinding geser atau bresing
  work.ties:
    title:
      en: Tie the floors, roof, walls and foundations together
      id: Ikat lantai, atap, dinding, dan fondasi menjadi satu
  work.masonry:
    title:
      en: Secure the walls against falling out
      id: Amankan dinding agar tidak roboh
  work.steel:
    title:
      en: Strengthen the steel members and their connections
      id: Perkuat komponen baja dan sambungannya
  work.beams:
    title:
      en: Strengthen the beams
      id: Perkuat balok
  work.ground:
    title:
      en: Investigate the ground, and strengthen it or the foundations
      id: Selidiki tanah, lalu perkuat tanah atau fondasinya
  work.separation:
    title:
      en: Keep clear of the neighbouring building
      id: Amankan jarak terhadap bangunan di sebelahnya
  work.fixings:
    title:
      en: Anchor the fittings, equipment and services
      id: Angkur komponen arsitektural, peralatan, dan utilitas
  work.study:
    title:
      en: Complete the survey, the tests and the analysis
      id: Lengkapi survei, pengujian, dan analisis
  work.evaluation:
    title:
      en: Evaluate in detail what the rapid screening found
      id: Evaluasi secara rinci temuan rapid screening
