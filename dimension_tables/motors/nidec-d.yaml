# At 48 V; the greatest speed is with no load. The mass is the stator's and the rotor's together.
# The seat is that of table 2, for bonding. The hub's limits give table 3's interference in the rotor's bore,
# which is 9.73 ±0.0125, 18.9955 ±0.0125, and 19.988, 27.984 and 43, each +0.025.
# The D52's stack is 18 in its drawing and 18.5 in the specifications.
version: 1
maker: Nidec
source: Nidec, D Series frameless brushless DC motors, PDS R031824, pages 2 to 8
note: >-
  Nidec does not dimension the windings' diameter: see that they pass the seat's shoulder. Its rated torque was
  measured in an aluminium housing with a wall of 8.43 mm, at 40 °C. Pressing the rotor on takes, in pounds:
  D35 and D64 1,750 to 10,000; D52 850 to 5,000; D77 1,300 to 9,000; D100 1,100 to 7,000.
adhesive: Loctite 334, with its activator
motors:               [D35,    D52,     D64,     D77,    D100]
rows:
  rated_torque_nm:    [0.145,  0.39,    0.76,    1.69,   2.97]
  peak_torque_nm:     [0.457,  1.38,    2.59,    5.63,   9.68]
  rated_speed_rpm:    [4800,   2400,    2400,    2400,   1600]
  max_speed_rpm:      [10000,  4500,    3500,    3300,   2900]
  rotor_inertia_kgm2: [1.3e-6, 4.7e-6,  1.58e-5, 4.5e-5, 1.6e-4]
  mass_kg:            [0.104,  0.217,   0.516,   0.793,  1.519]
  stator_mm:          [35.6,   52.1,    64.059,  77.107, 100.18]
  stack_mm:           [20.5,   18,      25.5,    28,     32]
  far_end_mm:         [2.94,   4.47,    3.12,    4.79,   4.87]
  lead_end_mm:        [2.59,   3,       4.45,    5.56,   6.76]
  rotor_bore_mm:      [9.73,   18.9955, 19.988,  27.984, 43]
  rotor_length_mm:    [21.1,   19.64,   27,      31.7,   33.3]
  seat_min_mm:        [35.67,  52.17,   64.13,   77.18,  100.26]
  seat_max_mm:        [35.79,  52.28,   64.23,   77.28,  100.36]
  hub_min_mm:         [9.750,  19.015,  20.020,  28.015, 43.031]
  hub_max_mm:         [9.758,  19.023,  20.028,  28.023, 43.039]
