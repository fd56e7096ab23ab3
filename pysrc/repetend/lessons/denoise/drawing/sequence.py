"""The clean text, the noisy one and the output, as rows or as pictures."""

from collections.abc import Iterable

from repetend.frames import Box, Cell, Grid, Ink, Mark, Panel, Placed, Span, Tape, Track
from repetend.kit.view import View, columns_that_fit, select
from repetend.messages import say

from .artist import FEW, Artist
from .score import Changes, mark_of

COLUMNS, MOST_PIXELS, MOST_GREYS = 36, 6000, 16
FEWEST_COLUMNS = 18
LABELS = {"clean": say("Clean"), "noisy": say("Noisy"), "output": say("Output")}


def sequence(
    artist: Artist,
    view: View,
    focus: int,
    marked: Iterable[tuple[range, Mark]],
    changes: Changes,
    decided: int,
    *,
    asks: bool = False,
) -> Tape:
    """The noisy text, under the clean one if that is known, and over the output so far."""
    noisy, clean = artist.noisy, artist.setup.clean
    room = columns_that_fit(artist.typed, focus, COLUMNS)
    shown, pager = view.window("text", len(noisy), room, focus)
    rows: dict[str, dict[int, Cell]] = {}
    if clean is not None:
        rows["clean"] = {at: artist.symbol(ord(clean[at]), "faint") for at in shown}
    rows["noisy"] = {
        at: artist.symbol(ord(noisy[at]), "bad" if clean and clean[at] != noisy[at] else "")
        for at in shown
    }
    rows["output"] = {
        at: artist.symbol(changes.get(at, ord(noisy[at])), mark_of(artist.setup, at, changes))
        for at in shown
        if at < decided
    }

    def placed(row: str, at: int) -> Placed:
        go = select("why", at) if asks and row == "noisy" else None
        return Placed(f"{row}{at}", rows[row][at], at, go=go)

    boxes = []
    for number, (part, mark) in enumerate(marked):
        first, stop = max(part.start, shown.start), min(part.stop, shown.stop)
        if first < stop:
            span = Span(len(rows) - 2, first, stop - 1, 2 if mark == "focus" else 1)
            boxes.append(Box(f"marked{number}", span, mark, 3))
    return Tape(
        title=say("The sequence"),
        note=say("Choose a noisy symbol to ask why") if asks else "",
        tracks=[Track(LABELS[row], [placed(row, at) for at in rows[row]]) for row in rows],
        columns=(shown.start, shown.stop),
        boxes=boxes,
        ruler=(shown.start, shown.stop),
        pager=pager,
        empty=say("There is no input yet."),
    )


def noisy_row(artist: Artist, needed: range) -> Tape | None:
    """For a question: the noisy text alone, if the positions that are needed fit on the screen."""
    room, size = columns_that_fit(artist.typed, needed.start, COLUMNS), len(artist.noisy)
    if len(needed) > room or needed.stop > size:
        return None
    first = 0 if needed.stop <= room else min(needed.start, size - room)
    # With few columns, the ruler can number them all.
    shown = range(first, min(size, first + room, max(needed.stop, first + FEWEST_COLUMNS)))
    cells = [Placed(f"noisy{at}", artist.symbol(ord(artist.noisy[at])), at) for at in shown]
    return Tape(
        title=say("The sequence"),
        tracks=[Track(LABELS["noisy"], cells)],
        columns=(shown.start, shown.stop),
        ruler=(shown.start, shown.stop),
    )


def images(
    artist: Artist, width: int, focus: int | None, changes: Changes, decided: int
) -> list[Panel]:
    """The noisy text and the output as pictures, if a width is set and they fit."""
    setup, noisy, size = artist.setup, artist.noisy, len(artist.setup.alphabet)
    if not width or not 0 < len(noisy) <= MOST_PIXELS or size > MOST_GREYS:
        return []
    greys = [Ink(245 - 225 * code // max(1, size - 1)) for code in range(size)]
    signs: list[tuple[Mark, str]] = [("good", say("mended")), ("bad", say("missed or spoiled"))]
    marked = [
        Ink(ink.grey, mark, label if ink is greys[0] and setup.clean is not None else "")
        for mark, label in signs
        for ink in greys
    ]
    before, after = list(map(ord, noisy)), list(map(ord, noisy))
    first_ink = {"good": size, "bad": 2 * size}
    for at in range(min(decided, len(noisy))):
        after[at] = changes.get(at, after[at]) + first_ink.get(mark_of(setup, at, changes), 0)
    if focus is not None:
        before[focus] = size
    keyed = [
        Ink(ink.grey, label=artist.look.glyph(symbol)[:3])
        for ink, symbol in zip(greys, setup.alphabet, strict=True)
    ]

    def grid(row: str, pixels: list[int], inks: list[Ink]) -> Grid:
        rows = [pixels[at : at + width] for at in range(0, len(pixels), width)]
        return Grid(title=LABELS[row], rows=rows, inks=inks)

    return [
        grid("noisy", before, [*(keyed if size <= FEW else greys), Ink(mark="focus")]),
        grid("output", after, [*greys, *marked]),
    ]
