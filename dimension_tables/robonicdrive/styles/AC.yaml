# The size chart that DSF-AC and DSG-AC share.
version: 1
include: [../common/motor-side.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1: [8,    8,    8 | 11 | 14,       14,   14 | 19,     16 | 19,     19 | 24]
      A2:  [3,    3,    3 | 4 | 5,         5,    5 | 6,       5 | 6,       6 | 8]
      A3:  [9.4,  9.4,  9.4 | 12.7 | 16.3, 16.3, 16.3 | 21.8, 18.3 | 21.8, 21.8 | 27.3]
      A4:  [M4,   M4,   M4 | M5,           M5,   M5,          M5,          M5 | M6]
      ØA5: [23.5, 23.5, 23.5 | 26.5 | 31,  31,   34 | 38,     38,          38 | 48]
      A6:  [23.5, 24.5, 27 | 29,           33,   38.5,        46,          50 | 54.5]
      B1:  [48.5, 51.5, 54.5 | 56.5,       64.5, 76,          87,          93]
      B2:  [12.5, 12.5, 13.5 | 15.5,       15.5, 16,          16.5,        15]
      B3:  [36,   39,   41,                49,   60,          70.5,        78]
      B4:  [34,   37,   38,                46,   57,          66.5,        74]
      B5:  [7,    8,    10,                10,   12,          16,          16]
      B6:  [4,    5,    6,                 6,    5,           5,           6]
      ØC1: [73,   79,   93,                107,  138,         160,         180]
      ØC2: [38,   48,   56,                67,   90,          110,         124]
      ØC3: [56,   63,   72,                86,   113,         127,         148]
      ØC4: [31,   38,   45,                58,   78,          90,          109.6]
      ØC5: [11,   10,   14,                20,   26,          32,          32]
      C6:  [9.4,  9.5,  9,                 12,   15.2,        5,           18.5]
    meanings:
      A1: {meaning: Input bore, evidence: printed}
      A2: {meaning: Keyway width, evidence: printed}
      A3: {meaning: Bore plus keyway depth, evidence: printed}
      A4: {meaning: Clamping screw of the collet, evidence: assumed}
      A5: Collet, outside diameter
      A6: {meaning: Depth of the bore from the collet's end, evidence: assumed}
      B1: Overall length
      B2: Projection of the collet
      B3: Output face to the end of the motor-side pilot
      B4: Output face to the flange's motor-side face
      B5: Flange, width
      B6: Housing pilot, length
      C1: Flange, outside diameter
      C2: Motor-side pilot
      C3: Housing pilot
      C4: Turning output flange, outside diameter
      C5: Output centring bore
      C6: Depth of that bore
    corrections:
      - row: A2
        sizes: [40]
        printed: 6
        confidence: certain
        reason: Two bores share one printed keyway. The MC chart gives that of the 16 mm bore.
      - row: A3
        sizes: [40]
        printed: 21.8
        confidence: certain
        reason: Two bores share one printed keyway. The MC chart gives that of the 16 mm bore.
      - row: A3
        sizes: [20]
        confidence: unresolvable
        reason: For the 11 mm bore a standard keyway gives 12.8; this catalogue prints 12.7 throughout.
  body:
    rows:
      mass_kg (g): [555, 733, 1039, 1629, 3463, 5174, -]
    corrections:
      - row: mass_kg
        sizes: [40, 45]
        confidence: unresolvable
        reason: >-
          Six weights are printed for seven sizes. The sixth suits size 40, which leaves size 45 with none.
stack_ups:
  - B1 = B2 + B3
