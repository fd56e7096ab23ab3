from collections import Counter
from itertools import groupby, pairwise
from typing import Any

from repetend.algorithms.sequitur.grammar import Bodies, bodies
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.kit.questions import letters
from repetend.kit.task import Task
from repetend.messages import passage, say, verbatim


def fault(text: str, rules: Any) -> str:
    """Any grammar that keeps the invariants is right."""
    if not (isinstance(rules, list) and rules and all(isinstance(body, list) for body in rules)):
        return say("The result must be a list of bodies, with S first, and each body a list.")
    items = [item for body in rules for item in body]
    if not all(
        isinstance(item, str) or (type(item) is int and 0 < item < len(rules)) for item in items
    ):
        return say("An item must be a letter, or the index of a rule other than S.")
    if any(isinstance(item, str) and len(item) != 1 for item in items):
        return say("Each terminal must be a single letter.")
    spelled = _spelled(rules, len(text) * 2 + 2)
    if spelled != text:
        if spelled is None:
            return say("The grammar spells far too much. Does a rule use itself?")
        is_overlap = len(spelled) > len(text) and _without_runs(spelled) == _without_runs(text)
        return passage(
            say("The grammar spells {text}.", text=repr(spelled)),
            say("An overlap was counted: in aaa, the two aa share a symbol.") if is_overlap else "",
        )
    uses = Counter(items)
    for number, body in enumerate(rules[1:], 1):
        if uses[number] == 0:
            return say("Rule {rule} is never used. Leave it out.", rule=number)
        if uses[number] == 1:
            return say("Rule {rule} is used only once. Put its body in its place.", rule=number)
        if len(body) < 2:
            return say(
                "Rule {rule} has fewer than two symbols. Reuse a rule whose whole body is the "
                "digram.",
                rule=number,
            )
    return _repeated(rules)


def _spelled(rules: Bodies, most: int) -> str | None:
    text, stack = "", rules[0][::-1]
    for _ in range(most * (len(rules) + 1)):
        if not stack:
            return text
        item = stack.pop()
        if isinstance(item, str):
            text += item
        else:
            stack += reversed(rules[item])
    return None


def _without_runs(text: str) -> list[str]:
    return [letter for letter, _ in groupby(text)]


def _repeated(rules: Bodies) -> str:
    first_at: dict[object, tuple[int, int]] = {}
    for number, body in enumerate(rules):
        for at, digram in enumerate(pairwise(body)):
            if first_at.setdefault(digram, (number, at)) not in ((number, at), (number, at - 1)):
                return say(
                    "The digram {digram} occurs twice without overlapping.",
                    digram=repr(list(digram)),
                )
    return ""


TASKS = (
    Task(
        title=say("Build a grammar"),
        function="sequitur",
        statement=(
            say(
                "Return a grammar that spells the text, as a list of bodies with S first. In a "
                "body, a "
                "letter stands for itself and a number for the rule with that index. For “abab”, "
                "return [[1, 1], ['a', 'b']]."
            ),
            say(
                "No digram may occur twice, unless the two overlap, and every rule but S must be "
                "used "
                "at least twice. Any such grammar passes, so you need not copy Sequitur's method "
                "or speed."
            ),
        ),
        starter=verbatim(
            "def sequitur(text):\n"
            '    """Return a list of bodies, with S first."""\n'
            "    rules = [list(text)]\n"
            "    return rules\n"
        ),
        hints=(
            say(
                "Write one function that finds a repeated digram and one that finds a rule used "
                "once. Mend what they find until both find nothing."
            ),
            say("In aaa the two aa overlap and are no repeat. In aaaa the first and the last are."),
            say(
                "If a repeated digram is the whole body of a rule, use that rule. Renumber the "
                "rules last."
            ),
        ),
        fixed=[
            (text,)
            for text in (
                "abab",
                "",
                "aaa",
                "abcabc",
                "abxabyab",
                "aaaaaa",
                "abbbabcbb",
                "abcdbcabcd",
            )
        ],
        invent=lambda dice: (letters(dice, dice.choice(["ab", "abc"]), dice.randint(4, 24)),),
        solve=lambda text: bodies(result_of(Sequitur().parse(text)).start),
        link=lambda text: {"text": text},
        fault=fault,
    ),
)
