import random
from collections.abc import Callable, Iterator, Sequence
from itertools import product

from repetend.algorithms.extensible.cells import collect, dashed
from repetend.algorithms.extensible.patterns import Rules, Span, Spans, starts
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.gain import apart
from repetend.frames import Tape, Track
from repetend.kit.comparison import (
    LOOK,
    Entry,
    Side,
    compared,
    on_each_side,
    spelled,
    under_the_text,
)
from repetend.kit.extensible import named
from repetend.kit.questions import letters
from repetend.kit.task import (
    Arguments,
    Task,
    as_pairs,
    as_pairs_by_pattern,
)
from repetend.kit.written_patterns import laid, pattern_of, spans_of
from repetend.messages import say, verbatim

Cells = dict[str, Spans]


def stretching(widths: Callable[[int], range]) -> Callable[[str, str, int], Spans]:
    """A search that lists a span once for each way to reach it, with these widths for a dash."""

    def mistaken(text: str, pattern: str, max_gap: int) -> Spans:
        pieces, found = pattern.split("-"), []
        for hidden in product(widths(max_gap), repeat=len(pieces) - 1):
            rigid = "".join(one + "." * n for one, n in zip(pieces, (*hidden, 0), strict=True))
            found += [
                (first, first + len(rigid) - 1)
                for first in range(len(text) - len(rigid) + 1)
                if all(item in (".", text[at]) for at, item in enumerate(rigid, first))
            ]
        return found

    return mistaken


def _once(search: Callable[..., Spans]) -> Callable[..., set[Span]]:
    return lambda *given: set(search(*given))


def one_for_a_start(pick: Callable[[Spans], Span]) -> Callable[[str, str, int], Spans]:
    def mistaken(text: str, pattern: str, max_gap: int) -> Spans:
        spans = spans_of(text, pattern, max_gap)
        return [pick([span for span in spans if span[0] == first]) for first in dict(spans)]

    return mistaken


def invent_search(dice: random.Random) -> Arguments:
    alphabet = dice.choice(["ab", "ab", "abc"])
    gaps = dice.choices(["", ".", "..", "-", "-", "-"], k=dice.randint(1, 2))
    pattern = "".join(dice.choice(alphabet) + gap for gap in [*gaps, ""])
    return letters(dice, alphabet, dice.randint(5, 14)), pattern, dice.randint(2, 3)


def cells(text: str, max_gap: int, quorum: int) -> Cells:
    found = result_of(collect(text, Rules(quorum, max_gap)))
    return {cell.written(): spans for cell, spans in found.items()}


def _frequent(found: Cells, quorum: int, count: Callable[[Spans], int] = starts) -> Cells:
    return {cell: spans for cell, spans in found.items() if count(spans) >= quorum}


def undashed(text: str, max_gap: int, quorum: int) -> Cells:
    return {cell: spans for cell, spans in cells(text, max_gap, quorum).items() if "-" not in cell}


def pooled_too_late(text: str, max_gap: int, quorum: int) -> Cells:
    rigid = result_of(collect(text, Rules(quorum, max_gap, rigid=True)))
    return {cell.written(): spans for cell, spans in (rigid | dashed(rigid)).items()}


def pooling_neighbours(text: str, max_gap: int, quorum: int) -> Cells:
    found = cells(text, max_gap, 1)
    for cell in [cell for cell in found if len(cell) == 2]:
        found.setdefault("-".join(cell), []).extend(found[cell])
    return _frequent(found, quorum)


def _entries(
    text: str, pattern: str, max_gap: int, spans: Sequence[Span], others: Sequence[Span]
) -> Iterator[Entry]:
    for span, differs in compared(spans, others):
        yield Entry("{}–{}".format(*span), [laid(text, pattern, max_gap, span)], differs)


@on_each_side
def draw_spans(side: Side, text: str, pattern: str, max_gap: int) -> Tape:
    entries = _entries(text, pattern, max_gap, side.result, side.other)
    note = say("The spans of {pattern}.", pattern=named(LOOK, pattern_of(pattern)))
    return under_the_text(side, Track(say("Text"), spelled("text", text)), entries, note)


@on_each_side
def draw_cell(side: Side, text: str, max_gap: int, _: int) -> Tape:
    """The first cell on which the two differ."""
    every = sorted({*side.result, *side.other})
    differing = [cell for cell in every if side.result.get(cell) != side.other.get(cell)]
    track = Track(say("Text"), spelled("text", text))
    if not every:
        return under_the_text(side, track, [], say("No cell reaches the quorum."))
    cell = (differing or every)[0]
    entries = _entries(text, cell, max_gap, side.result.get(cell, []), side.other.get(cell, []))
    name = named(LOOK, pattern_of(cell))
    if cell in side.result:
        note = say("The spans of {pattern}.", pattern=name)
    else:
        note = say("{cell} is not among its cells.", cell=name)
    return under_the_text(side, track, entries, note)


