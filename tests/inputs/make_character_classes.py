"""Write the table of repetend.inputs.character_classes from the Unicode data in `regex`.

Run this file after a change of the pinned version of `regex`.
"""

import sys
import textwrap
from pathlib import Path

import regex

TABLE = Path(__file__).parents[2] / "pysrc/repetend/inputs/character_classes.py"
CLASSES = [
    ("C", "controls", r"[\p{GCB=Control}\r\n]"),
    ("E", "marks that extend a character", r"[\p{GCB=Extend}&&\p{InCB=Extend}]"),
    ("K", "marks that link two consonants", r"[\p{GCB=Extend}&&\p{InCB=Linker}]"),
    ("k", "letters that link to a consonant", r"[\p{InCB=Linker}--\p{GCB=Extend}]"),
    ("N", "the non-joiner", r"[\p{GCB=Extend}&&\p{InCB=None}]"),
    ("Z", "the joiner", r"\p{GCB=ZWJ}"),
    ("S", "spacing marks", r"\p{GCB=SpacingMark}"),
    ("P", "signs that are put before a character", r"\p{GCB=Prepend}"),
    ("R", "halves of flags", r"\p{GCB=Regional_Indicator}"),
    ("L", "leading consonants of Hangul", r"\p{GCB=L}"),
    ("V", "vowels of Hangul", r"\p{GCB=V}"),
    ("T", "trailing consonants of Hangul", r"\p{GCB=T}"),
    ("H", "whole syllables of Hangul", r"[\p{GCB=LV}\p{GCB=LVT}]"),
    ("c", "consonants that form conjuncts", r"\p{InCB=Consonant}"),
    ("p", "pictures", r"\p{Extended_Pictographic}"),
]
HEADING = '''"""The classes of code points in Unicode's rules for characters, as hexadecimal ranges.

Written by tests/inputs/make_character_classes.py. Do not edit.
"""

from repetend.messages import verbatim

RANGES = verbatim(
    {'''


def table_source():
    everything = "".join(map(chr, range(sys.maxunicode + 1)))
    lines = [HEADING]
    for name, meaning, members in CLASSES:
        runs = (run.span() for run in regex.finditer(f"(?V1){members}+", everything))
        ranges = " ".join(f"{a:x}" if b == a + 1 else f"{a:x}-{b - 1:x}" for a, b in runs)
        rows = textwrap.wrap(ranges, 88, break_on_hyphens=False)
        lines += [f"        # {meaning}", f'        "{name}": """']
        lines += [*(" " * 12 + row for row in rows), '        """,']
    return "\n".join([*lines, "    }", ")\n"])


if __name__ == "__main__":
    TABLE.write_text(table_source(), "utf-8")
