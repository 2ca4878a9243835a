# DSC-CE-L and DGC-CE-L. The sign of P is in doubt, so the wave generator is drawn flush with the open end.
layout: light-component
include: [set-limits.yaml]
roles:
  boss_diameter: G
  boss_thickness: M
  boss_bore: D
  outside_diameter: A
  spline_z: O
  spline_width: K
  pilot_diameter: B
  pilot_length: J
  outer_pilot_diameter: H
  outer_pilot_length: L
  flexspline_count: Q1
  flexspline_hole: Q2
  flexspline_pcd: Q3
  circular_spline_hole: W
  circular_spline_pcd: U2
  spline_removal_count: assumed 2
  spline_removal_thread: U1
  spline_removal_pcd: U2
  spline_removal_angle: V
  input: cam
  cam_face_z: assumed I
  cam_width: N
  bore: F
  cam_count: assumed 4
  cam_thread: R1
  cam_pcd: R2
  cam_plain_count: assumed 4
  cam_plain_hole: T
  cam_plain_pcd: R2
  cam_plain_angle: S
