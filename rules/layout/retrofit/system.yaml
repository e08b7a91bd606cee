# A plan that gives a frame its first concrete walls changes its system.
with: [sni1726]

facts:
  sni.planned_system:
    title: {en: Seismic system along the planned walls, id: Sistem penahan gempa searah dinding yang direncanakan}
    help:
      en: One of the systems of sni.system, such as rc_special_wall. It counts only in a planned round.
      id: Salah satu sistem pada sni.system, misalnya rc_special_wall. Hanya berlaku pada tahap rencana.
    type: text
    axes: [direction]
    informative: true
