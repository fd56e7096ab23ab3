"""Numbers as people and spreadsheets write them."""

import re
from fractions import Fraction

DECIMAL = r"[-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?"


def exact_number(text: str) -> Fraction | None:
    """0.1, 0,1, 10%, 1/10 and 1E-01 are all exactly one tenth."""
    plain = re.sub(r"\s*([%/])\s*", r"\1", text.strip()).replace(",", ".").replace("−", "-")
    match = re.fullmatch(f"({DECIMAL})(?:/({DECIMAL})|(%))?", plain, re.ASCII)
    if not match:
        return None
    divisor = Fraction(match[2] or (100 if match[3] else 1))
    return Fraction(match[1]) / divisor if divisor else None
