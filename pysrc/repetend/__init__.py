"""Algorithms that find repetition in a string. `docs/api.md` describes the public names."""

from .api import (
    check,
    common,
    compare,
    denoise,
    extensible,
    motifs,
    pointers,
    read,
    sequitur,
    substitute,
)
from .errors import InputError

__all__ = [
    "InputError",
    "check",
    "common",
    "compare",
    "denoise",
    "extensible",
    "motifs",
    "pointers",
    "read",
    "sequitur",
    "substitute",
]
