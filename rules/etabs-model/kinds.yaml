# What an import can leave out or simplify, and what each kind could change.
defaults: {clause: Kokoh, evidence: unsure}

axes:
  omission:
    title: {en: Left out of the model, id: Tidak diambil dari model}
    table: left_out
    numbered: true
    most: 200

facts:
  omission.kind:
    title: {en: What was left out or simplified, id: Yang tidak diambil atau disederhanakan}
    axes: [omission]
    choices:
      steel:
        en: Steel members were left out
        id: Komponen baja tidak diambil
      other_materials:
        en: Members that are neither concrete nor steel were left out
        id: Komponen yang bukan beton maupun baja tidak diambil
      shapes:
        en: Members with a section that Kokoh cannot read were left out
        id: Komponen dengan penampang yang tidak terbaca oleh Kokoh tidak diambil
      stand_in_shapes:
        en: Sections of other shapes were entered as rectangles of the same area and stiffness, without their bars
        id: Penampang berbentuk lain dimasukkan sebagai persegi panjang dengan luas dan kekakuan yang sama, tanpa tulangannya
      sloping:
        en: Sloping members were kept as weight only
        id: Komponen miring hanya diambil beratnya
      part_height:
        en: Columns or walls that stop or change within a story were made uniform, or kept as weight only
        id: Kolom atau dinding yang berhenti atau berubah di tengah tingkat dibuat seragam, atau hanya diambil beratnya
      wall_openings:
        en: Openings in walls were left out, and panels lower than their story were kept as weight only
        id: Bukaan dinding tidak diambil, dan panel yang lebih rendah dari tingkatnya hanya diambil beratnya
      uncarried:
        en: Members that no concrete column, wall or beam carries were kept as weight only
        id: Komponen yang tidak dipikul kolom, dinding, atau balok beton hanya diambil beratnya
      doubled:
        en: Of members or slabs that overlap, only one was kept
        id: Dari komponen atau pelat yang bertumpuk, hanya satu yang diambil
      upward_loads:
        en: Loads that act upward were taken as zero
        id: Beban yang berarah ke atas dianggap nol
      unknown:
        en: Kokoh does not know these keywords on objects in use
        id: Kokoh tidak mengenal kata kunci ini pada objek yang dipakai
      springs:
        en: Springs were left out
        id: Pegas tidak diambil
      links:
        en: Links, isolators and dampers were left out
        id: Link, isolator, dan peredam tidak diambil
      flexible_floors:
        en: Floors that are flexible, semi-rigid or in several diaphragms are rigid in an evaluation
        id: Lantai yang fleksibel, semikaku, atau berdiafragma lebih dari satu dianggap kaku dalam evaluasi
      stairs:
        en: Stair, ramp and landing slabs were kept as weight only
        id: Pelat tangga, ramp, dan bordes hanya diambil beratnya
      releases:
        en: Releases of shear, of axial force or of one axis of a column were not kept as they are
        id: Release geser, gaya aksial, atau satu sumbu kolom tidak diambil sebagaimana adanya
      turned_beams:
        en: Beams that are turned about their axis were set upright
        id: Balok yang diputar pada sumbunya ditegakkan
      restraints:
        en: Restraints that are not under a column or wall were left out
        id: Tumpuan yang tidak berada di kaki kolom atau dinding tidak diambil
      loose_feet:
        en: Feet with no vertical restraint were taken as fixed
        id: Kaki tanpa tumpuan vertikal dianggap terjepit
      plane_frame:
        en: The model is free to move in these ways only, so it is not the whole building
        id: Model hanya bebas bergerak pada arah ini, sehingga bukan bangunan utuh
      odd_loads:
        en: Dead and live loads that are not downward forces were left out
        id: Beban mati dan hidup yang bukan gaya ke bawah tidak diambil
      column_bars:
        en: The bars of these columns are placeholders or absent, and were not taken
        id: Tulangan kolom ini hanya isian sementara atau tidak ada, dan tidak diambil
      beam_bars:
        en: The steel of these beams is zero, absent or unlike at the two ends, and was not taken
        id: Tulangan balok ini nol, tidak ada, atau berbeda pada kedua ujung, dan tidak diambil
      ties:
        en: A model's ties are mostly defaults, and were not taken
        id: Sengkang dalam model umumnya nilai bawaan, dan tidak diambil
      bar_grades:
        en: The model has several grades of bar, so give the building's under rebar
        id: Model memuat beberapa mutu tulangan, jadi isikan mutu bangunan pada rebar
      misnamed:
        en: Sections whose names disagree with their figures were taken by their figures
        id: Penampang yang namanya tidak sesuai dengan ukurannya diambil menurut ukurannya
      design_sections:
        en: Members designed with another section have the section that was analysed
        id: Komponen yang didesain dengan penampang lain memakai penampang yang dianalisis
      flanges:
        en: T and L beams were entered by their webs
        id: Balok T dan L dimasukkan menurut badannya
      ribs:
        en: Ribbed and waffle slabs were entered by their topping and their whole weight
        id: Pelat berusuk dan wafel dimasukkan menurut pelat atasnya dan berat seluruhnya
      offsets:
        en: End lengths and insertion offsets were left out, so members lie on their centre lines
        id: End offset dan insertion point tidak diambil, sehingga komponen berada pada garis sumbunya
      weak_axis_releases:
        en: Beams are released about both axes or neither, as about their strong axis
        id: Release balok berlaku pada kedua sumbu atau tidak sama sekali, mengikuti sumbu kuatnya
      brace_ends:
        en: Concrete braces were taken as pin-ended
        id: Bresing beton dianggap berujung sendi
      loose_joints:
        en: Some or all joints of these floors are in no diaphragm, and an evaluation takes each floor as rigid
        id: Sebagian atau semua titik pada lantai ini tidak masuk diafragma, dan evaluasi menganggap tiap lantai kaku
      buried_stories:
        en: Stories under the supports were left out
        id: Tingkat di bawah tumpuan tidak diambil
      empty_stories:
        en: Stories with no concrete column or wall were left out
        id: Tingkat tanpa kolom atau dinding beton tidak diambil
      renamed_stories:
        en: Stories that were named by a bare number were renamed
        id: Tingkat yang namanya hanya angka diberi nama baru
      at_base:
        en: Members and loads at or under the base were left out
        id: Komponen dan beban pada atau di bawah dasar tidak diambil
      moved_loads:
        en: Loads that lie on no floor beam were moved to the nearest joint, or spread evenly on the nearest beam
        id: Beban yang tidak terletak pada balok lantai dipindahkan ke titik terdekat, atau diratakan pada balok terdekat
      added_mass:
        en: Added masses were taken as dead load
        id: Massa tambahan dianggap beban mati
      taken_as_dead:
        en: Patterns of type Other that are in the mass source were taken as dead load
        id: Pola beban bertipe Other yang masuk sumber massa dianggap beban mati
      other_loads:
        en: Patterns that are neither dead nor live count only in the model's own mass and P-delta
        id: Pola beban yang bukan mati maupun hidup hanya dihitung dalam massa dan P-delta model
      mass_options:
        en: Further mass sources, and shifts of the mass, were left out
        id: Sumber massa lain dan pergeseran massa tidak diambil
      analyses:
        en: Lateral loads, cases and combinations were left out, as an evaluation makes its own
        id: Beban lateral, kasus, dan kombinasi beban tidak diambil, karena evaluasi menyusunnya sendiri
      hinges:
        en: Hinges were left out, as a pushover works out its own
        id: Sendi plastis tidak diambil, karena pushover menghitungnya sendiri
      unmeshed:
        en: >-
          ETABS can lose a slab of over four corners that is set to an n by m mesh, so check its results. These are left out
          of the periods and masses as modelled, but weigh in an evaluation
        id: >-
          ETABS dapat menghilangkan pelat bersudut lebih dari empat yang diberi mesh n x m, jadi periksa hasilnya. Pelat ini tidak
          masuk periode dan massa sesuai model, tetapi beratnya dihitung dalam evaluasi
      slivers:
        en: Areas of almost no size were left out
        id: Bidang yang luasnya hampir nol tidak diambil
      grid_lines:
        en: Grid lines that are skew or repeated were left out, and the points on them keep their places
        id: Garis as yang miring atau berulang tidak diambil, dan titik-titik padanya tetap di tempatnya
      other_records:
        en: Records that name no object in use were not read
        id: Baris yang tidak menyebut objek yang dipakai tidak dibaca
  omission.count:
    title: {en: Number of objects, id: Jumlah objek}
    type: count
    axes: [omission]
    plausible: any
    informative: true
  omission.objects:
    title: {en: "The first of them, as the model names them", id: "Beberapa di antaranya, menurut nama dalam model"}
    type: text
    axes: [omission]
    informative: true

tables:
  etabs.effect_table:
    title: {en: What each kind of omission could change, id: Yang dapat diubah oleh tiap jenis penyederhanaan}
    by: [kind]
    choices: [none, frame, layout]
    rows:
      steel: layout
      other_materials: layout
      shapes: layout
      stand_in_shapes: layout
      sloping: layout
      part_height: layout
      wall_openings: layout
      uncarried: layout
      doubled: layout
      upward_loads: layout
      unknown: layout
      springs: frame
      links: frame
      flexible_floors: frame
      stairs: frame
      releases: frame
      turned_beams: frame
      restraints: frame
      loose_feet: frame
      plane_frame: frame
      odd_loads: frame
      column_bars: none
      beam_bars: none
      ties: none
      bar_grades: none
      misnamed: none
      design_sections: none
      flanges: none
      ribs: none
      offsets: none
      weak_axis_releases: none
      brace_ends: none
      loose_joints: none
      buried_stories: none
      empty_stories: none
      renamed_stories: none
      at_base: none
      moved_loads: none
      added_mass: none
      taken_as_dead: none
      other_loads: none
      mass_options: none
      analyses: none
      hinges: none
      unmeshed: none
      slivers: none
      grid_lines: none
      other_records: none
