"""Turns files, shapes and generated joints into a `Scene` of plain features. Nothing here judges.

Neither importing this package nor `read_scene` loads the CAD kernel into this process.
"""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gear_cad.errors import InputError
from gear_cad.measuring.child import ChildReading
from gear_cad.measuring.limits import LONGEST_READ_S

if TYPE_CHECKING:
    from gear_cad.model.features import Scene
    from gear_cad.model.joint import Joint

__all__ = ["read_scene", "scene_of_joint", "scene_of_shapes", "start_reading"]


def read_scene(
    paths: Iterable[str | PathLike[str]],
    *,
    isolated: bool = True,
    limit_s: float = LONGEST_READ_S,
    keep_going: bool = False,
) -> "Scene":
    """Reads CAD files, folders and zips in a child process; or in this one, where a crash ends it.

    A faulty part, or a bad file in a folder, goes to `unread`. A bad file among `paths` is refused,
    unless `keep_going` sends it there too. With no part at all, the reading is always refused.
    """
    if isolated:
        with ChildReading(_distinct(paths), limit_s, keep_going, may_spare=False) as reading:
            return reading.result()
    from gear_cad.measuring.files import read_files

    return read_files(_distinct(paths), keep_going)


def start_reading(paths: Iterable[str | PathLike[str]]) -> ChildReading:
    """`read_scene` while the caller goes on. The solids that the caller spares go to the scene's `far`."""
    return ChildReading(_distinct(paths), LONGEST_READ_S, keep_going=False, may_spare=True)


def scene_of_shapes(shapes: Mapping[str, Any]) -> "Scene":
    """Measures CadQuery workplanes or shapes, or kernel shapes, in this process. Each solid is a part."""
    from gear_cad.kernel.features import body_of, solids_in
    from gear_cad.measuring.features import measure
    from gear_cad.measuring.placing import scene_of

    return scene_of(
        measure(body_of(solid, name), name) for name, shape in shapes.items() for solid in solids_in(shape)
    )


def scene_of_joint(joint: "Joint") -> "Scene":
    """Builds and measures the joint's solids in this process, named as in its assembly.step."""
    from gear_cad.measuring.joints import parts_of_joint
    from gear_cad.measuring.placing import scene_of

    return scene_of(parts_of_joint(joint))


def _distinct(paths: Iterable[str | PathLike[str]]) -> list[Path]:
    if files := list({Path(path).absolute(): Path(path) for path in paths}.values()):
        return files
    raise InputError("No file was given to read.")
