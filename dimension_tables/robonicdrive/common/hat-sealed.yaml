# The DHG units with covers: O, OR and S.
version: 1
include: [hat.yaml]
sizes: [14, 17, 20, 25, 32, 40, 45]
tables:
  chart:
    evidence: derived
    rows:
      ØC1: [70, 80, 90, 110, 142, 170, 190]
      ØC2: [54, 64, 75, 90,  115, 140, 160]
      ØC3: [36, 45, 50, 60,  85,  100, 120]
      ØC4: [74, 84, 95, 115, 147, 175, 195]
    meanings:
      C1: Bearing's outer ring, outside diameter
      C2: Cover on the circular spline side, outside diameter
      C3: Pilot of that cover
      C4: Cover on the flexspline side, outside diameter
  body:
    evidence: derived
    rows:
      sealed: yes
  output_bearing:
    source: ROBONICDRIVE Main Bearing Specification
    rows:
      offset_mm: [21.8, 23.9, 25.5, 29.6, 36.4, 44.5, 47.5]
