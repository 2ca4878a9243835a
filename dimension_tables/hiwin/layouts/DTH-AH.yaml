# This chart prints the plain bore before the thread.
include: [sealed-hat-hollow.yaml]
roles:
  circular_spline_hole: W2
  circular_spline_thread: W3
