version: 1
vendor: HIWIN
type: DSH-AJ
title: Sealed hat unit with a solid shaft
code: DSH-{size}-{ratio}-AJ
include:
  - common/vendor.yaml
  - common/standard-ratings.yaml
  - common/stiffness-and-accuracy.yaml
  - common/hat-bearing.yaml
  - common/standard-hat-bolts.yaml
  - common/sealed-hat.yaml
  - common/hat-solid-shaft.yaml
sizes: [14, 17, 20, 25, 32, 40]
tables:

  ratings:
    source: HIWIN 5-9-1
    corrections:
      - row: momentary_torque_nm
        sizes: [17]
        ratios: [100]
        printed: 110
        confidence: unresolvable
        reason: DSC-CO, DSC-PO and the assembly manual print 108 for the same 11 kgfm.

  body:
    source: HIWIN 5-9-7

  chart:
    source: HIWIN 5-9-7
    evidence: derived

  flexspline_bolts:
    source: HIWIN 5-9-5

  circular_spline_bolts:
    source: HIWIN 5-9-5

  mechanical_precision:
    source: HIWIN 5-9-4

  output_bearing:
    source: HIWIN 5-9-1

  input_bearing:
    source: HIWIN 5-9-6
    rows:
      life_h: 7000

  accuracy:
    source: HIWIN 5-9-1
    corrections:
      - row: hysteresis_arcmin
        sizes: [14, 17, 20, 25, 32]
        ratios: [50]
        printed: [1.5, 1.5, 1, 1, 1]
        confidence: certain
        reason: The table repeats the transmission error; the assembly manual and every sibling type print this.
      - row: hysteresis_arcmin
        sizes: [14, 17]
        ratios: [80, 100, 120, 160]
        printed: 1.5
        confidence: certain
        reason: The table repeats the transmission error; the assembly manual and every sibling type print this.

  stiffness:
    source: HIWIN 5-9-1

  friction:
    source: HIWIN 5-9-1, 5-9-3
