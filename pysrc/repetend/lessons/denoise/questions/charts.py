"""Where the next point of an estimator, or of the true loss, will fall."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from repetend.algorithms.denoise.estimators import Tried
from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.channel import SymmetricChannel
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.ledger import LONGEST, charges
from repetend.frames import Chart, Point, Question, Row, Scene, Table
from repetend.kit.questions import ask_height
from repetend.messages import passage, say, verbatim

from ..drawing.charts import loss_charts
from ..drawing.score import fates, true_loss
from ..narration.figures import brief, exactly, figure
from ..options import ESTIMATOR, Search

# Each estimator is asked about at the first k at which this share of the positions stand alone.
LONE_SHARES = {"l1": Fraction(1, 20), "l3": Fraction(3, 10)}
LEEWAY = 0.05  # of the flip
FIRST_LEEWAY, LATER_LEEWAY = 0.15, 0.07  # of the loss with no denoising
MOST_ROWS = 4


def next_estimate(setup: Setup, trials: Sequence[Tried], search: Search) -> Question | None:
    """The reader must know what the estimator charges a context that is seen once."""
    problem, channel, tried = setup.problem, setup.problem.channel, trials[-1]
    if tried.k < 2 or len(problem.span) > LONGEST or not isinstance(channel, SymmetricChannel):
        return None
    k, counted = tried.k, len(problem.positions(tried.k))
    lone, before = _lone(problem, k), Fraction(_lone(problem, k - 1), len(problem.positions(k - 1)))
    due = [name for name, share in LONE_SHARES.items() if before < share <= Fraction(lone, counted)]
    if not (due and channel.flip):
        return None
    name, each = due[0], dict(zip(LONE_SHARES, charges(channel, {0: 1}, 0), strict=True))
    value, label = tried.estimates[name], dict(ESTIMATOR.choices)[name]
    rest = value * counted - lone * each[name]
    within = LEEWAY * float(channel.flip)
    chart = _so_far(setup, trials, search, float(each["l1"]), 1.5 * float(each["l3"]))
    if (
        abs(value - trials[-2].estimates[name]) < 1.2 * within
        or not chart.y.low < value < chart.y.high
    ):
        return None
    table = Table(
        title=say("What {estimator} charges at k = {k}", estimator=label, k=k),
        head=[say("Contexts"), say("Positions"), say("Charges")],
        rows=[
            Row("rest", [say("Seen more than once"), f"{counted - lone:,}", brief(rest, 1)]),
            Row("lone", [say("Seen just once"), f"{lone:,}", "?"], "focus"),
            Row("total", [say("Total"), f"{counted:,}", "?"]),
        ],
        align=verbatim("Lrr"),
    )
    told = say(
        "An estimate is the total of the charges, divided by the positions. The flip is {flip}, "
        "and the alphabet has {kinds} symbols.",
        flip=exactly(channel.flip),
        kinds=channel.size,
    )
    rule = say(
        "L̂₃ sees that DUDE would copy any symbol in a context seen once, and charges the flip."
    )
    if name == "l1":
        rule = say(
            "L̂₁ takes a symbol in a context seen once as its own witness, and gives a refund."
        )
    total = say(
        "So it is ({rest} + {lone} × {each}) ÷ {counted} = {value}.",
        rest=brief(rest, 1),
        lone=lone,
        each=brief(each[name]),
        counted=counted,
        value=figure(value, 3),
    )

    def meaning(height: float) -> str:
        return say(
            "For that height, each of the {lone} contexts seen once would have to be charged "
            "{implied}. But {estimator} charges each {each}.",
            lone=lone,
            implied=brief((Fraction(height) * counted - rest) / lone),
            estimator=label,
            each=brief(each[name]),
        )

    return ask_height(
        name,
        say("Where will {estimator} be at k = {k}?", estimator=label, k=k),
        Scene(told, [chart, table], split=0.7),
        Point(k, round(float(value), 5)),
        within,
        passage(rule, total),
        meaning,
    )


def next_loss(setup: Setup, trials: Sequence[Tried], search: Search, about: str) -> Question | None:
    """Asked at k = 1, and where the loss begins to move. `about` says what made the text."""
    problem, tried = setup.problem, trials[-1]
    if setup.clean is None or problem.channel.loss or not (errors := sum(fates(setup, {}))):
        return None
    k, size = tried.k, len(problem.span)
    within = (FIRST_LEEWAY if k == 1 else LATER_LEEWAY) * errors / size
    losses = [true_loss(setup, one.changes) for one in trials[-3:]]
    moves = [abs(after - before) > 1.5 * within for before, after in pairwise(losses)]
    chart = _so_far(setup, trials, search, 0, 1.4 * errors / size)
    if moves not in ([], [True], [False, True]) or losses[-1] >= chart.y.high:
        return None
    mended, missed, spoiled = fates(setup, tried.changes)

    def row(one: Tried) -> Row:
        fared = fates(setup, one.changes)
        left = "?" if one is tried else f"{sum(fared[1:]):,}"
        cells = [say("DUDE, with k = {k}", k=one.k), f"{len(one.changes):,}", left]
        return Row(str(one.k), cells, "focus" if one is tried else "")

    table = Table(
        title=say("Errors among the {size} symbols", size=size),
        head=[say("Method"), say("Changes"), say("Errors left")],
        rows=[
            Row("0", [say("No denoising"), "0", f"{errors:,}"]),
            *map(row, trials[1 - MOST_ROWS :]),
        ],
        align=verbatim("Lrr"),
    )
    why = say(
        "DUDE mends {mended} and spoils {spoiled}, so the loss is ({errors} − {mended} + "
        "{spoiled}) ÷ {size} = {loss}.",
        mended=mended,
        spoiled=spoiled,
        errors=errors,
        size=size,
        loss=figure(losses[-1], 4),
    )
    rule = say(
        "It changes a symbol only where a flip seems likelier than not, so most changes mend."
    )
    if not tried.changes:
        rule = say("In no context is a symbol rare enough to be taken for noise.")
    elif mended <= spoiled:
        rule = say("Its counts misled it here, so its changes gain nothing.")

    def meaning(height: float) -> str:
        left, changes = round(height * size), len(tried.changes)
        told = say(
            "That height means {left} errors left, of the noise's {errors}.",
            left=left,
            errors=errors,
        )
        if not changes:
            return passage(told, say("But DUDE changes nothing here, so every error stays."))
        if abs(errors - left) > changes:
            return passage(
                told,
                say(
                    "But DUDE's changes can move that number by {changes} at most.", changes=changes
                ),
            )
        return passage(
            told,
            say(
                "Of DUDE's {changes} changes, {mended} mend and {spoiled} spoil, which leaves "
                "{left}.",
                changes=changes,
                mended=mended,
                spoiled=spoiled,
                left=missed + spoiled,
            ),
        )

    return ask_height(
        "first" if k == 1 else f"falls={losses[-1] < losses[-2]}",
        say("Where will the true loss be at k = {k}?", k=k),
        Scene(about, [chart, table], split=0.65),
        Point(k, round(float(losses[-1]), 5)),
        within,
        passage(why, rule),
        meaning,
    )


def _lone(problem: Problem, k: int) -> int:
    seen = Counter(problem.context(k, at) for at in problem.positions(k))
    return list(seen.values()).count(1)


def _so_far(
    setup: Setup, trials: Sequence[Tried], search: Search, low: float, high: float
) -> Chart:
    """The chart without the last trial. Its axis reaches at least from `low` to `high`."""
    chart = loss_charts(setup, trials[:-1], search)[0]
    axis = replace(
        chart.y, low=round(min(chart.y.low, low), 5), high=round(max(chart.y.high, high), 5)
    )
    return replace(chart, y=axis)
