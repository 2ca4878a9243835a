version: 1
type: DHG-S
title: Sealed hat unit with an input shaft
code: DHG-{size}-S-{ratio}
source: ROBONICDRIVE size chart DHG-S
include: [common/hat-sealed.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1: [8,    8,    10,   14,   14,   16,  19]
      A2:  [-,    -,    3,    5,    5,    5,   6]
      A3:  [-,    -,    11.2, 16,   16,   18,  21.5]
      A4:  [M3,   M3,   M3,   M5,   M5,   M5,  M6]
      A5:  [6,    6,    6,    10,   10,   10,  12]
      A6:  [14,   16,   20,   25,   25,   30,  30]
      A7:  [-,    -,    2.5,  2.5,  2.5,  2.5, 2.5]
      A8:  [-,    -,    15,   20,   20,   25,  25]
      B1:  [50.5, 56,   63.5, 72.5, 84.5, 100, 108]
      B2:  [15,   15.5, 17.5, 20.5, 26.5, 31,  35]
      B3:  [20.5, 23,   25,   26,   32,   38,  42]
      B4:  [15,   17.5, 21,   26,   26,   31,  31]
      B5:  [2.5,  3,    3,    3,    5,    5,   7]
      B6:  [11.5, 11.5, 13.5, 15.5, 20.5, 25,  27]
      B7:  [8,    8.5,  9,    8.5,  9.5,  13,  12]
    meanings:
      A1: Input shaft
      A2: Key width
      A3: Height over shaft and key
      A4: {meaning: Thread in the shaft's end, evidence: assumed}
      A5: {meaning: Its depth, evidence: assumed}
      A6: Usable length of the shaft
      A7: {meaning: Shaft's end to the key, evidence: assumed}
      A8: {meaning: Key length, evidence: assumed}
      B1: Overall length
      B2: Far face of the outer ring to the end of the pilot C3
      B3: Flexspline-side mounting face to the far face of the outer ring
      B4: Projection of the shaft on the flexspline side
      B5: Pilot C3, length
      B6: Depth of the plain bore above the threads D5
      B7: Cover on the circular spline side, thickness
    corrections:
      - row: B6
        sizes: [17]
        confidence: unresolvable
        reason: DHG-O prints 12. Each chart closes on its own.
  input_bearing:
    source: ROBONICDRIVE Maximum Load at Input Shaft
    rows:
      a_dynamic_rating_n: [5700, 6400, 7000, 7500, 11700, 17500, 17500]
      a_static_rating_n:  [1950, 2400, 2850, 3250, 5050,  7850,  7850]
      b_dynamic_rating_n: [2800, 2800, 2800, 5400, 7000,  11700, 12600]
      b_static_rating_n:  [910,  910,  910,  2250, 2850,  5050,  5850]
      a_mm:               [23,   25.0, 30.5, 36.0, 39.0,  46.5,  46.5]
      b_mm:               [23,   25.5, 27.5, 30.5, 37.0,  45.0,  50.5]
  body:
    rows:
      mass_kg (g): [450, 763, 1057, 1675, 3458, 5906, 8463]
stack_ups:
  - B1 = B2 + B3 + B4
