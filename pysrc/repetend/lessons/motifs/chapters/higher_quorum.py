"""The chapter that builds the tiling basis for the next quorum."""

import random
from dataclasses import replace
from functools import partial
from itertools import islice

from repetend.algorithms.motifs.generation import (
    Combined,
    Event,
    Kept,
    Lost,
    Started,
    Stayed,
    Tiled,
    next_basis,
)
from repetend.engines.motifs.covers import cover_at
from repetend.engines.motifs.generation import Generation
from repetend.engines.motifs.strand import Packed, Strand, bits
from repetend.engines.work import Metered, Work
from repetend.frames import (
    Note,
    Notes,
    Question,
    Rich,
    Scene,
    Tape,
)
from repetend.kit import counts
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.lists import growing_list
from repetend.kit.motifs.narration import how_covered
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.prose import listed
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.overlays import listing, shifted_plus, stacked
from ..drawing.partners import Witness, partners, rows_fit
from ..examples import FIRST, invent_for_three
from ..narration import (
    PROMPT,
    combination,
    covers_of,
    how_combined,
    no_motif,
    start_from,
    why_uncovered,
)
from ..options import BUDGET, QUORUM
from ..questions.covers import tiling_test
from ..questions.merging import merge_of_motifs

SIFT = say("1. Keep the frequent motifs; the rest are lost")
MERGE = say("2. Merge a lost one, to get a candidate")
TEST = say("3. Keep the candidate if it has a witness")


