# Which values each part of the report shows. An id that the packs lack, or that is unknown, is skipped.
# A chapter also works out whatever its computed verdicts rest on, so a new rule appears unaided.
# A profile draws the limit that the checks set against its value. `limit` names one for a value that no check compares.
cover: [report.client, building.address, building.type, building.risk_category, building.year_built, report.firm]
signature: [report.engineer, report.licence, report.checker, report.date]
cover_photograph: building.photograph

building:                   # the first chapter
  categories: [condition]     # they need no appendix
  description: building.description
  particulars: [building.occupancy, building.type, building.year_built, building.design_code, building.story_count,
                building.height, building.weight, site.class, concrete.fc, rebar.fy, rebar.fyt]
  survey:
    - {title: {en: Documents reviewed, id: Dokumen yang ditinjau}, facts: [report.documents]}
    - {title: {en: Site visit, id: Kunjungan lapangan}, facts: [report.site_visit]}
    - {title: {en: Existing damage, id: Kerusakan yang ada}, facts: [building.damage, building.damage_notes]}
    - title: {en: Material tests, id: Pengujian material}
      facts: [report.material_tests, concrete.test_mean, concrete.test_deviation, rebar.test_mean, rebar.test_deviation]
  photographs: [building.photograph, building.damage_photograph]

objective:                  # the first lines of the director's page
  sought: tier3.objective
  screened: tier1.structural_level
  met: [none, objective_met]                # labels of the recommendation
  missed: [retrofit]
  tier3: conclusion.tier3
  analyses: [tier3.acceptance, pushover.hinges, pushover.drift, pushover.residual_strength, linear.drift]   # an NC misses the level
  unsettling: [condition, linear, pushover, tier3]      # an NC here leaves even a cleared structure in question
  acceptance: {check: tier3.acceptance, members: tier3.members_accepted, actions: tier3.action_accepted, hazard: action.hazard}
  meanings:                 # a level reads as a demand, or "Not met" would seem to promise it
    IO: {en: it must stay safe to use, id: harus tetap aman dipakai}
    DC: {en: it must be repairable, id: harus masih dapat diperbaiki}
    LS: {en: people must get out alive, id: penghuni harus dapat keluar dengan selamat}
    LtdS: {en: it must keep some margin against collapse, id: harus masih punya cadangan terhadap keruntuhan}
    CP: {en: it must not collapse, id: tidak boleh runtuh}
    BSE-1E: {en: the 225-year earthquake (BSE-1E), id: gempa 225 tahun (BSE-1E)}
    BSE-2E: {en: the 975-year earthquake (BSE-2E), id: gempa 975 tahun (BSE-2E)}
    BSE-1N: {en: the design earthquake for new buildings (BSE-1N), id: gempa desain bangunan baru (BSE-1N)}
    BSE-2N: {en: the maximum considered earthquake (BSE-2N), id: gempa maksimum yang dipertimbangkan (BSE-2N)}

leading_notes: [condition.severe_damage]      # those that come before the verdict
failure_notes: [frame.fails_before_target, frame.fails_after_target, frame.stops_short]     # how it fails, on the director's page
summary_notes: [etabs.decisive_omission, sanity.damage_not_modelled]     # the warnings and findings that the director's page repeats

no_strength: 99             # the ratio that stands for it
buildable: {times: 3, spacing_mm: 50}       # a remedy is not printed if it changes a figure more, or puts ties closer
metric_units: {psi: MPa, ksi: MPa, psf: kPa, ft: m, inch: mm, lb: kN, lbm: kg, kip: kN}     # for the constants of a formula

subjects:                   # of the assumptions, besides the axes
  building: {en: Building, id: Bangunan}
  site: {en: Site, id: Situs}
  concrete: &materials {en: Materials, id: Material}
  rebar: *materials
  steel: *materials
  panel: {en: Infill, id: Dinding pengisi}
  frame: {en: Frame model, id: Model rangka}
  sni: {en: SNI 1726, id: SNI 1726}

