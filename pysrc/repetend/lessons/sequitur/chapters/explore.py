"""The chapter that shows the rules of a whole text."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate

from repetend.algorithms.sequitur.parser import Sequitur
from repetend.engines.sequitur.ropes import Ropes, ropes_of
from repetend.engines.sequitur.spelling import Coded, lengths_of, starts_of
from repetend.engines.work import Work
from repetend.frames import Link, Rich
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.chapter import Algorithm
from repetend.kit.explore import Explorer, Findings, Order, Place
from repetend.kit.explore.phrases import Cut, Reader, SameLength
from repetend.kit.symbols import Look
from repetend.kit.tunes import notes_in, tune_of
from repetend.kit.view import watching
from repetend.messages import passage, say, say_n

from ..drawing.cells import rule_cell
from ..examples import REAL_EXAMPLES


class Explore(Explorer):
    about = (
        say(
            "What does the grammar find in a whole book or tune? Each row is one rule. Choose it "
            "to read its uses, and watch for names and set phrases, which Sequitur finds without "
            "knowing the language."
        ),
        say(
            "“Most striking” compares a rule's uses with the number that its symbols would give if "
            "they fell at random. It then favours rules that are used often and are short, so that "
            "a name can beat a long passage that comes only twice."
        ),
    )
    examples = REAL_EXAMPLES

    def algorithm(self) -> Algorithm[object]:
        return Sequitur().parse

    def steps(self) -> Work[Findings]:
        return Rules(self.input, (yield from ropes_of(self.text)))


class Rules(Findings):
    overview_note = say("An arc joins two uses of a rule. The strip is darker where more repeats.")

    def __init__(self, text: Text, ropes: Ropes) -> None:
        bodies, first = ropes.rules(), len(ropes.terminals)
        lengths = lengths_of(bodies, first)
        starts = starts_of(bodies, lengths, first)
        codes = sorted(bodies)[1:]
        self.numbers = [code - first for code in codes]  # as the steps number them
        self.lengths = [lengths[code] for code in codes]
        self.starts = [starts[code] for code in codes]
        result_of = {code: result for result, code in enumerate(codes)}
        top = bodies[first]
        offsets = [0, *accumulate(map(lengths.__getitem__, top))][:-1]
        self.cut = Cut(text, offsets, list(map(result_of.get, top)))
        self.tune = tune_of(text.symbols, text.unit)
        self.head = (
            say("Spells"),
            say("Words") if text.unit == "words" else say("Length"),
            say("Uses"),
        )
        reader = Reader(text.symbols, Look(text.unit))
        names = [
            reader.name(at[0], size) for at, size in zip(self.starts, self.lengths, strict=True)
        ]
        surprises = _surprises(text, ropes.terminals, bodies, lengths)
        super().__init__(text, names, self.ordered(text, [surprises[code] for code in codes]))

    def ordered(self, text: Text, surprises: Sequence[float]) -> dict[str, Order]:
        """A rule is striking if it is used far more often than its symbols would meet by chance.

        Dividing by a power of its length keeps a name beside a long passage that comes twice.
        """
        uses, power = list(map(len, self.starts)), 0.75 if text.unit == "words" else 0.5
        rules = list(zip(uses, self.lengths, surprises, strict=True))
        scores = {
            "striking": [
                round(
                    math.log2(n) * (math.log2(n / len(text.symbols)) + bits) / (size - 1) ** power,
                    6,
                )
                for n, size, bits in rules
            ],
            "saving": [(n - 1) * (size - 1) for n, size, _ in rules],
            "length": self.lengths,
            "uses": uses,
        }
        labels = say("Most striking"), say("Most saved"), say("Longest"), say("Most used")
        return {
            name: Order(label, sorted(range(len(uses)), key=score.__getitem__, reverse=True))
            for (name, score), label in zip(scores.items(), labels, strict=True)
        }

    def counted(self, results: int) -> str:
        return say_n("{n} rule", "{n} rules", results)

    def figures(self, result: int) -> Sequence[int]:
        return self.lengths[result], len(self.starts[result])

    def places(self, result: int, lane: int) -> Sequence[Place]:
        return SameLength(self.starts[result], self.lengths[result])

    def repeated(self, lane: int, first: int, stop: int) -> float:
        return self.cut.repeated(first, stop)

    def stretches(self, lane: int, first: int, stop: int) -> Iterable[tuple[Place, int]]:
        return self.cut.stretches(first, stop)

    def sound(self, result: int) -> Sequence[int]:
        return notes_in(self.tune, *self.places(result, 0)[0])

    def sentence(self, result: int) -> Rich:
        uses, occurrences = (
            len(self.starts[result]),
            self.cut.occurrences(*self.places(result, 0)[0]),
        )
        found = say(
            "Rule {rule} spells {text}. It is used {times}, counting uses inside other rules.",
            rule=rule_cell(self.numbers[result]),
            text=self.cell(result, 36, "focus"),
            times=counts.times(uses),
        )
        if occurrences == uses:
            return passage(found, say("That is as often as its text occurs."))
        more = say_n(
            "Its text occurs {times}, but the grammar cuts {n} of those differently.",
            "Its text occurs {times}, but the grammar cuts {n} of those differently.",
            occurrences - uses,
            times=counts.times(occurrences),
        )
        return passage(found, more)

    def nothing_found(self) -> Rich:
        return say("There is no rule: no digram occurs twice without overlapping.")

    def actions(self, result: int) -> Sequence[Link]:
        watch = Link(say("Watch this being made"), watching(self.numbers[result], "parse"))
        return [watch, Link(say("Hear it"), {}, self.sound(result))] if self.tune else [watch]


def _surprises(
    text: Text, terminals: Sequence[str], bodies: Coded, lengths: Iterable[int]
) -> dict[int, float]:
    """For each symbol, the bits of what it spells if the terminals fell by chance."""
    tally = Counter(text.symbols)
    bits = {code: math.log2(len(text.symbols) / tally[item]) for code, item in enumerate(terminals)}
    for symbol in lengths:
        if symbol > len(terminals):
            bits[symbol] = math.fsum(map(bits.__getitem__, bodies[symbol]))
    return bits
