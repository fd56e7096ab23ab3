"""Questions for Predict: those with choices, those that are typed or pointed at, and charts'."""

import math
import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Generic

from repetend.frames import (
    Chart,
    Choice,
    Feedback,
    Point,
    Question,
    Rich,
    Scene,
    Series,
)
from repetend.messages import passage, say

from .answers import Answer, Form, RefusedError, near, read_whole
from .pointing import pointable, stilled

HUES = (2, 1, 5, 4, 3, 0)  # all that the page has, in the order that suits a guess and the truth


@dataclass(frozen=True)
class Offer(Generic[Answer]):
    """One of a few things to choose from."""

    id: str  # of its row or tile in the picture
    label: Rich
    answer: Answer


def ask_for(
    case: str,
    prompt: Rich,
    scene: Scene,
    form: Form[Answer],
    answers: Sequence[Answer],
    why: Rich,
    played_out: Callable[[Answer], Scene],
) -> Question:
    """A question that is answered by pointing or typing.

    `why` gives the right answer and states the rule. `played_out` draws what a wrong answer would
    lead to, with a sentence on where that fails. It may refuse an answer that makes no sense.
    """

    def judge(answer: str) -> Feedback:
        given = form.read(answer)
        if any(form.agrees(given, one) for one in answers):
            return Feedback(why, right=True)
        return Feedback(why, scene=stilled(played_out(given), hears=False))

    written = list(dict.fromkeys(map(form.write, answers)))
    return Question(
        case,
        _with_several(prompt, len(written)),
        stilled(scene, hears=True),
        why,
        _forgiving(judge),
        answers=written,
        how=form.how,
        numeric=form.numeric,
    )


def ask_which(
    case: str,
    prompt: Rich,
    scene: Scene,
    offers: Sequence[Offer[Answer]],
    right: Answer,
    why: Rich,
    played_out: Callable[[Answer], Scene],
) -> Question:
    """For a decision that really is a choice. The order of the offers must tell nothing."""
    answers = [offer.answer for offer in offers]
    form = Form("", lambda typed: answers[read_whole(typed, 1, len(answers)) - 1])
    numbers = {offer.id: number for number, offer in enumerate(offers, 1)}
    question = ask_for(case, prompt, pointable(scene, numbers), form, [right], why, played_out)
    choices = [
        Choice(offer.label, why, True)
        if offer.answer == right
        else Choice(offer.label, played_out(offer.answer).sentence)
        for offer in offers
    ]
    return replace(question, choices=choices, answers=())


def jumbled(things: Iterable[Answer], salt: object) -> list[Answer]:
    """An order that tells nothing. Unlike a shuffle's, it is the same in every Python."""
    import hashlib  # noqa: PLC0415 - it loads OpenSSL, which a run with no questions can spare

    return sorted(things, key=lambda one: hashlib.sha256(ascii([one, salt]).encode()).digest())


def ask_height(
    case: str,
    prompt: Rich,
    scene: Scene,
    point: Point,
    within: float,
    why: Rich,
    meaning: Callable[[float], Rich],
) -> Question:
    """Where the next point of the scene's first chart will fall.

    The chart lacks that point, and its axes must not tell. `meaning` says what a wrong height
    would mean for this input.
    """
    chart = next(panel for panel in scene.pictures if isinstance(panel, Chart))
    magnitude = math.floor(math.log10(within)) if within else 0
    within = round(within, 1 - magnitude)
    how = say("Point at its height in the chart, or type it. It may be {off:g} off.", off=within)
    form = near(within, max(0, 1 - magnitude) if point.y % 1 else 0, how)

    def showing(changed: Chart, sentence: Rich) -> Scene:
        pictures = [changed if panel is chart else panel for panel in scene.pictures]
        return replace(scene, sentence=sentence, pictures=pictures)

    def played_out(height: float) -> Scene:
        seen = min(max(height, chart.y.low), chart.y.high)
        guess, real = Point(point.x, seen, "bad", label="✕"), replace(point, mark="good", label="✓")
        taken = {series.colour for series in chart.series}
        guessed, true, *_ = sorted(HUES, key=taken.__contains__)
        pair = [
            Series(say("your guess"), [guess], guessed, loose=True),
            Series(say("in fact"), [real], true, loose=True),
        ]
        return showing(replace(chart, series=[*chart.series, *pair]), meaning(height))

    asking = showing(replace(chart, asks=point.x), scene.sentence)
    return ask_for(case, prompt, asking, form, [point.y], why, played_out)


def _with_several(prompt: Rich, rights: int) -> Rich:
    return passage(prompt, say("Several answers are right, and any will do.") if rights > 1 else "")


def _forgiving(judge: Callable[[str], Feedback]) -> Callable[[str], Feedback]:
    """An answer that is not understood is not a wrong one."""

    def judged(answer: str) -> Feedback:
        try:
            return judge(answer)
        except RefusedError as refusal:
            return Feedback(refusal.why, unread=True)

    return judged


def letters(dice: random.Random, alphabet: str, size: int) -> str:
    return "".join(dice.choices(alphabet, k=size))
