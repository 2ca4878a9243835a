# The wave generator of PK and AK.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1:        [6 | 8,   8,    8 | 14,     14,   14 | 19,     19 | 24,     19 | 24]
      A2:         [2 | 3,   3,    3 | 5,      5,    5 | 6,       6 | 8,       6 | 8]
      A3:         [7 | 9.4, 9.4,  9.4 | 16.3, 16.3, 16.3 | 21.8, 21.8 | 27.3, 21.8 | 27.3]
      A4:         [2-M4,    2-M4, M4,         M5,   M5,          M5,          M6]
      A5 (P.C.D): [18,      22,   25,         32,   36,          50,          50]
      A6:         [10,      12.5, 13.5,       14.5, 16,          20,          20]
      A7:         [10.5,    13,   14,         16.3, 17.45,       22,          23]
      ØA8:        [14,      16,   21,         24,   30,          36,          36]
      A9:         [2.3,     4.2,  4.3,        6,    5,           7,           5]
    meanings:
      A1: {meaning: Input bore, evidence: printed}
      A2: {meaning: Keyway width, evidence: printed}
      A3: {meaning: Bore plus keyway depth, evidence: printed}
      A4: {meaning: Threads in the wave generator; the input section's table gives four from size 20 up, evidence: printed}
      A5: {meaning: Their pitch circle, evidence: printed}
      A6: {meaning: Length of the bore, evidence: assumed}
      A7: {meaning: Circular spline's outer face to the inner end of the bore, evidence: assumed}
      A8: {meaning: Outside diameter of the hub, evidence: assumed}
      A9: {meaning: Length of the hub's boss, evidence: assumed}
