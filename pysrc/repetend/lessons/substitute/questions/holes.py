"""What interpolation guesses for a hole, and where it goes wrong."""

from collections.abc import Sequence
from dataclasses import replace
from math import floor

from repetend.algorithms.substitute.pictures import Rows, beside, guess
from repetend.frames import Axis, Cell, Chart, Placed, Point, Question, Scene, Series, Tape, Track
from repetend.kit.answers import Form, near, read_whole, whole
from repetend.kit.pointing import pointable
from repetend.kit.questions import ask_for
from repetend.messages import passage, say

from ..drawing.lines import COLUMNS, row_from_the_side
from ..drawing.photo_scenes import PhotoScenes
from ..narration.pixels import height_at, how_guessed, one_guess

ROWS_ASKED = 8
LIGHTEST_DIGIT = 9
SPLIT = 0.36

Known = dict[int, int]


def about_row(rows: Rows, lost: set[int], y: int) -> Question | None:
    """A line that was drawn for an earlier row is no secret, so then we ask where it misses."""
    if y >= ROWS_ASKED:
        return None
    *earlier, known = (
        {x: grey for x, grey in enumerate(row) if at * len(row) + x not in lost}
        for at, row in enumerate(rows[: y + 1])
    )
    if not known:
        return None
    if known not in earlier:
        hole = _hardest_hole(rows[y], known)
        return None if hole is None else which_grey(y + 1, rows[y], known, hole, LIGHTEST_DIGIT)
    if any(_can_miss(row, one) for row, one in zip(rows[1:], earlier[1:], strict=False) if one):
        return None  # Once is enough.
    return which_miss(y + 1, rows[y], known)


def about_photograph(real: PhotoScenes, lost: set[int], restored: Sequence[int]) -> Question | None:
    if not lost:
        return None
    photo, width = real.photo, real.photo.picture.width
    y, x = divmod(real.telling_pixel(lost, restored), width)
    row, known = photo.levels[y * width : (y + 1) * width], real.known_in(y, lost)
    return which_grey(y + 1, row, known, x, photo.greys - 1) if known else None


def _hardest_hole(row: Sequence[int], known: Known) -> int | None:
    """Best is one where copying neither a neighbour nor the original would do."""

    def hardness(x: int) -> tuple[bool, bool, int]:
        ends = [known[end] for end in beside(x, known)]
        return guess(x, known) not in ends, guess(x, known) != row[x], x

    holes = [x for x in range(len(row)) if x not in known]
    sloping = [x for x in holes if len({known[end] for end in beside(x, known)}) == 2]
    return max(sloping, key=hardness, default=None)


