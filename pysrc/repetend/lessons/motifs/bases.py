"""The chapter that sorts every maximal motif into the three bases."""

from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.motifs.bases import Bases, Event, Judged, Listed
from repetend.engines.motifs.covers import BASES, Basis, uncovered
from repetend.engines.motifs.strand import Motif, Strand
from repetend.engines.work import Metered, Work, quietly
from repetend.frames import Cell, Link, Note, Notes, Question, Rich, Ring, Rings, Scene, Tape
from repetend.kit.options import Switch
from repetend.kit.prose import counted
from repetend.kit.view import View, select

from .base import BUDGET, QUORUM, MotifChapter
from .drawing import where

REVERSE = Switch("reverse", "Reverse", "read the text backwards")
RINGS = ("maximal", *BASES)
PER_RING = 4
COVERED_BY = {
    "irredundant": "maximal motifs that start where it does",
    "primitive": "longer patterns that start where it does",
    "tiling": "motifs that may be shifted",
}
NOTHING = {
    "irredundant": "No other maximal motif starts at {} and covers it",
    "primitive": "Nothing longer that makes the quorum starts at {}",
    "tiling": "Even shifted, no other motif covers it at {}",
}


class ThreeBases(MotifChapter[Event, tuple[Bases, Bases]]):
    name = "bases"
    title = "Three bases"
    pseudocode = {
        "list": "For each maximal motif:",
        "irredundant": "  irredundant, unless maximal motifs cover it",
        "primitive": "  primitive, unless longer patterns cover it",
        "tiling": "  tiling, unless shifted motifs cover it",
        "done": "Each basis lies inside the one before",
    }
    why = (
        "Each basis drops a motif whose occurrences are a union of other motifs' occurrences. "
        "They differ in which others may be used.",
        "The irredundant basis allows maximal motifs, unshifted. The primitive basis allows any "
        "motif that is not part of the one tested. The tiling basis allows shifts too. More "
        "freedom drops more, so each basis lies inside the one before.",
        "Unshifted covers must share the motif's start but not its end. That favours one "
        "direction, so only the tiling basis is the same for the reversed text.",
        "Apostolico and Parida build the irredundant basis in O(n³) time, one suffix at a time. "
        "This chapter tests the definition instead.",
    )
    main_events = (Listed,)
    asked_events = (Judged,)
    options = (QUORUM, REVERSE)

    def prepare(self) -> None:
        self.text = self.text[:: -1 if self.settings[REVERSE] else 1]
        super().prepare()
        self.bases = Bases(self.strand, self.quorum)

    def steps(self) -> Metered[Event, Bases]:
        return self.bases.classify()

    def shortcut(self) -> Work[tuple[Bases, Bases]]:
        """The last step also needs the bases of the reversed text."""
        mirror = Bases(Strand(self.text[::-1], Budget(self.settings[BUDGET])), self.quorum)
        if (yield from quietly(self.bases.classify())).complete:
            yield from quietly(mirror.classify())
        return self.bases, mirror

    def opening(self, view: View) -> Scene:
        sentence = (
            "A basis leaves out a motif if others cover all its occurrences. Three rules on "
            "who may "
            "cover give three bases. Each maximal motif moves inwards until a test stops it."
        )
        top = self.artist.at_occurrences("The motif in the text", None, view)
        return Scene(
            sentence if self.text else self.no_motif(),
            [top, self.rings(None, view)],
            split=0.6,
        )

    def scene(self, event: Event, view: View) -> Scene:
        motif = event.motif
        if isinstance(event, Judged):
            sentence, top = self.verdict(motif, event.basis, event.witness, view)
            return Scene(sentence, [top, self.rings(motif, view)], split=0.6)
        sentence = (
            "The next maximal motif is ",
            self.artist.name(motif),
            f", at {where(motif.at)}.",
        )
        top = self.artist.at_occurrences("The motif in the text", motif, view)
        return Scene(sentence, [top, self.rings(motif, view)], split=0.6)

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Judged)
        return self.ask_if_covered(event.motif, event.basis, event.witness)

    def verdict(
        self, motif: Motif, basis: Basis, witness: int | None, view: View, rows: int = 8
    ) -> tuple[Rich, Tape]:
        name = self.artist.name(motif, 14)
        if witness is not None:
            top = self.artist.at_occurrences(
                "The motif in the text", motif, view, witness=witness, rows=rows
            )
            return (name, f" is {basis}. {NOTHING[basis].format(witness)}."), top
        covers = self.covers(motif, basis)
        top = self.artist.at_occurrences(
            "The motif and its cover", motif, view, covers=covers, rows=rows
        )
        return (
            name,
            f" is not {basis}: it is covered by {COVERED_BY[basis]}, ",
            self.names(covers),
            ".",
        ), top

    def rings(self, focus: Motif | None, view: View, *, choosing: bool = False) -> Rings:
        motifs, rings = list(self.bases.depths.items()), []
        for depth, label in enumerate(RINGS):
            own = [(at, motif) for at, (motif, its) in enumerate(motifs) if its == depth]
            place = next((rank for rank, (_, motif) in enumerate(own) if motif is focus), len(own))
            shown, pager = view.page(label, len(own), PER_RING, place, fill=True)
            items: list[Rich] = []
            for at, motif in (own[rank] for rank in shown):
                name = self.artist.name(motif, 12)
                cell = Cell(
                    name.text, name.shape, name.colour, name.key, "focus" if motif is focus else ""
                )
                items.append(Link(cell, select("motif", at)) if choosing else cell)
            inside = sum(its >= depth for _, its in motifs)
            rings.append(Ring(f"{label.capitalize()}: {inside:,}", items, pager))
        return Rings(
            title="Each basis inside the last", rings=rings, note="Choose a motif" * choosing
        )

    def ending(self, result: tuple[Bases, Bases], view: View) -> Scene:
        self.bases, mirror = result
        motifs = list(self.bases.depths)
        chosen = motifs[view.number("motif", 0, len(motifs))] if motifs else None
        sizes = [sum(depth >= ring for depth in self.bases.depths.values()) for ring in range(4)]
        sentence: Rich = (
            f"Of {counted(sizes[0], 'maximal motif')}, {sizes[1]:,} are irredundant, {sizes[2]:,} "
            f"primitive and {sizes[3]:,} tiling. Choose a motif to see why it gets no further in."
        )
        if not motifs and self.bases.complete:
            sentence = self.no_motif()
        below = self.artist.at_occurrences("The motif in the text", None, view)
        if chosen:
            reason, below = self.explain(chosen, view)
            sentence = reason if view.get("motif") else (self.caveat(self.bases.complete), sentence)
        rings = self.rings(chosen, view, choosing=True)
        return Scene(sentence, [rings, below], self.symmetry(mirror), 0.47)

    def explain(self, motif: Motif, view: View) -> tuple[Rich, Tape]:
        """Why a motif is in its ring, and not in the next."""
        passed: Rich = "It is maximal. "
        for basis in BASES:
            witness = result_of(uncovered(self.artist.strand, motif, self.quorum, basis))
            sentence, drawn = self.verdict(motif, basis, witness, view, 7)
            if witness is None:
                return (passed, sentence), drawn
            passed = f"It is {basis}, thanks to its occurrence at {witness}. But "
        return sentence, drawn

    def symmetry(self, mirror: Bases) -> Notes:
        title = "Is it the same for the reversed text?"
        if not (self.bases.complete and mirror.complete):
            return Notes(title=title, notes=[Note("The budget was too small to tell.")])
        size = len(self.text)
        mirrored = {
            tuple(sorted(size - at - len(motif) for at in motif.positions)): depth
            for motif, depth in mirror.depths.items()
        }
        notes = []
        for ring, basis in enumerate(BASES, 1):
            differ = sum(
                (depth >= ring) != (mirrored[tuple(motif.positions)] >= ring)
                for motif, depth in self.bases.depths.items()
            )
            said = f"no, it differs in {counted(differ, 'motif')}" if differ else "yes"
            notes.append(Note(f"{basis.capitalize()}: {said}", "bad" if differ else "good"))
        return Notes(title=title, notes=notes)
