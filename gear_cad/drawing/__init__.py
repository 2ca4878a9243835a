"""Drawings, from the plain model alone. A sheet is laid out once, then written as DXF, SVG or PDF."""

from gear_cad.drawing.picture import section_svg

__all__ = ["section_svg"]
