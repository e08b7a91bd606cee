# Tier 1 gives masonry and timber a limit in place of a strength, so damage puts that limit in doubt.
with: [asce41-17]
without: [layout]

replace:
  sanity.damaged_strengths:
    doubts:
      [concrete.fc, rebar.fy, rebar.fyt, steel.fy, steel.modulus, brace.fy,
       tier1.column_shear_limit, tier1.wall_shear_limit, tier1.urm_shear_limit, tier1.rm_shear_limit, tier1.light_wall_shear_limit,
       tier1.masonry_slenderness, infill.thickness,
       anchor.strength, wall_transfer.strength, frame_transfer.strength, column_base.strength, wall_dowel.strength,
       pile.anchorage_strength, topping.dowel_strength, coupling.shear_strength, frame.shear_strength, chord_stud.strength,
       brace.connection_strength, chevron.beam_strength, moment_connection.strength, panel_zone.strength,
       precast_wall.base_strength, precast_joint.shear_strength, precast_joint.moment_strength, precast_tie.joint_strength,
       girder_seat.anchor_strength, story.strength]
