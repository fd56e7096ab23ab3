"""The chapter that adds one compressor at a time."""

import math
from bisect import bisect_left

from repetend.algorithms.bits import width
from repetend.api.arguments import budget_of
from repetend.engines.comparison import (
    METHODS,
    MIN_LENGTH,
    SUBSTITUTION_LIMIT,
    Measurement,
    Subject,
    compare,
    entropy_bits,
)
from repetend.engines.work import Metered
from repetend.frames import Bar, Bars, Box, Link, Placed, Rich, Scene, Span, Tape, Track
from repetend.inputs import Text
from repetend.kit.budgets import budget_option
from repetend.kit.chapter import Chapter
from repetend.kit.options import Settings
from repetend.kit.patterns import separator
from repetend.kit.prose import counted
from repetend.kit.view import View, columns_that_fit

BUDGET = budget_option(budget_of(7_000_000))
OURS = {  # a label, and the link to its own lesson
    "pointers": ("Pointers", {"lesson": "pointers"}),
    "sequitur": ("Sequitur", {"lesson": "sequitur"}),
    "substitute-lossless": ("Motifs, lossless", {"lesson": "substitute", "lossless": "1"}),
    "substitute-lossy": ("Motifs, lossy", {"lesson": "substitute"}),
}
STANDARD = {
    "zlib": "uses pointers too, and then gives common tokens short codes",
    "bz2": "sorts the text so that like contexts come together",
    "lzma": "uses pointers with an adaptive code",
}


def subject_of(text: Text, settings: Settings) -> Subject:
    between = separator(text.unit)
    data = between.join(text.symbols).encode(
        "latin-1" if text.unit == "bytes" else "utf-8", "replace"
    )
    return Subject(text.symbols, data, between, settings[BUDGET])


def remark(item: Measurement) -> str:
    if item.bits is None:
        return f"left out: its limit is {SUBSTITUTION_LIMIT:,} symbols"
    notes = [f"{len(item.lost):,} lost"] * bool(item.lost) + ["cut short"] * (not item.complete)
    notes += [f"{item.header} of header"] * bool(item.header)
    return f"({', '.join(notes)})" if notes else ""


