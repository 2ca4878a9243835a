"""Figures as the reports write them."""

import math


def figure(value: float) -> str:
    """Four significant digits, and every digit of a whole number below a thousand million."""
    if math.isinf(value):
        return "unlimited"
    if 1000 <= abs(value) < 1e9:
        return f"{value:,.0f}"
    return f"{value + 0.0:.4g}"


def quantity(value: float | None, unit: str) -> str:
    if value is None:
        return "-"
    return figure(value) if math.isinf(value) else f"{figure(value)} {unit}".strip()


def finite(value: float | None) -> float | None:
    """JSON has no infinity."""
    return value if value is not None and math.isfinite(value) else None
