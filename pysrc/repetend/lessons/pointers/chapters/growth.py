"""The chapter that tests laws of growth."""

import math
import random
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial

from repetend.algorithms.pointers.families import FAMILIES, random_bits
from repetend.algorithms.pointers.growth import (
    TRIALS,
    Measured,
    measure_lengths,
    measure_repeats,
    repeat_formula,
)
from repetend.algorithms.steps import result_of
from repetend.engines.pointers import growth as twin
from repetend.engines.pointers.search import written
from repetend.engines.work import Metered, Work, events_of
from repetend.frames import (
    Axis,
    Chart,
    Note,
    Notes,
    Point,
    Question,
    Rich,
    Row,
    Scene,
    Series,
    Table,
)
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.options import SEED
from repetend.kit.prose import listed
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing import LAW_COLOUR
from ..examples import CLAIMS, GROWTH_EXAMPLES, invent_growth
from ..options import CHART, SMALL_MIN_LENGTH
from ..questions.charts import next_share, next_size

SIZES = tuple(1 << power for power in range(5, 14))
REPEAT_SIZES = (50, 100, 200, 500, 1000)
ANCHORS = SIZES[0], 512  # A law gives only a shape, so it is drawn through these two measurements.
TOLERANCE = 0.1
ASKED_SIZES = (256, 4096, 200)  # The last is of the share of repeats.


