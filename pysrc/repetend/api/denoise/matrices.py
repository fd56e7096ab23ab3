"""A channel or a loss, from nested dictionaries."""

import unicodedata
from collections.abc import Callable, Mapping
from fractions import Fraction
from numbers import Integral, Number

from repetend.errors import InputError
from repetend.inputs import Text
from repetend.inputs.numbers import exact_number
from repetend.inputs.tables import MOST_SYMBOLS, Matrix
from repetend.messages import say

Table = Mapping[str, Mapping[str, float | Fraction]]
"""A row for each symbol sent, and in it a number for each symbol received or answered."""

LARGEST = 10**30


def matrix_of(table: object, name: str, text: Text) -> Matrix | None:
    """An entry that is left out is 0."""
    if table is None:
        return None
    if not isinstance(table, Mapping):
        raise InputError(
            say(
                "The {name} cannot be of type {kind}. Give a dict with a row for each symbol "
                "sent, as in {example}.",
                name=name,
                kind=type(table).__name__,
                example="{'0': {'0': 1}, '1': {'0': 0.2, '1': 0.8}}",
            )
        )
    if not 0 < len(table) <= MOST_SYMBOLS:
        raise InputError(
            say(
                "The {name} has {rows} rows. Give one for each symbol, from 1 to {most}.",
                name=name,
                rows=len(table),
                most=MOST_SYMBOLS,
            )
        )
    in_text = set(text.symbols).__contains__
    rows = {
        sent: _row(row, name, sent, in_text) for sent, row in _keyed(table, name, in_text).items()
    }
    for symbol in (symbol for row in rows.values() for symbol in row if symbol not in rows):
        raise InputError(
            say(
                "The {name} has no row for {symbol}. Give each symbol one row.",
                name=name,
                symbol=repr(symbol[:20]),
            )
        )
    entries = (tuple(row.get(symbol, Fraction(0)) for symbol in rows) for row in rows.values())
    return Matrix(tuple(rows), tuple(entries))


def _keyed(
    table: Mapping[object, object], name: str, in_text: Callable[[str], bool]
) -> dict[str, object]:
    """A whole number stands for its digits. A key is spelled as a text that is read would be."""
    keyed: dict[str, object] = {}
    for key, value in table.items():
        if not (isinstance(key, str) or (isinstance(key, Integral) and abs(int(key)) < LARGEST)):
            raise InputError(
                say(
                    "Symbols are strings, but the {name} has a key of type {kind}.",
                    name=name,
                    kind=type(key).__name__,
                )
            )
        symbol = str(key)
        if not in_text(symbol):
            symbol = unicodedata.normalize("NFC", symbol).replace("␣", " ")
        if symbol in keyed:
            raise InputError(
                say(
                    "The {name} has two keys for {symbol}. Give each symbol one.",
                    name=name,
                    symbol=repr(symbol[:20]),
                )
            )
        keyed[symbol] = value
    return keyed


def _row(row: object, name: str, sent: str, in_text: Callable[[str], bool]) -> dict[str, Fraction]:
    if not isinstance(row, Mapping):
        raise InputError(
            say(
                "Row {row} of the {name} cannot be of type {kind}. Give a dict from symbols to "
                "numbers.",
                row=repr(sent[:20]),
                name=name,
                kind=type(row).__name__,
            )
        )
    numbers = {}
    for symbol, value in _keyed(row, name, in_text).items():
        number, places = _number(value), (repr(sent[:20]), repr(symbol[:20]))
        if number is None:
            raise InputError(
                say(
                    "In row {row} of the {name}, the entry for {column} is not a number that can "
                    "be used. Give one such as 0.2, 1/5 or 20%.",
                    row=places[0],
                    name=name,
                    column=places[1],
                )
            )
        if number < 0:
            raise InputError(
                say(
                    "In row {row} of the {name}, the entry for {column} is negative. Give 0 or "
                    "more.",
                    row=places[0],
                    name=name,
                    column=places[1],
                )
            )
        numbers[symbol] = number
    return numbers


def _number(value: object) -> Fraction | None:
    """A float is taken as its decimal digits, so that 0.1 is exactly a tenth."""
    if isinstance(value, int | Fraction) and not isinstance(value, bool):
        return Fraction(value) if -LARGEST < value < LARGEST else None
    return exact_number(str(value)) if isinstance(value, str | Number) else None
