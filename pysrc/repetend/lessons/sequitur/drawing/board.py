"""The pictures of the challenge: the reader's grammar, and then Sequitur's beside it."""

from collections.abc import Sequence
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

ROWS_KEPT = 5
HALF_CARD = 12  # columns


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
        sheet(look, grammar, rules=rules),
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
    tracks, boxes = list[Track](), list[Box]()
    for row, (label, grammar) in enumerate([(say("You"), own), (say("Sequitur"), rival)]):
        placed: list[Placed] = []
        for item in grammar[0]:
            first, colour = len(placed), item - 1 if isinstance(item, int) else None
            for at, symbol in enumerate(spelled(grammar, (item,)), first):
                placed.append(Placed(f"{row}:{at}", look.cell(symbol, "", colour), at))
            if colour is not None:
                boxes.append(
                    Box(f"{row}:{first}", Span(row, first, len(placed) - 1), "solid", colour)
                )
        tracks.append(Track(label, placed))
    cuts = Tape(
        title=say("How each S cuts the text"),
        tracks=tracks,
        columns=(0, max(len(text), FEWEST_COLUMNS)),
        boxes=boxes,
        empty=say("There is no input yet."),
    )
    return [
        cuts,
        _folded(look, say("Your grammar"), own),
        _folded(look, say("Sequitur's grammar"), rival),
    ]


def _folded(look: Look, title: str, grammar: Grammar) -> Tape:
    """A body that is too long for half a card goes on in the next row."""
    tracks = [
        Track(
            "" if first else track.label,
            [replace(one, column=one.column - first) for one in track.cells[first:][:HALF_CARD]],
        )
        for track in sheet(look, grammar).tracks
        for first in range(0, len(track.cells) or 1, HALF_CARD)
    ]
    return Tape(title=title, note=_sum(grammar), tracks=tracks, columns=(0, HALF_CARD))


def _sum(grammar: Grammar) -> str:
    if len(grammar) == 1:
        return say("size {size}", size=size(grammar))
    terms = " + ".join(str(len(body)) for body in grammar.values())
    return say("size {terms} = {size}", terms=terms, size=size(grammar))
