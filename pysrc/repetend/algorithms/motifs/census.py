"""The paper's families of strings, and their motifs counted."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ..steps import Steps, result_of
from .bases import Motifs, three_bases
from .patterns import Text
from .tiling import tiling_basis

Trials = Mapping[int, tuple[Text, int]]  # a text and a quorum
Finder = Callable[[Text, int], Motifs]


@dataclass(slots=True)
class Measured:
    x: int
    count: int


def census(
    trials: Trials, find_motifs: Finder
) -> Steps[Measured, dict[int, int]]:
    """Our own test of the bounds in Sections 2.1, 4 and 5.2."""
    counts = {}
    #: For each string of a family:
    for x, (text, quorum) in trials.items():
        #: find its motifs, and count them
        counts[x] = len(find_motifs(text, quorum))
        yield Measured(x, counts[x])
    #: Return the counts, to compare with the bounds
    return counts


def irredundant_motifs(text: Text, quorum: int) -> Motifs:
    """The largest of the three bases."""
    irredundant, _, _ = result_of(three_bases(text, quorum))
    return irredundant


def tiling_motifs(text: Text, quorum: int) -> Motifs:
    """The smallest of the three bases."""
    return result_of(tiling_basis(text, quorum))


def t_string(k: int) -> str:
    return "A" * k + "T" + "A" * k


def s_string(k: int) -> str:
    """Section 4.3's string, for k from 5 to 11. It makes many
    motifs of t_string(k) irredundant.
    """
    even = "".join(map(str, range(2, k - 1, 2)))
    odd = "".join(map(str, range(1, k - 1, 2)))
    a, b, c = ("uv", "wx", "y") if k % 2 else ("u", "vw", "xy")
    u = even + a + even[::-1] + b + even
    v = odd + c + odd[::-1] + "z" + odd
    return u + v + t_string(k)
