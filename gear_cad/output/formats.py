"""Which files each format gives. A writer is imported only when its format is asked for."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property
from typing import TYPE_CHECKING

from gear_cad.errors import InputError, nearest_choice
from gear_cad.output.names import safe_name
from gear_cad.progress import counted

if TYPE_CHECKING:
    from gear_cad.catalog import Catalog
    from gear_cad.drawing import Sheet
    from gear_cad.model.gear import Gear
    from gear_cad.model.joint import Joint
    from gear_cad.model.part import Part
    from gear_cad.output.manifest import Figure
    from gear_cad.output.parts_list import Row

Files = Iterator[tuple[str, bytes]]

GEAR_DEFAULT = ("step", "dxf")
JOINT_DEFAULT = ("step", "dxf", "svg", "pdf", "csv", "json", "html")
JOINT_ONLY = ("csv", "json", "html")
_ALSO = {"stp": "step", "glb": "gltf"}


class Subject:
    """A gear, or a joint around it, with what several formats share."""

    def __init__(self, gear: "Gear", joint: "Joint | None", catalog: "Catalog") -> None:
        self.gear, self.joint, self._catalog = gear, joint, catalog
        self.stem = "assembly" if joint else safe_name(gear.code)
        self.prefix = "" if joint else f"{self.stem}-"

    def expect_solids(self, as_step: bool) -> None:
        """In the order in which the writers will ask."""
        from gear_cad.model.assembly import gear_members, joint_members
        from gear_cad.output.bodies import bulk_of, expect, step_body

        members = joint_members(self.joint) if self.joint else gear_members(self.gear)
        parts = [member.part for member in members]
        if self.joint:
            expect(bulk_of, (*self.joint.parts, *parts))
        if as_step:
            expect(step_body, parts)

    def sheets(self) -> "Iterator[tuple[str, Sheet]]":
        for stem, sheet in self._sheets.items():
            yield stem, sheet()

    @cached_property
    def _sheets(self) -> "dict[str, Callable[[], Sheet]]":
        """All are laid out before any waits for its part's mass."""
        from gear_cad import drawing
        from gear_cad.output.masses import part_kg

        if (joint := self.joint) is None:
            return {self.stem: cache(lambda: drawing.gear_sheet(self.gear))}

        def sheet_of(part: "Part") -> "Callable[[], Sheet]":
            weighing = drawing.part_drawing(part, joint)
            return cache(lambda: weighing(part_kg(part)))

        return {safe_name(part.name): sheet_of(part) for part in counted("Drawing parts", joint.parts)}

    @cached_property
    def figures(self) -> "dict[str, Figure]":
        if self.joint is None:
            return {}
        from gear_cad.output.figures import joint_figures

        return joint_figures(self.joint)

    @cached_property
    def rows(self) -> "list[Row]":
        from gear_cad.output.parts_list import rows_of

        return rows_of(self.joint, self._catalog) if self.joint else []


def _step(subject: Subject, _: str) -> Files:
    from gear_cad.output import step

    if joint := subject.joint:
        yield from ((f"{safe_name(part.name)}.step", step.part_step(part, joint)) for part in joint.parts)
    yield f"{subject.stem}.step", step.joint_step(joint) if joint else step.gear_step(subject.gear)


def _drawings(subject: Subject, name: str) -> Files:
    for stem, sheet in subject.sheets():
        yield f"{stem}.{name}", getattr(sheet, name)()


def _stl(subject: Subject, _: str) -> Files:
    """STL holds one body, so a gear is one lump and a joint has no assembly."""
    from gear_cad.output.meshes import stl

    if subject.joint is None:
        yield f"{subject.stem}.stl", stl(*subject.gear.members)
    else:
        yield from ((f"{safe_name(part.name)}.stl", stl(part)) for part in subject.joint.parts)


def _scenes(subject: Subject, name: str) -> Files:
    from gear_cad.model.assembly import gear_members, joint_members
    from gear_cad.output import meshes

    write, ending = (meshes.three_mf, "3mf") if name == "3mf" else (meshes.glb, "glb")
    members = joint_members(subject.joint) if subject.joint else gear_members(subject.gear)
    for member in members:
        if member.role == "part":
            yield f"{safe_name(member.name)}.{ending}", write([member])
    yield f"{subject.stem}.{ending}", write(members)


def _urdf(subject: Subject, _: str) -> Files:
    from gear_cad.output.urdf import urdf_files

    return urdf_files(subject.gear, subject.joint, subject.stem, subject.prefix)


def _parts_list(subject: Subject, name: str) -> Files:
    from gear_cad.output import parts_list

    yield f"parts-list.{name}", (parts_list.as_csv if name == "csv" else parts_list.as_json)(subject.rows)


def _assembly_sheet(subject: Subject, _: str) -> Files:
    from gear_cad.output.assembly_sheet import assembly_sheet

    if subject.joint:
        yield "assembly.html", assembly_sheet(subject.joint, subject.rows, subject.figures)


def _seats(subject: Subject, _: str) -> Files:
    from gear_cad import drawing, mating
    from gear_cad.model.gear import Orientation
    from gear_cad.output.step import cutter_step

    gear = subject.gear
    orientation = subject.joint.orientation if subject.joint else Orientation.HORIZONTAL
    for seat in gear.seats:
        stem = f"{subject.prefix}{seat}"
        pieces = mating.seat_cutter(gear, seat, orientation=orientation)
        yield f"{stem}-cutter.step", cutter_step(f"{gear.code} {seat} cutter", pieces)
        yield f"{stem}-template.dxf", drawing.seat_template(gear, seat).dxf()


WRITERS: dict[str, Callable[[Subject, str], Files]] = {
    "step": _step,
    "dxf": _drawings,
    "svg": _drawings,
    "pdf": _drawings,
    "stl": _stl,
    "3mf": _scenes,
    "gltf": _scenes,
    "urdf": _urdf,
    "seats": _seats,
    "csv": _parts_list,
    "json": _parts_list,
    "html": _assembly_sheet,
}


def parse_formats(given: str | Iterable[str]) -> tuple[str, ...]:
    """From words such as "STEP, .dxf" or "all", in our own order."""
    text = given if isinstance(given, str) else ",".join(given)
    words = {_ALSO.get(word, word) for word in re.findall(r"[^\s,;.]+", text.casefold())}
    for word in sorted(words - {*WRITERS, "all"}) if words else [""]:
        raise InputError(f"{word!r} is not a format that we write. {nearest_choice(word, [*WRITERS, 'all'])}")
    return tuple(name for name in WRITERS if words & {name, "all"})
