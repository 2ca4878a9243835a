version: 1
type: DGH
title: High-stiffness planetary reducer with a hollow shaft
code: DGH{size:03}-{ratio:03}
source: Nissei DGH Performance Table
include: [common/vendor.yaml]
sizes: [010, 030, 040, 080, 150]
tables:
  ratings:
    rows:
      rated_torque_nm:
        19:  [10, 29,  44,  82,  153]
        29:  [10, 29,  44,  82,  153]
        59:  [10, 29,  44,  82,  153]
      peak_torque_nm:      [30, 56,  96,  178, 395]
      average_torque_nm:   [19, 35,  61,  113, 217]
      momentary_torque_nm: [61, 113, 165, 332, 738]
      rated_input_rpm: 2000
      max_input_rpm: 6000
      average_input_rpm: 3500
    meanings:
      average_torque_nm: Limit on average torque; the column has lost its title, and the worked example names it
  selection:
    source: not printed; the size of the hat units with about this outside diameter
    evidence: derived
    rows:
      size_class: [14, 17, 20, 25, 32]
  body:
    rows:
      inertia_kgm2 (1e-4):
        19:  [0.104, 0.224, 0.685, 1.220, 4.42]
        29:  [0.101, 0.218, 0.674, 1.197, 4.34]
        59:  [0.100, 0.214, 0.667, 1.182, 4.30]
      mass_kg:             [0.77,  1.14,  1.8,   2.6,   5.2]
      outside_diameter_mm: [71,    81,    95,    110,   142]
      sealed: yes
      output_direction: opposite
    meanings:
      outside_diameter_mm: {meaning: "Outside diameter, from the list of frame sizes", evidence: derived}
      sealed: {meaning: The parts list has oil seals on input and output, evidence: derived}
  chart:
    source: Nissei DGH Drawings, part details
    evidence: assumed
    rows:
      A: [8-M3, 12-M3, 12-M4, 16-M4, 12-M5]
      B: [4.5,  5,     7,     6.5,   8]
      C: [6,    8,     8,     8,     10]
    meanings:
      A: Tapped holes; the table does not say in which face
      B: Depth of their thread
      C: Depth of their drilling
  output_bearing:
    source: Nissei DGH Confirmation of main bearing life
    rows:
      pitch_diameter_mm (m): [0.0556, 0.064, 0.0763, 0.0889, 0.1113]
      offset_mm (m):         [0.0095, 0.01,  0.0112, 0.012,  0.013]
      dynamic_rating_n:      [7100,   12100, 17500,  19100,  40800]
      static_rating_n:       [10830,  18310, 25900,  30600,  62500]
      moment_nm:             [74,     126,   220,    290,    582]
    meanings:
      dynamic_rating_n: {meaning: Basic dynamic load rating; the column has lost its title, evidence: derived}
  accuracy:
    rows:
      transmission_error_arcmin:
        19:  [2.0, 1.5, 1.5, 1.5, 1.5]
        29:  [2.0, 1.5, 1.2, 1.2, 1.2]
        59:  [1.5, 1.5, 1.0, 1.0, 1.0]
      hysteresis_arcmin: 2.0
  stiffness:
    rows:
      k1_nm_per_rad (Nm/arcmin):
        19:  [3.1, 7.5, 11.2, 22.5, 41.2]
        29:  [3.1, 7.5, 11.2, 24.3, 45.6]
        59:  [3.1, 7.5, 11.8, 26.2, 50.0]
  friction:
    source: Nissei DGH Starting, Accelerating and Running Torque
    rows:
      starting_torque_nm (cNm):
        19:  [16.3, 35.0, 43.0, 64.0, 112.0]
        29:  [14.2, 30.0, 43.0, 64.0, 112.0]
        59:  [12.4, 26.0, 36.0, 56.0, 85.0]
      back_driving_torque_nm:
        19:  [8.2,  20,   23,   35,   57]
        29:  [7.3,  17,   23,   35,   57]
        59:  [9.8,  19,   22,   34,   51]
      no_load_2000_rpm_nm (cNm):
        19:  [21.5, 36.3, 53.4, 87.8, 137.5]
        29:  [20.2, 31.3, 45.9, 75.6, 120.3]
        59:  [18.0, 28.6, 42.6, 70.2, 110.0]
    meanings:
      starting_torque_nm: {meaning: "Input torque that starts the unloaded gear, in the unit of the DGF table", evidence: derived}
      back_driving_torque_nm: {meaning: "Output torque that starts to drive the input, in the unit of the DGF table", evidence: derived}
  notes:
    rows:
      hollow_shaft: The shaft is hollow, but its bore stands only in the drawings.
      input_load: The limits on input shaft load stand only in a graph.
