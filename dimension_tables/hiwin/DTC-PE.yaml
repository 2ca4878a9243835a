version: 1
vendor: HIWIN
type: DTC-PE
title: Thin cup unit
code: DTC-{size}-{ratio}-PE
include:
  - common/vendor.yaml
  - common/thin-series.yaml
  - common/thin-cup-unit.yaml
sizes: [14, 17, 20, 25, 32]
stack_ups:
  - B = C + D
  - N = A
tables:

  ratings:
    source: HIWIN 5-18-1

  body:
    source: HIWIN 5-18-8
    rows:                 # 14     17     20     25     32
      inertia_kgm2 (1e-4): [0.021, 0.054, 0.090, 0.282, 1.09]
      mass_kg:             [0.35,  0.46,  0.65,  1.2,   2.4]
      sealed:              no
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}
    corrections:
      - row: inertia_kgm2
        printed: in 1e-4 m²
        confidence: certain
        reason: The unit lacks its kg.

  chart:
    source: HIWIN 5-18-8
    evidence: derived
    rows:        # 14          17          20          25          32
      ØA h7:      [55,         62,         70,         85,         112]
      B:          [25,         26.5,       29.7,       37.1,       43]
      C:          [23,         24.5,       27.7,       34.1,       40]
      D:          [2,          2,          2,          3,          3]
      E:          [0.5,        0.5,        0.5,        0.5,        1]
      ØF h7:      [42.5,       49.5,       58,         73,         96]
      ØG H7:      [11,         15,         20,         24,         32]
      H:          [14.8,       16.3,       18.8,       23.7,       30.6]
      I:          [4 0/-0.1,   5 0/-0.1,   5.2 0/-0.1, 6.3 0/-0.1, 8.6 0/-0.1]
      ØJ H7:      [11,         11,         16,         20,         30]
      K:          [5,          5,          5,          5.5,        5.5]
      ØL H7:      [12,         14,         18,         24,         32]
      ØM:         [31,         38,         45,         58,         78]
      ØN h7:      [55,         62,         70,         85,         112]
      P1:         [6,          10,         12,         18,         18]
      ØP2:        [3.4,        3.4,        3.4,        3.4,        4.5]
      P3 (P.C.D): [49,         56,         64,         79,         104]
      Q1:         [4,          4,          4,          4,          4]
      Q2:         [M3,         M3,         M3,         M3,         M4]
      Q3 (P.C.D): [17,         21,         26,         30,         40]
      R1:         [10,         8,          8,          8,          10]
      R2:         [M3 x 7,     M5 x 8,     M6 x 9,     M8 x 12,    M8 x 12]
      R3 (P.C.D): [25,         27,         34,         42,         57]
      S:          [1.7 0/-0.2, 1.7 0/-0.2, 1.7 0/-0.2, 2.6 0/-0.2, 2.5 0/-0.2]
    meanings:
      A: Body, outside diameter
      B: Overall length
      C: Output face to the body's input-side face
      D: Input-side pilot, length
      E: Turning flange, height above the body
      F: Input-side pilot, diameter
      G: Wave generator, bore
      H: {meaning: A joint line of the body, evidence: assumed}
      I: Wave generator, width
      J: Flexspline, bore
      K: Output centring bore, depth
      L: Output centring bore, diameter
      M: Turning flange, diameter
      N: Body, outside diameter at the other end
      P1: Body, number of holes
      P2: Body, hole diameter
      P3: Body, pitch circle
      Q1: Wave generator, number of threads
      Q2: Wave generator, thread
      Q3: Wave generator, pitch circle
      R1: Output face, number of threads
      R2: Output face, thread and depth
      R3: Output face, pitch circle
      S: Body's input-side face to the wave generator's face

  flexspline_bolts:
    source: HIWIN 5-18-6
    rows:             # 14   17   20    25   32
      count:           [10,  8,   8,    8,   10]
      thread:          [M3,  M5,  M6,   M8,  M8]
      pcd_mm:          [25,  27,  34,   42,  57]
      tightening_nm:   [2.0, 9.0, 15.3, 37,  37]
      transmission_nm: [52,  121, 216,  485, 823]
      grade:           12.9

  circular_spline_bolts:
    source: HIWIN 5-18-6
    rows:             # 14   17   20   25   32
      count:           [6,   10,  12,  18,  18]
      thread:          [M3,  M3,  M3,  M3,  M4]
      pcd_mm:          [49,  56,  64,  79,  104]
      tightening_nm:   [2.0, 2.0, 2.0, 2.0, 4.5]
      transmission_nm: [61,  116, 160, 296, 658]
      grade:           12.9

  inner_wall:
    source: HIWIN 5-18-7
    evidence: derived

  installation_accuracy:
    source: HIWIN 5-18-4
    evidence: derived

  mechanical_precision:
    source: HIWIN 5-18-5
    rows: # 14     17     20     25     32
      a:   [0.010, 0.010, 0.010, 0.015, 0.015]
      b:   [0.010, 0.012, 0.012, 0.013, 0.013]
      c:   [0.007, 0.007, 0.007, 0.007, 0.007]
      d:   [0.010, 0.010, 0.010, 0.010, 0.010]
      e:   [0.025, 0.025, 0.025, 0.035, 0.037]
    meanings:
      a: Run-out or form of the gear as supplied; its surface is not known
      b: Run-out or form of the gear as supplied; its surface is not known
      c: Run-out or form of the gear as supplied; its surface is not known
      d: Run-out or form of the gear as supplied; its surface is not known
      e: Run-out or form of the gear as supplied; its surface is not known

  grease:
    source: HIWIN 5-18-7

  output_bearing:
    source: HIWIN 5-18-1
    rows:                              # 14      17      20      25      32
      pitch_diameter_mm (m):            [0.035,  0.0425, 0.05,   0.062,  0.08]
      offset_mm (m):                    [0.0095, 0.0099, 0.0102, 0.0130, 0.0144]
      dynamic_rating_n (kN):            [4.7,    5.3,    5.8,    9.6,    15.0]
      static_rating_n (kN):             [6.1,    7.6,    9.0,    15.1,   25.0]
      moment_rigidity_nm_per_rad (1e4): [4.38,   7.75,   12.8,   24.2,   53.9]
      moment_nm:                        [41,     64,     91,     156,    313]
      static_moment_nm:                 [50,     88,     130,    230,    471]
      axial_load_n (kN):                [1.01,   1.13,   1.24,   2.05,   3.21]
      radial_load_n (kN):               [0.674,  0.758,  0.828,  1.38,   2.15]

  accuracy:
    source: HIWIN 5-18-1

  stiffness:
    source: HIWIN 5-18-1

  friction:
    source: HIWIN 5-18-1, 5-18-3
    rows:   # 14    17   20    25    32
      starting_torque_nm (cNm):
        50:  [4.4,  6.7, 8.9,  16,   32]
        80:  [3.2,  4.4, 5.7,  10,   22]
        100: [2.8,  3.8, 5.1,  9.1,  20]
        120: [-,    3.6, 4.5,  8.2,  17]
        160: [-,    -,   3.9,  7.2,  15]
      back_driving_torque_nm:
        50:  [2.9,  4.3, 5.2,  9.5,  19]
        80:  [2.9,  4.1, 5.7,  10,   21]
        100: [3.5,  4.6, 6.0,  11,   23]
        120: [-,    5.1, 6.4,  12,   24]
        160: [-,    -,   7.4,  13,   30]
      no_load_500_rpm_nm (cNm):
        50:  [2.93, 4.7, 7.4,  13.3, 26.8]
        80:  [2.2,  3.5, 5.5,  10.2, 20.8]
        100: [2,    3.2, 5.1,  9.5,  19.5]
        120: [-,    3,   4.8,  9,    18.6]
        160: [-,    -,   4.4,  8.3,  17.3]
      no_load_1000_rpm_nm (cNm):
        50:  [3.43, 5.7, 9.1,  17.8, 33.3]
        80:  [2.7,  4.5, 7.2,  14.7, 27.3]
        100: [2.5,  4.2, 6.8,  14,   26]
        120: [-,    4,   6.5,  13.5, 25.1]
        160: [-,    -,   6.1,  12.8, 23.8]
      no_load_2000_rpm_nm (cNm):
        50:  [4.43, 7.5, 11.8, 21.8, 45.3]
        80:  [3.7,  6.3, 9.9,  18.7, 39.3]
        100: [3.5,  6,   9.5,  18,   38]
        120: [-,    5.8, 9.2,  17.5, 37.1]
        160: [-,    -,   8.8,  16.8, 35.8]
      no_load_3500_rpm_nm (cNm):
        50:  [5.73, 9.5, 16.3, 28.8, 59.3]
        80:  [5,    8.3, 14.4, 25.7, 53.3]
        100: [4.8,  8,   14,   25,   52]
        120: [-,    7.8, 13.7, 24.5, 51.1]
        160: [-,    -,   13.3, 23.8, 49.8]

  efficiency:
    source: HIWIN 5-18-2
    rows:   # 14   17    20    25    32
      correction_percent:
        50:  [0.0, 3.0,  2.4,  -0.3, -]
        80:  [3.1, 2.3,  2.3,  1.8,  -0.1]
        100: [0.0, 0.4,  1.8,  -0.1, -0.8]
        120: [-,   -2.2, -0.7, -2.7, -3.4]
        160: [-,   -,    1.3,  -0.7, -1.6]

  notes:
    rows:
      grease:     Greased for horizontal use as supplied; the grams are what a vertical axis needs in addition.
      efficiency: Efficiency is α × (rated efficiency + correction). The first two are printed only as graphs, and are not held here.
    meanings:
      grease: {source: HIWIN 5-18-7}
      efficiency: {source: HIWIN 5-18-2}
