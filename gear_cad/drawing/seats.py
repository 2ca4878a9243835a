"""A seat of the gear as a flat plate at 1:1, for a laser or water jet."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import ceil, dist

from gear_cad.drawing.dimensions import in_words
from gear_cad.drawing.lettering import figure, wrapped
from gear_cad.drawing.shapes import TEXT, Circle, Pen, Shape, Text, extent, line, polar
from gear_cad.drawing.sheet import Sheet
from gear_cad.errors import InputError, nearest_choice
from gear_cad.gears import require_geometry
from gear_cad.model.gear import Gear
from gear_cad.model.interface import Pilot, Seat
from gear_cad.model.part import HeadCircle
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import seal_groove
from gear_cad.standards.threads import thread

_CLEARANCE = 1.0  # to whatever of the gear passes through the plate
_LEAST_WEB = 0.3  # between two cuts
_COLLAR = 3.0  # the wall round a pilot
_NEAR = 0.01


@dataclass
class _Plate:
    """Seen on the face that touches the gear, with the hole at 0° on +X."""

    seat: Seat
    circles: list[Circle] = field(default_factory=list)
    cut: list[str] = field(default_factory=list)
    machine: list[str] = field(default_factory=list)

    def ring(self, diameter: float, pen: Pen) -> None:
        self.circles.append(Circle(0.0, 0.0, diameter / 2, pen))

    def holes(self, pcd: float, angles: tuple[float, ...], diameter: float, pen: Pen) -> list[Circle]:
        return [
            Circle(*polar((0, 0), pcd / 2, -self.seat.facing * angle), diameter / 2, pen) for angle in angles
        ]

    def can_cut(self, holes: list[Circle]) -> bool:
        """Not if one would run into another cut."""
        return all(
            (apart := dist(hole[:2], other[:2])) > hole.radius + other.radius + _LEAST_WEB
            or (other is self.circles[0] and apart + hole.radius + _LEAST_WEB < other.radius)
            for hole in holes
            for other in self.circles
            if other.pen is Pen.CUT
        )

    def height(self, z: float) -> float:
        """Above the seat's face, into the plate."""
        return (z - self.seat.z) * self.seat.facing


def seat_template(gear: Gear, seat_name: str) -> Sheet:
    """Layer CUT holds what goes right through the plate, layer MACHINE what cannot be cut flat."""
    require_geometry(gear)
    if seat_name not in gear.seats:
        raise InputError(f"{gear.code} has no seat {seat_name!r}. {nearest_choice(seat_name, gear.seats)}")
    seat = gear.seats[seat_name]
    plate = _Plate(seat)
    reach = max(
        (pattern.pcd_mm + 2 * thread(pattern.thread).diameter for pattern in seat.patterns[:1]), default=0
    )
    collar = max(
        (pilot.diameter.nominal + 2 * _COLLAR for pilot in seat.pilots[:1] if not pilot.bore), default=0
    )
    outside = max(seat.outside_diameter, reach, collar)
    plate.ring(outside, Pen.CUT)
    plate.cut.append(
        f"Ø{figure(outside)} outside. Put your own outline in its place, where the gear leaves room."
    )
    opening, centring = _opening(plate, gear)
    _add_opening(plate, opening, centring)
    _add_holes(plate, gear)
    _add_pockets(plate, gear, opening, outside)
    _add_seal(plate)

    half = outside / 2 + 3
    shapes: list[Shape] = [
        *plate.circles,
        line((-half, 0), (half, 0), pen=Pen.CENTRE),
        line((0, -half), (0, half), pen=Pen.CENTRE),
    ]
    rows = [row for words in _legend(plate, gear) for row in wrapped(words, 150, TEXT)]
    shapes += [Text(half + 8, 2 * len(rows) - 4 * index, row) for index, row in enumerate(rows, 1) if row]
    return Sheet(f"{gear.code} {seat.name} seat", tuple(shapes), extent(shapes).grown(10), 1.0)


def _legend(plate: _Plate, gear: Gear) -> Iterator[str]:
    yield f"{gear.code}, {plate.seat.name} seat. Scale 1:1, in mm, on the face that touches the gear."
    for heading, items in (
        ("Layer CUT, right through:", plate.cut),
        ("Layer MACHINE, afterwards:", plate.machine),
    ):
        if items:
            yield from ("", heading, *(f"- {item}" for item in items))
    yield from ("", *gear.caveats, "Check against the vendor's drawing before cutting.")


def _mating_size(pilot: Pilot) -> str:
    return in_words(pilot.mating_size or fitted(pilot.diameter.nominal, pilot.mating_fit), "Ø")


