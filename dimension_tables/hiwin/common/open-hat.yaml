# Rows shared by the open hat units. Each type's own file names the sources.
sizes: [14, 17, 20, 25, 32, 40]
tables:

  grease:
    rows:                   # 14   17  20  25  32  40
      horizontal_g:          [5.8, 11, 18, 32, 64, 120]
      wave_generator_down_g: [7.5, 13, 19, 37, 74, 130]
      wave_generator_up_g:   [8.9, 15, 22, 42, 84, 150]

  output_bearing:
    corrections:
      - row: offset_mm
        confidence: unresolvable
        reason: The covered types print the same offset, so it may be measured from a cover that this type lacks. The larger is kept.

  assembly:
    rows:
      step_1: Bolt the gear into its housing.
      step_2: Put the wave generator in last, turning it as it enters; the other order can damage the teeth.
