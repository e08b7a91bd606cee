# Each unit is a factor and a product of units above it. The base units are kg, m, s and rad.
units:
  mm: 0.001 m
  cm: 0.01 m
  km: 1000 m
  inch: 0.0254 m
  ft: 12 inch
  minute: 60 s
  tonne: 1000 kg
  lbm: 0.45359237 kg
  gravity: 9.80665 m/s2
  gal: 0.01 m/s2
  N: 1 kg*m/s2
  kN: 1000 N
  MN: 1000 kN
  kgf: 1 kg*gravity
  tonf: 1000 kgf
  lb: 1 lbm*gravity
  kip: 1000 lb
  Pa: 1 N/m2
  kPa: 1000 Pa
  MPa: 1000 kPa
  GPa: 1000 MPa
  psi: 1 lb/inch2
  ksi: 1000 psi
  psf: 1 lb/ft2
  ksf: 1000 psf
  plf: 1 lb/ft
  deg: 0.017453292519943295 rad
  g: 1
  "%": 0.01

# Letter case does not matter.
spellings:
  m: [meter, meters, metre, metres]
  inch: [in, inches, inci]
  ft: [feet, foot, kaki]
  s: [sec, second, seconds, detik, dtk, det]
  minute: [min, menit]
  tonne: [tonnes]
  tonf: [tf]
  lb: [lbf, lbs]
  kip: [kips]
  deg: ["°", degree, degrees, derajat]
  rad: [radian, radians]
  kN*m: [kNm]
  N*mm: [Nmm]

# Where a force is wanted, as in kg/cm2, the mass stands for its weight; and the other way round.
weights: {kg: kgf, tonne: tonf, lbm: lb}

# Refused, with the units that could be meant.
ambiguous:
  ton: [tonf, tonne, kip]
  tons: [tonf, tonne, kip]
  t: [tonf, tonne]

# The result JSON has one unit for each dimension. Any other dimension is a product of kN, m and s.
result: [m, m2, m3, m4, s, kg, kN, MPa, kN/m, kN*m, kN/m3, m/s, m/s2, kg*m2, deg]

# Reports in US units: each SI unit and what stands for it.
us:
  mm: in
  cm: in
  m: ft
  mm2: in2
  cm2: in2
  m2: ft2
  m3: ft3
  mm3: in3
  cm3: in3
  mm4: in4
  cm4: in4
  m4: in4
  kg: lbm
  N: lb
  kN: kip
  kPa: psf
  kN/m2: psf
  MPa: psi
  kN/m: kip/ft
  kN*m: kip*ft
  kN/m3: lb/ft3
  m/s: ft/s
