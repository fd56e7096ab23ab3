"""The chapter that counts motifs, beside their bounds."""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import filterfalse
from math import comb

from repetend.algorithms.motifs.bases import maximal_motifs
from repetend.algorithms.motifs.census import (
    Finder,
    Measured,
    Trials,
    census,
    irredundant_motifs,
    s_string,
    t_string,
    tiling_motifs,
)
from repetend.api.texts import separator
from repetend.engines.motifs import census as twin
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.work import Metered, Work, events_of
from repetend.frames import (
    Axis,
    Cell,
    Chart,
    Panel,
    Point,
    Question,
    Rich,
    Scene,
    Series,
)
from repetend.kit.chapter import Algorithm, Chapter, Example
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.families import Family, families_table
from ..examples import CHART_TITLES, COUNT_EXAMPLES, QUORUM_K, invent_long
from ..narration import PROMPT, counted
from ..options import CHART
from ..questions.growth import is_asked, next_count

LONGEST_PREFIX = 300
FINDERS: Mapping[twin.Counted, Finder] = {
    "maximal": maximal_motifs,
    "irredundant": irredundant_motifs,
    "tiling": tiling_motifs,
}
LINES = {"maximal": say("maximal"), "irredundant": say("irredundant"), "tiling": say("tiling")}
TOTALS = {"maximal": say("All maximal"), "irredundant": say("All irredundant")}
LOWER, UPPER = say("lower bound"), say("upper bound")
COLOURS = {"maximal": 0, "irredundant": 0, "tiling": 1}


@dataclass(frozen=True)
class Study:
    kind: twin.Counted
    axis: str
    trials: Callable[[Sequence[str]], Trials]
    last_plain: int  # Beyond this x, the plain search is too slow.
    opening: str
    bounds: Mapping[tuple[str, twin.Counted], Callable[[int], int]]  # by label, and what of
    told: Callable[[int, str], Rich]  # from x and the counted motifs
    working: Callable[[int, list[int]], list[str]]  # from x and the bounds
    moral: str
    top: int = 0  # of the chart, where the counts pass the bounds
    log: bool = False


