"""Writes rule-list.md from the rules' declarations."""

from pathlib import Path

from gear_cad.checking.rules import RULES

PAGE = Path(__file__).parent / "rule-list.md"
INTRODUCTION = """\
# List of rules

Every finding of `gear-cad check` carries the name of its rule. For example, `FAIL bolts.engagement` means
that a screw has too little thread to hold in. Look the name up here to see what the rule needs from you and
where its limit comes from. A [waiver](checking.md#stating-what-no-solid-shows) takes the same names.
The formulas are in [rules for seats](rules.md), [for the space around the gear](rules-space.md),
[for the assembly](rules-assembly.md) and, for `load.*`, in [selection](selection.md).

<!-- Written by make_rule_list.py. -->

| Rule | Checks | Needs | From |
|---|---|---|---|
"""


def text():
    rows = (f"| `{r.name}` | {r.title} | {r.needs} | {r.source} |\n" for r in RULES.values())
    return INTRODUCTION + "".join(rows)


if __name__ == "__main__":
    PAGE.write_text(text(), encoding="utf-8", newline="\n")
