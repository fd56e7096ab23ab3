"""The pictures of the challenge: the reader's grammar, and then Sequitur's beside it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from repetend.algorithms.sequitur.by_hand import Grammar, places, size, spelled
from repetend.frames import Box, Panel, Placed, Row, Span, Table, Tape, Track
from repetend.kit.counts import times
from repetend.kit.paragraph import paragraph
from repetend.kit.pointing import MOVE, selectable
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say

from .cells import rule_cell
from .sheet import FEWEST_COLUMNS, ids_of, item_cell, pattern, sheet

ROWS_KEPT, MOST_TERMS = 5, 6
WHOLE_CARD, HALF_CARD = 28, 12  # columns


def board_pictures(look: Look, grammar: Grammar) -> list[Panel]:
    """S has a picture of its own, so that on a phone it can wrap."""
    ids, top, rules = ids_of(grammar), grammar[0], [rule for rule in grammar if rule]
    numbers = {id_: number for number, id_ in enumerate(ids.values())}
    text = spelled(grammar, top)
    columns = max(FEWEST_COLUMNS, min(len(text), columns_that_fit(text, 0)))
    start = paragraph(
        say("Rule S"),
        len(top),
        lambda at: (ids[0, at], item_cell(look, top[at])),
        View(),
        shape=(max(1, -(-len(top) // columns)), columns),
        note=say("the grammar has {size}", size=_sum(grammar)),
    )
    start.tracks = [replace(track, label="") for track in start.tracks]
    others = replace(
        _folded(sheet(look, grammar, rules=rules), HALF_CARD),
        title=say("Your other rules"),
        empty=say("You have made no rule yet."),
        weight=1.35,
    )
    rows = [
        Row(
            str(rule),
            [
                rule_cell(rule),
                pattern(look, spelled(grammar, (rule,))),
                say("used {times}", times=times(len(places(grammar, (rule,))))),
            ],
        )
        for rule in rules
    ]
    meanings = Table(
        title=say("What they spell"),
        rows=rows,
        align="rLr",
        height=ROWS_KEPT,
        empty=say("Nothing yet."),
    )
    return [selectable(start, numbers, MOVE), selectable(others, numbers, MOVE), meanings]


def side_by_side(look: Look, text: Sequence[str], own: Grammar, rival: Grammar) -> list[Panel]:
    players = [(say("You"), own), (say("Sequitur"), rival)]
    tracks, boxes = list[Track](), list[Box]()
    for start in range(0, len(text), WHOLE_CARD):
        line = range(start, min(start + WHOLE_CARD, len(text)))
        for label, grammar in players:
            row, placed = len(tracks), list[Placed]()
            for part, colour in _parts(grammar):
                shown = range(max(part.start, line.start), min(part.stop, line.stop))
                placed += [
                    Placed(f"{row}:{at}", look.cell(text[at], "", colour), at - start)
                    for at in shown
                ]
                if shown and colour is not None:
                    span = Span(row, shown[0] - start, shown[-1] - start)
                    boxes.append(Box(f"{row}:{shown[0]}", span, "solid", colour))
            tracks.append(Track(label, placed))
    cuts = Tape(
        title=say("How each S cuts the text"),
        tracks=tracks,
        columns=(0, max(min(len(text), WHOLE_CARD), FEWEST_COLUMNS)),
        boxes=boxes,
        empty=say("There is no input yet."),
    )
    sheets = (
        replace(_folded(sheet(look, grammar), HALF_CARD), title=title, note=_sum(grammar))
        for title, grammar in [(say("Your grammar"), own), (say("Sequitur's grammar"), rival)]
    )
    return [cuts, *(replace(one, columns=(0, HALF_CARD)) for one in sheets)]


def _parts(grammar: Grammar) -> Iterator[tuple[range, int | None]]:
    """The stretch of the text that each item of S spells, and a rule's colour."""
    first = 0
    for item in grammar[0]:
        part = range(first, first + len(spelled(grammar, (item,))))
        yield part, item - 1 if isinstance(item, int) else None
        first = part.stop


def _folded(tape: Tape, width: int) -> Tape:
    """A body that is too long goes on in the next row."""
    tracks = [
        Track(
            "" if first else track.label,
            [replace(one, column=one.column - first) for one in track.cells[first:][:width]],
        )
        for track in tape.tracks
        for first in range(0, len(track.cells) or 1, width)
    ]
    return replace(tape, tracks=tracks, columns=(0, min(tape.columns[1], width)))


def _sum(grammar: Grammar) -> str:
    if not 1 < len(grammar) <= MOST_TERMS:
        return say("size {size}", size=size(grammar))
    terms = " + ".join(str(len(body)) for body in grammar.values())
    return say("size {terms} = {size}", terms=terms, size=size(grammar))
