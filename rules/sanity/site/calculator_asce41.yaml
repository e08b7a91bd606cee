# The USGS gives the levels with their site coefficients in them, so none holds for another place or class.
with: [asce41-17]
when_given: [calculator]
defaults: {clause: Kokoh, evidence: unsure, shown: [C, NC]}

checks:
  sanity.calculator_site:
    title: {en: The USGS reply against the building's site, id: Jawaban USGS terhadap situs bangunan}
    statement:
      en: The reply is for the building's site class, and for a place within 0.02 degrees of it.
      id: Jawaban itu berlaku untuk kelas situs bangunan, dan untuk lokasi dalam jarak 0,02 derajat darinya.
    applies: calculator.service == "usgs"
    complies: [sanity.calculator_is_here, sanity.calculator_has_class]
    doubts: [site.ss, site.s1, site.sms, site.sm1, hazard.sxs, hazard.sx1]
    remedy:
      en: Ask the service for the building's own coordinates and site class, and import that reply.
      id: Minta data untuk koordinat dan kelas situs bangunan ini, lalu impor jawabannya.
    examples:
      - given: {calculator: &reply {service: usgs, class: D, latitude: 34, longitude: -118}, site: {class: D, latitude: 34, longitude: -118}}
        status: C
      - {given: {calculator: *reply, site: {class: E, latitude: 34, longitude: -118}}, status: NC}
      - {given: {calculator: *reply, site: {class: D, latitude: 35, longitude: -118}}, status: NC}
      - {given: {calculator.service: ministry}, status: N/A}
