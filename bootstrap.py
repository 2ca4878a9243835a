"""Sets gear-cad up in .venv, with nothing but Python, and then runs one job.

python3 bootstrap.py example          build and check an example joint in out/example
python3 bootstrap.py test [ARG...]    run the tests; the arguments go to pytest
python3 bootstrap.py install          only set up, with the development tools
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
EXAMPLE = "examples/joint.yaml"


def run(*arguments: str) -> int:
    return subprocess.call([PYTHON, "-m", *arguments], cwd=ROOT)


def install(extras: str) -> None:
    stamp = VENV / "installed"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if stamp.is_file() and stamp.read_text() in (wanted + extras, wanted + "[dev]"):
        return
    print("Installing gear-cad and its libraries into .venv: 2 GB, and a minute or two.", flush=True)
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit("Python cannot make an environment. On Debian or Ubuntu: sudo apt-get install python3-venv")
    # An Intel Mac has wheels only of some libraries' older releases.
    if run("pip", "install", "--quiet", "--disable-pip-version-check", "--prefer-binary", "-e", f".{extras}"):
        sys.exit(
            "The installation failed; pip's message is above. "
            "The README lists the systems and the Pythons for which the CAD kernel is built."
        )
    run("compileall", "-q", "gear_cad")  # pip compiles no checkout, and Python may be set not to
    stamp.write_text(wanted + extras)


def example() -> int:
    install("")
    return run("gear_cad", "build", EXAMPLE, "-o", "out/example") or run("gear_cad", "check", EXAMPLE)


def test(arguments: list) -> int:
    install("[dev]")
    # Without libGL every test of a solid would fail; say so once, with the cure.
    probe = "try: import gear_cad.kernel\nexcept Exception as error: raise SystemExit(f'error: {error}')"
    return subprocess.call([PYTHON, "-c", probe], cwd=ROOT) or run("pytest", "-n", "auto", *arguments)


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file runs before pip can refuse
        sys.exit(f"gear-cad needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    job, *arguments = sys.argv[1:] or [""]
    if job == "example" and not arguments:
        return example()
    if job == "test":
        return test(arguments)
    if job == "install" and not arguments:
        install("[dev]")
        return 0
    print(__doc__, file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main())
