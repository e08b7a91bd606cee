# Deficiencies of concrete walls and of infill.
with: [asce41-17]
defaults: {clause: ASCE 41-17 5.5.3, evidence: recalled, shown: [C, NC, U], needs_note: true}

checks:
  tier2.complete_frames:
    title: {en: Complete frames, id: Rangka gravitasi lengkap}
    statement: &complete_frames_statement
      en: Every concrete wall passes the linear dynamic procedure, in its plane and across it.
      id: Semua dinding beton memenuhi prosedur dinamik linear, sebidang dan tegak lurus bidang.
    clause: ASCE 41-17 5.5.2.5.1
    applies: tier2.examines(row_status("tier1.complete_frames"))
    remedy: &complete_frames_remedy
      en: Strengthen the members whose ratio is above 1, lower their demand with new walls, or evaluate the building by Tier 3.
      id: >-
        Perkuat komponen yang rasionya di atas 1, kurangi kebutuhannya dengan dinding baru, atau evaluasi bangunan
        dengan Tier 3.
    complies:
      - otherwise(tier2.walls_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: &building {risk_category: IV, type: C2}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: &hazard {sxs: 0.05, sx1: 0.05},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           walls: &walls [{name: W, thickness: 200 mm, vertical: 2D10-200, horizontal: 2D10-200, yield_moment: 2000 kN*m, weak_yield_moment: 150 kN*m}],
           layout: &layout {grid (m): {x: {A: 0, B: 2, C: 5, D: 7}, y: {1: 0, 2: 2, 3: 5, 4: 7}}, walls: [{mark: W, at: [B1-C1, B4-C4, A2-A3, D2-D3]}], loads: [{at: [B1-C1, B4-C4, A2-A3, D2-D3], dead_load: 200 kN}]},
           answers: &answers {tier1.complete_frames: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: &building_2 {risk_category: IV, type: C2, dampers: true}, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, walls: *walls, layout: *layout, answers: *answers}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.wall_shear:
    title: {en: Wall shear stress, id: Tegangan geser dinding}
    statement: *complete_frames_statement
    clause: ASCE 41-17 5.5.3.1.1
    applies: tier2.examines(row_status("tier1.wall_shear"))
    remedy: *complete_frames_remedy
    complies:
      - otherwise(tier2.walls_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           walls: *walls, layout: *layout, answers: &answers_2 {tier1.wall_shear: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_2}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_2}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.wall_steel:
    title: {en: Wall reinforcement, id: Tulangan dinding}
    statement: *complete_frames_statement
    clause: ASCE 41-17 5.5.3.1.3
    applies: tier2.examines(row_status("tier1.wall_steel"))
    remedy: *complete_frames_remedy
    complies:
      - otherwise(tier2.walls_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           walls: *walls, layout: *layout, answers: &answers_3 {tier1.wall_steel: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_3}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_3}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.wall_confinement:
    title: {en: Confinement of the wall ends, id: Pengekangan ujung dinding}
    statement: *complete_frames_statement
    clause: ASCE 41-17 5.5.3.2.2
    applies: tier2.examines(row_status("tier1.wall_confinement"))
    remedy: *complete_frames_remedy
    complies:
      - otherwise(tier2.walls_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           walls: *walls, layout: *layout, answers: &answers_4 {tier1.wall_confinement: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_4}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_4}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.wall_thickness:
    title: {en: Wall thickness, id: Tebal dinding}
    statement: *complete_frames_statement
    clause: ASCE 41-17 5.5.3.1.2
    applies: tier2.examines(row_status("tier1.wall_thickness"))
    remedy: *complete_frames_remedy
    complies:
      - otherwise(tier2.walls_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           walls: *walls, layout: *layout, answers: &answers_5 {tier1.wall_thickness: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_5}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_5}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.wall_aspect:
    title: {en: Aspect ratio of the walls, id: Rasio aspek dinding}
    statement:
      en: Every concrete wall passes. The engineer checks the overturning of its foundation.
      id: Semua dinding beton memenuhi. Guling pada fondasinya diperiksa oleh insinyur.
    clause: ASCE 41-17 5.5.3.1.4
    applies: tier2.examines(row_status("tier1.wall_aspect"))
    remedy: *complete_frames_remedy
    complies: otherwise(tier2.walls_pass, unknown()) and unknown()
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           walls: *walls, layout: *layout, answers: &answers_6 {tier1.wall_aspect: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, walls: *walls, layout: *layout, answers: *answers_6}
        at: {hazard: BSE-1E}
        status: NC
      - {status: N/A}
  tier2.urm_shear:
    title: {en: Shear stress in unreinforced masonry, id: Tegangan geser pasangan tanpa tulangan}
    statement:
      en: Every member that resists the sway passes the linear dynamic procedure, with the infill and without it.
      id: Semua komponen penahan gaya lateral memenuhi prosedur dinamik linear, dengan dan tanpa dinding pengisi.
    clause: ASCE 41-17 5.5.3.1.1
    evidence: unsure
    applies: tier2.examines(row_status("tier1.urm_shear"))
    remedy: *complete_frames_remedy
    complies:
      - otherwise(tier2.system_passes, unknown())
      - tier2.may_clear
      - tier2.infill_is_placed
    examples:
      - given:
          {building: &building_3 {risk_category: IV, type: C3}, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3,
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}],
           answers: &answers_7 {tier1.urm_shear: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills, answers: *answers_7}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: &building_4 {risk_category: IV, type: C3, dampers: true}, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills,
           answers: *answers_7}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_3 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]},
           answers: *answers_7}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.infill_proportions:
    title: {en: Proportions of the infill, id: Kelangsingan dinding pengisi}
    statement: &infill_proportions_statement
      en: Every infill panel resists its own inertia across its plane.
      id: Semua dinding pengisi mampu menahan inersianya sendiri tegak lurus bidang.
    clause: ASCE 41-17 5.5.3.1.2
    evidence: unsure
    applies: tier2.examines(row_status("tier1.infill_proportions"))
    remedy: &infill_proportions_remedy
      en: Brace or anchor the panels across their plane, or remove them.
      id: Perkuat atau angkur dinding terhadap gaya tegak lurus bidang, atau bongkar.
    complies:
      - otherwise(tier2.faces_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills,
           answers: &answers_8 {tier1.infill_proportions: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills, answers: *answers_8}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_4, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills, answers: *answers_8}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.infill_proportions_high:
    title: {en: Proportions of the infill at high seismicity, id: Kelangsingan dinding pengisi pada kegempaan tinggi}
    statement: *infill_proportions_statement
    clause: ASCE 41-17 5.5.3.1.2
    evidence: unsure
    applies: tier2.examines(row_status("tier1.infill_proportions_high"))
    remedy: *infill_proportions_remedy
    complies:
      - otherwise(tier2.faces_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills,
           answers: &answers_9 {tier1.infill_proportions_high: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills, answers: *answers_9}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_4, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_2, infills: *infills, answers: *answers_9}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.infill_extent:
    title: {en: Extent of the infill, id: Kemenerusan dinding pengisi}
    statement:
      en: Every column passes, and can hinge at both ends of its free height before it fails in shear.
      id: Semua kolom memenuhi, dan dapat membentuk sendi plastis di kedua ujung tinggi bebasnya sebelum gagal geser.
    clause: ASCE 41-17 5.5.3.5.3
    applies: tier2.examines(row_status("tier1.infill_extent"))
    remedy:
      en: Jacket or wrap the short columns, or cut a gap between them and the infill.
      id: Pasang jaket atau balutan pada kolom pendek, atau buat celah antara kolom dan dinding pengisi.
    complies:
      - otherwise(tier2.columns_pass, unknown())
      - otherwise(tier2.columns_hinge_first, unknown()) or (row_status("tier1.infill_extent") != "NC" and unknown())
      - tier2.may_clear
      - tier2.captivity_is_placed
    examples:
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: &layout_4 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", height: 1.2 m}]},
           infills: &infills_2 [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, face_capacity: 9 kPa}],
           answers: &answers_10 {tier1.infill_extent: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building_3, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_4, infills: *infills_2, answers: *answers_10}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_4, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_4, infills: *infills_2, answers: *answers_10}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_10}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3,
           columns: &columns_2 [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 600 kN*m}],
           beams: *beams, layout: *layout_4, infills: *infills_2, answers: *answers_10}
        at: {hazard: BSE-2E}
        status: NC
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns_2, beams: *beams, layout: *layout_4, infills: *infills_2,
           answers: {tier1.infill_extent: {status: U, note: Not seen.}}}
        at: {hazard: BSE-2E}
        status: U
      - given:
          {building: *building_3, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 4000 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", height: 1.2 m}]},
           infills: *infills_2, answers: *answers_10}
        at: {hazard: BSE-2E}
        status: NC
      - {status: N/A}
