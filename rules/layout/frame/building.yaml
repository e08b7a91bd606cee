# What every standard's frame shares: masses, materials, supports and gravity forces.
defaults: {clause: Structural analysis, evidence: corroborated, fixed: true}

quantities:
  frame.concrete_system:
    title: {en: "The building is a concrete frame or wall building of type C1, C2 or C3", id: "Bangunan berupa rangka atau dinding beton tipe C1, C2, atau C3"}
    type: boolean
    formula: if_unknown(all(building.type in ("C1", "C2", "C3"), over=direction), true)
    examples:
      - {value: true}
      - {given: {building.type: C3}, value: true}
      - {given: {building.type: S1}, value: false}
  placed_column.torsion_factor:
    title: {en: Share of its torsion constant, id: Faktor konstanta torsinya}
    help:
      en: >-
        Concrete that has cracked keeps little of its torsional stiffness.
      id: >-
        Beton yang retak hanya menyisakan sedikit kekakuan torsinya.
    clause: Kokoh
    evidence: unsure
    formula: at(if_unknown(column.torsion_factor, 0.2), column=placed_column.mark)
    examples:
      - given: &box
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
        value: 0
      - {given: {<<: *box, columns: [{name: K1, size: 300x300 mm}]}, value: 0.2}
  placed_beam.torsion_factor:
    title: {en: Share of its torsion constant, id: Faktor konstanta torsinya}
    help:
      en: >-
        Concrete that has cracked keeps little of its torsional stiffness.
      id: >-
        Beton yang retak hanya menyisakan sedikit kekakuan torsinya.
    clause: Kokoh
    evidence: unsure
    formula: at(if_unknown(beam.torsion_factor, 0.2), beam=placed_beam.mark)
    examples:
      - {given: *box, value: 0.2}
      - {given: {<<: *box, beams: [{name: B1, size: 300x600 mm, torsion_factor: 1}]}, value: 1}
  placed_wall.torsion_factor:
    title: {en: Share of its torsion constant, id: Faktor konstanta torsinya}
    help:
      en: >-
        Concrete that has cracked keeps little of its torsional stiffness.
      id: >-
        Beton yang retak hanya menyisakan sedikit kekakuan torsinya.
    clause: Kokoh
    evidence: unsure
    formula: at(if_unknown(wall.torsion_factor, 0.2), wall=placed_wall.mark)
    examples:
      - given: &walls_alone
          <<: *box
          walls: [{name: W1, thickness: 200 mm}]
          layout:
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            walls: [{mark: W1, at: [A1-A2, B1-B2]}]
            loads: [{at: "A1:B2", dead_load: 150 kN, live_load: 40 kN}]
        value: 0.2
      - {given: {<<: *walls_alone, walls: [{name: W1, thickness: 200 mm, torsion_factor: 1}]}, value: 1}
  frame.complete:
    title: {en: The layout holds all that resists the earthquake, id: Denah memuat semua penahan gempa}
    help:
      en: It is taken to, unless an import has left out something that matters.
      id: Dianggap demikian, kecuali ada bagian penting yang tidak diambil saat impor.
    type: boolean
    formula: true
    examples:
      - {value: true}
  frame.building:
    title: {en: The structure with its masses and loads, id: Struktur beserta massa dan bebannya}
    type: model
    needs: [frame.concrete_system, frame.complete, layout.infill_shown, "all(frame.rigid_floors, over=(direction, story))"]
    formula: >-
      loaded_building(layout.weights, story.mass, story.mass_centre, story.gyration_radius, concrete.modulus,
      concrete.poisson, frame.shear_deformation, frame.pinned, placed_column.torsion_factor,
      placed_beam.torsion_factor, placed_wall.torsion_factor, placed_brace.rigidity, placed_column.modulus, placed_wall.modulus,
      placed_beam.modulus).building
    examples:
      - {given: {<<: *box, columns: [{name: K1}]}, value: unknown}
      - {given: {<<: *box, building.type: S1}, value: unknown}
      - {given: {<<: *box, story.light_roof: true}, value: unknown}
  frame.rigid_share:
    title: {en: Share of a joint's depth that is rigid, id: Porsi tinggi sambungan yang kaku}
    clause: ASCE 41-17 10.4.2.2.1
    evidence: recalled
    formula: 0.5 if frame.joint_offsets else 0
    examples:
      - {value: 0.5}
      - {given: {frame.joint_offsets: false}, value: 0}
  placed_infill.strut:
    title: {en: Axial rigidity of its strut in each frame, id: Kekakuan aksial strut pada tiap rangka}
    unit: kN
    formula: placed_infill.rigidity if infill_state == "infilled" else 0 * placed_infill.rigidity
    examples:
      - given: &walled
          <<: *box
          infills: [{name: P1, thickness: 100 mm, modulus: 1000 MPa, weight: 1 kPa}]
          layout: {<<: *plan, infills: [{mark: P1, at: A1-A2}]}
        at: {infill_state: infilled}
        value: 1.416e+05 kN
        within: 1000 kN
      - {given: *walled, at: {infill_state: bare}, value: 0 kN}
  frame.gross_factor:
    title: {en: Share of the gross inertia in an uncracked member, id: Faktor inersia bruto komponen tanpa retak}
    formula: 1
    examples:
      - {value: 1}
  frame.uncracked:
    title: {en: "The bare, uncracked frame that carries the gravity loads", id: Rangka terbuka tanpa retak yang memikul beban gravitasi}
    type: model
    formula: building_frame(frame.building, frame.gross_factor, frame.gross_factor, frame.gross_factor, 0, frame.rigid_share, na).frame
    examples:
      - {given: {<<: *box, columns: [{name: K1}]}, value: unknown}
  placed_column.dead_axial:
    title: {en: Compression from dead load, id: Gaya tekan akibat beban mati}
    unit: kN
    formula: gravity_forces(frame.uncracked).column_dead
    examples:
      - {given: *box, value: 150 kN}
  placed_column.live_axial:
    title: {en: Compression from live load, id: Gaya tekan akibat beban hidup}
    unit: kN
    formula: gravity_forces(frame.uncracked).column_live
    examples:
      - {given: *box, value: 40 kN}
  placed_wall.dead_axial:
    title: {en: Compression from dead load, id: Gaya tekan akibat beban mati}
    unit: kN
    formula: gravity_forces(frame.uncracked).wall_dead
    examples:
      - {given: *walls_alone, value: 300 kN}
  placed_wall.live_axial:
    title: {en: Compression from live load, id: Gaya tekan akibat beban hidup}
    unit: kN
    formula: gravity_forces(frame.uncracked).wall_live
    examples:
      - {given: *walls_alone, value: 80 kN}
  frame.height_pattern:
    title: {en: Weight times height of each floor, id: Berat dikali tinggi tiap lantai}
    unit: kN*m
    formula: story.weight * story.elevation
    examples:
      - {given: *box, value: 2400 kN*m}
