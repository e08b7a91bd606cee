when_given: [building.damage]
defaults: {clause: Kokoh, evidence: unsure}

checks:
  condition.damage:
    title: {en: Existing damage, id: Kerusakan yang ada}
    statement:
      en: The structure has no more than slight damage. Every calculation takes its members as sound.
      id: Struktur paling banyak rusak ringan. Semua perhitungan menganggap komponennya utuh.
    complies: building.damage in ("undamaged", "slight")
    remedy:
      en: Find the cause, shore what is unsafe, and repair the damaged members.
      id: Cari penyebabnya, topang bagian yang membahayakan, dan perbaiki komponen yang rusak.
    examples:
      - {given: {building.damage: none}, status: C}
      - {given: {building.damage: slight}, status: C}
      - {given: {building.damage: moderate}, status: NC}
      - {given: {building.damage: severe}, status: NC}

notes:
  condition.severe_damage:
    title: {en: The structure is severely damaged, id: Struktur sudah rusak berat}
    when: building.damage == "severe"
    text:
      en: It may be unsafe even without an earthquake. Keep people out of the damaged parts until an engineer has cleared them.
      id: Bangunan bisa berbahaya meskipun tanpa gempa. Kosongkan bagian yang rusak sampai tenaga ahli menyatakannya aman.
    examples:
      - {given: {building.damage: moderate}, value: false}
      - {given: {building.damage: severe}, value: true}
