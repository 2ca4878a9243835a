"""The parts around a gear, made from its interfaces as plain data."""

from gear_cad.mating.joint import make_joint

__all__ = ["make_joint"]
