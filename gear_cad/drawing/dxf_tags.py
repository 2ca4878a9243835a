"""The plain entities, of which a sheet has thousands, as text: ezdxf would take ten times as long."""

from collections.abc import Iterable, Sequence
from typing import Any

from ezdxf.entities import LWPolyline


class _StandIn(LWPolyline):
    """Keeps the place of a run of entities among those that ezdxf writes."""

    tags: list[str]

    def export_dxf(self, tagwriter: Any) -> None:
        tagwriter.write_str("".join(self.tags))


def add_tags(space: Any, kind: str, layer: str, bodies: Iterable[str]) -> None:
    """An entity for each body, at the end of the model space or of a block."""
    last = space[-1] if len(space.entity_space) else None
    if not isinstance(last, _StandIn):
        last = _StandIn.new(dxfattribs={"layer": layer})
        last.tags = []
        space.add_entity(last)
    common = f"330\n{space.block_record_handle}\n100\nAcDbEntity\n  8\n{layer}\n"
    next_handle = space.doc.entitydb.next_handle
    last.tags.extend(f"  0\n{kind}\n  5\n{next_handle()}\n{common}{body}" for body in bodies)


def line(start: Sequence[float], end: Sequence[float]) -> str:
    return f"100\nAcDbLine\n{_point(0, start)}{_point(1, end)}"


def circle(centre: Sequence[float], radius: float) -> str:
    return f"100\nAcDbCircle\n{_point(0, centre)} 40\n{radius}\n"


def solid(corners: Sequence[Sequence[float]]) -> str:
    """A triangle repeats its last corner."""
    return "100\nAcDbTrace\n" + "".join(map(_point, range(4), (*corners, corners[-1])))


def polyline(vertices: Sequence[Sequence[float]], closed: bool) -> str:
    return f"100\nAcDbPolyline\n 90\n{len(vertices)}\n 70\n{int(closed)}\n" + "".join(
        f" 10\n{x}\n 20\n{y}\n" + (f" 42\n{bulge}\n" if bulge else "") for x, y, bulge in vertices
    )


def text(
    words: str, style: str, height: float, upright: bool, start: Sequence[float], end: Sequence[float] | None
) -> str:
    """With an `end`, it fills the room between its two points."""
    turned = " 50\n90.0\n" if upright else ""
    fitted = f" 72\n5\n{_point(1, end)}" if end else ""
    words = words.replace("\n", "").replace("\r", "")  # a line break would end the value
    body = f"{_point(0, start)} 40\n{height}\n  1\n{words}\n{turned}  7\n{style}\n{fitted}"
    return f"100\nAcDbText\n{body}100\nAcDbText\n"


def _point(number: int, point: Sequence[float]) -> str:
    return f" 1{number}\n{point[0]}\n 2{number}\n{point[1]}\n 3{number}\n0.0\n"
