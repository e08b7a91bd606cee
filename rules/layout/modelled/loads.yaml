# The loads that a model turns into mass, and those that it takes for P-delta.
when_given: [modelled.program]
defaults: {clause: ETABS model, evidence: corroborated, fixed: true}

axes:
  load_use:
    title: {en: Use of the loads, id: Penggunaan beban}
    labels: [mass, p_delta]
    choices:
      mass: {en: mass source, id: mass source}
      p_delta: {en: P-delta, id: P-delta}

quantities:
  modelled.dead:
    title: {en: Factor on the further dead load, id: Faktor beban mati tambahan}
    formula: if_unknown(modelled.mass.dead if load_use == "mass" else modelled.p_delta.dead, 0)
    examples:
      - given: {modelled: &model {program: ETABS, mass: {self_weight: 1, dead: 1, live: 0.25}, p_delta: {self_weight: 1.2, dead: 1.2, live: 1}}}
        value: {mass: 1, p_delta: 1.2}
      - {value: 0}
  modelled.live:
    title: {en: Factor on the live load, id: Faktor beban hidup}
    formula: if_unknown(modelled.mass.live if load_use == "mass" else modelled.p_delta.live, 0)
    examples:
      - given: {modelled: *model}
        value: {mass: 0.25, p_delta: 1}
      - {value: 0}
  modelled.load_factor:
    title: {en: Factor on each load, id: Faktor tiap beban}
    formula: modelled.dead if gravity_load == "dead" else modelled.live
    examples:
      - {given: {modelled: *model}, at: {load_use: mass}, value: {dead: 1, live: 0.25}}
  modelled.own_weight_factor:
    title: {en: Factor on the members' own weight, id: Faktor berat sendiri komponen}
    formula: if_unknown(modelled.mass.self_weight if load_use == "mass" else modelled.p_delta.self_weight, 0)
    examples:
      - {given: {modelled: *model}, value: {mass: 1, p_delta: 1.2}}
      - {value: 0}
  placed_slab.modelled_load:
    title: {en: Its load in the model, id: Bebannya pada model}
    unit: kPa
    formula: >-
      if_unknown(at(slab_row.mass_load if load_use == "mass" else slab_row.p_delta_load, slab_row=placed_slab.row),
      placed_slab.superimposed_load * modelled.dead + placed_slab.live_load * modelled.live)
    examples:
      - given: &frame
          modelled: *model
          stories: [{height: 4 m, slab_thickness: 100 mm, superimposed_load: 1 kPa, live_load: 2 kPa}]
          columns: [{name: K1, size: 400x500 mm}]
          beams: [{name: B1, size: 300x600 mm}]
          layout: &plan
            grid (m): {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
            columns: [{mark: K1, at: "A1:B2"}]
            beams: [{mark: B1, at: "A1:B2", dead_load: 10 kN/m, p_delta_load: 3 kN/m}]
            slabs: [{at: "A1:B2"}]
            loads: [{at: A1, live_load: 8 kN}]
            landings: [{mark: B1, at: A1-B1, height: 2 m, dead_load: 5 kN/m, mass_load: 2 kN/m}]
            line_loads: [{at: A1-B1, live_load: 4 kN/m}]
        value: {mass: 1.5 kPa, p_delta: 3.2 kPa}
  placed_beam.modelled_load:
    title: {en: Its load in the model, id: Bebannya pada model}
    unit: kN/m
    formula: >-
      if_unknown(at(beam_row.mass_load if load_use == "mass" else beam_row.p_delta_load, beam_row=placed_beam.row),
      placed_beam.dead_load * modelled.dead + placed_beam.live_load * modelled.live)
    examples:
      - {given: *frame, value: {mass: 10 kN/m, p_delta: 3 kN/m}}
  placed_load.modelled_load:
    title: {en: Its load in the model, id: Bebannya pada model}
    unit: kN
    formula: >-
      if_unknown(at(load_row.mass_load if load_use == "mass" else load_row.p_delta_load, load_row=placed_load.row),
      placed_load.dead_load * modelled.dead + placed_load.live_load * modelled.live)
    examples:
      - {given: *frame, value: {mass: 2 kN, p_delta: 8 kN}}
  modelled.landing_load:
    title: {en: Load on a landing in the model, id: Beban balok bordes pada model}
    unit: kN/m
    applies: known(count(landing_row))
    formula: >-
      if_unknown(landing_row.mass_load if load_use == "mass" else landing_row.p_delta_load,
      sum(landing_row.load * modelled.load_factor, over=gravity_load))
    examples:
      - {given: *frame, value: {mass: 2 kN/m, p_delta: 6 kN/m}}
  modelled.line_load:
    title: {en: A line load in the model, id: Beban garis pada model}
    unit: kN/m
    applies: known(count(line_load_row))
    formula: >-
      if_unknown(line_load_row.mass_load if load_use == "mass" else line_load_row.p_delta_load,
      sum(line_load_row.load * modelled.load_factor, over=gravity_load))
    examples:
      - {given: *frame, value: {mass: 1 kN/m, p_delta: 4 kN/m}}
  modelled.loads:
    title: {en: The loads of the model, id: Beban pada model}
    type: model
    applies: load_use == "mass" or known(modelled.p_delta.self_weight) or known(modelled.p_delta.dead) or known(modelled.p_delta.live)
    formula: >-
      model_loads(modelled.own_weight_factor, modelled.takes_own_mass, placed_slab.modelled_load, placed_beam.modelled_load,
      placed_load.modelled_load, modelled.landing_load, modelled.line_load).loads
    examples:
      - {given: {<<: *frame, modelled: {program: ETABS}}, at: {load_use: p_delta}, value: n/a}
  modelled.takes_own_mass:
    title: {en: The members' own mass is taken, id: Massa elemen diperhitungkan}
    type: boolean
    formula: load_use == "mass" and if_unknown(modelled.element_mass, false)
    examples:
      - {given: {modelled.element_mass: true}, value: {mass: true, p_delta: false}}
      - {value: false}
