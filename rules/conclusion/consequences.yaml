# What follows from each deficiency, the gravest first. This is Kokoh's own judgement, and changes no verdict.
consequences:
  consequence.damage:
    title: {en: Already weakened, id: Sudah melemah}
    rank: 5
    urgency: urgent
    work: work.repair
    text:
      en: Damaged members can give way sooner than any calculation here shows.
      id: Komponen yang rusak dapat gagal lebih awal daripada hasil perhitungan di sini.
    meanwhile:
      en: Have an engineer decide now whether the damaged parts must be shored or closed.
      id: Minta tenaga ahli segera menentukan apakah bagian yang rusak harus ditopang atau ditutup.
    covers: [condition]
  consequence.column_shear:
    title: {en: Columns fail in shear, id: Kolom gagal geser}
    rank: 10
    urgency: urgent
    work: work.columns
    text:
      en: Columns can break suddenly in shear, short ones first, and then no longer hold up the floors.
      id: Kolom dapat patah geser secara tiba-tiba, dimulai dari kolom pendek, lalu tidak lagi menopang lantai.
    meanwhile: &inspect
      en: After any earthquake that is felt strongly, leave the building until an engineer has inspected it.
      id: Setelah gempa yang terasa kuat, kosongkan bangunan sampai diperiksa tenaga ahli.
    covers: [tier1.captive_columns, tier1.infill_extent, tier1.interfering_walls, tier1.no_shear_failures,
      tier1.deflection_compatibility, sni2847.column_capacity_shear]
  consequence.story:
    title: {en: One story gives way, id: Satu tingkat runtuh}
    rank: 15
    urgency: urgent
    work: work.lateral
    text:
      en: Damage can gather in a weaker or softer story, or under a wall that stops, and that story can collapse.
      id: Kerusakan dapat terpusat pada tingkat yang lebih lemah atau lunak, atau di bawah dinding yang terputus, sehingga tingkat itu dapat runtuh.
    meanwhile: &relieve
      en: Add no story, tank or heavy load. Plan to move critical services and people who cannot walk to a safer building.
      id: Jangan menambah tingkat, tangki, atau beban berat. Rencanakan pemindahan layanan kritis dan orang yang tidak dapat berjalan ke bangunan yang lebih aman.
    covers: [tier1.weak_story, tier1.soft_story, tier1.vertical_irregularities, tier1.cripple_walls, tier1.large_openings,
      tier1.hillside, sni.soft_story_permitted, sni.weak_story_permitted, sni.discontinuous_supports, sni.p_delta]
  consequence.load_path:
    title: {en: Parts pull apart, id: Bagian saling terlepas}
    rank: 20
    urgency: urgent
    work: work.ties
    text:
      en: Walls, floors or the roof can pull away from what holds them, and fall.
      id: Dinding, lantai, atau atap dapat terlepas dari penahannya, lalu jatuh.
    meanwhile: *inspect
    covers: [tier1.load_path, tier1.wall_anchorage, tier1.wood_ledgers, tier1.cross_ties, tier1.anchors_per_panel,
      tier1.anchor_stiffness, tier1.girder_ties, tier1.girder_column, tier1.corbel_bearing,
      tier1.corbel_connections, tier1.precast_connections, tier1.precast_connection_check, tier1.flat_slabs,
      tier1.mezzanines, tier1.transfer_to_walls, tier1.transfer_to_frames, tier1.topping_slab, tier1.topping_dowels]
  consequence.strength:
    title: {en: Too weak, id: Kurang kuat}
    rank: 25
    urgency: urgent
    work: work.lateral
    text:
      en: The structure is too weak for the earthquake, and can be badly damaged or collapse.
      id: Struktur kurang kuat menahan gempa, sehingga dapat rusak berat atau runtuh.
    meanwhile: *relieve
    covers: [tier1.column_shear, tier1.column_axial, tier1.precast_column_axial, tier1.wall_shear, tier1.rm_shear,
      tier1.urm_shear, tier1.light_shear, tier1.stucco, tier1.gypsum, tier1.brace_stress, tier1.steel_axial,
      tier1.flexural_stress, tier1.flat_slab_frames, tier1.precast_frames, sni2847.column_design_strength,
      sni2847.wall_design_strength, sni2847.wall_shear, sni2847.wall_story_shear, linear.wall_check,
      linear.column_check, pushover.hinges, pushover.reach, pushover.stability, pushover.residual_strength,
      tier3.acceptance, tier3.other_actions]
  consequence.brittle_frame:
    title: {en: Brittle columns or joints, id: Kolom atau joint getas}
    rank: 30
    urgency: urgent
    work: work.columns
    text:
      en: Columns and joints that are weak or poorly tied can crumble as the building sways.
      id: Kolom dan joint yang lemah atau kurang terkekang dapat hancur saat bangunan bergoyang.
    meanwhile: *inspect
    covers: [tier1.strong_column, tier1.column_tie_spacing, tier1.column_bar_splices, tier1.joint_ties, tier1.tie_hooks,
      sni2847.strong_column, sni2847.column_confinement, sni2847.column_hoops, sni2847.column_hooks,
      sni2847.column_laps, sni2847.joint_shear, sni2847.joint_hoops]
  consequence.brittle_steel:
    title: {en: Steel fractures or buckles, id: Baja patah atau tertekuk}
    rank: 32
    urgency: urgent
    work: work.steel
    text:
      en: Steel connections can fracture, or members buckle, before the frame can absorb the earthquake.
      id: Sambungan baja dapat patah, atau komponennya tertekuk, sebelum rangka sempat menyerap energi gempa.
    meanwhile: *inspect
    covers: [tier1.moment_connections, tier1.moment_connections_expected, tier1.brace_connections, tier1.brace_net_area,
      tier1.brace_column_splices, tier1.frame_splices, tier1.k_bracing, tier1.chevron, tier1.steel_strong_column]
  consequence.falling_walls:
    title: {en: Walls fall out, id: Dinding roboh}
    rank: 35
    urgency: urgent
    work: work.masonry
    text:
      en: Masonry or thin walls can topple onto people and block the way out.
      id: Dinding bata atau dinding tipis dapat roboh menimpa orang dan menutup jalan keluar.
    meanwhile: &keep_away
      en: Keep beds, desks and escape routes away from what could fall.
      id: Jauhkan tempat tidur, meja kerja, dan jalur evakuasi dari bagian yang dapat jatuh.
    covers: [tier1.infill_proportions, tier1.infill_proportions_high, tier1.infill_contact, tier1.infill_eccentricity,
      tier1.cavity_walls, tier1.urm_proportions, tier1.rm_proportions, tier1.rm_steel, tier1.masonry_layup,
      tier1.panel_thickness, tier1.unreinforced_masonry, tier1.parapets_and_appendages, tier1.masonry_chimneys]
  consequence.torsion:
    title: {en: The building twists, id: Bangunan terpuntir}
    rank: 38
    urgency: urgent
    work: work.lateral
    text:
      en: The building can twist, which overloads the columns and walls at its edges.
      id: Bangunan dapat terpuntir, sehingga kolom dan dinding di tepinya kelebihan beban.
    meanwhile: *relieve
    covers: [tier1.torsion, sni.torsion_permitted]
  consequence.ground:
    title: {en: The ground fails, id: Tanah gagal}
    rank: 40
    urgency: urgent
    work: work.ground
    text:
      en: The ground can liquefy, slide or rupture, so that the building sinks or tilts.
      id: Tanah dapat mengalami likuefaksi, longsor, atau rekah, sehingga bangunan amblas atau miring.
    meanwhile:
      en: Have a geotechnical engineer study the site before any strengthening is designed.
      id: Minta ahli geoteknik menyelidiki lokasi sebelum perkuatan dirancang.
    covers: [tier1.liquefaction, tier1.slope_failure, tier1.fault_rupture, tier3.site_hazards]
  consequence.services:
    title: {en: "Fire, leaks or no way out", id: "Kebakaran, kebocoran, atau jalan keluar tertutup"}
    rank: 45
    urgency: urgent
    work: work.fixings
    text:
      en: Gas, chemicals, fire protection, emergency power or stairs can fail when they are most needed.
      id: Gas, bahan kimia, proteksi kebakaran, daya darurat, atau tangga dapat gagal saat paling dibutuhkan.
    meanwhile:
      en: Strap gas cylinders and emergency equipment now, and practise shutting off the gas.
      id: Segera ikat tabung gas dan peralatan darurat, dan latih cara menutup aliran gas.
    covers: [tier1.hazardous_materials, tier1.life_safety_systems, tier1.stairs]
  consequence.flagged:
    title: {en: May be hazardous, id: Berpotensi berbahaya}
    rank: 48
    urgency: urgent
    work: work.evaluation
    text:
      en: A rapid screening cannot rule out collapse. Only a detailed evaluation can say how the building would fail.
      id: Rapid screening tidak dapat menepis kemungkinan runtuh. Cara bangunan gagal hanya dapat diketahui dari evaluasi rinci.
    meanwhile: *inspect
  consequence.sway:
    title: {en: Too much sway, id: Simpangan berlebih}
    rank: 55
    urgency: soon
    work: work.lateral
    text:
      en: The building sways so far that walls, ceilings and pipes can break, and it may be unusable afterwards.
      id: Bangunan bergoyang terlalu jauh, sehingga dinding, plafon, dan pipa dapat rusak dan bangunan mungkin tidak dapat dipakai lagi.
    meanwhile: *keep_away
    covers: [tier1.drift, tier1.backup_drift, sni.drift, sni.service_drift, sni.period_limit, linear.drift,
      pushover.drift, history.drift]
  consequence.system:
    title: {en: Little in reserve, id: Cadangan kekuatan kecil}
    rank: 58
    urgency: soon
    work: work.lateral
    text:
      en: The structure is of a kind or shape that has little in reserve once a part of it is damaged.
      id: Jenis atau bentuk struktur ini hanya punya sedikit cadangan kekuatan setelah sebagian komponennya rusak.
    meanwhile: *inspect
    covers: [tier1.geometry, tier1.mass, tier1.wall_lines, tier1.frame_lines, tier1.frame_bays, tier1.frame_redundancy,
      tier1.brace_lines, tier1.brace_bays, tier1.brace_redundancy, tier1.complete_frames, tier1.secondary_supports,
      tier1.prestressed_frames, tier1.tension_only, tier1.narrow_walls, tier1.narrow_walls_strict,
      tier1.panel_openings, sni.system_permitted, sni.dual_frames]
  consequence.wall_details:
    title: {en: Walls lose strength, id: Dinding kehilangan kekuatan}
    rank: 60
    urgency: soon
    work: work.lateral
    text:
      en: The walls can crack widely, and lose strength as the shaking goes on.
      id: Dinding dapat retak lebar dan kehilangan kekuatan selama guncangan berlangsung.
    meanwhile: *inspect
    covers: [tier1.wall_steel, tier1.coupling_beams, tier1.wall_aspect, tier1.wall_confinement, tier1.wall_opening_bars,
      tier1.wall_thickness, tier1.rm_opening_bars, tier1.panel_to_panel, tier1.hold_downs, tier1.chord_studs,
      tier1.strap_detailing, tier1.through_floors, sni2847.wall_boundary, sni2847.wall_ratio, sni2847.wall_spacing,
      sni2847.wall_curtains, sni2847.wall_deformed, sni2847.wall_thickness]
  consequence.floors:
    title: {en: Floors or anchors tear, id: Lantai atau angkur sobek}
    rank: 62
    urgency: soon
    work: work.ties
    text:
      en: Floors, the roof or their anchors can tear before the earthquake's force reaches the ground.
      id: Lantai, atap, atau angkurnya dapat sobek sebelum gaya gempa tersalur ke tanah.
    meanwhile: *inspect
    covers: [tier1.diaphragm_continuity, tier1.openings_at_walls, tier1.openings_at_masonry, tier1.plan_irregularities,
      tier1.opening_reinforcement, tier1.other_diaphragms, tier1.roof_chords, tier1.openings_at_frames,
      tier1.openings_at_walls_flexible, tier1.openings_at_masonry_flexible, tier1.straight_sheathing, tier1.spans,
      tier1.unblocked, tier1.bare_deck, tier1.column_dowels, tier1.wall_dowels, tier1.panel_bases,
      tier1.transfer_to_frames_full, tier1.steel_column_bases, tier1.steel_column_bases_full, tier1.posts,
      tier1.sills, tier1.sill_bolts, tier1.roof_panels, tier1.wall_panels, sni.collector_forces, tier3.diaphragms,
      tier3.connections]
  consequence.pounding:
    title: {en: Buildings collide, id: Bangunan berbenturan}
    rank: 64
    urgency: soon
    work: work.separation
    text:
      en: The building can strike its neighbour.
      id: Bangunan dapat membentur bangunan di sebelahnya.
    meanwhile:
      en: Keep escape routes away from the joint between the buildings.
      id: Jauhkan jalur evakuasi dari celah antarbangunan.
    covers: [tier1.adjacent_buildings, sni.separation, tier3.separation]
  consequence.column_details:
    title: {en: Columns wear out early, id: Kolom cepat melemah}
    rank: 66
    urgency: soon
    work: work.columns
    text:
      en: The columns and joints bear fewer cycles of shaking than today's details would.
      id: Kolom dan joint menahan lebih sedikit siklus guncangan daripada pendetailan masa kini.
    meanwhile: *inspect
    covers: [tier1.joint_eccentricity, sni2847.column_hoop_zone, sni2847.column_mid_hoops, sni2847.column_legs,
      sni2847.column_tie_size, sni2847.column_size, sni2847.column_ratio, sni2847.column_deformed,
      sni2847.joint_depth]
  consequence.beams:
    title: {en: Beams crack and sag, id: Balok retak dan melendut}
    rank: 68
    urgency: soon
    work: work.beams
    text:
      en: Beams can crack through near the columns, and the floor can sag there.
      id: Balok dapat retak tembus di dekat kolom, dan lantai di sana dapat turun.
    meanwhile: *inspect
    covers: [tier1.beam_bars, tier1.beam_bar_splices, tier1.stirrup_spacing, sni2847.beam_hoops, sni2847.beam_hoop_zone,
      sni2847.beam_mid_hoops, sni2847.beam_laps, sni2847.beam_stirrup_size, sni2847.beam_hooks, sni2847.beam_width,
      sni2847.beam_span, sni2847.beam_ratio, sni2847.beam_continuity, sni2847.beam_moments,
      sni2847.beam_span_moments, sni2847.beam_deformed, sni2847.beam_design_strength, sni2847.beam_capacity_shear]
  consequence.steel_details:
    title: {en: Steel wears out early, id: Baja cepat melemah}
    rank: 70
    urgency: soon
    work: work.steel
    text:
      en: Steel members can buckle locally, and lose strength as the shaking goes on.
      id: Komponen baja dapat mengalami tekuk lokal dan kehilangan kekuatan selama guncangan berlangsung.
    meanwhile: *inspect
    covers: [tier1.brace_connections_yield, tier1.brace_out_of_plane, tier1.concentric_joints, tier1.brace_slenderness,
      tier1.brace_compact, tier1.brace_compact_ductile, tier1.frame_compact, tier1.frame_compact_ductile,
      tier1.panel_zones, tier1.continuity_plates, tier1.beam_penetrations, tier1.joint_bracing,
      tier1.bottom_flange_bracing, tier1.moment_connections_full]
  consequence.foundations:
    title: {en: Foundations move, id: Fondasi bergeser}
    rank: 72
    urgency: soon
    work: work.ground
    text:
      en: The foundations can lift, slide or spread.
      id: Fondasi dapat terangkat, tergelincir, atau saling menjauh.
    meanwhile: *inspect
    covers: [tier1.overturning, tier1.foundation_ties, tier1.deep_foundations, tier1.sloping_site, tier1.pile_caps,
      tier3.foundations]
  consequence.fittings:
    title: {en: Fittings fall or fail, id: Komponen nonstruktural jatuh atau rusak}
    rank: 75
    urgency: soon
    work: work.fixings
    text:
      en: Ceilings, cladding, equipment or pipes can fall or stop working, even if the structure stands.
      id: Plafon, penutup dinding, peralatan, atau pipa dapat jatuh atau berhenti berfungsi, walaupun strukturnya bertahan.
    meanwhile: *keep_away
    covers: [nonstructural]
  consequence.materials:
    title: {en: Materials below the code, id: Material di bawah syarat}
    rank: 80
    urgency: planned
    work: work.study
    text:
      en: The concrete or the bars are not of the grade that today's code asks for.
      id: Mutu beton atau tulangan tidak sesuai dengan syarat peraturan masa kini.
    covers: [sni2847.concrete_strength, sni2847.special_concrete, sni2847.bar_yield, sni2847.tie_yield]
  consequence.evaluation:
    title: {en: The result is uncertain, id: Hasil belum pasti}
    rank: 90
    urgency: soon
    work: work.study
    text:
      en: The evaluation falls short of what the standard asks, so the building may be worse than it shows.
      id: Evaluasi ini belum memenuhi tuntutan standar, sehingga kondisi bangunan bisa lebih buruk daripada hasilnya.
    covers: [scope, sni.irregularities_surveyed, sni.method_permitted, sni.modal_mass, sni.force_scaling,
      sni.accidental_torsion, sni.redundancy, sni.special_site, pushover.higher_modes, linear.findings_placed,
      tier3.procedure_permitted, tier3.level_permitted, tier3.linear_limits, tier3.static_limits,
      tier3.secondary_limit, tier3.model_limits, history.record_count, history.period_range, history.fit,
      frame.stiff_floors, frame.closed_floors, frame.compact_floors, frame.whole_floors, frame.stands, layout.landings_judged]
