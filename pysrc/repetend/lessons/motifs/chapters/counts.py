"""The chapter that counts motifs, beside the paper's bounds."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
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
from repetend.engines.work import Metered, Work, events_of
from repetend.frames import (
    Axis,
    Chart,
    Point,
    Scene,
    Series,
)
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.view import View
from repetend.messages import passage, say

from ..examples import CHART_TITLES, COUNT_EXAMPLES, QUORUM_K
from ..narration import PROMPT, counted
from ..options import CHART

LONGEST_PREFIX = 300
FINDERS: Mapping[twin.Counted, Finder] = {
    "maximal": maximal_motifs,
    "irredundant": irredundant_motifs,
    "tiling": tiling_motifs,
}
AXES = {
    "maximal": say("maximal motifs"),
    "irredundant": say("irredundant motifs"),
    "tiling": say("tiling motifs"),
}


@dataclass(frozen=True)
class Study:
    kind: twin.Counted
    axis: str
    trials: Callable[[Sequence[str]], Trials]
    last_plain: int  # Beyond this x, the plain search is too slow.
    bounds: Mapping[str, Callable[[int], int]]
    told: Callable[[int, str, list[int]], str]  # from x, the counted motifs and the bounds
    moral: str
    top: int = 0  # of the chart, where the counts pass the bounds
    log: bool = False


def prefixes(text: Sequence[str]) -> Trials:
    size = min(len(text), LONGEST_PREFIX)
    lengths = {-(-size * part // 15) for part in range(1, 16)} - {0}
    return {n: (text[:n], 2) for n in sorted(lengths)}


STUDIES = {
    "maximal": Study(
        "maximal",
        "k",
        lambda _: {k: (t_string(k), 2) for k in range(2, 10)},
        6,
        {say("at least 2ᵏ⁻²"): lambda k: 2 ** (k - 2)},
        lambda k, motifs, bounds: say(
            "With k = {k}, AᵏTAᵏ has {motifs} (the paper's lower bound 2ᵏ⁻² is {low}).",
            k=k,
            motifs=motifs,
            low=bounds[0],
        ),
        say(
            "The count is 2ᵏ − 1, so it about doubles with k. The paper's 2ᵏ⁻² is a lower bound, "
            "from the motifs of length k alone."
        ),
        top=600,
        log=True,
    ),
    "irredundant": Study(
        "irredundant",
        "k",
        lambda _: {k: (s_string(k), 2) for k in range(5, 10)},
        5,
        {
            say("at least C(k − 2, 2)"): lambda k: comb(k - 2, 2),
            "n − 1": lambda k: len(s_string(k)) - 1,
        },
        lambda k, motifs, bounds: say(
            "With k = {k}, sₖ has {motifs} (C(k − 2, 2) is {low}; n − 1 is {line}).",
            k=k,
            motifs=motifs,
            low=bounds[0],
            line=bounds[1],
        ),
        say(
            "The count is at least C(k − 2, 2), which grows like k², while n grows like k. So no "
            "linear bound holds for the irredundant basis."
        ),
        top=100,
    ),
    "tiling": Study(
        "tiling",
        say("n, the length of a prefix"),
        prefixes,
        40,
        {say("at most n − 1"): lambda n: n - 1},
        lambda n, motifs, bounds: say(
            "The prefix of length {n} has {motifs} (n − 1 is {high}).",
            n=n,
            motifs=motifs,
            high=bounds[0],
        ),
        say("The count never passes n − 1, because each tiling motif is the merge of a shift."),
    ),
    "quorum": Study(
        "tiling",
        say("quorum q"),
        lambda _: {q: (t_string(QUORUM_K), q) for q in range(2, QUORUM_K + 1)},
        4,
        {
            say("at least C(k − 1, q − 1)"): lambda q: comb(QUORUM_K - 1, q - 1),
            say("at most C(n − 1, q − 1)"): lambda q: comb(2 * QUORUM_K, q - 1),
        },
        lambda q, motifs, bounds: say(
            "With a quorum of {q}, A⁷TA⁷ has {motifs} (C(k − 1, q − 1) is {low}; C(n − 1, q − 1) "
            "is {high}).",
            q=q,
            motifs=motifs,
            low=bounds[0],
            high=bounds[1],
        ),
        say("The basis first grows with the quorum, and it stays between the paper's two bounds."),
        log=True,
    ),
}


class HowMany(Chapter[Measured, list[Measured]]):
    name = "counts"
    title = say("How many?")
    why = (
        say(
            "In AᵏTAᵏ, any choice of places for don't cares can be lined up with the T. So the "
            "maximal motifs are exponentially many."
        ),
        say(
            "sₖ puts a prefix before AᵏTAᵏ that stops unshifted covers from being maximal. That "
            "leaves at least quadratically many irredundant motifs."
        ),
        say(
            "For a quorum of 2 the tiling basis is linear, and the paper leaves open whether the "
            "primitive one is. For a higher quorum, none of the three has a linear bound."
        ),
    )
    main_events = (Measured,)
    options = (CHART,)
    shown_locals = ("x", "quorum")
    examples = COUNT_EXAMPLES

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
        sentence = say(
            "The dashed lines are the paper's bounds. Each step counts the motifs of one string, "
            "here in the page."
        )
        return self.draw(sentence, [])

    def scene(self, event: Measured, view: View) -> Scene:
        study, x = self.study, event.x
        bounds = [bound(x) for bound in study.bounds.values()]
        return self.draw(study.told(x, counted(study.kind, event.count), bounds), self.measured, x)

    def ending(self, measured: list[Measured], view: View) -> Scene:
        return self.draw(
            passage(self.study.moral, say("Choose a point to open its string.")), measured
        )

    def draw(self, sentence: str, measured: Sequence[Measured], focus: int | None = None) -> Scene:
        study, trials = self.study, self.trials
        laws = [
            Series(label, [Point(x, bound(x)) for x in trials], 3 + at, law=True)
            for at, (label, bound) in enumerate(study.bounds.items())
        ]
        points = [
            Point(each.x, each.count, "focus" if each.x == focus else "", self.opens(each.x))
            for each in measured
        ]
        series = [*laws, Series(say("counted"), points, 0)]
        highest = max((point.y for each in series for point in each.points), default=1)
        chart = Chart(
            title=CHART_TITLES[self.chart],
            x=Axis(study.axis, min(trials, default=0), max(trials, default=0) + (len(trials) < 2)),
            y=Axis(AXES[study.kind], int(study.log), max(2, highest, study.top), study.log),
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
