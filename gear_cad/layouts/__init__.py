"""Layouts turn a vendor's marks into members and interfaces. Past them, no code knows a mark or a type."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from gear_cad.errors import InputError, nearest_choice
from gear_cad.layouts import component, cup_unit, hat, measured, surroundings
from gear_cad.layouts.body import Body
from gear_cad.layouts.circles import thread_of
from gear_cad.layouts.roles import Roles
from gear_cad.layouts.soundness import refuse_impossible
from gear_cad.layouts.vocabulary import BOLT_NEEDS, CIRCLE_ENDINGS, CIRCLES, INPUT_NEEDS, ROLES, SINGLE_ROLES
from gear_cad.model.dimension import Evidence
from gear_cad.model.gear import Gear, Options
from gear_cad.model.interface import Interface
from gear_cad.model.measured import Tube
from gear_cad.model.variant import Variant


@dataclass(frozen=True, slots=True)
class Layout:
    title: str
    draw: Callable[[Roles], Body]
    needs: tuple[str, ...]  # besides the two bolt circles and the input's roles


_SET = ("boss_diameter", "boss_thickness", "boss_bore", "outside_diameter", "spline_z", "spline_width")
_PILOT = ("pilot_diameter", "pilot_length")
_UNIT = ("output_diameter", "outside_diameter", "flange_z", "flange_thickness", *_PILOT)
_HAT = (
    "outside_diameter",
    "body_length",
    "spline_step",
    "spline_diameter",
    "flange_bore",
    "flange_bore_depth",
)
_COVERS = ("cover_diameter", "cover_length", "spline_cover_diameter", "spline_cover_length")

LAYOUTS = {
    "cup-component": Layout("Cup component set", component.component_set, (*_SET, *_PILOT)),
    "light-component": Layout(
        "Light component set",
        component.component_set,
        (*_SET, *_PILOT, "outer_pilot_diameter", "outer_pilot_length"),
    ),
    "thin-component": Layout("Thin component set", component.component_set, _SET),
    "cup-unit": Layout("Cup unit", cup_unit.flanged_unit, _UNIT),
    "large-bearing-unit": Layout(
        "Cup unit with a large bearing",
        cup_unit.large_bearing_unit,
        (*_UNIT, "spline_diameter", "motor_b_count", "motor_b_pcd", "motor_b_hole"),
    ),
    "thin-cup-unit": Layout(
        "Thin cup unit",
        cup_unit.thin_unit,
        ("output_diameter", "output_proud", "outside_diameter", "body_length"),
    ),
    "open-hat": Layout("Open hat unit", hat.open_hat, _HAT),
    "thin-hat": Layout("Thin open hat unit", hat.open_hat, _HAT),
    "sealed-hat": Layout(
        "Sealed hat unit",
        hat.sealed_hat,
        ("outside_diameter", "ring_end_z", "spline_face_z", *_COVERS, *_PILOT),
    ),
    "flanged": Layout(
        "Plain flanged unit", cup_unit.flanged_unit, (*_UNIT, "motor_pilot_diameter", "motor_pilot_length")
    ),
}
_PLAINEST = "flanged"
_SEAT_CIRCLES = ("flexspline", "circular_spline", "flange_tap", "motor", "motor_b")


def seat_circles(variant: Variant) -> set[tuple[float, int, float]]:
    """Pitch circle, count and screw diameter of each pattern on its seats, without laying it out."""
    if variant.measured:
        return measured.seat_circles(variant.measured)
    roles = Roles(variant, Options())
    return {
        (roles.mm(f"{circle}_pcd"), int(roles.mm(f"{circle}_count")), thread_of(roles, circle).diameter)
        for circle in _SEAT_CIRCLES
        if roles.has(f"{circle}_pcd") and roles.has(f"{circle}_count")
        if roles.has(f"{circle}_thread") or roles.has(f"{circle}_hole")
    }


def lay_out(variant: Variant, options: Options | None = None) -> Gear:
    """A gear whose mounting dimensions are not all printed has no members, and lists what is missing."""
    _refuse_unknown_words(variant)
    roles = Roles(variant, measured.chart_options(variant, options or Options()))
    body, missing = _drawn(roles)
    gear = Gear(variant, roles.options, _interfaces(roles, body), grease=surroundings.grease(variant))
    if body is None:
        return replace(
            gear,
            output_bearing="output_bearing" in variant.tables,
            missing=missing or (f"layout (one of {', '.join(LAYOUTS)})",),
        )
    if roles.options.pins and body.pins is None:
        raise InputError(f"{variant.code} has no pin option: its catalogue prints no pin holes.")
    refuse_impossible(variant, body.members)
    return replace(
        gear,
        members=body.members,
        output_bearing=body.output_bearing,
        press_plate=surroundings.press_plate(roles, body),
        inner_wall=surroundings.inner_wall(roles, body),
        uncharted=tuple(roles.uncharted),
        mark_lines=tuple(dict.fromkeys(roles.mark_lines)),
        caveats=_caveats(roles),
    )


def tube_of(gear: Gear) -> Tube:
    """The thin wall as its layout drew it."""
    body, _ = _drawn(Roles(gear.variant, gear.options))
    assert body is not None
    return Tube(2 * body.cup.radius, body.cup.floor_z, body.cup.end_z)


def _drawn(roles: Roles) -> tuple[Body | None, tuple[str, ...]]:
    """The body, or else the roles that it lacks."""
    variant = roles.variant
    if variant.measured:
        return measured.measured_body(roles, variant.measured), ()
    layout = LAYOUTS[variant.layout or _PLAINEST]
    needs = (*layout.needs, *BOLT_NEEDS, *INPUT_NEEDS[roles.word("input")])
    missing = tuple(f"{role} ({ROLES[role]})" for role in needs if not roles.has(role))
    return None if missing or variant.layout is None else layout.draw(roles), missing


def _refuse_unknown_words(variant: Variant) -> None:
    style = variant.roles.get("input", "hub").strip().casefold()
    layout = _PLAINEST if variant.measured else variant.layout or _PLAINEST
    words = [("layout", layout, LAYOUTS.keys()), ("input", style, INPUT_NEEDS.keys())]
    for kind, word, known in (*words, *(("role", role, ROLES.keys()) for role in variant.roles)):
        if word not in known:
            raise InputError(f"{variant.type}: unknown {kind} {word}. {nearest_choice(word, known)}")


def _interfaces(roles: Roles, body: Body | None) -> dict[str, Interface]:
    limits = surroundings.accuracy_limits(roles, body)
    seats = (body.flexspline_seats, body.circular_spline_seats) if body else ((), ())
    splines = {
        name: Interface(
            name,
            tuple(surroundings.finished_seat(roles, seat) for seat in its_seats),
            surroundings.bolt_rating(roles.variant, name),
            body.pins if body and name == "flexspline" else None,
            accuracy=tuple(limits[name]),
        )
        for name, its_seats in zip(("flexspline", "circular-spline"), seats, strict=True)
    }
    drive = body.drive if body else None
    return splines | {"input": Interface("input", drive=drive, accuracy=tuple(limits["input"]))}


def _caveats(roles: Roles) -> tuple[str, ...]:
    doubted: dict[str, list[str]] = {}
    for role, cell in roles.read.items():
        if cell.evidence is Evidence.ASSUMED:
            subject = CIRCLES.get(role.rpartition("_")[0]) if role not in SINGLE_ROLES else None
            marks = doubted.setdefault(f"the {subject}" if subject else ROLES[role], [])
            if cell.key[:1].isupper():
                marks.append(cell.key)
            elif subject:
                marks.append(CIRCLE_ENDINGS[role.rpartition("_")[2]])
    assumed = [f"{what} ({', '.join(marks)})" if marks else what for what, marks in doubted.items()]
    zones = dict.fromkeys(zone.reason for zone in roles.uncharted)
    lines = [
        *([f"Assumed, with no drawing to confirm it: {'; '.join(assumed)}."] if assumed else []),
        *(f"Unresolved misprint: {cell.doubt}" for cell in roles.read.values() if cell.doubt),
        *roles.remarks,
        *([f"Not charted, and drawn on the safe side: {'; '.join(zones)}."] if zones else []),
    ]
    return tuple(dict.fromkeys(lines))
