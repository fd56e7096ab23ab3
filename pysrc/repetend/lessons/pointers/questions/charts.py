"""Where the next measurement will fall."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.pointers.growth import Measured
from repetend.frames import Chart, Point, Question, Row, Scene, Table
from repetend.kit.questions import ask_height
from repetend.messages import passage, say

from ..drawing import LAW_COLOUR

SHARE_OF_BITS, OFF_IN_SHARE = 0.12, 0.06  # how near a guess must be


def next_size(measured: Sequence[Measured], chart: Chart, watch: str) -> Question:
    """The chart has every measurement but the last."""
    before, now = measured[-2:]

    def meaning(bits: float) -> str:
        return say(
            "You expected the stream to grow {guessed:.2f} times as the text doubled. It grew "
            "{grew:.2f} times, from {before} bits to {now}.",
            guessed=bits / before.value,
            grew=now.value / before.value,
            before=round(before.value),
            now=round(now.value),
        )

    rows = [Row(str(one.n), [f"{one.n:,}", f"{one.value:,.0f}"]) for one in measured[:-1]]
    table = Table(
        title=say("Bits in the stream"),
        head=["n", say("Measured")],
        rows=[*rows, Row(str(now.n), [f"{now.n:,}", "?"], "focus")],
        align="rr",
    )
    told = say("The text doubles again, to {n} symbols. The law is hidden for now.", n=now.n)
    return ask_height(
        "bits",
        say("How many bits will the stream have at n = {n}?", n=now.n),
        Scene(told, [_without_law(chart), table], split=0.7, beside=True),
        Point(now.n, now.value),
        max(2, round(SHARE_OF_BITS * now.value)),
        passage(say("It has {bits} bits.", bits=round(now.value)), watch),
        meaning,
    )


def next_share(now: Measured, chart: Chart, b: int) -> Question:
    def meaning(share: float) -> str:
        if share < now.value:
            return say(
                "That would need more new pieces than coin tosses give: only {grams} different "
                "pieces of {b} bits exist, and each is new just once.",
                grams=1 << b,
                b=b,
            )
        return say(
            "That would leave too few new pieces: early in each text, most of the {grams} pieces "
            "of {b} bits have not come yet.",
            grams=1 << b,
            b=b,
        )

    why = say(
        "The share is {share:.3f}. As the text grows, the b-grams that are still unseen run out, "
        "so the share climbs towards 1.",
        share=now.value,
    )
    return ask_height(
        "share",
        say("What share of the positions will lie in repeats at n = {n}?", n=now.n),
        Scene(say("The next texts have {n} tosses each.", n=now.n), [_without_law(chart)]),
        Point(now.n, round(now.value, 4)),
        OFF_IN_SHARE,
        why,
        meaning,
    )


def _without_law(chart: Chart) -> Chart:
    """The law would give the answer away. It alone has this colour."""
    return replace(chart, note="", series=[one for one in chart.series if one.colour != LAW_COLOUR])
