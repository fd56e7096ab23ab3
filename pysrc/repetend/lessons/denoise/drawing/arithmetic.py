"""The decision on a pixel, line by line."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from repetend.frames import Row, Table
from repetend.messages import say, verbatim

from ..narration.figures import exactly
from ..narration.weights import Weighing


def arithmetic(weighing: Weighing) -> Table:
    chance, m, z, total = weighing.channel.exact_chance, weighing.m, weighing.z, sum(weighing.m)
    white, black = exactly(chance(1, 0)), exactly(chance(0, 1))
    flip = black if white == black else say("({white} or {black})", white=white, black=black)
    kept = exactly(chance(1, 1))

    def row(name: str, label: str, number: Callable[[int], Fraction]) -> Row:
        return Row(name, [label, *(weighing.written(number(x)) for x in (0, 1))])

    arriving = say("Chance to arrive black") if z else say("Chance to arrive white")
    arrived = say("Arrived black: sent × chance") if z else say("Arrived white: sent × chance")
    kinds = [say("real") if x == z else say("flips") for x in (0, 1)]
    rows = [
        Row("seen", [say("Seen at the centre"), *(f"{count:,}" for count in m)]),
        row("noise", say("Noise alone: {flip} × {total}", flip=flip, total=total), weighing.noise),
        row("surplus", say("Surplus: seen − noise"), lambda x: m[x] - weighing.noise(x)),
        row("sent", say("Sent: surplus ÷ ({kept} − {flip})", kept=kept, flip=black), weighing.sent),
        Row("chance", [arriving, *(exactly(chance(x, z)) for x in (0, 1))]),
        replace(row("arrived", arrived, weighing.arrived), mark="focus"),
        Row("kinds", [say("So these are"), *kinds], "focus"),
    ]
    is_negative = min(map(weighing.sent, (0, 1))) < 0
    return Table(
        title=say("Can black be trusted?") if z else say("Can white be trusted?"),
        note=say("under 0 means none") if is_negative else "",
        head=[say("In the marked context"), say("White"), say("Black")],
        rows=rows,
        align=verbatim("Lrr"),
    )
