"""One error of a generated source, followed as its context grows."""

import functools
import re
from collections import Counter
from dataclasses import dataclass

from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.denoiser import Problem
from repetend.frames import Box, Cell, Link, Mark, Placed, Span, Tape, Track
from repetend.kit.view import View, select
from repetend.messages import say

from ..narration.decisions import Decision
from .artist import COLOURS

LINES, WIDTH = 5, 15  # of a source with a long memory, and of one with a short
MOST_SEARCHED = 1_000_000  # symbols, in looking for the first error to show


@dataclass(frozen=True)
class Followed:
    setup: Setup
    lag: int
    rank: int  # among the errors that can be followed
    errors: int
    position: int


def followed(setup: Setup, lag: int, most: int, view: View) -> Followed | None:
    """One with a whole context at every k. The first to be shown is one that DUDE mends."""
    inside = setup.problem.positions(max(most, WIDTH // 2, lag * LINES // 2))
    errors = [at for at in setup.errors if at in inside]
    if not errors or len(setup.alphabet) != 2:
        return None

    def is_mended(at: int) -> bool:
        decisions = (decision_at(setup.problem, at, k) for k in (max(1, lag // 2), lag))
        return all(decision.answer != decision.z for decision in decisions)

    tries = errors[: MOST_SEARCHED // len(setup.problem.noisy)]
    first = next((rank for rank, at in enumerate(tries) if is_mended(at)), 0)
    rank = view.number("error", first, len(errors))
    return Followed(setup, lag, rank, len(errors), errors[rank])


def its_neighbours(error: Followed, k: int) -> Tape:
    """A source with a long memory is folded, so that each bit lies under the one it copies."""
    setup, at = error.setup, error.position
    lines, width = (LINES, error.lag) if error.lag > 1 else (1, WIDTH)
    first, noisy, clean = at - lines * width // 2, setup.problem.noisy, setup.clean or ""

    def placed(position: int, column: int) -> Placed:
        code = ord(noisy[position])
        mark: Mark = "bad" if noisy[position] != clean[position] else ""
        mark = mark or ("faint" if k and abs(position - at) > k else "")
        cell = Cell(setup.alphabet[code], colour=COLOURS[code], mark=mark)
        return Placed(f"noisy{position}", cell, column)

    tracks, boxes = [], []
    for line in range(lines):
        start = first + line * width
        cells = [placed(start + column, column) for column in range(width)]
        tracks.append(Track(say("From {position}", position=start), cells))
        low, high = max(start, at - k), min(start + width - 1, at + k)
        if k and low <= high:
            boxes.append(Box(f"context{line}", Span(line, low - start, high - start), "solid", 3))
    boxes.append(Box("error", Span(lines // 2, width // 2, width // 2)))
    return Tape(
        title=say("One error, and its context") if k else say("One error in the noisy bits"),
        tracks=tracks,
        columns=(0, width),
        boxes=boxes,
        actions=[Link(say("Another error"), select("error", (error.rank + 1) % error.errors))],
        weight=1.6,
    )


@functools.lru_cache(256)  # Each frame looks for the first error again.
def decision_at(problem: Problem, at: int, k: int) -> Decision:
    places, noisy = problem.positions(k), problem.noisy
    left, right = re.escape(noisy[at - k : at]), re.escape(noisy[at + 1 : at + k + 1])
    held = re.compile(f"(?={left}(.){right})").findall(noisy, places.start - k, places.stop + k)
    return Decision(problem.channel, Counter(map(ord, held)), ord(noisy[at]))
