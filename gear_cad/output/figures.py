"""A joint's mass, envelope, inertia at the input and stiffness, each with what it counts."""

from collections.abc import Iterator
from math import hypot

from gear_cad.model.assembly import Member, joint_members
from gear_cad.model.joint import Hardware, Joint
from gear_cad.model.part import Motion, Part
from gear_cad.output.bodies import bulk_of
from gear_cad.output.manifest import Figure
from gear_cad.output.masses import bearing_kg, bought_kg, modelled_kg, part_kg, printed_kg, solid_kg
from gear_cad.output.torsion import shear_modulus_mpa, torque_path, twist_rad_per_nm

_MM2 = 1e-6  # in m²


def joint_figures(joint: Joint) -> dict[str, Figure]:
    return {**_masses(joint), **_envelope(joint), "input_inertia_kgm2": _inertia(joint), **_stiffness(joint)}


def _figure(
    title: str, value: float | None, unit: str, counts: str, left_out: list[str] | None = None
) -> Figure:
    return Figure(title, value and float(f"{value:.7g}"), unit, counts, left_out or [])


def _round(stiffness: float) -> str:
    return f"{float(f'{stiffness:.3g}'):.0f}"


def _doubt(joint: Joint, table: str, *rows: str) -> str:
    cells = (joint.gear.variant.cell(table, row) for row in rows)
    return "".join(f". In doubt: {cell.doubt.rstrip('.')}" for cell in cells if cell and cell.doubt)


def _masses(joint: Joint) -> dict[str, Figure]:
    printed = printed_kg(joint.gear)
    gear = printed or modelled_kg(joint.gear)
    made = {part.name: part_kg(part) for part in joint.parts}
    bought = {item.name: (kg := bought_kg(item)) and kg * len(item.positions) for item in joint.hardware}
    rings = {
        it.name: bearing_kg(it) or 0.0 for it in joint.hardware if it.kind == "bearing" and not it.mass_kg
    }
    bought |= rings
    machined, others = (sum(kg for kg in group.values() if kg) for group in (made, bought))
    motor = sum(bought[item.name] or 0.0 for item in joint.hardware if item.kind == "motor")
    bearings = sum(rings.values())
    grease = sum(grams for _, grams in joint.grease_g) / 1000
    shares = [
        f"gear {gear:.3g} ({'printed' if printed else 'not printed: its model as solid steel'})",
        f"machined parts {machined:.3g}",
        *([f"motor {motor:.3g}"] if motor else []),
        *([f"bearings at most {bearings:.3g} (as solid steel)"] if bearings else []),
        f"{'other ' * bool(motor or bearings)}bought parts {max(others - motor - bearings, 0):.3g}",
        *([f"grease {grease:.2g}"] if grease else []),
    ]
    unknown = [name for name, kg in (made | bought).items() if not kg]
    counts = ", ".join(shares) + _doubt(joint, "body", "mass_kg")
    return {
        "mass_kg": _figure("Mass", gear + machined + others + grease, "kg", counts, unknown),
        "machined_mass_kg": _figure(
            "Machined parts",
            machined,
            "kg",
            f"{machined / gear:.2f} × the gear",
            [name for name in made if name in unknown],
        ),
    }


def _envelope(joint: Joint) -> dict[str, Figure]:
    members = joint_members(joint)
    levels = [z for member in members for z in _levels(member.part)]
    widest = max(members, key=_reach)
    motors = [member.name for member in members if member.bought and member.bought.kind == "motor"]
    undrawn = [item.name for item in joint.hardware if item.shape is None and item.kind == "motor"]
    body = max(
        2 * _reach(member) for member in members if member.positions == ((0.0, 0.0),) and not member.part.arms
    )
    beside = ""
    if 2 * _reach(widest) > body + 0.01:
        across = _reach(widest) + body / 2
        beside = f"; Ø{body:.4g} without what stands off the axis, and {across:.4g} from side to side"
    return {
        "diameter_mm": _figure(
            "Diameter",
            2 * _reach(widest),
            "mm",
            f"about the gear's axis, set by {widest.name}{beside}",
            undrawn,
        ),
        "length_mm": _figure(
            "Length",
            max(levels) - min(levels),
            "mm",
            "over all, with screw heads" + (" and the motor as drawn" if motors else ""),
            undrawn,
        ),
    }


def _levels(part: Part) -> Iterator[float]:
    yield from (part.z_min, part.z_max)
    yield from (head.z + head.direction * head.height for head in part.heads)
    yield from (z for arm in part.arms for z in (arm.z_min, arm.z_max))


def _reach(member: Member) -> float:
    corners = (
        hypot(arm.reach - arm.corner_radius, arm.width / 2 - arm.corner_radius) + arm.corner_radius
        for arm in member.part.arms
    )
    return max([member.part.outside_diameter / 2, *corners]) + max(hypot(*spot) for spot in member.positions)


