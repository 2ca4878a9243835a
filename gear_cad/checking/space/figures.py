"""Flat figures in the (r, z) half-plane."""

from math import pi

import shapely
from shapely import Geometry, Polygon

FAR = 1e5  # beyond any part
TOUCH = 0.004  # an overlap or a gap under this is contact


def ring(r_min: float, r_max: float, z_from: float, z_to: float) -> Polygon:
    return shapely.box(r_min, min(z_from, z_to), r_max, max(z_from, z_to))


def pieces(figure: Geometry) -> list[Polygon]:
    """Its polygons, without the lines and points that a boolean leaves where figures touch."""
    found = shapely.get_parts(shapely.get_parts(figure))
    return [piece for piece in found if isinstance(piece, Polygon) and piece.area > 1e-9]


def grown(figure: Geometry, by: float) -> Geometry:
    return figure.buffer(by, join_style="mitre", mitre_limit=3.0)


def thicker_than(figure: Geometry, least: float) -> Geometry:
    """The figure without its slivers."""
    if figure.area < least * least:
        return Polygon()
    inside = grown(shapely.MultiPolygon(pieces(figure)), -least / 2)
    return inside if inside.is_empty else grown(inside, least / 2)


def thickness(figure: Geometry) -> float:
    """Of its thickest place: how much must go for an overlap to clear."""
    r_min, z_min, r_max, z_max = figure.bounds
    low, high = 0.0, min(r_max - r_min, z_max - z_min)
    while high - low > 1e-4:
        middle = (low + high) / 2
        low, high = (low, middle) if grown(figure, -middle / 2).is_empty else (middle, high)
    return round(high, 3)


def revolved_volume(figure: Geometry) -> float:
    return 0.0 if figure.is_empty else 2 * pi * figure.centroid.x * figure.area
