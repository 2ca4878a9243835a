"""accuracy.*: the catalogue's installation tolerances, against those that the user states."""

from collections.abc import Iterator
from dataclasses import dataclass

from gear_cad.checking.case import Case, figure, finding, place
from gear_cad.checking.surfaces import Surface, behind_shim, datum_in_words, in_words, is_datum, surface_of
from gear_cad.model.dimension import Evidence
from gear_cad.model.features import StatedTolerance
from gear_cad.model.findings import Finding, Status
from gear_cad.model.interface import AccuracyLimit

# What else holds a surface within the same figure. Circular runout is taken circle by circle, so it bounds
# a diameter's concentricity but lets a face be dished.
_BOUNDED_BY = {
    "perpendicularity": ("total_runout",),
    "concentricity": ("coaxiality", "position", "circular_runout", "total_runout"),
    "flatness": ("perpendicularity", "parallelism", "total_runout", "surface_profile"),
}
_SAME = ("coaxiality", "position")


@dataclass(frozen=True, slots=True)
class _Stated:
    value: float
    kind: str
    where: str
    inspected: bool = False


def accuracy(case: Case) -> Iterator[Finding]:
    """A lone part answers for its own surfaces; a whole joint, for all."""
    whole = case.mounting.assembled or not case.gear.has_geometry
    for interface in case.gear.interfaces.values():
        for limit in interface.accuracy:
            surface = surface_of(case.mounting, limit.surface)
            needed = whole and not limit.surface.startswith("motor")  # a joint may have no motor flange
            if surface or needed or limit.name in case.design.tolerances.accuracy:
                judged = _judged(case, interface.name, limit, surface)
                if judged.status is not Status.UNCHECKED or not _lacks_pilot(case, limit):
                    yield judged


def _lacks_pilot(case: Case, limit: AccuracyLimit) -> bool:
    """No drawing can tolerance a pilot that is not there, and `fit.pilot` has reported it."""
    seats = {name: behind_shim(case.mounting, located) for name, located in case.mounting.seats.items()}
    bare = {f"{name.removesuffix('-b')}.pilot" for name, located in seats.items() if located.pilot is None}
    return limit.surface in bare


def _judged(case: Case, interface: str, limit: AccuracyLimit, surface: Surface | None) -> Finding:
    stated, refusal = _from_design(case, limit) or _from_file(case, limit, surface)
    subject = f"{surface.part.name}: " if surface else ""
    datum = f" to {datum_in_words(limit.datum, limit.surface)}" if limit.datum else ""
    what = f"{limit.kind} of {in_words(limit.surface)}{datum}"
    hub = _hub(case) if limit.surface.startswith("input.") else ""
    most = f"{figure(limit.limit_mm)} mm{hub}"
    cure = f"Tighten it to {figure(limit.limit_mm)} mm."
    if stated is None:
        status, text = Status.UNCHECKED, f"{what} must be within {most}; {refusal}"
        cure = f"Put it on the drawing, and in the STEP file's PMI or under tolerances.accuracy.{limit.name}."
    else:
        same = stated.kind == limit.kind or stated.kind in _SAME
        by = "is" if same else f"is held by a {stated.kind.replace('_', ' ')} of"
        text = f"{what} {by} {figure(stated.value, 4)} mm, {stated.where}; the limit is {most}"
        status = Status.PASS if stated.value <= limit.limit_mm + 1e-6 else Status.FAIL
        if status is Status.FAIL and stated.inspected:
            status = Status.FAIL if same else Status.UNCHECKED
            cure = (
                "Rework the part."
                if same
                else f"That reading includes other errors: measure the {limit.kind} itself."
            )
    return finding(
        f"accuracy.{limit.name}",
        status,
        f"{subject}{text if subject else text[0].upper() + text[1:]}.",
        interface=interface,
        measured=stated.value if stated else None,
        limit=limit.limit_mm,
        unit="mm",
        cure=cure,
        source=limit.source,
        places=[place(surface.part, surface.faces)] if surface else (),
        assumed=f"which surface and datum mark {limit.mark} means is assumed"
        if limit.evidence is Evidence.ASSUMED
        else "",
        doubt=limit.doubt,
    )


def _hub(case: Case) -> str:
    drive = case.gear.drive
    return "" if drive is None else " with the Oldham coupling" if drive.oldham else " with a rigid hub"


def _bounds(kind: str, limit: AccuracyLimit) -> bool:
    return kind == limit.kind or kind in _BOUNDED_BY[limit.kind]


def _from_design(case: Case, limit: AccuracyLimit) -> tuple[_Stated | None, str] | None:
    given = case.design.tolerances.accuracy.get(limit.name)
    if given is None:
        return None
    kind = (given.kind or limit.kind).replace("-", "_")
    if not _bounds(kind, limit):
        return None, f"the design's {kind.replace('_', ' ')} does not bound it"
    inspected = given.basis == "inspection"
    return _Stated(given.value_mm, kind, "as inspected" if inspected else "by the design file", inspected), ""


def _from_file(case: Case, limit: AccuracyLimit, surface: Surface | None) -> tuple[_Stated | None, str]:
    if surface is None:
        return None, "none is stated" if not case.gear.has_geometry else "that part was not found"
    attached = [t for t in surface.part.measured.tolerances if set(t.faces) & set(surface.faces)]
    refusals = [_refusal(case, limit, surface, tolerance) for tolerance in attached]
    usable = [tolerance for tolerance, refusal in zip(attached, refusals, strict=True) if not refusal]
    if not usable:
        # One of the right kind is the likelier attempt, so its fault is the one to name.
        ranked = sorted(
            zip(attached, refusals, strict=True), key=lambda pair: not _bounds(pair[0].kind, limit)
        )
        return None, ranked[0][1] if ranked else "none is stated"
    # The tightest tolerance rules a face, and the loosest face rules the surface.
    faces = {face for tolerance in usable for face in tolerance.faces} & set(surface.faces)
    ruling = (min((t for t in usable if face in t.faces), key=lambda t: t.value_mm) for face in sorted(faces))
    worst = max(ruling, key=lambda tolerance: tolerance.value_mm)
    datum = f" (datum {worst.datums[0]})" if worst.datums and limit.datum else ""
    return _Stated(worst.value_mm, worst.kind, f"by the file{datum}"), ""


def _refusal(case: Case, limit: AccuracyLimit, surface: Surface, tolerance: StatedTolerance) -> str:
    stated = f"the file's {tolerance.kind.replace('_', ' ')} of {figure(tolerance.value_mm, 4)} mm"
    if not _bounds(tolerance.kind, limit):
        return f"{stated} does not bound it"
    if tolerance.modifiers:
        return f"{stated} has a modifier ({', '.join(tolerance.modifiers)}) that lets it grow"
    if limit.datum is None:
        return ""
    if not tolerance.datums:
        return f"{stated} names no datum"
    # A perpendicularity is fixed by its first datum; a later one may still centre a diameter.
    frames = tolerance.datum_faces[:1] if limit.kind == "perpendicularity" else tolerance.datum_faces
    if any(is_datum(case.mounting, limit.datum, surface, set(faces)) for faces in frames):
        return ""
    return f"{stated} is to datum {tolerance.datums[0]}, which is not that"
