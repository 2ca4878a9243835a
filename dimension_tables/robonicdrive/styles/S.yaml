# The size chart that DSF-S and DSG-S share.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1: [8,    11,   11,   14,  14,    19,    19]
      A2:  [3,    4,    4,    5,   5,     6,     6]
      A3:  [9.2,  12.5, 12.5, 16,  16,    21.5,  21.5]
      A4:  [M3,   M4,   M4,   M5,  M5,    M6,    M6]
      A5:  [7,    8,    8,    10,  10,    12,    12]
      A6:  [1,    1.5,  2.5,  2.5, 2.5,   2.5,   2.5]
      A7:  [10,   12,   15,   20,  20,    25,    25]
      A8:  [12,   16,   20,   25,  25,    30,    30]
      A9:  [1,    1,    1,    1,   1,     1,     1]
      B1:  [63.5, 70.5, 78,   94,  113.5, 129.5, 140]
      B2:  [36.5, 41.5, 50,   58,  68.5,  79,    82]
      B3:  [27,   29,   28,   36,  45,    50.5,  58]
      B4:  [29.5, 33.5, 40,   48,  56.5,  63,    66]
      B5:  [7,    8,    10,   10,  12,    16,    16]
      B6:  [4,    5,    6,    6,   5,     5,     5]
      ØC1: [73,   79,   93,   107, 138,   160,   180]
      ØC2: [56,   63,   72,   86,  113,   127,   148]
      ØC3: [31,   38,   45,   58,  78,    90,    109.6]
      ØC4: [11,   10,   14,   20,  26,    32,    32]
      C5:  [9.4,  9.5,  9,    12,  15.2,  5,     18.5]
    meanings:
      A1: Input shaft
      A2: Key width
      A3: Height over shaft and key
      A4: {meaning: Thread in the shaft's end, evidence: assumed}
      A5: {meaning: Its depth, evidence: assumed}
      A6: {meaning: Shaft's end to the key, evidence: assumed}
      A7: {meaning: Key length, evidence: assumed}
      A8: {meaning: Usable length of the shaft, evidence: assumed}
      A9: {meaning: "Shoulder of the shaft, beyond the cover", evidence: assumed}
      B1: Overall length
      B2: Flange's mounting face to the shaft's end
      B3: Output face to the flange's mounting face
      B4: Flange's input-side face to the shaft's end
      B5: Flange, width
      B6: Housing pilot, length
      C1: Flange, outside diameter
      C2: Housing pilot
      C3: Turning output flange, outside diameter
      C4: Output centring bore
      C5: Depth of that bore
    corrections:
      - row: B6
        sizes: [45]
        confidence: unresolvable
        reason: AC, AK and MC print 6 for this housing. Count on 5 of engagement, and leave room for 6.
  body:
    rows:
      mass_kg (g): [620, 818, 1125, 1842, 3972, 5882, -]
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
stack_ups:
  - B1 = B2 + B3
  - B2 = B4 + B5
