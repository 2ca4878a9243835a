include: [open-hat.yaml]
roles:
  body_length: B5 + B4 + B3
  spline_step: B3
  flange_bore_depth: assumed B5 - 0.3
  circular_spline_lead: B6
  hub_end_z: B1
  input: collet
  hub_diameter: A5
  hub_length: A6
  bore: A1
  key_width: A2
  key_height: A3
  wall_gap: E2
  wall_gap_diameter: E1
  limit_circular_spline_face: installation_accuracy.a
  limit_input_shoulder: installation_accuracy.b
  limit_input_shaft: installation_accuracy.c
