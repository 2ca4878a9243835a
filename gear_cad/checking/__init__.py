"""Judges measured parts against a gear's catalogue: locate, then apply the rules."""

from collections.abc import Iterable
from os import PathLike

from gear_cad.catalog import Tables
from gear_cad.checking.judge import check_scene
from gear_cad.checking.names import check_gear_names
from gear_cad.design import Design
from gear_cad.gears import gear_of
from gear_cad.measuring import read_scene, scene_of_joint
from gear_cad.model.features import Scene
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import Report

__all__ = ["check_design", "check_files", "check_gear_names", "check_scene"]


def check_design(design: Design, tables: Tables = ()) -> Report:
    """Checks the files that the design names; with none, builds its joint and measures that."""
    gear = gear_of(design, tables)
    if design.parts.files:
        return check_files([design.folder / file for file in design.parts.files], gear, design)
    if not gear.has_geometry:
        return check_scene(Scene((), ()), gear, design)
    from gear_cad.mating import make_joint

    check_gear_names(design, gear)
    return check_scene(scene_of_joint(make_joint(design, gear)), gear, design)


def check_files(files: Iterable[str | PathLike[str]], gear: Gear, design: Design | None = None) -> Report:
    if design:
        check_gear_names(design, gear)  # before a long read
    return check_scene(read_scene(files), gear, design)
