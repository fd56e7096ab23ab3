"""Every lesson has one shape."""

import ast
import inspect

import pytest

from repetend.algorithms.steps import result_of
from repetend.kit.chapter import Chapter
from repetend.kit.explore import Explorer
from repetend.kit.options import Option, Settings
from repetend.kit.reading import READING_OPTIONS
from repetend.kit.view import View
from repetend.lessons import MODULES
from support import CHAPTERS, ROOT, examples_of

ALWAYS = {"__init__", "options", "examples", "chapters"}
IF_NEEDED = {"report", "drawing", "narration", "questions", "exercise", "article", "figures"}
IF_NEEDED |= {"challenge"}
by_lesson = pytest.mark.parametrize("name", MODULES)
by_chapter = pytest.mark.parametrize(("lesson", "chapter"), CHAPTERS)


def folder(name):
    return ROOT / "pysrc/repetend/lessons" / name


@by_lesson
def test_a_lesson_has_the_usual_files_and_no_others(name):
    stems = {path.stem for path in folder(name).iterdir()} - {"__pycache__"}
    assert ALWAYS <= stems <= ALWAYS | IF_NEEDED


@by_lesson
def test_options_and_examples_are_declared_in_their_own_files(name):
    homes = {kind.__name__: "options" for kind in Option.__subclasses__()} | {"Example": "examples"}
    for file in folder(name).rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Call) and file.stem != "questions":
                made = ast.unparse(node.func).partition(".")[0]
                assert homes.get(made, file.stem) == file.stem, (file, made)


@by_chapter
def test_a_chapter_has_a_file_of_its_own_and_borrows_from_no_other(lesson, chapter):
    assert chapter.__bases__ in [(Chapter,), (Explorer,)]
    assert inspect.getfile(chapter).startswith(str(folder(lesson.name) / "chapters"))
    assert [other for other in lesson.chapters if other.__module__ == chapter.__module__] == [
        chapter
    ]


@by_chapter
def test_no_result_is_grafted_on_to_a_chapter(lesson, chapter):
    example = examples_of(lesson, chapter)[0]
    settings = Settings([*READING_OPTIONS, *chapter.own_options()], example.options)
    running, drawing = (chapter(lesson.read([example.text], settings), settings) for _ in range(2))
    before = dict(vars(drawing))
    drawing.ending(result_of(running.shortcut() or running.steps()), View())
    assert [name for name, value in before.items() if vars(drawing)[name] is not value] == []
