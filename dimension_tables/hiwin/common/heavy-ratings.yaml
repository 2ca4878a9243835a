# Rows shared by the heavy series. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    rows:           # 14    17    20    25    32    40
      rated_torque_nm:
        50:          [7.0,  21,   33,   51,   99,   178]
        80:          [10,   29,   44,   82,   153,  268]
        100:         [10,   31,   52,   87,   178,  345]
        120:         [-,    31,   52,   87,   178,  382]
        160:         [-,    -,    52,   87,   178,  382]
      peak_torque_nm:
        50:          [23,   44,   73,   127,  281,  523]
        80:          [30,   56,   96,   178,  395,  675]
        100:         [36,   70,   107,  204,  433,  738]
        120:         [-,    70,   113,  217,  459,  802]
        160:         [-,    -,    120,  229,  484,  841]
      average_torque_nm:
        50:          [9.0,  34,   44,   72,   140,  255]
        80:          [14,   35,   61,   113,  217,  369]
        100:         [14,   51,   64,   140,  281,  484]
        120:         [-,    51,   64,   140,  281,  586]
        160:         [-,    -,    64,   140,  281,  586]
      momentary_torque_nm:
        50:          [46,   91,   127,  242,  497,  892]
      max_input_rpm: [8500, 7300, 6500, 5600, 4800, 4000]

  life:
    rows:
      base_life_h: 7000
    corrections:
      - row: base_life_h
        confidence: unresolvable
        reason: The assembly manual gives 10000 h for the heavy series; the catalogue gives 7000 h for every type.
