# A made-up clinic, screened from the street. `kokoh report examples/street.yaml -o form.pdf` writes its form.
format: 1
name: Example clinic, seen from the street
standards: [fema-p154]
building:
  address: Jalan Contoh 1
  country: Indonesia
  type: C1
  story_count: 5
  year_built: 1994
  risk_category: III
site: {class: SE, ss: 0.799, s1: 0.390}
rvs:
  era: between
  vertical_irregularity: none
  plan_irregularity: yes
  liquefaction: no
  landslide: no
  fault_rupture: no
  pounding: no
  falling_hazard: no
  damage: no
