"""What an option may be. A function's argument, a flag and a link are all checked here."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Generic, TypeVar

from repetend.errors import InputError
from repetend.inputs.numbers import exact_number
from repetend.messages import say

Name = TypeVar("Name", bound=str)
LARGEST_BUDGET = 10**10


def refusal(name: str, value: object, wanted: str) -> InputError:
    try:
        text = str(value)
    except ValueError:  # Python does not write out an enormous int.
        text = "…"
    shown = repr(text if len(text) <= 30 else text[:30] + "…")
    return InputError(
        say(
            "The option {name} cannot be {value}. Give {wanted}.",
            name=name,
            value=shown,
            wanted=wanted,
        )
    )


@dataclass(frozen=True)
class Whole:
    name: str
    low: int
    high: int
    default: int

    def checked(self, value: object) -> int:
        """None is the default, and a number may come as its digits."""
        if value is None:
            return self.default
        number = value if type(value) is int else _whole_number(str(value))
        if number is not None and self.low <= number <= self.high:
            return number
        wanted = say("a whole number from {low} to {high}", low=self.low, high=self.high)
        raise refusal(self.name, value, wanted)


@dataclass(frozen=True)
class Proportion:
    name: str
    default: str  # as a reader would type it

    def checked(self, value: object) -> Fraction:
        """A float is taken as its decimal digits, so that 0.1 is exactly a tenth."""
        given = self.default if value is None else value
        share = Fraction(given) if isinstance(given, Fraction | int) else exact_number(str(given))
        if share is None or isinstance(given, bool) or not 0 <= share <= 1:
            raise refusal(self.name, value, say("a number from 0 to 1, such as 0.2 or 20%"))
        return share


@dataclass(frozen=True)
class OneOf(Generic[Name]):
    name: str
    values: Sequence[Name]
    default: Name

    def checked(self, value: object) -> Name:
        for known in self.values:
            if known == (self.default if value is None else str(value)):
                return known
        wanted = say("one of: {values}", values=", ".join(filter(None, self.values)))
        raise refusal(self.name, value, wanted)


TOP = Whole("top", 0, 10**9, 0)  # how many results to list, or 0 for all


def switched_on(name: str, value: object) -> bool:
    text = "0" if value is None else str(value).lower()
    if text not in ("0", "1", "true", "false"):
        raise refusal(name, value, say("1 for on or 0 for off"))
    return text in ("1", "true")


def budget_of(default: int) -> Whole:
    return Whole("budget", 1, LARGEST_BUDGET, default)


def _whole_number(text: str) -> int | None:
    digits = re.sub(r"[ ,_](?=\d{3}(?!\d))", "", text.strip())
    return int(digits) if re.fullmatch(r"[-+]?\d{1,20}", digits) else None
