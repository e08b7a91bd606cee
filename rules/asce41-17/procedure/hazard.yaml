# Section 2.4 and 2.5: the hazard levels and the level of seismicity.
quantities:
  hazard.sxs_cap:
    title: {en: New-building level at short periods, id: Percepatan untuk bangunan baru pada periode pendek}
    help: {en: "BSE-1N for BSE-1E, and BSE-2N for BSE-2E.", id: "BSE-1N untuk BSE-1E, dan BSE-2N untuk BSE-2E."}
    symbol: SXS,N
    clause: 2.4.1.1, 2.4.1.2
    evidence: corroborated
    unit: g
    positive: true
    formula: site.sds if hazard in ("BSE-1E", "BSE-1N") else 1.5 * site.sds
    examples:
      - {given: {site.sms: 1.35}, value: {BSE-1E: 0.9, BSE-2E: 1.35}}
  hazard.sx1_cap:
    title: {en: New-building level at 1 s, id: Percepatan untuk bangunan baru pada periode 1 detik}
    symbol: SX1,N
    clause: 2.4.1.1, 2.4.1.2
    evidence: corroborated
    unit: g
    positive: true
    formula: site.sd1 if hazard in ("BSE-1E", "BSE-1N") else 1.5 * site.sd1
    examples:
      - {given: {site.sm1: 0.45}, value: {BSE-1E: 0.3, BSE-2E: 0.45}}
  hazard.sxs:
    title: {en: Acceleration of the hazard at short periods, id: Percepatan level bahaya seismik pada periode pendek}
    help:
      en: Fa is taken at the hazard's own Ss. The result is capped at the new-building level where that is known.
      id: Fa diambil pada Ss level bahaya seismik itu sendiri. Hasilnya dibatasi percepatan untuk bangunan baru bila diketahui.
    symbol: SXS
    clause: 2.4.1, Eq. 2-1
    evidence: corroborated
    unit: g
    positive: true
    max: 10
    plausible: [0.002, 4.5]
    source: >-
      The USGS design service (github.com/usgs/earthquake-design-ws): asce41_13-factory.js applies the caps, and
      asce41_17-factory.js uses it unchanged for ASCE 41-17.
    cases:
      - when: hazard in ("BSE-1N", "BSE-2N")
        then: hazard.sxs_cap
      - when: known(hazard.sxs_cap)
        then: min(site.fa_at(hazard.ss) * hazard.ss, hazard.sxs_cap)
      - otherwise: site.fa_at(hazard.ss) * hazard.ss
    cap:
      cases:
        - when: hazard == "BSE-1E"
          then: max(hazard.sxs_cap, first(at(given(hazard.sxs), hazard="BSE-1N"), 0))
        - otherwise: max(hazard.sxs_cap, first(at(given(hazard.sxs), hazard="BSE-2N"), 0))
    examples:
      - {given: {site.class: D, site.ss: 1.35, hazard.ss: {BSE-1E: 0.5, BSE-2E: 0.9}}, value: {BSE-1E: 0.7, BSE-2E: 1.026}}
      - {given: {site.class: D, site.sds: 0.6, hazard.ss: {BSE-1E: 0.5, BSE-2E: 0.9}}, value: {BSE-1E: 0.6, BSE-2E: 0.9}}
      - {given: {site.class: D, hazard.ss: 0.9}, value: 1.026}
      - {given: {site.sds: 0.6, hazard.s1: {BSE-2N: 0.3}}, at: {hazard: BSE-2N}, value: 0.9}
      - {given: {site.sds: 0.6}, value: unknown}
  hazard.sx1:
    title: {en: Acceleration of the hazard at 1 s, id: Percepatan level bahaya seismik pada periode 1 detik}
    symbol: SX1
    clause: 2.4.1, Eq. 2-2
    evidence: corroborated
    unit: g
    positive: true
    max: 10
    plausible: [0.001, 3.6]
    source: >-
      The USGS design service (github.com/usgs/earthquake-design-ws): asce41_13-factory.js applies the caps, and
      asce41_17-factory.js uses it unchanged for ASCE 41-17.
    cases:
      - when: hazard in ("BSE-1N", "BSE-2N")
        then: hazard.sx1_cap
      - when: known(hazard.sx1_cap)
        then: min(site.fv_at(hazard.s1) * hazard.s1, hazard.sx1_cap)
      - otherwise: site.fv_at(hazard.s1) * hazard.s1
    cap:
      cases:
        - when: hazard == "BSE-1E"
          then: max(hazard.sx1_cap, first(at(given(hazard.sx1), hazard="BSE-1N"), 0))
        - otherwise: max(hazard.sx1_cap, first(at(given(hazard.sx1), hazard="BSE-2N"), 0))
    examples:
      - {given: {site.class: D, site.s1: 0.2, hazard.s1: {BSE-1E: 0.05, BSE-2E: 0.1}}, value: {BSE-1E: 0.12, BSE-2E: 0.24}}
      - {given: {site.class: D, site.sd1: 0.1, hazard.s1: {BSE-1E: 0.05, BSE-2E: 0.1}}, value: {BSE-1E: 0.1, BSE-2E: 0.15}}
      - {given: {site.sd1: 0.4, hazard.ss: {BSE-1N: 0.3}}, at: {hazard: BSE-1N}, value: 0.4}
  hazard.ts:
    title: {en: End of the spectrum's plateau, id: Akhir bagian datar spektrum}
    symbol: Ts
    clause: 2.4.1.7
    evidence: corroborated
    unit: s
    positive: true
    formula: hazard.sx1 / hazard.sxs * s
    examples:
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, value: 0.6 s}
  # A lower SX1 shortens the plateau, which some rules take as worse. These two keep a pass at the caps sound.
  hazard.shape_known:
    title: {en: SX1 is known and not taken at its cap, id: SX1 diketahui dan bukan diambil pada batas atasnya}
    clause: Kokoh
    evidence: corroborated
    type: boolean
    fixed: true
    formula: known(given(hazard.sx1)) or known(derived(hazard.sx1))
    examples:
      - {given: {hazard.sx1: 0.6}, value: true}
      - {given: {site.class: D, hazard.s1: 0.1}, value: true}
      - {given: {site.sd1: 0.6}, value: false}
  hazard.least_ts:
    title: {en: Shortest that the plateau can be, id: Akhir bagian datar spektrum yang terpendek}
    help:
      en: It is Ts. Where SX1 is only known to be under its cap, it is zero.
      id: Sama dengan Ts. Bila SX1 hanya diketahui tidak melebihi batas atasnya, nilainya nol.
    symbol: Ts
    clause: 2.4.1.7
    evidence: corroborated
    unit: s
    fixed: true
    formula: hazard.ts if hazard.shape_known or known(given(hazard.ts)) else 0 * hazard.ts
    examples:
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, value: 0.6 s}
      - {given: {hazard.ts: 0.5 s}, value: 0.5 s}
      - {given: {hazard.sxs: 1.0}, value: unknown}

  tier1.seismicity:
    title: {en: Level of seismicity, id: Tingkat kegempaan}
    help: {en: The higher of the levels that SDS and SD1 give., id: Yang lebih tinggi dari tingkat menurut SDS dan SD1.}
    clause: 2.5, Table 2-4
    evidence: corroborated
    choices:
      very_low: {en: Very low, id: Sangat rendah}
      low: {en: Low, id: Rendah}
      moderate: {en: Moderate, id: Sedang}
      high: {en: High, id: Tinggi}
    cases:
      - {when: site.sds >= 0.50 or site.sd1 >= 0.20, then: '"high"'}
      - {when: site.sds >= 0.33 or site.sd1 >= 0.133, then: '"moderate"'}
      - {when: site.sds >= 0.167 or site.sd1 >= 0.067, then: '"low"'}
      - {otherwise: '"very_low"'}
    examples:
      - {given: {site.sds: 0.166, site.sd1: 0.066}, value: very_low}
      - {given: {site.sds: 0.167, site.sd1: 0.066}, value: low}
      - {given: {site.sds: 0.166, site.sd1: 0.067}, value: low}
      - {given: {site.sds: 0.329, site.sd1: 0.132}, value: low}
      - {given: {site.sds: 0.33, site.sd1: 0.01}, value: moderate}
      - {given: {site.sds: 0.1, site.sd1: 0.133}, value: moderate}
      - {given: {site.sds: 0.499, site.sd1: 0.199}, value: moderate}
      - {given: {site.sds: 0.5}, value: high}
      - {given: {site.sd1: 0.2}, value: high}
      - {given: {site.sds: 0.4}, value: unknown}
  tier1.from_very_low:
    title: {en: Any seismicity, id: Semua tingkat kegempaan}
    clause: Chapter 17
    evidence: recalled
    type: boolean
    fixed: true
    formula: true
    examples:
      - {value: true}
  # A level that is not known exactly may still be known to reach a band.
  tier1.from_low:
    title: {en: Low seismicity and above, id: Kegempaan rendah ke atas}
    clause: Chapter 17
    evidence: recalled
    type: boolean
    fixed: true
    formula: first(tier1.seismicity != "very_low", site.sds >= 0.167 or site.sd1 >= 0.067)
    examples:
      - {given: {site.sds: 0.167}, value: true}
      - {given: {site.sd1: 0.067}, value: true}
      - {given: {site.sds: 0.166}, value: unknown}
      - {given: {tier1.seismicity: very_low}, value: false}
      - {given: {tier1.seismicity: low}, value: true}
      - {given: {site.sd1: 0.066}, value: unknown}
  tier1.from_moderate:
    title: {en: Moderate seismicity and above, id: Kegempaan sedang ke atas}
    clause: Chapter 17
    evidence: recalled
    type: boolean
    fixed: true
    formula: first(tier1.seismicity in ("moderate", "high"), site.sds >= 0.33 or site.sd1 >= 0.133)
    examples:
      - {given: {site.sds: 0.33}, value: true}
      - {given: {site.sd1: 0.133}, value: true}
      - {given: {site.sd1: 0.132}, value: unknown}
      - {given: {tier1.seismicity: low}, value: false}
      - {given: {tier1.seismicity: moderate}, value: true}
      - {given: {site.sds: 0.329}, value: unknown}
  tier1.from_high:
    title: {en: High seismicity, id: Kegempaan tinggi}
    clause: Chapter 17
    evidence: recalled
    type: boolean
    fixed: true
    formula: tier1.seismicity == "high"
    examples:
      - {given: {tier1.seismicity: moderate}, value: false}
      - {given: {tier1.seismicity: high}, value: true}

