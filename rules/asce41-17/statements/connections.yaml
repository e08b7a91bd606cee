# Where connections differ, each fact describes the weakest for its demand.
facts:
  anchor.developed:
    title: {en: Steel anchors tie the exterior walls into each diaphragm, id: Angkur baja mengikat dinding luar ke setiap diafragma}
    type: boolean
    axes: [direction, story]
  anchor.strength:
    title: {en: Strength of one wall anchor, id: Kekuatan satu angkur dinding}
    unit: kN
    plausible: [0 kN, 500 kN]
    axes: [direction, story]
  anchor.taut:
    title: {en: The wall anchors are taut, id: Angkur dinding terpasang kencang}
    type: boolean
    axes: [direction, story]
  anchor.slack:
    title: {en: Movement before a wall anchor engages, id: Pergerakan sebelum angkur dinding bekerja}
    unit: mm
    plausible: [0 mm, 30 mm]
    axes: [direction, story]
  wall_transfer.connected:
    title: {en: The diaphragms are connected to the walls for shear, id: Diafragma tersambung ke dinding untuk menyalurkan geser}
    type: boolean
    axes: [direction, story]
  wall_transfer.strength:
    title: {en: Shear strength of the connection to the wall, id: Kuat geser sambungan ke dinding}
    unit: kN
    plausible: [0 kN, 100000 kN]
    axes: [direction, story]
  wall_transfer.wall_strength:
    title: {en: Shear strength of the connected wall, id: Kuat geser dinding yang disambung}
    unit: kN
    positive: true
    plausible: [5 kN, 200000 kN]
    axes: [direction, story]
  wall_transfer.diaphragm_strength:
    title: {en: Shear strength of the diaphragm at the wall, id: Kuat geser diafragma pada dinding}
    unit: kN
    positive: true
    plausible: [5 kN, 100000 kN]
    axes: [direction, story]
  column_dowel.count:
    title: {en: Fewest bars from a column into its foundation, id: Jumlah stek tersedikit dari kolom ke fondasi}
    type: count
    plausible: [0, 100]
  column_dowel.developed:
    title: {en: The dowels develop the column bars in tension, id: Stek mampu mengembangkan kuat tarik tulangan kolom}
    type: boolean
  wall_dowel.present:
    title: {en: The wall bars are doweled into the foundation, id: Tulangan dinding distek ke fondasi}
    type: boolean
    axes: [direction]
  wall_dowel.match_wall_bars:
    title: {en: The dowels match the wall bars in size and spacing, id: Diameter dan spasi stek sama dengan tulangan dinding}
    type: boolean
    axes: [direction]
  wall_dowel.strength:
    title: {en: Strength of the wall's dowels, id: Kekuatan stek dinding}
    unit: kN
    plausible: [0 kN, 100000 kN]
    axes: [direction]
  wall_dowel.wall_strength:
    title: {en: Strength of the doweled wall, id: Kekuatan dinding yang distek}
    unit: kN
    positive: true
    plausible: [5 kN, 200000 kN]
    axes: [direction]
  wall_dowel.uplift_capacity:
    title: {en: Uplift capacity of the wall's foundation, id: Kapasitas angkat fondasi dinding}
    unit: kN
    positive: true
    plausible: [5 kN, 100000 kN]
    axes: [direction]
  pile.cap_top_bars:
    title: {en: The pile caps have top bars, id: Pile cap memiliki tulangan atas}
    type: boolean
  pile.anchored:
    title: {en: The piles are anchored into the caps, id: Tiang terangkur ke pile cap}
    type: boolean
  pile.anchorage_strength:
    title: {en: Tension that the cap and anchorage can take from a pile, id: Gaya tarik tiang yang mampu ditahan pile cap dan angkurnya}
    unit: kN
    plausible: [0 kN, 20000 kN]
  pile.tension_strength:
    title: {en: Tension strength of a pile, id: Kuat tarik satu tiang}
    unit: kN
    positive: true
    plausible: [20 kN, 20000 kN]

checks:
  tier1.wall_anchorage:
    title: {en: Wall anchorage, id: Pengangkuran dinding}
    statement:
      en: Exterior concrete or masonry walls that lean on a diaphragm are tied into it at each level by steel anchors that can take the quick-check force.
      id: Dinding luar beton atau pasangan bata yang bertumpu lateral pada diafragma diikat pada tiap lantai dengan angkur baja yang mampu menahan gaya quick check.
    help:
      en: The concrete shear wall checklists ask this only of flexible diaphragms. Answer N/A where there are no such walls.
      id: Checklist dinding geser beton hanya mensyaratkannya untuk diafragma fleksibel. Jawab N/A bila dinding semacam itu tidak ada.
    clause: Chapter 17; A.5.1.1
    evidence: corroborated
    may_be_absent: building.type not in ("PC1", "PC1a", "RM1", "RM2", "URM", "URMa") and not known(anchor.developed)
    # The last term is Table 17-1, which has no exemption for stiff diaphragms.
    applies:
      any:
        - building.type != "C2"
        - tier1.flexible_diaphragm or not scope.stories
        - tier1.seismicity == "very_low" and tier1.checklist_level == "CP"
    needs: [scope.stories]
    complies:
      - anchor.developed
      - otherwise(anchor.strength >= tier1.anchor_force, unknown())
    tier2: 5.7.1.1
    solve: [anchor.strength]
    remedy: {en: Add wall anchors and develop them into the diaphragm., id: Tambahkan angkur dinding dan salurkan gayanya ke dalam diafragma.}
    examples:
      - {given: {building.type: C2a, tier1.anchor_force: 20 kN, anchor: {developed: true, strength: 20 kN}}, status: C}
      - {given: {building.type: RM2, tier1.anchor_force: 20 kN, anchor: {developed: true, strength: 19.9 kN}}, status: NC}
      - {given: {building.type: URM, anchor.developed: false}, status: NC}
      - {given: {building.type: C2, tier1.seismicity: high}, status: N/A}
      - {given: {building: {type: C2, risk_category: II}, tier1.seismicity: very_low}, status: U}
      - given: {building.type: C2a, tier1.anchor_force: 20 kN, anchor: {developed: true, strength: 20 kN}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building: {type: C2, risk_category: IV}, tier1.seismicity: very_low}, at: {hazard: BSE-1E}, status: N/A}
      - {given: {building.type: C2a}, answer: N/A, status: N/A}
  tier1.anchor_stiffness:
    title: {en: Stiffness of wall anchors, id: Kekakuan angkur dinding}
    statement:
      en: Anchors from concrete or masonry walls to wood members are taut, and engage within 1/8 in (3.2 mm) of movement.
      id: Angkur dari dinding beton atau pasangan bata ke komponen kayu terpasang kencang, dan bekerja sebelum pergerakan melebihi 1/8 in (3,2 mm).
    help: {en: Answer N/A where no wall is anchored to wood., id: Jawab N/A bila tidak ada dinding yang diangkur ke kayu.}
    clause: Chapter 17; A.5.1.4
    evidence: corroborated
    may_be_absent: not (known(anchor.taut) or if_unknown(tier1.wood_diaphragm, false))
    applies: if_unknown(diaphragm.material not in ("concrete", "filled_deck"), true) or not scope.stories
    needs: [scope.stories]
    complies: anchor.taut and anchor.slack <= inch / 8
    tier2: 5.7.1.2
    remedy: {en: Tighten the anchors or replace them with stiffer ones., id: Kencangkan angkur atau ganti dengan yang lebih kaku.}
    examples:
      - {given: {anchor: {taut: true, slack: 0.125 in}}, status: C}
      - {given: {anchor: {taut: true, slack: 0.13 in}}, status: NC}
      - {given: {anchor.taut: false}, status: NC}
      - {given: {diaphragm.material: concrete}, status: N/A}
      - {given: {anchor: {taut: true, slack: 0.125 in}, stories: [{height: 3 m}], building.story_count: 9}, status: U}
  tier1.transfer_to_walls:
    title: {en: Transfer to the shear walls, id: Penyaluran gaya ke dinding geser}
    statement:
      en: The diaphragms are connected to pass shear into the walls; for IO, with at least the strength of the weaker of wall and diaphragm.
      id: Diafragma tersambung untuk menyalurkan geser ke dinding; untuk IO, paling sedikit sekuat yang terlemah dari dinding dan diafragma.
    clause: Chapter 17; A.5.2.1
    evidence: corroborated
    parameters: {form: [CP, IO]}
    applies: not tier1.braced_dual_system
    needs: [scope.stories]
    complies:
      - wall_transfer.connected
      - when: form == "IO"
        then:
          any:
            - wall_transfer.strength >= wall_transfer.wall_strength
            - wall_transfer.strength >= wall_transfer.diaphragm_strength
    tier2: 5.7.2
    remedy: {en: "Add dowels, bolted angles or collectors.", id: "Tambahkan stek, siku berbaut atau kolektor."}
    examples:
      - {given: {wall_transfer.connected: true}, with: {form: CP}, status: C}
      - {given: {wall_transfer.connected: false}, with: {form: CP}, status: NC}
      - {given: {wall_transfer.connected: true}, with: {form: IO}, status: U}
      - {given: {wall_transfer: {connected: true, strength: 500 kN, wall_strength: 900 kN, diaphragm_strength: 500 kN}}, with: {form: IO}, status: C}
      - {given: {wall_transfer: {connected: true, strength: 499 kN, wall_strength: 900 kN, diaphragm_strength: 500 kN}}, with: {form: IO}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, with: {form: CP}, status: N/A}
      - {given: {wall_transfer: {connected: true, strength: 500 kN, wall_strength: 500 kN, diaphragm_strength: 900 kN}}, with: {form: IO}, status: C}
      - given: {wall_transfer: {connected: true, strength: 499 kN, wall_strength: 500 kN, diaphragm_strength: 900 kN}}
        with: {form: IO}
        status: NC
      - {given: {wall_transfer.connected: true, stories: [{height: 3 m}], building.story_count: 9}, with: {form: CP}, status: U}
  tier1.column_dowels:
    title: {en: Column dowels, id: Stek kolom}
    statement:
      en: At least four bars run from each concrete column into the foundation. For IO the dowels develop the column bars in tension instead, and under infill frames both hold.
      id: Paling sedikit empat batang tulangan menerus dari tiap kolom beton ke fondasi. Untuk IO syaratnya adalah stek mampu mengembangkan kuat tarik tulangan kolom, dan pada portal berdinding pengisi keduanya berlaku.
    clause: Tables 17-22, 17-23, 17-26 and 17-27; A.5.3.2
    evidence: corroborated
    parameters: {form: [CP, IO]}
    complies:
      - when: form == "IO"
        then: column_dowel.developed
      - when: form == "CP" or building.type in ("C3", "C3a")
        then: column_dowel.count >= 4
    tier2: 5.7.3.1
    remedy: {en: Jacket the column base and dowel it into the foundation., id: Pasang jaket pada kaki kolom dan stek ke fondasi.}
    examples:
      - {given: {column_dowel.count: 4}, with: {form: CP}, status: C}
      - {given: {column_dowel.count: 3}, with: {form: CP}, status: NC}
      - {given: {building.type: C1, column_dowel.developed: true}, with: {form: IO}, status: C}
      - {given: {building.type: C1, column_dowel: {count: 8, developed: false}}, with: {form: IO}, status: NC}
      - {given: {building.type: C3, column_dowel: {count: 4, developed: true}}, with: {form: IO}, status: C}
      - {given: {building.type: C3, column_dowel: {count: 3, developed: true}}, with: {form: IO}, status: NC}
  tier1.wall_dowels:
    title: {en: Wall dowels, id: Stek dinding}
    statement:
      en: The wall bars are doweled into the foundation, in types C2 and C2a for CP with bars of the same size and spacing. For IO the dowels develop the lesser of the wall's strength and the foundation's uplift capacity.
      id: Tulangan dinding distek ke fondasi, pada tipe C2 dan C2a untuk CP dengan diameter dan spasi yang sama. Untuk IO stek mampu mengembangkan yang terkecil dari kekuatan dinding dan kapasitas angkat fondasi.
    clause: Chapter 17; A.5.3.5
    evidence: corroborated
    parameters: {form: [CP, IO]}
    applies: not tier1.braced_dual_system
    complies:
      - wall_dowel.present
      - when: form == "CP" and building.type in ("C2", "C2a")
        then: wall_dowel.match_wall_bars
      - when: form == "IO"
        then:
          any:
            - wall_dowel.strength >= wall_dowel.wall_strength
            - wall_dowel.strength >= wall_dowel.uplift_capacity
    tier2: 5.7.3.4
    remedy: {en: Drill and bond new dowels at the base of the wall., id: Pasang stek baru dengan angkur kimia di kaki dinding.}
    examples:
      - {given: {building.type: RM1, wall_dowel.present: true}, with: {form: CP}, status: C}
      - {given: {wall_dowel.present: false}, with: {form: CP}, status: NC}
      - {given: {building.type: C2, wall_dowel: {present: true, match_wall_bars: true}}, with: {form: CP}, status: C}
      - {given: {building.type: C2, wall_dowel: {present: true, match_wall_bars: false}}, with: {form: CP}, status: NC}
      - {given: {wall_dowel: {present: true, strength: 500 kN, wall_strength: 900 kN, uplift_capacity: 500 kN}}, with: {form: IO}, status: C}
      - {given: {wall_dowel: {present: true, strength: 499 kN, wall_strength: 900 kN, uplift_capacity: 500 kN}}, with: {form: IO}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, with: {form: CP}, status: N/A}
      - {given: {wall_dowel: {present: true, strength: 500 kN, wall_strength: 500 kN, uplift_capacity: 900 kN}}, with: {form: IO}, status: C}
      - {given: {wall_dowel: {present: true, strength: 499 kN, wall_strength: 500 kN, uplift_capacity: 900 kN}}, with: {form: IO}, status: NC}
  tier1.pile_caps:
    title: {en: Uplift at pile caps, id: Gaya angkat pada pile cap}
    statement:
      en: Pile caps have top bars and the piles are anchored into them; for IO, to the tension strength of the piles.
      id: Pile cap memiliki tulangan atas dan tiang terangkur ke dalamnya; untuk IO, sampai kuat tarik tiang.
    clause: Chapter 17; A.5.3.8
    evidence: corroborated
    parameters: {form: [CP, IO]}
    may_be_absent: not known(foundation.deep)
    applies: if_unknown(foundation.deep, true)
    complies:
      - pile.cap_top_bars
      - pile.anchored
      - when: form == "IO"
        then: pile.anchorage_strength >= pile.tension_strength
    tier2: 5.7.3.5
    remedy: {en: Add a reinforced overlay to the caps and anchor the piles., id: Tambahkan lapisan beton bertulang di atas pile cap dan angkurkan tiangnya.}
    examples:
      - {given: {pile: {cap_top_bars: true, anchored: true}}, with: {form: CP}, status: C}
      - {given: {pile.cap_top_bars: false}, with: {form: CP}, status: NC}
      - {given: {pile: {cap_top_bars: true, anchored: true, anchorage_strength: 300 kN, tension_strength: 300 kN}}, with: {form: IO}, status: C}
      - {given: {pile: {cap_top_bars: true, anchored: true, anchorage_strength: 299 kN, tension_strength: 300 kN}}, with: {form: IO}, status: NC}
      - {given: {foundation.deep: false}, with: {form: IO}, status: N/A}
      - {given: {foundation.deep: true, pile.anchored: false}, with: {form: CP}, status: NC}
