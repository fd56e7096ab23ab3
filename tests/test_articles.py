"""The course as it is built: each article's shape, its links, and the order of its terms."""

import functools
import gzip
import json
import re
from html import unescape
from urllib.parse import parse_qsl

import pytest

from repetend.lessons import MODULES, lesson_named
from support import WITH_ARTICLES

pytestmark = pytest.mark.built
by_article = pytest.mark.parametrize("name", WITH_ARTICLES)
OUR_WORDS = (
    "sentence",
    "working",
    "title",
    "note",
    "head",
    "words",
    "label",
    "about",
    "why",
    "watch",
)


@functools.cache
def asset(path):
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node

    content = next(built_site().glob(f"assets/*/{path}")).read_bytes()
    return gzip.decompress(content).decode() if path.endswith(".bin") else content.decode()


def frames_in(path):
    _, shared, *lines = asset(path).split("\n")
    parts = json.loads(shared)
    return [json.loads(re.sub(r"\x01(\d+)\x01", lambda n: parts[int(n[1])], x)) for x in lines]


def listed(name):
    return json.loads(asset("catalogue.json"))["lessons"][MODULES.index(name)]


def blocks_of(name, kind=None):
    sections = json.loads(asset(f"articles/{name}.bin"))["sections"]
    return [part for one in sections for part in one["blocks"] if kind in (None, part["kind"])]


def html_of(name):
    """In the order of reading."""
    for block in blocks_of(name):
        yield from (slide.get("html", "") for slide in block.get("slides", ()))
        yield from (block.get(key, "") for key in ("html", "caption", "ask"))
        yield from (choice["why"] for choice in block.get("choices", ()))
        yield block.get("why", "")


def words_in(value, is_ours=False):
    """The site's own words in a frame or a declaration. A cell holds the input's."""
    if isinstance(value, str) and is_ours:
        yield value
    elif isinstance(value, list):
        for part in value:
            yield from words_in(part, is_ours)
    elif isinstance(value, dict):
        for key, part in value.items():
            yield from words_in(part, key in OUR_WORDS)


@by_article
def test_it_has_the_parts_of_a_lesson(name):
    prose = " ".join(block["html"] for block in blocks_of(name, "prose"))
    figures, sections = (
        blocks_of(name, "figure"),
        json.loads(asset(f"articles/{name}.bin"))["sections"],
    )
    assert len(re.sub("<[^>]+>", "", prose).split()) >= 900
    assert 10 <= listed(name)["article"]["minutes"] <= 20
    assert len(figures) >= 6
    assert "data=" in figures[0]["slides"][0]["link"]
    assert any(len(figure["slides"]) > 1 and not figure["slider"] for figure in figures)
    assert [block["kind"] for block in sections[-2]["blocks"]].count("question") == 3
    assert len(blocks_of(name, "question")) > 3
    assert "<math" in prose
    assert not re.search(r"\{\{|\$|\*\*|`", prose)
    assert set(listed(name)["article"]["buildsOn"]) <= set(MODULES[: MODULES.index(name)])


@by_article
def test_its_links_open_and_lead_to_every_chapter(name):
    reached = set()
    for path, query in re.findall(r'href="#/([^?"]*)\??([^"]*)"', "".join(html_of(name))):
        (first, *page), parts = path.split("/"), dict(parse_qsl(unescape(query)))
        if path == "glossary" or (page == ["learn"] and first in MODULES):
            continue
        lesson = lesson_named(first)
        if page == ["write"]:
            assert listed(first)["tasks"]
        else:
            assert page in ([], ["challenge"])
            reached.add(lesson.chapter_named(page[0] if page else parts.get("chapter")))
        known = {"chapter", "text", "data", "step", "predict", *listed(first)["options"]}
        assert {part for part in parts if not part.startswith("view.")} <= known
    assert {*lesson_named(name).chapters, lesson_named(name).challenge} - {None} <= reached


@by_article
def test_each_chapter_says_what_it_is_about(name):
    assert [one["name"] for one in listed(name)["chapters"] if not one["about"]] == []


@by_article
def test_no_article_uses_a_term_before_its_definition(name):
    terms = json.loads(asset("catalogue.json"))["terms"]
    known = {term["id"] for term in terms if MODULES.index(term["lesson"]) < MODULES.index(name)}
    early, used = [], 0
    for html in html_of(name):
        for kind, term in re.findall(r'data-(term|defines)="([^"]*)"', html):
            known |= {unescape(term)} if kind == "defines" else set()
            early += [(term, html[:80])] if unescape(term) not in known else []
            used += 1
    assert early == []
    assert used > 20


@pytest.mark.parametrize("name", MODULES)
def test_no_player_uses_a_term_of_a_later_lesson(name):
    from sitebuild.articles.glossary import Vocabulary  # noqa: PLC0415

    chapters, vocabulary = listed(name)["chapters"], Vocabulary(name)
    files = [chapter["examples"][0]["frames"] for chapter in chapters]
    frames = [frame for file in files if file for frame in frames_in(file)]
    said = {*words_in([chapters, frames]), *listed(name)["intro"]}
    assert len(said) > 20
    early = {
        term.id: words
        for words in said
        for _, term in vocabulary.uses_in(words)
        if MODULES.index(term.lesson) > MODULES.index(name)
    }
    assert early == {}
