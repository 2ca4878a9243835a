# DSH-PH and DGH-PH
include: [open-hat.yaml]
sizes: [14, 17, 20, 25, 32, 40]
roles:
  body_length: C2
  spline_step: E
  input: hollow-shaft
  shaft_overhang: C1
  shaft_length: B
  shaft_diameter: H
  through_bore: I
  shaft_end_count: L1
  shaft_end_thread: L2
  shaft_end_pcd: M
  set_screw_count: L1
  set_screw_offset: D
  flexspline_side_bearing: input_bearing.a_designation
  circular_spline_side_bearing: input_bearing.b_designation
  flexspline_side_journal: shaft.journal
  circular_spline_side_journal: shaft.journal
  shaft_end_length: shaft.end
  limit_circular_spline_face: installation_accuracy.a
tables:
  shaft:
    source: The bores of the bearings that HIWIN 5-7-7 recommends
    evidence: derived
    rows:
      journal: [-, -, -, 40, -, 60]
      end:     [-, -, -, 3,  -, 3]
    meanings:
      journal: Bearing seats, where they are larger than the shaft's ends
      end: {meaning: From the shaft's end to its bearing seat; drawn short, evidence: assumed}
