layout: thin-cup-unit
include: [thin-cam.yaml]
roles:
  output_diameter: G
  output_proud: N
  output_bore: F
  output_bore_depth: I
  through_bore: E
  outside_diameter: A
  body_length: B
  motor_recess_diameter: C
  motor_recess_length: J
  flexspline_count: P
  flexspline_thread: Q
  flexspline_pcd: R
  circular_spline_count: S
  circular_spline_hole: T
  circular_spline_pcd: U
  cam_face_z: B - L
  cam_width: M
  bore: D
  cam_count: assumed 4
  cam_thread: V
  cam_pcd: W
  limit_motor_flange_face: installation_accuracy.a
  limit_input_shoulder: installation_accuracy.b
  limit_input_shaft: installation_accuracy.c
  wall_gap: inner_wall.a
  wall_gap_up: inner_wall.a_up
  wall_opening: inner_wall.b
