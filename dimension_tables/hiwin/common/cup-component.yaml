# Rows shared by DSC-CO and DGC-CO. Each type's own file names the sources.
sizes: [11, 14, 17, 20, 25, 32, 40]
stack_ups:
  - wave_generator.H = G
  - motor_flange.T = A
  - flexspline_pins.pcd_mm = P
  - flexspline_pins.diameter_mm = S
tables:

  ratings:
    rows:               # 11    14    17    20    25    32    40
      average_input_rpm: [3500, 3500, 3500, 3500, 3500, 3500, 3000]

  body:
    rows:                 # 11     14     17     20     25     32    40
      inertia_kgm2 (1e-4): [0.012, 0.033, 0.079, 0.193, 0.413, 1.69, 4.50]
      mass_kg:             [0.05,  0.09,  0.15,  0.28,  0.45,  0.89, 1.7]
      sealed:              no
    meanings:
      sealed: {evidence: derived, source: "HIWIN 1-5, 7-2"}

  chart:
    rows:          # 11           14           17          20           25           32           40
      ØA h6:        [40,          50,          60,         70,          85,          110,         135]
      C:            [14.5 +0.4/0, 17.5 +0.4/0, 20 +0.5/0,  21.5 +0.6/0, 24 +0.6/0,   28 +0.6/0,   34 +0.6/0]
      D:            [5,           6,           6.5,        7.5,         10,          14,          17]
      E:            [2,           2,           2.5,        3,           3,           3,           4]
      F:            [2,           2.4,         3,          3,           3,           3.2,         4]
      ØH h6:        [31,          38,          48,         54,          67,          90,          110]
      ØI:           [17.8,        23,          27.2,       32,          40,          52,          64]
      ØJ H6:        [6,           11,          10,         16,          20,          26,          32]
      ØK:           [11,          14,          18,         21,          26,          26,          32]
      ØL H7:        [5,           6,           8,          9,           11,          14,          14]
      M Js9:        [-,           -,           -,          3,           4,           5,           5]
      N:            [-,           -,           -,          10.4 +0.1/0, 12.8 +0.1/0, 16.3 +0.1/0, 16.3 +0.1/0]
      O:            [-,           M3,          M3,         M3,          M4,          M5,          M6]
      P (P.C.D):    [15.2,        18.5,        21.5,       27,          34,          45,          56]
      Q1:           [6,           6,           6,          8,           8,           8,           8]
      ØQ2:          [3.4,         4.5,         5.5,        5.5,         6.6,         9,           11]
      R (P.C.D):    [12,          17,          19,         24,          30,          40,          50]
      S (optional): [2 +0.015/0,  3 +0.015/0,  3 +0.015/0, 3 +0.015/0,  4 +0.015/0,  5 +0.015/0,  6 +0.015/0]
      T (angle):    [-,           30°,         30°,        22.5°,       22.5°,       22.5°,       22.5°]
      ØV2:          [2.9,         3.5,         3.5,        3.5,         4.5,         5.5,         6.6]
      W (P.C.D):    [35,          44,          54,         62,          75,          100,         120]
      X:            [M2.5,        M3,          M3,         M3,          M4,          M5,          M6]
    meanings:
      A: Circular spline, outside diameter
      B: Boss face to the outer end of the hub
      C: Boss face to the circular spline's mounting face
      D: Circular spline, width
      E: Circular spline pilot, length
      F: Flexspline boss, thickness
      G: Hub, length
      H: Circular spline pilot, diameter
      I: Flexspline boss, outside diameter
      J: Flexspline boss, centring bore
      K: Hub, outside diameter
      L: Hub, bore
      M: Hub keyway, width
      N: Hub bore plus keyway depth
      O: Flexspline boss, two removal threads
      P: Flexspline boss, pitch circle of removal threads and pins
      Q1: Flexspline boss, number of holes
      Q2: Flexspline boss, hole diameter
      R: Flexspline boss, pitch circle
      S: Flexspline boss, diameter of the optional pin holes
      T: {meaning: "Flexspline boss, angle of the removal threads or pins", evidence: assumed}
      U: {meaning: "Flexspline boss, second angle of the removal threads or pins", evidence: assumed}
      V1: Circular spline, number of holes
      V2: Circular spline, hole diameter
      W: Circular spline, pitch circle
      X: Circular spline, two removal threads
      Y: Circular spline, angle from a hole to a removal thread

  flexspline_bolts:
    rows:    # 11  14  17  20  25  32  40
      count:  [6,  6,  6,  8,  8,  8,  8]
      thread: [M3, M4, M5, M5, M6, M8, M10]
      pcd_mm: [12, 17, 19, 24, 30, 40, 50]
      grade:  12.9

  flexspline_pins:
    rows:         # 11    14    17    20  25  32  40
      diameter_mm: [2,    3,    3,    3,  4,  5,  6]
      pcd_mm:      [15.2, 18.5, 21.5, 27, 34, 45, 56]
      material:    Parallel pin, S45C-Q

  circular_spline_bolts:
    rows:           # 11    14   17   20   25   32   40
      thread:        [M2.5, M3,  M3,  M3,  M4,  M5,  M6]
      pcd_mm:        [35,   44,  54,  62,  75,  100, 120]
      tightening_nm: [1.1,  2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      grade:         12.9

  press_plate:
    rows:             # 11    14    17   20   25   32  40
      ØD 0/-0.1:       [17.8, 24.5, 29,  34,  42,  55, 68]
      R +0.1/0:        [0.5,  1.2,  1.2, 1.4, 1.5, 2,  2.5]
      t:               [2,    2,    2.5, 2.5, 5,   7,  7]
      material:        S45C
      hardness_min_hb: 200
      hardness_max_hb: 270
    meanings:
      material: {evidence: printed}
      hardness_min_hb: {evidence: printed}
      hardness_max_hb: {evidence: printed}

  inner_wall:
    rows:  # 11   14    17  20    25   32    40
      Øa:   [30,  38,   45, 53,   66,  86,   106]
      b:    [14,  17.1, 19, 20.5, 23,  26.8, 33]
      c:    [0.5, 1,    1,  1.5,  1.5, 1.5,  2]
      c_up: [1,   2,    2,  3,    3,   3,    4]
      Ød:   [16,  16,   26, 30,   37,  37,   45]
    meanings:
      a: {meaning: Least diameter around the cup, evidence: measured}
      b: {meaning: Depth of that diameter from the circular spline's mounting face, evidence: assumed}
      c: Least gap beyond the circular spline's outer face
      c_up: {meaning: "Twice c, which we take to be for the wave generator up", evidence: assumed, source: "HIWIN assembly manual (Polish) 4.2.9, 4.10.8"}
      d: {meaning: Opening around the hub, evidence: assumed}

  motor_flange:
    rows:   # 11  14     17     20     25     32     40
      a:     [-,  0.03,  0.04,  0.04,  0.04,  0.04,  0.05]
      b:     [-,  0.03,  0.04,  0.04,  0.04,  0.04,  0.05]
      c:     [-,  0.015, 0.015, 0.018, 0.018, 0.018, 0.018]
      ØT H6: [-,  50,    60,    70,    85,    110,   135]
    meanings:
      a: {meaning: "Face towards the gear, square to the pilot", evidence: assumed}
      b: {meaning: "Face towards the motor, square to the pilot", evidence: assumed}
      c: {meaning: "Motor's pilot, concentric with the gear's", evidence: assumed}
      T: Bore that takes the circular spline

  installation_accuracy:
    rows:      # 11     14     17     20     25     32     40
      a:        [0.011, 0.011, 0.012, 0.013, 0.014, 0.016, 0.016]
      b:        [0.006, 0.008, 0.011, 0.014, 0.018, 0.022, 0.025]
      Øc:       [0.008, 0.015, 0.018, 0.019, 0.022, 0.022, 0.024]
      d:        [0.010, 0.011, 0.015, 0.017, 0.024, 0.026, 0.026]
      e:        [0.010, 0.011, 0.015, 0.017, 0.024, 0.026, 0.026]
      f:        [0.012, 0.017, 0.020, 0.020, 0.024, 0.024, 0.032]
      f_rigid:  [-,     0.008, 0.010, 0.010, 0.012, 0.012, 0.012]
      Øg:       [0.015, 0.030, 0.034, 0.044, 0.047, 0.050, 0.063]
      Øg_rigid: [-,     0.016, 0.018, 0.019, 0.022, 0.022, 0.024]
    meanings:
      a: Circular spline's mounting face, square to the output-side bore
      b: Flexspline's mounting face, square to the output-side bore
      c: Output shaft's pilot, concentric with the output-side bore
      d: Housing's joint face, square to the output-side bore
      e: Housing's joint face, square to the input-side bore
      f: Wave generator's shoulder, square to the input-side bore
      f_rigid: As f, with no Oldham coupling
      g: Input shaft, concentric with the input-side bore
      g_rigid: As g, with no Oldham coupling

  grease:
    rows:                   # 11   14   17  20  25  32  40
      horizontal_g:          [2.9, 5.5, 10, 16, 30, 60, 110]
      wave_generator_down_g: [3.5, 7,   12, 18, 35, 70, 125]
      wave_generator_up_g:   [4.4, 8.5, 14, 21, 40, 80, 145]
      fill_min_percent:      50
      fill_max_percent:      50
      fill_min_up_percent:   60
      fill_max_up_percent:   60
    meanings:
      fill_min_percent: {source: "HIWIN assembly manual (Polish) 4.2.9, 4.10.8"}
      fill_max_percent: {source: "HIWIN assembly manual (Polish) 4.2.9, 4.10.8"}
      fill_min_up_percent: {source: "HIWIN assembly manual (Polish) 4.2.9, 4.10.8", evidence: assumed}
      fill_max_up_percent: {source: "HIWIN assembly manual (Polish) 4.2.9, 4.10.8", evidence: assumed}

  friction:
    rows:   # 11   14   17   20    25    32    40
      no_load_500_rpm_nm (cNm):
        50:  [1.2, 1.8, 3.4, 5.1,  9.7,  21.2, 38]
        80:  [-,   1.4, 2.6, 3.9,  7.6,  16.8, 31.2]
        100: [0.9, 1.3, 2.5, 3.7,  7.2,  16,   30]
        120: [-,   -,   2.4, 3.5,  6.9,  15.4, 29.1]
        160: [-,   -,   -,   3.4,  6.6,  14.8, 27.8]
      no_load_1000_rpm_nm (cNm):
        50:  [1.6, 2.3, 4.4, 6.9,  12.5, 27.2, 51]
        80:  [-,   1.9, 3.6, 5.7,  10.4, 22.8, 44.2]
        100: [1.3, 1.8, 3.5, 5.5,  10,   22,   43]
        120: [-,   -,   3.4, 5.2,  9.7,  21.4, 42.1]
        160: [-,   -,   -,   5.2,  9.4,  20.8, 40.8]
      no_load_2000_rpm_nm (cNm):
        50:  [2.1, 3.1, 5.8, 9.4,  18.5, 37.2, 73]
      no_load_3500_rpm_nm (cNm):
        50:  [2.8, 4.2, 7.9, 13.4, 25.5, 50.2, 98]
        80:  [-,   3.8, 7.1, 12.2, 23.4, 45.8, 91.2]
        100: [2.5, 3.7, 7,   12,   23,   45,   90]
        120: [-,   -,   6.9, 11.8, 22.7, 44.4, 89.1]
        160: [-,   -,   -,   11.7, 22.4, 43.8, 87.8]

  assembly:
    rows:
      step_1: Bolt the circular spline and the flexspline into the machine.
      step_2: Put the wave generator in last, turning it as it enters.

  notes:
    rows:
      pins: The flexspline's bolts alone are for loads up to the peak torque. Add pins where the load may reach the momentary torque.
