# Double-disc couplings with clamping hubs, smallest first. Lengths are mm.
# The maker's chart of bores is not held: we take those that pass the discs, whose inside is `inside`.
maker: Sung-il
source: Sung-il Machinery, SD and SAD series, double disk side-clamp type, dimensions and performance
models:            [SDWA-26C, SADW-32C, SADW-35C, SADW-40C, SADW-44C]
rows:
  outside:         [26.6,     32,       35,       40,       44]
  inside:          [12.2,     15.5,     16.5,     20.5,     22.5]
  length:          [32.5,     40,       37.4,     46.9,     46.9]
  hub:             [10.6,     12,       12.5,     15.5,     15.5]
  screw_from_end:  [3.4,      3.6,      3.8,      4.5,      4.5]
  thread:          [M3,       M3,       M3,       M4,       M4]
  tightening_nm:   [1.7,      1.7,      1.7,      3.5,      3.5]
  torque_nm:       [2.2,      4.5,      6,        12,       14]
  inertia_kgm2:    [3.4e-6,   1.1e-5,   1.5e-5,   3.3e-5,   5.0e-5]
  mass_g:          [34,       72.6,     83,       132.6,    161]
