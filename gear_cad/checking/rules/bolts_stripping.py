"""bolts.stripping: whether the thread in the user's part holds the screw's preload."""

from collections.abc import Iterator, Sequence
from math import ceil, pi

from gear_cad.checking.case import Case, figure, finding, place
from gear_cad.checking.screws import Screwed
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import Hole, PlacedPart

_SHEARED = 0.875  # of the cylinder at the nominal diameter, for an ISO thread
_SHEAR_STRENGTH = 0.6  # of the tensile strength
_MARGIN = 1.25  # for the scatter of torque tightening
_SOURCE = "Shear of the internal thread; preload by VDI 2230"


def stripping(
    case: Case, screws: Screwed, part: PlacedPart, holes: Sequence[Hole], engaged: float
) -> Iterator[Finding]:
    preload, screw = screws.preload_n, screws.thread
    if preload is None or screw is None:
        return
    per_mpa = _SHEAR_STRENGTH * _SHEARED * pi * screw.diameter * engaged
    material, named = case.material(part), case.material_name(part)
    threads = f"{figure(engaged, 1)} mm of {screw.name} thread"
    pull = (
        f"{figure(screws.tightening_nm or screws.advised_nm or 0, 2)} Nm pulls {figure(preload / 1000, 1)} kN"
    )
    holds = None
    if material is None:
        status, wanted = Status.UNCHECKED, 10 * ceil(_MARGIN * preload / per_mpa / 10)
        unknown = f"{named!r} is not a material that we hold" if named else "none is stated"
        text = f"{pull} on {threads}, which needs a material of {wanted} MPa tensile strength; {unknown}"
        cure = "Name it under `materials` in a design file."
    else:
        holds = per_mpa * material.tensile_mpa
        status = (
            Status.PASS if holds >= _MARGIN * preload else Status.WARN if holds >= preload else Status.FAIL
        )
        text = f"{threads} in {material.name} strip at about {figure(holds / 1000, 1)} kN; {pull}"
        longer = engaged * _MARGIN * preload / holds
        cure = f"Engage {ceil(longer)} mm, or use" if longer <= 3 * screw.diameter else "Use"
        cure += " thread inserts, nuts or a stronger material."
    yield finding(
        "bolts.stripping",
        status,
        f"{part.name}: {text}.",
        interface=screws.interface,
        measured=None if holds is None else round(holds),
        limit=round(preload * (1.0 if status is Status.FAIL else _MARGIN)),
        unit="N",
        cure=cure,
        source=_SOURCE,
        places=[place(part, (face for hole in holes for face in hole.faces), holes[0].mouth)],
    )
