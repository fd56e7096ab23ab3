from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from repetend.algorithms.sequitur.grammar import Bodies, bodies, lengths
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.frames import Box, Edge, Placed, Span, Tape, Track
from repetend.kit.comparison import LOOK, Side, extent, on_each_side, spelled
from repetend.kit.questions import letters
from repetend.kit.task import Task
from repetend.messages import passage, say, verbatim

from .drawing.cells import rule_cell

Place = tuple[int, int]  # a rule, and a position in its body


def _misshapen(rules: Any) -> str:
    if not (isinstance(rules, list) and rules and all(isinstance(body, list) for body in rules)):
        return say("The result must be a list of bodies, with S first, and each body a list.")
    items = [item for body in rules for item in body]
    if not all(
        isinstance(item, str) or (type(item) is int and 0 < item < len(rules)) for item in items
    ):
        return say("An item must be a letter, or the index of a rule other than S.")
    if any(isinstance(item, str) and len(item) != 1 for item in items):
        return say("Each terminal must be a single letter.")
    return ""


def fault(text: str, rules: Any) -> str:
    """Any grammar that keeps the invariants is right."""
    if misshapen := _misshapen(rules):
        return misshapen
    spelt = _spelled(rules, len(text) * 2 + 2)
    if spelt != text:
        if spelt is None:
            return say("The grammar spells far too much. Does a rule use itself?")
        is_overlap = len(spelt) > len(text) and _without_runs(spelt) == _without_runs(text)
        return passage(
            say("The grammar spells {text}.", text=repr(spelt)),
            say("An overlap was counted: in aaa, the two aa share a symbol.") if is_overlap else "",
        )
    uses = Counter(item for body in rules for item in body)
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
    if twins := _twins(rules):
        number, at = twins[0]
        digram = repr(rules[number][at : at + 2])
        return say("The digram {digram} occurs twice without overlapping.", digram=digram)
    return ""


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


def _twins(rules: Bodies) -> list[Place]:
    """The two places of the first digram that is repeated."""
    first_at: dict[object, Place] = {}
    for number, body in enumerate(rules):
        for at, digram in enumerate(pairwise(body)):
            if first_at.setdefault(digram, (number, at)) not in ((number, at), (number, at - 1)):
                return [first_at[digram], (number, at)]
    return []


class Use(NamedTuple):
    """An item of a body, over the part of the text that it spells."""

    place: Place
    item: str | int
    depth: int
    columns: range
    parent: str

    @property
    def id(self) -> str:
        is_inner_letter = self.depth and isinstance(self.item, str)
        return f"{'spelt' if is_inner_letter else self.depth}/{self.columns.start}"


def _uses(rules: Bodies, number: int, start: int, above: Use | None) -> Iterator[Use]:
    depth, parent = (above.depth + 1, above.id) if above else (0, "")
    for at, item in enumerate(rules[number]):
        size = 1 if isinstance(item, str) else lengths(rules)[item]
        use = Use((number, at), item, depth, range(start, start + size), parent)
        yield use
        if isinstance(item, int):
            yield from _uses(rules, item, start, use)
        start += size


def _faulty(rules: Bodies, uses: list[Use]) -> tuple[list[tuple[Use, Use]], str]:
    """The first and last item of each stretch that breaks an invariant, and what is wrong."""
    counts = Counter(item for body in rules for item in body)
    for number, body in enumerate(rules[1:], 1):
        if not counts[number]:
            return [], say("Rule {rule} is never used, so it is not drawn.", rule=number)
        if counts[number] == 1 or len(body) < 2:
            framed = [(use, use) for use in uses if use.item == number]
            return framed, say("The framed rule is not worth having.")
    firsts = {use.place: use for use in reversed(uses)}
    framed = [(firsts[number, at], firsts[number, at + 1]) for number, at in _twins(rules)]
    return framed, say("The framed digram is repeated.")


@on_each_side
def draw(side: Side, text: str) -> Tape:
    """The lesson's hierarchy. It is made from the bodies, since they may not be a true grammar."""
    rules = side.result
    spelt = _spelled(rules, len(text) * 2 + 2)
    if _misshapen(rules) or spelt is None or not all(rules[1:]):
        raise ValueError(rules)
    uses = list(_uses(rules, 0, 0, None))
    drawn = [use for use in uses if not use.depth or isinstance(use.item, int)]
    levels = 1 + max((use.depth for use in drawn), default=0)
    tracks = [
        Track("" if depth else say("Rule S"), [_placed(use) for use in drawn if use.depth == depth])
        for depth in range(levels)
    ]
    tracks.append(Track(say("S spells"), spelled("spelt", spelt)))
    edges = [Edge(use.parent, use.id) for use in uses if use.parent]
    edges += [Edge(u.id, f"spelt/{u.columns.start}") for u in drawn if isinstance(u.item, str)]
    if side.is_expected:
        spans, note = [], say("One of the right answers.")
    elif spelt != text:
        odd = [at for at in range(max(len(spelt), len(text))) if spelt[at:][:1] != text[at:][:1]]
        spans, note = [Span(levels, at, at, 2) for at in odd], say("It does not spell the input.")
        tracks[-1] = replace(tracks[-1], label=side.signed(say("S spells")))
        tracks.append(Track(say("Input"), spelled("input", text)))
    else:
        framed, note = _faulty(rules, uses)
        spans = [
            Span(
                one.depth if one in drawn and other in drawn else levels,
                one.columns[0],
                other.columns[-1],
            )
            for one, other in framed
        ]
    return Tape(
        title=side.title,
        note=note,
        tracks=tracks,
        columns=extent(tracks),
        edges=edges,
        boxes=[Box(f"odd{at}", span, "bad") for at, span in enumerate(spans)],
        empty=say("The text is empty."),
    )


def _placed(use: Use) -> Placed:
    cell = LOOK.cell(use.item) if isinstance(use.item, str) else rule_cell(use.item)
    return Placed(use.id, cell, use.columns.start, len(use.columns))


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
        draw=draw,
        fault=fault,
    ),
)
