"""The chapter that shows the pointers of a whole text."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from repetend.algorithms.pointers.encoder import Pointer, Token, encode, size_of
from repetend.engines.pointers.search import tokens_of
from repetend.engines.work import Work
from repetend.frames import Link, Rich
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.chapter import Algorithm
from repetend.kit.explore import Explorer, Findings, Order, Place
from repetend.kit.explore.phrases import Cut, Reader
from repetend.kit.symbols import Look
from repetend.kit.tunes import notes_in, tune_of
from repetend.kit.view import watching
from repetend.messages import passage, say, say_n

from ..examples import REAL_EXAMPLES
from ..options import MIN_LENGTH


class Explore(Explorer):
    about = (
        say(
            "Where does a long text copy itself? Each row is one pointer. Choose it to see the "
            "copied stretch in both its places. Watch the arcs: a short one is a phrase said again "
            "at once, and a long one reaches back to a much earlier passage."
        ),
    )
    options = (MIN_LENGTH,)
    examples = REAL_EXAMPLES

    def algorithm(self) -> Algorithm[object]:
        return encode

    def steps(self) -> Work[Findings]:
        b = self.settings[MIN_LENGTH]
        return Pointers(self.input, (yield from tokens_of(self.text, b)), b)


class Pointers(Findings):
    head = say("Copied text"), say("Length"), say("Distance")
    overview_note = say(
        "An arc joins a long pointer to its copy. The strip is darker where more repeats."
    )

    def __init__(self, text: Text, tokens: Sequence[Token], b: int) -> None:
        offsets = [0, *accumulate(map(size_of, tokens))][:-1]
        self.pointers: list[Pointer] = []
        self.positions: list[int] = []
        results: list[int | None] = []
        for token, position in zip(tokens, offsets, strict=True):
            results.append(len(self.pointers) if isinstance(token, Pointer) else None)
            if isinstance(token, Pointer):
                self.pointers.append(token)
                self.positions.append(position)
        self.b, self.cut = b, Cut(text, offsets, results)
        self.tune = tune_of(text.symbols, text.unit)
        lengths, distances = [x.length for x in self.pointers], [x.distance for x in self.pointers]
        every = range(len(lengths))
        orders = {
            "length": Order(say("Longest"), sorted(every, key=lengths.__getitem__, reverse=True)),
            "distance": Order(
                say("Farthest"), sorted(every, key=distances.__getitem__, reverse=True)
            ),
            "position": Order(say("In order"), every),
        }
        reader = Reader(text.symbols, Look(text.unit))
        super().__init__(text, list(map(reader.name, self.positions, lengths)), orders)

    def counted(self, results: int) -> str:
        return say_n("{n} pointer", "{n} pointers", results)

    def figures(self, result: int) -> Sequence[int]:
        return self.pointers[result].length, self.pointers[result].distance

    def places(self, result: int, lane: int) -> Sequence[Place]:
        position, (distance, length) = self.positions[result], self.pointers[result]
        return [(start, start + length) for start in (position - distance, position)]

    def repeated(self, lane: int, first: int, stop: int) -> float:
        return self.cut.repeated(first, stop)

    def stretches(self, lane: int, first: int, stop: int) -> Iterable[tuple[Place, int]]:
        return self.cut.stretches(first, stop)

    def sound(self, result: int) -> Sequence[int]:
        return notes_in(self.tune, *self.places(result, 0)[1])

    def sentence(self, result: int) -> Rich:
        (source, _), (position, stop) = self.places(result, 0)
        found = say(
            "The pointer at {position} copies {symbols} from position {source}: {text}.",
            position=position,
            symbols=counts.symbols(stop - position),
            source=source,
            text=self.cell(result, 40, "focus"),
        )
        occurrences = self.cut.occurrences(position, stop)
        if stop - position > position - source:
            return passage(found, say("The copy runs into the text that it is producing."))
        if occurrences == 2:
            return passage(found, say("That text occurs only there and here."))
        times = counts.times(occurrences)
        return passage(
            found,
            say("That text occurs {times}, but a pointer names only its latest copy.", times=times),
        )

    def nothing_found(self) -> Rich:
        return say("There is no pointer: no earlier copy reaches b = {b}.", b=self.b)

    def actions(self, result: int) -> Sequence[Link]:
        watch = Link(say("Watch this being made"), watching(self.positions[result], "encode"))
        return [watch, Link(say("Hear it"), {}, self.sound(result))] if self.tune else [watch]
