with: [sni1726]
without: [asce41-17]
when_given: [pushover]

functions:
  pushover.spectrum:
    title: {en: Spectrum of the target displacement, id: Spektrum untuk target perpindahan}
    clause: SNI 1726, design spectrum
    evidence: recalled
    arguments: {period: s}
    unit: g
    cases:
      - when: hazard == "BSE-2N" or hazard == "BSE-2E" and known(given(tier3.objective))
        then: sni.spectrum(period) * pushover.rare_factor
      - otherwise: sni.spectrum(period)
    examples:
      - {with: {period: 1.5 s}, value: unknown}
      - {given: {site: {sds: 1.0, sd1: 0.6, tl: 20 s}}, with: {period: 1.5 s}, value: 0.4}
      - {given: {site: {sds: 1.0, sd1: 0.6, tl: 20 s}, tier3.objective: LS}, with: {period: 1.5 s}, value: {BSE-1E: 0.4, BSE-2E: 0.6}}

notes:
  pushover.design_spectrum:
    title: {en: Target under the design spectrum, id: Target menurut spektrum desain}
    clause: Kokoh
    evidence: corroborated
    when: known(pushover.sa) and not known(given(pushover.sa))
    text:
      en: >-
        The target displacement is that of the SNI design spectrum. Where the objective names BSE-2E or BSE-2N, the
        MCER spectrum, 1.5 times as large, stands for that hazard.
      id: >-
        Target perpindahan dihitung dengan spektrum desain SNI. Bila sasaran kinerja menyebut BSE-2E atau BSE-2N,
        level bahaya seismik itu diwakili spektrum MCER, yang 1,5 kali lebih besar.
    examples:
      - {given: {pushover.sa: 1.0}, value: false}
      - {given: {pushover.period: 1 s}, value: false}
