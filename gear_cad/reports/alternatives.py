"""The gears that bolt into the same place, for a terminal."""

from collections.abc import Iterator, Sequence

from gear_cad.alternatives import Alternative
from gear_cad.model.gear import Gear
from gear_cad.wrapping import wrapped

_MOST_ROWS = 10
_CHECK = "Only charted features are compared: try `gear-cad check FILE --gear CODE`."
_REWORK = {"envelope": "outline", "clearance": "clearances", "seal": "O-ring"}  # kinds that need other words
_RATINGS = ("rated_torque_nm", "peak_torque_nm")
_DOUBT = "?"


def one_screen(gear: Gear, found: Sequence[Alternative], width: int) -> str:
    """A row for each of the most alike, under the given gear's own."""
    shown, others = found[:_MOST_ROWS], found[_MOST_ROWS:]
    rows = [
        ["Code", "Vendor", "Rated", "Peak", "Mounting differs in"],
        [*_figures(gear), "(yours)"],
        *([*_figures(one.gear), _rework(one)] for one in shown),
    ]
    code, vendor, rated, peak = (max(len(row[column]) for row in rows) for column in range(4))
    lines = [
        *wrapped("", f"Gears with both bolt circles of {gear.code}, most alike first; torques in Nm.", width),
        "",
    ]
    for row in rows:
        head = f"{row[0]:{code}}  {row[1]:{vendor}}  {row[2]:>{rated}}  {row[3]:>{peak}}  "
        lines += wrapped(head, row[4], width)
    remarks = [f"Less alike: {', '.join(one.gear.code for one in others)}."] if others else []
    if any(_DOUBT in cell for row in rows for cell in row[:4]):
        remarks.append(
            f"{_DOUBT} rests on an assumed dimension or a figure in doubt: see `gear-cad show CODE`."
        )
    remarks += ["-v has every difference, with speeds, bearings and bolted joints.", _CHECK]
    return "\n".join((*lines, "", *(line for remark in remarks for line in wrapped("", remark, width, 2))))


def every_difference(gear: Gear, found: Sequence[Alternative], width: int) -> str:
    opening = f"Gears with both bolt circles of {gear.code}. A line with ! may need your parts reworked."
    lines = wrapped("", opening, width)
    for alternative in found:
        lines += ["", *_in_full(alternative, width)]
    return "\n".join((*lines, "", *wrapped("", _CHECK, width)))


def _in_full(alternative: Alternative, width: int) -> Iterator[str]:
    verdict = "same mounting" if alternative.same_mounting else "mounting differs"
    yield f"{alternative.gear.code}  {alternative.gear.variant.vendor}  {verdict}"
    for difference in alternative.differences:
        where = f"{difference.interface}: " if difference.interface else ""
        yield from wrapped(
            "  ! " if difference.affects_mounting else "    ", where + difference.message, width
        )
    for doubt in _doubts(alternative.gear):
        yield from wrapped(f"  {_DOUBT} ", doubt, width)


def _doubts(gear: Gear) -> list[str]:
    return [caveat for caveat in gear.caveats if caveat.startswith(("Assumed", "Unresolved"))]


def _figures(gear: Gear) -> list[str]:
    def rating(row: str) -> str:
        cell = gear.variant.tables.get("ratings", {}).get(row)
        if cell is None or cell.nominal is None:
            return "-"
        return f"{round(cell.nominal, 1):g}" + _DOUBT * bool(cell.doubt)

    return [gear.code + f" {_DOUBT}" * bool(_doubts(gear)), gear.variant.vendor, *map(rating, _RATINGS)]


def _rework(alternative: Alternative) -> str:
    kinds = (_REWORK.get(one.kind, one.kind) for one in alternative.differences if one.affects_mounting)
    ratios = "".join(f"; {one.message}" for one in alternative.differences if one.kind == "ratio")
    return (", ".join(dict.fromkeys(kinds)) or "nothing") + ratios
