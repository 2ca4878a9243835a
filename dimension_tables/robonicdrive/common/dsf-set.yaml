# Where the DSF component sets differ.
version: 1
include: [cup-set.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      D4: [6, 12, 12, 12, 12, 12, 12]
    meanings:
      D4: Number of holes in the circular spline
  circular_spline_bolts:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque, component type
    rows:
      count:           [6,  12,  12,  12,  12,  12,   12]
      transmission_nm: [53, 128, 147, 313, 666, 1146, 2430]
