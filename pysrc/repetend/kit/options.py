"""Typed options. Each type has one parser here and one control in the page.

An option always travels as text, whether it comes from a link, a control or a flag.
"""

from __future__ import annotations

import base64
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, ClassVar, Generic, Self, TypeVar, cast

from repetend.api import arguments
from repetend.api.arguments import OneOf, Proportion, Whole, refusal, switched_on
from repetend.errors import InputError
from repetend.messages import say

Value = TypeVar("Value")


@dataclass(frozen=True)
class Option(ABC, Generic[Value]):
    name: str  # in links, and after -- on the command line
    label: str
    help: str
    default: str = field(default="", kw_only=True)
    per_input: bool = field(default=False, kw_only=True)  # A new input resets it.
    clears: str = field(default="", kw_only=True)  # In the page, setting it clears this option.
    control: ClassVar[str] = "text"

    @abstractmethod
    def parse(self, text: str) -> Value: ...

    def placeholder(self) -> str:
        """What stands for its value in the command's help."""
        return "TEXT"

    def wanted(self) -> str:
        """The values that it takes, where the placeholder does not tell."""
        return ""

    def describe(self) -> dict[str, object]:
        return {"control": self.control, **vars(self)}

    def refusal(self, text: str, wanted: str) -> InputError:
        return refusal(self.name, text, wanted)


@dataclass(frozen=True)
class Integer(Option[int]):
    low: int
    high: int
    control = "number"

    @classmethod
    def of(cls, argument: Whole, label: str, explained: str, *, per_input: bool = False) -> Self:
        """The control for an argument of the API, which owns its range and its default."""
        name, low, high = argument.name, argument.low, argument.high
        return cls(
            name, label, explained, low, high, default=str(argument.default), per_input=per_input
        )

    def parse(self, text: str) -> int:
        return Whole(self.name, self.low, self.high, self.low).checked(text)

    def placeholder(self) -> str:
        return "N"

    def wanted(self) -> str:
        return say("a whole number from {low} to {high}", low=self.low, high=self.high)


@dataclass(frozen=True)
class SecondRecord(Integer):
    """It may be left blank, which gives 0. The page shows it only beside the first record."""

    beside: str = "record"

    def parse(self, text: str) -> int:
        return super().parse(text) if text else 0


@dataclass(frozen=True)
class Choice(Option[str]):
    choices: tuple[tuple[str, str], ...]  # value, label
    control = "choice"

    def parse(self, text: str) -> str:
        return OneOf(self.name, [value for value, _ in self.choices], self.default).checked(text)

    def placeholder(self) -> str:
        return "{" + ",".join(value for value, _ in self.choices if value) + "}"


@dataclass(frozen=True)
class Switch(Option[bool]):
    default: str = field(default="0", kw_only=True)
    control = "switch"

    def parse(self, text: str) -> bool:
        return switched_on(self.name, text)


@dataclass(frozen=True)
class Phrase(Option[str]):
    def parse(self, text: str) -> str:
        return text


@dataclass(frozen=True)
class Binary(Option[str]):
    def parse(self, text: str) -> str:
        if re.search(r"[^01\s]", text):
            raise self.refusal(text, self.wanted())
        return "".join(text.split())

    def placeholder(self) -> str:
        return "BITS"

    def wanted(self) -> str:
        return say("only 0, 1 and spaces")


@dataclass(frozen=True)
class Share(Option[Fraction]):
    control = "number"

    def parse(self, text: str) -> Fraction:
        return Proportion(self.name, self.default).checked(text)

    def placeholder(self) -> str:
        return "SHARE"

    def wanted(self) -> str:
        return say("a number from 0 to 1, such as 0.2 or 20%")


@dataclass(frozen=True)
class Image(Option[list[list[int]]]):
    """Rows of greys from 0 to 255, in hexadecimal, with a full stop between two rows."""

    high: int = 24  # pixels, on the longer side
    control = "image"

    def parse(self, text: str) -> list[list[int]]:
        rows = text.split(".") if text else []
        row = f"(?:[0-9a-f]{{2}}){{1,{self.high}}}"
        if len(rows) > self.high or not all(
            re.fullmatch(row, one) and len(one) == len(rows[0]) for one in rows
        ):
            raise self.refusal(text, say("a picture by opening its file in the page"))
        return [list(bytes.fromhex(one)) for one in rows]

    def placeholder(self) -> str:
        return "ROWS"

    def wanted(self) -> str:
        return say("two hexadecimal digits for each pixel, and a full stop between rows")


@dataclass(frozen=True)
class MatrixFile(Option[str | bytes]):
    """A table as CSV text, or the bytes of a file that holds one. The lesson reads it."""

    control = "matrix"
    FILE: ClassVar[str] = "base64:"

    def parse(self, text: str) -> str | bytes:
        try:
            return (
                base64.b64decode(text.removeprefix(self.FILE), validate=True)
                if text.startswith(self.FILE)
                else text
            )
        except ValueError:
            raise self.refusal(text, say("a table as CSV, or open its file again")) from None

    def placeholder(self) -> str:
        return "FILE"

    def wanted(self) -> str:
        return say("a CSV file")

    def of_file(self, content: bytes) -> str:
        return self.FILE + base64.b64encode(content or b"\n").decode()


@dataclass(frozen=True)
class TextOrFile(Option[str | bytes]):
    """A text of its own, beside the input. In the page, a file that is dropped comes here."""

    control = "text-or-file"

    def parse(self, text: str) -> str | bytes:
        try:
            return MatrixFile(self.name, self.label, self.help).parse(text)
        except InputError:
            return text


SEED = Integer("seed", say("Seed"), say("fixes the random numbers"), 0, 10**9, default="1")
TOP = Integer.of(
    arguments.TOP, say("Top"), say("list only the first so many results, or all for 0")
)


class Settings:
    """Parsed options. One that cannot be parsed takes its default, and is listed in `problems`.

    The command tells which options a run never read, so read one only where it has an effect.
    """

    def __init__(self, options: Iterable[Option[Any]], given: Mapping[str, str]) -> None:
        self.given = given
        self.problems: list[InputError] = []
        self.used: set[str] = set()
        self._values: dict[str, object] = {}
        for option in options:
            try:
                self._values[option.name] = option.parse(given.get(option.name, option.default))
            except InputError as problem:
                self.problems.append(problem)
                self._values[option.name] = option.parse(option.default)

    def __getitem__(self, option: Option[Value]) -> Value:
        self.used.add(option.name)
        return cast("Value", self._values[option.name])
