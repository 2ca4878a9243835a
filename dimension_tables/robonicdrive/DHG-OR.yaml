version: 1
type: DHG-OR
title: Sealed hat unit with a hollow shaft, driven from the circular spline side
code: DHG-{size}-OR-{ratio}
source: ROBONICDRIVE size chart DHG-OR
include: [common/hollow-shaft.yaml, common/hat-sealed.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      B1:  [53,   56.5, 51.5, 55.5, 65.5, 79, 85]
      B2:  [26.5, 27,   25.5, 28.5, 32.5, 40, 42]
      B3:  [20.5, 23,   25,   26,   32,   38, 42]
      B4:  [-,    -,    1,    1,    1,    1,  1]
      B5:  [14,   14,   11,   11,   11,   14, 14]
      B6:  [11.5, 12,   13.5, 15.5, 20.5, 25, 27]
      B7:  [8,    8.5,  9,    8.5,  9.5,  13, 12]
      B8:  [-,    -,    5,    6,    7,    8,  8]
      ØE1: [36,   45,   -,    -,    -,    -,  -]
      E2:  [6.5,  6.5,  -,    -,    -,    -,  -]
      E3:  [7.5,  7.5,  -,    -,    -,    -,  -]
      E4:  [2.5,  2.5,  -,    -,    -,    -,  -]
    meanings:
      B1: Overall length
      B2: Far face of the outer ring to the shaft's end on the circular spline side
      B3: Flexspline-side mounting face to the far face of the outer ring
      B4: Projection of the shaft on the flexspline side
      B5: Mounting face on the circular spline side to the shaft's end
      B6: Depth of the plain bore above the threads D5
      B7: Cover on the circular spline side, thickness
      B8: Projection of the shaft beyond the pilot C3
      E1: {meaning: Boss of a cover, evidence: assumed}
      E2: {meaning: Shaft beyond that boss, evidence: assumed}
      E3: {meaning: Length of that boss, evidence: assumed}
      E4: {meaning: Shaft's end to the radial threads, evidence: assumed}
  notes:
    rows:
      bearings: The bearing tables name DHG-O, of which this is the right-shaft version.
stack_ups:
  - B1 = B2 + B3 + B4
