"""A machinist's and a fitter's look at a joint, from its plain data and without our generators."""

from itertools import combinations
from math import cos, dist, hypot, radians, sin

import shapely
from shapely.affinity import scale, translate

from gear_cad.design import design_from
from gear_cad.gears import bodies, gear_of
from gear_cad.mating import make_joint
from gear_cad.model.assembly import joint_members
from gear_cad.model.part import positions
from gear_cad.standards.threads import thread

LEAST_WEB = 0.45
LEAST_WALL = 0.9
LEAST_NECK = 2.0
KEY_LENGTH = 60
SHORT_ARM = 3.3  # for the head's diameter: 18 mm over an M3


def joint_of(code, **keys):
    design = design_from({"version": 2, "gear": code, **keys})
    return make_joint(design, gear_of(design))


def distinct_bodies():
    """Less the heavy-duty twins, which differ in their ratings and their count of screws."""
    twins = ("DGC", "DGH", "DSG", "SHG", "CSG")
    codes = {
        (v.type, v.size): v.code for v in bodies() if not v.type.startswith(twins) and "-LW" not in v.type
    }
    return list(codes.values())


def part_of(joint, name):
    return next(part for part in joint.parts if part.name == name)


def bought(joint, name):
    return next(item for item in joint.hardware if item.name == name)


def named(surfaces, name):
    return next(surface for surface in surfaces if surface.name == name)


def section(part):
    return shapely.Polygon([corner[:2] for corner in part.outline])


def ring(r_min, r_max, z, z_to):
    return shapely.box(max(r_min, 0), min(z, z_to), r_max, max(z, z_to))


def bores(circle):
    """Diameter, and the two ends, of each step of a hole. A thread counts at its full diameter."""
    sizes = [(circle.diameter, circle.depth), (circle.counterbore_diameter, circle.counterbore_depth)]
    if circle.thread:
        sizes.append((thread(circle.thread).diameter, circle.thread_depth or circle.depth))
    return [(d, *sorted((circle.z, circle.z + circle.direction * deep))) for d, deep in sizes if d and deep]


def thin_walls(part):
    solid = section(part)
    core = solid.buffer(-LEAST_WALL / 2, join_style="mitre").buffer(LEAST_WALL / 2 + 0.01, join_style="mitre")
    for sliver in shapely.get_parts(solid.difference(core)):
        if sliver.area > 0.05:
            yield f"{part.name}: sliver at {[round(v, 1) for v in sliver.bounds]}"


def tiny_steps(part):
    corners, fitted = part.outline, {named.size.nominal / 2 for named in part.diameters}
    for a, b in zip(corners, corners[1:] + corners[:1], strict=True):
        if dist(a[:2], b[:2]) < 0.29 and not (a.r != b.r and {a.r, b.r} <= fitted):
            yield f"{part.name}: step from {a[:2]} to {b[:2]}"


def holes_breaking_out(part):
    solid = section(part)
    for circle in part.holes:
        for diameter, low, high in bores(circle) if circle.pcd else ():
            # The gear's maker puts these heads close to its edge, and their pockets must follow.
            web = 0.0 if circle.name == "head-pockets" else LEAST_WEB
            if circle.name == "motor-mount-bolts" and circle.counterbore_depth:
                # A motor's screws lie where its maker put them: they may scallop a step on their way in.
                floor = circle.z + circle.direction * circle.counterbore_depth
                ends = (floor - circle.direction * 3, circle.z + circle.direction * circle.depth)
                low, high = max(low, min(ends)), min(high, max(ends))
            reach = diameter / 2 + web - 0.001
            around = ring(circle.pcd / 2 - reach, circle.pcd / 2 + reach, low + 0.01, high - 0.01)
            missing = around.difference(solid)
            if missing.area > 1e-3 and missing.bounds[3] - missing.bounds[1] > 1.01:
                yield f"{part.name}: {circle.name} break out at {[round(v, 1) for v in missing.bounds]}"
        end = circle.z + circle.direction * circle.depth
        point = 0.3 * circle.diameter * circle.pointed
        under = ring(
            circle.pcd / 2, circle.pcd / 2 + circle.diameter / 2, end, end + circle.direction * (point + 0.95)
        )
        if not circle.through and under.difference(solid).area > 1e-3:
            yield f"{part.name}: {circle.name} have no floor"


