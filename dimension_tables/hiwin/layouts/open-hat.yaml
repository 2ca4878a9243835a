# What the PO and PH hat types share.
layout: open-hat
include: [hat-grid.yaml]
sizes: [14, 17, 20, 25, 32, 40]
roles:
  outside_diameter: F
  flange_bore: G
  flange_bore_depth: equivalent.bore_depth
  spline_diameter: A
  flexspline_count: N1
  flexspline_hole: N2
  flexspline_pcd: O
  assembly_screw_count: P1
  assembly_screw_thread: P2
  assembly_screw_pcd: O
  assembly_screw_angle: P3
  circular_spline_count: Q1
  circular_spline_thread: Q2
  circular_spline_hole: Q3
  circular_spline_pcd: R
tables:
  equivalent:
    source: Leaderdrive's model of LHSG-25, carried to the other sizes by ROBONICDRIVE's DHG flange thickness less 0.3
    evidence: assumed
    rows:
      bore_depth: [2.1, 2.7, 2.7, 3, 3.3, 3.7]
    meanings:
      bore_depth: Depth of the flange's bore, down to the diaphragm
