"""Algorithms that find repetition in a string. `docs/api.md` describes the public names."""

import importlib
from typing import TYPE_CHECKING

from .errors import InputError

if TYPE_CHECKING:
    from .api.cluster import cluster
    from .api.common import common
    from .api.compare import compare
    from .api.denoise import denoise
    from .api.extensible import extensible
    from .api.motifs import motifs
    from .api.pictures import read_picture
    from .api.pointers import pointers
    from .api.sequitur import sequitur
    from .api.substitute import substitute
    from .api.texts import read
    from .grading.api import check
    from .notebook import show
    from .playback.steps import steps

__version__ = "0.1.0"  # pyproject.toml reads it from here.
__all__ = [
    "InputError",
    "check",
    "cluster",
    "common",
    "compare",
    "denoise",
    "extensible",
    "motifs",
    "pointers",
    "read",
    "read_picture",
    "sequitur",
    "show",
    "steps",
    "substitute",
]
_HOMES = {
    "read": ".api.texts",
    "read_picture": ".api.pictures",
    "check": ".grading.api",
    "show": ".notebook",
    "steps": ".playback.steps",
}


def __getattr__(name: str) -> object:
    """A function is imported when it is first used, so that the page loads only one lesson."""
    if name not in __all__:
        raise AttributeError(name)
    function = getattr(importlib.import_module(_HOMES.get(name, f".api.{name}"), __name__), name)
    globals()[name] = function
    return function


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
