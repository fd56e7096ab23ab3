"""The grammar, for the command line."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from repetend.algorithms.sequitur.grammar import Rule
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.engines.sequitur.ropes import Ropes, numbered, ropes_of
from repetend.engines.work import Work
from repetend.frames import Cell, Rich
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.options import Settings
from repetend.kit.report import Best, Report, shortened
from repetend.kit.symbols import Look
from repetend.messages import say, say_n

from .chapters.explore import Rules

Numbered = Mapping[int, Sequence[str | int]]


def report(text: Text, _: Settings) -> Work[Report]:
    ropes = yield from ropes_of(text.symbols)
    best = Best(say("The most striking rules:"), lambda: _striking(text, ropes))
    return replace(_report(text, dict(enumerate(numbered(ropes)))), best=best)


def as_narrated(text: Text, parser: Sequitur, caveat: str) -> Report:
    """Each rule keeps the number that it was made with."""
    rules = {
        rule.number: [
            node.symbol.number if isinstance(node.symbol, Rule) else node.symbol for node in rule
        ]
        for rule in (parser.start, *parser.rules.values())
    }
    return replace(_report(text, rules), caveat=caveat)


def _report(text: Text, rules: Numbered) -> Report:
    size = sum(map(len, rules.values()))
    return Report(
        headline=say_n(
            "S and {n} other rule: {size} for an input of {read}.",
            "S and {n} other rules: {size} for an input of {read}.",
            len(rules) - 1,
            size=counts.symbols(size),
            read=len(text.symbols),
        ),
        count=len(rules) - 1,
        facts={"size": size},
        lists=lambda: {"rules": list(rules.values())},
        lines=lambda: _lines(Look(text.unit), rules),
        table=lambda: _table(Look(text.unit), rules),
    )


def _striking(text: Text, ropes: Ropes) -> Iterator[str]:
    """In Explore's order, with the numbers that the whole grammar is printed with."""
    rules, printed = Rules(text, ropes), list(ropes.rules())
    for rule in rules.orders["striking"].ranking:
        yield say(
            "<{rule}>  “{text}”, used {times}",
            rule=str(printed.index(len(ropes.terminals) + rules.numbers[rule])),
            text=shortened(rules.names[rule]),
            times=counts.times(len(rules.starts[rule])),
        )


def _lines(look: Look, rules: Numbered) -> Iterator[str]:
    for number, body in rules.items():
        items = (f"<{item}>" if isinstance(item, int) else f"[{look.glyph(item)}]" for item in body)
        yield " ".join([f"<{number}>" if number else "S", "→", *items])


def _table(look: Look, rules: Numbered) -> Iterator[Sequence[Rich]]:
    in_a_row = 6 if look.unit == "words" else 20
    for number, body in rules.items():
        cells = [
            (Cell(str(item), "rule") if isinstance(item, int) else Cell(look.glyph(item)), " ")
            for item in body
        ]
        yield [Cell(str(number), "rule") if number else "S", "→", cells[:in_a_row]]
        yield from (
            ["", "", cells[at : at + in_a_row]] for at in range(in_a_row, len(cells), in_a_row)
        )
