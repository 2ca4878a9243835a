version: 1
type: DHG-AO
title: Open hat unit with a hollow shaft
code: DHG-{size}-AO-{ratio}
source: ROBONICDRIVE size chart DHG-AO
include: [common/hat-open.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1:         [14,   19,   21,   29,   36,   46, 52]
      ØA2:         [20,   25,   30,   38,   45,   59, 64]
      ØA3:         [-,    -,    -,    40,   -,    60, 65]
      ØA4:         [20,   25,   30,   40,   45,   60, 65]
      ØA5:         [20,   25,   30,   40,   50,   60, 65]
      ØA6:         [24,   29,   34,   43,   50,   65, 70]
      A7:          [53,   56.5, 51.5, 55.5, 65.5, 79, 85]
      A8:          [13,   13,   13,   12.5, 13.5, 16, 19]
      A9:          [20.5, 24,   20.5, 24,   26,   35, 36]
      A10:         [19.5, 19.5, 18,   19,   26,   28, 30]
      A11:         [7,    7,    7,    7,    7,    10, 10]
      A12:         [7,    7,    8,    7,    12,   13, 13]
      A13:         [18,   18.5, 17,   18,   22,   27, 29]
      A14:         [17,   19.5, 17.5, 19.5, 21.5, 25, 27]
      A15:         [18,   18.5, 17,   18,   22,   27, 29]
      A16:         [3-M3, 3-M3, M3,   M3,   M3,   M4, M4]
      A17:         [-,    -,    6,    6,    6,    8,  8]
      A18 (P.C.D): [-,    -,    25.5, 33.5, 40.5, 52, 58]
      B1:          [53,   56.5, 51.5, 55.5, 65.5, 79, 85]
      B2:          [13.5, 14,   13,   11.5, 11.5, 15, 15]
      B3:          [23.5, 26.5, 29,   34,   42,   51, 56.5]
      B4:          [16,   16,   9.5,  10,   12,   13, 13.5]
      B5:          [7,    7.5,  8.5,  12,   15,   18, 20]
      B6:          [14.1, 16,   17.5, 18.7, 23.4, 29, 32]
      B7:          [2.4,  3,    3,    3.3,  3.6,  4,  4.5]
      B8:          [6,    6.5,  7.5,  10,   14,   17, 19]
    meanings:
      A1: Hollow shaft, bore
      A2: Hollow shaft, outside diameter at its ends
      A3: {meaning: A step of the shaft, evidence: assumed}
      A4: {meaning: Bearing seat at one end, evidence: assumed}
      A5: {meaning: Bearing seat at the other end, evidence: assumed}
      A6: {meaning: Shoulder of the shaft, evidence: assumed}
      A7: Hollow shaft, length
      A8: {meaning: Width of the cam, evidence: assumed}
      A9: {meaning: The shaft's end on the flexspline side to the cam, evidence: assumed}
      A10: {meaning: The shaft's other end to the cam, evidence: assumed}
      A11: {meaning: Length of one bearing seat, evidence: assumed}
      A12: {meaning: Length of the other bearing seat, evidence: assumed}
      A13: {meaning: A length along the shaft, evidence: assumed}
      A14: {meaning: A length along the shaft, evidence: assumed}
      A15: {meaning: A length along the shaft, evidence: assumed}
      A16: Threads of the shaft; radial at sizes 14 and 17, else in its end
      A17: Their depth; their number is not printed
      A18: Their pitch circle
      B1: Overall length
      B2: Overhang of the shaft on the circular spline side
      B3: Flexspline flange's face to the circular spline's outer face
      B4: Overhang of the shaft on the flexspline side
      B5: Far face of the bearing's outer ring to the circular spline's outer face
      B6: Bearing's outer ring, width
      B7: Flexspline flange, thickness
      B8: Circular spline, width; the threads D5 start below it
    corrections:
      - row: A3
        sizes: [40]
        printed: 59
        confidence: unresolvable
        reason: A3 equals A4 at sizes 25 and 45; the larger keeps the clearance.
  body:
    rows:
      mass_kg (g): [340, 630, 848, 1416, 2736, 4659, 6849]
  notes:
    source: ROBONICDRIVE Main Bearing Specification
    rows:
      bearing: No bearing row names this style. It has the body of DHG-AC and DHG-AK, whose row stands in.
stack_ups:
  - B1 = B2 + B3 + B4
  - B3 = B5 + B6 + B7
