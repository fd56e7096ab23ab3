"""What the arguments of `denoise` may be."""

import re
from collections.abc import Sequence

from repetend.inputs import Reading, Unit, read
from repetend.messages import say

from ..arguments import OneOf, Proportion, Whole, refusal
from ..texts import text_of

LIMIT = 1_000_000
MOST_PIXELS = 1024 * 1024
FLIP = Proportion("flip", "0.1")
MAX_K = Whole("max-k", 1, 64, 12)
ESTIMATOR = OneOf("estimator", ("l1", "l2", "l3"), "l3")
NORM = OneOf("norm", ("l1", "frobenius"), "l1")
NEIGHBOURS = OneOf("neighbours", ("auto", "4", "8", "12", "20"), "auto")
NAMING = OneOf("naming", ("", "fingerprint", "doubling", "suffix-tree"), "")

Ends = tuple[int, int | None]
"""Where a range starts, and where it stops if that is not the end of the text."""


def k_of(value: object) -> int | None:
    """None leaves k to the estimator."""
    if value is None or (isinstance(value, str) and value.strip() == "auto"):
        return None
    if (k := _whole(value, 9)) is None:
        raise refusal("k", value, say("a whole number from 0 to 999,999,999, or auto"))
    return k


def span_of(value: object) -> Ends:
    if value is None:
        return 0, None
    if isinstance(value, tuple | list) and len(value) == 2 and (ends := ends_of(*value)):
        return ends
    wanted = say("a pair of positions from 0 up, as in (10, 20), which leaves out 20")
    raise refusal("span", value, wanted)


def ends_of(first: object, last: object) -> Ends | None:
    """An empty string is that end of the text. None means that these are no positions."""
    start, stop = _whole(0 if first == "" else first, 15), _whole(last, 15)
    return None if start is None or (stop is None and last != "") else (start, stop)


def alphabet_of(value: object, unit: Unit) -> Sequence[str]:
    """A str is split as the text was."""
    if value is None:
        return ()
    if isinstance(value, str):
        return read(value, Reading(unit), LIMIT).symbols
    is_list = isinstance(value, list | tuple) and all(isinstance(item, str) for item in value)
    if is_list or isinstance(value, bytes):
        return text_of(value, LIMIT).symbols
    raise refusal("alphabet", value, say("its symbols in order, as a str or a list of strings"))


def _whole(value: object, digits: int) -> int | None:
    if type(value) is int:
        return value if 0 <= value < 10**digits else None
    try:
        text = str(value).strip()
    except ValueError:  # Python does not write out an enormous int.
        return None
    return int(text) if re.fullmatch(f"[0-9]{{1,{digits}}}", text) else None
