"""Algorithms that find repetition in a string. `docs/api.md` describes the public names."""

from .api import common, extensible, motifs, sequitur, substitute
from .errors import InputError

__all__ = ["InputError", "common", "extensible", "motifs", "sequitur", "substitute"]
