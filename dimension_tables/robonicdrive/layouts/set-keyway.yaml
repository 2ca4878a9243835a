# DSF-PK and DSG-PK
include: [cup-component.yaml, keyway-hub.yaml]
roles:
  spline_width: B2
  pilot_length: B4
  boss_thickness: B6
  wall_depth: B5
  hub_end_z: B1 - A7 + A6