def holes_meeting(part):
    holes = [(c.name, at, bores(c)) for c in part.holes for at in positions(c.pcd, c.angles)]
    for (name, at, steps), (other, there, more) in combinations(holes, 2):
        for diameter, low, high in steps:
            for size, start, end in more:
                beside = dist(at, there) - (diameter + size) / 2
                if max(beside, start - high, low - end) < LEAST_WEB:
                    yield f"{part.name}: {name} meet {other}"
    for radial in part.radial_holes:
        size = thread(radial.thread).diameter if radial.thread else radial.diameter
        around = ring(
            radial.r_inner + 0.01, radial.r_outer - 0.01, radial.z - size / 2 - 0.4, radial.z + size / 2 + 0.4
        )
        if around.difference(section(part)).area > 1e-3:
            yield f"{part.name}: {radial.name} break out"
        for angle in radial.angles:
            way = cos(radians(angle)), sin(radians(angle))
            line = shapely.LineString([(r * way[0], r * way[1]) for r in (radial.r_inner, radial.r_outer)])
            for name, at, steps in holes:
                for diameter, low, high in steps:
                    beside = max(0, line.distance(shapely.Point(at)) - diameter / 2)
                    if hypot(beside, max(0, low - radial.z, radial.z - high)) - size / 2 < LEAST_WEB:
                        yield f"{part.name}: {radial.name} meet {name}"


def weak_necks(part, wall=LEAST_NECK):
    """From the gear's screws to the load's or the machine's, across corners too."""
    ends = [
        shapely.Point(circle.pcd / 2, circle.z + circle.direction * circle.depth / 2)
        for circle in part.holes
        if circle.name in ("flexspline-bolts", "circular-spline-bolts", "load-holes", "mounting-holes")
    ]
    cores = list(shapely.get_parts(section(part).buffer(-wall / 2 + 0.01)))
    if len(ends) > 1 and len({min(cores, key=end.distance) for end in ends}) > 1:
        yield f"{part.name}: the torque crosses less than {wall} mm"


def rubs(joint):
    """Of our parts and screws against all that turns beside them. Bearings and seals touch both."""
    swept = []
    for member in joint_members(joint):
        if member.bought is None or member.bought.kind in ("screw", "pin"):
            r, half = hypot(*member.positions[0]), section(member.part)
            shape = translate(half | scale(half, -1, origin=(0, 0)), r) if r else half
            swept.append((member, shape))
    for (one, shape), (other, beside) in combinations(swept, 2):
        apart = one.part.motion != other.part.motion and other.role != "gear"
        if apart and shape.distance(beside) < LEAST_WEB:
            yield f"{one.name} rubs on {other.name}"


def machining_faults(joint):
    checks = (thin_walls, tiny_steps, holes_breaking_out, holes_meeting, weak_necks)
    return sorted({fault for part in joint.parts for check in checks for fault in check(part)})


def _in_the_way(part, at, radius, z, z_to):
    """Of a rod along Z. A hole of the part that is in line and wide enough lets it by."""
    r = hypot(*at)
    met = ring(r - radius, r + radius, z, z_to).intersection(section(part))
    for circle in part.holes:
        if any(dist(at, hole) < 0.01 for hole in positions(circle.pcd, circle.angles)):
            for diameter, low, high in bores(circle):
                if diameter >= 2 * radius:
                    met = met.difference(ring(0, 1e4, low, high))
    for slots in (slots for slots in part.slots if slots.width >= 2 * radius):
        if any(dist(at, centre) < slots.travel / 2 + 0.1 for centre in slots.centres):
            met = met.difference(ring(0, 1e4, slots.z_min, slots.z_max))
    return met.area > 1e-3


def _blocked(member, others, radius, z, z_to):
    for at in member.positions:
        for other in others:
            x, y = other.positions[0]
            if len(other.positions) == 1 and _in_the_way(other.part, (at[0] - x, at[1] - y), radius, z, z_to):
                return other.name
            if len(other.positions) > 1 and other is not member:
                near = any(
                    dist(at, there) < radius + other.part.outside_diameter / 2 for there in other.positions
                )
                if near and min(z, z_to) < other.part.z_max and other.part.z_min < max(z, z_to):
                    return other.name
    return None


