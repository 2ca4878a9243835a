# DSF-PC and DSG-PC
include: [cup-component.yaml]
roles:
  spline_width: B5
  pilot_length: B6
  boss_thickness: B8
  wall_depth: B7
  hub_end_z: B1
  input: collet
  hub_diameter: A5
  hub_length: A6
  bore: A1
  key_width: A2
  key_height: A3
