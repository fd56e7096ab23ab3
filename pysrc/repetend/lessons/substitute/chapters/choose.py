"""The chapter that chooses motifs and substitutes them."""

import random
from dataclasses import replace
from functools import partial

from repetend.algorithms.extensible.patterns import Span
from repetend.algorithms.substitute.gain import Candidate
from repetend.algorithms.substitute.greedy import (
    Chosen,
    Event,
    Placed,
    Ranked,
    Substituted,
    compress,
    spelled,
)
from repetend.algorithms.substitute.phases import Compression
from repetend.api.texts import separator
from repetend.engines.extensible.matcher import Matcher
from repetend.engines.substitute.greedy import Substitution, is_small
from repetend.engines.work import Metered
from repetend.frames import Question, Rich, Scene, Tape
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.extensible import named
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.gains import candidates, counted, formula, saved_against_lost, taken
from ..drawing.text import text_left
from ..examples import GREY_DAY, invent_to_choose
from ..narration import phases
from ..options import BUDGET, QUIET, SHOWN, scheme_for
from ..questions.motifs import how_much_in_gaps, which_motif

EMPTY = say("Type some text in the box above. An empty text has nothing to compress.")
SPLIT = 0.47


class Choose(Chapter[Event, Compression]):
    name = "choose"
    title = say("Choose and substitute")
    about = (
        say(
            "Which motif is worth cutting out? Each phase has four steps: it ranks the candidates, "
            "works out the best one's gain G, finds what its gaps hide, and takes it. Watch what "
            "the covered symbols were worth, against what the motif and its places cost."
        ),
    )
    why = (
        say(
            "A motif is sent once, and each occurrence then costs only a position or a pointer, "
            "and the widths of its dashes. The gain G estimates the bits that this saves."
        ),
        say(
            "The symbols under a motif's gaps are not sent. That is the loss. Without a limit on "
            "it, the greedy choice gains mostly by throwing text away."
        ),
        say(
            "The best set of motifs is too hard to find, so each phase takes the best single one. "
            "The text then changes, which is why a later phase can gain more than an earlier "
            "one."
        ),
        say(
            "Searching the text afresh in every phase is slow. On a long text, or once the budget "
            "is spent, we list likely motifs and keep them in order of the gain that we hope "
            "for. Only those at the top are counted again, so a phase can miss the best."
        ),
    )
    main_events = (Ranked, Substituted)
    asked_events = (Ranked, Placed)
    inputs_to_try = 3
    options = SHOWN
    quiet_options = (*QUIET, BUDGET)
    leading_examples = (GREY_DAY,)
    shown_locals = ("n", "motif")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_to_choose(dice)

    def prepare(self) -> None:
        self.scheme = scheme_for(self.text, self.settings, separator(self.input))
        self.run = Compression(self.text, self.scheme, range(len(self.text)))  # so far

    def algorithm(self) -> Algorithm[Event]:
        return partial(compress, self.text, self.scheme)

    def steps(self) -> Metered[Event, Compression]:
        if is_small(self.text, self.scheme, self.settings[BUDGET]):
            return (yield from compress(self.text, self.scheme))
        return (yield from Substitution(self.text, self.scheme, self.settings[BUDGET]).compress())

    def follow(self, event: Event) -> None:
        if isinstance(event, Ranked):
            self.run = replace(self.run, ranking=event.ranking)
        elif isinstance(event, Substituted):
            self.run = replace(self.run, left=event.left, phases=[*self.run.phases, event.phase])

    def is_inexact(self) -> bool:
        return not self.run.ranking.exact

    def describe(self, value: object) -> Rich | None:
        if isinstance(value, Candidate):
            return named(self.look, value.pattern)
        return super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "To compress a text, send a motif once and cut out its occurrences. Each phase takes "
            "the motif that seems to save the most bits. What lay under its gaps may be lost."
        )
        waiting = candidates(self.look, self.run.ranking, view)
        waiting.empty = say("Each phase will list here the motifs that it could take.")
        pictures = [text_left(self.look, self.run, view), waiting, counted(self.run)]
        return Scene(sentence if self.text else EMPTY, pictures, split=SPLIT)

    def scene(self, event: Event, view: View) -> Scene:
        look, run = self.look, self.run
        match event:
            case Ranked(ranking):
                told = phases.ranked(look, ranking, len(run.phases) + 1)
                best = ranking.best[0]
                motifs = candidates(look, ranking, view)
                text = replace(text_left(look, run, view, best), boxes=[])
                pictures = [text, motifs, counted(run, best)]
                return Scene(told, pictures, split=SPLIT)
            case Chosen(motif):
                text = text_left(look, run, view, motif)
                scene = self.close_up(phases.chosen(look, motif), text, motif, view)
                return replace(scene, working=phases.gain_worked(motif, len(run.left), self.scheme))
            case Placed(phase):
                motif, dropped = phase.motif, self.overlapping(phase.motif)
                text = text_left(look, run, view, motif, phase.uses, dropped)
                told = phases.placed(motif, len(dropped), self.scheme)
                scene = self.close_up(told, text, motif, view)
                return replace(scene, working=phases.loss_worked(motif, self.scheme))
        return self.overview(phases.substituted(run), run, view, of_taken=True)

    def overlapping(self, motif: Candidate) -> list[Span]:
        matcher = Matcher(spelled(self.run.left, self.text), self.scheme.rules)
        return sorted(set(matcher.spans(motif.pattern)) - set(motif.kept))

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Placed):
            return how_much_in_gaps(self.look, self.run, event.phase)
        return which_motif(self.look, self.run)

    def ending(self, run: Compression, view: View) -> Scene:
        sentence = passage(
            phases.caveat(run, self.settings[BUDGET]),
            phases.why_it_stops(self.look, run),
            phases.totals(run),
        )
        return self.overview(sentence if self.text else EMPTY, run, view, of_taken=bool(run.phases))

    def overview(
        self, sentence: Rich, run: Compression, view: View, *, of_taken: bool = False
    ) -> Scene:
        look = self.look
        motifs = taken(look, run, view) if of_taken else candidates(look, run.ranking, view)
        return Scene(
            sentence, [text_left(look, run, view), motifs, saved_against_lost(run)], split=SPLIT
        )

    def close_up(self, sentence: Rich, text: Tape, motif: Candidate, view: View) -> Scene:
        motifs = candidates(self.look, self.run.ranking, view)
        return Scene(sentence, [text, motifs, formula(motif, self.run)], split=SPLIT)
