"""Bytes or typed text in, symbols out. The page, the command line and the API share this."""

from .encodings import ENCODINGS, encoding_named, rare_encodings
from .reader import Reading, Text, Unit, read
from .sizes import TooLongError
from .unpacking import BYTES_TO_FETCH

__all__ = [
    "BYTES_TO_FETCH",
    "ENCODINGS",
    "Reading",
    "Text",
    "TooLongError",
    "Unit",
    "encoding_named",
    "rare_encodings",
    "read",
]
