"""Reads a sheet as a machinist would, without the layout's own collision tests."""

import re
from itertools import pairwise
from math import atan2, degrees

import shapely

from gear_cad.drawing.shapes import Area, Circle, Measure, Path, Text, plain, points_of


def texts(sheet):
    return [shape for shape in plain(sheet.shapes) if isinstance(shape, Text)]


def words(sheet):
    return " ".join(text.text for text in texts(sheet))


def measures(sheet):
    return [shape for shape in sheet.shapes if isinstance(shape, Measure)]


def overlaps(sheet):
    """Lettering that touches other lettering, a line or hatching, and anything off the paper."""
    lettering = texts(sheet)
    others = []
    for shape in plain(sheet.shapes):
        if isinstance(shape, Path):
            others.append(shapely.LineString(points_of(shape.vertices, shape.closed)))
        elif isinstance(shape, Circle):
            others.append(shapely.Point(shape.x, shape.y).buffer(shape.radius, 32).exterior)
        elif isinstance(shape, Area):
            rings = [points_of(loop, closed=True) for loop in shape.loops]
            others.append(shapely.Polygon(rings[0], rings[1:]))
    boxes = [shapely.box(*text.box.grown(-0.2)) for text in lettering]
    everything = boxes + others
    found = [
        f"{lettering[one].text!r} meets {lettering[other].text if other < len(boxes) else 'a line'}"
        for one, other in shapely.STRtree(everything).query(boxes, predicate="intersects").T
        if one != other
    ]
    if not shapely.box(*sheet.page).contains(shapely.box(*shapely.total_bounds(everything))):
        found.append("something lies off the paper")
    return found


def untrue(sheet):
    """Dimensions whose figure is not the distance between their points."""
    return [
        it.label
        for it in measures(sheet)
        if abs(abs(it.end[it.upright] - it.start[it.upright]) / sheet.scale - it.label.value) > 1e-4
    ]


def lacking(sheet, part):
    """What the part has and the sheet does not say."""
    said = words(sheet)

    def numbers(pattern):
        return {float(number) for number in re.findall(pattern.replace("#", r"(\d+(?:\.\d+)?)"), said)}

    def among(value, known):
        return any(abs(value - other) < 2e-3 for other in known)

    diameters = {it.label.value for it in measures(sheet) if it.upright}
    diameters |= numbers("GROOVE Ø#") | numbers(r"OUTSIDE\W+Ø#")
    places = {0.0} | {it.label.value for it in measures(sheet) if it.running}
    places |= {
        face + way * depth
        for face in places
        for depth in numbers(r"#(?: [(±]\S+)? DEEP IN")
        for way in (1, -1)
    }
    starts = numbers("STARTING AT #")
    places |= starts | {
        start + width for start in starts for width in numbers(r"#(?: [(±]\S+)? WIDE, STARTING")
    }
    chamfers = numbers("# × 45°")
    lead_ins = [(float(a), float(b)) for a, b in re.findall(r"([\d.]+) × ([\d.]+)° LEAD-IN", said)]
    corners = [*part.outline, part.outline[0]]
    chamfered = {
        corner
        for a, b in pairwise(corners)
        if (among(abs(a.r - b.r), chamfers) and among(abs(a.z - b.z), chamfers))
        or any(
            among(abs(a.z - b.z), [length]) and abs(degrees(atan2(abs(a.r - b.r), length)) - angle) <= 0.5
            for length, angle in lead_ins
        )
        for corner in (a, b)
    }
    gaps = []
    for before, corner, after in zip([corners[-2], *corners], corners, corners[1:], strict=False):
        in_line = (corner.r - before.r) * (after.z - corner.z) - (corner.z - before.z) * (after.r - corner.r)
        if abs(in_line) < 1e-9:
            continue
        on_cylinder = any(abs(corner.r - other.r) < 1e-6 for other in (before, after))
        on_face = any(abs(corner.z - other.z) < 1e-6 for other in (before, after))
        if corner.r and (on_cylinder or corner not in chamfered) and not among(2 * corner.r, diameters):
            gaps.append(f"Ø{2 * corner.r}")
        if (on_face or corner not in chamfered) and not among(corner.z - part.z_min, places):
            gaps.append(f"position {corner.z - part.z_min}")
        if corner.fillet and not among(corner.fillet, numbers(r"\bR#")):
            gaps.append(f"R{corner.fillet}")
    for hole in part.holes:
        wanted = [(hole.diameter, "Ø#"), (hole.pcd, "PCD Ø#"), (hole.counterbore_diameter, "C'BORE Ø#")]
        wanted += [(0 if hole.through else hole.depth, "# DEEP"), (hole.counterbore_depth, "# DEEP")]
        gaps += [f"{hole.name}: {how}" for value, how in wanted if value and not among(value, numbers(how))]
        if len(hole.angles) > 1 and f"{len(hole.angles)} × {hole.thread or 'Ø'}" not in said:
            gaps.append(f"{hole.name}: count")
    phrases = [f"Ø{round(it.size.nominal, 3):g} {it.size.fit}" for it in part.diameters if it.size.fit]
    phrases += [f"Ra {it.finish_ra_um:g}" for it in (*part.diameters, *part.faces) if it.finish_ra_um]
    phrases += ["KEYWAY" if it.width else "FLAT" for it in part.keyways] + ["RADIAL"] * len(part.radial_holes)
    phrases += [f"R{it.radius:g} MAX" for it in part.corner_limits]
    phrases += [f"HARDEN TO {it.least_hrc:g} HRC" for it in part.diameters if it.least_hrc]
    phrases += [f"SLIT {it.width:g} WIDE" for it in part.slits]
    phrases += [f"{it.thread}, THRU THIS SIDE DRILL Ø{it.tap_drill:g}" for it in part.clamp_holes]
    phrases += [
        f"NOTCH {it.width:g} WIDE"
        if it.name.startswith("over-")
        else f"{round(it.width + it.travel, 3):g} OVERALL"
        for it in part.slots
        if it.travel
    ]
    sizes = {it.label.value for it in measures(sheet) if not it.running}
    milled = [it.floor_r + it.diameter / 2 for it in part.keyways]
    milled += [it.width.nominal for it in part.keyways if it.width]
    milled += [size for it in part.clamp_holes for size in (it.offset, it.seat)]
    milled += [size for it in part.arms for size in (it.reach, it.width)]
    gaps += [f"milled size {size}" for size in milled if not among(size, sizes)]
    gaps += [phrase for phrase in (*phrases, part.material, part.treatment) if phrase not in said]
    cells = [text.text.removeprefix("Ø") for text in texts(sheet)]
    gaps += [f"frame on {it.surface}" for it in part.tolerances if f"{round(it.value_mm, 4):g}" not in cells]
    for datum in part.datums:
        if cells.count(datum.letter) <= sum(it.datums.count(datum.letter) for it in part.tolerances):
            gaps.append(f"datum {datum.letter}")
    return gaps
