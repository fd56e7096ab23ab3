import random
from collections.abc import Callable, Iterable, Iterator

from repetend.algorithms.motifs import common
from repetend.algorithms.motifs.patterns import Pattern
from repetend.algorithms.steps import result_of
from repetend.frames import Tape
from repetend.kit.comparison import Side, compared, on_each_side
from repetend.kit.motifs.comparison import Laid, basis, slid, starts_of
from repetend.kit.prose import listed
from repetend.kit.questions import letters
from repetend.kit.task import Arguments, Task, as_pairs_by_pattern, as_sorted, without_a_piece
from repetend.messages import say, verbatim

Pair = tuple[int, int]
Basis = dict[str, list[Pair]]

FIXED = [
    ("CAT", "CUT"),
    ("AB", "CD"),
    ("A", "A"),
    ("XXAB", "ABY"),
    ("XAB", "YAB"),
    ("BANANA", "PANAMA"),
    ("AAAA", "AA"),
]


def _written(pattern: Pattern) -> str:
    return "".join(item or "." for item in pattern)


def weak_basis(s: str, t: str) -> Basis:
    found = result_of(common.weak_basis(s, t))
    return {_written(merge): [(i, j) for i, j in pairs] for merge, pairs in found.items()}


def strong_basis(s: str, t: str) -> list[str]:
    return sorted(_written(merge.pattern) for merge in result_of(common.strong_basis(s, t)))


def rewriting(change: Callable[[list[Pair]], Iterable[Pair]]) -> Callable[[str, str], Basis]:
    def mistaken(s: str, t: str) -> Basis:
        changed = {merge: list(change(pairs)) for merge, pairs in weak_basis(s, t).items()}
        return {merge: pairs for merge, pairs in changed.items() if pairs}

    return mistaken


def keeping(is_kept: Callable[[list[bool], list[bool]], bool]) -> Callable[[str, str], list[str]]:
    """A test that is told, for each occurrence in s and each in t, whether it is a witness."""

    def mistaken(s: str, t: str) -> list[str]:
        def witnesses(merge: str) -> tuple[list[bool], list[bool]]:
            in_s, in_t = starts_of(merge, s), starts_of(merge, t)
            own = weak[merge]
            return (
                [all((i, j) in own for j in in_t) for i in in_s],
                [all((i, j) in own for i in in_s) for j in in_t],
            )

        weak = weak_basis(s, t)
        return [merge for merge in weak if is_kept(*witnesses(merge))]

    return mistaken


def invent(dice: random.Random) -> Arguments:
    alphabet = dice.choice(["AC", "ACG"])
    return letters(dice, alphabet, dice.randint(2, 7)), letters(dice, alphabet, dice.randint(2, 7))


def smaller(s: str, t: str) -> Iterator[Arguments]:
    yield from ((shorter, t) for shorter in without_a_piece(s))
    yield from ((s, shorter) for shorter in without_a_piece(t))


@on_each_side
def draw_merge(side: Side, s: str, t: str) -> Tape:
    """At the first shift where the two differ."""
    own, theirs = (
        sorted((j - i, merge, (i, j)) for merge, pairs in found.items() for i, j in pairs)
        for found in (side.result, side.other)
    )
    differing = [item for item, differs in compared(own, theirs) + compared(theirs, own) if differs]
    shift = min(differing or own, default=(0,))[0]

    def laid(items: Iterable[tuple[int, str, Pair]]) -> list[Laid]:
        return [(str(pair), merge, pair[1]) for at, merge, pair in items if at == shift]

    if pairs := [label for label, *_ in laid(own)]:
        note = say(
            "The merge of shift {shift} is listed at {pair}.", shift=shift, pair=listed(pairs, 2)
        )
    else:
        note = say("Nothing is listed for shift {shift}.", shift=shift)
    return slid(side, [("t", t, 0), ("s", s, shift)], laid(own), laid(theirs), note)


@on_each_side
def draw_basis(side: Side, s: str, t: str) -> Tape:
    return basis(side, say("s, then t"), [s, t])


