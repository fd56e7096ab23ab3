"""From bytes to characters."""

from .decoding import decode, without_surrogates
from .names import ENCODINGS, encoding_named, label_of, rare_encodings

__all__ = [
    "ENCODINGS",
    "decode",
    "encoding_named",
    "label_of",
    "rare_encodings",
    "without_surrogates",
]
