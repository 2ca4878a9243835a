"""accuracy.*: the catalogue's installation tolerances, against the chain of those that the user states."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import hypot

from gear_cad.checking.case import Case, figure, finding, place
from gear_cad.checking.surfaces import Surface, behind_shim, datum_in_words, in_words, is_datum
from gear_cad.checking.tolerance_chain import Route, datums, links_of, route, surface_in
from gear_cad.checking.tolerances import between_diameters, bounds, face_first, general
from gear_cad.model.dimension import Evidence
from gear_cad.model.features import StatedTolerance
from gear_cad.model.findings import ChainLink, Finding, Status
from gear_cad.model.interface import AccuracyLimit
from gear_cad.model.part import Motion

_SAME = ("coaxiality", "position")
_ROUNDING = 1e-6


@dataclass(frozen=True, slots=True)
class _Stated:
    value: float
    kind: str
    where: str
    inspected: bool = False


def title(kind: str, surface: str) -> str:
    return f"{kind.capitalize()} of {in_words(surface)}"


def accuracy(case: Case) -> Iterator[Finding]:
    """A lone part answers for its own surfaces; a whole joint, for all."""
    whole = case.mounting.assembled or not case.gear.has_geometry
    for interface in case.gear.interfaces.values():
        for limit in interface.accuracy:
            surface = surface_in(case, limit.surface)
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
    alone, way = _way_to_datum(case, limit, surface)
    stated, refusal = _from_design(case, limit) or _from_file(case, limit, surface, way)
    datum = f" to {datum_in_words(limit.datum, limit.surface)}" if limit.datum else ""
    what = f"{limit.kind} of {in_words(limit.surface)}{datum}"
    most = f"{figure(limit.limit_mm)} mm{_hub(case) if limit.surface.startswith('input.') else ''}"
    links: list[ChainLink] = []
    measured = stated.value if stated else None
    if surface and not alone and not (stated and stated.inspected):
        own = f"{surface.part.name}: its own tolerance" + (f", {stated.where}" if stated else "")
        links = [ChainLink(own, measured), *(links_of(case, limit, surface, way) if way else ())]
        links += (
            [] if way else [ChainLink("the fits from there to the datum, which the files do not show", None)]
        )
        status, text, cure, measured = _of_chain(case, limit, links, what, most)
    else:
        status, text, cure = _of_one_part(limit, stated, refusal, what, most)
        if (
            status is Status.PASS
            and stated
            and not stated.inspected
            and not surface
            and case.gear.has_geometry
        ):
            status, text = Status.UNCHECKED, f"{text}; but that part was not found"
            cure = "Check the assembly with it: the limit holds across the parts and their fits."
    guess = (
        f"which surface and datum mark {limit.mark} means is assumed"
        if limit.evidence is Evidence.ASSUMED
        else ""
    )
    return finding(
        f"accuracy.{limit.name}",
        status,
        f"{surface.part.name}: {text}." if surface else f"{text[0].upper()}{text[1:]}.",
        interface=interface,
        measured=measured,
        limit=limit.limit_mm,
        unit="mm",
        cure=cure,
        source=limit.source,
        places=[place(surface.part, surface.faces)] if surface else (),
        assumed=guess,
        doubt="; ".join(filter(None, (limit.doubt, way.assumed if way and links else ""))),
        links=links,
    )


def _way_to_datum(case: Case, limit: AccuracyLimit, surface: Surface | None) -> tuple[bool, Route | None]:
    """Whether the surface's own part is all that matters; and the fits that lead to the datum."""
    if surface is None or limit.datum is None:
        return True, None
    ends, on_input = datums(case, limit.datum), limit.surface.startswith("input.")
    on_shaft = surface.part.motion is Motion.FLEXSPLINE and limit.datum.endswith(".bore")
    if not (on_input or on_shaft) and (not ends or limit.surface.startswith(("flexspline", "motor."))):
        return True, None  # a housing has its own bore; between two seats there is only the gear
    way = route(case, surface.part.name, ends, through_gear=on_input)
    return way is not None and not way.crossings, way