def prefixes(text: Sequence[str]) -> Trials:
    size = min(len(text), LONGEST_PREFIX)
    lengths = {-(-size * part // 15) for part in range(1, 16)} - {0}
    return {n: (text[:n], 2) for n in sorted(lengths)}


def ways(among: int, chosen: int) -> str:
    return say(
        "C({among}, {chosen}) is the number of ways to choose {chosen} of {among} "
        "things, which is {ways}.",
        among=among,
        chosen=chosen,
        ways=comb(among, chosen),
    )


STUDIES = {
    "maximal": Study(
        "maximal",
        say("k, the number of As on each side of the T"),
        lambda _: {k: (t_string(k), 2) for k in range(2, 10)},
        6,
        say(
            "We take longer and longer texts: k As, a T, and k more As. For each, we "
            "count all its maximal motifs, and then only those in the tiling basis."
        ),
        {(LOWER, "maximal"): lambda k: 2 ** (k - 2)},
        lambda k, motifs: say(
            "With k = {k} the text is {text}, which has {motifs}.",
            k=k,
            text=Cell(t_string(k), "pattern"),
            motifs=motifs,
        ),
        lambda k, bounds: [
            say(
                "Any pattern of As and holes, up to {k} places long, is maximal. It occurs at both "
                "ends of the text, so it cannot grow. It also occurs with any of its holes on the "
                "T, so none can be filled.",
                k=k,
            ),
            say(
                "With exactly {k} places, it has A at both ends, and A or ∘ in each place between. "
                "So the lower bound is 2ᵏ⁻² = {low}. With the shorter patterns, the count is "
                "{terms} = {short}.",
                k=k,
                low=bounds[0],
                terms=" + ".join(str(2 ** max(0, size - 2)) for size in range(1, k + 1)),
                short=2 ** (k - 1),
            ),
            say(
                "A longer motif has a hole on the T wherever it occurs, so its occurrences are "
                "under {k} apart. It is what the text shares with one or more copies, at shifts "
                "below {k}. Each shift is used or not, and at least one is: 2ᵏ⁻¹ − 1 = {long}.",
                k=k,
                long=2 ** (k - 1) - 1,
            ),
            say(
                "A tiling motif needs just one copy. The shifts below {k} give one each, and the "
                "shift {next} gives a row of {k} As. That makes {k}.",
                k=k,
                next=k + 1,
            ),
        ],
        say(
            "Each time k grows by one, the maximal motifs about double, but the tiling "
            "basis grows by only one."
        ),
        top=600,
        log=True,
    ),
    "irredundant": Study(
        "irredundant",
        say("k, the number of As on each side of the T"),
        lambda _: {k: (s_string(k), 2) for k in range(5, 10)},
        5,
        say(
            "The text sₖ is k As, a T and k more As, with other symbols in front. It was "
            "built to make the irredundant basis large. We count that basis, and the "
            "tiling basis."
        ),
        {
            (LOWER, "irredundant"): lambda k: comb(k - 2, 2),
            (UPPER, "tiling"): lambda k: len(s_string(k)) - 1,
        },
        lambda k, motifs: say(
            "With k = {k}, sₖ has n = {size} symbols and {motifs}.",
            k=k,
            size=len(s_string(k)),
            motifs=motifs,
        ),
        lambda k, bounds: [
            say(
                "Take {k} As, and turn two of the inner ones into ∘. Every such pattern is "
                "irredundant, so the lower bound is C(k − 2, 2).",
                k=k,
            ),
            ways(k - 2, 2),
            say(
                "The tiling basis has at most one motif for each shift: n − 1 = {high}.",
                high=bounds[1],
            ),
        ],
        say(
            "The irredundant basis has at least C(k − 2, 2) motifs, which grows like k². "
            "The text grows only like k, so this basis outgrows its text."
        ),
        top=100,
    ),
    "tiling": Study(
        "tiling",
        say("n, the number of symbols taken from the start"),
        prefixes,
        40,
        say(
            "We take more and more of the text in the box, and count the motifs in its "
            "tiling basis."
        ),
        {(UPPER, "tiling"): lambda n: n - 1},
        lambda n, motifs: say(
            "Cut off at length {size}, the text has {motifs}.", size=n, motifs=motifs
        ),
        lambda n, bounds: [
            say(
                "There is at most one for each shift, so the upper bound is {size} − 1 = {high}.",
                size=n,
                high=bounds[0],
            )
        ],
        say("The count never passes n − 1, because each tiling motif is the merge of a shift."),
    ),
    "quorum": Study(
        "tiling",
        say("quorum q"),
        lambda _: {q: (t_string(QUORUM_K), q) for q in range(2, QUORUM_K + 1)},
        4,
        say(
            "We keep one text, of seven As, a T and seven more As. We raise the quorum, "
            "and count the motifs in the tiling basis each time."
        ),
        {
            (LOWER, "tiling"): lambda q: comb(QUORUM_K - 1, q - 1),
            (UPPER, "tiling"): lambda q: comb(2 * QUORUM_K, q - 1),
        },
        lambda q, motifs: say("With a quorum of {q}, the text has {motifs}.", q=q, motifs=motifs),
        lambda q, _: [
            say("A merge takes q − 1 of the n − 1 shifts, so the upper bound is C(n − 1, q − 1)."),
            ways(2 * QUORUM_K, q - 1),
            say("For texts of this shape, C(k − 1, q − 1) has been proved to be a lower bound."),
            ways(QUORUM_K - 1, q - 1),
        ],
        say(
            "The basis first grows with the quorum, because there are more ways to choose "
            "the shifts."
        ),
        log=True,
    ),
}


def basis_size(text: Sequence[str]) -> int:
    return len(twin.motifs_of(tuple(text), 2, "tiling"))


def families(kind: twin.Counted, k: int, motifs: Sequence[Packed]) -> list[Family]:
    """Those of AᵏTAᵏ or sₖ that the bound explains, and the rest."""
    if kind == "maximal":
        ordered = sorted(motifs, key=lambda motif: (len(motif), -motif.solid.bit_count()))
        short = [motif for motif in ordered if len(motif) <= k]
        long = sorted(ordered[len(short) :], key=len, reverse=True)
        return [(say("Up to {k} places", k=k), short), (say("Longer"), long)]

    def has_two_holes(motif: Packed) -> bool:
        return len(motif) == k and motif.pattern.count("A") == k - 2 == motif.solid.bit_count()

    return [
        (say("{k} places, two holes", k=k), list(filter(has_two_holes, motifs))),
        (say("Others"), list(filterfalse(has_two_holes, motifs))),
    ]


class HowMany(Chapter[Measured, list[Measured]]):
    name = "counts"
    title = say("How many?")
    about = (
        say(
            "How much does a basis save? Each step counts the motifs of one text. Watch "
            "the gap between the solid lines grow. A dashed line is a proved limit on the "
            "count of the same colour: that count is never under a lower bound, and never "
            "over an upper bound."
        ),
        say("AᵏTAᵏ means k As, a T, and k more As. The length of a text is n."),
        say(
            "The table names the motifs behind each count, and you can choose one to see it in "
            "the text. On the first steps they are few enough to check by hand. “Working out” "
            "says why there are just so many."
        ),
    )
    why = (
        say(
            "In AᵏTAᵏ, take any pattern of As and holes, up to k places long. It occurs at the "
            "very start and the very end, so it cannot grow outwards. For each hole, it also "
            "occurs with that hole on the T, so no hole can be filled. It is maximal, and each "
            "further place doubles the number of such patterns."
        ),
        say(
            "sₖ is AᵏTAᵏ with other symbols in front. Its digits and small letters mean "
            "nothing: they are arranged so that many covers can grow to the left. Such a cover "
            "starts earlier than its motif, so the irredundant basis must keep the motif."
        ),
        say(
            "With a quorum of 2, the tiling basis has at most one motif for each shift. "
            "With a higher quorum it has at most one for each choice of q − 1 shifts, and "
            "that is far more."
        ),
    )
    main_events = (Measured,)
    asked_events = main_events
    inputs_to_try = 1
    options = (CHART,)
    shown_locals = ("x", "quorum")
    examples = COUNT_EXAMPLES

    @classmethod
    def invent(cls, dice: random.Random) -> Example:
        return invent_long(dice)

    def prepare(self) -> None:
        self.chart = self.settings[CHART]
        self.study = STUDIES[self.chart]
        self.trials = self.study.trials(self.text)
        self.measured: list[Measured] = []

    def algorithm(self) -> Algorithm[Measured]:
        short = {x: trial for x, trial in self.trials.items() if x <= self.study.last_plain}
        return partial(census, short, FINDERS[self.study.kind])

    def steps(self) -> Metered[Measured, None]:
        yield from super().steps()
        rest = {x: trial for x, trial in self.trials.items() if x > self.study.last_plain}
        yield from twin.census(rest, self.study.kind)

    def shortcut(self) -> Work[list[Measured]]:
        return events_of(twin.census(self.trials, self.study.kind))

    def follow(self, event: Measured) -> None:
        self.measured.append(event)

    def opening(self, view: View) -> Scene:
        return self.draw(self.study.opening, [])

    def scene(self, event: Measured, view: View) -> Scene:
        study, x = self.study, event.x
        bounds = [bound(x) for bound in study.bounds.values()]
        told = study.told(x, counted(study.kind, event.count))
        if study.kind != "tiling":
            size = basis_size(self.trials[x][0])
            told = passage(told, say("Its tiling basis has only {size}.", size=size))
        scene = replace(self.draw(told, self.measured, x), working=study.working(x, bounds))
        return replace(scene, pictures=[*scene.pictures, *self.behind(event, view)], split=0.55)

    def question(self, event: Measured) -> Question | None:
        if not is_asked(len(self.measured)):
            return None
        earlier, study = self.measured[:-1], self.study
        bounds = {
            "upper" if label == UPPER else "lower": bound(event.x)
            for (label, kind), bound in study.bounds.items()
            if kind == study.kind
        }
        scene, point = self.draw("", earlier, event.x), Point(event.x, event.count)
        return next_count(self.chart, scene, point, earlier[-1].count, bounds)

    def behind(self, event: Measured, view: View) -> list[Panel]:
        """The motifs that were counted, and one of them in its text."""
        (text, quorum), kind = self.trials[event.x], self.study.kind
        look = self.look if self.chart == "tiling" else Look("characters")
        artist, total = Artist(look, Strand(text)), None
        parts: list[Family] = [(say("Tiling basis"), twin.motifs_of(tuple(text), quorum, "tiling"))]
        if kind != "tiling":
            parts[:0] = families(kind, event.x, twin.motifs_of(tuple(text), quorum, kind))
            total = TOTALS[kind], event.count
        table, chosen = families_table(artist, parts, total, view)
        return [table, at_occurrences(artist, say("In the text"), chosen, view, rows=4, room=11)]

    def ending(self, measured: list[Measured], view: View) -> Scene:
        return self.draw(
            passage(self.study.moral, say("Choose a point to open its text.")), measured
        )

    def draw(self, sentence: Rich, measured: Sequence[Measured], focus: int | None = None) -> Scene:
        study, trials = self.study, self.trials
        # The chart ends at the newest count, so that each label stands beside its line.
        shown = [x for rank, x in enumerate(trials) if focus is None or x <= focus or rank < 2]
        laws = [
            Series(label, [Point(x, bound(x)) for x in shown], COLOURS[kind], law=True)
            for (label, kind), bound in study.bounds.items()
        ]
        points = [
            Point(each.x, each.count, "focus" if each.x == focus else "", self.opens(each.x))
            for each in measured
        ]
        series = [*laws, Series(LINES[study.kind], points, COLOURS[study.kind])]
        if study.kind != "tiling":
            sizes = [Point(each.x, basis_size(trials[each.x][0])) for each in measured]
            series.append(Series(LINES["tiling"], sizes, COLOURS["tiling"]))
        counting = say("motifs, on a scale that multiplies") if study.log else say("motifs")
        highest = max((point.y for each in series for point in each.points), default=1)
        chart = Chart(
            title=CHART_TITLES[self.chart],
            x=Axis(study.axis, min(shown, default=0), max(shown, default=0) + (len(shown) < 2)),
            y=Axis(counting, int(study.log), max(2, highest, study.top), study.log),
            series=series,
        )
        return Scene(sentence if trials else PROMPT, [chart])

    def opens(self, x: int) -> dict[str, str]:
        text, quorum = self.trials[x]
        is_own = self.chart == "tiling"
        return {
            "chapter": "tiling" if self.study.kind == "tiling" else "bases",
            "text": (separator(self.input) if is_own else "").join(text),
            "quorum": str(quorum),
            "step": "end",
            **({} if is_own else {"words": "", "bytes": ""}),
        }
