# Rows shared by DSH-AH and DGH-AH. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
stack_ups:
  - G = H + I + J
tables:

  ratings:
    rows:                      # 14    17    20    25    32    40
      average_input_rpm:        [1100, 1100, 1100, 1000, 1000, 3000]
      sealed_average_input_rpm: [1100, 1100, 1100, 1000, 1000, -]
    meanings:
      sealed_average_input_rpm: {source: "HIWIN assembly manual (Polish) 4.5.1, 4.13.1"}
    corrections:
      - row: average_input_rpm
        sizes: [14, 17, 20, 25, 32]
        printed: 3500
        confidence: unresolvable
        reason: The assembly manual gives this lower limit with the hollow shaft's radial seals; the catalogue omits it.
      - row: average_input_rpm
        sizes: [40]
        confidence: unresolvable
        reason: No limit is printed for its seals; the assembly manual holds DSH-AH and DGH-AH up to size 32 to 1000 or 1100 rpm. Ask HIWIN before running above 1000 rpm.

  selection:
    source: not printed; the lowest limit of the sealed types in HIWIN's assembly manual
    evidence: assumed
    rows:
      advised_input_rpm: [-, -, -, -, -, 1000]

  body:
    rows:                 # 14     17     20     25    32    40
      inertia_kgm2 (1e-4): [0.091, 0.193, 0.404, 1.07, 2.85, 9.28]
      mass_kg:             [0.71,  1.0,   1.38,  2.1,  4.5,  7.7]
      sealed:              yes
      hollow_bore_mm:      [14,    19,    21,    29,   36,   46]
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    rows:       # 14          17        20          25          32          40
      ØA h7:     [70,         80,       90,         110,        142,        170]
      ØB:        [54,         64,       75,         90,         115,        140]
      ØC h7:     [36,         45,       50,         60,         85,         100]
      ØD h7:     [74,         84,       95,         115,        147,        175]
      ØE h7:     [20,         25,       30,         38,         45,         59]
      ØF H7:     [14,         19,       21,         29,         36,         46]
      G:         [52.5,       56.5,     51.5,       55.5,       65.5,       79]
      H:         [12,         12,       5,          6,          7,          8]
      I:         [20.5,       23,       25,         26,         32,         38]
      J:         [20,         21.5,     21.5,       23.5,       26.5,       33]
      K:         [5.5,        5.5,      -,          -,          -,          -]
      L:         [9,          10,       10.5,       10.5,       12,         14]
      M:         [8,          8.5,      9,          8.5,        9.5,        13]
      N:         [7.5,        8.5,      7,          6,          5,          7]
      O:         [2.5,        2.5,      -,          -,          -,          -]
      P:         [36,         45,       -,          -,          -,          -]
      Q:         [3,          3,        6,          6,          6,          6]
      R:         [M3,         M3,       M3 x 6,     M3 x 6,     M3 x 6,     M4 x 8]
      S (P.C.D): [-,          -,        25.5,       33.5,       40.5,       52]
      T:         [8,          12,       12,         12,         12,         12]
      ØU:        [3.5,        3.5,      3.5,        4.5,        5.5,        6.6]
      V (P.C.D): [64,         74,       84,         102,        132,        158]
      W1:        [8 of 12,    16 of 20, 16,         16,         16,         16]
      W2:        [M3 x 5,     M3 x 6,   M3 x 6,     M4 x 7,     M5 x 8,     M6 x 10]
      W3:        [3.5 x 11.5, 3.5 x 12, 3.5 x 13.5, 4.5 x 15.5, 5.5 x 20.5, 6.6 x 25]
      X (P.C.D): [44,         54,       62,         77,         100,        122]
      Y (angle): [30°,        18°,      22.5°,      22.5°,      22.5°,      22.5°]
      Z (angle): [30°,        18°,      11.25°,     11.25°,     11.25°,     11.25°]
    meanings:
      A: Bearing outer ring, outside diameter
      B: Cover on the circular spline side, outside diameter
      C: Pilot on the circular spline side, diameter
      D: Cover on the flexspline side, outside diameter
      E: Hollow shaft, outside diameter
      F: Hollow shaft, bore
      G: Overall length
      H: Shaft's projection before the flexspline-side face
      I: Flexspline-side face to the far face of the outer ring
      J: Outer ring to the end of the pilot
      K: {meaning: "Boss on the flexspline side, length", evidence: assumed}
      L: Cover on the flexspline side, length
      M: Cover on the circular spline side, length
      N: Pilot on the circular spline side, length
      O: {meaning: Shaft end to the radial threads, evidence: assumed}
      P: {meaning: "Boss on the flexspline side, diameter", evidence: assumed}
      Q: "Hollow shaft, number of threads: radial in sizes 14 and 17, else in each end"
      R: Hollow shaft, thread
      S: Hollow shaft, pitch circle of the end threads
      T: Flexspline side, number of holes
      U: Flexspline side, hole diameter
      V: Flexspline side, pitch circle
      W1: Circular spline side, number of threads
      W2: Circular spline side, thread and its depth below the plain bore
      W3: Circular spline side, plain bore before the thread
      X: Circular spline side, pitch circle
      Y: {meaning: "Circular spline side, angle between threads", evidence: derived}
      Z: {meaning: "Circular spline side, angle to the first thread", evidence: assumed}

  input_bearing:
    rows:                     # 14    17    20    25    32    40
      a_dynamic_rating_n (kN): [4.0,  4.3,  4.5,  4.9,  14.1, 16.4]
      a_static_rating_n (kN):  [2.47, 2.95, 3.45, 4.35, 10.9, 14.3]
      b_dynamic_rating_n (kN): [4.0,  4.3,  4.5,  4.9,  5.35, 11.5]
      b_static_rating_n (kN):  [2.47, 2.95, 3.45, 4.35, 5.25, 10.9]
      a_mm:                    [27,   29,   27,   29.5, 33,   39.5]
      b_mm:                    [16.5, 17.5, 15.5, 16.5, 23,   27.5]
      radial_load_n:           [230,  250,  275,  250,  770,  1060]

  friction:
    rows:   # 14    17    20    25    32     40
      starting_torque_nm (cNm):
        50:  [8.8,  27,   36,   56,   85,    136]
        80:  [7.5,  25,   33,   50,   74,    117]
        100: [6.9,  24,   32,   49,   72,    112]
        120: [-,    24,   31,   48,   68,    110]
        160: [-,    -,    31,   47,   67,    105]
      back_driving_torque_nm:
        50:  [5.3,  16,   22,   34,   51,    82]
        80:  [7.2,  24,   31,   48,   70,    112]
        100: [8.2,  29,   38,   59,   86,    134]
        120: [-,    34,   45,   69,   97,    158]
        160: [-,    -,    59,   90,   128,   201]
      no_load_500_rpm_nm (cNm):
        50:  [6.3,  17.8, 23.6, 37.2, 58,    103.3]
        80:  [5.4,  16.4, 21.5, 33.8, 51.5,  92.4]
        100: [5.2,  16,   21,   33,   50,    90]
        120: [-,    15.8, 20.6, 32.4, 48.9,  88.3]
        160: [-,    -,    20.2, 31.7, 47.5,  86]
      no_load_1000_rpm_nm (cNm):
        50:  [7.8,  21.8, 28.6, 49.2, 76,    168.3]
        80:  [6.9,  20.4, 26.5, 45.8, 69.5,  157.4]
        100: [6.7,  20,   26,   45,   68,    155]
        120: [-,    19.8, 25.6, 44.4, 66.9,  153.3]
        160: [-,    -,    25.2, 43.7, 65.5,  151]
      no_load_2000_rpm_nm (cNm):
        50:  [10.1, 27.8, 37.6, 62.2, 98,    183.3]
        80:  [9.2,  26.4, 35.5, 58.8, 91.5,  172.4]
        100: [9,    26,   35,   58,   90,    170]
        120: [-,    25.8, 34.6, 57.4, 88.9,  168.3]
        160: [-,    -,    34.2, 56.7, 87.5,  166]
      no_load_3500_rpm_nm (cNm):
        50:  [14.1, 36.8, 48.6, 89.2, 138,   236.3]
        80:  [13.2, 35.4, 46.5, 85.8, 131.5, 225.4]
        100: [13,   35,   46,   85,   130,   223]
        120: [-,    34.8, 45.6, 84.4, 128.9, 221.3]
        160: [-,    -,    45.2, 83.7, 127.5, 219]
