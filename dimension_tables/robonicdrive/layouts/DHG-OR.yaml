# The O style with its shaft moved to the circular spline side: B5 runs to the shaft's end, beyond the pilot.
include: [sealed-hat-hollow.yaml]
roles:
  input_side: circular-spline
  shaft_free_length: B8 or E2
  pilot_length: B5 - B8 or B5 - E2
  boss_length: assumed 5.5
