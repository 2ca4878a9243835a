# What the AC and AK styles share.
include: [cup-unit.yaml]
roles:
  pilot_diameter: C3
  output_diameter: C4
  output_bore: C5
  output_bore_depth: C6
  limit_circular_spline_face: installation_accuracy.a
  limit_input_shoulder: installation_accuracy.b
  limit_input_shaft: installation_accuracy.c
  motor_pilot_diameter: C2
  motor_fit: motor_flange.T
  motor_recess_depth: motor_flange.t
  limit_motor_flange_face: motor_flange.a
  limit_motor_mount_face: motor_flange.b
