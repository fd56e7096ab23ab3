"""The Python functions. tests/release pins what they return."""

import inspect
from pathlib import Path

import pytest

import repetend
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import MODULES, lesson_named
from support import STEPPING, command_json, real_input


@pytest.mark.parametrize("name", [name for name in MODULES if name in repetend.__all__])
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ([1, 2, 1, 2, 1, 2], "Symbols are strings, but the one at position 0 is of type int"),
        (["a", None], "position 1 is of type NoneType"),
        ([b"a", b"a"], "position 0 is of type bytes"),
        (None, "cannot be of type NoneType"),
        (1212, "cannot be of type int"),
        ({"a", "b"}, "cannot be of type set"),
        (iter("abab"), "iterator"),
        (Path("book.txt"), "Path"),
    ],
)
def test_what_is_no_text_is_refused_with_its_cause(name, text, cause):
    given = {"common": ["ab", text], "cluster": [{"x": "ab", "y": text}]}
    with pytest.raises(repetend.InputError, match=cause):
        getattr(repetend, name)(*given.get(name, [text]))


def test_any_kind_of_bytes_is_taken_one_by_one():
    results = [repetend.sequitur(kind(b"abab")) for kind in (bytes, bytearray, memoryview)]
    assert results == [{"rules": [[1, 1], ["a", "b"]], "size": 4}] * 3


def test_read_and_check_refuse_what_they_cannot_take():
    with pytest.raises(repetend.InputError, match="read_bytes"):
        repetend.read(Path("book.txt"))
    with pytest.raises(repetend.InputError, match="each as a str"):
        repetend.check("pointers", b"def encode(): pass")


@pytest.mark.parametrize(("lesson", "chapter"), STEPPING)
def test_steps_with_no_text_are_those_of_the_first_example(lesson, chapter):
    example = lesson.examples_for(chapter)[0]
    if example.data:
        real_input(example.data)
    found = list(repetend.steps(lesson.name, chapter=chapter.name))
    source = {"data": example.data} if example.data else {"text": example.text}
    own = {option.name for option in (*READING_OPTIONS, *chapter.own_options())}
    options = {name: value for name, value in example.options.items() if name in own}
    typed = repetend.steps(lesson.name, chapter=chapter.name, **source, **options)
    assert next(typed) == found[0]
    assert [step.number for step in found] == list(range(len(found)))
    assert found[0].line == found[-1].line == ""
    for step in found[1:-1]:
        assert "yield" in step.line
        assert step.line in step.code
        assert step.pseudocode.split()[0] in step.code


def test_steps_say_what_the_command_prints():
    found = repetend.steps("pointers", "abababa", chapter="bits", min_length=2, thrifty=True)
    flags = ["--chapter", "bits", "--min-length", "2", "--thrifty", "--steps"]
    printed = command_json("pointers", "--text", "abababa", *flags)["steps"]
    assert [step.sentence for step in found] == printed


def test_a_step_holds_the_functions_that_decide():
    step = list(repetend.steps("pointers", "abab", min_length=2))[-2]
    assert step.pseudocode == "if it is at least b long, emit a pointer and skip it"
    assert step.line == "yield SentPointer(position, best)"
    compile(step.code, "step", "exec")
    assert "def match_length(" in step.code


def test_steps_are_lazy(monkeypatch):
    chapter, drawn = lesson_named("sequitur").chapters[0], []
    scene = chapter.scene
    monkeypatch.setattr(chapter, "scene", lambda *given: drawn.append(1) or scene(*given))
    found = repetend.steps("sequitur", "ab" * 100_000)
    assert inspect.isgenerator(found)
    assert [next(found).number for _ in range(3)] == [0, 1, 2]
    assert len(drawn) == 2


def test_steps_take_words_and_bytes():
    assert "[be]" in list(repetend.steps("sequitur", ["to", "be"]))[2].sentence
    assert "[FF]" in list(repetend.steps("sequitur", b"\xff"))[1].sentence


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"lesson": "zip"}, "no lesson 'zip'"),
        ({"lesson": "pointers", "chapter": "end"}, "no chapter 'end'"),
        ({"lesson": "pointers", "quorum": 2}, "no option quorum"),
        ({"lesson": "pointers", "min_length": 0}, "min-length cannot be '0'"),
        ({"lesson": "common", "text": "abab"}, "second string is missing"),
    ],
)
def test_steps_refuse_at_once(arguments, cause):
    with pytest.raises(repetend.InputError, match=cause):
        repetend.steps(**arguments)


def test_steps_warn_of_an_option_that_belongs_to_another_chapter():
    with pytest.warns(UserWarning, match="encode has no option thrifty"):
        repetend.steps("pointers", thrifty=True)
