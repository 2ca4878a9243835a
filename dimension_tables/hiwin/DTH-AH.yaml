version: 1
vendor: HIWIN
type: DTH-AH
title: Thin sealed hat unit with a hollow shaft
code: DTH-{size}-{ratio}-AH
include:
  - common/vendor.yaml
  - common/thin-series.yaml
  - common/thin-hat.yaml
sizes: [14, 17, 20, 25, 32]
stack_ups:
  - G = H + I + J
tables:

  ratings:
    source: HIWIN 5-21-1
    corrections:
      - row: average_input_rpm
        confidence: unresolvable
        reason: No limit is printed for its seals; the assembly manual holds DSH-AH and DGH-AH up to size 32 to 1000 or 1100 rpm. Ask HIWIN before running above 1000 rpm.

  selection:
    source: not printed; the lowest limit of the sealed types in HIWIN's assembly manual
    evidence: assumed
    rows:
      advised_input_rpm: 1000

  body:
    source: HIWIN 5-21-6
    rows:                 # 14     17     20     25     32
      inertia_kgm2 (1e-4): [0.064, 0.141, 0.271, 0.793, 2.900]
      mass_kg:             [0.49,  0.66,  0.84,  1.4,   2.7]
      sealed:              yes
      hollow_bore_mm:      [14,    19,    21,    29,    41]
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}
    corrections:
      - row: inertia_kgm2
        printed: in 1e-4 m²
        confidence: certain
        reason: The unit lacks its kg.

  chart:
    source: HIWIN 5-21-6
    evidence: derived
    rows:       # 14         17         20         25         32
      ØA h7:     [70,        80,        90,        110,       142]
      ØB:        [52,        62,        73,        87,        114]
      ØC h7:     [36,        45,        50,        60,        75]
      ØD h7:     [74,        84,        95,        115,       147]
      ØE h7:     [20,        25,        30,        38,        54]
      ØF H7:     [14,        19,        21,        29,        41]
      G:         [45.5,      48,        42,        46.5,      55]
      H:         [12,        12,        5,         6,         7]
      I:         [19.5,      20.5,      21.5,      24,        28.6]
      J:         [14,        15.5,      15.5,      16.5,      19.4]
      K:         [5.5,       5.5,       -,         -,         -]
      L:         [9,         10,        10.5,      10.5,      12]
      M:         [7,         8,         8,         10,        11]
      N:         [6.5,       7,         7,         6,         7.5]
      O:         [2.5,       2.5,       -,         -,         -]
      ØP:        [36,        45,        -,         -,         -]
      Q:         [3,         3,         6,         6,         6]
      R:         [M3,        M3,        M3 x 6,    M3 x 6,    M3 x 6]
      S (P.C.D): [-,         -,         25.5,      33.5,      48]
      T:         [8,         12,        12,        12,        12]
      ØU:        [3.5,       3.5,       3.5,       4.5,       5.5]
      V (P.C.D): [64,        74,        84,        102,       132]
      W1:        [8,         12,        12,        12,        12]
      W2:        [3.5 x 5.5, 3.5 x 6.5, 3.5 x 6.5, 4.5 x 8.5, 5.5 x 7.6]
      W3:        [M3 x 4.5,  M3 x 4.5,  M3 x 4.5,  M4 x 6,    M5 x 8]
      X:         [43,        52,        61.4,      76,        99]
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
      Q: "Hollow shaft, number of threads: radial in sizes 14 and 17, else in the end face"
      R: Hollow shaft, thread
      S: Hollow shaft, pitch circle of the end threads
      T: Flexspline side, number of holes
      U: Flexspline side, hole diameter
      V: Flexspline side, pitch circle
      W1: Circular spline side, number of threads
      W2: Circular spline side, plain bore before the thread
      W3: Circular spline side, thread and its depth below the plain bore
      X: Circular spline side, pitch circle

  flexspline_bolts:
    source: HIWIN 5-21-4

  circular_spline_bolts:
    source: HIWIN 5-21-4

  output_bearing:
    source: HIWIN 5-21-1

  input_bearing:
    source: HIWIN 5-21-5
    rows:                     # 14    17    20    25    32
      a_dynamic_rating_n (kN): [4.0,  4.5,  4.7,  6.35, 8.8]
      a_static_rating_n (kN):  [2.47, 3.15, 3.65, 5.55, 8.5]
      b_dynamic_rating_n (kN): [4.0,  4.5,  4.7,  6.35, 6.4]
      b_static_rating_n (kN):  [2.47, 3.15, 3.65, 5.55, 6.2]
      a_mm:                    [16.5, 18.0, 15.5, 16.5, 19.5]
      b_mm:                    [20.0, 19.5, 17.5, 21.0, 26.0]
      radial_load_n:           [179,  191,  199,  290,  410]
      life_h:                  10000

  accuracy:
    source: HIWIN 5-21-1

  stiffness:
    source: HIWIN 5-21-1

  friction:
    source: HIWIN 5-21-1, 5-21-3
    rows:   # 14    17    20    25    32
      starting_torque_nm (cNm):
        50:  [11,   39,   53,   79,   114]
        80:  [9.0,  34,   44,   66,   108]
        100: [8.7,  37,   49,   73,   101]
        120: [-,    34,   49,   73,   99]
        160: [-,    -,    48,   72,   97]
      back_driving_torque_nm:
        50:  [6,    21,   29,   44,   63]
        80:  [7.1,  28,   41,   60,   84]
        100: [9.7,  41,   54,   80,   111]
        120: [-,    51,   65,   99,   126]
        160: [-,    -,    84,   126,  171]
      no_load_500_rpm_nm (cNm):
        50:  [10.5, 15.6, 20.4, 33,   62]
        80:  [9.7,  14.3, 18.5, 29.8, 56.4]
        100: [9.5,  14,   18,   29,   55]
        120: [-,    13.8, 17.7, 28.5, 54]
        160: [-,    -,    17.3, 27.8, 52.6]
      no_load_1000_rpm_nm (cNm):
        50:  [14,   18.6, 26.4, 43,   82]
        80:  [13.2, 17.3, 24.5, 39.8, 76.4]
        100: [13,   17,   24,   39,   75]
        120: [-,    16.8, 23.7, 38.5, 74]
        160: [-,    -,    23.3, 37.8, 72.6]
      no_load_2000_rpm_nm (cNm):
        50:  [17,   23.6, 33.4, 54,   107]
        80:  [16.2, 22.3, 31.5, 50.8, 101.4]
        100: [16,   22,   31,   50,   100]
        120: [-,    21.8, 30.7, 49.5, 99]
        160: [-,    -,    30.3, 48.8, 97.6]
      no_load_3500_rpm_nm (cNm):
        50:  [21,   29.6, 42.4, 70,   147]
        80:  [20.2, 28.3, 40.5, 66.8, 141.4]
        100: [20,   28,   40,   66,   140]
        120: [-,    27.8, 39.7, 65.5, 139]
        160: [-,    -,    39.3, 64.8, 137.6]

  efficiency:
    source: HIWIN 5-21-2
    rows:   # 14   17    20    25    32
      correction_percent:
        50:  [0.0, -1.0, 1.2,  -0.2, -]
        80:  [3.1, -1.5, 1.4,  2.7,  2.0]
        100: [0.0, -3.9, 0.4,  0.1,  0.9]
        120: [-,   -6.8, -2.5, -2.9, -2.0]
        160: [-,   -,    -1.2, -1.3, -0.4]

  notes:
    rows:
      efficiency: Efficiency is α × (rated efficiency + correction). The first two are printed only as graphs, and are not held here.
    meanings:
      efficiency: {source: HIWIN 5-21-2}
