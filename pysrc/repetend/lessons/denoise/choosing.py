"""The two chapters that chart the loss against k."""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, ClassVar

from repetend.engines.denoise.channel import MatrixChannel
from repetend.engines.denoise.estimators import ESTIMATORS, Search, Trial
from repetend.engines.denoise.sources import markov
from repetend.engines.work import Metered
from repetend.frames import Axis, Chart, Note, Notes, Point, Scene, Series
from repetend.kit.chapter import Example
from repetend.kit.options import SEED, Choice, Integer, Option, Settings
from repetend.kit.prose import RHYME, counted
from repetend.kit.view import View

from .base import PROMPT, DenoiseChapter, all_but
from .examples import EXAMPLES, LONG
from .options import CLEAN, ESTIMATOR, FLIP, MAX_K, RANGE
from .setup import Setup, setup_from, with_noise

LABELS = dict(ESTIMATOR.choices)


class ChoosingK(DenoiseChapter[Trial, Search]):
    name = "choose-k"
    title = "Choosing k"
    pseudocode = {
        "start": "For each k from 1 to the largest:",
        "try": "  denoise, and estimate the loss three ways",
        "done": "Take the k with the least estimate",
    }
    why: ClassVar[Sequence[str]] = (
        "A short context ignores useful neighbours. A long one is seen too seldom for its counts "
        "to mean anything. Theory suggests about ½ logₘ n, for n symbols of m kinds.",
        "L̂₁ is the loss that the denoiser itself expects. It trusts thin counts, so it keeps "
        "falling as k grows, even below zero.",
        "L̂₂ asks whether the changes look like the channel. It is no loss, and only its shape "
        "matters.",
        "L̂₃ asks what the denoiser would have lost had another symbol arrived, moving one count "
        "to match. It follows the true loss best.",
    )
    main_events = (Trial,)
    options: ClassVar[Sequence[Option[Any]]] = (ESTIMATOR, FLIP, RANGE)
    quiet_options = all_but(*options)
    examples: ClassVar[Sequence[Example]] = (LONG, *EXAMPLES)

    def prepare(self) -> None:
        super().prepare()
        self.search = Search(self.problem, self.settings[MAX_K])

    def steps(self) -> Metered[Trial, Search]:
        return self.search.try_each(tuple(ESTIMATORS), with_output=self.setup.clean is not None)

    def opening(self, view: View) -> Scene:
        sentence = (
            "Which k is best? Without the clean text we cannot count errors, but three "
            "estimators guess the loss from the noisy text alone."
        )
        return self.draw("start", sentence if self.noisy else PROMPT)

    def legend(self) -> Notes:
        roles = (
            "DUDE's own hope; too low at large k",
            "misfit to the known channel",
            "an unbiased guess at the loss",
        )
        return Notes(
            title="The estimators",
            notes=[
                Note(f"{label}: {role}") for label, role in zip(LABELS.values(), roles, strict=True)
            ],
        )

    def true_loss(self, changes: Mapping[int, int]) -> float:
        clean, loss, span = self.setup.clean or "", self.setup.loss, self.problem.span
        pairs = [
            (ord(clean[at]), changes.get(at, ord(self.noisy[at])))
            for at in {*self.setup.errors, *changes}
            if at in span
        ]
        if loss is None:
            return sum(x != y for x, y in pairs) / max(1, len(span))
        when_right = sum(
            loss[x][x] * clean.count(chr(x), span.start, span.stop) for x in range(len(loss))
        )
        return float(when_right + sum(loss[x][y] - loss[x][x] for x, y in pairs)) / max(
            1, len(span)
        )

    def scene(self, event: Trial, view: View) -> Scene:
        estimates = ", ".join(
            f"{LABELS[name]} is {float(value):.3f}" for name, value in event.estimates.items()
        ).replace("-", "−")
        truth = (
            f" The true loss is {self.true_loss(event.changes):.3f}."
            if self.setup.clean is not None
            else ""
        )
        return self.draw("try", f"With k = {event.k}, {estimates}.{truth}", event)

    def ending(self, result: Search, view: View) -> Scene:
        self.search, name = result, self.settings[ESTIMATOR]
        if not result.trials:
            return self.draw(
                "done",
                "No position has a neighbour on both sides, so there is no k to try."
                if self.noisy
                else PROMPT,
            )
        chosen = result.trials[result.best(name) - 1]
        sentence = f"{LABELS[name]} is least at k = {chosen.k}, so that is the automatic choice."
        if self.setup.clean is not None:
            best = min(result.trials, key=lambda tried: self.true_loss(tried.changes))
            mended, missed, spoiled = self.tally(chosen.changes, len(self.noisy))
            sentence = (
                f"{LABELS[name]} chooses k = {chosen.k}, and the true best is {best.k}. That "
                f"choice takes the errors from {mended + missed:,} to {missed + spoiled:,}."
            )
            sentence += " That is little or no gain: its contexts recur too seldom." * (
                mended - spoiled <= 0.05 * (mended + missed)
            )
        return self.draw("done", sentence, chosen)

    def draw(self, line: str, sentence: str, focus: Trial | None = None) -> Scene:
        trials, most = self.search.trials, self.settings[MAX_K]

        def series(label: str, values: Sequence[float], colour: int) -> Series:
            return Series(
                label,
                [
                    Point(tried.k, round(value, 5), "focus" if tried is focus else "")
                    for tried, value in zip(trials, values, strict=True)
                ],
                colour,
            )

        l1, l2, l3 = (
            series(LABELS[name], [float(tried.estimates[name]) for tried in trials], colour)
            for name, colour in zip(ESTIMATORS, (2, 4, 0), strict=True)
        )
        losses = [l1, l3]
        if self.setup.clean is not None:
            untouched = [Point(k, round(self.true_loss({}), 5)) for k in (1, max(2, most))]
            losses += [
                series("true loss", [self.true_loss(tried.changes) for tried in trials], 1),
                Series("no denoising", untouched, 3, law=True),
            ]
        theory = round(
            math.log(max(1, len(self.problem.span)), max(2, len(self.setup.alphabet))) / 2, 3
        )
        charts = [
            _chart("Loss for each symbol", losses, most, theory),
            _chart("Distance from the channel", [l2], most, theory),
        ]
        status = (
            self.score(focus.changes, len(self.noisy))
            if focus and line == "done" and self.setup.clean is not None
            else self.legend()
        )
        return self.staged(sentence, line, charts, status, 0.64)


