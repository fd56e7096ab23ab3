"""The two chapters that make motifs from the basis by shifted ⊕."""

from collections.abc import Sequence
from itertools import islice
from typing import ClassVar

from repetend.engines.motifs.generation import Carried, Combined, Event, Generation, Started, Tested
from repetend.engines.motifs.strand import bits
from repetend.engines.work import Metered
from repetend.frames import Rich, Scene, Tape
from repetend.kit.prose import counted, times
from repetend.kit.view import View

from .base import MotifChapter, shift_words
from .drawing import where


class Regenerate(MotifChapter[Event, Generation]):
    name = "regenerate"
    title = "Back from the basis"
    pseudocode = {
        "start": "Start from the tiling basis",
        "combine": "For each known x, basis motif y and shift:",
        "new": "  if x ⊕ y is new, it is a maximal motif",
        "done": "Stop when nothing new appears",
    }
    why: ClassVar[Sequence[str]] = (
        "x ⊕ y keeps the letters on which x and y agree. It occurs wherever either does, and it "
        "is maximal because they are.",
        "A tiled motif is exactly what its tiles have in common. So ⊕, with shifts, undoes "
        "tiling, and the basis loses no information.",
    )
    main_events: ClassVar[tuple[type, ...]] = (Combined,)
    opening_words = (
        "The tiling basis leaves most maximal motifs out, yet it can give them all back. "
        "The operator ⊕ lays one motif under another and keeps the letters that they share."
    )

    def prepare(self) -> None:
        super().prepare()
        self.run = Generation(self.strand, self.quorum)

    def steps(self) -> Metered[Event, Generation]:
        return self.run.all_maximal()

    def opening(self, view: View) -> Scene:
        top = self.artist.at_occurrences("The text", None, view)
        return self.draw("start", self.opening_words if self.text else self.no_motif(), top, view)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Combined):
            return self.draw("new", self.combination(event), self.combined(event, view), view)
        basis = self.run.basis
        sentence = (
            f"The tiling basis for a quorum of {self.quorum} has {counted(len(basis), 'motif')}. "
            "We start from there."
        )
        top = self.artist.at_occurrences("The first of them", basis[0] if basis else None, view)
        return self.draw("start", sentence, top, view)

    def combination(self, event: Combined) -> Rich:
        x, y, motif = (self.artist.name(item, 14) for item in (event.x, event.y, event.motif))
        way = (
            f"moved {abs(event.shift)} {'right' if event.shift > 0 else 'left'}"
            if event.shift
            else "unshifted"
        )
        other = "itself" if event.x is event.y else y
        return (
            x,
            " and ",
            other,
            f", {way}, share ",
            motif,
            f". That is new, and occurs at {where(event.motif.at, 4)}.",
        )

    def combined(self, event: Combined, view: View) -> Tape:
        x, y = self.artist.layer("x", event.x), self.artist.layer("y", event.y, event.shift)
        answer = self.artist.layer("x ⊕ y", event.motif, event.motif.start - event.x.start)
        extent = range(min(0, y.shift), max(len(x.items), y.shift + len(y.items)))
        return self.artist.overlay("Shifted ⊕", [x, y], answer, view, extent)

    def draw(self, line: str, sentence: Rich, top: Tape, view: View) -> Scene:
        made = self.run.known.motifs[len(self.run.basis) :]
        tables = [
            self.artist.table("Tiling basis", self.run.basis, view),
            self.artist.table("Made from it", made, view, len(made) - 1),
        ]
        return Scene(sentence, [top, *tables])

    def ending(self, result: Generation, view: View) -> Scene:
        motifs = result.known.motifs
        sentence = (
            f"{'Nothing new appears. ' * result.complete}The "
            f"{counted(len(result.basis), 'motif')} of the basis "
            f"gave {'all ' * result.complete}{counted(len(motifs), 'maximal motif')}."
        )
        return self.listing(
            ("done", sentence), "Maximal motifs", motifs, view, complete=result.complete
        )


class HigherQuorum(Regenerate):
    name = "higher-quorum"
    title = "Higher quorum"
    pseudocode = {
        "start": "Start from B(q), the basis for quorum q",
        "carry": "Keep its motifs that occur more than q times",
        "new": "For each x that occurs just q times, and each y and shift, make x ⊕ y:",
        "drop": "  tiled under quorum q + 1: drop it",
        "keep": "  otherwise keep it: a merge of q + 1 copies",
        "done": "What is kept is B(q + 1)",
    }
    why = (
        "A higher quorum removes the motifs that occur only q times. What they used to tile may "
        "now be uncovered, and enter the basis.",
        "Such a motif is the ⊕ of one of the lost motifs with another motif of B(q). The paper "
        "asks for two distinct motifs, but a motif must meet its own shifts too: try CCCCA.",
        "Every motif of B(q) is a merge of q copies of the text, so there are at most "
        "C(n − 1, q − 1). The first chapter steps through those merges at any quorum.",
    )
    main_events = (Carried, Tested)
    opening_words = (
        "Raising the quorum by one changes the basis: some motifs become too rare, and others "
        "lose their tiles. The new basis can be built from the old one."
    )

    def steps(self) -> Metered[Event, Generation]:
        return self.run.raise_quorum()

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Started | Combined):
            return super().scene(event, view)
        motif, higher = event.motif, self.quorum + 1
        name = self.artist.name(motif, 14)
        if isinstance(event, Carried):
            fate = "so it stays" if event.stays else "so it goes, but it may help to make others"
            told: Rich = (
                name,
                f" occurs {times(motif.at.bit_count())}, and the new quorum is {higher}, {fate}.",
            )
            return self.draw(
                "carry", told, self.artist.at_occurrences("In the text", motif, view), view
            )
        if event.witness is None:
            tiles = self.covers(motif, "tiling", higher)
            told = (
                name,
                " is tiled by ",
                self.names(tiles),
                f", with {higher} or more occurrences each. It is dropped.",
            )
            return self.draw(
                "drop",
                told,
                self.artist.at_occurrences("Its tiles", motif, view, covers=tiles),
                view,
            )
        others = islice(bits(motif.at & ~(1 << event.witness)), self.quorum)
        first, *rest = sorted([event.witness, *others])
        shifts = tuple(position - first for position in rest)
        told = (
            f"Nothing with {higher} occurrences covers ",
            name,
            f" at {event.witness}, so it is kept. It is the merge of {higher} copies, at "
            f"{shift_words(shifts)}.",
        )
        return self.draw(
            "keep", told, self.sliding(shifts, self.artist.layer("Merge", motif, first), view), view
        )

    def draw(self, line: str, sentence: Rich, top: Tape, view: View) -> Scene:
        tables = [
            self.artist.table(f"B({self.quorum})", self.run.basis, view),
            self.artist.table(f"B({self.quorum + 1})", self.run.next_basis, view),
        ]
        return Scene(sentence, [top, *tables], split=0.6)

    def no_motif(self) -> str:
        return super().no_motif().replace(times(self.quorum), times(self.quorum + 1))

    def ending(self, result: Generation, view: View) -> Scene:
        old, new = len(result.basis), len(result.next_basis)
        sentence = (
            f"B({self.quorum}) has {counted(old, 'motif')}, and B({self.quorum + 1}) has "
            f"{new:,}. A higher quorum need not mean a smaller basis."
        )
        return self.listing(
            ("done", sentence),
            f"B({self.quorum + 1})",
            result.next_basis,
            view,
            complete=result.complete,
        )