def _of_one_part(
    limit: AccuracyLimit, stated: _Stated | None, refusal: str, what: str, most: str
) -> tuple[Status, str, str]:
    if stated is None:
        cure = f"Put it on the drawing, and in the STEP file's PMI or under tolerances.accuracy.{limit.name}."
        return Status.UNCHECKED, f"{what} must be within {most}; {refusal}", cure
    same = stated.kind == limit.kind or stated.kind in _SAME
    by = "is" if same else f"is held by a {stated.kind.replace('_', ' ')} of"
    text = f"{what} {by} {figure(stated.value, 4)} mm, {stated.where}; the limit is {most}"
    if stated.value <= limit.limit_mm + _ROUNDING:
        return Status.PASS, text, ""
    if stated.inspected and not same:
        return Status.UNCHECKED, text, f"That reading includes other errors: measure the {limit.kind} itself."
    return (
        Status.FAIL,
        text,
        "Rework the part." if stated.inspected else f"Tighten it to {figure(limit.limit_mm)} mm.",
    )


def _of_chain(
    case: Case, limit: AccuracyLimit, links: list[ChainLink], what: str, most: str
) -> tuple[Status, str, str, float | None]:
    values = [link.at_least if link.value is None else link.value for link in links]
    worst, likely = sum(values), hypot(*values)
    missing = sum(link.value is None for link in links)
    allowed, key = limit.limit_mm + _ROUNDING, f"tolerances.accuracy.{limit.name}"
    reading = f"state the reading as {key}: {{value_mm: ..., basis: inspection}}"
    sums = f"{figure(worst, 4)} mm at worst, and {figure(likely, 4)} mm statistically"
    text = (
        f"{what} adds up to {'at least ' * bool(missing)}{sums}, over {len(links)} links; the limit is {most}"
    )
    if worst > allowed and limit.name in case.design.tolerances.aligned:
        cure = f"Measure it there, and {reading}."
        return Status.UNCHECKED, f"{text}, so it is aligned at assembly", cure, worst
    if likely > allowed:
        cure = "Tighten the largest links; or align it at assembly, "
        return Status.FAIL, text, f"{cure}and add {limit.name} to tolerances.aligned.", worst
    if missing:
        text = (
            f"{what} must be within {most}; {missing} of the {len(links)} links to that datum are not known"
        )
        cure = "Check the assembly with its tolerances, as PMI or under tolerances.parts; "
        cure += f"or measure it, and {reading}."
        return Status.UNCHECKED, text, cure, links[0].value
    cure = f"Tighten the largest links; or measure each assembly, and {reading}."
    return Status.PASS if worst <= allowed else Status.WARN, text, cure, worst


def _hub(case: Case) -> str:
    drive = case.gear.drive
    return "" if drive is None else " with the Oldham coupling" if drive.oldham else " with a rigid hub"


def _from_design(case: Case, limit: AccuracyLimit) -> tuple[_Stated | None, str] | None:
    given = case.design.tolerances.accuracy.get(limit.name)
    if given is None:
        return None
    kind = (given.kind or limit.kind).replace("-", "_")
    if not bounds(kind, limit.kind):
        return None, f"the design's {kind.replace('_', ' ')} does not bound it"
    inspected = given.basis == "inspection"
    return _Stated(given.value_mm, kind, "as inspected" if inspected else "by the design file", inspected), ""


def _from_file(
    case: Case, limit: AccuracyLimit, surface: Surface | None, way: Route | None
) -> tuple[_Stated | None, str]:
    if surface is None:
        return None, "none is stated" if not case.gear.has_geometry else "that part was not found"
    part, stated = surface.part.measured, general(case, surface.part.measured)
    value = stated.concentricity_mm if limit.kind == "concentricity" else stated.perpendicularity_mm
    if value is not None and surface.faces:
        return _Stated(value, limit.kind, "by the design file"), ""
    if way and way.crossings and limit.kind == "concentricity":
        same = set(surface.faces) & way.leaves_by
        value = 0.0 if same else between_diameters(case, part, surface.faces, way.leaves_by)
        return None if value is None else _Stated(value, limit.kind, "by the file"), "none is stated"
    if limit.kind == "perpendicularity" and (values := list(face_first(part, surface.faces))):
        return _Stated(min(values), limit.kind, "by the file, with a face as its first datum"), ""
    attached = [t for t in surface.part.measured.tolerances if set(t.faces) & set(surface.faces)]
    refusals = [_refusal(case, limit, surface, tolerance) for tolerance in attached]
    usable = [tolerance for tolerance, refusal in zip(attached, refusals, strict=True) if not refusal]
    if not usable:
        # One of the right kind is the likelier attempt, so its fault is the one to name.
        ranked = sorted(
            zip(attached, refusals, strict=True), key=lambda pair: not bounds(pair[0].kind, limit.kind)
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
    if not bounds(tolerance.kind, limit.kind):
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
