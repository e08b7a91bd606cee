defaults:
  evidence: recalled
  seen_for: ASCE 41-23
  source: github.com/hardikyp/BigBuild2026 (src)
  category: nonstructural
  group: tier1.stairs

groups:
  tier1.stairs:
    title: {en: Stairs, id: Tangga}

facts:
  stair.walls_restrained:
    title: {en: Masonry stair walls are held out of plane, id: Dinding pasangan tangga tertahan tegak lurus bidang}
    type: boolean
  stair.wall_height:
    title: {en: Height of the most slender masonry stair wall, id: Tinggi dinding pasangan tangga terlangsing}
    unit: m
    positive: true
    plausible: [1 m, 10 m]
  stair.wall_thickness:
    title: {en: Thickness of the most slender masonry stair wall, id: Tebal dinding pasangan tangga terlangsing}
    unit: mm
    positive: true
    plausible: [60 mm, 580 mm]
  stair.post_installed_anchors:
    title: {en: A stair relies on post-installed anchors, id: Ada tangga yang bergantung pada angkur pascapasang}
    type: boolean
  stair.drift_capacity:
    title:
      en: Story drift that the stair details tolerate
      id: Simpangan antar tingkat yang mampu diikuti detail tangga
    unit: mm
    plausible: [0 mm, 140 mm]
    axes: [direction, story]

quantities:
  tier1.stair_drift:
    title: {en: Story drift that stairs must tolerate, id: Simpangan antar tingkat yang harus diikuti tangga}
    help:
      en: Give it for a moment frame whose quick-check drift is not computed. The stairs add no stiffness.
      id: Isikan untuk rangka momen yang simpangan quick check-nya tidak dihitung. Kekakuan tangga diabaikan.
    symbol: Δ
    clause: Table 17-38; 4.4.3.1
    unit: mm
    positive: true
    plausible: [1 mm, 300 mm]
    tolerance: any
    formula: otherwise(tier1.frame_drift * story.height, unknown()) if tier1.drifts_as_moment_frame else 0.5 * inch
    examples:
      - {given: {building.type: C2}, value: 12.7 mm}
      - {given: {building.type: S1, tier1.frame_drift: 0.01, story.height: 4 m}, value: 40 mm}
      - {given: {building.type: C1, story.height: 4 m}, value: unknown}

checks:
  tier1.stair_enclosures:
    title: {en: Stair enclosures, id: Dinding ruang tangga}
    statement:
      en: >-
        Stair walls of clay tile or unreinforced masonry are held out of plane, and their height is at most 15 times
        their thickness, or 12 times for PR or at High seismicity.
      id: >-
        Dinding tangga dari bata berongga atau pasangan tanpa tulangan tertahan tegak lurus bidang, dan tingginya paling
        besar 15 kali tebalnya, atau 12 kali untuk PR atau pada kegempaan tinggi.
    clause: Table 17-38; A.7.10.1
    may_be_absent: not known(stair.walls_restrained)
    complies:
      - stair.walls_restrained
      - stair.wall_height / stair.wall_thickness <= (12 if tier1.stricter_limits else 15)
    tier2: 13.6.2, 13.6.8
    remedy:
      en: Brace, overlay or replace the walls.
      id: Beri pengaku, lapisi, atau ganti dinding.
    examples:
      - given:
          tier1.stricter_limits: false
          stair.walls_restrained: true
          stair.wall_thickness: 200 mm
          stair.wall_height: 2.99 m
        status: C
      - given:
          tier1.stricter_limits: false
          stair.walls_restrained: true
          stair.wall_thickness: 200 mm
          stair.wall_height: 3 m
        status: C
      - given:
          tier1.stricter_limits: false
          stair.walls_restrained: true
          stair.wall_thickness: 200 mm
          stair.wall_height: 3.01 m
        status: NC
      - given:
          tier1.stricter_limits: true
          stair.walls_restrained: true
          stair.wall_thickness: 200 mm
          stair.wall_height: 2.39 m
        status: C
      - given:
          tier1.stricter_limits: true
          stair.walls_restrained: true
          stair.wall_thickness: 200 mm
          stair.wall_height: 2.4 m
        status: C
      - given:
          tier1.stricter_limits: true
          stair.walls_restrained: true
          stair.wall_thickness: 200 mm
          stair.wall_height: 2.41 m
        status: NC
      - {given: {stair.walls_restrained: false}, status: NC}
      - {given: {tier1.stricter_limits: false, stair.wall_thickness: 200 mm, stair.wall_height: 2 m}, status: U}
      - {status: U}

  tier1.stair_details:
    title: {en: Stair details, id: Detail tangga}
    statement:
      en: >-
        No stair depends on post-installed anchors. Stairs tolerate the quick-check drift of a moment frame, or 0.5 in
        (12.7 mm) in other buildings, with their own stiffness left out.
      id: >-
        Tidak ada tangga yang bergantung pada angkur pascapasang. Tangga mampu mengikuti simpangan quick check pada rangka
        momen, atau 0,5 in (12,7 mm) pada bangunan lain, tanpa memperhitungkan kekakuannya sendiri.
    clause: Table 17-38; A.7.10.2
    may_be_absent: not tier1.multistory
    needs: [scope.stories]
    complies: not stair.post_installed_anchors and stair.drift_capacity >= tier1.stair_drift
    tier2: 13.6.8
    remedy:
      en: Give each flight a sliding seat and positive connections.
      id: Beri setiap lengan tangga tumpuan luncur dan sambungan yang andal.
    examples:
      - {given: {building.type: C2, stair.post_installed_anchors: false, stair.drift_capacity: 13 mm}, status: C}
      - {given: {building.type: C2, stair.post_installed_anchors: false, stair.drift_capacity: 12.7 mm}, status: C}
      - {given: {building.type: C2, stair.post_installed_anchors: false, stair.drift_capacity: 12.5 mm}, status: NC}
      - {given: {tier1.stair_drift: 40 mm, stair.post_installed_anchors: false, stair.drift_capacity: 41 mm}, status: C}
      - {given: {tier1.stair_drift: 40 mm, stair.post_installed_anchors: false, stair.drift_capacity: 40 mm}, status: C}
      - given: {tier1.stair_drift: 40 mm, stair.post_installed_anchors: false, stair.drift_capacity: 39 mm}
        status: NC
      - {given: {building.type: C1, stair.post_installed_anchors: false, stair.drift_capacity: 20 mm}, status: U}
      - {given: {stair.post_installed_anchors: true}, status: NC}
      - {given: {building.type: C2, stair.drift_capacity: 20 mm}, status: U}
      - {status: U}
      - given: {building.type: C2, stair.post_installed_anchors: false, stair.drift_capacity: 13 mm, stories: [{height: 3 m}], building.story_count: 9}
        status: U
