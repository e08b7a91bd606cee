# Without SNI 1726, the model takes ASCE 41's unreduced spectra.
with: [asce41-17]
without: [sni1726]
defaults: {clause: 2.4.1.7, evidence: corroborated}

facts:
  history.hazard:
    title: {en: Hazard to which the records are scaled, id: Level bahaya seismik acuan penskalaan rekaman}
    choices: [BSE-1E, BSE-2E, BSE-1N, BSE-2N]
    default: '"BSE-2E"'

functions:
  model.spectrum:
    title: {en: Spectrum for the story model, id: Spektrum untuk model tingkat}
    arguments: {period: s}
    unit: g
    formula: hazard.spectrum(period)
    examples:
      - {given: {hazard: {sxs: 1.0, sx1: 0.6}}, with: {period: 2 s}, value: 0.3}
  history.spectrum:
    title: {en: Target spectrum of the records, id: Spektrum target rekaman}
    arguments: {period: s}
    unit: g
    formula: otherwise(at(hazard.spectrum(period), hazard=history.hazard), unknown())
    examples:
      - {given: {hazard: {sxs: 1.0, sx1: {BSE-1E: 0.4, BSE-2E: 0.6}}}, with: {period: 2 s}, value: 0.3}
