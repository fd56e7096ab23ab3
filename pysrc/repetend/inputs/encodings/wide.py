"""UTF-16 and UTF-32 that have no byte-order mark."""

import codecs
import re

from .alphabets import is_everyday_cjk

SAMPLE = 4096
CONTROL = re.compile(rb"[\0-\x08\x0e-\x1a\x1c-\x1f]")
WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
PLAIN = re.compile(
    "[\t\n\r -~\xa0-\xff\u2010-\u2026\u3000-\u303f\uff01-\uff9f\U0001f000-\U0001faff]"
)
ALPHABETIC = re.compile("[\u0100-\u17ff\u1e00-\u1fff]")
ENOUGH_LETTERS = 8


def alphabetic_utf16(data: bytes) -> list[str]:
    """In UTF-16, every second byte of a European or Middle Eastern script is small."""
    halves = (data[start:SAMPLE:2] for start in (1, 0))
    small = [len(re.findall(rb"[\0-\x08]", half)) / max(1, len(half)) for half in halves]
    return ["utf-16-le"] * (small[0] > 0.5 > small[1]) + ["utf-16-be"] * (small[1] > 0.5 > small[0])


def wide_encodings(data: bytes, *, sure: bool = False) -> list[str]:
    """Those in which nearly all of the data is everyday characters, the best first.

    Any two letters of ASCII also make a Chinese character. So to be sure takes either control
    bytes, which other text lacks, or many different characters in what cannot be UTF-8.
    """
    sample = data[:SAMPLE]
    controls = len(CONTROL.findall(sample))
    may_be_utf8 = _decoded(sample, "utf-8") is not None
    if may_be_utf8 and not controls:
        return []
    shares = {}
    for name in WIDE:
        text = _decoded(sample, name) or ""
        letters = set(text if "32" in name else PLAIN.sub("", text))
        # A stray NUL in a table of tabs and digits must not turn it into Devanagari.
        is_alphabetic = controls > len(text) / 10
        everyday = [
            char
            for char in letters
            if is_everyday_cjk(char)
            or PLAIN.match(char)
            or (is_alphabetic and ALPHABETIC.match(char))
        ]
        enough = 3 if controls > 1 and not may_be_utf8 else ENOUGH_LETTERS
        least = enough if sure and "32" not in name else 1
        if len(everyday) >= max(least, 0.85 * len(letters)) and len(data) % 2 == 0:
            shares[name] = len(everyday) / len(letters)
    found = sorted(shares, key=lambda name: ("32" not in name, -shares[name]))
    is_torn = "utf-16-le" in shares and "utf-16-be" in shares and "32" not in found[0]
    return [] if sure and is_torn else found


def _decoded(sample: bytes, encoding: str) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample)
    except UnicodeDecodeError:
        return None
