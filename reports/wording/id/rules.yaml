"{id} needs the parameter {name}.": "{id} memerlukan parameter {name}."
"{text} is not one of: {options}.": "{text} bukan salah satu dari: {options}."
"The key {key} is missing.": "Kunci {key} belum ada."
"{id}: expected {wanted}, got {found}.": "{id}: diharapkan {wanted}, diperoleh {found}."
"{id}: {fault}": "{id}: {fault}"
"No rule reads this fact.": "Tidak ada aturan yang membaca data ini."
"No checklist fills this check's parameters.":
  "Tidak ada checklist yang mengisi parameter pemeriksaan ini."
"{key} has no `{lang}` text.": "{key} tidak memiliki teks `{lang}`."
"A value would have over {most} cells.": "Sebuah nilai akan memiliki lebih dari {most} sel."
"The arguments do not fit in `{text}`.": "Argumen dalam `{text}` tidak sesuai."
"The name {name} is not known.{hint}": "Nama {name} tidak dikenal.{hint}"
"{table} has no value here. {gap}": "{table} tidak memiliki nilai di sini. {gap}"
"The iteration did not converge.": "Iterasi tidak konvergen."
"A formula has no value here, as in a division by zero.":
  "Sebuah rumus tidak bernilai di sini, misalnya karena pembagian dengan nol."
"unknown": "tidak diketahui"
"yes": "ya"
"no": "tidak"
"This is not valid YAML ({cause}). Check the indentation and the brackets from line {start} on, and put quotes round a text that holds a colon.":
  "Ini bukan YAML yang sah ({cause}). Periksa indentasi dan tanda kurung mulai baris {start}, dan beri tanda kutip pada teks yang memuat titik dua."
"The line is indented with a tab. Use spaces.":
  "Baris ini diindentasi dengan tab. Gunakan spasi."
"Inside brackets a comma separates values, so {text} would be read as two. Write a decimal point, or put the number in quotes.":
  "Di dalam kurung, koma memisahkan nilai, sehingga {text} akan terbaca sebagai dua nilai. Gunakan titik desimal, atau beri tanda kutip pada angkanya."
"The file holds over {most} values, aliases included.":
  "Berkas memuat lebih dari {most} nilai, termasuk alias."
"This is not plain text. Save it as UTF-8 text.":
  "Ini bukan teks biasa. Simpan sebagai teks UTF-8."
"This is nested over {most} deep.": "Susunan ini bersarang lebih dari {most} tingkat."
"The alias *{name} has no anchor above it.":
  "Alias *{name} tidak memiliki jangkar di atasnya."
"A second document starts here. Remove the `---`.":
  "Dokumen kedua dimulai di sini. Hapus `---`."
"YAML tags are not read. Put the text in quotes.":
  "Tag YAML tidak dibaca. Beri tanda kutip pada teksnya."
"A key must be a name.": "Kunci harus berupa nama."
"The key {key} is already on line {line}. Keep one of them.":
  "Kunci {key} sudah ada di baris {line}. Sisakan salah satu."
"This ends a chain of over {most} rules.": "Ini ujung rantai yang panjangnya lebih dari {most} aturan."
"These rules form a cycle: {path}.": "Aturan-aturan ini membentuk siklus: {path}."
"The formula gives {unit}. Declare a `unit`.":
  "Rumus menghasilkan {unit}. Nyatakan `unit`."
"The label {label} is there twice.": "Label {label} muncul dua kali."
"{name} already names a unit, a constant or an axis.":
  "{name} sudah menjadi nama satuan, konstanta, atau sumbu."
"{title}{where} is given as {given}; the other facts give {derived}.":
  "{title}{where} diisi {given}, sedangkan menurut data lain: {derived}."
"{title} is answered {answer}, but the facts give {computed}. The answer has no note, so {status} stands. Add a note that says why, or remove it.":
  "{title} dijawab {answer}, tetapi data menghasilkan {computed}. Jawaban tidak disertai catatan, sehingga yang berlaku {status}. Tambahkan catatan alasannya, atau hapus jawaban itu."
"{id} is already defined at {other}. To change it, put it under `replace`.":
  "{id} sudah didefinisikan di {other}. Untuk mengubahnya, letakkan di bawah `replace`."
"{id} belongs to {pack}. Name that pack under `extends` or `needs`.":
  "{id} milik {pack}. Sebutkan paket itu di `extends` atau `needs`."
"The formula repeats too much work. Name its parts as quantities.": "Rumus ini mengulang terlalu banyak perhitungan. Namai bagian-bagiannya sebagai besaran."
"This links to a file outside the pack. Copy the file here.": "Ini tautan ke berkas di luar paket. Salin berkasnya ke sini."
"{id} is not on this checklist.": "{id} tidak ada dalam checklist ini."
"{id} is no id. Write one like tier1.wall_shear.":
  "{id} bukan id. Tulis seperti tier1.wall_shear."
"The pack {pack} also replaces {key} of {id}. Let one pack extend the other.":
  "Paket {pack} juga mengganti {key} pada {id}. Buat salah satu paket memperluas yang lain."
