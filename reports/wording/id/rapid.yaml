Rapid screening: Rapid screening
Rapid score: Skor rapid screening
"Coastlines: Natural Earth, public domain. They are good to a few kilometres, so a building on the shore may fall in the sea.": "Garis pantai: Natural Earth, domain publik. Ketelitiannya beberapa kilometer, sehingga bangunan di tepi pantai dapat tampak di laut."
