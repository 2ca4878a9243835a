"""Cup component sets: three loose members that the user's bearings hold."""

from dataclasses import replace

from gear_cad.layouts.body import Body, Cup, Point, cup_radius, member, pilot
from gear_cad.layouts.circles import tapped_circle, through_circle
from gear_cad.layouts.roles import Roles
from gear_cad.layouts.wave_generator import wave_generator
from gear_cad.model.dimension import Evidence
from gear_cad.model.gear import Zone
from gear_cad.model.interface import Pins, Seat
from gear_cad.model.part import HoleCircle, Motion, Part


def component_set(roles: Roles) -> Body:
    """The circular spline is a plain ring, or has a pilot on the cup side, or one on each side."""
    floor = roles.step("boss_thickness", 0.0)
    face = roles.step("spline_z", 0.0)
    outer_face = roles.step("spline_width", face)
    start = roles.step("pilot_length", face, -1) if roles.has("pilot_diameter") else face
    end = roles.step("outer_pilot_length", outer_face) if roles.has("outer_pilot_diameter") else outer_face
    cup = Cup(cup_radius(roles), floor, end, max(start, face - (end - outer_face)))
    flexspline, boss_seat, pins = _flexspline(roles, cup)

    outside = roles.radius("outside_diameter", (face + outer_face) / 2)
    inner = roles.radius("pilot_diameter", (start + face) / 2) if start < face else cup.radius
    outer = roles.radius("outer_pilot_diameter", (outer_face + end) / 2) if end > outer_face else cup.radius
    points: list[Point] = [(cup.radius, start), (inner, start), (inner, face), (outside, face)]
    points += [(outside, outer_face), (outer, outer_face), (outer, end), (cup.radius, end)]
    bolts = through_circle(roles, "circular_spline", outer_face, face)
    holes = [bolts.holes]
    if roles.has("spline_removal_thread"):
        holes.append(tapped_circle(roles, "spline_removal", outer_face, face).holes)

    rim = pilot(roles, "outside_diameter", face, outer_face, aligns=True)
    near = [pilot(roles, "pilot_diameter", start, face, aligns=True)] if start < face else []
    far = [pilot(roles, "outer_pilot_diameter", outer_face, end, aligns=True)] if end > outer_face else []
    position = roles.dimension("spline_z")
    housing = Seat("circular-spline", face, -1, 2 * inner, 2 * outside, (*near, rim), (bolts.pattern,))
    motor = Seat("motor", outer_face, 1, 2 * outer, 2 * outside, (*far, rim), (bolts.from_far_side(),))
    generator, drive = wave_generator(roles, cup)
    return Body(
        (member("circular-spline", Motion.CIRCULAR_SPLINE, points, holes), flexspline, generator),
        (boss_seat,),
        (replace(housing, position=position), replace(motor, position=replace(position, nominal=outer_face))),
        drive,
        cup,
        output_bearing=False,
        pins=pins,
    )


def _flexspline(roles: Roles, cup: Cup) -> tuple[Part, Seat, Pins | None]:
    under = cup.floor_z - cup.wall
    boss = roles.radius("boss_diameter", under / 2)
    bore = roles.radius("boss_bore", cup.floor_z / 2)
    roles.assume(Zone(boss, cup.radius, under, cup.floor_z, "the diaphragm"))
    bolts = through_circle(roles, "flexspline", cup.floor_z, 0.0)
    holes = [bolts.holes]
    if roles.has("boss_removal_thread"):
        holes.append(tapped_circle(roles, "boss_removal", cup.floor_z, 0.0).holes)
    pins = _pins(roles, len(bolts.holes.angles))
    if pins and roles.options.pins:
        holes.append(
            HoleCircle("pins", pins.pcd_mm, pins.angles, cup.floor_z, -1, pins.diameter, cup.floor_z, True)
        )
    points = [(bore, 0.0), (boss, 0.0), (boss, under), *cup.lip(under), (bore, cup.floor_z)]
    centring = pilot(roles, "boss_bore", 0.0, cup.floor_z, bore=True, aligns=True)
    seat = Seat("flexspline", 0.0, -1, 2 * bore, 2 * boss, (centring,), (bolts.pattern,))
    return member("flexspline", Motion.FLEXSPLINE, points, holes), seat, pins


def _pins(roles: Roles, bolt_count: int) -> Pins | None:
    variant = roles.variant
    count, diameter, pcd = (
        variant.figure("flexspline_pins", row) for row in ("count", "diameter_mm", "pcd_mm")
    )
    if not (count and diameter and pcd):
        return None
    capacity = variant.cell("flexspline_pins", "transmission_nm")
    if roles.options.pins:
        roles.remarks.append("The angle of the pin holes is assumed: ream them with the boss in place.")
    return Pins(
        pcd,
        _pin_angles(int(count), bolt_count),
        diameter,
        capacity.nominal if capacity else None,
        Evidence.ASSUMED,
        capacity.source if capacity else "",
    )


def _pin_angles(count: int, bolt_count: int) -> tuple[float, ...]:
    """In opposite pairs between the bolts, clear of the removal threads. No chart gives these angles."""
    gaps = [(i + 0.5) * 360 / bolt_count for i in range(1, bolt_count // 2)]
    middle = (len(gaps) - 1) // 2
    half = gaps[middle : middle + 1] if count <= 2 else [*gaps[:1], *gaps[-1:], *gaps[1:-1]]
    return tuple(sorted([angle + turn for angle in half for turn in (0, 180)][:count]))
