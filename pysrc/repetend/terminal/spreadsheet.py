"""Rows of CSV in which no cell can become a formula."""

import re
import unicodedata

SIGNS = tuple("=+-@−")
UNSEEN = ("Cc", "Cf", "Zs", "Zl", "Zp")


def row(first: str, *others: str) -> str:
    """Where the comma is a decimal sign, a spreadsheet ends a cell at each semicolon instead.

    Quotes then protect only the first cell, so in the others each piece is guarded.
    """
    cells = [_guarded(first), *(";".join(map(_guarded, cell.split(";"))) for cell in others)]
    return ",".join(map(_quoted, cells))


def _guarded(text: str) -> str:
    """An apostrophe marks a cell as text. Some spreadsheets skip spaces, and read ＝ as =."""
    for char in unicodedata.normalize("NFKC", text):
        if char in SIGNS or char in "\t\r\n":
            return "'" + text
        if unicodedata.category(char) not in UNSEEN:
            break
    return text


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""')) if re.search(r'[,;"\s]', text) else text
