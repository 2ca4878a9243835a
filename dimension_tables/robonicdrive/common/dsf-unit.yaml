# Where the DSF units differ.
version: 1
include: [cup-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      D4: [6, 6, 6, 8, 12, 8, 12]
      D7: [6, 6, 6, 8, 12, 8, 12]
    meanings:
      D4: Number of through holes in the flange
      D7: Number of threads in the flange
  circular_spline_bolts:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque, unit type
    rows:
      count:           [6,   6,   6,   8,   12,   8,    12]
      transmission_nm: [140, 148, 276, 435, 1213, 1695, 2840]
