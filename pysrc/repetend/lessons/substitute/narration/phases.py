"""What is said of a phase, and of why the phases end."""

import math
from collections.abc import Sequence

from repetend.algorithms.extensible.patterns import DASH
from repetend.algorithms.substitute.gain import Candidate, Scheme
from repetend.algorithms.substitute.phases import Compression, Phase
from repetend.algorithms.substitute.ranking import Ranking
from repetend.api.substitute import Packed
from repetend.engines.substitute.greedy import LONGEST_MINED, is_too_long
from repetend.frames import Rich
from repetend.kit import counts
from repetend.kit.budgets import ran_out
from repetend.kit.extensible import named
from repetend.kit.prose import percent
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

TOO_LONG = say(
    "Past {limit} symbols only likely motifs are tried, so better ones may have been missed.",
    limit=LONGEST_MINED,
)


def caveat(run: Compression, budget: int) -> Rich:
    """A larger budget is no remedy for a long text."""
    if run.complete:
        return ""
    return TOO_LONG if is_too_long(run.source) else ran_out(budget)


def packed(best: Packed, unpacked: int) -> str:
    name, bits = best["name"], counts.bits(best["bits"])
    if best["bits"] < unpacked:
        return say("Packing what is left with {name} brings it to {bits}.", name=name, bits=bits)
    return say(
        "Packing what is left saves nothing: at best, with {name}, it takes {bits}.",
        name=name,
        bits=bits,
    )


def total_gain(phases: Sequence[Phase]) -> float:
    return math.fsum(phase.motif.gain for phase in phases)


def ranked(look: Look, ranking: Ranking, phase: int) -> Rich:
    first, *others = ranking.best
    best = named(look, first.pattern, 28)
    if ranking.from_a_list:
        found = say_n(
            "A full search would take too long, so phase {phase} takes likely motifs from a list. "
            "It finds {n} that gains.",
            "A full search would take too long, so phase {phase} takes likely motifs from a list. "
            "It finds {n} that gain.",
            ranking.count,
            phase=phase,
        )
    elif not ranking.exact:
        found = say_n(
            "The budget allows no full search, so phase {phase} has only {n} candidate.",
            "The budget allows no full search, so phase {phase} has only {n} candidates.",
            ranking.count,
            phase=phase,
        )
    elif not ranking.counts_all:
        found = say_n(
            "Phase {phase} finds at least {n} candidate.",
            "Phase {phase} finds at least {n} candidates.",
            ranking.count,
            phase=phase,
        )
        return passage(found, say("None gains more than {motif}.", motif=best))
    else:
        found = say_n(
            "Phase {phase} finds {n} candidate.",
            "Phase {phase} finds {n} candidates.",
            ranking.count,
            phase=phase,
        )
    if not others:
        return passage(found, say("It is {motif}.", motif=best))
    if others[0].gain == first.gain:
        return passage(
            found, say("The greatest gain is a tie, and {motif} sorts first.", motif=best)
        )
    return passage(found, say("The one with the greatest gain is {motif}.", motif=best))


def chosen(look: Look, motif: Candidate) -> Rich:
    # The cost is taken between rounded figures, so that those on screen add up.
    saved, gain = round(motif.terms.saved, 2), round(motif.gain, 2)
    return say(
        "{motif} covers {symbols}, worth {saved:,.2f} bits. Sending it costs about {cost:,.2f}, "
        "so its estimated gain is {gain:,.2f}.",
        motif=named(look, motif.pattern, 24),
        symbols=counts.symbols(motif.covered),
        saved=saved,
        cost=saved - gain,
        gain=gain,
    )


def rounded_terms(motif: Candidate) -> list[float]:
    """To two places. The costs share out what rounding leaves over, so that the terms add up."""
    exact = [100 * term for term in motif.terms]
    cents = [round(100 * round(term, 2)) for term in motif.terms]
    while over := sum(cents) - round(100 * round(motif.gain, 2)):
        step = 1 if over > 0 else -1
        costs = [at for at in range(1, len(cents)) if exact[at]]
        cents[max(costs, key=lambda at: step * (cents[at] - exact[at]))] -= step
    return [cent / 100 for cent in cents]


