version: 1
vendor: HIWIN
type: DSC-CE-L
title: Light cup component set
code: DSC-{size}-{ratio}-CE-L
include:
  - common/vendor.yaml
  - common/standard-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/light-component.yaml
sizes: [14, 17, 20, 25, 32]
tables:

  ratings:
    source: HIWIN 5-2-1
    corrections:
      - row: momentary_torque_nm
        sizes: [17]
        ratios: [100]
        printed: 110
        confidence: unresolvable
        reason: DSC-CO, DSC-PO and the assembly manual print 108 for the same 11 kgfm.

  body:
    source: HIWIN 5-2-9

  chart:
    source: HIWIN 5-2-9
    evidence: derived
    rows:       # 14   17   20   25   32
      V (angle): [15°, 15°, 15°, 15°, 15°]
      X:         [12,  12,  12,  12,  12]
    corrections:
      - row: X
        printed: "-"
        confidence: certain
        reason: The row is missing; the bolt table prints 12, and V is half of that pitch.

  flexspline_bolts:
    source: HIWIN 5-2-6

  circular_spline_bolts:
    source: HIWIN 5-2-6
    rows:             # 14   17   20   25   32
      count:           [12,  12,  12,  12,  12]
      transmission_nm: [110, 130, 150, 315, 690]

  press_plate:
    source: HIWIN 5-2-5
    evidence: derived

  inner_wall:
    source: HIWIN 5-2-7
    evidence: derived
    corrections:
      - row: c_up
        printed: "-"
        confidence: certain
        reason: The footnote names bracketed values that are lost; DGC-CE-L prints them.

  installation_accuracy:
    source: HIWIN 5-2-4
    evidence: derived

  grease:
    source: HIWIN 5-2-7

  accuracy:
    source: HIWIN 5-2-1

  stiffness:
    source: HIWIN 5-2-1

  friction:
    source: HIWIN 5-2-1, 5-2-3
    rows:   # 14   17   20   25   32
      starting_torque_nm (cNm):
        50:  [3.3, 5.1, 6.6, 12,  26]
        80:  [2.4, 3.3, 4.1, 7.7, 16]
        100: [2.1, 2.9, 3.7, 6.9, 15]
        120: [-,   2.7, 3.3, 6.3, 13]
        160: [-,   -,   2.9, 5.5, 12]
      back_driving_torque_nm:
        50:  [1.4, 2.5, 4,   7.5, 16]
        80:  [1.4, 2.5, 4.2, 7.7, 16]
        100: [1.7, 2.8, 4.5, 8.4, 18]
        120: [-,   3.1, 4.9, 9.2, 19]
        160: [-,   -,   5.8, 11,  23]

  assembly:
    source: HIWIN 5-2-8, 6-2

  notes:
    meanings:
      friction_shim: {source: HIWIN 5-2-6}
