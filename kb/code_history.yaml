# When a country's seismic codes changed. The ranking and the rapid screening set a building's year against these.
defaults: {clause: Kokoh, evidence: recalled}

facts:
  building.country:
    title: {en: Country, id: Negara}
    help:
      en: Kokoh knows the code years of Indonesia, Türkiye and the United States. Elsewhere give code.ductile_year and code.benchmark_year.
      id: Kokoh memuat tahun peraturan Indonesia, Turki, dan Amerika Serikat. Untuk negara lain, isikan code.ductile_year dan code.benchmark_year.
    type: text
  code.ductile_year:
    title: {en: First year of a code with ductile details, id: Tahun pertama peraturan dengan detail daktail}
    type: count
    min: 1900
    max: 2200
    plausible: [1950, 2100]
    tolerance: any
    formula: code.year_table(code.country, "ductile")
    examples:
      - {given: {building.country: Indonesia}, value: 1983}
  code.benchmark_year:
    title: {en: First year of a modern seismic code, id: Tahun pertama peraturan gempa modern}
    type: count
    min: 1900
    max: 2200
    plausible: [1970, 2100]
    tolerance: any
    formula: code.year_table(code.country, "benchmark")
    examples:
      - {given: {building.country: Turkey}, value: 1999}

quantities:
  code.under_sni:
    title: {en: The building is judged under SNI, id: Bangunan dinilai menurut SNI}
    type: boolean
    fixed: true
    formula: false
    examples:
      - {value: false}
  code.near_indonesia:
    title: {en: The coordinates lie in or near Indonesia, id: Koordinatnya berada di Indonesia atau sekitarnya}
    type: boolean
    fixed: true
    formula: if_unknown(site.latitude >= -11.1 and site.latitude <= 6.1 and site.longitude >= 94.9 and site.longitude <= 141.1, false)
    examples:
      - {given: {site: {latitude: -7.8, longitude: 110.4}}, value: true}
      - {given: {site: {latitude: 37.6, longitude: 36.9}}, value: false}
      - {value: false}
  code.country:
    title: {en: Country whose codes apply, id: Negara yang peraturannya berlaku}
    fixed: true
    choices: [ID, TR, US]
    cases:
      - when: if_unknown(building.country in ("ID", "IDN", "Indonesia", "indonesia", "INDONESIA"), code.under_sni or code.near_indonesia)
        then: '"ID"'
      - when: building.country in ("TR", "TUR", "Türkiye", "Turkiye", "Turkey", "Turki")
        then: '"TR"'
      - when: building.country in ("US", "us", "USA", "usa", "U.S.", "U.S.A.", "United States", "United States of America", "Amerika Serikat")
        then: '"US"'
      - otherwise: unknown()
    examples:
      - {given: {building.country: Indonesia}, value: ID}
      - {given: {building.country: Türkiye}, value: TR}
      - {given: {building.country: USA}, value: US}
      - {given: {building.country: Nepal}, value: unknown}

tables:
  code.year_table:
    title: {en: First year of buildings under each generation of codes, id: Tahun pertama bangunan menurut tiap generasi peraturan}
    help:
      en: >-
        Indonesia: PMI 1970, PPTGIUG 1983, and SNI 1726 and 2847 of 2002. Türkiye: the codes of 1940, 1975 and 1998.
        United States: the 1941 of FEMA P-154, and the UBC of 1976 and 1997. Taking these as the turning points is Kokoh's judgement.
      id: >-
        Indonesia: PMI 1970, PPTGIUG 1983, serta SNI 1726 dan 2847 tahun 2002. Turki: peraturan 1940, 1975, dan 1998.
        Amerika Serikat: tahun 1941 dari FEMA P-154, serta UBC 1976 dan 1997. Pemilihan tahun-tahun ini adalah pertimbangan Kokoh.
    by: [country, code]
    columns: [first, ductile, benchmark]
    rows:
      ID: [1970, 1983, 2003]
      TR: [1940, 1976, 1999]
      US: [1941, 1977, 1998]
    gap: {en: Give the years of this country's codes., id: Isikan tahun peraturan negara ini.}
