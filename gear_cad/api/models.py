"""Gears and joints for scripts. The CAD kernel loads when a shape is first asked for."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from gear_cad.api.arguments import DesignSource, Folders, as_design, as_folders
from gear_cad.catalog import load_catalog
from gear_cad.errors import InputError, nearest_choice
from gear_cad.gears import find_gear, gear_of, require_geometry
from gear_cad.model import gear as gear_model
from gear_cad.model import joint as joint_model

if TYPE_CHECKING:
    from gear_cad.kernel.scripted import Assembly, Location, Shape, Solid


class Gear:
    """One gear with its options. Made by `gear_cad.gear`."""

    def __init__(self, model: gear_model.Gear, tables: tuple[Path, ...]) -> None:
        self._model = model
        self._tables = tables

    def __repr__(self) -> str:
        return f"<gear {self.code}>"

    @property
    def code(self) -> str:
        return self._model.code

    @property
    def caveats(self) -> tuple[str, ...]:
        """The assumed dimensions and unresolved misprints that its model rests on."""
        return self._model.caveats

    @property
    def seats(self) -> tuple[str, ...]:
        """The names of the faces that parts are bolted to."""
        return tuple(self._model.seats)

    def data_sheet(self) -> dict[str, Any]:
        """As `gear-cad show --json`."""
        from gear_cad.catalog.data_sheet import data_sheet

        return data_sheet(self._model)

    def alternatives(self) -> list[dict[str, Any]]:
        """As `gear-cad alternatives --json`."""
        from gear_cad.alternatives import alternatives

        return [found.as_json() for found in alternatives(self._model, load_catalog(self._tables))]

    def assembly(self) -> "Assembly":
        """Its members, named and coloured."""
        require_geometry(self._model)
        from gear_cad.kernel.assemblies import gear_assembly

        return gear_assembly(self._model)

    def frames(self) -> "dict[str, Location]":
        """For each seat and for "input": on the axis, with Z pointing from the gear into the mating part."""
        require_geometry(self._model)
        from gear_cad.kernel.assemblies import mating_frames

        return mating_frames(self._model)

    def cutter(self, seat: str, *, orientation: str = "horizontal", depth_mm: float | None = None) -> "Shape":
        """What to subtract from a part to make this seat in it. It stands in the gear's frame."""
        from gear_cad.mating import seat_cutter

        if orientation not in list(gear_model.Orientation):
            cure = nearest_choice(orientation, gear_model.Orientation)
            raise InputError(f"{orientation!r} is not an orientation. {cure}")
        pieces = seat_cutter(
            self._model, seat, orientation=gear_model.Orientation(orientation), depth=depth_mm
        )
        from gear_cad.kernel.assemblies import cutter_shape

        return cutter_shape(pieces)


class Joint:
    """A gear with the parts around it. Made by `gear_cad.joint`."""

    def __init__(self, model: joint_model.Joint, tables: tuple[Path, ...]) -> None:
        self._model = model
        self._tables = tables

    def __repr__(self) -> str:
        return f"<joint {self._model.name} on {self._model.gear.code}>"

    @property
    def gear(self) -> Gear:
        return Gear(self._model.gear, self._tables)

    @property
    def notes(self) -> tuple[str, ...]:
        return self._model.notes

    def parts(self) -> "dict[str, Solid]":
        """The parts to be machined, by name, in the gear's frame."""
        from gear_cad.kernel.solids import make_solid

        return {part.name: make_solid(part) for part in self._model.parts}

    def assembly(self) -> "Assembly":
        """Gear, parts, screws, seals, bearings and motor."""
        from gear_cad.kernel.assemblies import joint_assembly

        return joint_assembly(self._model)


def gear(
    code: str,
    *,
    bore_mm: float | None = None,
    pins: bool = False,
    rigid_hub: bool = False,
    tables: Folders = (),
) -> Gear:
    """The gear with this order code."""
    folders = as_folders(tables)
    return Gear(find_gear(code, gear_model.Options(bore_mm, pins, rigid_hub), folders), folders)


def joint(design: DesignSource, *, tables: Folders = ()) -> Joint:
    """The joint of a design file, or of a dictionary with the same keys."""
    from gear_cad.mating import make_joint

    folders, stated = as_folders(tables), as_design(design)
    return Joint(make_joint(stated, gear_of(stated, folders)), folders)
