"""Under which context a symbol is counted, whether it is changed, and what would save it."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace

from repetend.engines.denoise.channel import Channel, Counts
from repetend.frames import Cell, Question, Scene
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look
from repetend.messages import passage, say

from .narration.decisions import Decision, commonest, why_not, worth
from .narration.pictures import pixels
from .narration.weights import Weighing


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
            why = passage(worth(Decision(channel, counts, z), y), say("No answer does better."))
            choices.append(right(label, why))
        else:
            choices.append(wrong(label, why_not(channel, counts, z, y)))
    return ask(f"changed: {answer != z}", say("What does DUDE answer here?"), scene, choices)


def which_colours(weighing: Weighing, scene: Scene) -> Question | None:
    white, black = (replace(weighing, z=z) for z in (0, 1))
    outcomes = {
        (False, False): say("It keeps both colours"),
        (False, True): say("It turns the black ones white"),
        (True, False): say("It turns the white ones black"),
    }
    truth = white.changes, black.changes
    if truth not in outcomes or 0 in weighing.m:
        return None
    choices = [right(outcomes.pop(truth), _split(weighing))]
    for (whites, blacks), label in outcomes.items():
        choices.append(wrong(label, _split(white if whites else black if blacks else weighing)))
    return ask(
        f"colours: {weighing.changes}", say("What does DUDE do in this context?"), scene, choices
    )


def how_many(weighing: Weighing, scene: Scene) -> Question | None:
    """The fewest of the suspect colour that DUDE would trust, if it trusts many but not few."""
    z, others = weighing.z, weighing.m[1 - weighing.z]

    def with_count(count: int) -> Weighing:
        return replace(weighing, m=(others, count) if z else (count, others))

    if not (others and with_count(2).changes) or with_count(others).changes:
        return None
    least = bisect_left(range(others), True, 2, key=lambda count: not with_count(count).changes)
    flip = weighing.channel.exact_chance(1 - z, z)
    by_noise = int(others * flip / (1 - flip)) + 1
    counts = (least, by_noise, others + 1, 2 * least if others % 2 else by_noise // 2 + 1)
    choices = []
    for count in counts:
        why = _split(with_count(count))
        if count == least:
            choices.append(
                right(f"{count:,}", passage(why, say("With one fewer, it would not be.")))
            )
        else:
            more = say("But fewer would do.") if count > least else ""
            choices.append(wrong(f"{count:,}", passage(why, more)))
    prompt = say(
        "With the same {others}, how many of the other colour would DUDE need to see, at least, "
        "to trust them?",
        others=pixels(1 - z, others),
    )
    return ask("how many", prompt, scene, choices)


def _split(weighing: Weighing) -> str:
    return passage(
        say(
            "Of {seen}, an estimated {flipped} are flips and {real} are real.",
            seen=pixels(weighing.z, weighing.m[weighing.z]),
            flipped=weighing.written(weighing.flipped),
            real=weighing.written(weighing.real),
        ),
        say("That colour is changed.") if weighing.changes else say("That colour is trusted."),
    )
