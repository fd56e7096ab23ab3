"""From bytes to characters."""

import codecs
import re

from ..errors import InputError

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "windows-1252": "Windows-1252",
    "windows-1250": "Windows-1250",
    "windows-1251": "Windows-1251",
    "iso-8859-1": "ISO-8859-1",
    "mac-roman": "Mac Roman",
}
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
SAMPLE = 4096


def decode(data: bytes, chosen: str = "", *, whole: bool = True) -> tuple[str, str, bool]:
    """The text, the name of its encoding, and whether that was a guess."""
    known = chosen or next((name for mark, name in MARKS if data.startswith(mark)), "")
    for name in [known] if known else _guesses(data):
        try:
            text = codecs.getincrementaldecoder(name)().decode(data, final=whole)
        except UnicodeDecodeError as error:
            failed_at = error.start
        else:
            if known or not _looks_binary(text[:SAMPLE]):
                label = ENCODINGS.get(name, name.upper())
                return text.removeprefix("\ufeff"), label, not known and name != "utf-8"
    if known:
        raise InputError(
            f"Byte {failed_at:,} of the file is not valid {known.upper()}. "
            "Choose another encoding, or read it as bytes."
        )
    raise InputError("The file is not text in an encoding we know. Name one, or read it as bytes.")


def _guesses(data: bytes) -> list[str]:
    """In UTF-16, every second byte of an alphabetic script is small."""
    halves = (data[start:SAMPLE:2] for start in (1, 0))
    small = [len(re.findall(rb"[\0-\x08]", half)) / max(1, len(half)) for half in halves]
    wide = ["utf-16-le"] * (small[0] > 0.5 > small[1]) + ["utf-16-be"] * (small[1] > 0.5 > small[0])
    return [*wide, "utf-8", "windows-1252"]


def _looks_binary(text: str) -> bool:
    return "\0" in text and len(re.findall(r"[\0-\x08\x0e-\x1a]", text)) > 2 + len(text) / 20
