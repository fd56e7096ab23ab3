"""The chapter that finds the tiling basis from the merges."""

from repetend.engines.motifs.strand import Motif
from repetend.engines.motifs.tiling import Built, Event, Joined, Located, Tested, Tiling
from repetend.engines.work import Metered
from repetend.frames import Mark, Question, Rich, Scene, Tape
from repetend.kit.prose import counted, phases
from repetend.kit.view import View

from .base import MotifChapter, shift_words
from .drawing import where

PHASES = ("build", "join", "locate", "tile")


class TilingChapter(MotifChapter[Event, Tiling]):
    name = "tiling"
    title = "Tiling basis"
    pseudocode = {
        "build": "Build the merge of every shift",
        "join": "Join equal merges, and their positions",
        "locate": "Drop a merge that also occurs elsewhere",
        "tile": "Drop a merge that other motifs tile",
        "done": "What is left is the tiling basis",
    }
    why = (
        "A motif is tiled if each of its occurrences lies inside an occurrence of a more specific "
        "motif. It then tells us nothing that they do not.",
        "A motif that is not tiled has an occurrence that nothing more specific covers. Merging "
        "that occurrence with any others gives the motif back, so it is a merge. With a quorum "
        "of 2, the basis therefore has at most n − 1 motifs.",
        "If a merge also occurs at a place that no shift gave, then pairing that place with any "
        "occurrence gives something more specific. So the merge is tiled.",
    )
    main_events = (Located, Tested)
    asked_events = main_events

    def steps(self) -> Metered[Event, Tiling]:
        self.tiling = Tiling(self.strand, self.quorum)
        return self.tiling.find_basis()

    def opening(self, view: View) -> Scene:
        sentence = (
            "Many motifs only repeat what more specific ones say: those tile them. The motifs that "
            "nothing tiles are the tiling basis, and all of them are among the merges."
        )
        return self.draw(
            "build", sentence if self.text else self.no_motif(), self.sliding((), None, view), view
        )

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Built):
            at = shift_words(event.shifts)
            told: Rich = f"At {at} no column agrees, so there is no merge."
            if event.merge:
                told = (
                    f"The merge at {at} is ",
                    self.artist.name(event.merge),
                    f", at {where(event.merge.at)}.",
                )
            slid = self.sliding(event.shifts, self.merge_layer(event.shifts, event.merge), view)
            return self.draw("build", told, slid, view)
        merge, name = event.merge, self.artist.name(event.merge, 14)
        if isinstance(event, Joined):
            at = shift_words(event.shifts)
            told = ("No earlier shift gave ", name, f", so it enters with the positions of {at}.")
            if not event.is_new:
                told = (name, f" comes from {at} too. Joined, its positions are {where(merge.at)}.")
            return self.draw("join", told, self.placed(merge, view), view, merge)
        if isinstance(event, Located):
            if event.stranger is None:
                told = (
                    name,
                    f" occurs at {where(merge.at)}, and a search finds no other place. It stays.",
                )
                return self.draw("locate", told, self.placed(merge, view), view, merge)
            lead = (name, f" also occurs at {event.stranger}, which no shift gave. ")
            return self.dropped("locate", lead, merge, event.stranger, view)
        if event.witness is None:
            return self.dropped(
                "tile", ("Every occurrence of ", name, " is covered. "), merge, None, view
            )
        told = (
            "No more specific motif covers ",
            name,
            f" at {event.witness}, so it joins the basis.",
        )
        return self.draw("tile", told, self.placed(merge, view, event.witness), view, merge)

    def question(self, event: Event) -> Question | None:
        if isinstance(event, Tested):
            return self.ask_if_covered(event.merge, "tiling", event.witness)
        assert isinstance(event, Located)
        return None if event.stranger is None else self.ask_if_covered(event.merge, "tiling", None)

    def placed(self, merge: Motif, view: View, witness: int | None = None) -> Tape:
        return self.artist.at_occurrences("The merge in the text", merge, view, witness=witness)

    def dropped(
        self, line: str, lead: Rich, merge: Motif, stranger: int | None, view: View
    ) -> Scene:
        whole = self.artist.strand.located(merge)
        tiles = self.covers(whole, "tiling")
        title = "The merge, and the motifs that tile it"
        drawn = self.artist.at_occurrences(
            title, whole, view, covers=tiles, witness=stranger, rows=8
        )
        told = (lead, "It is tiled by ", self.names(tiles), ", so it is dropped.")
        return self.draw(line, told, drawn, view, merge)

    def draw(
        self, line: str, sentence: Rich, top: Tape, view: View, merge: Motif | None = None
    ) -> Scene:
        tiling = self.tiling
        built = [merge for _, merge in tiling.merges]
        before, after = {
            "build": (("Merges", built), ("Distinct merges", [])),
            "join": (("Merges", built), ("Distinct merges", tiling.distinct.motifs)),
            "locate": (
                ("Distinct merges", tiling.distinct.motifs),
                ("Left after locating", tiling.survivors),
            ),
            "tile": (("Left after locating", tiling.survivors), ("Tiling basis", tiling.basis)),
        }[line]
        focus = before[1].index(merge) if merge else len(built) - 1
        kept = set(after[1]) if line in ("locate", "tile") else None

        def remark(at: int) -> tuple[Rich, Mark]:
            if kept is not None and at <= focus and before[1][at] not in kept:
                return "tiled", "gone"
            return shift_words(
                tiling.merges[at][0]
            ) if kept is None else f"at {where(before[1][at].at, 4)}", ""

        tables = [
            self.artist.table(*before, view, focus, remark=remark),
            self.artist.table(*after, view),
        ]
        return Scene(sentence, [top, *tables], phases(PHASES, line), 0.6)

    def ending(self, result: Tiling, view: View) -> Scene:
        sentence = (
            f"The tiling basis has {counted(len(result.basis), 'motif')}, out of "
            f"{counted(len(result.merges), 'merge')}. They tile every other maximal motif."
            if result.complete
            else f"These {counted(len(result.basis), 'motif')} are certainly in the tiling basis."
        )
        return self.listing(
            ("done", sentence), "Tiling basis", result.basis, view, complete=result.complete
        )
