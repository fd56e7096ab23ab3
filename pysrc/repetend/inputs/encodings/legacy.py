"""Which encoding a file is likely to have, when it is not UTF-8.

Each encoding is tried on the words that have a byte beyond ASCII. Its cost is a rough count of
the bits that those words take in the language that suits them best: rare letters cost more than
frequent ones, and so does a word of an odd shape. The cheapest encoding is the likeliest.
"""

import re
import string
import unicodedata
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import accumulate, islice

from .alphabets import FAMILIES, WESTERN_LANGUAGES, Family, Script, is_everyday
from .wide import wide_encodings

WESTERN = "windows-1252"
MOST_BYTES = 1500
MOST_WORDS = 5000
MOST_NAMED = 3
FEW_BYTES = 20  # too few to rule Windows-1252 out
# In bits:
HEAD_START = 9  # of Windows-1252, and the second is for each byte
HEAD_START_EACH = 0.5
NEAR = 12
ODD = 8
FOREIGN = 11
BROKEN = 24

PUNCTUATION = (  # the ten most usual first
    "’‘“”„«»–—…\xa0•€£°©®™§¡¿·´ºª×±µ²³½¼¾¢¥¬†‰÷"
    "\u060c\u061b\u061f、。，．：；！？（）「」『』《》・\u3000"
)
INSIDE_WORDS = "’‘´–—…·\xad\xa0"
OPENING, CLOSING = "„‚¡¿£¥§", "®™²³°"
ASCII_LETTERS = string.ascii_letters.encode()
VOWELS = "aeiouyæøœı"
WORDS_OF_ONE_LETTER = "àáåäèéêíîóôöøúõ"
EDGES = "‘’“”„«»…–—\xa0¡¿"  # of words
WESTERN_LETTERS = {one for char in "".join(WESTERN_LANGUAGES) + "ÿ" for one in char + char.upper()}
FINALS = "ςםןךףץةى"
# In Windows-1252 these would be Ã or Â and a sign, or â€ and a sign.
UTF8_TRACE = re.compile(
    rb"\xc2(?<![A-Z].)[\x80-\xbf]|\xc3(?:(?<![A-Z].)[\x80-\xbf]|[\xa1-\xba\xbc])|\xe2\x80[\x80-\xbf]"
)


def likely_encodings(data: bytes) -> list[str]:
    """Windows-1252 alone if the text is Western, and otherwise the best few. UTF-8 is damaged."""
    sample = _sample(data)
    western = sample.decode(WESTERN, "replace")
    if _is_plainly_western(western) and not _has_utf8_trace(sample):
        return [WESTERN]
    costs = _costs(sample)
    ranked = sorted(costs, key=costs.__getitem__)
    if ranked[0] == "utf-8" or (ranked[0] == WESTERN and _has_utf8_trace(data)):
        return ["utf-8"]
    wide = wide_encodings(data)
    if ranked[0] == WESTERN or sample.decode(ranked[0], "replace") == western:
        is_wide = wide and not re.fullmatch(
            r"[\w\s'’.,!?-]*", data[:200].decode(WESTERN, "replace")
        )
        return wide if is_wide else [WESTERN]
    worst = 1.2 * costs[ranked[0]] + NEAR
    near = [name for name in ranked if costs[name] <= worst and name != "utf-8"]
    named = [*wide, *near[:MOST_NAMED]]
    is_unsure = len(sample) < FEW_BYTES and "\ufffd" not in western and WESTERN not in named
    return [*named, WESTERN] if is_unsure else named


def _has_utf8_trace(data: bytes) -> bool:
    may_have = any(lead in data for lead in b"\xc2\xc3") or b"\xe2\x80" in data  # a quick look
    return may_have and UTF8_TRACE.search(data) is not None


def _costs(sample: bytes) -> dict[str, float]:
    """Of each encoding, or of two if none of the others is cheaper than Windows-1252."""
    head_start = HEAD_START + HEAD_START_EACH * len(re.findall(rb"[\x80-\xff]", sample))
    western = sum(_charges(sample.decode(WESTERN, "replace"), FAMILIES[0])) - head_start
    rivals: dict[tuple[str, Family], tuple[str, int]] = {}
    for family in FAMILIES:
        for rank, name in enumerate(family.encodings):
            rivals.setdefault((sample.decode(name, "replace"), family), (name, rank))
    del rivals[sample.decode(WESTERN, "replace"), FAMILIES[0]]
    costs = {"utf-8": _cost_as_utf8(sample), WESTERN: western}
    if all(any(cost >= western for cost in accumulate(_charges(*rival))) for rival in rivals):
        return costs
    return costs | {name: rank + sum(_charges(*rival)) for rival, (name, rank) in rivals.items()}


def _sample(data: bytes) -> bytes:
    """Each word counts once, so that a text that repeats itself is no more sure than its words."""
    words: dict[bytes, None] = {}
    size = 0
    for found in islice(re.finditer(rb"[\x80-\xff][\x21-\xff]*", data), MOST_WORDS):
        start = found.start()
        window = data[max(0, start - 12) : start]
        before = window[len(window.rstrip(ASCII_LETTERS)) :]
        word = before + data[start : min(found.end(), start + MOST_BYTES)]
        size += len(word) * (word not in words)
        words[word] = None
        if size > MOST_BYTES:
            break
    return b" ".join(words)


