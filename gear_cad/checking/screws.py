"""What is stated of a joint's screws, and the torque that their grade allows."""

from dataclasses import dataclass
from math import floor

from gear_cad.checking.case import Case
from gear_cad.design.stated import Screws
from gear_cad.model.interface import BoltRating
from gear_cad.model.mounting import LocatedSeat
from gear_cad.standards.threads import Thread, grade_strength, thread

_FRICTION = 0.125  # in the thread and under the head, as the vendors' tightening tables assume


@dataclass(frozen=True, slots=True)
class Screwed:
    """One circle of screws."""

    interface: str
    key: str  # where the design file states it: bolts.flexspline
    stated: Screws
    rating: BoltRating | None
    thread: Thread | None
    grade: str | None
    tightening_nm: float | None
    printed_nm: float | None  # for the rating's grade
    source: str
    shim: bool | None

    @property
    def printed_grade(self) -> str:
        return self.rating.grade if self.rating else "12.9"

    @property
    def advised_nm(self) -> float | None:
        """The printed torque; less in step with the proof stress for a weaker grade, and never more."""
        if self.printed_nm is None:
            return None
        share = grade_strength(self.grade or self.printed_grade) / grade_strength(self.printed_grade)
        return self.printed_nm if share >= 1 else floor(self.printed_nm * share * 100 + 0.5) / 100

    @property
    def preload_n(self) -> float | None:
        """By VDI 2230's relation of torque to force."""
        torque, screw = self.tightening_nm or self.advised_nm, self.thread
        if torque is None or screw is None:
            return None
        under_head = (screw.head_diameter + screw.clearance) / 4
        return 1000 * torque / (0.16 * screw.pitch + _FRICTION * (0.58 * screw.pitch_diameter + under_head))


def screwed(case: Case, interface: str, located: LocatedSeat | None = None) -> Screwed:
    bolts, rating = case.design.bolts, case.gear.interfaces[interface].bolts
    name = interface.replace("-", "_")
    if located and located.seat.name.startswith("motor") and not carries_torque(case, located):
        name = "motor"
    stated: Screws = getattr(bolts, name)
    size = located.pattern.thread if located else (rating and rating.thread) or stated.thread
    printed, source = _printed_torque(case, rating, size) if size else (None, "")
    return Screwed(
        interface,
        f"bolts.{name}",
        stated,
        rating,
        thread(size) if size else None,
        stated.grade or bolts.grade,
        stated.tightening_nm,
        printed,
        source,
        stated.shim,
    )


def carries_torque(case: Case, located: LocatedSeat) -> bool:
    """The interface's first seat does; a motor flange only where it holds the gear by the rated circle."""
    interface = case.gear.interface_of(located.seat.name)
    if case.mounting.seats_of(interface.name)[0] is not located:
        return False
    rated = interface.bolts.pcd_mm if interface.bolts else None
    return rated is None or abs(rated - located.pattern.pcd_mm) < 0.01 or located.seat is interface.seats[0]


def _printed_torque(case: Case, rating: BoltRating | None, size: str) -> tuple[float | None, str]:
    """The joint's own table, else the vendor's figure for this thread."""
    if rating and rating.tightening_nm and rating.thread in (size, None):
        return rating.tightening_nm, rating.source
    cell = case.gear.variant.cell("bolt_tightening", f"{size.lower().replace('.', '_')}_nm")
    return (cell.nominal, cell.source) if cell else (None, "")
