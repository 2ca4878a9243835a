"""The sections of the design file that shape the generated parts."""

from gear_cad.design.section import Section


class JointChoices(Section):
    pass


class Motor(Section):
    pass
