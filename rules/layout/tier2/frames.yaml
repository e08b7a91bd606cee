# Deficiencies of concrete frames. A rule of its own, such as a lower m, confirms only what Tier 1 has found NC.
with: [asce41-17]
defaults: {clause: ASCE 41-17 5.5.2, evidence: recalled, shown: [C, NC, U], needs_note: true}

checks:
  tier2.interfering_walls:
    title: {en: Interfering walls, id: Dinding yang mengganggu portal}
    statement:
      en: The walls are in the layout, and they and the frames pass.
      id: Dinding itu dimuat pada denah, dan dinding beserta portalnya memenuhi.
    clause: ASCE 41-17 5.5.2.1.1
    applies: tier2.examines(row_status("tier1.interfering_walls"))
    remedy: &interfering_walls_remedy
      en: Strengthen the members whose ratio is above 1, lower their demand with new walls, or evaluate the building by Tier 3.
      id: >-
        Perkuat komponen yang rasionya di atas 1, kurangi kebutuhannya dengan dinding baru, atau evaluasi bangunan
        dengan Tier 3.
    complies:
      - otherwise(tier2.system_passes, unknown())
      - otherwise(tier2.faces_pass, unknown())
      - tier2.may_clear
      - tier2.infill_is_placed
    examples:
      - given:
          {building: &building {risk_category: IV, type: C1}, site: &site {class: D, sds: 0.9, sd1: 0.6}, hazard: &hazard {sxs: 0.05, sx1: 0.05},
           concrete: &concrete {fc: 25 MPa, modulus: 25000 MPa, unit_weight: 24 kN/m3}, rebar: &rebar {fy: 400 MPa, fyt: 400 MPa},
           stories: &stories [{height: 4 m, weight: 1600 kN, gyration_radius: 2 m}],
           frame: &frame {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false, accidental_eccentricity: 0},
           tier3: &tier3 {procedure: LDP, knowledge: comprehensive},
           columns: &columns [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 300 kN*m}],
           beams: &beams [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2"}]},
           infills: &infills [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true}],
           answers: &answers {tier1.interfering_walls: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, infills: *infills, answers: *answers}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: &building_2 {risk_category: IV, type: C1, dampers: true}, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar,
           stories: *stories, frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout, infills: *infills,
           answers: *answers}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout,
           infills: [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: false}], answers: *answers}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns,
           beams: [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 20 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150, lap_length: 2000 mm}],
           layout: *layout, infills: *infills, answers: *answers}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", opening: 70 %}]},
           infills: &infills_3 [{name: P, thickness: 250 mm, weight: 5 kPa, modulus: 3000 MPa, tight: true, face_capacity: 9 kPa}],
           answers: *answers}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.column_axial:
    title: {en: Column axial stress, id: Tegangan aksial kolom}
    statement: &column_axial_statement
      en: Every column passes the linear dynamic procedure, with its real ties and laps.
      id: Semua kolom memenuhi prosedur dinamik linear, dengan sengkang dan sambungan lewatan yang ada.
    clause: ASCE 41-17 5.5.2.1.3
    applies: tier2.examines(row_status("tier1.column_axial"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.columns_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: &layout_3 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}]},
           answers: &answers_2 {tier1.column_axial: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_2}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_2}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.column_bar_splices:
    title: {en: Column bar splices, id: Sambungan tulangan kolom}
    statement: *column_axial_statement
    clause: ASCE 41-17 5.5.2.3.6
    applies: tier2.examines(row_status("tier1.column_bar_splices"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.columns_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_3 {tier1.column_bar_splices: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_3}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_3}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.column_tie_spacing:
    title: {en: Column tie spacing, id: Spasi sengkang kolom}
    statement: *column_axial_statement
    clause: ASCE 41-17 5.5.2.3.7
    applies: tier2.examines(row_status("tier1.column_tie_spacing"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.columns_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_4 {tier1.column_tie_spacing: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_4}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_4}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.column_shear:
    title: {en: Column shear stress, id: Tegangan geser kolom}
    statement: &column_shear_statement
      en: Every column, beam and joint passes the linear dynamic procedure, with the m of its real detailing.
      id: Semua kolom, balok, dan hubungannya memenuhi prosedur dinamik linear, dengan m sesuai pendetailan yang ada.
    clause: ASCE 41-17 5.5.2.1.4
    applies: tier2.examines(row_status("tier1.column_shear"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.frames_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_5 {tier1.column_shear: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_5}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_5}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.no_shear_failures:
    title: {en: No shear failures, id: Tidak ada kegagalan geser}
    statement: *column_shear_statement
    clause: ASCE 41-17 5.5.2.3.4
    applies: tier2.examines(row_status("tier1.no_shear_failures"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.frames_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_6 {tier1.no_shear_failures: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_6}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_6}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.tie_hooks:
    title: {en: Stirrup and tie hooks, id: Kait sengkang}
    statement: *column_shear_statement
    clause: ASCE 41-17 5.5.2.3.10
    applies: tier2.examines(row_status("tier1.tie_hooks"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.frames_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_7 {tier1.tie_hooks: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_7}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_7}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.deflection_compatibility:
    title: {en: Deflection compatibility, id: Kompatibilitas deformasi}
    statement: *column_shear_statement
    clause: ASCE 41-17 5.5.2.5.2
    applies: tier2.examines(row_status("tier1.deflection_compatibility"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.frames_pass, unknown())
      - frame.beams_bend_columns or unknown()
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3,
           answers: &answers_8 {tier1.deflection_compatibility: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_8}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_8}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.strong_column:
    title: {en: "Strong column, weak beam", id: Kolom kuat balok lemah}
    statement:
      en: Every column passes, with m at most 2.
      id: Semua kolom memenuhi, dengan m paling besar 2.
    clause: ASCE 41-17 5.5.2.1.5
    evidence: unsure
    applies: tier2.examines(row_status("tier1.strong_column"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.columns_pass, unknown())
      - otherwise(tier2.columns_stay_strong, unknown()) or (row_status("tier1.strong_column") != "NC" and unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_9 {tier1.strong_column: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_9}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_9}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: &hazard_2 {sxs: 0.54, sx1: 0.54}, concrete: *concrete, rebar: *rebar, stories: *stories,
           frame: *frame, tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_9}
        at: {hazard: BSE-2E}
        status: NC
      - given:
          {building: *building, site: *site, hazard: *hazard_2, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3,
           answers: {tier1.strong_column: {status: U, note: Not seen.}}}
        at: {hazard: BSE-2E}
        status: U
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 4000 kN, live_load: 32 kN}]},
           answers: *answers_9}
        at: {hazard: BSE-2E}
        status: NC
      - {status: N/A}
  tier2.captive_columns:
    title: {en: Captive columns, id: Kolom pendek}
    statement:
      en: Every column passes, and can hinge at both ends of its free height before it fails in shear.
      id: Semua kolom memenuhi, dan dapat membentuk sendi plastis di kedua ujung tinggi bebasnya sebelum gagal geser.
    clause: ASCE 41-17 5.5.2.3.3
    applies: tier2.examines(row_status("tier1.captive_columns"))
    remedy:
      en: Jacket or wrap the short columns, or cut a gap between them and the infill.
      id: Pasang jaket atau balutan pada kolom pendek, atau buat celah antara kolom dan dinding pengisi.
    complies:
      - otherwise(tier2.columns_pass, unknown())
      - otherwise(tier2.columns_hinge_first, unknown()) or (row_status("tier1.captive_columns") != "NC" and unknown())
      - tier2.may_clear
      - tier2.captivity_is_placed
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: &layout_5 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 280 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", height: 1.2 m}]},
           infills: *infills_3, answers: &answers_11 {tier1.captive_columns: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_5, infills: *infills_3, answers: *answers_11}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_5, infills: *infills_3, answers: *answers_11}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_11}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: &columns_2 [{name: K, size: 400x400 mm, bars: 8D22, ties: 3D10-100, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, lap_length: 1500 mm, joint_ties: D10-100, yield_moment: 600 kN*m}],
           beams: *beams, layout: *layout_5, infills: *infills_3, answers: *answers_11}
        at: {hazard: BSE-2E}
        status: NC
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns_2, beams: *beams, layout: *layout_5, infills: *infills_3,
           answers: {tier1.captive_columns: {status: U, note: Not seen.}}}
        at: {hazard: BSE-2E}
        status: U
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams,
           layout: {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}, columns: [{mark: K, at: "A1:B2"}], beams: [{mark: B, at: "A1:B2", dead_load: 20 kN/m, live_load: 8 kN/m}], loads: [{at: "A1:B2", dead_load: 4000 kN, live_load: 32 kN}], infills: [{mark: P, at: "A1:B2", height: 1.2 m}]},
           infills: *infills_3, answers: *answers_11}
        at: {hazard: BSE-2E}
        status: NC
      - {status: N/A}
  tier2.stirrup_spacing:
    title: {en: Stirrup spacing, id: Spasi sengkang balok}
    statement: &stirrup_spacing_statement
      en: Every beam passes the linear dynamic procedure, with its real stirrups and laps.
      id: Semua balok memenuhi prosedur dinamik linear, dengan sengkang dan sambungan lewatan yang ada.
    clause: ASCE 41-17 5.5.2.3.7
    applies: tier2.examines(row_status("tier1.stirrup_spacing"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.beams_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_13 {tier1.stirrup_spacing: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_13}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_13}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.beam_bar_splices:
    title: {en: Beam bar splices, id: Sambungan tulangan balok}
    statement: *stirrup_spacing_statement
    clause: ASCE 41-17 5.5.2.3.6
    applies: tier2.examines(row_status("tier1.beam_bar_splices"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.beams_pass, unknown())
      - tier2.may_clear
      - if_applicable(all(beam.lap_length > 0, over=beam))
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_14 {tier1.beam_bar_splices: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_14}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_14}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns,
           beams: [{name: B, size: 300x600 mm, top: 4D20, bottom: 4D20, inertia_factor: 0.5, torsion_factor: 0, hook_angle: 135 deg, cover: 40 mm, hogging_moment: 330 kN*m, sagging_moment: 300 kN*m, stirrups: D10-100/150}],
           layout: *layout_3, answers: *answers_14}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.beam_bars:
    title: {en: Continuous beam bars, id: Tulangan balok menerus}
    statement:
      en: Every beam passes with m = 1. The engineer checks the span, where bars are cut off.
      id: Semua balok memenuhi dengan m = 1. Daerah bentang tempat tulangan diputus diperiksa oleh insinyur.
    clause: ASCE 41-17 5.5.2.3.5
    evidence: unsure
    applies: tier2.examines(row_status("tier1.beam_bars"))
    remedy: *interfering_walls_remedy
    cases:
      - when: row_status("tier1.beam_bars") == "NC"
        then: otherwise(tier2.beams_elastic, unknown()) and unknown()
      - otherwise: otherwise(tier2.beams_pass, unknown()) and unknown()
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_15 {tier1.beam_bars: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_15}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_16 {tier1.beam_bars: {status: U, note: Not seen.}}}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_16}
        at: {hazard: BSE-1E}
        status: NC
      - {status: N/A}
  tier2.joint_ties:
    title: {en: Joint ties, id: Sengkang hubungan balok-kolom}
    statement:
      en: Every joint carries its shear, with the ties that it has.
      id: Semua hubungan balok-kolom mampu memikul gesernya, dengan sengkang yang ada.
    clause: ASCE 41-17 5.5.2.3.8
    applies: tier2.examines(row_status("tier1.joint_ties"))
    remedy: *interfering_walls_remedy
    complies:
      - otherwise(tier2.joints_pass, unknown())
      - tier2.may_clear
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_17 {tier1.joint_ties: {status: NC, note: Seen on site.}, linear.findings_placed: {status: C, note: Placed.}}}
        at: {hazard: BSE-1E}
        status: C
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_17}
        at: {hazard: BSE-1E}
        status: NC
      - given:
          {building: *building_2, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_17}
        at: {hazard: BSE-1E}
        status: U
      - {status: N/A}
  tier2.joint_eccentricity:
    title: {en: Joint eccentricity, id: Eksentrisitas hubungan balok-kolom}
    statement:
      en: Every joint carries its shear. The engineer adds the torsion from the beams' offset.
      id: Semua hubungan balok-kolom mampu memikul gesernya. Torsi akibat eksentrisitas balok diperiksa oleh insinyur.
    clause: ASCE 41-17 5.5.2.3.9
    applies: tier2.examines(row_status("tier1.joint_eccentricity"))
    remedy: *interfering_walls_remedy
    complies: otherwise(tier2.joints_pass, unknown()) and unknown()
    examples:
      - given:
          {building: *building, site: *site, hazard: *hazard, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame, tier3: *tier3,
           columns: *columns, beams: *beams, layout: *layout_3, answers: &answers_18 {tier1.joint_eccentricity: {status: NC, note: Seen on site.}}}
        at: {hazard: BSE-1E}
        status: U
      - given:
          {building: *building, site: *site, hazard: {sxs: 9, sx1: 9}, concrete: *concrete, rebar: *rebar, stories: *stories, frame: *frame,
           tier3: *tier3, columns: *columns, beams: *beams, layout: *layout_3, answers: *answers_18}
        at: {hazard: BSE-1E}
        status: NC
      - {status: N/A}
