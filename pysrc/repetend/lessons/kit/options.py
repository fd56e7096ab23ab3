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
from typing import Any, ClassVar, Generic, TypeVar, cast

from ...errors import InputError
from ...inputs.numbers import exact_number

Value = TypeVar("Value")


@dataclass(frozen=True)
class Option(ABC, Generic[Value]):
    name: str  # in links, and after -- on the command line
    label: str
    help: str
    default: str = field(default="", kw_only=True)
    per_input: bool = field(default=False, kw_only=True)  # A new input resets it.
    control: ClassVar[str] = "text"

    @abstractmethod
    def parse(self, text: str) -> Value: ...

    def describe(self) -> dict[str, object]:
        return {"control": self.control, **vars(self)}

    def refusal(self, text: str, wanted: str) -> InputError:
        shown = text if len(text) <= 30 else text[:30] + "…"
        return InputError(f"The option {self.name} cannot be {shown!r}. Give {wanted}.")


@dataclass(frozen=True)
class Integer(Option[int]):
    low: int
    high: int
    control = "number"

    def parse(self, text: str) -> int:
        digits = re.sub(r"[ ,_](?=\d{3}(?!\d))", "", text.strip())
        if re.fullmatch(r"[-+]?\d{1,20}", digits) and self.low <= int(digits) <= self.high:
            return int(digits)
        raise self.refusal(text, f"a whole number from {self.low:,} to {self.high:,}")


@dataclass(frozen=True)
class Choice(Option[str]):
    choices: tuple[tuple[str, str], ...]  # value, label
    control = "choice"

    def parse(self, text: str) -> str:
        values = [value for value, _ in self.choices]
        if text not in values:
            raise self.refusal(text, "one of: " + ", ".join(filter(None, values)))
        return text


@dataclass(frozen=True)
class Switch(Option[bool]):
    default: str = field(default="0", kw_only=True)
    control = "switch"

    def parse(self, text: str) -> bool:
        if text.lower() not in ("0", "1", "true", "false"):
            raise self.refusal(text, "1 for on or 0 for off")
        return text.lower() in ("1", "true")


@dataclass(frozen=True)
class Phrase(Option[str]):
    def parse(self, text: str) -> str:
        return text


@dataclass(frozen=True)
class Binary(Option[str]):
    def parse(self, text: str) -> str:
        if re.search(r"[^01\s]", text):
            raise self.refusal(text, "only 0, 1 and spaces")
        return "".join(text.split())


@dataclass(frozen=True)
class Share(Option[Fraction]):
    control = "number"

    def parse(self, text: str) -> Fraction:
        value = exact_number(text)
        if value is None or not 0 <= value <= 1:
            raise self.refusal(text, "a number from 0 to 1, such as 0.2 or 20%")
        return value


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
            raise self.refusal(text, "a picture by opening its file in the page")
        return [list(bytes.fromhex(one)) for one in rows]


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
            raise self.refusal(text, "a table as CSV, or open its file again") from None

    def of_file(self, content: bytes) -> str:
        return self.FILE + base64.b64encode(content or b"\n").decode()


SEED = Integer("seed", "Seed", "fixes the random numbers", 0, 10**9, default="1")


class Settings:
    """Parsed options. One that cannot be parsed takes its default, and is listed in `problems`."""

    def __init__(self, options: Iterable[Option[Any]], given: Mapping[str, str]) -> None:
        self.given = given
        self.problems: list[InputError] = []
        self._values: dict[str, object] = {}
        for option in options:
            try:
                self._values[option.name] = option.parse(given.get(option.name, option.default))
            except InputError as problem:
                self.problems.append(problem)
                self._values[option.name] = option.parse(option.default)

    def __getitem__(self, option: Option[Value]) -> Value:
        return cast("Value", self._values[option.name])
