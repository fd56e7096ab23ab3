"""A lesson's article, as the page reads it. docs/writing-an-article.md describes its source."""

import gzip
from pathlib import Path
from typing import Any

from repetend.frames import to_json
from repetend.kit.lesson import Lesson

from .figures import Figure, figure_json
from .glossary import all_terms
from .prose import Prose, sections_of
from .questions import Question, question_json
from .source import Block, blocks_of, file_of
from .stills import lights_in
from .values import names_for

WORDS_A_MINUTE, MINUTES_A_FIGURE = 200, 0.5
Json = dict[str, Any]


def write_article(lesson: Lesson, folder: Path) -> None:
    """Beside the article goes what the catalogue, the home page and the glossary need of it."""
    if not file_of(lesson.name).exists():
        return
    article, path = article_of(lesson), f"articles/{lesson.name}.bin"
    listed = {name: article.pop(name) for name in ("title", "buildsOn", "minutes", "finds")}
    notes = {name: article.pop(name) for name in ("terms", "poster")}
    (folder / "articles").mkdir()
    (folder / path).write_bytes(gzip.compress(to_json(article).encode(), mtime=0))
    notes["article"] = listed | {"file": path}
    (folder / f"{lesson.name}.article.json").write_text(to_json(notes), "utf-8")


def article_of(lesson: Lesson) -> Json:
    head, *blocks = blocks_of(lesson.name)
    prose = Prose(lesson.name, names_for(lesson.name))
    sections: list[Json] = [{"title": "", "blocks": []}]
    for block in blocks:
        try:
            _add(block, sections, lesson, prose)
        except Exception as error:
            error.add_note(f"In the block at line {block.line} of {file_of(lesson.name)}")
            raise
    parts = [block for section in sections for block in section["blocks"]]
    figures = [block for block in parts if block["kind"] == "figure"]
    for slide in (slide for figure in figures for slide in figure["slides"]):
        slide["lights"] = [lights_in(panel, prose.lights) for panel in slide["pictures"]]
    stops = sum(block["kind"] != "prose" for block in parts)
    return {
        "title": head.fields["title"],
        "buildsOn": head.fields.get("builds_on", []),
        "finds": prose.unmarked(head.fields["finds"]),
        "minutes": round(prose.words / WORDS_A_MINUTE + stops * MINUTES_A_FIGURE),
        "poster": figures[0]["slides"][figures[0]["start"]]["pictures"][0],
        "terms": _terms(prose),
        "sections": sections,
    }


def _add(block: Block, sections: list[Json], lesson: Lesson, prose: Prose) -> None:
    if block.kind == "figure":
        sections[-1]["blocks"].append(figure_json(Figure(**block.fields), lesson, prose))
    elif block.kind == "question":
        sections[-1]["blocks"].append(question_json(Question(**block.fields), prose))
    elif block.kind == "prose":
        for title, html in sections_of(prose.blocks(block.prose)):
            if title:
                sections.append({"title": title, "blocks": []})
            if html.strip():
                sections[-1]["blocks"].append({"kind": "prose", "html": html})


def _terms(prose: Prose) -> list[Json]:
    own = [term for term in all_terms() if term.lesson == prose.lesson]
    if missing := [term.name for term in own if term.id not in prose.defined]:
        raise ValueError(f"{file_of(prose.lesson)} never defines {missing}, by writing it in bold.")
    return [
        vars(term)
        | {"id": term.id, "forms": term.forms}
        | {"means": prose.unmarked(term.means), "example": prose.unmarked(term.example)}
        for term in own
    ]
