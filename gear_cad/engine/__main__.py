import os
import signal
import sys

from gear_cad.engine.server import serve

if __name__ == "__main__":
    # The kernel prints on the C level, which would corrupt the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in FreeCAD's terminal is not meant for us
    serve(sys.stdin.buffer, replies)
