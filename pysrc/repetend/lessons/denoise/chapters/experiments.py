"""The chapter that tries each k on generated sources, and on a text."""

import functools
import random
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from string import ascii_lowercase

from repetend.algorithms.denoise.estimators import Tried, choose_k
from repetend.api.denoise.setup import Setup, check_invertible, pose
from repetend.engines.denoise import plain
from repetend.engines.denoise.estimators import best_k
from repetend.engines.denoise.sources import markov
from repetend.engines.work import Metered, Work, events_of
from repetend.errors import InputError
from repetend.frames import Question, Scene
from repetend.inputs.tables import Matrix
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.options import SEED
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.artist import Artist
from ..drawing.charts import loss_scene, with_efforts
from ..drawing.one_error import Followed, decision_at, followed, its_neighbours
from ..examples import A_LONG_MEMORY, OF_EXPERIMENTS, SOURCES, Source, invent_experiment
from ..narration.choosing import choice, estimates, fate_of_error
from ..narration.decisions import working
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
    NORM,
    OWN_FLIP,
    RANGE,
    SOURCE,
    search_from,
    setup_with,
    table_from,
)
from ..questions.charts import next_loss

BITS = ("0", "1")


class Experiments(Chapter[Tried, list[Tried]]):
    name = "experiments"
    title = say("Experiments")
    about = (
        say(
            "Does the best k depend on the kind of text? Here a Markov source makes the clean "
            "bits: each copies an earlier one, but now and then switches. We add noise, and try "
            "each k."
        ),
        say(
            "Copying from 11 places back repeats one block of 11 bits, until a switch alters it. "
            "So we draw the bits in lines of 11, and follow one error as its context grows. At "
            "k = 5 the context fills its line. At k = 11 it takes in the bits just above and "
            "below. Watch the true loss drop at both."
        ),
        say(
            "We start with an error that DUDE mends. With this source it misses most: choose "
            "“Another error” to see why. Then try a source of order 1, whose nearest neighbours "
            "tell the most."
        ),
    )
    why = (
        say(
            "A source of order 1 makes long runs of one bit, so a few neighbours say nearly all "
            "there is to know. A longer context only thins the counts."
        ),
        say(
            "Our source of order 11 switches about 40 times in 20,000 bits, so the text uses only "
            "about 40 blocks. A few neighbours fit many of them, and say little about the middle "
            "bit. Ten neighbours, at k = 5, fit few of them, and often settle it."
        ),
        say(
            "At k = 11 the context also holds the bit's own copies, one on each side, which tell "
            "the remaining blocks apart. The gain is small, because the more bits a context has, "
            "the likelier it is to hold a flip itself. It is then rare, and DUDE changes nothing."
        ),
        say(
            "That k lies past the dotted line, which counts every possible context. A text that "
            "repeats itself uses few of them, so those are still seen often."
        ),
        say(
            "English has 26 letters, so its contexts seldom recur, and DUDE mends only a few per "
            "cent of the errors. The two examples of English add a chart of each estimator's "
            "work. L̂₂ uses the decisions that DUDE has made already, but L̂₃ must imagine all 26 "
            "letters at each position. The chart gets its smaller alphabets by merging letters."
        ),
        say(
            "A footnote for readers of the source: the examples named “Figure” repeat its "
            "experiments, which used order 11 with a length of 10⁵, a flip of 0.2 on order 1, an "
            "asymmetric channel, and a novel by Tolstoy over 26 letters. The other settings are "
            "ours, and our novel is Moby-Dick. It reports that L̂₂ finds the best k for order 1. In "
            "our two examples it picks one less, and leaves 3% and 9% more errors than the best."
        ),
    )
    main_events = (Tried,)
    asked_events = (Tried,)
    inputs_to_try = 1
    options = (SOURCE, ESTIMATOR)
    quiet_options = (LENGTH, SEED, OWN_FLIP, CHANNEL, LOSS, ALPHABET, RANGE, NORM, MAX_K)
    examples = OF_EXPERIMENTS
    leading_examples = (A_LONG_MEMORY,)
    shown_locals = ("k", "max_k")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_experiment(dice)

    def prepare(self) -> None:
        settings, self.source = self.settings, SOURCES.get(self.settings[SOURCE])
        noise, seed = table_from(settings, CHANNEL) or settings[OWN_FLIP], settings[SEED]
        self.is_letters = settings[SOURCE] == "letters"
        if self.source:
            loss = table_from(settings, LOSS)
            whole = _generated(self.source, settings[LENGTH], noise, loss, seed)
            self.setup = whole.within(*settings[RANGE])
        else:
            noise = FLIP.parse(FLIP.default) if noise is None else noise
            if self.is_letters:
                whole = _letters(self.text, noise, table_from(settings, LOSS), seed)
                self.setup = whole.within(*settings[RANGE])
            else:
                self.setup = setup_with(self.input, settings, noise, seed)
        self.search = search_from(self.settings)
        self.trials: list[Tried] = []

    def algorithm(self) -> Algorithm[Tried]:
        return choose_k

    def steps(self) -> Metered[Tried, object]:
        is_known = self.setup.clean is not None
        return plain.trials(self.setup.problem, *self.search, with_output=is_known)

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
        elif self.is_letters:
            told = _about_letters(size)
        scene = self.draw(told if size or self.is_letters else PROMPT, ())
        return self.with_error(scene, self.error(view), 0)

    def scene(self, event: Tried, view: View) -> Scene:
        scene = self.draw(estimates(self.setup, event), self.trials, event.k)
        if error := self.error(view):
            decision = decision_at(self.setup.problem, error.position, event.k)
            lines = [*working(Artist(self.input, self.setup), decision), *scene.working]
            scene = replace(
                scene, sentence=fate_of_error(self.setup, event, decision), working=lines
            )
        return self.with_error(scene, error, event.k)

    def ending(self, trials: list[Tried], view: View) -> Scene:
        told, k = choice(self.setup, trials, self.search.by), best_k(trials, self.search.by)
        if self.is_letters and not self.setup.problem.noisy:
            told = _about_letters(0)
        return self.with_error(self.draw(told, trials, k, is_last=True), self.error(view), k)

    def question(self, event: Tried) -> Question | None:
        told = say("The text in the box has gone through the channel.")
        if self.source:
            told = passage(
                _about(self.source, len(self.setup.problem.noisy)), _about_noise(self.setup)
            )
        return next_loss(self.setup, self.trials, self.search, told)

    def error(self, view: View) -> Followed | None:
        if not self.source:
            return None
        return followed(self.setup, self.source.lag, self.search.most, view)

    def with_error(self, scene: Scene, error: Followed | None, k: int) -> Scene:
        if not error:
            return scene
        return replace(scene, pictures=[*scene.pictures, its_neighbours(error, k)], split=0.48)

    def draw(
        self, told: str, trials: Sequence[Tried], k: int = 0, *, is_last: bool = False
    ) -> Scene:
        scene = loss_scene(told, self.setup, trials, self.search, k, is_last=is_last)
        return with_efforts(scene, self.setup) if self.is_letters else scene


@functools.lru_cache(4)
def _letters(
    text: Sequence[str], noise: Matrix | Fraction, loss: Matrix | None, seed: int
) -> Setup:
    letters = re.sub("[^a-z]", "", unicodedata.normalize("NFD", "".join(text).lower()))
    return pose(letters, ascii_lowercase, noise, loss, seed)


@functools.lru_cache(8)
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


def _about_letters(size: int) -> str:
    if not size:
        return say("This text has none of the letters a to z. Type some, or choose another source.")
    return say_n(
        "Without spaces, marks or capitals, {n} letter is left. It goes through the channel, and "
        "is then denoised with each k in turn.",
        "Without spaces, marks or capitals, {n} letters are left. They go through the channel, "
        "and are then denoised with each k in turn.",
        size,
    )


def _about_noise(setup: Setup) -> str:
    channel, codes = setup.problem.channel, map(setup.alphabet.index, BITS)
    zero, one = (exactly(1 - channel.exact_chance(x, x)) for x in codes)
    return say(
        "The channel changes a 0 with chance {zero}, and a 1 with chance {one}.", zero=zero, one=one
    )
