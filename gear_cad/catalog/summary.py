"""A variant in one row, as `list --json` prints it."""

from typing import Any

from gear_cad.model.variant import Variant

_RATINGS = ("rated_torque_nm", "peak_torque_nm", "average_torque_nm", "momentary_torque_nm", "max_input_rpm")


def identity(variant: Variant) -> dict[str, Any]:
    """The keys with which every JSON row names a gear."""
    return {key: getattr(variant, key) for key in ("code", "vendor", "type", "size", "ratio")}


def list_row(variant: Variant) -> dict[str, Any]:
    return {
        **identity(variant),
        "has_geometry": variant.layout is not None,
        **{key: variant.figure("ratings", key) for key in _RATINGS},
    }
