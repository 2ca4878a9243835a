"""Measures the space around a gear without the kernel. Flat figures lie in (r, z); the axis is Z."""
