"""What the reader has paged to or selected, and the part of a long thing that fits."""

from collections.abc import Mapping, Sequence

from ...frames import Go, Pager

TAPE_COLUMNS = 28  # what stays legible across the main picture at 1366x768


class View:
    def __init__(self, values: Mapping[str, str] | None = None) -> None:
        self._values = values or {}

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
        label = f"{start + 1:,}–{shown.stop:,} of {total:,}"
        return shown, _pager(key, shown, total, label, (start - 1) // size * size)

    def window(
        self, key: str, total: int, size: int, focus: int, *, lead: float = 0.5
    ) -> tuple[range, Pager | None]:
        """Positions round the focus, with the share `lead` of them before it."""
        start = self.number(key, focus - int(size * lead), total - size + 1)
        shown = range(start, min(start + size, total))
        label = f"{start:,}–{shown.stop - 1:,} of 0–{total - 1:,}"
        return shown, _pager(key, shown, total, label, max(0, start - size))


def select(key: str, value: object) -> Go:
    return {f"view.{key}": str(value)}


def _pager(key: str, shown: range, total: int, label: str, previous: int) -> Pager | None:
    if len(shown) == total:
        return None
    return Pager(
        label,
        select(key, previous) if shown.start > 0 else None,
        select(key, shown.stop) if shown.stop < total else None,
    )


def columns_that_fit(text: Sequence[str], focus: int, room: int = TAPE_COLUMNS) -> int:
    """Words take more room than letters, so fewer of them fit."""
    near = text[max(0, focus - room) : focus + room]
    letters = sum(min(len(symbol), 12) for symbol in near) / max(1, len(near))
    return room if letters < 1.5 else max(4, int(room / (0.6 + 0.4 * letters)))