def _is_plainly_western(text: str) -> bool:
    """One Western language has all its letters, and no word of it has an odd shape."""
    letters = {char.lower() for char in text if char > "\x7f" and char not in PUNCTUATION}
    is_one_language = any(letters.issubset(language) for language in WESTERN_LANGUAGES)
    is_one_letter = len(set(text) - {" "}) == 1  # A run of it has no shape to judge.
    return is_one_language and (
        is_one_letter or all(cost < 4 for cost in _shape_costs(text, "latin"))
    )


def _cost_as_utf8(sample: bytes) -> float:
    text = sample.decode(errors="replace")
    broken = text.count("\ufffd")
    sound = sum(char > "\x7f" for char in text) - broken
    return 5 * sound + BROKEN * broken if sound else float("inf")


def _charges(text: str, family: Family) -> Iterator[float]:
    """What makes up a cost: first the letters, which are quick to count, and then the shapes."""
    # A sign that is repeated, as in a ruled line, counts once.
    counts = Counter(re.findall(r"[^\0-\x7f]", re.sub(r"([^\w\ufffd])\1+", r"\1", text)))
    letters = min(
        sum(count * _letter_cost(char, language, family) for char, count in counts.items())
        for language in family.languages
    )
    if family.script == "latin" and family.languages is WESTERN_LANGUAGES:
        # A list of names may come from many countries.
        mixed = (
            count * (6 if char in WESTERN_LETTERS else _letter_cost(char, "", family))
            for char, count in counts.items()
        )
        letters = min(letters, sum(mixed))
    yield letters
    yield from _shape_costs(text, family.script)


def _letter_cost(char: str, language: str, family: Family) -> float:
    is_wide = family.script == "cjk"
    if char in PUNCTUATION:
        return 6 if is_wide else 3 if char in PUNCTUATION[:10] else 5
    if char == "\ufffd" or unicodedata.category(char) in ("Cc", "Co", "Cn"):
        return BROKEN
    rank = max(language.find(char), language.find(char.lower()))
    if is_wide:
        is_narrow_kana = "\uff61" <= char <= "\uff9f"
        return 7 if rank >= 0 else 8 if is_narrow_kana else 11 if is_everyday(char, family) else 20
    if rank < 0:
        is_drawing = "\u2500" <= char <= "\u259f"
        return 8 if is_drawing or unicodedata.combining(char) else FOREIGN
    first, step = (1.5, 0.45) if family.script == "latin" else (3.3, 0.13)
    return first + step * rank + char.isupper()


def _shape_costs(text: str, script: Script) -> Iterator[float]:
    if script == "latin":
        # Only other scripts have many different signs and letters beyond ASCII in a row.
        for run in re.findall(r"[^\0-\x7f]{4,}", text):
            is_mixed = any(map(_is_letter, run)) and not set(run.strip(EDGES)) <= WESTERN_LETTERS
            yield 3 * len(set(run)) * is_mixed
    padded = f"  {text} "
    for found in re.finditer(r"[^\0-\x7f]", padded):
        earlier, before, char, after = list(padded[found.start() - 2 : found.end() + 1])
        if not _is_letter(char):
            yield 0 if script == "cjk" else _sign_cost(before, char, after)
            continue
        yield ODD * ((before.islower() and char.isupper()) + (char.islower() and after.isupper()))
        if script == "latin":
            yield _latin_cost(earlier, before, char, after)
        else:
            touching = sum(other.isascii() and other.isalpha() for other in (before, after))
            yield touching * (4 if script == "cjk" else ODD)
            yield ODD * (char in FINALS and after.isalpha())
            yield 3 * (not _is_letter(before) and not _is_letter(after))


def _sign_cost(before: str, char: str, after: str) -> float:
    follows, leads = _is_letter(before), _is_letter(after)
    if char in INSIDE_WORDS:
        return 0
    if char not in PUNCTUATION and char not in OPENING:
        return ODD / 2 * (follows + leads)
    return ODD * (
        (follows and (leads or char in OPENING)) or (leads and char in CLOSING and after.islower())
    )


def _latin_cost(earlier: str, before: str, char: str, after: str) -> float:
    if not _is_letter(before) and not _is_letter(after):
        return 0 if char.lower() in WORDS_OF_ONE_LETTER else 5
    if before > "\x7f" and _is_letter(before):
        return 5 if earlier > "\x7f" and _is_letter(earlier) else 1.5
    # Three vowels in a row are rare, and so are three consonants.
    kinds = {_is_vowel(one) for one in (before, char, after)}
    return 3 * (before.isalpha() and after.isalpha() and len(kinds) == 1)


@cache
def _is_letter(char: str) -> bool:
    return char not in "ºªµ" and unicodedata.category(char)[0] in "LM"


@cache
def _is_vowel(char: str) -> bool:
    return unicodedata.normalize("NFD", char.lower())[0] in VOWELS
