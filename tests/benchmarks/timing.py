import os
import subprocess
import sys
import time
from statistics import median

from support import COMMAND, ENVIRONMENT


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def head(*cells):
    row(*cells)
    print("|" + "---|" * len(cells))


def process(*command):
    """The seconds and the peak megabytes of a whole process."""
    started = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    child = subprocess.Popen(list(map(str, command)), env=ENVIRONMENT, **quiet)
    if os.name == "nt":
        status, peak = child.wait(), float("nan")
    else:
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode, peak = (
            status,
            usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10)),
        )
    assert status == 0, command
    return time.perf_counter() - started, peak


def ours(*words):
    return lambda: process(*COMMAND, *words, "--json", "--summary")


def ratio_row(what, beside, most, pairs, peak=""):
    """`pairs` holds our seconds and the reference's, for each round."""
    ratio = median(own / other for own, other in pairs)
    times = (f"{median(side):.3g} s" for side in zip(*pairs, strict=True))
    row(what, beside, *times, f"{ratio:.2f}{' (missed)' * (ratio > most)}", most, peak)


def ratio_head():
    head("What", "Beside", "Ours", "Reference", "Ratio", "At most", "Peak memory")
