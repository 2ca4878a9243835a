"""Says of every part in the files what it is and what it turns with, or why it was left out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from gear_cad.checking.assembly import Assembly
from gear_cad.checking.assembly.connections import Rotor
from gear_cad.checking.case import node_name
from gear_cad.checking.locate.mountings import BareModel
from gear_cad.checking.locate.readings import is_among
from gear_cad.checking.locate.search import Search
from gear_cad.model.features import MeasuredPart, Scene
from gear_cad.model.mounting import Basis, Role, answers_to
from gear_cad.model.report import PartAccount

_IGNORED = "is listed under parts.ignore"


def account(
    scene: Scene, search: Search, assembly: Assembly, bare: Sequence[BareModel]
) -> Iterator[PartAccount]:
    wholes = {half.part.name: name for name, halves in search.splits.items() for half in halves}
    models = _models(assembly, bare)
    for part in scene.parts:
        name = wholes.get(part.name, part.name)
        if is_among(part, search.stated.ignore):
            yield PartAccount(part.name, part.file, Role.IGNORED, Basis.STATED, (), _IGNORED)
        elif name in search.copies:
            reason = f"is a copy of {search.copies[name]}"
            yield PartAccount(part.name, part.file, Role.IGNORED, Basis.MEASURED, (), reason)
        elif name in models:
            yield replace(models[name], file=part.file)
        elif name not in assembly.parts:
            yield PartAccount(
                part.name, part.file, Role.GEAR_MODEL, Basis.STATED, (), "is listed under parts.gear"
            )
        else:
            yield _of_part(assembly, part, name)
    for unread, role in (
        *((p, Role.BYSTANDER) for p in scene.far),
        *((p, Role.UNREADABLE) for p in scene.unread),
    ):
        if any(answers_to(unread, name) for name in search.stated.ignore):
            reason = unread.reason if role is Role.UNREADABLE else _IGNORED
            yield PartAccount(unread.name, unread.file, Role.IGNORED, Basis.STATED, (), reason)
        else:
            yield PartAccount(unread.name, unread.file, role, Basis.MEASURED, (), unread.reason)


def _models(assembly: Assembly, bare: Sequence[BareModel]) -> dict[str, PartAccount]:
    found = {
        name: PartAccount(
            name, "", Role.GEAR_MODEL, Basis.MEASURED, (), "is of a gear with nothing mounted on it"
        )
        for model in bare
        for name in model.parts
    }
    for number, mounting in enumerate(assembly.mountings):
        motions = {part.name: part.motion for part in mounting.parts}
        for name in mounting.model.parts if mounting.model else ():
            assert mounting.model
            motion = motions.get(name)
            reason = (
                "stands in for the gear"
                if mounting.model.basis is Basis.GUESSED
                else "is a piece of the gear"
            )
            turns = ((number, motion),) if motion else ()
            found[name] = PartAccount(name, "", Role.GEAR_MODEL, mounting.model.basis, turns, reason)
    return found


def _of_part(assembly: Assembly, part: MeasuredPart, name: str) -> PartAccount:
    role, basis = assembly.known[name]
    turns = tuple(
        (number, group.motions[name]) for number, group in enumerate(assembly.groups) if name in group.motions
    )
    near = any(one.name == name for mounting in assembly.mountings for one in mounting.parts)
    bearing = next((b for b in assembly.bearings if any(piece.name == name for piece in b.parts)), None)
    holder = next((group.held_by[name] for group in assembly.groups if name in group.held_by), None)
    on_rotor = [link for link in assembly.links.at(name) if isinstance(link.other(name), Rotor)]
    if link := holder or next(iter(on_rotor), None):
        reason = f"{link.kind.value} {node_name(link.other(name))}"
    elif bearing and (bearing.inner or bearing.outer):
        sides = (node_name(node) if node else "nothing" for node in (bearing.inner, bearing.outer))
        reason = f"runs between {' and '.join(sides)}"
    elif any(Rotor(name) in group.motions for group in assembly.groups):
        reason = "has its shaft on the input, and nothing in the files holds its body"
    elif role is Role.BELT:
        reason = "runs on its pulleys"
    elif near and role is Role.SEAL:
        reason = "may touch what turns"
    elif near and assembly.contacts_of(name) and assembly.is_held(name):
        touched = {other.name for contact in assembly.contacts_of(name) for other in contact.parts} - {name}
        reason = f"is caught against {' and '.join(sorted(touched))}"
    else:
        placed = any(part.file in mounting.frames for mounting in assembly.mountings)
        reason = "no connection leads from it to a gear" if placed else "its file has no seat of a gear"
        role, basis, reason = Role.BYSTANDER, Basis.MEASURED, f"is left out: {reason}"
    return PartAccount(part.name, part.file, role, basis, turns, reason)
