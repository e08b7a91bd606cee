"PLANNED RETROFIT, ROUND {round}. This is not the building as it stands.":
  "RENCANA PERKUATAN, TAHAP {round}. Ini bukan bangunan eksisting."
"Write the number of a round, or `last`.": "Tulis nomor tahap, atau `last`."
"Give --round once for side B, or twice for A and B.":
  "Berikan --round sekali untuk sisi B, atau dua kali untuk A dan B."
"Judged": "Yang dinilai"
"Planned retrofit, round {round}": "Rencana perkuatan, tahap {round}"
"The building as it stands": "Bangunan eksisting"
"Write places such as A1, B1-B4 or B2:C3 (1), stories in brackets.":
  "Tulis tempat seperti A1, B1-B4, atau B2:C3 (1), dengan tingkat dalam kurung."
"`new_materials` describes only a part of the product. Add {keys}, or rule out {kind}.":
  "`new_materials` baru menjelaskan sebagian produk. Tambahkan {keys}, atau kecualikan {kind}."
"Measures of the kind {kind} cannot be priced without {names}. Give that, or rule the kind out with --without.":
  "Biaya perkuatan jenis {kind} tidak dapat dihitung tanpa {names}. Lengkapi, atau kecualikan jenis itu dengan --without."
"exact figures": "angka yang pasti"
"The search judges by ASCE 41. Add asce41-17 to `standards`.":
  "Pencarian menilai menurut ASCE 41. Tambahkan asce41-17 ke `standards`."
"The search needs the building's Tier 3 procedure: LSP, LDP or NSP. Add a line such as `{line}`.":
  "Pencarian memerlukan prosedur Tier 3 bangunan ini: LSP, LDP, atau NSP. Tambahkan baris seperti `{line}`."
"No retrofit can pass while {id} is NC. See why with `kokoh explain FILE {id}`.":
  "Tidak ada perkuatan yang dapat lolos selama {id} berstatus NC. Lihat sebabnya dengan `kokoh explain FILE {id}`."
"Some members cannot be judged, so no retrofit could be shown to pass. Give or settle: {names}.":
  "Sebagian komponen tidak dapat dinilai, sehingga tidak ada perkuatan yang dapat dibuktikan lolos. Lengkapi atau selesaikan: {names}."
"Pricing the measures": "Menghitung biaya perkuatan"
"Adding measures": "Menambah perkuatan"
"Looking for a cheaper design": "Mencari rancangan lebih murah"
"Leaving out each measure in turn": "Mencoba tanpa tiap perkuatan"
"There is no such folder to write in.": "Folder ini tidak ada atau tidak dapat ditulisi."
"This is a concept for an engineer to design, and no optimum: a cheaper one may exist.":
  "Ini konsep yang masih harus dirancang oleh insinyur, dan bukan optimum: mungkin ada yang lebih murah."
"passes at a cost of {cost}": "lolos dengan biaya {cost}"
"{count} members fail": "{count} komponen gagal"
"{stage}, analysis {number}. Best: {best}": "{stage}, analisis {number}. Terbaik: {best}"
"The search was interrupted. This is its best design so far, not confirmed.":
  "Pencarian dihentikan. Ini rancangan terbaiknya sejauh ini, belum dikonfirmasi."
"This does NOT meet the objective. It is the best that the search found.":
  "Ini TIDAK memenuhi sasaran kinerja. Inilah yang terbaik yang ditemukan pencarian."
"{state} {concept}": "{state} {concept}"
"The members already meet the objective by Tier 3, so no measure is proposed.":
  "Semua komponen sudah memenuhi sasaran kinerja menurut Tier 3, sehingga tidak ada perkuatan yang diusulkan."
"The objective is NOT met, and no allowed measure was found to help.":
  "Sasaran kinerja TIDAK terpenuhi, dan tidak ditemukan perkuatan yang diizinkan yang membantu."
