# The size chart that DSF-AK and DSG-AK share.
version: 1
include: [../common/keyway-hub.yaml, ../common/motor-side.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      B1:  [36,  39,  41, 49,  60,   70.5, 78]
      B2:  [34,  37,  38, 46,  57,   66.5, 74]
      B3:  [7,   8,   10, 10,  12,   16,   16]
      B4:  [4,   5,   6,  6,   5,    5,    6]
      ØC1: [73,  79,  93, 107, 138,  160,  180]
      ØC2: [38,  48,  56, 67,  90,   110,  124]
      ØC3: [56,  63,  72, 86,  113,  127,  148]
      ØC4: [31,  38,  45, 58,  78,   90,   109.6]
      ØC5: [11,  10,  14, 20,  26,   32,   32]
      C6:  [9.4, 9.5, 9,  12,  15.2, 5,    18.5]
    meanings:
      B1: Overall length, to the end of the motor-side pilot
      B2: Output face to the flange's motor-side face
      B3: Flange, width
      B4: Housing pilot, length
      C1: Flange, outside diameter
      C2: Motor-side pilot
      C3: Housing pilot
      C4: Turning output flange, outside diameter
      C5: Output centring bore
      C6: Depth of that bore
  body:
    rows:
      mass_kg (g): [523, 705, 985, 1581, 3383, 5084, -]
    corrections:
      - row: mass_kg
        sizes: [40, 45]
        confidence: unresolvable
        reason: >-
          Six weights are printed for seven sizes. The sixth suits size 40, which leaves size 45 with none.
