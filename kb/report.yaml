defaults: {type: text, informative: true}

facts:
  report.engineer:
    title: {en: Engineer, id: Tenaga ahli}
  report.licence:
    title: {en: Licence number, id: Nomor lisensi}
  report.checker:
    title: {en: Checked by, id: Diperiksa oleh}
  report.client:
    title: {en: Client, id: Pemberi tugas}
  report.date:
    title: {en: Date, id: Tanggal}
  report.firm:
    title: {en: Firm, id: Perusahaan}
  report.logo:
    title: {en: Logo, id: Logo}
    help: {en: A PNG or JPEG in the building file's folder., id: Berkas PNG atau JPEG di folder berkas bangunan.}
    type: file
  report.documents:
    title: {en: Documents reviewed, id: Dokumen yang ditinjau}
    help: {en: "Drawings, soil reports and earlier evaluations, one a line.", id: "Gambar, laporan penyelidikan tanah, dan evaluasi terdahulu, satu tiap baris."}
  report.site_visit:
    title: {en: Site visit, id: Kunjungan lapangan}
    help: {en: "When, by whom, and what could not be seen.", id: "Kapan, oleh siapa, dan bagian yang tidak dapat dilihat."}
  report.material_tests:
    title: {en: Material tests, id: Pengujian material}
    help:
      en: Which tests were made, how many and where. No rule reads this text, so give their results as figures too.
      id: Jenis, jumlah, dan letak pengujian. Teks ini tidak dibaca aturan, jadi isikan juga hasilnya sebagai angka.
