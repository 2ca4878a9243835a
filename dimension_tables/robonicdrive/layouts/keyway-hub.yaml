# The keyway hub. A7 is taken to run from the open end of the cup to the inner end of the hub.
sizes: [14, 17, 20, 25, 32, 40, 45]
roles:
  input: hub
  hub_diameter: A8
  hub_length: A6
  cam_thread: A4
  cam_pcd: A5
  cam_count: hub.threads
  bore: A1
  key_width: A2
  key_height: A3
tables:
  hub:
    source: ROBONICDRIVE, Input Bore Dimension
    rows:
      threads: [2, 2, 4, 4, 4, 4, 4]
    meanings:
      threads: Number of threads in the wave generator
