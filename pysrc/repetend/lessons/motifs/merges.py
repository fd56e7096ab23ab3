"""The chapter in which the text slides over itself."""

from repetend.engines.motifs.merges import Compared, Event, Merged, Merges, Shifts, Slid
from repetend.engines.motifs.strand import Motif
from repetend.engines.work import Metered, Work
from repetend.frames import Grid, Ink, Question, Rich, Scene
from repetend.kit.prose import counted, times
from repetend.kit.view import View

from .base import MotifChapter, shift_words
from .drawing import Layer, where
from .questions import LONGEST_ASKED, which_merge

MATRIX_SIZE = 22
INKS = (
    Ink(),
    Ink(mark="good", label="equal"),
    Ink(mark="solid"),
    Ink(mark="focus", label="this shift"),
)


class MergesChapter(MotifChapter[Event, tuple[list[Motif], bool]]):
    name = "merges"
    title = "Merges"
    pseudocode = {
        "slide": "For each shift, lay a copy under the text:",
        "compare": "  keep equal letters, write ∘ for the rest",
        "trim": "  trim the outer ∘ to get a merge",
        "done": "The merges are all maximal motifs",
    }
    why = (
        "A pattern is letters and don't cares (∘), which match anything. It is a motif if it "
        "occurs at least as often as the quorum asks.",
        "If a pattern occurs at two places k apart, the shift by k lays one occurrence under the "
        "other. So every motif lies inside some merge.",
        "A merge keeps every letter that its copies share. It cannot take another without losing "
        "an occurrence, which is what maximal means.",
        "A quorum of q takes q copies, and so q − 1 shifts.",
    )
    main_events = (Merged,)
    asked_events = (Compared,)

    def steps(self) -> Metered[Event, Merges]:
        self.merges = Merges(self.strand, self.quorum)
        return self.merges.build()

    def opening(self, view: View) -> Scene:
        sentence = (
            f"A motif is a pattern that occurs at least {times(self.quorum)}, where ∘ matches any "
            "letter. To find motifs, slide the text over itself and keep what lines up."
        )
        return self.draw("slide", sentence if self.text else self.no_motif(), (), None, view)

    def scene(self, event: Event, view: View) -> Scene:
        shifts, size = event.shifts, len(self.text) - event.shifts[-1]
        at = shift_words(shifts)
        if isinstance(event, Slid):
            sentence = f"At {at}, the copies overlap in {counted(size, 'column')}."
            return self.draw("slide", sentence, shifts, None, view)
        trimmed = self.merge_layer(shifts, event.merge)
        if isinstance(event, Merged):
            name, places = self.artist.name(event.merge), where(event.merge.at)
            told: Rich = (
                "Trimming any outer ∘ leaves the motif ",
                name,
                f", which occurs at {places}.",
            )
            return self.draw("trim", told, shifts, trimmed, view, event.merge)
        return self.compared(event, trimmed, view)

    def question(self, event: Event) -> Question | None:
        copies = [self.text[shift : shift + LONGEST_ASKED + 1] for shift in (0, *event.shifts)]
        scene = Scene(
            f"The copies lie at {shift_words(event.shifts)}.",
            [self.sliding(event.shifts, None, View())],
        )
        return which_merge(self.look, copies, scene)

    def compared(self, event: Compared, trimmed: Layer | None, view: View) -> Scene:
        shifts, merge = event.shifts, event.merge
        size = len(self.text) - shifts[-1]
        items: list[str | None] = [None] * size
        sentence = f"The copies agree in no column, so {shift_words(shifts)} gives no motif."
        if merge and trimmed:
            items[merge.start : merge.start + len(merge)] = trimmed.items
            sentence = (
                f"The copies agree in {merge.solid.bit_count():,} of {counted(size, 'column')}. "
                "An equal column keeps its letter, and any other becomes a don't care, ∘."
            )
        first = shifts[0] if self.quorum == 2 else 0
        answer = Layer("Shared", items, first, trimmed.like if trimmed else None)
        return self.draw("compare", sentence, shifts, answer, view)

    def draw(
        self,
        line: str,
        sentence: Rich,
        shifts: Shifts,
        answer: Layer | None,
        view: View,
        merge: Motif | None = None,
    ) -> Scene:
        latest = merge or (self.merges.found[-1][1] if self.merges.found else None)
        title = "The last merge, where it occurs"
        placed = self.artist.at_occurrences(title, latest, view, rows=5, room=20)
        return Scene(
            sentence,
            [self.sliding(shifts, answer, view), placed, self.matrix(shifts)],
            split=0.47,
        )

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
            title="One diagonal for each shift",
            rows=[[ink(i, j) for j in columns] for i in rows],
            inks=INKS,
            top=[self.look.glyph(text[j])[:2] for j in columns if labelled],
            left=[self.look.glyph(text[i])[:2] for i in rows if labelled],
        )

    def shortcut(self) -> Work[tuple[list[Motif], bool]]:
        merges = Merges(self.strand, self.quorum)
        return list((yield from merges.distinct())), merges.complete

    def ending(self, result: tuple[list[Motif], bool], view: View) -> Scene:
        motifs, complete = result
        sentence = (
            f"The shifts gave {counted(len(motifs), 'different merge')}. Each is maximal: it holds "
            "every letter that its occurrences share. Choose one to see it in the text."
        )
        return self.listing(("done", sentence), "Merges", motifs, view, complete=complete)
