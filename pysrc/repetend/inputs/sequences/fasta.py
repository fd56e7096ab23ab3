"""FASTA, and its kin PIR and XMFA. A quoted e-mail also starts with >, but words follow."""

import re
from collections.abc import Callable
from functools import partial
from itertools import islice

from repetend.errors import InputError
from repetend.messages import say

from .record import (
    RESIDUE,
    SAMPLE,
    SPACES,
    Format,
    Lookalike,
    body_of,
    headed,
    is_nucleic,
    letters_of,
)

INDENT = "[{}]*+".format(SPACES.replace("\n", ""))
HEADER = re.compile(f"\n{INDENT}>.*")
COMMENT = re.compile(f"^{INDENT}[;#!].*", re.MULTILINE)
LINE = re.compile(f"^{INDENT}([^;#!\n].{{0,{SAMPLE}}}).*", re.MULTILINE)
PIR_HEADER = re.compile(r">(?:[PF]1|D[LC1]|R[LC]|N[13]|XX);")
XMFA_HEADER = re.compile(r">\s*\d+:\d+-\d+ [-+]")
XMFA_BLOCK_END = re.compile(f"^{INDENT}=.*", re.MULTILINE)
# One run of residues, or the blocks of ten that some databases print.
USUAL_ROW = re.compile(r"[A-Za-z*-]+|([A-Za-z*-]{10} )+[A-Za-z*-]{1,10}")
IDENTIFIER = re.compile(r">\s*[A-Za-z][\w.-]*[\d|_]")  # such as s1 or sp|P49711
WORD = re.compile(r"[A-Z][a-z]{1,20}|[A-Za-z]{1,20}[.?]")  # at either end of a sentence
LONG_ROW = 25  # No word is as long.
MOST_LINES = 40
MOST_TITLE_LINES = 3


def fasta_in(text: str) -> Format | Lookalike | None:
    found = list(islice(LINE.finditer(text), MOST_LINES))
    lines = [line[1].rstrip(SPACES) for line in found]
    titles = next((at for at, line in enumerate(lines) if line.startswith(">")), None)
    if titles is None:
        return None
    if titles == 0 and PIR_HEADER.match(lines[0]) and _is_pir(text):
        return headed("PIR", text, HEADER, _pir_letters)
    if titles == 0 and XMFA_HEADER.match(lines[0]) and XMFA_BLOCK_END.search(text):
        return headed("XMFA", XMFA_BLOCK_END.sub("", text), HEADER, partial(_letters, "XMFA"))
    places = [at for at in range(titles, len(lines)) if not lines[at].startswith(">")]
    rows = [lines[at] for at in places]
    if titles and not (rows and len(rows[0]) >= LONG_ROW):
        is_titled = titles <= MOST_TITLE_LINES and rows and IDENTIFIER.match(lines[titles])
        is_capitals = rows and re.fullmatch("[A-Z*.-]{8,}|[ACGTUN]{4,}", rows[0])
        if not (is_titled and all(map(is_nucleic, rows)) and len(rows[0]) >= 4):
            return _after_other_text() if is_titled and is_capitals else None
    if not rows:
        begins_like_fasta = len(lines) > 1 or re.match(r">\s*\w", lines[0])
        note = say("plain text (not read as FASTA, because no line of letters follows)")
        return Lookalike("FASTA", note) if begins_like_fasta else None
    is_quote = lines[titles].startswith("> ") or places[0] > titles + 1

    def line_of(row: int) -> int:
        return text.count("\n", 0, found[places[row]].start()) + 1

    if fault := _fault(lines[titles], rows, line_of, is_quote=is_quote):
        return None if titles and not is_nucleic(rows[0]) else Lookalike("FASTA", fault)
    if titles > MOST_TITLE_LINES:
        return _after_other_text()
    return headed("FASTA", text, HEADER, partial(_letters, "FASTA"))


def _after_other_text() -> Lookalike:
    note = say("plain text (not read as FASTA, because other text comes before the first header)")
    return Lookalike("FASTA", note)


