# The DHG units without covers: AC, AK and AO.
version: 1
include: [hat.yaml, unit-accuracy.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØC1: [70, 80, 90, 110, 142, 170, 190]
      ØC2: [50, 60, 70, 85,  110, 135, 155]
      ØC3: [70, 80, 90, 110, 142, 170, 190]
      ØC4: [48, 60, 70, 88,  114, 140, 158]
    meanings:
      C1: Bearing's outer ring, outside diameter
      C2: Circular spline, outside diameter
      C3: Flexspline flange, outside diameter
      C4: Flexspline flange, bore
  output_bearing:
    source: ROBONICDRIVE Main Bearing Specification
    rows:
      offset_mm: [10.3, 11.9, 12.0, 14.1, 15.9, 19.0, 20.5]
  friction:
    source: ROBONICDRIVE Characteristic of DHG
    corrections:
      - row: starting_torque_nm
        confidence: unresolvable
        reason: >-
          One table serves every DHG style. Its figures suit those with shaft seals, and are probably high for
          this one.
