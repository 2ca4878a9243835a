# What the O and OR styles share. The number of threads in each end of the shaft is not printed; HIWIN's twin has 6.
include: [sealed-hat.yaml]
roles:
  input: hollow-shaft
  shaft_overhang: B1 - B2 - B3
  shaft_length: B1
  through_bore: A1
  shaft_diameter: A2
  shaft_end_count: assumed 6
  shaft_end_thread: A3
  shaft_end_depth: A4
  shaft_end_pcd: A5
  set_screw_count: 3
  set_screw_offset: E4
  boss_diameter: E1
