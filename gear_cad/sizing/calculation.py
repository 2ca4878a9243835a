"""What the text and the HTML both say about a selection."""

from gear_cad.model.findings import Status
from gear_cad.sizing.bearings import BEARING_LIFE
from gear_cad.sizing.candidate import Candidate
from gear_cad.sizing.cycle import Cycle
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.gearing import LIFE
from gear_cad.sizing.joints import needs_pins
from gear_cad.sizing.limits import Check
from gear_cad.sizing.motor import motor_need
from gear_cad.sizing.outline import outline_of
from gear_cad.sizing.selection import Selection
from gear_cad.sizing.wording import figure, quantity

_MOST_STEPS = 24
_LONGEST_H = 1e6  # a century; beyond it a life says nothing


def duty_lines(demand: Demand) -> list[tuple[str, str]]:
    torque = f"{figure(demand.average_nm)} Nm average, {figure(demand.peak_nm)} Nm peak"
    if impact := demand.duty.impact:
        torque += f", {figure(abs(impact.torque_nm))} Nm impact"
    lines = [
        ("Duty", f"{demand.cycle.origin}, {figure(demand.period_s)} s"),
        ("Torque", torque),
        (
            "Speed",
            f"{figure(demand.average_rpm)} rpm average, {figure(demand.max_rpm)} rpm top, at the output",
        ),
    ]
    if demand.bearing:
        most = demand.bearing.greatest
        forces = f"{figure(most.radial_n)} N radial, {figure(most.axial_n)} N axial"
        lines.append(("Loads", f"{forces}, {figure(most.face_moment_nm)} Nm about the output face"))
    if demand.duty.life_h:
        lines.append(("Life", f"{figure(demand.duty.life_h)} h"))
    return lines


def step_rows(cycle: Cycle) -> list[list[str]]:
    """A header and the steps, where they are few enough to read."""
    if len(cycle.duration_s) > _MOST_STEPS:
        return []
    columns = {
        "Time s": cycle.duration_s,
        "Torque Nm": cycle.torque_nm,
        "Speed rpm": cycle.speed_rpm,
        "Radial N": cycle.radial_n,
        "Axial N": cycle.axial_n,
        "Tilting Nm": cycle.tilting_moment_nm,
    }
    given = {title: column for title, column in columns.items() if column and any(column)}
    return [["Step", *given]] + [
        [(cycle.names[row] if cycle.names else "") or str(row + 1), *map(figure, figures)]
        for row, figures in enumerate(zip(*given.values(), strict=True))
    ]


def margin(check: Check | None) -> str:
    share = check.margin if check else None
    if share is None:
        return "-"
    return f"{100 * share:.{1 if abs(share) < 0.1 else 0}f} %" if share > -10 else "< -999 %"


def verdict(candidate: Candidate) -> str:
    if candidate.fails:
        return f"{candidate.code} does not suit: {_titles(candidate.having(Status.FAIL))}."
    if not candidate.passes:
        lacking = [check for check in candidate.having(Status.UNCHECKED) if check.decisive]
        return f"{candidate.code} cannot be judged on: {_titles(lacking)}."
    governing = candidate.governing
    least = f"; least margin {margin(governing)}, on {governing.rule.title}" if governing else ""
    remarks = f" ({words})" if (words := _remarks(candidate)) else ""
    return f"{candidate.code} suits{least}{remarks}."


def _titles(checks: list[Check]) -> str:
    return ", ".join(dict.fromkeys(check.rule.title for check in checks))


def _remarks(candidate: Candidate) -> str:
    governing = candidate.governing
    words = [f"also {check.rule.title}" for check in candidate.having(Status.FAIL) if check is not governing][
        :2
    ]
    if not candidate.fails:
        words += [
            "needs pins" if needs_pins(c) else f"mind {c.rule.title}" for c in candidate.having(Status.WARN)
        ]
        words += [
            f"{check.rule.title if check.decisive else 'bolts'} unchecked"
            for check in candidate.having(Status.UNCHECKED)
        ]
    if governing and governing.caveat:
        words.append("figure in doubt")
    return ", ".join(dict.fromkeys(words))


def ranking(candidates: tuple[Candidate, ...]) -> list[list[str]]:
    """A header, then a row for each gear."""
    bearing = any(candidate.measured(BEARING_LIFE) is not None for candidate in candidates)
    rows = [
        [
            "Gear",
            "Vendor",
            "Result",
            "Ø mm",
            "L mm",
            "kg",
            "Life h",
            "Bearing h",
            "Motor Nm",
            "RMS",
            "rpm",
            "Margin",
            "Governing limit",
            "",
        ]
    ]
    for candidate in candidates:
        outline, governing = outline_of(candidate.variant), candidate.governing
        sizes = (outline.diameter_mm, outline.length_mm, candidate.variant.figure("body", "mass_kg"))
        need = motor_need(candidate.variant, candidate.demand)
        rows.append(
            [
                candidate.code,
                candidate.variant.vendor,
                "suits" if candidate.passes else "fails" if candidate.fails else "unchecked",
                *(quantity(size, "") for size in sizes),
                _hours(candidate.measured(LIFE)),
                _hours(candidate.measured(BEARING_LIFE)),
                *(f"{torque:.3g}" for torque in (need.peak_nm, need.rms_nm)),
                figure(need.rpm),
                margin(governing),
                governing.rule.title if governing else "-",
                _remarks(candidate),
            ]
        )
    unused = {"Bearing h"} if not bearing else set()
    unused |= {"Result"} if all(candidate.passes for candidate in candidates) else set()
    return [[cell for cell, title in zip(row, rows[0], strict=True) if title not in unused] for row in rows]


def motor_legend(candidate: Candidate) -> str:
    """Explains the ranking's columns by its first gear."""
    assumes = motor_need(candidate.variant, candidate.demand).assumes
    return f"Motor Nm, RMS and rpm are what the motor must give. For {candidate.code}: {assumes}"


def _hours(hours: float | None) -> str:
    return f"> {figure(_LONGEST_H)}" if hours and hours > _LONGEST_H else quantity(hours, "")


def tally(selection: Selection) -> str:
    total = selection.count
    if not total:
        return "No gear matches all of the filters. One whose figure is not printed is left out."
    unproven = f"; {len(selection.unproven):,} cannot be judged" if selection.unproven else ""
    lacking = [c for one in selection.unproven for c in one.having(Status.UNCHECKED) if c.decisive]
    reasons = f" ({_titles(lacking)})" if lacking else ""
    suit = f"{len(selection.suitable):,} of" if selection.suitable else "None of"
    return f"{suit} {total:,} gears suit{'s' * (len(selection.suitable) < 2)}{unproven}{reasons}."
