"""Finds room for a callout, a frame or a symbol, and leads a line from it to what it describes."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import cos, dist, inf, radians
from typing import NamedTuple

from gear_cad.drawing.board import Board
from gear_cad.drawing.shapes import Box, Point, arrowhead, extent, line, moved, polar
from gear_cad.drawing.symbols import Block

_SLANTS = (25, 45, 65, 80, 100, 115, 135, 155, 205, 225, 245, 260, 280, 295, 315, 335)
_REACHES = (7, 10, 14, 18, 23, 28, 34, 41, 48, 56, 65, 75, 86, 98, 112, 130, 150)
_LANDING = 2.0


class Target(NamedTuple):
    point: Point
    outwards: float  # the direction in which a leader should leave it
    radius: float = 0.0  # of a hole about `point`, whose edge the arrow touches


class Room(NamedTuple):
    """Where a block may lie without making the sheet larger."""

    box: Box
    waist: float = inf  # this near the axis, a block that juts out sideways pushes an end view away

    def overrun(self, place: Box) -> float:
        wide = max(0, place.right - self.box.right, self.box.left - place.left)
        tall = max(0, place.top - self.box.top, self.box.bottom - place.bottom)
        return wide * (3 if place.bottom < self.waist and place.top > -self.waist else 0.3) + 0.4 * tall


def lead(
    board: Board,
    block: Block,
    targets: Sequence[Target],
    within: Room,
    datum: bool = False,
    in_line: bool = False,
    longest: float = inf,
) -> bool:
    """Takes the shortest leader that keeps the block `within` as far as it can. False if there is no room.

    `in_line` continues a dimension line, which makes the block apply to the axis (ISO 1101, ISO 5459).
    """
    box = extent(block)
    routes = sorted(_routes(board, box, targets, within, datum, in_line))
    routes = [route for route in routes if dist(route[1], route[2]) <= longest]
    for may_cross in (False, True):
        for _, start, knee, way, target in routes:
            x = knee[0] + (_LANDING if way > 0 else -_LANDING - box.right if way < 0 else -box.right / 2)
            y = knee[1] if way else knee[1] + (box.top if knee[1] > start[1] else box.bottom)
            place = Box(x + box.left, y + box.bottom, x + box.right, y + box.top)
            route = [start, knee, (knee[0] + way * _LANDING, knee[1])] if way else [start, knee]
            if datum:
                route.insert(0, target.point)
            if not may_cross and board.crosses_leader(start, knee):
                continue
            if board.has_room(place, clearance=1.3) and board.can_pass(*route):
                end = arrowhead(start, target.point, half=1.4) if datum else arrowhead(start, knee)
                board.draw([line(*route), end, *moved(block, x, y)])
                board.fence(place)
                board.leaders += pairwise(route)
                return True
    return False


def _routes(
    board: Board, box: Box, targets: Sequence[Target], within: Room, datum: bool, in_line: bool
) -> Iterator[tuple[float, Point, Point, int, Target]]:
    """Each with its cost; `way` is the side of the knee on which the block lies, or 0 for straight on."""
    for target in targets:
        for angle in (target.outwards,) if in_line else _SLANTS:
            square = cos(radians(angle - target.outwards))
            if square < 0.3:
                continue
            start = (
                polar(target.point, 2.5, target.outwards)
                if datum
                else polar(target.point, target.radius, angle)
            )
            dx, dy = polar((0, 0), 1, angle)
            # A frame in line reaches away from the part, and so leaves the inner dimension lines free.
            lean = 2 * start[0] - within.box.left - within.box.right if in_line else dx
            way = 0 if in_line and datum else 1 if lean > 0 else -1
            in_the_way = board.holes_along if target.radius else board.covered_along
            crossed = [] if in_line else in_the_way(start, (dx, dy))
            for reach in range(3, 150, 2) if in_line else _REACHES:
                cost = reach + 6 * (1 - square) + 5 * bisect(crossed, reach)
                knee = start[0] + dx * reach, start[1] + dy * reach
                left, right = sorted((knee[0], knee[0] + way * box.right))
                overrun = within.overrun(Box(left, knee[1] + box.bottom, right, knee[1] + box.top))
                yield cost + overrun, start, knee, way, target
