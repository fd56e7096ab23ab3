"""Exact numbers as decimals, rounded so that they cannot contradict a sentence."""

from collections.abc import Sequence
from fractions import Fraction


def figure(number: Fraction, places: int = 2) -> str:
    scaled = (2 * abs(number) * 10**places + 1) // 2  # A half rounds away from zero.
    whole, part = divmod(scaled, 10**places)
    return f"{'−' if scaled and number < 0 else ''}{whole:,}.{part:0{places}}"


def brief(number: Fraction, places: int = 3) -> str:
    """With no zeros at the end. A half rounds to the even digit, so that terms still add up."""
    return figure(round(number, places), places).rstrip("0").rstrip(".")


def places_to_tell(number: Fraction, others: Sequence[Fraction]) -> int:
    """How many decimal places show that a number is not one of the others, where it is not."""
    places = 2
    while any(
        other != number and figure(other, places) == figure(number, places) for other in others
    ):
        places += 1
    return places


def exactly(number: Fraction) -> str:
    decimal = f"{float(number):.8g}"
    return decimal if Fraction(decimal) == number else str(number)
