"""A square table of numbers, with a symbol for each row and column, as a spreadsheet saves it."""

import csv
import io
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from repetend.errors import InputError

from .content import content_of, without_options
from .numbers import exact_number

MOST_SYMBOLS = 64
MOST_CHARACTERS = 200_000
MOST_TITLE_ROWS = 10


@dataclass(frozen=True)
class Matrix:
    symbols: tuple[str, ...]
    rows: tuple[tuple[Fraction, ...], ...]  # in the order of the columns


def read_matrix(source: str | bytes, name: str) -> Matrix:
    with without_options(f"{name} table", "CSV"):
        content = content_of(source)
        matrix = _matrix(content.text, name)
        if content.doubt and not "".join(matrix.symbols).isascii():
            raise content.doubt
    return matrix


def _matrix(text: str, name: str) -> Matrix:
    text = unicodedata.normalize("NFC", text[: MOST_CHARACTERS + 1])
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"The {name} table is past the limit of {MOST_SYMBOLS} symbols.")
    readings = [reading for separator in "\t;,| " for reading in _readings(text, separator, name)]
    if not readings:
        raise InputError(
            f"The {name} table has no header. Put the symbols in its first row, "
            "and start each further row with one of them."
        )
    # The best reading is the one in which most rows start with a symbol of the header.
    symbols, rows = max(
        readings,
        key=lambda found: (
            sum(row[0] in found[0] and len(row) == len(found[0]) + 1 for row in found[1]),
            len(found[1]),
        ),
    )
    _check_labels(symbols, [row[0] for row in rows], name)
    numbers = {row[0]: _numbers(row, len(symbols), name) for row in rows}
    return Matrix(tuple(symbols), tuple(numbers[symbol] for symbol in symbols))


def _readings(text: str, separator: str, name: str) -> Iterator[tuple[list[str], list[list[str]]]]:
    """Each row that may be the header, with the rows under it."""
    try:
        raw = list(
            csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator == " ")
        )
    except csv.Error as error:
        raise InputError(f"The {name} table cannot be read: {error}. Save it as CSV.") from None
    rows = [cells for row in raw if len(cells := _trimmed(row)) > 1]
    margin = min((next(at for at, cell in enumerate(row) if cell) for row in rows), default=0)
    rows = [row[margin:] for row in rows]
    for at, header in enumerate(rows[:-1][:MOST_TITLE_ROWS]):
        has_corner = len(header) != len(rows[at + 1]) - 1 or not header[0]
        yield header[has_corner:], rows[at + 1 :]


def _trimmed(row: list[str]) -> list[str]:
    cells = [cell.strip().replace("␣", " ") or cell[:1] for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells if any(map(str.strip, cells)) else []


def _check_labels(symbols: list[str], labels: list[str], name: str) -> None:
    if len(symbols) > MOST_SYMBOLS:
        raise InputError(f"The {name} table is past the limit of {MOST_SYMBOLS} symbols.")
    for symbol in (*symbols, *labels):
        for count, part in ((labels.count(symbol), "row"), (symbols.count(symbol), "column")):
            if count != 1:
                raise InputError(
                    f"The {name} table has {count or 'no'} {part}{'s' * (count > 1)} for "
                    f"{symbol[:20]!r}. Give each symbol one row and one column."
                )


def _numbers(row: list[str], size: int, name: str) -> tuple[Fraction, ...]:
    where = f"Row {row[0][:20]!r} of the {name} table"
    if len(row) != size + 1:
        raise InputError(f"{where} has {len(row) - 1} entries. Give {size}, one for each column.")
    numbers = []
    for cell in row[1:]:
        number = exact_number(cell)
        if number is None or number < 0:
            fault = "not a number" if number is None else "negative"
            raise InputError(f"{where} holds {cell[:20]!r}, which is {fault}. Give 0 or more.")
        numbers.append(number)
    return tuple(numbers)
