"""The text itself: round each place of a result, or wherever the reader has clicked."""

import functools
from itertools import groupby

from repetend.frames import Cell, Excerpt, Link, Pager, Passage, Passages, Rich
from repetend.kit.view import View
from repetend.messages import say

from .findings import Findings
from .overview import LANE_KEYS
from .phrases import Reader

PLACES_SHOWN, FEW_PLACES = 7, 2
LONGEST_MATCH = 34  # characters
CONTEXT = {"words": 8, "characters": 36, "bytes": 36}  # symbols on each side
READ_AT_ONCE = {"words": 60, "characters": 320, "bytes": 240}


def passages(findings: Findings, result: int, view: View) -> Passages:
    lanes = range(len(findings.lanes))
    places = [findings.places(result, lane) for lane in lanes]
    shown, pager = view.page("places", sum(map(len, places)), PLACES_SHOWN)
    wraps, gap = sum(map(len, places)) <= FEW_PLACES, findings.look.join(["", ""])
    room = CONTEXT[findings.look.unit] * (3 if wraps else 2) // 2
    most = 3 * LONGEST_MATCH if wraps else LONGEST_MATCH
    rows = []
    for at in shown:
        lane = int(at >= len(places[0]))
        first, stop = places[lane][at - lane * len(places[0])]
        reader = _reader(findings, lane)
        match = reader.written(first, min(stop, first + most + 1))
        if len(match) > most:
            end = reader.written(max(first, stop - most), stop)
            match = f"{match[: most // 2]}…{end[-most // 2 :]}"
        label = f"{'st'[lane]} {first:,}" if lanes[1:] else f"{first:,}"
        go = {"view.at": "", "view.at2": "", f"view.at{LANE_KEYS[lane]}": str(first)}
        before, after = reader.written(first - room, first), reader.written(stop, stop + room)
        rows.append(Passage(Link(label, go), before + gap, match, gap + after))
    return Passages(
        title=say("Its places"), passages=rows, height=PLACES_SHOWN, wraps=wraps, pager=pager
    )


def excerpt(findings: Findings, lane: int, position: int, chosen: int | None) -> Excerpt:
    """The text from a little before a position. Each result in it can be chosen."""
    reader, room = _reader(findings, lane), READ_AT_ONCE[findings.look.unit]
    first = max(0, position - room // 8)
    stop = min(first + room, len(reader.symbols))
    owners: dict[int, tuple[int, int]] = {}  # from a position to its stretch's start and result
    stretches = (
        [(place, chosen) for place in findings.places(chosen, lane)] if chosen is not None else []
    )
    for (low, high), result in [*stretches, *findings.stretches(lane, first, stop)]:
        inside = range(max(low, first), min(high, stop))
        if not any(at in owners for at in inside):
            owners |= dict.fromkeys(inside, (low, result))
    parts: list[Rich] = []
    for owner, group in groupby(range(first, stop), owners.get):
        stretch = list(group)
        text = reader.written(stretch[0], stretch[-1] + 1)
        cell = Cell(text, "pattern", mark="focus" if owner and owner[1] == chosen else "")
        parts += [Link(cell, _choosing(owner[1])) if owner else cell, findings.look.join(["", ""])]
    key = f"view.at{LANE_KEYS[lane]}"
    pager = Pager(
        say("{first}–{last} of 0–{end}", first=first, last=stop - 1, end=len(reader.symbols) - 1),
        {key: str(max(0, position - room))} if first else None,
        {key: str(stop + room // 8)} if stop < len(reader.symbols) else None,
    )
    back = Link(say("Back to the result"), {key: ""})
    return Excerpt(
        title=say("The text there"),
        parts=parts,
        pager=pager,
        actions=[back] if chosen is not None else [],
    )


def _choosing(result: int) -> dict[str, str]:
    cleared = dict.fromkeys(("view.at", "view.at2", "view.find", "view.results", "view.places"), "")
    return {**cleared, "view.chosen": str(result)}


@functools.lru_cache(2)
def _reader(findings: Findings, lane: int) -> Reader:
    return Reader(findings.lanes[lane], findings.look)