TASKS = (
    Task(
        title=say("1. The weak basis"),
        function="weak_basis",
        statement=(
            say(
                "Lay s under t, moved to the right by a shift, which may be negative. Where the "
                "two overlap, keep equal letters, write “.” for the rest, and trim the outer dots. "
                "That is the merge of this shift. A shift with no equal letters has none."
            ),
            say(
                "A merge's pair is (i, j), where its first letter is s[i] and t[j]. Try every "
                "shift, and return a dict from each merge to the list of its pairs, one for each "
                "shift that gave it. weak_basis('ABA', 'CAB') is {{'A': [(2, 1)], 'AB': [(0, 1)]}}."
            ),
        ),
        starter=verbatim(
            "def weak_basis(s, t):\n"
            '    """Return a dict from each merge to its (i, j) pairs."""\n'
            "    return {}\n"
        ),
        hints=(
            say(
                "The shifts run from 1 − len(s) to len(t) − 1. At each, s[i] is under t[i + shift]."
            ),
            say(
                "The overlap begins at max(0, -shift) in s, and at max(0, shift) in t. Cut both "
                "strings there, and zip them."
            ),
            say("Each dot that you trim from the left moves both i and j on by one."),
        ),
        fixed=FIXED,
        invent=invent,
        solve=weak_basis,
        link=lambda s, t: {"text": s, "with": t, "chapter": "weak"},
        draw=draw_merge,
        tidy=as_pairs_by_pattern,
        smaller=smaller,
        mistakes={
            say("A pair gives the position in s first, and then the one in t."): rewriting(
                lambda pairs: [(j, i) for i, j in pairs]
            ),
            say("The negative shifts are missing. s must also move to the left."): rewriting(
                lambda pairs: [(i, j) for i, j in pairs if j >= i]
            ),
            say("Shift 0 is missing. With two strings it counts like any other."): rewriting(
                lambda pairs: [(i, j) for i, j in pairs if j != i]
            ),
            say(
                "This pair is where the overlap begins. Move it past the dots that were trimmed."
            ): rewriting(lambda pairs: [(max(0, i - j), max(0, j - i)) for i, j in pairs]),
            say(
                "Several shifts can give the same merge. Add each pair to its list, and do not "
                "replace the list."
            ): rewriting(lambda pairs: pairs[-1:]),
        },
    ),
    Task(
        title=say("2. The strong basis"),
        function="strong_basis",
        statement=(
            say(
                "Find every occurrence of a merge in s, and every one in t. A dot matches any "
                "letter. An occurrence has a partner if, lined up with some occurrence in the "
                "other string, it gives a merge with more letters than this one. An occurrence "
                "with no partner is a witness."
            ),
            say(
                "Return the merges that have a witness, in s or in t, each once, in any order. "
                "strong_basis('ABA', 'CAB') is ['A', 'AB'], because the A at 2 in s is a witness. "
                "strong_basis('AA', 'AA') is ['AA'], because every A has a partner."
            ),
        ),
        starter=verbatim(
            "def strong_basis(s, t):\n"
            '    """Return the merges that have a witness."""\n'
            "    return []\n"
        ),
        hints=(
            say(
                "Write occurrences(pattern, text) first. A merge may occur at more places than "
                "its pairs name."
            ),
            say(
                "Position i of s is lined up with position j of t at shift j − i. They are "
                "partners unless the merge of that shift is this very merge."
            ),
            say("So i is a witness if (i, j) is one of the merge's pairs for every occurrence j."),
        ),
        fixed=FIXED,
        invent=invent,
        solve=strong_basis,
        link=lambda s, t: {"text": s, "with": t, "chapter": "strong"},
        draw=draw_basis,
        tidy=as_sorted,
        smaller=smaller,
        mistakes={
            say("This is the whole weak basis. Drop the merges that have no witness."): (
                lambda s, t: list(weak_basis(s, t))
            ),
            say("Only s was searched for a witness. One in t keeps a merge too."): keeping(
                lambda in_s, _: any(in_s)
            ),
            say("Only t was searched for a witness. One in s keeps a merge too."): keeping(
                lambda _, in_t: any(in_t)
            ),
            say("One witness is enough, even if the other occurrences have partners."): keeping(
                lambda in_s, in_t: all(in_s + in_t)
            ),
        },
    ),
)
