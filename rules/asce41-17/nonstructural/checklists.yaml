defaults: {evidence: recalled, category: nonstructural}

quantities:
  tier1.stricter_limits:
    title: {en: The stricter nonstructural limits apply, id: Batas nonstruktural yang lebih ketat berlaku}
    help:
      en: Of two limits, the stricter holds for PR at any seismicity and for LS at High. HR follows LS.
      id: Dari dua batas, yang lebih ketat berlaku untuk PR di mana pun dan LS pada kegempaan tinggi. HR mengikuti LS.
    clause: Table 17-38
    type: boolean
    formula: tier1.nonstructural_level == "PR" or tier1.from_high
    examples:
      - {given: {building.risk_category: II, tier1.seismicity: moderate}, value: false}
      - {given: {building.risk_category: II, tier1.seismicity: high}, value: true}
      - {given: {building.risk_category: IV, tier1.seismicity: low}, value: {BSE-1E: true, BSE-2E: false}}

  tier1.drifts_as_moment_frame:
    title: {en: The building drifts as a moment frame, id: Bangunan bersimpangan sebagai rangka momen}
    help:
      en: >-
        The table speaks of steel and concrete moment frames and names no types. S3 and PC2a are counted among them;
        dual systems and frames with infill are not. Give this value where the building behaves otherwise.
      id: >-
        Tabel menyebut rangka momen baja dan beton tanpa merinci tipe. S3 dan PC2a termasuk di dalamnya; sistem ganda
        dan rangka berdinding pengisi tidak. Isikan nilai ini bila perilaku bangunan berbeda.
    clause: Table 17-38
    evidence: unsure
    type: boolean
    formula: >-
      unknown() if building.type in ("mixed", "other") else building.type in ("S1", "S1a", "S3", "C1", "PC2a")
    examples:
      - {given: {building.type: {x: C1, y: C2}}, value: {x: true, y: false}}
      - {given: {building.type: S1a}, value: true}
      - {given: {building.type: mixed}, value: unknown}

