"""The grammar, for the command line and the API."""

from collections.abc import Iterator, Sequence

from ...algorithms.sequitur.grammar import Bodies
from ...algorithms.sequitur.tuned import grammar_of
from ...algorithms.work import Work
from ...frames import Cell, Rich
from ...inputs import Text
from ..kit.lesson import Report
from ..kit.options import Settings
from ..kit.prose import counted
from ..kit.symbols import Look


def report(text: Text, _: Settings) -> Work[Report]:
    rules = yield from grammar_of(text.symbols)
    size = sum(map(len, rules))
    return Report(
        headline=f"S and {counted(len(rules) - 1, 'other rule')}: "
        f"{counted(size, 'symbol')} for an input of {len(text.symbols):,}.",
        count=len(rules) - 1,
        facts={"size": size},
        lists=lambda: {"rules": rules},
        lines=lambda: _lines(Look(text.unit), rules),
        table=lambda: _table(Look(text.unit), rules),
    )


def _lines(look: Look, rules: Bodies) -> Iterator[str]:
    for number, body in enumerate(rules):
        items = (f"<{item}>" if isinstance(item, int) else f"[{look.glyph(item)}]" for item in body)
        yield " ".join([f"<{number}>" if number else "S", "→", *items])


def _table(look: Look, rules: Bodies) -> Iterator[Sequence[Rich]]:
    in_a_row = 6 if look.unit == "words" else 20
    for number, body in enumerate(rules):
        cells = [
            (Cell(str(item), "rule") if isinstance(item, int) else Cell(look.glyph(item)), " ")
            for item in body
        ]
        yield [Cell(str(number), "rule") if number else "S", "→", cells[:in_a_row]]
        yield from (
            ["", "", cells[at : at + in_a_row]] for at in range(in_a_row, len(cells), in_a_row)
        )
