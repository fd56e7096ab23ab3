"""What the reader has paged to or selected, and the part of a long thing that fits."""

import re
from collections.abc import Mapping, Sequence

from repetend.frames import Go, Pager, Strip
from repetend.messages import say, verbatim

INPUT_KEYS = ("input", "text", "rebuilt", "s")  # the pictures that page through the input
LONG_INPUT = 300
TAPE_COLUMNS = 28  # what stays legible across the main picture at 1366x768

# The first links named a picture by its English title. Each key is listed with those titles.
OLD_KEYS = verbatim(
    {
        "tokens": ["Tokens"],
        "text": [
            "The text",
            "The chosen motif",
            "The last merge, where it occurs",
            "In the text",
            "The merge in the text",
            "The merge, and the motifs that tile it",
            "The motif in the text",
            "The motif and its cover",
            "The first of them",
            "Its tiles",
        ],
        "rebuilt": ["The rebuilt text"],
        "candidates": ["Candidates"],
        "taken": ["Motifs taken"],
        "s": ["In s"],
        "t": ["In t"],
        "merges": ["Merges", "The merges", "Weak basis, with pairs (in s, in t)"],
        "distinct": ["Distinct merges"],
        "survivors": ["Left after locating"],
        "basis": ["Tiling basis"],
        "combined": ["Made from it"],
    }
)


class View:
    def __init__(self, values: Mapping[str, str] | None = None) -> None:
        given = values or {}
        renamed = {_renamed(key): value for key, value in given.items()}
        self._values = {**renamed, **given}  # A new key wins over the title that it replaces.

    def get(self, key: str, default: str = "") -> str:
        return self._values.get(key, default)

    def number(self, key: str, default: int, stop: int) -> int:
        """A number below `stop`. A view comes from a link, so it may hold anything."""
        text = self.get(key)
        wanted = int(text) if text.isascii() and text.isdigit() and len(text) < 12 else default
        return max(0, min(wanted, stop - 1))

    def page(
        self, key: str, total: int, size: int, focus: int = 0, *, fill: bool = False
    ) -> tuple[range, Pager | None]:
        """The page of a list that holds its focus, unless the reader has turned to another.

        `fill` tops up a short last page from the one before, so a new row never stands alone.
        """
        start = self.number(key, focus, total) // size * size
        if fill:
            start = max(0, min(start, total - size))
        shown = range(start, min(start + size, total))
        label = say("{first}–{last} of {total}", first=start + 1, last=shown.stop, total=total)
        return shown, _pager(key, shown, total, label, (start - 1) // size * size)

    def window(
        self, key: str, total: int, size: int, focus: int, *, lead: float = 0.5
    ) -> tuple[range, Pager | None]:
        """Positions round the focus, with the share `lead` of them before it."""
        start = self.number(key, focus - int(size * lead), total - size + 1)
        shown = range(start, min(start + size, total))
        label = say("{first}–{last} of 0–{end}", first=start, last=shown.stop - 1, end=total - 1)
        return shown, _pager(key, shown, total, label, max(0, start - size))


def _renamed(key: str) -> str:
    if quorum := re.fullmatch(r"B\((\d+)\)", key):
        return f"basis-{quorum[1]}"
    return next((new for new, titles in OLD_KEYS.items() if key in titles), key)


def select(key: str, value: object) -> Go:
    return {f"view.{key}": str(value)}


def watching(key: object, chapter: str = "") -> Go:
    """The way to the step that made something. That chapter's `makes` knows it by its key."""
    return {**({"chapter": chapter} if chapter else {}), "view.made": str(key)}


def _pager(key: str, shown: range, total: int, label: str, previous: int) -> Pager | None:
    if len(shown) == total:
        return None
    return Pager(
        label,
        select(key, previous) if shown.start > 0 else None,
        select(key, shown.stop) if shown.stop < total else None,
        Strip(key, shown.start, shown.stop, total)
        if key in INPUT_KEYS and total >= LONG_INPUT
        else None,
    )


def columns_that_fit(text: Sequence[str], focus: int, room: int = TAPE_COLUMNS) -> int:
    """Words take more room than letters, so fewer of them fit."""
    near = text[max(0, focus - room) : focus + room]
    letters = sum(min(len(symbol), 12) for symbol in near) / max(1, len(near))
    return room if letters < 1.5 else max(4, int(room / (0.6 + 0.4 * letters)))
