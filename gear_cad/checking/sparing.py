"""Chooses the solids of a large assembly that need not be measured, as they lie far from any seat for a gear.

This is only a first choice, from the file's text. `far_parts` asks for those that may matter after all.
"""

from collections.abc import Collection, Iterable, Sequence

import numpy as np

from gear_cad.catalog import Tables, load_catalog
from gear_cad.checking.locate.charts import NEAR_MISS, charts_of, charts_of_gears, in_line
from gear_cad.measuring.placing import boxes_meet
from gear_cad.model.features import Box, Glimpse
from gear_cad.model.gear import Gear

_LEAST_SAVING_BYTES = 2**20  # less would not pay for reading the file again
_REACH, _REACH_MM = 1.5, 15.0  # the surroundings of a gear, from the pitch circle of a seat
_SLENDER_MM = 25.0  # across a screw, which may reach a nut that lies further off


def spared(
    glimpses: Sequence[Glimpse], gears: Sequence[Gear], tables: Tables, wanted: Collection[Box]
) -> list[int]:
    rings = [ring for glimpse in glimpses for ring in glimpse.rings]
    owners = np.array([number for number, glimpse in enumerate(glimpses) for _ in glimpse.rings], int)
    catalogue, named = charts_of(load_catalog(tables)), charts_of_gears(gears)
    # A gear among others shows by two seats, or by one whole pattern. One that is named shows by less.
    possible = (catalogue.paired(rings, NEAR_MISS) | catalogue.suited(rings, share=1)).any(axis=1)
    possible |= named.nearly_suited(rings).any(axis=1)
    paired = named.paired(rings)
    likely = catalogue.paired(rings).any(axis=1) | np.where(
        paired.any(axis=0), paired, named.suited(rings)
    ).any(axis=1)
    for _, others in in_line(rings, np.flatnonzero(possible).tolist()):
        possible |= others
    if not likely.any():
        return []

    boxes = np.array([glimpse.box or np.full((2, 3), np.nan) for glimpse in glimpses])
    near = np.array([glimpse.box in wanted for glimpse in glimpses])
    for ring in (rings[number] for number in np.flatnonzero(likely)):
        gaps = np.clip(ring.centre, boxes[:, 0], boxes[:, 1]) - ring.centre
        near |= np.linalg.norm(gaps, axis=1) <= _REACH * ring.pcd + _REACH_MM
    needed = near | boxes_meet(boxes, boxes[near])
    slender = np.array([glimpse.width < _SLENDER_MM for glimpse in glimpses])
    needed |= boxes_meet(boxes, boxes[needed & slender])
    needed |= [glimpse.box is None or glimpse.may_hide_rings for glimpse in glimpses]
    needed[owners[possible]] = True
    saving = _size(glimpses) - _size(glimpses[number] for number in np.flatnonzero(needed).tolist())
    return np.flatnonzero(~needed).tolist() if saving >= _LEAST_SAVING_BYTES else []


def _size(glimpses: Iterable[Glimpse]) -> int:
    """Like solids are measured once."""
    return sum({glimpse.content: glimpse.size_bytes for glimpse in glimpses}.values())