class Compare(Chapter[Measurement, list[Measurement]]):
    name = "sizes"
    title = "Side by side"
    pseudocode = {
        "start": "For each method, count its stream's bits:",
        "fixed-length": "  every symbol at one width",
        "pointers": "  pointers to earlier copies",
        "sequitur": "  a grammar",
        "substitute": "  motifs with gaps, lossless and lossy",
        "standard": "  zlib, bz2 and lzma",
        "done": "Compare them with the entropy",
    }
    why = (
        "The order-0 entropy is the least that a code can take if it sees only how often each "
        "symbol occurs. It does not bound a method that uses repetition, or one that loses "
        "symbols.",
        "Our decoders are assumed to know the alphabet, the options and where the stream ends. "
        "That is a small gift on a long text and a large one on a short text.",
        "zlib, bz2 and lzma get the text as bytes and assume nothing. Their headers, measured as "
        "their output for an empty text, are drawn dashed.",
    )
    main_events = (Measurement,)
    quiet_options = (BUDGET,)
    shown_locals = ("done",)

    def prepare(self) -> None:
        self.measured: list[Measurement] = []

    def steps(self) -> Metered[Measurement, list[Measurement]]:
        return compare(subject_of(Text(self.text, self.look.unit), self.settings), self.measured)

    def opening(self, view: View) -> Scene:
        sentence = (
            "How many bits does each method need for this text? The dotted line, the order-0 "
            "entropy, is the best that counting symbols alone can do."
        )
        return self.draw(
            "start", sentence if self.text else "Type some text in the box above.", view
        )

    def scene(self, event: Measurement, view: View) -> Scene:
        line = (
            "standard"
            if event.method in STANDARD
            else event.method.removesuffix("-lossless").removesuffix("-lossy")
        )
        return self.draw(line, self.why_so(event), view, event)

    def why_so(self, item: Measurement) -> str:
        size, symbols = len(self.text), len(set(self.text))
        if item.bits is None:
            return (
                "Substitution is left out, because the text is past its limit of "
                f"{SUBSTITUTION_LIMIT:,} symbols."
            )
        bits, plain = counted(item.bits, "bit"), size * width(symbols)
        if item.method == "fixed-length":
            return (
                f"With {counted(symbols, 'different symbol')}, each takes "
                f"{counted(width(symbols), 'bit')}: {bits} in all. This is the size to beat."
            )
        if item.method in STANDARD:
            fate = (
                "which a short text cannot repay"
                if 4 * item.header > item.bits
                else "which hardly matters here"
            )
            return (
                f"{item.method} {STANDARD[item.method]}. It takes {bits}, with at least "
                f"{item.header} of header, {fate}."
            )
        covered = f"{item.covered / max(1, size):.0%} of the text"
        found = {
            "pointers": f"{counted(item.pieces, 'pointer')} cover {covered}"
            if item.pieces
            else f"Nothing of length {MIN_LENGTH} repeats",
            "sequitur": f"{counted(item.pieces, 'rule')} cover {covered}"
            if item.pieces
            else "No digram repeats",
        }.get(
            item.method,
            f"{counted(item.pieces, 'motif')} cover {covered}"
            if item.pieces
            else "No motif is worth taking",
        )
        found = found.replace("cover", "covers") if item.pieces == 1 else found
        found += (
            f" and {counted(len(item.lost), 'symbol')} under gaps "
            f"{'is' if len(item.lost) == 1 else 'are'} lost" * bool(item.lost)
        )
        mean = item.covered / max(1, len(item.phrases))
        if not item.pieces:
            moral = "so the method only adds its own fields"
        elif item.bits < plain:
            moral = f"in pieces of {mean:,.0f} on average, long enough to pay for referring to them"
        else:
            moral = (
                f"but pieces of {mean:,.0f} on average are too short to pay for referring to them"
            )
        return (
            f"{found}, {moral}: {bits}.{' The budget cut its search short.' * (not item.complete)}"
        )

    def ending(self, result: list[Measurement], view: View) -> Scene:
        self.measured = result
        best = min(
            (item for item in result if item.bits is not None and not item.lost),
            key=lambda item: item.bits or 0,
        )
        bound = "It beats the entropy line, which does not bound a method that uses repetition."
        if (best.bits or 0) >= entropy_bits(self.text):
            bound = (
                "None gets under the entropy line, which bounds any code that only counts symbols."
            )
        name = OURS.get(best.method, (best.method,))[0]
        return self.draw(
            "done",
            f"With nothing lost, the smallest is “{name}”, at "
            f"{counted(best.bits or 0, 'bit')}. {bound}",
            view,
            best,
        )

    def draw(
        self, line: str, sentence: Rich, view: View, focus: Measurement | None = None
    ) -> Scene:
        known = {item.method: item for item in self.measured}
        bars = []
        for method in METHODS:
            label: Rich = Link(*OURS[method]) if method in OURS else method
            item = known.get(method)
            bars.append(
                Bar(label, item.bits, remark(item), "focus" if item is focus else "", item.header)
                if item
                else Bar(label, None)
            )
        entropy = math.ceil(round(entropy_bits(self.text), 6))
        sizes = Bars(
            title="Size, in bits",
            bars=bars,
            high=len(self.text) * width(len(set(self.text))),
            guide=(entropy, f"order-0 entropy: {entropy:,}"),
        )
        return Scene(sentence, [self.parses(view), sizes], split=0.43)

    def parses(self, view: View) -> Tape:
        shown, pager = view.window("text", len(self.text), columns_that_fit(self.text, 0, 32), 0)
        known = {item.method: item for item in self.measured if item.bits is not None}
        tracks = [
            Track("Text", [Placed(f"in{at}", self.look.cell(self.text[at]), at) for at in shown])
        ]
        boxes = []
        for method, (label, _) in OURS.items():
            cells = []
            if item := known.get(method):
                start = bisect_left(item.phrases, shown.start, key=lambda phrase: phrase.last)
                phrases = [
                    phrase
                    for phrase in item.phrases[start : start + len(shown)]
                    if phrase.first < shown.stop
                ]
                for at in shown:
                    kind = next(
                        (phrase.kind for phrase in phrases if phrase.first <= at <= phrase.last),
                        None,
                    )
                    cell = self.look.cell(
                        self.text[at],
                        "gone" if at in item.lost else "faint" if kind is None else "",
                        kind,
                    )
                    cells.append(Placed(f"{method}{at}", cell, at))
                for phrase in phrases:
                    span = Span(
                        len(tracks),
                        max(phrase.first, shown.start),
                        min(phrase.last, shown.stop - 1),
                    )
                    boxes.append(Box(f"{method}{phrase.first}", span, "solid", phrase.kind))
            tracks.append(Track(label, cells))
        return Tape(
            title="How each method cuts the text",
            tracks=tracks,
            columns=(shown.start, shown.stop),
            boxes=boxes,
            pager=pager,
            empty="There is no input yet.",
        )
