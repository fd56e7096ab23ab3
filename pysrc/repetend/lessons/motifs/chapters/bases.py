"""The chapter that sorts every maximal motif into the three bases."""

import random
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from repetend.algorithms.motifs.bases import BASES, Basis, Event, Listed, three_bases
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.motifs.bases import Bases
from repetend.engines.motifs.covers import closure, cover_at, uncovered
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
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.narration import Covers, how_covered, where
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.search import Search
from repetend.kit.view import View, select
from repetend.messages import passage, say, say_n

from ..drawing.partners import Cover, Witness, partners, rows_fit
from ..examples import FIRST, invent_lopsided
from ..narration import (
    PROMPT,
    counted,
    covers_of,
    is_in,
    is_not_in,
    no_motif,
    stops_short_of,
    why_uncovered,
)
from ..options import BUDGET, QUORUM, REVERSE
from ..questions.covers import deciding_test

RINGS = {
    "maximal": say("Maximal"),
    "irredundant": say("Irredundant"),
    "primitive": say("Primitive"),
    "tiling": say("Tiling"),
}
RULES = {
    "irredundant": say("Irredundant: maximal, with the same start"),
    "primitive": say("Primitive: any with the same start"),
    "tiling": say("Tiling: any, wherever it starts"),
}
PER_RING = 4
IN_THE_TEXT, WITH_COVERS = say("The motif in the text"), say("The motif and its covers")

Depths = Mapping[Packed, int]  # how many of the three bases hold each motif


class ThreeBases(Chapter[Event, tuple[Bases, Bases]]):
    name = "bases"
    title = say("Three bases")
    about = (
        say(
            "What changes if we are stricter about what counts as a cover? Each maximal "
            "motif takes up to three tests, and each test allows more covers than the one "
            "before. It passes if one of its occurrences has no allowed cover."
        ),
        say(
            "On a short text, each test is drawn as on paper, with a row for each occurrence. The "
            "motif's own letters are filled in. Green rings show one cover for each row: further "
            "letters that stand in the same columns of another row. Red letters make a cover that "
            "does not count, because it reaches to the left of the motif."
        ),
    )
    why = (
        say(
            "Each basis drops a motif if all its occurrences are covered. They differ "
            "only in which covers count. The more covers count, the more motifs are "
            "dropped, so each basis lies inside the one before."
        ),
        say(
            "Under the first two rules a cover may reach further right than the motif, "
            "but not further left. That favours one direction, so only the tiling basis "
            "is always the same for the reversed text."
        ),
        say(
            "This chapter lists every maximal motif, which is slow on a long text. Faster "
            "ways to the irredundant basis are known."
        ),
    )
    main_events = (Listed,)
    asked_events = main_events
    inputs_to_try = 6
    options = (QUORUM, REVERSE)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("motif", "witness")

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_lopsided(dice)

    def prepare(self) -> None:
        self.text = self.text[::-1] if self.settings[REVERSE] else self.text
        self.quorum = self.settings[QUORUM]
        self.artist = Artist(self.look, strand := Strand(self.text))
        self.search = Search(
            lambda budget: Bases(strand.within(budget), self.quorum).classify(),
            (self.name, self.quorum),
            (self.text,),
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
            "Three rules on which covers count give three bases. Each maximal motif "
            "starts in the outer ring, and moves one ring inwards for each test that it "
            "passes."
        )
        pictures = [
            at_occurrences(self.artist, IN_THE_TEXT, None, view),
            self.rings({}, None, view),
        ]
        return Scene(sentence if self.text else PROMPT, pictures, rules(None), 0.6)

    def scene(self, event: Event, view: View) -> Scene:
        motif = next(reversed(self.depths))
        name = self.artist.name(motif, 14)
        working: list[Rich] = []
        if isinstance(event, Listed):
            told = say(
                "The next maximal motif is {motif}, at {places}.",
                motif=self.artist.name(motif),
                places=where(motif),
            )
            top = at_occurrences(self.artist, IN_THE_TEXT, motif, view)
        elif event.witness is None:
            covers = covers_of(self.artist, motif, self.quorum, event.basis)
            top = self.tested(motif, event.basis, covers, view)
            told = is_not_in(event.basis, name, covers.names)
            working = how_covered(self.artist, motif, covers)
        else:
            near_miss, reason = self.near_miss(motif, event.witness, event.basis)
            told = passage(is_in(event.basis, name, event.witness), reason)
            witness = Witness(event.witness, near_miss)
            top = self.tested(motif, event.basis, witness, view)
            working = self.why_uncovered(motif, witness)
        status = rules(None if isinstance(event, Listed) else event.basis)
        pictures = [top, self.rings(self.depths, motif, view)]
        return Scene(told, pictures, status, 0.6, working=working)

    def tested(self, motif: Packed, basis: Basis, found: Covers | Witness, view: View) -> Tape:
        artist = self.artist
        if rows_fit(artist):
            witness = found if isinstance(found, Witness) else None
            return partners(artist, motif, self.quorum, basis, witness)
        draw = partial(at_occurrences, artist, motif=motif, view=view, rows=8)
        if isinstance(found, Covers):
            return draw(title=WITH_COVERS, covers=found.drawn)
        if not found.near_miss:
            return draw(title=IN_THE_TEXT, witness=found.place)
        title = say("The motif, and a cover that starts too early to count")
        return draw(title=title, witness=found.place, covers=[found.near_miss])

    def near_miss(self, motif: Packed, witness: int, basis: Basis) -> tuple[Cover | None, Rich]:
        """A cover of the witness that a later test will allow, and why this one does not."""
        artist = self.artist
        find = partial(cover_at, artist.strand, motif, witness, self.quorum)
        if basis == "irredundant" and (same_start := find("primitive")):
            grown = closure(artist.strand, same_start[0].at)
            return grown, say(
                "{cover} starts there, but can grow to the left, into {grown}.",
                cover=artist.name(same_start[0], 12),
                grown=artist.name(grown[0], 12),
            )
        if earlier := find("tiling"):
            return earlier, say(
                "{cover} covers it, but starts earlier.", cover=artist.name(earlier[0], 12)
            )
        return None, ""

    def why_uncovered(self, motif: Packed, witness: Witness) -> list[Rich]:
        if not witness.near_miss:
            return why_uncovered(self.artist, motif, witness.place, self.quorum)
        other, offset = witness.near_miss
        line = say(
            "The maximal motif {cover} does cover the occurrence at {place}. But it "
            "starts earlier, at {start}, so it does not count in this test.",
            cover=self.artist.name(other, 14),
            place=witness.place,
            start=witness.place - offset,
        )
        return [line]

    def question(self, event: Event) -> Question | None:
        motif = self.artist.strand.packed(event.motif)
        return deciding_test(self.artist, motif, self.quorum, is_first=len(self.depths) == 1)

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
                covers = covers_of(self.artist, motif, self.quorum, basis)
                drawn = at_occurrences(self.artist, WITH_COVERS, motif, view, covers=covers.drawn)
                return stops_short_of(basis, name, covers.names, passed), drawn
            passed = witness
        drawn = at_occurrences(self.artist, IN_THE_TEXT, motif, view, witness=passed)
        return is_in("tiling", name, passed), drawn


def rules(now: Basis | None) -> Notes:
    notes = [Note(rule, "focus" if basis == now else "") for basis, rule in RULES.items()]
    return Notes(title=say("Which covers count in each test?"), notes=notes)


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
