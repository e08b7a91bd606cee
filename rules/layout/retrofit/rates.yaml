# The user's prices. Kokoh ships none.
facts:
  unit_rates.currency:
    title: {en: Currency of the unit rates, id: Mata uang harga satuan}
    type: text
    informative: true
  unit_rates.concrete:
    title: {en: "Rate for 1 m³ of new concrete, with its formwork", id: Harga 1 m³ beton baru beserta bekistingnya}
    positive: true
    plausible: any
    informative: true
  unit_rates.steel:
    title: {en: Rate for 1 kg of new bars, id: Harga 1 kg tulangan baru}
    positive: true
    plausible: any
    informative: true
  unit_rates.frp:
    title: {en: Rate for 1 m² of one ply of FRP, id: Harga 1 m² FRP untuk satu lapis}
    positive: true
    plausible: any
    informative: true
  unit_rates.remove_infill:
    title: {en: Rate for removing 1 m² of infill, id: Harga pembongkaran 1 m² dinding pengisi}
    positive: true
    plausible: any
    informative: true
  unit_rates.separate_infill:
    title: {en: Rate for parting and bracing 1 m² of infill, id: Harga pemisahan dan penopangan 1 m² dinding pengisi}
    positive: true
    plausible: any
    informative: true
