# What every edition of SNI 1726 asks for, so that one building file serves them all.
facts:
  building.occupancy:
    title: {en: Occupancy, id: Jenis pemanfaatan}
    help:
      en: Under SNI 1726 it sets the risk category. For mixed use, give the most important one.
      id: Menurut SNI 1726, ini menentukan kategori risiko. Untuk fungsi campuran, isi yang paling penting.
    choices:
      agricultural: {en: Farm building, id: Fasilitas pertanian, also: [pertanian]}
      temporary: {en: Temporary facility, id: Fasilitas sementara, also: [sementara]}
      storage: {en: Store or guard house, id: Gudang penyimpanan atau rumah jaga, also: [gudang]}
      residential: {en: House or apartments, id: Perumahan atau rumah susun, also: [hunian, apartemen]}
      commercial: {en: "Shop-house, market or mall", id: "Ruko, pasar atau pusat perbelanjaan", also: [ruko, pasar]}
      office: {en: Office, id: Perkantoran, also: [kantor]}
      industrial: {en: Factory, id: Pabrik, also: [pabrik]}
      assembly: {en: "Cinema, assembly hall or stadium", id: "Bioskop, gedung pertemuan atau stadion"}
      care_home: {en: Child care or home for the elderly, id: Penitipan anak atau panti jompo}
      prison: {en: Prison, id: Penjara, also: [penjara]}
      clinic:
        en: Health facility with no surgery or emergency unit
        id: Fasilitas kesehatan tanpa unit bedah dan unit gawat darurat
        also: [klinik]
      hospital:
        en: Hospital or health facility with surgery or an emergency unit
        id: Rumah sakit atau fasilitas kesehatan dengan unit bedah atau unit gawat darurat
        also: [rumah sakit]
      school: {en: School or other educational facility, id: Sekolah atau fasilitas pendidikan, also: [sekolah, kampus, university]}
      worship: {en: Place of worship, id: Rumah ibadah, also: [rumah ibadah]}
      monument: {en: Monumental building, id: Bangunan monumental, also: [monumen]}
      emergency:
        en: Fire, ambulance or police station, shelter, emergency centre or its utilities
        id: Pos pemadam, ambulans atau polisi, tempat perlindungan, pusat tanggap darurat atau utilitasnya
  sni.system:
    title: {en: Seismic force-resisting system, id: Sistem pemikul gaya seismik}
    help:
      en: >-
        It may differ between x and y. With several systems in one direction, give the one with the lowest R.
        For a system that is not listed, choose “Another system” and give its factors.
      id: >-
        Sistem arah x dan y boleh berbeda. Bila ada beberapa sistem dalam satu arah, isi yang R-nya terkecil.
        Untuk sistem di luar daftar, pilih “Sistem lain” dan isi faktor-faktornya.
    axes: [direction]
    choices:
      bearing_rc_special_wall: {en: Special RC bearing walls, id: Dinding penumpu beton bertulang khusus}
      bearing_rc_ordinary_wall: {en: Ordinary RC bearing walls, id: Dinding penumpu beton bertulang biasa}
      plain_masonry_wall: {en: Plain masonry shear walls, id: Dinding geser batu bata polos}
      steel_eccentric_bracing: {en: Steel frame with eccentric bracing, id: Rangka baja dengan bresing eksentris}
      steel_special_bracing: {en: Steel frame with special concentric bracing, id: Rangka baja dengan bresing konsentris khusus}
      steel_ordinary_bracing: {en: Steel frame with ordinary concentric bracing, id: Rangka baja dengan bresing konsentris biasa}
      rc_special_wall: {en: Building frame with special RC walls, id: Rangka bangunan dengan dinding geser beton bertulang khusus}
      rc_ordinary_wall: {en: Building frame with ordinary RC walls, id: Rangka bangunan dengan dinding geser beton bertulang biasa}
      steel_restrained_bracing: {en: Steel frame with buckling-restrained bracing, id: Rangka baja dengan bresing terkekang terhadap tekuk}
      steel_plate_wall: {en: Special steel plate shear walls, id: Dinding geser pelat baja khusus}
      steel_special_moment_frame: {en: Special steel moment frame, id: Rangka baja pemikul momen khusus}
      steel_truss_moment_frame: {en: Special steel truss moment frame, id: Rangka batang baja pemikul momen khusus}
      steel_intermediate_moment_frame: {en: Intermediate steel moment frame, id: Rangka baja pemikul momen menengah}
      steel_ordinary_moment_frame: {en: Ordinary steel moment frame, id: Rangka baja pemikul momen biasa}
      rc_special_moment_frame: {en: Special RC moment frame, id: Rangka beton bertulang pemikul momen khusus (SRPMK), also: [SRPMK]}
      rc_intermediate_moment_frame: {en: Intermediate RC moment frame, id: Rangka beton bertulang pemikul momen menengah (SRPMM), also: [SRPMM]}
      rc_ordinary_moment_frame: {en: Ordinary RC moment frame, id: Rangka beton bertulang pemikul momen biasa (SRPMB), also: [SRPMB]}
      dual_steel_eccentric_bracing:
        en: Dual system, special frame and eccentric bracing
        id: Sistem ganda, rangka khusus dan bresing eksentris
      dual_steel_special_bracing:
        en: Dual system, special frame and special concentric bracing
        id: Sistem ganda, rangka khusus dan bresing konsentris khusus
      dual_rc_special_wall:
        en: Dual system, special frame and special RC walls
        id: Sistem ganda, rangka khusus dan dinding geser beton bertulang khusus
      dual_rc_ordinary_wall:
        en: Dual system, special frame and ordinary RC walls
        id: Sistem ganda, rangka khusus dan dinding geser beton bertulang biasa
      dual_steel_restrained_bracing:
        en: Dual system, special frame and buckling-restrained bracing
        id: Sistem ganda, rangka khusus dan bresing terkekang terhadap tekuk
      dual_intermediate_steel_special_bracing:
        en: Dual system, intermediate frame and special concentric bracing
        id: Sistem ganda, rangka menengah dan bresing konsentris khusus
      dual_intermediate_rc_special_wall:
        en: Dual system, intermediate frame and special RC walls
        id: Sistem ganda, rangka menengah dan dinding geser beton bertulang khusus
      dual_intermediate_rc_ordinary_wall:
        en: Dual system, intermediate frame and ordinary RC walls
        id: Sistem ganda, rangka menengah dan dinding geser beton bertulang biasa
      rc_interactive_frame_wall: {en: Ordinary RC frame and walls acting together, id: Sistem interaktif rangka dan dinding geser beton bertulang biasa}
      steel_undetailed: {en: Steel without seismic detailing, id: Sistem baja tanpa pendetailan seismik}
      other: {en: Another system, id: Sistem lain, also: [lainnya]}
  sni.analysis_method:
    title: {en: Analysis behind the design results, id: Metode analisis untuk hasil desain}
    choices:
      static: {en: Equivalent lateral force, id: Gaya lateral ekivalen, also: [elf, statik]}
      modal: {en: Modal response spectrum, id: Spektrum respons ragam, also: [rsa, ragam]}
      history: {en: Response history, id: Riwayat waktu, also: [riwayat waktu]}
  sni.forces_scaled:
    title: {en: The model's forces were scaled up as required, id: Gaya pada model sudah diskalakan sesuai ketentuan}
    help:
      en: True where `design.base_shear` is the figure before scaling, and the other results come after it.
      id: Isi true bila `design.base_shear` adalah nilai sebelum penskalaan, dan hasil lainnya sesudah penskalaan.
    type: boolean
    axes: [direction]
  sni.p_delta_included:
    title: {en: The model includes P-delta effects, id: Model sudah memperhitungkan pengaruh P-delta}
    type: boolean
  sni.model_eccentricity:
    title: {en: Accidental eccentricity used in the model, id: Eksentrisitas tak terduga yang dipakai pada model}
    help: {en: As a fraction of the plan dimension across the force., id: Sebagai fraksi ukuran denah yang tegak lurus arah gaya.}
    axes: [direction, story]
    max: 1
    plausible: [0, 0.2]
  sni.frame_strength:
    title: {en: Story shear that the moment frames can resist alone, id: Geser tingkat yang mampu dipikul rangka momen sendiri}
    unit: kN
    axes: [direction, story]
    plausible: [5 kN, 1000000 kN]
  sni.corner_projection:
    title: {en: Plan projection beyond a re-entrant corner, id: Proyeksi denah dari sudut dalam}
    help:
      en: Both projections of the worst corner, along x and y. Give 0 m where the plan has no such corner.
      id: Kedua proyeksi pada sudut terburuk, searah x dan y. Isi 0 m bila denah tidak memiliki sudut dalam.
    unit: m
    axes: [direction]
    plausible: [0 m, 200 m]
  sni.opening_ratio:
    title: {en: Open share of the floor's gross area, id: Rasio bukaan terhadap luas bruto lantai}
    axes: [story]
    max: 1
    plausible: [0, 0.9]
  sni.out_of_plane_offset:
    title: {en: Out-of-plane offset (horizontal type 4), id: Pergeseran tegak lurus bidang (horizontal tipe 4)}
    help:
      en: A wall, frame or brace of the seismic system shifts out of its plane from one story to the next.
      id: Dinding, rangka atau bresing pemikul gaya seismik bergeser keluar bidangnya antartingkat.
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: otherwise(sni.tier1_finding("offset"), unknown())
    examples:
      - {value: unknown}
  sni.nonparallel_system:
    title: {en: Non-parallel system (horizontal type 5), id: Sistem nonparalel (horizontal tipe 5)}
    help:
      en: A wall, frame or brace of the seismic system runs askew to the two main axes.
      id: Ada dinding, rangka atau bresing pemikul gaya seismik yang tidak sejajar dengan kedua sumbu utama.
    type: boolean
  sni.in_plane_offset:
    title: {en: In-plane discontinuity (vertical type 4), id: Diskontinuitas bidang (vertikal tipe 4)}
    help:
      en: An element of the seismic system shifts in its plane by more than its length, or stands on a less stiff one.
      id: Elemen pemikul gaya seismik bergeser dalam bidangnya melebihi panjangnya, atau bertumpu pada elemen yang kurang kaku.
    type: boolean
    clause: Kokoh
    evidence: corroborated
    formula: otherwise(sni.tier1_finding("offset"), unknown())
    examples:
      - {value: unknown}
  sni.neighbour:
    title: {en: What the building could strike, id: Yang dapat terbentur oleh bangunan}
    help:
      en: The nearest thing in the direction. Choose “Nothing” where the building stands well clear, as it does at 20 m.
      id: Yang terdekat pada arah tinjauan. Pilih “Tidak ada” bila bangunan berdiri jauh dari keduanya, misalnya 20 m.
    axes: [direction]
    choices:
      none: {en: Nothing, id: Tidak ada, also: [tidak ada]}
      building: {en: Another building or block, id: Gedung atau blok lain, also: [gedung]}
      property_line: {en: The property line, id: Batas lahan, also: [batas lahan]}
    clause: Kokoh
    evidence: corroborated
    formula: >-
      "building" if known(sni.tier1_gap()) else unknown()
    tolerance: any  # sanity.neighbour compares the two
    examples:
      - {value: unknown}
  sni.gap:
    title: {en: Clear distance to the neighbour or property line, id: Jarak bersih ke gedung sebelah atau batas lahan}
    unit: mm
    axes: [direction]
    plausible: [0 mm, 20000 mm]
    clause: Kokoh
    evidence: corroborated
    formula: otherwise(sni.tier1_gap(), unknown()) if if_unknown(sni.neighbour == "building", false) else unknown()
    examples:
      - {given: {sni.neighbour: property_line}, value: unknown}
  sni.neighbour_displacement:
    title: {en: Largest inelastic displacement of the neighbour, id: Perpindahan inelastik maksimum gedung sebelah}
    symbol: δM2
    unit: mm
    axes: [direction]
    plausible: [2 mm, 3000 mm]
