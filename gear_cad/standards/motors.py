"""The usual mounting faces of servo and stepper motors."""

from dataclasses import dataclass
from functools import cache

from gear_cad.standards import standard_table
from gear_cad.standards.threads import Thread, thread


@dataclass(frozen=True, slots=True)
class MotorFrame:
    name: str
    body: float
    pilot: float
    pilot_height: float
    pcd: float
    flange: float  # thickness under the screw heads, or the depth of the motor's own threads
    shaft: float
    shaft_length: float  # from the mounting face
    screw: Thread
    tapped: bool
    holes: int = 4
    on_plate: bool = False  # the figures are those of a plate on its face, with holes between the motor's own

    @property
    def across_corners(self) -> float:
        """The circle that holds the flange and its screw heads."""
        return max(self.pcd + self.screw.head_diameter + 1, self.body)


@cache
def motor_frames() -> dict[str, MotorFrame]:
    table = standard_table("motors")
    frames = {}
    for column, name in enumerate(table["frames"]):
        row = {key: cells[column] for key, cells in table["rows"].items()}
        screw, tapped = thread(row.pop("thread")), row.pop("tapped") == "yes"
        figures = {key: float(cell) for key, cell in row.items()}
        frames[name] = MotorFrame(name, **figures, screw=screw, tapped=tapped, holes=4, on_plate=False)
    return frames
