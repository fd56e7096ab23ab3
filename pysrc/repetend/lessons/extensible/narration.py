"""What the search says of each pattern, and of its result."""

from repetend.algorithms.extensible.matching import LEFT, links
from repetend.algorithms.extensible.miner import (
    CutOnLeft,
    Event,
    Found,
    GrowsLeft,
    GrowsRight,
    Loose,
    Rare,
)
from repetend.algorithms.extensible.patterns import DASH, Pattern, Rules, Text, lying_apart
from repetend.frames import Link, Rich
from repetend.kit.extensible import named
from repetend.kit.prose import listed
from repetend.kit.symbols import Look
from repetend.messages import say, say_n

from .drawing.occurrences import spans_in_words

NAMED = 4  # of the spans or starts in a line of working
TOO_SHORT = say("Type some text in the box above. With fewer than two symbols there is no pattern.")


SWITCH_ON_APART = Link(say("Switch on Apart"), {"apart": "1", "step": "end"})


def no_motif(rules: Rules) -> str:
    if rules.apart:
        return say(
            "There is no motif: no cell of two letters has {quorum} occurrences apart.",
            quorum=rules.quorum,
        )
    return say(
        "There is no motif: no cell of two letters starts in {quorum} places.", quorum=rules.quorum
    )


def first_shares_letters(rules: Rules) -> Rich:
    return say(
        "The first has occurrences that share their letters: fewer than {quorum} lie apart. "
        "{remedy}.",
        quorum=rules.quorum,
        remedy=SWITCH_ON_APART,
    )


def counted_apart(rare: int, total: int, quorum: int) -> str:
    if not rare:
        return say("Every cell has at least {quorum} occurrences apart.", quorum=quorum)
    if rare == total:
        return say(
            "No cell has {quorum} occurrences apart, so none is part of a motif.", quorum=quorum
        )
    return say_n(
        "Of {total} cells, {n} has fewer than {quorum} occurrences apart. No motif can hold it.",
        "Of {total} cells, {n} have fewer than {quorum} occurrences apart. No motif can hold one "
        "of those.",
        rare,
        total=total,
        quorum=quorum,
    )


def arrival(look: Look, event: Event, parent: Event | None, rules: Rules) -> Rich:
    name = named(look, event.pattern, 16)
    if parent is None:
        return say("Take the cell {cell}.", cell=name)
    cell = named(look, event.pattern.last_cell(), 14)
    before, kept = rules.support(parent.spans), rules.support(event.spans)
    if rules.apart:
        return say_n(
            "Joining {cell} gives {pattern} and keeps {kept} of {n} occurrence apart.",
            "Joining {cell} gives {pattern} and keeps {kept} of {n} occurrences apart.",
            before,
            cell=cell,
            pattern=name,
            kept=kept,
        )
    return say_n(
        "Joining {cell} gives {pattern} and keeps {kept} of {n} start.",
        "Joining {cell} gives {pattern} and keeps {kept} of {n} starts.",
        before,
        cell=cell,
        pattern=name,
        kept=kept,
    )


def verdict(look: Look, event: Event, rules: Rules) -> Rich:
    match event:
        case Rare():
            return say(
                "That is under the quorum of {quorum}, so the branch is cut.", quorum=rules.quorum
            )
        case Loose():
            return _loose(look, event)
        case CutOnLeft(better=better):
            return say(
                "Every occurrence extends left, to {better}, and no two starts meet there. Its "
                "joins would all extend left too, so the branch is cut.",
                better=named(look, better, 16),
            )
        case GrowsRight(better=better):
            return say(
                "Every occurrence extends to {better}, so it is not maximal yet. We go on to its "
                "joins.",
                better=named(look, better, 16),
            )
        case GrowsLeft(better=better) if rules.apart:
            return say(
                "It extends left, to {better}, so it is not maximal. But a join of it may have no "
                "room for that, so the branch stays.",
                better=named(look, better, 16),
            )
        case GrowsLeft(better=better):
            return say(
                "It extends left, to {better}, so it is not maximal. But two starts meet there, "
                "so a join of it may be maximal, and the branch stays.",
                better=named(look, better, 16),
            )
    return say(
        "It cannot be tightened, filled or extended to another motif without changing where it "
        "occurs, so it is maximal."
    )


