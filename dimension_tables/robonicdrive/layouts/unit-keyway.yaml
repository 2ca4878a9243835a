# DSF-AK and DSG-AK
include: [open-unit.yaml, keyway-hub.yaml]
roles:
  flange_z: B2 - B3
  flange_thickness: B3
  pilot_length: B4
  motor_pilot_length: B1 - B2
  hub_end_z: B1 - A7 + A6
