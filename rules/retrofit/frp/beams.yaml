# FRP adds to the shear strength of a beam, and to nothing else.
defaults: {clause: ACI 440.2R-17 11.3 and 11.4, evidence: recalled, fixed: true}

quantities:
  placed_beam.wrap_closed:
    title: {en: The wrap closes round the beam, id: Lilitan menutup keliling balok}
    help:
      en: >-
        A slab prevents that, so a full wrap under one counts as a U-wrap.
      id: >-
        Pelat menghalanginya, sehingga lilitan penuh di bawah pelat dihitung sebagai lilitan U.
    type: boolean
    applies: known(placed_beam.wrap)
    formula: at(measure.wrap, measure=placed_beam.wrap) == "full" and placed_beam.slab_sides == 0
    examples:
      - given: &closed_beam
          stories: &stories [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}, {height: 3 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          concrete: &concrete {fc: 25 MPa}
          rebar: &rebar {fy: 400 MPa, fyt: 260 MPa}
          columns: &columns [{name: K1, size: 400x400 mm, bars: 8D20, ties: D10-200, joint_ties: none, cover: 30 mm, lap_length: 1500 mm}]
          beams: &beams [{name: B1, size: 300x500 mm, top: 4D20, bottom: 3D20, stirrups: D10-200, effective_depth: 440 mm, cover: 40 mm}]
          layout: &layout {grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}, columns: [{mark: K1, at: "A1:B2"}], beams: [{mark: B1, at: "A1:B2"}], slabs: [{at: "A1:B2"}]}
          new_materials: &new_materials {fibre: carbon, exposure: interior, ply_thickness: 0.165 mm, frp_modulus: 230000 MPa, rupture_strain: 0.0167, corner_radius: 25 mm}
          retrofit: &retrofit [{built: true, kind: frp, member: beam, at: A1-B1, wrap: full, plies: 2}]
        at: {placed_beam: A1-B1 (1)}
        value: false
  placed_beam.wrap_depth:
    title: {en: "Depth of the FRP, from the slab to the bars", id: "Tinggi efektif FRP, dari pelat sampai tulangan"}
    symbol: dfv
    unit: mm
    applies: known(placed_beam.wrap)
    formula: max(placed_beam.effective_depth - placed_beam.slab_thickness, 1 * mm)
    examples:
      - given: &wrapped_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_2 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2}]
        at: {placed_beam: A1-B1 (1)}
        value: 340 mm
  placed_beam.bare_shear:
    title: {en: "Shear strength without the FRP, at the wider stirrups", id: "Kuat geser tanpa FRP, pada sengkang yang lebih renggang"}
    unit: kN
    applies: known(placed_beam.wrap)
    formula: at(beam.concrete_shear + layout.stirrup_shear(beam.mid_spacing), beam=placed_beam.mark)
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1), strength_basis: lower_bound}, value: 202.05 kN}
  placed_beam.wrap_counts:
    title: {en: The FRP is within its limits of use, id: FRP berada dalam batas penggunaannya}
    clause: ACI 440.2R-17 1.2, 9.2 and 11.4
    type: boolean
    listed: true
    applies: known(placed_beam.wrap)
    formula:
      - placed_beam.wrap_closed or at(concrete.strength, strength_basis="specified") >= 17 * MPa
      - at(measure.strip_gap, measure=placed_beam.wrap) <= placed_beam.effective_depth / 4
      - at(measure.wrap == "sides" or measure.corner_rounding >= 13 * mm, measure=placed_beam.wrap)
      - >-
        sum(placed_beam.support_shear * (1.1 if gravity_load == "dead" else 0.75), over=gravity_load) <= 0.75 * at(placed_beam.bare_shear,
        strength_basis="specified")
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: true}
      - given: &weak_beam
          stories: *stories
          concrete: &concrete_2 {fc: 16 MPa}
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: *retrofit_2
        at: {placed_beam: A1-B1 (1)}
        value: false
      - given: &sparse_beam
          stories: *stories
          concrete: *concrete
          rebar: *rebar
          columns: *columns
          beams: *beams
          layout: *layout
          new_materials: *new_materials
          retrofit: &retrofit_3 [{built: true, kind: frp, member: beam, at: A1-B1, wrap: u, plies: 2, strip_width: 100 mm, strip_spacing: 300 mm}]
        at: {placed_beam: A1-B1 (1)}
        value: false
  placed_beam.wrap_stiffness:
    title: {en: Stiffness of the plies together, id: Kekakuan seluruh lapis}
    unit: kN/m
    applies: known(placed_beam.wrap)
    formula: at(measure.stiffness, measure=placed_beam.wrap)
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: 75900 kN/m}
  placed_beam.wrap_strain:
    title: {en: Design rupture strain of the FRP, id: Regangan putus desain FRP}
    applies: known(placed_beam.wrap)
    formula: at(measure.design_strain, measure=placed_beam.wrap)
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: 0.015865}
  placed_beam.free_ends:
    title: {en: Ends of the sheet on each side that rely on bond, id: Ujung lembaran tiap sisi yang mengandalkan lekatan}
    type: count
    applies: known(placed_beam.wrap)
    formula: 0 if placed_beam.wrap_closed else 2 if at(measure.wrap, measure=placed_beam.wrap) == "sides" else 1
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: 1}
  placed_beam.sheet_shear:
    title: {en: Shear that a continuous sheet would carry, id: Geser yang dipikul lembaran menerus}
    unit: kN
    applies: known(placed_beam.wrap)
    cases:
      - when: placed_beam.wrap_closed
        then: retrofit.closed_shear(placed_beam.wrap_stiffness, placed_beam.wrap_strain, placed_beam.wrap_depth)
      - otherwise: >-
          retrofit.bonded_factor * retrofit.bonded_shear(placed_beam.wrap_stiffness, placed_beam.wrap_strain, at(concrete.strength,
          strength_basis="specified"), placed_beam.wrap_depth, placed_beam.free_ends)
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: 108.34 kN}
  placed_beam.wrap_room:
    title: {en: Shear that the web can take besides that of the stirrups, id: Geser yang masih dapat dipikul badan balok di luar sengkang}
    unit: kN
    applies: known(placed_beam.wrap)
    formula: >-
      at(beam.effective_depth * max(0, 0.66 * concrete.root_strength * beam.width - beam.stirrup_area * rebar.tie_strength / beam.end_spacing),
      beam=placed_beam.mark)
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1), strength_basis: lower_bound}, value: 345.75 kN}
  placed_beam.wrap_shear:
    title: {en: Shear that the FRP adds, id: Geser yang ditambahkan FRP}
    symbol: ψf Vf
    unit: kN
    applies: known(placed_beam.wrap)
    formula: >-
      min(at(measure.coverage, measure=placed_beam.wrap) * placed_beam.sheet_shear, retrofit.bonded_factor * placed_beam.wrap_room) if
      placed_beam.wrap_counts else 0
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1), strength_basis: lower_bound}, value: 108.34 kN}
      - {given: *weak_beam, at: {placed_beam: A1-B1 (1), strength_basis: lower_bound}, value: 0 kN}
  placed_beam.design_wrap_shear:
    title: {en: "Shear that any FRP adds, with specified strengths", id: "Geser yang ditambahkan FRP bila ada, dengan mutu yang disyaratkan"}
    unit: kN
    formula: otherwise(at(placed_beam.wrap_shear, strength_basis="specified"), 0)
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1)}, value: 108.34 kN}
  placed_beam.wrapped_shear:
    title: {en: "Shear strength at the supports, with the FRP", id: "Kuat geser di tumpuan, dengan FRP"}
    unit: kN
    supplies: [placed_beam.shear_strength]
    applies: known(placed_beam.wrap)
    formula: at(beam.concrete_shear, beam=placed_beam.mark) + placed_beam.stirrup_shear + placed_beam.wrap_shear
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1), strength_basis: lower_bound}, value: 310.39 kN}
  placed_beam.wrapped_mid_shear:
    title: {en: "Shear strength in the span, with the FRP", id: "Kuat geser di lapangan, dengan FRP"}
    unit: kN
    supplies: [placed_beam.mid_shear_strength]
    applies: known(placed_beam.wrap)
    formula: placed_beam.bare_shear + placed_beam.wrap_shear
    examples:
      - {given: *wrapped_beam, at: {placed_beam: A1-B1 (1), strength_basis: lower_bound}, value: 310.39 kN}

