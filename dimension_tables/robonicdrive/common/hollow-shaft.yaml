# The input of DHG-O and DHG-OR.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØA1:        [14,   19,   21,   29,   36,   46, 52]
      ØA2:        [20,   25,   30,   38,   45,   59, 64]
      A3:         [3-M3, 3-M3, M3,   M3,   M3,   M4, M4]
      A4:         [-,    -,    6,    6,    6,    8,  8]
      A5 (P.C.D): [-,    -,    25.5, 33.5, 40.5, 52, 58]
    meanings:
      A1: Hollow shaft, bore
      A2: Hollow shaft, outside diameter
      A3: Threads of the shaft; radial at sizes 14 and 17, else in its end
      A4: Their depth; their number is not printed
      A5: Their pitch circle
  input_bearing:
    source: ROBONICDRIVE Maximum Load at Input Shaft
    rows:
      a_dynamic_rating_n: [5000, 5400, 5650, 6150, 17700, 25200, 21700]
      a_static_rating_n:  [2450, 2950, 3400, 4200, 10900, 17300, 16100]
      b_dynamic_rating_n: [5000, 5400, 5650, 6150, 8200,  14300, 14900]
      b_static_rating_n:  [2450, 2950, 3400, 4200, 6100,  10600, 11500]
      a_mm:               [16,   16.0, 14.5, 15.5, 20.0,  24.5,  24.5]
      b_mm:               [27.5, 31.0, 27.5, 31,   36.0,  43.5,  46.5]
