"""Finds the part that drives the wave generator: in its assembly, or given alone."""

from collections.abc import Iterator, Sequence

import numpy as np

from gear_cad.checking.locate.circles import BoltCircle
from gear_cad.checking.locate.fasteners import is_plain_ring
from gear_cad.checking.locate.turned import Band, Turned, frame_at
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart
from gear_cad.model.interface import Drive, InputStyle

_SAME_SIZE = 0.1  # with nothing else to go by, only a diameter this near is meant for the drive
_SPACER_BORE = 0.6  # by which a spacer may be loose on the shaft
_WIDEST_HUB = 12.0  # times the drive's diameter: a pulley, not a wall with a hole in it


def on_shaft(drive: Drive) -> bool:
    """The gear has the shaft, and the user's part the bore."""
    return drive.style in (InputStyle.HOLLOW_SHAFT, InputStyle.SOLID_SHAFT)


def caps_the_hub(view: Turned, drive: Drive | None) -> bool:
    """A stepped washer: it lies against the hub's inner end, and only its nose enters the bore."""
    if drive is None or drive.style is not InputStyle.HUB:
        return False
    inner_end = drive.z_min if drive.facing > 0 else drive.z_max
    depths = (view.points[:, 2] - inner_end) * drive.facing
    wide = depths[view.radii > drive.diameter.nominal / 2 + 0.1]
    short = depths.max() < (drive.z_max - drive.z_min) / 2
    return bool(
        len(wide) and (wide < 0.05).all() and short and view.outside_diameter <= drive.outside_diameter
    )


def drive_of(views: Sequence[Turned], drive: Drive) -> tuple[Turned, Band] | None:
    """The shaft in the wave generator's bore, or the hub on its shaft."""
    bored, size = on_shaft(drive), drive.diameter.nominal
    # A bore with room around the shaft is a cover's; but nothing else belongs in the wave generator's bore.
    least, most = (size - 1.0, size + 0.3) if bored else (0.7 * size, size + 2.0)
    found = [
        (view, band)
        for view in views
        for band in view.bands
        if band.cylinder.bore == bored
        and least <= band.cylinder.diameter <= most
        and band.cylinder.sweep > 150
        and band.overlap(drive.z_min, drive.z_max) > 0.4
        and not caps_the_hub(view, drive)
    ]

    def misfit(pair: tuple[Turned, Band]) -> tuple[float, bool, float]:
        view, band = pair
        overlap = band.overlap(drive.z_min, drive.z_max)
        return round(abs(band.cylinder.diameter - size), 1), bored and is_plain_ring(view), -overlap

    return min(found, key=misfit, default=None)


def lone_drive_frames(part: MeasuredPart, circles: Sequence[BoltCircle], drive: Drive) -> Iterator[Array]:
    """The ways in which a part with no seat could sit on the input: as a hub, pulley, shaft or spacer."""
    size = drive.diameter.nominal
    for circle in (circle for circle in circles if circle.part is part and drive.pattern):
        assert drive.pattern
        if abs(circle.pcd - drive.pattern.pcd_mm) <= 1.0 and len(circle.members) == len(drive.pattern.angles):
            yield _with_end_at(circle.origin, -circle.face.normal, drive)
    for cylinder in part.cylinders:
        gap = cylinder.diameter - size
        view = Turned(part, cylinder.start, cylinder.axis)
        if cylinder.sweep < 150 or view.outside_diameter > _WIDEST_HUB * size:
            continue
        spacer = (
            drive.style is InputStyle.HUB
            and cylinder.bore
            and -_SAME_SIZE <= gap <= _SPACER_BORE
            and is_plain_ring(view)
            and view.outside_diameter <= 1.5 * drive.outside_diameter
        )
        central = np.abs(view.points[:, :2].min(axis=0) + view.points[:, :2].max(axis=0)).max() < size / 2
        if not (spacer or (cylinder.bore == on_shaft(drive) and abs(gap) <= _SAME_SIZE and central)):
            continue
        for way in (1, -1):
            outwards = way * view.axis
            inner = view.origin + (0.0 if way > 0 else cylinder.length) * view.axis
            # A shaft goes in up to its shoulder, and a hub goes on as far as the gear's shaft is free.
            inside = 0.0 if spacer else min(cylinder.length, drive.z_max - drive.z_min - 0.5 * cylinder.bore)
            if not cylinder.bore:
                inside = _to_shoulder(Turned(part, inner, outwards), size, cylinder.length) or inside
            yield _with_end_at(inner + inside * outwards, outwards, drive)


def _to_shoulder(view: Turned, size: float, length: float) -> float | None:
    shoulders = (r for r in view.rings if r.facing < 0 and r.r_max > size / 2 + 0.2)
    return min((r.height for r in shoulders if -0.01 < r.height - length < 3), default=None)


def _with_end_at(point: Array, outwards: Array, drive: Drive) -> Array:
    axis = outwards * drive.facing
    return frame_at(point - drive.end_z * axis, axis)
