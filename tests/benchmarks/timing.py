import subprocess
import sys
from statistics import median

from support import COMMAND, ENVIRONMENT

# A child's peak memory starts at its parent's, so the parent must be small.
LAUNCHER = """
import os, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - started)
if os.name == "posix":
    import resource
    print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
else:
    print("nan")
"""
YARDSTICK = (
    "import sys, sksequitur; sksequitur.parse(open(sys.argv[1], 'rb').read().decode('latin-1'))"
)


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def head(*cells):
    row(*cells)
    print("|" + "---|" * len(cells))


def process(*command):
    """The seconds and the peak megabytes of a whole process."""
    measured = subprocess.check_output(
        [sys.executable, "-S", "-c", LAUNCHER, *map(str, command)], env=ENVIRONMENT
    )
    seconds, peak = map(float, measured.split())
    return seconds, peak / (1 << (20 if sys.platform == "darwin" else 10))


def time_yardstick(data):
    return process(sys.executable, "-c", YARDSTICK, data / "calgary/book1")


def ours(*words):
    return lambda: process(*COMMAND, *words, "--json", "--summary")


def ratio_row(what, beside, most, pairs, peak=""):
    """`pairs` holds our seconds and the reference's, for each round."""
    ratio = median(own / other for own, other in pairs)
    times = (f"{median(side):.3g} s" for side in zip(*pairs, strict=True))
    row(what, beside, *times, f"{ratio:.2f}{' (missed)' * (ratio > most)}", most, peak)


def ratio_head():
    head("What", "Beside", "Ours", "Reference", "Ratio", "At most", "Peak memory")