TASKS = (
    Task(
        title=say("1. Where a pattern occurs"),
        function="occurrences",
        statement=(
            say(
                "A pattern begins and ends with a letter. Inside it, “.” is a don't care, which "
                "hides exactly one symbol of the text. A dash, “-”, hides at least one symbol and "
                "at most max_gap, which the lesson calls D."
            ),
            say(
                "The span of an occurrence is the pair (first, last) of its first and last "
                "positions, counted from 0. Return a list of all the spans, each once, in any "
                "order. They may overlap, and may share a start. occurrences('abzdabyxd', 'ab-d', "
                "2) is [(0, 3), (4, 8)]."
            ),
        ),
        starter=verbatim(
            "def occurrences(text, pattern, max_gap):\n"
            '    """Return a list of (first, last) pairs."""\n'
            "    return []\n"
        ),
        hints=(
            say(
                "Take one start at a time. Read the pattern from the left, and keep the set of "
                "positions that you may have reached in the text."
            ),
            say(
                "A letter moves a position on by 1 if it matches there, and drops it if not. A "
                "don't care moves it on by 1. A dash turns it into max_gap positions."
            ),
            say("When the pattern is used up, each position in the set is one past a span's last."),
        ),
        fixed=[
            ("abzdabyxd", "ab-d", 2),
            ("", "ab", 2),
            ("aaaa", "aa", 2),
            ("abcadc", "a.c", 2),
            ("abaxxxb", "a-b", 2),
            ("axbb", "a-b", 2),
            ("axbbxc", "a-b-c", 2),
            ("axbaxybaxyzb", "a-b", 5),
        ],
        invent=invent_search,
        solve=spans_of,
        link=lambda text, _, max_gap: {"text": text, "chapter": "cells", "max-gap": str(max_gap)},
        draw=draw_spans,
        tidy=as_pairs,
        mistakes={
            say("A span ends at its last letter, and not one position after it."): lambda *given: [
                (first, last + 1) for first, last in spans_of(*given)
            ],
            say(
                "A span is listed twice. Two dashes can reach it in two ways, so keep a set."
            ): stretching(lambda most: range(1, most + 1)),
            say("A dash hid nothing. It must hide at least one symbol."): _once(
                stretching(lambda most: range(most + 1))
            ),
            say("A dash stopped short. It may hide max_gap symbols too."): _once(
                stretching(lambda most: range(1, most))
            ),
            say("A dash stretched too far. It hides at most max_gap symbols."): _once(
                stretching(lambda most: range(1, most + 2))
            ),
            say(
                "Only the shortest span of each start was kept. Try every width of a dash."
            ): one_for_a_start(min),
            say(
                "Only the longest span of each start was kept. The shorter ones count too."
            ): one_for_a_start(max),
            say(
                "Occurrences may overlap. Go on from the next start, not from the end of a span."
            ): (lambda *given: apart(one_for_a_start(max)(*given))),
        },
    ),
    Task(
        title=say("2. The cells"),
        function="cells",
        statement=(
            say(
                "A cell is a pattern of two letters. Between them stand 0 to max_gap don't cares, "
                "or else one dash. So with a max_gap of 2, the cells from a to b are 'ab', 'a.b', "
                "'a..b' and 'a-b'. Here max_gap is always 2 or more."
            ),
            say(
                "Return a dict from each cell to the list of its spans. Keep only the cells whose "
                "spans have at least quorum different starts. cells('axbayzb', 2, 2) is "
                "{{'a-b': [(0, 2), (3, 6)]}}."
            ),
        ),
        starter=verbatim(
            "def cells(text, max_gap, quorum):\n"
            '    """Return a dict from each cell to its spans."""\n'
            "    return {}\n"
        ),
        hints=(
            say(
                "You need not search. Pair each position with each of the next max_gap + 1, and "
                "note the span under the cell that they make."
            ),
            say("A pair with one symbol or more between its letters is also a span of their dash."),
            say("Count starts only when the whole text has been read."),
        ),
        fixed=[
            ("abab", 2, 2),
            ("", 2, 2),
            ("axbayzb", 2, 2),
            ("axbb", 2, 2),
            ("abcadbca", 2, 2),
            ("aaaaa", 3, 3),
        ],
        invent=lambda dice: (
            letters(dice, dice.choice(["ab", "abc", "abcd"]), dice.randint(3, 12)),
            dice.randint(2, 3),
            dice.randint(2, 3),
        ),
        solve=cells,
        link=lambda text, max_gap, quorum: {
            "text": text,
            "chapter": "cells",
            "max-gap": str(max_gap),
            "quorum": str(quorum),
        },
        draw=draw_cell,
        tidy=as_pairs_by_pattern,
        mistakes={
            say("The quorum counts different starts. Two spans with one start count as one."): (
                lambda text, max_gap, quorum: _frequent(cells(text, max_gap, 1), quorum, len)
            ),
            say("These are all the cells. Drop those that are under the quorum."): (
                lambda text, max_gap, _: cells(text, max_gap, 1)
            ),
            say("A cell with exactly quorum starts is kept."): (
                lambda text, max_gap, quorum: cells(text, max_gap, quorum + 1)
            ),
            say("Every cell with a dash is missing. Add one for each pair of letters."): undashed,
            say(
                "A cell with a dash is missing. It pools the spans of all the cells with its two "
                "letters and some don't cares, even those that are under the quorum."
            ): pooled_too_late,
            say("Two neighbouring letters are no span of a dash, which must hide a symbol."): (
                pooling_neighbours
            ),
        },
    ),
)
