"""The chapter that finds the tiling basis from the merges."""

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
    Question,
    Rich,
    Scene,
    Tape,
)
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.lists import growing_list
from repetend.kit.motifs.narration import where
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.prose import phases
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import listing, merge_layer, sliding
from ..narration import PROMPT, covers_of, key_of, named, no_motif
from ..options import BUDGET, QUORUM
from ..questions import is_it_in

PHASES = BUILD, JOIN, LOCATE, TILE = say("build"), say("join"), say("locate"), say("tile")
MERGES = "merges", say("Merges")
DISTINCT = "distinct", say("Distinct merges")
SURVIVORS = "survivors", say("Left after locating")
BASIS = "basis", say("Tiling basis")


class TilingChapter(Chapter[Event, Tiling]):
    name = "tiling"
    title = say("Tiling basis")
    why = (
        say(
            "A motif is tiled if each of its occurrences lies inside an occurrence of a more "
            "specific motif. It then tells us nothing that they do not."
        ),
        say(
            "A motif that is not tiled has an occurrence that nothing more specific covers. "
            "Merging that occurrence with any others gives the motif back, so it is a merge. With "
            "a quorum of 2, the basis therefore has at most n − 1 motifs."
        ),
        say(
            "If a merge also occurs at a place that no shift gave, then pairing that place with "
            "any occurrence gives something more specific. So the merge is tiled."
        ),
    )
    main_events = (Strayed, Located, Tiled, Kept)
    asked_events = (Strayed, Tiled, Kept)
    options = (QUORUM,)
    quiet_options = (BUDGET,)
    shown_locals = ("shifts", "merge", "witness")

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, strand := Strand(self.text))
        self.search = Search(
            lambda budget: Tiling(strand.within(budget), self.quorum).find_basis(),
            len(self.text),
            self.settings[BUDGET],
        )
        self.shifts: list[Shifts] = []
        self.merges: list[Packed] = []
        self.unjoined = iter(self.merges)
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
        listed_as = next(self.unjoined) if isinstance(event, Joined) else merge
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
            "Many motifs only repeat what more specific ones say: those tile them. The motifs "
            "that nothing tiles are the tiling basis, and all of them are among the merges."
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
                "{merge} also occurs at {place}, which no shift gave.",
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
            return self.draw(TILE, told, top, view)
        told = say(
            "{merge} occurs at {places}, and a search finds no other place. It stays.",
            merge=name,
            places=where(merge),
        )
        if self.gained_places:
            told = say(
                "{merge} occurs at {places}. The work budget cut the building short, so a place "
                "that no shift gave proves nothing. It stays.",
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
                "No earlier merge was {merge}, so it enters with the positions of {shifts}.",
                merge=name,
                shifts=named(shifts),
            )
        return say(
            "{merge} comes from {shifts} too. So far it has been found at {places}.",
            merge=name,
            shifts=named(shifts),
            places=where(merge),
        )

    def dropped(
        self, phase: str, lead: Rich, merge: Packed, stray: int | None, view: View
    ) -> Scene:
        whole = self.artist.strand.located(merge)
        tiles = covers_of(self.artist, whole, self.quorum)
        title = say("The merge, and motifs that tile it")
        top = at_occurrences(
            self.artist, title, whole, view, covers=tiles.drawn, witness=stray, rows=8
        )
        told = passage(lead, say("It is tiled by {tiles}, so it is dropped.", tiles=tiles.names))
        return self.draw(phase, told, top, view)

    def question(self, event: Event) -> Question | None:
        witness = event.witness if isinstance(event, Kept) else None
        merge = self.artist.strand.packed(event.merge)
        return is_it_in("tiling", self.artist, merge, witness, self.quorum)

    def draw(self, phase: str, sentence: Rich, top: Tape, view: View) -> Scene:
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
        return Scene(sentence, [top, *tables], phases(PHASES, phase), 0.6)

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
