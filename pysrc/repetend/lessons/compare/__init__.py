"""The lesson that sets all the compressors side by side."""

import random

from repetend.algorithms.pointers.families import FAMILIES
from repetend.engines.comparison import Measurement, compare, entropy_bits
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.prose import RHYME
from repetend.kit.report import Report

from .chapter import BUDGET, Compare, remark, subject_of

LOG = "".join(f"gate {gate} is open;" for gate in (7, 12, 9, 3, 25, 8, 41, 6, 10, 5))
QUICK = {"budget": "500000"}  # No budget would let the search for motifs finish on these.

EXAMPLES = (
    Example(
        "A varying field",
        LOG,
        "A motif's gap steps over the field, where pointers and rules must stop and start again.",
    ),
    Example(
        "A run",
        "a" * 199 + "b",
        "One pointer covers the whole run. Sequitur needs a rule for each doubling.",
        QUICK,
    ),
    Example(
        "A nested sequence",
        FAMILIES["fibonacci"](233, 0),
        "The Fibonacci word needs few pointers and few rules, because each part is made of "
        "earlier parts.",
        QUICK,
    ),
    Example(
        "A rhyme",
        RHYME,
        "Whole phrases repeat, but the text is too short for the standard compressors.",
    ),
    Example(
        "Random DNA",
        "".join(random.Random(1).choices("ACGT", k=60)),
        "Chance repeats are too short to pay, so two bits for each base is hard to beat.",
    ),
)


def report(text: Text, settings: Settings) -> Work[Report]:
    measured: list[Measurement] = yield from quietly(compare(subject_of(text, settings), []))
    ran, entropy = [item for item in measured if item.bits is not None], entropy_bits(text.symbols)
    methods = [
        {
            "name": item.method,
            "bits": item.bits,
            "lossless": item.method != "substitute-lossy",
            "complete": item.complete,
            "lost": len(item.lost),
            "header": item.header,
        }
        for item in ran
    ]
    return Report(
        headline=f"The order-0 entropy is {entropy:,.0f} bits.",
        count=len(ran),
        facts={
            "entropy": round(entropy, 3),
            "left_out": [item.method for item in measured if item.bits is None],
        },
        lists=lambda: {"methods": methods},
        lines=lambda: (
            f"{item.method:<20}{'' if item.bits is None else f'{item.bits:>12,} bits'} "
            f"{remark(item)}".rstrip()
            for item in measured
        ),
    )


LESSON = Lesson(
    name="compare",
    title="Compare",
    summary="One input through every compressor: who wins, and how each cuts the text.",
    source="the other lessons, and Python's zlib, bz2 and lzma",
    chapters=(Compare,),
    examples=EXAMPLES,
    limit=1_000_000,
    report=report,
    intro=(
        "Each compressor bets on one kind of repetition. Here they all get the same text, and "
        "every size is the length of a real stream of bits.",
        "The order-0 entropy is the size that ideal codes for single symbols would give. Only "
        "repetition can beat it.",
    ),
    report_options=(BUDGET,),
)
