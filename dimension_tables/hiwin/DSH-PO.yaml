version: 1
vendor: HIWIN
type: DSH-PO
title: Open hat unit with an Oldham coupling
code: DSH-{size}-{ratio}-PO
include:
  - common/vendor.yaml
  - common/standard-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/backlash.yaml
  - common/hat-bearing.yaml
  - common/standard-hat-bolts.yaml
  - common/open-hat.yaml
  - common/hat-oldham.yaml
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    source: HIWIN 5-6-1
    corrections:
      - row: momentary_torque_nm
        sizes: [17]
        ratios: [100]
        printed: 110
        confidence: unresolvable
        reason: DSC-CO, DSC-PO and the assembly manual print 108 for the same 11 kgfm.

  body:
    source: HIWIN 5-6-7

  chart:
    source: HIWIN 5-6-7
    evidence: measured
    rows: # 14           17           20           25           32         40
      B:   [28.5 0/-0.8, 32.5 0/-0.9, 33.5 0/-1,   37 0/-1.1,   44 0/-1.1, 53 0/-1.1]
      E:   [17.6 0/-0.1, 19.5 0/-0.1, 20.1 0/-0.1, 20.2 0/-0.1, 22 0/-0.1, 27.5 0/-0.1]

  flexspline_bolts:
    source: HIWIN 5-6-4

  circular_spline_bolts:
    source: HIWIN 5-6-4

  installation_accuracy:
    source: HIWIN 5-6-3
    evidence: derived

  grease:
    source: HIWIN 5-6-5

  output_bearing:
    source: HIWIN 5-6-1

  accuracy:
    source: HIWIN 5-6-1

  stiffness:
    source: HIWIN 5-6-1

  friction:
    source: HIWIN 5-6-1
    rows:   # 14   17   20   25   32  40
      starting_torque_nm (cNm):
        50:  [4.1, 6.1, 7.8, 15,  31, 55]
        80:  [2.8, 4,   4.9, 9.2, 19, 35]
        100: [2.5, 3.4, 4.3, 8,   18, 31]
        120: [-,   3.1, 3.8, 7.3, 15, 28]
        160: [-,   -,   3.3, 6.3, 14, 24]
      back_driving_torque_nm:
        50:  [1.6, 3,   4.7, 9,   18, 33]
        80:  [1.6, 3,   4.8, 9.1, 19, 33]
        100: [1.8, 3.3, 5.1, 9.8, 20, 36]
        120: [-,   3.5, 5.5, 11,  22, 39]
        160: [-,   -,   6.4, 13,  26, 46]

  assembly:
    source: HIWIN 5-6-6, 6-2
