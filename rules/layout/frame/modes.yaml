# The modes and stiffness of the frame, with its infill and without.
defaults: {clause: Structural analysis, evidence: corroborated, fixed: true}

quantities:
  frame.as_modelled:
    title: {en: The periods and masses are those of the frame as modelled, id: Periode dan massa diambil dari rangka sesuai model}
    type: boolean
    formula: false
    examples:
      - {value: false}
  frame.periods:
    title: {en: Period of each frame, id: Periode tiap rangka}
    unit: s
    formula: frame_modes(frame.model).period
    examples:
      - given: &walled
          <<: &box
            standards: [sni1726-2019]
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
          infills: [{name: P1, thickness: 100 mm, modulus: 1000 MPa, weight: 1 kPa}]
          layout: {<<: *plan, infills: [{mark: P1, at: A1-A2}]}
        at: {infill_state: bare}
        value: [0.5221 s, 0.5221 s, 0.2686 s]
        within: 0.005 s
  frame.period:
    title: {en: Period, id: Periode}
    symbol: T
    unit: s
    formula: modelled.period if frame.as_modelled else at(frame.periods, infill_state="infilled")
    examples:
      - {given: *walled, value: [0.5221 s, 0.4293 s, 0.1895 s], within: 0.005 s}
  frame.mass_ratio:
    title: {en: Participating mass, id: Partisipasi massa}
    formula: modelled.mass_ratio if frame.as_modelled else at(frame_modes(frame.model).mass_ratio, infill_state="infilled")
    examples:
      - {given: *walled, at: {direction: y}, value: [0, 0.8924, 0.1076], within: 0.009}
  frame.stiffness:
    title: {en: Story shear over drift at the centre of mass, id: Geser tingkat dibagi simpangan di pusat massa}
    unit: kN/m
    formula: frame_stiffness(frame.model, frame.height_pattern).stiffness
    examples:
      - {given: *box, value: 8859 kN/m, within: 90 kN/m}
  frame.rigidity_centre:
    title: {en: Centre of rigidity, id: Pusat kekakuan}
    unit: m
    formula: frame_stiffness(frame.model, frame.height_pattern).rigidity_centre
    examples:
      - {given: *walled, at: {direction: x, infill_state: infilled}, value: 4.678 m, within: 0.05 m}
  frame.damping:
    title: {en: Damping that correlates the modes, id: Redaman untuk korelasi ragam}
    formula: 0.05
    examples:
      - {value: 0.05}
  frame.accidental_arm:
    title: {en: Accidental eccentricity, id: Eksentrisitas tak terduga}
    unit: m
    formula: >-
      frame.accidental_eccentricity * (at(layout.plan_size, direction="y") if direction == "x" else
      at(layout.plan_size, direction="x"))
    examples:
      - {given: *box, value: {x: 0.6 m, y: 1 m}}
