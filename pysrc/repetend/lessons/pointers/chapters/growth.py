"""The chapter that tests the source's claims."""

import math
from collections.abc import Sequence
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
from repetend.frames import Axis, Chart, Point, Scene, Series
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.options import SEED
from repetend.kit.view import View
from repetend.messages import passage, say

from ..examples import CLAIMS, GROWTH_EXAMPLES
from ..options import CHART, SMALL_MIN_LENGTH

SIZES = tuple(1 << power for power in range(5, 14))
REPEAT_SIZES = (50, 100, 200, 500, 1000)
ANCHOR = 512  # A law has no constant, so it is drawn through the measurement at this length.
TOLERANCE = 1.25


class Growth(Chapter[Measured, list[Measured]]):
    name = "growth"
    title = say("How the length grows")
    why = (
        say(
            "A pointer takes about log n bits. So the length is about log n times the number of "
            "pointers, and a family's law follows from how many it needs."
        ),
        say(
            "A law has no constant, so its curve is drawn through the measurement at n = {n}. We "
            "say that it holds if the last measurement is within a factor of {factor} of it.",
            n=ANCHOR,
            factor=TOLERANCE,
        ),
        say(
            "In random bits, short repeats soon appear by chance. A pointer to one saves nothing, "
            "because its distance is as random as the bits that it replaces."
        ),
    )
    main_events = (Measured,)
    options = (CHART, SMALL_MIN_LENGTH)
    quiet_options = (SEED,)
    shown_locals = ("n", "b")
    examples = GROWTH_EXAMPLES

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
                "The source has a formula for the share of random bits that lie in a repeat. Each "
                "step tests it on {trials} seeded texts.",
                trials=TRIALS,
            )
        elif self.chart == "concatenation":
            sentence = say(
                "The source claims that such a sequence is not compressed. Each step encodes a "
                "longer input, here in the page."
            )
        else:
            sentence = say(
                "The source claims that the encoded length grows like {law}. Each step encodes a "
                "longer input, here in the page.",
                law=CLAIMS[self.chart].law,
            )
        return self.draw(sentence, [])

    def scene(self, event: Measured, view: View) -> Scene:
        n, found = event.n, event.value
        if self.family:
            sentence = say(
                "{n} symbols take {bits} bits, which is {each:.2f} for each.",
                n=n,
                bits=round(found),
                each=found / n,
            )
            return self.draw(sentence, self.measured, n)
        sentence = say(
            "At n = {n} the formula gives {formula:.3f} and the simulation {found:.3f}.",
            n=n,
            formula=repeat_formula(n, self.b),
            found=found,
        )
        pointed = say("Pointers cover {share:.3f}.", share=event.pointed)
        if round(event.pointed, 3) < round(found, 3):
            pointed = say(
                "Pointers cover only {share:.3f}, since they cannot overlap each other.",
                share=event.pointed,
            )
        return self.draw(passage(sentence, pointed), self.measured, n)

    def ending(self, measured: list[Measured], view: View) -> Scene:
        found = {each.n: each.value for each in measured}
        verdict = self.on_the_law(found) if self.family else self.on_the_formula(found)
        return self.draw(passage(verdict, say("Choose a point to open its input.")), measured)

    def on_the_formula(self, found: dict[int, float]) -> str:
        gap = max(abs(repeat_formula(n, self.b) - share) for n, share in found.items())
        if all(share > 1 - 2**self.b / n for n, share in found.items()):
            return say("The formula is off by up to {gap:.3f}, and the bound holds.", gap=gap)
        return say("The formula is off by up to {gap:.3f}, and the bound fails.", gap=gap)

    def on_the_law(self, bits: dict[int, float]) -> str:
        claim, last = CLAIMS[self.chart], SIZES[-1]
        grew = bits[last] / bits[ANCHOR]
        agreement = say("That agrees with the claim.")
        if self.chart == "cyclic-tag":
            power = math.log(grew, last / ANCHOR)
            found = say("The length grows like n to the power {power:.2f}.", power=power)
            agrees = 0.1 < power < 0.9
        elif self.chart == "concatenation":
            found = say("Each symbol takes {bits:.2f} bits.", bits=bits[last] / last)
            agrees = bits[last] >= last
        else:
            promised = claim.curve(last) / claim.curve(ANCHOR)
            found = say(
                "From n = {n} the length grew {grew:.2f} times, and {law} grows {promised:.2f} "
                "times.",
                n=ANCHOR,
                grew=grew,
                law=claim.law,
                promised=promised,
            )
            agrees = 1 / TOLERANCE <= grew / promised <= TOLERANCE
            agreement = say("That agrees, within {margin:.0%}.", margin=TOLERANCE - 1)
        return passage(found, agreement if agrees else say("That disagrees with the claim."))

    def draw(self, sentence: str, measured: Sequence[Measured], focus: int = 0) -> Scene:
        def opens(n: int) -> dict[str, str]:
            text = self.family(n, self.seed) if self.family else random_bits(n, self.seed * TRIALS)
            return {"chapter": "encode", "text": text, "words": "", "bytes": "", "chart": ""}

        points = [
            Point(each.n, round(each.value, 4), "focus" if each.n == focus else "", opens(each.n))
            for each in measured
        ]
        sizes = SIZES if self.family else REPEAT_SIZES
        x = Axis(say("n, the input's length"), sizes[0], sizes[-1], log=True)
        chart = self.lengths(x, points) if self.family else self.repeats(x, points, measured)
        return Scene(sentence, [chart])

    @cached_property
    def anchored(self) -> int:
        """It is measured ahead of its turn, so that the law stands still while the points come."""
        return result_of(written(FAMILIES[self.chart](ANCHOR, self.seed), self.b))[1].size

    def lengths(self, x: Axis, points: list[Point]) -> Chart:
        claim = CLAIMS[self.chart]
        factor = 1 if self.chart == "concatenation" else self.anchored / claim.curve(ANCHOR)
        law = [Point(n, round(factor * claim.curve(n), 2)) for n in SIZES]
        low = min([law[0].y / 2.5, *(point.y for point in points)])
        high = max([law[-1].y * 2.5, *(point.y for point in points)])
        return Chart(
            title=claim.title,
            x=x,
            y=Axis(say("bits"), math.floor(low), math.ceil(high), log=True),
            series=[Series(claim.law, law, 3, law=True), Series(say("measured"), points, 0)],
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
                Series(say("formula"), formula, 3, law=True),
                Series(say("bound 1 − 2ᵇ/n"), bound, 2, law=True),
                Series(say("under pointers"), pointed, 1),
                Series(say("simulated"), points, 0),
            ],
        )
