"""Why DUDE gave an answer, and why not another."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from repetend.engines.denoise.channel import Channel, Counts
from repetend.frames import Cell, Rich
from repetend.kit.counts import times
from repetend.messages import passage, say, say_n

from ..drawing.artist import FEW, Artist
from ..drawing.score import Fate
from .figures import brief, exactly


def commonest(counts: Counts, most: int) -> list[int]:
    return sorted(counts, key=lambda z: (-counts[z], z))[:most]


@dataclass(frozen=True)
class Decision:
    """DUDE's rule for the symbol z in a context with these counts, term by term."""

    channel: Channel
    counts: Counts
    z: int

    @cached_property
    def answer(self) -> int:
        return self.channel.decide(self.counts, self.z)

    @cached_property
    def rival(self) -> int:
        """The best answer other than z, if there is another."""
        if self.answer != self.z:
            return self.answer
        others = (x for x, _ in self.channel.alike(self.counts) if x != self.z)
        return min(others, key=self.loss, default=self.z)

    @property
    def shown(self) -> list[int]:
        size = self.channel.size
        others = range(size) if size <= FEW else commonest(self.counts, 3)
        return sorted({self.z, self.answer, *others})

    def sent(self, x: int) -> Fraction:
        return Fraction(self.channel.undone(self.counts, x), self.channel.undone_scale)

    def arrived(self, x: int) -> Fraction:
        """How many were sent as x and arrived as z. Over all x, they add up to the z seen."""
        return self.sent(x) * self.channel.exact_chance(x, self.z)

    def loss(self, y: int) -> Fraction:
        """Of answering y for every z in the context."""
        return Fraction(self.channel.risk(self.counts, self.z, y), self.channel.risk_scale)

    def merit(self, y: int) -> Fraction:
        """What the reader compares. With no loss table, the least loss is the most arrivals."""
        return self.loss(y) if self.channel.loss else self.arrived(y)

    def written(self, number: Fraction, *others: int) -> str:
        """To as many places as tell the answer from its rivals."""
        best, places = self.merit(self.answer), 2
        rivals = {self.merit(y) for y in (self.z, self.rival, *others)} - {best}
        while any(round(rival, places) == round(best, places) for rival in rivals):
            places += 1
        return brief(number, places)


def explanation(artist: Artist, decision: Decision, context: Cell, became: Fate = "") -> Rich:
    z = decision.z
    seen = say_n(
        "In {context} we saw {symbol} in {n} place.",
        "In {context} we saw {symbol} in {n} places.",
        decision.counts[z],
        context=context,
        symbol=artist.symbol(z),
    )
    verdict: Rich = say("So DUDE keeps it.")
    if decision.answer != z:
        verdict = say("So DUDE changes it to {answer}.", answer=artist.symbol(decision.answer))
    elif decision.rival != z and decision.loss(z) == decision.loss(decision.rival):
        verdict = say("That is a tie, so DUDE keeps it.")
    effects = {
        "mended": say("That mends an error."),
        "missed": say("An error is missed here."),
        "spoiled": say("That spoils a good symbol."),
    }
    return passage(seen, _reason(artist, decision), verdict, effects.get(became, ""))


def _reason(artist: Artist, decision: Decision) -> Rich:
    z, rival = decision.z, decision.rival
    if rival == z:
        return say("The alphabet has no other symbol.")
    own, other = (decision.written(decision.merit(y)) for y in (z, rival))
    if decision.channel.loss:
        return say(
            "By the loss table, keeping it there costs about {own}, and answering {rival} {other}.",
            own=own,
            rival=artist.symbol(rival),
            other=other,
        )
    if decision.arrived(rival) <= 0:
        return say("The counts give no sign that another symbol was sent and turned into it.")
    if decision.arrived(z) <= 0:
        return say(
            "Noise alone explains that, and {rival} is its likeliest origin.",
            rival=artist.symbol(rival),
        )
    return say(
        "Working backwards, that count holds about {own} real, and {other} flipped from {rival}.",
        own=own,
        other=other,
        rival=artist.symbol(rival),
    )


def working(artist: Artist, decision: Decision) -> Sequence[Rich]:
    channel, total = decision.channel, sum(decision.counts.values())
    if channel.size < 2:
        return ()
    lines: list[Rich] = [say("This context was seen {times} in all.", times=times(total))]
    both = sorted({decision.z, decision.rival})
    lines += [_how_many_sent(decision, x, artist.symbol(x)) for x in both]
    lines += [
        say(
            "Sent as {sent} and arrived as {seen}: {count} sent × a chance of {chance} = "
            "{arrived}.",
            sent=artist.symbol(x),
            seen=artist.symbol(decision.z),
            count=brief(decision.sent(x)),
            chance=exactly(channel.exact_chance(x, decision.z)),
            arrived=decision.written(decision.arrived(x)),
        )
        for x in both
    ]
    if min(map(decision.sent, both)) < 0:
        lines.append(
            say("An estimate under 0 means that we saw even fewer than noise alone would make.")
        )
    if channel.loss:
        lines.append(
            say(
                "An answer's loss is each number that arrived, times what the loss table charges "
                "for that answer to it, all added up. The least loss wins."
            )
        )
    return lines


def _how_many_sent(decision: Decision, x: int, symbol: Cell) -> Rich:
    """There is a short formula if every other symbol turns into x with the same chance."""
    channel, total = decision.channel, sum(decision.counts.values())
    others = [other for other, _ in channel.alike({x: 1}) if other != x]
    strays = {channel.exact_chance(other, x) for other in others}
    if len(strays) > 1:
        return say(
            "Sent as {symbol}: {sent}. This channel needs one equation for each symbol: the "
            "numbers sent, times their chances of arriving as it, must add up to its count.",
            symbol=symbol,
            sent=brief(decision.sent(x)),
        )
    return say(
        "Sent as {symbol}: ({seen} seen − {flip} × {total} from noise alone) ÷ ({kept} kept − "
        "{flip} flipped) = {sent}.",
        symbol=symbol,
        seen=decision.counts.get(x, 0),
        flip=exactly(strays.pop()),
        total=total,
        kept=exactly(channel.exact_chance(x, x)),
        sent=brief(decision.sent(x)),
    )
