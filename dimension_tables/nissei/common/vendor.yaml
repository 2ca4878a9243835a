# What holds for both Nissei types.
version: 1
vendor: Nissei
tables:
  life:
    source: Nissei Performance Table
    rows:
      base_life_h: 10000
      max_life_h: 10000
      impact_count: 10000
  selection:
    source: Nissei Confirmation of main bearing life
    rows:
      load_factor_smooth: 1.2
      load_factor_normal: 1.5
      load_factor_rough: 3
  body:
    source: Nissei Installation
    rows:
      ambient_min_c: 0
      ambient_max_c: 40
  bolt_tightening:
    source: Nissei Installation
    rows:
      m3_nm: 2.4
      m4_nm: 5.4
      m5_nm: 10.8
      m6_nm: 18.4
      grade: 12.9
  mounting:
    source: Nissei Installation
    rows:
      flatness_mm: 0.1
  notes:
    source: Nissei Selection Process
    rows:
      publication: High Stiffness Reducers DGH / DGF type, Nissei Corporation.
      life_formula: >-
        The printed life formula cubes the ratio of the speeds. Both worked examples take its first power, and
        so does gear-cad.
      dimensions: >-
        The mounting dimensions stand only in the vendor's drawings, and no torque is printed for the bolted
        joints.
