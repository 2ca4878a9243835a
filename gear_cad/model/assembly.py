"""What an assembly holds, under the names that every format gives it."""

from dataclasses import dataclass
from typing import Literal

from gear_cad.model.gear import Gear
from gear_cad.model.joint import Hardware, Joint
from gear_cad.model.part import Part


@dataclass(frozen=True, slots=True)
class Member:
    """One shape, and where each instance of it stands."""

    name: str
    part: Part
    role: Literal["gear", "part", "hardware"]
    positions: tuple[tuple[float, float], ...] = ((0.0, 0.0),)
    bought: Hardware | None = None

    @property
    def instances(self) -> list[tuple[str, tuple[float, float]]]:
        if len(self.positions) == 1:
            return [(self.name, self.positions[0])]
        return [(f"{self.name}-{number}", at) for number, at in enumerate(self.positions, 1)]


def gear_members(gear: Gear) -> list[Member]:
    return [Member(part.name, part, "gear") for part in gear.members]


def joint_members(joint: Joint) -> list[Member]:
    """The gear's members are `gear-<name>` here, as a unit has a housing and so has the joint."""
    return [
        *(Member(f"gear-{part.name}", part, "gear") for part in joint.gear.members),
        *(Member(part.name, part, "part") for part in joint.parts),
        *(
            Member(h.name, h.shape, "hardware", h.positions, h)
            for h in joint.hardware
            if h.shape and h.positions
        ),
    ]
