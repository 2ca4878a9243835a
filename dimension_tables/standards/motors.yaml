# The mounting figures that most makers share, in mm. Servo frames follow no standard, and NEMA ICS 16
# leaves the shaft open, so compare them with the motor's data sheet. Shaft lengths count from the face.
frames:          [servo-40, servo-60, servo-80, servo-130, nema-17, nema-23, nema-34]
rows:
  body:          [40,       60,       80,       130,       42.3,    57,      86]
  pilot:         [30,       50,       70,       110,       22,      38.1,    73.025]
  pilot_height:  [2.5,      3,        3,        6,         2,       1.6,     2]
  pcd:           [46,       70,       90,       145,       43.84,   66.67,   98.43]
  thread:        [M4,       M5,       M6,       M8,        M3,      M4,      M5]
  tapped:        [no,       no,       no,       no,        yes,     no,      no]
  flange:        [5,        7,        8,        12,        4.5,     5,       10]
  shaft:         [8,        14,       19,       22,        5,       6.35,    14]
  shaft_length:  [25,       30,       35,       55,        24,      21,      32]
