# The size chart that DSF-PK and DSG-PK share.
version: 1
include: [../common/keyway-hub.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      B1: [23.5, 26.5, 29,   34, 42,  51, 57]
      B2: [6,    6.5,  7.5,  10, 14,  17, 19]
      B3: [17.5, 20,   21.5, 24, 28,  34, 38]
      B4: [2,    2.5,  3,    3,  3,   4,  4]
      B5: [16.5, 19,   20.5, 23, 27,  33, 36.5]
      B6: [2.4,  3,    3,    3,  3.2, 4,  3.7]
    meanings:
      B1: Overall length
      B2: Circular spline, width
      B3: Boss face to the circular spline's mounting face
      B4: Circular spline pilot, length
      B5: Inner wall, depth from the circular spline's mounting face
      B6: Flexspline boss, thickness
  body:
    rows:
      mass_kg (g): [100, 167, 246, 446, 938, -, -]
    corrections:
      - row: mass_kg
        sizes: [40, 45]
        printed: 3297
        confidence: unresolvable
        reason: >-
          Six weights are printed for seven sizes. The sixth is too heavy for size 40, and may be that of size
          45.
stack_ups:
  - B1 = B2 + B3
