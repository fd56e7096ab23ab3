"""The options that every lesson has: how its input is read."""

from ...errors import InputError
from ...inputs import ENCODINGS, Reading, Unit
from .options import Choice, Integer, Settings, Switch

WORDS = Switch("words", "Words", "make each word a symbol")
BYTES = Switch("bytes", "Bytes", "make each byte a symbol, untouched")
FIRST = Integer(
    "first",
    "First",
    "take only this many symbols (0 for all)",
    0,
    10**9,
    default="0",
    per_input=True,
)
RECORD = Integer(
    "record",
    "Record",
    "the record of a FASTA or GenBank file",
    1,
    10**9,
    default="1",
    per_input=True,
)
ENCODING = Choice(
    "encoding",
    "Encoding",
    "a file's encoding: " + ", ".join(ENCODINGS),
    (("", "Detect it"), *ENCODINGS.items()),
    per_input=True,
)

READING_OPTIONS = (WORDS, BYTES, FIRST, RECORD, ENCODING)


def reading_from(settings: Settings) -> Reading:
    if settings[WORDS] and settings[BYTES]:
        raise InputError("The options words and bytes exclude each other. Keep one of them.")
    unit: Unit = "words" if settings[WORDS] else "bytes" if settings[BYTES] else "characters"
    return Reading(unit, settings[FIRST] or None, settings[ENCODING], settings[RECORD])
