"""The weak basis and the strong basis."""

import copy
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice
from typing import ClassVar

from repetend.engines.budget import Budget
from repetend.engines.motifs.common import Common, Event, Located, Merged, Tested
from repetend.engines.motifs.strand import Motif
from repetend.engines.work import Metered
from repetend.frames import Mark, Question, Rich, Scene, Tape
from repetend.kit.options import Phrase
from repetend.kit.prose import counted, listed
from repetend.kit.view import View
from repetend.lessons.motifs.base import BUDGET, MOST_COVERS, MotifChapter
from repetend.lessons.motifs.drawing import Artist, Layer
from repetend.lessons.motifs.questions import is_it_covered, which_merge

WITH = Phrase("with", "With", "the second string")


def places(common: Common, motif: Motif, most: int = 4) -> str:
    in_s, in_t = common.lists(motif)
    return f"{listed(in_s, most)} in s; {listed(in_t, most)} in t"


def pairs(common: Common, motif: Motif) -> str:
    return listed([f"({in_s}, {in_t})" for in_s, in_t in common.pairs[motif]], 3)


class Weak(MotifChapter[Event, Common]):
    name = "weak"
    title = "Weak basis"
    pseudocode = {
        "slide": "For each shift, lay s under t and merge:",
        "none": "  no column agrees: go on",
        "new": "  a new motif: add it, with its pair",
        "again": "  a known motif: it has another pair",
        "done": "The distinct merges are the weak basis",
    }
    why = (
        "A common motif occurs in both strings. One place in s and one in t make an "
        "occurrence pair.",
        "A pair fixes a shift, and the merge at that shift holds all that the two places share. So "
        "the merges are exactly the motifs that cannot grow at one of their pairs.",
        "There are fewer than n + m shifts, and no other occurrence has to be searched for.",
    )
    main_events: ClassVar[tuple[type, ...]] = (Merged,)
    asked_events: ClassVar[tuple[type, ...]] = (Merged,)
    options = (WITH,)

    def prepare(self) -> None:
        self.common = Common(self.text, self.second, Budget(self.settings[BUDGET]))
        self.artist = Artist(self.look, self.common.strand)

    def steps(self) -> Metered[Event, Common]:
        return self.common.weak_basis()

    def no_motif(self) -> str:
        if self.text and self.second:
            return "The two strings share no symbol, so they have no common motif."
        return (
            "Type one string in the box above and another beside With. An empty one shares nothing."
        )

    def opening(self, view: View) -> Scene:
        sentence = (
            "A common motif occurs in both strings, s and t, where ∘ matches anything. "
            "To find such motifs, slide s along t and keep what lines up."
        )
        return self.slid(
            "slide",
            sentence if self.text and self.second else self.no_motif(),
            -len(self.text),
            None,
            view,
        )

    def scene(self, event: Event, view: View) -> Scene:
        assert isinstance(event, Merged)
        shift, motif = event.shift, event.merge
        at_shift = f"At shift {shift}".replace("-", "−")
        if motif is None:
            return self.slid("none", f"{at_shift}, no column agrees.", shift, None, view)
        in_s, in_t = self.common.pairs[motif][-1]
        found = (
            f"{at_shift} the strings share ",
            self.artist.name(motif, 28),
            f", at {in_s} in s and {in_t} in t. ",
        )
        told = (found, "It is new." if event.is_new else "It is known, and gains this pair.")
        return self.slid("new" if event.is_new else "again", told, shift, motif, view)

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Merged)
        scene = self.slid(
            "slide",
            f"s lies under t at shift {event.shift}.".replace("-", "−"),
            event.shift,
            None,
            View(),
        )
        copies = [self.text[max(0, -event.shift) :], self.second[max(0, event.shift) :]]
        return which_merge(self.look, copies, replace(scene, pictures=scene.pictures[:1]))

    def slid(self, line: str, sentence: Rich, shift: int, motif: Motif | None, view: View) -> Scene:
        common = self.common
        layers = [Layer("t", common.t), Layer("s", common.s, shift)]
        answer = self.artist.layer("Merge", motif, common.pairs[motif][-1][1]) if motif else None
        extent = range(-len(common.s), len(common.t) + max(1, len(common.s) - 1))
        weak = common.weak.motifs
        table = self.artist.table(
            "Weak basis, with pairs (in s, in t)",
            weak,
            view,
            weak.index(motif) if motif else -1,
            remark=lambda at: (pairs(common, weak[at]), ""),
            most=44,
        )
        return Scene(
            sentence,
            [self.artist.overlay("s slides along t", layers, answer, view, extent), table],
        )

    def in_both(
        self,
        motif: Motif | None,
        view: View,
        rows: int,
        tiles: Sequence[tuple[Motif, int]] = (),
        witness: int | None = None,
    ) -> list[Tape]:
        start = self.common.t_start
        parts = {"In s": range(len(self.text)), "In t": range(start, start + len(self.second))}
        return [
            self.artist.at_occurrences(
                title, motif, view, covers=tiles, witness=witness, part=part, rows=rows, room=14
            )
            for title, part in parts.items()
        ]

    def ending(self, result: Common, view: View) -> Scene:
        motifs = result.weak.motifs
        sentence = (
            f"The weak basis has {counted(len(motifs), 'motif')}. Every common motif lies inside "
            "one of them."
        )
        return self.listed(result, sentence, motifs, lambda motif: pairs(result, motif), view)

    def listed(
        self,
        result: Common,
        sentence: str,
        motifs: Sequence[Motif],
        where: Callable[[Motif], Rich],
        view: View,
    ) -> Scene:
        table, chosen = self.artist.result(self.title, motifs, view, where)
        told = (
            self.caveat(result.complete),
            sentence if motifs or not result.complete else self.no_motif(),
        )
        return Scene(told, [table, *self.in_both(chosen, view, 5)], split=0.5)


