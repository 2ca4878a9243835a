"""A script's CadQuery objects as named, placed shapes."""

from collections.abc import Iterator, Mapping
from typing import Any

from cadquery import Assembly, Location, Shape, Solid, Workplane

from gear_cad.errors import InputError

__all__ = ["Assembly", "Location", "Shape", "Solid", "named_shapes"]  # the types serve the API's annotations


def named_shapes(parts: Any) -> dict[str, Shape]:
    shapes: dict[str, Shape] = {}
    for name, shape in _walk(parts, "part", Location()):
        if not shape.Solids():
            raise InputError(f"{name} holds no solid, so it cannot be checked.")
        shapes[name if name not in shapes else f"{name} {len(shapes) + 1}"] = shape
    if not shapes:
        raise InputError("there is no solid to check.")
    return shapes


def _walk(parts: Any, name: str, place: Location) -> Iterator[tuple[str, Shape]]:
    if isinstance(parts, Shape):
        yield name, parts.moved(place)
    elif isinstance(parts, Workplane):
        yield from _walk([value for value in parts.vals() if isinstance(value, Shape)], name, place)
    elif isinstance(parts, Assembly):
        if parts.obj is not None:
            yield from _walk(parts.obj, parts.name, place * parts.loc)
        yield from _walk(parts.children, name, place * parts.loc)
    elif isinstance(parts, Mapping):
        for key, value in parts.items():
            yield from _walk(value, str(key), place)
    elif isinstance(parts, list | tuple):
        for value in parts:
            yield from _walk(value, name, place)
    else:
        raise InputError(f"{name} is a {type(parts).__name__}; give files alone, or CadQuery objects alone.")
