version: 1
vendor: HIWIN
type: DSC-AJ-M
title: Sealed cup unit with a large bearing and a solid shaft
code: DSC-{size}-{ratio}-AJ-M
include:
  - common/vendor.yaml
  - common/standard-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/large-bearing.yaml
sizes: [14, 17, 20, 25, 32, 40]
stack_ups:
  - F = G + H + I + J + K + L
tables:

  ratings:
    source: HIWIN 5-5-1
    rows:               # 14    17    20    25    32    40
      average_input_rpm: [3500, 3500, 3500, 3500, 3500, 3000]
    corrections:
      - row: momentary_torque_nm
        sizes: [17]
        ratios: [100]
        printed: 110
        confidence: unresolvable
        reason: DSC-CO, DSC-PO and the assembly manual print 108 for the same 11 kgfm.

  body:
    source: HIWIN 5-5-6
    rows:                 # 14     17     20     25    32    40
      inertia_kgm2 (1e-4): [0.025, 0.059, 0.137, 0.32, 1.20, 3.41]
      mass_kg:             [0.64,  0.95,  1.40,  2.50, 5.40, 8.80]
      sealed:              yes
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    source: HIWIN 5-5-6
    evidence: derived
    rows:        # 14        17       20          25         32         40
      ØA h7:      [60,       72,      82,         96,        125,       154]
      ØB:         [53,       64,      74,         89,        116,       142]
      ØC h7:      [78,       88,      98,         116,       148,       180]
      ØD h7:      [49,       59,      69,         84,        110,       132]
      ØE h6:      [6,        8,       10,         14,        14,        16]
      F:          [55,       61.5,    73.5,       86.5,      100.5,     117.5]
      G:          [5,        5,       5.7,        6.5,       6.5,       7.5]
      H:          [12,       13.5,    17.2,       19,        24,        29]
      I:          [5.7,      8.2,     8.8,        9.7,       12.7,      13.7]
      J:          [9.8,      9.8,     11.5,       15,        20,        24.5]
      K:          [7.5,      8,       9.3,        10.3,      11.3,      11.8]
      L:          [15,       17,      21,         26,        26,        31]
      M:          [14,       16,      20,         25,        25,        30]
      N:          [11,       12,      16.5,       22.5,      22.5,      27.5]
      O:          [0.5,      0.5,     -,          -,         -,         -]
      P h9:       [-,        -,       3,          5,         5,         5]
      Q:          [-,        -,       8.2 0/-0.1, 11 0/-0.1, 11 0/-0.1, 13 0/-0.1]
      R:          [-,        -,       M3 x 6,     M5 x 10,   M5 x 10,   M5 x 10]
      S1:         [8,        12,      12,         12,        12,        12]
      ØS2:        [3.4,      3.4,     3.4,        4.5,       5.5,       6.6]
      S3 (P.C.D): [68,       80,      89,         105,       135,       168]
      T1:         [8,        12,      12,         12,        12,        12]
      T2:         [M3 x 7.8, M3,      M3,         M4,        M5,        M6]
      T3 (P.C.D): [68,       80,      89,         105,       135,       168]
      U (angle):  [15°,      10°,     10°,        8°,        10°,       10°]
      V1:         [12,       12,      12,         12,        12,        12]
      V2:         [M3 x 6,   M4 x 8,  M4 x 8,     M5 x 10,   M6 x 10,   M8 x 14]
      V3 (P.C.D): [43,       52,      62,         76,        96,        118]
      W1:         [4,        6,       6,          6,         6,         6]
      W2:         [5.5 x 3,  5.5 x 3, 5.5 x 3,    6.5 x 3.4, 8 x 4.4,   10 x 6]
      ØW3:        [2.9,      2.9,     2.9,        3.4,       4.5,       5.5]
      W4 (P.C.D): [68,       78,      88,         105,       135,       165]
      X (angle):  [30°,      20°,     20°,        20°,       20°,       20°]
    meanings:
      A: Body behind the flange, outside diameter
      B: Input cover, outside diameter
      C: Flange, outside diameter
      D: Turning output, outside diameter
      E: Input shaft, diameter
      F: Overall length
      G: Turning output, length
      H: Flange, width
      I: Body behind the flange, length
      J: Input cover, length
      K: Boss around the input shaft, length
      L: Input shaft, projection
      M: Input shaft, usable length
      N: Input shaft, length of the flat or keyway
      O: Input shaft, depth of the flat
      P: Input shaft, key width
      Q: Input shaft, diameter less keyway depth
      R: Input shaft, end thread and depth
      S1: Flange, number of through holes
      S2: Flange, through hole diameter
      S3: Flange, pitch circle of the through holes
      T1: Flange, number of threads
      T2: Flange, thread
      T3: Flange, pitch circle of the threads
      U: {meaning: "Flange, angle from a through hole to a thread", evidence: assumed}
      V1: Output face, number of threads
      V2: Output face, thread and depth
      V3: Output face, pitch circle
      W1: Flange, number of counterbored holes for a type B motor flange
      W2: Those holes, counterbore and depth
      W3: Those holes, diameter
      W4: Those holes, pitch circle
      X: {meaning: "Those holes, angle from a through hole", evidence: assumed}

  flexspline_bolts:
    source: HIWIN 5-5-4

  circular_spline_bolts:
    source: HIWIN 5-5-4

  output_bearing:
    source: HIWIN 5-5-1

  input_bearing:
    source: HIWIN 5-5-5
    rows:           # 14   17   20   25    32    40
      offset_mm:     [7,   8,   10,  12.5, 12.5, 15]
      radial_load_n: [118, 145, 232, 342,  567,  825]
      life_h:        7000

  accuracy:
    source: HIWIN 5-5-1

  stiffness:
    source: HIWIN 5-5-1

  friction:
    source: HIWIN 5-5-1
    rows:   # 14   17   20   25  32  40
      starting_torque_nm (cNm):
        50:  [5.7, 9.7, 14,  22, 41, 72]
        80:  [4.4, 7.2, 11,  15, 29, 52]
        100: [3.7, 6.5, 9.9, 14, 27, 47]
        120: [-,   6.2, 9.3, 13, 24, 44]
        160: [-,   -,   8.6, 12, 23, 39]
      back_driving_torque_nm:
        50:  [3.4, 5.8, 8.4, 13, 25, 43]
        80:  [4.2, 6.9, 10,  15, 28, 50]
        100: [4.5, 7.8, 12,  17, 33, 56]
        120: [-,   8.9, 13,  19, 34, 63]
        160: [-,   -,   17,  23, 43, 75]
    corrections:
      - row: starting_torque_nm
        sizes: [20, 25, 32, 40]
        ratios: [160]
        printed: "-"
        confidence: certain
        reason: The row is missing. DSH-AJ, equal in every other cell, prints this; the assembly manual agrees up to size 32.
      - row: back_driving_torque_nm
        sizes: [20, 25, 32, 40]
        ratios: [160]
        printed: "-"
        confidence: certain
        reason: The row is missing. DSH-AJ, equal in every other cell, prints this; the assembly manual agrees up to size 32.
