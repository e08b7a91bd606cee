# With no standard to give rigidities, the sections are uncracked.
without: [asce41-17, sni1726]
defaults: {clause: Structural analysis, evidence: corroborated, fixed: true}

quantities:
  modelled.stands_alone:
    title: {en: The file holds a model with no standard and no infill, id: Berkas memuat model tanpa standar dan tanpa dinding pengisi}
    type: boolean
    supplies: [frame.as_modelled]
    applies: known(modelled.program)
    formula: not known(count(placed_infill))
    examples:
      - {given: {modelled.program: ETABS}, value: true}
      - {value: n/a}
  frame.model:
    title: {en: The frame, id: Model rangka}
    type: model
    formula: >-
      building_frame(frame.building, frame.gross_factor, frame.gross_factor, frame.gross_factor,
      placed_infill.strut, frame.rigid_share, 0 if frame.p_delta else na).frame
    examples:
      - given:
          <<: &box
            stories: [{height: 4 m, weight: 600 kN, gyration_radius: 6 m}]
            story.mass_centre (m): {x: 10, y: 6}
            concrete.modulus: 25000 MPa
            columns: [{name: K1, size: 300x300 mm, torsion_factor: 0}]
            beams: [{name: B1, size: 300x600 mm, inertia_factor: 1000}]
            frame: {shear_deformation: false, joint_offsets: false, self_weight: false, p_delta: false}
            layout: &plan
              grid (m): {x: {A: 0, B: 20}, y: {1: 0, 2: 12}}
              columns: [{mark: K1, at: "A1:B2"}]
              beams: [{mark: B1, at: "A1:B2"}]
              loads: [{at: "A1:B2", dead_load: 150 kN, live_load: 40 kN}]
          columns: [{name: K1}]
        value: unknown
