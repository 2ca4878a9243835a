# Rows shared by the types with an Oldham coupling. Each type's own file names the sources.
sizes: [11, 14, 17, 20, 25, 32, 40]
tables:

  accuracy:
    rows:   # 11  14  17  20  25  32  40
      backlash_arcsec:
        50:  [29, 36, 20, 17, 17, 14, 14]
        80:  [-,  23, 13, 11, 11, 9,  9]
        100: [15, 18, 10, 9,  9,  7,  7]
        120: [-,  -,  8,  8,  8,  6,  6]
        160: [-,  -,  -,  6,  6,  5,  5]
