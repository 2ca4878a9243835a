# The bolt circles of every DHG style.
sizes: [14, 17, 20, 25, 32, 40, 45]
roles:
  outside_diameter: C1
  flexspline_count: D1
  flexspline_hole: D2
  flexspline_pcd: D3
  circular_spline_count: D4
  circular_spline_places: equivalent.places
  circular_spline_thread: D5
  circular_spline_hole: D5_plain
  circular_spline_pcd: D6
tables:
  equivalent:
    source: HIWIN 5-8-7, whose other dimensions are the same
    evidence: assumed
    rows:
      places: [12, 20, -, -, -, -, -]
    meanings:
      places: Places of the grid on which the circular spline's threads lie, where they are not equally spaced
