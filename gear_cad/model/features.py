"""What was measured in a user's file: plain geometry in mm, with nothing judged."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

Vector = tuple[float, float, float]
Box = tuple[Vector, Vector]  # its lowest and its highest corner


@dataclass(frozen=True, slots=True)
class Plane:
    face: int  # its place among the part's faces, from 0, in the kernel's order
    point: Vector  # the centre of its area
    normal: Vector  # out of the material
    area: float


@dataclass(frozen=True, slots=True)
class Cylinder:
    """Coaxial faces of one diameter that touch, joined again: a hole saved as two halves is one of these."""

    faces: tuple[int, ...]
    start: Vector  # on the axis
    axis: Vector  # unit; it ends at start + length * axis
    length: float
    diameter: float
    bore: bool  # the material lies outside it
    sweep: float  # degrees of the full turn that are there


@dataclass(frozen=True, slots=True)
class Cone:
    faces: tuple[int, ...]
    start: Vector
    axis: Vector
    length: float
    start_diameter: float
    end_diameter: float
    bore: bool


@dataclass(frozen=True, slots=True)
class Torus:
    faces: tuple[int, ...]
    centre: Vector
    axis: Vector
    major_radius: float
    minor_radius: float
    convex: bool  # a rounded edge; else a fillet in a corner


@dataclass(frozen=True, slots=True, eq=False)
class Mesh:
    vertices: NDArray[np.float64]  # n x 3, on the true surfaces
    triangles: NDArray[np.int32]  # m x 3, anticlockwise from outside
    faces: NDArray[np.int32]  # m: the face that each triangle belongs to
    deflection: float  # the most that a triangle strays from its surface

    @property
    def volume(self) -> float:
        a, b, c = (self.vertices - self.vertices[0])[self.triangles.T]
        return float(np.vdot(a, np.cross(b, c))) / 6

    @property
    def leak(self) -> float:
        """The share of its area that nothing balances: 0 for a closed surface that faces outwards."""
        a, b, c = self.vertices[self.triangles.T]
        areas = np.cross(b - a, c - a)
        return float(np.linalg.norm(areas.sum(axis=0)) / np.linalg.norm(areas, axis=1).sum())

    def unmatched_edges(self, by: int) -> int:
        """Two faces that both look outwards run along their common edge in opposite ways.

        One way outnumbers the other by 1 at an open edge, and by 2 where a face is inside out.
        """
        places = self.vertices.round(4) @ (1.0, np.e, np.pi)  # one number for each
        starts = np.unique(places, return_inverse=True)[1][self.triangles]
        ends = np.roll(starts, -1, axis=1)
        pairs = np.minimum(starts, ends) * len(self.vertices) + np.maximum(starts, ends)
        edge = np.unique(pairs.ravel(), return_inverse=True)[1]
        return int((np.abs(np.bincount(edge, np.sign(ends - starts).ravel())) >= by).sum())


@dataclass(frozen=True, slots=True)
class StatedSize:
    """A toleranced size that the file attaches to faces."""

    kind: str  # diameter or distance
    faces: tuple[int, ...]
    nominal: float | None
    upper: float | None
    lower: float | None
    fit: str | None


@dataclass(frozen=True, slots=True)
class StatedTolerance:
    kind: str  # perpendicularity, concentricity, circular_runout, total_runout, position, flatness, ...
    value_mm: float
    faces: tuple[int, ...]
    datums: tuple[str, ...]  # "A", or "A-B" for a common datum
    datum_faces: tuple[tuple[int, ...], ...]  # for each of `datums`
    modifiers: tuple[str, ...] = ()  # "maximum_material_requirement", "per_unit": the value is then no bound


@dataclass(frozen=True, slots=True)
class StatedThread:
    """What a file says of a hole's thread, which its solid does not show."""

    faces: tuple[int, ...]  # the hole's wall
    name: str | None  # "M4", "M4x0.5" or "#8-32 UNC"; None where the hole is stated to be plain
    diameter: float = 0.0  # nominal
    pitch: float = 0.0
    depth: float | None = None  # from the mouth; None where it runs the whole hole


