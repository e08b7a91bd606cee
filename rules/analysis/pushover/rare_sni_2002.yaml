with: [sni1726-2002]
without: [asce41-17]
when_given: [pushover]

facts:
  pushover.rare_factor:
    title: {en: Rare earthquake over the design spectrum, id: Rasio gempa jarang terhadap spektrum desain}
    help:
      en: This edition maps no earthquake as rare as BSE-2E. Give this ratio, or Sa at that hazard.
      id: Edisi ini tidak memetakan gempa sejarang BSE-2E. Isi rasio ini, atau Sa pada level bahaya seismik itu.
    min: 1
    plausible: [1, 3]
