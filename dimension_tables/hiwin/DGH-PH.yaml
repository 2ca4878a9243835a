version: 1
vendor: HIWIN
type: DGH-PH
title: Heavy open hat unit with a hollow shaft
code: DGH-{size}-{ratio}-PH
include:
  - common/vendor.yaml
  - common/heavy-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/hat-bearing.yaml
  - common/heavy-hat-bolts.yaml
  - common/open-hat.yaml
  - common/hat-hollow.yaml
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    source: HIWIN 5-14-1
    rows:   # 14  17   20   25   32   40
      momentary_torque_nm:
        80:  [61, 113, 165, 332, 738, 1270]
        100: [70, 143, 191, 369, 841, 1400]
        120: [-,  112, 191, 395, 892, 1530]
        160: [-,  -,   191, 408, 892, 1530]

  life:
    source: HIWIN 2-2-5

  body:
    source: HIWIN 5-14-6

  chart:
    source: HIWIN 5-14-6
    evidence: measured
    rows: # 14         17         20          25         32         40
      C1:  [16 +0.4/0, 16 +0.4/0, 9.5 +0.4/0, 10 +0.5/0, 12 +0.6/0, 13 +0.6/0]

  flexspline_bolts:
    source: HIWIN 5-14-3

  circular_spline_bolts:
    source: HIWIN 5-14-3

  installation_accuracy:
    source: HIWIN 5-14-2
    evidence: derived

  grease:
    source: HIWIN 5-14-4

  output_bearing:
    source: HIWIN 5-14-1

  input_bearing:
    source: HIWIN 5-14-6

  accuracy:
    source: HIWIN 5-14-1

  stiffness:
    source: HIWIN 5-14-1

  friction:
    source: HIWIN 5-14-1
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
    source: HIWIN 5-14-5, 6-2

  notes:
    meanings:
      bearing_seats: {source: HIWIN 5-14-6}