def is_tightening(event: Loose) -> bool:
    return event.better.letters == event.pattern.letters


def _loose(look: Look, event: Loose) -> Rich:
    better = named(look, event.better, 16)
    if not is_tightening(event):
        return say(
            "A letter fits in a gap: {better} has the same occurrences. It could be filled in "
            "every join too, so the branch is cut.",
            better=better,
        )
    return say_n(
        "Its dash never needs to stretch: {better} has the same occurrences. It could be "
        "tightened in every join too, so the branch is cut.",
        "One of its dashes never needs to stretch: {better} has the same occurrences. It could be "
        "tightened in every join too, so the branch is cut.",
        event.pattern.gaps.count(DASH),
        better=better,
    )


def checks(look: Look, event: Event, text: Text, rules: Rules) -> list[Rich]:
    """The tests that decide a cut, in their order, as far as the one that ends the branch."""
    lines: list[Rich] = [
        say("Spans: {spans}.", spans=spans_in_words(event.spans, NAMED)),
        _against_quorum(event, rules),
    ]
    if isinstance(event, Rare):
        return lines
    if isinstance(event, Loose):
        better = named(look, event.better, 30)
        return [*lines, say("{better} says more, and has exactly these spans.", better=better)]
    if any(event.pattern.gaps):
        lines.append(say("No tightening and no filling has exactly these spans."))
    else:
        lines.append(say("Nothing lies between its letters, so we cannot tighten or fill it."))
    if isinstance(event, CutOnLeft | GrowsLeft):
        lines.append(_moved_left(look, event, event.better, text, rules))
    elif isinstance(event, Found):
        lines.append(say("It extends neither left nor right."))
    elif rules.apart:
        lines.append(say("With Apart, no branch is cut on the left."))
    elif _all_preceded_alike(event, text, rules):
        lines.append(say("One letter comes before every start, but two starts meet there: no cut."))
    else:
        lines.append(say("No one letter and gap come before every start, so it is not cut."))
    return lines


def _all_preceded_alike(event: Event, text: Text, rules: Rules) -> bool:
    firsts = {first for first, _ in event.spans}
    shared = set(links(text, firsts.pop(), LEFT, rules))
    while shared and firsts:
        shared &= links(text, firsts.pop(), LEFT, rules).keys()
    return bool(shared)


def _against_quorum(event: Event, rules: Rules) -> str:
    if rules.apart:
        apart = lying_apart(event.spans)
        return say(
            "Apart: {spans}. That makes {count}, and the quorum is {quorum}.",
            spans=spans_in_words(apart, NAMED),
            count=len(apart),
            quorum=rules.quorum,
        )
    firsts = sorted({first for first, _ in event.spans})
    return say(
        "Starts: {starts}. That makes {count}, and the quorum is {quorum}.",
        starts=listed(firsts, NAMED),
        count=len(firsts),
        quorum=rules.quorum,
    )


def _moved_left(look: Look, event: Event, better: Pattern, text: Text, rules: Rules) -> Rich:
    firsts, link = sorted({first for first, _ in event.spans}), (better.gaps[0], better.letters[0])
    moves = [
        f"{first} → {'/'.join(map(str, links(text, first, LEFT, rules)[link]))}"
        for first in firsts[:NAMED]
    ]
    return say(
        "In {better} the starts move left: {moves}.",
        better=named(look, better, 30),
        moves=listed(moves, NAMED, len(firsts)),
    )


def outcome(count: int, complete: bool, rules: Rules) -> str:
    if not complete and not count:
        return say("The search stopped before it found a maximal motif.")
    if not complete:
        return say_n(
            "The search found {n} maximal motif before it stopped. There may be more.",
            "The search found {n} maximal motifs before it stopped. There may be more.",
            count,
        )
    if not count:
        return no_motif(rules)
    return say_n(
        "The search found {n} maximal motif. It is drawn under the text.",
        "The search found {n} maximal motifs. Choose one to see it at each occurrence.",
        count,
    )
