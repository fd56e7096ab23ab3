"""The chapter that charts the loss against k."""

import random
from dataclasses import replace

from repetend.algorithms.denoise.estimators import Tried, choose_k
from repetend.engines.denoise import plain
from repetend.engines.denoise.channel import SymmetricChannel
from repetend.engines.denoise.estimators import best_k
from repetend.engines.denoise.ledger import LONGEST, ledger
from repetend.engines.work import Metered, Work, events_of
from repetend.frames import Question, Scene
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.view import View
from repetend.messages import say

from ..drawing.artist import Artist
from ..drawing.charts import loss_scene
from ..drawing.ledger import ledger_table
from ..examples import A_BEST_K, OF_CHOOSING, invent_runs
from ..narration.charges import how_charged
from ..narration.choosing import choice, estimates
from ..narration.outcome import PROMPT
from ..options import ESTIMATOR, FLIP, K, all_but, search_from, setup_from
from ..questions.charts import next_estimate, next_loss


class ChoosingK(Chapter[Tried, list[Tried]]):
    name = "choose-k"
    title = say("Choosing k")
    about = (
        say(
            "How long should a context be? A short one ignores useful neighbours, and a long one "
            "is seen too seldom for its counts to mean anything. So we try each k, and let an "
            "estimator guess the loss without the clean text."
        ),
        say(
            "Watch which guess turns upwards with the true loss. Only the place of its lowest "
            "point matters, for that k is chosen. To the right of the dotted line there are more "
            "possible contexts than symbols. The table adds up two of the guesses, context by "
            "context. A row may be far from its true errors, or negative, since the charges are "
            "right only on average. From k = 5 on, compare L̂₁ and L̂₃ in the contexts seen once."
        ),
    )
    why = (
        say(
            "L̂₁ and L̂₃ charge each position for what DUDE would answer to each symbol there. "
            "L̂₁ leaves the counts as they stand, so a symbol in a context that is seen once is its "
            "own only witness, and earns a refund. That is why L̂₁ falls as k grows, even below "
            "zero."
        ),
        say(
            "L̂₃ moves one count when it imagines another symbol. It sees that DUDE would just copy "
            "whatever came in such a context, and charges the flip. Where the counts are large, "
            "one count seldom changes an answer, so at small k the two often agree."
        ),
        say(
            "L̂₃ is right on average, but it has its luck. With a flip of 0.1, one flipped bit can "
            "move its total by 1.25, or by more if that changes an answer. On 2,000 bits it may be "
            "off by 0.02, and a longer text evens that out. On our first example it finds the very "
            "best k for about half of the seeds. Change the seed, under More, to see it vary."
        ),
        say(
            "L̂₂ takes DUDE's answers as what was sent. For each answer, it finds the share that "
            "arrived as each symbol, and that share's gap from the channel's chance. Bits give "
            "four gaps, and the ℓ₁ norm is their sum. L̂₂ is no loss: only its lowest point matters."
        ),
        say(
            "With m kinds of symbol, k on each side can be filled in m to the power 2k ways. That "
            "equals the text's length n at k = ½ logₘ n, which is the dotted line. Past it, counts "
            "are thin unless the text uses few of its possible contexts."
        ),
    )
    main_events = (Tried,)
    asked_events = (Tried,)
    inputs_to_try = 2
    options = (ESTIMATOR, FLIP)
    quiet_options = all_but(*options, K)
    examples = OF_CHOOSING
    leading_examples = (A_BEST_K,)
    shown_locals = ("k", "max_k")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_runs(dice)

    def prepare(self) -> None:
        self.setup = setup_from(self.input, self.settings)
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
        told = say(
            "Which k is best? Without the clean text we cannot count errors, but three estimators "
            "judge each k from the noisy text alone."
        )
        return loss_scene(told if self.text else PROMPT, self.setup, (), self.search)

    def scene(self, event: Tried, view: View) -> Scene:
        told = estimates(self.setup, event)
        scene = loss_scene(told, self.setup, self.trials, self.search, event.k)
        return self.with_ledger(scene, event)

    def ending(self, trials: list[Tried], view: View) -> Scene:
        told, k = choice(self.setup, trials, self.search.by), best_k(trials, self.search.by)
        scene = loss_scene(told, self.setup, trials, self.search, k, is_last=True)
        return self.with_ledger(scene, trials[k - 1]) if trials else scene

    def question(self, event: Tried) -> Question | None:
        if isinstance(self.setup.problem.channel, SymmetricChannel):
            return next_estimate(self.setup, self.trials, self.search)
        told = say("The chart has the loss for each k that has been tried.")
        return next_loss(self.setup, self.trials, self.search, told)

    def with_ledger(self, scene: Scene, tried: Tried) -> Scene:
        if len(self.setup.problem.span) > LONGEST:
            return scene
        artist, entries = Artist(self.input, self.setup), ledger(self.setup.problem, tried)
        return replace(
            scene,
            pictures=[*scene.pictures, ledger_table(artist, tried, entries)],
            split=0.48,
            working=[*how_charged(artist, tried.k, entries), *scene.working],
        )
