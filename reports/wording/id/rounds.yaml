"A batch neither evaluates a plan nor ranks by it. To compare the rounds, write this building's report with the command kokoh report.":
  "Batch tidak mengevaluasi rencana perkuatan dan tidak memakainya untuk peringkat. Untuk membandingkan tahap, buat laporan bangunan ini dengan perintah kokoh report."
"Capacity curves of the rounds, with their targets": "Kurva kapasitas tiap tahap beserta target perpindahannya"
"Concrete jacket": "Jaket beton"
"Concrete jacket on columns, {thickness} on each face, with {bars} bars and {ties} ties":
  "Jaket beton pada kolom, tebal {thickness} tiap sisi, tulangan {bars}, sengkang {ties}"
"Cut a gap between the infill and the frame, and brace the panel": "Buat celah antara dinding pengisi dan rangka, lalu beri pengaku pada dinding"
"Each curve, and its figures below, are of the run that loses strength soonest against its target. A target on the axis is not reached.":
  "Tiap kurva dan angkanya di bawah berasal dari dorongan yang paling awal kehilangan kekuatan terhadap targetnya. Target yang terletak pada sumbu tidak tercapai."
"Evaluating for the comparison: {name}": "Mengevaluasi untuk perbandingan: {name}"
"FRP on a beam": "FRP pada balok"
"FRP on a column": "FRP pada kolom"
"FRP on a wall": "FRP pada dinding"
"FRP on beams": "FRP pada balok"
"FRP on walls": "FRP pada dinding"
"FRP on columns": "FRP pada kolom"
"How the structure responds, round by round": "Respons struktur pada tiap tahap"
"In round {round}, members fail that were unknown before it or are new: {members}.":
  "Pada tahap {round}, komponen yang baru atau sebelumnya belum diketahui ternyata tidak memenuhi: {members}."
"Infill parted from the frame": "Dinding pengisi dipisahkan dari rangka"
"Infill removed": "Dinding pengisi dibongkar"
"Kokoh does not check the foundations. Have them checked for the added loads above: they may need work of their own.":
  "Kokoh tidak memeriksa fondasi. Periksa fondasi terhadap tambahan beban di atas: fondasi mungkin perlu diperkuat juga."
"Largest ratio of a member": "Rasio komponen terbesar"
"Members left unknown (U)": "Komponen yang belum diketahui (U)"
"Members that fail (NC)": "Komponen yang tidak memenuhi (NC)"
"Members that pass (C)": "Komponen yang memenuhi (C)"
"New concrete wall {mark}, in place of any infill": "Dinding geser baru {mark}, menggantikan dinding pengisi bila ada"
"Not drawn here: stories {stories}. The command kokoh plan --round {round} draws them.":
  "Tidak digambar di sini: tingkat {stories}. Perintah kokoh plan --round {round} menggambarnya."
"Nothing planned here is built. Each round includes the rounds before it.":
  "Semua yang direncanakan di sini belum dilaksanakan. Tiap tahap mencakup tahap sebelumnya."
"Of these, not failing in the column before": "Di antaranya, yang baru gagal pada tahap ini"
"Open items of round {round}": "Butir yang masih terbuka pada tahap {round}"
"Plan, round {round}": "Rencana, tahap {round}"
"Planned measure": "Tindakan yang direncanakan"
"Planned retrofit": "Rencana perkuatan"
"Quantities and foundation loads, with all the measures up to each round": "Volume pekerjaan dan beban fondasi, kumulatif sampai tiap tahap"
"Quantities and open items": "Volume pekerjaan dan butir yang masih terbuka"
"Round {round} is not shown to pass. To be settled: {causes}.": "Tahap {round} belum terbukti memenuhi. Yang perlu diselesaikan: {causes}."
"Round {round} makes members fail that passed before it: {members}.":
  "Tahap {round} membuat komponen yang semula memenuhi menjadi tidak memenuhi: {members}."
