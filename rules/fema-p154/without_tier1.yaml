without: [asce41-17]
defaults: {clause: Kokoh, evidence: corroborated}

checks:
  scope.rapid_use:
    title: {en: Use of the screened building, id: Fungsi bangunan yang di-screening}
    statement:
      en: The risk category is known. A rapid score cannot show that a building of category IV stays in use.
      id: Kategori risiko diketahui. Skor rapid screening tidak dapat menunjukkan bahwa bangunan kategori IV tetap berfungsi.
    shown: [U]
    needs_note: true
    complies: applicable(building.risk_category)
    remedy: {en: Give the risk category., id: Isikan kategori risiko.}
    examples:
      - {given: {building.risk_category: II}, status: C}
      - {status: U}
