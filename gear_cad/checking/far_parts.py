"""Says which of the parts that were left unmeasured, as far from any gear, may matter after all."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from gear_cad.checking.assembly import Assembly
from gear_cad.checking.assembly.connections import Node
from gear_cad.checking.locate.mountings import Located
from gear_cad.checking.locate.readings import Sought
from gear_cad.checking.names import stated_part_names
from gear_cad.design import Design
from gear_cad.measuring.placing import boxes_meet
from gear_cad.model.features import Scene, UnreadPart
from gear_cad.model.mounting import FASTENERS, PlacedPart, answers_to
from gear_cad.model.part import Motion


class Wanted(Exception):
    """These must be measured before anything is judged."""

    def __init__(self, parts: Iterable[UnreadPart]) -> None:
        self.boxes = {part.box for part in parts if part.box}


def want_far_parts(
    scene: Scene, sought: Sequence[Sought], design: Design, where: Located, assembly: Assembly
) -> None:
    """Raises `Wanted`, unless no finding can depend on them."""
    far = [part for part in scene.far if not any(answers_to(part, name) for name in design.parts.ignore)]
    if not far:
        return
    found = [one for one in where.found if one.mounting.parts]
    seen = {one.gear.code for each in found for one in (each.sought, *each.others)}
    if not found or any(one.gear.has_geometry and one.gear.code not in seen for one in sought):
        raise Wanted(far)
    stated = [name for key, name in stated_part_names(design) if key != "parts.ignore"]
    names = {part.name for part in far if any(answers_to(part, name) for name in stated)}
    boxes = np.array([part.box for part in far])
    for one in found:
        near = _around(boxes, one.sought, one.mounting.to_gear) | _touching(
            boxes, one.mounting.parts, assembly
        )
        names |= {part.name for part, wanted in zip(far, near, strict=True) if wanted}
    touches = list(_touches(far, boxes, assembly))
    for number in range(len(assembly.mountings)):
        names |= _bridges({part.name for part in far}, touches, assembly, number)
    if names:
        raise Wanted(part for part in far if part.name in names)


def far_notes(scene: Scene) -> Iterator[str]:
    if scene.far:
        yield (
            f"{len(scene.far)} parts far from every gear were not measured, so the torque is not followed "
            "through them. To judge them too, state parts.measure: all."
        )


def _around(boxes: np.ndarray, sought: Sought, to_gear: np.ndarray) -> np.ndarray:
    """Which reach into the space whose parts concern the gear."""
    radius, bottom, top = sought.envelope.surroundings
    middles = boxes.mean(axis=1) @ to_gear[:3, :3].T + to_gear[:3, 3]
    halves = np.ptp(boxes, axis=1) / 2 @ np.abs(to_gear[:3, :3]).T
    across = np.linalg.norm((np.abs(middles) - halves)[:, :2].clip(0), axis=1)
    low, high = middles[:, 2] - halves[:, 2], middles[:, 2] + halves[:, 2]
    return np.asarray((across <= radius) & (low <= top) & (high >= bottom))


def _touching(boxes: np.ndarray, near: Sequence[PlacedPart], assembly: Assembly) -> np.ndarray:
    """Which may share a bolted joint with a part near the gear."""
    own = np.array([assembly.parts[part.name].box for part in near if part.name in assembly.parts])
    screws = np.array([part.box for part in assembly.parts.values() if assembly.role(part.name) in FASTENERS])
    return boxes_meet(boxes, own) | boxes_meet(boxes, screws[boxes_meet(screws, own)])


def _touches(far: Sequence[UnreadPart], boxes: np.ndarray, assembly: Assembly) -> Iterator[tuple[Node, Node]]:
    """Each unmeasured part with every other that its box meets."""
    names = [*(part.name for part in far), *assembly.parts]
    every = np.vstack((boxes, *([part.box] for part in assembly.parts.values())))
    for part, box in zip(far, boxes, strict=True):
        yield from ((part.name, names[other]) for other in np.flatnonzero(boxes_meet(every, box)))


def _bridges(far: set[str], touches: list[tuple[Node, Node]], assembly: Assembly, gear: int) -> set[str]:
    """Those that could tie its sides, hold a loose part near it, or lead to its motor or the next gear."""
    sides: dict[Node, object] = dict(assembly.groups[gear].motions)
    linked = _adjacent([link.ends for link in assembly.links.all])
    for part in assembly.mountings[gear].parts:
        if part.name not in sides:
            sides |= dict.fromkeys(_reached(part.name, linked, sides)[0], part.name)
    for other, group in enumerate(assembly.groups):
        sides |= {node: other for node in group.motions if node not in sides}
    adjacent = _adjacent([*touches, *(link.ends for link in assembly.links.all)])
    wanted, left = set[str](), set(far)
    while left:
        within, borders = _reached(left.pop(), adjacent, sides)
        left -= within
        met = {sides[node] for node in borders}
        if len(met) > 1 or Motion.INPUT in met:
            wanted |= {name for name in far if name in within}
    return wanted


def _adjacent(pairs: list[tuple[Node, Node]]) -> dict[Node, set[Node]]:
    adjacent = defaultdict(set)
    for one, other in pairs:
        adjacent[one].add(other)
        adjacent[other].add(one)
    return adjacent


def _reached(
    start: Node, adjacent: dict[Node, set[Node]], stops: dict[Node, object]
) -> tuple[set[Node], set[Node]]:
    """All that is connected to the start short of the stops, and the stops at which that ends."""
    within, borders, queue = {start}, set[Node](), [start]
    while queue:
        for node in adjacent.get(queue.pop(), set()) - within:
            (borders if node in stops else within).add(node)
            queue += [] if node in stops else [node]
    return within, borders