checks:
  retrofit.beam_wraps:
    title: {en: Limits of use of FRP on beams, id: Batas penggunaan FRP pada balok}
    consequence: consequence.evaluation
    clause: ACI 440.2R-17 1.2, 9.2 and 11.4
    category: retrofit
    shown: [C, NC, U]
    statement:
      en: >-
        FRP that is not closed is bonded to concrete of 17 MPa or more. Strips are at most d/4 apart, corners are rounded to 13 mm, and the beam
        carries 1.1 D + 0.75 L without the FRP. Otherwise the FRP earns nothing.
      id: >-
        FRP yang tidak tertutup direkatkan pada beton 17 MPa atau lebih. Celah pita paling besar d/4, sudut dibulatkan 13 mm, dan balok memikul 1,1
        D + 0,75 L tanpa FRP. Bila tidak, FRP tidak dihitung.
    applies: retrofit.has_frp
    complies: all(placed_beam.wrap_counts, over=placed_beam)
    remedy:
      en: >-
        This FRP earns nothing. Change it, or use a concrete jacket or a new wall.
      id: >-
        FRP ini tidak dihitung. Ubah FRP-nya, atau gunakan jaket beton atau dinding baru.
    examples:
      - {given: *wrapped_beam, status: C}
      - {given: *weak_beam, status: NC}

notes:
  retrofit.wrap_under_slab:
    title: {en: Full wrap under a slab, id: Lilitan penuh di bawah pelat}
    when: retrofit.has_frp and otherwise(any(at(measure.wrap, measure=placed_beam.wrap) == "full" and placed_beam.slab_sides > 0, over=placed_beam), false)
    text:
      en: >-
        A slab keeps a wrap from closing round its beam, so the full wrap is counted as a U-wrap.
      id: >-
        Pelat menghalangi lilitan menutup keliling balok, sehingga lilitan penuh dihitung sebagai lilitan U.
    examples:
      - {given: *closed_beam, value: true}
      - {given: *wrapped_beam, value: false}
