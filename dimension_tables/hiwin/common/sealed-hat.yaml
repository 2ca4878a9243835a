# Rows shared by the sealed hat units. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  mechanical_precision:
    rows: # 14     17     20     25     32     40
      a:   [0.033, 0.038, 0.040, 0.046, 0.054, 0.057]
      b:   [0.035, 0.035, 0.039, 0.041, 0.047, 0.050]
      c:   [0.064, 0.071, 0.079, 0.085, 0.104, 0.111]
      d:   [0.053, 0.050, 0.059, 0.061, 0.072, 0.075]
      e:   [0.040, 0.045, 0.051, 0.057, 0.065, 0.071]
      f:   [0.038, 0.038, 0.047, 0.049, 0.054, 0.060]
    meanings:
      a: Run-out or form of the gear as supplied; its surface is not known
      b: Run-out or form of the gear as supplied; its surface is not known
      c: Run-out or form of the gear as supplied; its surface is not known
      d: Run-out or form of the gear as supplied; its surface is not known
      e: Run-out or form of the gear as supplied; its surface is not known
      f: Run-out or form of the gear as supplied; its surface is not known
