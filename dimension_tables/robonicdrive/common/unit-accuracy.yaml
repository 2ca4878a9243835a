# For units whose wave generator the user's parts hold. The catalogue prints this table twice, alike.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  installation_accuracy:
    source: ROBONICDRIVE Attachment Fixture Requirement
    evidence: assumed
    rows:
      a: [0.020, 0.020, 0.020, 0.025, 0.025, 0.025, 0.025]
      b: [0.012, 0.012, 0.014, 0.016, 0.016, 0.016, 0.016]
      c: [0.016, 0.020, 0.024, 0.024, 0.024, 0.024, 0.024]
    meanings:
      a: Housing face, square to the pilot's bore
      b: Wave generator's shoulder, square to that bore
      c: Input shaft, concentric with that bore
