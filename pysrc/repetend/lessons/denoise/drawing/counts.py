"""The tables of the counts, and of one decision."""

from collections.abc import Hashable
from fractions import Fraction

from repetend.engines.denoise.channel import Counts
from repetend.engines.denoise.denoiser import Denoiser
from repetend.frames import Rich, Row, Table
from repetend.messages import say, verbatim

from ..narration.decisions import expected_loss
from ..narration.figures import figure, places_to_tell
from .artist import FEW, Artist

ROWS, NEAR = 6, 60


def commonest(counts: Counts, most: int) -> list[int]:
    return sorted(counts, key=lambda z: (-counts[z], z))[:most]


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


def weighing(
    artist: Artist, denoiser: Denoiser, position: int | None, *, is_counted: bool
) -> Table:
    return Table(
        title=say("The decision"),
        head=[say("Answer"), say("Count"), say("Noise undone"), say("Expected loss"), say("Least")],
        rows=_answers(artist, denoiser, position) if is_counted and position is not None else [],
        align="lrrrL",
        height=ROWS,
        weight=1.2,
        empty=say("Choose a noisy symbol to see its decision.")
        if is_counted
        else say("Decisions come in the second pass."),
    )


def _answers(artist: Artist, denoiser: Denoiser, position: int) -> list[Row]:
    channel, counts = denoiser.problem.channel, denoiser.counts_at(position)
    z = ord(artist.noisy[position])
    answer = denoiser.changes.get(position, z)
    others = range(channel.size) if channel.size <= FEW else commonest(counts, 3)
    losses = {y: expected_loss(channel, counts, z, y) for y in sorted({z, answer, *others})}
    places = places_to_tell(losses[answer], list(losses.values()))
    return [
        Row(
            str(y),
            [
                artist.symbol(y),
                f"{counts.get(y, 0):,}",
                figure(Fraction(channel.undone(counts, y), channel.undone_scale)),
                figure(loss, places),
                say("← chosen") if y == answer else "",
            ],
            "focus" if y == answer else "",
        )
        for y, loss in losses.items()
    ]
