"""Which motif gains most, and what it loses."""

from repetend.algorithms.extensible.patterns import DASH
from repetend.algorithms.substitute.gain import Candidate
from repetend.algorithms.substitute.ranking import Ranking
from repetend.frames import Question, Rich, Scene
from repetend.kit import counts
from repetend.kit.extensible import named
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look
from repetend.messages import passage, say


def which_motif(look: Look, ranking: Ranking, scene: Scene) -> Question | None:
    best = ranking.best[0]

    def label(motif: Candidate) -> Rich:
        name = named(look, motif.pattern, 22)
        return say("{motif}, {times}", motif=name, times=counts.times(len(motif.kept)))

    def wins(motif: Candidate) -> str:
        return say(
            "It covers {symbols} and gains {gain:,.2f} bits, and no allowed choice gains more.",
            symbols=counts.symbols(motif.covered),
            gain=motif.gain,
        )

    def loses(motif: Candidate) -> str:
        return say(
            "It covers {symbols} and gains {gain:,.2f} bits, against {best:,.2f}.",
            symbols=counts.symbols(motif.covered),
            gain=motif.gain,
            best=best.gain,
        )

    lesser = [motif for motif in ranking.best if motif.gain < best.gain]
    commonest = max(lesser, key=lambda motif: len(motif.kept), default=None)
    longest = max(lesser, key=lambda motif: motif.pattern.size(), default=None)
    tempting = [
        (commonest, say("Each occurrence has a cost, so the commonest need not win.")),
        (longest, say("Length pays only if the motif also recurs often.")),
        (next(iter(lesser), None), say("Another motif saves more, once its cost is paid.")),
    ]
    choices = [
        right(label(motif), wins(motif)) for motif in ranking.best if motif.gain == best.gain
    ]
    choices += [wrong(label(motif), passage(loses(motif), why)) for motif, why in tempting if motif]
    if lossy := ranking.too_lossy:
        why = say(
            "It would lose {lost} of the {symbols} that it covers, which is over the limit.",
            lost=lossy.on_gaps,
            symbols=counts.symbols(lossy.covered),
        )
        choices.append(wrong(label(lossy), why))
    return ask(
        "gain", say("Which of these motifs gains most, within the loss limit?"), scene, choices
    )


def how_much_in_gaps(motif: Candidate, scene: Scene) -> Question | None:
    f, pattern = len(motif.kept), motif.pattern
    marks = pattern.size() - len(pattern.letters)
    if marks:
        because = say(
            "Its {kept} occurrences cover {symbols}, and all but {hidden} are letters of the "
            "motif.",
            kept=f,
            symbols=counts.symbols(motif.covered),
            hidden=motif.on_gaps,
        )
    else:
        because = say("The motif has no gap, so all that it covers are its own letters.")
    choices = [
        right(f"{motif.on_gaps:,}", because),
        wrong(f"{f * marks:,}", say("A dash can hide more than one symbol.")),
        wrong(f"{marks:,}", say("Every occurrence has symbols of its own under the gaps.")),
        wrong(f"{motif.covered:,}", say("That is all that it covers. Its letters are sent, once.")),
        wrong("0", say("What lies under a don't care or a dash is no part of the motif.")),
    ]
    case = "dash" if DASH in pattern.gaps else "dots" if marks else "solid"
    prompt = say("In all its occurrences, how many symbols fall under gaps?")
    return ask(f"gaps: {case}", prompt, scene, choices)
