"""A square table of numbers, with a symbol for each row and column, as a spreadsheet saves it."""

import csv
import io
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from repetend.errors import InputError
from repetend.messages import passage, say, say_n

from .content import content_of, without_options
from .numbers import ambiguous_among, exact_number

MOST_SYMBOLS = 64
MOST_CHARACTERS = 200_000
MOST_TITLE_ROWS = 10


@dataclass(frozen=True)
class Matrix:
    symbols: tuple[str, ...]
    rows: tuple[tuple[Fraction, ...], ...]  # in the order of the columns


def read_matrix(source: str | bytes, name: str) -> Matrix:
    failure = say("The {name} table cannot be read.", name=name)
    with without_options(failure, say("Save it as CSV in UTF-8.")):
        content = content_of(source)
        matrix = _matrix(content.text, name)
        if content.doubt and not "".join(matrix.symbols).isascii():
            raise content.doubt
    return matrix


def _matrix(text: str, name: str) -> Matrix:
    text = unicodedata.normalize("NFC", text[: MOST_CHARACTERS + 1])
    if len(text) > MOST_CHARACTERS:
        raise _too_large(name)
    readings = [reading for separator in "\t;,| " for reading in _readings(text, separator, name)]
    if not readings:
        raise InputError(
            say(
                "The {name} table has no header. Put the symbols in its first row, and start each "
                "further row with one of them.",
                name=name,
            )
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
    cells = [cell for row in rows for cell in row[1:]]
    if cell := ambiguous_among(cells, commas_are_usual=";" in text):
        raise InputError(
            say(
                "The {name} table holds {cell}, which may be {whole} or {part}. Write it as one "
                "of these.",
                name=name,
                cell=repr(cell),
                whole=cell[:-4] + cell[-3:],
                part=cell.rstrip("0").rstrip(".,") if cell.endswith("0") else f"{cell}0",
            )
        )
    return Matrix(tuple(symbols), tuple(numbers[symbol] for symbol in symbols))


def _readings(text: str, separator: str, name: str) -> Iterator[tuple[list[str], list[list[str]]]]:
    """Each row that may be the header, with the rows under it."""
    try:
        raw = list(
            csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator == " ")
        )
    except csv.Error as error:
        raise InputError(
            say(
                "The {name} table cannot be read: {error}. Save it as CSV.",
                name=name,
                error=str(error),
            )
        ) from None
    rows = [cells for row in raw if len(cells := _trimmed(row)) > 1]
    margin = min((next(at for at, cell in enumerate(row) if cell) for row in rows), default=0)
    rows = [row[margin:] for row in rows]
    for at, header in enumerate(rows[:-1][:MOST_TITLE_ROWS]):
        has_corner = len(header) != len(rows[at + 1]) - 1 or not header[0]
        yield _without_remarks(header[has_corner:], rows[at + 1 :])


def _without_remarks(
    symbols: list[str], rows: list[list[str]]
) -> tuple[list[str], list[list[str]]]:
    """Leave out each column that has no number in it, and whose heading names no symbol."""
    if len(symbols) > 2 * MOST_SYMBOLS:
        return symbols, rows
    labels = {row[0] for row in rows}
    idle = {
        at
        for at, heading in enumerate(symbols, 1)
        if len(heading) != 1
        and heading not in labels
        and all(exact_number(row[at]) is None for row in rows[:MOST_SYMBOLS] if at < len(row))
    }
    return (
        (
            [symbol for at, symbol in enumerate(symbols, 1) if at not in idle],
            [[cell for at, cell in enumerate(row) if at not in idle] for row in rows],
        )
        if 0 < len(idle) < len(symbols)
        else (symbols, rows)
    )


def _trimmed(row: list[str]) -> list[str]:
    cells = [cell.strip().replace("␣", " ") or cell[:1] for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells if any(map(str.strip, cells)) else []


def _check_labels(symbols: list[str], labels: list[str], name: str) -> None:
    if len(symbols) > MOST_SYMBOLS:
        raise _too_large(name)
    for symbol in (*symbols, *labels):
        rows, columns = labels.count(symbol), symbols.count(symbol)
        if (rows, columns) != (1, 1):
            cause = _miscount(name, repr(symbol[:20]), rows, columns)
            raise InputError(passage(cause, say("Give each symbol one row and one column.")))


def _miscount(name: str, symbol: str, rows: int, columns: int) -> str:
    if rows == 0:
        return say("The {name} table has no row for {symbol}.", name=name, symbol=symbol)
    if rows > 1:
        return say_n(
            "The {name} table has {n} row for {symbol}.",
            "The {name} table has {n} rows for {symbol}.",
            rows,
            name=name,
            symbol=symbol,
        )
    if columns == 0:
        return say("The {name} table has no column for {symbol}.", name=name, symbol=symbol)
    return say_n(
        "The {name} table has {n} column for {symbol}.",
        "The {name} table has {n} columns for {symbol}.",
        columns,
        name=name,
        symbol=symbol,
    )


def _too_large(name: str) -> InputError:
    return InputError(
        say_n(
            "The {name} table is past the limit of {n} symbol.",
            "The {name} table is past the limit of {n} symbols.",
            MOST_SYMBOLS,
            name=name,
        )
    )


def _numbers(row: list[str], size: int, name: str) -> tuple[Fraction, ...]:
    label = repr(row[0][:20])
    if len(row) != size + 1:
        raise InputError(
            say_n(
                "Row {label} of the {name} table has {n} entry. Give {size}, one for each column.",
                "Row {label} of the {name} table has {n} entries. Give {size}, one for each "
                "column.",
                len(row) - 1,
                label=label,
                name=name,
                size=size,
            )
        )
    return tuple(_number(cell, label, name) for cell in row[1:])


def _number(cell: str, label: str, name: str) -> Fraction:
    number, shown = exact_number(cell), repr(cell[:20])
    if number is None:
        raise InputError(
            say(
                "Row {label} of the {name} table holds {cell}, which is not a number. Give 0 or "
                "more.",
                label=label,
                name=name,
                cell=shown,
            )
        )
    if number < 0:
        raise InputError(
            say(
                "Row {label} of the {name} table holds {cell}, which is negative. Give 0 or more.",
                label=label,
                name=name,
                cell=shown,
            )
        )
    return number
