"""How the charges of L̂₁ and L̂₃ come about, for bits on a symmetric channel."""

from repetend.engines.denoise.ledger import Entry, Ledger, charges, counts_at
from repetend.frames import Rich
from repetend.messages import passage, say

from ..drawing.artist import Artist
from .figures import brief, exactly


def how_charged(artist: Artist, k: int, ledger: Ledger) -> list[Rich]:
    channel = artist.setup.problem.channel
    if channel.size != 2 or channel.loss:
        return []
    flip = channel.exact_chance(0, 1)
    if flip != channel.exact_chance(1, 0) or not 0 < 2 * flip < 1:
        return []
    refund = flip / (1 - 2 * flip)
    prices = say(
        "A position is charged {flip} if DUDE would keep either bit there. If it would give one "
        "answer to both, the charge is (0 − {flip}) ÷ {gap} = −{refund} where that matches our "
        "bit, and (1 − {flip}) ÷ {gap} = {fine} where not.",
        flip=exactly(flip),
        gap=exactly(1 - 2 * flip),
        refund=brief(refund, 5),
        fine=brief(1 + refund, 5),
    )
    lone = say(
        "In a context seen once, L̂₁ thinks that DUDE would give one answer to both bits, and "
        "charges −{refund}. L̂₃ moves the one count, sees that DUDE would keep either bit, and "
        "charges {flip}.",
        refund=brief(refund, 5),
        flip=exactly(flip),
    )
    first = [_in_context(artist, k, entry) for entry in ledger.listed[:1]]
    return [prices, *first, *([lone] if ledger.lone.contexts else [])]


def _in_context(artist: Artist, k: int, entry: Entry) -> Rich:
    problem = artist.setup.problem
    channel, counts = problem.channel, counts_at(problem, entry.places)
    context, answer = artist.context(entry.places[0], k), channel.decide(counts, 0)
    habit = say("In {context}, DUDE would keep either bit.", context=context)
    if answer == channel.decide(counts, 1):
        habit = say(
            "In {context}, DUDE would answer {bit} to both bits.",
            context=context,
            bit=artist.symbol(answer),
        )
    l1, l3 = (
        " + ".join(
            f"{times:,} × {brief(charges(channel, counts, seen)[which], 5)}"
            for seen, times in counts.items()
        )
        for which in (0, 1)
    )
    standing = say("So L̂₁ charges {terms} = {total}.", terms=l1, total=brief(entry.l1))
    if l1 == l3:
        return passage(habit, standing, say("Moving one count changes no answer, so L̂₃ agrees."))
    moved = say(
        "Moving one count changes an answer, so L̂₃ charges {terms} = {total}.",
        terms=l3,
        total=brief(entry.l3),
    )
    return passage(habit, standing, moved)
