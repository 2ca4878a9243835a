"""What was read from a file, and which gears it fits."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from gear_cad import progress
from gear_cad.catalog import Tables
from gear_cad.checking.locate.candidates import Candidate
from gear_cad.checking.locate.circles import BoltCircle, bolt_circles
from gear_cad.checking.locate.grouping import Group
from gear_cad.checking.locate.neighbourhood import Neighbourhood
from gear_cad.checking.locate.unnamed import catalogue_groups
from gear_cad.design.stated import UserParts
from gear_cad.measuring import read_scene
from gear_cad.measuring.sizes import own_sides
from gear_cad.model.features import MeasuredPart, Scene, UnreadPart
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import PRESS_PLATE

SCHEMA = "gear-cad/inspect/1"
_TIGHTER = 0.995


@dataclass(frozen=True, slots=True)
class Fit:
    type: str
    size: int
    interface: str
    seat: str
    part: str
    holes: int  # that line up
    gear_holes: int
    pilot_mm: float | None
    gear_pilot_mm: float | None
    centred: bool
    clear: bool  # no turned face of the part stands in the gear's way


@dataclass(frozen=True, slots=True)
class Model:
    """A part that is itself a member of this gear, or of one with the same interface."""

    type: str
    size: int
    part: str


@dataclass(frozen=True, slots=True, eq=False)
class Inspection:
    scene: Scene
    circles: tuple[BoltCircle, ...]
    fits: tuple[Fit, ...]  # the best first
    models: tuple[Model, ...]
    refused: tuple[UnreadPart, ...]  # the given files of which nothing at all could be read

    def circles_of(self, part: MeasuredPart) -> list[tuple[int, float, float]]:
        """Count, hole diameter and pitch circle, once for the two ends of through holes."""
        mine = (c for c in self.circles if c.part is part and c.evident and len(c.members) > 2)
        return sorted(
            {(len(c.members), round(c.diameter, 3), round(c.pcd, 2)) for c in mine}, key=lambda c: c[::-1]
        )


def inspect(parts: Sequence[str | PathLike[str]] | Scene, *, tables: Tables = ()) -> Inspection:
    """The inspection, behind every door. One bad file among several does not stop it."""
    scene = read_scene(parts, keep_going=True) if isinstance(parts, Sequence) else parts
    given = {str(Path(file)) for file in parts} if isinstance(parts, Sequence) else set()
    refused = tuple(part for part in scene.unread if part.file in given - set(scene.files))
    progress.step("Comparing with the gears")
    circles = bolt_circles(scene.parts)
    groups = list(catalogue_groups(circles, Neighbourhood(scene.parts), UserParts(), tables))
    models = dict.fromkeys(
        Model(gear.variant.type, gear.variant.size, part.name)
        for gear, group in groups
        for part in group.model
    )
    own = {model.part for model in models}
    fits = dict.fromkeys(fit for gear, group in groups for fit in _fits(gear, group) if fit.part not in own)
    ranked = sorted(fits, key=lambda fit: (not fit.centred, not fit.clear, -fit.holes / fit.gear_holes))
    return Inspection(scene, tuple(circles), tuple(ranked), tuple(models), refused)


def _fits(gear: Gear, group: Group) -> Iterator[Fit]:
    for name, found in group.seats.items():
        if _bolts_on(found) and (found not in group.covered or len(group.seats) > 1):
            best, centring = found.overlays[0], found.centring
            yield Fit(
                gear.variant.type,
                gear.variant.size,
                "flexspline" if name == PRESS_PLATE else gear.interface_of(name).name,
                name,
                found.part.name,
                len(best.lined_up),
                len(best.pattern.angles),
                round(centring.band.cylinder.diameter, 3) if centring else None,
                centring.pilot.diameter.nominal if centring else None,
                found.centred,
                found.intrusion < 0.5,
            )


def _bolts_on(found: Candidate) -> bool:
    too_tight = found.centring is not None and found.centring.gap < -0.02 - found.part.precision
    return found.sound and found.overlays[0].merit >= 0.5 and not too_tight


def as_json(inspection: Inspection) -> dict[str, Any]:
    parts = inspection.scene.parts
    return {
        "schema": SCHEMA,
        "files": list(inspection.scene.files),
        "parts": [
            {
                "name": part.name,
                "file": part.file,
                "form": part.form,
                "precision_mm": part.precision,
                "size_mm": extent(part),
                "volume_mm3": None if part.form == "flat" else round(part.volume, 1),
                "material": part.material,
                "bolt_circles": [
                    {"count": count, "diameter_mm": diameter, "pcd_mm": pcd}
                    for count, diameter, pcd in inspection.circles_of(part)
                ],
            }
            for part in parts
        ],
        "fits": [asdict(fit) for fit in inspection.fits],
        "gear_models": [asdict(model) for model in inspection.models],
        "tolerances": [
            {
                "kind": tolerance.kind,
                "value_mm": round(tolerance.value_mm, 6),
                "datums": list(tolerance.datums),
                "modifiers": list(tolerance.modifiers),
                "part": part.name,
            }
            for part in parts
            for tolerance in part.tolerances
        ],
        "sizes": [
            {
                "kind": size.kind,
                **{f"{key}_mm": _rounded(getattr(size, key)) for key in ("nominal", "upper", "lower")},
                "fit": size.fit,
                "part": part.name,
            }
            for part in parts
            for size in part.sizes
        ],
        "unread": [
            {"name": part.name, "file": part.file, "reason": part.reason} for part in inspection.scene.unread
        ],
        "notes": list(inspection.scene.notes),
    }


def extent(part: MeasuredPart) -> list[float]:
    """Along the file's axes; or its own, the longest first, if it lies askew. A flat plate has no third."""
    upright, own = np.subtract(*part.box[::-1]), own_sides(part)
    if np.prod(own) < _TIGHTER * np.prod(upright):
        upright = own if part.form == "flat" else np.sort(own)[::-1]
    sides = [round(side, 1) for side in upright.tolist()]
    return sides[:2] if part.form == "flat" else sides


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 6)
