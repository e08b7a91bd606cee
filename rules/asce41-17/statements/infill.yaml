# Masonry shear stress, for infill and bearing walls alike, and the infill panels.
facts:
  masonry.unit:
    title: {en: Masonry units, id: Jenis bata}
    axes: [direction]
    choices:
      clay: {en: Clay, id: Bata merah, also: [brick, bata merah]}
      concrete: {en: Concrete, id: Bata beton, also: [batako]}
  infill.height:
    title: {en: Height of the most slender infill panel, id: Tinggi panel dinding pengisi yang paling langsing}
    symbol: h
    unit: m
    positive: true
    plausible: [1 m, 9 m]
    axes: [direction, story]
  infill.thickness:
    title: {en: Thickness of the infill, id: Tebal dinding pengisi}
    symbol: t
    unit: mm
    positive: true
    plausible: [60 mm, 580 mm]
    axes: [direction, story]

quantities:
  tier1.urm_shear_limit:
    title: {en: Limit on the shear stress in unreinforced masonry, id: Batas tegangan geser pasangan tanpa tulangan}
    symbol: vmax
    clause: A.3.2.5.1
    evidence: corroborated
    unit: MPa
    formula: 70 * psi if masonry.unit == "concrete" else 30 * psi
    examples:
      - {given: {masonry.unit: {x: clay, y: concrete}}, value: {x: 30 psi, y: 70 psi}}
  tier1.rm_shear_limit:
    title: {en: Limit on the shear stress in reinforced masonry, id: Batas tegangan geser pasangan bertulang}
    symbol: vmax
    clause: A.3.2.4.1
    evidence: corroborated
    unit: MPa
    fixed: true
    applies: building.type in ("RM1", "RM2") or if_unknown(masonry.reinforced, false)
    formula: 70 * psi
    examples:
      - {given: {building.type: RM1}, value: 70 psi}
      - {given: {building.type: C2}, value: n/a}
  tier1.reinforced_masonry:
    title: {en: The masonry counts as reinforced, id: Pasangan dihitung sebagai pasangan bertulang}
    help:
      en: Masonry whose vertical steel ratio is zero is unreinforced, whatever it is called.
      id: Pasangan yang rasio tulangan vertikalnya nol adalah pasangan tanpa tulangan, apa pun sebutannya.
    clause: A.3.2.4
    evidence: corroborated
    type: boolean
    fixed: true
    formula:
      - masonry.reinforced
      - not if_unknown(any(masonry.vertical_ratio == 0, over=story), false)
    examples:
      - {given: {masonry.reinforced: {x: true, y: false}}, value: {x: true, y: false}}
      - {given: {masonry: {reinforced: true, vertical_ratio: {x: 0.001, y: 0}}}, value: {x: true, y: false}}
  tier1.masonry_as_typed:
    title: {en: Masonry of type RM1 or RM2 counts as reinforced, id: Pasangan pada tipe RM1 atau RM2 dihitung sebagai pasangan bertulang}
    clause: A.3.2.4
    evidence: corroborated
    type: boolean
    fixed: true
    cases:
      - {when: tier1.reinforced_masonry, then: true}
      - otherwise: not tier1.reinforced_masonry and building.type not in ("RM1", "RM2")
    examples:
      - {given: {building.type: {x: RM1, y: C3}, masonry.reinforced: false}, value: {x: false, y: true}}
      - {given: {building.type: RM2, masonry.reinforced: false}, value: false}
      - {given: {building.type: RM2}, value: true}
      - {given: {building.type: C3}, value: unknown}

