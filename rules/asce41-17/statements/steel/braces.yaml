# Steel braced frames: their layout and the brace stress.
defaults:
  evidence: recalled
  seen_for: ASCE 41-23
  source: github.com/hardikyp/BigBuild2026 (src)

facts:
  brace.line_count:
    title: {en: Number of braced lines, id: Jumlah garis bresing}
    help:
      en: In a dual system, count the lines of shear walls too.
      id: Pada sistem ganda, garis dinding geser ikut dihitung.
    type: count
    plausible: [0, 40]
    axes: [direction, story]
  brace.bay_count:
    title: {en: Fewest braced bays in a line, id: Jumlah bentang berbresing paling sedikit pada satu garis}
    type: count
    plausible: [0, 16]
    axes: [direction, story]
  brace.tension_only_share:
    title: {en: Share of the lateral strength from tension-only braces, id: Proporsi kekuatan lateral dari bresing tarik saja}
    max: 1
    plausible: any
    axes: [direction, story]
  brace.effective_length:
    title: {en: Effective length of the most slender compression brace, id: Panjang efektif bresing tekan terlangsing}
    symbol: Kl
    unit: m
    positive: true
    plausible: [1 m, 20 m]
    axes: [direction, story]
  brace.gyration_radius:
    title: {en: Radius of gyration of that brace, id: Jari-jari girasi bresing tersebut}
    symbol: r
    unit: mm
    positive: true
    plausible: [2 mm, 250 mm]
    axes: [direction, story]

