# A row is one action of one member, at one hazard.
defaults: {axes: [action]}

facts:
  action.hazard:
    title: {en: Hazard of the analysis, id: Level bahaya seismik analisis}
    choices: [BSE-1E, BSE-2E, BSE-1N, BSE-2N]
  action.demand:
    title: {en: Demand, id: Kebutuhan}
    help:
      en: A rotation, a displacement, a force or a moment, without its sign.
      id: Rotasi, perpindahan, gaya, atau momen, tanpa tanda.
    unit: any
    plausible: any
  action.capacity:
    title: {en: Capacity, id: Kapasitas}
    help:
      en: >-
        At the level that the objective pairs with the hazard, and before the knowledge factor.
        Expected for a deformation-controlled action, lower-bound for a force-controlled one.
      id: >-
        Pada level kinerja yang disasar untuk level bahaya seismik ini, sebelum dikalikan faktor pengetahuan.
        Nilai ekspektasi untuk aksi terkontrol deformasi, batas bawah untuk aksi terkontrol gaya.
    unit: any
    positive: true
    plausible: any
  action.control:
    title: {en: Kind of action, id: Jenis aksi}
    help:
      en: A hinge rotation is deformation-controlled; shear in a column is usually force-controlled. A force or a moment must state it.
      id: Rotasi sendi terkontrol deformasi; geser kolom umumnya terkontrol gaya. Untuk gaya atau momen, jenisnya wajib diisi.
    choices:
      deformation: {en: Deformation-controlled, id: Terkontrol deformasi, also: [deformasi, deformation-controlled]}
      force: {en: Force-controlled, id: Terkontrol gaya, also: [gaya, force-controlled]}
    # A rotation or a displacement is under 1 (rad or m); a force or a moment never is (N or N·m).
    default: '"deformation" if action.capacity < 1 else unknown()'
    examples:
      - {given: {actions: [{name: B1, demand: 0.01, capacity: 0.02}]}, value: deformation}
      - {given: {actions: [{name: B1, demand: 10 mm, capacity: 20 mm}]}, value: deformation}
      - {given: {actions: [{name: C1, demand: 210 kN, capacity: 340 kN}]}, value: unknown}
      - {given: {actions: [{name: C1, demand: 210, capacity: 340}]}, value: unknown}
  action.m_factor:
    title: {en: Component capacity factor, id: Faktor modifikasi kapasitas komponen}
    help:
      en: For a deformation-controlled action of a linear procedure. It is 1 where left out.
      id: Untuk aksi terkontrol deformasi pada prosedur linear. Bernilai 1 bila tidak diisi.
    symbol: m
    min: 1
    plausible: [1, 20]
  action.critical:
    title: {en: Failure would bring down several bays, id: Kegagalannya meruntuhkan beberapa bentang}
    type: boolean
    default: true
