# What the AC, AK and AO styles share.
layout: open-hat
include: [hat.yaml]
roles:
  spline_diameter: C2
  flange_bore: C4