class HigherQuorum(Chapter[Event, Generation]):
    name = "higher-quorum"
    title = say("Higher quorum")
    about = (
        say(
            "Two stretches of a text often agree by chance, and three seldom do. So a "
            "higher quorum weeds out accidents. What does it do to the basis? Watch the "
            "rare motifs go. The motifs that they used to cover may then take their "
            "place."
        ),
        say(
            "There are three stages. Keep the motifs that are still frequent enough, and call the "
            "rest lost. Merge each of those with the old basis, to get candidates. Then give each "
            "candidate the tiling test: with a quorum of 3, a row needs two partners in one "
            "column. On a short text the rows are drawn, and a green ring marks a letter that has "
            "so many. Red letters made the witness's old cover, but too few rows share them now."
        ),
    )
    why = (
        say(
            "A higher quorum removes the motifs that occur only q times. What they used to tile "
            "may now be uncovered, and enter the basis."
        ),
        say(
            "Why do the merges find every such motif? Its witness used to be covered by a "
            "motif x of the old basis. It has no cover now, so x is lost. The motif occurs "
            "more often than x, so an old motif y covers it at some other place."
        ),
        say(
            "Line up x and y there. Then x ⊕ y holds the motif, and occurs often enough. If "
            "it had one letter more, it would cover the witness. So it is exactly the motif. "
            "y may be x itself, shifted: try CCCCA."
        ),
        say(
            "In AAAATATA, take A∘A. Its witness at 0 used to be covered by x = AAA. That does not "
            "reach the occurrence at 3, which y = AA∘ATA covers. Line up the A∘A inside each, and "
            "they share just A∘A."
        ),
    )
    main_events = (Stayed, Lost, Tiled, Kept)
    asked_events = (Combined, Tiled, Kept)
    inputs_to_try = 6
    options = (QUORUM,)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("x", "y", "shift", "motif", "witness")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_for_three(dice)

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.higher = self.quorum + 1
        self.artist = Artist(self.look, strand := Strand(self.text))
        self.search = Search(
            lambda budget: Generation(strand.within(budget), self.quorum).raise_quorum(),
            (self.name, self.quorum),
            (self.text,),
            self.settings[BUDGET],
        )
        self.basis: list[Packed] = []
        self.is_whole = True
        self.kept: list[Packed] = []
        self.candidates = 0

    def algorithm(self) -> Algorithm[Event]:
        return partial(next_basis, self.text, self.quorum)

    def steps(self) -> Metered[Event, object]:
        return super().steps() if self.search.is_plain else self.search.twin()

    def shortcut(self) -> Work[Generation] | None:
        return self.search.shortcut()

    def follow(self, event: Event) -> None:
        if isinstance(event, Started):
            self.basis = list(map(self.artist.strand.packed, event.basis))
            self.is_whole = event.complete
        elif isinstance(event, Combined):
            self.candidates += 1
        elif isinstance(event, Stayed | Kept):
            self.kept.append(self.artist.strand.packed(event.motif))

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "We raise the quorum by one, to be rid of chance repeats. Some motifs become "
            "too rare, and others then lose their covers. We build the new basis from the "
            "old one."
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
        motif = artist.strand.packed(event.motif)
        if isinstance(event, Combined):
            x, y = map(artist.strand.packed, (event.x, event.y))
            told = combination(artist, x, y, event.shift, motif)
            scene = self.draw(told, shifted_plus(artist, x, y, event.shift, view), view, MERGE)
            return replace(scene, working=how_combined(artist, x, y, event.shift, motif))
        if isinstance(event, Tiled):
            return self.dropped(motif, view)
        if isinstance(event, Kept):
            return self.joined(motif, event.witness, view)
        name, times = artist.name(motif, 14), counts.times(motif.at.bit_count())
        if isinstance(event, Stayed):
            told = say(
                "{motif} occurs {times}, which is enough for the new quorum of {quorum}. So "
                "it is in the new basis too.",
                motif=name,
                times=times,
                quorum=self.higher,
            )
        else:
            told = say(
                "{motif} occurs only {times}, so with a quorum of {quorum} it is no longer a "
                "motif. But a part of it may be, so we will merge it with the old basis.",
                motif=name,
                times=times,
                quorum=self.higher,
            )
        return self.draw(told, at_occurrences(artist, say("In the text"), motif, view), view)

    def dropped(self, motif: Packed, view: View) -> Scene:
        tiles = covers_of(self.artist, motif, self.higher)
        told = say(
            "{motif} is dropped: it is tiled by {tiles}, with {quorum} or more "
            "occurrences each. The test finds covers in the text, so they need not be in "
            "our list yet.",
            motif=self.artist.name(motif, 14),
            tiles=tiles.names,
            quorum=self.higher,
        )
        if rows_fit(self.artist):
            top = partners(self.artist, motif, self.higher, "tiling", None)
        else:
            top = at_occurrences(self.artist, say("Its covers"), motif, view, covers=tiles.drawn)
        working = how_covered(self.artist, motif, tiles)
        return replace(self.draw(told, top, view, TEST), working=working)

    def joined(self, motif: Packed, witness: int, view: View) -> Scene:
        artist = self.artist
        told = say(
            "Nothing with {quorum} or more occurrences covers {motif} at {place}, so it "
            "joins the new basis.",
            quorum=self.higher,
            motif=artist.name(motif, 14),
            place=witness,
        )
        if old := cover_at(artist.strand, motif, witness, self.quorum, "tiling"):
            too_rare = say(
                "{cover} used to cover it, but occurs only {times}.",
                cover=artist.name(old[0], 14),
                times=counts.times(old[0].at.bit_count()),
            )
            told = passage(told, too_rare)
        # An uncovered occurrence merges with any others into the motif itself.
        others = islice((at for at in bits(motif.at) if at != witness), self.quorum)
        starts = sorted([witness, *others])
        if rows_fit(artist):
            top = partners(artist, motif, self.higher, "tiling", Witness(witness, old))
        else:
            top = stacked(artist, motif, starts, view)
        merged = say(
            "So it is a merge: line up positions {starts}, and the rows share only this motif.",
            starts=listed(starts, 4),
        )
        working = [*why_uncovered(artist, motif, witness, self.higher), merged]
        return replace(self.draw(told, top, view, TEST), working=working)

    def question(self, event: Event) -> Question | None:
        """The reader makes every third candidate, and may test any."""
        packed = self.artist.strand.packed
        if isinstance(event, Tiled | Kept):
            return tiling_test(self.artist, packed(event.motif), self.higher)
        if isinstance(event, Combined) and self.candidates % 3 == 0:
            return merge_of_motifs(self.artist, packed(event.x), packed(event.y), event.shift)
        return None

    def draw(self, sentence: Rich, top: Tape, view: View, stage: str = SIFT) -> Scene:
        tables = [
            growing_list(
                self.artist, heading(self.quorum, complete=self.is_whole), self.basis, view
            ),
            growing_list(
                self.artist, heading(self.higher, complete=self.is_whole), self.kept, view
            ),
        ]
        stages = [Note(one, "focus" if one == stage else "") for one in (SIFT, MERGE, TEST)]
        return Scene(sentence, [top, *tables], Notes(title=say("The stages"), notes=stages), 0.6)

    def ending(self, result: Generation, view: View) -> Scene:
        _, title = heading(self.higher, complete=result.complete)
        return listing(self.artist, self.summary(result), title, result.next_basis, view)

    def summary(self, result: Generation) -> Rich:
        old, new = len(result.basis), len(result.next_basis)
        if not result.complete:
            certain = say_n(
                "This motif is certainly in the basis for a quorum of {quorum}.",
                "These {n} motifs are certainly in the basis for a quorum of {quorum}.",
                new,
                quorum=self.higher,
            )
            none = say(
                "No motif of the basis for a quorum of {quorum} was found before that.",
                quorum=self.higher,
            )
            return passage(ran_out(self.search.budget), certain if new else none)
        if not new:
            return no_motif(self.artist, self.higher)
        sizes = say(
            "The basis for a quorum of {quorum} has {motifs}, and the basis for {higher} "
            "has {count}.",
            quorum=self.quorum,
            motifs=counts.motifs(old),
            higher=self.higher,
            count=new,
        )
        if new < old:
            return passage(sizes, say("Here the higher quorum gives a smaller basis."))
        return passage(sizes, say("A higher quorum need not mean a smaller basis."))


def heading(quorum: int, *, complete: bool) -> tuple[str, str]:
    so_far = say("Motifs for a quorum of {quorum} found so far", quorum=quorum)
    whole = say("Tiling basis for a quorum of {quorum}", quorum=quorum)
    return f"basis-{quorum}", whole if complete else so_far