@dataclass(frozen=True, slots=True)
class Attribute:
    """A user-defined attribute that stands for a key of the design file."""

    key: str  # "grease.grams"
    text: str
    owner: str  # the part or assembly that bears it


@dataclass(frozen=True, slots=True, eq=False)
class MeasuredPart:
    """One solid, placed as it stands in its file."""

    name: str  # unique in its scene
    file: str
    path: tuple[str, ...]  # the product names from the top assembly down to it
    form: Literal["solid", "mesh", "flat"]  # a flat plate has a token thickness: no depth is known
    precision: float  # of its diameters and positions
    volume: float
    box: tuple[Vector, Vector]
    planes: tuple[Plane, ...]
    cylinders: tuple[Cylinder, ...]
    cones: tuple[Cone, ...]
    tori: tuple[Torus, ...]
    mesh: Mesh
    sizes: tuple[StatedSize, ...] = ()
    tolerances: tuple[StatedTolerance, ...] = ()
    material: str | None = None  # where the file states one
    hardness_hb: tuple[float, float] | None = None
    attributes: tuple[Attribute, ...] = ()  # its own, and those of the assemblies that hold it
    threads: tuple[StatedThread, ...] = ()


@dataclass(frozen=True, slots=True)
class UnreadPart:
    """A part that a file names, and that could not be measured."""

    file: str
    name: str
    reason: str  # follows its name in a sentence: "encloses no volume"
    path: tuple[str, ...] = ()
    box: tuple[Vector, Vector] | None = None  # where it stands in its file, if that much is known


@dataclass(frozen=True, slots=True)
class HoleRing:
    """Equal circles at one distance from a centre. In a file's text they may be pins or rounded corners."""

    centre: Vector
    axis: Vector
    pcd: float
    count: int
    diameter: float


@dataclass(frozen=True, slots=True)
class Glimpse:
    """What a file's text shows of a solid before it is built."""

    box: Box | None  # never too small; None where the text does not tell
    rings: tuple[HoleRing, ...] = ()
    may_hide_rings: bool = False  # its holes, if it has any, are splines or facets
    width: float = 0.0  # the middle one of its three sides
    content: str = ""  # the same for like solids
    size_bytes: int = 0


@dataclass(frozen=True, slots=True, eq=False)
class StatedDesign:
    """A gear that a file holds, with its options, duty, tolerances and waivers."""

    owner: str  # its label in that file
    keys: Mapping[str, Any]  # those of a design file
    members: tuple[str, ...]  # the names of the parts that are its model


@dataclass(frozen=True, slots=True, eq=False)
class Scene:
    parts: tuple[MeasuredPart, ...]
    files: tuple[str, ...]
    notes: tuple[str, ...] = ()  # units, schema, and what was passed over
    unread: tuple[UnreadPart, ...] = ()
    designs: tuple[StatedDesign, ...] = ()
    far: tuple[UnreadPart, ...] = ()  # left unmeasured on purpose; each has a box


@dataclass(frozen=True, slots=True)
class Surface:
    """What one face lies on, before split faces are joined."""

    kind: Literal["plane", "cylinder", "cone", "torus"]
    origin: Vector  # on the axis; a cone's apex; a torus's centre; the centre of a plane's area
    axis: Vector  # a plane's normal; a cone widens along it
    size: float = 0.0  # a plane's area, a cylinder's radius, a cone's slope, a torus's major radius
    minor_radius: float = 0.0


@dataclass(frozen=True, slots=True, eq=False)
class Body:
    """A solid as a reader hands it over, in its own frame. The mesh's triangles are in face order."""

    mesh: Mesh
    surfaces: dict[int, Surface]  # by face
    free_form: dict[int, NDArray[np.float64]]  # by face: rows of a point and its normal, for fitting
    volume: float
