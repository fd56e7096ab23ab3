"""What Predict asks. Each wrong choice is a mistake that is easy to make."""

from collections.abc import Sequence
from itertools import combinations

from repetend.algorithms.cluster.identify import Trial
from repetend.algorithms.cluster.tree import Group, Joined, Table, between, mean_distance
from repetend.frames import Choice, Question, Rich, Scene
from repetend.kit.prose import listed
from repetend.kit.questions import ask, right, wrong
from repetend.messages import passage, say

from .narration import figure, group_name, named

MOST_SQUARES = 4  # whose mean a reader can be asked for
CLEAR_GAP = 0.002  # between two means, when the squares have three decimals


def about_saving(scene: Scene, x: int, y: int, both: int) -> Question | None:
    how = say("One at a time they take {x} + {y}, and together {both}.", x=x, y=y, both=both)
    mistakes = [
        (both - x, say("That is what y still costs after x, and not what it saves.")),
        (both - y, say("That is C(xy) − C(y), which is a cost and not a saving.")),
        (abs(x - y), say("That compares x with y, and leaves out C(xy).")),
    ]
    return ask(
        "saving",
        say("How much is saved by compressing x and y together?"),
        scene,
        [
            right(say("{n}", n=x + y - both), how),
            *(wrong(say("{n}", n=size), passage(why, how)) for size, why in mistakes),
        ],
    )


def about_distance(scene: Scene, x: int, y: int, both: int) -> Question | None:
    smaller, larger = sorted((x, y))
    added = both - smaller
    how = say(
        "With nothing shared, all of the larger size is added. So we divide by that: {added} ÷ "
        "{larger}.",
        added=added,
        larger=larger,
    )
    mistakes = [
        (
            added,
            smaller,
            say(
                "With that divisor, a short and a long text that share nothing would be far over 1."
            ),
        ),
        (
            added,
            both,
            say("With that divisor, two texts of one size that share nothing get only 0.5."),
        ),
        (
            x + y - both,
            larger,
            say("That is the share saved, which is 0 for texts that share nothing."),
        ),
    ]
    return ask(
        "distance",
        say("The distance should be 0 for copies, and 1 if nothing is shared. Which is it?"),
        scene,
        [
            right(f"{added:,} ÷ {larger:,}", how),
            *(
                wrong(f"{above:,} ÷ {below:,}", passage(why, how))
                for above, below, why in mistakes
                if above * larger != added * below
            ),
        ],
    )


def about_join(scene: Scene, names: Sequence[str], table: Table, event: Joined) -> Question | None:
    """The rivals are the pairs with the least single square, which tempts the eye."""
    one, other = event.group.parts
    height = event.group.height

    def choice(pair: tuple[Group, Group]) -> Choice:
        first, second = (group_name(names, group) for group in pair)
        squares: Rich = listed([figure(square) for square in between(table, *pair)])
        label = say("{one} with {other}: {squares}", one=first, other=second, squares=squares)
        if pair == (one, other):
            return right(label, say("No mean is less than theirs, {mean}.", mean=figure(height)))
        why = say(
            "Their mean is {mean}. The least mean is {least}.",
            mean=figure(mean_distance(table, *pair)),
            least=figure(height),
        )
        return wrong(label, why)

    rivals = [
        pair
        for pair in combinations(event.before, 2)
        if len(between(table, *pair)) <= MOST_SQUARES
        and mean_distance(table, *pair) > height + CLEAR_GAP
    ]
    rivals.sort(key=lambda pair: min(between(table, *pair)))
    pairs = [(one, other), *rivals[:2]]
    sizes = [len(between(table, *pair)) for pair in pairs]
    if sizes[0] > MOST_SQUARES or max(sizes) == 1:
        return None
    prompt = say("Which two join next? Each choice lists the distances between their texts.")
    return ask("join", prompt, scene, map(choice, pairs))


def about_match(scene: Scene, names: Sequence[str], rival: Trial, trial: Trial) -> Question | None:
    """Past the first few, it is asked only where the smaller size together is the worse match."""
    misleads = (trial.added - rival.added) * (trial.together.size - rival.together.size) < 0
    if trial.number > 2 and not misleads:
        return None
    old, new = named(names[rival.number]), named(names[trial.number])
    sums = say(
        "The unknown text adds {one} after {old}, and {other} after {new}.",
        old=old,
        new=new,
        one=rival.added,
        other=trial.added,
    )
    least, is_tie = min(rival.added, trial.added), rival.added == trial.added
    outcomes: list[tuple[Rich, bool]] = [
        (old, rival.added == least and not is_tie),
        (new, trial.added == least and not is_tie),
        (say("They are level"), is_tie),
    ]
    hint = say("Compare what is added, and not the size together.")
    return ask(
        "match: misleading" if misleads else "match: plain",
        say("Which is the better match for the unknown text: {old} or {new}?", old=old, new=new),
        scene,
        [
            right(label, sums) if holds else wrong(label, passage(hint, sums))
            for label, holds in outcomes
        ],
    )
