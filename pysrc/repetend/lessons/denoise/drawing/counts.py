"""The tables of the counts, and of one decision."""

from collections.abc import Hashable, Iterator

from repetend.engines.denoise.channel import Channel, Counts, Rows, SymmetricChannel
from repetend.engines.denoise.denoiser import Denoiser
from repetend.frames import Rich, Row, Table
from repetend.messages import say, verbatim

from ..narration.decisions import Decision, commonest
from ..narration.figures import brief, exactly
from .artist import FEW, Artist

ROWS, NEAR = 6, 60


def contexts(
    artist: Artist, denoiser: Denoiser, position: int | None, *, is_counted: bool
) -> Table:
    """Those that occur nearest to the position, in the order of their text."""
    problem, k, size = denoiser.problem, denoiser.k, len(artist.setup.alphabet)
    places = problem.positions(k)
    centre = places.start if position is None else position
    near = range(
        max(places.start, centre - NEAR), min(places.stop, centre + (NEAR if is_counted else 1))
    )
    nearest: dict[Hashable, int] = {}
    for at in sorted(near if denoiser.counts else (), key=lambda at: abs(at - centre)):
        nearest.setdefault(denoiser.context_at(at), at)

    def cells(counts: Counts) -> list[Rich]:
        if size <= FEW:
            return [f"{counts.get(z, 0):,}" for z in range(size)]
        some: list[Rich] = [(artist.symbol(z), f"{counts[z]:,} ") for z in commonest(counts, 2)]
        return [[*some, "…"] if len(counts) > 2 else some]

    rows = [
        Row(
            problem.context(k, at) if k <= 20 else str(at),
            [artist.context(at, k), *cells(denoiser.counts_at(at))],
            "focus" if at == position else "",
        )
        for at in sorted(list(nearest.values())[:ROWS], key=lambda at: artist.context(at, k).key)
    ]
    head: list[Rich] = (
        [artist.symbol(z) for z in range(size)] if size <= FEW else [say("Commonest")]
    )
    total = len(denoiser.counts)
    return Table(
        title=say("Counts"),
        note=say("the nearest {shown} of {total}", shown=len(rows), total=total)
        if len(rows) < total
        else "",
        head=[say("Context"), *head],
        rows=rows,
        align=verbatim("Lrrrr"),
        height=ROWS,
        weight=0.8,
        empty=say("Nothing is counted yet."),
    )


def chances(artist: Artist, channel: Channel, counts: Counts) -> Table:
    """Of a large alphabet, the symbols that are commonest in a context."""
    shown = list(dict.fromkeys([*commonest(counts, FEW), *range(min(FEW, channel.size))]))[:FEW]
    shown.sort()
    return Table(
        title=say("The channel"),
        note=say("chances of arriving")
        if len(shown) == channel.size
        else say("{shown} of its {size} symbols", shown=len(shown), size=channel.size),
        head=[say("Sent"), *(say("as {symbol}", symbol=artist.symbol(z)) for z in shown)],
        rows=[
            Row(str(x), [artist.symbol(x), *(exactly(channel.exact_chance(x, z)) for z in shown)])
            for x in shown
        ],
        align=verbatim("Lrrrr"),
        height=ROWS,
        weight=1.4,
        empty=say("There is no input yet."),
    )


def losses(artist: Artist, loss: Rows) -> Table:
    codes = range(len(loss))
    return Table(
        title=say("The loss"),
        note=say("the cost of each answer"),
        head=[say("Sent"), *(say("say {symbol}", symbol=artist.symbol(y)) for y in codes)],
        rows=[Row(str(x), [artist.symbol(x), *map(exactly, loss[x])]) for x in codes],
        align=verbatim("Lrrrr"),
        height=ROWS,
        weight=1.4,
    )


def weighing(artist: Artist, decision: Decision | None) -> Table:
    table = Table(
        title=say("The decision"),
        rows=[],
        align=verbatim("lrrrrr"),
        height=ROWS,
        weight=1.4,
        empty=say("Choose a noisy symbol to see its decision."),
    )
    if decision is None:
        return table
    channel, z = decision.channel, decision.z
    table.note = say("the least loss wins") if channel.loss else say("the most arrivals win")
    if min(map(decision.sent, decision.shown)) < 0:
        table.note = say("{rule}; under 0 means none", rule=table.note)
    table.head = [
        say("Symbol"),
        say("Seen"),
        say("Sent"),
        say("× chance"),
        say("= arrived as {symbol}", symbol=artist.symbol(z)),
        *[say("Loss")] * bool(channel.loss),
    ]
    table.rows = [
        Row(
            str(x),
            [
                artist.symbol(x),
                f"{decision.counts.get(x, 0):,}",
                brief(decision.sent(x)),
                exactly(channel.exact_chance(x, z)),
                decision.written(decision.arrived(x), *decision.shown),
                *[decision.written(decision.loss(x), *decision.shown)] * bool(channel.loss),
            ],
            "focus" if x == decision.answer else "",
        )
        for x in decision.shown
    ]
    if 1 < channel.size < FEW:
        table.rows = [*table.rows, *_footing(decision)]
    return table


def _footing(decision: Decision) -> Iterator[Row]:
    """A small alphabet leaves room for the totals, and for where the column “Sent” comes from."""
    channel, total = decision.channel, sum(decision.counts.values())
    yield Row(
        "all",
        [
            say("In all"),
            f"{total:,}",
            f"{total:,}",
            "",
            f"{decision.counts[decision.z]:,}",
            *[""] * bool(channel.loss),
        ],
    )
    if isinstance(channel, SymmetricChannel):
        formula = say(
            "Sent = (seen − {flip} × {total}) ÷ ({kept} − {flip})",
            flip=exactly(channel.exact_chance(0, 1)),
            total=total,
            kept=exactly(channel.exact_chance(0, 0)),
        )
        yield Row("formula", [formula])
