# Rows shared by the thin hat units. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32]
tables:

  ratings:
    rows:   # 14  17  20  25   32
      momentary_torque_nm:
        50:  [23, 48, 69, 127, 268]
        80:  [35, 61, 89, 179, 398]
        100: [35, 71, 95, 184, 420]
        120: [-,  71, 95, 204, 445]
        160: [-,  -,  95, 204, 445]
    corrections:
      - row: momentary_torque_nm
        sizes: [14]
        ratios: [50]
        confidence: unresolvable
        reason: The thin cup types print 24; each agrees with its own kgfm cell.

  flexspline_bolts:
    rows:             # 14   17   20   25   32
      count:           [8,   12,  12,  12,  12]
      thread:          [M3,  M3,  M3,  M4,  M5]
      pcd_mm:          [64,  74,  84,  102, 132]
      tightening_nm:   [2.0, 2.0, 2.0, 4.5, 9.0]
      transmission_nm: [108, 186, 210, 431, 892]
      grade:           12.9

  circular_spline_bolts:
    rows:             # 14   17   20    25   32
      count:           [8,   12,  12,   12,  12]
      thread:          [M3,  M3,  M3,   M4,  M5]
      pcd_mm:          [43,  52,  61.4, 76,  99]
      tightening_nm:   [2.0, 2.0, 2.0,  4.5, 9.0]
      transmission_nm: [72,  130, 154,  321, 668]
      grade:           12.9
    corrections:
      - row: tightening_nm
        sizes: [25]
        printed: 6
        confidence: certain
        reason: The kgfm row prints 0.46, and the printed 321 Nm follows from 4.5 Nm.

  output_bearing:
    rows:                              # 14      17      20     25      32
      pitch_diameter_mm (m):            [0.0503, 0.061,  0.07,  0.086,  0.112]
      offset_mm (m):                    [0.0111, 0.0115, 0.011, 0.0121, 0.0173]
      dynamic_rating_n (kN):            [2.9,    5.2,    7.3,   10.9,   19.1]
      static_rating_n (kN):             [4.3,    8.1,    11,    17.9,   32.7]
      moment_rigidity_nm_per_rad (1e4): [7.08,   12.7,   21,    31,     82.1]
      moment_nm:                        [37,     62,     93,    129,    290]
      static_moment_nm:                 [55,     101,    161,   210,    503]
      axial_load_n (kN):                [0.62,   1.111,  1.56,  2.329,  4.08]
      radial_load_n (kN):               [0.415,  0.744,  1.045, 1.56,   2.734]

  stiffness:
    rows:  # 14   17   20   25   32
      theta1_arcmin:
        50: [2.4, 2.0, 2.2, 2.3, 2.1]
      theta2_arcmin:
        50: [6.4, 4.6, 6.3, 6.1, 6.1]
    corrections:
      - row: theta2_arcmin
        sizes: [17, 20]
        ratios: [50]
        confidence: unresolvable
        reason: The spring constants give up to 11 % more; twist is computed from them.
