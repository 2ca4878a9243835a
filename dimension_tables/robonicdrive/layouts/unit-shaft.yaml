# DSF-S and DSG-S. A3 runs over the key, which is square, so the keyway's floor lies A2 below it.
include: [cup-unit.yaml]
roles:
  pilot_diameter: C2
  output_diameter: C3
  output_bore: C4
  output_bore_depth: C5
  flange_z: B3
  flange_thickness: B5
  pilot_length: B6
  cover_length: B4 - A8 - A9
  input: solid-shaft
  input_side: circular-spline
  shaft_tip_z: B1
  shaft_diameter: A1
  shaft_free_length: A8
  key_width: A2
  key_floor: A3 - A2
  key_length: A7
  key_offset: A6
  shaft_end_thread: A4
  shaft_end_depth: A5
