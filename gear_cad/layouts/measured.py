"""The layout of a gear whose table gives its body point by point: there is nothing left to work out."""

from collections.abc import Iterator
from dataclasses import replace

from gear_cad.errors import InputError
from gear_cad.layouts.body import COLOURS, Body, Cup
from gear_cad.layouts.roles import Roles
from gear_cad.model.dimension import Dimension
from gear_cad.model.gear import MarkLine, Options
from gear_cad.model.measured import SEATS, MeasuredBody
from gear_cad.model.part import Motion
from gear_cad.model.variant import Variant
from gear_cad.standards.threads import thread


def chart_options(variant: Variant, options: Options) -> Options:
    """The options that are left for a size chart to choose by: a measured body has its one bore."""
    if variant.measured is None or options.bore_mm is None:
        return options
    if options.bore_mm != (size := variant.measured.drive.diameter.nominal):
        raise InputError(
            f"{variant.code} has no {options.bore_mm:g} mm bore: its table holds one input, of {size:g} mm. "
            "Import the gear again with the bore that you have."
        )
    return replace(options, bore_mm=None)


def seat_circles(body: MeasuredBody) -> set[tuple[float, int, float]]:
    patterns = (pattern for seat in body.seats for pattern in seat.patterns)
    return {(pattern.pcd_mm, len(pattern.angles), thread(pattern.thread).diameter) for pattern in patterns}


def measured_body(roles: Roles, body: MeasuredBody) -> Body:
    roles.remarks += [body.origin, *(f"Guessed: {guess}" for guess in body.guesses)]
    roles.uncharted += body.unsure
    roles.mark_lines += _marks(body)
    flexspline, circular_spline = (
        tuple(seat for seat in body.seats if SEATS[seat.name] is motion)
        for motion in (Motion.FLEXSPLINE, Motion.CIRCULAR_SPLINE)
    )
    tube = body.tube
    return Body(
        tuple(replace(member, colour=COLOURS[member.motion]) for member in body.members),
        flexspline,
        circular_spline,
        replace(body.drive, oldham=body.drive.oldham and not roles.options.rigid_hub),
        Cup(tube.diameter / 2, tube.floor_z, tube.end_z, (tube.floor_z + tube.end_z) / 2),
        body.output_bearing,
    )


def _marks(body: MeasuredBody) -> Iterator[MarkLine]:
    """With no vendor's letters, a drawing shows each pilot, the outside, the input and each seat's place."""
    drive = body.drive
    sizes = [(p.diameter, (p.z_min + p.z_max) / 2) for seat in body.seats for p in seat.pilots]
    sizes.append((drive.diameter, (drive.z_min + drive.z_max) / 2))
    if drive.through_bore:
        sizes.append((Dimension(drive.through_bore), drive.end_z))
    corners = [corner for member in body.members for corner in member.outline]
    widest = max(corners, key=lambda corner: corner.r)
    sizes.append((Dimension(2 * widest.r), widest.z))
    first = {size.nominal: (size, z) for size, z in reversed(sizes)}
    for size, z in first.values():
        yield MarkLine("", size.nominal, z, None, size.assumed, size)
    ends = {pilot.z_max if seat.facing > 0 else pilot.z_min for seat in body.seats for pilot in seat.pilots}
    levels = {seat.z for seat in body.seats} | ends | {drive.end_z, drive.z_min, drive.z_max}
    levels |= {min(corner.z for corner in corners), max(corner.z for corner in corners)}
    for z in sorted(levels - {0.0}):
        yield MarkLine("", abs(z), 0.0, z)
