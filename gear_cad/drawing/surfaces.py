"""Datums, tolerance frames and finishes on the named surfaces of a part."""

from collections.abc import Mapping

import shapely

from gear_cad.drawing import symbols
from gear_cad.drawing.leaders import Target
from gear_cad.drawing.lettering import figure
from gear_cad.drawing.shapes import polar
from gear_cad.drawing.views import Views
from gear_cad.model.part import Diameter, Face, Part

_OF_A_SURFACE = ("circular_runout", "total_runout", "roundness", "cylindricity", "surface_profile")


def mark_surfaces(views: Views, part: Part, tracks: Mapping[str, float], described: set[str]) -> None:
    """`tracks` holds the x of each named diameter's dimension line. `described` have their finish already."""
    surfaces: list[Diameter | Face] = [*part.diameters, *part.faces]
    middle = (views.section.box.left + views.section.box.right) / 2
    surfaces.sort(
        key=lambda surface: (surface.name not in tracks, -abs(tracks.get(surface.name, middle) - middle))
    )
    for surface in surfaces:
        place, targets = _in_words(surface, part), _targets(views, surface)
        held = [tolerance for tolerance in part.tolerances if tolerance.surface == surface.name]
        of_axis, on_axis = [], []
        if isinstance(surface, Diameter) and surface.name in tracks:
            of_axis = [tolerance for tolerance in held if tolerance.kind not in _OF_A_SURFACE]
            y = surface.size.nominal / 2 * views.scale
            on_axis = [Target((tracks[surface.name], half * y), half * 90) for half in (1, -1)]
        for group, where in ((of_axis, on_axis), ([it for it in held if it not in of_axis], targets)):
            if group:
                limits = (
                    f"{it.kind.replace('_', ' ')} {figure(it.value_mm, 4)} {'|'.join(it.datums)}"
                    for it in group
                )
                block = symbols.frames(group, of_axis=group is of_axis)
                views.point_at(where, block, f"{place}: {'; '.join(limits)}", in_line=group is of_axis)
        for letter in (datum.letter for datum in part.datums if datum.surface == surface.name):
            words = f"{place} is datum {letter}."
            views.point_at(
                on_axis or targets, symbols.datum_box(letter), words, datum=True, in_line=bool(on_axis)
            )
    finished = set()
    for surface in surfaces:
        targets = _targets(views, surface)
        if (
            surface.finish_ra_um
            and surface.name not in described
            and (key := (surface.finish_ra_um, *targets)) not in finished
        ):
            finished.add(key)
            words = f"{_in_words(surface, part)}: Ra {figure(surface.finish_ra_um)}."
            views.point_at(targets, symbols.finish(surface.finish_ra_um), words)


def _in_words(surface: Diameter | Face, part: Part) -> str:
    if isinstance(surface, Face):
        ring = f"Ø{figure(2 * surface.r_min)} to Ø{figure(2 * surface.r_max)}"
        return f"The face at {figure(surface.z - part.z_min)}, {ring}"
    return f"Ø{figure(surface.size.nominal)} at {figure(surface.z_min - part.z_min)}"


def _targets(views: Views, surface: Diameter | Face) -> list[Target]:
    """Points on it in both halves of the section, but not in the mouth of a hole."""
    targets = []
    for half in (1, -1):
        for share in (0.1, 0.3, 0.5, 0.7, 0.9):
            if isinstance(surface, Face):
                z, r = surface.z, surface.r_min + (surface.r_max - surface.r_min) * share
                outwards = 0 if surface.facing > 0 else 180
            else:
                z, r = surface.z_min + (surface.z_max - surface.z_min) * share, surface.size.nominal / 2
                outwards = half * (-90 if surface.bore else 90)
            targets.append(Target((z * views.scale, half * r * views.scale), outwards))
    (cut,) = views.section.visible.values()
    behind = [polar(target.point, -0.05, target.outwards) for target in targets]
    solid = [target for target, hit in zip(targets, shapely.contains_xy(cut, behind), strict=True) if hit]
    return solid or targets
