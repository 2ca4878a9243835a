# The DSF and DSG series. They share one table of ratings, and differ only in the number of bolts.
version: 1
include: [series.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  ratings:
    source: ROBONICDRIVE Characteristic of DSF / DSG
    corrections:
      - row: rated_torque_nm
        sizes: [45]
        ratios: [100]
        printed: 385
        confidence: unresolvable
        reason: >-
          The DHG table, equal in every other torque, prints 358. Two digits are swapped in one of them.
  friction:
    source: ROBONICDRIVE Characteristic of DSF / DSG
    rows:
      starting_torque_nm (cNm):
        50:  [4,   6,   8,   15,  32, 55, 77]
        80:  [3,   4,   5,   9,   20, 35, 49]
        100: [2.5, 3.5, 4,   8,   18, 32, 43]
        120: [-,   3,   4,   7,   15, 28, 39]
        160: [-,   -,   -,   -,   -,  24, -]
      back_driving_torque_nm:
        50:  [1.5, 2.6, 4.1, 8.2, 17, 29, 43]
        80:  [1.6, 2.7, 4.2, 8.4, 18, 30, 44]
        100: [1.7, 2.8, 4.3, 8.6, 19, 32, 46]
        120: [-,   2.9, 4.5, 8.8, 20, 34, 48]
        160: [-,   -,   -,   -,   -,  40, -]
      no_load_2000_rpm_nm (cNm):
        50:  [4,   5,   7,   12,  28, 48, 65]
        80:  [3,   4,   6,   10,  20, 30, 42]
        100: [2,   3,   5,   8,   18, 26, 38]
        120: [-,   3,   4,   7,   14, 25, 35]
        160: [-,   -,   -,   -,   -,  22, -]
