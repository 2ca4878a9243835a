# Rows shared by the hat units. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  output_bearing:
    rows:                              # 14      17      20      25      32      40
      pitch_diameter_mm (m):            [0.050,  0.060,  0.070,  0.085,  0.111,  0.133]
      offset_mm (m):                    [0.0217, 0.0239, 0.0255, 0.0296, 0.0364, 0.0440]
      dynamic_rating_n (kN):            [5.8,    10.4,   14.6,   21.8,   38.2,   43.3]
      static_rating_n (kN):             [8.6,    16.3,   22.0,   35.8,   65.4,   81.6]
      moment_rigidity_nm_per_rad (1e4): [8.5,    15.4,   25.2,   39.2,   100,    179]
      moment_nm:                        [74,     124,    187,    258,    580,    849]
      static_moment_nm:                 [144,    328,    515,    1014,   2425,   3623]
      axial_load_n (kN):                [1.239,  2.222,  3.119,  4.657,  8.161,  9.250]
      radial_load_n (kN):               [0.83,   1.489,  2.090,  3.120,  5.468,  6.198]
    corrections:
      - row: static_moment_nm
        sizes: [25]
        printed: 1070
        confidence: unresolvable
        reason: 1070 Nm gives a static safety of 1.42, below the catalogue's own 1.5; 1014 Nm meets it.
