# Section 3.3. A benchmark is only ever reported: it removes no checklist and changes no verdict.
facts:
  benchmark.code:
    title: {en: Family of the design or evaluation code, id: Kelompok peraturan desain atau evaluasi}
    choices:
      NBC: {en: NBC or SBC, id: NBC atau SBC, also: [SBC, BOCA]}
      UBC: {en: UBC, id: UBC}
      IBC: {en: IBC, id: IBC}
      NEHRP: {en: NEHRP, id: NEHRP}
      FEMA178: {en: FEMA 178, id: FEMA 178, also: [FEMA 178]}
      ASCE31: {en: FEMA 310 or ASCE 31, id: FEMA 310 atau ASCE 31, also: [FEMA 310, ASCE 31]}
      ASCE41: {en: FEMA 356 or ASCE 41, id: FEMA 356 atau ASCE 41, also: [FEMA 356, ASCE 41]}
      SNI: {en: SNI, id: SNI}
    tolerance: any
    formula: >-
      "SNI" if building.design_code in ("SNI 1726:2002", "SNI 03-1726-2002", "SNI 1726:2012", "SNI 1726:2019") else unknown()
    examples:
      - {given: {building.design_code: "SNI 1726:2002"}, value: SNI}
  benchmark.edition:
    title: {en: Year of that code's edition, id: Tahun edisi peraturan tersebut}
    help: {en: Not the year built., id: Bukan tahun dibangun.}
    type: count
    min: 1900
    max: 2200
    plausible: [1927, 2100]

tables:
  benchmark.year_table:
    title: {en: Earliest benchmark edition for Life Safety, id: Edisi acuan paling awal untuk Life Safety}
    clause: Table 3-2
    evidence: unsure
    by: [system, code]
    columns: [NBC, UBC, IBC, NEHRP, FEMA178, ASCE31, ASCE41, SNI]
    rows:
      W1, W2: [1993, 1976, 2000, 1985, n/a, 1998, 2000, n/a]
      W1a: [n/a, 1997, 2000, 1997, n/a, 1998, 2000, n/a]
      S1, S1a: [n/a, 1994, 2000, 1997, n/a, 1998, 2000, n/a]
      S2, S2a, PC1, PC1a, RM1: [n/a, 1997, 2000, n/a, n/a, 1998, 2000, n/a]
      S3, PC2, PC2a: [n/a, n/a, 2000, n/a, 1992, 1998, 2000, n/a]
      S4, C2, C2a, RM2: [1993, 1994, 2000, 1985, n/a, 1998, 2000, n/a]
      S5, S5a, C3, C3a, URM, URMa: [n/a, n/a, 2000, n/a, n/a, 1998, 2000, n/a]
      S6, buckling_restrained: [n/a, n/a, 2006, n/a, n/a, n/a, 2000, n/a]
      CFS1: [n/a, 1997, 2000, 1997, n/a, n/a, 2000, n/a]
      CFS2: [n/a, n/a, 2003, 2003, n/a, n/a, n/a, n/a]
      C1: [1993, 1994, 2000, 1997, n/a, 1998, 2000, n/a]
      eccentric: [n/a, 1988, 2000, 1997, n/a, n/a, 2000, n/a]
      devices: [n/a, 1991, 2000, n/a, n/a, n/a, 2000, n/a]
      mixed, other: [n/a, n/a, n/a, n/a, n/a, n/a, n/a, n/a]

quantities:
  benchmark.year:
    title: {en: Earliest benchmark edition, id: Edisi acuan paling awal}
    clause: Table 3-2
    evidence: unsure
    type: count
    fixed: true
    applies: known(benchmark.code)
    cases:
      - when: building.base_isolation or building.dampers
        then: benchmark.year_table("devices", benchmark.code)
      - when: building.type in ("S2", "S2a") and building.bracing == "eccentric"
        then: benchmark.year_table("eccentric", benchmark.code)
      - when: building.type in ("S2", "S2a") and building.bracing == "buckling_restrained"
        then: benchmark.year_table("buckling_restrained", benchmark.code)
      - otherwise: benchmark.year_table(building.type, benchmark.code)
    examples:
      - {given: {benchmark.code: UBC, building.type: {x: C2, y: W1}}, value: {x: 1994, y: 1976}}
      - {given: {benchmark.code: UBC, building: {type: S2, bracing: eccentric}}, value: 1988}
      - {given: {benchmark.code: IBC, building: {type: S2, bracing: buckling_restrained}}, value: 2006}
      - {given: {benchmark.code: UBC, building.base_isolation: true}, value: 1991}
      - {given: {benchmark.code: UBC, building.type: C3}, value: n/a}
      - {given: {building.type: C2}, value: n/a}
      - {given: {benchmark.code: UBC, building: {type: C2, bracing: eccentric}}, value: 1994}
      - {given: {benchmark.code: IBC, building: {type: C2, bracing: buckling_restrained}}, value: 2000}
      - {given: {benchmark.code: IBC, building.type: S2}, value: 2000}
  benchmark.met:
    title: {en: The code is a benchmark edition, id: Peraturannya termasuk edisi acuan}
    clause: 3.3, Table 3-2
    evidence: unsure
    type: boolean
    fixed: true
    applies: known(benchmark.code)
    formula: benchmark.code != "SNI" and all(otherwise(benchmark.edition >= benchmark.year, false), over=direction)
    examples:
      - {given: {benchmark: {code: UBC, edition: 1994}, building.type: C2}, value: true}
      - {given: {benchmark: {code: UBC, edition: 1991}, building.type: C2}, value: false}
      - {given: {benchmark: {code: UBC, edition: 1997}, building.type: {x: C2, y: C3}}, value: false}
      - {given: {benchmark.code: SNI}, value: false}
      - {given: {building.type: C2}, value: n/a}

notes:
  benchmark.candidate:
    title: {en: Possible benchmark building, id: Kemungkinan bangunan acuan (benchmark)}
    clause: 3.3, Tables 3-2 and 3-3
    evidence: unsure
    level: finding
    when: benchmark.met
    text:
      en: >-
        The code is a benchmark edition for Life Safety at BSE-1E. No checklist has been left out on that account.
        An engineer who relies on it must confirm that the drawings name the code, that the building matches them and has not
        deteriorated, that no liquefaction, slope or fault hazard is left unmitigated, and that the seismicity is no higher than at design.
        Steel moment connections under the UBC need its 1994 emergency provisions, flat-slab frames do not qualify,
        and CFS1 needs wood panels except under the IBC. It does not cover Immediate Occupancy or the nonstructural components.
      id: >-
        Peraturannya termasuk edisi acuan untuk Life Safety pada BSE-1E. Tidak ada checklist yang dilewati karenanya.
        Insinyur yang mengandalkannya harus memastikan bahwa gambar mencantumkan peraturan itu, bangunan sesuai gambar dan tidak
        mengalami kerusakan, tidak ada bahaya likuefaksi, lereng atau sesar yang belum ditangani, dan kegempaan tidak lebih tinggi daripada saat desain.
        Sambungan momen baja menurut UBC harus memenuhi ketentuan darurat 1994, rangka pelat datar tidak termasuk,
        dan CFS1 harus berpanel kayu kecuali menurut IBC. Ini tidak mencakup Immediate Occupancy maupun komponen nonstruktural.
    examples:
      - {given: {benchmark: {code: IBC, edition: 2000}, building.type: C1}, value: true}
      - {given: {benchmark: {code: UBC, edition: 1991}, building.type: C1}, value: false}
  benchmark.not_met:
    title: {en: Not a benchmark building, id: Bukan bangunan acuan (benchmark)}
    clause: 3.3, Table 3-2
    evidence: unsure
    level: finding
    when: not benchmark.met and benchmark.code != "SNI"
    text:
      en: The code is not a benchmark edition for this building type, so the structural checklists are required.
      id: Peraturannya bukan edisi acuan untuk tipe bangunan ini, sehingga checklist struktural wajib diisi.
    examples:
      - {given: {benchmark: {code: UBC, edition: 1991}, building.type: C1}, value: true}
      - {given: {benchmark: {code: UBC, edition: 1994}, building.type: C1}, value: false}
      - {given: {benchmark.code: SNI}, value: false}
      - {given: {building.type: C2}, value: false}
  benchmark.not_examined:
    title: {en: Benchmark status not examined, id: Status bangunan acuan (benchmark) belum diperiksa}
    clause: 3.3, Table 3-2
    evidence: recalled
    level: finding
    when: known(building.design_code) and not known(benchmark.code)
    text:
      en: The design code was not compared with the benchmark editions, which are US codes. For one of those, give benchmark.code and benchmark.edition.
      id: Peraturan desain belum dibandingkan dengan edisi acuan, yang semuanya peraturan AS. Untuk peraturan AS, isi benchmark.code dan benchmark.edition.
    examples:
      - {given: {building.design_code: IBC 2003}, value: true}
      - {given: {building.design_code: "SNI 1726:2019"}, value: false}
      - {given: {building.type: C2}, value: false}
  benchmark.sni:
    title: {en: Not a benchmark building, id: Bukan bangunan acuan (benchmark)}
    clause: 3.3, Table 3-2
    evidence: recalled
    level: finding
    when: benchmark.code == "SNI"
    text:
      en: The benchmark editions of ASCE 41 are US codes. No edition of SNI is one, so the structural checklists are required.
      id: Edisi acuan ASCE 41 adalah peraturan AS. Tidak ada edisi SNI yang termasuk, sehingga checklist struktural wajib diisi.
    examples:
      - {given: {building.design_code: "SNI 1726:2019"}, value: true}
      - {given: {benchmark.code: IBC}, value: false}
