"""One row of a picture from the side, with the straight lines that cross its holes."""

from collections.abc import Sequence

from repetend.algorithms.substitute.pictures import beside, guess
from repetend.frames import Axis, Chart, Point, Series
from repetend.messages import say

COLUMNS = 17


def telling_hole(row: Sequence[int], known: dict[int, int]) -> int | None:
    """A wrong guess has most to show, and then one on a steep line."""
    holes = [x for x in range(len(row)) if x not in known]
    if not known:
        return next(iter(holes), None)
    return max(holes, key=lambda x: (guess(x, known) != row[x], rise_at(x, known)), default=None)


def rise_at(x: int, known: dict[int, int]) -> int:
    left, right = beside(x, known)
    return abs(known[right] - known[left])


def row_from_the_side(
    number: int, row: Sequence[int], known: dict[int, int], focus: int | None
) -> Chart:
    start = max(0, min((focus or 0) - COLUMNS // 2, len(row) - COLUMNS))
    stop = min(len(row), start + COLUMNS)
    if known:  # A line is drawn with both its ends.
        start = min(start, beside(start, known)[0])
        stop = max(stop, beside(stop - 1, known)[1] + 1)
    shown = range(start, stop)
    guesses = {x: guess(x, known) for x in shown if x not in known}
    series = [
        Series(say("known"), [Point(x, known[x]) for x in shown if x in known], 0),
        Series(
            say("guessed"),
            [Point(x, grey, "focus" if x == focus else "") for x, grey in guesses.items()],
            1,
            loose=True,
        ),
    ]
    if any(grey != row[x] for x, grey in guesses.items()):
        series.append(Series(say("original"), [Point(x, row[x]) for x in shown], 2, law=True))
    greys = [*(row[x] for x in shown), *guesses.values()]
    return Chart(
        title=say("Row {number}, from the side", number=number),
        x=Axis(say("column"), start, max(start + 1, stop - 1)),
        y=Axis(say("grey (0 is black)"), max(0, min(greys) - 1), max(greys) + 1),
        series=series,
    )
