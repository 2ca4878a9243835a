# The number of threads in each end of the shaft is not printed; HIWIN's twin has 6.
include: [open-hat.yaml]
roles:
  body_length: B3
  spline_step: B5
  flange_bore_depth: assumed B7 - 0.3
  circular_spline_lead: B8
  input: hollow-shaft
  shaft_overhang: B4
  shaft_length: B1
  through_bore: A1
  shaft_diameter: A2
  shaft_shoulder: A6
  shaft_end_length: assumed 3
  flexspline_side_journal: A5
  circular_spline_side_journal: A4
  shaft_end_count: assumed 6
  shaft_end_thread: A16
  shaft_end_depth: A17
  shaft_end_pcd: A18
  set_screw_count: 3
  set_screw_offset: assumed 2.5
  limit_circular_spline_face: installation_accuracy.a
