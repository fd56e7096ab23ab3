"""The saving and the distance, from three sizes."""

from dataclasses import replace

from repetend.frames import Bar, Bars, Question, Scene
from repetend.kit.answers import near, whole
from repetend.kit.questions import ask_for
from repetend.messages import passage, say

from ..narration import figure

WITHIN = 0.01
LARGEST_SIZE = 10**8


def about_saving(scene: Scene, x: int, y: int, both: int, copied: int) -> Question:
    """`copied` counts the symbols that y takes from x."""
    apart = x + y
    mistakes = {
        abs(x - y): say("You compared x with y, and left out C(xy)."),
        both - apart: say("You subtracted the wrong way round."),
        copied: say("That many symbols are copied, but a copy has a cost too.") if copied else "",
        both - y: say("You found what x adds to y, which is a cost and not a saving."),
        both - x: say("You found what y adds to x, which is a cost and not a saving."),
    }

    def played_out(given: int) -> Scene:
        bars = [
            Bar(say("One at a time"), apart, f"= {x:,} + {y:,}"),
            Bar(say("Less your saving"), max(0, apart - given), "✕", "focus"),
            Bar(say("Together"), both),
        ]
        sentence = say(
            "One at a time they take {apart}. A saving of {given} would leave {left}, but "
            "together they take {both}.",
            apart=apart,
            given=given,
            left=apart - given,
            both=both,
        )
        return _with_bars(scene, passage(sentence, mistakes.get(given, "")), bars)

    why = say(
        "The saving is their size one at a time, less their size together: {x} + {y} − {both} = "
        "{saving}.",
        x=x,
        y=y,
        both=both,
        saving=apart - both,
    )
    prompt = say("How much is saved by compressing x and y together, and not one at a time?")
    form = whole(-LARGEST_SIZE, LARGEST_SIZE)
    return ask_for("saving", prompt, scene, form, [apart - both], why, played_out)


def about_distance(scene: Scene, x: int, y: int, both: int) -> Question:
    smaller, larger = sorted((x, y))
    added = both - smaller
    mistakes = [
        (added / smaller, say("You divided by the size of the text that we already have.")),
        (added / both, say("You divided by C(xy), so unrelated texts would not come near 1.")),
        (1 - added / larger, say("You found the share that is saved, which is 0 for strangers.")),
    ]

    def played_out(given: float) -> Scene:
        bars = [
            Bar(say("With no help"), larger),
            Bar(say("Your share of it"), max(0, given * larger), "✕", "focus"),
            Bar(say("With help"), added),
        ]
        sentence = say(
            "With no help the other text costs {larger}. At a distance of {given:g} it would add "
            "{cost:.1f}, but it adds {added}.",
            larger=larger,
            given=round(given, 3),
            cost=given * larger,
            added=added,
        )
        off, mistake = min((abs(given - value), words) for value, words in mistakes)
        return _with_bars(scene, passage(sentence, mistake if off <= WITHIN else ""), bars)

    why = say(
        "We divide what is added by the larger size: {added} ÷ {larger} = {distance}. If the "
        "texts shared nothing, all of the larger size would be added, and that would give 1.",
        added=added,
        larger=larger,
        distance=figure(added / larger),
    )
    prompt = say(
        "Turn what is added into a share that is near 0 for copies, and 1 for texts that have "
        "nothing in common. What is this distance?"
    )
    form = near(WITHIN, 3)
    dividing = replace(form, read=lambda typed: form.read(typed.replace("÷", "/")))
    case = "distance" if added / smaller - added / larger > 2 * WITHIN else "like-sizes"
    return ask_for(case, prompt, scene, dividing, [added / larger], why, played_out)


def _with_bars(scene: Scene, sentence: str, bars: list[Bar]) -> Scene:
    tried = Bars(title=say("Your answer, tried"), bars=bars)
    return replace(scene, sentence=sentence, pictures=[*scene.pictures[:2], tried])
