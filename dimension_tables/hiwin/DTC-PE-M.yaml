version: 1
vendor: HIWIN
type: DTC-PE-M
title: Thin cup unit with a large bearing
code: DTC-{size}-{ratio}-PE-M
include:
  - common/vendor.yaml
  - common/thin-series.yaml
  - common/thin-cup-unit.yaml
sizes: [14, 17, 20, 25, 32]
stack_ups:
  - H = A
tables:

  ratings:
    source: HIWIN 5-19-1

  body:
    source: HIWIN 5-19-8
    rows:                 # 14     17     20     25     32
      inertia_kgm2 (1e-4): [0.021, 0.054, 0.090, 0.282, 1.09]
      mass_kg:             [0.5,   0.66,  0.94,  1.7,   3.3]
      sealed:              no
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}
    corrections:
      - row: inertia_kgm2
        printed: in 1e-4 m²
        confidence: certain
        reason: The unit lacks its kg.

  chart:
    source: HIWIN 5-19-8
    evidence: derived
    rows:       # 14          17          20          25          32
      ØA h7:     [70,         80,         90,         110,        142]
      B:         [22,         22.7,       26.8,       31.5,       37]
      ØC H7:     [48,         56,         64,         80,         106]
      ØD H7:     [11,         15,         20,         24,         32]
      ØE:        [9,          9,          18,         22,         29]
      ØF H7:     [30,         34,         40,         52,         70]
      ØG:        [49,         59,         69,         84,         110]
      ØH h7:     [70,         80,         90,         110,        142]
      I:         [4.9,        5.4,        4.8,        5.5,        6]
      J:         [2.5,        2.5,        2.5,        3,          3]
      K:         [12.9,       13.4,       16.8,       19.5,       22]
      L:         [2.8 +0.2/0, 2.8 +0.2/0, 2.8 +0.2/0, 3.4 +0.2/0, 3.5 +0.2/0]
      M:         [4 0/-0.1,   5 0/-0.1,   5.2 0/-0.1, 6.3 0/-0.1, 8.6 0/-0.1]
      N:         [0.5,        0.5,        2.3,        2.1,        2.8]
      P:         [8,          10,         8,          8,          8]
      Q:         [M3 x 5,     M3 x 6,     M4 x 8,     M5 x 8,     M6 x 10]
      R (P.C.D): [42,         50,         60,         73,         96]
      S:         [6,          8,          8,          10,         10]
      ØT:        [3.4,        3.4,        3.4,        4.5,        5.5]
      U (P.C.D): [64,         74,         84,         102,        132]
      V:         [M3,         M3,         M3,         M3,         M4]
      W (P.C.D): [17,         21,         26,         30,         40]
    meanings:
      A: Body, outside diameter
      B: Overall length
      C: Input-side recess, diameter
      D: Wave generator, bore
      E: {meaning: Through bore of the output, evidence: assumed}
      F: {meaning: "Output centring bore, diameter", evidence: assumed}
      G: {meaning: "Turning flange, diameter", evidence: assumed}
      H: Body, outside diameter at the other end
      I: {meaning: "Output centring bore, depth", evidence: assumed}
      J: Input-side recess, depth
      K: {meaning: A joint line of the body, evidence: assumed}
      L: Wave generator's face below the input-side face
      M: Wave generator, width
      N: {meaning: "Turning flange, height above the body", evidence: assumed}
      P: Output face, number of threads
      Q: Output face, thread and depth
      R: Output face, pitch circle
      S: Body, number of holes
      T: Body, hole diameter
      U: Body, pitch circle
      V: Wave generator, thread
      W: Wave generator, pitch circle

  flexspline_bolts:
    source: HIWIN 5-19-6
    rows:             # 14   17   20   25   32
      count:           [8,   10,  8,   8,   8]
      thread:          [M3,  M3,  M4,  M5,  M6]
      pcd_mm:          [42,  50,  60,  73,  96]
      tightening_nm:   [2.0, 2.0, 4.5, 9.0, 15.3]
      transmission_nm: [70,  104, 168, 328, 612]
      grade:           12.9

  circular_spline_bolts:
    source: HIWIN 5-19-6
    rows:             # 14   17   20   25   32
      count:           [6,   8,   8,   10,  10]
      thread:          [M3,  M3,  M3,  M4,  M5]
      pcd_mm:          [64,  74,  84,  102, 132]
      tightening_nm:   [2.0, 2.0, 2.0, 4.5, 9.0]
      transmission_nm: [80,  123, 140, 358, 742]
      grade:           12.9

  inner_wall:
    source: HIWIN 5-19-7
    evidence: derived

  installation_accuracy:
    source: HIWIN 5-19-4
    evidence: derived

  mechanical_precision:
    source: HIWIN 5-19-5
    rows: # 14     17     20     25     32
      a:   [0.010, 0.010, 0.010, 0.015, 0.015]
      b:   [0.010, 0.010, 0.010, 0.010, 0.013]
      c:   [0.010, 0.010, 0.010, 0.010, 0.013]
      d:   [0.010, 0.010, 0.010, 0.010, 0.013]
      e:   [0.031, 0.031, 0.031, 0.041, 0.047]
    meanings:
      a: Run-out or form of the gear as supplied; its surface is not known
      b: Run-out or form of the gear as supplied; its surface is not known
      c: Run-out or form of the gear as supplied; its surface is not known
      d: Run-out or form of the gear as supplied; its surface is not known
      e: Run-out or form of the gear as supplied; its surface is not known

  grease:
    source: HIWIN 5-19-7

  output_bearing:
    source: HIWIN 5-19-1
    rows:                              # 14      17      20      25      32
      pitch_diameter_mm (m):            [0.050,  0.060,  0.070,  0.085,  0.111]
      offset_mm (m):                    [0.0118, 0.0123, 0.0128, 0.0140, 0.0168]
      dynamic_rating_n (kN):            [5.8,    10.4,   14.6,   21.8,   38.2]
      static_rating_n (kN):             [8.6,    16.3,   22.0,   35.8,   65.4]
      moment_rigidity_nm_per_rad (1e4): [12.8,   15.4,   25.2,   39.2,   100]
      moment_nm:                        [74,     124,    187,    258,    580]
      static_moment_nm:                 [131,    180,    264,    383,    1000]
      axial_load_n (kN):                [1.24,   2.22,   3.12,   4.66,   8.17]
      radial_load_n (kN):               [0.828,  1.49,   2.09,   3.12,   5.47]
    corrections:
      - row: pitch_diameter_mm
        sizes: [32]
        printed: 0.0111
        confidence: certain
        reason: The bearing of DSH-PO-32 has the same load ratings and 0.111 m.
      - row: moment_nm
        sizes: [14]
        printed: 91
        confidence: unresolvable
        reason: The DSH-14 bearing, of the same pitch circle and dynamic rating, prints less; the lower is kept.
      - row: static_rating_n
        sizes: [14]
        printed: 9.0
        confidence: unresolvable
        reason: The DSH-14 bearing, of the same pitch circle and dynamic rating, prints less; the lower is kept.
      - row: moment_rigidity_nm_per_rad
        sizes: [14]
        confidence: unresolvable
        reason: The DSH-14 bearing, of the same pitch circle and dynamic rating, prints 8.5.

  accuracy:
    source: HIWIN 5-19-1

  stiffness:
    source: HIWIN 5-19-1

  friction:
    source: HIWIN 5-19-1, 5-19-3
    rows:   # 14   17   20     25    32
      starting_torque_nm (cNm):
        50:  [5.3, 7.5, 9.7,   17,   34]
        80:  [3.8, 4.9, 6.2,   11,   23]
        100: [3.2, 4.2, 5.5,   9.6,  21]
        120: [-,   4.0, 4.8,   8.6,  18]
        160: [-,   -,   4.1,   7.4,  16]
      back_driving_torque_nm:
        50:  [3.3, 4.7, 5.6,   10,   20]
        80:  [3.3, 4.5, 6.1,   10,   22]
        100: [3.9, 5.0, 6.4,   11,   24]
        120: [-,   5.6, 6.8,   12,   25]
        160: [-,   -,   7.8,   14,   31]
      no_load_500_rpm_nm (cNm):
        50:  [3.9, 5.4, 8.1,   14.3, 29.2]
        80:  [2.8, 4,   6,     10.8, 22.5]
        100: [2.5, 3.6, 5.5,   10,   21]
        120: [-,   3.3, 5.1,   9.4,  19.9]
        160: [-,   -,   4.66,  8.7,  18.5]
      no_load_1000_rpm_nm (cNm):
        50:  [4.4, 6.3, 9.7,   18.3, 36.2]
        80:  [3.3, 4.9, 7.6,   14.8, 29.5]
        100: [3,   4.5, 7.1,   14,   28]
        120: [-,   4.2, 6.7,   13.4, 26.9]
        160: [-,   -,   6.26,  12.7, 25.5]
      no_load_2000_rpm_nm (cNm):
        50:  [5.4, 8,   12.4,  22.3, 46.2]
        80:  [4.3, 6.6, 10.3,  18.8, 39.5]
        100: [4,   6.2, 9.8,   18,   38]
        120: [-,   5.9, 9.4,   17.4, 36.9]
        160: [-,   -,   8.96,  16.7, 35.5]
      no_load_3500_rpm_nm (cNm):
        50:  [6.5, 10,  16.6,  29.3, 60.2]
        80:  [5.4, 8.6, 14.5,  25.8, 53.5]
        100: [5.1, 8.2, 14,    25,   52]
        120: [-,   7.9, 13.6,  24.4, 50.9]
        160: [-,   -,   13.16, 23.7, 49.5]

  efficiency:
    source: HIWIN 5-19-2
    rows:   # 14   17    20    25    32
      correction_percent:
        50:  [0.0, 1.9,  1.8,  -0.1, -]
        80:  [2.9, 1.6,  1.9,  1.6,  -0.3]
        100: [0.0, -0.2, 1.5,  -0.3, -0.9]
        120: [-,   -2.8, -0.9, -2.8, -3.5]
        160: [-,   -,    1.1,  -0.8, -1.6]

  notes:
    rows:
      grease:     Greased for horizontal use as supplied; the grams are what a vertical axis needs in addition.
      efficiency: Efficiency is α × (rated efficiency + correction). The first two are printed only as graphs, and are not held here.
    meanings:
      grease: {source: HIWIN 5-19-7}
      efficiency: {source: HIWIN 5-19-2}
