# The list of damaged_tier1.yaml, with the infill and braces of a layout.
with: [asce41-17, layout]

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
       girder_seat.anchor_strength, story.strength,
       panel.strength, panel.shear_strength, panel.face_capacity, diagonal.compression_strength, diagonal.tension_strength]