conclusion:                 # the headline
  rules: [conclusion.recommendation, tier1.recommendation]    # the first that the packs have
  clear: [none, checks_met, objective_met]                    # its labels that ask for nothing
  lifting: [objective_met]                                    # those that hold although rows of Tier 1 fail
  cleared: conclusion.structure_cleared
  screening: {rule: tier1.recommendation, reason: tier1.recommendation_reason}
  reasons: [conclusion.rapid, conclusion.condition, conclusion.tier2, conclusion.tier3, conclusion.analyses, conclusion.sni, conclusion.other_rules, conclusion.input]

without_design: [work.evaluation]       # works for which there is nothing to design yet
without_ratio: [tier1.liquefaction]     # it compares two depths, which says nothing of how bad it is

compared_with_etabs:        # a table wherever ETABS's figure, the first value, is there
  - {title: {en: Periods in ETABS and in Kokoh, id: Periode dalam ETABS dan Kokoh}, axis: mode,
     values: [etabs.period, modelled.period, etabs.period_ratio]}
  - {title: {en: Weights in ETABS and in Kokoh, id: Berat dalam ETABS dan Kokoh}, axis: story,
     values: [etabs.story_weight, modelled.story_weight, layout.floor_weight]}
  - {title: {en: Design shears in ETABS and in Kokoh, id: Geser desain dalam ETABS dan Kokoh}, axis: story,
     values: [etabs.story_shear, etabs.own_story_shear, frame.design_shear]}
  - {title: {en: Design drifts in ETABS and in Kokoh, id: Simpangan desain dalam ETABS dan Kokoh}, axis: story,
     values: [etabs.drift_ratio, etabs.own_drift_ratio]}
  - {title: {en: Unreduced shears in ETABS and in Kokoh, id: Geser tanpa reduksi dalam ETABS dan Kokoh}, axis: story,
     values: [etabs.linear_shear, frame.story_shear]}
  - {title: {en: Unreduced drifts in ETABS and in Kokoh, id: Simpangan tanpa reduksi dalam ETABS dan Kokoh}, axis: story,
     values: [etabs.linear_drift_ratio, etabs.own_linear_drift_ratio]}

column_axes: [infill_state, hazard, direction, curve]
drawn_axes: [step, point]

data:                       # given values, in this order; a prefix says which analysis they come from
  building: {}
  site: {}
  hazard: {}
  concrete: {}
  rebar: {}
  story: {}
  column: {}
  beam: {}
  wall: {}
  linear: {prefix: {en: Linear analysis, id: Analisis linear}}
  design: {prefix: {en: Analysis under design forces, id: Analisis dengan gaya desain}}
  pushover: {prefix: {en: Pushover, id: Pushover}}
  history: {prefix: {en: Time history, id: Riwayat waktu}}

structure:                  # the chapter on a building with a layout
  take_off: [story.height, layout.plan_size, story.floor_area, story.weight, story.live_weight]
  areas: [story.column_area, layout.concrete_wall_area, layout.infill_area]
  centres: [story.mass_centre, frame.rigidity_centre]
  frames: [frame.model, frame.design_model]       # the modes of the first are drawn
  options: [frame.rigid_floors, frame.pinned, frame.shear_deformation, frame.joint_offsets, frame.rigid_share,
            frame.slab_bending, frame.self_weight, frame.p_delta, frame.accidental_eccentricity, concrete.modulus,
            concrete.poisson]
  rigidities: [placed_column.inertia_factor, placed_beam.inertia_factor, placed_wall.inertia_factor,
               placed_column.design_factor, placed_beam.design_factor, placed_wall.design_factor,
               placed_column.torsion_factor, placed_beam.torsion_factor, placed_wall.torsion_factor,
               placed_infill.strut_width, placed_infill.rigidity, placed_brace.rigidity]

second_look: {category: tier2, examines: tier1}     # tier2.KEY stands beside tier1.KEY

