"""What becomes of S once a twin is found, with the overlap check and without it."""

from dataclasses import replace

from repetend.algorithms.sequitur import events
from repetend.algorithms.sequitur.by_hand import Grammar, Phrase, copies, places, replaced, spelled
from repetend.frames import Question, Rich, Scene
from repetend.kit.questions import ask_for
from repetend.messages import passage, say

from ..drawing.cells import rule_cell
from ..drawing.notation import Notation
from ..drawing.sheet import Boxed, cells, first_difference, lined_up, pattern, ruled, sheet
from .moment import Moment

LONGEST_TYPED = 12
Decision = events.Made | events.Reused | events.Overlapped


def next_s(now: Moment, event: Decision, new: int) -> Question | None:
    """`new` is the number that a new rule would have, or has just been given."""
    now = replace(now, grammar={rule: body for rule, body in now.grammar.items() if rule != new})
    if isinstance(event, events.Made):
        case, after = "make", now.with_both_replaced(new)
        rule = say("The twins are apart, and neither is a whole body, so a new rule takes both.")
    elif isinstance(event, events.Reused):
        case, after = "reuse", replaced(now.grammar, [now.pair], 2, (event.rule.number,))
        rule = say("The twin is the whole body of a rule, so that rule is used again.")
    else:
        case, after = "overlap", now.grammar
        rule = say("Twins that share a symbol cannot both be replaced, so they are left alone.")
    notation = Notation(now.look, now.read, [*now.grammar, new])
    if len(after[0]) > LONGEST_TYPED or not notation.can_write(after[0]):
        return None

    def played_out(given: Phrase) -> Scene:
        tried = {**now.grammar, 0: given}
        if new in given:
            tried = {**(after if new in after else now.grammar), 0: given, new: now.digram}
        told, boxes = _fault(now, tried, new, after[0])
        tape = replace(ruled(sheet(now.look, tried, boxes)), title=say("The grammar, with your S"))
        texts = {say("Input"): now.read, say("S spells"): spelled(tried, given)}
        return now.scene(told, tape, lined_up(now.look, say("Read so far"), texts))

    sentence = say(
        "The digram {digram} has a twin, and both are boxed. If it needs a new rule, that will be "
        "{rule}.",
        digram=now.shown,
        rule=rule_cell(new),
    )
    return ask_for(
        f"S:{case}",
        say("What is S once the boxed digram has been dealt with, and nothing else?"),
        now.scene(sentence, now.sheet(now.both)),
        notation.form(passage(say("Type all of S, even if it stays as it is."), notation.how())),
        [after[0]],
        passage(say("S is then {body}.", body=cells(now.look, after[0])), rule),
        played_out,
    )


def _fault(now: Moment, tried: Grammar, new: int, right: Phrase) -> tuple[Rich, list[Boxed]]:
    """The first thing that is wrong with the reader's grammar, and where."""
    given, uses = tried[0], [Boxed(where, 1, "bad") for where in places(tried, (new,))]
    text = spelled(tried, given)
    differing = [Boxed((0, min(first_difference(given, right), len(given) - 1)), 1, "bad")]
    if text != list(now.read):
        told = say(
            "Your S no longer spells the input. They first differ at position {at}.",
            at=first_difference(text, now.read),
        )
        if now.overlaps and len(uses) == 2:
            return passage(
                told, say("The twins share a symbol, and you have spelled it twice.")
            ), uses
        return told, differing
    twice = copies(tried, now.digram)
    boxes = [Boxed(where, 2, "bad") for where in twice]
    if uses and (old := [rule for rule in now.grammar if rule and tried[rule] == now.digram]):
        return say(
            "Your rule {new} has the same body as rule {old}, so {digram} still occurs twice.",
            new=rule_cell(new),
            old=rule_cell(old[0]),
            digram=now.shown,
        ), boxes
    if len(twice) > 1:
        return say(
            "Your S spells the input, but {digram} still occurs twice in the grammar. That breaks "
            "digram uniqueness.",
            digram=now.shown,
        ), boxes
    if len(uses) == 1:
        return say(
            "Your rule {rule} is used only once, which breaks rule utility.", rule=rule_cell(new)
        ), uses
    return say(
        "Your S spells the input, but it changes more than the twins. Sequitur touches nothing "
        "else at this step."
    ), differing


def spoilt_text(now: Moment, new: int) -> Question | None:
    """With no overlap check, the new rule is put in for both twins."""
    if not now.overlaps:
        return None
    after = {**now.grammar, 0: (*now.grammar[0][:-3], new, new)}
    text = tuple(spelled(after, after[0]))
    notation = Notation(now.look, now.read, [])
    if len(text) > LONGEST_TYPED or not notation.can_write(text):
        return None

    def played_out(given: Phrase) -> Scene:
        typed = spelled(after, given)
        told = say(
            "Each {rule} spells {body}, so your text first differs at position {at}.",
            rule=rule_cell(new),
            body=pattern(now.look, spelled(after, (new,))),
            at=first_difference(typed, text),
        )
        if typed == list(now.read):
            lead = say("That is what S should spell, but both uses include the shared symbol.")
            told = passage(lead, told)
        tape = ruled(sheet(now.look, after, [Boxed((0, len(after[0]) - 2), 2, "bad")]))
        texts = {say("S spells"): text, say("Yours"): typed}
        return now.scene(told, tape, lined_up(now.look, say("The text"), texts))

    sentence = say(
        "With the overlap check off, the new rule {rule} is put into S once for each boxed digram.",
        rule=rule_cell(new),
    )
    why = say(
        "It spells {text}. The twins share {shared}, and each use of the rule spells it again.",
        text=pattern(now.look, text),
        shared=now.shown[0],
    )
    return ask_for(
        "spoilt",
        say("What text will S spell once both boxed digrams are replaced?"),
        now.scene(sentence, now.sheet(now.both)),
        notation.form(say("Type the whole text, with no rules in it.")),
        [text],
        why,
        played_out,
    )
