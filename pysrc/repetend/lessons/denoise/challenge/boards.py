"""A puzzle as lines of symbols or as pixels, with some of them marked."""

from collections.abc import Collection, Mapping, Sequence

from repetend.frames import Cell, Grid, Ink, Mark, Panel, Placed, Tape, Track
from repetend.kit.pointing import MOVE, pointable
from repetend.kit.symbols import Look
from repetend.kit.view import columns_that_fit
from repetend.messages import say

from ..drawing.artist import COLOURS, FEW, NEAREST, context_cell
from .puzzle import Puzzle

LINE, SHORT = 20, 80  # symbols; a short text gets half lines, and so fills its card
GREYS = (245, 20)
SIGNS: tuple[Mark, ...] = ("", "focus", "good", "bad")


def symbol(puzzle: Puzzle, look: Look, code: int, mark: Mark = "") -> Cell:
    return look.cell(puzzle.alphabet[code], mark, COLOURS[code] if puzzle.kinds <= FEW else None)


def context(puzzle: Puzzle, look: Look, at: int) -> Cell:
    """Of a long text only the start is kept, so a context near its end may be cut short."""
    near = min(puzzle.reach, NEAREST)
    left, right = puzzle.noisy[at - near : at], puzzle.noisy[at + 1 : at + near + 1]
    return context_cell(look, puzzle.alphabet, left, right, puzzle.reach)


def to_mark(puzzle: Puzzle, look: Look, marks: Collection[int]) -> Panel:
    """It is made from the noisy input alone. A marked pixel is shown in its new colour."""
    if puzzle.width:
        shown = [z ^ (at in marks) for at, z in enumerate(puzzle.noisy)]
        grid = _pixels(say("The noisy picture"), puzzle, shown, dict.fromkeys(marks, "focus"))
        grid.top = list(map(str, range(puzzle.width)))
        grid.left = list(map(str, range(len(grid.rows))))
        grid.key, grid.note = MOVE, say("a ring is a pixel that you changed")
        return grid
    cells = [
        symbol(puzzle, look, z, "gone" if at in marks else "") for at, z in enumerate(puzzle.noisy)
    ]
    tape = _lines(say("The noisy text"), puzzle, cells, LINE if len(cells) > SHORT else LINE // 2)
    tape.note = say("a marked symbol is struck out")
    return pointable(tape, {str(at): at for at in range(len(cells))}, MOVE)


def revealed(puzzle: Puzzle, look: Look) -> Panel:
    flips: dict[int, Mark] = {
        at: "focus" for at, z in enumerate(puzzle.noisy) if z != puzzle.clean[at]
    }
    panel = _board(say("What was sent"), puzzle, look, puzzle.clean, flips, 2 * LINE)
    panel.note = say("the flips are ringed")
    return panel


def judged(title: str, puzzle: Puzzle, look: Look, output: Sequence[int]) -> Panel:
    fates: dict[int, Mark] = {
        at: "good" if y == x else "bad"
        for at, (x, z, y) in enumerate(zip(puzzle.clean, puzzle.noisy, output, strict=True))
        if not x == z == y
    }
    panel = _board(title, puzzle, look, output, fates, LINE)
    tally = puzzle.tally(output)
    panel.note = say(
        "{mended} mended, {missed} missed, {spoiled} spoiled",
        mended=tally.mended,
        missed=tally.missed,
        spoiled=tally.spoiled,
    )
    if puzzle.width:  # Its card is narrow.
        panel.note = say("✓ {mended}, ✕ {errors}", mended=tally.mended, errors=tally.errors)
    return panel


def _board(
    title: str,
    puzzle: Puzzle,
    look: Look,
    codes: Sequence[int],
    marks: Mapping[int, Mark],
    line: int,
) -> Panel:
    if puzzle.width:
        return _pixels(title, puzzle, codes, marks)
    cells = [
        look.cell(puzzle.alphabet[code], marks.get(at, "faint")) for at, code in enumerate(codes)
    ]
    return _lines(title, puzzle, cells, line)


def _pixels(title: str, puzzle: Puzzle, bits: Sequence[int], marks: Mapping[int, Mark]) -> Grid:
    inks = [2 * SIGNS.index(marks.get(at, "")) + bit for at, bit in enumerate(bits)]
    return Grid(
        title=title,
        rows=[inks[at : at + puzzle.width] for at in range(0, len(inks), puzzle.width)],
        inks=[Ink(grey, sign) for sign in SIGNS for grey in GREYS],
    )


def _lines(title: str, puzzle: Puzzle, cells: Sequence[Cell], most: int) -> Tape:
    line = columns_that_fit(puzzle.alphabet, 0, most)
    placed = [Placed(str(at), cell, at % line) for at, cell in enumerate(cells)]
    return Tape(
        title=title,
        tracks=[Track(str(at), placed[at : at + line]) for at in range(0, len(placed), line)],
        columns=(0, line),
        wrapped_from=0,
        empty=say("There is no input yet."),
    )
