"""The loss and its estimates, against k."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

from repetend.algorithms.denoise.estimators import Tried
from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.effort import efforts
from repetend.frames import Axis, Chart, Note, Notes, Point, Scene, Series
from repetend.messages import say

from ..narration.choosing import crowded_k, working
from ..options import ESTIMATOR, Search
from .editors import tables
from .score import score, true_loss

ALPHABETS = (2, 4, 8, 13, 26)
LEGEND = Notes(
    title=say("The estimators"),
    notes=[
        Note(say("L̂₁: DUDE's own guess; too low at large k")),
        Note(say("L̂₂: how badly the changes fit the channel")),
        Note(say("L̂₃: a fair guess, right on average")),
    ],
)


def loss_scene(
    sentence: str,
    setup: Setup,
    trials: Sequence[Tried],
    search: Search,
    focus: int = 0,
    *,
    is_last: bool = False,
) -> Scene:
    """`focus` is a k. The last step gives its score, where the clean text is known."""
    status = LEGEND
    if setup.clean is not None and is_last and trials:
        status = score(setup, trials[focus - 1].changes)
    lines = working(setup, trials[focus - 1], search.norm) if trials else ()
    charts = loss_charts(setup, trials, search, focus)
    return Scene(sentence, charts, status, 0.64, tables=tables(setup), working=lines)


def loss_charts(
    setup: Setup, trials: Sequence[Tried], search: Search, focus: int = 0
) -> list[Chart]:
    most = search.most

    def series(label: str, values: Iterable[Fraction], colour: int) -> Series:
        points = [
            Point(tried.k, round(float(value), 5), "focus" if tried.k == focus else "")
            for tried, value in zip(trials, values, strict=True)
        ]
        return Series(label, points, colour)

    l1, l2, l3 = (
        series(label, [tried.estimates[name] for tried in trials], colour)
        for (name, label), colour in zip(ESTIMATOR.choices, (2, 4, 0), strict=True)
    )
    losses = [l1, l3]
    if setup.clean is not None:
        untouched = round(float(true_loss(setup, {})), 5)
        losses += [
            series(say("true loss"), [true_loss(setup, tried.changes) for tried in trials], 1),
            Series(
                say("no denoising"), [Point(k, untouched) for k in (1, max(2, most))], 3, law=True
            ),
        ]
    charts = [
        _chart(say("Loss for each symbol"), losses, most),
        _chart(say("Misfit to the channel"), [l2], most),
    ]
    charts[0].guide = round(crowded_k(setup), 3), say("contexts = symbols")
    chooser = say("{estimator} chooses k", estimator=dict(ESTIMATOR.choices)[search.by])
    norm = say("Frobenius norm") if search.norm == "frobenius" else say("ℓ₁ norm")
    charts[0].note, charts[1].note = chooser, norm
    return charts


def with_efforts(scene: Scene, setup: Setup) -> Scene:
    """Adds the work of the two estimators, on the text's letters merged into fewer and fewer."""
    found = efforts(setup.problem, ALPHABETS)
    chart = Chart(
        title=say("Work at k = 1"),
        note=say("each axis is logarithmic"),
        x=Axis(say("letters in the alphabet"), ALPHABETS[0], ALPHABETS[-1], log=True),
        y=Axis(say("decisions by DUDE's rule"), 1, max(10, 2 * found[-1].l3), log=True),
        series=[
            Series("L̂₂", [Point(one.alphabet, one.l2) for one in found if one.l2], 4),
            Series("L̂₃", [Point(one.alphabet, one.l3) for one in found if one.l3], 0),
        ],
    )
    return replace(scene, pictures=[*scene.pictures, chart], split=0.5)


def _chart(title: str, series: Sequence[Series], most: int) -> Chart:
    values = [point.y for one in series for point in one.points]
    low, high = round(min([0, *values]) * 1.1, 5), round(max([0.01, *values]) * 1.15, 5)
    return Chart(
        title=title,
        x=Axis("k", 0, max(2, most)),
        y=Axis("", low, high, whole=False),
        series=series,
    )
