"""The one package that imports the CAD kernel. Importing it loads the kernel, which takes a second.

CadQuery itself takes as long again, so only a module that needs it imports it.
"""

import gc
import re
import sys
from pathlib import Path

from gear_cad.errors import SetupError, shell_word
from gear_cad.memory import is_shortage, out_of_memory

_INSTALL = {
    "apt-get": "sudo apt-get install libgl1 libxrender1 libx11-6 libexpat1",
    "dnf": "sudo dnf install mesa-libGL libXrender libX11 expat",
    "pacman": "sudo pacman -S libglvnd libxrender libx11 expat",
    "zypper": "sudo zypper install Mesa-libGL1 libXrender1 libX11-6 libexpat1",
}


def _missing_library(error: ImportError) -> SetupError:
    library = re.search(r"lib[\w+-]+\.so[\d.]*", str(error))
    if library is None:
        return SetupError(
            f"The CAD kernel does not load: {error}. Install it again with: "
            f'{shell_word(sys.executable)} -m pip install --force-reinstall cadquery "cadquery-ocp<8"'
        )
    manager = next((name for name in _INSTALL if Path("/usr/bin", name).exists()), "apt-get")
    return SetupError(
        f"The CAD kernel needs the system library {library[0]}, even with no screen. "
        f"Install it with: {_INSTALL[manager]}"
    )


def _load() -> None:
    collecting = gc.isenabled()
    gc.disable()  # collecting the kernel's many new objects would cost a fifth of the import
    try:
        import OCP  # noqa: F401
    except ImportError as error:
        raise (out_of_memory() if is_shortage(error) else _missing_library(error)) from None
    finally:
        if collecting:
            gc.freeze()
            gc.enable()


_load()
