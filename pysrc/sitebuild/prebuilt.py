"""The frames of a short example, in one file that the page steps through without Python.

It is a gzip of lines: the main steps, the shared parts, and then a frame for each step.
A part that many frames repeat is written once. Its number stands in its place, between two
control characters, which JSON never holds.
"""

import gzip
import re
from itertools import islice
from pathlib import Path

from repetend.algorithms.steps import result_of
from repetend.frames import to_json
from repetend.playback import Playback

MOST_STEPS = 500
MOST_PAUSES = 50_000  # An example that computes for longer than this waits for Python.
BEFORE_OUTLINE = '"listings":'
PIXELS = re.compile(r'("(?:pixels|marks)":)("[^"]*")')


def write_frames(playback: Playback, file: Path) -> bool:
    """Whether the example is short enough to be written."""
    for _ in islice(playback.count(), MOST_PAUSES):
        if playback.counted > MOST_STEPS:
            break
    if playback.total is None or playback.total > MOST_STEPS:
        return False
    shared: dict[str, int] = {}

    def numbered(part: str) -> str:
        return f"\1{shared.setdefault(part, len(shared))}\1"

    def shortened(frame: str) -> str:
        start = frame.index(BEFORE_OUTLINE) + len(BEFORE_OUTLINE)
        stop = frame.index('],"listing":', start) + 1
        frame = frame[:start] + numbered(frame[start:stop]) + frame[stop:]
        if '"pixels":' not in frame:
            return frame
        return PIXELS.sub(lambda found: found[1] + numbered(found[2]), frame)

    frames = (result_of(playback.frame(step))[1] for step in range(playback.total + 1))
    short = list(map(shortened, frames))
    lines = [to_json(playback.marks(MOST_STEPS)), to_json(list(shared)), *short]
    file.write_bytes(gzip.compress("\n".join(lines).encode(), 6, mtime=0))
    return True
