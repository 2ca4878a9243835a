"""The progress line on a real terminal. The work waits for the test's word, so that no test is timed."""

import os
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")

START = "import os, sys\nfrom gear_cad import progress\nprogress._QUIET_S, progress._REDRAW_S = {}, 0.005\n"
WORK = """
with progress.shown():
    for part in progress.counted("Measuring " + sys.argv[1], "abc"):
        if part == "b":
            input()
    print("the result")
"""


def on_terminal(code, *arguments, until=b"", quiet_s=0, columns=80):
    """All that the terminal got. The work gets a line of input once `until` has been shown."""
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, columns))
    command = [sys.executable, "-c", START.format(quiet_s) + code, *arguments]
    got = b""
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=theirs, stderr=theirs) as process:
        os.close(theirs)
        while until not in got:
            got += os.read(ours, 4096)
        process.stdin.write(b"\n")
        process.stdin.close()
        try:
            while more := os.read(ours, 4096):
                got += more
        except OSError:  # how Linux says that the other end has closed
            pass
    os.close(ours)
    return got.decode()


def left_on_screen(got):
    lines = []
    for line in got.split("\n"):
        seen = ""
        for stroke in line.split("\r"):
            seen = stroke + seen[len(stroke) :]
        lines.append(seen.rstrip())
    return "\n".join(lines).strip()


def test_long_work_shows_its_step_and_count_and_leaves_only_its_result():
    got = on_terminal(WORK, "parts", until=b"s] Measuring parts, 1 of 3 done")
    assert left_on_screen(got) == "the result"


def test_short_work_shows_nothing():
    assert on_terminal(WORK, "parts", quiet_s=1e6) == "the result\r\n"


def test_a_long_or_odd_name_stays_on_one_line():
    got = on_terminal(WORK, "外壳\n" + "x" * 99, until=b"1 of 3 done", columns=40)
    assert max(map(len, got.split("\r"))) == 39 and left_on_screen(got) == "the result"


def test_a_pipe_gets_nothing():
    command = [sys.executable, "-c", START.format(0) + WORK, "parts"]
    done = subprocess.run(command, input="\n", capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("the result\n", "")


def test_a_fork_neither_draws_nor_waits_for_the_parents_lock():
    code = """
import threading, warnings
warnings.simplefilter("ignore")
with progress.shown():
    progress.step("Parent")
    input()
    lock, held, done = progress._line._lock, threading.Event(), threading.Event()
    threading.Thread(target=lambda: (lock.acquire(), held.set(), done.wait(), lock.release())).start()
    held.wait()
    if not os.fork():
        progress.step("Child")
        print("\\nfrom the fork")
        sys.exit()
    os.wait()
    done.set()
"""
    got = on_terminal(code, until=b"Parent")
    assert "from the fork" in got and "Child" not in got


def test_every_command_has_it_and_an_error_starts_on_a_clean_line():
    code = """
import gear_cad.lint
from gear_cad.cli import main
from gear_cad.errors import InputError
def stalled(kind):
    input()
    raise InputError("no")
gear_cad.lint._CHECKS = [stalled]
main(["tables", "check"])
"""
    assert left_on_screen(on_terminal(code, until=b"Checking the tables, 0 of ")) == "error: no"
