# Whether the curve and the method can bear a conclusion.
when_given: [pushover]
defaults: {evidence: corroborated}

facts:
  pushover.p_delta_slope:
    title: {en: Negative slope ratio from P-delta alone, id: Rasio kemiringan negatif akibat P-delta saja}
    help:
      en: Without its sign. By default the whole negative slope is put down to P-delta, which gives the lowest limit.
      id: Tanpa tanda. Secara bawaan seluruh kemiringan negatif dianggap akibat P-delta, sehingga batasnya terendah.
    symbol: αPΔ
    axes: [hazard, direction, curve]
    default: pushover.negative_slope
    plausible: [0.001, 1]
    examples:
      - {given: {pushover.negative_slope: 0.2}, value: 0.2}

quantities:
  pushover.fall_displacement:
    title: {en: Displacement at the end of the third line, id: Perpindahan di ujung garis ketiga}
    help:
      en: Where the shear has fallen to 60% of Vy or, if it never does, the lowest point after the peak.
      id: Titik saat geser turun menjadi 60% Vy atau, bila tidak tercapai, titik terendah setelah puncak.
    symbol: Δf
    clause: ASCE 41-17 7.4.3.2.4
    evidence: recalled
    unit: m
    fixed: true
    formula: curve_fall(pushover.displacement, pushover.shear, 0.6 * pushover.vy).displacement
    examples:
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], vy: 100 kN}}, value: 100 mm}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 110 kN], vy: 100 kN}}, value: n/a}

  pushover.fall_shear:
    title: {en: Base shear at the end of the third line, id: Geser dasar di ujung garis ketiga}
    symbol: Vf
    clause: ASCE 41-17 7.4.3.2.4
    evidence: recalled
    unit: kN
    fixed: true
    formula: curve_fall(pushover.displacement, pushover.shear, 0.6 * pushover.vy).shear
    examples:
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], vy: 100 kN}}, value: 60 kN}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 80 kN], vy: 100 kN}}, value: 80 kN}

  pushover.negative_slope:
    title: {en: Negative slope over the effective stiffness, id: Rasio kemiringan negatif terhadap kekakuan efektif}
    help:
      en: Without its sign. A vertical drop is spread over a thousandth of Δd.
      id: Tanpa tanda. Penurunan vertikal disebar sepanjang seperseribu Δd.
    symbol: α2
    clause: ASCE 41-17 7.4.3.2.4
    evidence: recalled
    positive: true
    axes: [hazard, direction, curve]
    applies: pushover.fall_shear < pushover.vd
    formula: >-
      (pushover.vd - pushover.fall_shear)
      / max(pushover.fall_displacement - pushover.dd, pushover.dd / 1000) / pushover.ke
    examples:
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], target: 70 mm}}, value: 0.1}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 100 kN], target: 70 mm}}, value: n/a}
      # The curve falls to 115 kN, which is still above the end of the second line.
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm, 130 mm], shear: [0 kN, 100 kN, 120 kN, 115 kN], target: 70 mm}}, value: n/a}
      # 40 kN is lost over 0.02 mm, against 5 kN/mm.
      - {given: {pushover: {displacement: [0 mm, 20 mm, 20 mm, 90 mm], shear: [0 kN, 100 kN, 50 kN, 50 kN], target: 70 mm}}, value: 400}

  pushover.effective_slope:
    title: {en: Effective negative slope ratio, id: Rasio kemiringan negatif efektif}
    symbol: αe
    clause: ASCE 41-17 Eq. 7-33
    positive: true
    axes: [hazard, direction, curve]
    formula: >-
      pushover.p_delta_slope if pushover.p_delta_slope == pushover.negative_slope
      else pushover.p_delta_slope + pushover.near_field * (pushover.negative_slope - pushover.p_delta_slope)
    examples:
      - {given: {pushover: {negative_slope: 0.3, p_delta_slope: 0.05, near_field: 0.2}}, value: 0.1}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 110 kN], target: 70 mm}}, value: n/a}

  pushover.max_strength_ratio:
    title: {en: Limit on the strength ratio, id: Batas rasio kekuatan}
    symbol: μmax
    clause: ASCE 41-17 Eq. 7-32; FEMA 440 5.4
    positive: true
    axes: [hazard, direction, curve]
    formula: pushover.dd / pushover.dy + pushover.effective_slope ** -(1 + 0.15 * ln(pushover.te / s)) / 4
    examples:
      - given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], target: 70 mm, te: 1 s}}
        value: 3.5
      - given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], target: 70 mm, te: 0.5 s}}
        value: 2.9677
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 110 kN], target: 70 mm}}, value: n/a}

