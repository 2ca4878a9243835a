layout: thin-hat
include: [thin-cam.yaml]
roles:
  outside_diameter: A
  flange_bore: J
  flange_bore_depth: assumed 2
  body_length: D
  spline_step: F
  spline_diameter: B
  groove_diameter: C
  flexspline_count: M1
  flexspline_hole: M2
  flexspline_pcd: N
  assembly_screw_count: Q1
  assembly_screw_thread: Q2
  assembly_screw_pcd: N
  assembly_screw_angle: P
  circular_spline_count: R1
  circular_spline_thread: R2
  circular_spline_pcd: R3
  cam_face_z: H
  cam_width: I
  bore: G
  cam_count: S1
  cam_thread: S2
  cam_pcd: S3
  limit_flexspline_face: installation_accuracy.a
  limit_flexspline_pilot: installation_accuracy.b
  limit_circular_spline_face: installation_accuracy.c
  limit_input_shoulder: installation_accuracy.d
  limit_input_shaft: installation_accuracy.e
  wall_gap: assumed inner_wall.b
  wall_gap_up: assumed inner_wall.b_up
  wall_gap_diameter: inner_wall.a
