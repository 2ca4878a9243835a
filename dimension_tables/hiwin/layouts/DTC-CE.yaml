layout: thin-component
include: [set-limits.yaml, thin-cam.yaml]
roles:
  boss_diameter: I
  boss_thickness: E
  boss_bore: H
  outside_diameter: A
  spline_z: C
  spline_width: D
  flexspline_count: P1
  flexspline_hole: P2
  flexspline_pcd: P3
  circular_spline_count: K1
  circular_spline_hole: K2
  circular_spline_counterbore: K3
  circular_spline_pcd: L
  spline_removal_count: assumed 2
  spline_removal_thread: J
  spline_removal_pcd: L
  spline_removal_angle: M
  cam_face_z: B - Q
  cam_width: G
  bore: F
  cam_count: N1
  cam_thread: N2
  cam_pcd: N3
  press_plate: none
