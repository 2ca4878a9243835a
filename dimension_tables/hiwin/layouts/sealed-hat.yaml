# What the AH and AJ hat types share.
layout: sealed-hat
roles:
  cover_diameter: D
  cover_length: L
  outside_diameter: A
  ring_end_z: I
  spline_face_z: I + J - N
  spline_cover_diameter: B
  spline_cover_length: M
  pilot_diameter: C
  pilot_length: N
  flexspline_count: T
  flexspline_hole: U
  flexspline_pcd: V
  circular_spline_count: W1
  circular_spline_thread: W2
  circular_spline_hole: W3
  circular_spline_pcd: X
  shaft_overhang: H
  shaft_diameter: E
