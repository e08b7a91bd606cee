# The materials, loads, spectra and member sizes follow Utomo, Lie and Hermawan,
# "Retrofit Seismik Efisien untuk Bangunan Beton Bertulang Eksisting".
# The plan and most of the bars are made up, as the study prints none, so its results are no targets.
# The wall on line A makes the floors twist. Try `kokoh check` as it stands, and with `--round 1` and `--round last`.
format: 1
name: Three-story frame with one wall
standards: [asce41-17, sni1727-2020]

building: {risk_category: II, type: C2}
site: {class: D, ss: 1.35, s1: 0.2}
hazard:
  ss: {BSE-1E: 0.5, BSE-2E: 0.9}
  s1: {BSE-1E: 0.05, BSE-2E: 0.1}
tier3: {procedure: NSP, knowledge: comprehensive}

concrete: {fc: 16 MPa}
rebar: {fy: 220 MPa, fyt: 220 MPa}

stories:
  - {height: 4 m, slab_thickness: 150 mm, superimposed_load: 1.5 kPa, live_load: 2 kPa}
  - {height: 3 m, slab_thickness: 150 mm, superimposed_load: 1.5 kPa, live_load: 2 kPa}
  - {height: 3 m, slab_thickness: 150 mm, superimposed_load: 1.5 kPa, live_load: 2 kPa}

columns:
  - {name: K1, size: 30x30 cm, bars: 4D18, ties: D8-200, joint_ties: D8-150, hook_angle: 135 deg, lap_length: 900 mm, cover: 25 mm}
  - {name: K2, size: 50x40 cm, bars: 8D18, ties: D8-200, joint_ties: D8-150, hook_angle: 135 deg, lap_length: 900 mm, cover: 25 mm}
beams:
  - {name: B1, size: 25x50 cm, top: 4D18, bottom: 3D18, stirrups: D8-150/200, hook_angle: 135 deg, cover: 25 mm}
walls:
  - {name: W1, thickness: 250 mm, vertical: 2D12-200, horizontal: 2D10-200, boundary_bars: 4D18, boundary_ties: none}

layout:
  grid (m):
    x: {A: 0, B: 5, C: 10}
    y: {1: 0, 2: 4, 3: 5.8, 4: 10}
  columns:
    - {mark: K2, at: [A1, A4, B1-B4]}
    - {mark: K1, at: C1-C4}
  walls: [{mark: W1, at: A2-A3}]
  beams:
    - {mark: B1, at: "A1:C4"}
    - {mark: none, at: A2-A3}
  slabs: [{at: "A1:C4"}]

retrofit:
  # Jackets on the side far from the wall balance the stiffness. The two columns between them still fail.
  - {round: 1, kind: jacket, at: [C1, C4], stories: 1-3, thickness: 175 mm, bars: 20D25, ties: 4D13-100}
  - {round: 2, kind: jacket, at: [C2, C3], stories: 1, thickness: 75 mm, bars: 8D16, ties: D10-100}
