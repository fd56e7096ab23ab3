"""The chapter in which the two passes run."""

from dataclasses import replace

from repetend.algorithms.denoise.passes import Changed, Counted, Event, Kept, dude
from repetend.engines.denoise import plain, tuned
from repetend.engines.denoise.denoiser import Denoiser
from repetend.engines.denoise.methods import in_two_passes
from repetend.engines.work import Metered, Work
from repetend.frames import Mark, Question, Rich, Scene
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.artist import Artist
from ..drawing.counts import chances, contexts, weighing
from ..drawing.editors import tables
from ..drawing.score import fate, score
from ..drawing.sequence import images, sequence
from ..narration.decisions import Decision, explanation, working
from ..narration.outcome import PROMPT, outcome
from ..options import CLEAN, FLIP, WIDTH, K, all_but, k_from, setup_from
from ..questions.contexts import counted_together
from ..questions.deciding import about_a_rare_symbol


class CountAndDecide(Chapter[Event, Denoiser]):
    name = "decide"
    title = say("Count and decide")
    about = (
        say(
            "Which symbols did the noise change? DUDE reads the text twice. First it counts what "
            "stands in each context. Then it asks of each symbol whether, in that context, it is "
            "more often real or a flip."
        ),
        say(
            "Watch the table “The decision” in the second pass. It works back from the counts seen "
            "to the numbers sent, and then to where this symbol came from. “Working out” shows "
            "each sum, and “Main events” skips to the changes."
        ),
        say(
            "In the code, i is the position, z the symbol seen there, m the counts of its context, "
            "and y the answer."
        ),
    )
    why = (
        say(
            "The counts in a context are noisy too. But we know what share of each symbol the "
            "channel changes, so we can solve for the numbers that were sent. In the code, that is "
            "a product with the inverse of the channel's table."
        ),
        say(
            "The number sent as a symbol, times its chance of arriving as what we see, tells how "
            "many of those that we see began as that symbol. Answering with the largest group is "
            "wrong least often."
        ),
        say(
            "If some mistakes cost more than others, give a loss table under More. DUDE then takes "
            "the answer whose mistakes cost least in all."
        ),
        say(
            "DUDE is told nothing about the clean text. Yet as the text grows, it comes to do as "
            "well as the best fixed way of answering from a symbol and its context."
        ),
    )
    main_events = (Changed,)
    asked_events = (Counted, Kept, Changed)
    inputs_to_try = 6
    options = (FLIP, K, CLEAN)
    quiet_options = (*all_but(*options), WIDTH)
    shown_locals = ("i", "z", "m", "sent", "y")

    def prepare(self) -> None:
        self.setup = setup_from(self.input, self.settings)
        self.problem, self.artist = self.setup.problem, Artist(self.input, self.setup)
        self.so_far = Denoiser(self.problem, 0)

    def algorithm(self) -> Algorithm[Event]:
        return dude

    def steps(self) -> Metered[Event, object]:
        problem = self.problem
        k = yield from k_from(problem, self.settings)
        self.so_far = yield from tuned.blank_denoiser(problem, k)
        if not plain.is_short(problem):
            return (yield from in_two_passes(problem, k))
        model = plain.model_of(problem.channel)
        return (yield from dude(plain.text_of(problem), k, model, problem.span))

    def shortcut(self) -> Work[Denoiser]:
        k = yield from k_from(self.problem, self.settings)
        return (yield from tuned.denoised(self.problem, k))

    def follow(self, event: Event) -> None:
        if isinstance(event, Counted):
            self.so_far.count(event.position)
        elif isinstance(event, Changed):
            self.so_far.changes[event.position] = event.answer

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        channel = self.problem.channel
        noise = say(
            "Noise may have changed some symbols. A symbol that is rare between its neighbours is "
            "a suspect."
        )
        if all(channel.exact_chance(x, x) == 1 for x, _ in channel.alike({})):
            noise = say("This channel never changes a symbol, so there is no noise to mend.")
        sees = say("DUDE sees only the noisy row.")
        if self.setup.clean is not None:
            sees = say("DUDE sees only the noisy row, never the clean one.")
        return self.draw(passage(noise, sees) if self.text else PROMPT, self.so_far, None, 0, view)

    def scene(self, event: Event, view: View) -> Scene:
        position, so_far = event.position, self.so_far
        if not isinstance(event, Counted):
            return self.explained(
                so_far, view.number("why", position, position + 1), position + 1, view
            )
        z = ord(self.problem.noisy[position])
        told = say(
            "First DUDE only counts. At position {position}, the context {context} holds {symbol}. "
            "That has now been seen {times}.",
            position=position,
            context=self.artist.context(position, so_far.k),
            symbol=self.artist.symbol(z),
            times=counts.times(so_far.counts_at(position)[z]),
        )
        return self.draw(told, so_far, position, 0, view)

    def ending(self, denoiser: Denoiser, view: View) -> Scene:
        size = len(self.text)
        if view.get("why") and size:
            return self.explained(denoiser, view.number("why", 0, size), size, view)
        told = outcome(self.setup, denoiser, is_automatic=self.settings[K] is None)
        return self.draw(
            told, denoiser, next(iter(denoiser.changes), None), size, view, is_last=True
        )

    def question(self, event: Event) -> Question | None:
        position, artist, k = event.position, self.artist, self.so_far.k
        if isinstance(event, Counted):
            return counted_together(artist, k, position)
        decision = self.decision_at(self.so_far, position)
        return about_a_rare_symbol(artist, decision, k, position)

    def explained(self, denoiser: Denoiser, position: int, decided: int, view: View) -> Scene:
        if position in self.problem.positions(denoiser.k):
            artist, decision = self.artist, self.decision_at(denoiser, position)
            context = artist.context(position, denoiser.k)
            became = fate(self.setup, position, denoiser.changes)
            told = explanation(artist, decision, context, became)
            scene = self.draw(told, denoiser, position, decided, view)
            return replace(scene, working=working(artist, decision))
        told = say(
            "Position {position} is outside the range, so it is copied as it is.", position=position
        )
        if position in self.problem.span:
            told = say(
                "Position {position} has no whole context, so it is copied as it is.",
                position=position,
            )
        return self.draw(told, denoiser, None, decided, view)

    def decision_at(self, denoiser: Denoiser, position: int) -> Decision:
        z = ord(self.problem.noisy[position])
        return Decision(self.problem.channel, denoiser.counts_at(position), z)

    def draw(
        self,
        sentence: Rich,
        denoiser: Denoiser,
        position: int | None,
        decided: int,
        view: View,
        *,
        is_last: bool = False,
    ) -> Scene:
        artist, changes, k = self.artist, denoiser.changes, denoiser.k
        status, editors = score(self.setup, changes, decided), tables(self.setup)
        if grids := images(
            artist, self.settings[WIDTH], None if is_last else position, changes, decided
        ):
            return Scene(sentence, grids, status, 0, tables=editors)
        marked: list[tuple[range, Mark]] = []
        if position is not None:
            marked = [
                (range(position - k, position + k + 1), "solid"),
                (range(position, position + 1), "focus"),
            ]
        if decided:
            decision = None if position is None else self.decision_at(denoiser, position)
            beside = weighing(artist, decision)
        else:
            beside = chances(artist, self.problem.channel, {})
        pictures = [
            sequence(artist, view, position or 0, marked, changes, decided, asks=decided > 0),
            contexts(artist, denoiser, position, is_counted=decided > 0),
            beside,
        ]
        return Scene(sentence, pictures, status, 0.4, tables=editors)
