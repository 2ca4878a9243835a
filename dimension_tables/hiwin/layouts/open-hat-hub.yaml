# DSH-PO and DGH-PO
include: [open-hat.yaml, unit-limits.yaml]
roles:
  body_length: C
  spline_step: D
  input: oldham-hub
  hub_end_z: B
  hub_length: E
  hub_diameter: H
  bore: J
  key_width: K
  key_height: L
