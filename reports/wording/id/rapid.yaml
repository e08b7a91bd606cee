Rapid screening: Rapid screening
Rapid score: Skor rapid screening
"Coastlines: Natural Earth, public domain. They are good to a few kilometres, so a building on the shore may fall in the sea.": "Garis pantai: Natural Earth, domain publik. Ketelitiannya beberapa kilometer, sehingga bangunan di tepi pantai dapat tampak di laut."
The form needs a rapid screening. Add fema-p154 to the standards.: Formulir ini memerlukan rapid screening. Tambahkan fema-p154 pada standar.
The form is written as .pdf or .html.: Formulir ditulis sebagai .pdf atau .html.
The photograph cannot be read.: Foto tidak dapat dibaca.
No photograph: Tanpa foto
"Rapid visual screening: FEMA P-154, Level 1": "Rapid visual screening: FEMA P-154, Level 1"
A rapid screening sorts buildings for closer study. It is no certificate of safety. The scores come from second-hand copies of FEMA's forms.: Rapid screening memilah bangunan untuk dikaji lebih lanjut, dan bukan sertifikat keselamatan. Skornya diambil dari salinan formulir FEMA pada sumber sekunder.
Not known: Belum diketahui
"{value} (assumed)": "{value} (diasumsikan)"
The form has no score for this type or soil.: Formulir tidak memuat skor untuk tipe atau tanah ini.
Other hazards: Bahaya lain
"Still to be found: {facts}.": "Masih harus dicari: {facts}."
Commission a detailed evaluation, starting with the checklists of Tier 1.: Lakukan evaluasi rinci, dimulai dari checklist Tier 1.
