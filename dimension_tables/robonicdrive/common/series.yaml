# What the DSF, DSG and DHG series share. The catalogue prints these rows alike in both Characteristic tables.
version: 1
include: [vendor.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  ratings:
    source: ROBONICDRIVE Characteristic table
    rows:
      rated_torque_nm:
        50:  [7,    20,   30,   45,   90,   140,  180]
        80:  [9,    27,   40,   72,   138,  209,  317]
        100: [9,    29,   47,   77,   160,  261,  358]
        120: [-,    29,   47,   77,   160,  298,  408]
        160: [-,    -,    -,    -,    -,    298,  -]
      average_torque_nm:
        50:  [9,    32,   40,   64,   127,  200,  270]
        80:  [13,   33,   55,   99,   195,  288,  395]
        100: [13,   48,   58,   123,  253,  377,  507]
        120: [-,    48,   58,   123,  253,  457,  629]
        160: [-,    -,    -,    -,    -,    457,  -]
      peak_torque_nm:
        50:  [21,   42,   66,   112,  225,  350,  450]
        80:  [27,   53,   86,   157,  316,  452,  633]
        100: [32,   67,   96,   180,  346,  494,  677]
        120: [-,    67,   102,  191,  367,  537,  738]
        160: [-,    -,    -,    -,    -,    566,  -]
      momentary_torque_nm:
        50:  [41,   81,   113,  214,  440,  789,  1093]
        80:  [53,   98,   146,  294,  653,  1125, 1461]
        100: [56,   109,  169,  327,  744,  1240, 1806]
        120: [-,    98,   169,  350,  764,  1345, 2024]
        160: [-,    -,    -,    -,    -,    1345, -]
      rated_input_rpm: 2000
      average_input_rpm: 2000
      max_input_rpm: [6000, 6000, 5000, 5000, 5000, 4000, 4000]
    meanings:
      average_torque_nm: Limit on average torque. Its English label is Max. Output Torque; the Chinese one says average load
    corrections:
      - row: average_input_rpm
        confidence: unresolvable
        reason: >-
          The only continuous speed printed is the nominal input speed, defined as the permissible one.
  life:
    source: ROBONICDRIVE Service Life; Intensity of Flex Gear
    rows:
      base_life_h: 7000
      median_life_h: 35000
      impact_flexings: 10000
  selection:
    source: ROBONICDRIVE Life Span for the Main Bearing; On Vibration
    rows:
      load_factor_smooth: 1.0
      load_factor_normal: 1.2
      load_factor_rough: 1.5
      errors_per_turn: 2
  body:
    source: ROBONICDRIVE Characteristic table
    rows:
      inertia_kgm2 (1e-4): [0.04, 0.08, 0.2, 0.4, 1.7, 4.5, 8.8]
      noise_db:            [52,   54,   56,  58,  60,  62,  64]
      ambient_min_c: -10
      ambient_max_c: 70
      internal_max_c: 90
      output_direction: opposite
  efficiency:
    source: ROBONICDRIVE Characteristic table
    rows:
      efficiency_percent:
        50:  [70, 73, 73, 73, 75, 75, 75]
        80:  [68, 70, 72, 72, 74, 74, 74]
        100: [64, 66, 70, 70, 72, 72, 72]
        120: [-,  64, 68, 68, 70, 70, 70]
        160: [-,  -,  -,  -,  -,  65, -]
  accuracy:
    source: ROBONICDRIVE Characteristics Data
    rows:
      transmission_error_arcmin:
        50:  [2.0, 2.0, 1.5, 1.0, 1.0, 1.0, 1.0]
        80:  [1.5, 1.5, 1.0, 1.0, 1.0, 1.0, 1.0]
        100: [1.5, 1.5, 1.0, 1.0, 1.0, 1.0, 1.0]
        120: [-,   1.5, 1.0, 1.0, 1.0, 1.0, 1.0]
      hysteresis_arcmin:
        50:  [2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0]
        80:  [1.5, 1.5, 1.0, 1.0, 1.0, 1.0, 1.0]
        100: [1.5, 1.5, 1.0, 1.0, 1.0, 1.0, 1.0]
        120: [-,   1.5, 1.0, 1.0, 1.0, 1.0, 1.0]
  stiffness:
    source: ROBONICDRIVE Stiffness
    rows:
      t1_nm: [2,    4,    8,    16,   30,   62,    76]
      t2_nm: [6.8,  12,   24,   50,   110,  210,   280]
      k1_nm_per_rad (1e4):
        50:  [0.28, 0.70, 1.20, 2.80, 5.60, 11.00, 15.00]
        80:  [0.46, 0.92, 1.50, 3.40, 7.00, 12.00, 17.00]
        100: [0.46, 0.92, 1.50, 3.40, 7.00, 12.00, 17.00]
        120: [0.46, 0.92, 1.50, 3.40, 7.00, 12.00, 17.00]
      k2_nm_per_rad (1e4):
        50:  [0.45, 0.86, 1.80, 3.40, 7.20, 14.00, 20.00]
        80:  [0.65, 1.20, 1.80, 3.80, 8.20, 18.00, 23.00]
        100: [0.65, 1.20, 1.80, 3.80, 8.20, 18.00, 23.00]
        120: [0.65, 1.20, 1.80, 3.80, 8.20, 18.00, 23.00]
      k3_nm_per_rad (1e4):
        50:  [0.60, 1.70, 2.60, 4.20, 8.50, 18.00, 24.00]
        80:  [0.70, 1.80, 2.60, 4.60, 9.70, 22.00, 29.00]
        100: [0.70, 1.80, 2.60, 4.60, 9.70, 22.00, 29.00]
        120: [0.70, 1.80, 2.60, 4.60, 9.70, 22.00, 29.00]
      theta1_arcmin:
        50:  [2.45, 1.96, 2.29, 1.72, 1.84, 1.93,  1.74]
        80:  [1.50, 1.50, 1.80, 1.62, 1.47, 1.78,  1.54]
        100: [1.50, 1.50, 1.80, 1.62, 1.47, 1.78,  1.54]
        120: [1.50, 1.50, 1.80, 1.62, 1.47, 1.78,  1.54]
      theta2_arcmin:
        50:  [5.19, 4.79, 4.58, 5.05, 5.25, 4.51,  4.80]
        80:  [3.59, 3.43, 4.58, 4.52, 4.60, 4.00,  4.18]
        100: [3.59, 3.43, 4.58, 4.52, 4.60, 4.00,  4.18]
        120: [3.59, 3.43, 4.58, 4.52, 4.60, 4.00,  4.18]
    corrections:
      - row: theta1_arcmin
        sizes: [25]
        ratios: [50]
        confidence: unresolvable
        reason: T1 / K1 gives 1.96. Wind-up is worked from the spring constants.
      - row: theta2_arcmin
        sizes: [40]
        ratios: [50]
        confidence: unresolvable
        reason: The spring constants give 5.57. Wind-up is worked from them.
  grease:
    source: ROBONICDRIVE Lubrication
    rows:
      location_a_g: [1,    2,   3,    6,   12, 22,  34]
      location_b_g: [3,    6,   9,    18,  36, 66,  102]
      location_c_g: [0.25, 0.5, 0.75, 1.5, 3,  5.5, 8.5]
      location_d_g: [0.5,  1,   1.5,  3,   6,  11,  17]
      fill_min_percent: 50
      fill_max_percent: 50
      name: Synthetic grease No. 2
  notes:
    source: ROBONICDRIVE size charts
    rows:
      fits: The charts print no fits or tolerances.
