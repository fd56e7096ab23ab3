"""The chapter that finds the tiling basis from the merges."""

import random
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from repetend.algorithms.motifs.merges import Shifts
from repetend.algorithms.motifs.patterns import NOTHING
from repetend.algorithms.motifs.tiling import (
    Built,
    Event,
    Joined,
    Kept,
    Located,
    Strayed,
    Tiled,
    tiling_basis,
)
from repetend.engines.motifs.strand import MotifSet, Packed, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.engines.work import Metered, Work
from repetend.frames import (
    Mark,
    Note,
    Question,
    Rich,
    Scene,
    Tape,
)
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.lists import growing_list
from repetend.kit.motifs.narration import how_covered, where
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.prose import listed, phases
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.overlays import listing, merge_layer, sliding
from ..examples import FIRST, invent_stray
from ..narration import PROMPT, covers_of, key_of, named, no_motif, why_uncovered
from ..options import BUDGET, QUORUM
from ..questions.covers import tiling_test
from ..questions.searching import quick_test

PHASES = BUILD, JOIN, LOCATE, TILE = say("build"), say("join"), say("locate"), say("tile")
AIMS = {
    BUILD: say("Make the merge of every shift."),
    JOIN: say("List each merge once, with all the positions that its shifts gave."),
    LOCATE: say("A quick test: drop a merge that also occurs where no shift found it."),
    TILE: say("The full test: drop a merge if all its occurrences are covered."),
}
MERGES = "merges", say("Merges")
DISTINCT = "distinct", say("Distinct merges")
SURVIVORS = "survivors", say("Left after the quick test")
BASIS = "basis", say("Tiling basis")


