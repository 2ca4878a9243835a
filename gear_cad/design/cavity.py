"""The sections of the design file for what lies inside the housing: press plate, grease, seals."""

from typing import Annotated

from pydantic import Field

from gear_cad.design.section import Length, Section, in_unit


class PressPlateChoices(Section):
    """Generated joints take the vendor's figure for each that is left out."""

    diameter_mm: Length | None = None
    thickness_mm: Length | None = None
    edge_radius_mm: Annotated[float, Field(ge=0), in_unit("mm")] | None = None
    material: str | None = None
    hardness_hb: Annotated[float, Field(gt=0), in_unit("HB")] | None = None


class GreaseChoices(Section):
    grams: Annotated[float, Field(ge=0), in_unit("g")] | None = None
    """In the gear itself; generated joints take the vendor's amount for the orientation."""
    cavity_grams: Annotated[float, Field(ge=0), in_unit("g")] | None = None
    """In the space between the wave generator and the input-side cover."""
    cavity_cm3: Annotated[float, Field(gt=0), in_unit("")] | None = None
    """The volume of that space. Read only where the solids do not give it, as for gears with no model."""


class SealChoices(Section):
    roughness_ra_um: Annotated[float, Field(gt=0), in_unit("")] | None = None
    """Of the faces that the gear's O-rings bear on."""
