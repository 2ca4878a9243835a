"""What a rule is given: one gear where it sits among measured parts, and what the design states."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from gear_cad.design import Design
from gear_cad.model.dimension import Dimension
from gear_cad.model.findings import Finding, Place, Status
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import Mounting, PlacedPart
from gear_cad.standards.materials import Material, find_material


@dataclass(frozen=True, eq=False)
class Case:
    gear: Gear
    design: Design  # the user's, if any, with its gaps filled from the files' attributes
    mounting: Mounting  # with no seats and no parts where the gear has no geometry
    from_files: Mapping[str, str] = field(default_factory=dict)  # the file behind each key so filled

    def origin(self, *keys: str) -> str:
        """To follow a value in a message, where a part's file and not the design states it."""
        files = dict.fromkeys(self.from_files[key] for key in keys if key in self.from_files)
        return f" (stated in {' and '.join(files)})" if files else ""

    def material_name(self, part: PlacedPart) -> str | None:
        """The design's word for this part, else its file's, else the design's default."""
        stated = self.design.materials
        named = (material for name, material in stated.items() if part.is_named(name))
        return next(named, None) or part.measured.material or stated.get("default")

    def material(self, part: PlacedPart) -> Material | None:
        """None where it is not stated, or not one that we hold."""
        name = self.material_name(part)
        return find_material(name) if name else None


Rule = Callable[[Case], Iterable[Finding]]


def finding(
    rule: str,
    status: Status,
    message: str,
    *,
    interface: str | None = None,
    measured: float | None = None,
    limit: float | None = None,
    unit: str | None = None,
    cure: str = "",
    source: str = "",
    places: Iterable[Place] = (),
    rests_on: Iterable[Dimension | None] = (),
    assumed: str = "",
    doubt: str = "",
) -> Finding:
    """A failure that rests on an assumption becomes a warning that says so.

    `rests_on` are the gear's dimensions behind the limit, and give the source where none is passed.
    `assumed` and `doubt` say in words what else is assumed, or rests on an unresolved misprint.
    """
    dimensions = [dimension for dimension in rests_on if dimension is not None]
    assumptions = [_assumption(d) for d in dimensions if d.assumed] + ([assumed] if assumed else [])
    doubts = [text for text in (*(d.doubt for d in dimensions), doubt) if text]
    if status is Status.FAIL and assumptions:
        status = Status.WARN
    return Finding(
        rule,
        status,
        message,
        interface,
        _rounded(measured),
        _rounded(limit),
        unit,
        source or "; ".join(dict.fromkeys(d.source for d in dimensions if d.source)),
        "" if status is Status.PASS else cure,
        tuple(places),
        "; ".join(dict.fromkeys(text.rstrip(".") for text in (*assumptions, *doubts))),
    )


def place(part: PlacedPart, faces: Iterable[int] = (), point: Iterable[float] | None = None) -> Place:
    if point is None:
        return Place(part.name, tuple(faces))
    x, y, z = (round(float(value), 3) + 0.0 for value in point)
    return Place(part.name, tuple(faces), (x, y, z))


def figure(value: float, digits: int = 3) -> str:
    """For messages: 4.5, 48, 0.013."""
    return f"{round(float(value), digits) + 0.0:.10g}"


def _assumption(dimension: Dimension) -> str:
    name = f"{dimension.mark} = " if dimension.mark else ""
    return f"which feature {name}{figure(dimension.nominal)} measures is assumed"


def _rounded(value: float | None) -> float | None:
    """The last digits of a measure change with the pose of the part; a report must not."""
    if value is None or type(value) is int:
        return value
    return round(float(value), 4) + 0.0
