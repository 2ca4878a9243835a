# The charts print "12 E.A. 8" for size 14, but not which four places are empty.
sizes: [14]
roles:
  circular_spline_places: grid.places
tables:
  grid:
    source: HIWIN 5-6-7
    evidence: assumed
    rows:
      places: [12]
    meanings:
      places: Grid of the circular spline's threads; every third place is taken to be empty
