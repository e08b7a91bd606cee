# What a hazard calculator printed. `kokoh import --as hazard` writes these, and only the checks on the input read them.
defaults: {informative: true}

facts:
  calculator.service:
    title: {en: Hazard calculator, id: Aplikasi bahaya seismik}
    choices:
      ministry: {en: The public works ministry's, id: Kementerian PU}
      usgs: {en: USGS, id: USGS}
  calculator.class:
    title: {en: Site class in the calculator, id: Kelas situs pada aplikasi}
    choices:
      A: {also: [SA]}
      B: {also: [SB]}
      C: {also: [SC]}
      D: {also: [SD]}
      E: {also: [SE]}
      F: {also: [SF]}
  calculator.latitude:
    title: {en: Latitude in the calculator, id: Lintang pada aplikasi}
    signed: true
    min: -90
    max: 90
    plausible: any
  calculator.longitude:
    title: {en: Longitude in the calculator, id: Bujur pada aplikasi}
    signed: true
    min: -180
    max: 180
    plausible: any
  calculator.ss:
    title: {en: Ss from the calculator, id: Ss dari aplikasi}
    unit: g
    plausible: any
  calculator.s1:
    title: {en: S1 from the calculator, id: S1 dari aplikasi}
    unit: g
    plausible: any
  calculator.pgam:
    title: {en: PGAM from the calculator, id: PGAM dari aplikasi}
    unit: g
    plausible: any
  calculator.fa:
    title: {en: Fa from the calculator, id: Fa dari aplikasi}
    plausible: any
  calculator.fv:
    title: {en: Fv from the calculator, id: Fv dari aplikasi}
    plausible: any
  calculator.sms:
    title: {en: SMS from the calculator, id: SMS dari aplikasi}
    unit: g
    plausible: any
  calculator.sm1:
    title: {en: SM1 from the calculator, id: SM1 dari aplikasi}
    unit: g
    plausible: any
  calculator.sds:
    title: {en: SDS from the calculator, id: SDS dari aplikasi}
    unit: g
    plausible: any
  calculator.sd1:
    title: {en: SD1 from the calculator, id: SD1 dari aplikasi}
    unit: g
    plausible: any
  calculator.t0:
    title: {en: T0 from the calculator, id: T0 dari aplikasi}
    unit: s
    plausible: any
  calculator.ts:
    title: {en: Ts from the calculator, id: Ts dari aplikasi}
    unit: s
    plausible: any
