"""Writes gears and joints as files."""

from gear_cad.output.building import Build, Built, build

__all__ = ["Build", "Built", "build"]
