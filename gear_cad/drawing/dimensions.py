"""Dimensions: stacked ones, level or upright, and running ones from a common origin (ISO 129-1)."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from gear_cad.drawing.board import Board
from gear_cad.drawing.lettering import deviation_texts, figure, text_width
from gear_cad.drawing.shapes import (
    TEXT,
    Box,
    Circle,
    Label,
    Measure,
    Path,
    Pen,
    Point,
    Text,
    arrowhead,
    extent,
    line,
)
from gear_cad.model.dimension import Dimension

PITCH = 7.5  # between stacked dimension lines
_SMALL = 1.8  # height of deviations
_LIFT = 1.3  # of the figure's baseline above its dimension line
_ROOM_FOR_ARROWS = 6.0


class Span(NamedTuple):
    """From the two points of the section that are measured."""

    start: Point
    end: Point
    label: Label


def label_of(size: Dimension, before: str = "", pen: Pen = Pen.DIMENSION) -> Label:
    upper, lower = size.upper or 0.0, size.lower or 0.0
    fit = f" {size.fit}" if size.fit else ""
    if not (upper or lower):
        return Label(size.nominal, before, fit, None, pen)
    if upper == -lower:
        return Label(size.nominal, before, f"{fit} ±{figure(upper, 4)}", None, pen)
    return Label(size.nominal, before, fit, deviation_texts(upper, lower), pen)


def in_words(size: Dimension, before: str = "") -> str:
    """On one line, for a callout."""
    label = label_of(size, before)
    return _main_text(label) + (" ({}/{})".format(*label.deviations) if label.deviations else "")


def _main_text(label: Label) -> str:
    return f"{label.before}{figure(label.value)}{label.after}"


def _width(label: Label) -> float:
    stacked = 0.8 + max(text_width(text, _SMALL) for text in label.deviations) if label.deviations else 0.0
    return text_width(_main_text(label), TEXT) + stacked


def _texts(label: Label, along: float, track: float, upright: bool) -> list[Text]:
    def text(offset: float, lift: float, words: str, height: float) -> Text:
        x, y = (track - lift, along + offset) if upright else (along + offset, track + lift)
        return Text(x, y, words, height, label.pen, upright)

    texts = [text(0, _LIFT, _main_text(label), TEXT)]
    if label.deviations:
        for words, lift in zip(label.deviations, (_LIFT + 2.25, _LIFT - 0.15), strict=True):
            indent = text_width("+", _SMALL) if words == "0" else 0.0
            texts.append(text(texts[0].width + 0.8 + indent, lift, words, _SMALL))
    return texts


class _Stacked:
    """A dimension whose lines are known and whose figure has still to find room."""

    def __init__(self, span: Span, track: float, upright: bool):
        self.span, self.track, self.upright, self.pen = span, track, upright, span.label.pen
        self.low, self.high = sorted((span.start[upright], span.end[upright]))
        self.lines: list[Path] = []
        for point in (span.start, span.end):
            along, across = point[upright], point[not upright]
            if abs(track - across) > 1.5:
                way = 1 if track > across else -1
                self.lines.append(
                    line(self.at(along, across + way * 0.8), self.at(along, track + way * 1.5), pen=self.pen)
                )
        outside = self.high - self.low < _ROOM_FOR_ARROWS
        self.tail = 4.0 if outside else 0.0
        for along, inwards in ((self.low, 1), (self.high, -1)):
            self.lines.append(
                arrowhead(self.at(along), self.at(along + (-inwards if outside else inwards)), self.pen)
            )

    def at(self, along: float, across: float | None = None) -> Point:
        across = self.track if across is None else across
        return (across, along) if self.upright else (along, across)

    def between_arrows(self, board: Board) -> Measure | None:
        width = _width(self.span.label)
        middle, play = (self.low + self.high - width) / 2, (self.high - self.low - width) / 2 - 1
        shifts = (way * step for step in range(int(play + 1) if play >= 0 else 0) for way in (1, -1))
        return self._first_free(board, (middle + shift for shift in shifts))

    def anywhere(self, board: Board, ways: Sequence[int]) -> Measure:
        width = _width(self.span.label)
        beyond = (
            self.high + step if way > 0 else self.low - step - width for step in count(3) for way in ways
        )
        found = self.between_arrows(board) or self._first_free(board, beyond)
        assert found is not None  # the board is finite
        return found

    def _first_free(self, board: Board, starts: Iterator[float]) -> Measure | None:
        label = self.span.label
        left, bottom, right, top = extent(_texts(label, 0.0, self.track, self.upright))
        for start in starts:
            dx, dy = (0.0, start) if self.upright else (start, 0.0)
            if board.has_room(Box(left + dx, bottom + dy, right + dx, top + dy)):
                ends = min(self.low - self.tail, start), max(self.high + self.tail, start + _width(label))
                shapes: tuple[Path | Text, ...] = (
                    *self.lines,
                    line(*map(self.at, ends), pen=self.pen),
                    *_texts(label, start, self.track, self.upright),
                )
                return Measure(self.span.start, self.span.end, self.track, self.upright, label, shapes)
        return None


def stack(
    board: Board, spans: Sequence[Span], tracks: Sequence[float], upright: bool, ways: Sequence[int] = (1, -1)
) -> None:
    """Draws each span on its track. A figure too long for its span moves out along one of `ways`."""
    dimensions = [_Stacked(span, track, upright) for span, track in zip(spans, tracks, strict=True)]
    for dimension in dimensions:
        board.reserve(dimension.lines)
    for dimension in dimensions:
        board.draw([dimension.anywhere(board, ways)])


def across_bore(board: Board, span: Span) -> bool:
    """Draws a diameter from wall to wall, if there is room for it there."""
    dimension = _Stacked(span, span.start[0], upright=True)
    measure = dimension.between_arrows(board) if board.can_pass(span.start, span.end) else None
    if measure is not None:
        board.draw([measure])
    return measure is not None


def running(board: Board, origin: Point, stations: Sequence[tuple[Point, Label]], track: float) -> None:
    """Distances from `origin`, left to right, on one line at y = `track`, with their figures below it."""
    xs = [origin[0], *(point[0] for point, _ in stations)]
    places = spread(xs, 4.2)
    drop = track - 2 - max(2.0, *(abs(x - place) / 2 for x, place in zip(xs, places, strict=True)))

    def marker(point: Point, place: float, words: str) -> list[Path | Circle | Text]:
        route = (point[0], point[1] - 0.8), (point[0], track - 2), (place, drop), (place, drop - 1)
        text = Text(place + TEXT / 2, drop - 2 - text_width(words, TEXT), words, TEXT, Pen.DIMENSION, True)
        return [line(*route, pen=Pen.DIMENSION), text]

    board.draw([Circle(origin[0], track, 0.9, Pen.DIMENSION), *marker(origin, places[0], "0")])
    for (point, label), previous, place in zip(stations, xs, places[1:], strict=False):
        x = point[0]
        end = (
            arrowhead((x, track), (previous, track), Pen.DIMENSION)
            if x - previous > 3.5
            else line((x - 0.7, track - 0.7), (x + 0.7, track + 0.7), pen=Pen.DIMENSION)
        )
        shapes = (
            line((origin[0], track), (x, track), pen=Pen.DIMENSION),
            end,
            *marker(point, place, _main_text(label)),
        )
        board.draw([Measure(origin, point, track, False, label, shapes, running=True)])


def spread(wanted: Sequence[float], gap: float) -> list[float]:
    """The places nearest to the ascending `wanted` that lie at least `gap` apart."""
    clusters: list[tuple[float, int]] = []  # the first place of each, and how many it holds
    for place in wanted:
        first, size = place, 1
        while clusters and clusters[-1][0] + clusters[-1][1] * gap > first:
            before, many = clusters.pop()
            first, size = (before * many + (first - many * gap) * size) / (many + size), many + size
        clusters.append((first, size))
    return [first + index * gap for first, size in clusters for index in range(size)]