members:                    # a chapter for each procedure that rates the members; the names follow `placed_KIND.`
  assessments:              # each adds to the entry that it is `like`
    - title: {en: "Members by Tier 2, the linear dynamic procedure", id: "Komponen menurut Tier 2, prosedur dinamik linear"}
      like: linear
      unless: [frame.linear_tier3, frame.push_stands_in]
      sheet: Tier 2
      tier: tier2
      permitted: [tier2.permitted]
    - title: {en: Members by Tier 3, id: Komponen menurut Tier 3}
      like: linear
      when: [frame.linear_tier3]
      sheet: Tier 3
      tier: tier3
      permitted: [frame.procedure_permitted]
      key: [tier3.procedure, frame.level, layout.knowledge_factor]
      by_case: [frame.fundamental_period, frame.largest_m, frame.c1c2, frame.torsion_amplifier, frame.cm,
                frame.fundamental_sa, frame.pseudo_force]
    - title: {en: "Members by Tier 3, the pushover", id: "Komponen menurut Tier 3, analisis pushover"}
      when: [frame.push_stands_in]
      sheet: Tier 3
      tier: tier3
      permitted: [frame.push_permitted, frame.procedure_permitted, frame.higher_modes_allow]
      meaning:
        en: >-
          A member's ratio is that of its worst action in any run, at the target: a deformation over its limit, or a force
          over its strength. Above 1 the member fails. Where a run stops short, a member that has not failed is U.
        id: >-
          Rasio komponen adalah rasio aksi terburuknya dari semua dorongan, pada target: deformasi dibagi batasnya, atau gaya
          dibagi kekuatannya. Di atas 1, komponen tidak memenuhi. Bila dorongan berhenti sebelum target, komponen yang belum
          gagal berstatus U.
      ratio: ratio
      cited: push_ratio
      action: governing_action
      key: [tier3.procedure, tier3.objective, tier3.knowledge_factor]
      cases: [hazard, direction]
      by_case: [frame.higher_mode_ratio]
      actions:
        column: [push_flexure_ratio, push_shear_ratio, push_compression_ratio, push_tension_ratio, push_joint_ratio]
        beam: [push_end_ratio, push_shear_ratio, push_span_ratio]
        wall: [push_flexure_ratio, push_shear_ratio, push_compression_ratio, push_tension_ratio, push_face_ratio]
        infill: [push_shear_ratio, face_ratio]
        brace: [push_compression_ratio, push_tension_ratio]
      figures:
        column: [push_rotation, rotation_limit, push_axial]
        beam: [push_rotation, push_shear]
        wall: [push_rotation, push_axial, push_shear]
        infill: [push_drift, drift_limit]
  linear:
    meaning:
      en: >-
        A member's ratio is that of its worst action: the demand over m × κ × the strength, with m = 1 for an action that
        is force-controlled. Above 1 the member fails. A ratio is shown up to 99, which stands for no strength.
      id: >-
        Rasio komponen adalah rasio aksi terburuknya: kebutuhan dibagi m × κ × kekuatan, dengan m = 1 untuk aksi yang
        dikendalikan gaya. Di atas 1, komponen tidak memenuhi. Rasio ditampilkan sampai 99, yang berarti tanpa kekuatan.
    ratio: ratio
    cited: ratio            # for its clause and evidence
    action: governing_action
    key: [frame.level, layout.knowledge_factor]
    cases: [hazard, direction, infill_state]
    by_case: [frame.fundamental_period, frame.largest_m, frame.c1c2, frame.torsion_amplifier]
    actions:
      column: [flexure_ratio, shear_ratio, compression_ratio, tension_ratio, joint_ratio]
      beam: [hogging_ratio, sagging_ratio, shear_ratio, gravity_ratio]
      wall: [flexure_ratio, shear_ratio, compression_ratio, tension_ratio, face_ratio]
      infill: [shear_ratio, face_ratio]
      brace: [compression_ratio, tension_ratio]
    figures:              # each at its largest
      column: [m_factor, peak_axial, moment_demand, shear_demand]
      beam: [hogging_m, sagging_m, hogging_demand, sagging_demand, shear_demand]
      wall: [m_factor, shear_m, peak_axial, moment_demand, shear_demand]
      infill: [m_factor, shear_demand]
      brace: [m_factor, seismic_axial]

