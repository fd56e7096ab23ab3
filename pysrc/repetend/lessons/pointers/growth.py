"""The chapter that tests the source's claims."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ...algorithms.pointers.growth import FAMILIES, TRIALS, Experiment, Measured, repeat_formula
from ...algorithms.work import Steps, finish
from ...frames import Axis, Chart, Point, Scene, Series
from ..kit.lesson import Example
from ..kit.options import SEED, Choice, Integer
from ..kit.view import View
from .drawing import PointerChapter

SIZES = tuple(1 << power for power in range(5, 14))
REPEAT_SIZES = (50, 100, 200, 500, 1000)
ANCHOR = 512  # A law has no constant, so it is drawn through the measurement at this length.
TOLERANCE = 1.25


@dataclass(frozen=True)
class Claim:
    title: str
    law: str
    curve: Callable[[int], float]
    watch: str


CLAIMS = {
    "repetitive": Claim(
        "Repetitive",
        "log n",
        math.log2,
        "One pointer covers it all, and only its length takes more bits.",
    ),
    "thue-morse": Claim(
        "Nested: Thue-Morse",
        "log² n",
        lambda n: math.log2(n) ** 2,
        "About log n pointers, of about log n bits each.",
    ),
    "fibonacci": Claim(
        "Nested: Fibonacci word",
        "log² n",
        lambda n: math.log2(n) ** 2,
        "Each pointer is 1.6 times as long as the last.",
    ),
    "lengthening": Claim(
        "01 001 0001 …",
        "√n log n",
        lambda n: math.sqrt(n) * math.log2(n),
        "About √n blocks, each with a pointer of about log n bits.",
    ),
    "cyclic-tag": Claim(
        "A cyclic tag system",
        "a power, as √n",
        math.sqrt,
        "The appendants are 11 and 10. The claim is only that a fractional power is common.",
    ),
    "concatenation": Claim(
        "1 10 11 100 …",
        "n: not compressed",
        float,
        "Counting in binary is simple to describe, but it has no long repeats.",
    ),
    "random": Claim(
        "Random", "n", float, "With b = 6, as in the book, the stream takes about 2n bits."
    ),
}
CHART = Choice(
    "chart",
    "Chart",
    "the family of inputs, or the share of repeats",
    (*((name, claim.title) for name, claim in CLAIMS.items()), ("repeats", "Share of repeats")),
    default="repetitive",
)
SMALL_MIN_LENGTH = Integer(
    "min-length", "Minimum b", "the shortest copy that gets a pointer", 1, 16, default="4"
)


class Growth(PointerChapter[Measured, Experiment]):
    name = "growth"
    title = "How the length grows"
    pseudocode = {
        "start": "For each length n:",
        "measure": "  make an input, encode it, and measure",
        "done": "Compare the measurements with the claim",
    }
    why = (
        "A pointer takes about log n bits. So the length is about log n times the number of "
        "pointers, and a family's law follows from how many it needs.",
        f"A law has no constant, so its curve is drawn through the measurement at n = {ANCHOR}. We "
        f"say that it holds if the last measurement is within a factor of {TOLERANCE} of it.",
        "In random bits, short repeats soon appear by chance. A pointer to one saves nothing, "
        "because its distance is as random as the bits that it replaces.",
    )
    main_events = (Measured,)
    options = (CHART, SMALL_MIN_LENGTH)
    quiet_options = (SEED,)
    shown_locals = ("n",)
    examples = (
        *(
            Example(
                claim.title,
                FAMILIES[name](48, 1),
                claim.watch,
                {"chart": name} | ({"min-length": "6"} if name == "random" else {}),
            )
            for name, claim in CLAIMS.items()
        ),
        Example(
            "Share of repeats",
            FAMILIES["random"](48, 1),
            "How much of a random text lies in a b-gram that came earlier?",
            {"chart": "repeats", "min-length": "6"},
        ),
    )

    def prepare(self) -> None:
        self.family = self.settings[CHART]
        sizes = SIZES if self.family in CLAIMS else REPEAT_SIZES
        self.experiment = Experiment(sizes, self.b, self.settings[SEED])

    @cached_property
    def anchored(self) -> float:
        """It is measured ahead of its turn, so that the law stands still while the points come."""
        early = Experiment([ANCHOR], self.b, self.settings[SEED])
        return finish(early.lengths(self.family)).results[ANCHOR]

    def steps(self) -> Steps[Measured, Experiment]:
        return (
            self.experiment.lengths(self.family)
            if self.family in CLAIMS
            else self.experiment.repeats()
        )

    def opening(self, view: View) -> Scene:
        sentence = (
            "The source has a formula for the share of random bits that lie in a repeat. Each "
            f"step tests it on {TRIALS} seeded texts."
        )
        if self.family in CLAIMS:
            sentence = (
                "The source claims that the encoded length grows like "
                f"{CLAIMS[self.family].law}. Each step encodes a longer input, here in the page."
            )
        return self.draw("start", sentence)

    def scene(self, event: Measured, view: View) -> Scene:
        n, found = event.n, self.experiment.results[event.n]
        sentence = f"{n:,} symbols take {found:,.0f} bits, which is {found / n:.2f} for each."
        if self.family not in CLAIMS:
            sentence = (
                f"At n = {n:,} the formula gives {repeat_formula(n, self.b):.3f} and the "
                f"simulation {found:.3f}. "
                f"Pointers cover only {self.experiment.by_pointers[n]:.3f}, since they cannot "
                "overlap each other."
            )
        return self.draw("measure", sentence, n)

    def ending(self, result: Experiment, view: View) -> Scene:
        self.experiment = result
        return self.draw("done", f"{self.verdict()} Choose a point to open its input.")

    def verdict(self) -> str:
        results, last = self.experiment.results, SIZES[-1]
        if self.family not in CLAIMS:
            gap = max(abs(repeat_formula(n, self.b) - found) for n, found in results.items())
            holds = all(found > 1 - 2**self.b / n for n, found in results.items())
            return (
                f"The formula is off by up to {gap:.3f}, and the bound "
                f"{'holds' if holds else 'fails'}."
            )
        grew = results[last] / results[ANCHOR]
        power = math.log(grew, last / ANCHOR)
        if self.family == "cyclic-tag":
            return (
                f"The length grows like n to the power {power:.2f}, which "
                f"{'agrees' if 0.1 < power < 0.9 else 'disagrees'} with the claim."
            )
        if self.family == "concatenation":
            return (
                f"Each symbol takes {results[last] / last:.2f} bits, which "
                f"{'agrees' if results[last] >= last else 'disagrees'} with the claim."
            )
        claim = CLAIMS[self.family]
        promised = claim.curve(last) / claim.curve(ANCHOR)
        judged = (
            f"agrees, within {TOLERANCE - 1:.0%}"
            if 1 / TOLERANCE <= grew / promised <= TOLERANCE
            else "disagrees with the claim"
        )
        return (
            f"From n = {ANCHOR} the length grew {grew:.2f} times, and {claim.law} grows "
            f"{promised:.2f} times. That {judged}."
        )

    def draw(self, line: str, sentence: str, focus: int = 0) -> Scene:
        results, sizes, seed = self.experiment.results, self.experiment.sizes, self.settings[SEED]

        def opens(n: int) -> dict[str, str]:
            text = (
                FAMILIES[self.family](n, seed)
                if self.family in CLAIMS
                else FAMILIES["random"](n, seed * TRIALS)
            )
            return {"chapter": "encode", "text": text, "words": "", "bytes": "", "chart": ""}

        points = [
            Point(n, round(found, 4), "focus" if n == focus else "", opens(n))
            for n, found in results.items()
        ]
        x = Axis("n, the input's length", sizes[0], sizes[-1], log=True)
        return Scene(
            sentence,
            line,
            [self.lengths(x, points) if self.family in CLAIMS else self.repeats(x, points)],
        )

    def lengths(self, x: Axis, points: list[Point]) -> Chart:
        claim, results = CLAIMS[self.family], self.experiment.results
        factor = 1 if self.family == "concatenation" else self.anchored / claim.curve(ANCHOR)
        law = [Point(n, round(factor * claim.curve(n), 2)) for n in SIZES]
        low = min([law[0].y / 2.5, *results.values()])
        high = max([law[-1].y * 2.5, *results.values()])
        return Chart(
            title=claim.title,
            x=x,
            y=Axis("bits", math.floor(low), math.ceil(high), log=True),
            series=[Series(claim.law, law, 3, law=True), Series("measured", points, 0)],
        )

    def repeats(self, x: Axis, points: list[Point]) -> Chart:
        b, covered = self.b, self.experiment.by_pointers
        series = [
            Series(
                "formula",
                [Point(n, round(repeat_formula(n, b), 4)) for n in REPEAT_SIZES],
                3,
                law=True,
            ),
            Series(
                "bound 1 − 2ᵇ/n",
                [Point(n, round(max(0, 1 - 2**b / n), 4)) for n in REPEAT_SIZES],
                2,
                law=True,
            ),
            Series(
                "under pointers", [Point(n, round(share, 4)) for n, share in covered.items()], 1
            ),
            Series("simulated", points, 0),
        ]
        return Chart(
            title="Share of repeats",
            x=x,
            y=Axis("share of positions", 0, 1, whole=False),
            series=series,
        )
