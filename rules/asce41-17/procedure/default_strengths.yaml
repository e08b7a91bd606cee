# Section 4.2.3. These describe US practice, so elsewhere they are used only on request.
facts:
  tier1.use_default_strengths:
    title: {en: Use the US default strengths where none is given, id: Pakai mutu bahan bawaan AS bila tidak ada data}
    help:
      en: True by itself where the country is US, USA or United States. Concrete and bars elsewhere can be much weaker.
      id: Berlaku dengan sendirinya bila negaranya US, USA atau United States. Beton dan tulangan di tempat lain bisa jauh lebih lemah.
    type: boolean
    tolerance: any
    formula: >-
      if_unknown(building.country in ("US", "us", "USA", "usa", "U.S.", "U.S.A.", "United States", "United States of America", "Amerika Serikat"), false)
    examples:
      - {given: {building.country: US}, value: true}
      - {given: {building.country: Indonesia}, value: false}
      - {value: false}

replace:
  prestress.strand_force:
    default: 25 * kip if tier1.use_default_strengths else unknown()
    examples:
      - {given: {building.country: US}, value: 25 kip}
      - {value: unknown}
