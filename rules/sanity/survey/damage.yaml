when_given: [building.damage]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

checks:
  sanity.damaged_strengths:
    title: {en: Strengths of a damaged structure, id: Kekuatan struktur yang sudah rusak}
    statement:
      en: The strengths that are given hold only for members with no more than slight damage.
      id: Kekuatan yang diisikan hanya berlaku untuk komponen yang paling banyak rusak ringan.
    complies: building.damage in ("undamaged", "slight")
    doubts: [concrete.fc, rebar.fy, rebar.fyt]
    remedy:
      en: Test the damaged members, and confirm with a note that the sizes and strengths allow for the damage.
      id: Uji komponen yang rusak, lalu pastikan dengan catatan bahwa ukuran dan kekuatannya sudah memperhitungkan kerusakan.
    examples:
      - {given: {building.damage: none}, status: C}
      - {given: {building.damage: slight}, status: C}
      - {given: {building.damage: moderate}, status: NC}

notes:
  sanity.damage_not_modelled:
    title: {en: Damage is not modelled, id: Kerusakan tidak dimodelkan}
    when: building.damage in ("moderate", "severe")
    text:
      en: The structure is damaged. A structural statement that is C holds only once the damage is repaired.
      id: Struktur mengalami kerusakan. Pernyataan struktural yang berstatus C baru berlaku setelah kerusakan diperbaiki.
    examples:
      - {given: {building.damage: slight}, value: false}
      - {given: {building.damage: moderate}, value: true}
      - {given: {building.damage: severe}, value: true}
