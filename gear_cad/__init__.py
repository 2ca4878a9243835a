"""Models, selection and housing checks for strain wave gears.

The names here and in `gear_cad.testing` are the public API (docs/python-api.md). The rest is internal.
"""

from typing import TYPE_CHECKING, Any

from gear_cad.errors import GearCadError, InputError, SetupError
from gear_cad.version import __version__

if TYPE_CHECKING:
    from gear_cad.api import CheckResult, Gear, Joint, build, check, gear, inspect, joint, select, variants

__all__ = [
    "CheckResult",
    "Gear",
    "GearCadError",
    "InputError",
    "Joint",
    "SetupError",
    "__version__",
    "build",
    "check",
    "gear",
    "inspect",
    "joint",
    "select",
    "variants",
]


def __getattr__(name: str) -> Any:
    """The command line shares this package, and must not pay for the API's imports."""
    if name not in __all__:
        raise AttributeError(f"module 'gear_cad' has no attribute {name!r}")
    from gear_cad import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
