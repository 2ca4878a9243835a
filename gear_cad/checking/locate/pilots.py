"""Finds the diameter of a part that centres it on a seat, however loosely."""

from dataclasses import dataclass

from gear_cad.checking.locate.turned import Band, Turned
from gear_cad.model.interface import Pilot, Seat

_LEAST_OVERLAP = 0.15
_LEAST_SWEEP = 100.0


@dataclass(frozen=True, slots=True)
class Centring:
    pilot: Pilot
    band: Band

    @property
    def gap(self) -> float:
        """On the diameter; negative where it is too tight."""
        difference = self.band.cylinder.diameter - self.pilot.diameter.nominal
        return -difference if self.pilot.bore else difference

    @property
    def exact(self) -> bool:
        return -0.12 <= self.gap <= 0.25

    @property
    def badness(self) -> float:
        """People leave a pilot loose on purpose, but never tight."""
        return self.gap / 2 if self.gap > 0 else -self.gap * 1.5


def centring_of(view: Turned, seat: Seat) -> Centring | None:
    """`view` is in the gear's frame. Further off than a tenth of the pilot, a diameter is no pilot at all."""
    found = [
        Centring(pilot, band)
        for pilot in seat.pilots
        for band in view.bands
        if band.cylinder.bore != pilot.bore
        and band.cylinder.sweep >= _LEAST_SWEEP
        and abs(band.cylinder.diameter - pilot.diameter.nominal)
        <= max(2.0, min(0.1 * pilot.diameter.nominal, 5.0))
        and band.overlap(pilot.z_min, pilot.z_max) >= min(_LEAST_OVERLAP, (band.high - band.low) / 2)
    ]
    return min(found, key=lambda centring: (round(centring.badness, 3), centring.band.off_axis), default=None)
