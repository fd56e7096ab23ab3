"""Where a look-up finds the digram, if it does."""

import re
from dataclasses import replace
from itertools import accumulate

from repetend.algorithms.sequitur.by_hand import Place, places, spelled
from repetend.frames import Box, Link, Question, Rich, Scene, Span
from repetend.kit.answers import Form, RefusedError, quoted
from repetend.kit.pointing import ANSWER, pointable
from repetend.kit.questions import ask_for
from repetend.kit.view import select
from repetend.messages import passage, say

from ..drawing.cells import rule_cell
from ..drawing.sheet import Boxed, cells, ids_of, name_of, pattern, read_so_far, ruled, sheet
from .moment import Moment

NONE = say("none")
WHICH_PLACE = say("Which place does the index give for the boxed digram?")


def twin_of_digram(now: Moment) -> Question | None:
    """Most digrams are new, so one with no twin is asked about only if it seems to have one."""
    if len(places(now.grammar, now.digram)) > 2 or not (now.twin or _seen_before(now)):
        return None
    sentence = say("S now ends in the digram {digram}, so it is looked up.", digram=now.shown)
    prompt = say(
        "Where does the twin of the boxed {digram} begin, if it has one?", digram=now.shown
    )
    why: Rich
    if now.twin is None:
        case = "none"
        why = say(
            "It has none. The input has had that text before, but no body holds these two symbols "
            "side by side now. Sequitur looks only at the grammar."
        )
    else:
        case = "overlap" if now.overlaps else "rule" if now.twin[0] else "S"
        why = passage(
            _found(now.twin),
            say("A twin may be in the body of any rule, and it may overlap the digram."),
        )
    itself = say("That is the new digram itself. Its twin is another place with the same symbols.")
    return _asked(now, f"twin:{case}", sentence, prompt, why, itself)


def found_too_early(now: Moment) -> Question | None:
    """Only of the first two rules: the third would be the same again."""
    if not now.twin or not 0 < now.pair[0] < 3:
        return None
    sentence = say(
        "Nothing has been replaced yet, and the index has the first place of each digram. Too "
        "early, the body of {rule} is looked up.",
        rule=rule_cell(now.pair[0]),
    )
    why = passage(
        _found(now.twin),
        say("That copy should have been replaced first. Now it looks like one more repeat."),
    )
    itself = say("That is the body that is looked up. The index has an earlier place for it.")
    return _asked(now, "early", sentence, WHICH_PLACE, why, itself)


def found_again(now: Moment) -> Question:
    sentence = say(
        "The digram {digram} was new, so it has just been put in the index. Now it is looked up "
        "a second time.",
        digram=now.shown,
    )
    why = passage(
        _found(now.pair),
        say("That is the digram itself. A look-up takes whatever the index holds for a twin."),
    )
    return _asked(now, "twice", sentence, WHICH_PLACE, why, "")


def _found(twin: Place) -> Rich:
    return say("The index gives place {at} of rule {rule}.", at=twin[1], rule=rule_cell(twin[0]))


def _seen_before(now: Moment) -> range | None:
    """An earlier stretch of the input that the digram spells, and that S now cuts through."""
    text, read = spelled(now.grammar, now.digram), list(now.read)
    cuts = set(accumulate(len(spelled(now.grammar, (item,))) for item in now.grammar[0]))
    stretches = (range(at, at + len(text)) for at in range(len(read) - len(text)))
    equal = (one for one in stretches if read[one.start : one.stop] == text)
    return next((one for one in equal if cuts.intersection(one[1:])), None)


def _asked(
    now: Moment, case: str, sentence: Rich, prompt: Rich, why: Rich, itself: Rich
) -> Question:
    form = _form(now)
    values = {id_: form.write(where) for where, id_ in ids_of(now.grammar).items()}
    tape = replace(
        pointable(now.sheet([now.pair]), values),
        actions=[Link(say("There is none"), select(ANSWER, NONE))],
    )

    def played_out(given: Place | None) -> Scene:
        if given is None:
            return _missed(now)
        boxes = [Boxed(given, len(now.digram_at(given)), "bad")]
        boxes += [Boxed(now.pair, 2)] if given != now.pair else []
        told = itself if given == now.pair else _mismatch(now, given)
        under = read_so_far(now.look, now.read)
        if now.twin is None and (seen := _seen_before(now)) and seen.start >= under.columns[0]:
            under.boxes = [Box("seen", Span(0, seen.start, seen.stop - 1), "focus")]
            told = passage(told, _not_in_a_body(now))
        return now.scene(told, ruled(sheet(now.look, now.grammar, boxes)), under)

    return ask_for(case, prompt, now.scene(sentence, tape), form, [now.twin], why, played_out)


def _not_in_a_body(now: Moment) -> Rich:
    text = pattern(now.look, spelled(now.grammar, now.digram))
    return say("The earlier {text} of the input is no longer one digram.", text=text)


def _missed(now: Moment) -> Scene:
    assert now.twin
    told: Rich
    if now.twin == now.pair:
        told = say(
            "It occurs only once, but the index does not know that. It holds the boxed place, "
            "because the first look-up put it there."
        )
    elif now.overlaps:
        told = say(
            "The index does have {digram}, one place earlier. The two overlap, but that is "
            "checked only after the look-up.",
            digram=now.shown,
        )
    else:
        told = say(
            "That would leave {digram} in the grammar twice, unnoticed. It is also at place {at} "
            "of rule {rule}, and the index covers every body.",
            digram=now.shown,
            at=now.twin[1],
            rule=rule_cell(now.twin[0]),
        )
    boxes = [Boxed(where, 2, "bad") for where in dict.fromkeys(now.both)]
    return now.scene(told, ruled(sheet(now.look, now.grammar, boxes)))


def _mismatch(now: Moment, given: Place) -> Rich:
    there = now.digram_at(given)
    if there == now.digram:
        return say(
            "That is {digram} too, but the index keeps only one place for it, the first.",
            digram=now.shown,
        )
    if now.twin and now.twin[0] == there[0]:
        return say(
            "That is a use of rule {rule}, which counts as one symbol. The digram {digram} is "
            "written only in that rule's body.",
            rule=rule_cell(now.twin[0]),
            digram=now.shown,
        )
    if len(there) == 1:
        return say("That symbol ends its body, so no digram begins there.")
    return say(
        "The digram that begins there is {there}, not {digram}.",
        there=cells(now.look, there),
        digram=now.shown,
    )


def _form(now: Moment) -> Form[Place | None]:
    rules = {name_of(rule): rule for rule in now.grammar}

    def read(typed: str) -> Place | None:
        if typed.strip().casefold() == NONE:
            return None
        parts = re.fullmatch(r"\s*(S|[0-9]{1,3}(?![0-9]))\W{0,3}([0-9]{1,3})\s*", typed.upper())
        if parts and parts[1] in rules and int(parts[2]) < len(now.grammar[rules[parts[1]]]):
            return rules[parts[1]], int(parts[2])
        raise RefusedError(
            say(
                "{typed} is no place in this grammar. Give a rule and a number on the ruler, as "
                "in “S 2”, or type “{none}”.",
                typed=quoted(typed),
                none=NONE,
            )
        )

    return Form(
        say(
            "Point at the first of the two symbols. Or type their rule and place, as in “S 2”, or "
            "“{none}”.",
            none=NONE,
        ),
        read,
        lambda where: f"{name_of(where[0])} {where[1]}" if where else NONE,
    )
