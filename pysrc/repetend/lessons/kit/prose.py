"""Small pieces of English."""

from collections.abc import Sequence

from ...frames import Cell, Note, Notes, Rich

RHYME = "Pease porridge hot,\npease porridge cold,\npease porridge in the pot,\nnine days old."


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


def left_out(number: int) -> Rich:
    """A badge, since a picture that lacks some occurrences would otherwise mislead."""
    return (Cell(f"+{number:,}", mark="focus"), " not drawn") if number else ""


def joined(items: Sequence[Rich]) -> Rich:
    """Like `listed`, for cells."""
    separators = [", "] * (len(items) - 2) + [" and "] * (len(items) > 1) + [""]
    return list(zip(items, separators, strict=False))


def phases(names: Sequence[str], now: str) -> Notes:
    path = " › ".join(name.upper() if name == now else name for name in names)
    return Notes(title=f"Phase {names.index(now) + 1} of {len(names)}", notes=[Note(path)])
