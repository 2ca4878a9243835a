"""The shop outputs and the parts list."""

from dataclasses import asdict
from typing import Any

from gear_cad import output
from gear_cad.catalog import Tables, load_catalog
from gear_cad.design import design_from
from gear_cad.engine.designs import Data, joint_of
from gear_cad.gears import gear_of
from gear_cad.model.joint import Joint
from gear_cad.model.part import Motion
from gear_cad.output.formats import GEAR_DEFAULT, JOINT_DEFAULT, JOINT_ONLY, WRITERS
from gear_cad.output.names import printable
from gear_cad.output.parts_list import rows_of


def formats(tables: Tables, joint: bool) -> dict[str, bool]:
    """Those on offer, and whether each is written by default."""
    usual = JOINT_DEFAULT if joint else GEAR_DEFAULT
    return {name: name in usual for name in WRITERS if joint or name not in JOINT_ONLY}


def export(
    tables: list[str], design: Data, joint: bool, folder: str, formats: list[str] | None, force: bool
) -> list[str]:
    stated = design_from(design, "Joint")
    gear = gear_of(stated, tables)
    source = joint_of(stated, gear)[0] if joint else gear
    built = output.build(source, folder, formats, tables=tables, force=force)
    return list(map(str, built.files))


def parts_list(tables: Tables, design: Data, joint: bool) -> list[dict[str, Any]]:
    stated = design_from(design, "Joint")
    gear = gear_of(stated, tables)
    bare = Joint(gear.code, stated.revision, gear, stated.orientation, Motion.CIRCULAR_SPLINE, (), (), ())
    rows = rows_of(joint_of(stated, gear)[1] if joint else bare, load_catalog(tables))
    return [{key: _cell(value) for key, value in asdict(row).items()} for row in rows]


def _cell(value: object) -> object:
    if isinstance(value, tuple):
        value = " | ".join(value)
    return printable(value) if isinstance(value, str) else value
