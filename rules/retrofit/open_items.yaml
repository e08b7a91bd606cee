# What the measures ask of the foundations, and the design that Kokoh leaves to the engineer.
defaults: {clause: FEMA 547, evidence: recalled, fixed: true, needs_note: true, shown: [C, NC, U]}

quantities:
  placed_column.added_load:
    title: {en: Weight of the jackets on the footing, id: Berat jaket pada fondasi}
    unit: kN
    listed: true
    applies: retrofit.has_jackets and placed_column.story == 1
    formula: down_columns(layout.shapes, concrete.unit_weight * otherwise(placed_column.new_concrete, 0)).total
    examples:
      - given: &jacketed
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          new_materials: &as_built {fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, hook_angle: 135 deg, bars_continuous: true, ties_through_joints: true}
          retrofit: &retrofit [{built: true, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        at: {placed_column: A1 (1)}
        value: 33.6 kN
  placed_column.footing_moment:
    title: {en: Moment that the jacketed column can put on its footing, id: Momen yang dapat diberikan kolom berjaket pada fondasinya}
    unit: kN*m
    listed: true
    applies: known(placed_column.jacket) and placed_column.story == 1
    formula: max(at(placed_column.moment_strength, strength_basis="expected"), over=section_axis)
    examples:
      - {given: *jacketed, at: {placed_column: A1 (2)}, value: n/a}
  placed_wall.footing_load:
    title: {en: Dead load at the foot of the new wall, id: Beban mati di dasar dinding baru}
    unit: kN
    listed: true
    applies: known(placed_wall.new_wall) and placed_wall.story == 1
    formula: placed_wall.dead_axial
    examples:
      - given: &walled
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          walls: &walls [{name: W2, thickness: 200 mm, vertical: 2D13-200, horizontal: 2D10-200}]
          new_materials: *as_built
          retrofit: &retrofit_2 [{built: true, kind: wall, mark: W2, at: A1-A2, fc: 30 MPa}]
        at: {placed_wall: A1-A2 (2)}
        value: n/a
  placed_wall.footing_moment:
    title: {en: Moment that the new wall can put on its footing, id: Momen yang dapat diberikan dinding baru pada fondasinya}
    unit: kN*m
    listed: true
    applies: known(placed_wall.new_wall) and placed_wall.story == 1
    formula: at(placed_wall.moment_strength, strength_basis="expected", section_axis="x")
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (2)}, value: n/a}
  placed_wall.dowel_shear:
    title: {en: Shear that the new wall can put on its dowels, id: Geser yang dapat diberikan dinding baru pada angkurnya}
    unit: kN
    listed: true
    applies: known(placed_wall.new_wall)
    formula: at(placed_wall.shear_strength, strength_basis="expected", section_axis="x")
    examples:
      - {given: *walled, at: {placed_wall: A1-A2 (1)}, value: 2935.7 kN}
  retrofit.column_load:
    title: {en: Most weight that jackets add to one footing, id: Tambahan berat jaket terbesar pada satu fondasi}
    unit: kN
    formula: max(placed_column.added_load, over=placed_column)
    examples:
      - {given: *jacketed, value: 33.6 kN}
  retrofit.column_moment:
    title: {en: Greatest moment of a jacketed column on its footing, id: Momen terbesar kolom berjaket pada fondasinya}
    unit: kN*m
    formula: max(placed_column.footing_moment, over=placed_column)
    examples:
      - {given: *walled, value: n/a}
  retrofit.wall_load:
    title: {en: Greatest dead load of a new wall on its footing, id: Beban mati terbesar dinding baru pada fondasinya}
    unit: kN
    formula: max(placed_wall.footing_load, over=placed_wall)
    examples:
      - {given: *jacketed, value: n/a}
  retrofit.wall_moment:
    title: {en: Greatest moment of a new wall on its footing, id: Momen terbesar dinding baru pada fondasinya}
    unit: kN*m
    formula: max(placed_wall.footing_moment, over=placed_wall)
    examples:
      - {given: *jacketed, value: n/a}
  retrofit.wall_shear:
    title: {en: Greatest shear of a new wall on its dowels, id: Geser terbesar dinding baru pada angkurnya}
    unit: kN
    formula: max(placed_wall.dowel_shear, over=placed_wall)
    examples:
      - {given: *walled, value: 2935.7 kN}

notes:
  retrofit.jacket_loads:
    title: {en: Loads of the jackets on the foundations, id: Beban jaket pada fondasi}
    level: finding
    when: known(retrofit.column_moment)
    text:
      en: >-
        Jackets add up to {retrofit.column_load} to one footing, and a jacketed column can put {retrofit.column_moment} on it. The
        foundations are not checked.
      id: >-
        Jaket menambah beban hingga {retrofit.column_load} pada satu fondasi, dan kolom berjaket dapat memberikan momen {retrofit.column_moment}.
        Fondasi tidak diperiksa.
    examples:
      - {given: *jacketed, value: true}
      - {given: *walled, value: false}
  retrofit.wall_loads:
    title: {en: Loads of the new walls on the foundations, id: Beban dinding baru pada fondasi}
    level: finding
    when: known(retrofit.wall_moment)
    text:
      en: >-
        A new wall puts up to {retrofit.wall_load} of dead load on its footing. At its strength it can add {retrofit.wall_moment} and
        {retrofit.wall_shear}. Foundations, dowels and collectors are not checked.
      id: >-
        Dinding baru memberikan beban mati hingga {retrofit.wall_load} pada fondasinya. Pada kekuatannya, dinding dapat menambah
        {retrofit.wall_moment} dan {retrofit.wall_shear}. Fondasi, angkur, dan kolektor tidak diperiksa.
    examples:
      - {given: *walled, value: true}
      - {given: *jacketed, value: false}

