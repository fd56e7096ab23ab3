"""The chapter that makes every maximal motif from the tiling basis."""

import random
from dataclasses import replace
from functools import partial

from repetend.algorithms.motifs.generation import Combined, Started, regenerate
from repetend.engines.motifs.generation import Generation
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.work import Metered, Work
from repetend.frames import (
    Question,
    Rich,
    Scene,
    Tape,
)
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.lists import growing_list
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.overlays import listing, shifted_plus
from ..examples import FIRST, invent_dropped
from ..narration import PROMPT, combination, counted, how_combined, no_motif, start_from
from ..options import BUDGET, QUORUM
from ..questions.merging import merge_of_motifs
from ..questions.shifting import which_shift

Event = Started | Combined


class Regenerate(Chapter[Event, Generation]):
    name = "regenerate"
    title = say("Back from the basis")
    about = (
        say(
            "Did the basis really lose nothing? We lay one motif, y, under another, x, "
            "and keep the letters that both have. That is their merge, x ⊕ y. Watch the "
            "dropped motifs come back, each with fewer letters and more occurrences. "
            "Shifts that give nothing new are skipped."
        ),
    )
    why = (
        say(
            "x ⊕ y keeps the letters on which x and y agree. It occurs wherever either does. It "
            "is maximal: a letter that all its occurrences shared would be in both x and y, "
            "since they are maximal, and so would have been kept."
        ),
        say(
            "A tiled motif is exactly what its covers have in common. So merging the "
            "covers, at the right shifts, gives it back. That needs no text. We search the text "
            "only as a quick way to list all its positions."
        ),
    )
    main_events = (Combined,)
    asked_events = main_events
    inputs_to_try = 8
    options = (QUORUM,)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("x", "y", "shift", "pattern")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_dropped(dice)

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, strand := Strand(self.text))
        self.search = Search(
            lambda budget: Generation(strand.within(budget), self.quorum).all_maximal(),
            (self.name, self.quorum),
            (self.text,),
            self.settings[BUDGET],
        )
        self.basis: list[Packed] = []
        self.is_whole = True
        self.made: list[Packed] = []

    def algorithm(self) -> Algorithm[Event]:
        return partial(regenerate, self.text, self.quorum)

    def steps(self) -> Metered[Event, object]:
        return super().steps() if self.search.is_plain else self.search.twin()

    def shortcut(self) -> Work[Generation] | None:
        return self.search.shortcut()

    def follow(self, event: Event) -> None:
        if isinstance(event, Started):
            self.basis = list(map(self.artist.strand.packed, event.basis))
            self.is_whole = event.complete
        else:
            self.made.append(self.artist.strand.packed(event.motif))

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "The tiling basis can give back every maximal motif that it left out. We lay "
            "one motif under another, and keep the letters that they share. The sign for "
            "this is ⊕."
        )
        top = at_occurrences(self.artist, say("The text"), None, view)
        return self.draw(sentence if self.text else PROMPT, top, view)

    def scene(self, event: Event, view: View) -> Scene:
        artist = self.artist
        if isinstance(event, Started):
            sentence = start_from(artist, len(self.basis), self.quorum, complete=event.complete)
            top = at_occurrences(
                artist, say("The first of them"), next(iter(self.basis), None), view
            )
            return self.draw(sentence, top, view)
        x, y = map(artist.strand.packed, (event.x, event.y))
        told = combination(artist, x, y, event.shift, self.made[-1])
        scene = self.draw(told, shifted_plus(artist, x, y, event.shift, view), view)
        return replace(scene, working=how_combined(artist, x, y, event.shift, self.made[-1]))

    def question(self, event: Event) -> Question | None:
        """After the first, a shift of one place is too good a guess to ask for."""
        if isinstance(event, Started) or len(self.made) % 4 == 0:
            return None
        x, y = map(self.artist.strand.packed, (event.x, event.y))
        if len(self.made) == 1 or (abs(event.shift) > 1 and len(self.made) % 2 == 0):
            return which_shift(self.artist, x, y, self.made[-1])
        return merge_of_motifs(self.artist, x, y, event.shift)

    def draw(self, sentence: Rich, top: Tape, view: View) -> Scene:
        title = say("Tiling basis") if self.is_whole else say("Tiling motifs found so far")
        tables = [
            growing_list(self.artist, ("basis", title), self.basis, view),
            growing_list(
                self.artist, ("combined", say("Made from it")), self.made, view, len(self.made) - 1
            ),
        ]
        return Scene(sentence, [top, *tables])

    def ending(self, result: Generation, view: View) -> Scene:
        motifs, size = result.known.motifs, len(result.basis)
        maximal = counted("maximal", len(motifs))
        if not result.complete:
            told = passage(
                ran_out(self.search.budget), say("Found so far: {motifs}.", motifs=maximal)
            )
            return listing(self.artist, told, say("Maximal motifs found so far"), motifs, view)
        if not motifs:
            sentence = no_motif(self.artist, self.quorum)
        elif len(motifs) == size:
            sentence = say_n(
                "Nothing new appears. The motif of the basis is the only maximal motif.",
                "Nothing new appears. The {n} motifs of the basis are the only maximal motifs.",
                size,
            )
        else:
            sentence = say_n(
                "Nothing new appears. The one motif of the basis gave all {motifs}.",
                "Nothing new appears. The {n} motifs of the basis gave all {motifs}.",
                size,
                motifs=maximal,
            )
        return listing(self.artist, sentence, say("Maximal motifs"), motifs, view)
