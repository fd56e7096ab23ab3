"""Under which context a symbol is counted, and whether it is changed."""

from collections.abc import Callable, Sequence

from repetend.engines.denoise.channel import Channel, Counts
from repetend.frames import Cell, Question, Scene
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look
from repetend.messages import say

from .drawing.counts import commonest
from .narration.decisions import expected_loss, why_not
from .narration.figures import figure


def which_context(look: Look, window: Sequence[str], scene: Scene) -> Question | None:
    k = len(window) // 2
    left, centre, after = list(window[:k]), window[k], list(window[k + 1 :])

    def form(*glyphs: str) -> Cell:
        return Cell(look.join(glyphs), "pattern")

    choices = [
        right(
            form(*left, "□", *after),
            say("A context is k = {k} on each side, without the symbol itself.", k=k),
        ),
        wrong(
            form(*left, centre, *after),
            say("The symbol itself is no part of its context. It is what gets counted."),
        ),
        wrong(
            form(*left, "□"),
            say("A context has two sides. DUDE may look ahead, because it has the whole text."),
        ),
        wrong(
            form(*after, "□", *left),
            say("The sides are not interchangeable: what comes before stays on the left."),
        ),
    ]
    return ask("context", say("Under which context is it counted?"), scene, choices)


def which_answer(
    channel: Channel, counts: Counts, z: int, symbol: Callable[[int], Cell], scene: Scene
) -> Question | None:
    answer, choices = channel.decide(counts, z), []
    for y in dict.fromkeys([z, answer, *commonest(counts, 3)]):
        label = (
            say("It stays {symbol}", symbol=symbol(y))
            if y == z
            else say("It becomes {symbol}", symbol=symbol(y))
        )
        if y == answer:
            loss = figure(expected_loss(channel, counts, z, y))
            why = say("That expects a loss of {loss}, and no answer expects less.", loss=loss)
            choices.append(right(label, why))
        else:
            choices.append(wrong(label, why_not(channel, counts, z, y)))
    return ask(f"changed: {answer != z}", say("What does DUDE answer here?"), scene, choices)
