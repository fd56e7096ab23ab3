"""The chapter that sorts every maximal motif into the three bases."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from repetend.algorithms.motifs.bases import BASES, Basis, Event, Judged, Listed, three_bases
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.motifs.bases import Bases
from repetend.engines.motifs.covers import uncovered
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.work import Metered, Work, quietly
from repetend.frames import (
    Link,
    Note,
    Notes,
    Question,
    Rich,
    Ring,
    Rings,
    Scene,
    Tape,
)
from repetend.kit import counts
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.narration import where
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.view import View, select
from repetend.messages import passage, say, say_n

from ..narration import (
    PROMPT,
    counted,
    covers_of,
    is_in,
    is_not_in,
    no_motif,
    stops_short_of,
)
from ..options import BUDGET, QUORUM, REVERSE
from ..questions import is_it_in

RINGS = {
    "maximal": say("Maximal"),
    "irredundant": say("Irredundant"),
    "primitive": say("Primitive"),
    "tiling": say("Tiling"),
}
PER_RING = 4
IN_THE_TEXT = say("The motif in the text")

Depths = Mapping[Packed, int]  # how many of the three bases hold each motif


class ThreeBases(Chapter[Event, tuple[Bases, Bases]]):
    name = "bases"
    title = say("Three bases")
    why = (
        say(
            "Each basis drops a motif whose occurrences are a union of other motifs' occurrences. "
            "They differ in which others may be used."
        ),
        say(
            "The irredundant basis allows maximal motifs, unshifted. The primitive basis allows "
            "any motif that is not part of the one tested. The tiling basis allows shifts too. "
            "More freedom drops more, so each basis lies inside the one before."
        ),
        say(
            "Unshifted covers must share the motif's start but not its end. That favours one "
            "direction, so only the tiling basis is always the same for the reversed text."
        ),
        say(
            "Apostolico and Parida build the irredundant basis in O(n³) time, one suffix at a "
            "time. This chapter tests the definition instead."
        ),
    )
    main_events = (Listed,)
    asked_events = (Judged,)
    options = (QUORUM, REVERSE)
    quiet_options = (BUDGET,)
    shown_locals = ("motif", "witness")

    def prepare(self) -> None:
        self.text = self.text[::-1] if self.settings[REVERSE] else self.text
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, strand := Strand(self.text))
        self.search = Search(
            lambda budget: Bases(strand.within(budget), self.quorum).classify(),
            len(self.text),
            self.settings[BUDGET],
        )
        self.depths: dict[Packed, int] = {}

    def algorithm(self) -> Algorithm[Event]:
        return partial(three_bases, self.text, self.quorum)

    def steps(self) -> Metered[Event, object]:
        return super().steps() if self.search.is_plain else self.search.twin()

    def shortcut(self) -> Work[tuple[Bases, Bases]]:
        """The last step also needs the bases of the reversed text."""
        bases = yield from quietly(self.search.twin())
        mirror = Bases(Strand(self.text[::-1], Budget(self.search.budget)), self.quorum)
        if bases.complete:
            yield from quietly(mirror.classify())
        return bases, mirror

    def follow(self, event: Event) -> None:
        if isinstance(event, Listed):
            self.depths[self.artist.strand.packed(event.motif)] = 0
        elif event.witness is not None:
            self.depths[next(reversed(self.depths))] += 1

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "A basis leaves out a motif if others cover all its occurrences. Three rules on who "
            "may cover give three bases. Each maximal motif moves inwards until a test stops it."
        )
        pictures = [
            at_occurrences(self.artist, IN_THE_TEXT, None, view),
            self.rings({}, None, view),
        ]
        return Scene(sentence if self.text else PROMPT, pictures, split=0.6)

    def scene(self, event: Event, view: View) -> Scene:
        motif = next(reversed(self.depths))
        name = self.artist.name(motif, 14)
        if isinstance(event, Listed):
            told = say(
                "The next maximal motif is {motif}, at {places}.",
                motif=self.artist.name(motif),
                places=where(motif),
            )
            top = at_occurrences(self.artist, IN_THE_TEXT, motif, view)
        elif event.witness is None:
            covers, top = self.covered(motif, event.basis, view, 8)
            told = is_not_in(event.basis, name, covers)
        else:
            told = is_in(event.basis, name, event.witness)
            top = at_occurrences(
                self.artist, IN_THE_TEXT, motif, view, witness=event.witness, rows=8
            )
        return Scene(told, [top, self.rings(self.depths, motif, view)], split=0.6)

    def covered(self, motif: Packed, basis: Basis, view: View, rows: int) -> tuple[Rich, Tape]:
        """The names of the motif's covers, and their picture."""
        covers = covers_of(self.artist, motif, self.quorum, basis)
        title = say("The motif and its cover")
        return covers.names, at_occurrences(
            self.artist, title, motif, view, covers=covers.drawn, rows=rows
        )

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Listed):
            return None
        motif = self.artist.strand.packed(event.motif)
        return is_it_in(event.basis, self.artist, motif, event.witness, self.quorum)

    def rings(
        self,
        depths: Depths,
        focus: Packed | None,
        view: View,
        *,
        choosing: bool = False,
        complete: bool = False,
    ) -> Rings:
        def item(at: int, motif: Packed) -> Rich:
            cell = replace(self.artist.name(motif, 12), mark="focus" if motif is focus else "")
            return Link(cell, select("motif", at)) if choosing else cell

        rings = []
        for depth, (key, kind) in enumerate(RINGS.items()):
            own = [(at, motif) for at, (motif, its) in enumerate(depths.items()) if its == depth]
            place = next((rank for rank, (_, motif) in enumerate(own) if motif is focus), len(own))
            shown, pager = view.page(key, len(own), PER_RING, place, fill=True)
            inside = sum(its >= depth for its in depths.values())
            label = say("{kind}: {count} so far", kind=kind, count=inside)
            if complete:
                label = say("{kind}: {count}", kind=kind, count=inside)
            rings.append(Ring(label, [item(*own[rank]) for rank in shown], pager))
        note = say("Choose a motif") if choosing and depths else ""
        return Rings(title=say("Each basis inside the last"), rings=rings, note=note)

    def ending(self, result: tuple[Bases, Bases], view: View) -> Scene:
        bases, mirror = result
        motifs, sentence = list(bases.depths), self.summary(bases)
        chosen = motifs[view.number("motif", 0, len(motifs))] if motifs else None
        below = at_occurrences(self.artist, IN_THE_TEXT, None, view)
        if chosen:
            reason, below = self.explain(chosen, view)
            sentence = reason if view.get("motif") else sentence
        rings = self.rings(bases.depths, chosen, view, choosing=True, complete=bases.complete)
        return Scene(sentence, [rings, below], symmetry(bases, mirror), 0.47)

    def summary(self, bases: Bases) -> Rich:
        maximal, irredundant, primitive, tiling = (
            sum(depth >= ring for depth in bases.depths.values()) for ring in range(len(RINGS))
        )
        motifs = counted("maximal", maximal)
        if not bases.complete:
            judged = say(
                "Judged so far: {motifs}, with {irredundant} irredundant, {primitive} primitive "
                "and {tiling} tiling.",
                motifs=motifs,
                irredundant=irredundant,
                primitive=primitive,
                tiling=tiling,
            )
            none = say("No motif was judged before that.")
            return passage(ran_out(self.search.budget), judged if maximal else none)
        if not maximal:
            return no_motif(self.artist, self.quorum)
        if maximal == 1:
            return say("The only maximal motif is in all three bases.")
        sizes = say_n(
            "Of {motifs}, {n} is irredundant, {primitive} primitive and {tiling} tiling.",
            "Of {motifs}, {n} are irredundant, {primitive} primitive and {tiling} tiling.",
            irredundant,
            motifs=motifs,
            primitive=primitive,
            tiling=tiling,
        )
        return passage(sizes, say("Choose a motif to see why it gets no further in."))

    def explain(self, motif: Packed, view: View) -> tuple[Rich, Tape]:
        """Why a motif is in its ring, and not in the next."""
        name, passed = self.artist.name(motif, 14), 0
        for basis in BASES:
            witness = result_of(uncovered(self.artist.strand, motif, self.quorum, basis))
            if witness is None:
                covers, drawn = self.covered(motif, basis, view, 7)
                return stops_short_of(basis, name, covers, passed), drawn
            passed = witness
        drawn = at_occurrences(self.artist, IN_THE_TEXT, motif, view, witness=passed)
        return is_in("tiling", name, passed), drawn


def symmetry(bases: Bases, mirror: Bases) -> Notes:
    title = say("Is it the same for the reversed text?")
    if not (bases.complete and mirror.complete):
        return Notes(title=title, notes=[Note(say("The budget was too small to tell."))])
    size = len(bases.strand.text)
    mirrored = {
        tuple(sorted(size - at - len(motif) for at in motif.positions)): depth
        for motif, depth in mirror.depths.items()
    }
    notes = []
    for ring, basis in enumerate(BASES, 1):
        differ = sum(
            (depth >= ring) != (mirrored[tuple(motif.positions)] >= ring)
            for motif, depth in bases.depths.items()
        )
        no = say(
            "{basis}: no, it differs in {motifs}", basis=RINGS[basis], motifs=counts.motifs(differ)
        )
        yes = say("{basis}: yes", basis=RINGS[basis])
        notes.append(Note(no, "bad") if differ else Note(yes, "good"))
    return Notes(title=title, notes=notes)
