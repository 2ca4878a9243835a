"""A variant in one row, as `list --json` prints it."""

from typing import Any

from gear_cad.model.variant import Variant

_RATINGS = ("rated_torque_nm", "peak_torque_nm", "average_torque_nm", "momentary_torque_nm", "max_input_rpm")


def list_row(variant: Variant) -> dict[str, Any]:
    return {
        "code": variant.code,
        "vendor": variant.vendor,
        "type": variant.type,
        "size": variant.size,
        "ratio": variant.ratio,
        "has_geometry": variant.layout is not None,
        **{key: variant.figure("ratings", key) for key in _RATINGS},
    }