checks:
  tier1.brace_lines:
    title: {en: Lines of bracing, id: Garis bresing}
    statement:
      en: Each direction has at least two braced lines; in a dual system, lines of shear walls count too.
      id: Setiap arah memiliki paling sedikit dua garis bresing; pada sistem ganda, garis dinding geser ikut dihitung.
    clause: Tables 17-10, 17-14; A.3.3.1.1
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies: brace.line_count >= 2
    tier2: 5.5.1.1
    remedy: {en: Add braced bays or lines., id: Tambahkan bentang atau garis bresing.}
    examples:
      - {given: {brace.line_count: 3}, status: C}
      - {given: {brace.line_count: 2}, status: C}
      - {given: {brace.line_count: 1}, status: NC}
      - {given: {brace.line_count: 3, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {brace.line_count: 1, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
  tier1.brace_bays:
    title: {en: Braced bays, id: Bentang berbresing}
    statement:
      en: Each braced line has more than two braced bays.
      id: Setiap garis bresing memiliki lebih dari dua bentang berbresing.
    clause: Tables 17-10, 17-14; A.3.3.1.1
    applies: tier1.has_braces and not tier1.penthouse
    needs: [scope.stories]
    complies: brace.bay_count > 2
    tier2: 5.5.1.1
    remedy: {en: Add braced bays or lines., id: Tambahkan bentang atau garis bresing.}
    examples:
      - {given: {building.type: S2, brace.bay_count: 3}, status: C}
      - {given: {building.type: S2, brace.bay_count: 2}, status: NC}
      - {given: {building.type: S2, brace.bay_count: 1}, status: NC}
      - {given: {building.type: S4, building.dual_system: walls}, status: N/A}
      - {given: {building.type: S2, brace.bay_count: 3, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {building.type: S2, brace.bay_count: 2, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
  tier1.brace_redundancy:
    title: {en: Redundancy of the bracing, id: Redundansi bresing}
    statement:
      en: >-
        Each direction has at least two braced lines (or wall lines, in a dual system), and each braced line has more than
        three braced bays.
      id: >-
        Setiap arah memiliki paling sedikit dua garis bresing (atau garis dinding, pada sistem ganda), dan setiap garis
        bresing memiliki lebih dari tiga bentang berbresing.
    clause: Tables 17-11, 17-15; A.3.3.1.1
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies: brace.line_count >= 2 and (not tier1.has_braces or brace.bay_count > 3)
    tier2: 5.5.1.1
    remedy: {en: Add braced bays or lines., id: Tambahkan bentang atau garis bresing.}
    examples:
      - {given: {building.type: S2, brace: {line_count: 2, bay_count: 4}}, status: C}
      - {given: {building.type: S2, brace: {line_count: 2, bay_count: 3}}, status: NC}
      - {given: {building.type: S2, brace: {line_count: 2, bay_count: 2}}, status: NC}
      - {given: {building.type: S2, brace.line_count: 1}, status: NC}
      - {given: {building: {type: S4, dual_system: walls}, brace.line_count: 2}, status: C}
      - {given: {building.type: S2, brace: {line_count: 2, bay_count: 4}, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {building.type: S2, brace.line_count: 1, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
  tier1.brace_stress:
    title: {en: Axial stress in the braces, id: Tegangan aksial bresing}
    statement:
      en: The quick-check stress in the braces is under 0.50 Fy. In a dual system the moment frames take none of the shear.
      id: >-
        Tegangan bresing menurut quick check kurang dari 0,50 Fy. Pada sistem ganda, rangka momen dianggap tidak
        memikul geser.
    clause: Tables 17-10 to 17-15, 17-20, 17-21; A.3.3.1.2
    applies: tier1.has_braces and not tier1.penthouse
    needs: [scope.stories, tier1.lines_complete]
    cases:
      - when:
          - if_unknown(story.brace_count != 0, true)
          - if_unknown(all(line.brace_count != 0 if applicable(tier1.line_share) else true, over=line), true)
        then:
          - if_applicable(tier1.brace_axial_stress < 0.50 * brace.fy)
          - if_applicable(all(tier1.line_brace_stress < 0.50 * brace.fy, over=line))
      - otherwise: false
    tier2: 5.5.4.1
    solve: [story.brace_area]
    remedy: {en: "Add braces, or replace them with larger ones.", id: "Tambahkan bresing, atau ganti dengan yang lebih besar."}
    examples:
      - {given: {building.type: S2, brace.fy: 240 MPa, tier1.brace_axial_stress: 119 MPa}, status: C}
      - {given: {building.type: S2, brace.fy: 240 MPa, tier1.brace_axial_stress: 120 MPa}, status: NC}
      - {given: {building.type: S2, brace.fy: 240 MPa, tier1.brace_axial_stress: 121 MPa}, status: NC}
      - {given: {building.type: S2a, brace.fy: 240 MPa, tier1.brace_axial_stress: 50 MPa}, status: U}
      - {given: {building.type: S2a, brace.fy: 240 MPa, tier1.brace_axial_stress: 121 MPa}, status: NC}
      - given:
          building.type: S2a
          brace.fy: 240 MPa
          tier1.story_shear: 700 kN
          tier1.brace_ms: 3.5
          tier1.brace_axial_stress: 50 MPa
          stories: [{floor_area: 100 m2}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, brace_length: 5 m, brace_span: 4 m, brace_area: 1000 mm2, brace_count: 4}, {name: B, direction: x, story: 1, tributary_area: 50 m2, brace_length: 5 m, brace_span: 4 m, brace_area: 1000 mm2, brace_count: 2}]
        at: {direction: x}
        status: C
      - given:
          building.type: S2a
          brace.fy: 240 MPa
          tier1.story_shear: 700 kN
          tier1.brace_ms: 3.5
          tier1.brace_axial_stress: 50 MPa
          stories: [{floor_area: 100 m2}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, brace_length: 5 m, brace_span: 4 m, brace_area: 1000 mm2, brace_count: 4}, {name: B, direction: x, story: 1, tributary_area: 50 m2, brace_length: 5 m, brace_span: 4 m, brace_area: 1000 mm2, brace_count: 1}]
        at: {direction: x}
        status: NC
      - given:
          building.type: S2a
          brace.fy: 240 MPa
          tier1.story_shear: 700 kN
          tier1.brace_ms: 3.5
          tier1.brace_axial_stress: 50 MPa
          stories: [{floor_area: 100 m2}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, brace_length: 5 m, brace_span: 4 m, brace_area: 1000 mm2, brace_count: 4}, {name: B, direction: x, story: 1, tributary_area: 50 m2, brace_length: 5 m, brace_span: 4 m, brace_area: 1000 mm2, brace_count: 0}]
        at: {direction: x}
        status: NC
      - {given: {building.type: S2, story.brace_count: 0}, status: NC}
      - {given: {building.type: S4, building.dual_system: walls}, status: N/A}
      - given: {building.type: S2a, lines: [{name: A}], brace.fy: 240 MPa, tier1.brace_axial_stress: 50 MPa, tier1.lines_complete: true, tier1.line_brace_stress: 119 MPa}
        status: C
      - given: {building.type: S2a, lines: [{name: A}], brace.fy: 240 MPa, tier1.brace_axial_stress: 50 MPa, tier1.lines_complete: true, tier1.line_brace_stress: 120 MPa}
        status: NC
      - given: {building.type: S2, brace.fy: 240 MPa, tier1.brace_axial_stress: 119 MPa, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building.type: S2, story.brace_count: 0, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
      - {given: {building.type: C2, story.brace_count: 0}, status: N/A}
      - given: {building.type: S2a, lines: [{name: A}], brace.fy: 240 MPa, tier1.brace_axial_stress: 50 MPa, tier1.line_brace_stress: 50 MPa}
        status: U
  tier1.brace_slenderness:
    title: {en: Slenderness of the braces, id: Kelangsingan bresing}
    statement:
      en: Every brace that must carry compression has Kl/r under 200.
      id: Setiap bresing yang harus memikul tekan memiliki Kl/r kurang dari 200.
    clause: Tables 17-10, 17-11, 17-14, 17-15; A.3.3.1.4
    applies: tier1.has_braces and (brace.kind != "tension_only" or brace.tension_only_share < 1 or not scope.stories)
    needs: [scope.stories]
    complies: brace.effective_length / brace.gyration_radius < 200
    tier2: 5.5.4.3
    remedy:
      en: Replace the slender braces, or shorten their free length.
      id: Ganti bresing yang langsing, atau perpendek panjang bebasnya.
    examples:
      - {given: {building.type: S2, brace: {kind: other, gyration_radius: 25 mm, effective_length: 4975 mm}}, status: C}
      - {given: {building.type: S2, brace: {kind: other, gyration_radius: 25 mm, effective_length: 5000 mm}}, status: NC}
      - {given: {building.type: S2, brace: {kind: other, gyration_radius: 25 mm, effective_length: 5025 mm}}, status: NC}
      - {given: {building.type: S2, brace: {kind: tension_only, tension_only_share: 1}}, status: N/A}
      - {given: {building.type: S2, brace: {kind: tension_only, tension_only_share: 0.99}}, status: U}
      - given: {building.type: S2, brace: {kind: other, gyration_radius: 25 mm, effective_length: 4975 mm}, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building: {type: S4, dual_system: walls}}, status: N/A}
  tier1.k_bracing:
    title: {en: K bracing, id: Bresing K}
    statement:
      en: No bay has braces that meet a column between floors.
      id: Tidak ada bentang yang bresingnya bertemu kolom di antara dua lantai.
    clause: Tables 17-10, 17-11, 17-14, 17-15; A.3.3.2.1
    applies: tier1.has_braces
    tier2: 5.5.4.6
    remedy: {en: Rebuild those bays with diagonal or X bracing., id: Ubah bentang tersebut menjadi bresing diagonal atau X.}
    examples:
      - {given: {building.type: S2}, status: U}
      - {given: {building.type: S2}, answer: C, status: C}
      - {given: {building.type: S4, building.dual_system: walls}, status: N/A}
  tier1.tension_only:
    title: {en: Tension-only braces, id: Bresing tarik saja}
    statement:
      en: In a building of over two stories, tension-only braces give at most 70% of the lateral strength.
      id: Pada bangunan lebih dari dua tingkat, bresing tarik saja menyumbang paling banyak 70% kekuatan lateral.
    clause: Tables 17-11, 17-15; A.3.3.2.2
    may_be_absent: brace.kind != "tension_only"
    applies: tier1.has_braces and building.story_count > 2
    needs: [scope.stories]
    complies: brace.tension_only_share <= 0.70
    tier2: 5.5.4.7
    remedy: {en: Add braces that also carry compression., id: Tambahkan bresing yang juga memikul tekan.}
    examples:
      - {given: {building: {type: S2, story_count: 3}, brace.tension_only_share: 0.69}, status: C}
      - {given: {building: {type: S2, story_count: 3}, brace.tension_only_share: 0.70}, status: C}
      - {given: {building: {type: S2, story_count: 3}, brace.tension_only_share: 0.71}, status: NC}
      - {given: {building: {type: S2, story_count: 2}}, status: N/A}
      - {given: {building: {type: S2, story_count: 9}, brace.tension_only_share: 0.7, stories: [{height: 3 m}]}, status: U}
      - {given: {building: {type: S4, dual_system: walls}}, status: N/A}
