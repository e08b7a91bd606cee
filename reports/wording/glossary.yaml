# Indonesian as engineers write it, after the published evaluations: the English term, its
# Indonesian, and the words that Kokoh does not use for it. A test holds every text to this list.
# Files that use those other words as a heading or a choice still open.
- {en: screening, id: screening, not: [penapisan, menapis]}
- {en: screened, id: di-screening, not: [ditapis]}
- {en: checklist, id: checklist, not: [daftar periksa, daftar simak]}
- {en: quick check, id: quick check, not: [pemeriksaan cepat]}
- {en: pseudo seismic force, id: gaya gempa pseudo, not: [gaya gempa semu, gaya seismik semu, gaya semu]}
- {en: performance level, id: level kinerja, not: [tingkat kinerja]}
- {en: seismic hazard, id: bahaya seismik, not: [bahaya gempa]}
- {en: hazard level, id: level bahaya seismik, not: [tingkat bahaya]}
- {en: Immediate Occupancy, id: Immediate Occupancy, not: [Hunian Segera]}
- {en: Damage Control, id: Damage Control, not: [Kontrol Kerusakan]}
- {en: Life Safety, id: Life Safety, not: [Keselamatan Jiwa]}
- {en: Limited Safety, id: Limited Safety, not: [Keselamatan Terbatas]}
- {en: Collapse Prevention, id: Collapse Prevention, not: [Pencegahan Keruntuhan]}
- {en: Structural Stability, id: Structural Stability, not: [Stabilitas Struktur]}
- {en: Position Retention, id: Position Retention, not: [Tetap pada Posisi]}
- {en: Hazards Reduced, id: Hazards Reduced, not: [Pengurangan Bahaya]}
- {en: concrete jacket, id: jaket beton, not: [selubung beton]}
- {en: round of retrofit, id: tahap}
- {en: story, id: tingkat}
- {en: story drift, id: simpangan antar tingkat}
- {en: infill, id: dinding pengisi}
- {en: shear wall, id: dinding geser}
- {en: tie or stirrup, id: sengkang}
- {en: plastic hinge, id: sendi plastis}
- {en: pushover, id: pushover}
- {en: deficiency, id: defisiensi}
