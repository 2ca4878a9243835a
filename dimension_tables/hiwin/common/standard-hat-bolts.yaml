# Rows shared by the standard hat units. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  flexspline_bolts:
    rows:             # 14   17   20   25   32   40
      count:           [8,   12,  12,  12,  12,  12]
      thread:          [M3,  M3,  M3,  M4,  M5,  M6]
      pcd_mm:          [64,  74,  84,  102, 132, 158]
      tightening_nm:   [2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      transmission_nm: [108, 186, 206, 431, 892, 1509]
      grade:           12.9

  circular_spline_bolts:
    rows:             # 14   17   20   25   32   40
      count:           [8,   16,  16,  16,  16,  16]
      thread:          [M3,  M3,  M3,  M4,  M5,  M6]
      pcd_mm:          [44,  54,  62,  77,  100, 122]
      tightening_nm:   [2.0, 2.0, 2.0, 4.5, 9.0, 15.3]
      transmission_nm: [72,  176, 206, 431, 902, 1558]
      grade:           12.9
