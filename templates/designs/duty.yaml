{% set rated = rating("rated_torque_nm") or 10 %}
# With a duty, `check` also judges the gear's ratings and life, and `gear-cad select FILE` finds other gears.
# duty:
#   steps:                     # at the output
#     - {torque_nm: {{ "%.2g" | format(rated) | float | g }}, duration_s: 0.3, speed_rpm: {{ "%.2g" | format(500 / gear.variant.ratio) | float | g }}}
#     - {torque_nm: {{ "%.2g" | format(rated / 2) | float | g }}, duration_s: 3, speed_rpm: {{ "%.2g" | format(1000 / gear.variant.ratio) | float | g }}}
#     - {torque_nm: 0, duration_s: 1, speed_rpm: 0}
#   life_h: 7000
