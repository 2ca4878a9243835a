version: 1
type: DSS
title: Precision rotary stage
code: DSS-{size}-{ratio}
source: ROBONICDRIVE DSS-14
include: [common/vendor.yaml]
sizes: [14]
tables:
  ratings:
    rows:
      rated_torque_nm:
        100: [9]
  output_bearing:
    rows:
      axial_load_n: 100
      moment_nm: 10
  notes:
    rows:
      dimensions: The dimensions stand only in the vendor's drawing. No other rating is printed.
