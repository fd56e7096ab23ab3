"""What a terminal shows of a result that would scroll away."""

import shutil
from collections.abc import Iterator, Sequence
from itertools import islice

from repetend.kit.report import FEW, Best, Report, shortened
from repetend.messages import say

from .usage import wrapped

MOST_ROWS = 40  # of a result that is shown whole, unless the terminal is taller
ROWS_OF_ONE = 2


def is_long(lines: Sequence[str]) -> bool:
    """A line counts for each row that it wraps onto."""
    width, height = shutil.get_terminal_size()
    rows = sum(1 + max(0, len(row) - 1) // width for line in lines for row in line.split("\n"))
    return rows > max(MOST_ROWS, height)


def preview(report: Report, lines: Sequence[str], *, is_saved: bool) -> Iterator[str]:
    best = report.best or Best(say("It begins:"), lambda: "\n".join(lines).split("\n"))
    room = ROWS_OF_ONE * shutil.get_terminal_size().columns
    yield from wrapped(report.headline)
    if few := [f"  {line}" for line in islice(best.lines(), FEW)]:
        yield from ("", best.title)
        yield from (shortened(line, room) for line in few)
    yield ""
    rest = say("The whole result is long. Add --all to see it, or redirect it with > FILE.")
    picture = say("To look at the picture, write it with --out FILE.png.")
    for hint in (
        rest,
        best.more,
        picture if report.picture and not is_saved else "",
        report.advice,
    ):
        yield from wrapped(hint)
