"""Finds room for a callout, a frame or a symbol, and leads a line from it to what it describes."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import pairwise
from math import cos, inf, radians
from typing import NamedTuple

from gear_cad.drawing.board import Board
from gear_cad.drawing.shapes import Box, Point, arrowhead, extent, line, moved, polar
from gear_cad.drawing.symbols import Block

_SLANTS = (25, 45, 65, 80, 100, 115, 135, 155, 205, 225, 245, 260, 280, 295, 315, 335)
_REACHES = (7, 10, 14, 18, 23, 28, 34, 41, 48, 56, 65, 75, 86, 98, 112, 130, 150)
_LANDING = 2.0
_CROSSING = 60.0  # the cost of crossing another leader


class Target(NamedTuple):
    point: Point
    outwards: float  # the direction in which a leader should leave it
    radius: float = 0.0  # of a hole about `point`, whose edge the arrow touches


class Room(NamedTuple):
    """Where a block may lie without making the sheet larger."""

    box: Box
    waist: float = inf  # this near the axis, a block that juts out sideways pushes an end view away

    def overrun(self, left: float, bottom: float, right: float, top: float) -> float:
        (x0, y0, x1, y1), waist = self
        if x0 <= left and right <= x1 and y0 <= bottom and top <= y1:
            return 0.0
        wide, tall = max(0, right - x1, x0 - left), max(0, top - y1, y0 - bottom)
        return wide * (1.5 if bottom < waist and top > -waist else 0.3) + 0.4 * tall


def lead(
    board: Board,
    block: Block,
    targets: Sequence[Target],
    within: Room,
    datum: bool = False,
    in_line: bool = False,
    dearest: float = inf,
) -> bool:
    """Takes the shortest leader that keeps the block `within` as far as it can. False if there is no room.

    A route costs its length in mm, and more for what it crosses; none is taken above `dearest`.
    `in_line` continues a dimension line, which makes the block apply to the axis (ISO 1101, ISO 5459).
    """
    box = extent(block)
    rays = list(_rays(targets, within, datum, in_line))
    reaches = range(3, 150, 2) if in_line else _REACHES
    for cost, ray, knee in _cheapest_first(board, box, rays, reaches, within):
        if cost > dearest:
            break
        x = knee[0] + (_LANDING if ray.way > 0 else -_LANDING - box.right if ray.way < 0 else -box.right / 2)
        y = knee[1] if ray.way else knee[1] + (box.top if ray.direction[1] > 0 else box.bottom)
        place = Box(x + box.left, y + box.bottom, x + box.right, y + box.top)
        route = [ray.target.point] * datum + [ray.start, knee]
        route += [(knee[0] + ray.way * _LANDING, knee[1])] if ray.way else []
        if board.has_room(place, clearance=1.3) and board.can_pass(*route):
            end = arrowhead(ray.start, ray.target.point, half=1.4) if datum else arrowhead(ray.start, knee)
            board.draw([line(*route), end, *moved(block, x, y)])
            board.fence(place)
            board.leaders += pairwise(route)
            return True
    return False


class _Ray(NamedTuple):
    target: Target
    start: Point
    direction: Point
    way: int  # the side of the knee on which the block lies, or 0 for straight on
    slant: float  # the cost of leaving the surface askew


def _rays(targets: Sequence[Target], within: Room, datum: bool, in_line: bool) -> Iterator[_Ray]:
    for target in targets:
        for angle in (target.outwards,) if in_line else _SLANTS:
            square = cos(radians(angle - target.outwards))
            if square < 0.3:
                continue
            start = polar(target.point, *((2.5, target.outwards) if datum else (target.radius, angle)))
            direction = polar((0, 0), 1, angle)
            # A frame in line reaches away from the part, and so leaves the inner dimension lines free.
            lean = 2 * start[0] - within.box.left - within.box.right if in_line else direction[0]
            yield _Ray(
                target, start, direction, 0 if in_line and datum else 1 if lean > 0 else -1, 6 * (1 - square)
            )


def _cheapest_first(
    board: Board, box: Box, rays: list[_Ray], reaches: Sequence[int], within: Room
) -> Iterator[tuple[float, _Ray, Point]]:
    """Each route with its cost and its knee. Most are never priced, as a short one usually serves."""
    covered = iter(board.covered_along([(ray.start, ray.direction) for ray in rays if not ray.target.radius]))
    crossed = [
        board.holes_along(ray.start, ray.direction) if ray.target.radius else next(covered) for ray in rays
    ]
    waiting: list[tuple[float, int, Point, bool]] = []
    (_, bottom, width, top), overrun = box, within.overrun
    for reach, following in pairwise([*reaches, inf]):
        length = reach * (1 + reach / 150)
        for index, (_, (x, y), (across, up), way, slant) in enumerate(rays):
            x, y = x + across * reach, y + up * reach
            left = x - width if way < 0 else x
            cost = (
                length
                + slant
                + 5 * bisect(crossed[index], reach)
                + overrun(left, y + bottom, left + width, y + top)
            )
            heappush(waiting, (cost, index, (x, y), False))
        while waiting and waiting[0][0] < following:
            cost, index, knee, charged = heappop(waiting)
            if not charged and board.crosses_leader(rays[index].start, knee):
                heappush(waiting, (cost + _CROSSING, index, knee, True))
            else:
                yield cost, rays[index], knee
