"""Time and memory at a usual size and at ten times it, and how far substitution stays exact."""

import gzip
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import head, ours, process, row
from support import COMMAND, ENVIRONMENT

REFUSE = "import sys; from repetend.cli import main; sys.exit(main(sys.argv[1:]) - 2)"


def english(data):
    """Single spaces only, so that the figures measure prose and not its layout."""
    return " ".join((data / "gutenberg/war_and_peace_2600-0.txt").read_text("utf-8").split()[5000:])


def run(data, _):
    head("Lesson", "Symbols", "Time", "Memory", "Ten times that", "Memory")
    with tempfile.TemporaryDirectory() as folder:
        text, bomb = Path(folder, "text"), Path(folder, "bomb")
        text.write_text(english(data), "utf-8")
        sizes = {
            "sequitur": 100_000,
            "pointers": 100_000,
            "denoise": 100_000,
            "compare": 100_000,
            "motifs": 2000,
            "common": 1000,
            "extensible": 500,
            "substitute": 10_000,
        }
        for lesson, size in sizes.items():
            second = [data / "canterbury/alice29.txt"] * (lesson == "common")
            small, large = (ours(lesson, text, *second, "--first", n)() for n in (size, 10 * size))
            row(
                lesson,
                f"{size:,}",
                *(
                    cell
                    for seconds, peak in (small, large)
                    for cell in (f"{seconds:.1f} s", f"{peak:.0f} MB")
                ),
            )
        bomb.write_bytes(gzip.compress(b"a" * (1 << 20)) * 4096)
        print(
            "\nA gzip of 4 GB is refused in {:.2f} s and {:.0f} MB.".format(
                *process(sys.executable, "-c", REFUSE, "sequitur", bomb)
            )
        )


def longest_exact(data, _):
    bases = "".join((data / "dna/MT-human.fa").read_text().splitlines()[1:])
    for name, text, sizes in (
        ("English", english(data), range(1500, 5001, 500)),
        ("DNA", bases, range(80, 400, 20)),
    ):
        longest = 0
        for size in sizes:
            words = ["substitute", "-", "--json", "--summary", "--budget", str(10**10)]
            try:
                done = subprocess.run(
                    [*COMMAND, *words],
                    input=text[:size].encode(),
                    capture_output=True,
                    env=ENVIRONMENT,
                    timeout=60,
                    check=True,
                )
            except subprocess.TimeoutExpired:
                break
            assert json.loads(done.stdout)["complete"]
            longest = size
        print(
            f"{name}: exact within a minute up to {longest:,} symbols, in steps of {sizes.step}.",
            flush=True,
        )
