functions:
  sni2847.beam_strength:
    title: {en: Nominal moment of a beam, id: Momen nominal balok}
    help:
      en: A rectangular section with tension bars only. Slab bars are left out.
      id: Penampang persegi bertulangan tunggal. Tulangan pelat tidak diperhitungkan.
    clause: "22.2"
    evidence: corroborated
    arguments: {force: kN, width: mm, depth: mm, strength: MPa}
    unit: kN*m
    formula: force * (depth - min(force / (0.85 * strength * width), depth) / 2)
    examples:
      - {with: {force: 510 kN, width: 300 mm, depth: 540 mm, strength: 25 MPa}, value: 255 kNm}

quantities:
  sni2847.least_beam_steel:
    title: {en: Least steel in a beam's face, id: Luas tulangan lentur minimum balok}
    symbol: As,min
    clause: 9.6.1.2
    evidence: corroborated
    unit: mm2
    applies: sni2847.special_frame
    formula: max(0.25 * sqrt(concrete.fc / MPa), 1.4) * MPa / rebar.fy * beam.width * beam.greatest_depth
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm}]}
        value: 525 mm2
      - given: {sni2847.special_frame: true, concrete.fc: 36 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm}]}
        value: 562.5 mm2
      - {given: {sni2847.special_frame: false}, value: n/a}
  sni2847.most_beam_steel:
    title: {en: Most steel in a beam's face, id: Luas tulangan lentur maksimum balok}
    symbol: As,max
    clause: 18.6.3.1
    evidence: corroborated
    unit: mm2
    applies: sni2847.special_frame
    formula: 0.025 * beam.width * beam.effective_depth
    examples:
      - {given: {sni2847.special_frame: true, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm}]}, value: 3750 mm2}
      - {given: {sni2847.special_frame: false}, value: n/a}
  sni2847.negative_moment:
    title: {en: Negative strength at the support, id: Kuat lentur negatif di tumpuan}
    symbol: Mn-
    clause: 18.6.3.2
    evidence: corroborated
    unit: kN*m
    applies: sni2847.special_frame
    formula: sni2847.beam_strength(beam.top_area * rebar.fy, beam.width, beam.greatest_depth, concrete.fc)
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 540 mm, top_area: 1275 mm2}]}
        value: 255 kNm
      - {given: {sni2847.special_frame: false}, value: n/a}
  sni2847.positive_moment:
    title: {en: Positive strength at the support, id: Kuat lentur positif di tumpuan}
    symbol: Mn+
    clause: 18.6.3.2
    evidence: corroborated
    unit: kN*m
    applies: sni2847.special_frame
    formula: sni2847.beam_strength(beam.bottom_area * rebar.fy, beam.width, beam.greatest_depth, concrete.fc)
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 540 mm, bottom_area: 637.5 mm2}]}
        value: 132.6 kNm
      - {given: {sni2847.special_frame: false}, value: n/a}
  sni2847.least_moment:
    title: {en: Least strength along the span, id: Kuat lentur terkecil sepanjang bentang}
    symbol: Mn,min
    clause: 18.6.3.2
    evidence: corroborated
    unit: kN*m
    applies: sni2847.special_frame
    formula: >-
      sni2847.beam_strength(min(beam.top_continuous_area, beam.bottom_continuous_area) * rebar.fy,
      beam.width, beam.greatest_depth, concrete.fc)
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 540 mm, top_continuous_area: 637.5 mm2, bottom_continuous: 4D19}]}
        value: 132.6 kNm
      - {given: {sni2847.special_frame: false}, value: n/a}

