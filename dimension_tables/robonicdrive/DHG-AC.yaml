version: 1
type: DHG-AC
title: Open hat unit with a collet
code: DHG-{size}-AC-{ratio}
source: ROBONICDRIVE size chart DHG-AC
include: [common/hat-open.yaml, common/hat-wall.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1: [8,    8,    8 | 11 | 14,       14,   14 | 19,     19,   19]
      A2:  [3,    3,    3 | 4 | 5,         5,    5 | 6,       6,    6]
      A3:  [9.4,  9.4,  9.4 | 12.7 | 16.3, 16.3, 16.3 | 21.8, 21.8, 21.8]
      A4:  [M4,   M4,   M4 | M5,           M5,   M5,          M5,   M5]
      ØA5: [23.5, 23.5, 23.5 | 26.5 | 31,  31,   34 | 38,     38,   38]
      A6:  [22,   23,   25.5 | 27.5,       30,   32.5,        36.5, 38.5]
      B1:  [36,   39.5, 42.5 | 44.5,       49.5, 58,          67,   73]
      B2:  [12.5, 13,   13.5 | 15.5,       15.5, 16,          16,   16.5]
      B3:  [7,    7.5,  8.5,               12,   15,          18,   20]
      B4:  [14.1, 16,   17.5,              18.7, 23.4,        29,   32]
      B5:  [2.4,  3,    3,                 3.3,  3.6,         4,    4.5]
      B6:  [6,    6.5,  7.5,               10,   14,          17,   19]
    meanings:
      A1: {meaning: Input bore, evidence: printed}
      A2: {meaning: Keyway width, evidence: printed}
      A3: {meaning: Bore plus keyway depth, evidence: printed}
      A4: {meaning: Clamping screw of the collet, evidence: assumed}
      A5: Collet, outside diameter
      A6: {meaning: Depth of the bore from the collet's end, evidence: assumed}
      B1: Overall length
      B2: Projection of the collet
      B3: Far face of the bearing's outer ring to the circular spline's outer face
      B4: Bearing's outer ring, width
      B5: Flexspline flange, thickness
      B6: Circular spline, width; the threads D5 start below it
    corrections:
      - row: A3
        sizes: [20]
        confidence: unresolvable
        reason: For the 11 mm bore a standard keyway gives 12.8; this catalogue prints 12.7 throughout.
  body:
    rows:
      mass_kg (g): [312, 595, 811, 1328, 2707, 4628, 6732]
stack_ups:
  - B1 = B2 + B3 + B4 + B5
