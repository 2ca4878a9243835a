"""The drawing from which a part is made."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import dist, isclose

from gear_cad.drawing import sizes
from gear_cad.drawing.dimensions import in_words
from gear_cad.drawing.leaders import Target
from gear_cad.drawing.lettering import figure
from gear_cad.drawing.page import on_paper, sheet_template
from gear_cad.drawing.part_notes import standing_notes, whose_limits
from gear_cad.drawing.profile import snapped
from gear_cad.drawing.sheet import Sheet
from gear_cad.drawing.surfaces import mark_hardened, mark_surfaces
from gear_cad.drawing.symbols import callout
from gear_cad.drawing.turned import Break, Edge, Groove, read_outline
from gear_cad.drawing.views import Views
from gear_cad.model.dimension import Dimension
from gear_cad.model.joint import Joint
from gear_cad.model.part import Diameter, Face, Length, Part

_SMALL_GROOVE = 4.0  # its dimension lines could hardly be told apart


def part_sheet(part: Part, joint: Joint, mass_kg: float | None = None) -> Sheet:
    return part_drawing(part, joint)(mass_kg)


def part_drawing(part: Part, joint: Joint) -> Callable[[float | None], Sheet]:
    """Gives the sheet once it is told the mass, for which the long work need not wait."""
    turned = read_outline(part.outline)
    flagged = {it.surface for it in part.datums} | {it.surface for it in part.tolerances}
    grooves = [
        groove
        for groove in turned.grooves(_SMALL_GROOVE)
        if flagged.isdisjoint(surface.name for surface in _surfaces(part, groove))
    ]
    edges = [edge for edge in turned.edges if not any(edge in groove for groove in grooves)]
    in_grooves = {corner for groove in grooves for edge in groove for corner in edge}
    stations = sizes.positions(part, edges, but=in_grooves)
    lengths = [it for it in part.lengths if not any(it == _length(part, groove) for groove in grooves)]

    steps = [b - a for a, b in pairwise(stations)] + [edge.length for edge in edges if edge.face]
    views = Views([part], part.z_min, finest_step=min(steps))
    mark_hardened(views, part)
    sizes.reserve_positions(views, stations)
    tracks = sizes.draw_diameters(views, part, edges)
    brackets = sizes.draw_positions(views, stations, lengths)
    mark_surfaces(views, part, tracks, {it.name for groove in grooves for it in _surfaces(part, groove)})
    for groove in grooves:
        z, r = sum(groove.floor.zs) / 2, sum(groove.floor.rs) / 2
        views.call_out(_both_halves(z, r, groove.floor.heading - 90, views.scale), _groove_rows(part, groove))
    _call_out_breaks(views, part, [*turned.breaks, *_limited_corners(part, turned.edges)])
    views.call_out_milling()
    views.add_end_views()

    standing = sheet_template()["machined_parts"]
    fields = {
        "title": part.name.replace("-", " ").capitalize(),
        "belongs_to": f"{joint.name} ({joint.gear.code})" if joint.name != joint.gear.code else joint.name,
        "number": joint.part_number(part),
        "revision": joint.revision,
        "material": part.material,
        "treatment": part.treatment or "None",
        "hardness": _hardness(part),
        "quantity": "1",
        "tolerances": standing["tolerances"],
        "finish": standing["finish"],
    }
    notes = [
        *views.notes,
        *part.notes,
        *standing_notes(part, brackets),
        *whose_limits(part, joint.gear),
        standing["closing_note"],
    ]
    return lambda kg: on_paper(views.board.shapes, views.scale, fields | {"mass": _weight(kg)}, notes)


def _hardness(part: Part) -> str:
    stated = ["{:g} to {:g} HB".format(*part.hardness_hb)] if part.hardness_hb else []
    if hardened := [it.least_hrc for it in part.diameters if it.least_hrc]:
        stated.append(f"{figure(min(hardened))} HRC min where marked")
    return "; ".join(stated) or "As supplied"


def _weight(kg: float | None) -> str:
    if kg is None:
        return ""
    return f"{figure(kg, 2)} kg" if kg >= 1 else f"{1000 * kg:.{1 if kg < 0.01 else 0}f} g"


def _both_halves(z: float, r: float, outwards: float, scale: float) -> list[Target]:
    return [Target((z * scale, half * r * scale), half * outwards) for half in (1, -1)]


def _surfaces(part: Part, groove: Groove) -> list[Diameter | Face]:
    def within(face: Face, z: float, low: float, high: float) -> bool:
        return isclose(face.z, z, abs_tol=1e-5) and low - 1e-5 <= face.r_min and face.r_max <= high + 1e-5

    return [
        *(it for it in part.diameters if any(sizes.lies_on(it, edge) for edge in groove)),
        *(
            it
            for it in part.faces
            if any(edge.face and within(it, edge.start.z, *edge.rs) for edge in groove)
        ),
    ]


def _length(part: Part, groove: Groove) -> Length | None:
    """Its toleranced size along the axis: the depth of a groove in a face, the width of one in a cylinder."""
    ends = groove.wall.zs if groove.floor.face else groove.floor.zs
    return next(
        (it for it in part.lengths if tuple(sorted(map(snapped, (it.z_from, it.z_to)))) == ends), None
    )


def _groove_rows(part: Part, groove: Groove) -> list[str]:
    surfaces = _surfaces(part, groove)
    diameters = [
        in_words(
            next((it.size for it in part.diameters if sizes.lies_on(it, edge)), Dimension(2 * edge.start.r)),
            "Ø",
        )
        for edge in sorted(groove, key=lambda edge: -edge.start.r)
        if edge.cylinder
    ]
    length = _length(part, groove)
    along = (
        in_words(length.size)
        if length
        else figure((groove.wall if groove.floor.face else groove.floor).length)
    )
    if groove.floor.face:
        rows = [f"GROOVE {diameters[0]} OUTSIDE", f"{diameters[1]} INSIDE"]
        rows.append(f"{along} DEEP IN THE FACE AT {figure(groove.wall.start.z - part.z_min)}")
    else:
        rows = [
            f"GROOVE {diameters[0]}",
            f"{along} WIDE, STARTING AT {figure(groove.floor.zs[0] - part.z_min)}",
        ]
    finishes = [surface.finish_ra_um for surface in surfaces if surface.finish_ra_um]
    return rows + ([f"FLOOR AND WALLS Ra {figure(min(finishes))}"] if finishes else [])


def _limited_corners(part: Part, edges: Sequence[Edge]) -> list[Break]:
    found = []
    for limit in part.corner_limits:
        edge, after = min(
            pairwise([*edges, edges[0]]), key=lambda it: dist(it[0].end[:2], (limit.r, limit.z))
        )
        outwards = edge.heading + edge.turn_to(after) / 2 - 90
        found.append(Break(edge.end, limit.radius, False, edge.end.z, edge.end.r, outwards, at_most=True))
    return found


def _size_of(it: Break) -> str:
    if not it.chamfer:
        return f"R{figure(it.size)}" + " MAX" * it.at_most
    angle = f"{it.angle:.0f}°"  # the general tolerance on so short a side is a whole degree
    return f"{figure(it.size)} × {angle}" + " LEAD-IN" * (angle != "45°")


def _call_out_breaks(views: Views, part: Part, breaks: Sequence[Break]) -> None:
    """Three or more of one size share a note, which says where each is."""
    by_size: dict[str, list[Break]] = {}
    for it in breaks:
        by_size.setdefault(_size_of(it), []).append(it)
    for size, alike in by_size.items():
        places = [f"Ø{figure(2 * it.corner.r)} at {figure(it.corner.z - part.z_min)}" for it in alike]
        kind = "" if size.endswith("LEAD-IN") else "Chamfer " if alike[0].chamfer else "Radius "
        if len(alike) > 2:
            views.notes.append(f"{kind}{size} on {', '.join(places)}.")
            continue
        for it, place in zip(alike, places, strict=True):
            targets = _both_halves(it.z, it.r, it.outwards, views.scale)
            views.point_at(targets, callout([size]), f"{kind}{size} on {place}.")
