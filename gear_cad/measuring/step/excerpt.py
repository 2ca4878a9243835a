"""One solid of a STEP file as a file of its own, and what measuring that gives."""

from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from gear_cad.measuring.cache import key_of
from gear_cad.measuring.step.part21 import Part21, references
from gear_cad.measuring.step.structure import SURFACES, Occurrence
from gear_cad.model.features import Box, MeasuredPart

_HEAD = (
    b"ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
    b"FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;"
)
_TAIL = b"ENDSEC;END-ISO-10303-21;"


@dataclass(frozen=True, slots=True)
class Fault:
    reason: str
    box: Box | None  # None: the text must tell
    mere_surfaces: bool = False
    is_open: bool = False  # which damage to the file may have caused


@dataclass(frozen=True, slots=True)
class Measured:
    """In the solid's own frame. It holds no name and no entity's number, which change with each export."""

    parts: list[MeasuredPart] = field(default_factory=list)
    marked: list[list[tuple[int, ...]]] = field(default_factory=list)  # each part's faces for each marked one
    faults: list[Fault] = field(default_factory=list)


class Excerpt:
    """`toleranced` are the entities that bear a tolerance: the kernel says what became of those faces."""

    def __init__(self, step: Part21, one: Occurrence, toleranced: Collection[int]) -> None:
        self.step, self.items, self.unit_mm = step, one.items, one.unit_mm
        self._context = one.context
        self.places = step.index.built_from([*one.items, one.context])
        self.size_bytes = step.index.size_of(self.places)
        self.is_surfaces = SURFACES in step[one.items[0]].parts
        with step.well_formed():
            self.faces = _faces_of(step, one.items)
        positions = [at for at, face in enumerate(self.faces) if face in toleranced]
        self.marked = [self.faces[at] for at in positions]
        self.key = key_of(step.index.content_of(self.places), repr((len(one.items), positions)).encode())

    @property
    def numbers(self) -> list[int]:
        """Of its entities, in the order of `text`."""
        return self.step.index.numbers[self.places].tolist()

    def text(self) -> bytes:
        """With one more entity, last, from which the kernel takes the units."""
        items = ",".join(f"#{item}" for item in self.items)
        unused = int(np.max(self.step.index.numbers[self.places])) + 1
        shape = f"#{unused}=SHAPE_REPRESENTATION('',({items}),#{self._context});"
        return b"".join((_HEAD, self.step.index.text_of(self.places), shape.encode(), _TAIL))


def _faces_of(step: Part21, items: tuple[int, ...]) -> list[int]:
    faces = []
    for number in (shell for item in items for shell in references(list(step[item].parts.values()))):
        shell = step[number]
        if shell.parts.keys() & {"ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL"}:
            shell = step[shell.values[2]]
        faces += references(shell.of("CONNECTED_FACE_SET")[-1])
    return faces
