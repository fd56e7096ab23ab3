"""Two texts, and the copies in them. A position counts on from the end of x into y."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from repetend.algorithms.bits import width
from repetend.algorithms.cluster.compressors import Copy, rules_for, tokens_for
from repetend.algorithms.pointers.stream import pointer_bits, run_bits, sections
from repetend.frames import (
    Arc,
    Box,
    Cell,
    Lane,
    Link,
    Mark,
    Note,
    Overview,
    Placed,
    Rich,
    Span,
    Tape,
    Track,
)
from repetend.kit import counts
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import passage, say

COLUMNS = 36
MOST_RIBBONS = 60
SHADED_PARTS = 60
LONGEST_PHRASE = 24


@dataclass(frozen=True)
class Couple:
    look: Look
    x: Sequence[str]
    y: Sequence[str]

    @property
    def columns(self) -> int:
        return min(columns_that_fit(text, 0, COLUMNS) for text in (self.x, self.y))

    @property
    def fits(self) -> bool:
        return max(len(self.x), len(self.y)) <= self.columns

    def phrase(self, start: int, length: int) -> Cell:
        border, stop = len(self.x), start + min(length, LONGEST_PHRASE)
        symbols = [self.x[at] if at < border else self.y[at - border] for at in range(start, stop)]
        text = self.look.join(map(self.look.glyph, symbols))
        is_cut = stop < start + length or len(text) > LONGEST_PHRASE
        return Cell(text[:LONGEST_PHRASE] + "…" * is_cut)

    def pointed_at(self, copies: Sequence[Copy], view: View) -> Copy | None:
        """The copy nearest to a click on the overview. With none, an empty one at that place."""
        border = len(self.x)
        if view.get("at"):
            at = view.number("at", 0, border)
            return min(copies, key=lambda c: abs(c.source - at), default=Copy(border, 0, at))
        if view.get("at2"):
            at = border + view.number("at2", 0, len(self.y))
            return min(copies, key=lambda c: abs(c.start - at), default=Copy(at, 0, 0))
        return None

    def _window(self, first: int, stop: int, ends: Sequence[int]) -> range:
        near = next((at for at in ends if first <= at < stop), first)
        start = max(first, min(near - self.columns // 6, stop - self.columns))
        return range(start, min(start + self.columns, stop))

    def tape(self, copies: Sequence[Copy], chosen: Copy | None, title: Rich) -> Tape:
        """Both ends of a copy share a colour, and a curve joins them if it crosses the border."""
        border, symbols = len(self.x), [*self.x, *self.y]
        ends = (chosen.start, chosen.source) if chosen else ()
        windows = {0: self._window(0, border, ends), 2: self._window(border, len(symbols), ends)}

        def span_of(start: int, length: int) -> Span | None:
            track = 0 if start < border else 2
            shown = windows[track]
            first, stop = max(start, shown.start), min(start + length, shown.stop)
            return (
                Span(track, first - shown.start, stop - 1 - shown.start) if first < stop else None
            )

        boxes, arcs = [], []
        colours: dict[int, int] = {}
        for colour, copy in enumerate(copies):
            here, there = span_of(copy.start, copy.length), span_of(copy.source, copy.length)
            for start, span in ((copy.start, here), (copy.source, here and there)):
                if span:
                    colours = dict.fromkeys(range(start, start + copy.length), colour) | colours
                    mark: Mark = "focus" if copy == chosen else "solid"
                    boxes.append(Box(f"{copy.start}@{start}", span, mark, colour))
            if here and there and here.track != there.track:
                arcs.append(
                    Arc(str(copy.start), here, there, "focus" if copy == chosen else "faint")
                )
        upper, lower = (
            [
                Placed(str(at), self.look.cell(symbols[at], "", colours.get(at)), at - shown.start)
                for at in shown
            ]
            for shown in windows.values()
        )
        where = say(
            "Shown from positions {x} and {y}.", x=windows[0].start, y=windows[2].start - border
        )
        return Tape(
            title=say("The two texts"),
            note=passage(title, "" if self.fits else where),
            tracks=[Track("x", upper), Track("", []), Track("y", lower)],
            columns=(0, max(len(upper), len(lower))),
            boxes=boxes,
            arcs=arcs,
            headroom=True,
        )

    def overview(self, copies: Sequence[Copy], chosen: Copy | None, view: View) -> Overview:
        border, covered = len(self.x), bytearray(len(self.x) + len(self.y))
        for copy in copies:
            for start in (copy.start, copy.source):
                covered[start : start + copy.length] = b"\1" * copy.length

        def lane(key: str, label: str, offset: int, size: int) -> Lane:
            shown = _zoomed(view.get(f"zoom{key}"), size)
            parts = min(SHADED_PARTS, len(shown))
            cuts = [offset + shown.start + len(shown) * at // parts for at in range(parts + 1)]
            shares = (covered.count(1, a, b) / (b - a) for a, b in pairwise(cuts))
            ends = [at - offset for at in (chosen.start, chosen.source)] if chosen else []
            marks = [(at, at + chosen.length) for at in ends if chosen and at in shown]
            shades = "".join(str(round(6 * share)) for share in shares)
            return Lane(key, label, shown.start, shown.stop, shades, marks)

        lanes = [lane("", "x", 0, border), lane("2", "y", border, len(self.y))]
        in_x, in_y = (range(one.first, one.stop) for one in lanes)
        links = [(copy.source, copy.start - border) for copy in copies]
        links = [(source, start) for source, start in links if source in in_x and start in in_y]
        lit = [(chosen.source, chosen.start - border)] if chosen else []
        is_zoomed = len(in_x) + len(in_y) < len(covered)
        whole = Link(say("Show all"), {"view.zoom": "", "view.zoom2": ""})
        ribbons = say("The {n} longest stretches", n=MOST_RIBBONS)
        return Overview(
            title=say("Overview"),
            note=ribbons if len(links) > MOST_RIBBONS and not is_zoomed else "",
            lanes=lanes,
            links=links[:MOST_RIBBONS],
            chosen=[link for link in lit if link in links],
            actions=[whole] if is_zoomed else (),
        )


def _zoomed(asked: str, size: int) -> range:
    first, _, stop = asked.partition(":")
    ends = View({"first": first, "stop": stop})
    return range(ends.number("first", 0, size), ends.number("stop", size, size + 1)) or range(size)


def grammar_lines(look: Look, string: str, symbols: Mapping[str, str]) -> list[Note]:
    """Each rule with its size, so that the reader can add them up."""

    def cells(body: Sequence[str | int]) -> Iterator[Rich]:
        for is_rule, items in groupby(body, lambda item: isinstance(item, int)):
            if is_rule:
                yield from (Cell(str(item), "rule", key=f"rule{item}") for item in items)
            else:
                yield Cell(look.join(look.glyph(symbols[str(item)]) for item in items), "pattern")

    return [
        Note(
            say(
                "{rule} → {body} ({size})",
                rule=Cell(str(number), "rule", key=f"rule{number}")
                if number
                else Cell("S", "text"),
                body=list(cells(body)),
                size=len(body),
            )
        )
        for number, body in enumerate(rules_for(string))
    ]


def stream_lines(look: Look, string: str, symbols: Mapping[str, str]) -> list[Note]:
    lines = []
    for span, pointer in sections(tokens_for(string)):
        text = Cell(look.join(look.glyph(symbols[string[at]]) for at in span), "pattern")
        if pointer:
            bits = counts.bits(pointer_bits(pointer))
            lines.append(Note(say("A pointer to {text}: {bits}", text=text, bits=bits)))
        else:
            bits = counts.bits(run_bits(len(span), width(len(set(string)))))
            lines.append(Note(say("Spelt out, {text}: {bits}", text=text, bits=bits)))
    return lines
