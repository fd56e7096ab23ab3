"""What each chapter shows, at each step of its examples, is plain and is what runs."""

import ast
import functools
import re
from typing import NamedTuple

import pytest

from repetend.algorithms.steps import result_of
from repetend.kit.options import Settings
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import lesson_named
from repetend.playback.cursor import Cursor
from repetend.playback.source import at_ending
from support import STEPPING, examples_of

pytestmark = pytest.mark.parametrize(("lesson", "chapter"), STEPPING)

MACHINERY = re.compile(r"budget|progress|quietly|spend|bit_length|bit_count|\bcast\b|type: ", re.I)
BIT_TRICKS = ast.LShift | ast.RShift | ast.Invert | ast.BitXor
HANDLING = ast.Try | ast.Raise | ast.Assert | ast.With
NAMES_ITS_SOURCE = re.compile(
    r"(Section|Figure|Theorem|Lemma|Definition|Solution|Algorithm|Table)s? [0-9A-Z]"
    r"|Wolfram's note|Witten's outline|Our own"
)


class Shown(NamedTuple):
    outline: object
    sources: list  # at each event, with the event's name
    engines: set  # whatever the plain code was handed from an engine


def start(lesson, chapter, example):
    settings = Settings([*READING_OPTIONS, *chapter.own_options()], example.options)
    return Cursor(chapter(lesson.read([example.text], settings), settings))


@functools.cache
def shown_by(name, chapter):
    lesson, runs = lesson_named(name), []
    for example in examples_of(lesson, chapter):
        cursor, sources, engines = start(lesson, chapter, example), [], set()
        while result_of(cursor.advance(cursor.step + 1)) or not cursor.finished:
            sources.append((cursor.source(), type(cursor._event).__name__))
            engines |= engines_in_plain_code(cursor._steps)
        runs.append(Shown(cursor.outline, sources, engines))
    return runs


def engines_in_plain_code(steps):
    found = set()
    while getattr(steps, "gi_frame", None):
        if steps.gi_frame.f_globals["__name__"].startswith("repetend.algorithms"):
            values = list(steps.gi_frame.f_locals.values())
            values += vars(steps.gi_frame.f_locals.get("self", object)).values()
            found |= {str(getattr(value, "__module__", "")) for value in values}
        steps = steps.gi_yieldfrom
    return {home for home in found if home.startswith("repetend.engines")}


def listings(lesson, chapter):
    found = (item for run in shown_by(lesson.name, chapter) for item in run.outline.listings)
    return {(item.file, item.first, bool(item.parts)): item for item in found}.values()


def test_the_code_is_plain(lesson, chapter):
    for listing in listings(lesson, chapter):
        assert listing.file.startswith("algorithms/")
        assert max(map(len, listing.code.splitlines())) <= 64, listing.name
        assert not MACHINERY.search(listing.code), listing.name
        for node in ast.walk(ast.parse(listing.code)):
            assert not isinstance(node, BIT_TRICKS | HANDLING), (listing.name, node)
    assert not any(run.engines for run in shown_by(lesson.name, chapter))


def test_the_docstring_names_the_part_of_the_source(lesson, chapter):
    for run in shown_by(lesson.name, chapter):
        (definition,) = ast.parse(run.outline.listings[0].code).body
        assert NAMES_ITS_SOURCE.search(" ".join((ast.get_docstring(definition) or "").split()))


def test_each_line_of_pseudocode_owns_its_own_python(lesson, chapter):
    for listing in listings(lesson, chapter):
        lines = listing.code.splitlines()
        yields = [
            node.lineno - 1
            for node in ast.walk(ast.parse(listing.code))
            if isinstance(node, ast.Yield)
        ]
        for part in listing.parts:
            assert any(line.strip() for line in lines[part.first : part.stop]), part.words
            assert sum(part.first <= line < part.stop for line in yields) <= 1, part.words
    for run in shown_by(lesson.name, chapter):
        assert all(len(places) == 1 for places in run.outline.yields.values())


def test_each_step_lights_the_line_that_yields_its_event(lesson, chapter):
    runs = shown_by(lesson.name, chapter)
    for run in runs:
        for source, event in run.sources:
            assert [(source.listing, source.line)] == run.outline.yields[event]
            assert "yield" in source.listings[source.listing].code.splitlines()[source.line]
    assert any(not source.twin for source, _ in runs[0].sources)


def test_the_last_step_lights_the_return_and_no_line_of_python(lesson, chapter):
    for run in shown_by(lesson.name, chapter):
        source, root = at_ending(run.outline), run.outline.listings[0]
        part = root.parts[source.part]
        owned = "\n".join(root.code.splitlines()[part.first : part.stop])
        assert (source.line, part.depth) == (None, 0)
        assert re.search(r"^    return\b", owned, re.MULTILINE)
        assert "yield" not in owned
