"""The rules on the space around the gear."""

from gear_cad.checking.case import Rule
from gear_cad.checking.rules import (
    clash,
    grease,
    input_place,
    input_shaft,
    press_plate,
    press_plate_heads,
    seal,
    wall,
)

RULES: tuple[Rule, ...] = (
    clash.clashes,
    press_plate.shape,
    press_plate.steel,
    press_plate_heads.heads,
    wall.inner_wall,
    wall.recesses,
    grease.amount,
    grease.cavity,
    seal.gear_rings,
    seal.other_rings,
    seal.finish,
    input_shaft.shaft,
    input_place.wave_generator,
)
