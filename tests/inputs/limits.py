"""Files that would exhaust a machine, and a process in which they cannot."""

import subprocess
import sys

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [{f'*a{i - 1}, ' * 9}x]\n" for i in range(1, 20))


def run_capped(*arguments):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    command = [sys.executable, "-m", "gear_cad", *arguments]
    return subprocess.run(command, preexec_fn=cap, capture_output=True, text=True)
