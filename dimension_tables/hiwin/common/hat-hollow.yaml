# Rows shared by DSH-PH and DGH-PH. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
stack_ups:
  - B = C1 + C2 + C3
tables:

  ratings:
    rows:               # 14    17    20    25    32    40
      average_input_rpm: [3500, 3500, 3500, 3500, 3500, 3000]

  body:
    rows:                 # 14     17     20     25     32    40
      inertia_kgm2 (1e-4): [0.091, 0.193, 0.404, 1.070, 2.85, 9.28]
      mass_kg:             [0.45,  0.63,  0.89,  1.44,  3.1,  5.4]
      sealed:              no
      hollow_bore_mm:      [14,    19,    21,    29,    36,   46]
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    rows:        # 14           17           20           25           32           40
      ØA h6:      [50,          60,          70,          85,          110,         135]
      B:          [52.5 0/-0.1, 56.5 0/-0.1, 51.5 0/-0.1, 55.5 0/-0.1, 65.5 0/-0.1, 79 0/-0.1]
      C2:         [23.5,        26.5,        29,          34,          42,          51]
      C3:         [13,          14,          13,          11.5,        11.5,        15]
      D:          [2.5,         2.5,         -,           -,           -,           -]
      E:          [7,           7.5,         8.5,         12,          15,          18]
      ØF h7:      [70,          80,          90,          110,         142,         170]
      ØG H7:      [48,          60,          70,          88,          114,         140]
      ØH h7:      [20,          25,          30,          38,          45,          59]
      ØI H7:      [14,          19,          21,          29,          36,          46]
      ØJ f7:      [20,          25,          30,          38,          45,          59]
      ØK H7:      [14,          19,          21,          29,          36,          46]
      L1:         [3,           3,           6,           6,           6,           6]
      L2:         [M3,          M3,          M3 x 6,      M3 x 6,      M3 x 6,      M4 x 8]
      M (P.C.D):  [-,           -,           25.5,        33.5,        40.5,        52]
      N1:         [8,           12,          12,          12,          12,          12]
      ØN2:        [3.5,         3.5,         3.5,         4.5,         5.5,         6.6]
      O (P.C.D):  [64,          74,          84,          102,         132,         158]
      P1:         [2,           4,           4,           4,           4,           6]
      P2:         [M3,          M3,          M3,          M3,          M4,          M4]
      P3 (angle): [22.5°,       15°,         15°,         15°,         15°,         15°]
      Q1:         [8 of 12,     16 of 20,    16,          16,          16,          16]
      Q2:         [M3 x 5,      M3 x 6,      M3 x 6,      M4 x 7,      M5 x 8,      M6 x 10]
      Q3:         [3.5 x 6,     3.5 x 6.5,   3.5 x 7.5,   4.5 x 10,    5.5 x 14,    6.6 x 17]
      ØR:         [44,          54,          62,          77,          100,         122]
      S (angle):  [30°,         18°,         22.5°,       22.5°,       22.5°,       22.5°]
      T (angle):  [30°,         18°,         11.25°,      11.25°,      11.25°,      11.25°]
    meanings:
      A: Circular spline, outside diameter
      B: Hollow shaft, length
      C1: Hollow shaft, overhang on the flexspline side
      C2: Flexspline face to the circular spline's outer face
      C3: Hollow shaft, overhang on the circular spline side
      D: {meaning: Shaft end to the radial threads, evidence: assumed}
      E: Bearing outer ring to the circular spline's outer face
      F: Flange and bearing outer ring, outside diameter
      G: Flexspline flange, centring bore
      H: Hollow shaft, outside diameter at one end; which end has this fit is not known
      I: Hollow shaft, bore at one end
      J: Hollow shaft, outside diameter at the other end
      K: Hollow shaft, bore at the other end
      L1: "Hollow shaft, number of threads: radial in sizes 14 and 17, else in each end"
      L2: Hollow shaft, thread
      M: Hollow shaft, pitch circle of the end threads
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
    rows: # 14     17     20     25     32     40
      a:   [0.011, 0.015, 0.017, 0.024, 0.026, 0.026]
    meanings:
      a: Housing's mounting face, square to its bore

  input_bearing:
    rows:           # 14      17      20      25      32      40
      a_designation: [6804ZZ, 6805ZZ, 6806ZZ, 6808ZZ, 6909ZZ, 6912ZZ]
      b_designation: [6804ZZ, 6805ZZ, 6806ZZ, 6808ZZ, 6809ZZ, 6812ZZ]

  notes:
    rows:
      bearing_seats: In sizes 25 and 40 the recommended bearings have bores of 40 and 60 mm, larger than the charted shaft ends; their seats are not charted.
