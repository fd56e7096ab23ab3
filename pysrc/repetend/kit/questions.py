"""Questions for Predict: those with choices, those that are typed or pointed at, and charts'."""

import hashlib
import math
import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from repetend.frames import (
    Chart,
    Choice,
    Feedback,
    Point,
    Question,
    Rich,
    Scene,
    Series,
    plain,
    to_json,
)
from repetend.messages import passage, say

from .answers import Answer, Form, RefusedError, near, read_whole
from .pointing import stilled

MOST_CHOICES = 5
HUES = (2, 1, 5, 4, 3, 0)  # all that the page has, in the order that suits a guess and the truth


def right(label: Rich, why: Rich) -> Choice:
    """`why` states the rule. It is also told after a wrong choice."""
    return Choice(label, why, True)


def wrong(label: Rich, why: Rich, played_out: Callable[[], Scene] | None = None) -> Choice:
    """`played_out` draws what this choice would lead to, with a sentence on where that fails."""
    return Choice(label, why, False, played_out)


def ask(case: str, prompt: Rich, scene: Scene, choices: Iterable[Choice]) -> Question | None:
    """A mistake that happens to be right here is no choice. With none left, do not ask."""
    distinct: dict[str, Choice] = {}
    for choice in sorted(choices, key=lambda choice: not choice.right):
        distinct.setdefault(plain(choice.label), choice)
    rights = [choice for choice in distinct.values() if choice.right][: MOST_CHOICES - 2]
    wrongs = [choice for choice in distinct.values() if not choice.right]
    if not (rights and wrongs):
        return None
    mixed = rights + wrongs[: MOST_CHOICES - len(rights)]
    # A hash gives the same order in every version of Python, and an order that tells nothing.
    asked = to_json([prompt, scene])
    mixed.sort(key=lambda one: hashlib.sha256(ascii([plain(one.label), asked]).encode()).digest())

    def judge(answer: str) -> Feedback:
        chosen = mixed[read_whole(answer, 1, len(mixed)) - 1]
        if chosen.right:
            return Feedback(chosen.why, right=True)
        played = chosen.played_out and stilled(chosen.played_out(), hears=False)
        return Feedback(chosen.why, scene=played)

    prompt = _with_several(prompt, len(rights))
    return Question(
        case, prompt, stilled(scene, hears=True), rights[0].why, _forgiving(judge), mixed
    )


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
