"""FASTA, and its kin PIR and XMFA. A quoted e-mail also starts with >, but words follow."""

import re
from functools import partial
from itertools import islice

from repetend.errors import InputError

from .record import (
    RESIDUE,
    SAMPLE,
    SPACES,
    Format,
    Lookalike,
    Record,
    body_of,
    is_nucleic,
    letters_of,
)

INDENT = "^[{}]*+".format(SPACES.replace("\n", ""))
HEADER = re.compile(f"{INDENT}>.*", re.MULTILINE)
COMMENT = re.compile(f"{INDENT}[;#!].*", re.MULTILINE)
LINE = re.compile(f"{INDENT}([^;#!\n].{{0,{SAMPLE}}}).*", re.MULTILINE)
PIR_HEADER = re.compile(r">(?:[PF]1|D[LC1]|R[LC]|N[13]|XX);")
XMFA_HEADER = re.compile(r">\s*\d+:\d+-\d+ [-+]")
XMFA_BLOCK_END = re.compile(f"{INDENT}=.*", re.MULTILINE)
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
        return Format("PIR", partial(_pir_record, text))
    if titles == 0 and XMFA_HEADER.match(lines[0]) and XMFA_BLOCK_END.search(text):
        return Format("XMFA", partial(_record, XMFA_BLOCK_END.sub("", text), "XMFA"))
    places = [at for at in range(titles, len(lines)) if not lines[at].startswith(">")]
    rows = [lines[at] for at in places]
    if titles and not (rows and len(rows[0]) >= LONG_ROW):
        is_titled = titles <= MOST_TITLE_LINES and rows and IDENTIFIER.match(lines[titles])
        if not (is_titled and all(map(is_nucleic, rows)) and len(rows[0]) >= 4):
            return None
    if not rows:
        begins_like_fasta = len(lines) > 1 or re.match(r">\s*\w", lines[0])
        return Lookalike("FASTA", "no line of letters follows") if begins_like_fasta else None
    is_quote = lines[titles].startswith("> ") or places[0] > titles + 1
    fault = _fault(lines[titles], rows, is_quote=is_quote)
    if fault is None:
        if titles > MOST_TITLE_LINES:
            return Lookalike("FASTA", "other text comes before the first header")
        return Format("FASTA", partial(_record, text, "FASTA"))
    line = text.count("\n", 0, found[places[fault[0]]].start()) + 1
    return None if titles else Lookalike("FASTA", f"line {line:,} {fault[1]}")


def _fault(header: str, rows: list[str], *, is_quote: bool) -> tuple[int, str] | None:
    """The first row that is no part of a sequence, and why."""
    is_long = len(rows[0]) >= LONG_ROW
    judged = rows[:3] if is_long else rows
    for at, row in enumerate(judged):
        if stray := re.search(f"[^{SPACES}0-9{RESIDUE}]", row):
            return at, f"holds {stray[0]!r}"
    joined = "".join(judged)
    if not re.search("[A-Za-z]", joined) and (is_quote or re.search("[^*.-]", joined)):
        return 0, "holds no letters"
    if all(map(USUAL_ROW.fullmatch, judged)):
        is_word = rows[0].istitle() or (is_quote and len(rows[0]) < 10)
        if is_long or not is_word or re.fullmatch("[ACGTUN-]{4,}", rows[0].upper()):
            return None
    # A number at either end of a row gives a position.
    blocks = [re.findall(f"[^{SPACES}]+", row) for row in judged]
    blocks = [[block for block in row if not block.isdigit()] for row in blocks]
    joined = "".join(block for row in blocks for block in row)
    if len(re.findall(r"\d", joined)) > len(joined) / 2:
        return 0, "holds more digits than letters"
    if _is_sequence(header, list(filter(None, blocks)), is_quote=is_quote):
        return None
    return next((at for at, row in enumerate(blocks) if len(row) > 1), 0), "reads as words"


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
    if is_even and len(rows[0]) >= 5 and (len(joined) >= LONG_ROW or not is_quote):
        return True
    if is_quote:
        return is_upper and is_dense
    if not is_upper and any(map(WORD.fullmatch, blocks)):
        return False
    is_one_run = len(blocks) == len(rows)
    return is_dense or (is_even and (is_upper or is_one_run))


def _record(text: str, name: str, number: int, _whole: bool) -> Record:
    body, count = body_of(text, HEADER, number)
    rows = COMMENT.sub("", body) if any(sign in body for sign in ";#!") else body
    has_digits = any(digit in rows for digit in "0123456789")  # far quicker than the search
    has_inner_digits = has_digits and re.search(r"\d(?<=[A-Za-z]\d)\d*+[A-Za-z]", rows)
    remark = "digits are left out" if has_inner_digits else ""
    return Record(letters_of(rows, name, number), count, remark)


def _is_pir(text: str) -> bool:
    """After the header comes a line of description, and a star ends the letters."""
    title, _, rows = body_of(text, HEADER, 1)[0][1:].partition("\n")
    is_row = len(title) >= LONG_ROW and title.isalpha() and title.isupper()
    return re.match(r"[^A-Za-z*]*+[A-Za-z][^*]*+\*", rows) is not None and not is_row


def _pir_record(text: str, number: int, whole: bool) -> Record:
    body, count = body_of(text, HEADER, number)
    rows, end, rest = body[1:].partition("\n")[2].rpartition("*")
    if not end and whole:
        raise InputError(f"PIR record {number:,} is cut off before its *. Download it again.")
    return Record(letters_of(rows if end else rest, "PIR", number), count)