def _screws_blocked(screws, present):
    """The head must come in along the axis, and a straight key must follow it."""
    shape = screws.part
    head = [corner.z for corner in shape.outline if 2 * corner.r == shape.outside_diameter]
    top, way = (shape.z_max, 1) if max(head) == shape.z_max else (shape.z_min, -1)
    others = [member for member in present if member is not screws]
    # In a waist that is open all round, the short arm of a key will do.
    inside = hypot(*screws.positions[0]) - shape.outside_diameter / 2
    waist = ring(inside, 1e4, top, top + way * SHORT_ARM * shape.outside_diameter)
    if inside > 0 and not any(section(other.part).intersection(waist).area > 1e-3 for other in others):
        return None
    return _blocked(
        screws,
        others,
        shape.outside_diameter / 2,
        top - way * (max(head) - min(head)),
        top + way * KEY_LENGTH,
    )


def _slides(moving, present):
    """Whether the rings of a group can come to their place along the axis, from one side or the other."""

    def rings(members):
        return [
            section(m.part).buffer(-0.02, join_style="mitre") for m in members if m.positions == ((0.0, 0.0),)
        ]

    group, rest = shapely.union_all(rings(moving)), shapely.union_all(rings(present))
    if group.is_empty or rest.is_empty:
        return True
    steps = [0.5 * n for n in range(20)] + list(range(10, 200, 2))
    return any(not any(translate(group, 0, way * by).intersects(rest) for by in steps) for way in (1, -1))


def _set_screws_hidden(name, present):
    """The shaft can be turned, so any hole at their height lets the key in."""
    for member in present:
        for holes in (holes for holes in member.part.radial_holes if holes.name == name):
            key = ring(holes.r_outer + 0.01, 1e4, holes.z - 1.5, holes.z + 1.5)
            walls = (m.part for m in present if len(m.positions) == 1 and section(m.part).intersects(key))
            return not all(any(abs(way.z - holes.z) < 0.01 for way in wall.radial_holes) for wall in walls)
    return False


def _goes_on(member, group):
    if member.name.endswith("o-ring") or all(other.role == "gear" for other in (member, *group)):
        return True
    if member.name.endswith("seal"):  # it is pressed into the loose cover
        return _slides([member], group[-1:])
    return _slides([member], group)


def fitting_faults(joint):
    """Follows the assembly steps."""
    members = {member.name: member for member in joint_members(joint)}
    everything = {*members, *(item.name for item in joint.hardware)}
    added = [name for step in joint.steps for name in step.adds]
    faults = [
        f"{name} goes on {added.count(name)} times"
        for name in sorted({*everything, *added})
        if added.count(name) != 1 or name not in everything
    ]
    faults += rubs(joint)
    # On the bench, what turns with the input is put together apart from the motor and its flange.
    groups = {"main": [], "input": [], "cover": []}
    for step in joint.steps:
        if not step.aside and (groups["input"] or groups["cover"]):
            faults += ["the input cannot enter its cover"] * (
                not _slides(groups["input"], [m for m in groups["cover"] if "pulley" not in m.name])
            )
            aside = groups["input"] + groups["cover"]
            faults += ["the input side cannot go on"] * (not _slides(aside, groups["main"]))
            groups = {"main": groups["main"] + aside, "input": [], "cover": []}
        for member in (members[name] for name in step.adds if name in members):
            inner = (
                member.part.motion == "input"
                and not member.name.startswith(("pulley", "input-pulley", "clamp-ring"))
                and "bearing" not in member.name
            )
            group = groups["main" if not step.aside else "input" if inner else "cover"]
            if member.name == step.screws:
                blocker = _screws_blocked(member, group)
                faults += [f"{blocker} hides {member.name}"] if blocker else []
            elif not _goes_on(member, group):
                faults.append(f"{member.name} cannot go on")
            group.append(member)
        bench = groups["input"] + groups["cover"] if step.aside else groups["main"]
        faults += [f"{name} are hidden" for name in step.adds if _set_screws_hidden(name, bench)]
    return faults
