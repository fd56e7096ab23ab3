"""GenBank, EMBL and Swiss-Prot: a heading, annotations, a keyword, the letters, and //."""

import re
from functools import partial

from repetend.errors import InputError
from repetend.messages import say, verbatim

from .record import SAMPLE, Format, headed, letters_of

LOCUS = r"LOCUS[ \t]+\S(?:.*\d[ \t]+(?:bp|aa)\b)"
# The name, a record's first line, a line that confirms the format, and the line before the letters.
LAYOUTS = verbatim(
    (
        ("GenBank", LOCUS, "ORIGIN|FEATURES|DEFINITION", "ORIGIN"),
        ("GenBank", r"LOCUS[ \t]+\S", r"ORIGIN\s+1 ", "ORIGIN"),
        ("Swiss-Prot", r"ID   \S.*\d AA\.", r"SQ   SEQUENCE |DT   .*(?:UniProt|Rel\. )", "SQ "),
        ("EMBL", r"ID   \S.*;", r"XX[ \t]*$|AC   \w+;", "SQ "),
        ("EMBL", r"ID   \S", r"SQ   (?i:sequence\b|\d+ BP)", "SQ "),
    )
)


def flat_file_in(text: str) -> Format | None:
    sample = text[:SAMPLE]
    for name, heading, confirmation, keyword in LAYOUTS:
        first = re.search(rf"^([ \t]*+){heading}", sample, re.MULTILINE)
        if not first or (first[1] and sample[: first.start()].strip()):
            continue  # An indented record after other text is a quotation.
        margin = f"\n{first[1]}"
        if re.search(f"{margin}(?:{confirmation})", sample, re.MULTILINE):
            # Records of one file may differ in the rest of their first line.
            starts = re.compile(rf"{margin}(?:{first[0].split()[0]}[ \t]{{2,}}\S|{heading}).*")
            letters = re.compile(f"{margin}{keyword}.*")
            return headed(name, text, starts, partial(_letters, name, letters))
    return None


def _letters(
    name: str, keyword: re.Pattern[str], body: str, number: int, whole: bool
) -> tuple[str, str]:
    start = keyword.search(body)
    if not start:
        raise InputError(
            say(
                "{format} record {number} holds no sequence. Download the full record.",
                format=name,
                number=number,
            )
        )
    rows, end, _ = body[start.end() :].partition("//")
    if whole and not end:
        raise InputError(
            say(
                "{format} record {number} is cut off before its //. Download it again.",
                format=name,
                number=number,
            )
        )
    return letters_of(rows, name, number), ""
