# Rows shared by DSC-CE-L and DGC-CE-L. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32]
stack_ups:
  - I = O + J + K
  - J = L
  - D = F
tables:

  ratings:
    rows:               # 14    17    20    25    32
      average_input_rpm: [3500, 3500, 3500, 3500, 3500]

  body:
    rows:                 # 14     17     20     25     32
      inertia_kgm2 (1e-4): [0.020, 0.049, 0.112, 0.263, 0.924]
      mass_kg:             [0.055, 0.10,  0.14,  0.24,  0.54]
      sealed:              no
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    rows:        # 14          17            20            25          32
      ØA h6:      [50,         60,           70,           85,         110]
      ØB h6:      [38,         48,           54,           67,         90]
      ØC H6:      [22.6,       27,           32,           41,         53]
      ØD H6:      [13.5,       18,           21,           26,         36]
      ØE H6:      [22.6,       27,           32,           41,         53]
      ØF H6:      [13.5,       18,           21,           26,         36]
      ØG:         [23,         27.2,         32,           40,         52]
      ØH h6:      [38,         48,           54,           67,         90]
      I:          [23.5,       26.5,         29,           34,         42]
      J:          [2.5,        2.75,         3.25,         4,          5.5]
      K:          [3,          3.5,          4,            5,          6]
      L:          [2.5,        2.75,         3.25,         4,          5.5]
      M:          [2.4,        3,            3,            3,          3.2]
      N:          [7.4,        7.6,          9.1,          8.9,        11.5]
      O:          [18 +0.4/0,  20.25 +0.5/0, 21.75 +0.6/0, 25 +0.6/0,  30.5 +0.6/0]
      P:          [0.1 +0.4/0, 0.2 0/-0.45,  0.6 0/-0.5,   0.4 0/-0.5, 0.5 0/-0.55]
      Q1:         [12,         14,           12,           12,         12]
      ØQ2:        [2.7,        2.7,          3.5,          4.3,        5.3]
      Q3 (P.C.D): [18.9,       23.1,         27,           33.6,       44.9]
      R1:         [M2,         M2,           M2.5,         M3,         M4]
      R2 (P.C.D): [18,         22.5,         26.75,        34,         44.5]
      S (angle):  [45°,        45°,          45°,          45°,        45°]
      ØT:         [2.4,        2.4,          2.9,          3.4,        4.5]
      U1:         [M3,         M3,           M3,           M4,         M5]
      U2 (P.C.D): [44,         54,           62,           75,         100]
      ØW:         [3.4,        3.4,          3.4,          4.5,        5.5]
    meanings:
      A: Circular spline flange, outside diameter
      B: Circular spline, diameter of one pilot
      C: {meaning: A centring diameter of the wave generator, evidence: assumed}
      D: Flexspline boss, centring bore
      E: {meaning: A centring diameter of the wave generator, evidence: assumed}
      F: Wave generator, bore
      G: Flexspline boss, outside diameter
      H: Circular spline, diameter of the other pilot
      I: Overall length
      J: Circular spline, length of one pilot
      K: Circular spline flange, width
      L: Circular spline, length of the other pilot
      M: Flexspline boss, thickness
      N: Wave generator, width
      O: Boss face to the circular spline's mounting face
      P: {meaning: Axial offset of the wave generator; nothing is placed by it, evidence: assumed}
      Q1: Flexspline boss, number of holes
      Q2: Flexspline boss, hole diameter
      Q3: Flexspline boss, pitch circle
      R1: {meaning: "Wave generator, thread", evidence: assumed}
      R2: {meaning: "Wave generator, pitch circle", evidence: assumed}
      S: {meaning: "Wave generator, angle from a thread to a hole", evidence: assumed}
      T: {meaning: "Wave generator, hole diameter", evidence: assumed}
      U1: Circular spline, thread
      U2: Circular spline, pitch circle
      V: Circular spline, angle from a hole to a thread
      W: Circular spline, hole diameter
      X: Circular spline, number of holes
    corrections:
      - row: P
        confidence: unresolvable
        reason: Its tolerance changes sign after size 14, so it may change side. Place the parts from O and I.
      - row: H
        printed: with the fit H6
        confidence: likely
        reason: It equals the spigot ØB h6 on the other side, and a spigot takes a shaft fit.

  flexspline_bolts:
    rows:             # 14    17    20   25    32
      count:           [12,   14,   12,  12,   12]
      thread:          [M2.5, M2.5, M3,  M4,   M5]
      pcd_mm:          [18.9, 23.1, 27,  33.6, 44.9]
      tightening_nm:   [1.2,  1.2,  2.2, 5.1,  10]
      transmission_nm: [95,   135,  200, 446,  952]
      without_shim_nm: [34,   49,   74,  161,  337]
      grade:           12.9
    meanings:
      transmission_nm: Torque that the joint carries with a friction shim of 0.4 or more
      without_shim_nm: {evidence: assumed, source: not printed; estimated with the friction of HIWIN's plain joints}

  circular_spline_bolts:
    rows:           # 14   17   20   25   32
      thread:        [M3,  M3,  M3,  M4,  M5]
      pcd_mm:        [44,  54,  62,  75,  100]
      tightening_nm: [2.1, 2.1, 2.1, 5.1, 10]
      grade:         12.9

  press_plate:
    rows:       # 14    17   20   25   32
      ØD 0/-0.1: [24.5, 29,  34,  42,  55]
      R +0.1/0:  [1.2,  1.2, 1.4, 1.5, 2]
      t:         [3,    3,   3,   5,   7]

  inner_wall:
    rows:       # 14    17  20    25   32
      Øa:        [38,   45, 53,   66,  86]
      b:         [17.1, 19, 20.5, 23,  26.8]
      c:         [1,    1,  1.5,  1.5, 1.5]
      c_up:      [3,    3,  4.5,  4.5, 4.5]
      Ød +0.5/0: [16,   26, 30,   37,  37]
    meanings:
      a: {meaning: Least diameter around the cup, evidence: measured}
      b: {meaning: Depth of that diameter from the circular spline's mounting face, evidence: assumed}
      c: Least gap beyond the circular spline's outer face
      c_up: As c, with the wave generator up
      d: {meaning: Opening around the hub, evidence: assumed}

  installation_accuracy:
    rows: # 14     17     20     25     32
      a:   [0.011, 0.012, 0.013, 0.014, 0.016]
      b:   [0.008, 0.011, 0.014, 0.018, 0.022]
      Øc:  [0.015, 0.018, 0.019, 0.022, 0.022]
      d:   [0.011, 0.015, 0.017, 0.024, 0.026]
      e:   [0.011, 0.015, 0.017, 0.024, 0.026]
      f:   [0.008, 0.01,  0.01,  0.012, 0.012]
      Øg:  [0.016, 0.018, 0.019, 0.022, 0.022]
    meanings:
      a: Circular spline's mounting face, square to the output-side bore
      b: Flexspline's mounting face, square to the output-side bore
      c: Output shaft's pilot, concentric with the output-side bore
      d: Housing's joint face, square to the output-side bore
      e: Housing's joint face, square to the input-side bore
      f: Wave generator's shoulder, square to the input-side bore
      g: Input shaft, concentric with the input-side bore

  grease:
    rows:                   # 14   17  20  25  32
      horizontal_g:          [5.5, 10, 16, 30, 60]
      wave_generator_down_g: [7,   12, 18, 35, 70]
      wave_generator_up_g:   [8.5, 14, 21, 40, 80]

  friction:
    rows:   # 14   17   20    25    32
      no_load_500_rpm_nm (cNm):
        50:  [2,   2.8, 5.2,  9.7,  21.5]
        80:  [1.6, 2.1, 4.2,  7.8,  17.7]
        100: [1.5, 2,   4,    7.5,  17]
        120: [-,   1.9, 3.9,  7.3,  16.5]
        160: [-,   -,   3.7,  6.9,  15.8]
      no_load_1000_rpm_nm (cNm):
        50:  [2.3, 3.6, 6.8,  14.2, 28.5]
        80:  [1.9, 2.9, 5.8,  12.3, 24.7]
        100: [1.8, 2.8, 5.6,  12,   24]
        120: [-,   2.7, 5.5,  11.8, 23.5]
        160: [-,   -,   5.3,  11.4, 22.8]
      no_load_2000_rpm_nm (cNm):
        50:  [3.3, 5.1, 10,   19.2, 39.5]
        80:  [2.9, 4.4, 9,    17.3, 35.7]
        100: [2.8, 4.3, 8.8,  17,   35]
        120: [-,   4.2, 8.7,  16.8, 34.5]
        160: [-,   -,   8.5,  16.4, 33.8]
      no_load_3500_rpm_nm (cNm):
        50:  [4.7, 6.8, 14.2, 27.2, 51.5]
        80:  [4.3, 6.1, 13.2, 25.3, 47.7]
        100: [4.2, 6,   13,   25,   47]
        120: [-,   5.9, 12.9, 24.8, 46.5]
        160: [-,   -,   12.7, 24.4, 45.8]
    corrections:
      - row: no_load_1000_rpm_nm
        sizes: [17]
        ratios: [120]
        printed: 4.7
        confidence: certain
        reason: It exceeds the 2000 rpm value; the other speeds are 0.1 below ratio 100.

  assembly:
    rows:
      step_1: Bolt the circular spline and the flexspline into the machine.
      step_2: Put the wave generator in last, turning it as it enters.

  notes:
    rows:
      friction_shim: The flexspline's printed transmission torque needs a friction shim. Without one the joint carries less than the momentary torque.
