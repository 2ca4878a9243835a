"""Where the tables, templates and add-on lie: inside the wheel, or beside the package in a checkout."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import jinja2

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

TABLES = _ROOT / "dimension_tables"
TEMPLATES = _ROOT / "templates"
FREECAD_ADDON = _ROOT / "freecad_addon"


def templates_in(folder: str) -> "jinja2.Environment":
    """Values are escaped in HTML pages, and a name that is not given is an error."""
    import jinja2

    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / folder),
        autoescape=jinja2.select_autoescape(disabled_extensions=("yaml",), default=True),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
