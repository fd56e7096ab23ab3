"""What is said of the reader's last motif, and of why the two results differ."""

from dataclasses import replace
from itertools import zip_longest

from repetend.algorithms.substitute.gain import Candidate
from repetend.algorithms.substitute.phases import Compression
from repetend.frames import Rich
from repetend.kit import counts
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.messages import passage, say

from .rival import Rival, saved

NAME = 16


def last_move(look: Look, run: Compression) -> Rich:
    motif = run.phases[-1].motif
    worth, gain = round(motif.terms.saved, 2), round(motif.gain, 2)
    told = say(
        "{motif} is cut out {times}. It covers {symbols}, worth {worth:,.2f} bits, and costs "
        "{cost:,.2f}. So it gains {gain:,.2f}.",
        motif=named(look, motif.pattern, 24),
        times=counts.times(len(motif.kept)),
        symbols=counts.symbols(motif.covered),
        worth=worth,
        cost=worth - gain,
        gain=gain,
    )
    if gain < 0:
        return passage(told, say("That is worse than leaving it alone. Undo takes it back."))
    if motif.loss:
        return passage(told, say("Its gaps lose {symbols}.", symbols=counts.symbols(motif.on_gaps)))
    return told


def parting(yours: Compression, greedy: Compression) -> int | None:
    """The first phase, from 0, in which the two runs differ."""
    both = zip_longest(*([phase.motif for phase in run.phases] for run in (yours, greedy)))
    return next((at for at, (one, other) in enumerate(both) if one != other), None)


def verdict(look: Look, yours: Compression, rival: Rival) -> Rich:
    lead, at = round(saved(yours) - saved(rival.greedy), 2), parting(yours, rival.greedy)
    if at is None or not lead:
        return _level(rival)
    if lead > 0:
        won = say("You beat greedy by {bits:,.2f} bits.", bits=lead)
        return passage(won, _why_you_won(look, yours, rival.greedy, at))
    lost = say("Greedy wins by {bits:,.2f} bits.", bits=-lead)
    return passage(lost, _why_you_lost(look, yours, rival.greedy, at))


def _level(rival: Rival) -> str:
    level = say("You are level with greedy.")
    if more := round(saved(rival.best_known) - saved(rival.greedy), 2):
        hint = say(
            "It can be beaten by at least {bits:,.2f} bits, because it never looks ahead. Start "
            "with another motif, one that leaves better repeats behind.",
            bits=more,
        )
    else:
        hint = say(
            "We tried a few other first motifs, and none did better here. But greedy never looks "
            "ahead, so on some texts its best motif spoils the next ones."
        )
    return passage(level, hint)


def _why_you_won(look: Look, yours: Compression, greedy: Compression, at: int) -> Rich:
    own, its = _motif(yours, at), _motif(greedy, at)
    assert own  # Greedy's further phases all gain, so a reader who stopped here has lost.
    if own.gain > (its.gain if its else 0):
        if greedy.complete:
            return say(
                "It weighs only maximal motifs, so in phase {phase} it never saw {motif}. A less "
                "specific motif can fit better, by avoiding an overlap or the loss limit.",
                phase=at + 1,
                motif=named(look, own.pattern, NAME),
            )
        return say(
            "This text has too many motifs to try them all, and in phase {phase} it missed "
            "{motif}.",
            phase=at + 1,
            motif=named(look, own.pattern, NAME),
        )
    if not its:
        return say(
            "It stops when no motif gains. In phase {phase} you took {motif} all the same, and "
            "what was left then held a better one.",
            phase=at + 1,
            motif=named(look, own.pattern, NAME),
        )
    return say(
        "In phase {phase} it gained {its:,.2f} to your {own:,.2f}, but after that only "
        "{its_later:,.2f} to your {own_later:,.2f}. Greedy never asks what a motif "
        "leaves for later phases.",
        phase=at + 1,
        its=its.gain,
        own=own.gain,
        its_later=_later(greedy, at),
        own_later=_later(yours, at),
    )


def _why_you_lost(look: Look, yours: Compression, greedy: Compression, at: int) -> Rich:
    own, its = _motif(yours, at), _motif(greedy, at)
    if not its:
        return say(
            "It stopped before phase {phase}, and your motifs from there on cost more than they "
            "saved. A repeat must be long or frequent to pay.",
            phase=at + 1,
        )
    if not own:
        return say(
            "You stopped before phase {phase}, when {motif} would still have gained {gain:,.2f}.",
            phase=at + 1,
            motif=named(look, its.pattern, NAME),
            gain=its.gain,
        )
    return say(
        "In phase {phase} its {motif} gained {its:,.2f} to your {own:,.2f}, and after that it "
        "gained {its_later:,.2f} to your {own_later:,.2f}. Another choice pays only if the "
        "total is greater.",
        phase=at + 1,
        motif=named(look, its.pattern, NAME),
        its=its.gain,
        own=own.gain,
        its_later=_later(greedy, at),
        own_later=_later(yours, at),
    )


def _motif(run: Compression, at: int) -> Candidate | None:
    return run.phases[at].motif if at < len(run.phases) else None


def _later(run: Compression, at: int) -> float:
    return saved(replace(run, phases=run.phases[at + 1 :]))