class TilingChapter(Chapter[Event, Tiling]):
    name = "tiling"
    title = say("Tiling basis")
    about = (
        say(
            "Which motifs can we leave out, and lose nothing? A more specific motif "
            "covers an occurrence if it holds that occurrence inside one of its own. A "
            "motif is tiled, and dropped, if all its occurrences are covered."
        ),
        say(
            "Watch the outlines in the rows of the covers. Each stands under an "
            "occurrence of the motif. On paper, two rows under the same cover are partners. A "
            "merge that occurs exactly as often as the quorum asks is always kept."
        ),
    )
    why = (
        say(
            "A tiled motif tells us nothing new: its letters, and all its positions, can "
            "be read from its covers."
        ),
        say(
            "A motif that is not tiled has an occurrence that nothing more specific covers. "
            "Merging that occurrence with any others gives the motif back, so it is a merge. With "
            "a quorum of 2, the basis therefore has at most n − 1 motifs."
        ),
        say(
            "Suppose that a merge also occurs at a position where no shift found it. The "
            "shift that lines that position up with another occurrence gave a different "
            "merge, so the two share more letters. That holds for every other occurrence, "
            "so all are covered."
        ),
    )
    main_events = (Strayed, Located, Tiled, Kept)
    asked_events = main_events
    inputs_to_try = 6
    options = (QUORUM,)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("shifts", "merge", "witness")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_stray(dice)

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, strand := Strand(self.text))
        self.search = Search(
            lambda budget: Tiling(strand.within(budget), self.quorum).find_basis(),
            (self.name, self.quorum),
            (self.text,),
            self.settings[BUDGET],
        )
        self.shifts: list[Shifts] = []
        self.merges: list[Packed] = []
        self.joined = 0
        self.distinct = MotifSet(self.artist.strand)
        self.survivors: list[Packed] = []
        self.basis: list[Packed] = []
        self.now: Packed | None = None  # this step's merge, as it stands in those lists
        self.is_new = self.gained_places = False

    def algorithm(self) -> Algorithm[Event]:
        return partial(tiling_basis, self.text, self.quorum)

    def steps(self) -> Metered[Event, object]:
        return super().steps() if self.search.is_plain else self.search.twin()

    def shortcut(self) -> Work[Tiling] | None:
        return self.search.shortcut()

    def follow(self, event: Event) -> None:
        if event.merge is NOTHING:
            return
        merge = self.artist.strand.packed(event.merge)
        if isinstance(event, Built):
            self.shifts.append(event.shifts)
            self.merges.append(merge)
            return
        listed_as = self.merges[self.joined] if isinstance(event, Joined) else merge
        self.joined += isinstance(event, Joined)
        self.now = self.distinct.add(listed_as)
        self.is_new, self.gained_places = self.now is listed_as, self.now.at != merge.at
        self.now.at = merge.at
        if isinstance(event, Located):
            self.survivors.append(self.now)
        elif isinstance(event, Kept):
            self.basis.append(self.now)

    def makes(self, event: Event, key: str) -> bool:
        return isinstance(event, Built) and key_of(event.shifts) == key

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "We want the motifs that more specific ones do not account for: the tiling "
            "basis. Each of them is a merge, so we make all the merges, and then test "
            "them."
        )
        top = sliding(self.artist, self.quorum, (), None, view)
        return self.draw(BUILD, sentence if self.text else PROMPT, top, view)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Built):
            return self.built(event, view)
        merge = self.artist.strand.packed(event.merge)
        name, title = self.artist.name(merge, 14), say("The merge in the text")
        if isinstance(event, Joined):
            top = at_occurrences(self.artist, say("The merge, where it was found"), merge, view)
            return self.draw(JOIN, self.on_joining(event.shifts, merge), top, view)
        if isinstance(event, Strayed):
            lead = say(
                "{merge} also occurs at {place}, where no shift found it. So whichever other "
                "occurrences we line up with that one, they share a further letter.",
                merge=name,
                place=event.stray,
            )
            return self.dropped(LOCATE, lead, merge, event.stray, view)
        if isinstance(event, Tiled):
            lead = say("Every occurrence of {merge} is covered.", merge=name)
            return self.dropped(TILE, lead, merge, None, view)
        if isinstance(event, Kept):
            told = say(
                "No more specific motif covers {merge} at {place}, so it joins the basis.",
                merge=name,
                place=event.witness,
            )
            top = at_occurrences(self.artist, title, merge, view, witness=event.witness)
            working = why_uncovered(self.artist, merge, event.witness, self.quorum)
            return self.draw(TILE, told, top, view, working)
        told = say(
            "{merge} occurs at {places}, and its shifts found all of those. The quick "
            "test cannot drop it, so it goes on to the full test.",
            merge=name,
            places=where(merge),
        )
        if self.gained_places:
            told = say(
                "{merge} occurs at {places}. The work budget left some shifts untried, so the "
                "quick test proves nothing. It goes on to the full test.",
                merge=name,
                places=where(merge),
            )
        return self.draw(LOCATE, told, at_occurrences(self.artist, title, merge, view), view)

    def built(self, event: Built, view: View) -> Scene:
        shifts, answer = named(event.shifts), None
        told: Rich = say("At {shifts} no column agrees, so there is no merge.", shifts=shifts)
        if event.merge is not NOTHING:
            merge = self.merges[-1]
            answer = merge_layer(self.artist, event.shifts, merge)
            told = say(
                "The merge at {shifts} is {merge}, found at {places}.",
                shifts=shifts,
                merge=self.artist.name(merge),
                places=where(merge),
            )
        top = sliding(self.artist, self.quorum, event.shifts, answer, view)
        return self.draw(BUILD, told, top, view)

    def on_joining(self, shifts: Shifts, merge: Packed) -> Rich:
        name = self.artist.name(merge, 14)
        if self.is_new:
            return say(
                "This is the first time that we meet {merge}, so we list it, with the "
                "positions from {shifts}.",
                merge=name,
                shifts=named(shifts),
            )
        return say(
            "{merge} comes from {shifts} too, so we pool the positions. So far it has "
            "been found at {places}.",
            merge=name,
            shifts=named(shifts),
            places=where(merge),
        )

    def dropped(
        self, phase: str, lead: Rich, merge: Packed, stray: int | None, view: View
    ) -> Scene:
        whole = self.artist.strand.located(merge)
        tiles = covers_of(self.artist, whole, self.quorum)
        title = say("The merge, and the motifs that cover it")
        top = at_occurrences(
            self.artist, title, whole, view, covers=tiles.drawn, witness=stray, rows=8
        )
        told = passage(lead, say("It is tiled by {tiles}, so it is dropped.", tiles=tiles.names))
        working = how_covered(self.artist, whole, tiles)
        if stray is not None:
            working.insert(0, self.why_strayed(merge, stray))
        return self.draw(phase, told, top, view, working)

    def why_strayed(self, merge: Packed, stray: int) -> Rich:
        others = merge.positions[: self.quorum - 1]
        first, *rest = sorted([stray, *others])
        return say(
            "Line up {stray} with {others}, by {shifts}. That merge is not {merge}, so it "
            "has more letters, and covers them. The same goes for {stray} with any other "
            "occurrences.",
            stray=stray,
            others=listed(others),
            shifts=named(tuple(position - first for position in rest)),
            merge=self.artist.name(merge, 14),
        )

    def question(self, event: Event) -> Question | None:
        merge = self.artist.strand.packed(event.merge)
        if isinstance(event, Tiled | Kept):
            return tiling_test(self.artist, merge, self.quorum)
        # Most merges pass, so of those we ask only about one that several shifts found.
        is_asked = isinstance(event, Strayed) or merge.at.bit_count() > self.quorum
        return quick_test(self.artist, merge) if is_asked and not self.gained_places else None

    def draw(
        self, phase: str, sentence: Rich, top: Tape, view: View, working: Sequence[Rich] = ()
    ) -> Scene:
        """Under the picture are the list that this phase reads, and the one that it fills."""
        lists = [
            (MERGES, self.merges),
            (DISTINCT, self.distinct.motifs),
            (SURVIVORS, self.survivors),
            (BASIS, self.basis),
        ]
        first = max(0, PHASES.index(phase) - 1)
        (heading, read), (next_heading, filled) = lists[first : first + 2]
        focus = read.index(self.now) if self.now else len(read) - 1
        if phase == JOIN:  # `now` is the first of the equal merges.
            focus = self.joined - 1
        kept = set(filled)

        def found_at(merge: Packed) -> tuple[Rich, Mark]:
            return say("found at {places}", places=where(merge, 4)), ""

        def remark(at: int) -> tuple[Rich, Mark]:
            if heading is MERGES:
                return named(self.shifts[at]), ""
            is_dropped = at <= focus and read[at] not in kept
            return (say("tiled"), "gone") if is_dropped else found_at(read[at])

        tables = [
            growing_list(self.artist, heading, read, view, focus, remark=remark),
            growing_list(
                self.artist, next_heading, filled, view, remark=lambda at: found_at(filled[at])
            ),
        ]
        if phase == BUILD:
            tables[1].empty = say("When all the merges are made, each will be listed here once.")
        path = phases(PHASES, phase)
        status = replace(path, notes=[*path.notes, Note(AIMS[phase])])
        return Scene(sentence, [top, *tables], status, 0.6, working=working)

    def ending(self, result: Tiling, view: View) -> Scene:
        basis = result.basis
        if not result.complete:
            certain = say_n(
                "This motif is certainly in the tiling basis.",
                "These {n} motifs are certainly in the tiling basis.",
                len(basis),
            )
            none = say("No motif of the tiling basis was found before that.")
            told = passage(ran_out(self.search.budget), certain if basis else none)
            return listing(self.artist, told, say("Tiling motifs found so far"), basis, view)
        merges = say_n("{n} merge", "{n} merges", len(result.merges))
        sentence = say_n(
            "The tiling basis has {n} motif, out of {merges}. It tiles any other maximal motif.",
            "The tiling basis has {n} motifs, out of {merges}. They tile every other maximal "
            "motif.",
            len(basis),
            merges=merges,
        )
        told = sentence if basis else no_motif(self.artist, self.quorum)
        return listing(self.artist, told, self.title, basis, view)
