# What to fetch or measure in place of a missing figure that nobody can survey, for a batch's list of missing facts.
# The first entry with a pattern that fits is taken. An entry that is no rule's id has a title of its own.
layout:
  title: {en: "Framing plan: where each member stands, and its size", id: "Denah struktur: letak dan ukuran tiap komponen"}
  for: [story.stiffness, story.strength, "story.*_centre", "story.*weight", story.mass, building.weight, "story.*_inertia",
        "story.*_modulus", "story.*_column_ratio", "design.*", "linear.*", "modal.*", "history.*", "pushover.*", "line.*", "tier1.*",
        sni.period, sni.weak_story_overstrength,
        sni.analysis_method, sni.frame_strength, sni.dual_system, sni.moment_frame, sni.diaphragm_stiffness_change,
        "*.axial_load", "*.axial_ratio", "wall.design_*", "column.joint_*moments", column.joint_shear, "frame.*_shear",
        frame.shear_strength, frame.gravity_stress, frame.strong_column_share, frame.secondary_yield_in_flexure]
concrete.fc: {for: [concrete.modulus, concrete.cube_strength]}
drawings:
  title: {en: Drawings of the connections and fixings, id: Gambar detail sambungan dan pengikat}
  for: ["*strength", "*_capacity", "*.strength_ratio", "*.tension_ratio", "*_moment", "*.unbalanced_load", "*.plastic_modulus",
        "*.developed", conduit.relative_movement, prestress.strand_force]
site.class: {for: [site.fa, site.fv, site.fpga]}
site.ss: {for: [site.sms, site.sds]}
site.s1: {for: [site.sm1, site.sd1]}
hazard.ss: {for: [hazard.sxs]}
hazard.s1: {for: [hazard.sx1]}
building.damage: {for: [rvs.damage]}
sni.neighbour: {for: [sni.neighbour_displacement]}
story.height: {for: [building.height, story.elevation]}
column.size: {for: ["column.*_side", column.area, column.effective_depth]}
column.bars: {for: [column.steel_ratio, column.plain_bars]}
column.ties: {for: [column.plain_ties]}
beam.size: {for: ["beam.*_depth"]}
beam.top: {for: [beam.top_area, beam.top_plain, beam.largest_bar, beam.bar_diameter]}
beam.bottom: {for: [beam.bottom_area, beam.bottom_plain]}
beam.top_continuous: {for: [beam.top_continuous_area]}
beam.bottom_continuous: {for: [beam.bottom_continuous_area]}
beam.stirrups: {for: [beam.plain_stirrups]}
wall.length: {for: [wall.aspect]}
wall.horizontal: {for: ["wall.horizontal_*"]}
wall.vertical: {for: ["wall.vertical_*"]}
