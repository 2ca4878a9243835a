# The size chart that DSF-PC and DSG-PC share.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1: [8,    8,    8 | 11 | 14,       14,   14 | 19,     19,   19 | 24]
      A2:  [3,    3,    3 | 4 | 5,         5,    5 | 6,       6,    6 | 8]
      A3:  [9.4,  9.4,  9.4 | 12.7 | 16.3, 16.3, 16.3 | 21.8, 21.8, 21.8 | 27.3]
      A4:  [M4,   M4,   M4 | M5,           M5,   M5,          M5,   M5 | M6]
      ØA5: [23.5, 23.5, 23.5 | 26.5 | 31,  31,   34 | 38,     38,   38 | 48]
      A6:  [22,   23,   25.5 | 27.5,       30,   32.5,        36.5, 40.5]
      B1:  [36,   39,   42.5 | 44.5,       49.5, 58,          67.5, 72]
      B2:  [18.5, 19,   21 | 23,           25.5, 30,          33.5, 34]
      B3:  [17.5, 20,   21.5,              24,   28,          34,   38]
      B4:  [12.5, 12.5, 13.5 | 15.5,       15.5, 16,          16.5, 15]
      B5:  [6,    6.5,  7.5,               10,   14,          17,   19]
      B6:  [2,    2.5,  3,                 3,    3,           4,    4]
      B7:  [16.5, 19,   20.5,              23,   27,          33,   36.5]
      B8:  [2.4,  3,    3,                 3,    3.2,         4,    3.7]
    meanings:
      A1: {meaning: Input bore, evidence: printed}
      A2: {meaning: Keyway width, evidence: printed}
      A3: {meaning: Bore plus keyway depth, evidence: printed}
      A4: {meaning: Clamping screw of the collet, evidence: assumed}
      A5: Collet, outside diameter
      A6: {meaning: Depth of the bore from the collet's end, evidence: assumed}
      B1: Overall length
      B2: Circular spline's mounting face to the collet's end
      B3: Boss face to the circular spline's mounting face
      B4: Projection of the collet
      B5: Circular spline, width
      B6: Circular spline pilot, length
      B7: Inner wall, depth from the circular spline's mounting face
      B8: Flexspline boss, thickness
    corrections:
      - row: A5
        sizes: [20]
        printed: 23.5 | 26 | 31
        confidence: unresolvable
        reason: AC and DHG-AC print 26.5 for the 11 mm bore; the larger keeps the clearance.
      - row: A3
        sizes: [20]
        confidence: unresolvable
        reason: For the 11 mm bore a standard keyway gives 12.8; this catalogue prints 12.7 throughout.
  body:
    rows:
      mass_kg (g): [132, 195, 300, 495, 1018, -, -]
    corrections:
      - row: mass_kg
        sizes: [40, 45]
        printed: 3383
        confidence: unresolvable
        reason: >-
          Six weights are printed for seven sizes. The sixth is too heavy for size 40, and may be that of size
          45.
stack_ups:
  - B1 = B3 + B2
  - B2 = B5 + B4
