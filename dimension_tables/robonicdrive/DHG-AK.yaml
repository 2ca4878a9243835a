version: 1
type: DHG-AK
title: Open hat unit with a keyway
code: DHG-{size}-AK-{ratio}
source: ROBONICDRIVE size chart DHG-AK
include: [common/keyway-hub.yaml, common/hat-open.yaml, common/hat-wall.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      A7: [10.5, 13,   14,   16.3, 17.45, 23, 23]
      B1: [23.5, 26.5, 29,   34,   42,    51, 56.5]
      B2: [7,    7.5,  8.5,  12,   15,    18, 20]
      B3: [14.1, 16,   17.5, 18.7, 23.4,  29, 32]
      B4: [2.4,  3,    3,    3.3,  3.6,   4,  4.5]
      B5: [6,    6.5,  7.5,  10,   14,    17, 19]
    meanings:
      A7: {meaning: Circular spline's outer face to the inner end of the bore, evidence: assumed}
      B1: Overall length
      B2: Far face of the bearing's outer ring to the circular spline's outer face
      B3: Bearing's outer ring, width
      B4: Flexspline flange, thickness
      B5: Circular spline, width; the threads D5 start below it
    corrections:
      - row: A2
        sizes: [14]
        printed: 3 | 3
        confidence: certain
        reason: The 6 mm bore has a 2 mm key in every other table, and its height of 7 fits no other.
      - row: A7
        sizes: [40, 45]
        printed: [23, 22]
        confidence: unresolvable
        reason: The other charts of this wave generator print 22 and 23. The larger stands for both.
  body:
    rows:
      mass_kg (g): [280, 567, 757, 1280, 2628, 4536, 6642]
stack_ups:
  - B1 = B2 + B3 + B4
