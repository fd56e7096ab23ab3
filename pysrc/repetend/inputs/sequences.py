"""FASTA and GenBank, known by their content."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from ..errors import InputError

SAMPLE = 20_000
HEADER = re.compile(r"^>.*", re.MULTILINE)
LOCUS = re.compile(r"^LOCUS[ \t]+\S.*\d[ \t]+(bp|aa)\b.*", re.MULTILINE)
COMMENT = re.compile(r"^[ \t]*[;#!].*", re.MULTILINE)
# One run of residues, or the blocks of ten that some databases print.
RESIDUES = re.compile(r"[A-Za-z*-]+|([A-Za-z*-]{10} )+[A-Za-z*-]{1,10}")
NOT_RESIDUES = dict.fromkeys(map(ord, " \t\n0123456789"))


@dataclass(frozen=True)
class Record:
    format: str
    letters: str
    count: int  # of records in the file


def record_in(text: str, number: int, *, whole: bool) -> Record | None:
    """The record with this number, counted from 1, or None if the text is no sequence file."""
    sample = text[:SAMPLE]
    if LOCUS.search(sample) and re.search(r"^(ORIGIN|FEATURES|DEFINITION)", sample, re.MULTILINE):
        body, count = _body(text, LOCUS, number)
        return Record("GenBank", _origin(body, number, whole=whole), count)
    if _is_fasta(sample):
        body, count = _body(text, HEADER, number)
        letters = COMMENT.sub("", body).translate(NOT_RESIDUES).upper()
        if stray := re.search(r"[^A-Z*.-]", letters):
            raise InputError(
                f"Record {number} of the FASTA file holds {stray[0]!r}, which is no letter of a "
                "sequence. Remove it, or read the file as bytes."
            )
        return Record("FASTA", letters, count)
    return None


def _body(text: str, heading: re.Pattern[str], number: int) -> tuple[str, int]:
    count = sum(1 for _ in heading.finditer(text))
    if number > count:
        raise InputError(f"There is no record {number:,}. Give a record from 1 to {count:,}.")
    own, *following = islice(heading.finditer(text), number - 1, number + 1)
    return text[own.end() : following[0].start() if following else None], count


def _origin(body: str, number: int, *, whole: bool) -> str:
    origin = re.search(r"^ORIGIN.*", body, re.MULTILINE)
    if not origin:
        raise InputError(f"GenBank record {number} holds no sequence. Download the full record.")
    letters, end, _ = body[origin.end() :].partition("//")
    if whole and not end:
        raise InputError(f"GenBank record {number} is cut off before its //. Download it again.")
    return letters.translate(NOT_RESIDUES).upper()


def _is_fasta(sample: str) -> bool:
    """A quoted e-mail also starts with >, but what follows it reads as words."""
    lines = list(islice(_lines(sample), 40))
    first = next((at for at, line in enumerate(lines[:4]) if line.startswith(">")), None)
    if first is None:
        return False
    rows = [line for line in lines[first:] if not line.startswith(">")]
    if not rows or not all(RESIDUES.fullmatch(row) for row in rows[:3]):
        return False
    if len(rows[0]) >= 25:
        return True
    is_quote = lines[first].startswith("> ") or lines[first + 1].startswith(">")
    is_word = rows[0].istitle() or (is_quote and len(rows[0]) < 10)
    is_nucleic = re.fullmatch(r"[ACGTUN-]{4,}", rows[0].upper())
    return first == 0 and all(map(RESIDUES.fullmatch, rows)) and bool(is_nucleic or not is_word)


def _lines(sample: str) -> Iterator[str]:
    return filter(None, map(str.strip, COMMENT.sub("", sample).split("\n")))
