# The earthquake that the model was given.
defaults: {clause: Kokoh, evidence: unsure}

facts:
  etabs.seismic_coefficient:
    title: {en: The model's base shear coefficient, id: Koefisien gaya geser dasar dalam model}
    help: {en: The largest of its patterns in this direction., id: Yang terbesar di antara pola bebannya pada arah ini.}
    axes: [direction]
    plausible: any
    informative: true
  etabs.height_exponent:
    title: {en: Exponent of its distribution over the height, id: Eksponen distribusinya sepanjang tinggi}
    axes: [direction]
    signed: true
    plausible: any
    informative: true
  etabs.spectrum_peak:
    title: {en: "Peak of the model's spectrum, times its scale factor", id: "Puncak spektrum dalam model, dikali faktor skalanya"}
    unit: g
    axes: [direction]
    plausible: any
    informative: true
  etabs.ss:
    title: {en: Ss in the model, id: Ss dalam model}
    unit: g
    plausible: any
    informative: true
  etabs.s1:
    title: {en: S1 in the model, id: S1 dalam model}
    unit: g
    plausible: any
    informative: true
