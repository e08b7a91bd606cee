# The tube or pipe of the quick check against the table of steel sections.
with: [asce41-17]
when_given: [steel_section]
defaults: {clause: Kokoh, evidence: unsure, shown: [NC]}

checks:
  sanity.brace_listed:
    title: {en: The most slender brace is among the sections, id: Bresing paling langsing tercantum dalam daftar profil}
    statement:
      en: Some brace in the table of steel sections has at least 90% of the d/t that is given for the quick check.
      id: Dalam daftar profil baja ada bresing dengan d/t paling sedikit 90% dari yang diisikan untuk quick check.
    applies: brace.kind in ("tube", "pipe") and any(steel_section.role == "brace", over=steel_section)
    complies: >-
      any(steel_section.role == "brace" and max(steel_section.depth, if_unknown(steel_section.width, 0 * mm)) / steel_section.thickness
      >= 0.9 * brace.depth / brace.thickness, over=steel_section)
    doubts:
      - steel_section.thickness: >-
          steel_section.depth / max(brace.depth / brace.thickness, over=(direction, story))
          if steel_section.role == "brace" else steel_section.thickness
    remedy: {en: List every brace section., id: Cantumkan semua profil bresing.}
    examples:
      - given: {brace: &tube {kind: tube, depth: 200 mm, thickness: 5 mm}, steel_sections: [{name: A, role: brace, depth: 181 mm, thickness: 5 mm}]}
        status: C
      - given: {brace: *tube, steel_sections: [{name: A, role: brace, depth: 179 mm, thickness: 5 mm}, {name: B, role: beam, depth: 600 mm, thickness: 9 mm}]}
        status: NC
      - {given: {brace: *tube, steel_sections: [{name: B, role: beam}]}, status: N/A}
      - {given: {brace.kind: other, steel_sections: [{name: A, role: brace}]}, status: N/A}
