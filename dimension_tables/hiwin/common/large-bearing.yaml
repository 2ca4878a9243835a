# Rows shared by the cup units with a large bearing. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  flexspline_bolts:
    rows:             # 14   17   20   25   32    40
      count:           [12,  12,  12,  12,  12,   12]
      thread:          [M3,  M4,  M4,  M5,  M6,   M8]
      pcd_mm:          [43,  52,  62,  76,  96,   118]
      tightening_nm:   [2.3, 5.1, 5.1, 10,  17.4, 42.2]
      transmission_nm: [85,  188, 228, 463, 847,  1964]
      grade:           12.9

  circular_spline_bolts:
    rows:             # 14   17   20   25   32    40
      count:           [8,   12,  12,  12,  12,   12]
      thread:          [M3,  M3,  M3,  M4,  M5,   M6]
      pcd_mm:          [68,  80,  89,  105, 135,  168]
      tightening_nm:   [2.3, 2.3, 2.3, 5.1, 10.0, 17.4]
      transmission_nm: [89,  158, 177, 378, 805,  1482]
      grade:           12.9

  output_bearing:
    rows:                              # 14      17     20     25     32     40
      pitch_diameter_mm (m):            [0.0465, 0.059, 0.070, 0.088, 0.114, 0.134]
      offset_mm (m):                    [0.014,  0.014, 0.016, 0.018, 0.020, 0.026]
      dynamic_rating_n (kN):            [8.25,   10.7,  21.0,  21.8,  34.5,  43.3]
      static_rating_n (kN):             [11.4,   14.8,  27.0,  35.8,  59,    81.6]
      moment_rigidity_nm_per_rad (1e4): [7.9,    13.7,  24.0,  39.0,  120.3, 179.4]
      moment_nm:                        [73,     114,   172,   254,   578,   886]
      static_moment_nm:                 [155,    276,   603,   1050,  2242,  3645]
      axial_load_n (kN):                [2.030,  2.286, 4.486, 5.298, 9.357, 10.361]
      radial_load_n (kN):               [1.360,  1.532, 3.006, 3.550, 6.269, 6.942]
    corrections:
      - row: moment_rigidity_nm_per_rad
        sizes: [25]
        confidence: unresolvable
        reason: The assembly manual prints 39.2; the lower is kept.