def which_grey(
    number: int, row: Sequence[int], known: Known, x: int, lightest: int
) -> Question | None:
    left, right = beside(x, known)
    if x in known or left == right or right - left >= COLUMNS:
        return None
    spare = min(4, (COLUMNS - (right - left + 1)) // 2)
    shown = range(max(0, left - spare), min(len(row), right + 1 + spare))
    points = [Point(at, known[at]) for at in shown if at in known]
    chart = Chart(
        title=say("Row {number}, from the side", number=number),
        x=Axis(say("column"), shown[0], shown[-1]),
        y=Axis(say("grey (0 is black)"), 0, lightest),
        series=[Series(say("known"), points, 0, loose=True)],
        guide=(x, ""),
    )
    height = height_at(x, known)

    def sent(cell: Cell) -> Tape:
        return _tape(number, shown, [_sent(known, shown, {x: cell})])

    def played_out(grey: int) -> Scene:
        ends = [Point(end, known[end]) for end in (left, right)]
        series = [
            *chart.series,
            Series(say("straight"), ends, 1, law=True),
            Series(say("yours"), [ends[0], Point(x, grey, "bad", label="✕"), ends[1]], 2),
        ]
        if abs(grey - height) < 1:
            slip = say("That is rounded the wrong way. Take the nearest grey, and round halves up.")
        elif grey == row[x]:
            slip = say("That was the original grey, but the decoder never saw it.")
        elif grey in (known[left], known[right]):
            slip = say("That copies one neighbour, and ignores the other.")
        else:
            slip = ""
        told = say(
            "Grey {grey} would bend the line. The straight one is at {height:.3g} in column {x}.",
            grey=grey,
            height=float(height),
            x=x,
        )
        pictures = [sent(Cell(str(grey), mark="bad")), replace(chart, series=series)]
        return Scene(passage(slip, told), pictures, split=SPLIT)

    told = say("The decoder has only the known greys of row {number}.", number=number)
    return ask_for(
        "grey" if height.denominator == 1 else "grey-rounded",
        say("Which grey does it guess for the hole in column {x}?", x=x),
        Scene(told, [sent(Cell("?", mark="focus")), replace(chart, asks=x)], split=SPLIT),
        _grey_up_to(lightest),
        [guess(x, known)],
        passage(how_guessed(x, known), say("We take the nearest whole grey, and halves round up.")),
        played_out,
    )


def _grey_up_to(lightest: int) -> Form[int]:
    """A height that is pointed at lies between greys, and means the nearest."""

    def read(typed: str) -> int:
        return read_whole(str(floor(near(0, 0).read(typed) + 0.5)), 0, lightest)

    return Form(say("Point at its height in the chart, or type it."), read, numeric=True)


def _misses(row: Sequence[int], known: Known) -> list[int]:
    return [x for x, grey in enumerate(row) if guess(x, known) != grey]


def _can_miss(row: Sequence[int], known: Known) -> bool:
    """Whether some holes are guessed wrong, but no more than half."""
    return len(row) <= COLUMNS and 0 < 2 * len(_misses(row, known)) <= len(row) - len(known)


def which_miss(number: int, row: Sequence[int], known: Known) -> Question | None:
    if not _can_miss(row, known):
        return None
    misses, shown = _misses(row, known), range(len(row))
    original = Track(say("Original"), [Placed(f"was{x}", Cell(str(row[x])), x) for x in shown])
    tape = _tape(number, shown, [original, _sent(known, shown, {})])

    def played_out(x: int) -> Scene:
        filled = _sent(known, shown, {x: Cell(str(row[x]), mark="focus")})
        pictures = [
            _tape(number, shown, [original, filled]),
            row_from_the_side(number, row, known, x),
        ]
        told = passage(
            how_guessed(x, known), say("The original has the same grey, so it comes back exactly.")
        )
        return Scene(told, pictures, split=0.42)

    side = Chart(
        title=say("Row {number}, from the side", number=number),
        x=Axis(say("column"), 0, len(row) - 1),
        y=Axis(say("grey (0 is black)"), max(0, min(row) - 1), max(row) + 1),
        series=[
            Series(say("known"), [Point(*pixel) for pixel in known.items()], 0, loose=True),
            Series(say("lost"), [Point(x, row[x]) for x in shown if x not in known], 2, loose=True),
        ],
    )
    holes = {f"{kind}{x}": x for kind in ("was", "sent") for x in shown if x not in known}
    return ask_for(
        "miss",
        say("In which column will the guess be wrong?"),
        Scene(
            say("Here is row {number} as it was, and as it was sent.", number=number),
            [pointable(tape, holes), side],
            split=0.42,
        ),
        whole(0, len(row) - 1, say("Point at the hole, or type its column.")),
        misses,
        passage(
            say("A guess is wrong where the original strays from the line."),
            one_guess(misses[0], known, row[misses[0]]),
        ),
        played_out,
    )


def _sent(known: Known, shown: range, instead: dict[int, Cell]) -> Track:
    cells = {x: Cell(str(known[x])) if x in known else Cell("?", mark="unread") for x in shown}
    return Track(
        say("Sent"), [Placed(f"sent{x}", cell, x) for x, cell in (cells | instead).items()]
    )


def _tape(number: int, shown: range, tracks: Sequence[Track]) -> Tape:
    columns = shown.start, shown.stop
    title = say("The greys of row {number}", number=number)
    return Tape(title=title, tracks=tracks, columns=columns, ruler=columns)
