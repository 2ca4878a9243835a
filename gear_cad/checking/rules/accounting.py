"""That nothing is passed over: which gear each is taken for, its model, and each part that touches it."""

from collections.abc import Iterator

from gear_cad.checking.case import Case, finding, place
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import STRUCTURE, Basis

_MOST_NAMES = 8


def listed(names: list[str], most: int = _MOST_NAMES) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def identity(case: Case) -> Iterator[Finding]:
    mounting = case.mounting
    if mounting.alike:
        first, *others = mounting.alike
        parts = listed(list(dict.fromkeys(located.part.name for located in mounting.seated)))
        message = f"The gear on {parts} is taken for {first}"
        message += f"; {listed(others)} would fit as well." if others else "."
        message += " One bolt circle is all that shows it." if mounting.basis is Basis.GUESSED else ""
        yield finding(
            "gear.identity",
            Status.UNCHECKED,
            f"{message} What depends on the exact variant was not judged.",
            cure="Name it with --gear; or under `gears` in a design file, with `at` for a twin.",
            places=[place(located.part) for located in mounting.seated],
        )


def model(case: Case) -> Iterator[Finding]:
    found = case.mounting.model
    if found is None or not (found.misplaced or found.other_gear):
        return
    names = listed(list(found.parts), 3)
    if found.other_gear:
        status, cure = Status.FAIL, "Replace the model, or make the parts for that gear."
        message = f"{names}: this is a model of {found.other_gear}, "
        message += f"but the parts around it are for {case.gear.code}."
    else:
        status, cure = Status.WARN, "Move it onto its seats. The parts were judged as if it stood there."
        message = f"{names}: the model of the gear {found.misplaced}."
    yield finding("gear.model", status, message, cure=cure, source="measured in the solids")


def explained(case: Case) -> Iterator[Finding]:
    """Overlaps with a part that nothing holds are found with the clashes."""
    assembly, group, loose = case.assembly, case.assembly.groups[case.number], []
    bearings = {piece.name for bearing in assembly.bearings for piece in bearing.parts}
    for name in assembly.parts:
        if assembly.role(name) not in STRUCTURE or assembly.is_held(name):
            continue
        if link := group.held_by.get(name):
            if any(not isinstance(end, str) or case.is_near(end) for end in link.ends):
                loose.append((name, case.name_of(link.other(name))))
        elif case.is_near(name):
            touched = (part.name for contact in assembly.contacts_of(name) for part in contact.parts)
            loose += [(name, other) for other in touched if other in bearings][:1]
    for name, other in loose:
        yield finding(
            "parts.explained",
            Status.UNCHECKED,
            f"{name} lies against {other}, and nothing in the files holds it there.",
            cure="Add its screws or its holes; or state it under parts.turns_with or parts.ignore.",
            places=case.places_of([name]),
        )
    if case.mounting.assembled and not loose:
        count = sum(isinstance(node, str) and case.is_near(node) for node in group.motions)
        yield finding(
            "parts.explained",
            Status.PASS,
            f"Each of the {count} parts around the gear that turn or stand with it is held.",
        )


def limits(case: Case) -> Iterator[Finding]:
    """A gear that was measured on its model has no limits until its owner types them in."""
    gear = case.gear
    if not gear.variant.measured:
        return
    open_input = gear.drive is not None and not gear.drive.own_bearings
    lacking = (
        (
            "accuracy.*",
            "installation_accuracy",
            not gear.accuracy and (open_input or not gear.output_bearing),
        ),
        ("wall.*", "inner_wall", gear.inner_wall is None and open_input),
        ("press-plate.*", "press_plate", gear.press_plate is None and not gear.output_bearing),
        ("grease.amount", "grease", not (gear.grease.grams or gear.grease.sealed)),
    )
    for rules, table in ((rules, table) for rules, table, absent in lacking if absent):
        yield finding(
            "gear.limits",
            Status.UNCHECKED,
            f"{rules} was not judged: the table of {gear.code} has no {table.replace('_', ' ')} figures.",
            cure=f"Take them from its maker, and add `{table}` to its table file.",
            places=[place(located.part) for located in case.mounting.seated],
        )
