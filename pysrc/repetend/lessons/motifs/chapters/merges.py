"""The chapter in which the text slides over itself."""

from functools import partial

from repetend.algorithms.motifs.merges import Compared, Event, Merged, Shifts, Slid, merges
from repetend.engines.budget import Budget
from repetend.engines.motifs.merges import Merges, copies
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.work import Metered, Work
from repetend.frames import (
    Grid,
    Ink,
    Question,
    Rich,
    Scene,
)
from repetend.kit import counts
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.motifs.narration import positions_in, where
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.overlays import first_column, listing, merge_layer, sliding
from ..examples import FIRST
from ..narration import PROMPT, counted, named, no_motif
from ..options import BUDGET, QUORUM
from ..questions.merging import merge_of_shift
from ..questions.searching import another_occurrence

MATRIX_SIZE = 22
INKS = (
    Ink(),
    Ink(mark="good", label=say("equal")),
    Ink(mark="solid"),
    Ink(mark="focus", label=say("this shift")),
)


class MergesChapter(Chapter[Event, Merges]):
    name = "merges"
    title = say("Merges")
    about = (
        say(
            "How can we find repeats without guessing a pattern first? Slide a copy of "
            "the text along, and watch which columns agree. Two occurrences line up when "
            "the shift equals the distance between them."
        ),
        say(
            "The grid compares each letter with every later one. One shift is one of its diagonals."
        ),
    )
    why = (
        say(
            "A pattern is letters and don't cares (∘), which match anything. It is a motif if it "
            "occurs at least as often as the quorum asks."
        ),
        say(
            "If a pattern occurs at position 3 and at position 7, then shift 4 lays one "
            "occurrence under the other. The same goes for any two positions, so every "
            "motif lies inside some merge."
        ),
        say(
            "A merge keeps every letter that its copies share. It cannot take another without "
            "losing an occurrence, which is what maximal means."
        ),
        say(
            "A quorum of q takes q copies, and so q − 1 shifts. Above a quorum of 2 we "
            "draw them moved left, so that the merge lies under its first occurrence."
        ),
    )
    main_events = (Merged,)
    asked_events = (Compared, Merged)
    inputs_to_try = 10
    options = (QUORUM,)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("shifts", "shared", "merge")

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, Strand(self.text))
        self.search = Search(
            lambda budget: self.engine(budget).build(),
            (self.name, self.quorum),
            (self.text,),
            self.settings[BUDGET],
        )
        self.latest: Packed | None = None
        self.before: Packed | None = None

    def engine(self, budget: Budget) -> Merges:
        return Merges(self.artist.strand.within(budget), self.quorum)

    def algorithm(self) -> Algorithm[Event]:
        return partial(merges, self.text, self.quorum)

    def steps(self) -> Metered[Event, object]:
        return super().steps() if self.search.is_plain else self.search.twin()

    def shortcut(self) -> Work[Merges]:
        return self.engine(Budget(self.search.budget)).distinct()

    def follow(self, event: Event) -> None:
        if isinstance(event, Merged):
            self.before, self.latest = self.latest, self.artist.strand.packed(event.merge)

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "A motif is a pattern that occurs at least {times}, where ∘ matches any letter. To "
            "find motifs, slide the text over itself and keep what lines up.",
            times=counts.times(self.quorum),
        )
        return self.draw(sentence if self.text else PROMPT, (), None, view)

    def scene(self, event: Event, view: View) -> Scene:
        shifts = event.shifts
        if isinstance(event, Slid):
            sentence = say_n(
                "At {shifts}, the rows overlap in {n} column. Are its letters equal?",
                "At {shifts}, the rows overlap in {n} columns. In which of them are the "
                "letters equal?",
                len(self.text) - shifts[-1],
                shifts=named(shifts),
            )
            return self.draw(sentence, shifts, None, view)
        if isinstance(event, Compared):
            return self.compared(shifts, view)
        merge = self.artist.strand.packed(event.merge)
        told = say_n(
            "Trimming any outer ∘ leaves the motif {motif}, which this shift finds at {places}.",
            "Trimming any outer ∘ leaves the motif {motif}, which these shifts find at {places}.",
            len(shifts),
            motif=self.artist.name(merge),
            places=where(merge),
        )
        if elsewhere := self.artist.strand.located(merge).at & ~merge.at:
            told = passage(
                told, say("It also occurs at {places}.", places=positions_in(elsewhere, 4))
            )
        return self.draw(told, shifts, merge_layer(self.artist, shifts, merge), view)

    def compared(self, shifts: Shifts, view: View) -> Scene:
        size = len(self.text) - shifts[-1]
        items: list[str | None] = [None] * size
        if merge := self.artist.strand.merge(copies(shifts)):
            items[merge.start : merge.start + len(merge)] = merge.pattern
            sentence = say_n(
                "The rows agree in their only column. An equal column keeps its letter.",
                "The rows agree in {equal} of {n} columns. An equal column keeps its letter, "
                "and any other becomes a don't care, ∘.",
                size,
                equal=merge.solid.bit_count(),
            )
        else:
            sentence = say_n(
                "The rows agree in no column, so {shifts} gives no motif.",
                "The rows agree in no column, so {shifts} give no motif.",
                len(shifts),
                shifts=named(shifts),
            )
        like = self.artist.name(merge) if merge else None
        return self.draw(
            sentence, shifts, Layer(say("Shared"), items, first_column(shifts), like), view
        )

    def question(self, event: Event) -> Question | None:
        """A merge that repeats the last one is on screen already, with its occurrences."""
        merge = self.artist.strand.merge(copies(event.shifts))
        last = self.before if isinstance(event, Merged) else self.latest
        if not merge or merge.solid == 1 or (last and last.solid == merge.solid):
            return None
        if isinstance(event, Compared):
            return merge_of_shift(self.artist, self.quorum, event.shifts)
        found = say(
            "The merge at {shifts} is {merge}, found at {places}.",
            shifts=named(event.shifts),
            merge=self.artist.name(merge),
            places=where(merge),
        )
        return another_occurrence(self.artist, merge, found)

    def draw(self, sentence: Rich, shifts: Shifts, answer: Layer | None, view: View) -> Scene:
        title = say("The last merge, where it was found")
        pictures = [
            sliding(self.artist, self.quorum, shifts, answer, view),
            at_occurrences(self.artist, title, self.latest, view, rows=5, room=20),
            self.matrix(shifts),
        ]
        return Scene(sentence, pictures, split=0.47)

    def matrix(self, shifts: Shifts) -> Grid:
        """Letter i against letter j. A shift is a diagonal."""
        text, last = self.text, shifts[-1] if shifts else 0
        first = max(1, min(last - MATRIX_SIZE // 3, len(text) - MATRIX_SIZE))
        rows = range(min(MATRIX_SIZE, len(text) - 1))
        columns = range(first, min(first + MATRIX_SIZE, len(text)))

        def ink(i: int, j: int) -> int:
            if j - i in shifts:
                return 2 if text[i] == text[j] else 3
            return -1 if j <= i else int(text[i] == text[j] and j - i < last)

        labelled = self.look.unit == "characters"
        return Grid(
            title=say("One diagonal for each shift"),
            rows=[[ink(i, j) for j in columns] for i in rows],
            inks=INKS,
            top=[self.look.glyph(text[j])[:2] for j in columns if labelled],
            left=[self.look.glyph(text[i])[:2] for i in rows if labelled],
        )

    def ending(self, result: Merges, view: View) -> Scene:
        motifs = list(result.shifts_of)
        if not result.complete:
            found = say("Found so far: {motifs}.", motifs=counted("merges", len(motifs)))
            told = passage(ran_out(self.search.budget), found)
            return listing(self.artist, told, say("Merges found so far"), motifs, view)
        sentence = say_n(
            "The shifts gave {n} merge. It is maximal: it holds every letter that its occurrences "
            "share.",
            "The shifts gave {n} different merges. Each is maximal: it holds every letter that "
            "its occurrences share. Choose one to see it in the text.",
            len(motifs),
        )
        told = sentence if motifs else no_motif(self.artist, self.quorum)
        return listing(self.artist, told, self.title, motifs, view)
