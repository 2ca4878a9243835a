include: [open-hat.yaml, keyway-hub.yaml]
roles:
  body_length: B1
  spline_step: B2
  flange_bore_depth: assumed B4 - 0.3
  circular_spline_lead: B5
  hub_end_z: B1 - A7 + A6
  wall_gap: E2
  wall_gap_diameter: E1
  limit_circular_spline_face: installation_accuracy.a
  limit_input_shoulder: installation_accuracy.b
  limit_input_shaft: installation_accuracy.c
