# Moment frames of any material.
facts:
  story.bay_count:
    title: {en: Fewest bays in a moment frame, id: Jumlah bentang tersedikit pada satu portal}
    type: count
    plausible: [0, 30]
    axes: [direction, story]

checks:
  tier1.frame_lines:
    title: {en: Lines of moment frames, id: Jumlah portal pemikul momen}
    statement:
      en: Each direction has at least two lines of moment frames.
      id: Tiap arah memiliki paling sedikit dua portal pemikul momen.
    clause: Tables 17-8 and 17-22; A.3.1.1.1
    evidence: corroborated
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies: story.frame_count >= 2
    tier2: 5.5.1.1
    remedy: {en: "Add a line of frames, bracing or walls.", id: "Tambahkan satu garis portal, bresing atau dinding."}
    examples:
      - {given: {story.frame_count: 2}, status: C}
      - {given: {story.frame_count: {x: 2, y: 1}}, status: NC}
      - {given: {story.frame_count: 2, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {story.frame_count: {x: 2, y: 1}, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
  tier1.frame_bays:
    title: {en: Bays of moment frames, id: Jumlah bentang portal}
    statement:
      en: Each line of moment frames has at least two bays.
      id: Tiap portal pemikul momen memiliki paling sedikit dua bentang.
    clause: Tables 17-8 and 17-22; A.3.1.1.1
    evidence: corroborated
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies: story.bay_count >= 2
    tier2: 5.5.1.1
    remedy: {en: "Add moment-resisting bays, bracing or walls.", id: "Tambahkan bentang pemikul momen, bresing atau dinding."}
    examples:
      - {given: {story.bay_count: 2}, status: C}
      - {given: {story.bay_count: 1}, status: NC}
      - {given: {story.bay_count: 2, stories: [{height: 3 m}], building.story_count: 9}, status: U}
      - {given: {story.bay_count: 1, stories: [{height: 3 m}, {penthouse: true}]}, at: {story: 2}, status: N/A}
  tier1.frame_redundancy:
    title: {en: Redundancy of moment frames, id: Redundansi portal pemikul momen}
    statement:
      en: Each direction has at least two lines of moment frames, each of at least two bays (three for IO).
      id: Tiap arah memiliki paling sedikit dua portal pemikul momen, masing-masing paling sedikit dua bentang (tiga untuk IO).
    clause: Tables 17-9, 17-23, 17-32 and 17-33; A.3.1.1.1
    evidence: recalled
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    parameters: {form: [CP, IO]}
    applies: not tier1.penthouse
    needs: [scope.stories]
    complies:
      - story.frame_count >= 2
      - story.bay_count >= 2
      - {when: form == "IO", then: story.bay_count >= 3}
    tier2: 5.5.1.1
    remedy: {en: "Add frames, bays, bracing or walls.", id: "Tambahkan portal, bentang, bresing atau dinding."}
    examples:
      - {given: {story: {frame_count: 2, bay_count: 2}}, with: {form: CP}, status: C}
      - {given: {story: {frame_count: 2, bay_count: 1}}, with: {form: CP}, status: NC}
      - {given: {story: {frame_count: 2, bay_count: 3}}, with: {form: IO}, status: C}
      - {given: {story: {frame_count: 2, bay_count: 2}}, with: {form: IO}, status: NC}
      - {given: {story.frame_count: 1}, with: {form: IO}, status: NC}
      - {given: {story: {frame_count: 2, bay_count: 2}, stories: [{height: 3 m}], building.story_count: 9}, with: {form: CP}, status: U}
      - {given: {story.frame_count: 1, stories: [{height: 3 m}, {penthouse: true}]}, with: {form: IO}, at: {story: 2}, status: N/A}
  tier1.interfering_walls:
    title: {en: Interfering walls, id: Dinding yang mengganggu portal}
    statement:
      en: Concrete and masonry walls within the moment frames are separated from the frame members.
      id: Dinding beton dan pasangan bata di dalam portal pemikul momen dipisahkan dari komponen portal.
    help:
      en: A frame with masonry built tight against it may be better screened as type C3 or S5.
      id: Portal yang pasangan batanya menempel rapat mungkin lebih tepat di-screening sebagai tipe C3 atau S5.
    clause: Chapter 17; A.3.1.2.1
    evidence: corroborated
    may_be_absent: not (known(given(infill.height)) or known(given(infill.thickness)) or if_unknown(any(given(story.wall_area) > 0, over=story), false))
    tier2: 5.5.2.1.1
    remedy:
      en: Cut a gap between wall and frame, and restrain the wall out of its plane.
      id: Buat celah antara dinding dan portal, dan tahan dinding pada arah tegak lurus bidangnya.
    examples:
      - {status: U}
      - {answer: NC, status: NC}
