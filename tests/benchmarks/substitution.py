"""Substitution at size: its time, its memory and the bits that it reaches."""

import json
import subprocess
import tempfile
from pathlib import Path

from benchmarks.timing import head, ours, ratio_head, ratio_row, row, time_yardstick
from support import COMMAND, ENVIRONMENT

MOST_MEGABYTES = 500


def run(data, rounds):
    alice = " ".join((data / "canterbury/alice29.txt").read_text().split())
    yardstick = "the yardstick", lambda: time_yardstick(data)
    with tempfile.TemporaryDirectory() as folder:
        (book := Path(folder, "alice")).write_text(alice)
        prose = "Lossless, on 50,000 characters", [book, "--first", 50_000, "--lossless"]
        camera = (
            "On camera-128.pgm, loss limit 0.5",
            [data / "pictures/camera-128.pgm", "--greys", 16, "--max-loss", 0.5],
        )
        tenth = "10,000 characters", ours("substitute", book, "--first", 10_000)
        ratio_head()
        for what, words, (beside, other), most in [
            (*prose, yardstick, 3),
            (*camera, yardstick, 5),
            ("On 100,000 characters", [book, "--first", 100_000], tenth, 20),
        ]:
            turns = [(ours("substitute", *words)(), other()) for _ in range(rounds)]
            peak = max(mine[1] for mine, _ in turns)
            memory = f"{peak:.0f} MB{' (missed)' * (peak >= MOST_MEGABYTES)}"
            ratio_row(what, beside, most, [(mine[0], theirs[0]) for mine, theirs in turns], memory)
        print()
        head("What", "Bits", "At most", "Packed")
        for what, words, most in [(*prose, 245_000), (*camera, 128 * 128 * 4 * 60 // 100)]:
            command = [*COMMAND, "substitute", *map(str, words), "--pack", "--json", "--summary"]
            result = json.loads(subprocess.check_output(command, env=ENVIRONMENT))
            bits, packed = result["bits"], "{bits:,} by {name}".format(**result["packed"])
            row(what, f"{bits:,}{' (missed)' * (bits > most)}", f"{most:,}", packed)
