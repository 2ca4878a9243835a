# What the O, OR and S styles share. The cover's length is not charted.
layout: sealed-hat
include: [hat.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
roles:
  cover_diameter: C4
  cover_length: equivalent.cover
  ring_end_z: B3
  spline_face_z: B3 + B2 - B5
  spline_cover_diameter: C2
  spline_cover_length: B7
  pilot_diameter: C3
  pilot_length: B5
  circular_spline_lead: B6
tables:
  equivalent:
    source: HIWIN 5-8-7, whose other dimensions are the same
    evidence: assumed
    rows:
      cover: [9, 10, 10.5, 10.5, 12, 14, 16]
    meanings:
      cover: Length of the cover on the flexspline side; size 45 continues the run of sizes
