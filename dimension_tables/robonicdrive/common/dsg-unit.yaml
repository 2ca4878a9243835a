# Where the DSG units differ.
version: 1
include: [cup-unit.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      D4: [8, 8, 8, 10, 12, 10, 12]
      D7: [8, 8, 8, 10, 12, 10, 12]
    meanings:
      D4: Number of through holes in the flange
      D7: Number of threads in the flange
  circular_spline_bolts:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque, unit type
    rows:
      count:           [8,   8,   8,   10,  12,   10,   12]
      transmission_nm: [180, 194, 361, 532, 1213, 2080, 2840]
