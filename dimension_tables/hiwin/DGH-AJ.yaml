version: 1
vendor: HIWIN
type: DGH-AJ
title: Heavy sealed hat unit with a solid shaft
code: DGH-{size}-{ratio}-AJ
include:
  - common/vendor.yaml
  - common/heavy-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/hat-bearing.yaml
  - common/heavy-hat-bolts.yaml
  - common/sealed-hat.yaml
  - common/hat-solid-shaft.yaml
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    source: HIWIN 5-16-1
    rows:   # 14  17   20   25   32   40
      momentary_torque_nm:
        80:  [61, 113, 165, 332, 738, 1270]
        100: [70, 143, 191, 369, 841, 1400]
        120: [-,  112, 191, 395, 892, 1530]
        160: [-,  -,   191, 408, 892, 1530]

  life:
    source: HIWIN 2-2-5

  body:
    source: HIWIN 5-16-7

  chart:
    source: HIWIN 5-16-7
    evidence: derived

  flexspline_bolts:
    source: HIWIN 5-16-5

  circular_spline_bolts:
    source: HIWIN 5-16-5

  mechanical_precision:
    source: HIWIN 5-16-4

  output_bearing:
    source: HIWIN 5-16-1

  input_bearing:
    source: HIWIN 5-16-6
    rows:
      life_h: 10000
    corrections:
      - row: a_dynamic_rating_n
        sizes: [14, 17, 20, 25, 32, 40]
        printed: [2240, 2700, 4350, 5600, 9400, 13200]
        confidence: certain
        reason: Newtons are printed under a kN heading.
      - row: a_static_rating_n
        sizes: [14, 17, 20, 25, 32, 40]
        printed: [910, 1270, 2260, 2830, 5000, 8300]
        confidence: certain
        reason: Newtons are printed under a kN heading.
      - row: b_dynamic_rating_n
        sizes: [14, 17, 20, 25, 32, 40]
        printed: [1080, 1610, 2240, 2700, 4350, 6000]
        confidence: certain
        reason: Newtons are printed under a kN heading.
      - row: b_static_rating_n
        sizes: [14, 17, 20, 25, 32, 40]
        printed: [430, 710, 910, 1270, 2260, 3250]
        confidence: certain
        reason: Newtons are printed under a kN heading.

  accuracy:
    source: HIWIN 5-16-1

  stiffness:
    source: HIWIN 5-16-1

  friction:
    source: HIWIN 5-16-1, 5-16-3
