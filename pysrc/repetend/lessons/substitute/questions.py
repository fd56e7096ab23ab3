"""Which motif gains most, and what it loses."""

from repetend.engines.extensible.patterns import DASH
from repetend.engines.substitute.gain import Candidate
from repetend.engines.substitute.ranking import Ranking
from repetend.frames import Question, Rich, Scene
from repetend.kit.prose import times
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look
from repetend.lessons.extensible.drawing import named


def which_motif(look: Look, ranking: Ranking, scene: Scene) -> Question | None:
    best = ranking.best[0]

    def label(motif: Candidate) -> Rich:
        return named(look, motif.pattern, 22), f", {times(len(motif.kept))}"

    def gains(motif: Candidate) -> str:
        return f"It covers {motif.covered:,} symbols and gains {motif.gain:,.2f} bits".replace(
            "-", "−"
        )

    lesser = [motif for motif in ranking.best if motif.gain < best.gain]
    tempting = {
        "Each occurrence costs a position, so the commonest need not win.": max(
            lesser, key=lambda motif: len(motif.kept), default=None
        ),
        "Length pays only if the motif also recurs often.": max(
            lesser, key=lambda motif: motif.pattern.size(), default=None
        ),
        "Another motif covers more for its cost.": next(iter(lesser), None),
    }
    choices = [
        right(label(motif), f"{gains(motif)}, and none gains more.")
        for motif in ranking.best
        if motif.gain == best.gain
    ]
    choices += [
        wrong(label(motif), f"{gains(motif)}, against {best.gain:,.2f}. {why}")
        for why, motif in tempting.items()
        if motif
    ]
    if lossy := ranking.too_lossy:
        choices.append(
            wrong(
                label(lossy),
                f"It would lose {float(lossy.loss):.0%} of what it covers, which is over "
                "the limit.",
            )
        )
    return ask("gain", "Which of these motifs gains most, within the loss limit?", scene, choices)


def how_much_in_gaps(motif: Candidate, scene: Scene) -> Question | None:
    f, pattern = len(motif.kept), motif.pattern
    marks = pattern.size() - len(pattern.letters)
    choices = [
        right(
            f"{motif.on_gaps:,}",
            f"Its {f:,} occurrences cover {motif.covered:,} symbols, and all but "
            f"{motif.on_gaps:,} are letters of the motif.",
        ),
        wrong(f"{f * marks:,}", "A dash can hide more than one symbol."),
        wrong(f"{marks:,}", "Every occurrence has symbols of its own under the gaps."),
        wrong(f"{motif.covered:,}", "That is all that it covers. Its letters are sent, once."),
        wrong("0", "What lies under a dot or a dash is no part of the motif."),
    ]
    case = "dash" if DASH in pattern.gaps else "dots" if marks else "solid"
    return ask(
        f"gaps: {case}", "In all its occurrences, how many symbols fall under gaps?", scene, choices
    )
