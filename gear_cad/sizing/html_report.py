"""A selection as one HTML page that needs no other file."""

from gear_cad.resources import templates_in
from gear_cad.sizing import calculation, limits, plots, wording
from gear_cad.sizing.behaviour import figures_of
from gear_cad.sizing.selection import Selection
from gear_cad.version import __version__


def render(selection: Selection, name: str, everything: bool = False, limit: int | None = None) -> str:
    """Calculates the gear that was asked for, or else the first in the ranking or the nearest."""
    environment = templates_in("selection")
    shown = selection.first
    listed = () if selection.asked else selection.listed(everything)[:limit] or tuple(selection.nearest)
    return environment.get_template("page.html").render(
        name=name,
        version=__version__,
        selection=selection,
        ranking=calculation.ranking(listed) if listed else None,
        motor_legend=calculation.motor_legend(listed[0]) if listed else "",
        steps=calculation.step_rows(selection.demand.cycle),
        gear=shown,
        figures=list(figures_of(shown.variant, selection.demand)) if shown else (),
        plots=list(plots.plots_of(shown)) if shown else (),
        width=plots.WIDTH,
        height=plots.HEIGHT,
        duty_lines=calculation.duty_lines,
        tally=calculation.tally,
        verdict=calculation.verdict,
        margin=calculation.margin,
        quantity=wording.quantity,
        sources=limits.sources,
        doubts=limits.doubts,
    )
