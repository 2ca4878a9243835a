version: 1
vendor: HIWIN
type: DGH-PO
title: Heavy open hat unit with an Oldham coupling
code: DGH-{size}-{ratio}-PO
include:
  - common/vendor.yaml
  - common/heavy-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/backlash.yaml
  - common/hat-bearing.yaml
  - common/heavy-hat-bolts.yaml
  - common/open-hat.yaml
  - common/hat-oldham.yaml
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    source: HIWIN 5-13-1
    rows:   # 14  17   20   25   32   40
      momentary_torque_nm:
        80:  [61, 113, 165, 332, 738, 1270]
        100: [70, 143, 191, 369, 841, 1400]
        120: [-,  112, 191, 395, 892, 1530]
        160: [-,  -,   191, 408, 892, 1530]

  life:
    source: HIWIN 2-2-5

  body:
    source: HIWIN 5-13-6

  chart:
    source: HIWIN 5-13-6
    evidence: measured
    rows: # 14           17           20           25           32           40
      B:   [28.5 0/-0.4, 32.5 0/-0.4, 33.5 0/-0.4, 37 0/-0.5,   44 0/-0.6,   53 0/-0.6]
      E:   [18.5 0/-0.1, 20.7 0/-0.1, 21.5 0/-0.1, 21.6 0/-0.1, 23.6 0/-0.1, 29.7 0/-0.1]
    corrections:
      - row: I
        confidence: unresolvable
        reason: The row repeats DSH-PO, whose hub is shorter. Place the hub from B and E.

  flexspline_bolts:
    source: HIWIN 5-13-3

  circular_spline_bolts:
    source: HIWIN 5-13-3

  installation_accuracy:
    source: HIWIN 5-13-2
    evidence: derived

  grease:
    source: HIWIN 5-13-4

  output_bearing:
    source: HIWIN 5-13-1

  accuracy:
    source: HIWIN 5-13-1

  stiffness:
    source: HIWIN 5-13-1

  friction:
    source: HIWIN 5-13-1
    rows:   # 14   17   20   25   32  40
      starting_torque_nm (cNm):
        50:  [4.5, 6.7, 8.6, 17,  34, 61]
        80:  [3.1, 4.4, 5.4, 10,  21, 39]
        100: [2.8, 3.7, 4.7, 8.8, 20, 34]
        120: [-,   3.4, 4.2, 8.0, 17, 31]
        160: [-,   -,   3.6, 6.9, 15, 26]
      back_driving_torque_nm:
        50:  [1.8, 3.3, 5.2, 9.9, 20, 36]
        80:  [1.8, 3.3, 5.3, 10,  21, 36]
        100: [2,   3.6, 5.6, 11,  22, 40]
        120: [-,   3.9, 6.1, 12,  24, 43]
        160: [-,   -,   7,   14,  29, 51]

  assembly:
    source: HIWIN 5-13-5, 6-2
