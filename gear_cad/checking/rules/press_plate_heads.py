"""The screw heads in the cup: inside the press plate, and clear of the wave generator."""

from collections.abc import Iterator

from gear_cad.checking.case import Case, figure, finding, place
from gear_cad.checking.rules.limits import status_if
from gear_cad.checking.rules.press_plate import INTERFACE
from gear_cad.checking.space.plate import Heads, PlateShape, heads_in_cup, plate_shape
from gear_cad.checking.space.survey import survey_of
from gear_cad.model.findings import Finding, Place, Status
from gear_cad.model.gear import PressPlate
from gear_cad.model.part import Motion


def heads(case: Case) -> Iterator[Finding]:
    asked = case.gear.press_plate
    if asked is None:
        return
    survey = survey_of(case)
    plate, found = plate_shape(survey), heads_in_cup(survey)
    if found and asked.heads_inside and (plate or not asked.needed):
        yield _inside(asked, plate, found)
    if (found or plate) and not (plate and plate.body.measured.form == "flat"):
        yield _hub_clearance(case, asked, plate, found)


def _subject(plate: PlateShape | None, found: Heads) -> str:
    if found.bodies:
        return f"{found.bodies[0].name}: the heads and washers in the cup"
    return f"{plate.body.name if plate else ''}: ISO 4762 heads on the press plate"


def _places(plate: PlateShape | None, found: Heads | None, radius: float, z: float) -> list[Place]:
    bodies = found.bodies if found and found.bodies else [plate.body] if plate else []
    return [place(body.part, (), None if n else (radius, 0, z)) for n, body in enumerate(bodies)]


def _inside(asked: PressPlate, plate: PlateShape | None, found: Heads) -> Finding:
    limit = min(plate.diameter, asked.diameter.largest) if plate else asked.diameter.largest
    blur = max(body.blur for body in (*found.bodies, *([plate.body] if plate else [])))
    return finding(
        "press-plate.heads",
        status_if(found.diameter <= limit + 2 * blur, Status.FAIL),
        f"{_subject(plate, found)} reach to Ø{figure(found.diameter, 2)}; "
        f"they must stay inside Ø{figure(limit)}.",
        interface=INTERFACE,
        measured=found.diameter,
        limit=limit,
        unit="mm",
        cure="Use socket head screws without washers"
        + (", on a plate of the vendor's diameter." if plate else "."),
        places=_places(plate, found, found.diameter / 2, found.top),
        rests_on=[asked.diameter],
    )


def _hub_clearance(case: Case, asked: PressPlate, plate: PlateShape | None, found: Heads | None) -> Finding:
    """Against the wave generator at its charted place, as the vendor's figure is."""
    generator = next(member for member in case.gear.members if member.motion is Motion.INPUT)
    top = max(found.top if found else asked.z, plate.top if plate else asked.z)
    gap, least = generator.z_min - top, asked.hub_clearance
    subject = (
        _subject(plate, found) if found else f"{plate.body.name if plate else ''}: the press plate's faces"
    )
    limit = least.smallest if least else 0.0
    blur = plate.body.blur if plate else 0.002
    return finding(
        "press-plate.hub-clearance",
        status_if(gap >= limit - blur if least else gap > blur, Status.FAIL),
        f"{subject} "
        + (
            f"clear the wave generator by {figure(gap, 2)} mm"
            if gap >= 0
            else f"run {figure(-gap, 2)} mm into the wave generator"
        )
        + (f"; needs {figure(limit)} mm." if least else "."),
        interface=INTERFACE,
        measured=gap,
        limit=limit,
        unit="mm",
        cure="Use a thinner plate or lower heads, and no washers.",
        source="" if least else asked.source,
        places=_places(plate, found, case.gear.seats["flexspline"].patterns[0].pcd_mm / 2, top),
        rests_on=[least] if least else [case.gear.drive.position if case.gear.drive else None],
    )
