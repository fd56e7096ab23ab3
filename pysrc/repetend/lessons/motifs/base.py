"""What the chapters on motifs have in common."""

from collections.abc import Sequence
from itertools import islice
from typing import Any, ClassVar

from repetend.algorithms.steps import Event, Result
from repetend.api.arguments import budget_of
from repetend.engines.budget import Budget
from repetend.engines.motifs.covers import Basis, covering
from repetend.engines.motifs.merges import Shifts
from repetend.engines.motifs.strand import Motif, Strand
from repetend.frames import Panel, Question, Rich, Scene, Tape
from repetend.kit.budgets import budget_option, partial
from repetend.kit.chapter import Chapter
from repetend.kit.options import Integer, Option
from repetend.kit.prose import joined, times
from repetend.kit.view import View

from .drawing import Artist, Layer, where
from .questions import is_it_covered

QUORUM = Integer("quorum", "Quorum", "the fewest occurrences of a motif", 2, 1000, default="2")
BUDGET = budget_option(budget_of(5_000_000))
MOST_COVERS = 3


class MotifChapter(Chapter[Event, Result]):
    options: ClassVar[Sequence[Option[Any]]] = (QUORUM,)
    quiet_options = (BUDGET,)
    shown_locals = ("shifts", "shift", "merge", "motif", "x", "y", "offset", "stranger", "witness")

    def prepare(self) -> None:
        self.quorum = self.settings[QUORUM]
        self.strand = Strand(self.text, Budget(self.settings[BUDGET]))
        self.artist = Artist(self.look, self.strand)

    def describe(self, value: object) -> Rich | None:
        if isinstance(value, Motif):
            return self.artist.name(value)
        return ", ".join(map(str, value)) if isinstance(value, tuple) else super().describe(value)

    def sliding(self, shifts: Shifts, answer: Layer | None, view: View) -> Tape:
        """One copy slides right. Several slide left, as in the paper's formula for them."""
        size, text = len(self.text), self.text
        if self.quorum == 2 and len(shifts) < 2:
            layers = [Layer("Text", text), Layer("Copy", text, sum(shifts))]
            extent = range(size + size // 2 + 1)  # The copy's tail may run off the picture.
        else:
            layers = [Layer("Text", text), *(Layer(f"Shift {k}", text, -k) for k in shifts)]
            extent = range(-size // 2, size + 1)
        return self.artist.overlay("The text against itself", layers, answer, view, extent)

    def merge_layer(self, shifts: Shifts, merge: Motif | None) -> Layer | None:
        if merge is None:
            return None
        slid_right = shifts[0] if self.quorum == 2 and len(shifts) == 1 else 0
        return self.artist.layer("Merge", merge, merge.start + slid_right)

    def covers(self, motif: Motif, basis: Basis, quorum: int = 0) -> list[tuple[Motif, int]]:
        found = covering(self.artist.strand, motif, quorum or self.quorum, basis)
        return list(islice(found, MOST_COVERS + 1))

    def names(self, covers: Sequence[tuple[Motif, int]]) -> Rich:
        named = list(
            dict.fromkeys(self.artist.name(motif, 12) for motif, _ in covers[:MOST_COVERS])
        )
        return joined([*named, "others"] if len(covers) > MOST_COVERS else named)

    def ask_if_covered(self, motif: Motif, basis: Basis, witness: int | None) -> Question | None:
        whole = self.artist.strand.located(motif)
        name = self.artist.name(whole)
        drawn = self.artist.at_occurrences("The motif in the text", whole, View())
        scene = Scene(
            ("The maximal motif ", name, f" occurs at {where(whole.at)}."),
            [drawn],
        )
        place = None if witness is None else f"{witness:,}"
        return is_it_covered(name, basis, place, whole.at.bit_count() == self.quorum, scene)

    def caveat(self, complete: bool) -> Rich:
        return "" if complete else partial(self.settings[BUDGET])

    def no_motif(self) -> str:
        if not self.text:
            return "Type some text in the box above. An empty text has no motif."
        return f"There is no motif: no letter occurs {times(self.quorum)}, so no pattern can."

    def listing(
        self,
        told: tuple[str, Rich],
        title: str,
        motifs: Sequence[Motif],
        view: View,
        *,
        complete: bool,
        status: Panel | None = None,
    ) -> Scene:
        """The last step of most chapters: a list, with the chosen motif drawn in the text."""
        table, chosen = self.artist.result(title, motifs, view)
        drawn = self.artist.at_occurrences("The chosen motif", chosen, view, rows=6)
        sentence = told[1] if motifs or not complete else self.no_motif()
        return Scene((self.caveat(complete), sentence), [drawn, table], status, 0.48)


def shift_words(shifts: Shifts) -> str:
    more = " and others" * (len(shifts) > 4)
    return f"shift{'s' * (len(shifts) > 1)} {', '.join(map(str, shifts[:4]))}{more}"
