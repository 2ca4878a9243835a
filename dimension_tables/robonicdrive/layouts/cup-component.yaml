# What the PC and PK styles share.
layout: cup-component
roles:
  outside_diameter: C1
  pilot_diameter: C2
  boss_diameter: C3
  boss_bore: C4
  spline_z: B3
  flexspline_count: D1
  flexspline_hole: D2
  flexspline_pcd: D3
  circular_spline_count: D4
  circular_spline_hole: D5
  circular_spline_pcd: D6
  spline_removal_count: assumed 2
  spline_removal_thread: D8
  spline_removal_pcd: D6
  wall_diameter: E1
  wall_gap: E2
  press_plate: spacer
  limit_circular_spline_face: installation_accuracy.a
  limit_flexspline_face: installation_accuracy.b
  limit_flexspline_pilot: installation_accuracy.c
  limit_housing_face: installation_accuracy.d
  limit_input_shoulder: installation_accuracy.e
  limit_input_shaft: installation_accuracy.f
