# The clearances of DHG-AC and DHG-AK.
version: 1
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: assumed
    rows:
      ØE1: [38,  46,  54, 67, 86, 106, 119]
      E2:  [1.5, 1.5, 2,  2,  2,  2,   2]
      ØE3: [30,  36,  44, 56, 72, 92,  105]
      E4:  [2,   2,   2,  2,  2,  2.5, 3]
    meanings:
      E1: Inner wall on the circular spline side, least diameter
      E2: Inner wall, least gap beyond the circular spline
      E3: A clearance diameter on the flexspline side
      E4: A clearance gap on the flexspline side
