# DSH-AJ and DGH-AJ. P is the depth of a flat where no keyway Q is printed.
include: [sealed-hat.yaml, hat-grid.yaml]
roles:
  input: solid-shaft
  shaft_free_length: K
  key_length: F
  key_width: P
  key_floor: Q
  flat_depth: P
  shaft_end_thread: R
