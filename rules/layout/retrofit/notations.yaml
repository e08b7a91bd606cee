# The parts of a jacket's bars and ties. The jacket's column mark takes them over, and checks their ranges.
defaults: {informative: true}

facts:
  measure.bar_count:
    title: {en: Number of bars in the jacket, id: Jumlah tulangan jaket}
    type: count
    min: 4
    plausible: any
    axes: [measure]
  measure.bar_diameter:
    title: {en: Smallest bar of the jacket, id: Tulangan terkecil jaket}
    unit: mm
    positive: true
    plausible: any
    axes: [measure]
  measure.largest_bar:
    title: {en: Largest bar of the jacket, id: Tulangan terbesar jaket}
    unit: mm
    positive: true
    plausible: any
    axes: [measure]
  measure.tie_diameter:
    title: {en: Tie bar of the jacket, id: Diameter sengkang jaket}
    unit: mm
    positive: true
    plausible: any
    axes: [measure]
  measure.end_spacing:
    title: {en: Tie spacing near the ends, id: Spasi sengkang di tumpuan}
    unit: mm
    positive: true
    plausible: any
    axes: [measure]
  measure.mid_spacing:
    title: {en: Tie spacing at mid-height, id: Spasi sengkang di lapangan}
    unit: mm
    positive: true
    plausible: any
    axes: [measure]
  measure.joint_spacing:
    title: {en: Tie spacing inside the joints, id: Spasi sengkang di dalam hubungan balok-kolom}
    unit: mm
    positive: true
    plausible: any
    axes: [measure]
  measure.bar_area:
    title: {en: Area of the bars in the jacket, id: Luas tulangan jaket}
    unit: mm2
    positive: true
    plausible: any
    axes: [measure]
  measure.tie_legs:
    title: {en: Tie legs each way, id: Jumlah kaki sengkang tiap arah}
    type: count
    min: 2
    plausible: any
    axes: [measure]
  measure.plain_bars:
    title: {en: Plain bars, id: Tulangan polos}
    type: boolean
    axes: [measure]
  measure.plain_ties:
    title: {en: Plain ties, id: Sengkang polos}
    type: boolean
    axes: [measure]
  measure.joint_tied:
    title: {en: The joints have ties, id: Hubungan balok-kolom bersengkang}
    type: boolean
    axes: [measure]
