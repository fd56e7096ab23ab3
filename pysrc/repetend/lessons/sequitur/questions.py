"""What Sequitur does with a new digram, and what that does to the use counts."""

from collections.abc import Callable

from ...algorithms.sequitur import events
from ...algorithms.sequitur.grammar import Rule
from ...algorithms.sequitur.parser import Sequitur
from ...frames import Question, Rich, Scene
from ..kit.prose import times
from ..kit.questions import ask, right, wrong
from ..kit.symbols import Look
from .cells import Focus, cell, digram, where

Draw = Callable[[Focus, Rich], Scene]
FATES = {
    "add": ("It is added to the index", "Only a digram that is not in the index is added."),
    "overlap": (
        "It is left alone",
        "Only a digram that shares a symbol with its twin is left alone.",
    ),
    "reuse": (
        "An existing rule replaces it",
        "A rule is reused only if the twin is its whole body.",
    ),
    "make": (
        "A new rule is made for it",
        "A new rule needs a separate twin that is not a whole rule.",
    ),
}


def fate_of_digram(
    look: Look, parser: Sequitur, event: events.LookedUp, draw: Draw
) -> Question | None:
    pair, twin = event.pair, event.twin
    if twin is None and parser.start.length % 3:  # Most digrams are new, so ask about only some.
        return None
    fate = "add"
    reason: Rich = "It occurs nowhere else in the grammar."
    if twin and parser.overlap(pair, twin):
        fate, reason = (
            "overlap",
            "It shares a symbol with its twin, so they cannot both be replaced.",
        )
    elif twin and parser.is_whole_rule(twin):
        fate, reason = "reuse", ("It is the whole body of rule ", cell(look, twin.prev.symbol), ".")
    elif twin:
        fate, reason = (
            "make",
            (
                "It also occurs ",
                where(look, twin),
                ", apart from this one and not as a whole rule.",
            ),
        )
    choices = [
        right(label, reason) if name == fate else wrong(label, (f"{rule} ", reason))
        for name, (label, rule) in FATES.items()
    ]
    scene = draw(Focus(pair), ("The grammar has a new digram, ", digram(look, pair), "."))
    return ask(f"digram: {fate}", "What happens to this digram?", scene, choices)


def uses_afterwards(look: Look, event: events.Made, draw: Draw) -> Question | None:
    inner = next((symbol for symbol in event.pair.digram() if isinstance(symbol, Rule)), None)
    if inner is None:
        return None
    each, name = event.pair.digram().count(inner), cell(look, inner)
    after = inner.uses - 2 * each
    fate = " A rule that is used once is then inlined." * (after == 1)
    choices = [
        right(times(after), f"Both places lose it, and the new rule's body keeps it.{fate}"),
        wrong(
            times(after + each),
            "That replaces only one of the two places. The new rule goes into both.",
        ),
        wrong(
            times(inner.uses),
            "Uses inside the new rule count once, however often that rule is used.",
        ),
        wrong(times(after - each), "The new rule's body still uses it."),
    ]
    sentence = (
        "Rule ",
        cell(look, event.rule),
        " has just been made, and will replace both ",
        digram(look, event.pair),
        ".",
    )
    prompt = ("After both are replaced, how often is ", name, " used in the grammar?")
    return ask(
        f"uses: {min(after, 2)}", prompt, draw(Focus(event.pair, event.twin), sentence), choices
    )