checks:
  sni2847.beam_width:
    title: {en: Beam width, id: Lebar balok}
    statement:
      en: A beam is at least as wide as the lesser of 0.3 of its depth and 250 mm.
      id: Lebar balok paling sedikit sebesar nilai terkecil dari 0,3 kali tingginya dan 250 mm.
    clause: 18.6.2.1
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.beams]
    complies: beam.width >= 0.3 * beam.depth or beam.width >= 250 * mm
    remedy: {en: Widen the beams with concrete jackets., id: Perlebar balok dengan jaket beton.}
    examples:
      - {given: {sni2847.special_frame: true, beams: [{name: B1, size: 20x40 cm}]}, status: C}
      - {given: {sni2847.special_frame: true, beams: [{name: B1, size: 18x60 cm}]}, status: C}
      - {given: {sni2847.special_frame: true, beams: [{name: B1, size: 20x70 cm}]}, status: NC}
      - {given: {sni2847.special_frame: true, beams: [{name: B1, size: 25x100 cm}]}, status: C}
      - {given: {sni2847.special_frame: true, beams: [{name: B1, size: 24x100 cm}]}, status: NC}
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {building.type: C1, sni2847.special_frame: true, beams: [{name: B1, direction: x, size: 20x40 cm}]}
        status: U
  sni2847.beam_span:
    title: {en: Clear span of beams, id: Bentang bersih balok}
    statement:
      en: A beam's clear span is at least four times its effective depth.
      id: Bentang bersih balok paling sedikit empat kali tinggi efektifnya.
    clause: 18.6.2.1
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.beams]
    complies: beam.clear_span >= 4 * beam.greatest_depth
    remedy: {en: Evaluate and strengthen the short beams in shear., id: Evaluasi dan perkuat balok pendek terhadap geser.}
    examples:
      - {given: {sni2847.special_frame: true, beams: [{name: B1, clear_span: 5 m, effective_depth: 550 mm}]}, status: C}
      - {given: {sni2847.special_frame: true, beams: [{name: B1, clear_span: 2.2 m, effective_depth: 550 mm}]}, status: C}
      - given: {sni2847.special_frame: true, beams: [{name: B1, clear_span: 2.2 m, size: 30x60 cm, top: 3D20, bottom: 2D20, stirrups: D10-100}]}
        status: NC
      - given: {sni2847.special_frame: true, columns: [{name: K1, size: 40x40 cm}], beams: [{name: B1, span: 2.5 m, effective_depth: 550 mm}]}
        status: NC
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {building.type: C1, sni2847.special_frame: true, beams: [{name: B1, direction: x, clear_span: 5 m, effective_depth: 550 mm}]}
        status: U
  sni2847.beam_ratio:
    title: {en: Beam steel ratio at the supports, id: Rasio tulangan balok di tumpuan}
    statement:
      en: The top and the bottom steel ratios are each at most 0.025, and at least 0.25 √f'c / fy and 1.4 / fy.
      id: Rasio tulangan atas dan bawah masing-masing paling besar 0,025 dan paling sedikit 0,25 √f'c / fy serta 1,4 / fy.
    clause: 18.6.3.1; 9.6.1.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.beams]
    complies:
      - beam.top_area >= sni2847.least_beam_steel
      - beam.bottom_area >= sni2847.least_beam_steel
      - beam.top_area <= sni2847.most_beam_steel
      - beam.bottom_area <= sni2847.most_beam_steel
    remedy: &flexure
      en: Add anchored bars or plates, or enlarge the beams, and check the columns against the stronger beams.
      id: Tambahkan tulangan atau pelat yang terangkur, atau perbesar balok, lalu periksa kolom terhadap balok yang diperkuat.
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm, top_area: 3750 mm2, bottom_area: 525 mm2}]}
        status: C
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm, top: 4D19, bottom: 2D19}]}
        status: C
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm, top: 4D19, bottom: 2D16}]}
        status: NC
      - {given: {sni2847.special_frame: true, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm, top: 8D25}]}, status: NC}
      - {given: {sni2847: {special_frame: false, least_beam_steel: 525 mm2}, beams: [{name: B1}]}, status: N/A}
      - given: {building.type: C1, sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, direction: x, width: 300 mm, effective_depth: 500 mm, top: 4D19, bottom: 2D19}]}
        status: U
      - {given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, top_area: 520 mm2}]}, status: NC}
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, width: 300 mm, effective_depth: 500 mm, bottom_area: 3760 mm2}]}
        status: NC
  sni2847.beam_continuity:
    title: {en: Continuous beam bars, id: Tulangan menerus balok}
    statement:
      en: At least two top and two bottom bars run the whole span, and in each face they make up the least steel ratio.
      id: Paling sedikit dua tulangan atas dan dua tulangan bawah menerus sepanjang bentang, dan pada tiap sisi luasnya memenuhi rasio minimum.
    clause: 18.6.3.1; 9.6.1.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.beams]
    complies:
      - beam.top_continuous_count >= 2
      - beam.bottom_continuous_count >= 2
      - beam.top_count >= 2
      - beam.bottom_count >= 2
      - beam.top_continuous_area >= sni2847.least_beam_steel
      - beam.bottom_continuous_area >= sni2847.least_beam_steel
    remedy: *flexure
    examples:
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, top: 4D19, bottom: 2D19, top_continuous: 2D19, bottom_continuous: 2D19}]}
        status: C
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, top_continuous: 2D16}]}
        status: NC
      - {given: {sni2847.special_frame: true, beams: [{name: B1, bottom: 1D25}]}, status: NC}
      - {given: {sni2847.special_frame: true, beams: [{name: B1, top_continuous: 1D25}]}, status: NC}
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, top: 4D19, bottom: 2D19}]}
        status: U
      - {given: {sni2847.special_frame: false}, status: N/A}
      - given: {building.type: C1, sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, direction: x, top: 4D19, bottom: 2D19, top_continuous: 2D19, bottom_continuous: 2D19}]}
        status: U
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, bottom_continuous: 1D32}]}
        status: NC
      - {given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, top: 1D32}]}, status: NC}
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, bottom_continuous: 2D16}]}
        status: NC
      - given: {sni2847.special_frame: true, sni2847.least_beam_steel: 525 mm2, beams: [{name: B1, top: 2D19, bottom: 2D19, top_continuous: 2D19, bottom_continuous: 2D19}]}
        status: C
  sni2847.beam_moments:
    title: {en: Positive strength of beams at the supports, id: Kuat lentur positif balok di tumpuan}
    statement:
      en: At a column face, a beam's positive strength is at least half its negative strength.
      id: Di muka kolom, kuat lentur positif balok paling sedikit setengah kuat lentur negatifnya.
    clause: 18.6.3.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.beams]
    complies: sni2847.positive_moment >= sni2847.negative_moment / 2
    remedy: *flexure
    examples:
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, size: 30x60 cm, top: 4D19, bottom: 2D19, stirrups: D10-100}]}
        status: C
      - given: {sni2847.special_frame: true, concrete.fc: 25 MPa, rebar.fy: 400 MPa, beams: [{name: B1, size: 30x60 cm, top: 5D19, bottom: 2D19, stirrups: D10-100}]}
        status: NC
      - given: {sni2847.special_frame: true, sni2847.positive_moment: 100 kNm, sni2847.negative_moment: 200 kNm, beams: [{name: B1, width: 300 mm}]}
        status: C
      - {given: {sni2847: {special_frame: false, positive_moment: 50 kNm, negative_moment: 200 kNm}, beams: [{name: B1}]}, status: N/A}
      - given: {building.type: C1, sni2847.special_frame: true, sni2847.positive_moment: 100 kNm, sni2847.negative_moment: 200 kNm, beams: [{name: B1, direction: x, width: 300 mm}]}
        status: U
      - {given: {sni2847: {special_frame: true, positive_moment: 99 kNm, negative_moment: 200 kNm}, beams: [{name: B1}]}, status: NC}
  sni2847.beam_span_moments:
    title: {en: Strength of beams along the span, id: Kuat lentur balok sepanjang bentang}
    statement:
      en: Everywhere and in both senses, a beam has at least a quarter of its greatest strength at a column face.
      id: Di setiap penampang, kuat lentur positif dan negatif balok paling sedikit seperempat kuat lentur terbesarnya di muka kolom.
    clause: 18.6.3.2
    evidence: corroborated
    applies: sni2847.special_frame
    needs: [scope.beams]
    complies: sni2847.least_moment >= sni2847.negative_moment / 4 and sni2847.least_moment >= sni2847.positive_moment / 4
    remedy: *flexure
    examples:
      - given: {sni2847.special_frame: true, sni2847.least_moment: 60 kNm, sni2847.positive_moment: 100 kNm, sni2847.negative_moment: 200 kNm, beams: [{name: B1, width: 300 mm}]}
        status: C
      - given: {sni2847.special_frame: true, sni2847.least_moment: 50 kNm, sni2847.positive_moment: 100 kNm, sni2847.negative_moment: 200 kNm, beams: [{name: B1, width: 300 mm}]}
        status: C
      - given: {sni2847.special_frame: true, sni2847.least_moment: 49 kNm, sni2847.negative_moment: 200 kNm, beams: [{name: B1, width: 300 mm}]}
        status: NC
      - {given: {sni2847: {special_frame: false, least_moment: 40 kNm, negative_moment: 200 kNm}, beams: [{name: B1}]}, status: N/A}
      - given: {building.type: C1, sni2847.special_frame: true, sni2847.least_moment: 60 kNm, sni2847.positive_moment: 100 kNm, sni2847.negative_moment: 200 kNm, beams: [{name: B1, direction: x, width: 300 mm}]}
        status: U
      - {given: {sni2847: {special_frame: true, least_moment: 50 kNm, positive_moment: 200 kNm, negative_moment: 100 kNm}, beams: [{name: B1}]}, status: C}
      - {given: {sni2847: {special_frame: true, least_moment: 49 kNm, positive_moment: 200 kNm}, beams: [{name: B1}]}, status: NC}
  sni2847.beam_deformed:
    title: {en: Deformed bars in beams, id: Tulangan ulir pada balok}
    statement: {en: Beam bars and stirrups are deformed., id: Tulangan memanjang dan sengkang balok berupa tulangan ulir.}
    help:
      en: Ø and P are read as plain. Where a drawing uses Ø for deformed bars, write D.
      id: Ø dan P dibaca sebagai tulangan polos. Jika gambar memakai Ø untuk tulangan ulir, tulis D.
    clause: 18.2.6; 20.2.2
    evidence: recalled
    applies: sni2847.frame or known(count(beam))
    needs: [scope.beams]
    complies: not (beam.top_plain or beam.bottom_plain or beam.plain_stirrups)
    remedy:
      en: Allow for the weaker bond of plain bars, and wrap the beam ends.
      id: Perhitungkan lekatan tulangan polos yang lebih lemah, dan balut ujung balok.
    examples:
      - {given: {sni2847.frame: true, beams: [{name: B1, top: 4D19, bottom: 2D19, stirrups: D10-100}]}, status: C}
      - {given: {sni2847.frame: true, beams: [{name: B1, stirrups: P10-100}]}, status: NC}
      - {given: {sni2847.frame: true, beams: [{name: B1, top: 4D19, bottom: 2Ø16, stirrups: D10-100}]}, status: NC}
      - {given: {sni2847.frame: false}, status: N/A}
      - given: {building.type: C1, sni2847.frame: true, beams: [{name: B1, direction: x, top: 4D19, bottom: 2D19, stirrups: D10-100}]}
        status: U
