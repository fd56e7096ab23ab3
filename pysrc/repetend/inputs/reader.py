"""The one path from a source to its symbols."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from .characters import characters

Unit = Literal["characters", "words", "bytes"]


@dataclass(frozen=True)
class Reading:
    """How the reader wants a source to be read."""

    unit: Unit = "characters"
    first: int | None = None


@dataclass(frozen=True)
class Text:
    symbols: Sequence[str]
    unit: Unit = "characters"
    note: str = ""  # what was done to a file


class TooLongError(InputError):
    def __init__(self, limit: int, unit: str) -> None:
        super().__init__(f"The input is longer than the limit of {limit:,} {unit}.")
        self.limit = limit


def read(source: str | bytes, reading: Reading, limit: int) -> Text:
    """The symbols of typed text (a str) or of a file's content (bytes)."""
    symbols = _symbols(source, reading.unit)[: reading.first]
    if len(symbols) > limit:
        raise TooLongError(limit, reading.unit)
    note = f"{len(symbols):,} {reading.unit}" if isinstance(source, bytes) else ""
    return Text(symbols, reading.unit, note)


def _symbols(source: str | bytes, unit: Unit) -> Sequence[str]:
    if unit == "bytes":
        data = source.encode(errors="surrogatepass") if isinstance(source, str) else source
        return data.decode("latin-1")
    text = source if isinstance(source, str) else _decode(source)
    text = unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
    if isinstance(source, bytes):
        text = text.removesuffix("\n")
    return tuple(text.split()) if unit == "words" else characters(text)


def _decode(data: bytes) -> str:
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise InputError(
            f"Byte {error.start} of the file is not UTF-8. Save it as UTF-8, or read it as bytes."
        ) from None
