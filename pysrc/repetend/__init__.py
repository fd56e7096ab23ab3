"""Algorithms that find repetition in a string. `docs/api.md` describes the public names."""

from .api import common, motifs, sequitur
from .errors import InputError

__all__ = ["InputError", "common", "motifs", "sequitur"]