"R{round}": "T{round}"
"Still to be designed or checked": "Masih harus dirancang atau diperiksa"
"Take out the infill": "Bongkar dinding pengisi"
"The chapter “{title}” has a plan, which changes no verdict here.": "Bab “{title}” memuat suatu rencana, yang tidak mengubah hasil di sini."
"The cost is by the unit rates of the building file. Like the quantities, it leaves out foundations, finishes, services and lost use.":
  "Biaya dihitung dengan harga satuan pada berkas bangunan. Seperti volumenya, biaya ini tidak mencakup fondasi, finishing, utilitas, dan kerugian karena bangunan tidak terpakai."
"The objective and the failing members, round by round": "Sasaran kinerja dan komponen yang tidak memenuhi pada tiap tahap"
"The objective, by the members in Tier 3": "Sasaran kinerja, menurut komponen pada Tier 3"
"The performance objective, by all checks": "Sasaran kinerja, menurut semua pemeriksaan"
"The planned measures": "Tindakan perkuatan yang direncanakan"
"The quantities leave out foundations, finishes and services. A cost needs a unit rate in the building file for each kind of work.":
  "Volume ini tidak mencakup fondasi, finishing, dan utilitas. Biaya memerlukan harga satuan untuk tiap jenis pekerjaan pada berkas bangunan."
"The rest of this report judges the building as it stands.": "Bagian lain laporan ini menilai bangunan eksisting."
"The rest of this report judges the plan at round {round}.": "Bagian lain laporan ini menilai rencana pada tahap {round}."
"The rounds compared": "Perbandingan antartahap"
"These rounds have no column of their own, but count in the later ones: {rounds}.":
  "Tahap berikut tidak ditampilkan tersendiri, tetapi tercakup dalam tahap sesudahnya: {rounds}."
"This is a concept for an engineer to design": "Ini konsep yang masih harus dirancang oleh insinyur"
"This list is cut short. The Excel report has every measure.": "Daftar ini dipersingkat. Laporan Excel memuat semua tindakan."
"Members that fail in the pushover or in the linear procedure beside it":
  "Komponen yang tidak memenuhi pada pushover atau pada prosedur linear pendampingnya"
"{name}: higher modes call for a linear procedure beside the pushover, so the pushover passes no member. These fail in it: {members}.":
  "{name}: ragam tinggi mengharuskan prosedur linear mendampingi pushover, sehingga pushover saja tidak meloloskan komponen. Yang tidak memenuhi pada prosedur itu: {members}."
"In round {round} the members pass, but these checks fail or are in doubt: {checks}.":
  "Pada tahap {round} semua komponen memenuhi, tetapi pemeriksaan ini tidak memenuhi atau diragukan: {checks}."
"In round {round} the members pass. Tier 3 clears the building only once its open items, such as the foundations, are answered. Until then, what Tier 1 and Tier 2 found stands.":
  "Pada tahap {round} semua komponen memenuhi. Tier 3 baru meloloskan bangunan setelah butir terbukanya, seperti fondasi, dijawab. Sebelum itu, temuan Tier 1 dan Tier 2 tetap berlaku."
"In round {round}, members that failed before are unknown rather than mended: {count}. To be settled: {causes}.":
  "Pada tahap {round}, {count} komponen yang semula tidak memenuhi menjadi belum diketahui, belum terbukti teratasi. Yang perlu diselesaikan: {causes}."
"The run that is drawn": "Dorongan yang digambar"
"if built": "bila dilaksanakan"
"{analysis}. Each counts once, by its worst action at its worse hazard.":
  "{analysis}. Tiap komponen dihitung sekali, menurut aksi terburuknya pada bahaya seismik yang menentukan."
"{name}: Kokoh has no curve of its own.": "{name}: tidak ada kurva hasil analisis Kokoh."
"{name}: this cannot be evaluated": "{name}: tidak dapat dievaluasi"
"{plan}, with the measures up to round {round}": "{plan}, dengan perkuatan sampai tahap {round}"
"{tag} is planned for round {round}.": "{tag} berarti rencana tahap {round}."
"{what}: {wrap}, plies: {plies}": "{what}: {wrap}, {plies} lapis"
