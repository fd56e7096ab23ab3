"""From bytes to characters. `decoding` does that, and is imported when a file is opened."""

from .names import ENCODINGS, encoding_named, label_of, rare_encodings

__all__ = ["ENCODINGS", "encoding_named", "label_of", "rare_encodings"]
