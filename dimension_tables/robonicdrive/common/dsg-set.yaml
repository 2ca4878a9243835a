# Where the DSG component sets differ.
version: 1
include: [cup-set.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      D4: [8, 16, 16, 16, 16, 16, 16]
    meanings:
      D4: Number of holes in the circular spline
  circular_spline_bolts:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque, component type
    rows:
      count:           [8,  16,  16,  16,  16,  16,   16]
      transmission_nm: [71, 167, 196, 401, 892, 1508, 3234]