checks:
  pushover.reach:
    title: {en: Reach of the capacity curve, id: Jangkauan kurva kapasitas}
    statement:
      en: Every capacity curve goes as far as its target displacement.
      id: Setiap kurva kapasitas mencapai target perpindahannya.
    clause: ASCE 41-17 7.4.3.2.1
    complies: otherwise(pushover.target, unknown()) <= pushover.end
    remedy:
      en: Push the model further. If it stops because the structure fails, strengthen or stiffen the structure.
      id: Dorong model lebih jauh. Bila analisis berhenti karena struktur runtuh, perkuat atau perkaku struktur.
    examples:
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 120 mm}}, status: C}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 121 mm}}, status: NC}
      - {given: {pushover.target: 120 mm}, status: U}
      - given: {pushover: {displacement: {x: {plus: [0 mm, 40 mm]}, y: {minus: [0 mm, 40 mm]}}, shear: [0 kN, 100 kN]}}
        at: {direction: x, curve: minus}
        status: N/A

  pushover.stability:
    title: {en: Dynamic instability, id: Ketidakstabilan dinamik}
    statement:
      en: Where a curve loses strength, the strength ratio is under the limit within which a static push can stand for the earthquake.
      id: Bila kurva kehilangan kekuatan, rasio kekuatan lebih kecil dari batas berlakunya analisis beban dorong statik.
    clause: ASCE 41-17 7.3.2.1
    evidence: recalled
    # A curve that stops short has not shown that it keeps its strength.
    applies: applicable(pushover.max_strength_ratio) or if_unknown(pushover.target > pushover.end, false)
    complies:
      - otherwise(pushover.strength_ratio < pushover.max_strength_ratio, unknown())
      - when: if_unknown(if_applicable(pushover.target > pushover.end) and if_applicable(pushover.fall_shear > 0.6 * pushover.vy), false)
        then: unknown()
    remedy:
      en: Use a nonlinear time history, or remove the cause of the loss of strength.
      id: Gunakan analisis riwayat waktu nonlinear, atau hilangkan penyebab turunnya kekuatan.
    examples:
      - {given: {pushover: {strength_ratio: 3.4, max_strength_ratio: 3.5}}, status: C}
      - {given: {pushover: {strength_ratio: 3.5, max_strength_ratio: 3.5}}, status: NC}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 70 mm}}, status: N/A}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 121 mm}}, status: U}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 99 kN], target: 121 mm, te: 1 s, strength_ratio: 2}}, status: U}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 61 kN], vy: 100 kN, target: 120 mm, strength_ratio: 2, max_strength_ratio: 3}}, status: C}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 61 kN], vy: 100 kN, target: 121 mm, strength_ratio: 2, max_strength_ratio: 3}}, status: U}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 60 kN], vy: 100 kN, target: 121 mm, strength_ratio: 2, max_strength_ratio: 3}}, status: C}

  pushover.residual_strength:
    title: {en: Strength left at the target, id: Kekuatan sisa pada target}
    statement:
      en: At the target displacement the base shear is still 80% of the yield strength or more.
      id: Pada target perpindahan, geser dasar masih sekurang-kurangnya 80% kuat leleh.
    clause: FEMA 356 3.4.3.2.1
    evidence: recalled
    applies: applicable(pushover.vy) or if_unknown(pushover.target > pushover.end, false)
    complies: otherwise(pushover.target_shear >= 0.8 * pushover.vy, unknown())
    remedy:
      en: Strengthen or confine the members that fail before the target.
      id: Perkuat atau kekang komponen yang gagal sebelum target.
    examples:
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], target: 60 mm}}, status: C}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 50 kN], target: 61 mm}}, status: NC}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 130 mm}}, status: U}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 40 mm], shear: [0 kN, 100 kN, 200 kN], target: 130 mm}}, status: U}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 40 mm], shear: [0 kN, 100 kN, 200 kN], target: 30 mm}}, status: N/A}

  pushover.higher_modes:
    title: {en: Higher modes, id: Ragam tinggi}
    statement:
      en: >-
        With modes that hold 90% of the mass, no story shear is more than 130% of its first-mode value;
        or a linear dynamic analysis accompanies the pushover.
      id: >-
        Dengan ragam yang mencakup 90% massa, tidak ada geser tingkat yang melebihi 130% nilai ragam pertamanya;
        atau analisis beban dorong didampingi analisis dinamik linear.
    clause: ASCE 41-17 7.3.2.1
    evidence: recalled
    applies: building.story_count > 1
    remedy:
      en: Add a linear dynamic analysis, or use a nonlinear time history.
      id: Tambahkan analisis dinamik linear, atau gunakan analisis riwayat waktu nonlinear.
    examples:
      - {given: {building.story_count: 5}, status: U}
      - {given: {building.story_count: 5}, answer: C, status: C}
      - {given: {building.story_count: 1}, status: N/A}
      - {given: {building.story_count: 2}, status: U}

notes:
  pushover.short_margin:
    title: {en: Little of the curve past the target, id: Kurva hanya sedikit melewati target}
    clause: ASCE 41-17 7.4.3.2.1
    evidence: recalled
    when: pushover.target <= pushover.end < 1.5 * pushover.target
    text:
      en: A curve ends before 150% of its target, so a loss of strength just past the target may be hidden.
      id: Ada kurva yang berakhir sebelum 150% targetnya, sehingga penurunan kekuatan tepat setelah target mungkin tidak terlihat.
    examples:
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 80 mm}}, value: false}
      - {given: {pushover: {displacement: [0 mm, 20 mm, 120 mm], shear: [0 kN, 100 kN, 120 kN], target: 81 mm}}, value: true}

  pushover.same_at_both_hazards:
    title: {en: One demand for two hazards, id: Satu kebutuhan untuk dua level bahaya seismik}
    clause: Kokoh
    when: at(given(pushover.sa), hazard="BSE-1E") == at(given(pushover.sa), hazard="BSE-2E")
    text:
      en: The one given Sa stands for both BSE-1E and BSE-2E. If it belongs to one of them, give it under that hazard alone.
      id: Satu nilai Sa yang diisi dipakai untuk BSE-1E dan BSE-2E. Bila nilai itu milik salah satunya, isikan hanya pada level bahaya seismik tersebut.
    examples:
      - {given: {pushover.sa: 1.0}, value: true}
      - {given: {pushover.sa: {BSE-1E: 0.6, BSE-2E: 1.0}}, value: false}
