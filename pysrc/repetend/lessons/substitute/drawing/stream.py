"""The fields of the stream, and its size beside what G foretold."""

import math
from dataclasses import replace
from typing import NamedTuple

from repetend.algorithms.bits import Field, width
from repetend.algorithms.substitute.encoder import items_of
from repetend.algorithms.substitute.gain import Scheme
from repetend.algorithms.substitute.phases import Compression
from repetend.engines.substitute.packing import packings
from repetend.frames import Bar, Bars, Cell, Row, Table
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import say

from ..narration.phases import total_gain

FIELDS = {
    "phases": say("phases"),
    "length": say("length"),
    "symbol": say("symbol"),
    "flag": say("flag"),
    "size": say("motif size"),
    "item": say("item"),
    "count": say("count"),
    "position": say("position"),
    "pointer": say("pointer"),
    "dash": say("dash"),
    "gap": say("gap symbol"),
}
LANES, LINES = 3, 5
OFFSETS = {"phases": -1, "length": -1, "dash": +1, "pointer": +1}  # from a code to its meaning


def meaning(look: Look, scheme: Scheme, field: Field) -> Cell:
    if field.label in ("symbol", "gap", "item"):
        item = items_of(scheme)[field.value]
        return look.cell(item) if isinstance(item, str) else named(look, [item])
    return Cell(f"{field.value + OFFSETS.get(field.label, 0):,}", "text")


def rebuilt_cell(look: Look, symbol: str | None) -> Cell:
    return Cell("?", mark="bad") if symbol is None else look.cell(symbol)


def codes(look: Look, scheme: Scheme, field: Field | None) -> Table:
    """The number of each item, or of those round the one that this field names, which is marked."""
    items = items_of(scheme)
    focus = field.value if field and field.label in ("symbol", "gap", "item") else None
    lanes = 1 if look.unit == "words" else LANES
    shown, _ = View().page("codes", len(items), lanes * LINES, focus or 0)
    rows = [
        Row(
            str(code),
            [
                str(code),
                replace(
                    meaning(look, scheme, Field("item", 0, "", code)),
                    mark="focus" if code == focus else "",
                ),
            ],
        )
        for code in shown
    ]
    return Table(
        title=say("Codes"),
        rows=rows,
        align="rL",
        lanes=lanes,
        height=LINES,
        weight=0.5,
    )


class Estimate(NamedTuple):
    """In whole bits, so that the figures on screen add up."""

    text: int  # at log Σ a symbol, with a flag in the dictionary scheme
    gains: int

    @classmethod
    def of(cls, run: Compression) -> "Estimate":
        symbol = math.log2(max(1, len(run.scheme.alphabet))) + bool(run.scheme.dictionary_size)
        return cls(round(len(run.source) * symbol), round(total_gain(run.phases)))

    @property
    def stream(self) -> int:
        return self.text - self.gains


def sizes(run: Compression, bits: str) -> Bars:
    estimate = Estimate.of(run)
    bars = [
        Bar(say("plain, whole bits"), len(run.source) * width(len(run.scheme.alphabet))),
        Bar(say("plain, as G counts"), estimate.text),
        Bar(say("less the gains"), estimate.stream),
        Bar(say("the real stream"), len(bits), mark="focus"),
    ]
    for packing in packings(bits, run.scheme) if run.left else ():
        label = say("packed by {compressor}", compressor=packing.name)
        bars.append(Bar(label, packing.bits))
    return Bars(title=say("Sizes, in bits"), bars=bars)
