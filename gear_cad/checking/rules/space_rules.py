"""The rules for the space around the gear."""

from gear_cad.checking.case import Rule

RULES: tuple[Rule, ...] = ()
