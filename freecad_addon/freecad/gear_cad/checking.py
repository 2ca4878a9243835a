"""Sends a document's solids to the engine's check."""

from __future__ import annotations

from typing import Any, Iterable

from . import bodies, engine
from .errors import GearCadError
from .objects.gear import design_of
from .objects.joint import joint_of


def run(gear: Any, objects: Iterable[Any] | None) -> tuple[dict[str, Any], dict[str, bodies.Body]]:
    """The engine's reply, and the bodies by the names that it uses."""
    if objects is None:
        found, hidden = bodies.of_document(gear.Document)
        if all(body.source is not gear for body in found):
            found.append(bodies.located(gear))
            hidden = [label for label in hidden if label != gear.Label]
    else:
        found, hidden = bodies.of_objects(objects)
    if not found:
        raise GearCadError("There is no solid to check. Select the bodies that are bolted to the gear.")
    for body in found:
        stale = [each for each in (body.obj, *body.obj.OutListRecursive) if "Invalid" in each.State]
        if stale:
            raise GearCadError(
                f"{body.obj.Label} is out of date: {stale[0].Label} failed to recompute. Mend that first."
            )
    named, joint = bodies.named(found), joint_of(gear)
    made = {part.FullName: part.Member for part in joint.Parts} if joint else {}
    reply = engine.ask(
        "check",
        design=design_of(gear),
        bodies={name: body.shape.exportBrepToString() for name, body in named.items()},
        own=[name for name, body in named.items() if body.source is gear],
        generated={name: made[b.source.FullName] for name, b in named.items() if b.source.FullName in made},
    )
    if hidden:
        reply["report"]["notes"].append(
            f"Left out (hidden, a mesh, or used up by another object): {', '.join(hidden)}."
        )
    return reply, named
