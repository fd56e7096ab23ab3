"""A small grammar written out whole, a body to a line, for the reader to work on."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from repetend.algorithms.sequitur.by_hand import Grammar, Item, Place, spelled
from repetend.frames import Box, Cell, Mark, Placed, Span, Tape, Track
from repetend.kit.symbols import Look
from repetend.kit.view import columns_that_fit
from repetend.messages import say

from .cells import rule_cell

FEWEST_COLUMNS = 8


@dataclass(frozen=True)
class Boxed:
    place: Place
    length: int
    mark: Mark = "focus"


def item_cell(look: Look, item: Item, mark: Mark = "") -> Cell:
    return look.cell(item, mark) if isinstance(item, str) else rule_cell(item, mark)


def cells(look: Look, phrase: Iterable[Item]) -> list[Cell]:
    return [item_cell(look, item) for item in phrase]


def pattern(look: Look, text: Iterable[str]) -> Cell:
    return Cell(look.join(map(look.glyph, text)), "pattern")


def name_of(rule: int) -> str:
    return str(rule or "S")


def ids_of(grammar: Grammar) -> dict[Place, str]:
    """An id tells what an item spells of its rule, so it lasts when its neighbours change."""
    ids = {}
    for rule, body in grammar.items():
        lengths = [len(spelled(grammar, (item,))) for item in body]
        for at, start in enumerate(accumulate(lengths[:-1], initial=0) if body else ()):
            ids[rule, at] = f"{rule}:{start}+{lengths[at]}"
    return ids


def sheet(
    look: Look, grammar: Grammar, boxes: Iterable[Boxed] = (), rules: Sequence[int] | None = None
) -> Tape:
    """It draws only these `rules`, if they are given."""
    ids, drawn = ids_of(grammar), list(grammar if rules is None else rules)
    longest = max((len(grammar[rule]) for rule in drawn), default=0)
    tracks = [
        Track(
            say("Rule {rule}", rule=name_of(rule)),
            [Placed(ids[rule, at], cell, at) for at, cell in enumerate(cells(look, grammar[rule]))],
        )
        for rule in drawn
    ]
    return Tape(
        title=say("The grammar"),
        tracks=tracks,
        columns=(0, max(longest, FEWEST_COLUMNS)),
        boxes=[
            Box(f"{rule}:{at}", Span(drawn.index(rule), at, at + box.length - 1), box.mark)
            for box in boxes
            for rule, at in [box.place]
            if rule in drawn
        ],
    )


def ruled(tape: Tape) -> Tape:
    return replace(tape, ruler=(0, max(len(track.cells) for track in tape.tracks)))


def first_difference(one: Sequence[object], other: Sequence[object]) -> int:
    unequal = (at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(unequal, min(len(one), len(other)))


def read_so_far(look: Look, read: Sequence[str]) -> Tape:
    return lined_up(look, say("Read so far"), {say("Input"): read})


def lined_up(look: Look, title: str, texts: dict[str, Sequence[str]]) -> Tape:
    """Texts under each other. The first place at which the first two differ is boxed."""
    rows = list(texts.values())
    longest, room = max(map(len, rows)), columns_that_fit(rows[0], len(rows[0]))
    differs = len(rows) > 1 and list(rows[0]) != list(rows[1])
    focus = first_difference(rows[0], rows[1]) if differs else longest
    first = max(0, min(focus - room // 2, longest - room))
    shown = range(first, min(first + room, longest))
    tracks = [
        Track(label, [Placed(f"{row}:{at}", look.cell(text[at]), at) for at in shown[:cut]])
        for row, (label, text) in enumerate(texts.items())
        for cut in [max(0, len(text) - first)]
    ]
    return Tape(
        title=title,
        tracks=tracks,
        columns=(first, max(shown.stop, first + FEWEST_COLUMNS)),
        boxes=[Box("differs", Span(0, focus, focus, 2), "bad")] if differs else [],
        ruler=(first, shown.stop),
    )