def _fault(
    header: str, rows: list[str], line_of: Callable[[int], int], *, is_quote: bool
) -> str | None:
    """A note on the first row that is no part of a sequence."""
    is_long = len(rows[0]) >= LONG_ROW
    judged = rows[:3] if is_long else rows
    for at, row in enumerate(judged):
        if stray := re.search(f"[^{SPACES}0-9{RESIDUE}]", row):
            return say(
                "plain text (not read as FASTA, because line {line} holds {sign})",
                line=line_of(at),
                sign=repr(stray[0]),
            )
    joined = "".join(judged)
    if not re.search("[A-Za-z]", joined) and (is_quote or re.search("[^*.-]", joined)):
        return say(
            "plain text (not read as FASTA, because line {line} holds no letters)", line=line_of(0)
        )
    if all(map(USUAL_ROW.fullmatch, judged)):
        is_word = rows[0].istitle() or (is_quote and len(rows[0]) < 10)
        if is_long or not is_word or re.fullmatch("[ACGTUN-]{4,}", rows[0].upper()):
            return None
    # A number at either end of a row gives a position.
    blocks = [re.findall(f"[^{SPACES}]+", row) for row in judged]
    blocks = [[block for block in row if not block.isdigit()] for row in blocks]
    joined = "".join(block for row in blocks for block in row)
    if len(re.findall(r"\d", joined)) > len(joined) / 2:
        return say(
            "plain text (not read as FASTA, because line {line} holds more digits than letters)",
            line=line_of(0),
        )
    if _is_sequence(header, list(filter(None, blocks)), is_quote=is_quote):
        return None
    line = line_of(next((at for at, row in enumerate(blocks) if len(row) > 1), 0))
    return say("plain text (not read as FASTA, because line {line} reads as words)", line=line)


def _is_sequence(header: str, rows: list[list[str]], *, is_quote: bool) -> bool:
    """The more the header is like a sentence, the more the rows must be unlike one."""
    blocks = [block for row in rows for block in row]
    joined = "".join(blocks)
    is_named = bool(IDENTIFIER.match(header))
    is_upper = joined.isupper()
    if is_nucleic(joined):
        is_bare = not is_quote or (is_upper and not header.endswith(("?", ".", "!")))
        return is_named or len(joined) >= 12 or (is_bare and len(joined) >= 2)
    is_even = all(
        len(set(map(len, row[:-1]))) <= 1 and len(row[-1].rstrip("*")) <= len(row[0])
        for row in rows
    )
    is_dense = len(joined) >= 10 * len(blocks)
    if is_named:
        return is_upper or is_dense or (is_even and not blocks[0].istitle())
    if is_even and len(rows[0]) >= 5 and (len(joined) >= LONG_ROW or (is_upper and not is_quote)):
        return True
    if is_quote:
        return is_upper and is_dense
    if not is_upper and any(map(WORD.fullmatch, blocks)):
        return False
    is_one_run = len(blocks) == len(rows)
    return is_dense or (is_even and (is_upper or is_one_run))


def _letters(name: str, body: str, number: int, _whole: bool) -> tuple[str, str]:
    rows = COMMENT.sub("", body) if any(sign in body for sign in ";#!") else body
    has_digits = any(digit in rows for digit in "0123456789")  # far quicker than the search
    has_inner_digits = has_digits and re.search(r"\d(?<=[A-Za-z]\d)\d*+[A-Za-z]", rows)
    letters = letters_of(rows, name, number)
    remarks = [say("digits are left out")] if has_inner_digits else []
    if stray := _stray_among_nucleotides(letters):
        remarks.append(say("it begins as DNA or RNA, but holds {sign}", sign=repr(stray)))
    return letters, "; ".join(remarks)


def _stray_among_nucleotides(letters: str) -> str:
    """Words under a sequence, such as a greeting, are made of letters too."""
    if len(letters) <= LONG_ROW or letters[:LONG_ROW].strip("ACGTUN"):
        return ""
    return next((letter for letter in "EFIJLOPQZ" if letter in letters), "")


def _is_pir(text: str) -> bool:
    """After the header comes a line of description, and a star ends the letters."""
    title, _, rows = body_of(text, HEADER, 1)[0][1:].partition("\n")
    is_row = len(title) >= LONG_ROW and title.isalpha() and title.isupper()
    return re.match(r"[^A-Za-z*]*+[A-Za-z][^*]*+\*", rows) is not None and not is_row


def _pir_letters(body: str, number: int, whole: bool) -> tuple[str, str]:
    rows, end, rest = body[1:].partition("\n")[2].rpartition("*")
    if not end and whole:
        raise InputError(
            say("PIR record {number} is cut off before its *. Download it again.", number=number)
        )
    return letters_of(rows if end else rest, "PIR", number), ""
