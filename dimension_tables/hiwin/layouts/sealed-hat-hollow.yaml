# DSH-AH and DGH-AH
include: [sealed-hat.yaml]
roles:
  input: hollow-shaft
  shaft_length: G
  through_bore: F
  boss_diameter: P
  boss_length: K
  shaft_end_count: Q
  shaft_end_thread: R
  shaft_end_pcd: S
  set_screw_count: Q
  set_screw_offset: O
