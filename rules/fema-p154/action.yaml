# Whether the screening calls for a detailed evaluation.
defaults: {clause: "FEMA P-154 (2015), Level 1 forms", evidence: corroborated, fixed: true}

quantities:
  rvs.cut_off:
    title: {en: Cut-off score, id: Skor batas}
    formula: 2.0
    examples:
      - {value: 2}
  rvs.low_score:
    title: {en: The score is below the cut-off, id: Skor di bawah batas}
    help:
      en: It can be so before every answer is in, where the best answers would not reach the cut-off.
      id: Hal ini dapat dipastikan sebelum semua jawaban terisi, bila jawaban terbaik pun tidak mencapai batas.
    type: boolean
    cases:
      - when: if_unknown(any(rvs.highest_score < rvs.cut_off, over=direction), false)
        then: true
      - otherwise: otherwise(rvs.score < rvs.cut_off, false)
    examples:
      - {given: {building.type: C1, rvs.score: 2.0}, value: false}
      - {given: {building.type: C1, rvs.score: 1.9}, value: true}
      - {given: {building.type: {x: C3}, rvs.region: high}, value: true}
      - {given: {building.type: C1, rvs.region: high}, value: unknown}
      - {given: {building.type: other}, value: false}
  rvs.other_hazards:
    title: {en: Another hazard is present, id: Ada bahaya lain}
    type: boolean
    formula:
      any: [rvs.liquefaction, rvs.landslide, rvs.fault_rupture, rvs.pounding, rvs.falling_hazard, rvs.damage]
    examples:
      - {given: {rvs: {liquefaction: no, landslide: no, fault_rupture: no, pounding: no, falling_hazard: no, damage: no}}, value: false}
      - {given: {rvs: {liquefaction: no, landslide: no, fault_rupture: no, pounding: no, falling_hazard: no}}, value: unknown}
      - {given: {rvs.liquefaction: yes}, value: true}
      - {given: {rvs.landslide: yes}, value: true}
      - {given: {rvs.fault_rupture: yes}, value: true}
      - {given: {rvs.pounding: yes}, value: true}
      - {given: {rvs.falling_hazard: yes}, value: true}
      - {given: {rvs.damage: yes}, value: true}
  rvs.soil_settled:
    title:
      en: The site class rests on soil data, or the score passes on soil E too
      id: Kelas situs didasarkan pada data tanah, atau skornya lolos pula di tanah E
    clause: Kokoh
    type: boolean
    formula: not rvs.soil_assumed or rvs.lowest_score >= rvs.cut_off
    examples:
      - {given: {building.type: C1, site: {class: D, class_assumed: true}}, value: false}
      - {given: {building.type: C1, site.class: D}, value: true}

checks:
  rvs.detailed_evaluation:
    consequence: consequence.flagged
    title: {en: Rapid screening, id: Rapid visual screening}
    statement:
      en: The form covers the type and the soil, the score is 2.0 or more, and no other hazard is present.
      id: Tipe bangunan dan tanahnya tercakup formulir, skornya 2,0 atau lebih, dan tidak ada bahaya lain.
    help:
      en: With no site class, or an assumed one, the score takes soil D, but the building passes only if it would on soil E too.
      id: Bila kelas situs tidak ada atau hanya diasumsikan, skor memakai tanah D, tetapi bangunan hanya lolos bila lolos pula di tanah E.
    evidence: unsure
    needs_note: true
    needs:
      - if_unknown(rvs.lowest_score >= rvs.cut_off, false) or first(site.class, given(rvs.soil)) != "F"
      - rvs.soil_settled
    complies:
      - rvs.scored
      - not rvs.low_score
      - not rvs.other_hazards
    remedy:
      en: Have an engineer evaluate the structure in detail, starting with Tier 1 of ASCE 41.
      id: Mintakan evaluasi rinci struktur kepada tenaga ahli, dimulai dari Tier 1 ASCE 41.
    examples:
      - given:  # 2.0 exactly
          building: {type: C2, story_count: 4}
          site: {ss: 1.2, s1: 0.5, class: D}
          rvs: &plain {era: between, vertical_irregularity: none, plan_irregularity: no, liquefaction: no, landslide: no,
                       fault_rupture: no, pounding: no, falling_hazard: no, damage: no}
        status: C
      - {given: {building: {type: C2, story_count: 4}, site: {ss: 1.2, s1: 0.5, class: E}, rvs: *plain}, status: NC}
      - {given: {building: {type: C2, story_count: 4}, site: {ss: 1.2, s1: 0.5}, rvs: *plain}, status: U}
      - {given: {building: {type: C2, story_count: 3}, site: {ss: 1.2, s1: 0.5}, rvs: *plain}, status: C}
      - {given: {building: {type: C2, story_count: 4}, site: &assumed {ss: 1.2, s1: 0.5, class: D, class_assumed: true}, rvs: *plain}, status: U}
      - {given: {building: {type: C2, story_count: 3}, site: *assumed, rvs: *plain}, status: C}
      - {given: {building: {type: W1, story_count: 1}, site: {ss: 1.2, s1: 0.5, class: F}, rvs: *plain}, status: NC}
      - {given: {building.type: other}, status: NC}
      - {given: {rvs.pounding: yes}, status: NC}
      - {status: U}

notes:
  rvs.score_found:
    title: {en: Rapid score, id: Skor rapid screening}
    level: finding
    when: known(rvs.score)
    text:
      en: The rapid score is {rvs.score}. A score below 2.0 calls for a detailed evaluation.
      id: Skor rapid screening adalah {rvs.score}. Skor di bawah 2,0 menuntut evaluasi rinci.
    examples:
      - {given: {building.type: C1, rvs.score: 1.2}, value: true}
      - {value: false}
  rvs.out_of_reach:
    title: {en: No answer could lift the score, id: Tidak ada jawaban yang dapat menaikkan skor}
    level: finding
    when: rvs.low_score and not known(rvs.score)
    text:
      en: Even the best answers to the open questions would leave the score below 2.0.
      id: Dengan jawaban terbaik atas pertanyaan yang belum terisi pun, skornya tetap di bawah 2,0.
    examples:
      - {given: {building.type: C3, rvs.region: high}, value: true}
      - {given: {building.type: C3, rvs.score: 1.2}, value: false}
  rvs.uncertain_entry:
    title: {en: The basic score may be too high, id: Skor dasar mungkin terlalu tinggi}
    when: rvs.region == "very_high" and rvs.type == "W2" and rvs.score == rvs.cut_off
    text:
      en: The score is exactly 2.0, and the basic score of W2 in this region may be 1.8 and not 1.9. Check it on FEMA's form.
      id: Skornya tepat 2,0, sedangkan skor dasar W2 di wilayah ini mungkin 1,8, bukan 1,9. Periksalah pada formulir FEMA.
    examples:
      - {given: {building.type: W2, rvs: {region: very_high, score: 2.0}}, value: true}
      - {given: {building.type: W2, rvs: {region: very_high, score: 2.1}}, value: false}
      - {given: {building.type: W2, rvs: {region: high, score: 2.0}}, value: false}
      - {given: {building.type: W1, rvs: {region: very_high, score: 2.0}}, value: false}