def gain_worked(motif: Candidate, n: int, scheme: Scheme) -> list[Rich]:
    """Each term of G, for a text that now has n symbols."""
    saved, *costs = rounded_terms(motif)
    spelling, places, stretches, gaps = map(abs, costs)
    f, sigma = len(motif.kept), len(scheme.alphabet)
    lines: list[Rich] = [
        say(
            "With Σ = {sigma}, a symbol takes log {sigma} = {bits:.3f} bits.",
            sigma=sigma,
            bits=math.log2(sigma),
        )
    ]
    if r := scheme.dictionary_size:
        worth = say(
            "The s = {s} symbols that it covers took {bits:,.2f}, with a flag each.",
            s=motif.covered,
            bits=saved,
        )
        where = say(
            "Its f = {f} pointers, each a flag and one of r = {r} numbers, cost {bits:,.2f}.",
            f=f,
            r=r,
            bits=places,
        )
    else:
        worth = say(
            "The s = {s} symbols that it covers took {bits:,.2f}.", s=motif.covered, bits=saved
        )
        where = say(
            "Its f = {f} positions among n = {n}, and the number {f}, cost {bits:,.2f}.",
            f=f,
            n=n,
            bits=places,
        )
    itself = say(
        "The motif's |m| = {m} items, and the number {m}, cost {bits:,.2f}.",
        m=motif.pattern.size(),
        bits=spelling,
    )
    lines += [worth, itself, where]
    if stretches:
        lines.append(
            say(
                "It has Dₘ = {dashes}. Saying how far each dash stretches, each time, costs "
                "{bits:,.2f}.",
                dashes=motif.pattern.gaps.count(DASH),
                bits=stretches,
            )
        )
    if gaps:
        lines.append(
            say(
                "Sending what the gaps hide, d = {d}, costs {bits:,.2f}.",
                d=motif.on_gaps,
                bits=gaps,
            )
        )
    paid = " − ".join(f"{abs(term):,.2f}" for term in (saved, *costs) if term)
    return [*lines, say("G = {terms} = {gain:,.2f}.", terms=paid, gain=motif.gain)]


def loss_worked(motif: Candidate, scheme: Scheme) -> list[Rich]:
    if scheme.lossless or not motif.on_gaps:
        return []
    return [
        say(
            "Of the s = {s} symbols that it covers, the gaps hide d = {d}.",
            s=motif.covered,
            d=motif.on_gaps,
        ),
        say(
            "Its loss is {d} / {s}, or {loss}. The loss limit is {limit:g}.",
            d=motif.on_gaps,
            s=motif.covered,
            loss=percent(motif.loss),
            limit=float(scheme.max_loss),
        ),
    ]


def placed(motif: Candidate, dropped: int, scheme: Scheme) -> str:
    kept = len(motif.kept)  # never under two
    if dropped:
        occurrences = say_n(
            "{kept} occurrences are kept. {n} more would overlap one of those, and is dropped.",
            "{kept} occurrences are kept. {n} more would overlap those, and are dropped.",
            dropped,
            kept=kept,
        )
    else:
        occurrences = say("{kept} occurrences are kept, and none overlaps another.", kept=kept)
    if not motif.on_gaps:
        return occurrences
    hidden = counts.symbols(motif.on_gaps)
    if scheme.lossless:
        return passage(
            occurrences, say("The gaps hide {symbols}, which will be sent too.", symbols=hidden)
        )
    return passage(occurrences, say("The gaps hide {symbols}, which will be lost.", symbols=hidden))


def substituted(run: Compression) -> str:
    left = counts.symbols(len(run.left))
    if run.scheme.dictionary_size:
        told = say("Each occurrence becomes one pointer, leaving {symbols}.", symbols=left)
    elif run.left:
        told = say(
            "The occurrences are cut out and the text closes up, leaving {symbols}.", symbols=left
        )
    else:
        told = say("The occurrences are cut out, and nothing is left.")
    return passage(told, totals(run))


def totals(run: Compression) -> str:
    if not run.phases:
        return ""
    saved, lost = counts.bits(round(total_gain(run.phases))), len(run.lost())
    if not lost:
        return say("G puts the saving at about {bits}, and nothing is lost.", bits=saved)
    return say(
        "G puts the saving at about {bits}, with {lost} of the input's {symbols} lost.",
        bits=saved,
        lost=lost,
        symbols=counts.symbols(len(run.source)),
    )


def why_it_stops(look: Look, run: Compression) -> Rich:
    ranking = run.ranking
    if run.is_full():
        return say("The dictionary is full, so no motif can be added.")
    if len(run.scheme.alphabet) == 1 and not run.scheme.dictionary_size:
        return say(
            "With one letter, a symbol takes log 1 = 0 bits, so the formula finds nothing to save."
        )
    if not ranking.exact:
        return say("With no full search, no further gain was found.")
    if (lossy := ranking.too_lossy) and lossy.gain > 0:
        return say(
            "No candidate gains. {motif} would, but it loses {lost} of {symbols}, which is over "
            "the limit.",
            motif=named(look, lossy.pattern, 14),
            lost=lossy.on_gaps,
            symbols=counts.symbols(lossy.covered),
        )
    if not ranking.best:
        return say("No candidate is left that is allowed and occurs twice without overlap.")
    best = named(look, ranking.best[0].pattern, 14)
    if ranking.best[0].gain == 0:
        return say("The best candidate left, {motif}, saves just what it costs.", motif=best)
    return say("Even the best candidate left, {motif}, costs more than it saves.", motif=best)