def _inertia(joint: Joint) -> Figure:
    """A bearing's rings turn too, but no maker prints their inertia."""
    title, unit = "Inertia at the input", "kg m2"
    gear = joint.gear.variant.figure("body", "inertia_kgm2")
    turning = [
        (part.name, _about_axis(part, part_kg(part))) for part in joint.parts if part.motion is Motion.INPUT
    ]
    driven: list[tuple[str, float | None]] = []
    for item in joint.hardware:
        if item.speed or item.inertia_kgm2 or (item.kind == "motor" and item.speed is None):
            driven.append((item.name, _driven_inertia(item)))
        elif item.kind == "bearing":
            turning += [(item.name, None)] * _turns_with_input(item, joint)
        elif item.shape and item.shape.motion is Motion.INPUT:
            turning.append((item.name, _about_axis(item.shape, solid_kg(item), item.positions)))
    unknown = [name for name, inertia in (*turning, *driven) if inertia is None]
    if not gear:
        return _figure(title, None, unit, "the vendor prints none for the gear")
    parts = sum(inertia for _, inertia in turning if inertia)
    shares = [f"gear {gear:.3g} (printed)", *([f"parts that turn with it {parts:.3g}"] if parts else [])]
    shares += [f"{name} {inertia:.3g}" for name, inertia in driven if inertia]
    total = gear + parts + sum(inertia for _, inertia in driven if inertia)
    return _figure(
        title,
        total,
        unit,
        "as the gear's input feels it, with no load: "
        + ", ".join(shares)
        + _doubt(joint, "body", "inertia_kgm2"),
        unknown,
    )


def _turns_with_input(bearing: Hardware, joint: Joint) -> bool:
    if (shape := bearing.shape) is None:
        return False
    bore = min(corner.r for corner in shape.outline)
    return any(
        part.motion is Motion.INPUT
        and part.z_min < shape.z_max
        and shape.z_min < part.z_max
        and any(abs(corner.r - bore) < 0.01 for corner in part.outline)
        for part in (*joint.parts, *joint.gear.members)
    )


def _driven_inertia(item: Hardware) -> float | None:
    own = item.inertia_kgm2 or (item.shape and _about_axis(item.shape, solid_kg(item)))
    return own * (item.speed or 1) ** 2 * len(item.positions) if own else None


def _about_axis(
    part: Part, kg: float | None, positions: tuple[tuple[float, float], ...] = ((0.0, 0.0),)
) -> float | None:
    if kg is None:
        return None
    bulk = bulk_of(part)
    offsets = (hypot(x + bulk.centre[0], y + bulk.centre[1]) for x, y in positions)
    return kg * _MM2 * sum(bulk.inertia[2][2] / bulk.volume + offset**2 for offset in offsets)


def _stiffness(joint: Joint) -> dict[str, Figure]:
    variant = joint.gear.variant
    twist, counted, unknown = _parts_twist(joint)
    t1, t2 = (variant.figure("stiffness", row) for row in ("t1_nm", "t2_nm"))
    k1, k2, k3 = (variant.figure("stiffness", f"k{step}_nm_per_rad") for step in (1, 2, 3))
    counts = "the vendor prints none for the gear"
    if k1:
        counts = (
            f"at the output with the input held{f', up to {t1:g} Nm' if t1 else ''}: gear {k1:.0f} (printed)"
        )
        counts += (
            f" in series with {_round(1 / twist)} for {' and '.join(counted)}, bolted rigidly"
            if twist
            else ""
        )
        counts += "".join(
            f"; above {knee:g} Nm it is {_round(1 / (1 / slope + twist))}"
            for knee, slope in ((t1, k2), (t2, k3))
            if knee and slope
        )
        counts += _doubt(joint, "stiffness", *(f"k{step}_nm_per_rad" for step in (1, 2, 3)))
        unknown += [item.name for item in joint.hardware if item.kind in ("belt", "coupling")]
    tilting = variant.figure("output_bearing", "moment_rigidity_nm_per_rad")
    return {
        "torsional_stiffness_nm_per_rad": _figure(
            "Torsional stiffness", k1 and 1 / (1 / k1 + twist), "Nm/rad", counts, unknown if k1 else []
        ),
        "tilting_stiffness_nm_per_rad": _figure(
            "Tilting stiffness",
            tilting,
            "Nm/rad",
            "the gear's own bearing alone (printed)" if tilting else "none is printed for the output bearing",
        ),
    }


def _parts_twist(joint: Joint) -> tuple[float, list[str], list[str]]:
    """In rad/Nm, with the parts that it counts and those that it cannot."""
    twist, counted, unknown = 0.0, [], []
    for motion in (Motion.FLEXSPLINE, Motion.CIRCULAR_SPLINE):
        path = torque_path(joint, motion)
        if path is None and any(part.motion is motion for part in joint.parts):
            unknown.append(f"the parts on the {motion.replace('-', ' ')}")
        for passage in path or ():
            if shear := shear_modulus_mpa(passage.part):
                twist += twist_rad_per_nm(passage, shear)
                counted.append(passage.part.name)
            else:
                unknown.append(passage.part.name)
    return twist, counted, unknown
