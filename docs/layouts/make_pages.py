"""Writes the layout pages and their sections from the tables: python docs/layouts/make_pages.py"""

from pathlib import Path

from gear_cad.drawing import section_svg
from gear_cad.gears import bodies
from gear_cad.layouts import LAYOUTS, lay_out
from gear_cad.layouts.vocabulary import (
    ACCURACY,
    CIRCLE_ENDINGS,
    CIRCLES,
    INPUT_NEEDS,
    ROLES,
    SINGLE_ROLES,
    limit_role,
)

SHOWN_SIZE = 25
GENERATED = "<!-- Written by make_pages.py from the tables. -->\n"

ROLES_INTRODUCTION = """# Layouts and roles

Every type is built by one of the layouts below. A layout's page shows a section of its types, labelled
with the vendor's marks.

A layout knows dimensions by role, and a type's `roles` say which marks give each. A chart row that is named
after a role needs no entry. [Adding a vendor](../adding-a-vendor.md) has an example.
There, `outside_diameter: A` says that the chart's row A is the outside diameter. A value may also be:

| A role's value | Means |
|---|---|
| `A` | that row of the size chart |
| `inner_wall.a` | a row of another table |
| `B1 - A7 + A6`, `B4 - 0.3` | a sum; deviations add up |
| `B8 or E2` | the first that is printed for the size |
| `assumed 4` | a guess: results that rest on it say so, and warn in place of failing |

Each layout needs certain roles; without `outside_diameter`, for example, no cup unit can be built. All need
the two main bolt circles, which come from the bolt tables unless roles give them.
"""
INPUTS = """\
The role `input` says how the gear is driven, and brings further roles: `input: hub`, for example, needs
a `bore`. A solid shaft also needs `shaft_overhang`, or `shaft_tip_z` on the circular spline side.
"""
DIMENSIONS = "Each of these roles is one size. `pilot_length: E`, for example, takes it from row E.\n"
ENDINGS = "The ending says which figure of the circle is meant: `_count`, for example, its number of holes.\n"
LIMITS = """\
These roles name the vendor's limits on your parts. The first, for example, is the limit that the rule
`accuracy.circular-spline-face` applies.
"""


def table(heading, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (heading, ["---"] * len(heading), *rows)) + "\n"


def needs(layout):
    return ", ".join(f"`{role}`" for role in layout.needs)


def type_section(gear, twins):
    """One picture for the types that read their charts alike."""
    variant = gear.variant
    marks = (
        (cell.label, cell.text.replace("|", "or"), cell.meaning, cell.evidence)
        for cell in variant.tables["chart"].values()
    )
    first = next(cell for cell in variant.tables["chart"].values() if cell.nominal is not None)
    caveats = "".join(f"- {line}\n" for line in gear.caveats)
    return (
        f"\n## {', '.join(twins)}\n\n{variant.vendor}: {variant.title}.\n\n"
        f"![Section of {gear.code}]({variant.type}.svg)\n\n"
        f"The letters are those of the vendor's size chart. In size {variant.size}, for example, "
        f"{first.key} is {first.nominal:g}.\n\n"
        f"{table(('Mark', f'Size {variant.size}', 'Measures', 'Evidence'), marks)}\n{caveats}"
    )


def roles_page():
    inputs = ((f"`{name}`", ", ".join(f"`{r}`" for r in roles)) for name, roles in INPUT_NEEDS.items())
    return (
        f"{GENERATED}{ROLES_INTRODUCTION}\n"
        f"{table(('Layout', 'Needs'), ((f'[`{n}`]({n}.md)', needs(v)) for n, v in LAYOUTS.items()))}\n"
        f"{INPUTS}\n{table(('Input', 'Needs'), inputs)}\n"
        f"## Dimensions\n\n{DIMENSIONS}\n"
        f"{table(('Role', 'Is'), ((f'`{r}`', m) for r, m in SINGLE_ROLES.items()))}\n"
        "## Hole circles\n\nA circle's roles are its name and an ending, as in `flexspline_pcd`. A thread or "
        "hole may carry its depth (`M4 x 8`), and a count its grid (`16 of 20`).\n\n"
        f"{table(('Circle', 'Is'), ((f'`{r}`', m) for r, m in CIRCLES.items()))}\n"
        f"{ENDINGS}\n{table(('Ending', 'Is'), ((f'`_{r}`', m) for r, m in CIRCLE_ENDINGS.items()))}\n"
        f"## Installation accuracy\n\n{LIMITS}\n"
        f"{table(('Role', 'Is'), ((f'`{limit_role(n)}`', ROLES[limit_role(n)]) for n in ACCURACY))}"
    )


def standard_first(variant):
    return "G" in variant.type[1:3], variant.type.endswith(("-LW", "-BB"))


def pages():
    written = {"roles.md": roles_page()}
    shown = {variant.type: variant for variant in bodies() if variant.size == SHOWN_SIZE}
    for name, layout in LAYOUTS.items():
        twins = {}
        for variant in sorted(shown.values(), key=standard_first):
            if variant.layout == name:
                twins.setdefault(tuple(sorted(variant.roles.items())), []).append(variant)
        page = f"{GENERATED}# {layout.title}\n\nLayout `{name}`. Its [roles](roles.md): {needs(layout)}.\n"
        if twins:
            page += "\nCompare each section with the vendor's drawing before you machine.\n"
        else:
            page += (
                "\nFor users' own tables: the outside of a [cup unit](cup-unit.md), with a plain cavity. "
                "[Adding a vendor](../adding-a-vendor.md) builds one.\n"
            )
        for variants in twins.values():
            gear = lay_out(variants[0])
            page += type_section(gear, [variant.type for variant in variants])
            written[f"{gear.variant.type}.svg"] = section_svg(gear, marks=True)
        written[f"{name}.md"] = page
    return written


if __name__ == "__main__":
    for file_name, text in pages().items():
        Path(__file__).with_name(file_name).write_text(text, encoding="utf-8", newline="\n")
