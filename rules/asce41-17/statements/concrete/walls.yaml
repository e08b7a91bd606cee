facts:
  story.wall_line_count:
    title: {en: Number of wall lines in the direction, id: Jumlah garis dinding pada arah tinjauan}
    type: count
    plausible: [0, 40]
    axes: [direction, story]
  wall.largest_opening:
    title: {en: Largest dimension of an opening, id: Ukuran bukaan terbesar}
    unit: m
    plausible: [0 m, 10 m]
    axes: [wall]
  wall.trim_bars:
    title: {en: The openings have trim bars, id: Bukaan diberi tulangan tepi}
    type: boolean
    axes: [wall]
  coupling.ends_supported:
    title: {en: The ends of coupled walls are supported for overturning, id: Ujung dinding berangkai tertumpu terhadap guling}
    type: boolean
    axes: [direction]
  coupling.shear_strength:
    title: {en: Shear strength of the coupling beams, id: Kuat geser balok perangkai}
    unit: kN
    positive: true
    plausible: [5 kN, 20000 kN]
    axes: [direction]
  coupling.uplift_capacity:
    title: {en: Uplift capacity of the wall beside them, id: Kapasitas angkat dinding di sebelahnya}
    unit: kN
    positive: true
    plausible: [5 kN, 100000 kN]
    axes: [direction]
  coupling.effective_depth:
    title: {en: Effective depth of a coupling beam, id: Tinggi efektif balok perangkai}
    symbol: d
    unit: mm
    positive: true
    plausible: [200 mm, 2500 mm]
    axes: [direction]
  coupling.stirrup_spacing:
    title: {en: Stirrup spacing in a coupling beam, id: Spasi sengkang balok perangkai}
    symbol: s
    unit: mm
    positive: true
    plausible: [40 mm, 600 mm]
    axes: [direction]
  coupling.hook_angle:
    title: {en: Bend of the stirrup hooks in a coupling beam, id: Sudut kait sengkang balok perangkai}
    unit: deg
    plausible: [0 deg, 180 deg]
    axes: [direction]

