# The size chart that DSF-MC and DSG-MC share.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1:        [8,       8,       8 | 11 | 14,       14,   14 | 19,            16 | 19,         19 | 24]
      A2:         [3,       3,       3 | 4 | 5,         5,    5 | 6,              5 | 6,           6 | 8]
      A3:         [9.4,     9.4,     9.4 | 12.7 | 16.3, 16.3, 16.3 | 21.8,        18.3 | 21.8,     21.8 | 27.3]
      A4:         [M4,      M4,      M4 | M5,           M5,   M5,                 M5,              M5 | M6]
      A5:         [4,       4,       4 | 5,             5,    5,                  5,               7]
      A6:         [27.5,    28.5,    31 | 34,           38,   43.5,               51,              57 | 61.5]
      A7:         [M3 | M4, M3 | M4, M4 | M5,           M5,   M4 | M5 | M6,       M5 | M6,         M6]
      A8 (P.C.D): [45 | 46, 45 | 46, 46 | 63 | 70,      70,   65 | 70 | 90 | 100, 70 | 90 | 98.43, 90 | 115]
      B1:         [52.5,    55.5,    58.5 | 61.5,       69.5, 81,                 92,              100]
      B2:         [25.5,    26.5,    30.5 | 33.5,       33.5, 36,                 41.5,            42]
      B3:         [27,      29,      28,                36,   45,                 50.5,            58]
      B4:         [18.5,    18.5,    20.5 | 23.5,       23.5, 24,                 25.5,            26]
      B5:         [7,       8,       10,                10,   12,                 16,              16]
      B6:         [4,       5,       6,                 6,    5,                  5,               6]
      ØC1:        [73,      79,      93,                107,  138,                160,             180]
      ØC2:        [30,      30,      30 | 40 | 50,      50,   36 | 50 | 70 | 80,  50 | 70 | 73,    70 | 95]
      ØC3:        [56,      63,      72,                86,   113,                127,             148]
      ØC4:        [31,      38,      45,                58,   78,                 90,              109.6]
      ØC5:        [11,      10,      14,                20,   26,                 32,              32]
      C6:         [9.4,     9.5,     9,                 12,   15.2,               5,               18.5]
    meanings:
      A1: {meaning: Input bore, evidence: printed}
      A2: {meaning: Keyway width, evidence: printed}
      A3: {meaning: Bore plus keyway depth, evidence: printed}
      A4: {meaning: Clamping screw of the collet, evidence: assumed}
      A5: Motor face to the collet's end
      A6: {meaning: Depth of the bore from the motor face, evidence: assumed}
      A7: Threads for the motor
      A8: Pitch circles for the motor
      B1: Overall length
      B2: Flange's mounting face to the motor face
      B3: Output face to the flange's mounting face
      B4: Motor adapter, length
      B5: Flange, width
      B6: Housing pilot, length
      C1: Flange, outside diameter
      C2: Recesses for the motor's pilot
      C3: Housing pilot
      C4: Turning output flange, outside diameter
      C5: Output centring bore
      C6: Depth of that bore
    corrections:
      - row: A3
        sizes: [20]
        confidence: unresolvable
        reason: For the 11 mm bore a standard keyway gives 12.8; this catalogue prints 12.7 throughout.
  body:
    rows:
      mass_kg (g): [633, 836, 1155, 1831, 3881, 5673, -]
    corrections:
      - row: mass_kg
        sizes: [40, 45]
        confidence: unresolvable
        reason: >-
          Six weights are printed for seven sizes. The sixth suits size 40, which leaves size 45 with none.
  notes:
    rows:
      bolts: >-
        No bolt table names this style. It has the holes and the housing of AC and AK, whose table stands in.
      motor_options: >-
        A7, A8 and C2 list options that the chart does not pair up. The adapter is made for the motor named in
        the order.
      motor_seal: Use a motor with a shaft seal, or grease reaches it.
stack_ups:
  - B1 = B2 + B3
  - B2 = B4 + B5
