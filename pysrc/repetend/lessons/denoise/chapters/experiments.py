"""The chapter that tries each k on generated sources, and on a text."""

import functools
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried, choose_k
from repetend.api.denoise.setup import Setup, check_invertible, pose
from repetend.engines.denoise import plain
from repetend.engines.denoise.estimators import best_k
from repetend.engines.denoise.sources import markov
from repetend.engines.work import Metered, Work, events_of
from repetend.errors import InputError
from repetend.frames import Scene
from repetend.inputs.tables import Matrix
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.options import SEED
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.charts import loss_scene
from ..examples import OF_EXPERIMENTS, SOURCES, Source
from ..narration.choosing import choice, estimates
from ..narration.figures import exactly
from ..narration.outcome import PROMPT
from ..options import (
    ALPHABET,
    CHANNEL,
    ESTIMATOR,
    FLIP,
    LENGTH,
    LOSS,
    MAX_K,
    OWN_FLIP,
    RANGE,
    SOURCE,
    setup_with,
    table_from,
)

BITS = ("0", "1")


class Experiments(Chapter[Tried, list[Tried]]):
    name = "experiments"
    title = say("Experiments")
    why = (
        say(
            "These follow the paper's experiments. It gives a source of order 11 with n = 10⁵, a "
            "flip of 0.2 on a first-order source, and Tolstoy over 26 letters. Our defaults for n "
            "and the noise are our own."
        ),
        say(
            "A first-order source remembers one bit, and a few neighbours say all there is to know."
        ),
        say(
            "Where each bit follows the one 11 places back, the context must reach far, past ½ "
            "logₘ n."
        ),
        say(
            "A text has a large alphabet, so its contexts seldom recur. Even 100,000 letters of "
            "English lose only a few per cent of their errors."
        ),
    )
    main_events = (Tried,)
    options = (SOURCE, LENGTH, SEED)
    quiet_options = (OWN_FLIP, CHANNEL, LOSS, ALPHABET, RANGE, ESTIMATOR, MAX_K)
    examples = OF_EXPERIMENTS
    shown_locals = ("k", "max_k")

    def prepare(self) -> None:
        settings, self.source = self.settings, SOURCES.get(self.settings[SOURCE])
        noise, seed = table_from(settings, CHANNEL) or settings[OWN_FLIP], settings[SEED]
        if self.source:
            loss = table_from(settings, LOSS)
            whole = _generated(self.source, settings[LENGTH], noise, loss, seed)
            self.setup = whole.within(*settings[RANGE])
        else:
            noise = FLIP.parse(FLIP.default) if noise is None else noise
            self.setup = setup_with(self.input, settings, noise, seed)
        self.most, self.by = settings[MAX_K], settings[ESTIMATOR]
        self.trials: list[Tried] = []

    def algorithm(self) -> Algorithm[Tried]:
        return choose_k

    def steps(self) -> Metered[Tried, object]:
        is_known = self.setup.clean is not None
        return plain.trials(self.setup.problem, self.most, self.by, with_output=is_known)

    def shortcut(self) -> Work[list[Tried]]:
        return events_of(self.steps())

    def follow(self, event: Tried) -> None:
        self.trials.append(event)

    def opening(self, view: View) -> Scene:
        size = len(self.setup.problem.noisy)
        told = say_n(
            "The {n} symbol in the box goes through the channel, and is then denoised with each k "
            "in turn.",
            "The {n} symbols in the box go through the channel, and are then denoised with each k "
            "in turn.",
            size,
        )
        if self.setup.problem.is_part:
            told = say(
                "The text in the box goes through the channel, and its range is then denoised "
                "with each k in turn."
            )
        if self.source:
            told = passage(_about(self.source, size), _about_noise(self.setup))
        return loss_scene(told if size else PROMPT, self.setup, (), self.most)

    def scene(self, event: Tried, view: View) -> Scene:
        return loss_scene(estimates(self.setup, event), self.setup, self.trials, self.most, event.k)

    def ending(self, trials: list[Tried], view: View) -> Scene:
        told, k = choice(self.setup, trials, self.by), best_k(trials, self.by)
        return loss_scene(told, self.setup, trials, self.most, k, is_last=True)


@functools.lru_cache(len(SOURCES))
def _generated(
    source: Source, length: int, noise: Matrix | Fraction | None, loss: Matrix | None, seed: int
) -> Setup:
    """With no channel and no flip, the source has its own noise."""
    if isinstance(noise, Fraction):
        check_invertible(len(BITS), noise)
    if not isinstance(noise, Matrix):
        zero, one = map(Fraction, source.flips) if noise is None else (noise, noise)
        noise = Matrix(BITS, ((1 - zero, zero), (one, 1 - one)))
    if not set(BITS) <= set(noise.symbols):
        raise InputError(
            say(
                "This source is made of 0 and 1, so the channel needs a row for each. Add them, "
                "or choose the text in the box."
            )
        )
    bits = markov(length, source.switch, seed, source.lag).translate(dict(enumerate(BITS)))
    return pose(bits, (), noise, loss, seed)


def _about(source: Source, size: int) -> str:
    if source.lag == 1:
        return say(
            "Each of {size} bits copies the last, but switches with chance {switch}.",
            size=size,
            switch=source.switch,
        )
    return say(
        "Each of {size} bits copies the one {lag} places back, but switches with chance {switch}.",
        size=size,
        lag=source.lag,
        switch=source.switch,
    )


def _about_noise(setup: Setup) -> str:
    channel, codes = setup.problem.channel, map(setup.alphabet.index, BITS)
    zero, one = (exactly(1 - channel.exact_chance(x, x)) for x in codes)
    return say(
        "The channel changes a 0 with chance {zero}, and a 1 with chance {one}.", zero=zero, one=one
    )
