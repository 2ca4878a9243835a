# DSC-CO and DGC-CO
layout: cup-component
include: [set-limits.yaml, motor-flange.yaml]
roles:
  boss_diameter: I
  boss_thickness: F
  boss_bore: J
  outside_diameter: A
  spline_z: C
  spline_width: D
  pilot_diameter: H
  pilot_length: E
  flexspline_count: Q1
  flexspline_hole: Q2
  flexspline_pcd: R
  boss_removal_count: 2
  boss_removal_thread: O
  boss_removal_pcd: P
  boss_removal_angle: T
  circular_spline_count: V1
  circular_spline_hole: V2
  circular_spline_pcd: W
  spline_removal_count: 2
  spline_removal_thread: X
  spline_removal_pcd: W
  spline_removal_angle: Y
  input: oldham-hub
  hub_end_z: B
  hub_length: G
  hub_diameter: K
  bore: L
  key_width: M
  key_height: N
  hub_clearance: wave_generator.t
