"""`repetend.show`: the player in a notebook's cell."""

from __future__ import annotations

from collections.abc import Mapping
from importlib.util import find_spec
from typing import TYPE_CHECKING

from repetend.algorithms.picture import Picture
from repetend.api.texts import Symbols
from repetend.messages import say
from repetend.playback.given import given_in_python

from .script import read_script

if TYPE_CHECKING:
    from .widget import Player


def show(
    lesson: str,
    text: Symbols | Picture | Mapping[str, Symbols] | None = None,
    *,
    chapter: str | None = None,
    step: int | str = 0,
    data: str | None = None,
    **options: object,
) -> Player:
    """The player, at a step of a chapter. With no text, it plays the chapter's first example."""
    if not find_spec("anywidget"):
        raise ModuleNotFoundError(
            say(
                "The player in a notebook needs the extra “notebook”. Install Repetend with it, as "
                "in: pip install 'repetend[notebook]'. Then restart Jupyter."
            ),
            name="anywidget",
        )
    from .widget import Player  # noqa: PLC0415 - only this needs the extra

    return Player(given_in_python(lesson, text, chapter, data, options), step, read_script())
