checks:
  sni2847.concrete_strength:
    title: {en: Least concrete strength, id: Kuat tekan beton minimum}
    statement: {en: "Structural concrete has f'c of 17 MPa or more.", id: "Beton struktural memiliki f'c paling sedikit 17 MPa."}
    clause: 19.2.1.1
    evidence: corroborated
    complies: concrete.fc >= 17 * MPa
    remedy:
      en: Confirm the strength with cores, and jacket or replace the weak members.
      id: Pastikan kuat tekan dengan uji beton inti, lalu pasang jaket atau ganti komponen yang lemah.
    examples:
      - {given: {concrete.fc: K-225}, status: C}
      - {given: {concrete.fc: 17 MPa}, status: C}
      - {given: {concrete.fc: K-200}, status: NC}
      - {status: U}
  sni2847.special_concrete:
    title: {en: Concrete strength in special systems, id: Kuat tekan beton sistem khusus}
    statement:
      en: Special frames and walls have f'c of 21 MPa or more.
      id: Rangka dan dinding struktural khusus memiliki f'c paling sedikit 21 MPa.
    clause: 18.2.5; Table 19.2.1.1
    evidence: recalled
    applies: sni2847.special_frame or sni2847.special_wall
    complies: concrete.fc >= 21 * MPa
    remedy:
      en: Confirm the strength with cores, and evaluate the members at the measured strength.
      id: Pastikan kuat tekan dengan uji beton inti, lalu evaluasi komponen dengan kuat tekan terukur.
    examples:
      - {given: {sni2847.special_frame: true, concrete.fc: K-275}, status: C}
      - {given: {sni2847.special_wall: true, concrete.fc: 21 MPa}, status: C}
      - {given: {sni2847.special_frame: true, concrete.fc: K-250}, status: NC}
      - {given: {sni2847.special_frame: false, sni2847.special_wall: false, concrete.fc: K-250}, status: N/A}
  sni2847.bar_yield:
    title: {en: Grade of the longitudinal bars, id: Mutu tulangan memanjang}
    statement:
      en: Longitudinal bars of special frames and walls have a specified fy of 420 MPa or less.
      id: Tulangan memanjang rangka dan dinding khusus memiliki fy yang disyaratkan paling besar 420 MPa.
    clause: 18.2.6; 20.2.2
    evidence: recalled
    applies: sni2847.special_frame or sni2847.special_wall
    complies: rebar.fy <= 420 * MPa
    remedy:
      en: Test the bars for elongation and overstrength, and check shear and anchorage at their real strength.
      id: Uji regangan dan kuat lebih tulangan, lalu periksa geser dan pengangkuran pada kekuatan aktualnya.
    examples:
      - {given: {sni2847.special_frame: true, rebar.fy: U-39}, status: C}
      - {given: {sni2847.special_frame: true, rebar.fy: BjTS 420B}, status: C}
      - {given: {sni2847.special_wall: true, rebar.fy: BjTS 520}, status: NC}
      - {given: {sni2847: {special_frame: false, special_wall: false}}, status: N/A}
      - {given: {sni2847.special_frame: true, rebar.fy: 425 MPa}, status: NC}
  sni2847.tie_yield:
    title: {en: Grade of the shear steel, id: Mutu tulangan geser}
    statement:
      en: Bars that resist shear have a specified yield strength of 420 MPa or less.
      id: Tulangan penahan geser memiliki kuat leleh yang disyaratkan paling besar 420 MPa.
    clause: Table 20.2.2.4a
    evidence: corroborated
    applies: sni2847.frame or sni2847.walls
    complies: rebar.fyt <= 420 * MPa
    remedy: {en: Count on no more than 420 MPa in shear., id: Perhitungkan paling besar 420 MPa untuk kuat geser.}
    examples:
      - {given: {sni2847.frame: true, rebar.fyt: BjTP 280}, status: C}
      - {given: {sni2847.frame: true, rebar.fyt: 420 MPa}, status: C}
      - {given: {sni2847.frame: true, rebar.fyt: BjTS 520}, status: NC}
      - {given: {sni2847.frame: true, rebar.fy: 400 MPa}, status: U}
      - {given: {sni.system: steel_special_moment_frame}, status: N/A}
      - {given: {sni2847.frame: true, rebar.fyt: 425 MPa}, status: NC}