"To see more: {command}": "Selengkapnya: {command}"
"It passed its analysis in the search. Some of its measures may be needless.":
  "Rancangan ini lolos analisis dalam pencarian. Sebagian perkuatannya mungkin tidak perlu."
"It does NOT meet the objective.": "Rancangan ini TIDAK memenuhi sasaran kinerja."
"The objective is NOT met. This is the best design that the search found.":
  "Sasaran kinerja TIDAK terpenuhi. Ini rancangan terbaik yang ditemukan pencarian."
"The largest ratio is {ratio}. The search made {count} analyses. {pruning}":
  "Rasio terbesar {ratio}. Pencarian menjalankan {count} analisis. {pruning}"
"It does not pass with any one row, jacket, wall, wrap or panel left out.":
  "Rancangan tidak lolos bila satu baris, jaket, dinding, lilitan, atau panel mana pun dihilangkan."
"Proposed measures": "Perkuatan yang diusulkan"
"Round {round}: {kind} at {places}, story {stories}": "Tahap {round}: {kind} di {places}, tingkat {stories}"
"Quantities and cost": "Volume dan biaya"
"Open items for the engineer": "Butir terbuka yang harus dijawab insinyur"
"No member is shown to fail, but {id} is {status}.":
  "Tidak ada komponen yang terbukti gagal, tetapi {id} berstatus {status}."
"Members that still fail: {count}": "Komponen yang masih gagal: {count}"
"The {count} planned rows of the file are not in the copy. To build on them, give --round.":
  "{count} baris rencana dalam berkas tidak disalin. Untuk melanjutkan dari rencana itu, berikan --round."
"These answers were about other measures, and are left out: {names}.":
  "Jawaban ini menyangkut perkuatan lain, sehingga tidak disalin: {names}."
"The copy has the file's data, but not its comments or formatting.":
  "Salinan memuat data berkas, tetapi tidak komentar atau formatnya."
"A design must pass under these doubts too. Settle them, and search again.":
  "Rancangan harus lolos juga dengan keraguan ini. Selesaikan keraguannya, lalu cari lagi."
"As written by the search, the members met the objective in its last round.":
  "Saat ditulis oleh pencarian, semua komponen memenuhi sasaran kinerja pada tahap terakhirnya."
"In round {round} the members meet the objective by Tier 3 ({procedure}), in a full evaluation.":
  "Pada tahap {round} semua komponen memenuhi sasaran kinerja menurut Tier 3 ({procedure}), dalam evaluasi lengkap."
"It does not pass with any one row, jacket or wall left out. Each wrap and panel was left out too: alone, or in a lot in which its own member failed.":
  "Rancangan tidak lolos bila satu baris, jaket, atau dinding mana pun dihilangkan. Tiap lilitan dan panel juga dicoba dihilangkan: sendiri, atau berkelompok dan komponennya sendiri ternyata gagal."
"By all checks, the recommendation is: {advice}.": "Menurut semua pemeriksaan, rekomendasinya: {advice}."
"Tier 3 clears the building only once the open items above are answered. Until then the report does not say that the objective is met, and what Tier 1 and Tier 2 found stands. {advice}":
  "Tier 3 baru meloloskan bangunan setelah butir terbuka di atas dijawab. Sebelum itu, laporan tidak menyatakan sasaran kinerja tercapai, dan temuan Tier 1 dan Tier 2 tetap berlaku. {advice}"
"No member of the layout fails. What does not pass is the analysis that the file lists, which Kokoh cannot repeat with a retrofit. Find out first why the two differ.":
  "Tidak ada komponen pada denah yang gagal. Yang tidak lolos adalah hasil analisis yang dicantumkan dalam berkas, dan Kokoh tidak dapat mengulangnya dengan perkuatan. Cari dahulu sebab perbedaan keduanya."
"Checks that fail or are in doubt:": "Pemeriksaan yang tidak memenuhi atau diragukan:"
"Every member passes.": "Semua komponen memenuhi."
"does not pass yet": "belum lolos"
