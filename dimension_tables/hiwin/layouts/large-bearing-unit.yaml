# What DSC-PO-M and DSC-AJ-M share.
layout: large-bearing-unit
roles:
  output_diameter: D
  flange_z: G
  outside_diameter: C
  flange_thickness: H
  pilot_diameter: A
  pilot_length: I
  spline_diameter: B
  flexspline_count: V1
  flexspline_thread: V2
  flexspline_pcd: V3
  circular_spline_count: S1
  circular_spline_hole: S2
  circular_spline_pcd: S3
  flange_tap_count: T1
  flange_tap_thread: T2
  flange_tap_pcd: T3
  flange_tap_angle: U
  motor_b_count: W1
  motor_b_counterbore: W2
  motor_b_hole: W3
  motor_b_pcd: W4
  motor_b_angle: X
