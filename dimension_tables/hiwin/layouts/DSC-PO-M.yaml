include: [large-bearing-unit.yaml, unit-limits.yaml]
roles:
  spline_width: J
  heads_height: K
  heads_inside_diameter: motor_flange.C
  motor_count: R1
  motor_thread: R2
  motor_pcd: R3
  input: oldham-hub
  hub_end_z: G + H + I - M + L
  hub_length: L
  hub_diameter: E
  bore: O
  key_width: P
  key_height: Q
  motor_fit: motor_flange.D
  motor_recess_depth: motor_flange.G
  motor_b_recess_depth: motor_flange.O
  wall_gap: motor_flange.G - J
  wall_gap_diameter: motor_flange.B
  wall_opening: motor_flange.A
