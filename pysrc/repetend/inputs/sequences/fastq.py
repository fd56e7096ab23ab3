"""FASTQ. A line of qualities may begin with @, so only their count tells where a record ends."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from repetend.errors import InputError
from repetend.messages import passage, say

from .record import (
    RESIDUE,
    SPACES,
    Format,
    Lookalike,
    Record,
    check_number,
    is_nucleic,
    letters_of,
    name_in,
)

START = re.compile(f"[{SPACES}]*+@(.*)\n([{SPACES}{RESIDUE}]*+)(.*)")
LINE = re.compile(r"\S.*")
PLUS = re.compile(r"^[^\S\n]*+\+(.*)", re.MULTILINE)


@dataclass
class _BrokenRecordError(Exception):
    refusal: str  # if this record is wanted
    remark: str  # if an earlier one is
    note: str = ""  # if it is the first, and the text may be something else


def fastq_in(text: str) -> Format | Lookalike | None:
    start = START.match(text)
    if not start:
        return None
    title, rows, after = start[1].strip(), start[2][:200], start[3].strip()
    is_dna = is_nucleic(rows) and len(rows.strip()) >= 4 and not rows.istitle()
    if after.startswith("+") and (is_dna or after[1:] in ("", title)):
        try:
            next(_reads(text))
        except _BrokenRecordError as fault:
            if not is_dna:
                return Lookalike("FASTQ", fault.note)
        return Format("FASTQ", partial(_record, text), partial(_every, text))
    if is_dna or re.match(r".*\n\S+\n\+\n", text[:2000]):
        note = (
            say(
                "plain text (not read as FASTQ, because its letters hold {sign})",
                sign=repr(after[0]),
            )
            if after and not after.startswith("@")
            else say("plain text (not read as FASTQ, because no line with + follows its letters)")
        )
        return Lookalike("FASTQ", note)
    return None


def _record(text: str, number: int, whole: bool) -> Record:
    count, own, remark = 0, "", ""
    try:
        for count, (_, rows) in enumerate(_reads(text), 1):
            if count == number:
                own = rows
    except _BrokenRecordError as fault:
        count += 1
        if number >= count:
            raise _refusal(fault, whole) from None
        remark = fault.remark if whole else ""
    check_number(number, count)
    return Record(letters_of(own, "FASTQ", number), count, remark)


def _every(text: str, whole: bool) -> Iterator[tuple[str, str]]:
    try:
        for number, (title, rows) in enumerate(_reads(text), 1):
            yield name_in(title), letters_of(rows, "FASTQ", number)
    except _BrokenRecordError as fault:
        raise _refusal(fault, whole) from None


def _refusal(fault: _BrokenRecordError, whole: bool) -> InputError:
    remedy = (
        say("Download the file again, or read it as bytes.")
        if whole
        else say("Open a part of the file, or read it as bytes.")
    )
    return InputError(passage(fault.refusal, remedy))


def _reads(text: str) -> Iterator[tuple[str, str]]:
    at, number = 0, 1
    while header := LINE.search(text, at):
        title = header[0].strip(SPACES)
        if not title:
            at = header.end()
            continue
        if not title.startswith("@"):
            raise _headless(number)
        plus = PLUS.search(text, header.end())
        if not plus:
            raise _cut_off(number)
        if plus[1].strip() not in ("", title[1:].strip()):
            raise _misnamed(number)
        rows = text[header.end() : plus.start()]
        missing, at = len(rows) - sum(map(rows.count, " \t\n\xa0")), plus.end()
        while missing > 0:
            qualities = LINE.search(text, at)
            if not qualities:
                raise _cut_off(number)
            missing, at = missing - len(qualities[0].rstrip(SPACES)), qualities.end()
        if missing:
            raise _uneven(number)
        yield title, rows
        number += 1


def _headless(number: int) -> _BrokenRecordError:
    return _BrokenRecordError(
        say("FASTQ record {number} does not begin with @.", number=number),
        say("record {number} does not begin with @", number=number),
    )


def _cut_off(number: int) -> _BrokenRecordError:
    return _BrokenRecordError(
        say("FASTQ record {number} is cut off.", number=number),
        say("record {number} is cut off", number=number),
        say("plain text (not read as FASTQ, because its first record is cut off)"),
    )


def _misnamed(number: int) -> _BrokenRecordError:
    return _BrokenRecordError(
        say("FASTQ record {number} has another name after its +.", number=number),
        say("record {number} has another name after its +", number=number),
        say(
            "plain text (not read as FASTQ, because its first record has another name after its +)"
        ),
    )


def _uneven(number: int) -> _BrokenRecordError:
    return _BrokenRecordError(
        say("FASTQ record {number} does not have one quality for each letter.", number=number),
        say("record {number} does not have one quality for each letter", number=number),
        say(
            "plain text (not read as FASTQ, because its first record does not have one quality "
            "for each letter)"
        ),
    )
