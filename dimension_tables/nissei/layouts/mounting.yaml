# No mounting dimensions are printed, so there is no layout; the flatness holds for both mounting faces.
roles:
  limit_circular_spline_flatness: mounting.flatness_mm
  limit_flexspline_flatness: mounting.flatness_mm
