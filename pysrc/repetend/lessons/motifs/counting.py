"""The chapter that counts motifs, beside the paper's bounds."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import comb

from repetend.engines.motifs.families import Census, Counted, Measured, s_string, t_string
from repetend.engines.work import Metered
from repetend.frames import Axis, Chart, Point, Scene, Series
from repetend.kit.chapter import Chapter, Example
from repetend.kit.options import Choice
from repetend.kit.patterns import separator
from repetend.kit.prose import counted
from repetend.kit.view import View

LONGEST_PREFIX = 300
QUORUM_K = 7


@dataclass(frozen=True)
class Study:
    title: str
    kind: Counted
    axis: str
    subject: str  # with {} for x
    trials: Callable[[Sequence[str]], Mapping[int, tuple[Sequence[str], int]]]
    bounds: Mapping[str, Callable[[int], int]]
    moral: str
    top: int = 0  # of the chart, where the counts pass the bounds
    log: bool = False


def _prefixes(text: Sequence[str]) -> dict[int, tuple[Sequence[str], int]]:
    size = min(len(text), LONGEST_PREFIX)
    return {
        n: (text[:n], 2) for n in sorted({-(-size * part // 15) for part in range(1, 16)} - {0})
    }


STUDIES = {
    "maximal": Study(
        "Maximal motifs of AᵏTAᵏ",
        "maximal",
        "k",
        "With k = {}, AᵏTAᵏ has",
        lambda _: {k: (t_string(k), 2) for k in range(2, 10)},
        {"the paper's 2ᵏ⁻²": lambda k: 1 << k - 2},
        "The count is 2ᵏ − 1, so it doubles with k. The paper's 2ᵏ⁻² counts only the motifs "
        "of length k.",
        top=600,
        log=True,
    ),
    "irredundant": Study(
        "Irredundant motifs of sₖ",
        "irredundant",
        "k",
        "With k = {}, sₖ has",
        lambda _: {k: (s_string(k), 2) for k in range(5, 10)},
        {"at least C(k − 2, 2)": lambda k: comb(k - 2, 2), "n − 1": lambda k: len(s_string(k)) - 1},
        "The count outgrows n − 1, so no linear bound holds for the irredundant basis.",
        top=100,
    ),
    "tiling": Study(
        "Tiling motifs of your text",
        "tiling",
        "n, the length of a prefix",
        "The prefix of length {} has",
        _prefixes,
        {"at most n − 1": lambda n: n - 1},
        "The count never passes n − 1, because each tiling motif is the merge of a shift.",
    ),
    "quorum": Study(
        "Tiling motifs against the quorum",
        "tiling",
        "quorum q",
        "With a quorum of {}, A⁷TA⁷ has",
        lambda _: {q: (t_string(QUORUM_K), q) for q in range(2, QUORUM_K + 1)},
        {
            "at least C(k − 1, q − 1)": lambda q: comb(QUORUM_K - 1, q - 1),
            "at most C(n − 1, q − 1)": lambda q: comb(2 * QUORUM_K, q - 1),
        },
        "The basis first grows with the quorum, and it stays between the paper's two bounds.",
        log=True,
    ),
}
CHART = Choice(
    "chart",
    "Chart",
    "what is counted",
    tuple((name, study.title) for name, study in STUDIES.items()),
    default="maximal",
)
DNA = "GCTAGGATCCATTGACGTTAGCAATGCCGTACTTAGGCATCGATTACGGCATAGCTTGCA"


class HowMany(Chapter[Measured, Census]):
    name = "counts"
    title = "How many?"
    pseudocode = {
        "start": "For each string of a family:",
        "count": "  find its motifs, and count them",
        "done": "Compare the counts with the bounds",
    }
    why = (
        "In AᵏTAᵏ, any choice of places for don't cares can be lined up with the T. So the "
        "maximal motifs are exponentially many.",
        "sₖ puts a prefix before AᵏTAᵏ that stops unshifted covers from being maximal. That "
        "leaves quadratically many irredundant motifs.",
        "Only the tiling basis is known to be linear, and only for a quorum of 2.",
    )
    main_events = (Measured,)
    options = (CHART,)
    shown_locals = ("x", "quorum")
    examples = tuple(
        Example(STUDIES[name].title, text, watch, {"chart": name})
        for name, text, watch in (
            (
                "maximal",
                t_string(4),
                "The scale is logarithmic, so a straight line is exponential growth.",
            ),
            (
                "irredundant",
                s_string(7),
                "Watch the count cross n − 1, which bounds the tiling basis.",
            ),
            ("tiling", DNA, "This chart alone uses the text in the box. Try AAAAAAAAAA too."),
            (
                "quorum",
                t_string(QUORUM_K),
                "Here k = 7 and n = 15. Up to q = 4, the count is C(k, q − 1).",
            ),
        )
    )

    def prepare(self) -> None:
        self.study = STUDIES[self.settings[CHART]]
        self.census = Census(self.study.kind, self.study.trials(self.text))

    def steps(self) -> Metered[Measured, Census]:
        return self.census.run()

    def opening(self, view: View) -> Scene:
        return self.draw(
            "start",
            "The dashed lines are the paper's bounds. Each step counts the motifs of one string, "
            "here in the page.",
        )

    def scene(self, event: Measured, view: View) -> Scene:
        study, x = self.study, event.x
        bounds = "; ".join(f"{label} is {bound(x):,}" for label, bound in study.bounds.items())
        found = counted(self.census.counts[x], f"{study.kind} motif")
        return self.draw(
            "count",
            f"{study.subject.format(x)} {found} "
            f"({bounds.replace('at least ', '').replace('at most ', '')}).",
            x,
        )

    def ending(self, result: Census, view: View) -> Scene:
        self.census = result
        return self.draw("done", f"{self.study.moral} Choose a point to open its string.")

    def draw(self, line: str, sentence: str, focus: int | None = None) -> Scene:
        study, trials = self.study, self.census.trials
        laws = [
            Series(label, [Point(x, bound(x)) for x in trials], 3 + at, law=True)
            for at, (label, bound) in enumerate(study.bounds.items())
        ]
        points = [
            Point(x, count, "focus" if x == focus else "", self.opens(x))
            for x, count in self.census.counts.items()
        ]
        highest = max(
            (point.y for series in (*laws, Series("", points, 0)) for point in series.points),
            default=1,
        )
        chart = Chart(
            title=study.title,
            x=Axis(study.axis, min(trials, default=0), max(trials, default=0) + (len(trials) < 2)),
            y=Axis(f"{study.kind} motifs", int(study.log), max(2, highest, study.top), study.log),
            series=[*laws, Series("counted", points, 0)],
        )
        return Scene(sentence, [chart])

    def opens(self, x: int) -> dict[str, str]:
        text, quorum = self.census.trials[x]
        is_own = self.settings[CHART] == "tiling"
        return {
            "chapter": "tiling" if self.study.kind == "tiling" else "bases",
            "text": separator(self.look.unit if is_own else "characters").join(text),
            "quorum": str(quorum),
            "step": "end",
            **({} if is_own else {"words": "", "bytes": ""}),
        }
