from collections.abc import Iterable
from typing import Any

from repetend.algorithms.steps import result_of
from repetend.engines.motifs.strand import Motif, Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.kit.questions import letters
from repetend.kit.task import Task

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


def _spelled(text: str, phase: str) -> list[str]:
    strand = Strand(text)
    motifs: Iterable[Motif] = getattr(result_of(Tiling(strand, 2).find_basis()), phase)
    return sorted("".join(item or "." for item in strand.pattern(motif)) for motif in motifs)


def _as_sorted(patterns: Any) -> list[str]:
    if isinstance(patterns, str):
        raise TypeError
    return sorted(patterns)


TASKS = (
    Task(
        title="1. The merges",
        function="merges",
        statement=(
            "Return a dict from each shift, 1 to n − 1, to its merge. Lay the text under itself, "
            "moved by the shift. Keep equal letters, write “.” for the rest, and trim the outer "
            "dots. Leave out a shift with no equal letters. merges('ABAB') is {2: 'AB'}.",
        ),
        starter=(
            "def merges(text):\n"
            '    """Return a dict from each shift to its merge."""\n'
            "    return {}\n"
        ),
        hints=(
            "zip(text, text[shift:]) gives the columns of one shift.",
            "str.strip('.') trims both ends.",
        ),
        fixed=FIXED,
        invent=lambda dice: (letters(dice, dice.choice(["AC", "ACG"]), dice.randint(3, 14)),),
        solve=merges,
        link=lambda text: {"text": text},
        tidy=dict,
        mistakes={
            "The outer don't cares were not trimmed.": lambda text: {
                shift: untrimmed(text)[shift] for shift in merges(text)
            },
            "The outer don't cares were not trimmed, and shifts with no equal letters "
            "were kept.": untrimmed,
            "A shift with no equal letters has no merge. Leave it out.": lambda text: {
                shift: columns.strip(".") for shift, columns in untrimmed(text).items()
            },
            "A single letter is a merge too.": lambda text: {
                shift: merge for shift, merge in merges(text).items() if merge[1:]
            },
        },
    ),
    Task(
        title="2. The tiling basis",
        function="tiling_basis",
        statement=(
            "Return the patterns of the tiling basis for a quorum of 2, each once, in any order. "
            "A merge is in the basis unless each of its occurrences lies inside an occurrence of "
            "another merge, which holds all of its letters there.",
        ),
        starter=(
            "def tiling_basis(text):\n"
            '    """Return the patterns that nothing tiles."""\n'
            "    return []\n"
        ),
        hints=(
            "Write occurrences(pattern, text), where a dot in the pattern matches anything.",
            "If x occurs at offset d inside another merge y, then y at p covers x at p + d.",
            "For x inside y, a dot of y matches only a dot of x. Your occurrences function "
            "already does that.",
        ),
        fixed=FIXED,
        invent=lambda dice: (letters(dice, dice.choice(["AC", "ACG"]), dice.randint(3, 12)),),
        solve=lambda text: _spelled(text, "basis"),
        link=lambda text: {"text": text, "chapter": "tiling"},
        tidy=_as_sorted,
        mistakes={
            "These are all the merges. Those that other merges tile must be "
            "dropped.": lambda text: set(merges(text).values()),
            "A merge that occurs only where its shifts put it can still be tiled. Test "
            "those too.": lambda text: _spelled(text, "survivors"),
        },
    ),
)
