version: 1
vendor: HIWIN
type: DGC-CE-L
title: Light cup component set, heavy series
code: DGC-{size}-{ratio}-CE-L
include:
  - common/vendor.yaml
  - common/heavy-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/light-component.yaml
sizes: [14, 17, 20, 25, 32]
tables:

  ratings:
    source: HIWIN 5-11-1
    rows:   # 14  17   20   25   32
      momentary_torque_nm:
        80:  [61, 113, 165, 332, 738]
        100: [70, 125, 191, 369, 841]
        120: [-,  112, 191, 395, 892]
        160: [-,  -,   191, 408, 892]
    corrections:
      - row: momentary_torque_nm
        sizes: [17]
        ratios: [100]
        confidence: unresolvable
        reason: Other heavy types print 143; this is probably a real limit, set by the bolts.

  life:
    source: HIWIN 2-2-5

  body:
    source: HIWIN 5-11-9

  chart:
    source: HIWIN 5-11-9
    evidence: derived
    rows:       # 14   17   20      25      32
      V (angle): [15°, 15°, 11.25°, 11.25°, 11.25°]
      X:         [12,  12,  16,     16,     16]

  flexspline_bolts:
    source: HIWIN 5-11-6

  circular_spline_bolts:
    source: HIWIN 5-11-6
    rows:             # 14   17   20   25   32
      count:           [12,  12,  16,  16,  16]
      transmission_nm: [110, 130, 200, 430, 920]

  press_plate:
    source: HIWIN 5-11-5
    evidence: derived

  inner_wall:
    source: HIWIN 5-11-7
    evidence: derived

  installation_accuracy:
    source: HIWIN 5-11-4
    evidence: derived

  grease:
    source: HIWIN 5-11-7

  accuracy:
    source: HIWIN 5-11-1

  stiffness:
    source: HIWIN 5-11-1

  friction:
    source: HIWIN 5-11-1, 5-11-3
    rows:   # 14   17   20   25   32
      starting_torque_nm (cNm):
        50:  [3.6, 5.6, 7.3, 13,  29]
        80:  [2.6, 3.6, 4.5, 8.5, 18]
        100: [2.3, 3.2, 4.1, 7.6, 17]
        120: [-,   3.0, 3.6, 6.9, 14]
        160: [-,   -,   3.2, 6.1, 13]
      back_driving_torque_nm:
        50:  [1.5, 2.8, 4.4, 8.3, 18]
        80:  [1.5, 2.8, 4.6, 8.5, 18]
        100: [1.9, 3.1, 5.0, 9.2, 20]
        120: [-,   3.4, 5.4, 10,  21]
        160: [-,   -,   6.4, 12,  25]

  assembly:
    source: HIWIN 5-11-8, 6-2

  notes:
    meanings:
      friction_shim: {source: HIWIN 5-11-6}