pushes:                     # the pushovers that Kokoh runs on a layout
  when: frame.push_stands_in
  notes: [frame.fails_before_target, frame.fails_after_target, frame.loses_no_strength, frame.stops_short,
          frame.higher_modes_matter]
  run: frame.push_run
  state: frame.push_state
  target: frame.push_target
  reached: frame.target_reached
  loss: frame.push_loss
  shear: pushover.shear
  ending: frame.push_ending
  ending_words: frame.end_reason
  by_run: [pushover.peak_shear, frame.push_loss, frame.push_end]
  by_target: [pushover.vy, pushover.te, pushover.c0, pushover.c1, pushover.c2, frame.push_target, pushover.story_drift_ratio]
  heads:
    frame.push_loss: {en: First failure, id: Kegagalan pertama}
    frame.push_end: {en: End of the push, id: Akhir dorongan}
    frame.push_target: {en: Target, id: Target}
    pushover.story_drift_ratio: {en: Largest drift ratio, id: Rasio simpangan terbesar}

rounds:                     # the planned rounds side by side; a figure is at its largest, but along `by` and `at`
  acceptance: tier3.acceptance
  push_suffices: frame.higher_modes_allow
  frame:
    - {value: frame.fundamental_period, by: [direction], at: {infill_state: infilled}, title: {en: Period, id: Periode}}
    - value: frame.displacement_multiplier
      by: [direction]
      title: {en: "Torsion: largest over mean displacement", id: "Torsi: perpindahan terbesar dibagi rata-rata"}
    - {value: frame.period, without: frame.fundamental_period, title: {en: Period of the first mode, id: Periode ragam pertama}}
    - value: frame.worse_torsion_ratio
      without: frame.displacement_multiplier
      by: [direction]
      title: {en: "Torsion: largest over mean story drift", id: "Torsi: simpangan antartingkat terbesar dibagi rata-rata"}
    - value: frame.eccentricity
      title: {en: Largest offset of the centres of mass and rigidity, id: Jarak terbesar pusat massa ke pusat kekakuan}
  pushed:
    - {value: pushover.peak_shear, by: [direction], title: {en: Peak base shear, id: Geser dasar puncak}}
    - {value: frame.push_target, by: [direction, hazard], title: {en: Target, id: Target}}
    - {value: frame.push_loss, by: [direction], title: {en: First failure, id: Kegagalan pertama}}
  linear:
    - {value: linear.base_shear, by: [direction], title: {en: Base shear of the linear procedure, id: Geser dasar prosedur linear}}
    - {value: linear.drift_ratio, by: [direction], title: {en: Largest drift ratio, id: Rasio simpangan terbesar}}
  elastic:                  # where there is no Tier 3 procedure
    - {value: frame.story_shear, by: [direction], title: {en: Elastic base shear at the worse hazard, id: Geser dasar elastis pada bahaya seismik terberat}}
  quantities:
    - {value: retrofit.concrete}
    - {value: retrofit.steel}
    - {value: retrofit.frp_area}
    - {value: retrofit.removed_infill}
    - {value: retrofit.parted_infill}
  cost: retrofit.cost
  currency: unit_rates.currency
  foundations:
    - {value: retrofit.added_weight}
    - {value: retrofit.column_load}
    - {value: retrofit.column_moment}
    - {value: retrofit.wall_load}
    - {value: retrofit.wall_moment}
    - {value: retrofit.wall_shear}
  foundation_check: retrofit.foundations
  category: retrofit
  row_details: [joint_ties, strip_width, strip_spacing, fc, fy, fyt, fibre, ply_thickness, frp_modulus, rupture_strain, face_capacity]
  wall: [wall.thickness, wall.vertical, wall.horizontal]
  materials:
    jacket: [new_materials.fc, new_materials.fy, new_materials.fyt]
    wall: [new_materials.fc, new_materials.fy, new_materials.fyt]
    frp: [new_materials.fibre, new_materials.ply_thickness, new_materials.frp_modulus, new_materials.rupture_strain]
    separate_infill: [new_materials.face_capacity]

