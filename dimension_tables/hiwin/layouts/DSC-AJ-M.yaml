include: [large-bearing-unit.yaml]
roles:
  cover_length: J + K
  input: solid-shaft
  input_side: circular-spline
  shaft_tip_z: F
  shaft_diameter: E
  shaft_free_length: M
  key_length: N
  flat_depth: O
  key_width: P
  key_floor: Q
  shaft_end_thread: R
