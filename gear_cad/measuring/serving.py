"""The child process that reads files. It ends with the scene or an error as its last message."""

import faulthandler
import gc
import os
import pickle
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path

from gear_cad.errors import GearCadError, InputError
from gear_cad.forks import own_this_process
from gear_cad.lifetime import end_with_input, end_with_parent
from gear_cad.measuring.child import Starting
from gear_cad.measuring.context import Step
from gear_cad.measuring.files import Isolation, read_files
from gear_cad.memory import is_shortage, out_of_memory, spare_bytes
from gear_cad.model.features import Glimpse


def serve(paths: list[str], limit_s: float, keep_going: bool, may_spare: bool, crashed: list[Step]) -> None:
    # A kernel that hangs holds the interpreter's lock, so no Python thread can be relied on to end it.
    faulthandler.dump_traceback_later(limit_s, exit=True)
    hear = sys.stdin.buffer.readline if end_with_parent() else end_with_input()
    pipe = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # the kernel prints its complaints there
    warnings.simplefilter("ignore")
    gc.set_threshold(100_000)
    own_this_process()

    def send(message: object) -> None:
        pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))  # whole or not at all
        pipe.flush()

    def ask(glimpses: Sequence[Glimpse]) -> list[int]:
        send(list(glimpses))
        return [int(word) for word in hear().split()]

    try:
        isolation = Isolation(lambda step: send(Starting(step, spare_bytes())), crashed)
        while True:
            send(
                scene := read_files(list(map(Path, paths)), keep_going, ask if may_spare else None, isolation)
            )
            if not (scene.far and hear()):  # the parent may ask again
                break
    except GearCadError as error:
        send(error)
    except Exception as error:
        shortage = is_shortage(error)
        send(out_of_memory(paths[0]) if shortage else InputError(f"{paths[0]}: cannot be read: {error!r}."))
    os._exit(0)  # freeing a large model takes seconds
