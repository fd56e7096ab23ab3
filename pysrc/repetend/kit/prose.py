"""The one way to word a list, a share or a row of phases."""

from collections.abc import Sequence
from fractions import Fraction
from typing import overload

from repetend.frames import Cell, Note, Notes, Rich
from repetend.messages import say, say_n, verbatim

RHYME = verbatim(
    "Pease porridge hot,\npease porridge cold,\npease porridge in the pot,\nnine days old."
)


@overload
def listed(items: Sequence[str | int], most: int = 6, total: int = 0) -> str: ...
@overload
def listed(items: Sequence[Rich], most: int = 6, total: int = 0) -> Rich: ...
def listed(items: Sequence[Rich | int], most: int = 6, total: int = 0) -> Rich:
    """'1, 3 and 7', or '1, 3, 7 and 12 more'. Give `total` if `items` are only the first."""
    total = max(total, len(items))
    named = total if total <= min(most, len(items)) else min(max(1, most - 1), len(items))
    shown = [f"{item:,}" if isinstance(item, int) else item for item in items[:named]]
    if not shown:
        return ""
    if named < total:
        return say_n(
            "{items} and {n} more", "{items} and {n} more", total - named, items=_commas(shown)
        )
    if named == 1:
        return shown[0]
    return say("{items} and {last}", items=_commas(shown[:-1]), last=shown[-1])


def _commas(items: Sequence[Rich]) -> Rich:
    together = items[0]
    for item in items[1:]:
        together = say("{items}, {next}", items=together, next=item)
    return together


def percent(share: float | Fraction) -> str:
    """Rounding never turns a little into nothing, or most into all."""
    if 0 < share <= 0.005:
        return say("under 1%")
    if 0.995 <= share < 1:
        return say("over 99%")
    return say("{share:.0%}", share=float(share))


def left_out(number: int) -> Rich:
    """A badge, since a picture that lacks some occurrences would otherwise mislead."""
    badge = Cell(f"+{number:,}", mark="focus")
    return say("{badge} not drawn", badge=badge) if number else ""


def phases(names: Sequence[str], now: str) -> Notes:
    path = " › ".join(name.upper() if name == now else name for name in names)
    title = say("Phase {number} of {total}", number=names.index(now) + 1, total=len(names))
    return Notes(title=title, notes=[Note(path)])