checklists:
  tier1.table_17_38_hr:
    title:
      en: Nonstructural components, Hazards Reduced (HR)
      id: Komponen nonstruktural, Hazards Reduced (HR)
    help:
      en: No limits are known for HR itself, so those of LS are used and the items concerned are marked unsure.
      id: Batas khusus HR tidak diketahui, sehingga dipakai batas LS dan butir terkait ditandai belum pasti.
    table: 17-38
    clause: "17.19"
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    when: tier1.nonstructural_level == "HR"
    items:
      tier1.from_low:
        - tier1.hazardous_equipment
        - tier1.hazardous_storage
        - tier1.hazardous_couplings
        - tier1.unreinforced_masonry
        - tier1.heavy_partitions_on_ceilings
        - tier1.unreinforced_backup
        - {id: tier1.unreinforced_parapets_cornices, evidence: unsure}
        - {id: tier1.unreinforced_chimneys, evidence: unsure}
        - tier1.chimney_anchorage
        - tier1.storage_racks
      tier1.from_moderate:
        - tier1.hazardous_distribution
        - tier1.shutoff_valves
        - tier1.hazardous_lines_at_joints
        - {id: tier1.cladding_anchors, evidence: unsure}
        - {id: tier1.multi_storey_panels, evidence: unsure}
        - {id: tier1.panel_connections, evidence: unsure}
        - tier1.bearing_connections
        - tier1.inserts
        - tier1.appendages
      tier1.from_high:
        - tier1.lath_and_plaster
        - tier1.concrete_parapets

  tier1.table_17_38_ls:
    title:
      en: Nonstructural components, Life Safety (LS)
      id: Komponen nonstruktural, Life Safety (LS)
    table: 17-38
    clause: "17.19"
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    when: tier1.nonstructural_level == "LS"
    items:
      tier1.from_low:
        - tier1.fire_piping
        - tier1.fire_pipe_couplings
        - tier1.emergency_power
        - tier1.stair_and_smoke_ducts
        - tier1.hazardous_equipment
        - tier1.hazardous_storage
        - tier1.hazardous_couplings
        - tier1.unreinforced_masonry
        - tier1.heavy_partitions_on_ceilings
        - tier1.veneer_ties
        - tier1.shelf_angles
        - tier1.weakened_planes
        - tier1.unreinforced_backup
        - tier1.unreinforced_parapets_cornices
        - tier1.canopies
        - tier1.unreinforced_chimneys
        - tier1.chimney_anchorage
        - tier1.stair_enclosures
        - tier1.stair_details
      tier1.from_moderate:
        - tier1.sprinkler_ceiling_clearance
        - tier1.hazardous_distribution
        - tier1.shutoff_valves
        - tier1.hazardous_lines_at_joints
        - tier1.partition_drift
        - tier1.lath_and_plaster
        - tier1.gypsum_board
        - tier1.independent_support
        - tier1.cladding_anchors
        - tier1.cladding_isolation
        - tier1.multi_storey_panels
        - tier1.threaded_rods
        - tier1.panel_connections
        - tier1.bearing_connections
        - tier1.inserts
        - tier1.overhead_glazing
        - tier1.stud_tracks
        - tier1.backup_anchorage
        - tier1.concrete_parapets
        - tier1.appendages
        - tier1.storage_racks
      tier1.from_high:
        - tier1.tall_narrow_contents
        - tier1.fall_prone_contents
        - tier1.fall_prone_equipment
        - tier1.in_line_equipment
        - tier1.tall_narrow_equipment
        - tier1.retainer_guards
        - tier1.retainer_plates

  tier1.table_17_38_pr:
    title:
      en: Nonstructural components, Position Retention (PR)
      id: Komponen nonstruktural, Position Retention (PR)
    table: 17-38
    clause: "17.19"
    source: github.com/hardikyp/BigBuild2026 (src)
    seen_for: ASCE 41-23
    when: tier1.nonstructural_level == "PR"
    items:
      tier1.from_low:
        - tier1.fire_piping
        - tier1.fire_pipe_couplings
        - tier1.emergency_power
        - tier1.stair_and_smoke_ducts
        - tier1.emergency_lighting
        - tier1.hazardous_equipment
        - tier1.hazardous_storage
        - tier1.hazardous_couplings
        - tier1.unreinforced_masonry
        - tier1.heavy_partitions_on_ceilings
        - tier1.lath_and_plaster
        - tier1.gypsum_board
        - tier1.veneer_ties
        - tier1.shelf_angles
        - tier1.weakened_planes
        - tier1.unreinforced_backup
        - tier1.unreinforced_parapets_cornices
        - tier1.canopies
        - tier1.concrete_parapets
        - tier1.appendages
        - tier1.unreinforced_chimneys
        - tier1.chimney_anchorage
        - tier1.stair_enclosures
        - tier1.stair_details
      tier1.from_moderate:
        - tier1.sprinkler_ceiling_clearance
        - tier1.hazardous_distribution
        - tier1.shutoff_valves
        - tier1.hazardous_lines_at_joints
        - tier1.partition_drift
        - tier1.light_partitions_on_ceilings
        - tier1.structural_separations
        - tier1.partition_tops
        - tier1.integrated_ceilings
        - tier1.edge_clearance
        - tier1.continuity_across_joints
        - tier1.independent_support
        - tier1.cladding_anchors
        - tier1.cladding_isolation
        - tier1.multi_storey_panels
        - tier1.threaded_rods
        - tier1.panel_connections
        - tier1.bearing_connections
        - tier1.inserts
        - tier1.overhead_glazing
        - tier1.stud_tracks
        - tier1.backup_anchorage
        - tier1.weep_holes
        - tier1.veneer_openings
        - tier1.storage_racks
        - tier1.tall_narrow_contents
        - tier1.access_floors
        - tier1.equipment_on_access_floors
        - tier1.tall_narrow_equipment
        - tier1.mechanical_doors
      tier1.from_high:
        - tier1.edge_support
        - tier1.ceiling_seismic_joints
        - tier1.pendant_supports
        - tier1.lens_covers
        - tier1.fall_prone_contents
        - tier1.suspended_contents
        - tier1.fall_prone_equipment
        - tier1.in_line_equipment
        - tier1.suspended_equipment
        - tier1.vibration_isolators
        - tier1.heavy_equipment
        - tier1.electrical_equipment
        - tier1.conduit_couplings
        - tier1.pipe_couplings
        - tier1.fluid_and_gas_piping
        - tier1.c_clamps
        - tier1.piping_at_joints
        - tier1.duct_bracing
        - tier1.duct_support
        - tier1.ducts_at_joints
        - tier1.retainer_guards
        - tier1.retainer_plates
        - tier1.elevator_equipment
        - tier1.seismic_switch
        - tier1.shaft_walls
        - tier1.counterweight_rails
        - tier1.rail_brackets
        - tier1.spreader_brackets
        - tier1.go_slow_elevators

  tier1.table_17_38_very_low:
    title:
      en: Nonstructural components, PR at Very Low seismicity
      id: Komponen nonstruktural, PR pada kegempaan sangat rendah
    help:
      en: Table 4-6 asks for the PR list at Very Low, yet no item is tagged for it. The Low items are listed instead.
      id: >-
        Tabel 4-6 meminta daftar PR pada kegempaan sangat rendah, padahal tidak ada butir untuk tingkat itu. Sebagai
        gantinya dipakai butir kegempaan rendah.
    table: 17-38
    clause: 17.19; Table 4-6
    evidence: unsure
    # Where the seismicity is unknown, the PR list above already has these items as U.
    when: tier1.nonstructural_level == "PR" and known(tier1.seismicity) and tier1.seismicity == "very_low"
    items:
      always:
        - {id: tier1.fire_piping, evidence: unsure}
        - {id: tier1.fire_pipe_couplings, evidence: unsure}
        - {id: tier1.emergency_power, evidence: unsure}
        - {id: tier1.stair_and_smoke_ducts, evidence: unsure}
        - {id: tier1.emergency_lighting, evidence: unsure}
        - {id: tier1.hazardous_equipment, evidence: unsure}
        - {id: tier1.hazardous_storage, evidence: unsure}
        - {id: tier1.hazardous_couplings, evidence: unsure}
        - {id: tier1.unreinforced_masonry, evidence: unsure}
        - {id: tier1.heavy_partitions_on_ceilings, evidence: unsure}
        - {id: tier1.lath_and_plaster, evidence: unsure}
        - {id: tier1.gypsum_board, evidence: unsure}
        - {id: tier1.veneer_ties, evidence: unsure}
        - {id: tier1.shelf_angles, evidence: unsure}
        - {id: tier1.weakened_planes, evidence: unsure}
        - {id: tier1.unreinforced_backup, evidence: unsure}
        - {id: tier1.unreinforced_parapets_cornices, evidence: unsure}
        - {id: tier1.canopies, evidence: unsure}
        - {id: tier1.concrete_parapets, evidence: unsure}
        - {id: tier1.appendages, evidence: unsure}
        - {id: tier1.unreinforced_chimneys, evidence: unsure}
        - {id: tier1.chimney_anchorage, evidence: unsure}
        - {id: tier1.stair_enclosures, evidence: unsure}
        - {id: tier1.stair_details, evidence: unsure}
