"""A FreeCAD document as a `Scene`, from the description that the add-on's `knowledge` package gives."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from gear_cad.errors import InputError
from gear_cad.measuring import cache
from gear_cad.measuring.placing import nothing_read, scene_of
from gear_cad.model.features import (
    Attribute,
    MeasuredPart,
    Scene,
    StatedDesign,
    StatedSize,
    StatedThread,
    StatedTolerance,
)
from gear_cad.standards.fits import deviations
from gear_cad.standards.threads import threads

Data = dict[str, Any]

_INCH_MM = 25.4
_NUMBER_0_IN, _NUMBER_STEP_IN = 0.060, 0.013  # the diameters of numbered unified screws


def scene_of_breps(breps: Mapping[str, str]) -> Scene:
    """Measures BREP text in this process. A part's `path` is its key; its face n is FreeCAD's Face{n + 1}."""
    scenes = [
        cache.kept_scene(partial(_measured, text, name), text.encode(), ascii(name).encode(), b"body")
        for name, text in breps.items()
    ]
    cache.trim()
    unread = [replace(part, file="") for scene in scenes for part in scene.unread]
    if unread and not any(scene.parts for scene in scenes):
        raise nothing_read(unread)
    parts = [part for scene in scenes for part in scene.parts]
    return scene_of(parts, (), [note for scene in scenes for note in scene.notes], unread)


def _measured(brep: str, name: str) -> Scene:
    from gear_cad.measuring.solids import scene_of_brep

    return scene_of_brep(brep.encode(), name, name)


def scene_of_document(document: Data) -> Scene:
    """A part's `path` starts with the name of its body, whose face numbers it keeps."""
    bodies, gears = document["bodies"], document["gears"]
    scene = scene_of_breps({name: body["brep"] for name, body in bodies.items()})
    attributes = {
        name: tuple(Attribute(key, text, gear["label"]) for key, text in gear["attributes"].items())
        for gear in gears
        for name in (*gear["members"], *gear["made"])
    }
    parts = tuple(
        _as_stated(part, bodies[part.path[0]], attributes.get(part.path[0], ())) for part in scene.parts
    )
    designs = tuple(
        StatedDesign(
            gear["label"], gear["design"], tuple(p.name for p in parts if p.path[0] in gear["members"])
        )
        for gear in gears
    )
    return replace(scene, parts=parts, designs=designs, notes=(*scene.notes, *document["notes"]))


def _as_stated(part: MeasuredPart, body: Data, attributes: tuple[Attribute, ...]) -> MeasuredPart:
    """A body may hold several solids; each takes what is said of its own faces."""
    own = set(part.mesh.faces.tolist())

    def on_it(key: str) -> list[Data]:
        rows = ({name: _frozen(value) for name, value in row.items()} for row in body.get(key, ()))
        return [row for row in rows if own.intersection(row["faces"])]

    return replace(
        part,
        material=body.get("material"),
        hardness_hb=_frozen(body.get("hardness_hb")),
        sizes=tuple(map(_size, on_it("sizes"))),
        tolerances=tuple(StatedTolerance(**tolerance) for tolerance in on_it("tolerances")),
        threads=(*(StatedThread(**thread) for thread in on_it("threads")), *map(_thread, on_it("holes"))),
        attributes=attributes,
    )


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _size(size: Data) -> StatedSize:
    """A fit that a drawing names with no figures has those of ISO 286."""
    upper, lower = size.get("upper"), size.get("lower")
    if size["fit"] and upper is None:
        with suppress(InputError):  # past our table: its limits stay unknown
            upper, lower = deviations(size["nominal"], size["fit"])
    return StatedSize(size["kind"], size["faces"], size["nominal"], upper, lower, size["fit"])


def _thread(hole: Data) -> StatedThread:
    """From a Hole feature's series and size. The pitch is 0 where neither FreeCAD nor our table gives it."""
    if hole["series"] is None:
        return StatedThread(hole["faces"], None)
    size, pitch = hole["size"], hole["pitch_mm"] or 0.0
    if metric := re.fullmatch(r"M([\d.]+)(?:x([\d.]+))?", size):
        diameter = float(metric[1])
        coarse = threads().get(f"M{diameter:g}")
        pitch = float(metric[2]) if metric[2] else pitch or (coarse.pitch if coarse else 0.0)
        is_coarse = not metric[2] or (coarse is not None and pitch == coarse.pitch)
        name = f"M{diameter:g}" + ("" if is_coarse else f"x{pitch:g}")
    else:
        name, diameter = f"{size} {hole['series']}", round(_inches(size) * _INCH_MM, 3)
    return StatedThread(hole["faces"], name, diameter, pitch, hole["depth_mm"])


def _inches(size: str) -> float:
    if number := re.fullmatch(r"#(\d+)", size):
        return _NUMBER_0_IN + _NUMBER_STEP_IN * int(number[1])
    return float(sum(map(Fraction, re.findall(r"\d+(?:/\d+)?", size))))
