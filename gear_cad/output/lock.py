"""One build at a time in a folder. The system frees the lock of a process that dies."""

import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_LOCK_FILE = ".gear-cad.lock"


@contextmanager
def locked(folder: Path, waiting: Callable[[], None]) -> Iterator[None]:
    """Makes the folder if need be, and takes it away again if it stays empty."""
    made = [path for path in (folder, *folder.parents) if not path.exists()]
    told = False
    while (handle := _try(folder)) is None:
        if not told:
            waiting()
            told = True
        time.sleep(0.05)
    try:
        yield
    finally:
        with suppress(OSError):
            for path in made:
                path.rmdir()
        os.close(handle)


def _try(folder: Path) -> int | None:
    folder.mkdir(parents=True, exist_ok=True)
    if sys.platform != "win32":
        # Locking the folder itself leaves nothing in it. Windows and network drives need a file.
        with suppress(OSError):
            return _take(folder, os.O_RDONLY)
    return _take(folder / _LOCK_FILE, os.O_RDWR | os.O_CREAT)


def _take(path: Path, flags: int) -> int | None:
    held = False
    try:
        handle = os.open(path, flags, 0o666)
    except FileNotFoundError:  # another build has just taken the empty folder away
        return None
    try:
        with suppress(BlockingIOError, PermissionError, FileNotFoundError):
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
            held = os.path.samestat(os.fstat(handle), path.stat())
    finally:
        if not held:
            os.close(handle)
    return handle if held else None
