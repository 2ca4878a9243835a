version: 1
type: DHG-O
title: Sealed hat unit with a hollow shaft
code: DHG-{size}-O-{ratio}
source: ROBONICDRIVE size chart DHG-O
include: [common/hollow-shaft.yaml, common/hat-sealed.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      B1:  [53,   56.5, 51.5, 55.5, 65.5, 79, 85]
      B2:  [20.5, 21.5, 21.5, 23.5, 26.5, 33, 35]
      B3:  [20.5, 23,   25,   26,   32,   38, 42]
      B4:  [-,    -,    5,    6,    7,    8,  8]
      B5:  [8,    8.5,  7,    6,    5,    7,  7]
      B6:  [11.5, 12,   13.5, 15.5, 20.5, 25, 27]
      B7:  [8,    8.5,  9,    8.5,  9.5,  13, 12]
      ØE1: [36,   45,   -,    -,    -,    -,  -]
      E2:  [6.5,  6.5,  -,    -,    -,    -,  -]
      E3:  [5.5,  5.5,  -,    -,    -,    -,  -]
      E4:  [2.5,  2.5,  -,    -,    -,    -,  -]
    meanings:
      B1: Overall length
      B2: Far face of the outer ring to the end on the circular spline side
      B3: Flexspline-side mounting face to the far face of the outer ring
      B4: Projection of the shaft on the flexspline side; E2 + E3 at sizes 14 and 17
      B5: Mounting face on the circular spline side to that end
      B6: Depth of the plain bore above the threads D5
      B7: Cover on the circular spline side, thickness
      E1: {meaning: Boss of a cover, evidence: assumed}
      E2: {meaning: Shaft beyond that boss, evidence: assumed}
      E3: {meaning: Length of that boss, evidence: assumed}
      E4: {meaning: Shaft's end to the radial threads, evidence: assumed}
  body:
    rows:
      mass_kg (g): [470, 808, 1168, 1709, 3500, 5983, 8254]
stack_ups:
  - B1 = B2 + B3 + B4
