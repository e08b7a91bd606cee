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
