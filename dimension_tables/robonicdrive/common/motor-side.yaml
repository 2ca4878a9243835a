# The cup units that take the user's motor flange: AC and AK.
version: 1
include: [unit-accuracy.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  motor_flange:
    source: ROBONICDRIVE Size Requirement of the Flange for Motor Attachment
    evidence: derived
    rows:
      ØB:    [56,   63,   72,   86,   113,  127,  148]
      ØT H7: [38,   48,   56,   67,   90,   110,  124]
      t:     [3,    3,    3.5,  4,    4,    5,    5]
      a:     [0.03, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04]
      b:     [0.03, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04]
    meanings:
      B: {meaning: A diameter of the flange; it equals the unit's pilot C3, evidence: assumed}
      T: Recess that takes the pilot C2
      t: Depth of that recess
      a: {meaning: "Face on the gear, square to the recess", evidence: assumed}
      b: {meaning: "Face on the motor, square to the recess", evidence: assumed}
  motor_seal:
    rows:
      inside_diameter_mm: [49.5, 55.5, 66.5, 79.5, 104.5, 124.5, 133]
      section_mm:         [2,    2,    2,    2.0,  2,     2,     2.62]
    meanings:
      inside_diameter_mm: {meaning: "Diameter d of the O-ring, read as its inside; no groove is printed", evidence: assumed}
    corrections:
      - row: inside_diameter_mm
        sizes: [40]
        confidence: unresolvable
        reason: >-
          This ring alone is larger outside than the pilot C3. Measure the ring before cutting a groove for
          it.
