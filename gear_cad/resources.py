"""Where the tables, templates and add-on lie: inside the wheel, or beside the package in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

TABLES = _ROOT / "dimension_tables"
TEMPLATES = _ROOT / "templates"
FREECAD_ADDON = _ROOT / "freecad_addon"
