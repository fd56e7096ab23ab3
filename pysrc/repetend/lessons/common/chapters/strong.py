"""The chapter that drops the common merges that others tile."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from repetend.algorithms.motifs.common import Kept, Located, Place, StrongEvent, Tiled, strong_basis
from repetend.engines.budget import Budget
from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import Packed
from repetend.engines.work import Metered, Work, quietly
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
from repetend.kit.motifs.lists import OCCURRENCES, growing_list, result_list
from repetend.kit.motifs.narration import MOST_DRAWN, first_covers, how_covered
from repetend.kit.motifs.search import Search
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import in_both
from ..examples import FIRST
from ..narration import PROMPT, no_motif, places
from ..options import BUDGET, WITH, WITH_RECORD
from ..questions import strong_test


class Strong(Chapter[StrongEvent, Common]):
    name = "strong"
    title = say("Strong basis")
    about = (
        say(
            "Which merges only repeat what others say? We find each merge everywhere, in "
            "s and in t. If more specific common motifs cover all those occurrences, we "
            "drop it. Watch for the outlines in the rows of the covers, and for the one "
            "occurrence that has none."
        ),
    )
    why = (
        say(
            "The strong basis looks at all of a motif's occurrences, in both strings. A motif is "
            "tiled if each of them lies inside a more specific common motif."
        ),
        say(
            "To test a place, merge it with each occurrence in the other string. If that only "
            "ever gives the motif back, nothing more specific is there."
        ),
        say(
            "With one string, a quick test could drop a merge that also occurs where no "
            "shift found it. With two that would lose motifs, so every merge takes the "
            "full test."
        ),
    )
    main_events = (Tiled, Kept)
    asked_events = main_events
    inputs_to_try = 10
    options = (WITH, WITH_RECORD)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("merge", "in_s", "in_t")

    def prepare(self) -> None:
        self.both = Common(self.text, self.second, Budget())
        self.artist = Artist(self.look, self.both.strand)
        self.search = Search(
            lambda budget: Common(self.text, self.second, budget).strong_basis(),
            (self.name, 2),
            (self.text, self.second),
            self.settings[BUDGET],
        )
        self.merges: Sequence[Packed] = ()
        self.is_whole = True
        self.now = -1  # the number of the merge in hand
        self.verdicts: list[bool] = []  # whether each merge was kept

    def algorithm(self) -> Algorithm[StrongEvent]:
        return partial(strong_basis, self.text, self.second)

    def steps(self) -> Metered[StrongEvent, object]:
        """The merges come first, so that those still to be tested can be listed."""
        twin = Common(self.text, self.second, Budget(self.search.budget))
        yield from quietly(twin.weak_basis())
        self.merges, self.is_whole = twin.weak.motifs, twin.complete
        return (yield from super().steps() if self.search.is_plain else twin.test_merges())

    def shortcut(self) -> Work[Common] | None:
        return self.search.shortcut()

    def follow(self, event: StrongEvent) -> None:
        if isinstance(event, Located):
            self.now += 1
        else:
            self.verdicts.append(isinstance(event, Kept))

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def located(self, number: int) -> Packed:
        return self.artist.strand.located(self.merges[number])

    def opening(self, view: View) -> Scene:
        sentence = say(
            "We take the merges of the weak basis one by one. The strong basis keeps a "
            "merge only if one of its occurrences, in s or in t, has no more specific "
            "cover."
        )
        drawn = in_both(self.artist, self.both, None, view)
        return self.draw(sentence if self.text and self.second else PROMPT, drawn, view)

    def scene(self, event: StrongEvent, view: View) -> Scene:
        merge = self.located(self.now)
        name, drawn = (
            self.artist.name(merge, 16),
            partial(in_both, self.artist, self.both, merge, view),
        )
        if isinstance(event, Located):
            return self.draw(self.occurs(merge), drawn(), view)
        if isinstance(event, Tiled):
            tiles = first_covers(self.artist, self.both.tiles(merge))
            told = say(
                "{merge} is covered everywhere. It is tiled by {tiles}, and dropped.",
                merge=name,
                tiles=tiles.names,
            )
            working = how_covered(self.artist, merge, tiles, partial(places, self.both))
            return replace(self.draw(told, drawn(tiles=tiles.drawn), view), working=working)
        told = say(
            "Nothing covers {merge} at {place}, so it joins the strong basis.",
            merge=name,
            place=worded(event.witness),
        )
        scene = self.draw(told, drawn(witness=self.both.position(event.witness)), view)
        return replace(scene, working=self.why_kept(merge, event.witness))

    def why_kept(self, merge: Packed, witness: Place) -> list[Rich]:
        (string, position), (in_s, in_t) = witness, self.both.lists(merge)
        pairs = (
            [(position, at) for at in in_t] if string == "s" else [(at, position) for at in in_s]
        )
        lines = [
            say(
                "Line up {in_s} in s with {in_t} in t, by shift {shift}. They share only {merge}.",
                in_s=i,
                in_t=j,
                shift=j - i,
                merge=self.artist.name(merge, 16),
            )
            for i, j in pairs[:MOST_DRAWN]
        ]
        last = say(
            "No occurrence in the other string shares a further letter with {place}, so "
            "it has no cover.",
            place=worded(witness),
        )
        return [*lines, last]

    def occurs(self, merge: Packed) -> Rich:
        return say(
            "The merge {merge} occurs at {places}.",
            merge=self.artist.name(merge, 16),
            places=places(self.both, merge),
        )

    def question(self, event: StrongEvent) -> Question | None:
        merge = self.located(self.now)
        return strong_test(self.artist, self.both, merge, self.occurs(merge))

    def draw(self, sentence: Rich, drawn: Sequence[Tape], view: View) -> Scene:
        def remark(at: int) -> tuple[Rich, Mark]:
            if at >= len(self.verdicts):
                return say("to be tested"), ""
            if self.verdicts[at]:
                return say("kept, at {places}", places=places(self.both, self.located(at))), "good"
            return say("tiled"), "gone"

        heading = "merges", say("The merges") if self.is_whole else say("Merges found so far")
        table = growing_list(
            self.artist, heading, self.merges, view, self.now, remark=remark, most=40
        )
        return Scene(sentence, [table, *drawn], split=0.42)

    def ending(self, result: Common, view: View) -> Scene:
        title = self.title if result.complete else say("Tiling motifs found so far")
        columns = replace(OCCURRENCES, of=partial(places, result))
        table, chosen = result_list(self.artist, title, result.strong, view, columns)
        drawn = in_both(self.artist, result, chosen, view, rows=5)
        return Scene(self.summary(result), [table, *drawn], split=0.5)

    def summary(self, result: Common) -> Rich:
        kept, merges = len(result.strong), len(result.weak.motifs)
        if not result.complete:
            certain = say_n(
                "This motif is certainly in the strong basis.",
                "These {n} motifs are certainly in the strong basis.",
                kept,
            )
            none = say("No motif of the strong basis was found before that.")
            return passage(ran_out(self.search.budget), certain if kept else none)
        if not merges:
            return no_motif(result)
        if merges == 1:
            return say("The strong basis keeps the only merge, with all its occurrences.")
        return say_n(
            "The strong basis keeps {n} of the {merges} merges, with all its occurrences.",
            "The strong basis keeps {n} of the {merges} merges, each with all its occurrences.",
            kept,
            merges=merges,
        )


def worded(place: Place) -> str:
    string, position = place
    return say("{position} in {string}", position=position, string=string)
