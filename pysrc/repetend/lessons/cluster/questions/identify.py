"""Which known text will be the best match, and what it takes to draw level with the best."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from repetend.algorithms.cluster.compressors import Packed
from repetend.algorithms.cluster.identify import Trial
from repetend.frames import Cell, Question, Rich, Row, Scene, Table, Tape
from repetend.kit.answers import whole
from repetend.kit.questions import Offer, ask_for, ask_which
from repetend.messages import passage, say

from ..narration import named
from .distance import LARGEST_SIZE


def which_match(
    names: Sequence[str],
    texts: Sequence[str],
    ranking: Sequence[Trial],
    tape: Callable[[Trial | None], Tape],
) -> Question:
    """`tape` draws the unknown text, with what it copies in a trial."""
    best, trials = ranking[0], {names[trial.number]: trial for trial in sorted(ranking)}
    rows = [
        Row(name, [named(name), Cell(text, "pattern")])
        for name, text in zip(names, texts, strict=True)
    ]
    known = Table(title=say("The known texts"), rows=rows, align="lL")

    def played_out(trial: Trial) -> Scene:
        sentence = say(
            "After {name}, the unknown text adds {added}. After another it adds only {least}. "
            "What counts is how much of it can be copied, in long stretches.",
            name=named(names[trial.number]),
            added=trial.added,
            least=best.added,
        )
        marked = [
            replace(row, mark="bad") if at == trial.number else row for at, row in enumerate(rows)
        ]
        return Scene(sentence, [tape(trial), replace(known, rows=marked)], split=0.28)

    why = say(
        "It adds least after {name}: {added}, against {second} after the next best. The more that "
        "it can copy from a known text, the less it adds.",
        name=named(names[best.number]),
        added=best.added,
        second=ranking[1].added,
    )
    told = say("Each known text will be compressed with the unknown text after it.")
    return ask_which(
        "match",
        say("After which known text will the unknown one add least to the size?"),
        Scene(told, [tape(None), known], split=0.28),
        [Offer(name, named(name), trial) for name, trial in trials.items()],
        best,
        why,
        played_out,
    )


def what_is_level(
    names: Sequence[str],
    trials: Sequence[Trial],
    draw: Callable[[Rich, Sequence[Trial], Trial], Scene],
) -> Question | None:
    """It is about the last of the trials. `draw` gives their bars, with one of them lit."""
    *earlier, trial = trials
    rival = min(earlier, key=lambda one: one.added)
    if trial.alone == rival.alone:
        return None
    old, new, level = (
        named(names[rival.number]),
        named(names[trial.number]),
        trial.alone + rival.added,
    )

    def played_out(size: int) -> Scene:
        tried = trial._replace(together=Packed(max(size, trial.alone)))
        if size < trial.alone:
            sentence = say(
                "{new} alone already takes {alone}, which is more than {size}. The size together "
                "counts the known text too.",
                new=new,
                alone=trial.alone,
                size=size,
            )
        else:
            sentence = say(
                "At {size}, the unknown text would add {size} − {alone} = {added} after {new}, "
                "against {least} after {old}.",
                size=size,
                alone=trial.alone,
                added=tried.added,
                new=new,
                least=rival.added,
                old=old,
            )
        if size == rival.together.size:
            sentence = passage(sentence, say("Compare what is added, and not the size together."))
        scene = draw(sentence, [*earlier, tried], tried)
        bars = replace(scene.pictures[1], title=say("What it would add, by your answer"))
        return replace(scene, pictures=[asking.pictures[0], bars])

    why = say(
        "The unknown text adds {least} after {old}, so {new} is level at {alone} + {least} = "
        "{level}. We compare what is added, since the known texts differ in size.",
        least=rival.added,
        old=old,
        new=new,
        alone=trial.alone,
        level=level,
    )
    told = say("Next comes {new}. Alone, it has a size of {alone}.", new=new, alone=trial.alone)
    prompt = say(
        "{new} alone has a size of {alone}. What size must it and the unknown text have together, "
        "for it to be exactly level with the best match so far?",
        new=new,
        alone=trial.alone,
    )
    asking = draw(told, earlier, rival)
    case = f"level{trial.number}"
    return ask_for(case, prompt, asking, whole(0, LARGEST_SIZE), [level], why, played_out)