"Format {found} is newer than this Kokoh reads. Upgrade Kokoh.":
  "Format {found} lebih baru daripada yang dapat dibaca Kokoh ini. Perbarui Kokoh."
"The key format is missing. Add the line `format: 1`.":
  "Kunci format belum ada. Tambahkan baris `format: 1`."
"A pack's id is lower-case letters, digits and dashes.":
  "Id paket terdiri atas huruf kecil, angka, dan tanda hubung."
"No pack is here: a pack is a folder with a pack.yaml.":
  "Tidak ada paket di sini: paket adalah folder yang berisi pack.yaml."
" The packs are: {names}. For one of your own, give its folder with `--rules`.":
  " Paket yang tersedia: {names}. Untuk paket sendiri, sebutkan foldernya dengan `--rules`."
"There is no pack {id}.{hint}": "Paket {id} tidak ada.{hint}"
"{first} and {second} are editions of one standard. List one of them.":
  "{first} dan {second} adalah edisi dari standar yang sama. Cantumkan salah satu."
"The pack has over {most} files.": "Paket memiliki lebih dari {most} berkas."
"The pack {id} is also in {other}. Give this one its own id, and let it extend the other.":
  "Paket {id} juga ada di {other}. Beri paket ini id sendiri, lalu buat ia memperluas paket itu."
"The pack {id} depends on itself.": "Paket {id} bergantung pada dirinya sendiri."
"{id} is a {kind}, which does not fit here.":
  "{id} berjenis {kind}, yang tidak sesuai di sini."
"The rules nest too deeply.": "Aturan bersarang terlalu dalam."
"{id} varies along {axes}. Name a label.": "{id} bervariasi menurut {axes}. Sebutkan labelnya."
"The rules need more work than the limit for one building allows.":
  "Aturan memerlukan perhitungan melebihi batas untuk satu bangunan."
" If it is the rest of a text with a comma, put that text in quotes.":
  " Jika ini lanjutan teks yang memuat koma, beri tanda kutip pada teks itu."
"The key {key} is not known.{hint}": "Kunci {key} tidak dikenal.{hint}"
"{text} is not a finite number. Write one such as 3.57.":
  "{text} bukan bilangan berhingga. Tulis misalnya 3,57."
"One value is expected here.": "Di sini diharapkan satu nilai."
"A mapping of `key: value` is expected here.":
  "Di sini diharapkan pasangan `kunci: nilai`."
"The columns must rise from left to right.":
  "Kolom harus naik dari kiri ke kanan."
"Only numbers can be interpolated. Add `between: step`.":
  "Hanya bilangan yang dapat diinterpolasi. Tambahkan `between: step`."
"This list needs {count} values.": "Daftar ini memerlukan {count} nilai."
"A formula cannot hold this: {what}.": "Rumus tidak boleh memuat ini: {what}."
"The formula is over {most} characters long.":
  "Panjang rumus lebih dari {most} karakter."
"A name is expected here, not {text}.": "Di sini diharapkan nama, bukan {text}."
"The formula cannot be read: {cause}.": "Rumus tidak dapat dibaca: {cause}."
"a plain number": "bilangan tanpa satuan"
"The types or dimensions differ in `{text}`: {left} against {right}.":
  "Jenis atau dimensi dalam `{text}` berbeda: {left} dan {right}."
"The unit {unit} does not fit. Use one like {example}.":
  "Satuan {unit} tidak sesuai. Gunakan satuan seperti {example}."
"This is a plain number. Remove the unit {unit}.":
  "Ini bilangan tanpa satuan. Hapus satuan {unit}."
"The unit {unit} can mean different things. Write one of: {options}.":
  "Satuan {unit} dapat berarti lebih dari satu hal. Tulis salah satu dari: {options}."
"The unit {unit} is not known.{hint}": "Satuan {unit} tidak dikenal.{hint}"
"The facts fail it, if it applies. A C needs a note.":
  "Jika berlaku, data menunjukkan tidak memenuhi. Jawaban C memerlukan catatan."
"all of": "semua dari"
"one of": "salah satu dari"
"where": "bila"
"then": "maka"
"otherwise": "selain itu"
"Cannot pass without": "Tidak dapat lolos tanpa"
"This list is empty.": "Daftar ini kosong."
"List the cases as `when` and `then`, and end with `otherwise`.": "Tulis tiap kasus dengan `when` dan `then`, lalu akhiri dengan `otherwise`."
"`otherwise` is the last entry of a list under `cases`.": "`otherwise` adalah butir terakhir dari daftar di bawah `cases`."
"It cannot pass until this holds: {need}.": "Belum dapat lolos sebelum hal ini terpenuhi: {need}."
"case: {test}": "kasus: {test}"
"not met: {test}": "tidak terpenuhi: {test}"
"still needs: {test}": "masih memerlukan: {test}"
"{id}: no example notices that {slip}, in `{field}`.": "{id}: tidak ada contoh yang menangkap bila {slip}, pada `{field}`."
"{old} becomes {new} in `{text}`": "{old} menjadi {new} dalam `{text}`"
"`{text}` is dropped": "`{text}` dihilangkan"
"Slips tried: {tried}. Not noticed: {left}.": "Kesalahan yang dicoba: {tried}. Tidak tertangkap: {left}."
