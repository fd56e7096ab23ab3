"""What a new rule does to the older ones."""

from dataclasses import replace

from repetend.algorithms.sequitur.by_hand import Grammar, places
from repetend.frames import Link, Placed, Question, Rich, Scene, Tape, Track
from repetend.kit.answers import Form, one_of, whole
from repetend.kit.counts import times
from repetend.kit.pointing import ANSWER, pointable
from repetend.kit.questions import ask_for
from repetend.kit.view import select
from repetend.messages import passage, say

from ..drawing.cells import rule_cell
from ..drawing.sheet import FEWEST_COLUMNS, Boxed, cells, ids_of, ruled, sheet
from .moment import Moment
from .twin import NONE


def uses_afterwards(now: Moment, new: int) -> Question | None:
    inner = next((item for item in now.digram if isinstance(item, int)), None)
    if inner is None:
        return None
    after, name = now.with_both_replaced(new), rule_cell(inner)
    uses, each = _uses(after, inner), now.digram.count(inner)
    mistakes = {
        uses + 2 * each: say("The two places that were replaced no longer count."),
        uses + each: say("The new rule's body counts once, however often that rule is used."),
        uses - each: say("The use in the new rule's body counts too."),
    }

    def played_out(given: int) -> Scene:
        told = say(
            "Both are now replaced. The boxes show {rule} {uses}, not {given}.",
            rule=name,
            uses=times(uses),
            given=times(given),
        )
        boxes = [Boxed(where, 1, "bad") for where in places(after, (inner,))]
        return _afterwards(now, after, passage(told, mistakes.get(given, "")), boxes)

    why = passage(
        say(
            "It is used {uses}. Both twins lose it, and the new rule's body keeps it.",
            uses=times(uses),
        ),
        say("A rule that is used once is then inlined.") if uses == 1 else "",
    )
    prompt = say(
        "Once both twins are replaced, how often is {rule} used in the grammar?", rule=name
    )
    scene = now.scene(_about_to_replace(now, new), now.sheet(now.both))
    return ask_for(f"uses:{min(uses, 3)}", prompt, scene, whole(0, 99), [uses], why, played_out)


def left_with_one_use(now: Moment, new: int) -> Question | None:
    """Without rule utility."""
    inner = [item for item in dict.fromkeys(now.digram) if isinstance(item, int)]
    if not inner or any(_uses(now.grammar, rule) == 1 for rule in now.grammar):
        return None
    after = now.with_both_replaced(new)
    harmed = [rule for rule in inner if _uses(after, rule) == 1]
    why: Rich = say("None is. Each rule in the digram has another use besides the new body.")
    if harmed:
        why = say(
            "Rule {rule} is left only in the body of {new}. Rule utility would inline it, but now "
            "it stays.",
            rule=rule_cell(harmed[0]),
            new=rule_cell(new),
        )

    def played_out(given: int) -> Scene:
        rule = given or harmed[0]
        told = say(
            "Both are now replaced, and the boxes show that {rule} is used {uses}.",
            rule=rule_cell(rule),
            uses=times(_uses(after, rule)),
        )
        reason = say("A new rule always takes two places.") if given == new else ""
        boxes = [Boxed(where, 1, "bad") for where in places(after, (rule,))]
        return _afterwards(now, after, passage(told, reason), boxes)

    prompt = say("Once both twins are replaced, which rule, if any, is used only once?")
    form, scene = _choosing_a_rule(now, new)
    return ask_for(f"once:{len(harmed)}", prompt, scene, form, harmed or [0], why, played_out)


def left_with_one_symbol(now: Moment, new: int) -> Question | None:
    """Without the whole-rule check."""
    if not (now.twin and now.twin[0]) or 1 in map(len, now.grammar.values()):
        return None
    after, host = now.with_both_replaced(new), now.twin[0]
    harmed = host if len(after[host]) == 1 else 0
    why: Rich = say("None is. The twin is only a part of its body, so the check is not needed.")
    if harmed:
        why = say(
            "The twin is the whole body of {rule}, which becomes a mere second name for {new}. "
            "The check would have used {rule} again.",
            rule=rule_cell(host),
            new=rule_cell(new),
        )

    def played_out(given: int) -> Scene:
        rule = given or harmed
        told = say(
            "Both are now replaced, and the body of {rule} is {body}.",
            rule=rule_cell(rule),
            body=cells(now.look, after[rule]),
        )
        reason = say("A new rule keeps the digram as its body.") if given == new else ""
        boxes = [Boxed((rule, 0), len(after[rule]), "bad")]
        return _afterwards(now, after, passage(told, reason), boxes)

    prompt = say("Once both twins are replaced, which rule, if any, has a body of one symbol?")
    form, scene = _choosing_a_rule(now, new)
    return ask_for(f"alias:{bool(harmed)}", prompt, scene, form, [harmed], why, played_out)


def _uses(grammar: Grammar, rule: int) -> int:
    return len(places(grammar, (rule,)))


def _about_to_replace(now: Moment, new: int) -> Rich:
    return say(
        "Rule {rule} has just been made, and will replace both boxed {digram}.",
        rule=rule_cell(new),
        digram=now.shown,
    )


def _afterwards(now: Moment, after: Grammar, sentence: Rich, boxes: list[Boxed]) -> Scene:
    tape = replace(ruled(sheet(now.look, after, boxes)), title=say("The grammar afterwards"))
    return now.scene(sentence, tape)


def _choosing_a_rule(now: Moment, new: int) -> tuple[Form[int], Scene]:
    """An answer of 0 is none."""
    rules = [rule for rule in now.grammar if rule]
    form = one_of(
        {**{str(rule): rule for rule in rules}, NONE: 0},
        say("Point at it, or type its number or “{none}”.", none=NONE),
    )
    row = [Placed(str(rule), rule_cell(rule), at) for at, rule in enumerate(rules)]
    offered = Tape(
        title=say("The rules to choose from"),
        tracks=[Track("", row)],
        columns=(0, FEWEST_COLUMNS),
        actions=[Link(say("There is none"), select(ANSWER, NONE))],
    )
    under = pointable(offered, {str(rule): rule for rule in rules})
    items = {id_: now.grammar[rule][at] for (rule, at), id_ in ids_of(now.grammar).items()}
    uses = {id_: item for id_, item in items.items() if isinstance(item, int)}
    above = pointable(now.sheet(now.both), uses)
    return form, now.scene(_about_to_replace(now, new), above, under)
