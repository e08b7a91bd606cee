# Wood and cold-formed steel walls: their shear and sheathing.
defaults:
  evidence: recalled
  seen_for: ASCE 41-23
  source: github.com/hardikyp/BigBuild2026 (src)

checks:
  tier1.light_shear:
    title: {en: Shear in the light-frame walls, id: Geser dinding rangka ringan}
    statement:
      en: >-
        The quick-check shear is under 1,000 lb/ft (14.6 kN/m) for wood panels, 700 lb/ft (10.2 kN/m) for diagonal boards
        on wood or steel sheet on steel, and 100 lb/ft (1.46 kN/m) for anything else.
      id: >-
        Geser menurut quick check kurang dari 1.000 lb/ft (14,6 kN/m) untuk panel kayu, 700 lb/ft (10,2 kN/m) untuk
        papan diagonal pada rangka kayu atau lembaran baja pada rangka baja, dan 100 lb/ft (1,46 kN/m) untuk lainnya.
    help:
      en: Under a flexible diaphragm each line of walls must pass too.
      id: Pada diafragma fleksibel setiap garis dinding juga harus memenuhi.
    clause: Tables 17-4 to 17-7, 17-18, 17-19; A.3.2.7.1, A.3.2.8.1
    applies: not tier1.penthouse
    needs: [scope.stories, tier1.lines_complete]
    cases:
      - when:
          - if_unknown(story.wall_length != 0, true)
          - if_unknown(all(line.wall_length != 0 if applicable(tier1.line_share) else true, over=line), true)
        then:
          - if_applicable(tier1.light_wall_shear < tier1.light_wall_shear_limit)
          - if_applicable(all(tier1.line_light_wall_shear < tier1.light_wall_shear_limit, over=line))
          # Sheathing of unknown kind fails where even the strongest kind would.
          - if_applicable(tier1.light_wall_shear < 1000 * plf if not known(light_wall.sheathing) else na)
      - otherwise: false
    tier2: 5.5.3.1.1
    solve: [story.wall_length]
    remedy:
      en: Sheathe the walls with structural panels, or add walls.
      id: Lapisi dinding dengan panel struktural, atau tambahkan dinding.
    examples:
      - {given: {building.type: W2, tier1.light_wall_shear: 999 plf}, status: U}
      - {given: {building.type: W2, tier1.light_wall_shear: 1000 plf}, status: NC}
      - given:
          building.type: W2
          light_wall.sheathing: wood_panel
          tier1.story_shear: 999 lb
          tier1.wall_ms: 1
          stories: [{floor_area: 100 m2, wall_length: 1 ft}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 100 m2, wall_length: 1 ft}]
        at: {direction: x}
        status: C
      - given:
          building.type: W2
          light_wall.sheathing: wood_panel
          tier1.story_shear: 1000 lb
          tier1.wall_ms: 1
          stories: [{floor_area: 100 m2, wall_length: 1 ft}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 100 m2, wall_length: 1 ft}]
        at: {direction: x}
        status: NC
      - given:
          building.type: W2
          light_wall.sheathing: wood_panel
          tier1.story_shear: 1001 lb
          tier1.wall_ms: 1
          stories: [{floor_area: 100 m2, wall_length: 1 ft}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 100 m2, wall_length: 1 ft}]
        at: {direction: x}
        status: NC
      - given: {building.type: W2, light_wall.sheathing: diagonal_boards, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 699 plf}
        status: C
      - given: {building.type: W2, light_wall.sheathing: diagonal_boards, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 700 plf}
        status: NC
      - given: {building.type: W2, light_wall.sheathing: diagonal_boards, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 701 plf}
        status: NC
      - given: {building.type: W2, light_wall.sheathing: gypsum, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 99 plf}
        status: C
      - given: {building.type: W2, light_wall.sheathing: gypsum, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 100 plf}
        status: NC
      - given: {building.type: W2, light_wall.sheathing: gypsum, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 101 plf}
        status: NC
      - {given: {building.type: W2, light_wall.sheathing: wood_panel, tier1.light_wall_shear: 500 plf}, status: U}
      - {given: {building.type: W2, light_wall.sheathing: wood_panel, tier1.light_wall_shear: 1001 plf}, status: NC}
      - given:
          building.type: W2
          light_wall.sheathing: wood_panel
          tier1.story_shear: 100 kN
          tier1.wall_ms: 1
          stories: [{floor_area: 100 m2, wall_length: 20 m}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, wall_length: 20 m}, {name: B, direction: x, story: 1, tributary_area: 50 m2, wall_length: 4 m}]
        at: {direction: x}
        status: C
      - given:
          building.type: W2
          light_wall.sheathing: wood_panel
          tier1.story_shear: 100 kN
          tier1.wall_ms: 1
          stories: [{floor_area: 100 m2, wall_length: 20 m}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, wall_length: 20 m}, {name: B, direction: x, story: 1, tributary_area: 50 m2, wall_length: 3 m}]
        at: {direction: x}
        status: NC
      - given:
          building.type: W2
          light_wall.sheathing: wood_panel
          tier1.story_shear: 100 kN
          tier1.wall_ms: 1
          stories: [{floor_area: 100 m2, wall_length: 20 m}]
          lines: [{name: A, direction: x, story: 1, tributary_area: 50 m2, wall_length: 20 m}, {name: B, direction: x, story: 1, tributary_area: 50 m2, wall_length: 0 m}]
        at: {direction: x}
        status: NC
      - {given: {building.type: W2, lines: [{name: A}], light_wall.sheathing: wood_panel, tier1.line_light_wall_shear: 1000 plf}, status: NC}
      - given: {building.type: W2, light_wall.sheathing: gypsum, tier1.flexible_diaphragm: false, tier1.light_wall_shear: 99 plf, stories: [{height: 3 m}], building.story_count: 9}
        status: U
      - {given: {building.type: W2, tier1.light_wall_shear: 1000 plf, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
      - {given: {building.type: W2, story.wall_length: 0 m}, status: NC}
      - given: {building.type: W2, lines: [{name: A}], light_wall.sheathing: wood_panel, tier1.light_wall_shear: 50 plf, tier1.line_light_wall_shear: 50 plf}
        status: U
  tier1.stucco:
    title: {en: Stucco walls, id: Dinding plester luar}
    statement:
      en: A building of several stories does not rely mainly on stucco for lateral resistance.
      id: Bangunan bertingkat tidak mengandalkan plester luar (stuko) sebagai penahan lateral utama.
    clause: Tables 17-4 to 17-7, 17-18, 17-19; A.3.2.7.2, A.3.2.8.2
    applies: building.story_count > 1
    needs: [scope.stories]
    complies: >-
      light_wall.sheathing in ("wood_panel", "diagonal_boards", "steel_sheet")
      or (light_wall.sheathing != "stucco" and unknown())
    tier2: 5.5.3.6.1 (W), 5.5.3.7.1 (CFS1)
    remedy:
      en: Sheathe the walls with structural panels, or add walls.
      id: Lapisi dinding dengan panel struktural, atau tambahkan dinding.
    examples:
      - {given: {building.story_count: 2, light_wall.sheathing: wood_panel}, status: C}
      - {given: {building.story_count: 2, light_wall.sheathing: stucco}, status: NC}
      - {given: {building.story_count: 2, light_wall.sheathing: gypsum}, status: U}
      - {given: {building.story_count: 1}, status: N/A}
      - {given: {building.story_count: 9, light_wall.sheathing: wood_panel, stories: [{height: 3 m}]}, status: U}
  tier1.gypsum:
    title: {en: Gypsum and plaster walls, id: Dinding gipsum dan plester dalam}
    statement:
      en: In a building of several stories, gypsum board or plaster serves as shear wall only in the top story.
      id: Pada bangunan bertingkat, papan gipsum atau plester dalam hanya dipakai sebagai dinding geser di tingkat teratas.
    clause: Tables 17-4 to 17-7, 17-18, 17-19; A.3.2.7.3, A.3.2.8.3
    applies: building.story_count > 1
    needs: [scope.stories]
    complies:
      any:
        - story == count(story)
        - light_wall.sheathing in ("wood_panel", "diagonal_boards", "steel_sheet")
        - light_wall.sheathing != "gypsum" and unknown()
    tier2: 5.5.3.6.1 (W), 5.5.3.7.1 (CFS1)
    remedy:
      en: Sheathe the walls with structural panels, or add walls.
      id: Lapisi dinding dengan panel struktural, atau tambahkan dinding.
    examples:
      - {given: {stories: [{height: 3 m}, {height: 3 m}], light_wall.sheathing: [wood_panel, gypsum]}, status: C}
      - {given: {stories: [{height: 3 m}, {height: 3 m}], light_wall.sheathing: [gypsum, wood_panel]}, status: NC}
      - {given: {stories: [{height: 3 m}, {height: 3 m}], light_wall.sheathing: stucco}, status: U}
      - given: {building.story_count: 2, stories: [{height: 3 m}, {height: 3 m}, {height: 3 m}], light_wall.sheathing: [wood_panel, gypsum, wood_panel]}
        status: NC
      - {given: {building.story_count: 1}, status: N/A}
      - {given: {stories: [{height: 3 m}, {height: 3 m}], light_wall.sheathing: [wood_panel, gypsum], building.story_count: 9}, status: U}
