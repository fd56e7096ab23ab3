"""Every text that a reader sees is a whole message with named places.

`python3 build.py messages` extracts them. docs/translating.md says how they are translated.
"""

import functools
import string
from typing import Protocol, TypeVar, overload

from .frames import Rich

Words = TypeVar("Words")
Plain = str | int | float


class Translation(Protocol):
    """What gettext's translations offer."""

    def gettext(self, message: str, /) -> str: ...

    def ngettext(self, one: str, many: str, n: int, /) -> str: ...


class English:
    def gettext(self, message: str, /) -> str:
        return message

    def ngettext(self, one: str, many: str, n: int, /) -> str:
        return one if n == 1 else many


translation: Translation = English()
"""Set this before a lesson is imported, since that is when its titles are said."""


@overload
def say(message: str, /, **places: Plain) -> str: ...
@overload
def say(message: str, /, **places: Plain | Rich) -> Rich: ...
def say(message: str, /, **places: Plain | Rich) -> Rich:
    """A place is `{name}`, or `{name:.2f}` for a float. Whole numbers get separators."""
    return _filled(translation.gettext(message), places)


@overload
def say_n(one: str, many: str, n: int, /, **places: Plain) -> str: ...
@overload
def say_n(one: str, many: str, n: int, /, **places: Plain | Rich) -> Rich: ...
def say_n(one: str, many: str, n: int, /, **places: Plain | Rich) -> Rich:
    """The form that suits the number n, which is also the place `{n}`."""
    return _filled(translation.ngettext(one, many, n), {"n": n, **places})


@overload
def passage(*sentences: str) -> str: ...
@overload
def passage(*sentences: Rich) -> Rich: ...
def passage(*sentences: Rich) -> Rich:
    """Whole sentences, one after another. An empty one is left out."""
    return _joined([part for sentence in sentences if sentence for part in (" ", sentence)][1:])


def translated(words: str) -> str:
    """For a line of pseudocode, which is extracted from its comment and has no places."""
    return translation.gettext(words)


def verbatim(text: Words) -> Words:
    """Marks words that are never translated: an input, a piece of code or a proper name."""
    return text


def _filled(message: str, places: dict[str, Plain | Rich]) -> Rich:
    parts: list[Rich] = []
    for words, name, form in _parsed(message):
        parts.append(words)
        if name:
            value = places[name]
            parts.append(_number(value, form) if isinstance(value, int | float) else value)
    return _joined(parts)


def _number(value: float, form: str) -> str:
    written = format(value, form or ",")
    return "−" + written[1:] if written.startswith("-") else written


def _joined(parts: list[Rich]) -> Rich:
    words = [part for part in parts if isinstance(part, str)]
    return "".join(words) if len(words) == len(parts) else [part for part in parts if part]


@functools.cache
def _parsed(message: str) -> list[tuple[str, str | None, str]]:
    return [(words, name, form or "") for words, name, form, _ in string.Formatter().parse(message)]
