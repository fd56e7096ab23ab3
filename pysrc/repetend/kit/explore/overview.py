"""The whole input in one picture, whose size does not depend on the input's."""

import functools
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product

from repetend.frames import Lane, Link, Overview
from repetend.kit.view import View
from repetend.messages import passage, say

from .findings import Findings, Place

SHADES, DARKEST = 200, 9
MOST_LINKS = 320
NARROWEST = 10
LANE_KEYS = ("", "2")  # The second input's parts of a link are view.zoom2 and view.at2.


def overview(findings: Findings, chosen: int | None, view: View) -> Overview:
    zooms = tuple(zoom_of(findings, lane, view) for lane in range(len(findings.lanes)))
    labels = ("s", "t") if findings.lanes[1:] else ("",)
    places = [
        findings.places(chosen, lane) if chosen is not None else () for lane in range(len(zooms))
    ]
    borders = [at for at in findings.borders() if at in zooms[0]]
    lanes = [
        Lane(
            LANE_KEYS[lane],
            labels[lane],
            zoom.start,
            zoom.stop,
            _shades(findings, lane, zoom),
            thinned(places[lane], zoom, SHADES),
            borders if lane == 0 and len(borders) <= SHADES // 2 else (),
            reading_at(findings, lane, view),
        )
        for lane, zoom in enumerate(zooms)
    ]
    return Overview(
        title=say("Overview"),
        note=passage(findings.overview_note, say("Drag to zoom, or click to read.")),
        actions=_zooming(findings, lanes),
        lanes=lanes if findings.lanes[0] else [],
        links=_main_links(findings, zooms),
        chosen=list(islice(_links([lane.marks for lane in lanes], zooms), MOST_LINKS)),
        empty=say("There is no input yet."),
    )


def zoom_of(findings: Findings, lane: int, view: View) -> range:
    size = len(findings.lanes[lane])
    ends = re.fullmatch(r"([0-9]{1,9}):([0-9]{1,9})", view.get(f"zoom{LANE_KEYS[lane]}"))
    if not ends:
        return range(size)
    first = max(0, min(int(ends[1]), size - NARROWEST))
    return range(first, min(size, max(int(ends[2]), first + NARROWEST)))


def reading_at(findings: Findings, lane: int, view: View) -> int | None:
    key, size = f"at{LANE_KEYS[lane]}", len(findings.lanes[lane])
    return view.number(key, 0, size) if view.get(key) and size else None


def thinned(places: Sequence[Place], shown: range, most: int) -> list[Place]:
    """Those that are in sight, and of many only the first in each of `most` equal parts."""
    low, high = (bisect_left(places, (end,)) for end in (shown.start, shown.stop))
    if high - low <= most:
        return list(places[low:high])
    edges = (shown.start + len(shown) * part // most for part in range(most))
    firsts = dict.fromkeys(bisect_left(places, (edge,)) for edge in edges)
    return [places[at] for at in firsts if at < high]


@functools.lru_cache(4)
def _shades(findings: Findings, lane: int, zoom: range) -> str:
    count = min(SHADES, len(zoom))
    edges = [zoom.start + len(zoom) * part // max(1, count) for part in range(count + 1)]
    amounts = [findings.repeated(lane, first, stop) for first, stop in pairwise(edges)]
    low, high = min(amounts, default=0), max(amounts, default=0)
    # The palest shade is for what is least repeated here, so that small differences show.
    return "".join(
        str(1 + round((DARKEST - 1) * ((amount - low) / (high - low) if high > low else 1)))
        if amount
        else "0"
        for amount in amounts
    )


@functools.lru_cache(2)
def _main_links(findings: Findings, zooms: tuple[range, ...]) -> list[tuple[int, int]]:
    links: dict[tuple[int, int], None] = {}
    for result in findings.best[: findings.linked]:
        places = [
            thinned(findings.places(result, lane), zoom, 12) for lane, zoom in enumerate(zooms)
        ]
        links |= dict.fromkeys(_links(places, zooms))
        if len(links) >= MOST_LINKS:
            break
    return list(links)[:MOST_LINKS]


def _links(places: Sequence[Sequence[Place]], zooms: Sequence[range]) -> Iterator[tuple[int, int]]:
    """In one input, from each place to the next. Of two, from each in one to each in the other."""
    middles = [
        [min((first + stop - 1) // 2, zoom.stop - 1) for first, stop in some]
        for some, zoom in zip(places, zooms, strict=True)
    ]
    return product(middles[0], middles[1]) if middles[1:] else pairwise(middles[0])


def _zooming(findings: Findings, lanes: Sequence[Lane]) -> list[Link]:
    """What a drag does, for the keyboard: close in on the cursor, or else on the chosen result."""
    closer: dict[str, str] = {}
    whole: dict[str, str] = {}
    for lane, symbols in zip(lanes, findings.lanes, strict=True):
        key, width = f"view.zoom{lane.key}", lane.stop - lane.first
        centre = lane.marks[0][0] if lane.marks else lane.first + width // 2
        centre = centre if lane.cursor is None else lane.cursor
        first = max(0, min(centre - width // 8, len(symbols) - width // 4))
        closer |= {key: f"{first}:{first + width // 4}"} if width > NARROWEST else {}
        whole |= {key: ""} if width < len(symbols) else {}
    offers = (say("Zoom in"), closer), (say("Show all"), whole)
    return [Link(label, go) for label, go in offers if go]
