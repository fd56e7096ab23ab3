"""The chapter in which the two passes run."""

from fractions import Fraction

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
from ..drawing.counts import contexts, weighing
from ..drawing.editors import tables
from ..drawing.score import score
from ..drawing.sequence import images, sequence
from ..narration.decisions import decision
from ..narration.figures import figure, places_to_tell
from ..narration.outcome import PROMPT, outcome
from ..options import CLEAN, FLIP, WIDTH, K, all_but, k_from, setup_from
from ..questions import which_answer, which_context


class CountAndDecide(Chapter[Event, Denoiser]):
    name = "decide"
    title = say("Count and decide")
    why = (
        say(
            "The channel is the noise: it changes each symbol with a known chance. A context is "
            "the k symbols on each side of a position."
        ),
        say(
            "The counts in a context are noisy too. Multiplying them by the inverse of the "
            "channel estimates the counts that were sent. With few counts, an estimate can be "
            "negative."
        ),
        say(
            "Bayes's rule then weighs each symbol by its estimated count and by its chance of "
            "arriving as what we see. The answer is the one with the least expected loss."
        ),
        say(
            "DUDE knows nothing of the source, yet on a long text it does as well as any rule "
            "that looks at the same window."
        ),
    )
    main_events = (Changed,)
    asked_events = (Counted, Kept, Changed)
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
            "At {position}, the context {context} holds {symbol}. That has now been seen {times}.",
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
        position, so_far, artist, k = event.position, self.so_far, self.artist, self.so_far.k
        z, m = ord(artist.noisy[position]), so_far.counts_at(position)
        is_counting = isinstance(event, Counted)
        if is_counting and not (sum(m.values()) == 1 and len(so_far.counts) <= 3 and 1 <= k <= 5):
            return None
        if isinstance(event, Kept) and m[z] == max(m.values()):
            return None
        marked: list[tuple[range, Mark]] = [(range(position, position + 1), "focus")]
        decided = 0 if is_counting else position
        top = sequence(artist, View(), position, marked, so_far.changes, decided, blind=True)
        if is_counting:
            told = say(
                "DUDE is at position {position}, on {symbol}, with k = {k}.",
                position=position,
                symbol=artist.symbol(z),
                k=k,
            )
            window = artist.glyphs(artist.noisy[position - k : position + k + 1])
            return which_context(self.look, window, Scene(told, [top]))
        chance = self.problem.channel.exact_chance(z, z)
        told = say(
            "DUDE is at position {position}, on {symbol}. The channel keeps that symbol with "
            "chance {chance}.",
            position=position,
            symbol=artist.symbol(z),
            chance=figure(chance, places_to_tell(chance, [Fraction(0), Fraction(1)])),
        )
        scene = Scene(told, [top, contexts(artist, so_far, position, is_counted=True)], split=0.4)
        return which_answer(self.problem.channel, m, z, artist.symbol, scene)

    def explained(self, denoiser: Denoiser, position: int, decided: int, view: View) -> Scene:
        if position in self.problem.positions(denoiser.k):
            return self.draw(
                decision(self.artist, denoiser, position), denoiser, position, decided, view
            )
        told = say(
            "Position {position} is outside the range, so it is copied as it is.", position=position
        )
        if position in self.problem.span:
            told = say(
                "Position {position} has no whole context, so it is copied as it is.",
                position=position,
            )
        return self.draw(told, denoiser, None, decided, view)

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
        pictures = [
            sequence(artist, view, position or 0, marked, changes, decided, asks=decided > 0),
            contexts(artist, denoiser, position, is_counted=decided > 0),
            weighing(artist, denoiser, position, is_counted=decided > 0),
        ]
        return Scene(sentence, pictures, status, 0.4, tables=editors)
