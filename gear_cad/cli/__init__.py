"""The command line. A command imports what it needs in its own body, so that the others start fast."""

import atexit
import gc
import io
import os
import sys
import traceback
from collections.abc import Callable
from typing import Annotated

import typer

from gear_cad import progress
from gear_cad.cli import build, catalog, check, freecad, importing, inspect, motors, new, schema, select
from gear_cad.cli.common import EXIT_BAD_INPUT
from gear_cad.errors import GearCadError
from gear_cad.forks import own_this_process
from gear_cad.memory import OutOfMemory, is_capped, is_short, is_shortage, out_of_memory
from gear_cad.version import __version__

app = typer.Typer(
    name="gear-cad",
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _module in (catalog, importing, motors, select, new, build, check, inspect, schema, freecad):
    app.add_typer(_module.commands)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"gear-cad {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Models, selection and housing checks for strain wave gears.

    Exit codes: 0 nothing failed; 1 a rule failed, or no gear suits; 2 bad usage, unreadable input or
    too little memory; 3 nothing could be judged.
    """


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:  # a whole process: collecting its start-up objects would cost a third of `select`
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
        own_this_process()
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # it would search every installed package
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are too small to gain from more
        if is_capped():
            from gear_cad.cli.capped import run_watched

            _guarded(lambda: run_watched(lambda: _guarded(lambda: _run(None))))
    _guarded(lambda: _run(arguments))


def _run(arguments: list[str] | None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="gear-cad-plain")
    try:
        with progress.shown():
            app(args=arguments, prog_name="gear-cad")
    finally:
        sys.stdout.flush()


def _guarded(command: Callable[[], None]) -> None:
    """Ends with exit code 2 and a plain line for whatever the user can cure."""
    try:
        command()
    except BrokenPipeError:
        # The reader left early; without this, Python complains again as it closes the stream.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
    except Exception as error:
        known = isinstance(error, GearCadError)
        short = not isinstance(error, OutOfMemory) and (is_shortage(error) or (not known and is_short()))
        if not (known or short):
            raise
        traceback.clear_frames(error.__traceback__)  # frees what the command held
        print(f"error: {out_of_memory() if short else error}", file=sys.stderr)
        sys.exit(EXIT_BAD_INPUT)
