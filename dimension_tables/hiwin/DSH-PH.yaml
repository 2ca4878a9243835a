version: 1
vendor: HIWIN
type: DSH-PH
title: Open hat unit with a hollow shaft
code: DSH-{size}-{ratio}-PH
former_codes: WTI-{size}-{ratio}-PH
include:
  - common/vendor.yaml
  - common/standard-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/hat-bearing.yaml
  - common/standard-hat-bolts.yaml
  - common/open-hat.yaml
  - common/hat-hollow.yaml
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    source: HIWIN 5-7-1
    corrections:
      - row: momentary_torque_nm
        sizes: [17]
        ratios: [100]
        printed: 110
        confidence: unresolvable
        reason: DSC-CO, DSC-PO and the assembly manual print 108 for the same 11 kgfm.

  body:
    source: HIWIN 5-7-7

  chart:
    source: HIWIN 5-7-7
    evidence: measured
    rows: # 14         17         20          25         32         40
      C1:  [16 +0.8/0, 16 +0.9/0, 9.5 +1.0/0, 10 +1.1/0, 12 +1.1/0, 13 +1.1/0]

  flexspline_bolts:
    source: HIWIN 5-7-4

  circular_spline_bolts:
    source: HIWIN 5-7-4

  installation_accuracy:
    source: HIWIN 5-7-3
    evidence: derived

  grease:
    source: HIWIN 5-7-5

  output_bearing:
    source: HIWIN 5-7-1

  input_bearing:
    source: HIWIN 5-7-7

  accuracy:
    source: HIWIN 5-7-1

  stiffness:
    source: HIWIN 5-7-1

  friction:
    source: HIWIN 5-7-1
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
    corrections:
      - row: back_driving_torque_nm
        ratios: [80, 100, 120, 160]
        printed: under another ratio or unit
        confidence: certain
        reason: The rows are mislabelled; the 2020 edition gives them as ratios 50 to 160, all in Nm.

  assembly:
    source: HIWIN 5-7-6, 6-2

  notes:
    meanings:
      bearing_seats: {source: HIWIN 5-7-7}