functions:
  hazard.spectrum:
    title: {en: General response spectrum, id: Spektrum respons umum}
    help:
      en: At 5% damping, with B1 taken as 1. Without TL the 1/T branch goes on, which errs high. Tier 1 does not use it.
      id: Pada redaman 5%, dengan B1 diambil 1. Tanpa TL cabang 1/T diteruskan, yang hasilnya lebih besar. Tidak dipakai dalam Tier 1.
    clause: 2.4.1.7
    evidence: corroborated
    arguments: {period: s}
    unit: g
    cases:
      - {when: period < 0.2 * hazard.least_ts, then: hazard.sxs * (0.4 + 3 * period / hazard.ts)}
      - {when: period <= hazard.ts, then: hazard.sxs}
      - {when: known(site.tl) and period > site.tl, then: hazard.sx1 * s * site.tl / period ** 2}
      - {otherwise: hazard.sx1 * s / period}
    examples:
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, with: {period: 0.06 s}, value: 0.7}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, with: {period: 0.6 s}, value: 1.0}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, with: {period: 2 s}, value: 0.3}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6, site.tl: 4 s}, with: {period: 8 s}, value: 0.0375}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, with: {period: 0.116 s}, value: 0.98}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, with: {period: 0.124 s}, value: 1.0}
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6, site.tl: 4 s}, with: {period: 2 s}, value: 0.3}
  hazard.steepest_spectrum:
    title: {en: Spectrum that gives the higher modes their largest share, id: Spektrum yang memberi ragam tinggi porsi terbesar}
    help:
      en: It is the spectrum itself. Where SX1 is only known to be under its cap, the 1/T branch is taken at every period.
      id: Sama dengan spektrumnya. Bila SX1 hanya diketahui tidak melebihi batas atasnya, cabang 1/T dipakai pada semua periode.
    clause: Kokoh
    evidence: corroborated
    arguments: {period: s}
    unit: g
    formula: hazard.spectrum(period) if hazard.least_ts > 0 * s else hazard.sx1 * s / period
    examples:
      - {given: {hazard.sxs: 1.0, hazard.sx1: 0.6}, with: {period: 0.3 s}, value: 1.0}
