"""The lesson on compression by greedy substitution."""

import random
from collections.abc import Iterator

from repetend.algorithms.patterns import escaped
from repetend.engines.substitute.roundtrip import RoundTrip
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.budgets import PARTIAL
from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.patterns import separator
from repetend.kit.prose import counted
from repetend.kit.questions import letters
from repetend.kit.report import Report
from repetend.kit.symbols import Look
from repetend.lessons.extensible import LESSON as EXTENSIBLE
from repetend.lessons.extensible.drawing import named

from .choose import Choose
from .decode import Decode
from .options import QUIET, SHOWN, substitution
from .pictures import Pictures

NOTICES = "gate 7 is open;gate 12 is open;gate 9 is open;bus A was late,bus B was late,"
PROSE = "it was a wet and windy night, and the old lamp at the end of the lane had gone out"

EXAMPLES = (
    Example(
        "Notices",
        NOTICES,
        "A dash fits gate numbers of one digit or two. The numbers themselves are lost.",
    ),
    Example(
        "Notices, lossless",
        NOTICES,
        "Now the gaps are sent too, and G is charged for them.",
        {"lossless": "1"},
    ),
    Example(
        "Notices, by dictionary",
        NOTICES,
        "Each occurrence leaves a pointer, which no later motif may span.",
        {"scheme": "dictionary"},
    ),
    Example(
        "No limit on loss",
        PROSE,
        "This text hardly repeats. With no limit, the greedy choice gains by throwing it away.",
        {"max-loss": "1"},
    ),
    Example(
        "Overlaps",
        "tralalalala fa tralalalala fa lalalalala",
        "Occurrences that overlap cannot both be cut out.",
    ),
    Example(
        "A later phase gains more",
        "vwxyz123vwxyz456abcde789abcde",
        "The text is shorter in phase 2, so its positions cost less.",
    ),
)


def invent(dice: random.Random) -> Example:
    forms = dice.sample(["room {} is free;", "go to row {};", "{} red hats,", "seat {} taken,"], 2)
    lines = [
        form.format(letters(dice, "123456789", dice.randint(1, 2)))
        for form in (*forms, *forms, forms[0])
    ]
    return Example("", "".join(dice.sample(lines, len(lines))), "")


def report(text: Text, settings: Settings) -> Work[Report]:
    trip = yield from quietly(
        RoundTrip(substitution(text.symbols, text.unit, settings)).there_and_back()
    )
    run, between = trip.run, separator(text.unit)
    motifs, lost = [phase.motif for phase in run.phases], len(run.lost())

    def lists() -> dict[str, object]:
        phases = [
            {
                "pattern": motif.pattern.written(between),
                "spans": list(map(list, motif.kept)),
                "gain": motif.gain,
                "loss": float(motif.loss),
            }
            for motif in motifs
        ]
        decoded = between.join(
            "." if symbol is None else escaped(symbol) for symbol in trip.decoder.text
        )
        return {"phases": phases, "decoded": decoded, "stream": trip.bits}

    def lines() -> Iterator[str]:
        for motif in motifs:
            name = named(Look(text.unit), motif.pattern, 60).text
            yield (
                f"{name}  {len(motif.kept)} times, gain {motif.gain:.2f}, loss "
                f"{float(motif.loss):.0%}"
            )

    headline = (
        f"{counted(len(motifs), 'phase')}: {counted(len(trip.bits), 'bit')}, with "
        f"{counted(lost, 'symbol')} lost."
    )
    headline += " No allowed motif saves more than it costs." * (run.complete and not motifs)
    facts = {"bits": len(trip.bits), "lost": lost, "complete": run.complete}
    return Report(headline + PARTIAL * (not run.complete), len(motifs), facts, lists, lines)


LESSON = Lesson(
    name="substitute",
    title="Substitution",
    summary="Compress a text or a picture by cutting out its best motif, again and again.",
    source=EXTENSIBLE.source,
    chapters=(Choose, Decode, Pictures),
    examples=EXAMPLES,
    limit=EXTENSIBLE.limit,
    report=report,
    intro=(
        "A motif with gaps can stand for many passages that are almost equal. Sending it once "
        "saves bits, but loses what lay in its gaps.",
        "The gain G estimates the bits saved. The loss is the share of what a motif covers that "
        "falls in gaps. Each phase greedily takes the best motif.",
    ),
    invent=invent,
    report_options=(*SHOWN, *QUIET),
    poster=3,
)
