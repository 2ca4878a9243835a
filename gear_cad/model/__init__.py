"""Plain immutable descriptions that every other package reads. Lengths are mm, angles degrees.

The axis is Z, z = 0 is the flexspline-side mounting face, +Z points to the circular spline, and a bolt
hole lies on +X.
"""
