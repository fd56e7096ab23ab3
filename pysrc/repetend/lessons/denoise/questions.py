"""Under which context a symbol is counted, and whether it is changed."""

from collections.abc import Callable, Sequence

from repetend.engines.denoise.channel import Channel, Counts
from repetend.frames import Cell, Question, Scene
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look

from .base import figure


def which_context(look: Look, window: Sequence[str], scene: Scene) -> Question | None:
    k = len(window) // 2
    left, centre, after = list(window[:k]), window[k], list(window[k + 1 :])

    def form(*glyphs: str) -> Cell:
        return Cell(look.join(glyphs), "pattern")

    choices = [
        right(
            form(*left, "□", *after),
            f"A context is k = {k} on each side, without the symbol itself.",
        ),
        wrong(
            form(*left, centre, *after),
            "The symbol itself is no part of its context. It is what gets counted.",
        ),
        wrong(
            form(*left, "□"),
            "A context has two sides. DUDE may look ahead, because it has the whole text.",
        ),
        wrong(
            form(*after, "□", *left),
            "The sides are not interchangeable: what comes before stays on the left.",
        ),
    ]
    return ask("context", "Under which context is it counted?", scene, choices)


def which_answer(
    channel: Channel,
    counts: Counts,
    z: int,
    rivals: Sequence[int],
    symbol: Callable[[int], Cell],
    scene: Scene,
) -> Question | None:
    answer = channel.decide(counts, z)

    def loss(y: int) -> str:
        return figure(channel.risk(counts, z, y), channel.risk_scale * counts[z])

    choices = []
    for y in dict.fromkeys([z, answer, *rivals]):
        label = ("It stays " if y == z else "It becomes ", symbol(y))
        slip = (
            "What we see counts for much, but here it is too rare."
            if y == z
            else "Being commoner is not enough, since noise is rare."
        )
        why = f"That expects a loss of {loss(y)}, and the best answer {loss(answer)}. {slip}"
        choices.append(
            right(label, f"That expects a loss of {loss(y)}, and no answer expects less.")
            if y == answer
            else wrong(label, why)
        )
    return ask(f"changed: {answer != z}", "What does DUDE answer here?", scene, choices)
