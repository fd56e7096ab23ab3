"""Markdown to HTML, with formulas, and with each term tied to its definition."""

import re
from collections.abc import Sequence
from html import escape, unescape
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from .glossary import Vocabulary
from .values import drawn, filled, lighting

MARKDOWN = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin)


class Prose:
    """Renders the parts of one article, in their order."""

    def __init__(self, lesson: str, names: dict[str, Any]) -> None:
        self.lesson, self.names = lesson, names
        self.vocabulary = Vocabulary(lesson)
        self.defined: set[str] = set()
        self.lights: set[str] = set()  # the names in `code` that the figures may light
        self.words = 0

    def blocks(self, markdown: str, **more: object) -> str:
        return self._html(MARKDOWN.parse(filled(markdown, self.names | more)))

    def line(self, markdown: str, **more: object) -> str:
        return self._html(MARKDOWN.parseInline(filled(markdown.strip(), self.names | more)))

    def unmarked(self, markdown: str) -> str:
        """For a place where no definition can open."""
        return re.sub(' data-term="[^"]*"( tabindex="0")?', "", self.line(markdown))

    def _html(self, tokens: Sequence[Token]) -> str:
        for at, token in enumerate(tokens):
            if token.type == "math_block":
                token.type, token.content = "html_block", self._formula(token.content, "block")
            elif style := token.attrs.pop("style", None):  # The page's policy forbids styles.
                token.attrs["class"] = str(style).removeprefix("text-align:")
            elif token.children:
                self._mark(token.children, is_heading=tokens[at - 1].type == "heading_open")
        html: str = MARKDOWN.renderer.render(tokens, MARKDOWN.options, {})
        return html

    def _mark(self, parts: list[Token], *, is_heading: bool) -> None:
        """A term is marked where a paragraph first uses it, but not in a heading or a link."""
        _join_lines(parts)
        marked: set[str] = set()
        in_link = False
        for at, part in enumerate(parts):
            in_link = {"link_open": True, "link_close": False}.get(part.type, in_link)
            if part.type == "strong_open":
                self._define(parts[at : at + 3], marked)
            elif part.type == "code_inline":
                self.lights.add(part.content)
                part.type, part.content = "html_inline", lighting(part.content)
            elif part.type == "math_inline":
                part.type, part.content = "html_inline", self._formula(part.content, "inline")
            elif part.type == "text":
                self.words += len(part.content.split())
                if not (is_heading or in_link):
                    part.type, part.content = "html_inline", self._termed(part.content, marked)

    def _define(self, bold: list[Token], marked: set[str]) -> None:
        """The first time that one of the article's own terms is bold, it is being defined."""
        term = self.vocabulary.term_spelled(bold[1].content)
        is_new = term and term.lesson == self.lesson and term.id not in self.defined
        if term and is_new and bold[2].type == "strong_close":
            self.defined.add(term.id)
            marked.add(term.id)
            bold[0].tag = bold[2].tag = "dfn"
            bold[0].attrs["data-defines"] = term.id

    def _termed(self, text: str, marked: set[str]) -> str:
        html, done = "", 0
        for found, term in self.vocabulary.uses_in(text):
            if term.id not in marked:
                marked.add(term.id)
                html += escape(text[done : found.start()], quote=False)
                html += f'<span data-term="{escape(term.id)}" tabindex="0">{found[0]}</span>'
                done = found.end()
        html += escape(text[done:], quote=False)
        return re.sub("[∘⋯]", lambda glyph: drawn(glyph[0]), html)

    def _formula(self, latex: str, display: str) -> str:
        def termed(letter: re.Match[str]) -> str:
            term = self.vocabulary.term_spelled(unescape(letter[1]))
            return f'<mi data-term="{escape(term.id)}">{letter[1]}</mi>' if term else letter[0]

        latex = re.sub(r"(?<=\d),(?=\d{3})", "{,}", latex.replace("−", "-"))
        math = re.sub("<mi>([^<]+)</mi>", termed, convert(latex, display=display))
        if unknown := re.search(r"\\[A-Za-z]+", math):
            raise ValueError(f"The formula has {unknown[0]}, which cannot be set.")
        return f'<div class="formula" tabindex="0">{math}</div>' if display == "block" else math


def _join_lines(parts: list[Token]) -> None:
    """A term of two words may be broken across two lines of the source."""
    for at in reversed(range(len(parts))):
        if parts[at].type == "softbreak":
            parts[at].type, parts[at].content = "text", " "
        if [part.type for part in parts[at : at + 2]] == ["text", "text"]:
            parts[at].content += parts.pop(at + 1).content


def sections_of(html: str) -> list[tuple[str, str]]:
    """The title of each section that begins here, or "" for what comes first, with its text."""
    first, *rest = re.split(r"<h2>(.*?)</h2>", html)
    return [("", first), *zip(map(unescape, rest[::2]), rest[1::2], strict=True)]
