"""Small pieces of English."""

from collections.abc import Sequence


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def times(number: int) -> str:
    return {1: "once", 2: "twice"}.get(number, f"{number:,} times")


def listed(items: Sequence[object], most: int = 6) -> str:
    """'1, 3 and 7', or '1, 3, 7 and 12 more'."""
    shown = [str(item) for item in items[:most]]
    if len(items) > most:
        shown[-1] = f"{len(items) - most + 1:,} more"
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
