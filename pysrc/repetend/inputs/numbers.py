"""Numbers as people and spreadsheets write them."""

import re
from collections.abc import Sequence
from fractions import Fraction

DECIMAL = r"[-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?"
GROUPED = r"[1-9]\d{0,2}(?:[\xa0\u2009\u202f'’]\d{3})+(?:[.,]\d+)?"  # as in 1'500
FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # from an input method


def exact_number(text: str) -> Fraction | None:
    """0.1, 0,1, 10%, 1/10 and 1E-01 are all exactly one tenth."""
    text = text.strip().translate(FULL_WIDTH)
    if re.fullmatch(GROUPED, text):
        text = re.sub(r"[^\d.,]", "", text)
    plain = re.sub(r"\s*([%/])\s*", r"\1", text).replace(",", ".").replace("−", "-")
    match = re.fullmatch(f"({DECIMAL})(?:/({DECIMAL})|(%))?", plain, re.ASCII)
    if not match:
        return None
    divisor = Fraction(match[2] or (100 if match[3] else 1))
    return Fraction(match[1]) / divisor if divisor else None


def ambiguous_among(cells: Sequence[str], *, commas_are_usual: bool) -> str | None:
    """A cell like 1,500 whose mark may group thousands, since no other shows it to be decimal."""
    unsure = [cell for cell in cells if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", cell)]
    shown = set(".,") & set("".join(set(cells).difference(unsure)))
    decimal_marks = shown or set(".," if commas_are_usual else ".")
    return next((cell for cell in unsure if cell[-4] not in decimal_marks), None)
