"""The options that every lesson has: how its input is read."""

from dataclasses import dataclass

from repetend.api import texts
from repetend.errors import InputError
from repetend.inputs import ENCODINGS, Reading, Text, Unit, rare_encodings
from repetend.inputs.refusals import ImageError
from repetend.messages import say

from .options import Choice, Integer, Option, Settings, Switch


@dataclass(frozen=True)
class Encoding(Choice):
    """Any text codec that Python knows. The menu has the usual ones first."""

    control = "encoding"

    def parse(self, text: str) -> str:
        return texts.codec(text)

    def placeholder(self) -> str:
        return "NAME"

    def describe(self) -> dict[str, object]:
        rare = [(name, name.upper()) for name in rare_encodings()]
        return {**super().describe(), "choices": [*self.choices, *rare]}


@dataclass(frozen=True)
class Record(Option[texts.WhichRecord]):
    def parse(self, text: str) -> texts.WhichRecord:
        return texts.which_record(text)

    def placeholder(self) -> str:
        return "{N,all}"


WORDS = Switch("words", say("Words"), say("make each word a symbol"))
BYTES = Switch("bytes", say("Bytes"), say("make each byte a symbol, untouched"))
FIRST = Integer(
    "first",
    say("First"),
    say("take only this many symbols, or all for 0"),
    0,
    10**9,
    default="0",
    per_input=True,
)
RECORD = Record(
    "record",
    say("Record"),
    say("the record of a sequence file, such as FASTA: its number, or all for extensible motifs"),
    default="1",
    per_input=True,
)
ENCODING = Encoding(
    "encoding",
    say("Encoding"),
    say("a file's encoding, by any name that Python knows, such as windows-1251 or shift_jis"),
    (("", say("Detect it")), *ENCODINGS.items()),
    per_input=True,
)

READING_OPTIONS = (WORDS, BYTES, FIRST, RECORD, ENCODING)


def reading_from(settings: Settings) -> Reading:
    if settings[WORDS] and settings[BYTES]:
        raise InputError(say("The options words and bytes exclude each other. Keep one of them."))
    unit: Unit = "words" if settings[WORDS] else "bytes" if settings[BYTES] else "characters"
    return Reading(unit, settings[FIRST] or None, settings[ENCODING], settings[RECORD])


def picture_text(source: str | bytes, reading: Reading, most_pixels: int) -> Text | None:
    """The picture in a file, unless it holds none, or is to be read as bytes."""
    if isinstance(source, str) or reading.unit == "bytes":
        return None
    # The page starts with typed text, so it does not wait for this.
    from repetend.inputs.pictures import OTHER_FORMAT, picture_in  # noqa: PLC0415
    from repetend.inputs.signatures import is_image  # noqa: PLC0415

    found = picture_in(source, most_pixels)
    if not found and is_image(source):
        raise ImageError(*OTHER_FORMAT)
    if not found:
        return None
    picture, name = found
    note = say(
        "{format}, {width} × {height} pixels",
        format=name,
        width=picture.width,
        height=picture.height,
    )
    unused = [option.name for option in READING_OPTIONS if option is not BYTES]
    return Text("", note=note, unused=unused, picture=picture)