def _chart(title: str, series: Sequence[Series], most: int, theory: float) -> Chart:
    values = [point.y for one in series for point in one.points]
    y = Axis(
        "", round(min([0, *values]) * 1.1, 5), round(max([0.01, *values]) * 1.15, 5), whole=False
    )
    return Chart(
        title=title, x=Axis("k", 0, max(2, most)), y=y, series=series, guide=(theory, "½ logₘ n")
    )


@dataclass(frozen=True)
class Source:
    title: str
    switch: float
    lag: int
    flips: tuple[str, str]  # the chances that 0 and 1 are changed


SOURCES = {
    "symmetric": Source("Markov, symmetric noise", 0.05, 1, ("0.1", "0.1")),
    "asymmetric": Source("Markov, asymmetric noise", 0.05, 1, ("0.05", "0.25")),
    "high-order": Source("A source of order 11", 0.002, 11, ("0.02", "0.02")),
}
SOURCE = Choice(
    "source",
    "Source",
    "what the experiment denoises",
    (*((name, source.title) for name, source in SOURCES.items()), ("text", "The text in the box")),
    default="symmetric",
)
LENGTH = Integer("length", "n", "the length of a generated source", 100, 1_000_000, default="20000")


class Experiments(ChoosingK):
    name = "experiments"
    title = "Experiments"
    why = (
        "These repeat the paper's experiments. It gives no parameters, so those here are ours.",
        "A first-order source remembers one bit, and a few neighbours say all there is to know.",
        "Where each bit follows the one 11 places back, the context must reach far, past ½ logₘ n.",
        "A text has a large alphabet, so its contexts seldom recur. Even 100,000 letters of "
        "English "
        "lose only a few per cent of their errors.",
    )
    options = (SOURCE, LENGTH, SEED)
    quiet_options = all_but(*options)
    examples = (
        *(
            Example(
                source.title,
                RHYME,
                "The source is generated from the seed. Only the last example uses the text in "
                "the box.",
                {"source": name},
            )
            for name, source in SOURCES.items()
        ),
        Example(
            "A short text",
            RHYME,
            "A short text gains nothing. Open a book, and see how little even that gains.",
            {"source": "text"},
        ),
    )

    def make_setup(self) -> Setup:
        settings = self.settings
        if settings[SOURCE] in SOURCES:
            return _generated(SOURCES[settings[SOURCE]], settings[LENGTH], settings[SEED])
        as_clean = Settings(self.own_options(), {**settings.given, CLEAN.name: "1"})
        return setup_from(self.text, self.look.unit, as_clean)

    def opening(self, view: View) -> Scene:
        sentence = (
            f"The {counted(len(self.noisy), 'symbol')} in the box go through the channel, and "
            "are then denoised with each k in turn."
        )
        if source := SOURCES.get(self.settings[SOURCE]):
            back = "the last" if source.lag == 1 else f"the one {source.lag} places back"
            sentence = (
                f"Each of {len(self.noisy):,} bits copies {back}, but switches with chance "
                f"{source.switch}. "
                f"The channel changes a 0 with chance {source.flips[0]}, and a 1 with chance "
                f"{source.flips[1]}."
            )
        return replace(super().opening(view), sentence=sentence)


@functools.lru_cache(1)
def _generated(source: Source, length: int, seed: int) -> Setup:
    zero, one = map(Fraction, source.flips)
    channel = MatrixChannel([[1 - zero, zero], [one, 1 - one]])
    return with_noise("01", markov(length, source.switch, seed, source.lag), channel, seed)
