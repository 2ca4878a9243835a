# DSC-PO and DGC-PO
layout: cup-unit
include: [unit-limits.yaml, motor-flange.yaml]
sizes: [14, 17, 20, 25, 32, 40]
roles:
  output_diameter: equivalent.output
  output_proud: equivalent.proud
  body_diameter: equivalent.body
  output_bore: K
  output_bore_depth: H
  outside_diameter: A
  flange_z: D
  flange_thickness: E
  pilot_diameter: J
  pilot_length: G
  motor_pilot_diameter: L
  motor_pilot_length: F
  flexspline_count: Q
  flexspline_thread: R
  flexspline_pcd: S
  circular_spline_count: T
  circular_spline_hole: U
  circular_spline_pcd: V
  flange_tap_count: W
  flange_tap_thread: X
  flange_tap_pcd: V
  flange_tap_angle: Y
  input: oldham-hub
  hub_end_z: B
  hub_length: I
  hub_diameter: M
  bore: N
  key_width: O
  key_height: P
  motor_recess_depth: motor_flange.t
  wall_gap: inner_wall.a
  wall_gap_up: inner_wall.a_up
  wall_opening: inner_wall.b
tables:
  equivalent:
    source: Harmonic Drive's CSF-2UH, whose mounting interface is the same
    evidence: derived
    rows:
      output: [31,  38,  45,  58,  78,  90]
      proud:  [0.5, 0.5, 0.5, 0.5, 1,   1.5]
      body:   [55,  62,  70,  85,  112, 126]
    meanings:
      output: Outside of the turning output flange
      proud: How far the output flange stands before the housing
      body: Outside of the housing in front of its pilot
