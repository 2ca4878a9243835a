# The motor flange of the CO and PO cup types.
roles:
  limit_motor_flange_face: motor_flange.a
  limit_motor_mount_face: motor_flange.b
  limit_motor_mount_pilot: motor_flange.c
  motor_fit: motor_flange.T