checks:
  tier1.rm_shear:
    title: {en: Shear stress in reinforced masonry, id: Tegangan geser pasangan bertulang}
    statement:
      en: The quick-check shear stress in the reinforced masonry walls is under 70 psi (0.48 MPa).
      id: Tegangan geser quick check pada dinding pasangan bertulang kurang dari 70 psi (0,48 MPa).
    help: {en: Give the net area of the masonry as the wall area., id: Masukkan luas neto pasangan sebagai luas dinding.}
    clause: Chapter 17; A.3.2.4.1
    evidence: corroborated
    applies: not tier1.penthouse and (building.type in ("RM1", "RM2") or tier1.reinforced_masonry)
    needs: [scope.stories, tier1.lines_complete, tier1.masonry_as_typed]
    cases:
      - when: tier1.walls_present
        then:
          - if_applicable(tier1.wall_stress < tier1.rm_shear_limit)
          - if_applicable(tier1.line_wall_stress < tier1.rm_shear_limit)
      - otherwise: false
    tier2: 5.5.3.1.1
    solve: [story.wall_area]
    remedy: {en: "Add walls, or overlay the walls with shotcrete.", id: "Tambahkan dinding, atau lapisi dinding dengan beton semprot."}
    examples:
      - {given: {building.type: RM2, tier1.wall_stress: 69 psi}, status: C}
      - {given: {building.type: RM2, tier1.wall_stress: 70 psi}, status: NC}
      - {given: {building.type: RM1, tier1.wall_stress: 69 psi}, status: U}
      - {given: {building.type: RM1, tier1.wall_stress: 70 psi}, status: NC}
      - {given: {building.type: RM2, story.wall_area: 0 m2}, status: NC}
      - {given: {building.type: C3, masonry.reinforced: false}, status: N/A}
      - {given: {building.type: {x: C1, y: C3}, masonry.reinforced: false, stories: [{height: 3 m}]}, status: N/A}
      - {given: {building.type: C3, tier1.wall_stress: 50 psi}, status: U}
      - {given: {building.type: RM1, tier1.wall_stress: 50 psi, tier1.lines_complete: true, tier1.line_wall_stress: 69 psi}, status: C}
      - {given: {building.type: RM1, tier1.wall_stress: 50 psi, tier1.lines_complete: true, tier1.line_wall_stress: 70 psi}, status: NC}
      - {given: {building.type: RM2, tier1.wall_stress: 69 psi, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {building.type: RM2, story.wall_area: 0 m2, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
      - {given: {building.type: RM1, tier1.wall_stress: 50 psi, tier1.line_wall_stress: 50 psi}, status: U}
      - {given: {building.type: RM2, masonry.reinforced: false, tier1.wall_stress: 50 psi}, status: U}
  tier1.urm_shear:
    title: {en: Shear stress in unreinforced masonry, id: Tegangan geser pasangan tanpa tulangan}
    statement:
      en: The quick-check shear stress in the unreinforced masonry walls is under 30 psi (0.21 MPa) for clay units, or 70 psi (0.48 MPa) for concrete units.
      id: Tegangan geser quick check pada dinding pasangan tanpa tulangan kurang dari 30 psi (0,21 MPa) untuk bata merah, atau 70 psi (0,48 MPa) untuk bata beton.
    help:
      en: Give the net area of the masonry, and leave out infill bays that are more than 25% open.
      id: Masukkan luas neto pasangan, dan jangan hitung panel dinding pengisi yang bukaannya lebih dari 25%.
    clause: Chapter 17; A.3.2.5.1
    evidence: corroborated
    applies: not tier1.penthouse and (building.type in ("URM", "URMa") or not if_unknown(tier1.reinforced_masonry, false))
    needs: [scope.stories, tier1.lines_complete]
    cases:
      - when: tier1.walls_present
        then:
          - if_applicable(tier1.wall_stress < tier1.urm_shear_limit)
          - if_applicable(tier1.line_wall_stress < tier1.urm_shear_limit)
          # Units of unknown kind fail where even the stronger kind would.
          - when: not known(masonry.unit)
            then:
              - if_applicable(tier1.wall_stress < 70 * psi)
              - if_applicable(tier1.line_wall_stress < 70 * psi)
      - otherwise: false
    tier2: 5.5.3.1.1
    solve: [story.wall_area]
    remedy:
      en: Add concrete walls or bracing, or overlay the masonry with reinforced plaster or shotcrete.
      id: Tambahkan dinding beton atau bresing, atau lapisi pasangan dengan plester bertulang atau beton semprot.
    examples:
      - {given: {building.type: URMa, masonry.unit: clay, tier1.wall_stress: 29 psi}, status: C}
      - {given: {building.type: URMa, masonry.unit: clay, tier1.wall_stress: 30 psi}, status: NC}
      - {given: {building.type: C3, masonry: {reinforced: false, unit: concrete}, tier1.wall_stress: 69 psi}, status: C}
      - {given: {building.type: C3, masonry: {reinforced: false, unit: concrete}, tier1.wall_stress: 70 psi}, status: NC}
      - {given: {building.type: URM, masonry.unit: clay, tier1.wall_stress: 29 psi}, status: U}
      - {given: {building.type: URMa, tier1.wall_stress: 69 psi}, status: U}
      - {given: {building.type: URMa, tier1.wall_stress: 70 psi}, status: NC}
      - {given: {building.type: C3, masonry.reinforced: true}, status: N/A}
      - given: {building.type: URM, masonry.unit: clay, tier1.wall_stress: 20 psi, tier1.lines_complete: true, tier1.line_wall_stress: 29 psi}
        status: C
      - given: {building.type: URM, masonry.unit: clay, tier1.wall_stress: 20 psi, tier1.lines_complete: true, tier1.line_wall_stress: 30 psi}
        status: NC
      - {given: {building.type: URM, tier1.wall_stress: 20 psi, tier1.line_wall_stress: 69 psi}, status: U}
      - {given: {building.type: URM, tier1.wall_stress: 20 psi, tier1.line_wall_stress: 70 psi}, status: NC}
      - {given: {building.type: C3}, answer: N/A, status: U}
      - {given: {building.type: URMa, masonry.unit: clay, tier1.wall_stress: 29 psi, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {building.type: URMa, tier1.wall_stress: 70 psi, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
      - {given: {building.type: URM, masonry.unit: clay, tier1.wall_stress: 20 psi, tier1.line_wall_stress: 20 psi}, status: U}
  tier1.rm_opening_bars:
    title: {en: Bars at openings in reinforced masonry, id: Tulangan di sekeliling bukaan pasangan bertulang}
    statement:
      en: Openings that cut the wall's bars have trim bars on all sides.
      id: Bukaan yang memotong tulangan dinding diberi tulangan tepi pada semua sisinya.
    help:
      en: In type S5, a wall without them can be screened as unreinforced instead.
      id: Pada tipe S5, dinding tanpa tulangan tepi dapat di-screening sebagai dinding tanpa tulangan.
    clause: Tables 17-17, 17-27 and 17-35; A.3.2.4.3
    evidence: corroborated
    may_be_absent: true
    applies: building.type in ("RM1", "RM2") or if_unknown(tier1.reinforced_masonry, true)
    tier2: 5.5.3.1.5
    remedy: {en: Frame the openings with steel or reinforced concrete., id: Beri bingkai baja atau beton bertulang pada bukaan.}
    examples:
      - {given: {building.type: RM1}, status: U}
      - {given: {building.type: C3, masonry.reinforced: false}, status: N/A}
  tier1.infill_contact:
    title: {en: Contact of infill and frame, id: Kontak dinding pengisi dengan portal}
    statement:
      en: The infill bears fully on the frame around it.
      id: Dinding pengisi menempel penuh pada portal di sekelilingnya.
    clause: Chapter 17; A.3.2.6.1
    evidence: corroborated
    tier2: 5.5.3.5.1, 5.5.3.5.3
    remedy: {en: Grout the gaps and anchor the infill to the frame., id: Isi celah dengan graut dan angkurkan dinding pengisi ke portal.}
    examples:
      - {status: U}
      - {answer: C, status: C}
  tier1.infill_proportions:
    title: {en: Proportions of the infill, id: Kelangsingan dinding pengisi}
    statement:
      en: The height of unreinforced infill is under 9 times its thickness (13 times in the IO checklists).
      id: Tinggi dinding pengisi tanpa tulangan kurang dari 9 kali tebalnya (13 kali dalam checklist IO).
    clause: Chapter 17; A.3.2.6.2
    evidence: recalled
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    parameters: {limit: 1}
    applies: not if_unknown(tier1.reinforced_masonry, false)
    needs: [scope.stories]
    complies: infill.height / infill.thickness < limit
    tier2: 5.5.3.1.2
    solve: [infill.thickness]
    remedy: &brace_infill
      en: Brace the infill out of its plane, or overlay it with mesh or fibre.
      id: Beri pengaku tegak lurus bidang pada dinding pengisi, atau lapisi dengan jaring kawat atau serat.
    examples:
      - {given: {infill: {height: 2690 mm, thickness: 300 mm}}, with: {limit: 9}, status: C}
      - {given: {infill: {height: 2700 mm, thickness: 300 mm}}, with: {limit: 9}, status: NC}
      - {given: {infill: {height: 3890 mm, thickness: 300 mm}}, with: {limit: 13}, status: C}
      - {given: {infill: {height: 3900 mm, thickness: 300 mm}}, with: {limit: 13}, status: NC}
      - {given: {masonry.reinforced: true}, with: {limit: 9}, status: N/A}
      - {given: {infill: {height: 2690 mm, thickness: 300 mm}, stories: [{height: 3 m}], building.story_count: 9}, with: {limit: 9}, status: U}
  tier1.infill_proportions_high:
    title: {en: Proportions of the infill at high seismicity, id: Kelangsingan dinding pengisi pada kegempaan tinggi}
    statement:
      en: The height of unreinforced infill is under 8 times its thickness.
      id: Tinggi dinding pengisi tanpa tulangan kurang dari 8 kali tebalnya.
    clause: Tables 17-17 and 17-27; A.3.2.6.2
    evidence: corroborated
    applies: not if_unknown(tier1.reinforced_masonry, false)
    needs: [scope.stories]
    complies: infill.height / infill.thickness < 8
    tier2: 5.5.3.1.2
    solve: [infill.thickness]
    remedy: *brace_infill
    examples:
      - {given: {infill: {height: 2390 mm, thickness: 300 mm}}, status: C}
      - {given: {infill: {height: 2400 mm, thickness: 300 mm}}, status: NC}
      - {given: {infill: {height: 2390 mm, thickness: 300 mm}, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {masonry.reinforced: true}, status: N/A}
  tier1.cavity_walls:
    title: {en: Cavity walls, id: Dinding berongga}
    statement:
      en: The infill is not built as two leaves with a cavity between them.
      id: Dinding pengisi tidak berupa dua lapis pasangan dengan rongga di antaranya.
    clause: Chapter 17; A.3.2.6.3
    evidence: corroborated
    tier2: 5.5.3.5.2
    remedy: {en: Tie the leaves together or grout the cavity., id: Ikat kedua lapis pasangan atau isi rongganya dengan graut.}
    examples:
      - {status: U}
      - {answer: C, status: C}
  tier1.infill_extent:
    title: {en: Extent of the infill, id: Kemenerusan dinding pengisi}
    statement:
      en: The infill reaches the underside of the beam and the columns on both sides.
      id: Dinding pengisi menerus sampai sisi bawah balok dan sampai kolom di kedua sisinya.
    clause: Tables 17-26 and 17-27; A.3.2.6.4
    evidence: corroborated
    tier2: 5.5.3.5.3
    remedy:
      en: Complete the panel, or separate it from the columns so that it makes no short column.
      id: Lengkapi panel, atau pisahkan dari kolom agar tidak terbentuk kolom pendek.
    examples:
      - {status: U}
      - {answer: NC, status: NC}
