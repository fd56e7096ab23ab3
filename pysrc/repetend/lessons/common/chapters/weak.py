"""The chapter in which one string slides along the other."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from repetend.algorithms.motifs.common import Added, Missed, Pair, Paired, WeakEvent, weak_basis
from repetend.engines.budget import Budget
from repetend.engines.motifs.common import Common
from repetend.engines.motifs.strand import MotifSet, Packed
from repetend.engines.work import Metered, Work
from repetend.frames import (
    Question,
    Rich,
    Scene,
    Tape,
)
from repetend.kit import counts
from repetend.kit.budgets import ran_out
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.motifs.lists import Places, growing_list, result_list
from repetend.kit.motifs.search import Search
from repetend.kit.prose import listed
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing import in_both
from ..examples import FIRST
from ..narration import PROMPT, no_motif
from ..options import BUDGET, WITH, WITH_RECORD
from ..questions import merge_of_shift, shift_of_pair


class Weak(Chapter[WeakEvent, Common]):
    name = "weak"
    title = say("Weak basis")
    about = (
        say(
            "What do two strings share? The first, s, slides along under the second, t. "
            "Watch the columns that agree: they make the merge, and the different merges "
            "are the weak basis."
        ),
        say(
            "A shift says how far s has moved to the right. It is negative while s starts "
            "to the left of t."
        ),
    )
    why = (
        say(
            "A common motif occurs in both strings. One of its positions in s and one in "
            "t make a pair."
        ),
        say(
            "A pair fixes a shift, and the merge at that shift holds all that the two places "
            "share. So the merges are exactly the motifs that cannot grow at one of their pairs."
        ),
        say(
            "There are fewer shifts than the two strings have letters together, and no "
            "other occurrence has to be searched for."
        ),
    )
    main_events = (Missed, Added, Paired)
    asked_events = main_events
    inputs_to_try = 10
    options = (WITH, WITH_RECORD)
    quiet_options = (BUDGET,)
    leading_examples = (FIRST,)
    shown_locals = ("shift", "pattern", "pair")

    def prepare(self) -> None:
        self.both = Common(self.text, self.second, Budget())
        self.artist = Artist(self.look, self.both.strand)
        self.search = Search(
            lambda budget: Common(self.text, self.second, budget).weak_basis(),
            (self.name, 2),
            (self.text, self.second),
            self.settings[BUDGET],
        )
        self.merges = MotifSet(self.artist.strand)
        self.pairs: dict[Packed, list[Pair]] = {}
        self.now: Packed | None = None

    def algorithm(self) -> Algorithm[WeakEvent]:
        return partial(weak_basis, self.text, self.second)

    def steps(self) -> Metered[WeakEvent, object]:
        return super().steps() if self.search.is_plain else self.search.twin()

    def shortcut(self) -> Work[Common] | None:
        return self.search.shortcut()

    def follow(self, event: WeakEvent) -> None:
        self.now = None
        if not isinstance(event, Missed):
            self.now = self.merges.add(self.both.packed(event.merge, event.pair))
            self.pairs.setdefault(self.now, []).append(event.pair)

    def makes(self, event: WeakEvent, key: str) -> bool:
        return str(event.shift) == key

    def describe(self, value: object) -> Rich | None:
        return self.artist.describe(value) or super().describe(value)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "The first input is s, and the second is t. To find what they share, "
            "we slide s along t. It comes in from the left, so the first shifts are "
            "negative."
        )
        return self.draw(sentence if self.text and self.second else PROMPT, -len(self.text), view)

    def scene(self, event: WeakEvent, view: View) -> Scene:
        shift = event.shift
        if not self.now:
            return self.draw(
                say("At shift {shift}, no column agrees, so there is no merge.", shift=shift),
                shift,
                view,
            )
        in_s, in_t = self.pairs[self.now][-1]
        told = passage(
            say(
                "At shift {shift} the strings share {motif}, at {in_s} in s and {in_t} in t.",
                shift=shift,
                motif=self.artist.name(self.now, 28),
                in_s=in_s,
                in_t=in_t,
            ),
            say("It is new, so it joins the weak basis.")
            if isinstance(event, Added)
            else say("It is already in the basis, so we only add this pair."),
        )
        derived = say(
            "Position {in_s} of s lies under position {in_t} of t. So the pair is "
            "({in_s}, {in_t}), and the shift is {in_t} − {in_s} = {shift}.",
            in_s=in_s,
            in_t=in_t,
            shift=shift,
        )
        return replace(self.draw(told, shift, view), working=[moved(shift), derived])

    def question(self, event: WeakEvent) -> Question | None:
        if event.shift == 1 - len(self.text):
            return shift_of_pair(self.artist, self.both)
        if isinstance(event, Added):
            return merge_of_shift(self.artist, self.both, event.shift)
        return None

    def slid(self, shift: int, answer: Layer | None, view: View) -> Tape:
        s, t = self.text, self.second
        layers, extent = (
            [Layer("t", t), Layer("s", s, shift)],
            range(-len(s), len(t) + max(1, len(s) - 1)),
        )
        return self.artist.overlay(say("s slides along t"), layers, answer, view, extent)

    def draw(self, sentence: Rich, shift: int, view: View) -> Scene:
        merge, merges = self.now, self.merges.motifs
        answer = self.artist.layer(say("Merge"), merge, self.pairs[merge][-1][1]) if merge else None
        table = growing_list(
            self.artist,
            ("merges", say("Weak basis, with pairs (in s, in t)")),
            merges,
            view,
            merges.index(merge) if merge else -1,
            remark=lambda at: (worded(self.pairs[merges[at]]), ""),
            most=44,
        )
        table.empty = say(
            "Each new merge will be listed here, with the pair at which it was found."
        )
        return Scene(sentence, [self.slid(shift, answer, view), table])

    def ending(self, result: Common, view: View) -> Scene:
        """No other occurrence was searched for, so the list and the pictures show the pairs."""
        motifs, title = result.weak.motifs, self.title
        sentence: Rich = say_n(
            "The weak basis has {n} motif. Every common motif lies inside it.",
            "The weak basis has {n} motifs. Every common motif lies inside one of them.",
            len(motifs),
        )
        if not result.complete:
            found = say("Found so far: {motifs}.", motifs=counts.motifs(len(motifs)))
            sentence, title = (
                passage(ran_out(self.search.budget), found),
                say("Merges found so far"),
            )
        elif not motifs:
            sentence = no_motif(result)
        paired = Places(
            say("Found at"), say("Paired places"), lambda motif: worded(result.pairs[motif])
        )
        table, chosen = result_list(self.artist, title, motifs, view, paired)
        titles = say("In s, at its pairs"), say("In t, at its pairs")
        drawn = in_both(self.artist, result, chosen, view, titles=titles, rows=5)
        return Scene(sentence, [table, *drawn], split=0.5)


def moved(shift: int) -> str:
    if shift < 0:
        return say_n(
            "The shift is negative, so s starts {n} place to the left of t.",
            "The shift is negative, so s starts {n} places to the left of t.",
            -shift,
        )
    if shift > 0:
        return say_n(
            "s starts {n} place to the right of the start of t.",
            "s starts {n} places to the right of the start of t.",
            shift,
        )
    return say("At shift 0 the two strings start together.")


def worded(pairs: Sequence[Pair]) -> str:
    return listed([f"({in_s}, {in_t})" for in_s, in_t in pairs[:3]], 3, len(pairs))
