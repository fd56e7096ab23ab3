"""Which cell two positions give, and which join keeps the quorum."""

from collections import defaultdict
from collections.abc import Sequence

from repetend.algorithms.extensible.matching import RIGHT, Link, links
from repetend.algorithms.extensible.miner import Event
from repetend.algorithms.extensible.patterns import DASH, Pattern, Rules, Spans, Text
from repetend.frames import Question, Scene
from repetend.kit.extensible import named
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look
from repetend.messages import say, say_n


def which_cell(look: Look, cell: Pattern, between: Sequence[str], scene: Scene) -> Question | None:
    (first, last), (dots,) = cell
    mistakes = {
        Pattern(cell.letters, (dots + 1,)): say_n(
            "Each symbol between the letters becomes one don't care, and {n} lies between them.",
            "Each symbol between the letters becomes one don't care, and {n} lie between them.",
            dots,
        ),
        Pattern((first, *between, last), (0,) * (dots + 1)): say(
            "A cell has only two letters. What lies between becomes don't cares."
        ),
        Pattern(cell.letters, (DASH,)): say(
            "The scan makes only rigid cells. Any dashes come later, by pooling them."
        ),
    }
    because = say_n(
        "Its two letters stay, and {n} symbol lies between them.",
        "Its two letters stay, and {n} symbols lie between them.",
        dots,
    )
    choices = [right(named(look, cell, 200), because)]
    choices += [wrong(named(look, pattern, 200), why) for pattern, why in mistakes.items()]
    return ask(f"cell: {dots}", say("Which cell do these two positions give?"), scene, choices)


def which_join(look: Look, event: Event, text: Text, rules: Rules, scene: Scene) -> Question | None:
    followed: dict[Link, Spans] = defaultdict(list)
    for first, last in event.spans:
        for link, ends in links(text, last, RIGHT, rules).items():
            followed[link] += [(first, end) for end in ends]
    choices = []
    for (gap, letter), spans in sorted(followed.items()):
        name = named(look, Pattern((event.pattern.letters[-1], letter), (gap,)), 200)
        kept = rules.support(spans)
        choices.append((right if kept >= rules.quorum else wrong)(name, _keeps(kept, rules)))
    can_grow = any(choice.right for choice in choices)
    if can_grow:
        why = say("At least one does. Look past the next letter too: a gap can hide what differs.")
        none = wrong(say("None"), why)
    elif rules.apart:
        none = right(say("None"), say("No join leaves enough occurrences that lie apart."))
    else:
        none = right(say("None"), say("No cell follows enough of its occurrences."))
    prompt = say("Joining which cell keeps the quorum of {quorum}?", quorum=rules.quorum)
    return ask(f"join: {can_grow}", prompt, scene, [none, *choices])


def _keeps(kept: int, rules: Rules) -> str:
    if rules.apart:
        return say_n(
            "The join has {n} occurrence apart, and the quorum is {quorum}.",
            "The join has {n} occurrences apart, and the quorum is {quorum}.",
            kept,
            quorum=rules.quorum,
        )
    if kept >= rules.quorum:
        return say("It follows {kept} of the starts, which makes the quorum.", kept=kept)
    return say(
        "It follows {kept} of the starts, and the quorum is {quorum}.",
        kept=kept,
        quorum=rules.quorum,
    )
