"""The options that every lesson has: how its input is read."""

from dataclasses import dataclass

from ...errors import InputError
from ...inputs import ENCODINGS, Reading, Unit, encoding_named, rare_encodings
from .options import Choice, Integer, Settings, Switch


@dataclass(frozen=True)
class Encoding(Choice):
    """Any text codec that Python knows. The menu has the usual ones first."""

    control = "encoding"

    def parse(self, text: str) -> str:
        name = encoding_named(text) if text else ""
        if name is None:
            raise self.refusal(text, "a text encoding, such as utf-8, windows-1251 or shift_jis")
        return name

    def describe(self) -> dict[str, object]:
        rare = [(name, name.upper()) for name in rare_encodings()]
        return {**super().describe(), "choices": [*self.choices, *rare]}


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
    "the record of a sequence file, such as FASTA",
    1,
    10**9,
    default="1",
    per_input=True,
)
ENCODING = Encoding(
    "encoding",
    "Encoding",
    "a file's encoding, by any name that Python knows, such as windows-1251 or shift_jis",
    (("", "Detect it"), *ENCODINGS.items()),
    per_input=True,
)

READING_OPTIONS = (WORDS, BYTES, FIRST, RECORD, ENCODING)


def reading_from(settings: Settings) -> Reading:
    if settings[WORDS] and settings[BYTES]:
        raise InputError("The options words and bytes exclude each other. Keep one of them.")
    unit: Unit = "words" if settings[WORDS] else "bytes" if settings[BYTES] else "characters"
    return Reading(unit, settings[FIRST] or None, settings[ENCODING], settings[RECORD])
