# Rows shared by DSH-PO and DGH-PO. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    rows:               # 14    17    20    25    32    40
      average_input_rpm: [3500, 3500, 3500, 3500, 3500, 3000]

  body:
    rows:                 # 14     17     20     25     32    40
      inertia_kgm2 (1e-4): [0.033, 0.079, 0.193, 0.413, 1.69, 4.50]
      mass_kg:             [0.41,  0.57,  0.81,  1.31,  2.94, 5.1]
      sealed:              no
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    rows:        # 14       17         20           25           32           40
      ØA h6:      [50,      60,        70,          85,          110,         135]
      C:          [23.5,    26.5,      29,          34,          42,          51]
      D:          [7,       7.5,       8.5,         12,          15,          18]
      ØF h7:      [70,      80,        90,          110,         142,         170]
      ØG H7:      [48,      60,        70,          88,          114,         140]
      ØH:         [14,      18,        21,          26,          26,          32]
      I:          [0.4,     0.3,       0.1,         2.1,         2.5,         3.3]
      ØJ H7:      [6,       8,         9,           11,          14,          14]
      K Js9:      [-,       -,         3,           4,           5,           5]
      L:          [-,       -,         10.4 +0.1/0, 12.8 +0.1/0, 16.3 +0.1/0, 16.3 +0.1/0]
      N1:         [8,       12,        12,          12,          12,          12]
      ØN2:        [3.5,     3.5,       3.5,         4.5,         5.5,         6.6]
      O (P.C.D):  [64,      74,        84,          102,         132,         158]
      P1:         [2,       4,         4,           4,           4,           6]
      P2:         [M3,      M3,        M3,          M3,          M4,          M4]
      P3 (angle): [22.5°,   15°,       15°,         15°,         15°,         15°]
      Q1:         [8 of 12, 16 of 20,  16,          16,          16,          16]
      Q2:         [M3 x 5,  M3 x 6,    M3 x 6,      M4 x 7,      M5 x 8,      M6 x 10]
      Q3:         [3.5 x 6, 3.5 x 6.5, 3.5 x 7.5,   4.5 x 10,    5.5 x 14,    6.6 x 17]
      ØR:         [44,      54,        62,          77,          100,         122]
      S (angle):  [30°,     18°,       22.5°,       22.5°,       22.5°,       22.5°]
      T (angle):  [30°,     18°,       11.25°,      11.25°,      11.25°,      11.25°]
    meanings:
      A: Circular spline, outside diameter
      B: {meaning: Flexspline face to the outer end of the hub, evidence: derived}
      C: Flexspline face to the circular spline's outer face
      D: Bearing outer ring to the circular spline's outer face
      E: {meaning: "Hub, length", evidence: derived}
      F: Flange and bearing outer ring, outside diameter
      G: Flexspline flange, centring bore
      H: {meaning: "Hub, outside diameter", evidence: derived}
      I: {meaning: Axial offset of the wave generator; nothing is placed by it, evidence: assumed}
      J: {meaning: "Hub, bore", evidence: derived}
      K: {meaning: "Hub keyway, width", evidence: derived}
      L: {meaning: Hub bore plus keyway depth, evidence: derived}
      N1: Flexspline flange, number of holes
      N2: Flexspline flange, hole diameter
      O: Flexspline flange, pitch circle
      P1: Assembly screws with heads proud of the flexspline face, number
      P2: Assembly screws, thread
      P3: Assembly screws, angle from a flange hole
      Q1: Circular spline, number of threads
      Q2: Circular spline, thread and its depth below the plain bore
      Q3: Circular spline, plain bore before the thread
      R: Circular spline, pitch circle
      S: {meaning: "Circular spline, angle between threads", evidence: derived}
      T: {meaning: "Circular spline, angle to the first thread", evidence: assumed}

  installation_accuracy:
    rows:     # 14     17     20     25     32     40
      a:       [0.011, 0.015, 0.017, 0.024, 0.026, 0.026]
      b:       [0.017, 0.020, 0.020, 0.024, 0.024, 0.024]
      b_rigid: [0.008, 0.010, 0.010, 0.012, 0.012, 0.012]
      c:       [0.030, 0.034, 0.044, 0.047, 0.047, 0.05]
      c_rigid: [0.016, 0.018, 0.019, 0.022, 0.022, 0.022]
    meanings:
      a: Housing's mounting face, square to its bore
      b: Wave generator's shoulder, square to the housing's bore
      b_rigid: As b, with no Oldham coupling
      c: Input shaft, concentric with the housing's bore
      c_rigid: As c, with no Oldham coupling
    corrections:
      - row: b
        sizes: [40]
        confidence: unresolvable
        reason: The cup units allow more; the tighter figure is kept.
      - row: c
        sizes: [32, 40]
        confidence: unresolvable
        reason: The cup units allow more; the tighter figure is kept.
      - row: c_rigid
        sizes: [40]
        confidence: unresolvable
        reason: The cup units allow more; the tighter figure is kept.
