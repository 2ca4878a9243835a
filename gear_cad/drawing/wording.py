"""The words of callouts. A position along the axis counts from `origin`, as the running dimensions do."""

from itertools import pairwise

from gear_cad.drawing.dimensions import in_words
from gear_cad.drawing.lettering import deviation_texts, figure, wrapped
from gear_cad.drawing.shapes import TEXT
from gear_cad.model.part import ClampHole, HeadCircle, HoleCircle, Keyway, RadialHoles, Slit, Slots
from gear_cad.standards.fits import fitted

_WIDTH = 56.0
_KEYWAY_DEPTH = 0.1  # ours: how much deeper than drawn a keyway may be


def _times(count: int) -> str:
    return f"{count} × " if count > 1 else ""


def angle_rows(angles: tuple[float, ...]) -> list[str]:
    ordered = sorted(round(angle, 6) % 360 for angle in angles)
    pitch = min((b - a for a, b in pairwise(ordered)), default=0.0)
    places = round(360 / pitch) if pitch else 0
    if len(ordered) > 2 and places < 1.5 * len(ordered) + 1:
        grid = [(ordered[0] + 360 / places * index) % 360 for index in range(places)]
        empty = [place for place in grid if all(abs(place - angle) > 1e-3 for angle in ordered)]
        if len(ordered) + len(empty) == places:
            step = figure(360 / places, 2)
            every = f"EVERY {step}°" if float(step) * places == 360 or empty else "EQUALLY SPACED"
            every += f" FROM {figure(ordered[0], 2)}°"
            return [every, *(_listed("BUT NOT AT", empty) if empty else ())]
    return _listed("AT", ordered)


def _listed(words: str, angles: list[float]) -> list[str]:
    return wrapped(f"{words} " + ", ".join(f"{figure(angle, 2)}°" for angle in sorted(angles)), _WIDTH, TEXT)


def one_sided(hole: HoleCircle) -> bool:
    """It must be made from its own face."""
    partly_tapped = hole.thread_depth is not None and hole.thread_depth < hole.depth
    return not hole.through or bool(hole.counterbore_diameter) or partly_tapped


def _hole_rows(hole: HoleCircle, origin: float | None) -> list[str]:
    """Without an `origin` it is a hole of a bought part, whose drilling is not ours to state."""
    depth = "THRU" if hole.through else f"{figure(hole.depth)} DEEP"
    drill = in_words(fitted(hole.diameter, hole.fit), "Ø") if hole.fit else f"Ø{figure(hole.diameter)}"
    count = _times(len(hole.angles))
    if hole.thread is None:
        rows = [f"{count}{drill}, {depth}"]
        if origin is not None and not (hole.through or hole.pointed):
            rows.append("FLAT BOTTOM")
    else:
        tapped = depth
        if hole.thread_depth is not None and hole.thread_depth < hole.depth:
            tapped = f"{figure(hole.thread_depth)} DEEP"
        if hole.counterbore_diameter and tapped != "THRU":
            tapped = f"TO {tapped}"  # from the face, like every depth
        rows = [f"{count}{hole.thread}, {tapped}"]
        if origin is not None:
            rows.append(f"DRILL {drill}, {depth}")
    if hole.counterbore_diameter:
        rows.append(f"C'BORE Ø{figure(hole.counterbore_diameter)}, {figure(hole.counterbore_depth)} DEEP")
    if origin is not None and one_sided(hole):
        rows.append(f"FROM THE FACE AT {figure(hole.z - origin)}")
    return rows


def circle_rows(circle: HoleCircle | HeadCircle, origin: float | None, assumed: bool) -> list[str]:
    if isinstance(circle, HoleCircle):
        rows, doubt = _hole_rows(circle, origin), "ANGLES ASSUMED"
    else:
        size = f"Ø{figure(circle.diameter)}, {figure(circle.height)} PROUD"
        rows, doubt = [f"{_times(len(circle.angles))}SCREW HEAD {size}"], "SIZE OR ANGLES ASSUMED"
    if circle.pcd:
        rows += [f"ON PCD Ø{figure(circle.pcd)}", *angle_rows(circle.angles)]
    return rows + [doubt] * assumed


def radial_rows(hole: RadialHoles, origin: float | None, through: bool) -> list[str]:
    drill = f"Ø{figure(hole.diameter)}"
    depth = "INTO THE BORE" if through else f"{figure(hole.r_outer - hole.r_inner)} DEEP"
    rows = [f"{_times(len(hole.angles))}{hole.thread or drill} RADIAL, {depth}"]
    if origin is not None:
        rows += [f"DRILL {drill}"] if hole.thread else []
        rows.append(f"CENTRE AT {figure(hole.z - origin)}")
    return rows + angle_rows(hole.angles)


def keyway_rows(keyway: Keyway) -> list[str]:
    """Of a bought part, which has no cross-section."""
    return [
        f"KEYWAY {in_words(keyway.width)} WIDE" if keyway.width else "FLAT",
        f"{figure(keyway.floor_r + keyway.diameter / 2)} TO THE FAR SIDE OF Ø{figure(keyway.diameter)}",
    ]


def keyway_end_rows(keyway: Keyway, origin: float) -> list[str]:
    """The solid's slot is square-ended. An end mill cannot make that, and a round-ended key needs none."""
    ends = f"FROM {figure(keyway.z_min - origin)} TO {figure(keyway.z_max - origin)}"
    if keyway.width is None:
        return ["FLAT", ends]
    return ["KEYWAY", ends] + ["CLOSED ENDS ROUND"] * (not keyway.in_bore)


def keyway_depth_limits(keyway: Keyway) -> tuple[str, str] | None:
    """Of the size from its floor to the far side. A shallow keyway would make the key bear on its back."""
    if keyway.width is None:
        return None
    return deviation_texts(*((_KEYWAY_DEPTH, 0.0) if keyway.in_bore else (0.0, -_KEYWAY_DEPTH)))


def slit_rows(slit: Slit, origin: float) -> list[str]:
    return [
        f"SLIT {figure(slit.width)} WIDE, {'BOTH WALLS' if slit.both_walls else 'ONE WALL'}",
        f"FROM {figure(slit.z_min - origin)} TO {figure(slit.z_max - origin)}",
    ]


def clamp_rows(hole: ClampHole, origin: float) -> list[str]:
    return [
        f"{hole.thread}, THRU THIS SIDE",
        f"DRILL Ø{figure(hole.tap_drill)}",
        f"OTHER SIDE Ø{figure(hole.clearance)}",
        f"C'BORE Ø{figure(hole.counterbore_diameter)}",
        f"CENTRE AT {figure(hole.z - origin)}",
    ]


def notch_rows(slots: Slots, straight: bool) -> list[str]:
    count = _times(len(slots.centres))
    if straight:
        return [f"{count}NOTCH {figure(slots.width)} WIDE, THRU", "ROUND END, OPEN TO THE EDGE"]
    return [f"{count}SCALLOP R{figure(slots.width / 2)}, THRU"]


def slot_rows(slots: Slots) -> list[str]:
    count = _times(len(slots.centres))
    if not slots.travel:
        return [f"{count}Ø{figure(slots.width)}, THRU"]
    return [f"{count}SLOT {figure(slots.width)} WIDE, THRU", f"{figure(slots.width + slots.travel)} OVERALL"]
