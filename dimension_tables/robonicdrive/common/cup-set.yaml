# The component sets, PC and PK.
version: 1
include: [cup.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØC1:        [50,  60,  70,  85,  110, 135,  155]
      ØC2:        [38,  48,  54,  68,  90,  110,  124]
      ØC3:        [23,  26,  31,  38,  50,  64,   73]
      ØC4:        [11,  10,  14,  20,  26,  32,   32]
      D1:         [6,   6,   8,   8,   8,   8,    8]
      ØD2:        [4.1, 5.1, 5.1, 6.1, 8.1, 10.1, 12.1]
      D3 (P.C.D): [17,  19,  24,  30,  40,  50,   54]
      ØD5:        [3.5, 3.4, 3.5, 4.5, 5.5, 6.6,  8.5]
      D6 (P.C.D): [44,  54,  62,  75,  100, 120,  140]
      ØD7:        [-,   -,   3.5, 4.5, 5.5, 6.6,  9]
      D8:         [M3,  M3,  M3,  M4,  M5,  M6,   M8]
      ØE1:        [37,  46,  53,  67,  86,  105,  119]
      E2:         [1.5, 1.5, 2,   2,   2,   3,    3]
    meanings:
      C1: Circular spline, outside diameter
      C2: Circular spline pilot
      C3: Flexspline boss, outside diameter
      C4: Flexspline boss, centring bore
      D1: Number of holes in the flexspline boss
      D2: Holes in the flexspline boss
      D3: Their pitch circle
      D5: Holes in the circular spline
      D6: Their pitch circle
      D7: {meaning: Further plain holes in the circular spline; their number and place are not printed, evidence: assumed}
      D8: {meaning: Removal threads in the circular spline, evidence: assumed}
      E1: Inner wall, least diameter around the cup
      E2: Inner wall, least gap beyond the circular spline
    corrections:
      - row: C2
        sizes: [25]
        confidence: unresolvable
        reason: The units have 67 here. The inner wall E1 is 67, so 68 fits this chart.
      - row: D5
        sizes: [17]
        confidence: unresolvable
        reason: The sizes on either side have 3.5.
  flexspline_bolts:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque, component type
    rows:
      thread:          [M4,  M5,  M5,  M6,  M8,  M10, M12]
      count:           [6,   6,   8,   8,   8,   8,   8]
      pcd_mm:          [17,  19,  24,  30,  40,  50,  54]
      tightening_nm:   [4.3, 8.7, 8.7, 15,  36,  71,  128]
      transmission_nm: [41,  75,  126, 223, 539, 910, 1440]
      grade: 12.9
      friction_ratio: 0.75
    meanings:
      friction_ratio: {meaning: "Joint friction over the nut factor, fitted to the printed torques", evidence: derived}
    corrections:
      - row: transmission_nm
        sizes: [40, 45]
        confidence: unresolvable
        reason: The friction of sizes 14 to 32 would give more. The printed, lower figure stands.
  flexspline_pins:
    source: ROBONICDRIVE Reinforcement
    evidence: derived
    rows:
      count: [3, 3, 2, 2, 2, 2, 2]
  circular_spline_bolts:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque, component type
    rows:
      thread:        [M3,  M3,  M3,  M4,  M5,  M6,  M8]
      pcd_mm:        [44,  54,  62,  75,  100, 120, 140]
      tightening_nm: [1.9, 1.9, 1.9, 4.3, 8.7, 15,  36]
      grade: 12.9
      friction_ratio: 0.638
    meanings:
      friction_ratio: {meaning: "Joint friction over the nut factor, fitted to the printed torques", evidence: derived}
    corrections:
      - row: tightening_nm
        sizes: [45]
        printed: 15
        confidence: certain
        reason: The vendor's own table gives 36 Nm for M8, and the printed transmitting torque needs it.
  press_plate:
    source: ROBONICDRIVE Attachment Flange Requirement
    rows:
      ØD: [23,  26,  31,  38,  50,  64,  73]
      R:  [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
    meanings:
      D: Outside diameter of a flange that touches the flexspline
      R: Corner radius of that flange
    corrections:
      - row: D
        sizes: [40]
        printed: 65
        confidence: unresolvable
        reason: D equals the boss C3 at every other size, and the boss is 64.
  installation_accuracy:
    source: ROBONICDRIVE Attachment Fixture Requirement
    evidence: assumed
    rows:
      a: [0.015, 0.015, 0.018, 0.018, 0.023, 0.023, 0.023]
      b: [0.016, 0.020, 0.020, 0.024, 0.024, 0.024, 0.024]
      c: [0.010, 0.012, 0.014, 0.016, 0.020, 0.020, 0.020]
      d: [0.013, 0.013, 0.015, 0.018, 0.020, 0.020, 0.020]
      e: [0.012, 0.012, 0.014, 0.016, 0.016, 0.020, 0.020]
      f: [0.016, 0.020, 0.024, 0.024, 0.024, 0.024, 0.024]
    meanings:
      a: Circular spline mounting face, square to the output bearing's bore
      b: Flexspline mounting face, square to that bore
      c: Output shaft's pilot, concentric with that bore
      d: Housing face, square to that bore
      e: Wave generator's shoulder, square to the input bearing's bore
      f: Input shaft, concentric with that bore
  notes:
    source: ROBONICDRIVE Bolt Specifications and Transmitting Torque
    rows:
      pins: >-
        The flexspline's bolts carry less than the momentary torque. Pin holes can be ordered, but neither
        their size nor their rating is printed.
      screw_heads: >-
        Socket heads on the flexspline's bolts overhang the flange diameter D up to size 40. Inside the cup
        they need a plate of that diameter beneath them.
