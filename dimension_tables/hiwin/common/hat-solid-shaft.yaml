# Rows shared by DSH-AJ and DGH-AJ. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
stack_ups:
  - G = H + I + J
tables:

  ratings:
    rows:               # 14    17    20    25    32    40
      average_input_rpm: [3500, 3500, 3500, 3500, 3500, 3000]

  body:
    rows:                 # 14     17     20     25    32   40
      inertia_kgm2 (1e-4): [0.025, 0.059, 0.137, 0.32, 1.2, 3.41]
      mass_kg:             [0.66,  0.94,  1.38,  2.1,  4.4, 7.3]
      sealed:              yes
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    rows:       # 14          17        20          25          32          40
      ØA h7:     [70,         80,       90,         110,        142,        170]
      ØB:        [54,         64,       75,         90,         115,        140]
      ØC h7:     [36,         45,       50,         60,         85,         100]
      ØD h7:     [74,         84,       95,         115,        147,        175]
      ØE h6:     [6,          8,        10,         14,         14,         16]
      F:         [11,         12,       16.5,       22.5,       22.5,       27.5]
      G:         [50.5,       56,       63.5,       72.5,       84.5,       100]
      H:         [15,         17,       21,         26,         26,         31]
      I:         [20.5,       23,       25,         26,         32,         38]
      J:         [15,         16,       17.5,       20.5,       26.5,       31]
      K:         [14,         16,       20,         25,         25,         30]
      L:         [9,          10,       10.5,       10.5,       12,         14]
      M:         [8,          8.5,      9,          8.5,        9.5,        13]
      N:         [2.5,        3,        3,          3,          5,          5]
      P:         [0.5,        0.5,      3 0/-0.025, 5 0/-0.03,  5 0/-0.03,  5 0/-0.03]
      Q:         [-,          -,        8.2 0/-0.1, 11 0/-0.1,  11 0/-0.1,  13 0/-0.1]
      R:         [-,          -,        M3 x 6,     M5 x 10,    M5 x 10,    M5 x 10]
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
      E: Input shaft, diameter
      F: Input shaft, length of the flat or keyway
      G: Overall length
      H: Shaft's projection before the flexspline-side face
      I: Flexspline-side face to the far face of the outer ring
      J: Outer ring to the end of the pilot
      K: Input shaft, usable length
      L: Cover on the flexspline side, length
      M: Cover on the circular spline side, length
      N: Pilot on the circular spline side, length
      P: "Input shaft: depth of the flat in sizes 14 and 17, else key width"
      Q: Input shaft, diameter less keyway depth
      R: Input shaft, end thread and depth
      T: Flexspline side, number of holes
      U: Flexspline side, hole diameter
      V: Flexspline side, pitch circle
      W1: Circular spline side, number of threads
      W2: Circular spline side, thread and its depth below the plain bore
      W3: Circular spline side, plain bore before the thread
      X: Circular spline side, pitch circle
      Y: Circular spline side, angle between threads
      Z: {meaning: "Circular spline side, angle to the first thread", evidence: assumed}
    corrections:
      - row: F
        sizes: [14, 17, 20, 25, 32, 40]
        printed: [Ø11, Ø12, Ø16.5, Ø22.5, Ø22.5, Ø27.5]
        confidence: certain
        reason: "A length, not a diameter: DSC-AJ-M prints the same row as N, with no Ø."
      - row: P
        sizes: [20]
        confidence: unresolvable
        reason: The assembly manual prints -0.004/-0.029, the slot's tolerance; this is the larger key.

  input_bearing:
    rows:                     # 14    17    20    25    32    40
      a_dynamic_rating_n (kN): [2.24, 2.7,  4.35, 5.6,  9.4,  13.2]
      a_static_rating_n (kN):  [0.91, 1.27, 2.26, 2.83, 5,    8.3]
      b_dynamic_rating_n (kN): [1.08, 1.61, 2.24, 2.7,  4.35, 6]
      b_static_rating_n (kN):  [0.43, 0.71, 0.91, 1.27, 2.26, 3.25]
      a_mm:                    [20,   23.5, 26.5, 28,   36,   43]
      b_mm:                    [14,   21,   23.3, 28,   27,   32.5]
      radial_load_n:           [110,  135,  210,  270,  490,  660]

  friction:
    rows:   # 14   17    20    25    32    40
      starting_torque_nm (cNm):
        50:  [5.7, 9.7,  14,   22,   41,   72]
        80:  [4.4, 7.2,  11,   15,   29,   52]
        100: [3.7, 6.5,  9.9,  14,   27,   47]
        120: [-,   6.2,  9.3,  13,   24,   44]
        160: [-,   -,    8.6,  12,   23,   39]
      back_driving_torque_nm:
        50:  [3.4, 5.8,  8.4,  13,   25,   43]
        80:  [4.2, 6.9,  10,   15,   28,   50]
        100: [4.5, 7.8,  12,   17,   33,   56]
        120: [-,   8.9,  13,   19,   34,   63]
        160: [-,   -,    17,   23,   43,   75]
      no_load_500_rpm_nm (cNm):
        50:  [3.9, 8,    11.6, 18.2, 31,   55.3]
        80:  [3,   6.6,  9.5,  14.8, 24.5, 44.4]
        100: [2.8, 6.2,  9,    14,   23,   42]
        120: [-,   6,    8.6,  13.4, 21.9, 40.3]
        160: [-,   -,    8.2,  12.7, 20.5, 38]
      no_load_1000_rpm_nm (cNm):
        50:  [4.7, 9.8,  14.6, 22.2, 38,   71.3]
        80:  [3.8, 8.4,  12.5, 18.8, 31.5, 60.4]
        100: [3.6, 8,    12,   18,   30,   58]
        120: [-,   7.8,  11.6, 17.4, 28.9, 56.3]
        160: [-,   -,    11.2, 16.7, 27.5, 54]
      no_load_2000_rpm_nm (cNm):
        50:  [5.8, 12.8, 19.6, 28.2, 53,   93.3]
        80:  [4.9, 11.4, 17.5, 24.8, 46.5, 82.4]
        100: [4.7, 11,   17,   24,   45,   80]
        120: [-,   10.8, 16.6, 23.4, 43.9, 78.3]
        160: [-,   -,    16.2, 22.7, 42.5, 76]
      no_load_3500_rpm_nm (cNm):
        50:  [7,   14.8, 22.6, 35.2, 68,   137.3]
        80:  [6.1, 13.4, 20.5, 31.8, 61.5, 126.4]
        100: [5.9, 13,   20,   31,   60,   124]
        120: [-,   12.8, 19.6, 30.4, 58.9, 122.3]
        160: [-,   -,    19.2, 29.7, 57.5, 120]
