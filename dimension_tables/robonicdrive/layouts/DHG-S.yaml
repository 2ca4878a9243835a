# A3 runs over the key, which is square, so the keyway's floor lies A2 below it.
include: [sealed-hat.yaml]
roles:
  input: solid-shaft
  shaft_overhang: B4
  shaft_diameter: A1
  shaft_free_length: A6
  key_width: A2
  key_floor: A3 - A2
  key_length: A8
  key_offset: A7
  shaft_end_thread: A4
  shaft_end_depth: A5
