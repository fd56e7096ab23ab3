"""Tables as a LaTeX document that pdflatex compiles, whatever symbols they hold."""

import unicodedata
from collections.abc import Iterable, Sequence

from repetend.frames import Cell, Link, Rich
from repetend.messages import verbatim

PREAMBLE = verbatim(r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\newcommand{\sym}[1]{\fbox{\strut\texttt{#1}}}
\newcommand{\code}[1]{\textsf{\scriptsize[U+#1]}}
\setlength{\fboxsep}{1pt}
\begin{document}
""")
MATHS = {
    "∘": r"\circ",
    "⋯": r"\cdots",
    "→": r"\to",
    "←": r"\leftarrow",
    "↓": r"\downarrow",
    "×": r"\times",
    "−": "-",
    "␣": r"\sqcup",
    "↵": r"\hookleftarrow",
    "⇥": r"\mapsto",
    "…": r"\ldots",
    "Σ": r"\Sigma",
    "ₘ": "_m",
    "□": r"\diamond",
}
ACCENTS = {
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0308": '"',
    "\u0327": "c",
    "\u030c": "v",
}
IN_ANY_FONT = " .,:;()=+/@"


def document(tables: Iterable[tuple[str, Sequence[Sequence[Rich]]]]) -> str:
    parts = [PREAMBLE]
    for title, rows in tables:
        parts.append(f"\\section*{{{typeset(title)}}}\n")
        if rows:
            parts.append(f"\\begin{{longtable}}[l]{{{'l' * max(map(len, rows))}}}\n")
            # The braces keep a row that starts with [ or * from being read as part of \\.
            parts += ("{}" + " & ".join(map(typeset, row)) + " \\\\\n" for row in rows)
            parts.append("\\end{longtable}\n")
    return "".join([*parts, "\\end{document}\n"])


def typeset(text: Rich) -> str:
    if isinstance(text, str):
        return "".join(map(_character, text))
    if isinstance(text, Link):
        return typeset(text.label)
    if isinstance(text, Cell):
        form = {"rule": "$R_{{{}}}$", "symbol": "\\sym{{{}}}"}.get(text.shape, "\\texttt{{{}}}")
        return form.format(typeset(text.text))
    return "".join(map(typeset, text))


def _character(char: str) -> str:
    if char.isascii() and (char.isalnum() or char in IN_ANY_FONT):
        return char
    if "!" <= char <= "~":  # The typewriter font has all of ASCII in its place.
        return f"\\texttt{{\\char{ord(char)}}}"
    if char in MATHS:
        return f"${{{MATHS[char]}}}$"
    base, *marks = list(unicodedata.normalize("NFD", char))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in ACCENTS:
        return f"\\{ACCENTS[marks[0]]}{{{base}}}"
    return "--" if char == "–" else f"\\code{{{ord(char):04X}}}"