class Strong(Weak):
    name = "strong"
    title = "Strong basis"
    pseudocode = {
        "locate": "For each merge, find it in s and in t:",
        "drop": "  larger merges cover every place: drop it",
        "keep": "  one place has no cover: keep it",
        "done": "What is kept is the strong basis",
    }
    why = (
        "The strong basis looks at all of a motif's occurrences, in both strings. A motif is "
        "tiled if each of them lies inside a more specific common motif.",
        "To test a place, merge it with each occurrence in the other string. If that only ever "
        "gives the motif back, nothing more specific is there.",
        "The paper drops a merge as soon as it occurs somewhere that its own shifts did not give. "
        "That is safe for one string, but for two it loses motifs, so we test every merge.",
    )
    main_events = (Tested,)
    asked_events = (Tested,)

    def steps(self) -> Metered[Event, Common]:
        return self.common.strong_basis()

    def opening(self, view: View) -> Scene:
        sentence = (
            "Some merges only repeat what more specific ones say: those tile them. "
            "The strong basis keeps the merges that have an occurrence with no such cover."
        )
        return self.draw(
            "locate",
            sentence if self.text and self.second else self.no_motif(),
            None,
            self.in_both(None, view, 7),
            view,
        )

    def scene(self, event: Event, view: View) -> Scene:
        assert isinstance(event, Located | Tested)
        motif, name = self.artist.strand.located(event.motif), self.artist.name(event.motif, 16)
        if isinstance(event, Located):
            told: Rich = ("The merge ", name, f" occurs at {places(self.common, motif)}.")
            return self.draw("locate", told, event.motif, self.in_both(motif, view, 7), view)
        if event.witness is None:
            onlooker = copy.copy(self.common)
            onlooker.strand = self.artist.strand
            tiles = list(islice(onlooker.tiles(motif), MOST_COVERS + 1))
            told = (
                "Every occurrence of ",
                name,
                " lies inside ",
                self.names(tiles),
                ". It is tiled, and dropped.",
            )
            return self.draw("drop", told, event.motif, self.in_both(motif, view, 7, tiles), view)
        place = self.place(event.witness)
        told = (
            "No more specific common motif covers ",
            name,
            f" at {place}, so it joins the strong basis.",
        )
        return self.draw(
            "keep", told, event.motif, self.in_both(motif, view, 7, witness=event.witness), view
        )

    def place(self, position: int) -> str:
        start = self.common.t_start
        return f"{position} in s" if position < start else f"{position - start} in t"

    def question(self, event: Event) -> Question | None:
        assert isinstance(event, Tested)
        motif, name = self.artist.strand.located(event.motif), self.artist.name(event.motif, 16)
        sentence = ("The merge ", name, f" occurs at {places(self.common, motif)}.")
        scene = Scene(sentence, self.in_both(motif, View(), 7), split=0.5)
        witness = None if event.witness is None else self.place(event.witness)
        return is_it_covered(name, "strong", witness, motif.at.bit_count() == 2, scene)

    def draw(
        self, line: str, sentence: Rich, motif: Motif | None, drawn: Sequence[Tape], view: View
    ) -> Scene:
        common, weak = self.common, self.common.weak.motifs
        focus = weak.index(motif) if motif else 0
        kept = set(common.strong)

        def remark(at: int) -> tuple[Rich, Mark]:
            if at > focus or (at == focus and line == "locate"):
                return "to be tested", ""
            return (
                (f"kept, at {places(common, weak[at])}", "good")
                if weak[at] in kept
                else ("tiled", "gone")
            )

        table = self.artist.table("The merges", weak, view, focus, remark=remark, most=40)
        return Scene(sentence, [table, *drawn], split=0.42)

    def ending(self, result: Common, view: View) -> Scene:
        sentence = (
            f"The strong basis keeps {len(result.strong):,} of the "
            f"{counted(len(result.weak.motifs), 'merge')}, each with all its occurrences."
        )
        return self.listed(
            result, sentence, result.strong, lambda motif: places(result, motif), view
        )