checks:
  retrofit.foundations:
    title: {en: Foundations under the measures, id: Fondasi di bawah perkuatan}
    consequence: consequence.foundations
    statement:
      en: >-
        The foundations carry the added weight, and the moments, shears and uplift of the jacketed columns and new walls, with no more rocking than
        a fixed base allows.
      id: >-
        Fondasi memikul tambahan berat, serta momen, geser, dan gaya angkat dari kolom berjaket dan dinding baru, dengan rotasi yang masih sesuai
        anggapan jepit.
    applies: retrofit.has_jackets or retrofit.has_walls
    remedy: {en: "Design it, and record the calculation in a note.", id: "Rancang bagian ini, lalu catat perhitungannya dalam catatan."}
    examples:
      - {given: *jacketed, status: U}
      - given: &planned
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          retrofit: &retrofit_3 [{round: 1, kind: jacket, at: A1, thickness: 100 mm, bars: 12D19, ties: D10-100, fc: 30 MPa}]
        status: N/A
  retrofit.jacket_details:
    title: {en: Details of the jackets, id: Detail jaket}
    consequence: consequence.evaluation
    statement:
      en: >-
        The old faces are roughened and dowelled. The bars pass the floors, are spliced for their full strength and are anchored at both ends, and
        the ties close through the joints and any wall beside them.
      id: >-
        Permukaan lama dikasarkan dan diberi angkur. Tulangan menembus pelat, disambung untuk kekuatan penuhnya dan terangkur di kedua ujung, dan
        sengkang tertutup di dalam hubungan balok-kolom serta dinding di sebelahnya.
    applies: retrofit.has_jackets
    remedy: {en: "Design it, and record the calculation in a note.", id: "Rancang bagian ini, lalu catat perhitungannya dalam catatan."}
    examples:
      - {given: *jacketed, status: U}
      - {given: *planned, status: N/A}
  retrofit.wall_connections:
    title: {en: Dowels and collectors of the new walls, id: Angkur dan kolektor dinding baru}
    consequence: consequence.load_path
    statement:
      en: >-
        Dowels, collectors and the floors carry each new wall's forces as force-controlled actions, and its vertical bars run on through the beams.
      id: >-
        Angkur, kolektor, dan pelat lantai memikul gaya tiap dinding baru sebagai aksi yang dikendalikan gaya, dan tulangan vertikalnya menerus
        menembus balok.
    applies: retrofit.has_walls
    remedy: {en: "Design it, and record the calculation in a note.", id: "Rancang bagian ini, lalu catat perhitungannya dalam catatan."}
    examples:
      - {given: *walled, status: U}
      - {given: *planned, status: N/A}
  retrofit.frp_details:
    title: {en: Details of the FRP, id: Detail FRP}
    consequence: consequence.evaluation
    statement:
      en: >-
        The concrete is sound, with no corroding bars and a pull-off strength of 1.4 MPa. Laps, anchors, temperature and fire protection follow the
        maker and ACI 440.2R.
      id: >-
        Beton dalam keadaan baik, tanpa korosi tulangan, dengan kuat tarik lekat 1,4 MPa. Lewatan, angkur, suhu, dan perlindungan api mengikuti
        pabrik dan ACI 440.2R.
    applies: retrofit.has_frp
    remedy: {en: "Design it, and record the calculation in a note.", id: "Rancang bagian ini, lalu catat perhitungannya dalam catatan."}
    examples:
      - given: &wrapped_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: &new_materials {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit_4 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        status: U
      - {given: *planned, status: N/A}
  retrofit.infill_details:
    title: {en: Removed and parted infill, id: Dinding pengisi yang dibongkar dan dipisahkan}
    consequence: consequence.falling_walls
    statement:
      en: >-
        The panels carry no beam, slab or wall above. Each gap is wider than the story's drift, and each parted panel is braced across its plane.
      id: >-
        Dinding tidak memikul balok, pelat, atau dinding di atasnya. Tiap celah lebih lebar daripada simpangan antartingkat, dan tiap dinding yang
        dipisahkan diberi pengaku tegak lurus bidangnya.
    applies: retrofit.infill_altered
    remedy: {en: "Design it, and record the calculation in a note.", id: "Rancang bagian ini, lalu catat perhitungannya dalam catatan."}
    examples:
      - given: &parted
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: &layout_2 {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}], infills: [{mark: P1, at: A1-B1}]}
          infills: &infills [{name: P1, thickness: 100 mm, weight: 2 kPa}]
          retrofit: &retrofit_5 [{built: true, kind: separate_infill, at: A1-B1, face_capacity: 4 kPa}]
        status: U
      - {given: *planned, status: N/A}
  retrofit.answers_hold:
    title: {en: Today's answers hold for the plan, id: Jawaban untuk kondisi eksisting berlaku untuk rencana}
    clause: Kokoh
    evidence: unsure
    category: sanity
    shown: [C]
    statement:
      en: >-
        The engineer has reviewed the answers of C and N/A, and they hold for the building with its planned measures too.
      id: >-
        Insinyur telah meninjau jawaban C dan N/A, dan jawaban itu berlaku juga untuk bangunan dengan perkuatan yang direncanakan.
    applies: retrofit.in_force
    remedy: {en: Review the answers for the planned round., id: Tinjau jawaban untuk tahap rencana.}
    examples:
      - {given: *jacketed, answer: {status: C, note: Reviewed for the jackets.}, status: C}
