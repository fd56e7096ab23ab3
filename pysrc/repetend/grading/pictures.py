"""A failing input, drawn for the page."""

import contextlib
import json
from dataclasses import replace
from typing import NoReturn

from repetend.frames import to_json

from .verdict import Failure

MOST_CHARACTERS = 60_000


def pictures_of(failure: Failure | None) -> object:
    """Panels, as JSON's values. A result that cannot be drawn is left to the verdict's words."""
    if failure is None:
        return []
    task, arguments, results = failure
    for drawn in (results, replace(results, actual=None)):
        with contextlib.suppress(Exception):  # A student's result can be anything at all.
            written = to_json(task.draw(drawn, *arguments))
            if len(written) <= MOST_CHARACTERS:
                return json.loads(written, parse_constant=_refuse)
    return []


def _refuse(constant: str) -> NoReturn:
    """A browser cannot parse NaN or Infinity."""
    raise ValueError(constant)
