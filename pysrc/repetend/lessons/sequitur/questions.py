"""What Sequitur does with a new digram, and what that does to the use counts."""

from collections.abc import Callable

from repetend.algorithms.sequitur import events
from repetend.algorithms.sequitur.grammar import Rule
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import Question, Rich, Scene
from repetend.kit.counts import times
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look
from repetend.messages import passage, say

from .drawing.cells import Focus, cell, digram, where

Draw = Callable[[Focus, Rich], Scene]
FATES = {
    "add": (
        say("It is added to the index"),
        say("Only a digram that is not in the index is added."),
    ),
    "overlap": (
        say("It is left alone"),
        say("Only a digram that shares a symbol with its twin is left alone."),
    ),
    "reuse": (
        say("An existing rule replaces it"),
        say("A rule is reused only if the twin is its whole body."),
    ),
    "make": (
        say("A new rule is made for it"),
        say("A new rule needs a separate twin that is not a whole rule."),
    ),
}


def fate_of_digram(
    look: Look, parser: Sequitur, event: events.LookedUp, draw: Draw
) -> Question | None:
    pair, twin = event.pair, event.twin
    if twin is None and parser.start.length % 3:  # Most digrams are new, so ask about only some.
        return None
    fate = "add"
    reason: Rich = say("It occurs nowhere else in the grammar.")
    if twin and parser.overlap(pair, twin):
        fate, reason = (
            "overlap",
            say("It shares a symbol with its twin, so they cannot both be replaced."),
        )
    elif twin and (whole := parser.whole_rule(twin)):
        fate, reason = "reuse", say("It is the whole body of rule {rule}.", rule=cell(look, whole))
    elif twin:
        fate = "make"
        reason = say(
            "It also occurs {place}, apart from this one and not as a whole rule.",
            place=where(look, twin),
        )
    choices = [
        right(label, reason) if name == fate else wrong(label, passage(rule, reason))
        for name, (label, rule) in FATES.items()
    ]
    scene = draw(
        Focus(pair), say("The grammar has a new digram, {digram}.", digram=digram(look, pair))
    )
    return ask(f"digram: {fate}", say("What happens to this digram?"), scene, choices)


def uses_afterwards(look: Look, event: events.Made, draw: Draw) -> Question | None:
    inner = next((symbol for symbol in event.pair.digram() if isinstance(symbol, Rule)), None)
    if inner is None:
        return None
    each, name = event.pair.digram().count(inner), cell(look, inner)
    after = inner.uses - 2 * each
    fate = say("A rule that is used once is then inlined.") if after == 1 else ""
    choices = [
        right(
            times(after),
            passage(say("Both places lose it, and the new rule's body keeps it."), fate),
        ),
        wrong(
            times(after + each),
            say("That replaces only one of the two places. The new rule goes into both."),
        ),
        wrong(
            times(inner.uses),
            say("Uses inside the new rule count once, however often that rule is used."),
        ),
        wrong(times(after - each), say("The new rule's body still uses it.")),
    ]
    sentence = say(
        "Rule {rule} has just been made, and will replace both {digram}.",
        rule=cell(look, event.rule),
        digram=digram(look, event.pair),
    )
    prompt = say("After both are replaced, how often is {rule} used in the grammar?", rule=name)
    return ask(
        f"uses: {min(after, 2)}", prompt, draw(Focus(event.pair, event.twin), sentence), choices
    )
