"""What encodings are called."""

import codecs
import encodings
import re

from repetend.messages import verbatim

# The usual ones, with their labels. A label is also a name that Python knows.
ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "utf-32-le": "UTF-32-LE",
    "utf-32-be": "UTF-32-BE",
    **{f"windows-{page}": f"Windows-{page}" for page in (1252, 1250, 1251, *range(1253, 1259))},
    **{f"iso-8859-{part}": f"ISO-8859-{part}" for part in (1, 2, 5, 6, 7, 8, 9, 13, 15)},
    "koi8-r": "KOI8-R",
    "koi8-u": "KOI8-U",
    "gbk": "GBK",
    "gb18030": "GB18030",
    "big5": "Big5",
    "big5-hkscs": "Big5-HKSCS",
    "shift_jis": "Shift_JIS",
    "euc-jp": "EUC-JP",
    "iso-2022-jp": "ISO-2022-JP",
    "euc-kr": "EUC-KR",
    "iso-2022-kr": "ISO-2022-KR",
    "johab": verbatim("Johab"),
    "hz": "HZ",
    "tis-620": "TIS-620",
    "mac-roman": verbatim("Mac Roman"),
    "mac-cyrillic": verbatim("Mac Cyrillic"),
    "mac-latin2": verbatim("Mac Latin2"),
    **{
        f"cp{page}": f"CP{page}" for page in (437, 737, 850, 852, 857, 862, 866, 874, 932, 949, 950)
    },
}


def label_of(encoding: str) -> str:
    return ENCODINGS.get(encoding, encoding.upper())


def encoding_named(name: str) -> str | None:
    """Our name for the text codec that Python knows by this one, or None if it knows none."""
    if name in ENCODINGS:
        return name
    # Not every Python has these aliases, and a link must mean the same in all.
    name = re.sub(r"(?i)^windows[-_ ]?(?=\d{3}$)", "cp", name.strip())
    name = re.sub(r"(?i)^windows[-_ ]?31j$", "cp932", name)
    try:
        "a".encode(name)  # This fails for hex, rot13 and the other codecs that are not for text.
    except (LookupError, ValueError):
        return None
    codec = codecs.lookup(name).name
    return next((usual for usual in ENCODINGS if codecs.lookup(usual).name == codec), codec)


def rare_encodings() -> list[str]:
    """The text codecs of this Python that are not among the usual ones."""
    import pkgutil  # noqa: PLC0415  (Only the build needs it.)

    names = {encoding_named(module.name) for module in pkgutil.iter_modules(encodings.__path__)}
    return sorted(name for name in names - {"mbcs", "oem", *ENCODINGS} if name)
