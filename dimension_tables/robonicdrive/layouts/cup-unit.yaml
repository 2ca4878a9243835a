# What the AC, AK, MC and S styles share.
layout: cup-unit
sizes: [14, 17, 20, 25, 32, 40, 45]
roles:
  outside_diameter: C1
  output_proud: equivalent.proud
  body_diameter: equivalent.body
  flexspline_count: D1
  flexspline_thread: D2
  flexspline_pcd: D3
  circular_spline_count: D4
  circular_spline_hole: D5
  circular_spline_pcd: D6
  flange_tap_count: D7
  flange_tap_thread: D8
  flange_tap_pcd: D9
tables:
  equivalent:
    source: Harmonic Drive's CSF-2UH, whose other dimensions are the same
    evidence: assumed
    rows:
      proud: [0.5, 0.5, 0.5, 0.5, 1,   1.5, 1]
      body:  [55,  62,  70,  85,  112, 126, 147]
    meanings:
      proud: How far the output flange stands before the housing; size 45 is drawn on the safe side
      body: Outside of the housing in front of its pilot; size 45 is drawn 1 under its pilot
