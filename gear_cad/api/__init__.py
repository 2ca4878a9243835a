"""The Python door. It hands out CadQuery objects and plain data, so that the model behind it may change."""

from gear_cad.api.jobs import CheckResult, build, check, inspect, select, variants
from gear_cad.api.models import Gear, Joint, gear, joint

__all__ = ["CheckResult", "Gear", "Joint", "build", "check", "gear", "inspect", "joint", "select", "variants"]
