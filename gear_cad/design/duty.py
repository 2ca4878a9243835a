"""The `duty` section of the design file."""

from gear_cad.design.section import Section


class Duty(Section):
    pass
