"""Whether anything meets what it should not."""

from collections.abc import Iterator

from gear_cad.checking.case import Case, finding, place
from gear_cad.checking.rules.clash_gear import against_gear, chart_source
from gear_cad.checking.rules.clash_parts import between_parts
from gear_cad.checking.space.survey import survey_of
from gear_cad.model.findings import Finding, Status


def clashes(case: Case) -> Iterator[Finding]:
    if not case.gear.has_geometry:
        return
    survey = survey_of(case)
    faults = [*against_gear(survey), *between_parts(survey)]
    yield from faults
    if flat := [part for part in case.mounting.parts if part.measured.form == "flat"]:
        message = f"{flat[0].name}: a flat drawing has no depths, so the room for the gear is not measured."
        yield finding(
            "clash", Status.UNCHECKED, message, cure="Check the solid, as STEP.", places=map(place, flat)
        )
    elif survey.bodies and not faults:
        message = f"{survey.bodies[0].name} clears the gear."
        if len(survey.bodies) > 1:
            others = " and each other" if case.mounting.assembled else ""
            message = f"All {len(survey.bodies)} parts clear the gear{others}."
        yield finding("clash", Status.PASS, message, source=chart_source(case.gear))
