"""`{{ expression }}` in an article, computed from the lesson's figures.py and the public API."""

import importlib
import importlib.util
import re
from html import escape
from typing import Any

import repetend
from repetend.frames import Cell, Rich, to_json

PLACE = re.compile(r"\{\{ (.+?)(?::([,+]*\.?\d*[dfg%]))? \}\}")


def names_for(lesson: str) -> dict[str, Any]:
    module = f"repetend.lessons.{lesson}.figures"
    own = vars(importlib.import_module(module)) if importlib.util.find_spec(module) else {}
    return {"repetend": repetend, **own}


def filled(markdown: str, names: dict[str, Any]) -> str:
    """An article is our own source, so its expressions are trusted as code is."""
    return PLACE.sub(lambda place: _written(eval(place[1], names), place[2]), markdown)


def drawn(text: Rich) -> str:
    """The page draws this element as it draws any sentence."""
    parts = "".join(char if char.isalnum() else f"&#{ord(char)};" for char in to_json(text))
    return f'<rich-text data-parts="{parts}"></rich-text>'


def lighting(name: str) -> str:
    return f'<span data-lights="{escape(name)}">{drawn(Cell(name, "pattern"))}</span>'


def _written(value: Any, form: str | None) -> str:
    if isinstance(value, float) and not form:
        raise ValueError(f"Say how to round {value}, as in {{{{ x:.2f }}}}.")
    if isinstance(value, int | float):
        return format(value, form or ",").replace("-", "−")
    return value if isinstance(value, str) else drawn(value)
