# DSF-AC and DSG-AC
include: [open-unit.yaml]
roles:
  flange_z: B4 - B5
  flange_thickness: B5
  pilot_length: B6
  motor_pilot_length: B3 - B4
  hub_end_z: B1
  input: collet
  hub_diameter: A5
  hub_length: A6
  bore: A1
  key_width: A2
  key_height: A3
