"""Decode a file as it is told, as it is marked, or as it looks."""

import codecs
import re
import warnings
from dataclasses import dataclass
from functools import reduce

from repetend.messages import passage, say

from ..characters import without_surrogates
from ..refusals import NotTextError
from .alphabets import is_everyday_cjk
from .legacy import WESTERN, likely_encodings
from .names import encoding_named, label_of
from .wide import alphabetic_utf16, wide_encodings

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
SAMPLE = 4096
ISO_2022 = ("iso-2022-jp", "iso-2022-kr", "iso2022_jp_ext", "iso2022_jp_2", "iso2022_jp_2004")
ISO_2022_ESCAPE = re.compile(rb"\x1b(\$[@AB]|\$[()*][A-Q]|\(I)")
HZ_RUN = re.compile(rb"~\{(?:[!-w][!-~])++~\}")
DECLARATION = re.compile(  # as Python, XML and HTML write it
    rb"(?:\A(?:.*\n)?[ \t]*#.*?coding[:=][ \t]*|\A<\?xml[^>]*encoding=|<meta[^>]*charset=)"
    rb"[\"']?([-\w.]+)",
    re.IGNORECASE,
)
LONGEST_DOMAIN_TEXT = 10_000  # The codecs for domain names take quadratic time.
UNKNOWN = say("The file is not text in an encoding we know.")
NAME_IT = say("Name its encoding, or read it as bytes.")


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    is_guess: bool = False
    doubt: NotTextError | None = None  # If there is one, only the ASCII in the text is right.


def decode(data: bytes, chosen: str = "", *, whole: bool = True) -> Decoded:
    marked = next((name for mark, name in MARKS if data.startswith(mark)), "")
    if chosen in ("utf-16", "utf-32"):
        orders = [marked, *alphabetic_utf16(data), *wide_encodings(data), f"{chosen}-le"]
        chosen = next(name for name in orders if name.startswith(chosen))
    if known := chosen or marked:
        return Decoded(_decoded(data, known, whole), known)
    for name in _unicode_guesses(data):
        text = _attempt(data, name, whole)
        if text is not None and not ("\0" in text[:SAMPLE] and _is_full_of_controls(text)):
            return Decoded(text, name, name != "utf-8")
    return _legacy(data, whole)


def _unicode_guesses(data: bytes) -> list[str]:
    if _is_iso_2022(data):
        return list(ISO_2022)
    if _is_hz(data):
        return ["hz", "utf-8"]
    return [*alphabetic_utf16(data), *wide_encodings(data, sure=True), "utf-8"]


def _is_iso_2022(data: bytes) -> bool:
    has_escape = b"\x1b" in data and ISO_2022_ESCAPE.search(data) is not None
    return has_escape and data.isascii() and b"\0" not in data


def _is_hz(data: bytes) -> bool:
    """HZ writes Chinese in ASCII, between ~{ and ~}."""
    if b"~" not in data or not data.isascii():
        return False
    chinese = b"".join(HZ_RUN.findall(data))[:SAMPLE].decode("hz", "replace")
    return len(chinese) >= 4 and sum(map(is_everyday_cjk, chinese)) > 0.7 * len(chinese)


def _legacy(data: bytes, whole: bool) -> Decoded:
    if _is_iso_2022(data):
        raise NotTextError(say("The file is ISO-2022, but damaged or of an unknown kind."), NAME_IT)
    declared = _declared(data)
    if declared and (text := _attempt(data, declared, whole)):
        return Decoded(text, declared, is_guess=True)
    text = data.decode(WESTERN, "replace")
    likely = likely_encodings(data)
    has_controls = _is_full_of_controls(text)
    is_binary = has_controls and "\0" in text[:SAMPLE]
    if likely == [WESTERN] and "\ufffd" not in text and not is_binary:
        return Decoded(text, WESTERN, is_guess=True)
    if has_controls or data.isascii():
        likely = wide_encodings(data)
        if not likely:
            raise NotTextError(UNKNOWN, NAME_IT)
    return Decoded(text, WESTERN, is_guess=True, doubt=_doubt(data, likely, whole))


def _declared(data: bytes) -> str | None:
    """The encoding that the file names, unless that is one that editors name by default."""
    found = DECLARATION.search(data[:1024])
    name = encoding_named(found[1].decode()) if found else None
    return None if name is None or re.match(f"utf|iso-8859-1$|{WESTERN}", name) else name


def _doubt(data: bytes, likely: list[str], whole: bool) -> NotTextError:
    if likely[0] in ("utf-8", WESTERN):
        try:
            _decoded(data, likely[0], whole)
        except NotTextError as damage:
            cause = say("The file looks like damaged {encoding}.", encoding=label_of(likely[0]))
            remedy = say("Mend that byte, name another encoding, or read it as bytes.")
            return NotTextError(passage(cause, damage.cause), remedy)
        return NotTextError(UNKNOWN, NAME_IT)
    first, *others = (
        say("{encoding} (“{words}”)", encoding=label_of(name), words=_glimpse(data, name))
        for name in likely
    )
    if not others:
        return NotTextError(
            say("The file is not UTF-8. It looks like {first}.", first=first), NAME_IT
        )
    rest = reduce(lambda items, last: say("{items} or {last}", items=items, last=last), others)
    cause = say(
        "The file is not UTF-8. It looks like {first}, or else {rest}.", first=first, rest=rest
    )
    return NotTextError(cause, NAME_IT)


def _glimpse(data: bytes, encoding: str) -> str:
    """A few words that tell a reader whether this is the encoding."""
    found = None if encoding.startswith("utf") else re.search(rb"[\x80-\xff]", data)
    start = max(0, found.start() - 40) if found else 0
    text = data[start : start + 400].decode(encoding, "ignore")
    words = re.search(r"[A-Za-z]{0,8}[^\0-\x7f].{0,11}", text)
    return "".join(filter(str.isprintable, words[0] if words else text[:12])).strip()


def _attempt(data: bytes, encoding: str, whole: bool) -> str | None:
    try:
        return _decoded(data, encoding, whole)
    except NotTextError:
        return None


def _decoded(data: bytes, encoding: str, whole: bool) -> str:
    remedy = say("Choose another encoding, or read it as bytes.")
    if encoding in ("idna", "punycode") and len(data) > LONGEST_DOMAIN_TEXT:
        cause = say(
            "The file is too long for {encoding}, a code for host names.", encoding=encoding
        )
        raise NotTextError(cause, remedy)
    try:
        with warnings.catch_warnings(action="ignore"):  # unicode_escape warns of a lone backslash.
            decoder = codecs.getincrementaldecoder(encoding)()
            text = data.decode(encoding) if whole else decoder.decode(data)
    except (UnicodeError, RuntimeError) as error:  # ISO-2022 raises the second for a bad escape.
        name = encoding.upper()
        cause = (
            say("Byte {at} of the file is not valid {encoding}.", at=error.start, encoding=name)
            if isinstance(error, UnicodeDecodeError)
            else say("The file is not valid {encoding}.", encoding=name)
        )
        raise NotTextError(cause, remedy) from None
    # These codecs can spell half of a surrogate pair.
    is_escaped = encoding == "utf-7" or encoding.endswith(("escape", "punycode", "idna"))
    return (without_surrogates(text) if is_escaped else text).removeprefix("\ufeff")


def _is_full_of_controls(text: str) -> bool:
    sample = text[:SAMPLE]
    return len(re.findall(r"[\0-\x08\x0e-\x1a]", sample)) > 2 + len(sample) / 20
