"""The grammar as it stands when a question is asked, and as it will stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from repetend.algorithms.sequitur.by_hand import Grammar, Phrase, Place, on_paper, replaced, spelled
from repetend.algorithms.sequitur.grammar import Node
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import Cell, Rich, Scene, Tape
from repetend.kit.symbols import Look
from repetend.kit.view import columns_that_fit

from ..drawing.cells import place
from ..drawing.sheet import Boxed, cells, read_so_far, ruled, sheet

MOST_RULES = 5
LONGEST_READ = 100
SPLIT = 0.66


@dataclass(frozen=True)
class Moment:
    look: Look
    read: Sequence[str]
    grammar: Grammar
    pair: Place
    twin: Place | None

    def digram_at(self, where: Place) -> Phrase:
        return self.grammar[where[0]][where[1] : where[1] + 2]

    @property
    def digram(self) -> Phrase:
        return self.digram_at(self.pair)

    @property
    def shown(self) -> list[Cell]:
        return cells(self.look, self.digram)

    @property
    def both(self) -> list[Place]:
        return [self.twin, self.pair] if self.twin else [self.pair]

    @property
    def overlaps(self) -> bool:
        return self.twin == (self.pair[0], self.pair[1] - 1)

    @property
    def is_growing(self) -> bool:
        """A rule that has already grown takes one more letter, in just the same way."""
        first, second = self.digram
        return isinstance(first, int) and len(self.grammar[first]) > 2 and isinstance(second, str)

    def with_both_replaced(self, rule: int) -> Grammar:
        return replaced(self.grammar, self.both, 2, (rule,)) | {rule: self.digram}

    def sheet(self, boxed: Sequence[Place]) -> Tape:
        return ruled(sheet(self.look, self.grammar, [Boxed(where, 2) for where in boxed]))

    def scene(self, sentence: Rich, tape: Tape, under: Tape | None = None) -> Scene:
        return Scene(sentence, [tape, under or read_so_far(self.look, self.read)], split=SPLIT)


def moment_of(
    look: Look, text: Sequence[str], parser: Sequitur, pair: Node, twin: Node | None
) -> Moment | None:
    """None if the grammar is too large to be drawn whole, or a broken run has spoilt it."""
    if len(parser.rules) > MOST_RULES or parser.start.length > LONGEST_READ:
        return None
    read = text[: parser.start.length]
    room = columns_that_fit(read, len(read))
    if any(list(islice(rule, room, room + 1)) for rule in (parser.start, *parser.rules.values())):
        return None
    grammar = on_paper(parser)
    if spelled(grammar, grammar[0]) != list(read):
        return None
    return Moment(look, read, grammar, _place(pair), _place(twin) if twin else None)


def _place(node: Node) -> Place:
    rule, position = place(node)
    assert rule
    assert position is not None
    return rule.number, position
