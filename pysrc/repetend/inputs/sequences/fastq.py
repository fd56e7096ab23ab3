"""FASTQ. A line of qualities may begin with @, so only their count tells where a record ends."""

import re
from collections.abc import Iterator
from functools import partial

from repetend.errors import InputError

from .record import (
    RESIDUE,
    SPACES,
    Format,
    Lookalike,
    Record,
    check_number,
    is_nucleic,
    letters_of,
)

START = re.compile(f"[{SPACES}]*+@(.*)\n([{SPACES}{RESIDUE}]*+)(.*)")
LINE = re.compile(r"\S.*")
PLUS = re.compile(r"^[^\S\n]*+\+(.*)", re.MULTILINE)


class _BrokenRecordError(Exception):
    """Its text completes "record 3 …"."""


def fastq_in(text: str) -> Format | Lookalike | None:
    start = START.match(text)
    if not start:
        return None
    title, rows, after = start[1].strip(), start[2][:200], start[3].strip()
    is_dna = is_nucleic(rows) and len(rows.strip()) >= 4
    if after.startswith("+") and (is_dna or after[1:] in ("", title)):
        try:
            next(_reads(text))
        except _BrokenRecordError as fault:
            if not is_dna:
                return Lookalike("FASTQ", f"its first record {fault}")
        return Format("FASTQ", partial(_record, text))
    if is_dna or re.match(r".*\n\S+\n\+\n", text[:2000]):
        is_stray = after and not after.startswith("@")
        reason = (
            f"its letters hold {after[0]!r}" if is_stray else "no line with + follows its letters"
        )
        return Lookalike("FASTQ", reason)
    return None


def _record(text: str, number: int, whole: bool) -> Record:
    count, own, remark = 0, "", ""
    try:
        for count, rows in enumerate(_reads(text), 1):
            if count == number:
                own = rows
    except _BrokenRecordError as fault:
        count += 1
        if whole or number >= count:
            remark = f"record {count:,} {fault}"
        if number >= count:
            remedy = "Download the file again" if whole else "Open a part of the file"
            raise InputError(f"FASTQ {remark}. {remedy}, or read it as bytes.") from None
    check_number(number, count)
    return Record(letters_of(own, "FASTQ", number), count, remark)


def _reads(text: str) -> Iterator[str]:
    at = 0
    while header := LINE.search(text, at):
        title = header[0].strip(SPACES)
        if not title:
            at = header.end()
            continue
        if not title.startswith("@"):
            raise _BrokenRecordError("does not begin with @")
        plus = PLUS.search(text, header.end())
        if not plus:
            raise _BrokenRecordError("is cut off")
        if plus[1].strip() not in ("", title[1:].strip()):
            raise _BrokenRecordError("has another name after its +")
        rows = text[header.end() : plus.start()]
        missing, at = len(rows) - sum(map(rows.count, " \t\n\xa0")), plus.end()
        while missing > 0:
            qualities = LINE.search(text, at)
            if not qualities:
                raise _BrokenRecordError("is cut off")
            missing, at = missing - len(qualities[0].rstrip(SPACES)), qualities.end()
        if missing:
            raise _BrokenRecordError("does not have one quality for each letter")
        yield rows