class Growth(Chapter[Measured, list[Measured]]):
    name = "growth"
    title = say("How the length grows")
    about = (
        say(
            "If a text gets twice as long, does its stream? That depends on how orderly the text "
            "is. Each step doubles n, the length of a text of 0s and 1s, and counts the bits of "
            "its stream. A law, such as log n, is a guess at the shape of that curve. Watch "
            "whether the last points land on it."
        ),
    )
    why = (
        say(
            "A pointer holds two numbers below n, and the bits of such a number grow like log n. "
            "So the stream grows like log n times the number of pointers."
        ),
        say(
            "A law gives only a shape. We stretch and lift its curve until it passes through the "
            "measurements at n = {first} and n = {second}. Beyond those, it is a prediction.",
            first=ANCHORS[0],
            second=ANCHORS[1],
        ),
        say(
            "In random bits, short repeats soon appear by chance. A pointer to one saves nothing, "
            "because its distance is as random as the bits that it replaces."
        ),
    )
    main_events = (Measured,)
    asked_events = main_events
    inputs_to_try = 1
    options = (CHART, SMALL_MIN_LENGTH)
    quiet_options = (SEED,)
    shown_locals = ("n", "b")
    examples = GROWTH_EXAMPLES

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_growth(dice)

    def prepare(self) -> None:
        self.chart, self.b = self.settings[CHART], self.settings[SMALL_MIN_LENGTH]
        self.seed = self.settings[SEED] if self.chart in ("random", "repeats") else 0
        self.family = FAMILIES.get(self.chart)
        self.measured: list[Measured] = []

    def algorithm(self) -> Algorithm[Measured]:
        """It takes the first few lengths. Its search is too slow for the others."""
        if self.family:
            return partial(measure_lengths, self.family, SIZES[:3], self.b, self.seed)
        return partial(measure_repeats, REPEAT_SIZES[:1], self.b, self.seed)

    def steps(self) -> Metered[Measured, None]:
        yield from super().steps()
        if self.family:
            yield from twin.measure_lengths(self.family, SIZES[3:], self.b, self.seed)
        else:
            yield from twin.measure_repeats(REPEAT_SIZES[1:], self.b, self.seed)

    def shortcut(self) -> Work[list[Measured]]:
        return events_of(self.steps())

    def follow(self, event: Measured) -> None:
        self.measured.append(event)

    def opening(self, view: View) -> Scene:
        if not self.family:
            sentence = say(
                "What share of n coin tosses lies in a repeat of b = {b} or more? Each step "
                "measures that on {trials} random texts, and compares it with a formula.",
                b=self.b,
                trials=TRIALS,
            )
        elif self.chart == "concatenation":
            sentence = say(
                "Can pointers shorten this text at all? Each step doubles its length, n. A point "
                "above the dashed line has more bits than the text itself."
            )
        elif self.chart == "cyclic-tag":
            sentence = say(
                "Does the stream grow like a power of n, as √n does? Each step doubles n, the "
                "length of the text. On these axes a power is a straight line."
            )
        else:
            sentence = say(
                "Does the stream grow like {law}? Each step doubles n, the length of the text, "
                "and counts the bits of its stream.",
                law=CLAIMS[self.chart].law,
            )
        return self.draw(sentence, [])

    def scene(self, event: Measured, view: View) -> Scene:
        n, found = event.n, event.value
        if self.family:
            sentence = say(
                "The first {n} symbols become a stream of {bits} bits. That is {bits} ÷ {n} = "
                "{each:.3f} bits for each symbol.",
                n=n,
                bits=round(found),
                each=found / n,
            )
            return self.draw(sentence, self.measured, n)
        sentence = say(
            "At n = {n}, a share of {found:.3f} lies in repeats, and the formula predicts "
            "{formula:.3f}.",
            n=n,
            formula=repeat_formula(n, self.b),
            found=found,
        )
        pointed = say("Pointers stand for {share:.3f}.", share=event.pointed)
        if round(event.pointed, 3) < round(found, 3):
            pointed = say(
                "Pointers stand for only {share:.3f}, since they cannot overlap each other.",
                share=event.pointed,
            )
        return self.draw(passage(sentence, pointed), self.measured, n)

    def question(self, event: Measured) -> Question | None:
        if event.n not in ASKED_SIZES:
            return None
        chart = self.draw("", self.measured[:-1]).pictures[0]
        assert isinstance(chart, Chart)
        if self.family:
            return next_size(self.measured, chart, CLAIMS[self.chart].watch)
        return next_share(event, chart, self.b)

    def ending(self, measured: list[Measured], view: View) -> Scene:
        found = {each.n: each.value for each in measured}
        verdict = self.on_the_law(found) if self.family else self.on_the_formula(found)
        scene = self.draw(verdict, measured)
        return replace(scene, working=self.working(found)) if self.family else scene

    def on_the_formula(self, found: dict[int, float]) -> str:
        gap = max(abs(repeat_formula(n, self.b) - share) for n, share in found.items())
        off = say("The formula misses the measured share by at most {gap:.3f}.", gap=gap)
        if all(share > 1 - 2**self.b / n for n, share in found.items()):
            return passage(off, say("Every measurement is above the floor, 1 − 2ᵇ/n."))
        return passage(off, say("Not every measurement is above the floor, 1 − 2ᵇ/n."))

    def on_the_law(self, bits: dict[int, float]) -> str:
        last = SIZES[-1]
        if self.chart == "cyclic-tag":
            return say(
                "From n = {n} on, the stream grew like n to the power {power:.2f}. A power of 1 "
                "would keep pace with the text, and 0.5 is √n.",
                n=ANCHORS[1],
                power=_power(bits),
            )
        if self.chart == "concatenation":
            found = say("At the end, each symbol takes {bits:.2f} bits.", bits=bits[last] / last)
            if bits[last] >= last:
                return passage(found, say("It took 1 bit to begin with, so pointers do not help."))
            return passage(found, say("It took 1 bit to begin with, so pointers do help."))
        predicted = round(self.predicted(last))
        found = say(
            "The law {law} predicted {predicted} bits at n = {n}, and we measured {bits}.",
            law=CLAIMS[self.chart].law,
            predicted=predicted,
            n=last,
            bits=round(bits[last]),
        )
        if abs(bits[last] - predicted) <= TOLERANCE * predicted:
            return passage(found, say("It is right to within {margin:.0%}.", margin=TOLERANCE))
        return passage(found, say("It misses by more than {margin:.0%}.", margin=TOLERANCE))

    def working(self, bits: dict[int, float]) -> list[Rich]:
        (first, second), last, claim = ANCHORS, SIZES[-1], CLAIMS[self.chart]
        if self.chart == "concatenation":
            return []
        if self.chart == "cyclic-tag":
            return [
                say(
                    "The text grew {longer} times, and the stream {late} ÷ {early} = {grew:.2f} "
                    "times. That is {longer} to the power {power:.2f}.",
                    longer=last // second,
                    late=round(bits[last]),
                    early=round(bits[second]),
                    grew=bits[last] / bits[second],
                    power=_power(bits),
                )
            ]
        low, middle, high = (round(claim.curve(n), 1) for n in (first, second, last))
        rise, further = middle - low, high - middle
        squares = say(
            "At n = {sizes}, log n is {logs}. Their squares are {squares}.",
            sizes=listed([first, second, last], 3),
            logs=listed([round(math.log2(n)) for n in (first, second, last)], 3),
            squares=listed([round(low), round(middle), round(high)], 3),
        )
        return [
            *([squares] if low == math.log2(first) ** 2 else []),
            say(
                "From n = {first} to {second}, {law} rises by {middle:,g} − {low:,g} = {rise:,g}, "
                "and the stream by {late} − {early} = {added} bits.",
                first=first,
                second=second,
                law=claim.law,
                middle=middle,
                low=low,
                rise=rise,
                late=round(bits[second]),
                early=round(bits[first]),
                added=round(bits[second] - bits[first]),
            ),
            say(
                "From there to n = {last}, it rises by {high:,g} − {middle:,g} = {further:,g}. So "
                "we expect {late} + {added} × {further:,g} ÷ {rise:,g}, or about {predicted} bits.",
                high=high,
                middle=middle,
                last=last,
                further=further,
                late=round(bits[second]),
                added=round(bits[second] - bits[first]),
                rise=rise,
                predicted=round(self.predicted(last)),
            ),
        ]

    def draw(self, sentence: str, measured: Sequence[Measured], focus: int = 0) -> Scene:
        def opens(n: int) -> dict[str, str]:
            text = self.family(n, self.seed) if self.family else random_bits(n, self.seed * TRIALS)
            return {"chapter": "encode", "text": text, "words": "", "bytes": "", "chart": ""}

        points = [
            Point(each.n, round(each.value, 4), "focus" if each.n == focus else "", opens(each.n))
            for each in measured
        ]
        sizes = SIZES if self.family else REPEAT_SIZES
        x = Axis(
            say("n, the length of the text (logarithmic scale)"), sizes[0], sizes[-1], log=True
        )
        if not self.family:
            return Scene(sentence, [self.repeats(x, points, measured)], _key_to_repeats())
        recipe = Notes(title=say("How the text is made"), notes=[Note(CLAIMS[self.chart].recipe)])
        pictures = [self.lengths(x, points), self.table(points)]
        return Scene(sentence, pictures, recipe, split=0.7, beside=True)

    @cached_property
    def anchored(self) -> list[int]:
        """Measured ahead of their turn, so that the law stands still while the points come."""
        texts = (FAMILIES[self.chart](n, self.seed) for n in ANCHORS)
        return [result_of(written(text, self.b))[1].size for text in texts]

    def predicted(self, n: int) -> float:
        if self.chart == "concatenation":
            return n
        curve, (first, second), (early, late) = CLAIMS[self.chart].curve, ANCHORS, self.anchored
        return early + (late - early) * (curve(n) - curve(first)) / (curve(second) - curve(first))

    def lengths(self, x: Axis, points: list[Point]) -> Chart:
        claim = CLAIMS[self.chart]
        law = [Point(n, round(self.predicted(n), 2)) for n in SIZES]
        series = [Series(claim.law, law, LAW_COLOUR, law=True), Series(say("measured"), points, 0)]
        if self.chart != "concatenation":
            series.insert(0, Series(say("the text"), [Point(n, n) for n in SIZES], 2, law=True))
        return Chart(
            title=claim.title,
            note=say("Choose a point to open its text.") if points else "",
            x=x,
            y=Axis(say("bits (logarithmic scale)"), 10, 5 * SIZES[-1], log=True),
            series=series,
        )

    def table(self, points: list[Point]) -> Table:
        found = {point.x: point for point in points}
        return Table(
            title=say("Bits in the stream"),
            head=["n", say("Law"), say("Measured")],
            rows=[
                Row(
                    str(n),
                    [
                        f"{n:,}",
                        f"{self.predicted(n):,.0f}",
                        f"{found[n].y:,.0f}" if n in found else "",
                    ],
                    found[n].mark if n in found else "",
                )
                for n in SIZES
            ],
            align="rrr",
        )

    def repeats(self, x: Axis, points: list[Point], measured: Sequence[Measured]) -> Chart:
        formula = [Point(n, round(repeat_formula(n, self.b), 4)) for n in REPEAT_SIZES]
        bound = [Point(n, round(max(0, 1 - 2**self.b / n), 4)) for n in REPEAT_SIZES]
        pointed = [Point(each.n, round(each.pointed, 4)) for each in measured]
        return Chart(
            title=say("Share of repeats"),
            x=x,
            y=Axis(say("share of positions"), 0, 1, whole=False),
            series=[
                Series(say("formula"), formula, LAW_COLOUR, law=True),
                Series(say("floor 1 − 2ᵇ/n"), bound, 2, law=True),
                Series(say("under pointers"), pointed, 1),
                Series(say("measured"), points, 0),
            ],
        )


def _power(bits: dict[int, float]) -> float:
    return math.log(bits[SIZES[-1]] / bits[ANCHORS[1]], SIZES[-1] / ANCHORS[1])


def _key_to_repeats() -> Notes:
    lines = (
        say("The formula estimates the chance that some b-gram over a position came earlier."),
        say("The floor: there are only 2ᵇ different b-grams, and each can be new only once."),
    )
    return Notes(title=say("The dashed curves"), notes=list(map(Note, lines)))
