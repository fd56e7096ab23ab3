"""Where the next count will fall on the chart."""

from collections.abc import Mapping
from dataclasses import dataclass

from repetend.frames import Point, Question, Rich, Scene
from repetend.kit.questions import ask_height
from repetend.messages import passage, say

FIRST_ASKED, EVERY = 3, 3  # Two points come before the first question, to show a trend.


@dataclass(frozen=True)
class Guess:
    leeway: float  # as a share of the count
    hint: str
    rule: str


GUESSES = {
    "maximal": Guess(
        0.14,
        say("The text gets one more A on each side of the T, so its patterns can be longer."),
        say(
            "Each further place in a pattern can be A or ∘, so the maximal motifs about double "
            "each time that k grows by one."
        ),
    ),
    "irredundant": Guess(
        0.12,
        say("Among the irredundant motifs are all the rows of k As with two inner holes."),
        say(
            "Two holes can be placed in about k² ÷ 2 ways. So the count grows faster than the "
            "text, but it does not double at each step."
        ),
    ),
    "tiling": Guess(
        0.06,
        say("Each further symbol gives the text one more shift."),
        say(
            "Each tiling motif is the merge of a shift, and n symbols have n − 1 shifts. So the "
            "count may keep pace with the text, but cannot outgrow it."
        ),
    ),
    "quorum": Guess(
        0.15,
        say("A merge takes q − 1 shifts, and its motif must occur q times in 15 letters."),
        say(
            "At first a higher quorum gives more ways to choose the shifts. Later, few patterns "
            "occur often enough. So the count rises and then falls, as its lower bound does."
        ),
    ),
}


def is_asked(number: int) -> bool:
    """The points are numbered from 1."""
    return number >= FIRST_ASKED and (number - FIRST_ASKED) % EVERY == 0


def next_count(
    chart: str, scene: Scene, point: Point, last: int, bounds: Mapping[str, int]
) -> Question | None:
    """`bounds` may hold a lower and an upper one. It asks only if the last count will not do."""
    guess, count = GUESSES[chart], int(point.y)
    within = max(2, round(guess.leeway * count))
    if abs(count - last) <= within:
        return None

    def meaning(height: float) -> Rich:
        if height > bounds.get("upper", height):
            return say(
                "That is over the dashed upper bound of {bound}. It would take more motifs than "
                "the shifts can give. The count is {count}.",
                bound=bounds["upper"],
                count=count,
            )
        if height < bounds.get("lower", height):
            return say(
                "That is under the dashed lower bound, which proves that there are at least "
                "{bound}. The count is {count}.",
                bound=bounds["lower"],
                count=count,
            )
        return say(
            "Your guess changes the last count, {last}, by {guessed:+.0f}. It really changes by "
            "{change:+}, to {count}.",
            last=last,
            guessed=height - last,
            change=count - last,
            count=count,
        )

    prompt = {
        "maximal": say("How many maximal motifs will there be at k = {x}?", x=int(point.x)),
        "irredundant": say("How many irredundant motifs will there be at k = {x}?", x=int(point.x)),
        "tiling": say("How many tiling motifs will there be at n = {x}?", x=int(point.x)),
        "quorum": say("How many tiling motifs will there be at q = {x}?", x=int(point.x)),
    }[chart]
    told = passage(say("The last count was {last}.", last=last), guess.hint)
    why = passage(say("The count is {count}.", count=count), guess.rule)
    return ask_height(
        f"count:{chart}", prompt, Scene(told, scene.pictures), point, within, why, meaning
    )
