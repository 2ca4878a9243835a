"""All that needs a screen. Console mode never imports it."""

from pathlib import Path


def icon_file(name: str) -> str:
    return str(Path(__file__).parents[1] / "icons" / f"{name}.svg")