categories:
  tier1: {en: Tier 1 structural, id: Tier 1 struktural}
  nonstructural: {en: Tier 1 nonstructural, id: Tier 1 nonstruktural}
  rvs: {en: Rapid screening, id: Rapid screening}
  scope: {en: Scope, id: Lingkup}
  sni: {en: SNI 1726, id: SNI 1726}
  sni2847: {en: SNI 2847, id: SNI 2847}
  linear: {en: Linear analysis, id: Analisis linear}
  pushover: {en: Pushover, id: Pushover}
  tier2: {en: Tier 2, id: Tier 2}
  tier3: {en: Tier 3, id: Tier 3}
  model: {en: Story model, id: Model tingkat}
  history: {en: Time history, id: Riwayat waktu}
  condition: {en: Condition, id: Kondisi bangunan}
  sanity: {en: Input, id: Masukan}
  retrofit: {en: Retrofit measures, id: Tindakan perkuatan}

short_categories:           # in the register
  tier1: {en: Tier 1, id: Tier 1}
  nonstructural: {en: "Tier 1, fittings", id: "Tier 1, nonstruktur"}
  condition: {en: Survey, id: Survei}

chapters:
  - title: {en: FEMA P-154 rapid visual screening, id: Rapid visual screening FEMA P-154}
    categories: [rvs]
    key: [rvs.region, rvs.basic_score, rvs.vertical_modifier, rvs.plan_modifier, rvs.era_modifier, rvs.soil_modifier,
          rvs.minimum_score, rvs.score]
    calculations: false     # the key figures are the whole sum

  - title: {en: ASCE 41 Tier 1 screening, id: Screening ASCE 41 Tier 1}
    categories: [scope, tier1, nonstructural]
    key: [tier1.seismicity, tier1.structural_level, tier1.nonstructural_level, hazard.sxs, hazard.sx1,
          tier1.period, tier1.base_shear]
    worked: [hazard.sxs, hazard.sx1, tier1.period, tier1.sa, tier1.base_shear, tier1.k, tier1.story_force,
             tier1.wall_stress, tier1.column_stress]
    tables: [story.elevation, story.weight, tier1.story_force, tier1.story_shear, tier1.wall_stress,
             tier1.column_stress, tier1.frame_drift, tier1.line_shear, tier1.line_wall_stress,
             tier1.line_column_stress, story.stiffness]
    charts:
      - kind: spectra
        title: {en: Response spectra of the hazards, id: Spektrum respons level bahaya seismik}
        function: hazard.spectrum
        period: tier1.period
      - kind: profile
        title: {en: Story shears under the pseudo force, id: Geser tingkat akibat gaya gempa pseudo}
        value: tier1.story_shear
      - kind: profile
        title: {en: Wall shear stress by the quick check, id: Tegangan geser dinding menurut quick check}
        value: tier1.wall_stress
      - kind: profile
        title: {en: Column shear stress by the quick check, id: Tegangan geser kolom menurut quick check}
        value: tier1.column_stress

  - title: {en: ASCE 41 Tier 2 evaluation, id: Evaluasi ASCE 41 Tier 2}
    categories: [tier2]
    calculations: false     # the chapter on the members has them

  - title: {en: SNI 1726 seismic design, id: Desain seismik SNI 1726}
    categories: [sni]
    key: [site.class, site.sds, site.sd1, sni.design_category, sni.system, sni.ie, sni.r, sni.omega0, sni.cd,
          sni.rho, sni.period, sni.cs, sni.base_shear, sni.force_scale]
    editions: [sni.base_shear, sni.cs, sni.ie, sni.r, sni.period]
    worked: [site.sds, site.sd1, sni.ta, sni.period, sni.cs, sni.base_shear, sni.force_scale, sni.design_drift]
    tables: [sni.story_force, sni.story_shear, sni.design_drift, sni.drift_limit, sni.stability_coefficient,
             sni.ax, sni.dead_factor, sni.live_factor, sni.roof_factor, sni.wind_factor, sni.ex_factor,
             sni.ey_factor]
    charts:
      - kind: spectra
        title: {en: Design spectrum, id: Spektrum desain}
        function: sni.spectrum
        period: sni.period
      - kind: profile
        title: {en: Design story shears, id: Geser tingkat desain}
        value: sni.story_shear
      - kind: profile
        title: {en: Design drift against its limit, id: Simpangan desain terhadap batasnya}
        value: sni.design_drift
        limit: sni.drift_limit

  - title: {en: SNI 2847 detailing, id: Pendetailan SNI 2847}
    categories: [sni2847]

  - title: {en: Linear analysis, id: Analisis linear}
    categories: [linear]
    key: [linear.level, analysis.drift_limit]
    tables: [linear.drift_ratio, linear.edge_drift_ratio, linear.wall_stress, linear.column_stress]
    charts:
      - kind: profile
        title: {en: Story drift ratio against its limit, id: Rasio simpangan antar tingkat terhadap batasnya}
        value: linear.edge_drift_ratio
        limit: analysis.drift_limit
      - kind: profile
        title: {en: "Wall shear stress from the model, which does not replace the quick check", id: "Tegangan geser dinding dari model, yang tidak menggantikan quick check"}
        value: linear.wall_stress

  - title: {en: Pushover analysis, id: Analisis pushover}
    categories: [pushover]
    pushed: {key: [], charts: []}       # `pushes` takes their place
    key: [pushover.vy, pushover.te, pushover.c0, pushover.c1, pushover.c2, pushover.strength_ratio,
          pushover.target, pushover.drift_ratio, pushover.inelastic_drift_ratio, pushover.roof_drift_level,
          pushover.atc40_level, pushover.hinge_level, pushover.level,
          pushover.target_hinges_to_io, pushover.target_hinges_io_to_ls, pushover.target_hinges_ls_to_cp,
          pushover.target_hinges_beyond_cp]
    worked: [pushover.target, pushover.drift_ratio]
    charts:
      - kind: capacity
        title: {en: Capacity curves with their idealisation and targets, id: Kurva kapasitas beserta idealisasi dan targetnya}
        x: pushover.displacement
        y: pushover.shear
        origin: pushover.origin
        sign: pushover.sign
        line_x: [pushover.dy, pushover.dd]
        line_y: [pushover.vy, pushover.vd]
        target: pushover.target
      - kind: profile
        title: {en: Story drift ratio at the target, id: Rasio simpangan antar tingkat pada target}
        value: pushover.story_drift_ratio
        limit: analysis.drift_limit

  - title: {en: Tier 3 acceptance, id: Kriteria penerimaan Tier 3}
    categories: [tier3]
    key: [tier3.knowledge, tier3.knowledge_factor, tier3.permitted_procedures, tier3.objective, tier3.governing_ratio]
    tables: [action.hazard, tier3.action_level, tier3.ratio]

  - title: {en: Story model, id: Model tingkat}
    categories: [model]
    opens_with: [model.period]
    tables: [model.period, model.mass_ratio, model.estimated_stiffness, model.story_shear, model.drift]
    charts:
      - kind: profile
        title: {en: Story drift of the model, id: Simpangan antar tingkat model}
        value: model.drift

  - title: {en: Time history, id: Riwayat waktu}
    categories: [history]
    key: [history.roof_drift_ratio, history.inelastic_drift_ratio, history.level]
    tables: [history.base_shear, history.max_design_drift]
    charts:
      - kind: profile
        title: {en: Envelopes of displacement by record, id: Selubung perpindahan tiap rekaman}
        value: history.displacement
      - kind: profile
        title: {en: Envelopes of design drift by record, id: Selubung simpangan desain tiap rekaman}
        value: history.design_drift
        limit: sni.drift_limit
      - kind: profile
        title: {en: Envelopes of story shear by record, id: Selubung geser tingkat tiap rekaman}
        value: history.story_shear
