from collections.abc import Iterable

from repetend.algorithms.steps import result_of
from repetend.engines.motifs.strand import Packed, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.frames import Tape
from repetend.kit.comparison import Side, on_each_side
from repetend.kit.motifs.comparison import Laid, basis, slid
from repetend.kit.questions import letters
from repetend.kit.task import Task, as_sorted
from repetend.messages import say, verbatim

FIXED = [
    (text,)
    for text in (
        "ABAB",
        "",
        "ABC",
        "COMMITTEE",
        "AAAA",
        "CACACATACATAC",
        "ACAAATAAAAA",
        "AAAATAAAA",
    )
]


def untrimmed(text: str) -> dict[int, str]:
    return {
        shift: "".join(
            one if one == other else "." for one, other in zip(text, text[shift:], strict=False)
        )
        for shift in range(1, len(text))
    }


def merges(text: str) -> dict[int, str]:
    return {
        shift: trimmed
        for shift, columns in untrimmed(text).items()
        if (trimmed := columns.strip("."))
    }


def _tiling(text: str) -> Tiling:
    return result_of(Tiling(Strand(text), 2).find_basis())


def _spelled(motifs: Iterable[Packed]) -> list[str]:
    return sorted("".join(item or "." for item in motif.pattern) for motif in motifs)


@on_each_side
def draw_merge(side: Side, text: str) -> Tape:
    """At the first shift where the two differ."""
    shifts = sorted({*side.result, *side.other})
    differing = [one for one in shifts if side.result.get(one) != side.other.get(one)]
    shift = [*differing, *shifts, 1][0]
    columns = untrimmed(text).get(shift, "")

    def laid(found: dict[int, str]) -> list[Laid]:
        if shift not in found:
            return []
        merge = found[shift]
        start = shift + max(0, _outer_dots(columns) - _outer_dots(merge))
        return [(say("Merge"), merge, start)]

    if shift not in side.result:
        note = say("Shift {shift} has no merge.", shift=shift)
    elif side.result[shift]:
        note = say("The merge of shift {shift}.", shift=shift)
    else:
        note = say("Shift {shift} has an empty merge.", shift=shift)
    strings = [(say("Text"), text, 0), (say("Copy"), text, shift)]
    return slid(side, strings, laid(side.result), laid(side.other), note)


def _outer_dots(pattern: str) -> int:
    return len(pattern) - len(pattern.lstrip("."))


@on_each_side
def draw_basis(side: Side, text: str) -> Tape:
    return basis(side, say("Text"), [text])


TASKS = (
    Task(
        title=say("1. The merges"),
        function="merges",
        statement=(
            say(
                "Return a dict from each shift, 1 to n − 1, to its merge. Lay the text under "
                "itself, "
                "moved by the shift. Keep equal letters, write “.” for the rest, and trim the "
                "outer "
                "dots. Leave out a shift with no equal letters. merges('ABAB') is {{2: 'AB'}}."
            ),
        ),
        starter=verbatim(
            "def merges(text):\n"
            '    """Return a dict from each shift to its merge."""\n'
            "    return {}\n"
        ),
        hints=(
            say("zip(text, text[shift:]) gives the columns of one shift."),
            say("str.strip('.') trims both ends."),
        ),
        fixed=FIXED,
        invent=lambda dice: (letters(dice, dice.choice(["AC", "ACG"]), dice.randint(3, 14)),),
        solve=merges,
        link=lambda text: {"text": text},
        draw=draw_merge,
        tidy=dict,
        mistakes={
            say("The outer don't cares were not trimmed."): lambda text: {
                shift: untrimmed(text)[shift] for shift in merges(text)
            },
            say(
                "The outer don't cares were not trimmed, and shifts with no equal letters "
                "were kept."
            ): untrimmed,
            say("A shift with no equal letters has no merge. Leave it out."): lambda text: {
                shift: columns.strip(".") for shift, columns in untrimmed(text).items()
            },
            say("A single letter is a merge too."): lambda text: {
                shift: merge for shift, merge in merges(text).items() if merge[1:]
            },
        },
    ),
    Task(
        title=say("2. The tiling basis"),
        function="tiling_basis",
        statement=(
            say(
                "Return the patterns of the tiling basis for a quorum of 2, each once, in any "
                "order. "
                "A merge is in the basis unless each of its occurrences lies inside an occurrence "
                "of "
                "another merge, which holds all of its letters there."
            ),
        ),
        starter=verbatim(
            "def tiling_basis(text):\n"
            '    """Return the patterns that nothing tiles."""\n'
            "    return []\n"
        ),
        hints=(
            say("Write occurrences(pattern, text), where a dot in the pattern matches anything."),
            say("If x occurs at offset d inside another merge y, then y at p covers x at p + d."),
            say(
                "For x inside y, a dot of y matches only a dot of x. Your occurrences function "
                "already does that."
            ),
        ),
        fixed=FIXED,
        invent=lambda dice: (letters(dice, dice.choice(["AC", "ACG"]), dice.randint(3, 12)),),
        solve=lambda text: _spelled(_tiling(text).basis),
        link=lambda text: {"text": text, "chapter": "tiling"},
        draw=draw_basis,
        tidy=as_sorted,
        mistakes={
            say(
                "These are all the merges. Those that other merges tile must be dropped."
            ): lambda text: set(merges(text).values()),
            say(
                "A merge that occurs only where its shifts put it can still be tiled. Test "
                "those too."
            ): lambda text: _spelled(_tiling(text).survivors),
        },
    ),
)