checks:
  tier1.wall_lines:
    title: {en: Lines of shear walls, id: Jumlah garis dinding geser}
    statement:
      en: Each direction has at least two lines of shear walls.
      id: Tiap arah memiliki paling sedikit dua garis dinding geser.
    clause: Chapter 17; A.3.2.1.1
    evidence: corroborated
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies: story.wall_line_count >= 2
    tier2: 5.5.1.1
    remedy: {en: Add a line of walls., id: Tambahkan satu garis dinding.}
    examples:
      - {given: {story.wall_line_count: 2}, status: C}
      - {given: {story.wall_line_count: {x: 2, y: 1}}, status: NC}
      - {given: {story.wall_line_count: 2, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {story.wall_line_count: {x: 2, y: 1}, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
  tier1.wall_shear:
    title: {en: Wall shear stress, id: Tegangan geser dinding}
    statement:
      en: The quick-check shear stress in the concrete walls is under the greater of 100 psi (0.69 MPa) and 2√f'c psi (0.166√f'c MPa).
      id: Tegangan geser quick check pada dinding beton kurang dari yang terbesar antara 100 psi (0,69 MPa) dan 2√f'c psi (0,166√f'c MPa).
    help:
      en: The walls take the whole story shear, with no help from frames. Under a flexible diaphragm each line of walls must pass too.
      id: Dinding memikul seluruh geser tingkat tanpa bantuan portal. Pada diafragma fleksibel, tiap garis dinding juga harus memenuhi.
    clause: Chapter 17; A.3.2.2.1, A.3.2.3.1
    evidence: corroborated
    applies: not tier1.braced_dual_system and not tier1.penthouse
    needs: [scope.stories, tier1.lines_complete]
    cases:
      - when: tier1.walls_present
        then:
          - if_applicable(tier1.wall_stress < tier1.wall_shear_limit)
          - if_applicable(tier1.line_wall_stress < tier1.wall_shear_limit)
      - otherwise: false
    tier2: 5.5.3.1.1
    solve: [story.wall_area]
    remedy: {en: Add or thicken walls in the weak direction., id: Tambahkan atau pertebal dinding pada arah yang lemah.}
    examples:
      - {given: {building.type: C2, tier1.wall_stress: 119 psi, concrete.fc: 3600 psi}, status: C}
      - {given: {building.type: C2, tier1.wall_stress: 120 psi, concrete.fc: 3600 psi}, status: NC}
      - {given: {building.type: C2, tier1.wall_stress: 99 psi, concrete.fc: 1600 psi}, status: C}
      - {given: {building.type: C2, tier1.wall_stress: 100 psi, concrete.fc: 1600 psi}, status: NC}
      - {given: {building.type: C2a, tier1.wall_stress: 99 psi, concrete.fc: 1600 psi}, status: U}
      - {given: {building.type: C2a, tier1.wall_stress: 100 psi, concrete.fc: 1600 psi}, status: NC}
      - {given: {building.type: C2, story.wall_area: 0 m2}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, status: N/A}
      - given: {building.type: C2a, concrete.fc: 3600 psi, tier1.wall_stress: 50 psi, tier1.lines_complete: true, tier1.line_wall_stress: 119 psi}
        status: C
      - given: {building.type: C2a, concrete.fc: 3600 psi, tier1.wall_stress: 50 psi, tier1.lines_complete: true, tier1.line_wall_stress: 120 psi}
        status: NC
      - given: {building.type: C2, tier1.wall_stress: 99 psi, concrete.fc: 1600 psi, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building.type: C2, story.wall_area: 0 m2, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
      - {given: {building.type: C2a, concrete.fc: 3600 psi, tier1.wall_stress: 50 psi, tier1.line_wall_stress: 50 psi}, status: U}
  tier1.wall_steel:
    title: {en: Wall reinforcement, id: Tulangan dinding}
    statement:
      en: The steel ratio of the walls is at least 0.0012 vertically and 0.0020 horizontally; for IO the bars are also at most 18 in (457 mm) apart.
      id: Rasio tulangan dinding paling sedikit 0,0012 arah vertikal dan 0,0020 arah horizontal; untuk IO spasinya juga paling besar 18 in (457 mm).
    clause: Chapter 17; A.3.2.2.2, A.3.2.3.2
    evidence: corroborated
    parameters: {form: [CP, IO]}
    applies: not tier1.braced_dual_system
    needs: [scope.walls]
    complies:
      - wall.vertical_ratio >= 0.0012
      - wall.horizontal_ratio >= 0.0020
      - when: form == "IO"
        then:
          - wall.vertical_spacing <= 18 * inch
          - wall.horizontal_spacing <= 18 * inch
    tier2: 5.5.3.1.3
    remedy: {en: Overlay the walls with reinforced shotcrete or fibre., id: Lapisi dinding dengan beton semprot bertulang atau serat.}
    examples:
      - {given: {walls: [{name: W, vertical_ratio: 0.0012, horizontal_ratio: 0.002}]}, with: {form: CP}, status: C}
      - {given: {walls: [{name: W, vertical_ratio: 0.0011}]}, with: {form: CP}, status: NC}
      - {given: {walls: [{name: W, horizontal_ratio: 0.0019}]}, with: {form: CP}, status: NC}
      - given: {walls: [{name: W, vertical_ratio: 0.0012, horizontal_ratio: 0.002, vertical_spacing: 18 in, horizontal_spacing: 18 in}]}
        with: {form: IO}
        status: C
      - {given: {walls: [{name: W, vertical_spacing: 18.1 in}]}, with: {form: IO}, status: NC}
      - {given: {walls: [{name: W, horizontal_spacing: 18.1 in}]}, with: {form: IO}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, with: {form: CP}, status: N/A}
      - given: {walls: [{name: W, vertical_ratio: 0.0012, horizontal_ratio: 0.002, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}], building.type: C2}
        with: {form: CP}
        status: U
      - {given: {walls: [{name: W, vertical_ratio: 0.00119}]}, with: {form: CP}, status: NC}
  tier1.coupling_beams:
    title: {en: Coupling beams, id: Balok perangkai}
    statement:
      en: Coupled walls are supported at their ends for overturning. For IO the coupling beams can develop in shear the uplift capacity of the wall beside them. In types S4 and PC2 their stirrups are at d/2 or less, with 135-degree hooks.
      id: Ujung dinding berangkai tertumpu terhadap guling. Untuk IO kuat geser balok perangkai mampu mengembangkan kapasitas angkat dinding di sebelahnya. Pada tipe S4 dan PC2, spasi sengkangnya paling besar d/2 dengan kait 135 derajat.
    help:
      en: The stirrup condition for S4 and PC2 is unsure, and is kept as the stricter reading. Answer N/A where no walls are coupled.
      id: Syarat sengkang untuk S4 dan PC2 belum pasti, dan dipakai sebagai tafsiran yang lebih ketat. Jawab N/A bila tidak ada dinding berangkai.
    clause: Chapter 17; A.3.2.2.3
    evidence: unsure
    parameters: {form: [CP, IO]}
    may_be_absent: not known(coupling.ends_supported)
    applies: not tier1.braced_dual_system
    complies:
      - coupling.ends_supported
      - when: form == "IO"
        then: coupling.shear_strength >= coupling.uplift_capacity
      - when: building.type in ("S4", "PC2")
        then:
          - coupling.stirrup_spacing <= coupling.effective_depth / 2
          - coupling.hook_angle >= 135 * deg
    tier2: 5.5.3.2.1
    remedy: {en: "Strengthen the coupling beams, or fill the openings under them.", id: "Perkuat balok perangkai, atau tutup bukaan di bawahnya."}
    examples:
      - {given: {building.type: C2, coupling.ends_supported: true}, with: {form: CP}, status: C}
      - {given: {coupling.ends_supported: false}, with: {form: CP}, status: NC}
      - {given: {building.type: C2, coupling: {ends_supported: true, shear_strength: 400 kN, uplift_capacity: 400 kN}}, with: {form: IO}, status: C}
      - {given: {building.type: C2, coupling: {shear_strength: 399 kN, uplift_capacity: 400 kN}}, with: {form: IO}, status: NC}
      - given: {building.type: S4, coupling: {ends_supported: true, effective_depth: 500 mm, stirrup_spacing: 250 mm, hook_angle: 135 deg}}
        with: {form: CP}
        status: C
      - {given: {building.type: S4, coupling: {effective_depth: 500 mm, stirrup_spacing: 251 mm}}, with: {form: CP}, status: NC}
      - {given: {building.type: PC2, coupling.hook_angle: 134 deg}, with: {form: CP}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, with: {form: CP}, status: N/A}
  tier1.wall_aspect:
    title: {en: Aspect ratio of the walls, id: Rasio aspek dinding}
    statement:
      en: Each shear wall, piers aside, is less than 4 times as high as it is long.
      id: Tinggi tiap dinding geser, di luar pilar dinding, kurang dari 4 kali panjangnya.
    clause: Tables 17-15, 17-25 and 17-31; A.3.2.2.4
    evidence: corroborated
    applies: not tier1.braced_dual_system and not wall.pier
    needs: [scope.walls]
    complies: wall.aspect < 4
    tier2: 5.5.3.1.4
    remedy: {en: "Lengthen the wall, or add walls.", id: "Perpanjang dinding, atau tambahkan dinding."}
    examples:
      - {given: {walls: [{name: W, height: 15.9 m, length: 4 m}]}, status: C}
      - {given: {walls: [{name: W, height: 16 m, length: 4 m}]}, status: NC}
      - {given: {walls: [{name: W, height: 16 m, length: 4 m, pier: true}]}, status: N/A}
      - {given: {building: {type: S4, dual_system: braces}}, status: N/A}
      - given: {walls: [{name: W, height: 15.9 m, length: 4 m, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}], building.type: C2}
        status: U
  tier1.wall_confinement:
    title: {en: Confinement of the wall ends, id: Pengekangan ujung dinding}
    statement:
      en: In a wall more than twice as high as it is long, the boundary elements have ties or spirals at less than 8 bar diameters.
      id: Pada dinding yang tingginya lebih dari dua kali panjangnya, elemen batas memiliki sengkang atau spiral berspasi kurang dari 8 kali diameter tulangan.
    clause: Tables 17-15, 17-25 and 17-31; A.3.2.2.5
    evidence: corroborated
    applies: not tier1.braced_dual_system and (wall.aspect > 2 or not scope.walls)
    needs: [scope.walls]
    complies:
      - wall.boundary_tied
      - wall.boundary_spacing < 8 * wall.boundary_bar_diameter
    tier2: 5.5.3.2.2
    solve: [wall.boundary_spacing]
    remedy: {en: Add confined boundary elements., id: Tambahkan elemen batas yang terkekang.}
    examples:
      - {given: {walls: [{name: W, aspect: 2}]}, status: N/A}
      - {given: {walls: [{name: W, aspect: 2.1, boundary_bars: 8D20, boundary_ties: D10-159}]}, status: C}
      - {given: {walls: [{name: W, aspect: 2.1, boundary_bars: 8D20, boundary_ties: D10-160}]}, status: NC}
      - {given: {walls: [{name: W, aspect: 2.1, boundary_ties: none}]}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, status: N/A}
      - given: {walls: [{name: W, aspect: 2.1, boundary_bars: 8D20, boundary_ties: D10-159, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}], building.type: C2}
        status: U
  tier1.wall_opening_bars:
    title: {en: Bars at wall openings, id: Tulangan di sekeliling bukaan dinding}
    statement:
      en: Openings larger than 3 times the wall's thickness have trim bars around them.
      id: Bukaan yang lebih besar dari 3 kali tebal dinding diberi tulangan tepi di sekelilingnya.
    clause: Tables 17-15, 17-25 and 17-31; A.3.2.2.6
    evidence: corroborated
    applies: not tier1.braced_dual_system and (wall.largest_opening > 3 * wall.thickness or not scope.walls)
    needs: [scope.walls]
    complies: wall.trim_bars
    tier2: 5.5.3.1.5
    remedy: {en: "Frame the opening with steel or fibre, or fill it.", id: "Beri bingkai baja atau serat pada bukaan, atau tutup bukaannya."}
    examples:
      - {given: {walls: [{name: W, thickness: 200 mm, largest_opening: 600 mm}]}, status: N/A}
      - {given: {walls: [{name: W, thickness: 200 mm, largest_opening: 601 mm, trim_bars: true}]}, status: C}
      - {given: {walls: [{name: W, thickness: 200 mm, largest_opening: 601 mm, trim_bars: false}]}, status: NC}
      - {given: {building: {type: S4, dual_system: braces}}, status: N/A}
      - given: {walls: [{name: W, thickness: 200 mm, largest_opening: 601 mm, trim_bars: true, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}], building.type: C2}
        status: U
  tier1.wall_thickness:
    title: {en: Wall thickness, id: Tebal dinding}
    statement:
      en: A bearing wall is at least 4 in (102 mm) thick, and at least 1/25 of the shorter of its unsupported height and length.
      id: Tebal dinding pemikul beban paling sedikit 4 in (102 mm), dan paling sedikit 1/25 dari yang terpendek antara tinggi dan panjang tak tertumpunya.
    clause: Tables 17-15, 17-25 and 17-31; A.3.2.2.7
    evidence: corroborated
    may_be_absent: not known(given(wall.bearing))
    applies: not tier1.braced_dual_system and wall.bearing
    needs: [scope.walls]
    complies:
      - wall.thickness >= 4 * inch
      - any:
          - wall.thickness >= wall.unsupported_height / 25
          - wall.thickness >= wall.unsupported_length / 25
    tier2: 5.5.3.1.2
    solve: [wall.thickness]
    remedy: {en: "Thicken the wall, or brace it with pilasters.", id: "Pertebal dinding, atau beri pilaster pengaku."}
    examples:
      - {given: {walls: [{name: W, thickness: 4 in, unsupported_height: 100 in}]}, status: C}
      - {given: {walls: [{name: W, thickness: 3.9 in}]}, status: NC}
      - {given: {walls: [{name: W, thickness: 4 in, unsupported_height: 101 in}]}, status: NC}
      - {given: {walls: [{name: W, thickness: 4 in, unsupported_height: 150 in, unsupported_length: 100 in}]}, status: C}
      - {given: {building: {type: S4, dual_system: braces}}, status: N/A}
      - {given: {walls: [{name: W, thickness: 4 in, unsupported_height: 100 in, unsupported_length: 150 in}]}, status: C}
      - {given: {walls: [{name: W, thickness: 4 in, unsupported_height: 101 in, unsupported_length: 150 in}]}, status: NC}
      - given: {walls: [{name: W, thickness: 4 in, unsupported_height: 100 in, to_story: 1}], stories: [{height: 3 m}, {height: 3 m}], building.type: C2}
        status: U
      - {given: {walls: [{name: W, thickness: 3 in, bearing: false}]}, status: N/A}