def _opening(plate: _Plate, gear: Gear) -> tuple[float, Pilot | None]:
    """Its diameter, and the gear's pilot where the opening itself can centre on one."""
    seat, wall = plate.seat, gear.inner_wall
    proud = max(
        (
            2 * corner.r
            for member in gear.members
            for corner in member.outline
            if plate.height(corner.z) > _NEAR and 2 * corner.r < seat.outside_diameter - _NEAR
        ),
        default=0.0,
    )
    for pilot in seat.pilots:
        enters = max(map(plate.height, (pilot.z_min, pilot.z_max))) > _NEAR
        if enters and not pilot.bore and pilot.diameter.nominal > proud - _NEAR:
            return pilot.diameter.nominal, pilot
    least = proud and proud + 2 * _CLEARANCE
    if wall and wall.gap and seat.facing > 0 and abs(plate.height(wall.gap_from_z)) < _NEAR:
        least = max(least, wall.gap_diameter)
    if any(pilot.bore and least < pilot.diameter.nominal for pilot in seat.pilots[:1]):
        return ceil(least), None  # the spigot needs something to stand on
    return max(least, seat.inside_diameter), None


def _add_opening(plate: _Plate, opening: float, centring: Pilot | None) -> None:
    if opening:
        plate.ring(opening, Pen.CUT)
        plate.cut.append(
            f"Ø{figure(opening)} {'centring bore, at its nominal size' if centring else 'opening'}."
        )
    if centring:
        plate.machine.append(f"Cut the centring bore undersize, and finish it to {_mating_size(centring)}.")
    elif plate.seat.pilots:
        pilot = plate.seat.pilots[0]
        plate.ring(pilot.diameter.nominal, Pen.MACHINE)
        what = "spigot" if pilot.bore else "collar with a bore"
        plate.machine.append(f"A flat plate is not centred: add a {what} of {_mating_size(pilot)}.")


def _add_holes(plate: _Plate, gear: Gear) -> None:
    for pattern in plate.seat.patterns[:1]:
        screw = thread(pattern.thread)
        size = screw.clearance if pattern.tapped else screw.tap_drill
        holes = plate.holes(pattern.pcd_mm, pattern.angles, size, Pen.CUT)
        where = f"{len(holes)} × Ø{figure(size)} on PCD Ø{figure(pattern.pcd_mm)}"
        plate.circles += holes
        plate.cut.append(f"{where}, {'to clear' if pattern.tapped else 'the tap drill for'} {screw.name}.")
        if not pattern.tapped:
            plate.circles += [hole._replace(radius=screw.diameter / 2, pen=Pen.MACHINE) for hole in holes]
            depth = figure(2 * screw.diameter)
            plate.machine.append(f"Tap {len(holes)} × {screw.name}, with at least {depth} of thread.")
    pins = gear.interface_of(plate.seat.name).pins
    if pins and gear.options.pins:
        plate.circles += plate.holes(pins.pcd_mm, pins.angles, pins.diameter, Pen.MACHINE)
        where = f"{len(pins.angles)} × Ø{figure(pins.diameter)} on PCD Ø{figure(pins.pcd_mm)}"
        plate.machine.append(f"Ream {where} for pins, together with the gear.")


def _add_pockets(plate: _Plate, gear: Gear, opening: float, outside: float) -> None:
    def in_the_way(head: HeadCircle) -> bool:
        proud = head.direction == plate.seat.facing and plate.height(head.z) + head.height > _NEAR
        return proud and opening < head.pcd + head.diameter and head.pcd - head.diameter < outside

    for head in filter(in_the_way, (head for member in gear.members for head in member.heads)):
        size = head.diameter + _CLEARANCE
        holes = plate.holes(head.pcd, head.angles, size, Pen.CUT)
        words = f"{len(holes)} × Ø{figure(size)} on PCD Ø{figure(head.pcd)}, for the gear's own screw heads"
        doubt = " Their size or angles are assumed: measure the gear." if head.assumed else ""
        if plate.can_cut(holes):
            plate.circles += holes
            plate.cut.append(f"{words}.{doubt}")
        else:
            plate.circles += [hole._replace(pen=Pen.MACHINE) for hole in holes]
            depth = plate.height(head.z) + head.height + _CLEARANCE / 2
            plate.machine.append(f"Pockets {words}, {figure(depth)} deep.{doubt}")


def _add_seal(plate: _Plate) -> None:
    seal, groove = plate.seat.seal, seal_groove(plate.seat.seal)
    if seal is None or groove is None:
        return
    outside, width, depth = groove
    plate.ring(outside.nominal, Pen.MACHINE)
    plate.ring(outside.nominal - 2 * width.nominal, Pen.MACHINE)
    plate.machine.append(
        f"Groove {in_words(outside, 'Ø')} outside, {in_words(width)} wide, {in_words(depth)} deep, "
        f"for the O-ring {figure(seal.inside_diameter)} × {figure(seal.section)}."
        + ("" if seal.groove_outside else " It is sized from the ring: the vendor prints no groove.")
    )
