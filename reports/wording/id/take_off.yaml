"`none` clears nothing at {place}. It clears whole bays, points or slabs that an earlier row placed.": "`none` tidak mengosongkan apa pun di {place}. Yang dapat dikosongkan adalah bentang, titik, atau pelat utuh dari baris sebelumnya."
"The slab {place} rests on nothing: a corner is over {most} m from any column, wall or beam end.": "Pelat {place} tidak bertumpuan: salah satu sudutnya berjarak lebih dari {most} m dari kolom, dinding, atau ujung balok mana pun."
"{place} names no place.": "{place} tidak menunjuk letak apa pun."
"{title} could not be worked out, so what rests on it is U. {reason}": "{title} tidak dapat dihitung, sehingga hasil yang bergantung padanya berstatus U. {reason}"
