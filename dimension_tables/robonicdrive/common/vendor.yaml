# What holds for every ROBONICDRIVE gear.
version: 1
vendor: ROBONICDRIVE
tables:
  bolt_tightening:
    source: ROBONICDRIVE Tightening Torque for Bolts
    rows:
      m3_nm: 1.9
      m4_nm: 4.3
      m5_nm: 8.7
      m6_nm: 15
      m8_nm: 36
      m10_nm: 71
      m12_nm: 128
      grade: 12.9
