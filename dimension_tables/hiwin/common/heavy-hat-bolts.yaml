# Rows shared by the heavy hat units. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  flexspline_bolts:
    rows:             # 14   17   20   25   32    40
      count:           [8,   12,  12,  12,  12,   12]
      thread:          [M3,  M3,  M3,  M4,  M5,   M6]
      pcd_mm:          [64,  74,  84,  102, 132,  158]
      tightening_nm:   [2.4, 2.4, 2.4, 5.4, 10.8, 18.4]
      transmission_nm: [128, 222, 252, 516, 1069, 1813]
      grade:           12.9

  circular_spline_bolts:
    rows:             # 14   17   20   25   32    40
      count:           [8,   16,  16,  16,  16,   16]
      thread:          [M3,  M3,  M3,  M4,  M5,   M6]
      pcd_mm:          [44,  54,  62,  77,  100,  122]
      tightening_nm:   [2.4, 2.4, 2.4, 5.4, 10.8, 18.36]
      transmission_nm: [88,  216, 248, 520, 1080, 1867]
      grade:           12.9
