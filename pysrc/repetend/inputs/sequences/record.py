"""What the readers of sequence files share."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, islice, pairwise

from repetend.errors import InputError
from repetend.messages import say

SAMPLE = 20_000  # characters, by which a format is known
RESIDUE = "A-Za-z*.?~-"  # with the signs for a stop, a gap and an unknown letter
# Text from a web page or a word processor brings spaces of other kinds, and DOS a mark at the end.
SPACES = " \t\n\v\f\x1a\xa0\u2002\u2003\u2009\u200b\u202f\u3000\ufeff"
NOT_RESIDUES = dict.fromkeys(map(ord, SPACES + "0123456789"))


@dataclass(frozen=True)
class Record:
    letters: str
    count: int  # of records in the file
    remark: str = ""  # for the note


@dataclass(frozen=True)
class Format:
    """A text that we can take records from."""

    name: str
    record: Callable[[int, bool], Record]  # given its number, and whether the text is all there
    every: Callable[[bool], Iterator[tuple[str, str]]]  # each record's name and letters


@dataclass(frozen=True)
class Lookalike:
    """A text that begins like a sequence file, but is read as it stands."""

    name: str
    note: str  # says why


def check_number(number: int, count: int) -> None:
    if number <= count:
        return
    if count == 1:
        raise InputError(say("There is no record {number}. The file has only one.", number=number))
    raise InputError(
        say(
            "There is no record {number}. Give a record from 1 to {count}.",
            number=number,
            count=count,
        )
    )


def headed(
    name: str,
    text: str,
    heading: re.Pattern[str],
    letters_in: Callable[[str, int, bool], tuple[str, str]],
) -> Format:
    """A format in which a heading begins each record.

    `letters_in` gives the letters of a record's body, and a remark for the note.
    """

    def record(number: int, whole: bool) -> Record:
        body, count = body_of(text, heading, number)
        letters, remark = letters_in(body, number, whole)
        return Record(letters, count, remark)

    def every(whole: bool) -> Iterator[tuple[str, str]]:
        lines = "\n" + text
        headings = chain(heading.finditer(lines), [None])
        for number, (own, following) in enumerate(pairwise(headings), 1):
            assert own
            body = lines[own.end() : following.start() if following else None]
            yield name_in(own[0]), letters_in(body, number, whole)[0]

    return Format(name, record, every)


def name_in(heading: str) -> str:
    """Its first word, after the sign or the keyword that makes it a heading."""
    words = re.sub(r"^(?:[>@]|LOCUS|ID)", "", heading.strip(SPACES)).split(maxsplit=1)
    return words[0].removesuffix(";") if words else ""


def body_of(text: str, heading: re.Pattern[str], number: int) -> tuple[str, int]:
    """What lies between this record's heading and the next, and the count of headings.

    The pattern begins with the newline before a heading, which is far quicker to find than a ^.
    """
    text = "\n" + text
    count = sum(1 for _ in heading.finditer(text))
    check_number(number, count)
    own, *following = islice(heading.finditer(text), number - 1, number + 1)
    return text[own.end() : following[0].start() if following else None], count


def letters_of(rows: str, name: str, number: int) -> str:
    letters = rows.translate(NOT_RESIDUES)
    if stray := re.search(f"[^{RESIDUE}]", letters):
        raise InputError(
            say(
                "Record {number} of the {format} file holds {sign}, which is no letter of a "
                "sequence. Remove it, or read the file as bytes.",
                number=number,
                format=name,
                sign=repr(stray[0]),
            )
        )
    return letters.upper()


def is_nucleic(rows: str) -> bool:
    letters = re.sub("[^A-Z]", "", rows.upper())
    return bool(letters) and len(re.findall("[ACGTUN]", letters)) >= 0.9 * len(letters)
